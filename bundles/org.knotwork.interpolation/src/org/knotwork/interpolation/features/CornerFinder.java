package org.knotwork.interpolation.features;

import java.util.BitSet;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;

/**
 * Finds the points at which the data turns all at once.
 *
 * <p>Turns are measured over arms long enough to rise above the noise and the tolerance. A sharp
 * turn is a corner only if the points beside it turn far less, and do not turn more and more as
 * they near it: that is how a sparsely sampled nose looks.
 */
public final class CornerFinder {
  private static final double ARM_IN_DEVIATIONS = 40;
  private static final double ARM_IN_TOLERANCES = 2;

  /** A corner turns this many times as much as its neighbours; less if they turn steadily. */
  private static final double CONTRAST = 10;

  private static final double CONTRAST_TO_AN_ARC = 3;
  private static final int SURROUNDINGS = 8;
  private static final double FAINT = 40;
  private static final int NONE = Integer.MIN_VALUE;

  private final PointSet points;
  private final boolean closed;
  private final int count;
  private final double deviation;
  private final double arm;
  // How many places behind and ahead of each point its arms end; 0 where the points run out.
  private final int[] behind;
  private final int[] ahead;

  /** A finder for points whose last, in a loop, repeats the first. */
  public CornerFinder(PointSet points, boolean closed, Noise noise, double tolerance) {
    this.points = points;
    this.closed = closed;
    this.count = points.size() - (closed ? 1 : 0);
    this.deviation = noise.deviation();
    double size = points.bounds().diagonal();
    this.arm =
        Math.max(
            ARM_IN_DEVIATIONS * deviation, Math.min(ARM_IN_TOLERANCES * tolerance, size / 100));
    this.behind = arm > size / 8 ? new int[count] : reaches(-1);
    this.ahead = arm > size / 8 ? new int[count] : reaches(1);
  }

  /** The corners that turn by at least an angle in radians. */
  public BitSet find(double angle) {
    BitSet corners = new BitSet();
    double leastCosine = Math.cos(angle / 2);
    for (int i = 0; i < count; i++) {
      if (!mayTurn(i, leastCosine)) {
        continue;
      }
      double turn = turn(i);
      if (turn >= angle && isSharpest(i) && isCorner(i, i, turn)) {
        corners.set(i);
      } else if (turn > 0 && step(i, 1) == i + 1 && isSharedCorner(i, angle)) {
        corners.set(i, corners.get(i) || turn >= angle / 2);
        corners.set(wrap(i + 1), corners.get(wrap(i + 1)) || turn(i + 1) >= angle / 2);
      }
    }
    return corners;
  }

  /** Every point at which the polygon itself turns by at least an angle in radians. */
  public BitSet everyTurn(double angle) {
    BitSet corners = new BitSet();
    for (int i = closed ? 0 : 1; i < points.size() - 1; i++) {
      corners.set(i, point(i).minus(point(i - 1)).angleTo(point(i + 1).minus(point(i))) >= angle);
    }
    return corners;
  }

  /** Points that cut across a corner, or go round a blunt end, share its turn between two. */
  private boolean isSharedCorner(int first, double angle) {
    double both = turn(first) + turn(first + 1);
    return both >= angle
        && turn(first - 1) + turn(first + 2) < both / CONTRAST
        && isCorner(first, first + 1, both);
  }

  /** A quick test that spares most points the arc tangent. */
  private boolean mayTurn(int index, double cosine) {
    int before = step(index, -1);
    int after = step(index, 1);
    if (before == NONE || after == NONE || after == index + 1) {
      return after == index + 1;
    }
    Vector3 in = point(index).minus(point(before));
    Vector3 out = point(after).minus(point(index));
    return in.dot(out) <= cosine * in.length() * out.length();
  }

  private boolean isSharpest(int index) {
    double turn = turn(index);
    for (int k = 1; k < Math.max(behind[index], ahead[index]); k++) {
      if ((k < behind[index] && turn(index - k) >= turn)
          || (k < ahead[index] && turn(index + k) > turn)) {
        return false;
      }
    }
    return true;
  }

