package org.knotwork.interpolation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.fair.FairFit;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.testing.Judges;
import org.knotwork.testing.Shapes;
import org.knotwork.testing.SharedData;

/**
 * What the default fit, a fit to a tolerance and a fair curve all keep of the shape of their
 * points.
 */
class KeptShapeTest {
  private static final Transform IN_X_AXIS = Transform.mirror(Vector3.ZERO, Vector3.Y);

  /** A way to fit, whose tolerance is a share of a size. */
  enum Way {
    RATIONAL,
    COMPACT,
    FAIR,
    FAIR_WITHIN_TOLERANCE;

    CurveFitter fitter(double tolerance) {
      return switch (this) {
        case RATIONAL -> CurveFitter.using(new RationalInterpolation());
        case COMPACT -> CurveFitter.using(new CompactFit()).tolerance(tolerance);
        case FAIR -> CurveFitter.using(new FairFit());
        case FAIR_WITHIN_TOLERANCE -> CurveFitter.using(new FairFit()).tolerance(tolerance);
      };
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsASymmetricAirfoilSymmetricConvexAndFreeOfHooks(Way way) {
    // With an even count, the mirror passes between two points.
    for (int count : new int[] {25, 34}) {
      PointSet points =
          ShapeMeasures.rounded(Shapes.sample(0, 1, count, t -> ShapeMeasures.naca(0, 0.15, t)), 5);
      NurbsCurve curve = way.fitter(1e-4).fit(points).curve();
      assertEquals(0, ShapeMeasures.asymmetry(curve, IN_X_AXIS), 1e-8);
      assertEquals(0, ShapeMeasures.inflections(curve, 0.1));
      assertEquals(0, ShapeMeasures.curvatures(curve)[0], 8);
      assertTrue(ShapeMeasures.speedRatio(curve) < 50);
      assertTrue(ShapeMeasures.farthest(curve.controlPoints(), curve) < 0.4);
      assertEquals(
          curve.controlPointCount() - curve.degree(), curve.knots().segmentCount(), "Simple knots");
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsAMirrorInAnyPlaneThoughThePointsAreRounded(Way way) {
    Transform turn = Transform.rotation(new Vector3(1, 2, 3), Vector3.Z, 0.7);
    PointSet points =
        ShapeMeasures.rounded(
            Shapes.sample(0, 1, 31, t -> turn.apply(ShapeMeasures.naca(0, 0.2, t))), 7);
    NurbsCurve curve = way.fitter(1e-4).fit(points).curve();
    assertEquals(
        0, ShapeMeasures.asymmetry(curve, turn.inverse().then(IN_X_AXIS).then(turn)), 1e-6);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsTheSymmetriesOfCurvesInSpaceAndOfAnS(Way way) {
    PointSet saddle =
        Shapes.sample(-2, 2, 21, t -> new Vector3(Math.cos(t), Math.sin(t), 0.3 * Math.cos(2 * t)));
    assertEquals(0, ShapeMeasures.asymmetry(way.fitter(1e-3).fit(saddle).curve(), IN_X_AXIS), 1e-8);
    PointSet helix = Shapes.sample(-5, 5, 22, t -> new Vector3(Math.cos(t), Math.sin(t), 0.2 * t));
    assertEquals(
        0,
        ShapeMeasures.asymmetry(
            way.fitter(1e-3).fit(helix).curve(),
            Transform.rotation(Vector3.ZERO, Vector3.X, Math.PI)),
        1e-8);
    PointSet wave = Shapes.sample(-3, 3, 17, t -> new Vector3(t, Math.tanh(t), 0));
    assertEquals(
        0,
        ShapeMeasures.asymmetry(way.fitter(1e-3).fit(wave).curve(), Transform.scaling(-1)),
        1e-8);
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsEveryMirrorOfALoopWhereverItStarts(Way way) {
    PointSet points =
        Shapes.sample(
            7,
            42,
            36,
            k -> {
              double angle = k * Math.PI / 18;
              return new Vector3(Math.cos(angle), Math.sin(angle), 0)
                  .times(3 + 0.5 * Math.cos(3 * angle));
            });
    NurbsCurve curve = way.fitter(5e-3).closed(true).fit(points).curve();
    assertEquals(0, ShapeMeasures.asymmetry(curve, IN_X_AXIS), 1e-7);
    assertEquals(
        0,
        ShapeMeasures.asymmetry(
            curve, Transform.rotation(Vector3.ZERO, Vector3.Z, 2 * Math.PI / 3)),
        1e-7);
    assertTrue(curve.isPeriodic());
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsATrailingEdgeInTheMiddleOfAFileAndMirrorsItsSides(Way way) {
    PointSet points =
        Shapes.sample(0.5, 1.5, 41, t -> ShapeMeasures.naca(0, 0.12, t > 1 ? t - 1 : t));
    CurveFit fit = way.fitter(1e-4).fit(points);
    assertTrue(fit.notes().contains("Kept 1 corner sharp, at point 21."), fit.notes()::toString);
    assertEquals(0, ShapeMeasures.asymmetry(fit.curve(), IN_X_AXIS), 1e-8);
    assertEquals(0, ShapeMeasures.inflections(fit.curve(), 0.1));
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsTheSidesOfAPlateStraight(Way way) {
    Transform turn = Transform.rotation(Vector3.ZERO, Vector3.Z, 0.4);
    for (PointSet points :
        List.of(
            Shapes.map(ShapeMeasures.plate(6), turn::apply),
            ShapeMeasures.rounded(Shapes.map(ShapeMeasures.plate(9), turn::apply), 4))) {
      CurveFit fit = way.fitter(0.05).closed(true).fit(points);
      assertEquals(0, ShapeMeasures.offThePlate(fit.curve().transformed(turn.inverse())), 0.05);
      assertEquals(List.of(), fit.warnings());
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsAFlatBottomAndAFlatSide(Way way) {
    List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO, new Vector3(3000, 0, 0)));
    for (double angle : Shapes.range(0, Math.PI / 2, 5)) {
      points.add(new Vector3(7000 + 1500 * Math.sin(angle), 1500 - 1500 * Math.cos(angle), 0));
    }
    points.addAll(List.of(new Vector3(8500, 5000, 0), new Vector3(8500, 9000, 0)));
    for (Vector3 point : ShapeMeasures.trace(way.fitter(2).fit(PointSet.of(points)).curve())) {
      assertTrue(point.x() > 7000 || Math.abs(point.y()) <= 2, point::toString);
      assertTrue(point.y() < 1500 || Math.abs(point.x() - 8500) <= 2, point::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsTheSidesOfACuspApart(Way way) {
    // The thickness falls to zero with the square of the distance from the edge.
    PointSet points =
        ShapeMeasures.rounded(
            Shapes.sample(
                0,
                1,
                45,
                t -> {
                  double root = Math.cos(Math.PI * t);
                  double x = root * root;
                  return new Vector3(x, 0.2 * x * (1 - x) + 0.2 * root * (1 - x) * (1.003 - x), 0);
                }),
            6);
    NurbsCurve curve = way.fitter(3e-4).fit(points).curve();
    List<Vector3> trace = ShapeMeasures.trace(curve);
    NurbsCurve lower =
        curve.between(new CurveProjector(curve).closestTo(Vector3.ZERO).parameter(), curve.end());
    CurveProjector onLower = new CurveProjector(lower);
    for (Vector3 upper : trace.stream().takeWhile(point -> point.x() > 0.7).toList()) {
      assertTrue(upper.y() > onLower.closestTo(upper).point().y() - 1e-6, upper::toString);
    }
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsSidesThatRoundingHasJoinedFromCrossing(Way way) {
    PointSet points =
        ShapeMeasures.rounded(
            Shapes.sample(
                0,
                1,
                81,
                t -> {
                  double root = Math.cos(Math.PI * t);
                  return new Vector3(
                      root * root, 0.2 * root * (1 - root * root) * (1.1 - root * root), 0);
                }),
            4);
    assertEquals(0, points.point(1).distanceTo(points.point(79)));
    ShapeMeasures.trace(way.fitter(1e-4).fit(points).curve()).stream()
        .takeWhile(point -> point.x() > 0.5)
        .forEach(point -> assertTrue(point.y() > -5e-7, point::toString));
  }

  @ParameterizedTest
  @EnumSource(Way.class)
  void keepsABluntNoseOfTwoPointsSymmetric(Way way) {
    List<Vector3> points = new ArrayList<>();
    for (double x :
        new double[] {1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.075, 0.05, 0.025}) {
      Vector3 upper = ShapeMeasures.naca(0, 0.12, Math.acos(Math.sqrt(x)) / Math.PI);
      points.addAll(points.size() / 2, List.of(upper, IN_X_AXIS.apply(upper)));
    }
    assertEquals(
        0,
        ShapeMeasures.asymmetry(
            way.fitter(1e-4).fit(ShapeMeasures.rounded(PointSet.of(points), 5)).curve(), IN_X_AXIS),
        1e-8);
  }

  @ParameterizedTest
  @EnumSource(names = {"RATIONAL", "COMPACT", "FAIR"})
  void isNearerToTheTrueShapeThanThePlainCubic(Way way) {
    List<DoubleFunction<Vector3>> shapes =
        List.of(
            t -> ShapeMeasures.naca(0.03, 0.1, t),
            t -> new Vector3(Math.cos(9 * t), Math.sin(9 * t), 0).times(Math.exp(t) / 4),
            t -> new Vector3(t, Math.cosh(3 * t - 1) / 4, 0),
            t -> new Vector3(Math.cos(14 * t), Math.sin(14 * t), 3 * t).times(0.3));
    for (DoubleFunction<Vector3> shape : shapes) {
      PointSet points = Shapes.sample(0, 1, 29, shape);
      PointSet truth = Shapes.sample(0, 1, 600, shape);
      double plain =
          ShapeMeasures.farthest(
              truth, CurveFitter.using(new GlobalInterpolation()).fit(points).curve());
      double ours = ShapeMeasures.farthest(truth, way.fitter(1e-6).fit(points).curve());
      assertTrue(ours < Math.max(1.25e-6, plain), ours + " against " + plain);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "goe775, 0",
    "goe459, 0",
    "goe421, 1",
    "naca0010, 0",
    "e387, 2",
    "n63210, 6",
    "as6091, 3",
    "sokolov, 1",
    "n9, 6"
  })
  void addsNoFeatureToRealAirfoils(String name, int inflections) throws IOException {
    double[][] rows =
        Judges.numbers(
            Files.readString(SharedData.file("faults/curves/" + name + ".dat")).split("\n", 2)[1]);
    for (Way way : List.of(Way.RATIONAL, Way.COMPACT, Way.FAIR)) {
      CurveFit fit = way.fitter(1e-4).fit(PointSet.of(rows));
      assertTrue(ShapeMeasures.inflections(fit.curve(), 0.1) <= inflections, way::toString);
      assertTrue(ShapeMeasures.speedRatio(fit.curve()) < 50, way::toString);
      assertTrue(
          ShapeMeasures.farthest(fit.curve().controlPoints(), fit.curve()) < 0.4, way::toString);
      assertEquals(0, fit.shape().crossings());
    }
  }

  @Test
  void makesLinesOfATracedPolygonWhoseCornerPixelsAreOff() {
    List<Vector3> pixels = new ArrayList<>();
    for (int side = 0; side < 3; side++) {
      Vector3 from =
          new Vector3(Math.cos(0.3 + 2.0944 * side), Math.sin(0.3 + 2.0944 * side), 0).times(90);
      Vector3 to =
          new Vector3(Math.cos(2.3944 + 2.0944 * side), Math.sin(2.3944 + 2.0944 * side), 0)
              .times(90);
      int steps =
          (int) Math.ceil(Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y())));
      IntStream.range(0, steps).forEach(k -> pixels.add(from.towards(to, (double) k / steps)));
    }
    NurbsCurve curve =
        Way.COMPACT
            .fitter(0.7)
            .closed(true)
            .fit(ShapeMeasures.rounded(PointSet.of(pixels), 0))
            .curve();
    assertEquals(1, curve.degree());
    assertEquals(4, curve.controlPointCount());
  }
}
