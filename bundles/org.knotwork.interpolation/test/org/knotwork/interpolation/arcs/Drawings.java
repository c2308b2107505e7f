package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;

/** Outlines whose lines and arcs are known. */
final class Drawings {
  private Drawings() {}

  /**
   * A polygon with fillets, as a CAD program exports it: each line has only its ends.
   *
   * @param chords how many chords each fillet has
   * @param vertices x, y and the radius, which is 0 at a corner
   */
  static PointSet filleted(int chords, double[]... vertices) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      Vector3 vertex = vertex(vertices, i);
      Vector3 in = vertex.minus(vertex(vertices, i - 1)).normalized();
      Vector3 out = vertex(vertices, i + 1).minus(vertex).normalized();
      Vector3 inwards = Vector3.Z.cross(in).times(Math.signum(in.cross(out).z()));
      double radius = vertices[i][2];
      double turn = in.angleTo(out);
      Vector3 start = vertex.plus(-radius * Math.tan(turn / 2), in);
      for (int k = 0; k <= (radius > 0 ? chords : 0); k++) {
        double angle = turn * k / chords;
        points.add(
            start.plus(radius * Math.sin(angle), in).plus(radius * (1 - Math.cos(angle)), inwards));
      }
    }
    return PointSet.of(points);
  }

  /** 100 by 60, with corners of radius 5. */
  static PointSet plate(int chords) {
    return filleted(chords, new double[][] {{0, 0, 5}, {100, 0, 5}, {100, 60, 5}, {0, 60, 5}});
  }

  /** A loop with a radius for each angle. */
  static PointSet polar(int count, DoubleUnaryOperator radius) {
    return PointSet.of(
        IntStream.range(0, count)
            .mapToDouble(i -> 2 * Math.PI * i / count)
            .mapToObj(t -> new Vector3(Math.cos(t), Math.sin(t), 0).times(radius.applyAsDouble(t)))
            .toList());
  }

  /** A loop with more points on its sides, at most a step apart. */
  static PointSet dense(PointSet loop, double step) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < loop.size(); i++) {
      Vector3 next = loop.point((i + 1) % loop.size());
      int parts = (int) Math.ceil(loop.point(i).distanceTo(next) / step);
      for (int k = 0; k < parts; k++) {
        points.add(loop.point(i).towards(next, (double) k / parts));
      }
    }
    return PointSet.of(points);
  }

  private static Vector3 vertex(double[][] vertices, int index) {
    double[] vertex = vertices[Math.floorMod(index, vertices.length)];
    return new Vector3(vertex[0], vertex[1], 0);
  }
}
