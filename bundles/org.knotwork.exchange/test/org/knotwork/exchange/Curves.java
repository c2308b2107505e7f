package org.knotwork.exchange;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.knotwork.core.curve.KnotVector;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.edit.Joining;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.core.shapes.Circles;
import org.knotwork.core.shapes.Lines;
import org.knotwork.testing.Shapes;

/** Curves that try the writers. */
public final class Curves {
  private Curves() {}

  /** A clamped curve with simple knots, through a cloud of control points. */
  public static NurbsCurve wavy(int degree, int count, boolean rational) {
    SplittableRandom random = new SplittableRandom(31L * degree + count);
    List<Vector3> points =
        IntStream.range(0, count)
            .mapToObj(i -> new Vector3(i, random.nextDouble(3), random.nextDouble(3)))
            .toList();
    KnotVector knots = KnotVector.clampedUniform(degree, count);
    return rational
        ? NurbsCurve.of(knots, points, random.doubles(count, 0.3, 3).toArray())
        : NurbsCurve.polynomial(knots, points);
  }

  /** A closed, rational cubic in periodic form. */
  public static NurbsCurve periodic() {
    PointSet flower = Shapes.flower(11);
    double[] interior = IntStream.range(1, 11).mapToDouble(i -> Math.pow(i / 11.0, 1.2)).toArray();
    return NurbsCurve.of(
        KnotVector.periodic(3, 0, interior, 1),
        IntStream.range(0, 14).mapToObj(i -> flower.point(i % 11)).toList(),
        IntStream.range(0, 14).mapToDouble(i -> 1 + 0.1 * (i % 11)).toArray());
  }

  /** Two parabolas with a gap between them, as one curve. */
  public static NurbsCurve broken() {
    return NurbsCurve.polynomial(
        KnotVector.of(2, 0, 0, 0, 1, 1, 1, 2, 2, 2),
        new double[] {0, 0, 0, 1, 1, 0, 2, 0, 0, 3, 0, 0, 4, 1, 0, 5, 0, 0});
  }

  /**
   * A slot of 60 by 20 with a round notch in its lower side: three lines and three half circles.
   */
  public static NurbsCurve notchedSlot() {
    double[][] vertices = {{0, 0, 0}, {10, 0, -1}, {20, 0, 0}, {40, 0, 1}, {40, 20, 0}, {0, 20, 1}};
    List<NurbsCurve> pieces = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      double[] next = vertices[(i + 1) % vertices.length];
      Vector3 from = new Vector3(vertices[i][0], vertices[i][1], 0);
      Vector3 to = new Vector3(next[0], next[1], 0);
      double bulge = vertices[i][2];
      pieces.add(
          bulge == 0 ? Lines.segment(from, to) : Circles.withBulge(from, to, bulge, Vector3.Z));
    }
    return Joining.join(pieces, 1e-9);
  }

  public static NurbsCurve mapped(NurbsCurve curve, UnaryOperator<Vector3> change) {
    return NurbsCurve.of(
        curve.knots(), curve.controlPoints().stream().map(change).toList(), curve.weights());
  }

  /** A curve of the xy plane, turned into the plane whose normal is (0, -0.6, 0.8). */
  public static NurbsCurve tilted(NurbsCurve curve) {
    return mapped(curve, p -> new Vector3(p.x(), 0.8 * p.y(), 0.6 * p.y()));
  }
}