  private boolean isCorner(int first, int last, double turn) {
    int before = step(first, -1);
    int after = step(last, 1);
    if (before == NONE || after == NONE) {
      return false;
    }
    boolean seenBefore = step(before, -1) != NONE;
    boolean seenAfter = step(after, 1) != NONE;
    if (!seenBefore || !seenAfter) {
      // Next to an end only a straight run on the other side is evidence enough.
      return first == last
          && (seenBefore || seenAfter)
          && turn(before) + turn(after) < turn / FAINT;
    }
    Vector3 axis = bend(first).plus(bend(last));
    return isCalm(first, -1, turn, axis)
        && isCalm(last, 1, turn, axis)
        && !isRough(first, last, turn);
  }

  /**
   * In rough data some point has calm neighbours by chance; its wider surroundings give it away.
   */
  private boolean isRough(int first, int last, double turn) {
    int seen = 0;
    int rough = 0;
    for (int direction = -1; direction <= 1; direction += 2) {
      int index = step(direction < 0 ? first : last, direction);
      for (int k = 0; k < SURROUNDINGS && index != NONE; k++, index = step(index, direction)) {
        seen++;
        rough += turn(index) > turn / CONTRAST_TO_AN_ARC ? 1 : 0;
      }
    }
    return rough > 0.55 * seen;
  }

  private boolean isCalm(int corner, int direction, double turn, Vector3 axis) {
    int near = step(corner, direction);
    int far = step(near, direction);
    int farthest = step(far, direction);
    Vector3 toNear = point(near).minus(point(corner));
    Vector3 toFar = point(far).minus(point(near));
    double nearTurn = toNear.angleTo(toFar);
    double doubt = 7 * deviation / Math.min(toNear.length(), toFar.length());
    if (nearTurn < turn / FAINT + doubt) {
      return nearTurn < turn / CONTRAST_TO_AN_ARC;
    }
    if (farthest == NONE) {
      return nearTurn < turn / CONTRAST;
    }
    Vector3 toFarthest = point(farthest).minus(point(far));
    double nearCurvature = nearTurn / (toNear.length() + toFar.length());
    double farCurvature = toFar.angleTo(toFarthest) / (toFar.length() + toFarthest.length());
    Vector3 nearAxis = toNear.cross(toFar);
    boolean nose = nearCurvature > 2 * farCurvature && direction * nearAxis.dot(axis) > 0;
    boolean arc =
        nearAxis.dot(toFar.cross(toFarthest)) > 0
            && Math.abs(nearCurvature - farCurvature) < 0.3 * nearCurvature;
    return !nose && nearTurn < turn / (arc ? CONTRAST_TO_AN_ARC : CONTRAST);
  }

  private double turn(int index) {
    int before = step(index, -1);
    int after = step(index, 1);
    return before == NONE || after == NONE
        ? 0
        : point(index).minus(point(before)).angleTo(point(after).minus(point(index)));
  }

  private Vector3 bend(int index) {
    return point(index)
        .minus(point(step(index, -1)))
        .cross(point(step(index, 1)).minus(point(index)));
  }

  /** The end of a point's arm. */
  private int step(int index, int direction) {
    int places =
        closed || (index >= 0 && index < count) ? (direction < 0 ? behind : ahead)[wrap(index)] : 0;
    return places == 0 ? NONE : index + direction * places;
  }

  private int[] reaches(int direction) {
    int[] reaches = new int[count];
    int places = 1;
    for (int k = 0; k < count; k++) {
      int index = direction > 0 ? k : count - 1 - k;
      int most = closed ? count / 2 : count - 1 - k;
      // An arm ends no earlier than the last one did, which keeps this linear.
      places = Math.max(1, places - 1);
      while (places <= most && point(index).distanceTo(point(index + direction * places)) < arm) {
        places++;
      }
      reaches[index] = places <= most ? places : 0;
    }
    return reaches;
  }

  private Vector3 point(int index) {
    return points.point(wrap(index));
  }

  private int wrap(int index) {
    return index >= 0 && index < count ? index : Math.floorMod(index, count);
  }
}
