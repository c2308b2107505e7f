package org.knotwork.interpolation.hard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Bounds;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveIntegrals;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.CurveSummary;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.internal.DataFrame;
import org.knotwork.interpolation.rational.RationalInterpolation;
import org.knotwork.interpolation.shape.Polygon;
import org.knotwork.interpolation.shape.StraightRuns;
import org.knotwork.interpolation.spi.FitInput;

/** What the manual promises of a fit. Distances are measured on a {@link ReferenceCurve}. */
final class Promises {
  private final HardCase asked;
  private final CurveFit fit;
  private final NurbsCurve curve;
  private final ReferenceCurve reference;
  private final PointSet points;
  private final double[] parameters;
  private final double rounding;
  private final String said;

  private Promises(HardCase asked, CurveFit fit) {
    this.asked = asked;
    this.fit = fit;
    this.curve = fit.curve();
    this.reference = new ReferenceCurve(curve);
    this.points = fit.points();
    this.parameters = fit.parameters();
    this.rounding = Math.max(4e-9 * asked.size(), 8 * points.bounds().resolution());
    this.said = fit.warnings() + " " + fit.notes();
  }

  static void check(HardCase asked, CurveFit fit) {
    Promises promises = new Promises(asked, fit);
    promises.noPointIsLost();
    promises.distancesAreKeptAndToldTruly();
    promises.endsAreMet();
    promises.theSeamIsSmooth();
    promises.flatPointsGiveAFlatCurve();
    promises.degreeAndCountAreAsAsked();
    promises.weightsAreWithinBounds();
    promises.tangentsAreMet();
    promises.aWildCurveComesWithAWarning();
    promises.anUnfairCurveComesWithAWarning();
    promises.theReportIsReadable();
  }

  static void requireReadable(String text) {
    assertFalse(text.matches("(?s).*(NaN|Infinity|Exception|null).*"), () -> "Unreadable: " + text);
  }

  private void noPointIsLost() {
    for (int i = 0; i < asked.points.size(); i++) {
      Vector3 given = asked.points.point(i);
      assertTrue(
          IntStream.range(0, points.size())
              .anyMatch(k -> points.point(k).distanceTo(given) <= rounding),
          "A point is lost");
    }
  }

  private void distancesAreKeptAndToldTruly() {
    CurveProjector projector = new CurveProjector(curve);
    double farthest = 0;
    for (int i = 0; i < points.size(); i++) {
      Vector3 point = points.point(i);
      double distance = reference.distance(point, parameters[i]);
      if (Arrays.binarySearch(fit.leftOut(), i) >= 0) {
        continue;
      }
      if (asked.isExact()) {
        atMost(distance, 100 * rounding, "The miss at a point's parameter");
      }
      if (distance > rounding || !asked.isExact()) {
        // Whoever finds the foot, the distance to it bounds the true one.
        distance =
            Math.min(distance, reference.distance(point, projector.closestTo(point).parameter()));
      }
      if (asked.isExact() || points.has(PointMark.EXACT, i)) {
        atMost(distance, rounding, "The miss at a point that must be met");
      }
      farthest = Math.max(farthest, distance);
    }
    if (asked.tolerance.isPresent()) {
      atMost(farthest, asked.tolerance.getAsDouble(), "The distance");
    }
    atMost(
        Math.abs(farthest - fit.deviation().max()),
        rounding + 1e-3 * farthest,
        "The error of the reported distance");
  }

  private void endsAreMet() {
    Vector3 first = points.point(0);
    if (asked.closed) {
      atMost(
          reference.offset(first, curve.start()).distanceTo(reference.offset(first, curve.end())),
          rounding,
          "The gap at the seam");
    } else if (!isSet("fixed-ends", "off")) {
      atMost(reference.distance(first, curve.start()), rounding, "The miss at the start");
      atMost(
          reference.distance(points.point(points.size() - 1), curve.end()),
          rounding,
          "The miss at the end");
    }
  }

  private void theSeamIsSmooth() {
    boolean cornered =
        said.matches(".*(corner|swings).*") || asked.toString().matches("(?i).*corner.*");
    if (asked.closed && !cornered && curve.degree() > 1) {
      NurbsCurve clamped = curve.clamped();
      int last = clamped.controlPointCount() - 1;
      Vector3 leaving = clamped.controlPoint(1).minus(clamped.controlPoint(0));
      Vector3 arriving = clamped.controlPoint(last).minus(clamped.controlPoint(last - 1));
      double shorter = Math.min(leaving.length(), arriving.length());
      if (shorter > 1e3 * rounding) {
        atMost(leaving.angleTo(arriving), 1e-6 + rounding / shorter, "The kink at the seam");
      }
    }
  }

