package org.knotwork.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knotwork.core.curve.KnotVector;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;

/** Curves and points made from formulas, for tests. */
public final class Shapes {
  private Shapes() {}

  /** A circle about the origin from four rational quadratic arcs, on the domain 0 to 4. */
  public static NurbsCurve circle(double radius) {
    List<Vector3> points = new ArrayList<>();
    double[] weights = new double[9];
    for (int i = 0; i < 9; i++) {
      weights[i] = i % 2 == 0 ? 1 : Math.sqrt(0.5);
      double angle = (i % 8) * Math.PI / 4;
      points.add(new Vector3(Math.cos(angle), Math.sin(angle), 0).times(radius / weights[i]));
    }
    return NurbsCurve.of(KnotVector.of(2, 0, 0, 0, 1, 1, 2, 2, 3, 3, 4, 4, 4), points, weights);
  }

  /** A curve of degree 1 to 6 in the unit cube: clamped or not, rational or not, knots repeated. */
  public static NurbsCurve randomCurve(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int degree = random.nextInt(1, 7);
    int count = degree + random.nextInt(1, 8);
    boolean clamped = random.nextBoolean();
    double[] knots = new double[count + degree + 1];
    int repeats = 1;
    for (int i = 1; i < knots.length; i++) {
      boolean atClampedEnd = clamped && (i <= degree || i > count);
      boolean repeated = i > degree + 1 && i < count && repeats < degree && random.nextInt(4) == 0;
      repeats = repeated ? repeats + 1 : 1;
      knots[i] = knots[i - 1] + (atClampedEnd || repeated ? 0 : random.nextDouble(0.2, 1));
    }
    double[] weights = random.doubles(count, 0.3, 3).toArray();
    if (random.nextInt(3) == 0) {
      Arrays.fill(weights, 1);
    }
    return NurbsCurve.of(
        KnotVector.of(degree, knots), random.doubles(3L * count).toArray(), weights);
  }

  /** Equally spaced values, with both ends. */
  public static double[] range(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** A function at equally spaced values, with both ends. */
  public static PointSet sample(double from, double to, int count, DoubleFunction<Vector3> shape) {
    return PointSet.of(Arrays.stream(range(from, to, count)).mapToObj(shape).toList());
  }

  /** Two turns of a helix of radius 1. */
  public static PointSet helix(int count) {
    return sample(0, 4 * Math.PI, count, t -> new Vector3(Math.cos(t), Math.sin(t), 0.2 * t));
  }

  /** A closed, five-lobed outline; the first point is not repeated. */
  public static PointSet flower(int count) {
    return sample(
        0,
        2 * Math.PI * (count - 1) / count,
        count,
        t -> new Vector3(Math.cos(t), Math.sin(t), 0).times(1 + 0.2 * Math.cos(5 * t)));
  }

  /** Circles of radius 30 and 12 round the origin, with 50 points each, in no order. */
  public static PointSet washer() {
    return sample(
        0,
        99,
        100,
        i -> {
          double angle = 0.74 * Math.PI * i;
          return new Vector3(Math.cos(angle), Math.sin(angle), 0)
              .times(Math.round(i) % 2 == 0 ? 12 : 30);
        });
  }

  /** A cambered airfoil of chord 1, from its sharp trailing edge round to it again. */
  public static PointSet airfoil(int count) {
    return sample(
        0,
        2 * Math.PI,
        count,
        t -> {
          double x = 0.5 * (1 + Math.cos(t));
          return new Vector3(x, 0.08 * x * (1 - x) + 0.16 * Math.cos(t / 2) * (1 - x), 0);
        });
  }

  /** The points with Gaussian noise in x and y. */
  public static PointSet noisy(PointSet points, double deviation, long seed) {
    Random random = new Random(seed);
    return map(
        points,
        p -> p.plus(deviation, new Vector3(random.nextGaussian(), random.nextGaussian(), 0)));
  }

  /** The points, each changed by a function. */
  public static PointSet map(PointSet points, UnaryOperator<Vector3> change) {
    return PointSet.of(
        IntStream.range(0, points.size()).mapToObj(points::point).map(change).toList());
  }
}
