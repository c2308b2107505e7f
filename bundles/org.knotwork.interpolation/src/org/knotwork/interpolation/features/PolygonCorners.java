package org.knotwork.interpolation.features;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Finds the corners at the ends of straight sides that are given by their ends alone, where no
 * neighbouring points can show that the outline is calm.
 *
 * <p>Edges that turn gently or evenly are the chords of curves. Any other edge is a straight side
 * if the whole is plainly a drawing, if points lie along it, or if it is far longer than the chords
 * beside it. A corner is where sides and curves meet, by the angle between their tangents. Sharp
 * turns that remain may belong to a polygon or to a sparsely sampled curve, and raise a doubt.
 */
final class PolygonCorners {
  /** The most that a finely sampled curve turns at a point. */
  private static final double GENTLE = Math.toRadians(25);

  /** The most that an arc with equal chords turns at a point: three chords to a half circle. */
  private static final double COARSEST_ARC = Math.toRadians(61);

  /** A side is this many times as long as the chords beside it. Those differ by less. */
  private static final double LONG = 2.5;

  /** Ten or more points to a full turn are taken for a curve without a word. */
  private static final double DOUBTFUL = Math.toRadians(38);

  /** Below this many deviations of the noise, an edge's direction says nothing. */
  private static final double CLEAR_OF_NOISE = 40;

  private final Sides sides;
  private final Polygon polygon;
  private final double[] turns;
  private final double tolerance;
  private final double angle;
  private final BitSet chords = new BitSet();
  private final BitSet straight = new BitSet();
  private final BitSet corners = new BitSet();

  PolygonCorners(Polygon given, Noise noise, double tolerance, double angle) {
    this.sides = new Sides(given);
    this.polygon = sides.polygon();
    this.turns = IntStream.range(0, polygon.count()).mapToDouble(polygon::turn).toArray();
    this.tolerance = tolerance;
    // A drawn angle of just the limit must count, however it was rounded.
    this.angle = angle - Sides.SAME_ANGLE;
    sides
        .vertices()
        .filter(this::isWithinCurve)
        .forEach(
            i -> {
              chords.set(polygon.wrap(i - 1));
              chords.set(i);
            });
    BitSet others = new BitSet();
    others.set(0, polygon.edgeCount());
    others.andNot(chords);
    if (isDrawing(others)) {
      straight.or(others);
    } else {
      findLongSides(others);
    }
    double shortest = CLEAR_OF_NOISE * noise.deviation();
    sides
        .vertices()
        .filter(i -> isCorner(i) && Math.min(polygon.length(i - 1), polygon.length(i)) > shortest)
        .forEach(i -> corners.set(sides.origin(i)));
  }

  BitSet corners() {
    return corners;
  }

  /** A warning, if most vertices turn sharply and yet are not among the corners. */
  Optional<String> doubt(BitSet found) {
    long sharp =
        sides
            .vertices()
            .filter(i -> turn(i) >= Math.max(angle, DOUBTFUL) && !found.get(sides.origin(i)))
            // A curve through a vertex leaves its edges by about an eighth of turn times length.
            .filter(
                i -> turn(i) * Math.max(polygon.length(i - 1), polygon.length(i)) > 8 * tolerance)
            .count();
    long open = sides.vertices().filter(i -> !found.get(sides.origin(i))).count();
    return sharp >= 2 && 2 * sharp > open
        ? Optional.of(
            "The points turn sharply at "
                + sharp
                + " places, which were taken for a smooth curve. If they are the vertices of a polygon, use --set corners=angle.")
        : Optional.empty();
  }

  private boolean isWithinCurve(int vertex) {
    if (isGentle(vertex)) {
      return isGentle(vertex - 1) || isGentle(vertex + 1) || isTangentArc(vertex);
    }
    return isEven(vertex)
        && (isTangentArc(vertex) || continuesArc(vertex, -1) || continuesArc(vertex, 1));
  }

  private boolean isGentle(int vertex) {
    return polygon.isInner(vertex) && turn(vertex) < GENTLE && hasChordsWithin(vertex, LONG);
  }

  private boolean isEven(int vertex) {
    return polygon.isInner(vertex)
        && turn(vertex) < COARSEST_ARC
        && hasChordsWithin(vertex, 1 + Sides.SAME_LENGTH);
  }

  private boolean hasChordsWithin(int vertex, double ratio) {
    double before = spacing(vertex - 1);
    double after = spacing(vertex);
    return before < ratio * after && after < ratio * before;
  }

  private boolean continuesArc(int vertex, int direction) {
    return isEven(vertex + direction) && turnsShare(vertex + direction, vertex, 1);
  }

  /** Two chords of a fillet: where an arc meets its tangent, the polygon turns half as much. */
  private boolean isTangentArc(int vertex) {
    return isEven(vertex)
        && turnsShare(vertex - 1, vertex, 0.5)
        && turnsShare(vertex + 1, vertex, 0.5);
  }

  private boolean turnsShare(int vertex, int other, double share) {
    return polygon.isInner(vertex)
        && Math.abs(turn(vertex) - share * turn(other)) < 2 * Sides.SAME_ANGLE
        && polygon.turnAlike(vertex, other);
  }

  private boolean isDrawing(BitSet others) {
    double length = others.stream().mapToDouble(polygon::length).sum();
    // A few edges among many chords are square by chance.
    if (3 * length < polygon.points().polygonLength()) {
      return false;
    }
    // Four points on a circle, or a wave by its crests, are a common way to ask for an exact curve.
    if (tolerance == 0 && sides.areRegular()) {
      return false;
    }
    return sides.areSquare(others)
        || (chords.isEmpty()
            && (sides.haveRoundAngles()
                || (others.stream().anyMatch(sides::isRuled)
                    && sides.vertices().allMatch(i -> turn(i) >= angle))));
  }

  /** Measures the edges between two curves against the chords with which those end. */
  private void findLongSides(BitSet others) {
    others.stream().filter(sides::isRuled).forEach(straight::set);
    for (int chord : chords.stream().filter(i -> !isChord(i - 1) || !isChord(i + 1)).toArray()) {
      for (int direction = -1; direction <= 1; direction += 2) {
        for (int edge = chord + direction;
            polygon.hasEdge(edge) && !isChord(edge) && spacing(edge) >= LONG * spacing(chord);
            edge += direction) {
          straight.set(polygon.wrap(edge));
        }
      }
    }
  }

  private boolean isCorner(int vertex) {
    boolean before = straight.get(polygon.wrap(vertex - 1));
    boolean after = straight.get(vertex);
    if (before == after) {
      return before && turn(vertex) >= angle;
    }
    int chord = before ? vertex : vertex - 1;
    int next = before ? vertex + 1 : vertex - 1;
    if (!isChord(chord) || !polygon.isInner(next)) {
      return false;
    }
    // The curve's tangent leaves its last chord by that chord's share of the next turn.
    double lean =
        turn(next) * polygon.length(chord) / (polygon.length(next - 1) + polygon.length(next));
    return turn(vertex) + (polygon.turnAlike(vertex, next) ? -lean : lean) >= angle
        && turn(vertex) > turn(next) + 2 * Sides.SAME_ANGLE;
  }

  private boolean isChord(int edge) {
    return polygon.hasEdge(edge) && chords.get(polygon.wrap(edge));
  }

  /** The mean distance between the given points along a side. */
  private double spacing(int side) {
    return polygon.length(side) / Math.max(1, sides.pieces(side));
  }

  private double turn(int vertex) {
    return turns[polygon.wrap(vertex)];
  }
}
