package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.interpolation.arcs.Sample.Kind;

/**
 * The shape that the points describe, as samples that hold the curve to it between them.
 *
 * <p>Each side of the polygon becomes a biarc between its {@link SideTangents}. Where the side is
 * surely a line or an arc, its samples have the tolerance of the points. Where the curvature
 * changes, the points fix the shape less well, and the samples allow as much more.
 */
final class Guide {
  /**
   * Fair curves between the same two poses differ by about this share of the chord, for each radian
   * by which the poses differ from those of one arc: twice the gap between a biarc and a cubic.
   */
  private static final double UNCERTAINTY = 0.035;

  private final Polygon polygon;
  private final SideTangents tangents;
  private final List<Sample> samples = new ArrayList<>();
  private final int[] sampleOfPoint;
  private double bulge;

  /**
   * @param pinned the corners that the curve must meet exactly
   * @param allowance how far from each point the curve may be
   */
  Guide(Polygon polygon, BitSet pinned, IntToDoubleFunction allowance) {
    this.polygon = polygon;
    this.tangents = new SideTangents(polygon);
    this.sampleOfPoint = new int[polygon.size()];
    for (int i = 0; i < polygon.size(); i++) {
      boolean last = i == polygon.sides();
      Kind kind = polygon.isSharp(i) ? Kind.CORNER : kink(i) > 0 ? Kind.ROUNDED : Kind.SMOOTH;
      sampleOfPoint[i] = samples.size();
      samples.add(
          new Sample(
              polygon.point(i),
              last ? tangents.arriving(i - 1) : tangents.leaving(i),
              allowance.applyAsDouble(i),
              bulge,
              pinned.get(i) ? Kind.PINNED : kind));
      if (!last) {
        fill(i);
      }
    }
    Sample first = samples.get(0);
    samples.set(
        0, new Sample(first.point(), first.tangent(), first.allowance(), bulge, first.kind()));
  }

  Samples samples() {
    return new Samples(samples, polygon.closed());
  }

  int sampleOf(int point) {
    return sampleOfPoint[point];
  }

  /** The angle between the two sides' tangents at a point that is no corner, if it matters. */
  private double kink(int index) {
    if (polygon.isSharp(index)) {
      return 0;
    }
    double angle = tangents.arriving(index - 1).angleTo(tangents.leaving(index));
    double longer = Math.max(polygon.length(index - 1), polygon.length(index));
    return angle * longer > polygon.tolerance() / 2 ? angle : 0;
  }

  private void fill(int side) {
    double length = polygon.length(side);
    Vector3 chord = polygon.direction(side, side + 1);
    double bend = tangents.leaving(side).angleTo(chord) + tangents.arriving(side).angleTo(chord);
    bulge = bend * length / 8;
    if (length <= 2 * polygon.tolerance()) {
      return;
    }
    List<Arc> arcs =
        Biarc.between(
            new Pose(polygon.point(side), tangents.leaving(side)),
            new Pose(polygon.point(side + 1), tangents.arriving(side)));
    if (arcs.isEmpty()) {
      arcs = List.of(Arc.line(polygon.point(side), polygon.point(side + 1)));
    }
    Arc first = arcs.get(0);
    Arc last = arcs.get(arcs.size() - 1);
    double total = arcs.stream().mapToDouble(Arc::length).sum();
    double uncertainty = uncertainty(side);
    double previous = 0;
    Vector3 heading = first.tangent();
    for (double share : shares(side, bulge)) {
      boolean early = share * total <= first.length();
      Arc arc = early ? first : last;
      double station = early ? share * total : last.length() - (1 - share) * total;
      Vector3 tangent = arc.tangentAt(station);
      samples.add(
          new Sample(
              arc.pointAt(station),
              tangent,
              Math.max(polygon.tolerance(), uncertainty * Math.min(1, 6 * share * (1 - share))),
              heading.angleTo(tangent) * (share - previous) * total / 6,
              Kind.SMOOTH));
      previous = share;
      heading = tangent;
    }
    bulge = heading.angleTo(tangents.arriving(side)) * (1 - previous) * total / 6;
  }

  private double uncertainty(int side) {
    if (tangents.isKnown(side)) {
      return 0;
    }
    double skew = skew(side);
    // The side at a corner or an end is an arc only for want of evidence.
    if (polygon.isSharp(side) != polygon.isSharp(side + 1)) {
      skew = 2 * skew(polygon.isSharp(side) ? side + 1 : side - 1);
    }
    double length = polygon.length(side);
    return UNCERTAINTY * skew * length + polygon.deviation() * length / polygon.arm(length);
  }

  private double skew(int side) {
    return Polygon.atOtherEnd(tangents.leaving(side), polygon.direction(side, side + 1))
        .angleTo(tangents.arriving(side));
  }

  /** Where along a side its samples lie: evenly, and closer towards short sides and kinks. */
  private Set<Double> shares(int side, double sagitta) {
    double tolerance = polygon.tolerance();
    int parts = sagitta > tolerance ? 8 : sagitta > tolerance / 4 || polygon.size() < 100 ? 4 : 2;
    Set<Double> shares = new TreeSet<>();
    for (int k = 1; k < parts; k++) {
      shares.add((double) k / parts);
    }
    for (int end = 0; end < 2; end++) {
      int point = side + end;
      double nearest =
          polygon.isSharp(point)
              ? polygon.length(side) / 8
              : Math.max(tolerance, polygon.length(end == 0 ? side - 1 : side + 1));
      if (kink(point) > 0) {
        // A fillet that starts so far from the kink passes it at a third of the tolerance.
        nearest = Math.min(nearest, tolerance / 3 / Math.tan(kink(point) / 4));
      }
      for (double share = nearest / polygon.length(side); share < 0.7 / parts; share *= 3) {
        shares.add(end == 0 ? share : 1 - share);
      }
    }
    return shares;
  }
}
