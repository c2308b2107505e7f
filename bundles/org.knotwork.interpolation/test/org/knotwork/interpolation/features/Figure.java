package org.knotwork.interpolation.features;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;

/** A closed shape about one unit across, as a fine polygon, with its true corners. */
record Figure(List<Vector3> outline, List<Vector3> corners) {
  enum Kind {
    TRIANGLE,
    RECTANGLE,
    STAR,
    L,
    T,
    D,
    SECTOR,
    HEXAGON,
    OCTAGON,
    LENS,
    GEAR,
    DISC,
    ELLIPSE,
    ROUNDED_RECTANGLE,
    BLOB
  }

  /** A shape of a kind, whose details are large enough to be seen at a size in pixels. */
  static Figure of(Kind kind, double size, Random random) {
    double a = random.nextDouble();
    double b = random.nextDouble();
    double w = 0.25 + 0.2 * a;
    return switch (kind) {
      case TRIANGLE -> polygon(0, 0, 1, 0, 0.1 + 0.8 * a, 0.45 + 0.5 * b);
      case RECTANGLE -> polygon(0, 0, 1, 0, 1, Math.min(1, 0.4 + a), 0, Math.min(1, 0.4 + a));
      case STAR -> polar(2 * (5 + (int) (2 * b)), k -> k % 2 == 0 ? 0.5 : 0.17 + 0.1 * a);
      case L -> polygon(0, 0, 1, 0, 1, w, w, w, w, 0.8, 0, 0.8);
      case T -> polygon(0, 0, 1, 0, 1, w, 0.65, w, 0.65, 1, 0.35, 1, 0.35, w, 0, w);
      case D ->
          joined(
              arc(0, 0, 0.35, -90, 90),
              List.of(at(-w, 0.35), at(-w, -0.35)),
              at(-w, 0.35),
              at(-w, -0.35));
      case SECTOR -> sector(b < 0.7 ? 35 + 100 * a : 225 + 75 * a);
      case HEXAGON -> polar(6, k -> 0.5);
      case OCTAGON -> polar(8, k -> 0.5);
      case LENS -> lens(25 + 42 * a);
      case GEAR -> gear((int) Math.min(8 + 16 * a, Math.max(3, size / 16)));
      case DISC -> smooth(t -> at(Math.cos(t), Math.sin(t)).times(0.5));
      case ELLIPSE ->
          smooth(
              t ->
                  at(Math.cos(t), (1 - a + a * Math.max(0.2, Math.sqrt(12 / size))) * Math.sin(t))
                      .times(0.5));
      case ROUNDED_RECTANGLE -> rounded(6 / size * Math.pow(0.3 * size / 6, a));
      case BLOB ->
          smooth(
              t ->
                  at(Math.cos(t), Math.sin(t))
                      .times(
                          0.45
                              + 0.05 * Math.cos(2 * t + 6 * a)
                              + Math.min(0.08, size / 1200) * Math.cos(3 * t + 6 * b)
                              + Math.min(0.04, size / 8000) * Math.cos(5 * t)));
    };
  }

  /** The shape scaled, turned and shifted by a part of a pixel. */
  Figure placed(double size, double angle, Vector3 shift) {
    Vector3 x = at(Math.cos(angle), Math.sin(angle)).times(size);
    Vector3 y = Vector3.Z.cross(x);
    return new Figure(
        outline.stream().map(p -> shift.plus(p.x(), x).plus(p.y(), y)).toList(),
        corners.stream().map(p -> shift.plus(p.x(), x).plus(p.y(), y)).toList());
  }

  static Figure polygon(double... xy) {
    List<Vector3> vertices =
        IntStream.range(0, xy.length / 2).mapToObj(k -> at(xy[2 * k], xy[2 * k + 1])).toList();
    return new Figure(vertices, vertices);
  }

  static Figure polar(int count, DoubleFunction<Double> radius) {
    List<Vector3> vertices =
        IntStream.range(0, count)
            .mapToObj(k -> ray(360.0 * k / count).times(radius.apply(k)))
            .toList();
    return new Figure(vertices, vertices);
  }

  /** A loop with points along its sides, at most a distance apart. */
  static List<Vector3> ruled(List<Vector3> vertices, double spacing) {
    List<Vector3> points = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      Vector3 from = vertices.get(i);
      Vector3 to = vertices.get((i + 1) % vertices.size());
      int pieces = (int) Math.ceil(from.distanceTo(to) / spacing);
      IntStream.range(0, pieces)
          .forEach(k -> points.add(k == 0 ? from : from.towards(to, (double) k / pieces)));
    }
    return points;
  }

  private static Figure gear(int teeth) {
    return polar(4 * teeth, k -> k % 4 < 2 ? 0.5 : 0.5 - Math.min(0.22, 1.0 / teeth));
  }

  private static Figure sector(double degrees) {
    double radius = degrees < 180 ? 0.9 : 0.5;
    return joined(
        arc(0, 0, radius, 0, degrees),
        List.of(Vector3.ZERO),
        Vector3.ZERO,
        at(radius, 0),
        ray(degrees).times(radius));
  }

  private static Figure lens(double half) {
    double radius = 0.5 / ray(half).y();
    double centre = radius * ray(half).x();
    return joined(
        arc(-centre, 0, radius, -half, half),
        arc(centre, 0, radius, 180 - half, 180 + half),
        at(0, 0.5),
        at(0, -0.5));
  }

  private static Figure rounded(double radius) {
    List<Vector3> outline = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      outline.addAll(
          arc(
              (k % 3 == 0 ? 1 : -1) * (0.5 - radius),
              (k < 2 ? 1 : -1) * (0.35 - radius),
              radius,
              90 * k,
              90 * k + 90));
    }
    return new Figure(outline, List.of());
  }

  private static Figure smooth(DoubleFunction<Vector3> shape) {
    return new Figure(
        IntStream.range(0, 720).mapToObj(k -> shape.apply(k * Math.PI / 360)).toList(), List.of());
  }

  private static Figure joined(List<Vector3> first, List<Vector3> second, Vector3... corners) {
    List<Vector3> outline = new ArrayList<>(first);
    outline.addAll(second);
    return new Figure(outline, List.of(corners));
  }

  private static List<Vector3> arc(double x, double y, double radius, double from, double to) {
    return arc(x, y, radius, from, to, 180);
  }

  /** An arc between two angles in degrees, by equal chords. */
  static List<Vector3> arc(double x, double y, double radius, double from, double to, int chords) {
    return IntStream.rangeClosed(0, chords)
        .mapToObj(k -> at(x, y).plus(radius, ray(from + (to - from) * k / chords)))
        .toList();
  }

  private static Vector3 ray(double degrees) {
    return at(Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
  }

  static Vector3 at(double x, double y) {
    return new Vector3(x, y, 0);
  }
}
