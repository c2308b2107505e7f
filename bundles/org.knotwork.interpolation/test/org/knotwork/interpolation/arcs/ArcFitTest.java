package org.knotwork.interpolation.arcs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.interpolation.contract.Checks.assertSays;
import static org.knotwork.interpolation.contract.Checks.plane;
import static org.knotwork.testing.GeometryAssertions.assertMentions;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveIntegrals;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.testing.Shapes;

/** Lines and arcs against drawings and closed forms. Every fit is checked to be made of them. */
class ArcFitTest {
  private static final CurveFitter OPEN = CurveFitter.using(new ArcFit());
  private static final CurveFitter CLOSED = OPEN.closed(true);
  private static final double PLATE_LENGTH = 280 + 10 * Math.PI;
  private static final Transform ASKEW =
      Transform.rotation(new Vector3(7, -3, 2), new Vector3(1, 2, 3), 0.9);

  @ParameterizedTest
  @ValueSource(doubles = {1e-5, 0.05, 1})
  void thePlateComesBackExactlyInAnyPlane(double tolerance) {
    for (Transform placement : List.of(Transform.IDENTITY, ASKEW)) {
      CurveFit fit =
          CLOSED.tolerance(tolerance).fit(Shapes.map(Drawings.plate(6), placement::apply));

      assertMadeOf(fit, "4 lines and 4 arcs", 0);
      assertEquals(PLATE_LENGTH, CurveIntegrals.length(fit.curve()), 1e-3 * tolerance);
      assertEquals(List.of(), fit.warnings());
    }
  }

  @Test
  void aPartWithoutSymmetryKeepsItsLinesRadiiAndCorners() {
    double[][] vertices = {
      {0, 0, 8}, {90, -10, 0}, {120, 5, 12}, {70, 70, 3}, {50, 40, 6}, {-5, 55, 0}
    };
    CurveFit fit = CLOSED.tolerance(0.02).fit(Drawings.filleted(7, vertices));

    assertMadeOf(fit, "6 lines and 4 arcs", 2);
    assertTrue(distance(fit.curve(), Drawings.filleted(300, vertices)) < 1e-3);
  }

  @Test
  void aNoisyScanOfThePlateGivesThePlate() {
    PointSet scan = Shapes.noisy(Drawings.dense(Drawings.plate(40), 0.2), 0.01, 3);
    CurveFit fit = CLOSED.tolerance(0.06).fit(scan);

    assertMadeOf(fit, "4 lines and 4 arcs", 0);
    assertTrue(distance(fit.curve(), Drawings.plate(100)) < 0.01);
  }

  @Test
  void aFlatBottomStaysFlat() {
    PointSet section =
        plane(0, 0, 40, 0, 80, 0, 87.654, 1.522, 94.142, 5.858, 98.478, 12.346, 100, 20, 100, 120);
    CurveFit fit = OPEN.tolerance(0.02).fit(section);

    assertMadeOf(fit, "2 lines and 1 arc", 0);
    assertEquals(180 + 10 * Math.PI, CurveIntegrals.length(fit.curve()), 0.01);
  }

  @Test
  void circlesAreCirclesHoweverTheyAreSampled() {
    PointSet uneven =
        Shapes.sample(0, 2.4, 20, t -> new Vector3(Math.cos(t * t), Math.sin(t * t), 0).times(50));
    PointSet pixels =
        Shapes.map(
            Drawings.polar(290, t -> 50), p -> new Vector3(Math.rint(p.x()), Math.rint(p.y()), 0));

    assertMadeOf(OPEN.tolerance(0.01).fit(uneven), "0 lines and 1 arc", 0);
    for (CurveFit fit :
        List.of(CLOSED.tolerance(0.01).fit(uneven), CLOSED.tolerance(1).fit(pixels))) {
      assertMadeOf(fit, "0 lines and 1 arc", 0);
      assertEquals(50, CurveIntegrals.length(fit.curve()) / (2 * Math.PI), 0.05);
    }
  }

