package org.knotwork.interpolation.compact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotwork.core.Numbers;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Bounds;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.compact.optimise.End;
import org.knotwork.interpolation.compact.search.Piece;
import org.knotwork.interpolation.features.CornerFinder;
import org.knotwork.interpolation.features.FoundCorners;
import org.knotwork.interpolation.features.Noise;
import org.knotwork.interpolation.features.Outliers;
import org.knotwork.interpolation.features.PixelOutline;
import org.knotwork.interpolation.internal.DataFrame;
import org.knotwork.interpolation.internal.GivenTangents;
import org.knotwork.interpolation.internal.Phrases;
import org.knotwork.interpolation.spi.CurveProblem;
import org.knotwork.interpolation.spi.CurveSolution;
import org.knotwork.interpolation.spi.FitException;

/** The points of a problem as they are fitted: in their own frame, and without outliers. */
final class Outline {
  /** The finest tolerance, as a share of the data's size. */
  static final double FINEST = 1e-9;

  private final CurveProblem problem;
  private final DataFrame frame;
  private final Noise noise;
  private final double tolerance;
  private final int[] kept;
  private final int[] leftOut;
  private final Optional<PixelOutline> pixels;
  private final PointSet points;
  private final Optional<Vector3> startTangent;
  private final Optional<Vector3> endTangent;

  Outline(CurveProblem problem) {
    this.problem = problem;
    PointSet given = problem.points();
    this.frame = new DataFrame(given);
    PointSet local =
        frame
            .toLocal(given)
            .withMark(PointMark.EXACT, given.marked(PointMark.EXACT))
            .withMark(PointMark.CORNER, given.marked(PointMark.CORNER));
    this.noise = Noise.of(local, frame.dimension());
    this.tolerance =
        problem.tolerance().isPresent() ? localTolerance(problem.tolerance().getAsDouble()) : 0;
    // With no tolerance to go by, a stray point is one that would show in a picture.
    BitSet outliers =
        problem.settings().get(CompactFit.OUTLIERS)
            ? Outliers.find(local, noise, tolerance > 0 ? tolerance : 1e-3)
            : new BitSet();
    this.leftOut = outliers.stream().toArray();
    this.kept = IntStream.range(0, given.size()).filter(i -> !outliers.get(i)).toArray();
    PointSet inliers = outliers.isEmpty() ? local : local.select(kept);
    this.pixels = PixelOutline.of(inliers, tolerance);
    this.points = pixels.map(PixelOutline::points).orElse(inliers);
    GivenTangents tangents = new GivenTangents(problem);
    int last = given.size() - 1;
    IntFunction<Optional<Vector3>> atEnd =
        i ->
            tangents
                .at(i)
                .filter(any -> !problem.closed())
                .map(frame::directionToLocal)
                .map(Vector3::normalized);
    this.startTangent = atEnd.apply(0);
    this.endTangent = atEnd.apply(last);
    if (IntStream.rangeClosed(0, last)
        .anyMatch(i -> tangents.has(i) && (problem.closed() || (i > 0 && i < last)))) {
      problem.warn(
          "The method 'compact' uses tangents only at the two ends of an open curve; 'least-squares' uses them all.");
    }
  }

  CurveProblem problem() {
    return problem;
  }

  Noise noise() {
    return noise;
  }

  /** The user's tolerance in this frame. */
  double tolerance() {
    return tolerance;
  }

  /** The length in the world of a unit of this frame. */
  double size() {
    return frame.size();
  }

  PointSet points() {
    return points;
  }

  /** Whether an end tangent is prescribed. */
  boolean isSteered() {
    return startTangent.isPresent() || endTangent.isPresent();
  }

  /** The corners by index, in order. */
  int[] corners(double forTolerance) {
    CompactFit.CornerRule rule = problem.settings().get(CompactFit.CORNERS);
    double angle = Math.toRadians(problem.settings().get(CompactFit.CORNER_ANGLE));
    BitSet corners =
        switch (rule) {
          case AUTO -> {
            FoundCorners found =
                FoundCorners.of(points, problem.closed(), noise, forTolerance, angle);
            found.doubt().ifPresent(problem::warn);
            yield found.indices();
          }
          case ANGLE -> new CornerFinder(points, problem.closed(), noise, 0).everyTurn(angle);
          case OFF -> new BitSet();
        };
    Arrays.stream(markedCorners()).forEach(corners::set);
    return corners.stream().toArray();
  }

