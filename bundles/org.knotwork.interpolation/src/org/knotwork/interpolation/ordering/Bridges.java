package org.knotwork.interpolation.ordering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.knotwork.core.geometry.Vector3;

/**
 * The steps by which one route through a whole cloud passes between its supposed curves. If they
 * are as natural as the rest of the route, the cloud is one curve after all.
 */
final class Bridges {
  /** A bridge between two curves leaves each at about a right angle. */
  private static final double GENTLE = Math.toRadians(45);

  /** The route is clearly smoother than the curves if it turns by less than this share of them. */
  private static final double SMOOTHER = 0.5;

  /** A route between the walls of a tube is gentle too, but saves hardly any length. */
  private static final double SHORTER = 0.96;

  private final Chain route;
  private final List<Chain> curves;
  private final int[] places;

  Bridges(Trace all, List<Component> curves, int[] curveOfSite) {
    this.route = all.chain();
    this.curves = curves.stream().map(Component::chain).toList();
    this.places = all.bridges(curveOfSite);
  }

  /**
   * Whether the route explains the sites at least as well as the curves do.
   *
   * @param hasPlainLoop whether a curve closes without a gap, which is hard to outweigh
   */
  boolean showOneCurve(boolean hasPlainLoop, boolean closed) {
    double apart = curves.stream().mapToDouble(curve -> curve.closed().length()).sum();
    if (route.length() < apart && areSmootherThanTheCurves()) {
      return true;
    }
    // One step of a loop may be the way back from the end of an open curve.
    boolean gentle =
        Arrays.stream(places).filter(this::isAbrupt).count() <= (route.isLoop() ? 1 : 0);
    if (hasPlainLoop) {
      return gentle && route.openLength() < SHORTER * apart;
    }
    if (gentle) {
      return true;
    }
    if (!curves.stream().allMatch(Chain::closes)) {
      return closed;
    }
    // Two rings with their gaps side by side are a circlip, if the way across is the shorter.
    return places.length <= 2 && route.closed().length() < apart;
  }

  private boolean isAbrupt(int place) {
    return Math.max(route.turn(place), route.turn(place + 1)) > GENTLE;
  }

  /** Compares the turns at the ends of the bridges with those that the curves make there. */
  private boolean areSmootherThanTheCurves() {
    List<Vector3> nodes = new ArrayList<>();
    DoubleStream.Builder turns = DoubleStream.builder();
    for (Chain curve : curves) {
      for (int i = 0; i < curve.sites().length; i++) {
        nodes.add(curve.point(i));
        turns.add(curve.turn(i));
      }
    }
    double[] turnAt = turns.build().toArray();
    KdTree tree = new KdTree(Cloud.of(nodes));
    double together = 0;
    double apart = 0;
    for (int place : places) {
      for (int end = place; end <= place + 1; end++) {
        together += route.turn(end);
        apart += turnAt[tree.nearest(route.point(end), 1)[0]];
      }
    }
    return together < SMOOTHER * apart;
  }
}
