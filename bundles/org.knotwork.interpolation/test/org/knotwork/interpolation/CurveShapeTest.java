package org.knotwork.interpolation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.fair.FairFit;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.CurveProblem;
import org.knotwork.interpolation.spi.CurveSolution;
import org.knotwork.testing.Shapes;

/** The checker, on curves of a plug-in whose faults are known in closed form. */
class CurveShapeTest {
  private static final PointSet LINE = Shapes.sample(0, 3, 4, t -> new Vector3(t, 0, 0));

  @Test
  void measuresTheSagittaOfACircle() {
    PointSet points =
        Shapes.sample(
            0,
            11,
            12,
            k -> new Vector3(Math.cos(k * Math.PI / 6), Math.sin(k * Math.PI / 6), 0).times(20));
    CurveFit fit = CurveFitter.using(new CompactFit()).tolerance(1e-6).closed(true).fit(points);
    assertEquals(20 * (1 - Math.cos(Math.PI / 12)), fit.shape().stray(), 1e-4);
    assertEquals(
        new CurveShape(fit.shape().stray(), fit.shape().strayAfter(), 0, 0, 0, 0), fit.shape());
    assertEquals(List.of(), fit.warnings());
  }

  @Test
  void findsAWaveOnAStraightRun() {
    // y = x (x - 1.5) (x - 3) / 10, whose peaks are 3 sqrt(3) / 40 high, and which is 0.1 off at
    // the points.
    CurveFit fit =
        fit(
            LINE,
            new Vector3(0, 0, 0),
            new Vector3(1, 0.45, 0),
            new Vector3(2, -0.45, 0),
            new Vector3(3, 0, 0));
    assertEquals(3 * Math.sqrt(3) / 40, fit.shape().stray(), 1e-5);
    assertEquals(1, fit.shape().extraInflections());
    assertTrue(
        fit.warnings().get(0).contains("1 inflection where the points have 0"),
        fit.warnings()::toString);
  }

  @Test
  void findsALoopAndNamesTheRemedyOfItsMethod() {
    PointSet arch = PointSet.of(new double[] {0, 0}, new double[] {1.5, 1.5}, new double[] {3, 0});
    CurveFit fit =
        fit(
            arch,
            new Vector3(0, 0, 0),
            new Vector3(5, 2, 0),
            new Vector3(-2, 2, 0),
            new Vector3(3, 0, 0));
    assertEquals(1, fit.shape().extraCrossings());
    assertTrue(
        fit.warnings()
            .get(0)
            .contains("crosses itself between points 1 and 2 and between points 2 and 3"),
        fit.warnings()::toString);
    assertTrue(fit.warnings().get(0).endsWith("Ask the author."));
  }

  @Test
  void takesNeitherThePointsOwnCrossingNorAPassInSpaceForAFault() {
    CurveFitter fitter = CurveFitter.using(new GlobalInterpolation());
    CurveFit eight =
        fitter
            .closed(true)
            .fit(
                Shapes.sample(
                    0.05, 6.2, 40, t -> new Vector3(Math.sin(t), Math.sin(2 * t) / 2, 0)));
    assertEquals(
        List.of(1, 1, 2, 2),
        List.of(
            eight.shape().crossings(),
            eight.shape().dataCrossings(),
            eight.shape().inflections(),
            eight.shape().dataInflections()));
    assertEquals(List.of(), eight.warnings());
    assertEquals(
        0,
        fitter
            .fit(
                Shapes.sample(
                    0,
                    6,
                    40,
                    t -> new Vector3(Math.sin(t + 0.2), Math.sin(2 * t + 0.4) / 2, 0.02 * t)))
            .shape()
            .crossings());
  }

  @Test
  void findsTheSidesOfAPlateCavingIn() {
    CurveFit fit =
        CurveFitter.using(new GlobalInterpolation()).closed(true).fit(ShapeMeasures.plate(6));
    assertEquals(ShapeMeasures.offThePlate(fit.curve()), fit.shape().stray(), 0.01);
    assertTrue(
        fit.warnings()
            .get(0)
            .matches("The curve strays .* between points (7 and 8|21 and 22),.*'fair'.*"),
        fit.warnings()::toString);
  }

  @Test
  void findsAGraphThatOverhangs() {
    // Akima's table.
    PointSet graph =
        PointSet.of(
            new double[][] {
              {0, 10}, {2, 10}, {3, 10}, {5, 10}, {6, 10}, {8, 10}, {9, 10.5}, {11, 15}, {12, 50},
              {14, 60}, {15, 85}
            });
    assertTrue(
        CurveFitter.using(new FairFit())
            .fit(graph)
            .warnings()
            .toString()
            .contains("only one way in x"));
    assertFalse(
        CurveFitter.using(new FairFit())
            .set(FairFit.MONOTONE, true)
            .fit(graph)
            .warnings()
            .toString()
            .contains("only one way"));
  }

  @Test
  void warnsOfANearRepeatOnlyInAnExactFit() {
    PointSet points =
        PointSet.of(new double[][] {{0, 0}, {9, 5}, {18, 7}, {17.999, 7.001}, {29, 5}, {38, 0}});
    for (CurveMethod method :
        List.of(new RationalInterpolation(), new FairFit(), new GlobalInterpolation())) {
      assertTrue(
          CurveFitter.using(method)
              .fit(points)
              .warnings()
              .toString()
              .contains("Points 3 and 4 are only 0.0014 apart"),
          method::id);
    }
    CurveFit within = CurveFitter.using(new CompactFit()).tolerance(0.01).fit(points);
    assertEquals(List.of(), within.warnings());
    assertEquals(0, within.shape().inflections());
  }

  /** The fit of a method that always answers with one Bezier curve. */
  private static CurveFit fit(PointSet points, Vector3... controls) {
    return CurveFitter.using(
            new CurveMethod() {
              @Override
              public String id() {
                return "fixed";
              }

              @Override
              public String description() {
                return "One Bezier curve";
              }

              @Override
              public boolean interpolates() {
                return false;
              }

              @Override
              public CurveSolution fit(CurveProblem problem) {
                return new CurveSolution(
                        NurbsCurve.bezier(List.of(controls)), Shapes.range(0, 1, points.size()))
                    .withRemedy("Ask the author.");
              }
            })
        .fit(points);
  }
}
