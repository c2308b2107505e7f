package org.knotwork.interpolation.compact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertMentions;
import static org.knotwork.testing.GeometryAssertions.assertNear;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.curve.KnotVector;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.CurveSummary;
import org.knotwork.interpolation.OutsideCheck;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.testing.CancellingProgress;
import org.knotwork.testing.Shapes;
import org.knotwork.testing.SharedData;

class CompactFitTest {
  static final CurveFitter COMPACT = CurveFitter.using(new CompactFit());

  @ParameterizedTest
  @CsvSource({"on, 0.52", "off, 0.60"})
  void needsHalfThePeersControlPoints(String weights, double limit) throws IOException {
    List<String[]> cases =
        Files.readAllLines(SharedData.file("compactness/peers.tsv")).stream()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList();
    List<CurveFit> fits = new ArrayList<>();
    double logSum = 0;
    for (String[] row : cases) {
      CurveFit fit =
          COMPACT
              .set("weights", weights)
              .set("conics", "off")
              .tolerance(Double.parseDouble(row[2]))
              .fit(SharedData.points(row[0].replace(".xyz", "")));
      int best =
          Arrays.stream(row, 3, 6)
              .filter(count -> !count.equals("-"))
              .mapToInt(Integer::parseInt)
              .min()
              .orElseThrow();
      assertTrue(fit.curve().controlPointCount() <= best, row[0]);
      assertWeightsWithin(fit.curve(), weights.equals("on") ? 4 : 1);
      logSum += Math.log((double) fit.curve().controlPointCount() / best);
      fits.add(fit);
    }
    OutsideCheck.assertFairAndWithin(fits, false, i -> Double.parseDouble(cases.get(i)[2]));
    double mean = Math.exp(logSum / cases.size());
    assertTrue(mean <= limit, "geometric mean " + mean);
  }

  @Test
  void isFairAndWithinToleranceInEveryDegreeAndEffort() {
    List<CurveFit> fits = new ArrayList<>();
    for (int degree : new int[] {2, 3, 4, 5, 7}) {
      for (String effort : List.of("quick", "normal")) {
        CurveFitter fitter = COMPACT.degree(degree).set("effort", effort).tolerance(1e-3);
        fits.add(fitter.fit(Shapes.helix(120)));
        fits.add(fitter.fit(Shapes.flower(150)));
        assertEquals(degree, fits.get(fits.size() - 1).curve().degree());
      }
    }
    OutsideCheck.assertFairAndWithin(fits, false, i -> 1e-3);
    fits.forEach(fit -> assertTrue(fit.curve().controlPointCount() < 45, fit.curve()::toString));
  }

