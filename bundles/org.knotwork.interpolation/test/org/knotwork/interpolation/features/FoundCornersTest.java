package org.knotwork.interpolation.features;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.testing.Shapes;
import org.knotwork.testing.SharedData;

class FoundCornersTest {
  private static final double[] TOLERANCES = {0, 0.01};

  static Stream<Figure> drawings() {
    return Stream.of(
        Figure.polygon(0, 0, 80, 0, 80, 20, 20, 20, 20, 60, 0, 60),
        Figure.polygon(0, 0, 100, 0, 100, 60, 0, 60),
        Figure.polygon(0, 0, 60, 0, 60, 40, 30, 62, 0, 40),
        Figure.polygon(5, 0, 95, 0, 100, 5, 100, 55, 95, 60, 5, 60, 0, 55, 0, 5),
        Figure.polygon(0, 0, 100, 0, 100, 30, 60, 30, 68, 45, 32, 45, 40, 30, 0, 30),
        Figure.polygon(0, 0, 90, 0, 70, 20 * Math.sqrt(3), 20 * Math.sqrt(3), 20 * Math.sqrt(3)));
  }

  static Stream<PointSet> smoothCurves() {
    return Stream.of(
        open(0, 0, 3, 4, -1, 4, -4, 0, -4, -3),
        open(0, 0, 1, 1, 2, 0),
        open(0, 0, 1, 1, 2, 1, 3, 0),
        open(0, 0, 1, 1, 2, 0, 3, -1, 4, 0, 5, 1, 6, 0),
        Shapes.sample(-5, 5, 11, x -> Figure.at(x, 1 / (1 + x * x))),
        Shapes.sample(-5, 5, 21, x -> Figure.at(x, 5 * Math.exp(-x * x))),
        Shapes.sample(0, 11, 12, x -> Figure.at(x, 9 * Math.exp(-3 * x))),
        Shapes.sample(
            0, 4 * Math.PI, 25, t -> Figure.at(Math.cos(t), Math.sin(t)).times(Math.exp(0.15 * t))),
        Shapes.sample(0, 6 * Math.PI, 13, t -> new Vector3(Math.cos(t), Math.sin(t), t / 5)));
  }

  private static PointSet open(double... xy) {
    return PointSet.of(Figure.polygon(xy).outline());
  }

  /** A NACA four-digit section from its trailing edge round to it again, in cosine spacing. */
  private static List<Vector3> naca(double thickness, int stations, boolean blunt) {
    return IntStream.range(0, 2 * stations + (blunt ? 1 : 0))
        .mapToObj(
            k -> {
              double x = (1 + Math.cos(Math.PI * k / stations)) / 2;
              double tail = blunt ? 0.1015 : 0.1036;
              double half =
                  5
                      * thickness
                      * (0.2969 * Math.sqrt(x)
                          - x * (0.126 + x * (0.3516 - x * (0.2843 - tail * x))));
              return Figure.at(x, 0.1 * x * (1 - x) + (k < stations ? half : -half));
            })
        .toList();
  }

  @ParameterizedTest
  @MethodSource("drawings")
  void keepsAPlainPolygonAtAnyAngle(Figure drawing) {
    for (double tolerance : TOLERANCES) {
      List<Vector3> vertices = drawing.placed(1, 0.4, Vector3.ZERO).outline();
      for (List<Vector3> points : List.of(vertices, Figure.ruled(vertices, 7))) {
        PointSet loop = Tally.loop(points);
        assertEquals(vertices, Tally.corners(loop, true, tolerance));
        assertEquals(vertices.subList(1, vertices.size()), Tally.corners(loop, false, tolerance));
        assertEquals(Optional.empty(), Tally.search(loop, true, tolerance).doubt());
        Tally.assertInvariant(loop, true, tolerance);
      }
    }
  }

  @Test
  void keepsASquareATriangleAndAStarOnlyWithATolerance() {
    for (Figure figure :
        List.of(
            Figure.polar(4, k -> 50.0),
            Figure.polygon(0, 0, 40, 0, 0, 30),
            Figure.polar(10, k -> k % 2 == 0 ? 50.0 : 20.0))) {
      PointSet loop = Tally.loop(figure.outline());
      assertEquals(figure.corners(), Tally.corners(loop, true, 0.01));
      assertEquals(List.of(), Tally.corners(loop, true, 0));
      assertTrue(Tally.search(loop, true, 0).doubt().isPresent());
    }
  }