  private void flatPointsGiveAFlatCurve() {
    Bounds box = asked.points.bounds();
    if (box.min().z() == box.max().z() && !asked.isSteered() && !points.hasTangents()) {
      double lift =
          curve.controlPoints().stream()
              .mapToDouble(point -> Math.abs(point.z() - box.min().z()))
              .max()
              .orElseThrow();
      atMost(
          lift,
          rounding + 1e-12 * curve.controlBounds().diagonal(),
          "The distance from the points' plane");
    }
  }

  private void degreeAndCountAreAsAsked() {
    assertTrue(
        curve.degree() == asked.degree
            || (curve.degree() < asked.degree && said.contains("degree")),
        "The degree changed without a word");
    if (asked.controlPoints.isPresent() && !asked.closed && !said.contains("control points")) {
      assertEquals(
          asked.controlPoints.getAsInt(),
          curve.controlPointCount(),
          "The number of control points");
    }
    if (is("rational") && !asked.closed && !said.matches(".*(more control points|corner).*")) {
      atMost(curve.controlPointCount(), points.size(), "The number of control points");
    }
  }

  private void weightsAreWithinBounds() {
    double bound =
        switch (asked.method.id()) {
          case "rational" -> 1 / asked.settings.get(RationalInterpolation.EPSILON);
          case "compact" -> isSet("weights", "off") ? 1 : asked.settings.get(CompactFit.MAX_WEIGHT);
          case "fair", "global", "least-squares", "local-cubic", "local-quadratic" -> 1;
          default -> Double.MAX_VALUE;
        };
    for (double weight : curve.weights()) {
      atMost(Math.max(weight, 1 / weight) * (1 - 1e-6), bound, "A weight or its inverse");
    }
  }

  /** A direction is judged only over a leg that is long enough to have one. */
  private void tangentsAreMet() {
    boolean all = asked.isExact() && asked.method.accepts().contains(FitInput.TANGENTS);

    for (int i = 0;
        all && !asked.isSteered() && !said.contains("corner") && i < points.size() - 1;
        i++) {
      if (points.tangent(i).isPresent()) {
        Vector3 velocity = curve.derivativesAt(parameters[i], 1).get(1);
        double width = curve.knots().get(curve.knots().span(parameters[i]) + 1) - parameters[i];
        if (velocity.length() * width > 1e5 * rounding) {
          atMost(velocity.angleTo(points.tangent(i).orElseThrow()), 1e-3, "The angle to a tangent");
        }
      }
    }
  }

  private void aWildCurveComesWithAWarning() {
    Vector3 middle = points.bounds().center();
    double reach =
        reference.polyline(middle).stream().mapToDouble(Vector3::length).max().orElseThrow();
    if (!said.matches(".*(swings|not fair|being fair).*")) {
      atMost(reach, 3 * asked.size(), "The reach of a curve with no warning");
    }
  }

  private void anUnfairCurveComesWithAWarning() {
    if ((is("rational") || is("compact"))
        && !said.matches(".*(not fair|being fair|conic|corner|more control points).*")
        && fit.leftOut().length == 0
        && !hasStraightRuns()) {
      NurbsCurve plain =
          CurveFitter.using(new GlobalInterpolation())
              .closed(asked.closed)
              .fit(PointSet.ofCoordinates(points.coordinates()))
              .curve();
      List<Vector3> line = reference.polyline(points.point(0));
      // A polyline is shorter than its curve, so it cannot accuse a fair one.
      atMost(
          PointSet.of(line).polygonLength(),
          1.01 * CurveIntegrals.length(plain) + points.size() * rounding,
          "The length of a curve that is called fair");
    }
  }

  /** The plain cubic rounds them off, and is no measure of a curve that keeps them. */
  private boolean hasStraightRuns() {
    DataFrame frame = new DataFrame(points);
    Polygon polygon = new Polygon(frame.toLocal(points), asked.closed);
    return !new StraightRuns(polygon).intervals().isEmpty()
        || !new StraightRuns(polygon, asked.tolerance.orElse(0) / frame.size() / 4)
            .intervals()
            .isEmpty();
  }

  private void theReportIsReadable() {
    requireReadable(
        said + fit.deviation() + CurveSummary.of(curve) + fit.ordinary().map(CurveSummary::of));
  }

  private boolean is(String method) {
    return asked.method.id().equals(method);
  }

  private boolean isSet(String option, String value) {
    return value.equals(asked.settings.asMap().get(option));
  }

  private static void atMost(double value, double limit, String what) {
    assertTrue(value <= limit, () -> what + " is " + value + ", above " + limit);
  }
}
