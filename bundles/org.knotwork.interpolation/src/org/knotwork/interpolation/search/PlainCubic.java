package org.knotwork.interpolation.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveIntegrals;
import org.knotwork.core.options.Settings;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.fairness.PlainSpline;
import org.knotwork.interpolation.internal.Collocation;
import org.knotwork.interpolation.internal.SplineSpace;
import org.knotwork.interpolation.net.Cursor;
import org.knotwork.interpolation.net.Net;
import org.knotwork.interpolation.net.Shape;
import org.knotwork.interpolation.optimise.ShapeStrains;
import org.knotwork.interpolation.parameters.CentripetalParameters;

/** The plain cubic of a piece, and the length and bending energy that it allows a fair curve. */
public final class PlainCubic {
  private static final double LENGTH_LIMIT = 1.008;
  private static final double ENERGY_LIMIT = 1.22;

  /** The plain cubics of the parts between corners can be a little longer than the whole one. */
  private static final double LENGTH_LIMIT_OF_A_PART = 1.004;

  /** Above this many points the polygon is as long as the plain cubic, or is noise. */
  private static final int MEASURED_POINTS = 20_000;

  private final Piece piece;
  private final double[] pointParameters;
  private final NurbsCurve plain;

  /** Interpolates a piece. */
  public PlainCubic(Piece piece) {
    this.piece = piece;
    pointParameters =
        new CentripetalParameters().parameters(piece.points(), piece.closed(), Settings.DEFAULTS);
    plain = plainCubic();
  }

  NurbsCurve curve() {
    return plain;
  }

  /** How often it plainly changes the side to which it bends. */
  int inflections() {
    Net net = Net.of(plain, plain.isPeriodic() && piece.closed());
    return new Shape(net, new Cursor(net))
        .lobes(piece.closed(), 0, 0)
        .withoutSlightOnes(2 * ShapeStrains.SLIGHT_CURVATURE)
        .inflections();
  }

  /** The points' parameters. Shared, not copied. */
  double[] parameters() {
    return pointParameters;
  }

  /** The greatest length of a fair curve. */
  public double fairLength() {
    PointSet points = piece.points();
    boolean joined = piece.start().unitWeight() || piece.end().unitWeight();
    return (joined ? LENGTH_LIMIT_OF_A_PART : LENGTH_LIMIT)
        * (points.size() > MEASURED_POINTS
            ? points.polygonLength()
            : new CurveIntegrals(plain, 1e-5).length(0, 1));
  }

  /**
   * The greatest energy of a fair curve, or a cap if that is less, which spares measuring noise.
   */
  public double fairEnergy(double cap) {
    CurveIntegrals integrals = new CurveIntegrals(plain, 1e-3);
    // Straight data has no energy, but rounding gives every curve a little.
    double limit = 1e-12 / piece.points().bounds().diagonal();
    for (int i = 1; i < pointParameters.length && limit < cap; i++) {
      limit += ENERGY_LIMIT * integrals.bendingEnergy(pointParameters[i - 1], pointParameters[i]);
    }
    return Math.min(limit, cap);
  }

  /** The plain cubic, made to leave its ends in the prescribed directions. */
  private NurbsCurve plainCubic() {
    PointSet points = piece.points();
    Optional<Vector3> start = piece.start().inwards();
    Optional<Vector3> end = piece.end().inwards();
    if (start.isEmpty() && end.isEmpty()) {
      return PlainSpline.of(points, pointParameters, 3, piece.closed()).curve();
    }
    int last = points.size() - 1;
    List<Vector3> values = new ArrayList<>();
    DoubleStream.Builder sites = DoubleStream.builder();
    IntStream.Builder orders = IntStream.builder();
    for (int i = 0; i <= last; i++) {
      if (i == last && end.isPresent()) {
        values.add(end.get().times(-speed(last - 1)));
        sites.add(1);
        orders.add(1);
      }
      values.add(points.point(i));
      sites.add(pointParameters[i]);
      orders.add(0);
      if (i == 0 && start.isPresent()) {
        values.add(start.get().times(speed(0)));
        sites.add(0);
        orders.add(1);
      }
    }
    double[] conditions = sites.build().toArray();
    SplineSpace space = PlainSpline.space(conditions, 3, false);
    return space.curve(
        new Collocation(space, conditions, orders.build().toArray())
            .solve(Vector3.flatten(values), 3));
  }

  private double speed(int interval) {
    return piece.points().point(interval).distanceTo(piece.points().point(interval + 1))
        / (pointParameters[interval + 1] - pointParameters[interval]);
  }
}