  /** Tangent arcs of length L miss a curve by κ′L³/(72√3) at best, which gives the least count. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-3, 1e-4})
  void aSpiralNeedsHardlyMoreArcsThanTheTheory(double tolerance) {
    // The involute of the unit circle has the radius t and the speed t, so κ′ = 1/t³.
    PointSet involute =
        Shapes.sample(
            2,
            12,
            600,
            t -> new Vector3(Math.cos(t) + t * Math.sin(t), Math.sin(t) - t * Math.cos(t), 0));
    double least = 10 / Math.cbrt(72 * Math.sqrt(3) * tolerance);
    NurbsCurve curve = OPEN.tolerance(tolerance).fit(involute).curve();

    assertEquals(0, corners(curve));
    assertEquals(0, inflections(curve));
    assertTrue(spans(curve) <= 1.15 * least + 1, () -> spans(curve) + " for " + least);
  }

  @Test
  void aSparseAirfoilIsFollowedBetweenItsPoints() {
    NurbsCurve curve = OPEN.tolerance(1e-3).fit(Shapes.airfoil(35)).curve();

    assertEquals(1, corners(curve), "the trailing edge");
    assertTrue(distance(curve, Shapes.airfoil(801)) < 1.2e-3);
  }

  @Test
  void symmetricPointsGiveASymmetricCurve() {
    Transform turn = Transform.rotation(Vector3.ZERO, Vector3.Z, 0.4);
    Transform mirror = Transform.mirror(Vector3.ZERO, turn.apply(Vector3.Y));
    for (int count : new int[] {60, 61}) {
      PointSet egg =
          Shapes.map(
              Drawings.polar(count, t -> 9 + 2 * Math.cos(t) + Math.cos(2 * t)), turn::apply);
      PointSet bow = Shapes.sample(-2, 2, count, t -> turn.apply(new Vector3(Math.cosh(t), t, 0)));
      PointSet wave = Shapes.sample(-3, 3, count, t -> new Vector3(t, Math.sin(t), 0));

      assertSymmetric(CLOSED.tolerance(0.003).fit(egg), mirror::apply);
      assertSymmetric(OPEN.tolerance(0.003).fit(bow), mirror::apply);
      assertSymmetric(OPEN.tolerance(0.003).fit(wave), p -> p.times(-1));
    }
    PointSet ratchet = Drawings.polar(200, t -> 30 + 4 * Math.sin(5 * t) + Math.sin(10 * t));
    assertSymmetric(
        CLOSED.tolerance(0.02).fit(ratchet),
        Transform.rotation(Vector3.ZERO, Vector3.Z, 0.4 * Math.PI)::apply);
  }

  @Test
  void aLoopDependsNeitherOnItsStartNorOnItsDirection() {
    PointSet blob = Drawings.polar(90, t -> 30 + 4 * Math.sin(3 * t) + 3 * Math.cos(2 * t + 1));
    NurbsCurve curve = CLOSED.tolerance(0.02).fit(blob).curve();
    for (int way : new int[] {1, -1}) {
      PointSet other =
          PointSet.of(
              IntStream.range(0, 90)
                  .mapToObj(i -> blob.point(Math.floorMod(37 + way * i, 90)))
                  .toList());
      CurveFit fit = CLOSED.tolerance(0.02).fit(other);

      assertEquals(0, distance(curve, samples(fit.curve())), 1e-9);
      for (int i = 0; i < 90; i++) {
        assertEquals(0, fit.curve().pointAt(fit.parameters()[i]).distanceTo(other.point(i)), 0.021);
      }
    }
  }

  @Test
  void sidesThatAreCloserThanTheToleranceDoNotCross() {
    // One side has a shallow hump, which a single arc would cut through.
    PointSet sliver =
        Shapes.sample(
            -1,
            1,
            201,
            t -> {
              double x = 1 - Math.abs(t);
              double hump = x < 0.5 ? 0 : Math.pow(Math.sin(2 * Math.PI * x), 2);
              return new Vector3(
                  100 * x,
                  t < 0
                      ? 0.3 * hump + 0.08 * Math.sin(Math.PI * x)
                      : 0.3 * hump - 2 * Math.pow(Math.max(0, Math.sin(2 * Math.PI * x)), 2),
                  0);
            });
    PointSet found = samples(OPEN.tolerance(0.15).fit(sliver).curve());

    assertFalse(crossesItself(sliver));
    assertFalse(crossesItself(found));
  }

  @Test
  void aNearRepeatThatStepsBackMakesNeitherSpikeNorCurl() {
    PointSet arch = plane(0, 0, 10, 6, 20, 8, 19.998, 8.001, 30, 6, 40, 0);
    NurbsCurve curve = OPEN.tolerance(0.01).fit(arch).curve();

    assertEquals(0, inflections(curve));
    assertTrue(spans(curve) <= 3);
    assertTrue(
        distance(curve, Shapes.sample(0, 40, 50, x -> new Vector3(x, x * (40 - x) / 50, 0))) < 0.1);
  }

  @Test
  void theOptionsChooseTheCorners() {
    PointSet house = Drawings.dense(plane(0, 0, 40, 0, 40, 30, 20, 38, 0, 30), 2);
    CurveFitter fitter = CLOSED.tolerance(0.05);

    assertMadeOf(fitter.fit(house), "5 lines and 0 arcs", 5);
    assertMadeOf(fitter.set("corners", "off").fit(house), "5 lines and 5 arcs", 0);
    assertMadeOf(
        fitter.set("corners", "angle").set("corner-angle", "50").fit(house),
        "5 lines and 1 arc",
        4);
  }

  @Test
  void pointsInSpaceGetArcsInSpaceAndAWarning() {
    CurveFit fit = OPEN.tolerance(1e-3).fit(Shapes.helix(40));

    assertEquals(0, corners(fit.curve()));
    assertSays(fit.warnings(), "do not lie in one plane");
  }

  @Test
  void aToleranceBelowTheNoiseIsNamed() {
    PointSet scan = Shapes.noisy(Drawings.polar(150, t -> 20), 0.02, 1);

    assertSays(CLOSED.tolerance(0.01).fit(scan).warnings(), "follows noise");
  }

  @Test
  void aCurveIsRebuiltWithinTheToleranceBothWays() {
    NurbsCurve ellipse = Shapes.circle(1).transformed(Transform.scaling(50, 20, 1));
    NurbsCurve arcs = OPEN.degree(2).tolerance(0.05).rebuild(ellipse).curve();

    assertEquals(0, corners(arcs));
    assertTrue(distance(arcs, samples(ellipse)) <= 0.05);
    assertTrue(distance(ellipse, samples(arcs)) <= 0.05);
  }

  @Test
  void aToleranceIsNeeded() {
    assertMentions(
        assertThrows(OptionException.class, () -> OPEN.fit(Drawings.plate(3))),
        "needs a tolerance");
  }

  private static void assertMadeOf(CurveFit fit, String pieces, int corners) {
    assertSays(fit.notes(), "Made of " + pieces + ".");
    assertEquals(corners, corners(fit.curve()), "corners");
  }

  private static void assertSymmetric(CurveFit fit, UnaryOperator<Vector3> image) {
    assertEquals(0, corners(fit.curve()));
    assertEquals(0, distance(fit.curve(), Shapes.map(samples(fit.curve()), image)), 1e-9);
  }

  /** The number of kinks, after a check that each span has one curvature. */
  private static int corners(NurbsCurve curve) {
    double[] joints = curve.knots().breakpoints();
    double size = curve.controlBounds().diagonal();
    int count = 0;
    for (int k = 0; k < spans(curve); k++) {
      double middle = curve.curvatureAt((joints[k] + joints[k + 1]) / 2);
      double early = curve.curvatureAt(0.9 * joints[k] + 0.1 * joints[k + 1]);
      assertEquals(middle, early, 1e-7 * (middle + 1 / size));
      if (k > 0 || curve.isClosed(0)) {
        count += leg(curve, 2 * k - 1).angleTo(leg(curve, 2 * k)) > 1e-8 ? 1 : 0;
      }
    }
    return count;
  }