  int[] markedCorners() {
    return Arrays.stream(points.marked(PointMark.CORNER))
        .filter(i -> i < points.size() - 1 && (i > 0 || problem.closed()))
        .toArray();
  }

  /** The pieces between corners. A loop with corners starts at the first of them. */
  List<Piece> pieces(int[] corners, int degree, double forTolerance) {
    int last = points.size() - 1;
    double maxWeight =
        problem.settings().get(CompactFit.WEIGHTS)
            ? problem.settings().get(CompactFit.MAX_WEIGHT)
            : 1;
    boolean spatial =
        frame.dimension() == 3
            || Stream.of(startTangent, endTangent)
                .flatMap(Optional::stream)
                .anyMatch(tangent -> Math.abs(tangent.z()) > 1e-10);
    int[] ends = pieceEnds(corners);
    List<Piece> pieces = new ArrayList<>();
    for (int k = 1; k < ends.length; k++) {
      PointSet part =
          corners.length == 0
              ? points
              : points.select(
                  IntStream.rangeClosed(ends[k - 1], ends[k])
                      .map(i -> i > last ? i - last : i)
                      .toArray());
      End start = new End(k == 1 ? startTangent : Optional.empty(), k > 1 || problem.closed());
      End end =
          new End(
              k == ends.length - 1
                  ? endTangent.map(tangent -> tangent.times(-1))
                  : Optional.empty(),
              k < ends.length - 1 || problem.closed());
      pieces.add(
          new Piece(
              part,
              problem.closed() && corners.length == 0,
              degree,
              spatial ? 3 : 2,
              forTolerance,
              noise.peak(),
              maxWeight,
              start,
              end));
    }
    return pieces;
  }

  /**
   * The index of each piece's first point and of the last one's last; they count on past a seam.
   */
  int[] pieceEnds(int[] corners) {
    int last = points.size() - 1;
    if (problem.closed() && corners.length > 0) {
      return IntStream.concat(Arrays.stream(corners), IntStream.of(corners[0] + last)).toArray();
    }
    return IntStream.concat(
            IntStream.concat(IntStream.of(0), Arrays.stream(corners)), IntStream.of(last))
        .toArray();
  }

  /** Takes a result back to the world, and tells the user of its corners and outliers. */
  CurveSolution solution(Assembly assembly) {
    assembly.describe().ifPresent(problem::note);
    assembly.unfairness().ifPresent(problem::warn);
    report(
        Arrays.stream(assembly.corners())
            .map(i -> kept[pixels.isPresent() ? pixels.get().origin(i) : i])
            .toArray(),
        "Kept %s sharp, at %s.",
        "corner");
    report(leftOut, "Left out %s: %s.", "outlier");
    double[] parameters = new double[problem.points().size()];
    double[] ofKept = assembly.parameters();
    for (int k = 0; k < kept.length; k++) {
      Arrays.fill(
          parameters,
          kept[k],
          k + 1 < kept.length ? kept[k + 1] : parameters.length,
          ofKept[pixels.isPresent() ? pixels.get().place(k) : k]);
    }
    NurbsCurve curve =
        problem.closed()
            ? frame.toWorld(assembly.curve())
            : frame.toWorld(assembly.curve(), problem.points());
    return new CurveSolution(curve, parameters).leavingOut(leftOut);
  }

  private void report(int[] indices, String sentence, String noun) {
    if (indices.length > 0) {
      String numbers =
          (indices.length == 1 ? "point " : "points ")
              + Phrases.all(Arrays.stream(indices).mapToObj(problem::pointNumber).toList());
      problem.note(
          String.format(Locale.ROOT, sentence, Phrases.count(indices.length, noun), numbers));
    }
  }

  private double localTolerance(double given) {
    Bounds bounds = problem.points().bounds();
    double finest = Math.max(FINEST * frame.size(), 16 * bounds.resolution());
    if (given < finest) {
      throw new FitException(
          "The tolerance "
              + Numbers.brief(given)
              + " is below "
              + Numbers.rounded(finest, 2)
              + ", the finest that these points allow. To pass through them, use the method 'rational'.");
    }
    // Flattening the points and carrying the curve back to the world each cost a little.
    return (given - 4 * bounds.resolution()) / frame.size() * (1 - 1e-6) - 2e-10;
  }
}
