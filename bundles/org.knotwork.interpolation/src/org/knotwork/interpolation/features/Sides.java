package org.knotwork.interpolation.features;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;

/**
 * A polygon without its collinear points, and what its angles and lengths say of its origin. People
 * draw with right angles and round angles; points taken from a curve have them only by chance.
 */
final class Sides {
  /** Angles within this of each other are equal. It allows for coordinates of four digits. */
  static final double SAME_ANGLE = Math.toRadians(0.25);

  /** Lengths within this share of each other are equal. */
  static final double SAME_LENGTH = 0.02;

  /** The share of the length that must be square. A regular octagon has half. */
  private static final double SQUARE_SHARE = 0.62;

  /** Set squares give multiples of this. */
  private static final double ROUND_ANGLE = Math.toRadians(15);

  private final Polygon given;
  private final int[] origins;
  private final Polygon polygon;

  Sides(Polygon given) {
    this.given = given;
    double straight = Math.cos(SAME_ANGLE);
    BitSet kept = new BitSet();
    for (int i = 0; i < given.count(); i++) {
      kept.set(i, !given.isInner(i) || given.turnsBy(i, straight));
    }
    if (kept.isEmpty()) {
      kept.set(0);
    }
    keepDenseCurves(kept);
    this.origins =
        IntStream.concat(kept.stream(), kept.stream().limit(given.closed() ? 1 : 0)).toArray();
    this.polygon = new Polygon(given.points().select(origins), given.closed());
  }

  /** The points of a dense curve hardly turn, yet they make no straight side. */
  private void keepDenseCurves(BitSet kept) {
    int end = given.closed() ? kept.nextSetBit(0) + given.count() : given.edgeCount();
    for (int from = kept.nextSetBit(0), to; from < end; from = to) {
      int next = kept.nextSetBit(from + 1);
      to = next < 0 ? end : next;
      if (to > from + 1 && !isStraight(from, to)) {
        IntStream.range(from, to).forEach(i -> kept.set(given.wrap(i)));
      }
    }
  }

  private boolean isStraight(int from, int to) {
    Vector3 start = given.point(from);
    Vector3 end = given.point(to);
    double allowed = SAME_ANGLE / 4 * start.distanceTo(end);
    return IntStream.range(from + 1, to)
        .allMatch(i -> given.point(i).distanceToSegment(start, end) < allowed);
  }

  Polygon polygon() {
    return polygon;
  }

  /** A vertex's index among the given points. */
  int origin(int vertex) {
    return origins[polygon.wrap(vertex)];
  }

  /** The number of given edges along a side. */
  int pieces(int side) {
    return Math.floorMod(origin(side + 1) - origin(side), given.count());
  }

  /** Whether points along a side show it to be straight. One at an inflection does not. */
  boolean isRuled(int side) {
    boolean inflection =
        !polygon.isInner(side) || !polygon.isInner(side + 1) || !polygon.turnAlike(side, side + 1);
    return pieces(side) > (inflection ? 2 : 1);
  }

  /** Whether most of some sides are parallel or square to one of them, and some are square. */
  boolean areSquare(BitSet sides) {
    double total = sides.stream().mapToDouble(polygon::length).sum();
    double longest = sides.stream().mapToDouble(polygon::length).max().orElse(0);
    // The longest side may be a slanted one, so the next longest are tried too.
    return sides.stream()
        .filter(side -> polygon.length(side) > longest / 2)
        .limit(16)
        .anyMatch(
            side -> {
              double square = lengthAt(Math.PI / 2, side, sides);
              return square > 0 && square + lengthAt(0, side, sides) >= SQUARE_SHARE * total;
            });
  }

  private double lengthAt(double angle, int base, BitSet sides) {
    Vector3 along = polygon.edge(base);
    return sides.stream()
        .filter(side -> isMultiple(polygon.edge(side).angleTo(along) - angle, Math.PI))
        .mapToDouble(polygon::length)
        .sum();
  }

  /** Whether there are several turns, all of them round, and not those of points on a circle. */
  boolean haveRoundAngles() {
    return vertices().count() >= 3
        && vertices().allMatch(i -> isMultiple(polygon.turn(i), ROUND_ANGLE))
        && !isSteady();
  }

  /** Whether the curvature is of one size throughout, as on a circle, helix or zigzag. */
  private boolean isSteady() {
    var curvatures =
        vertices()
            .mapToDouble(
                i ->
                    Math.sin(polygon.turn(i))
                        / polygon.point(i - 1).distanceTo(polygon.point(i + 1)))
            .summaryStatistics();
    return curvatures.getMin() >= (1 - SAME_LENGTH) * curvatures.getMax();
  }

  /** Whether the given edges are equally long, and go evenly round a circle or along a wave. */
  boolean areRegular() {
    var lengths =
        IntStream.range(0, given.edgeCount()).mapToDouble(given::length).summaryStatistics();
    long patterns =
        vertices()
            .filter(i -> polygon.isInner(i + 1))
            .mapToObj(i -> polygon.turnAlike(i, i + 1))
            .distinct()
            .count();
    return lengths.getMin() >= (1 - SAME_LENGTH) * lengths.getMax()
        && patterns <= 1
        && isSteady()
        && IntStream.range(0, polygon.edgeCount()).noneMatch(this::isRuled);
  }

  /** The vertices that have a side before and after. */
  IntStream vertices() {
    return IntStream.range(0, polygon.count()).filter(polygon::isInner);
  }

  static boolean isMultiple(double angle, double of) {
    return Math.abs(angle - of * Math.rint(angle / of)) <= SAME_ANGLE;
  }
}
