package org.knotwork.interpolation.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertMentions;
import static org.knotwork.testing.GeometryAssertions.assertNear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.knotwork.core.Progress;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.PrincipalAxes;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.options.OptionException;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.internal.DataFrame;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.interpolation.spi.FitInput;
import org.knotwork.interpolation.spi.KnotStrategy;
import org.knotwork.interpolation.spi.Parameterization;
import org.knotwork.testing.CancellingProgress;
import org.knotwork.testing.Shapes;

/** What every curve method promises. */
class CurveMethodContractTest {
  private static final List<CurveMethod> METHODS = BuiltIns.of(CurveMethod.class);

  /** The tolerance of a method that takes one, as a share of the data's size. */
  private static final double TOLERANCE = 1e-3;

  @TestFactory
  Stream<DynamicTest> keepsItsPromiseWhereverThePointsAre() {
    return Cases.onEverySample(
        METHODS,
        (method, sample) -> {
          if (sample.closed() && !method.accepts().contains(FitInput.CLOSED)) {
            assertTrue(method.whyNot(FitInput.CLOSED).isPresent(), "It must say why not");
            return;
          }
          Optional<CurveFit> fit = checkedFit(method, sample, UnaryOperator.identity());
          Optional<CurveFit> moved = checkedFit(method, sample.moved(), UnaryOperator.identity());
          Optional<CurveFit> scaled = checkedFit(method, sample.scaled(), UnaryOperator.identity());
          assertEquals(fit.isPresent(), moved.isPresent());
          assertEquals(fit.isPresent(), scaled.isPresent());
          if (fit.isPresent()) {
            // A search within a tolerance may take another road after the least change.
            double allowed = sample.size() * (searches(method) ? 20 * TOLERANCE : 1e-5);
            assertSameShape(fit.get(), moved.get(), Sample.FAR::plus, allowed);
            assertSameShape(
                fit.get(), scaled.get(), p -> p.times(Sample.TINY), Sample.TINY * allowed);
            assertEquals(
                fit.get().curve(),
                fitter(method, sample).fit(sample.points()).curve(),
                "Repeatable");
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> worksWithEveryParameterizationAndKnotStrategyThatItTakes() {
    List<Parameterization> parameterizations = BuiltIns.of(Parameterization.class);
    List<KnotStrategy> knotStrategies = BuiltIns.of(KnotStrategy.class);
    List<DynamicTest> tests = new ArrayList<>();
    for (CurveMethod method : METHODS) {
      for (Parameterization parameters : parameterizations) {
        for (KnotStrategy knots : knotStrategies) {
          tests.add(
              Cases.named(
                  method.id() + ", " + parameters.id() + ", " + knots.id(),
                  () -> checkCombination(method, parameters, knots)));
        }
      }
    }
    return tests.stream();
  }

  @TestFactory
  Stream<DynamicTest> hasTheDegreeAskedForOrRefusesIt() {
    return Cases.onEverySample(
        METHODS,
        (method, sample) -> {
          for (int degree : new int[] {2, 4, 5}) {
            if (method.fixedDegree().orElse(degree) != degree) {
              assertThrows(OptionException.class, fitter(method, sample).degree(degree)::validate);
            } else if (method.id().equals("fair") && degree == 2) {
              assertThrows(
                  OptionException.class,
                  () -> fitter(method, sample).degree(degree).fit(sample.points()));
            } else if (!sample.closed() || method.accepts().contains(FitInput.CLOSED)) {
              checkedFit(method, sample, fitter -> fitter.degree(degree))
                  .filter(fit -> sample.points().size() > degree)
                  .filter(
                      fit ->
                          !fit.notes()
                              .toString()
                              .contains("so the degree is " + fit.curve().degree()))
                  .ifPresent(fit -> assertEquals(degree, fit.curve().degree()));
            }
          }
        });
  }

  @TestFactory
  Stream<DynamicTest> stopsWhenCancelled() {
    Progress cancelled = CancellingProgress.atOnce();
    return METHODS.stream()
        .map(
            method ->
                Cases.named(
                    method.id(),
                    () ->
                        assertThrows(
                            CancellationException.class,
                            () ->
                                fitter(method, Sample.WAVE).fit(Sample.WAVE.points(), cancelled))));
  }

  private static void checkCombination(
      CurveMethod method, Parameterization parameters, KnotStrategy knots) {
    boolean takesParameters = method.defaultParameterization().isPresent();
    boolean takesKnots = method.defaultKnots().isPresent();
    if (!takesParameters) {
      assertThrows(
          OptionException.class, CurveFitter.using(method).parameterization(parameters)::validate);
    }
    if (!takesKnots) {
      assertThrows(OptionException.class, CurveFitter.using(method).knots(knots)::validate);
    }
    for (Sample sample : List.of(Sample.WAVE, Sample.RING)) {
      if ((takesParameters || takesKnots)
          && (!sample.closed() || method.accepts().contains(FitInput.CLOSED))) {
        try {
          checkedFit(
              method,
              sample.timed(),
              fitter -> {
                CurveFitter chosen = takesParameters ? fitter.parameterization(parameters) : fitter;
                return takesKnots ? chosen.knots(knots) : chosen;
              });
        } catch (FitException refusal) {
          // Uniform knots do not follow the pairs of conditions that derivatives make.
          assertEquals("piegl uniform", method.id() + " " + knots.id(), refusal::getMessage);
          assertMentions(refusal, "Schoenberg-Whitney", "'averaging'");
        }
      }
    }
  }

  /** The fit, checked; empty only where Schneider's scheme reports a pole, as it may. */
  private static Optional<CurveFit> checkedFit(
      CurveMethod method, Sample sample, UnaryOperator<CurveFitter> choices) {
    CurveFit fit;
    try {
      fit = choices.apply(fitter(method, sample)).fit(sample.points());
    } catch (FitException refusal) {
      if (!method.id().equals("schneider") || sample.points().size() <= 3) {
        throw refusal;
      }
      assertMentions(refusal, "pole", "'rational'");
      return Optional.empty();
    }
    checkDistances(method, sample, fit);
    checkEnds(sample, fit.curve());
    checkFlatness(sample, fit.curve());
    return Optional.of(fit);
  }

  private static void checkDistances(CurveMethod method, Sample sample, CurveFit fit) {
    double rounding = 1e-8 * sample.size();
    CurveProjector projector = new CurveProjector(fit.curve());
    double farthest = 0;
    for (int i = 0; i < sample.points().size(); i++) {
      Vector3 point = sample.points().point(i);
      farthest = Math.max(farthest, projector.closestTo(point).distance());
      if (method.interpolates() && !searches(method)) {
        assertNear(point, fit.curve().pointAt(fit.parameters()[i]), rounding);
      }
    }
    assertEquals(farthest, fit.deviation().max(), rounding);
    assertTrue(farthest <= sample.size() * (searches(method) ? TOLERANCE : 0.1) + rounding);
  }

  private static void checkEnds(Sample sample, NurbsCurve curve) {
    double rounding = 1e-8 * sample.size();
    Vector3 start = curve.pointAt(curve.start());
    Vector3 end = curve.pointAt(curve.end());
    if (sample.closed()) {
      assertNear(start, end, rounding);
      assertNear(curve.tangentAt(curve.start()), curve.tangentAt(curve.end()), 1e-6);
    } else {
      assertNear(sample.points().point(0), start, rounding);
      assertNear(sample.points().point(sample.points().size() - 1), end, rounding);
    }
  }

  /** Collinear points give a straight curve, and planar points a planar one. */
  private static void checkFlatness(Sample sample, NurbsCurve curve) {
    PrincipalAxes axes = PrincipalAxes.of(sample.points().coordinates());
    for (int axis = new DataFrame(sample.points()).dimension(); axis < 3; axis++) {
      for (Vector3 point : curve.controlPoints()) {
        assertEquals(0, axes.toLocal(point).coordinate(axis), 1e-7 * sample.size());
      }
    }
  }

  private static void assertSameShape(
      CurveFit original, CurveFit changed, UnaryOperator<Vector3> change, double allowed) {
    NurbsCurve curve = original.curve();
    CurveProjector projector = new CurveProjector(changed.curve());
    for (double parameter : Shapes.range(curve.start(), curve.end(), 41)) {
      assertEquals(
          0, projector.closestTo(change.apply(curve.pointAt(parameter))).distance(), allowed);
    }
    assertEquals(curve.controlPointCount(), changed.curve().controlPointCount());
  }

  private static boolean searches(CurveMethod method) {
    return method.accepts().contains(FitInput.TOLERANCE);
  }

  private static CurveFitter fitter(CurveMethod method, Sample sample) {
    CurveFitter fitter = CurveFitter.using(method).closed(sample.closed());
    return searches(method) ? fitter.tolerance(TOLERANCE * sample.size()) : fitter;
  }
}