  @Test
  void namesTheOptionForAnIrregularPolygonUnlessItsSidesHavePoints() {
    List<Vector3> vertices = Figure.polygon(0, 0, 53, 9, 61, 47, 22, 70, -11, 38).outline();
    assertEquals(List.of(), Tally.corners(Tally.loop(vertices), true, 0.01));
    assertTrue(
        Tally.search(Tally.loop(vertices), true, 0.01)
            .doubt()
            .orElseThrow()
            .contains("--set corners=angle"));
    assertEquals(vertices, Tally.corners(Tally.loop(Figure.ruled(vertices, 25)), true, 0));
  }

  @Test
  void findsWhereALongSideMeetsAnArcAtAnAngleButNotAtATangent() {
    List<Vector3> half = Figure.arc(0, 0, 30, 0, 180, 12);
    List<Vector3> plate = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      plate.addAll(
          Figure.arc(k % 3 == 0 ? 45 : -45, k < 2 ? 25 : -25, 5, 90 * k, 90 * k + 90, 2 + k));
    }
    for (double tolerance : TOLERANCES) {
      assertEquals(
          List.of(half.get(0), half.get(12)), Tally.corners(Tally.loop(half), true, tolerance));
      assertEquals(List.of(), Tally.corners(Tally.loop(plate), true, tolerance));
      assertEquals(Optional.empty(), Tally.search(Tally.loop(plate), true, tolerance).doubt());
    }
  }

  private static void assertCorners(List<Vector3> points, List<Vector3> corners) {
    PointSet loop = Tally.loop(points);
    for (double tolerance : TOLERANCES) {
      assertEquals(corners, Tally.corners(loop, true, tolerance));
      assertEquals(Optional.empty(), Tally.search(loop, true, tolerance).doubt());
      Tally.assertInvariant(loop, true, tolerance);
    }
  }

  @ParameterizedTest
  @CsvSource({"33, 58", "37, 120", "40, 28"})
  void keepsTheFlatOfAShaft(double halfAngle, int steps) {
    List<Vector3> shaft = Figure.arc(0, 0, 10, halfAngle, 360 - halfAngle, steps);
    assertCorners(shaft, List.of(shaft.get(0), shaft.get(steps)));
  }

  @Test
  void takesAShallowChordForAGapAndDoubtsAShortSteepOne() {
    assertCorners(Figure.arc(0, 0, 10, 20, 340, 64), List.of());
    for (double tolerance : TOLERANCES) {
      FoundCorners found =
          Tally.search(Tally.loop(Figure.arc(0, 0, 10, 36, 324, 16)), true, tolerance);
      assertTrue(found.indices().isEmpty());
      assertTrue(found.doubt().orElseThrow().contains("--set corners=angle"));
    }
  }

  @ParameterizedTest
  @CsvSource({"18", "24", "36", "90"})
  void keepsAKeywayThatIsGivenByItsCorners(int steps) {
    List<Vector3> bore = new ArrayList<>(Figure.arc(0, 0, 10, 17, 343, steps));
    bore.add(Figure.at(12.8, bore.get(steps).y()));
    bore.add(Figure.at(12.8, bore.get(0).y()));
    assertCorners(bore, IntStream.of(0, steps, steps + 1, steps + 2).mapToObj(bore::get).toList());
  }

  @Test
  void keepsTeethWhoseTipsHaveOnlyThreeChords() {
    List<Vector3> gear = new ArrayList<>();
    List<Vector3> corners = new ArrayList<>();
    for (int start = 0; start < 360; start += 30) {
      List<Vector3> root = Figure.arc(0, 0, 20, start, start + 9, 3);
      List<Vector3> tip = Figure.arc(0, 0, 25, start + 16, start + 23, 3);
      Vector3 next = Figure.arc(0, 0, 20, start + 30, start + 39, 1).get(0);
      gear.addAll(root);
      gear.addAll(flank(root.get(3), tip.get(0)));
      gear.addAll(tip);
      gear.addAll(flank(tip.get(3), next));
      corners.addAll(List.of(root.get(0), root.get(3), tip.get(0), tip.get(3)));
    }
    assertCorners(gear, corners);
  }

  /** The inner points of a slightly bulging flank. */
  private static List<Vector3> flank(Vector3 from, Vector3 to) {
    Vector3 out = Figure.at(to.y() - from.y(), from.x() - to.x());
    return IntStream.range(1, 7)
        .mapToObj(k -> from.towards(to, k / 7.0).plus(k * (7 - k) / 250.0, out))
        .toList();
  }

  @Test
  void doubtsASharpNotchInAFineCurve() {
    List<Vector3> disc = new ArrayList<>(Figure.arc(0, 0, 10, 5, 355, 50));
    disc.add(Figure.at(8.5, 0.2));
    for (double tolerance : TOLERANCES) {
      assertTrue(Tally.search(Tally.loop(disc), true, tolerance).doubt().isPresent());
    }
  }

  @Test
  void hasNoDoubtAboutACoarseHelixOfManyPoints() {
    for (int perTurn = 6; perTurn <= 10; perTurn++) {
      PointSet helix =
          Shapes.sample(
              0, 6 * Math.PI, 3 * perTurn + 1, t -> new Vector3(Math.cos(t), Math.sin(t), t / 9));
      assertEquals(Optional.empty(), Tally.search(helix, false, 0.005).doubt());
    }
  }

  @ParameterizedTest
  @MethodSource("smoothCurves")
  void findsNoCornerAmongFewPointsOfASmoothCurve(PointSet points) {
    for (double tolerance : TOLERANCES) {
      assertEquals(List.of(), Tally.corners(points, false, tolerance));
    }
  }

  @Test
  void findsNoCornerOnACoarseCircle() {
    for (int count = 3; count <= 24; count++) {
      FoundCorners found =
          Tally.search(Tally.loop(Figure.polar(count, k -> 1.0).outline()), true, 0);
      assertTrue(found.indices().isEmpty());
      assertEquals(count < 7, found.doubt().isPresent());
    }
  }

  @Test
  void findsAKinkBetweenTwoCurvesInSpace() {
    PointSet points =
        Shapes.sample(-1, 1, 21, t -> new Vector3(t, 0.4 * t * t * t, Math.abs(Math.sin(t))));
    assertEquals(List.of(points.point(10)), Tally.corners(points, false, 0));
    Tally.assertInvariant(points, false, 0);
  }

  @Test
  void takesATinyRoundingForACornerOnlyOnALevelLineOfAnImage() {
    List<Vector3> even = new ArrayList<>();
    for (int k = 0; k < 4; k++) {
      even.addAll(Figure.arc(k % 3 == 0 ? 90 : -90, k < 2 ? 60 : -60, 2, 90 * k, 90 * k + 90, 16));
    }
    assertEquals(List.of(), Tally.corners(Tally.loop(Figure.ruled(even, 0.2)), true, 1));
    List<Vector3> all = Figure.ruled(even, 0.2);
    List<Vector3> uneven =
        IntStream.range(0, all.size())
            .filter(i -> i % 7 < 2 || i % 7 == 3)
            .mapToObj(all::get)
            .toList();
    assertEquals(4, Tally.corners(Tally.loop(uneven), true, 1).size());
  }

  @ParameterizedTest
  @CsvSource({"0.03, 10", "0.06, 17", "0.12, 30", "0.24, 12", "0.12, 200"})
  void findsTheTrailingEdgeAloneWhereverAnAirfoilStarts(double thickness, int stations) {
    for (boolean blunt : new boolean[] {false, true}) {
      List<Vector3> points = new ArrayList<>(naca(thickness, stations, blunt));
      Set<Vector3> edge =
          blunt ? Set.of(points.get(0), points.get(points.size() - 1)) : Set.of(points.get(0));
      for (double tolerance : new double[] {0, 1e-4}) {
        assertEquals(List.of(), Tally.corners(PointSet.of(points), false, tolerance));
        assertEquals(edge, Set.copyOf(Tally.corners(Tally.loop(points), true, tolerance)));
      }
      Collections.rotate(points, -stations);
      assertEquals(edge, Set.copyOf(Tally.corners(Tally.loop(points), false, 0)));
      Tally.assertInvariant(Tally.loop(points), true, 0);
    }
  }

  @Test
  void findsNoCornerAndNoDoubtOnAnySharedAirfoil() throws IOException {
    try (Stream<Path> files = Files.list(SharedData.file("airfoils/e387.dat").getParent())) {
      for (Path file : files.filter(path -> path.toString().endsWith(".dat")).toList()) {
        List<Vector3> rows = Tally.rows(file);
        PointSet points =
            PointSet.of(
                IntStream.range(0, rows.size())
                    .filter(i -> i == 0 || !rows.get(i).equals(rows.get(i - 1)))
                    .mapToObj(rows::get)
                    .toList());
        FoundCorners found = Tally.search(points, false, 0);
        assertTrue(found.indices().isEmpty() && found.doubt().isEmpty(), file::toString);
      }
    }
  }
}
