package org.knotwork.interpolation.local;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.knotwork.core.curve.KnotVector;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.interpolation.spi.CurveProblem;
import org.knotwork.interpolation.spi.CurveSolution;

/** Joins Bézier pieces of one degree into a curve on the domain 0 to 1. */
final class BezierChain {
  private final int degree;
  private final DoubleStream.Builder coordinates = DoubleStream.builder();
  private final DoubleStream.Builder weights = DoubleStream.builder();
  private final DoubleStream.Builder knots = DoubleStream.builder();
  private final DoubleStream.Builder parameters = DoubleStream.builder();
  private double reached;

  BezierChain(int degree, Vector3 start) {
    this.degree = degree;
    controlPoint(start, 1);
    markPoint();
  }

  /** Adds an inner control point of the current piece. */
  void controlPoint(Vector3 point, double weight) {
    coordinates.add(point.x()).add(point.y()).add(point.z());
    weights.add(weight);
  }

  /**
   * Ends the current piece, a step of the parameter after its start.
   *
   * @param smooth whether the next piece starts with the same derivative, so that the point between
   *     them need not be a control point
   */
  void endPiece(Vector3 end, double step, boolean smooth) {
    reached += step;
    if (!smooth) {
      controlPoint(end, 1);
    }
    for (int i = smooth ? 1 : 0; i < degree; i++) {
      knots.add(reached);
    }
  }

  /** Says that the chain has reached the next of the data points. */
  void markPoint() {
    parameters.add(reached);
  }

  /** The curve; its last piece must not have ended smoothly. */
  CurveSolution finish(CurveProblem problem) {
    double[] ends = knots.build().map(knot -> knot / reached).toArray();
    NurbsCurve curve =
        NurbsCurve.of(
            KnotVector.clamped(degree, 0, Arrays.copyOf(ends, ends.length - degree), 1),
            coordinates.build().toArray(),
            weights.build().toArray());
    double[] atPoints = parameters.build().map(t -> t / reached).toArray();
    return new CurveSolution(curve, atPoints)
        .withRemedy("Add a point, a tangent or a corner there.");
  }
}
