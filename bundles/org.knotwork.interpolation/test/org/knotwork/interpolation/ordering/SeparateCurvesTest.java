package org.knotwork.interpolation.ordering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.knotwork.testing.GeometryAssertions.assertMentions;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.knotwork.core.Progress;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.options.Settings;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.spi.Ordering;
import org.knotwork.interpolation.spi.PointOrder;
import org.knotwork.interpolation.spi.StrategyException;
import org.knotwork.testing.CancellingProgress;
import org.knotwork.testing.Shapes;

/** Curves are shuffled into one cloud, and must come back point for point, the largest first. */
class SeparateCurvesTest {
  private static final PointSet WASHER = cloud(circle(30, 80, 0, 0), circle(12, 40, 0, 0));

  @Test
  void findsNestedLoopsEvenIfTheyAreCloserThanTheirPoints() {
    assertLoops(circle(30, 80, 0, 0), circle(20, 33, 0, 0), circle(12, 40, 0, 0));
    assertLoops(circle(30, 60, 0, 0), circle(28.5, 60, 0, 0));
  }

  @Test
  void findsLoopsOfAnySizeAndSpacing() {
    assertLoops(circle(1000, 40, 0, 0), circle(30, 12, 0, 500), circle(1, 150, 800, 0));
  }

  @Test
  void findsTheHolesOfAPlateWhoseSidesHaveNoPoints() {
    assertLoops(
        rounded(100, 60, 5), rounded(40, 10, 4), circle(4, 9, -30, 15), circle(4, 30, 30, 15));
  }

  @Test
  void findsLinkedRingsInSpace() {
    assertLoops(
        circle(10, 50, 0, 0), Shapes.map(circle(9, 40, 10, 0), p -> new Vector3(p.x(), 0, p.y())));
  }

  @Test
  void findsNoisyLoopsAndBands() {
    assertLoops(
        Shapes.noisy(circle(30, 90, 0, 0), 0.1, 1), Shapes.noisy(circle(12, 50, 0, 0), 0.1, 2));
    assertSplit(
        true,
        Shapes.noisy(circle(30, 900, 0, 0), 0.4, 1),
        Shapes.noisy(circle(12, 600, 0, 0), 0.4, 2));
  }

  @Test
  void aPointAloneInAGapStaysWithItsLoop() {
    assertLoops(
        only(circle(30, 120, 0, 0), i -> i > 20 || i == 10),
        only(circle(24, 90, 0, 0), i -> i < 40 || i > 50));
  }

  @Test
  void findsOpenCurvesSideBySide() {
    assertSplit(false, wave(12, 0), wave(10, 3), circle(1, 20, 5, 7));
  }

  @Test
  void keepsThinAndUnevenlySampledSectionsWhole() {
    assertLoops(Shapes.map(Shapes.airfoil(61), p -> new Vector3(p.x(), 0.1 * p.y(), 0)));
    assertLoops(only(Shapes.airfoil(201), i -> Math.abs(i - 100) < 12 || i % 10 == 0));
    assertLoops(rounded(100, 10, 4));
  }

  @Test
  void theEvenMiddleOfACoarseAirfoilIsNoLoop() {
    double[] stations = {
      0.0125, 0.025, 0.05, 0.075, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95
    };
    List<Vector3> points = new ArrayList<>(List.of(Vector3.ZERO, Vector3.X));
    for (double x : stations) {
      double y = 0.15 * Math.sqrt(x) * (1 - x);
      points.addAll(List.of(new Vector3(x, y, 0), new Vector3(x, -y, 0)));
    }
    PointSet airfoil = PointSet.of(points);
    assertLoops(airfoil);
    assertLoops(airfoil, Shapes.map(airfoil.scaled(0.8), p -> p.plus(Vector3.Y)));
  }

  @Test
  void keepsCurvesWithGapsWhole() {
    assertLoops(only(Shapes.flower(200), i -> i % 50 > 12));
    assertSplit(false, only(wave(20, 0), i -> i < 17 || i > 26));
    assertLoops(only(Shapes.sample(3, 22, 200, t -> Trial.polar(t, t)), i -> i < 68 || i > 75));
  }

  @Test
  void keepsACirclipAndAFigureOfEightWhole() {
    assertLoops(
        cloud(
            Shapes.sample(0.4, 5.9, 90, t -> Trial.polar(10, t)),
            Shapes.sample(0.4, 5.9, 90, t -> Trial.polar(7, t))));
    assertLoops(Shapes.sample(0.1, 6.3, 80, t -> new Vector3(Math.sin(t), Math.sin(2 * t), 0)));
  }

