package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;

/**
 * Finds where a planar chain crosses itself: a sweep pairs the arcs, and a quadratic meets them.
 */
final class Crossings {
  /** Oblique, so that a drawing's long rows of pieces are not all met at once. */
  private static final Vector3 SWEEP = Arc.towards(0.6);

  /** Neighbours that meet this near their joint only touch; rounding blurs a tangency so far. */
  private static final double TOUCH = 1e-6;

  /** A crossing exactly at a joint must not slip between its two arcs. */
  private static final double ROUNDING = 1e-12;

  private Crossings() {}

  /** One of the two passages through a crossing: an arc, a station on it, and the other arc. */
  record Passage(int arc, double station, int other) {}

  /** The passages of a chain whose curvatures are signed, until there are so many. */
  static List<Passage> of(List<Arc> arcs, int enough) {
    List<Vector3> middles = arcs.stream().map(arc -> arc.pointAt(arc.length() / 2)).toList();
    double[] lows = new double[arcs.size()];
    Arrays.setAll(lows, k -> middles.get(k).dot(SWEEP) - arcs.get(k).length() / 2);
    List<Integer> order =
        IntStream.range(0, lows.length).boxed().sorted(Comparator.comparing(k -> lows[k])).toList();
    List<Passage> found = new ArrayList<>();
    for (int i = 0; i < order.size() && found.size() < enough; i++) {
      int one = order.get(i);
      double length = arcs.get(one).length();
      for (int j = i + 1; j < order.size() && lows[order.get(j)] <= lows[one] + length; j++) {
        int other = order.get(j);
        if (2 * middles.get(one).distanceTo(middles.get(other))
            <= length + arcs.get(other).length()) {
          meet(arcs, one, other, found);
        }
      }
    }
    return found;
  }

  /**
   * With u = 2 tan(κs/2)/κ, a point of one arc is rational in u, and the other's circle is the zero
   * set of κ|p − start|²/2 − n·(p − start). Both forms hold for lines too.
   */
  private static void meet(List<Arc> arcs, int one, int other, List<Passage> found) {
    Arc first = arcs.get(one);
    Arc second = arcs.get(other);
    boolean neighbours = Math.abs(one - other) == 1 || Math.abs(one - other) == arcs.size() - 1;
    Arc half = first.from(first.length() / 2, 0);
    double bend = half.curvature();
    Vector3 offset = half.start().minus(second.start());
    Vector3 gradient = offset.times(second.curvature()).minus(second.normal());
    double constant = second.curvature() * offset.dot(offset) / 2 - second.normal().dot(offset);
    double linear = gradient.dot(half.tangent());
    double square =
        constant * bend * bend / 4 + (bend * gradient.dot(half.normal()) + second.curvature()) / 2;
    double discriminant = linear * linear - 4 * square * constant;
    // The root of the discriminant is the sine of the angle between the two.
    if (!(discriminant > TOUCH * TOUCH)) {
      return;
    }
    double larger = -(linear + Math.copySign(Math.sqrt(discriminant), linear)) / 2;
    for (double root : new double[] {larger / square, constant / larger}) {
      double station =
          first.length() / 2 + (bend == 0 ? root : 2 * Math.atan(bend * root / 2) / bend);
      if (depth(first, station) > -ROUNDING) {
        double across = second.stationOf(first.pointAt(station), second.length() / 2);
        boolean atJoint =
            neighbours && Math.max(depth(first, station), depth(second, across)) < TOUCH;
        if (depth(second, across) > -ROUNDING && !atJoint) {
          found.add(new Passage(one, station, other));
          found.add(new Passage(other, across, one));
        }
      }
    }
  }

  /** How far a station is from the nearer end; negative beyond it. */
  private static double depth(Arc arc, double station) {
    return Math.min(station, arc.length() - station);
  }
}