  private static long inflections(NurbsCurve curve) {
    double[] turns =
        IntStream.range(0, spans(curve))
            .mapToDouble(k -> leg(curve, 2 * k).cross(leg(curve, 2 * k + 1)).z())
            .filter(turn -> Math.abs(turn) > 1e-12)
            .toArray();
    return IntStream.range(1, turns.length).filter(k -> turns[k - 1] * turns[k] < 0).count();
  }

  private static Vector3 leg(NurbsCurve curve, int index) {
    int first = Math.floorMod(index, curve.controlPointCount() - 1);
    return curve.controlPoint(first + 1).minus(curve.controlPoint(first));
  }

  private static int spans(NurbsCurve curve) {
    return curve.controlPointCount() / 2;
  }

  private static PointSet samples(NurbsCurve curve) {
    return Shapes.sample(curve.start(), curve.end(), 400, curve::pointAt);
  }

  private static double distance(NurbsCurve curve, PointSet points) {
    CurveProjector projector = new CurveProjector(curve);
    return IntStream.range(0, points.size())
        .mapToDouble(i -> projector.closestTo(points.point(i)).distance())
        .max()
        .orElseThrow();
  }

  private static boolean crossesItself(PointSet line) {
    return IntStream.range(1, line.size())
        .anyMatch(
            i -> IntStream.range(1, i - 1).anyMatch(k -> parts(line, i, k) && parts(line, k, i)));
  }

  /** Whether the line of one side passes between the ends of another. */
  private static boolean parts(PointSet line, int side, int other) {
    Vector3 from = line.point(side - 1);
    Vector3 along = line.point(side).minus(from);
    return along.cross(line.point(other - 1).minus(from)).z()
            * along.cross(line.point(other).minus(from)).z()
        < -1e-18;
  }
}
