package org.knotwork.interpolation.compact;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.CurveSummary;
import org.knotwork.interpolation.OutsideCheck;
import org.knotwork.interpolation.features.Noise;
import org.knotwork.interpolation.ordering.SmoothOrdering;
import org.knotwork.testing.Shapes;
import org.knotwork.testing.SharedData;

class NoisyPointsTest {
  private static final CurveFitter FITTER = CompactFitTest.COMPACT.set("effort", "quick");

  private static PointSet wave(int count, double deviation) {
    return Shapes.noisy(
        Shapes.sample(0, 10, count, t -> new Vector3(t, Math.sin(t), 0)), deviation, 5);
  }

  @ParameterizedTest
  @CsvSource({"200, 0.001", "200, 0.02", "20000, 0.01"})
  void estimatesTheNoise(int count, double deviation) {
    assertEquals(deviation, Noise.of(wave(count, deviation), 2).deviation(), 0.25 * deviation);
  }

  @Test
  void takesSparsePointsForClean() {
    assertEquals(0, Noise.of(wave(30, 0), 2).deviation());
    assertEquals(0, Noise.of(Shapes.helix(40), 3).deviation());
  }

  @Test
  void meetsAToleranceBelowTheNoiseAndSuggestsABetterOne() {
    PointSet points = wave(300, 0.002);
    CurveFit tight = FITTER.tolerance(0.001).fit(points);
    OutsideCheck.assertFairAndWithin(List.of(tight), false, i -> 0.001);
    String warning = tight.warnings().get(0);
    assertTrue(warning.startsWith("The curve follows noise"), warning);
    CurveFit advised =
        FITTER
            .tolerance(Double.parseDouble(warning.replaceAll(".*tolerance of (\\S+) .*", "$1")))
            .fit(points);
    assertEquals(List.of(), advised.warnings());
    assertTrue(advised.curve().controlPointCount() <= 10, advised.curve()::toString);
  }

  @Test
  void fitsADenseScanWhoseNoiseExceedsItsSpacing() {
    CurveFit fit = CompactFitTest.COMPACT.tolerance(0.05).fit(wave(40_000, 0.01));
    assertTrue(fit.curve().controlPointCount() <= 9, fit.curve()::toString);
    for (double parameter : Shapes.range(0, 1, 200)) {
      Vector3 point = fit.curve().pointAt(parameter);
      assertEquals(Math.sin(point.x()), point.y(), 0.04);
    }
  }

  @Test
  void followsTheMiddleOfAShuffledBand() {
    PointSet band = Shapes.noisy(Shapes.flower(2000), 0.015, 8);
    PointSet shuffled = band.select(IntStream.range(0, 2000).map(i -> i * 733 % 2000).toArray());
    CurveFit fit =
        CompactFitTest.COMPACT
            .ordering(new SmoothOrdering())
            .closed(true)
            .tolerance(0.06)
            .fit(shuffled);
    assertTrue(fit.curve().controlPointCount() <= 16, fit.curve()::toString);
    assertEquals(List.of(), fit.notes());
    assertEquals(Shapes.flower(2000).polygonLength(), CurveSummary.of(fit.curve()).length(), 0.3);
  }

  @Test
  void fitsTheFishAndAdvisesWhenTheToleranceIsInsideItsBand() {
    PointSet fish = PointSet.of(SharedData.rows(SharedData.file("points/unordered_fish.txt")));
    CurveFitter unordered = FITTER.ordering(new SmoothOrdering());
    assertTrue(unordered.tolerance(0.65).fit(fish).curve().controlPointCount() <= 12);
    assertTrue(unordered.tolerance(0.5).fit(fish).warnings().toString().contains("follows noise"));
  }

  @ParameterizedTest
  @ValueSource(ints = {300, 6000})
  void listsEveryOutlierAndNothingElse(int count) {
    double[] coordinates = wave(count, 0.002).coordinates();
    int[] stray = {2, 40, 41, 90, 120, 122, 150, 151, 152, 200, 230, count - 2};
    for (int k = 0; k < stray.length; k++) {
      coordinates[3 * stray[k] + 1] += (k % 3 == 0 ? -0.2 : 0.3) + 0.01 * k;
    }
    CurveFit fit =
        FITTER.tolerance(0.01).set("outliers", "on").fit(PointSet.ofCoordinates(coordinates));
    assertArrayEquals(stray, fit.leftOut());
    assertEquals(
        List.of(
            "Left out 12 outliers: points 3, 41, 42, 91, 121, 123, 151, 152, 153, 201, 231, "
                + (count - 1)
                + "."),
        fit.notes());
    assertTrue(fit.curve().controlPointCount() <= 10, fit.curve()::toString);
  }

  @Test
  void takesNoCornerOrSparsePointForAnOutlier() {
    PointSet peak = Shapes.sample(-1, 1, 41, t -> new Vector3(t, -2 * Math.abs(t), 0));
    for (PointSet points : List.of(peak, Shapes.airfoil(21), Shapes.flower(25))) {
      assertArrayEquals(
          new int[0], FITTER.tolerance(1e-4).set("outliers", "on").fit(points).leftOut());
    }
  }
}
