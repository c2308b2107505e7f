package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.List;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;

/**
 * How a planar list of points repeats: by rotation about a centre, and by a fold that maps it onto
 * itself backwards. Only the part that repeats is fitted, so the result is exactly symmetric.
 *
 * <p>Places along the list are counted in halves: 2i is point i, and 2i + 1 the middle of side i.
 *
 * @param count the number of points
 * @param order how many times the points of a loop repeat around the centre
 * @param turn the angle from one repetition to the next
 * @param foldAt the place that the fold leaves where it is, and at which the repeating part ends
 * @param axis the heading of the normal of the mirror's axis there
 */
record Symmetry(
    int count,
    boolean closed,
    Vector3 centre,
    int order,
    double turn,
    Fold fold,
    int foldAt,
    double axis) {

  /** What maps the points onto themselves backwards. */
  enum Fold {
    NONE,
    MIRROR,
    /** A half turn about the middle of an open curve, as in the letter S. */
    HALF_TURN
  }

  static Symmetry none(int count, boolean closed) {
    return new Symmetry(count, closed, Vector3.ZERO, 1, 0, Fold.NONE, 0, 0);
  }

  Symmetry rotating(Vector3 about, int times, double angle) {
    return new Symmetry(count, closed, about, times, angle, Fold.NONE, 0, 0);
  }

  Symmetry folding(Fold kind, int place, Vector3 normal) {
    return new Symmetry(count, closed, centre, order, turn, kind, place, Arc.headingOf(normal));
  }

  boolean isFolded() {
    return fold != Fold.NONE;
  }

  /** The number of points from one repetition of a loop to the next. */
  int period() {
    return count / order;
  }

  /** The place at which the repeating part starts. */
  int from() {
    return isFolded() && closed ? foldAt - period() : 0;
  }

  /** The place at which it ends. */
  int to() {
    return isFolded() ? foldAt : 2 * (closed ? period() : count - 1);
  }

  /** How many copies of the repeating part make up the whole. */
  int copies() {
    return isFolded() ? 2 * order : order;
  }

  boolean isReversed(int copy) {
    return isFolded() && Math.floorMod(copy, 2) == 1;
  }

  /** What takes the repeating part to one of its copies. */
  Transform placement(int copy) {
    Transform rotation = rotation(isFolded() ? Math.floorDiv(copy, 2) : copy);
    return isReversed(copy) ? folded().then(rotation) : rotation;
  }

  Transform rotation(int times) {
    int left = Math.floorMod(times, order);
    return left == 0 ? Transform.IDENTITY : Transform.rotation(centre, Vector3.Z, left * turn);
  }

  Transform folded() {
    return fold == Fold.MIRROR
        ? Transform.mirror(centre, axisNormal(false))
        : Transform.rotation(centre, Vector3.Z, Math.PI);
  }

  /** The two axes that bound the repeating part are half a repetition apart. */
  Vector3 axisNormal(boolean atStart) {
    return Arc.towards(atStart ? axis - turn / 2 : axis);
  }

  /** The copy in which a point lies. A loop's points may be counted on past its seam. */
  int copyOf(int point) {
    int copy = Math.floorDiv(2 * point - from(), to() - from());
    return closed ? copy : Math.min(copy, copies() - 1);
  }

  /** The point of the repeating part of which a point is a copy. */
  int original(int point) {
    int copy = copyOf(point);
    int within = 2 * point - from() - copy * (to() - from());
    return (isReversed(copy) ? to() - within : from() + within) / 2;
  }

  /** The same as an index of the list. */
  int originalIndex(int point) {
    return Math.floorMod(original(point), count);
  }

  /** The points made exactly symmetric: each is the mean of its images. */
  List<Vector3> imposedOn(List<Vector3> points) {
    if (copies() == 1) {
      return points;
    }
    Vector3[] sums = new Vector3[count];
    int[] members = new int[count];
    List<Transform> placements = new ArrayList<>();
    List<Transform> inverses = new ArrayList<>();
    for (int copy = 0; copy < copies(); copy++) {
      placements.add(placement(copy));
      inverses.add(placement(copy).inverse());
    }
    for (int i = 0; i < count; i++) {
      int index = originalIndex(i);
      Vector3 back = inverses.get(Math.floorMod(copyOf(i), copies())).apply(points.get(i));
      sums[index] = members[index]++ == 0 ? back : sums[index].plus(back);
    }
    List<Vector3> even = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vector3 mean = sums[originalIndex(i)].times(1.0 / members[originalIndex(i)]);
      Vector3 held = onFold(mean, 2 * original(i));
      even.add(placements.get(Math.floorMod(copyOf(i), copies())).apply(held));
    }
    return even;
  }

  /** A point, moved onto the axis or the centre if its place is one that a fold leaves alone. */
  Vector3 onFold(Vector3 point, int place) {
    if (!isFolded() || (place != to() && !(closed && place == from()))) {
      return point;
    }
    Vector3 normal = axisNormal(place != to());
    return fold == Fold.MIRROR ? point.plus(-normal.dot(point.minus(centre)), normal) : centre;
  }
}
