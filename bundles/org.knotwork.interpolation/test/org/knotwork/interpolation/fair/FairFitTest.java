package org.knotwork.interpolation.fair;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.OutsideCheck;
import org.knotwork.interpolation.ShapeMeasures;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.testing.Shapes;

class FairFitTest {
  private static final CurveFitter FAIR = CurveFitter.using(new FairFit());

  @Test
  void followsACircleAndASpiralFarBetterThanThePlainCubic() {
    PointSet uneven =
        Shapes.sample(
            0,
            5,
            12,
            t ->
                new Vector3(
                    Math.cos(t + 0.1 * Math.sin(7 * t)), Math.sin(t + 0.1 * Math.sin(7 * t)), 0));
    ShapeMeasures.trace(FAIR.fit(uneven).curve())
        .forEach(point -> assertEquals(1, point.length(), 2e-5));
    DoubleFunction<Vector3> spiral =
        t -> new Vector3(Math.cos(t), Math.sin(t), 0).times(Math.exp(0.2 * t));
    PointSet points = Shapes.sample(0, 10, 21, spiral);
    PointSet truth = Shapes.sample(0, 10, 500, spiral);
    assertTrue(
        ShapeMeasures.farthest(truth, FAIR.fit(points).curve())
            < 0.2
                * ShapeMeasures.farthest(
                    truth, CurveFitter.using(new GlobalInterpolation()).fit(points).curve()));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 7})
  void meetsEveryPointWithContinuousCurvature(int degree) {
    for (boolean closed : new boolean[] {false, true}) {
      CurveFit fit = FAIR.degree(degree).closed(closed).fit(Shapes.flower(40));
      assertEquals(0, OutsideCheck.of(List.of(fit), closed).get(0).distance(), 1e-9);
      assertEquals(degree, fit.curve().degree());
      assertEquals(
          fit.curve().controlPointCount() - degree,
          fit.curve().knots().segmentCount(),
          "Simple knots");
      assertEquals(closed, fit.curve().isPeriodic());
    }
  }

  @Test
  void isConvexOnUnevenConvexPoints() {
    Random random = new Random(3);
    for (int trial = 0; trial < 25; trial++) {
      List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO));
      double heading = 0;
      for (int i = 0; i < 9; i++) {
        heading += 0.45 * Math.pow(0.05, random.nextDouble());
        points.add(
            points
                .get(i)
                .plus(
                    Math.pow(0.15, random.nextDouble()),
                    new Vector3(Math.cos(heading), Math.sin(heading), 0)));
      }
      assertEquals(
          0,
          ShapeMeasures.inflections(FAIR.fit(PointSet.of(points)).curve(), 0.02),
          "Trial " + trial + points);
    }
  }

  @Test
  void onlyFallsWhereThePointsOnlyFall() {
    Random random = new Random(5);
    for (int trial = 0; trial < 16; trial++) {
      List<Vector3> points = new ArrayList<>(List.of(new Vector3(0, 30, 0)));
      for (int i = 0; i < 7; i++) {
        double drop = random.nextInt(5) == 0 ? 0 : 12 * Math.pow(0.01, random.nextDouble());
        points.add(
            points.get(i).plus(new Vector3(100 * Math.pow(0.04, random.nextDouble()), -drop, 0)));
      }
      CurveFitter fitter = FAIR.set(FairFit.MONOTONE, true);
      List<Vector3> trace =
          ShapeMeasures.trace(
              (trial % 4 == 0 ? fitter.tolerance(0.05) : fitter).fit(PointSet.of(points)).curve());
      double lowest = 30;
      for (int i = 1; i < trace.size(); i++) {
        lowest = Math.min(lowest, trace.get(i).y());
        assertTrue(
            trace.get(i).x() > trace.get(i - 1).x() && trace.get(i).y() < lowest + 1e-5,
            "Trial " + trial + " at " + trace.get(i) + points);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 20, 28})
  void endsAtItsLastPointAfterASteepRamp(double rise) {
    PointSet ramp =
        PointSet.of(
            new double[][] {
              {0, 0},
              {10, 0.2},
              {20, 0.5},
              {30, 1},
              {35, 1 + rise / 2},
              {40, 1 + rise},
              {50, 1.6 + rise},
              {70, 2.1 + rise}
            });
    for (CurveFitter fitter : List.of(FAIR, FAIR.tolerance(0.1).set("outliers", "on"))) {
      CurveFit fit = fitter.fit(ramp);
      ShapeMeasures.trace(fit.curve())
          .forEach(point -> assertTrue(point.x() <= 70, point::toString));
      assertEquals(1, ShapeMeasures.inflections(fit.curve(), 0.0013));
      assertEquals(0, fit.leftOut().length);
    }
  }

  @Test
  void keepsFlatsFlatWithinATolerance() {
    for (Vector3 point :
        ShapeMeasures.trace(FAIR.tolerance(0.1).closed(true).fit(ShapeMeasures.plate(6)).curve())) {
      assertTrue(
          Math.abs(point.x()) > 40 || Math.abs(Math.abs(point.y()) - 30) < 0.015, point::toString);
    }
  }

  @Test
  void meetsGivenTangentsAndKeepsMarkedCorners() {
    PointSet points =
        Shapes.sample(0, 6, 13, t -> new Vector3(t, Math.abs(Math.sin(Math.PI * t / 3)), 0))
            .withMark(PointMark.CORNER, 6);
    CurveFit fit = FAIR.set("start-tangent", "1,2").fit(points);
    assertEquals(0, fit.curve().tangentAt(0).angleTo(new Vector3(1, 2, 0)), 1e-8);
    double corner = fit.parameters()[6];
    assertTrue(
        fit.curve().tangentAt(corner - 1e-9).angleTo(fit.curve().tangentAt(corner + 1e-9)) > 1.4);
  }

  @Test
  void fairsNoisyOffsetsBackToTheirShape() {
    PointSet noisy = Shapes.noisy(waterline(41), 1.5, 4);
    CurveFit fit = FAIR.tolerance(5).fit(noisy);
    assertTrue(OutsideCheck.of(List.of(fit), false).get(0).distance() <= 5);
    assertEquals(0, ShapeMeasures.inflections(fit.curve(), 1e-6));
    double[] curvatures = ShapeMeasures.curvatures(fit.curve());
    double variation =
        IntStream.range(1, curvatures.length)
            .mapToDouble(i -> Math.abs(curvatures[i] - curvatures[i - 1]))
            .sum();
    // The true curvature rises from 0.000064 to 0.000080 and falls back.
    assertTrue(variation < 5e-5, "Variation " + variation);
    assertEquals(List.of(), fit.warnings());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 7, 11})
  void namesAMisprintAndLeavesItOutOnRequest(int wrong) {
    double[] coordinates = ShapeMeasures.rounded(waterline(13), 0).coordinates();
    coordinates[3 * wrong + 1] += 27;
    PointSet table = PointSet.ofCoordinates(coordinates);
    for (double tolerance : new double[] {2, 30}) {
      String warnings = FAIR.tolerance(tolerance).fit(table).warnings().toString();
      assertTrue(warnings.contains("of point " + (wrong + 1) + " suggest a misprint"), warnings);
    }
    CurveFit without = FAIR.tolerance(2).set("outliers", "on").fit(table);
    assertArrayEquals(new int[] {wrong}, without.leftOut());
    assertEquals(0, ShapeMeasures.farthest(waterline(200), without.curve()), 4);
  }

  @Test
  void takesNoNoseOrBilgeForAMisprint() {
    assertEquals(
        List.of(),
        FAIR.tolerance(1e-4)
            .fit(Shapes.sample(0, 1, 21, t -> ShapeMeasures.naca(0.02, 0.08, t)))
            .warnings());
    assertEquals(
        List.of(), FAIR.tolerance(0.01).closed(true).fit(ShapeMeasures.plate(3)).warnings());
  }

  @Test
  void refusesWhatItCannotDo() {
    assertTrue(
        assertThrows(OptionException.class, () -> FAIR.degree(2).fit(waterline(9)))
            .getMessage()
            .contains("degree 3 or more"));
    assertTrue(
        assertThrows(OptionException.class, () -> FAIR.controlPoints(6).fit(waterline(9)))
            .getMessage()
            .contains("'compact'"));
  }

  /** A parabola of 10 m by 1 m, in mm. */
  private static PointSet waterline(int count) {
    return Shapes.sample(-1, 1, count, t -> new Vector3(5000 * t, 1000 * (1 - t * t), 0));
  }
}
