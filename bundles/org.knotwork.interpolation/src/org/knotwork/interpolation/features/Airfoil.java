package org.knotwork.interpolation.features;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;

/**
 * A slender outline with one blunt end and one thin end.
 *
 * <p>Seen from nearby, the sparsely sampled nose of a thin airfoil and a trailing edge with curved
 * sides look the same. The whole outline tells them apart: the trailing edge is the thinner end.
 */
final class Airfoil {
  /** The ends are compared this share of the chord away from them. */
  private static final double STATION = 0.15;

  private static final double THINNER = 0.75;

  /** The greatest width at the blunt end's station, over the chord. */
  private static final double SLENDER = 0.4;

  /** An open list is an outline if its ends are within this share of the chord. */
  private static final double GAP = 0.1;

  /** The nose reaches this share of the chord. */
  private static final double NOSE = 0.03;

  /** A trailing edge turns back by at least this much, at no more than three points. */
  private static final double REVERSAL = Math.toRadians(115);

  /** A trailing edge has a point that turns by this much. One that is rounded has none. */
  private static final double SHARP = Math.toRadians(62);

  private final Polygon outline;
  private final int nose;
  private final int tail;

  private Airfoil(Polygon outline, int nose, int tail) {
    this.outline = outline;
    this.nose = nose;
    this.tail = tail;
  }

  static Optional<Airfoil> of(Polygon outline) {
    int one = farthest(outline, outline.centroid());
    int other = farthest(outline, outline.point(one));
    one = farthest(outline, outline.point(other));
    double chord = outline.point(one).distanceTo(outline.point(other));
    if (outline.count() < 8
        || outline.point(0).distanceTo(outline.point(outline.edgeCount())) > GAP * chord) {
      return Optional.empty();
    }
    double atOne = width(outline, one, STATION * chord);
    double atOther = width(outline, other, STATION * chord);
    double blunt = Math.max(atOne, atOther);
    if (Math.min(atOne, atOther) > THINNER * blunt || blunt > SLENDER * chord) {
      return Optional.empty();
    }
    return Optional.of(
        atOne > atOther ? new Airfoil(outline, one, other) : new Airfoil(outline, other, one));
  }

  private static int farthest(Polygon outline, Vector3 from) {
    int farthest = 0;
    double most = 0;
    for (int i = 0; i < outline.count(); i++) {
      double distance = outline.point(i).distanceTo(from);
      if (distance > most) {
        most = distance;
        farthest = i;
      }
    }
    return farthest;
  }

  private static double width(Polygon outline, int end, double distance) {
    return station(outline, end, -1, distance).distanceTo(station(outline, end, 1, distance));
  }

  /** Where the outline first gets a distance away from one end; the other end is farther. */
  private static Vector3 station(Polygon outline, int end, int direction, double distance) {
    Vector3 tip = outline.point(end);
    int index = end;
    while (outline.point(index + direction).distanceTo(tip) < distance) {
      index += direction;
    }
    Vector3 near = outline.point(index);
    Vector3 far = outline.point(index + direction);
    return near.towards(
        far, (distance - near.distanceTo(tip)) / (far.distanceTo(tip) - near.distanceTo(tip)));
  }

  /** The corner of a sharp trailing edge, or the two of a blunt one. */
  BitSet trailingEdge(double angle) {
    double least = Math.min(angle, SHARP / 2);
    int first = tail;
    int last = tail;
    while (first > tail - 3 && outline.turn(first - 1) >= least) {
      first--;
    }
    while (last < tail + 3 && outline.turn(last + 1) >= least) {
      last++;
    }
    var turns = IntStream.rangeClosed(first, last).mapToDouble(outline::turn).summaryStatistics();
    BitSet corners = new BitSet();
    if (turns.getCount() <= 3 && turns.getSum() >= REVERSAL && turns.getMax() >= SHARP) {
      IntStream.rangeClosed(first, last)
          .filter(i -> outline.turn(i) >= angle)
          .forEach(i -> corners.set(outline.wrap(i)));
    }
    return corners;
  }

  /** Whether a point is on the nose, and the sides round off towards it. */
  boolean isOnRoundNose(int index) {
    double chord = outline.point(nose).distanceTo(outline.point(tail));
    return outline.point(index).distanceTo(outline.point(nose)) < NOSE * chord && isRound(chord);
  }

  /** Behind a round nose the width grows like a root, and behind a wedge in proportion. */
  private boolean isRound(double chord) {
    return width(outline, nose, STATION * chord / 4) > 0.36 * width(outline, nose, STATION * chord);
  }
}
