package org.knotwork.interpolation.features;

import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;

/**
 * Points joined by straight edges. In a loop the last point repeats the first, and indices count on
 * past the seam in both directions.
 */
record Polygon(PointSet points, boolean closed) {
  /** The most that a finely sampled curve turns at a point. */
  static final double GENTLE = Math.toRadians(25);

  /** The polygon as a loop if it ends where it began, whatever curve is asked for. */
  static Polygon asListed(PointSet points) {
    return new Polygon(
        points, points.size() > 3 && points.point(0).equals(points.point(points.size() - 1)));
  }

  /** The number of distinct vertices. */
  int count() {
    return points.size() - (closed ? 1 : 0);
  }

  int edgeCount() {
    return points.size() - 1;
  }

  int wrap(int index) {
    return index >= 0 && index < count() ? index : Math.floorMod(index, count());
  }

  Vector3 point(int index) {
    return points.point(wrap(index));
  }

  boolean hasEdge(int index) {
    return closed || (index >= 0 && index < edgeCount());
  }

  /** The edge that leaves a vertex. */
  Vector3 edge(int index) {
    return point(index + 1).minus(point(index));
  }

  double length(int edge) {
    return edge(edge).length();
  }

  /** Whether a vertex has an edge on both sides. */
  boolean isInner(int index) {
    return hasEdge(index - 1) && hasEdge(index);
  }

  /** The angle between the edges at a vertex; 0 at an end and beyond. */
  double turn(int index) {
    return isInner(index) ? edge(index - 1).angleTo(edge(index)) : 0;
  }

  /** Whether a vertex turns by at least the angle of a cosine. Far quicker than {@link #turn}. */
  boolean turnsBy(int index, double cosine) {
    if (!isInner(index)) {
      return false;
    }
    Vector3 in = edge(index - 1);
    Vector3 out = edge(index);
    return in.dot(out) <= cosine * Math.sqrt(in.dot(in) * out.dot(out));
  }

  /** Whether two inner vertices turn to the same side. */
  boolean turnAlike(int first, int second) {
    return edge(first - 1).cross(edge(first)).dot(edge(second - 1).cross(edge(second))) > 0;
  }

  /** About the diagonal of the bounding box, but the same however the points are turned. */
  double size() {
    Vector3 centroid = centroid();
    return 2.5 * point(farthestFrom(centroid)).distanceTo(centroid);
  }

  int farthestFrom(Vector3 place) {
    int farthest = 0;
    double most = 0;
    for (int i = 0; i < count(); i++) {
      Vector3 offset = point(i).minus(place);
      if (offset.dot(offset) > most) {
        most = offset.dot(offset);
        farthest = i;
      }
    }
    return farthest;
  }

  Vector3 centroid() {
    Vector3 sum = Vector3.ZERO;
    for (int i = 0; i < count(); i++) {
      sum = sum.plus(point(i));
    }
    return sum.times(1.0 / count());
  }
}
