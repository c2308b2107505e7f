package org.knotwork.extensions;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knotwork.core.Progress;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointSet;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.ordering.SeparateCurves;

/** Joins fitting to documents, which name strategies only by their ids. */
public final class FitRecords {
  private FitRecords() {}

  /**
   * A fitter with the choices of a record.
   *
   * @throws OptionException if a strategy is not installed, or a choice is out of range
   */
  public static CurveFitter fitter(FitRecord record, Catalog catalog) {
    CurveFitter fitter =
        CurveFitter.using(catalog.get(ExtensionPoint.CURVE_METHODS, record.method()))
            .closed(record.closed())
            .settings(record.settings());
    Optional<String> id = record.parameterization();
    if (id.isPresent()) {
      fitter = fitter.parameterization(catalog.get(ExtensionPoint.PARAMETERIZATIONS, id.get()));
    }
    id = record.knotStrategy();
    if (id.isPresent()) {
      fitter = fitter.knots(catalog.get(ExtensionPoint.KNOT_STRATEGIES, id.get()));
    }
    id = record.ordering();
    if (id.isPresent()) {
      fitter = fitter.ordering(catalog.get(ExtensionPoint.ORDERINGS, id.get()));
    }
    if (record.degree().isPresent()) {
      fitter = fitter.degree(record.degree().getAsInt());
    }
    if (record.tolerance().isPresent()) {
      fitter = fitter.tolerance(record.tolerance().getAsDouble());
    }
    if (record.controlPoints().isPresent()) {
      fitter = fitter.controlPoints(record.controlPoints().getAsInt());
    }
    return fitter;
  }

  /**
   * The points of each separate curve that the ordering of a record finds in a cloud. Several are
   * numbered after its name, as in "washer 2". Without an ordering, the cloud stays as it is.
   *
   * @throws OptionException if the ordering is not installed
   */
  public static List<NamedPoints> separate(
      NamedPoints cloud, FitRecord choices, Catalog catalog, Progress progress) {
    if (choices.ordering().isEmpty()) {
      return List.of(cloud);
    }
    List<PointSet> parts =
        SeparateCurves.of(
            cloud.points(),
            catalog.get(ExtensionPoint.ORDERINGS, choices.ordering().get()),
            choices.closed(),
            choices.settings(),
            progress);
    if (parts.size() == 1) {
      return List.of(cloud);
    }
    // A second number after that of a block would read as one.
    String stem = cloud.name() + (cloud.name().matches(".* \\d+") ? "." : " ");
    return IntStream.range(0, parts.size())
        .mapToObj(i -> cloud.withName((stem + (i + 1)).strip()).withPoints(parts.get(i)))
        .toList();
  }

  /** A fitted curve for a document: it keeps the choices, and the points as they were fitted. */
  public static NamedCurve curve(String name, CurveFit fit, FitRecord choices) {
    FitRecord record =
        choices.toBuilder()
            .closed(fit.closed())
            .source(fit.points())
            .parameters(fit.parameters())
            .build();
    return NamedCurve.of(name, fit.curve()).withFit(record);
  }
}
