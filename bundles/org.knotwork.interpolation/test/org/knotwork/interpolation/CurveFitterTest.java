package org.knotwork.interpolation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertMentions;
import static org.knotwork.testing.GeometryAssertions.assertNear;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.parameters.ChordParameters;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.interpolation.spi.CurveSolution;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.interpolation.spi.StrategyException;
import org.knotwork.testing.CancellingProgress;
import org.knotwork.testing.Shapes;

class CurveFitterTest {
  private static final CurveFitter RATIONAL = CurveFitter.using(new RationalInterpolation());
  private static final PointSet FIVE = Shapes.helix(5);

  @Test
  void mergesRepeatedNeighboursWithAWarningAndKeepsTheirMarks() {
    CurveFit fit = RATIONAL.fit(FIVE.select(0, 1, 1, 2, 3, 3, 4).withMark(PointMark.EXACT, 2));
    assertEquals(FIVE.withMark(PointMark.EXACT, 1), fit.points());
    assertArrayEquals(new int[] {0, 1, 3, 4, 6}, fit.inputIndices());
    assertTrue(fit.warnings().get(0).endsWith("merged with them: 3, 6."), fit.warnings()::toString);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void lowersTheDegreeForFewPoints(int count) {
    CurveFit fit = RATIONAL.fit(Shapes.sample(0, 1, count, t -> new Vector3(t, t * t, 0)));
    assertEquals(count - 1, fit.curve().degree());
    assertTrue(fit.warnings().get(0).contains("lowered from 3 to " + (count - 1)));
  }

  @Test
  void namesWhatIsWrongWithThePoints() {
    assertMentions(assertThrows(FitException.class, () -> RATIONAL.fit(FIVE.select())), "none");
    assertMentions(
        assertThrows(FitException.class, () -> RATIONAL.fit(FIVE.select(0))), "only one");
    assertMentions(
        assertThrows(FitException.class, () -> RATIONAL.fit(FIVE.select(1, 1, 1))),
        "all 3 are the same");
    assertMentions(
        assertThrows(FitException.class, () -> RATIONAL.fit(FIVE.scaled(1e200))), "scale");
    assertMentions(
        assertThrows(FitException.class, () -> RATIONAL.closed(true).fit(FIVE.select(0, 1, 0))),
        "three different");
  }

  @Test
  void closesALoopTheSameWayWhetherOrNotTheFirstPointIsRepeated() {
    PointSet loop = Shapes.flower(20);
    CurveFit repeated =
        RATIONAL
            .closed(true)
            .fit(loop.select(IntStream.rangeClosed(0, 20).map(i -> i % 20).toArray()));
    assertEquals(RATIONAL.closed(true).fit(loop).curve(), repeated.curve());
    assertEquals(List.of(), repeated.warnings());
  }

  @Test
  void usesThePointsOwnParametersUnlessToldOtherwise() {
    PointSet timed = FIVE.withParameters(10, 11, 13, 14, 16);
    assertNear(FIVE.point(2), RATIONAL.fit(timed).curve().pointAt(13), 1e-9);
    assertEquals(1, RATIONAL.parameterization(new ChordParameters()).fit(timed).curve().end());
  }

  @Test
  void refusesChoicesThatTheMethodCannotUse() {
    assertMentions(
        assertThrows(OptionException.class, RATIONAL.tolerance(0.1)::validate),
        "tolerance",
        "compact");
    assertMentions(
        assertThrows(OptionException.class, RATIONAL.controlPoints(4)::validate), "compact");
    assertMentions(
        assertThrows(OptionException.class, RATIONAL.set("epsilom", "0.1")::validate),
        "epsilom",
        "epsilon");
    assertMentions(
        assertThrows(OptionException.class, RATIONAL.set("sigma", "2")::validate), "from 0 to 1");
    assertThrows(OptionException.class, () -> RATIONAL.degree(26));
    assertThrows(OptionException.class, () -> RATIONAL.tolerance(Double.NaN));
  }

  @Test
  void warnsOfColumnsThatTheMethodLeavesOut() {
    CurveFit fit = RATIONAL.fit(FIVE.withTangents(FIVE.coordinates()));
    assertTrue(
        fit.warnings().get(0).contains("tangents, which the method 'rational' does not use"));
  }

  @Test
  void carriesColumnsAndDoubtsThroughAnOrdering() {
    PointSet marked = FIVE.withTangents(FIVE.coordinates());
    CurveFit fit =
        RATIONAL.ordering(Stubs.ordering(1, 3, 4, 0, 2)).fit(marked.select(3, 0, 4, 1, 2));
    assertEquals(marked, fit.points());
    assertEquals("A doubt.", fit.warnings().get(0));
  }

  @Test
  void namesAStrategyThatBreaksItsContract() {
    assertBlames(
        RATIONAL.parameterization(Stubs.parameters(() -> new double[] {0, 1})),
        "2 parameters instead of 5");
    assertBlames(
        RATIONAL.parameterization(Stubs.parameters(() -> new double[] {0, 1, Double.NaN, 3, 4})),
        "point 3");
    assertBlames(RATIONAL.parameterization(Stubs.parameters(() -> null)), "null");
    assertBlames(
        RATIONAL.parameterization(Stubs.parameters(() -> new double[-1])), "NegativeArraySize");
    assertBlames(RATIONAL.ordering(Stubs.ordering(0, 1, 1, 2, 3)), "repeated");
    assertBlames(
        CurveFitter.using(new GlobalInterpolation())
            .degree(2)
            .knots(Stubs.knots((p, d, s) -> new double[] {0.6, 0.4})),
        "0.4 after 0.6");
  }

  @Test
  void measuresTrueDistanceAndHoldsAnInterpolationToItsPromise() {
    PointSet points = PointSet.of(new double[][] {{1, 0}, {0, 1.5}, {-1, 0}});
    CurveSolution circle = new CurveSolution(Shapes.circle(1), new double[] {0, 0.2, 2});
    Deviation deviation = CurveFitter.using(Stubs.method(false, circle)).fit(points).deviation();
    assertEquals(0.5, deviation.max(), 1e-14);
    assertEquals(0.5 / Math.sqrt(3), deviation.rms(), 1e-14);
    assertEquals(2, deviation.worstPoint());
    assertMentions(
        assertThrows(
            FitException.class, () -> CurveFitter.using(Stubs.method(true, circle)).fit(points)),
        "point 2 by 0.5");
  }

  @Test
  void stopsWhenCancelledMidway() {
    var cancelling = new CancellingProgress(tasks -> tasks.size() >= 2);
    assertThrows(
        CancellationException.class,
        () -> RATIONAL.fit(Shapes.noisy(Shapes.flower(200), 0.003, 1), cancelling));
    assertEquals(2, cancelling.tasks().size());
  }

  private static void assertBlames(CurveFitter fitter, String phrase) {
    assertMentions(assertThrows(StrategyException.class, () -> fitter.fit(FIVE)), "'stub'", phrase);
  }
}
