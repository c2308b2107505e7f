package org.knotwork.interpolation.arcs;

import java.util.BitSet;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.compact.CompactFit.CornerRule;
import org.knotwork.interpolation.features.CornerFinder;
import org.knotwork.interpolation.features.FoundCorners;
import org.knotwork.interpolation.features.Noise;
import org.knotwork.interpolation.spi.CurveProblem;

/** Decides where a chain of arcs has corners, by the options that {@link CompactFit} has too. */
final class CornerChoice {
  /** No arc can follow a turn whose cosine is below this, so it is always a corner. */
  private static final double REVERSAL = Math.cos(Math.toRadians(179.9));

  private CornerChoice() {}

  /**
   * The polygon with its corners.
   *
   * @param marked the ends, and the corners that the user has marked
   */
  static Polygon of(
      CurveProblem problem, Outline outline, BitSet marked, Noise noise, double tolerance) {
    PointSet points = outline.asSet();
    double angle = Math.toRadians(problem.settings().get(CompactFit.CORNER_ANGLE));
    CornerRule rule = problem.settings().get(CompactFit.CORNERS);
    BitSet corners =
        switch (rule) {
          case AUTO -> {
            FoundCorners found = FoundCorners.of(points, problem.closed(), noise, tolerance, angle);
            found.doubt().ifPresent(problem::warn);
            yield found.indices();
          }
          case ANGLE -> new CornerFinder(points, problem.closed(), noise, 0).everyTurn(angle);
          case OFF -> new BitSet();
        };
    corners.or(marked);
    Polygon polygon =
        new Polygon(outline.points(), problem.closed(), corners, tolerance, noise.deviation());
    BitSet more = reversals(polygon, noise);
    if (rule == CornerRule.AUTO && noise.deviation() == 0) {
      more.or(kinks(polygon, angle));
    }
    more.or(corners);
    return polygon.with(polygon.points(), more);
  }

  /** Whether a corner lies among clean points that are well apart, and so was put exactly there. */
  static boolean isDrawn(Polygon polygon, int corner) {
    return polygon.deviation() == 0 && shorterSide(polygon, corner) > 2 * polygon.tolerance();
  }

  private static BitSet reversals(Polygon polygon, Noise noise) {
    BitSet found = new BitSet();
    for (int i = 0; i < polygon.size(); i++) {
      Vector3 in = polygon.direction(i - 1, i);
      found.set(
          i,
          !polygon.isSharp(i)
              && in.dot(polygon.direction(i, i + 1)) < REVERSAL
              && shorterSide(polygon, i) > 2 * noise.peak());
    }
    return found;
  }

  /** Where sides that are surely lines or arcs meet at an angle. */
  private static BitSet kinks(Polygon polygon, double angle) {
    SideTangents sides = polygon.tangents();
    BitSet found = new BitSet();
    for (int i = 0; i < polygon.size(); i++) {
      found.set(
          i,
          !polygon.isSharp(i)
              && sides.isKnown(i - 1)
              && sides.isKnown(i)
              && isDrawn(polygon, i)
              && sides.arriving(i - 1).angleTo(sides.leaving(i)) >= angle);
    }
    return found;
  }

  private static double shorterSide(Polygon polygon, int point) {
    return Math.min(polygon.length(point - 1), polygon.length(point));
  }
}
