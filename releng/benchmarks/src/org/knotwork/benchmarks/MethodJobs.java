package org.knotwork.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotwork.core.Progress;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.options.Settings;
import org.knotwork.core.points.PointGrid;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.arcs.ArcFit;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.fair.FairFit;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.leastsquares.LeastSquares;
import org.knotwork.interpolation.local.HoffmannKovacs;
import org.knotwork.interpolation.local.LocalConic;
import org.knotwork.interpolation.local.LocalCubic;
import org.knotwork.interpolation.local.LocalQuadratic;
import org.knotwork.interpolation.ordering.KohonenOrdering;
import org.knotwork.interpolation.ordering.SmoothOrdering;
import org.knotwork.interpolation.projective.HomogeneousInterpolation;
import org.knotwork.interpolation.projective.PieglInterpolation;
import org.knotwork.interpolation.projective.SchneiderInterpolation;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.Ordering;
import org.knotwork.interpolation.surface.SurfaceFitter;
import org.knotwork.interpolation.surface.grid.CompactGrid;
import org.knotwork.interpolation.surface.grid.GridInterpolation;
import org.knotwork.interpolation.surface.grid.GridLeastSquares;
import org.knotwork.interpolation.surface.grid.RationalGrid;
import org.knotwork.interpolation.surface.loft.Loft;
import org.knotwork.interpolation.surface.scattered.ScatteredFit;
import org.knotwork.interpolation.surface.spi.SurfaceInput;
import org.knotwork.interpolation.surface.spi.SurfaceMethod;

/** Every method and ordering, each as a whole fit with the measuring of its deviation. */
final class MethodJobs {

  private MethodJobs() {}

  static Stream<Job> all() {
    return Stream.of(
        curve(new RationalInterpolation(), 1_000, fitter -> fitter),
        curve(new CompactFit(), 1_000, fitter -> fitter.tolerance(0.01)),
        curve(new FairFit(), 1_000, fitter -> fitter),
        curve(new ArcFit(), 1_000, fitter -> fitter.tolerance(0.01)),
        curve(new GlobalInterpolation(), 100_000, fitter -> fitter),
        leastSquares(),
        curve(new HomogeneousInterpolation(), 10_000, fitter -> fitter),
        curve(new PieglInterpolation(), 10_000, fitter -> fitter),
        schneider(),
        curve(new LocalQuadratic(), 10_000, fitter -> fitter),
        curve(new LocalConic(), 10_000, fitter -> fitter),
        curve(new LocalCubic(), 10_000, fitter -> fitter),
        curve(new HoffmannKovacs(), 10_000, fitter -> fitter),
        ordering(new SmoothOrdering()),
        ordering(new KohonenOrdering()),
        surface(new GridInterpolation(), 25_000, fitter -> fitter, MethodJobs::grid),
        surface(
            new GridLeastSquares(),
            10_000,
            fitter -> fitter.controlPoints(30, 30),
            MethodJobs::grid),
        surface(new CompactGrid(), 1_000, fitter -> fitter.tolerance(1e-3), MethodJobs::grid),
        surface(
            new RationalGrid(), 1_000, fitter -> fitter.controlPoints(12, 12), MethodJobs::grid),
        surface(new Loft(), 1_000, fitter -> fitter, MethodJobs::sections),
        surface(
            new ScatteredFit(), 5_000, fitter -> fitter.controlPoints(20, 20), MethodJobs::cloud));
  }

  /** A wave that grows longer with its points, so that the answer grows too. */
  private static PointSet wave(int count) {
    Random random = new Random(1);
    return PointSet.of(
        IntStream.range(0, count)
            .mapToObj(i -> Formulas.noisyWave(0.2 * i, 1e-4, random))
            .toList());
  }

  private static Job curve(CurveMethod method, int size, UnaryOperator<CurveFitter> choices) {
    return new Job(
        "`" + method.id() + "`",
        size,
        "points",
        count -> {
          PointSet points = wave(count);
          return () -> choices.apply(CurveFitter.using(method)).fit(points);
        });
  }

  /** On a spiral, since the method puts poles into a wave. */
  private static Job schneider() {
    return new Job(
        "`schneider`",
        10_000,
        "points",
        count -> {
          PointSet points =
              PointSet.of(
                  IntStream.range(0, count)
                      .mapToObj(
                          i ->
                              new Vector3(Math.cos(0.2 * i), Math.sin(0.2 * i), 0)
                                  .times(1 + (double) i / count))
                      .toList());
          return () -> CurveFitter.using(new SchneiderInterpolation()).fit(points);
        });
  }

  private static Job leastSquares() {
    return new Job(
        "`least-squares`",
        100_000,
        "points",
        count -> {
          PointSet points = wave(count);
          return () -> CurveFitter.using(new LeastSquares()).controlPoints(count / 5).fit(points);
        });
  }

  private static Job ordering(Ordering ordering) {
    return new Job(
        "Ordering `" + ordering.id() + "`",
        2_000,
        "points",
        count -> {
          Random random = new Random(1);
          PointSet points =
              PointSet.of(
                  random
                      .doubles(count, 0, 12)
                      .mapToObj(x -> Formulas.noisyWave(x, 0.01, random))
                      .toList());
          return () -> ordering.order(points, false, Settings.DEFAULTS, Progress.NONE);
        });
  }

  private static Job surface(
      SurfaceMethod method,
      int size,
      UnaryOperator<SurfaceFitter> choices,
      IntFunction<SurfaceInput> inputs) {
    return new Job(
        "Surface `" + method.id() + "`",
        size,
        "points",
        count -> {
          SurfaceInput input = inputs.apply(count);
          return () -> choices.apply(SurfaceFitter.using(method)).fit(input);
        });
  }

  private static SurfaceInput grid(int count) {
    int side = (int) Math.round(Math.sqrt(count));
    return new SurfaceInput.Grid(
        PointGrid.ofRows(
            IntStream.range(0, side).mapToObj(row -> row(row / (side - 1.0), side)).toList()));
  }

  /** Ever more sections, of about 50 points each. */
  private static SurfaceInput sections(int count) {
    int sections = count / 50;
    return new SurfaceInput.Sections(
        IntStream.range(0, sections).mapToObj(i -> row(i / (sections - 1.0), 47 + i % 7)).toList());
  }

  private static SurfaceInput cloud(int count) {
    Random random = new Random(1);
    return new SurfaceInput.Scattered(
        PointSet.of(
            random.doubles(count).mapToObj(u -> Formulas.hills(u, random.nextDouble())).toList()));
  }

  private static PointSet row(double u, int count) {
    return PointSet.of(
        Arrays.stream(Workloads.steps(count)).mapToObj(v -> Formulas.hills(u, v)).toList());
  }
}
