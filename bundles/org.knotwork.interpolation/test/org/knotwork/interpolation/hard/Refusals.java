package org.knotwork.interpolation.hard;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.knotwork.core.KnotworkException;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;

/**
 * Holds each refusal against its case: the cause that it names must be there, and its advice new.
 */
final class Refusals {
  private static final Map<String, Predicate<HardCase>> CAUSES = new LinkedHashMap<>();

  static {
    CAUSES.put(
        "at least two different points",
        c -> distinctPoints(c) < 2 || c.size() < 4 * c.points.bounds().resolution());
    CAUSES.put("at least three different points", c -> c.closed && distinctPoints(c) < 3);
    CAUSES.put(
        "the finest that these points allow",
        c -> c.tolerance.orElseThrow() < 2e-9 * c.size() + 16 * c.points.bounds().resolution());
    CAUSES.put(
        "A closed curve has no end",
        c -> c.closed && c.settings.asMap().containsKey("end-tangent"));
    CAUSES.put(
        "The given parameters must increase", c -> c.ordered && c.points.parameters().isPresent());
    CAUSES.put("needs degree 2|degree 1 cannot", c -> c.degree == 1);
    CAUSES.put("needs degree 3", c -> c.degree < 3);
    CAUSES.put("need an odd degree", c -> c.degree % 2 == 0);
    CAUSES.put(
        "determine at most",
        c -> c.controlPoints.orElseThrow() > distinctPoints(c) - 1 || !c.plain);
    CAUSES.put(
        "needs at least \\d+ control points",
        c -> c.controlPoints.orElseThrow() <= Math.max(2, c.degree));
    CAUSES.put("'arcs' needs a tolerance", c -> c.tolerance.isEmpty());
    CAUSES.put("No fair curve with", c -> c.controlPoints.isPresent());
    CAUSES.put("double back", c -> c.method.id().equals("hoffmann-kovacs"));
    CAUSES.put("has a pole", c -> c.method.id().equals("schneider") || c.points.hasWeights());
    CAUSES.put("Schoenberg-Whitney", c -> !c.knots.orElse("averaging").equals("averaging"));
    CAUSES.put(
        "Try the knot strategy 'balanced'", c -> !c.knots.orElse("balanced").equals("balanced"));
    CAUSES.put("constraints", c -> c.points.marked(PointMark.EXACT).length > 0 || c.isSteered());
    CAUSES.put("C1 knots", c -> "c1".equals(c.settings.asMap().get("continuity")));
    CAUSES.put("ill-conditioned", c -> !c.plain);
  }

  private Refusals() {}

  static void check(HardCase asked, KnotworkException refusal) {
    String message = refusal.getMessage();
    Promises.requireReadable(message);
    assertTrue(
        CAUSES.entrySet().stream()
            .anyMatch(
                cause ->
                    Pattern.compile(cause.getKey()).matcher(message).find()
                        && cause.getValue().test(asked)),
        () -> "Refused without cause: " + message);
  }

  private static long distinctPoints(HardCase asked) {
    PointSet points = asked.points;
    double gap = Math.max(1e-9 * asked.size(), 4 * asked.points.bounds().resolution());
    return IntStream.range(0, points.size())
        .filter(
            i ->
                IntStream.range(0, i)
                    .allMatch(k -> points.point(k).distanceTo(points.point(i)) > gap))
        .count();
  }
}
