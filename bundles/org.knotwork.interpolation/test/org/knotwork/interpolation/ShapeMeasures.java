package org.knotwork.interpolation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.points.PointSet;
import org.knotwork.testing.Shapes;

/**
 * Measures of a curve's shape for tests, by dense sampling. They share no code with the fitters.
 */
public final class ShapeMeasures {
  private static final int STEPS_PER_SPAN = 60;

  private ShapeMeasures() {}

  /** Parameters that cover every span evenly, and never lie on a knot. */
  public static double[] grid(NurbsCurve curve) {
    double[] breaks = curve.knots().breakpoints();
    return IntStream.range(0, STEPS_PER_SPAN * (breaks.length - 1))
        .mapToDouble(
            k -> {
              int span = k / STEPS_PER_SPAN;
              return breaks[span]
                  + (breaks[span + 1] - breaks[span]) * (k % STEPS_PER_SPAN + 0.5) / STEPS_PER_SPAN;
            })
        .toArray();
  }

  /** The points at those parameters. */
  public static List<Vector3> trace(NurbsCurve curve) {
    return Arrays.stream(grid(curve)).mapToObj(curve::pointAt).toList();
  }

  /** The signed curvatures of a curve in the plane z = 0. */
  public static double[] curvatures(NurbsCurve curve) {
    return Arrays.stream(grid(curve))
        .map(
            t -> {
              List<Vector3> jet = curve.derivativesAt(t, 2);
              return jet.get(1).cross(jet.get(2)).z() / Math.pow(jet.get(1).length(), 3);
            })
        .toArray();
  }

  /** The changes of sign among the curvatures that are greater than a floor. */
  public static long inflections(NurbsCurve curve, double floor) {
    double[] clear = Arrays.stream(curvatures(curve)).filter(k -> Math.abs(k) > floor).toArray();
    return IntStream.range(1, clear.length).filter(i -> clear[i] * clear[i - 1] < 0).count();
  }

  /** The greatest speed over the least. */
  public static double speedRatio(NurbsCurve curve) {
    DoubleSummaryStatistics speeds =
        Arrays.stream(grid(curve))
            .map(t -> curve.derivativesAt(t, 1).get(1).length())
            .summaryStatistics();
    return speeds.getMax() / speeds.getMin();
  }

  /** The greatest distance of some points from a curve. */
  public static double farthest(List<Vector3> points, NurbsCurve curve) {
    CurveProjector projector = new CurveProjector(curve);
    return points.stream()
        .mapToDouble(point -> projector.closestTo(point).distance())
        .max()
        .orElseThrow();
  }

  /** The same for a set of points. */
  public static double farthest(PointSet points, NurbsCurve curve) {
    return farthest(IntStream.range(0, points.size()).mapToObj(points::point).toList(), curve);
  }

  /** How far a curve is from its image. */
  public static double asymmetry(NurbsCurve curve, Transform map) {
    return farthest(trace(curve).stream().map(map::apply).toList(), curve);
  }

  /** A NACA four-digit airfoil of chord 1 with its camber at mid chord, for t from 0 to 1. */
  public static Vector3 naca(double camber, double thickness, double t) {
    double root = Math.cos(Math.PI * t);
    double x = root * root;
    double half = 0.2969 * Math.abs(root) - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1036 * x)));
    return new Vector3(
        x, 4 * camber * x * (1 - x) + Math.copySign(5 * thickness * Math.abs(half), root), 0);
  }

  /** A plate of 100 by 60 with corners of radius 5, whose sides are given only by their ends. */
  public static PointSet plate(int stepsPerCorner) {
    List<Vector3> points = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      Vector3 centre = new Vector3(corner == 0 || corner == 3 ? 45 : -45, corner < 2 ? 25 : -25, 0);
      for (int step = 0; step <= stepsPerCorner; step++) {
        double angle = Math.PI / 2 * (corner + (double) step / stepsPerCorner);
        points.add(centre.plus(5, new Vector3(Math.cos(angle), Math.sin(angle), 0)));
      }
    }
    return PointSet.of(points);
  }

  /** The greatest distance of a curve from the outline of that plate. */
  public static double offThePlate(NurbsCurve curve) {
    return trace(curve).stream()
        .mapToDouble(
            p ->
                Math.abs(
                    Math.hypot(Math.max(0, Math.abs(p.x()) - 45), Math.max(0, Math.abs(p.y()) - 25))
                        - 5))
        .max()
        .orElseThrow();
  }

  /** The points as a table with some decimals has them. */
  public static PointSet rounded(PointSet points, int decimals) {
    double unit = Math.pow(10, decimals);
    return Shapes.map(
        points,
        p ->
            new Vector3(
                Math.rint(unit * p.x()) / unit,
                Math.rint(unit * p.y()) / unit,
                Math.rint(unit * p.z()) / unit));
  }
}