  @Test
  void theOptionTurnsTheSearchOff() {
    for (Ordering ordering : List.of(new SmoothOrdering(), new KohonenOrdering())) {
      Settings off = Settings.DEFAULTS.with(SmoothOrdering.SPLIT, false);
      assertEquals(2, split(WASHER, ordering).size());
      assertEquals(List.of(WASHER), SeparateCurves.of(WASHER, ordering, true, off, Progress.NONE));
    }
  }

  @Test
  void anOrderingThatKnowsNoSplittingGetsTheWholeCloud() {
    assertEquals(List.of(WASHER), split(WASHER, new AsGiven()));
  }

  @Test
  void anOrderingThatLosesPointsIsNamed() {
    Ordering careless =
        new AsGiven() {
          @Override
          public List<int[]> split(
              PointSet points, boolean closed, Settings settings, Progress progress) {
            return List.of(new int[] {0, 1}, new int[] {1, 2});
          }
        };
    assertMentions(
        assertThrows(StrategyException.class, () -> split(WASHER, careless)),
        "'as-given'",
        "exactly one curve");
  }

  @Test
  void canBeCancelled() {
    assertThrows(
        CancellationException.class,
        () ->
            SeparateCurves.of(
                WASHER,
                new SmoothOrdering(),
                true,
                Settings.DEFAULTS,
                CancellingProgress.atOnce()));
  }

  private static class AsGiven implements Ordering {
    @Override
    public String id() {
      return "as-given";
    }

    @Override
    public String description() {
      return "Changes nothing.";
    }

    @Override
    public PointOrder order(PointSet points, boolean closed, Settings settings, Progress progress) {
      return new PointOrder(Indices.upTo(points.size()), List.of());
    }
  }

  private static List<PointSet> split(PointSet cloud, Ordering ordering) {
    return SeparateCurves.of(cloud, ordering, true, Settings.DEFAULTS, Progress.NONE);
  }

  private static void assertLoops(PointSet... curves) {
    assertSplit(true, curves);
    assertSplit(false, curves);
  }

  private static void assertSplit(boolean closed, PointSet... curves) {
    List<PointSet> found =
        SeparateCurves.of(
            cloud(curves), new SmoothOrdering(), closed, Settings.DEFAULTS, Progress.NONE);
    assertEquals(
        Stream.of(curves).map(PointSet::size).toList(),
        found.stream().map(PointSet::size).toList());
    for (int i = 0; i < curves.length; i++) {
      assertEquals(places(curves[i]), places(found.get(i)));
    }
  }

  private static Set<Vector3> places(PointSet points) {
    return IntStream.range(0, points.size()).mapToObj(points::point).collect(Collectors.toSet());
  }

  private static PointSet cloud(PointSet... curves) {
    List<Vector3> all = new ArrayList<>();
    for (PointSet curve : curves) {
      IntStream.range(0, curve.size()).mapToObj(curve::point).forEach(all::add);
    }
    return PointSet.of(all).select(Indices.shuffled(all.size(), new Random(3)));
  }

  private static PointSet only(PointSet points, IntPredicate kept) {
    return points.select(IntStream.range(0, points.size()).filter(kept).toArray());
  }

  private static PointSet circle(double radius, int count, double x, double y) {
    return Shapes.sample(
        0,
        2 * Math.PI * (count - 1) / count,
        count,
        t -> Trial.polar(radius, t).plus(new Vector3(x, y, 0)));
  }

  private static PointSet wave(double length, double y) {
    return Shapes.sample(0, length, 80, t -> new Vector3(t, y + Math.sin(t), 0));
  }

  /** A rectangle that has points only on its round corners. */
  private static PointSet rounded(double width, double height, double radius) {
    List<Vector3> points = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      Vector3 centre =
          new Vector3(
              (corner % 3 == 0 ? 1 : -1) * (width / 2 - radius),
              (corner < 2 ? 1 : -1) * (height / 2 - radius),
              0);
      for (int i = 0; i <= 8; i++) {
        points.add(centre.plus(Trial.polar(radius, Math.PI / 2 * (corner + i / 8.0))));
      }
    }
    return PointSet.of(points);
  }
}
