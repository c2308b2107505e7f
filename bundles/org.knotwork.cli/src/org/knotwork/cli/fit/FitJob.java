package org.knotwork.cli.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.knotwork.cli.files.Source;
import org.knotwork.cli.report.Text;
import org.knotwork.cli.run.Terminal;
import org.knotwork.core.Progress;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.exchange.format.FileException;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;

/**
 * One curve that {@code fit} is to make: from a set of points, or by rebuilding a curve.
 *
 * @param points how many were read; none for a curve
 */
record FitJob(
    String name,
    BiFunction<CurveFitter, Progress, CurveFit> fit,
    OptionalInt points,
    Optional<NamedCurve> original) {
  /**
   * The jobs of a file, with a warning of whatever else it holds.
   *
   * @param lighter whether a curve need not meet every point, which lets curves be rebuilt
   * @param separate gives the points of each curve in a set
   */
  static List<FitJob> allOf(
      Source source,
      boolean lighter,
      Function<NamedPoints, List<NamedPoints>> separate,
      Terminal terminal) {
    Document document = source.document();
    List<NamedCurve> curves =
        document.curves().stream()
            .filter(curve -> curve.curve().controlBounds().diagonal() > 0)
            .toList();
    boolean rebuilds = lighter && !curves.isEmpty();
    List<FitJob> jobs =
        rebuilds
            ? curves.stream().map(FitJob::of).toList()
            : document.pointSets().stream()
                .map(separate)
                .flatMap(List::stream)
                .map(FitJob::of)
                .toList();
    List<String> others = new ArrayList<>();
    addIfAny(
        others,
        rebuilds ? document.pointSets().size() : document.curves().size(),
        rebuilds ? "point set" : "curve");
    addIfAny(others, rebuilds ? document.curves().size() - curves.size() : 0, "zero-length curve");
    addIfAny(others, document.surfaces().size(), "surface");
    if (jobs.isEmpty()) {
      throw new FileException(
          source.name(),
          "The file holds no points to fit"
              + (others.isEmpty() ? "." : ", only " + Text.series(others) + "."),
          advice(document));
    }
    if (!others.isEmpty()) {
      terminal.warn(
          "%s: Its %s; left out: %s."
              .formatted(
                  source.name(),
                  rebuilds ? "curves are rebuilt" : "points are fitted",
                  Text.series(others)));
    }
    return jobs;
  }

  private static FitJob of(NamedPoints set) {
    return new FitJob(
        set.name(),
        (fitter, progress) -> fitter.fit(set.points(), progress),
        OptionalInt.of(set.points().size()),
        Optional.empty());
  }

  private static FitJob of(NamedCurve curve) {
    return new FitJob(
        curve.name(),
        (fitter, progress) -> fitter.rebuild(curve.curve(), progress),
        OptionalInt.empty(),
        Optional.of(curve));
  }

  private static void addIfAny(List<String> phrases, int count, String noun) {
    if (count > 0) {
      phrases.add(Text.count(count, noun));
    }
  }

  private static String advice(Document document) {
    String convert = "use 'knotwork convert'.";
    if (!document.curves().isEmpty()) {
      return "To rebuild its curves, add --tolerance; to write them in another format, " + convert;
    }
    return document.surfaces().isEmpty() ? "" : "To write it in another format, " + convert;
  }
}
