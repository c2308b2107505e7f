package org.knotwork.interpolation.arcs;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.knotwork.core.geometry.Vector3;

/**
 * The points with their corners. Side i runs from point i to the next. A loop does not repeat its
 * first point, and its indices count on past the seam in both directions.
 */
final class Polygon {
  /** Directions are taken over this many deviations of the noise, where the sides are longer. */
  private static final double ARM_IN_DEVIATIONS = 40;

  /** A neighbour nearer than this share of the tolerance says nothing about the direction. */
  private static final double ARM_IN_TOLERANCES = 0.1;

  /** A point is a near repeat if its side has less than this share of the lengths beside it. */
  private static final double REPEAT = 0.01;

  private final List<Vector3> points;
  private final boolean closed;
  private final BitSet corners;
  private final double tolerance;
  private final double deviation;

  // How many places behind and ahead of each point the next corner or end lies.
  private final int[] behind;
  private final int[] ahead;

  private @Nullable SideTangents tangents;

  /**
   * @param deviation the standard deviation of the points' noise
   */
  Polygon(
      List<Vector3> points, boolean closed, BitSet corners, double tolerance, double deviation) {
    this.points = points;
    this.closed = closed;
    this.corners = corners;
    this.tolerance = tolerance;
    this.deviation = deviation;
    this.behind = room(-1);
    this.ahead = room(1);
  }

  Polygon with(List<Vector3> otherPoints, BitSet otherCorners) {
    return otherPoints.equals(points) && otherCorners.equals(corners)
        ? this
        : new Polygon(otherPoints, closed, otherCorners, tolerance, deviation);
  }

  /** Found once, since on a scan that is a third of the work. */
  SideTangents tangents() {
    if (tangents == null) {
      tangents = new SideTangents(this);
    }
    return tangents;
  }

  List<Vector3> points() {
    return points;
  }

  BitSet corners() {
    return corners;
  }

  int size() {
    return points.size();
  }

  int sides() {
    return closed ? size() : size() - 1;
  }

  boolean closed() {
    return closed;
  }

  double tolerance() {
    return tolerance;
  }

  double deviation() {
    return deviation;
  }

  int wrap(int index) {
    return index >= 0 && index < size() ? index : Math.floorMod(index, size());
  }

  Vector3 point(int index) {
    return points.get(wrap(index));
  }

  /** Whether a point is a corner or an end. */
  boolean isSharp(int index) {
    return corners.get(wrap(index)) || (!closed && (index <= 0 || index >= size() - 1));
  }

  double length(int side) {
    return point(side).distanceTo(point(side + 1));
  }

  /** The unit vector from one point to another; zero if they coincide. */
  Vector3 direction(int from, int to) {
    Vector3 chord = point(to).minus(point(from));
    return chord.times(1 / Math.max(chord.length(), Double.MIN_NORMAL));
  }

  /** The axis about which the polygon turns at a point, as long as the angle; zero at a corner. */
  Vector3 turn(int index) {
    if (isSharp(index)) {
      return Vector3.ZERO;
    }
    Vector3 in = direction(index - 1, index);
    Vector3 out = direction(index, index + 1);
    Vector3 axis = in.cross(out);
    return axis.times(in.angleTo(out) / Math.max(axis.length(), Double.MIN_NORMAL));
  }

  /** How far from a point its neighbours must be to give the direction of a side so long. */
  double arm(double side) {
    return Math.max(
        ARM_IN_TOLERANCES * tolerance, Math.min(ARM_IN_DEVIATIONS * deviation, side / 3));
  }

  /** Whether a side is so much shorter than both its neighbours that its direction is chance. */
  boolean isRepeat(int side) {
    return length(side) < REPEAT * Math.min(length(side - 1), length(side + 1));
  }

  /** A neighbour at least an arm away, behind (-1) or ahead (1), but not beyond a corner. */
  int neighbour(int index, int way, double arm) {
    int most = (way < 0 ? behind : ahead)[wrap(index)];
    int places = most > 1 && isRepeat(way < 0 ? index - 1 : index) ? 2 : 1;
    while (places < most && point(index).distanceTo(point(index + way * places)) < arm) {
      places = Math.min(most, places + 1 + places / 2);
    }
    return index + way * places;
  }

  /** The tangent at the second of three points of the circle through them; zero if they reverse. */
  Vector3 middleTangent(int first, int second, int third) {
    Vector3 sum =
        direction(first, second)
            .times(point(second).distanceTo(point(third)))
            .plus(point(first).distanceTo(point(second)), direction(second, third));
    return sum.times(1 / Math.max(sum.length(), Double.MIN_NORMAL));
  }

  /** The tangent at the third of three points of the circle through them. */
  Vector3 lastTangent(int first, int second, int third) {
    return atOtherEnd(middleTangent(first, second, third), direction(second, third));
  }

  /** An arc's tangent at one end, from that at the other and the direction of its chord. */
  static Vector3 atOtherEnd(Vector3 tangent, Vector3 chord) {
    return chord.times(2 * tangent.dot(chord)).minus(tangent);
  }

  private int[] room(int way) {
    int most = closed ? Math.max(1, size() / 5) : size();
    int[] room = new int[size()];
    int places = most;
    for (int k = closed ? -size() : 0; k < size(); k++) {
      int index = way < 0 ? k : size() - 1 - k;
      places = isSharp(index + way) ? 1 : Math.min(most, places + 1);
      room[wrap(index)] = places;
    }
    return room;
  }
}
