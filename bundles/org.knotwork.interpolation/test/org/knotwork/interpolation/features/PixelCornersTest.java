package org.knotwork.interpolation.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.testing.SharedData;

class PixelCornersTest {
  private static final Vector3 SHIFT = Figure.at(0.3, 0.2);

  private static Figure figure(Figure.Kind kind, double angle) {
    return Figure.of(kind, 200, new Random(7)).placed(200, angle, SHIFT);
  }

  private static PointSet mapped(PointSet points, UnaryOperator<Vector3> map) {
    return PointSet.of(IntStream.range(0, points.size()).mapToObj(points::point).map(map).toList());
  }

  @ParameterizedTest
  @EnumSource
  void findsTheCornersOfTracedShapes(Figure.Kind kind) {
    Tally tally = Tally.of(kind, 100, 300, 6, 1);
    assertEquals(0, tally.spurious(), tally::toString);
    assertTrue(50 * tally.missed() <= tally.found(), tally::toString);
  }

  @ParameterizedTest
  @EnumSource
  void findsTheSameWithoutCollinearPoints(Tracer tracer) {
    PointSet traced = tracer.trace(figure(Figure.Kind.SECTOR, 0.3).outline());
    List<Vector3> corners = Tally.corners(traced, true, 1);
    assertEquals(3, corners.size());
    assertEquals(
        Set.copyOf(corners), Set.copyOf(Tally.corners(Tracer.simplified(traced), true, 1)));
    Tally.assertInvariant(traced, true, 1);
  }

  @ParameterizedTest
  @EnumSource
  void givesAMirrorImageMirroredCorners(Tracer tracer) {
    for (double axis : new double[] {0, 0.5}) {
      Figure star =
          Figure.polar(10, k -> k % 2 == 0 ? 0.5 : 0.25).placed(150, 0, Figure.at(0.3, axis));
      List<Vector3> corners = Tally.corners(tracer.trace(star.outline()), true, 1);
      assertEquals(0, Tally.of(star.corners(), corners).missed());
      for (Vector3 corner : corners) {
        Vector3 image = Figure.at(corner.x(), 2 * axis - corner.y());
        assertTrue(
            corners.stream().anyMatch(other -> other.distanceTo(image) < 1e-9), corners::toString);
      }
    }
  }

  @Test
  void knowsPixelsInMillimetresEvenIfTheyAreOblong() {
    double pixel = 25.4 / 300;
    PointSet traced = Tracer.simplified(Tracer.CENTRES.trace(figure(Figure.Kind.D, 0.5).outline()));
    for (double aspect : new double[] {1, 1.25}) {
      PointSet scaled =
          mapped(
              traced,
              p ->
                  Figure.at(
                          Math.rint(1000 * pixel * p.x()), Math.rint(1000 * pixel * aspect * p.y()))
                      .times(0.001));
      assertEquals(aspect * pixel, PixelOutline.of(scaled, 0).orElseThrow().pixel(), 0.01 * pixel);
      assertEquals(2, Tally.corners(scaled, true, pixel).size());
    }
  }

  @Test
  void knowsTheNoiseOfPixelsHoweverTheyAreListed() {
    Figure disc = figure(Figure.Kind.DISC, 0);
    for (Tracer tracer : Tracer.values()) {
      PointSet traced = tracer.trace(disc.outline());
      double[] radii =
          IntStream.range(1, traced.size())
              .mapToDouble(i -> traced.point(i).distanceTo(SHIFT))
              .toArray();
      double mean = Arrays.stream(radii).average().orElseThrow();
      double deviation =
          Math.sqrt(Arrays.stream(radii).map(r -> (r - mean) * (r - mean)).average().orElseThrow());
      assertEquals(deviation, Noise.of(traced, 2).deviation(), 0.07, tracer::toString);
      assertEquals(deviation, Noise.of(Tracer.simplified(traced), 2).deviation(), 0.07);
    }
  }

  @Test
  void takesNeitherBumpsNorTheStairsOfEveryThirdPixelForCorners() {
    Figure hexagon = figure(Figure.Kind.HEXAGON, 0);
    Random random = new Random(3);
    List<Vector3> ragged = new ArrayList<>();
    for (Vector3 point : Figure.ruled(hexagon.outline(), 2)) {
      ragged.add(point.plus(0.5, Figure.at(random.nextGaussian(), random.nextGaussian())));
    }
    Tally bumpy = Tally.of(hexagon.corners(), Tally.corners(Tracer.CENTRES.trace(ragged), true, 2));
    assertEquals(new Tally(6, 0, 0), bumpy);
    PointSet traced = Tracer.CENTRES.trace(hexagon.outline());
    PointSet thinned =
        traced.select(
            IntStream.range(0, traced.size())
                .filter(i -> i % 3 == 0 && i < traced.size() - 3 || i == traced.size() - 1)
                .toArray());
    assertEquals(new Tally(6, 0, 0), Tally.of(hexagon.corners(), Tally.corners(thinned, true, 1)));
  }

  @Test
  void fillsInRunsAndMapsIndicesBothWays() {
    PointSet traced = Tracer.CENTRES.trace(figure(Figure.Kind.D, 0).outline());
    PointSet given = Tracer.simplified(traced).withMark(PointMark.EXACT, 5);
    PixelOutline outline = PixelOutline.of(given, 1).orElseThrow();
    assertEquals(traced.size(), outline.points().size());
    assertEquals(traced.polygonLength(), outline.points().polygonLength(), 1e-9);
    for (int i = 0; i < given.size(); i++) {
      assertEquals(given.point(i), outline.points().point(outline.place(i)));
      assertEquals(i, outline.origin(outline.place(i)));
    }
    assertEquals(outline.place(5), outline.points().marked(PointMark.EXACT)[0]);
  }

  @Test
  void leavesADrawingWithASmallStepAsItIs() {
    PointSet plate =
        Tally.loop(Figure.polygon(0, 0, 80, 0, 80, 40, 41, 40, 41, 39, 0, 39).outline());
    assertTrue(PixelOutline.of(plate, 0.05).isEmpty());
    assertEquals(6, Tally.corners(plate, true, 0.05).size());
  }

  @Test
  void findsTheTenCornersOfTheSharedStar() throws IOException {
    List<Vector3> rows = Tally.rows(SharedData.file("faults/curves/pixel_star.csv"));
    assertEquals(10, Tally.corners(Tally.loop(rows), true, 1).size());
  }
}
