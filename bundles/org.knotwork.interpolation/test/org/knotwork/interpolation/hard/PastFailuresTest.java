package org.knotwork.interpolation.hard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.interpolation.contract.Checks.assertSays;
import static org.knotwork.interpolation.contract.Checks.plane;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotwork.core.Progress;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.contract.Checks;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.knots.UniformKnots;
import org.knotwork.interpolation.leastsquares.LeastSquares;
import org.knotwork.interpolation.local.HoffmannKovacs;
import org.knotwork.interpolation.local.LocalConic;
import org.knotwork.interpolation.parameters.ChordParameters;
import org.knotwork.interpolation.parameters.UniformParameters;
import org.knotwork.interpolation.projective.HomogeneousInterpolation;
import org.knotwork.interpolation.projective.SchneiderInterpolation;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.testing.Shapes;

/** What the seeded runs have found, most of it reduced to points of its own. */
class PastFailuresTest {
  private static final CurveFitter GLOBAL = CurveFitter.using(new GlobalInterpolation());
  private static final CurveFitter RATIONAL = CurveFitter.using(new RationalInterpolation());
  private static final CurveFitter COMPACT = CurveFitter.using(new CompactFit());
  private static final double FAR = 5e6;
  private static final double BIT = Math.ulp(FAR);

  @Test
  void zeroAndMinusZeroAreOnePoint() {
    assertRefuses(GLOBAL, plane(1, 0.0, 1, -0.0), "all 2 are the same");
  }

  @Test
  void pointsThatDifferInTheLastBitAreOne() {
    assertRefuses(GLOBAL, plane(FAR, FAR, FAR + BIT, FAR), "differ only by rounding");

    CurveFit fit = RATIONAL.fit(plane(FAR, FAR, FAR, FAR + BIT, FAR + 1, FAR, FAR + 2, FAR));
    assertEquals(3, fit.points().size());
  }

  @Test
  void aSidestepFromALineIsNotFlattenedAway() {
    PointSet points =
        plane(0, 0, 1, -2.5e-10, 1, 2.5e-10, 1, -2.5e-10, 1, 2.5e-10, 2, 0, 3, 0, 4, 0);

    assertEquals(0, RATIONAL.fit(points).deviation().max(), 4e-9);
    assertEquals(0, COMPACT.closed(true).tolerance(1e-3).fit(points).deviation().max(), 1e-3);
  }

  @Test
  void leavingOutOutliersDoesNotMakeEqualPointsNeighbours() {
    PointSet points = plane(0, 0, 0.02, 0, 0, 0, 0.98, 0, 0.986, 0, 0.9995, 0, 0.9997, 0, 1, 0);

    CurveFit fit = COMPACT.tolerance(1e-5).set("outliers", "on").set("corners", "off").fit(points);

    assertEquals(0, fit.leftOut().length);
  }

  @Test
  void aTangentAgainstThePointsStillAllowsAFineTolerance() {
    PointSet points = Shapes.sample(0, 1, 18, t -> new Vector3(Math.abs(2 * t - 1), 1e-5 * t, 0));
    CurveFitter fine =
        COMPACT.degree(5).set("effort", "quick").set("corners", "off").tolerance(1e-8);

    NurbsCurve curve = fine.set("end-tangent", "-1,0,1").fit(points).curve();

    assertEquals(0, curve.tangentAt(curve.end()).angleTo(new Vector3(-1, 0, 1)), 1e-6);
  }

  @Test
  void theSeamOfALoopMayLieSeveralSpansBeforeItsFirstKnot() {
    PointSet points =
        Shapes.flower(12).withParameters(0, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20);
    CurveFitter fitter =
        CurveFitter.using(new LeastSquares())
            .closed(true)
            .degree(2)
            .controlPoints(8)
            .knots(new UniformKnots());

    NurbsCurve curve = fitter.fit(points).curve();

    assertEquals(0, curve.start());
    Checks.assertSmoothSeam(curve, 1);
  }

  @Test
  void aShortWayBackToTheStartGetsAStepOfALateParameter() {
    PointSet points =
        plane(0, 0, 1, 0, 0, 1, 0, 1e-9).withParameters(1.7e9, 1.7e9 + 1, 1.7e9 + 2, 1.7e9 + 3);

    assertTrue(GLOBAL.closed(true).fit(points).curve().end() > 1.7e9 + 3);
  }

  /** These ran out of digits, but blamed the knots or the marks, or returned a spoilt curve. */
  @ParameterizedTest
  @CsvSource({
    "64583, least-squares",
    "73675, piegl",
    "82551, homogeneous",
    "172900, least-squares",
    "176265, global"
  })
  void illConditioningIsCalledByItsName(long seed, String method) {
    HardCase asked = HardCase.of(seed, method);

    assertRefuses(asked.fitter, asked.points, "ill-conditioned");
  }

  @Test
  void equalWeightsMakeNoPole() {
    PointSet points =
        Shapes.sample(
            0, 16, 17, t -> new Vector3(t < 7.5 ? 1e-6 * t : 1 + 1e-6 * t, Math.sin(t) * 1e-6, 0));

    assertRefuses(
        CurveFitter.using(new HomogeneousInterpolation())
            .degree(11)
            .parameterization(new ChordParameters()),
        points,
        "ill-conditioned");
  }

  @Test
  void aWeightNextToZeroOverWholeSpansIsAPoleAtOnce() {
    PointSet step = Shapes.sample(0, 1, 10, t -> new Vector3(t, t < 0.5 ? 0 : 1, 0));
    AtomicInteger rounds = new AtomicInteger();
    Progress counting =
        new Progress() {
          @Override
          public void report(String task, double fraction) {}

          @Override
          public boolean isCancelled() {
            return rounds.incrementAndGet() > 12;
          }
        };

    // Each round doubles the number of spans.
    assertThrows(
        FitException.class,
        () -> CurveFitter.using(new SchneiderInterpolation()).degree(2).fit(step, counting));
  }

  @Test
  void theLocalMethodsWarnOfASwing() {
    PointSet tiny =
        Checks.withTangents(plane(0, 0, 1e-6, 0, 2e-6, 1e-6), i -> new Vector3(2, 1, 0));
    PointSet shortArc = plane(-1, 0, 0, 0.05, 1, 0);

    assertSays(CurveFitter.using(new HoffmannKovacs()).fit(tiny).warnings(), "tangents=direction");
    assertSays(
        CurveFitter.using(new LocalConic()).closed(true).fit(shortArc).warnings(),
        "swings far from the points between points 3 and 1");
  }

  @Test
  void theNarrowSwingOfAHighDegreeIsNoticed() {
    PointSet zigzag = Shapes.sample(0, 19, 20, t -> new Vector3(t, Math.cos(Math.PI * t) / 200, 0));

    assertSays(
        GLOBAL.degree(19).parameterization(new UniformParameters()).fit(zigzag).warnings(),
        "swings");
  }

  private static void assertRefuses(CurveFitter fitter, PointSet points, String cause) {
    assertSays(
        List.of(assertThrows(FitException.class, () -> fitter.fit(points)).getMessage()), cause);
  }
}
