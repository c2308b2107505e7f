package org.knotwork.interpolation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.knotwork.core.curve.BasisFunctions;
import org.knotwork.core.curve.KnotVector;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.interpolation.internal.SkylineMatrix;
import org.knotwork.interpolation.internal.SplineSpace;
import org.knotwork.interpolation.net.Net;
import org.knotwork.interpolation.optimise.End;
import org.knotwork.interpolation.optimise.Samples;
import org.knotwork.interpolation.spi.FitException;

/** Least squares at fixed knots and parameters, by the normal equations, with the ends fixed. */
final class LinearFit {
  /** A weight beside which all data is lost in rounding. */
  private static final double FIRM = 1e18;

  /** Points that nearly coincide can make the equations singular but for rounding. */
  private static final double RIDGE = 1e-13;

  private LinearFit() {}

  /** The net of a course on a space, fitted to these samples of it at their parameters. */
  static Net net(Course course, SplineSpace space, Samples samples, double[] parameters) {
    Piece piece = course.piece();
    if (!course.mirrors().any()) {
      return net(space, controlPoints(space, samples, parameters, piece.start(), piece.end()));
    }
    // The part is fitted together with its images on either side, and cut out again.
    Transform atEnd = course.mirrors().end().orElseThrow();
    Optional<Transform> atStart = course.mirrors().start();
    int before = atStart.isPresent() ? 1 : 0;
    int last = samples.size() - 1;
    List<Vector3> points = new ArrayList<>();
    for (int i = -before * last; i <= 2 * last; i++) {
      points.add(
          i < 0
              ? atStart.orElseThrow().apply(samples.point(-i))
              : i > last ? atEnd.apply(samples.point(2 * last - i)) : samples.point(i));
    }
    double[] breaks = unfolded(space.knots().breakpoints(), before);
    SplineSpace whole =
        SplineSpace.open(
            KnotVector.clamped(
                space.degree(), -before, Arrays.copyOfRange(breaks, 1, breaks.length - 1), 2));
    End end = new End(piece.start().inwards().map(atEnd::applyToVector), false);
    Samples all = new Samples(Vector3.flatten(points), new double[points.size()]);
    int spans = space.knots().segmentCount();
    return net(
            whole,
            controlPoints(
                whole,
                all,
                unfolded(Arrays.copyOf(parameters, last + 1), before),
                piece.start(),
                end))
        .window(before * spans, (before + 1) * spans)
        .between(course.mirrors());
  }

  private static double[] unfolded(double[] values, int before) {
    int last = values.length - 1;
    return IntStream.rangeClosed(-before * last, 2 * last)
        .mapToDouble(i -> i < 0 ? -values[-i] : i > last ? 2 - values[2 * last - i] : values[i])
        .toArray();
  }

  private static Net net(SplineSpace space, double[] coordinates) {
    List<Vector3> controls =
        IntStream.range(0, space.knots().basisCount())
            .mapToObj(i -> Vector3.at(coordinates, space.unknown(i)))
            .toList();
    return Net.of(NurbsCurve.polynomial(space.knots(), controls), space.periodic());
  }

  /** The control points, one for each unknown of the space, as x0, y0, z0, x1, ... */
  private static double[] controlPoints(
      SplineSpace space, Samples samples, double[] parameters, End start, End end) {
    int degree = space.degree();
    int size = space.size();
    // The last rows of a loop reach round to its first columns.
    SkylineMatrix normal =
        new SkylineMatrix(
            IntStream.range(0, size)
                .map(
                    row -> space.periodic() && row >= size - degree ? 0 : Math.max(0, row - degree))
                .toArray());
    double[][] sides = new double[3][size];
    BasisFunctions basis = new BasisFunctions(space.knots(), 0);
    // With a control point for each sample, a prescribed direction takes the place of the guide
    // beside it.
    boolean full = size == samples.size();
    int firstSpared = full && start.inwards().isPresent() ? 1 : -1;
    int lastSpared = full && end.inwards().isPresent() ? size - 2 : -1;
    for (int i = 0; i < samples.size(); i++) {
      if (i == firstSpared || i == lastSpared) {
        continue;
      }
      basis.evaluate(space.wrap(parameters[i]));
      Vector3 point = samples.point(i);
      for (int a = 0; a <= degree; a++) {
        int row = space.unknown(basis.firstIndex() + a);
        addTo(sides, row, basis.value(a), point);
        for (int b = 0; b <= a; b++) {
          int column = space.unknown(basis.firstIndex() + b);
          normal.add(Math.max(row, column), Math.min(row, column), basis.value(a) * basis.value(b));
        }
      }
    }
    Map<Integer, Vector3> fixed = fixedControls(space, samples, parameters, start, end);
    double[] firmness = new double[size];
    fixed.forEach(
        (control, point) -> {
          firmness[control] = FIRM;
          addTo(sides, control, FIRM, point);
        });
    SkylineMatrix.Factors factors =
        normal
            .factorWith(firmness)
            .or(
                () ->
                    normal.factorWith(
                        IntStream.range(0, size)
                            .mapToDouble(i -> firmness[i] + RIDGE * normal.diagonal(i))
                            .toArray()))
            .orElseThrow(
                () ->
                    new FitException(
                        "The equations of degree "
                            + degree
                            + " are too ill-conditioned on these points. Try a lower degree."));
    Arrays.stream(sides).forEach(factors::solveInPlace);
    double[] coordinates = new double[3 * size];
    Arrays.setAll(coordinates, i -> sides[i % 3][i / 3]);
    fixed.forEach((control, point) -> point.store(coordinates, control));
    return coordinates;
  }

  /** The end points, and next to an end whose direction is prescribed the speed of the samples. */
  private static Map<Integer, Vector3> fixedControls(
      SplineSpace space, Samples samples, double[] parameters, End start, End end) {
    Map<Integer, Vector3> fixed = new TreeMap<>();
    if (space.periodic()) {
      return fixed;
    }
    int last = space.size() - 1;
    int lastSample = samples.size() - 1;
    KnotVector all = space.knots();
    IntToDoubleFunction speed =
        i ->
            samples.point(i).distanceTo(samples.point(i + 1)) / (parameters[i + 1] - parameters[i]);
    start
        .inwards()
        .ifPresent(
            along ->
                fixed.put(
                    1,
                    samples
                        .point(0)
                        .plus((all.greville(1) - all.start()) * speed.applyAsDouble(0), along)));
    end.inwards()
        .ifPresent(
            along ->
                fixed.put(
                    last - 1,
                    samples
                        .point(lastSample)
                        .plus(
                            (all.end() - all.greville(last - 1))
                                * speed.applyAsDouble(lastSample - 1),
                            along)));
    fixed.put(0, samples.point(0));
    fixed.put(last, samples.point(lastSample));
    return fixed;
  }

  private static void addTo(double[][] sides, int row, double factor, Vector3 point) {
    sides[0][row] += factor * point.x();
    sides[1][row] += factor * point.y();
    sides[2][row] += factor * point.z();
  }
}
