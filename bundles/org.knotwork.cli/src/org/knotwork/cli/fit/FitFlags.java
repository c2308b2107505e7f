package org.knotwork.cli.fit;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointSet;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.extensions.Catalog;
import org.knotwork.extensions.ExtensionPoint;
import picocli.CommandLine.Option;

/** The flags that choose how points are fitted. */
final class FitFlags {
  @Option(
      names = "--method",
      paramLabel = "ID",
      order = 1,
      description =
          "Default: rational; compact with --tolerance; the better of compact and least-squares with --control-points.")
  @Nullable String method;

  @Option(
      names = "--tolerance",
      paramLabel = "T",
      order = 2,
      description = "The greatest distance from a point to the curve, after --scale.")
  @Nullable Double tolerance;

  @Option(
      names = "--control-points",
      paramLabel = "N",
      order = 3,
      description = "The number of control points.")
  @Nullable Integer controlPoints;

  @Option(
      names = "--degree",
      paramLabel = "N",
      order = 4,
      description = "Default: 3, or 5 for fair.")
  @Nullable Integer degree;

  @Option(
      names = "--parameterization",
      paramLabel = "ID",
      order = 5,
      description = "How points get their parameters. Default: the method's own.")
  @Nullable String parameterization;

  @Option(
      names = "--knots",
      paramLabel = "ID",
      order = 6,
      description = "How knots are placed. Default: the method's own.")
  @Nullable String knots;

  @Option(names = "--closed", order = 7, description = "Make a smooth loop.")
  boolean closed;

  @Option(
      names = "--unordered",
      order = 8,
      description = "Put the points in order first; separate loops each get a curve.")
  boolean unordered;

  @Option(
      names = "--ordering",
      paramLabel = "ID",
      order = 9,
      description = "How to find that order; implies --unordered.")
  @Nullable String ordering;

  /** The choices, as a record that has no points yet. */
  FitRecord choices(Catalog catalog) {
    FitRecord.Builder choices = FitRecord.builder(PointSet.of(List.of()), method()).closed(closed);
    Optional.ofNullable(tolerance).ifPresent(choices::tolerance);
    Optional.ofNullable(controlPoints).ifPresent(choices::controlPoints);
    Optional.ofNullable(degree).ifPresent(choices::degree);
    Optional.ofNullable(parameterization).ifPresent(choices::parameterization);
    Optional.ofNullable(knots).ifPresent(choices::knotStrategy);
    if (ordering != null || unordered) {
      choices.ordering(ordering != null ? ordering : defaultOrdering(catalog));
    }
    return choices.build();
  }

  /** Whether a number of control points is given, and no flag that says how to place them. */
  boolean givesOnlyACount() {
    return controlPoints != null
        && method == null
        && tolerance == null
        && parameterization == null
        && knots == null;
  }

  private String method() {
    if (method != null) {
      return method;
    }
    if (tolerance != null) {
      return "compact";
    }
    return controlPoints != null ? "least-squares" : "rational";
  }

  private static String defaultOrdering(Catalog catalog) {
    return catalog.all(ExtensionPoint.ORDERINGS).stream()
        .findFirst()
        .orElseThrow(() -> new OptionException("--unordered needs an ordering; none is installed."))
        .id();
  }
}
