package org.knotwork.interpolation.features;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.internal.DataFrame;

/** How many true corners were found and missed, and how many others were reported. */
record Tally(int found, int missed, int spurious) {
  static final Tally NOTHING = new Tally(0, 0, 0);

  /** A sharp tip loses some pixels when it is rasterised. */
  private static final double NEAR = 5;

  /** Looks for corners as the fitters do, in the points' own frame. */
  static FoundCorners search(PointSet points, boolean closed, double tolerance) {
    DataFrame frame = new DataFrame(points);
    PointSet local = frame.toLocal(points);
    return FoundCorners.of(
        local,
        closed,
        Noise.of(local, frame.dimension()),
        tolerance / frame.size(),
        Math.toRadians(30));
  }

  static List<Vector3> corners(PointSet points, boolean closed, double tolerance) {
    return search(points, closed, tolerance).indices().stream().mapToObj(points::point).toList();
  }

  /** The first run of lines with two numbers, after a file's title. */
  static List<Vector3> rows(Path file) throws IOException {
    Pattern pair = Pattern.compile("\\s*([-+.\\deE]+)[\\s,]+([-+.\\deE]+)\\s*");
    return Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
        .skip(1)
        .map(pair::matcher)
        .dropWhile(line -> !line.matches())
        .takeWhile(Matcher::matches)
        .map(
            line -> Figure.at(Double.parseDouble(line.group(1)), Double.parseDouble(line.group(2))))
        .toList();
  }

  static PointSet loop(List<Vector3> points) {
    boolean closed = points.get(0).equals(points.get(points.size() - 1));
    return PointSet.of(
        Stream.concat(points.stream(), points.stream().limit(closed ? 0 : 1)).toList());
  }

  /** Reverses, mirrors, turns and scales the points, starts a loop elsewhere, and compares. */
  static void assertInvariant(PointSet points, boolean closed, double tolerance) {
    int count = points.size() - (closed ? 1 : 0);
    int start = closed ? count / 3 : count - 1;
    IntUnaryOperator origin = i -> Math.floorMod(start - i, count);
    List<Vector3> moved =
        IntStream.range(0, points.size())
            .mapToObj(i -> points.point(origin.applyAsInt(i)))
            .map(p -> new Vector3(3 * p.x() + 4 * p.y() + 7, 5 * p.z(), 4 * p.x() - 3 * p.y()))
            .toList();
    assertEquals(
        search(points, closed, tolerance).indices().stream().boxed().toList(),
        search(PointSet.of(moved), closed, 5 * tolerance).indices().stream()
            .map(origin)
            .sorted()
            .boxed()
            .toList());
  }

  /** The tally of seeded shapes of a kind between two sizes. Every fourth is upright. */
  static Tally of(Figure.Kind kind, double smallest, double largest, int count, long seed) {
    Random random = new Random(seed + 1000L * kind.ordinal());
    Tally sum = NOTHING;
    for (int k = 0; k < count; k++) {
      double size = smallest * Math.pow(largest / smallest, random.nextDouble());
      Figure figure =
          Figure.of(kind, size, random)
              .placed(
                  size,
                  k % 4 == 0 ? 0 : 7 * random.nextDouble(),
                  Figure.at(random.nextDouble(), random.nextDouble()));
      PointSet traced = Tracer.values()[k % 3].trace(figure.outline());
      PointSet points = random.nextBoolean() ? traced : Tracer.simplified(traced);
      Tally one = of(figure.corners(), corners(points, true, 0.75 + 2.25 * random.nextDouble()));
      sum = sum.plus(one);
    }
    return sum;
  }

  static Tally of(List<Vector3> truth, List<Vector3> reported) {
    List<Vector3> left = new ArrayList<>(reported);
    for (Vector3 corner : truth) {
      left.stream()
          .filter(p -> p.distanceTo(corner) <= NEAR)
          .min(Comparator.comparingDouble(corner::distanceTo))
          .ifPresent(left::remove);
    }
    int found = reported.size() - left.size();
    return new Tally(found, truth.size() - found, left.size());
  }

  Tally plus(Tally other) {
    return new Tally(found + other.found, missed + other.missed, spurious + other.spurious);
  }
}
