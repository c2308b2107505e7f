package org.knotwork.interpolation.features;

import java.util.Arrays;
import java.util.Optional;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;

/**
 * An outline traced from an image, with a point at every pixel.
 *
 * <p>Tracers often leave out the points within a straight run, as OpenCV's CHAIN_APPROX_SIMPLE
 * does. Those runs are as much a part of the outline as their ends, so they are filled in again.
 */
public final class PixelOutline {
  /** Below this many pixels, a tolerance asks for the single steps of an outline. */
  private static final double COARSE_TOLERANCE = 0.5;

  /** A drawn flight of stairs has fewer vertices than this; a traced outline seldom has. */
  private static final int MOST_DRAWN_VERTICES = 100;

  private final PixelGrid grid;
  private final PointSet points;
  private final int[] places;

  PixelOutline(PointSet given, PixelGrid grid) {
    this.grid = grid;
    this.places = new int[given.size()];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + grid.steps(i - 1);
    }
    this.points = places[places.length - 1] < given.size() ? given : filled(given);
  }

  /**
   * The outline, if the points were traced on a square grid of any scale and position.
   *
   * @param points in a loop, the last repeats the first
   * @param tolerance how far the curve may be from the points; 0 if it passes through them. It
   *     decides where the points could as well be a drawing with round dimensions.
   */
  public static Optional<PixelOutline> of(PointSet points, double tolerance) {
    return PixelGrid.of(points)
        .filter(
            grid ->
                tolerance >= COARSE_TOLERANCE * grid.pixel()
                    || (grid.hasStairs()
                        && (grid.hasDiagonals() || points.size() > MOST_DRAWN_VERTICES)))
        .map(grid -> new PixelOutline(points, grid));
  }

  private PointSet filled(PointSet given) {
    int last = places.length - 1;
    double[] coordinates = new double[3 * (places[last] + 1)];
    for (int i = 0; i < last; i++) {
      given.point(i).store(coordinates, places[i]);
      for (int k = 1; k < grid.steps(i); k++) {
        given
            .point(i)
            .towards(given.point(i + 1), (double) k / grid.steps(i))
            .store(coordinates, places[i] + k);
      }
    }
    given.point(last).store(coordinates, places[last]);
    PointSet filled = PointSet.ofCoordinates(coordinates);
    for (PointMark mark : PointMark.values()) {
      filled = filled.withMark(mark, Arrays.stream(given.marked(mark)).map(this::place).toArray());
    }
    return filled;
  }

  /** Every pixel of the outline. Given points keep their marks. */
  public PointSet points() {
    return points;
  }

  /** The index among {@link #points} of a given point. */
  public int place(int given) {
    return places[given];
  }

  /**
   * The index among the given points of one of {@link #points}. For a point that was filled in, it
   * is that of the given point before it.
   */
  public int origin(int index) {
    int found = Arrays.binarySearch(places, index);
    return found >= 0 ? found : -found - 2;
  }

  /** The width of a pixel. */
  public double pixel() {
    return grid.pixel();
  }

  boolean hasDiagonals() {
    return grid.hasDiagonals();
  }
}
