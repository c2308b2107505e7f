package org.knotwork.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.CurveShape;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.fair.FairFit;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The fits that keep the shape, and the checker, on an airfoil table with six decimals. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 3, time = 1)
public class ShapeBenchmark {
  @Param({"61", "200", "2000"})
  public int count;

  private PointSet points = PointSet.of(List.of());

  /** Makes the points. */
  @Setup
  public void makePoints() {
    points =
        PointSet.of(
            IntStream.range(0, count)
                .mapToObj(i -> Formulas.airfoil(i / (count - 1.0)))
                .map(
                    point ->
                        new Vector3(
                            Math.rint(1e6 * point.x()) / 1e6, Math.rint(1e6 * point.y()) / 1e6, 0))
                .toList());
  }

  /** The default fit, checked. */
  @Benchmark
  public CurveShape rational() {
    return CurveFitter.using(new RationalInterpolation()).fit(points).shape();
  }

  /** A fit to a ten-thousandth of the chord, checked. */
  @Benchmark
  public CurveShape compact() {
    return CurveFitter.using(new CompactFit()).tolerance(1e-4).fit(points).shape();
  }

  /** The fair curve through the points, checked. */
  @Benchmark
  public CurveShape fair() {
    return CurveFitter.using(new FairFit()).fit(points).shape();
  }

  /** The fairest curve within a ten-thousandth of the chord, checked. */
  @Benchmark
  public CurveShape fairWithinTolerance() {
    return CurveFitter.using(new FairFit()).tolerance(1e-4).fit(points).shape();
  }

  /** The quickest fit, checked, which is nearly all the checker's time. */
  @Benchmark
  public CurveShape checker() {
    return CurveFitter.using(new GlobalInterpolation()).fit(points).shape();
  }
}