  @Test
  void findsTheCurveThatThePointsCameFrom() {
    NurbsCurve source =
        NurbsCurve.of(
            KnotVector.of(3, 0, 0, 0, 0, 0.35, 1, 1, 1, 1),
            new double[] {0, 0, 0, 1, 2, 0, 3, 2.5, 0, 4, -1, 0, 6, 1, 0},
            new double[] {1, 0.7, 1.6, 1.2, 1});
    CurveFit fit = COMPACT.tolerance(1e-4).fit(Shapes.sample(0, 1, 200, source::pointAt));
    assertEquals(5, fit.curve().controlPointCount());
    assertEquals(source.pointAt(0), fit.curve().controlPoint(0));
    assertEquals(source.pointAt(1), fit.curve().controlPoint(4));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void closesSmoothly(int degree) {
    CurveFit fit = COMPACT.degree(degree).closed(true).tolerance(2e-3).fit(Shapes.flower(200));
    OutsideCheck.assertFairAndWithin(List.of(fit), true, i -> 2e-3);
    assertTrue(
        fit.curve().isPeriodic() && fit.curve().controlPointCount() < 30, fit.curve()::toString);
    for (int i = 0; i < fit.points().size(); i++) {
      assertNear(fit.points().point(i), fit.curve().pointAt(fit.parameters()[i]), 2e-3);
    }
  }

  @Test
  void keepsTheKnotsSimpleAndApart() {
    // A line that runs into an arc tempts two knots to merge.
    PointSet points =
        Shapes.sample(
            -2,
            2,
            300,
            t -> t < 0 ? new Vector3(t, 0, 0) : new Vector3(Math.sin(t), 1 - Math.cos(t), 0));
    NurbsCurve curve = COMPACT.tolerance(1e-6).fit(points).curve();
    double[] breaks = curve.knots().breakpoints();
    assertEquals(curve.controlPointCount() - 2, breaks.length);
    for (int i = 2; i < breaks.length; i++) {
      assertTrue(
          Math.abs(Math.log((breaks[i] - breaks[i - 1]) / (breaks[i - 1] - breaks[i - 2])))
              <= Math.log(20.001));
    }
  }

  @Test
  void honoursANarrowerBoundOnTheWeights() {
    NurbsCurve curve =
        COMPACT.set("max-weight", "1.2").tolerance(1e-3).fit(Shapes.flower(100)).curve();
    assertTrue(curve.isRational());
    assertWeightsWithin(curve, 1.2);
  }

  @Property(tries = 12, seed = "4")
  void makesNoExcursionFromNoisyPoints(@ForAll long seed) {
    PointSet points = Shapes.noisy(Shapes.flower(160), 0.012, seed);
    NurbsCurve curve = COMPACT.closed(true).tolerance(0.02).fit(points).curve();
    for (double parameter : Shapes.range(0, 1, 3000)) {
      Vector3 at = curve.pointAt(parameter);
      assertTrue(
          IntStream.range(0, points.size()).anyMatch(i -> points.point(i).distanceTo(at) < 0.08),
          () -> "strays to " + at);
    }
  }

  @Test
  void followsPointsThatComeBackAlongTheSameWay() {
    PointSet there = Shapes.sample(0, 2, 201, t -> new Vector3(1 - Math.abs(1 - t), 0.001 * t, 0));
    assertEquals(2, CurveSummary.of(COMPACT.tolerance(0.01).fit(there).curve()).length(), 0.03);
  }

  @ParameterizedTest
  @ValueSource(ints = {40, 7, 1})
  void meetsExactPoints(int every) {
    PointSet points = Shapes.noisy(Shapes.flower(120), 5e-4, 3);
    int[] exact = IntStream.range(0, 120).filter(i -> i % every == 0).toArray();
    for (boolean closed : new boolean[] {false, true}) {
      NurbsCurve curve =
          COMPACT
              .closed(closed)
              .tolerance(5e-3)
              .fit(points.withMark(PointMark.EXACT, exact))
              .curve();
      CurveProjector projector = new CurveProjector(curve);
      Arrays.stream(exact)
          .forEach(i -> assertEquals(0, projector.closestTo(points.point(i)).distance(), 1e-10));
      assertTrue(curve.controlPointCount() <= 25 + 1.3 * exact.length, curve::toString);
    }
  }

  @Test
  void leavesAndArrivesAlongTheEndTangents() {
    PointSet points = Shapes.sample(0, 3, 40, t -> new Vector3(t, Math.sin(t), 0));
    CurveFit fit =
        COMPACT
            .tolerance(5e-3)
            .set("start-tangent", "1,1.3")
            .set("end-tangent", "1,-0.8,0.1")
            .fit(points);
    assertNear(new Vector3(1, 1.3, 0).normalized(), fit.curve().tangentAt(0), 1e-9);
    assertNear(new Vector3(1, -0.8, 0.1).normalized(), fit.curve().tangentAt(1), 1e-9);
    assertTrue(fit.curve().controlPointCount() <= 8, fit.curve()::toString);
  }

  @Test
  void givesAPolylineInDegreeOne() {
    // A chord of a unit circle is within 0.01 of an arc of 0.283 radians.
    NurbsCurve curve =
        COMPACT
            .degree(1)
            .tolerance(0.01)
            .fit(Shapes.sample(0, 2, 257, t -> new Vector3(Math.cos(t), Math.sin(t), 0)))
            .curve();
    assertEquals(1, curve.degree());
    assertEquals(9, curve.controlPointCount());
  }

  @Test
  void givesTheSameCurveOnAnyNumberOfThreads() throws Exception {
    PointSet wave =
        Shapes.sample(0, 150, 1500, t -> new Vector3(t, Math.sin(t) + 0.5 * Math.sin(0.37 * t), 0));
    List<NurbsCurve> curves = new ArrayList<>();
    for (int threads : new int[] {1, 4}) {
      ForkJoinPool pool = new ForkJoinPool(threads);
      curves.add(pool.submit(() -> COMPACT.tolerance(2e-3).fit(wave).curve()).get());
      pool.shutdown();
    }
    assertTrue(curves.get(0).controlPointCount() > 50, "long enough to be cut into chunks");
    assertEquals(curves.get(0), curves.get(1));
  }

  @Test
  void fitsALongLoopInChunks() {
    PointSet gear =
        Shapes.sample(
            0,
            2 * Math.PI,
            2401,
            t -> new Vector3(Math.cos(t), Math.sin(t), 0).times(10 + 0.4 * Math.sin(40 * t)));
    CurveFit fit = COMPACT.closed(true).set("effort", "quick").tolerance(5e-3).fit(gear);
    OutsideCheck.assertFairAndWithin(List.of(fit), true, i -> 5e-3);
    assertTrue(fit.curve().controlPointCount() < 140, fit.curve()::toString);
  }

  @Test
  void reportsProgressAndStopsWhenCancelled() {
    var cancelling = new CancellingProgress(tasks -> tasks.contains("Removing knots"));
    assertThrows(
        CancellationException.class,
        () -> COMPACT.tolerance(1e-4).fit(Shapes.flower(300), cancelling));
    assertEquals(List.of("Finding a first curve", "Removing knots"), cancelling.tasks());
  }

  @Test
  void saysWhatItNeeds() {
    assertMentions(
        assertThrows(OptionException.class, () -> COMPACT.fit(Shapes.helix(9))), "tolerance");
    assertMentions(
        assertThrows(FitException.class, () -> COMPACT.tolerance(1e-13).fit(Shapes.helix(9))),
        "finest",
        "rational");
  }

  private static void assertWeightsWithin(NurbsCurve curve, double bound) {
    assertTrue(
        Arrays.stream(curve.weights()).allMatch(w -> w <= bound && w >= 1 / bound),
        Arrays.toString(curve.weights()));
  }
}
