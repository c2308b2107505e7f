package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.knotwork.core.Numbers;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.features.CornerFinder;
import org.knotwork.interpolation.features.FoundCorners;
import org.knotwork.interpolation.features.Noise;
import org.knotwork.interpolation.internal.Phrases;
import org.knotwork.interpolation.internal.PointNames;
import org.knotwork.interpolation.spi.CurveProblem;
import org.knotwork.interpolation.spi.CurveSolution;
import org.knotwork.interpolation.spi.FitException;

/** One fit of lines and arcs: find the plane and the corners, make the chain, and report on it. */
final class ArcRun {
  /** The finest tolerance, as a share of the data's size. */
  private static final double FINEST = 1e-9;

  /** Points are flattened if that leaves each a fifth of the tolerance within the plane. */
  private static final double HIGHEST = 0.98;

  /** No arc can follow a turn whose cosine is below this, so it is always a corner. */
  private static final double REVERSAL = Math.cos(Math.toRadians(179.9));

  private final CurveProblem problem;
  private final WorkPlane plane;
  private final double tolerance;
  private final boolean planar;

  ArcRun(CurveProblem problem, double given) {
    this.problem = problem;
    this.plane = new WorkPlane(problem.points(), problem.closed());
    double resolution = problem.points().bounds().resolution();
    double finest = Math.max(FINEST * plane.size(), 16 * resolution);
    if (given < finest) {
      throw new FitException(
          "The tolerance "
              + Numbers.brief(given)
              + " is below "
              + Numbers.rounded(finest, 2)
              + ", the finest that these points allow. Use a larger one.");
    }
    // Carrying the curve back to the world costs a little. Beyond a tenth of the size, a tolerance
    // would let the curve lose the shape altogether.
    this.tolerance = Math.min(0.1, (given - 4 * resolution) / plane.size() * (1 - 1e-6) - 2e-10);
    this.planar = plane.height(plane.farthest()) <= HIGHEST * tolerance;
  }

  CurveSolution solve() {
    List<Vector3> points =
        planar
            ? plane.points().stream().map(point -> new Vector3(point.x(), point.y(), 0)).toList()
            : plane.points();
    List<Vector3> loop = new ArrayList<>(points);
    if (problem.closed()) {
      loop.add(points.get(0));
    }
    PointSet all = PointSet.of(loop);
    Noise noise = Noise.of(all, planar ? 2 : 3);
    BitSet pinned = pinned(points.size());
    BitSet corners = corners(all, noise);
    corners.or(pinned);
    Polygon polygon = new Polygon(points, problem.closed(), corners, tolerance, noise.deviation());
    Guide guide = new Guide(polygon, pinned, this::allowance);
    List<Piece> pieces = BiarcChain.of(guide.samples(), problem.progress());
    report(pieces, corners);
    return solution(pieces, guide);
  }

  /** What is left of the tolerance within the plane. */
  private double allowance(int index) {
    double height = planar ? plane.height(index) : 0;
    return Math.sqrt(tolerance * tolerance - height * height);
  }

  /** The ends and the marked corners. */
  private BitSet pinned(int count) {
    BitSet pinned = new BitSet();
    IntStream.of(problem.points().marked(PointMark.CORNER)).forEach(i -> pinned.set(i % count));
    if (!problem.closed()) {
      pinned.set(0);
      pinned.set(count - 1);
    }
    return pinned;
  }

  private BitSet corners(PointSet points, Noise noise) {
    double angle = Math.toRadians(problem.settings().get(CompactFit.CORNER_ANGLE));
    BitSet corners =
        switch (problem.settings().get(CompactFit.CORNERS)) {
          case AUTO -> {
            FoundCorners found = FoundCorners.of(points, problem.closed(), noise, tolerance, angle);
            found.doubt().ifPresent(problem::warn);
            yield found.indices();
          }
          case ANGLE -> new CornerFinder(points, problem.closed(), noise, 0).everyTurn(angle);
          case OFF -> new BitSet();
        };
    int last = points.size() - 1;
    for (int i = problem.closed() ? 0 : 1; i < last; i++) {
      Vector3 in = points.point(i).minus(points.point(i == 0 ? last - 1 : i - 1));
      Vector3 out = points.point(i + 1).minus(points.point(i));
      if (in.dot(out) < REVERSAL * in.length() * out.length()
          && Math.min(in.length(), out.length()) > noise.peak() * 2) {
        corners.set(i);
      }
    }
    return corners;
  }

  private void report(List<Piece> pieces, BitSet corners) {
    int lines = (int) pieces.stream().filter(piece -> piece.arc().curvature() == 0).count();
    problem.note(
        "Made of "
            + Phrases.count(lines, "line")
            + " and "
            + Phrases.count(pieces.size() - lines, "arc")
            + ".");
    int last = problem.points().size() - 1;
    int[] kept = corners.stream().filter(i -> problem.closed() || (i > 0 && i < last)).toArray();
    if (kept.length > 0) {
      problem.note(
          "Kept "
              + Phrases.count(kept.length, "corner")
              + " sharp, at "
              + PointNames.of(problem, kept)
              + ".");
    }
    if (!planar) {
      problem.warn(
          "The points do not lie in one plane within the tolerance: "
              + PointNames.of(problem, plane.farthest())
              + " is "
              + Numbers.rounded(plane.height(plane.farthest()) * plane.size(), 3)
              + " from the best one"
              + (problem.closed() ? "" : " through the two ends")
              + ". So the arcs lie in different planes, and cannot be cut from a sheet. For a flat curve, use a larger tolerance or flatten the points.");
    }
  }

  private CurveSolution solution(List<Piece> pieces, Guide guide) {
    PointSet points = problem.points();
    ChainCurve chain = new ChainCurve(pieces);
    double[] ofSamples = chain.parameters(guide.samples());
    double[] parameters = new double[points.size()];
    PointNames.distinct(problem).forEach(i -> parameters[i] = ofSamples[guide.sampleOf(i)]);
    int last = points.size() - 1;
    if (!problem.closed()) {
      return new CurveSolution(chain.curve(plane, points.point(0), points.point(last)), parameters);
    }
    parameters[last] = parameters[0] == 0 ? 1 : parameters[0];
    Vector3 seam = plane.toWorld(pieces.get(0).arc().start());
    return new CurveSolution(chain.curve(plane, seam, seam), parameters);
  }
}
