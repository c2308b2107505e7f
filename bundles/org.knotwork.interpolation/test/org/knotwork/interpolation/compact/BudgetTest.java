package org.knotwork.interpolation.compact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertMentions;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.knotwork.core.analysis.Continuity;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.leastsquares.LeastSquares;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.testing.Shapes;

class BudgetTest {
  private static final CurveFitter FITTER = CompactFitTest.COMPACT;

  @Test
  void comesFarCloserThanLeastSquaresWithAsManyControlPoints() {
    PointSet points = Shapes.flower(150);
    double before = Double.POSITIVE_INFINITY;
    for (int budget : new int[] {12, 18, 30}) {
      CurveFit fit = FITTER.controlPoints(budget).fit(points);
      assertEquals(budget, fit.curve().controlPointCount());
      assertTrue(fit.deviation().max() < before / 2);
      assertTrue(
          fit.deviation().max()
              < CurveFitter.using(new LeastSquares())
                      .controlPoints(budget)
                      .fit(points)
                      .deviation()
                      .max()
                  / 2);
      before = fit.deviation().max();
    }
  }

  @Test
  void countsTheRepeatedControlPointsOfALoop() {
    NurbsCurve curve = FITTER.closed(true).controlPoints(14).fit(Shapes.flower(100)).curve();
    assertEquals(14, curve.controlPointCount());
    assertEquals(2, Continuity.atSeam(curve).geometric());
    assertMentions(
        assertThrows(
            FitException.class, () -> FITTER.closed(true).controlPoints(4).fit(Shapes.flower(100))),
        "closes smoothly",
        "Try more");
  }

  @Test
  void givesUpCornersOrDegreeWithAWarningWhenTheBudgetIsSmall() {
    PointSet arches =
        Shapes.sample(
            -2.5, 2.5, 61, t -> new Vector3(t, Math.abs(Math.sin(t)) + 0.1 * t * t * t, 0));
    assertEquals(
        List.of("Kept 1 corner sharp, at point 31."), FITTER.controlPoints(9).fit(arches).notes());
    CurveFit few = FITTER.controlPoints(5).fit(arches);
    assertTrue(
        few.warnings().get(0).contains("too few to keep 1 corner"), few.warnings()::toString);
    assertTrue(
        FITTER
            .controlPoints(3)
            .fit(Shapes.sample(0, 2, 30, t -> new Vector3(t, Math.sin(t), 0)))
            .warnings()
            .get(0)
            .contains("lowered from 3 to 2"));
  }
}
