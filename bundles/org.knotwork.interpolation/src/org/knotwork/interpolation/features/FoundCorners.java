package org.knotwork.interpolation.features;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knotwork.core.points.PointSet;

/** The points at which the data itself shows a corner, and a warning where that is unclear. */
public final class FoundCorners {
  private final BitSet corners;
  private final Optional<String> doubt;

  private FoundCorners(BitSet corners, Optional<String> doubt) {
    this.corners = corners;
    this.doubt = doubt;
  }

  /**
   * Looks for corners.
   *
   * @param points in a loop, the last repeats the first
   * @param tolerance how far the curve may be from the points; 0 if it passes through them
   * @param angle the least turn of a corner, in radians
   */
  public static FoundCorners of(
      PointSet points, boolean closed, Noise noise, double tolerance, double angle) {
    Optional<PixelOutline> pixels = PixelOutline.of(points, tolerance);
    if (pixels.isPresent()) {
      return new FoundCorners(
          new PixelCorners(pixels.get(), closed, noise, angle).find(), Optional.empty());
    }
    Polygon polygon = new Polygon(points, closed);
    BitSet corners = new CornerFinder(points, closed, noise, tolerance).find(angle);
    double cosine = Math.cos(angle / 2);
    if (corners.isEmpty()
        && IntStream.range(0, polygon.count()).noneMatch(i -> polygon.turnsBy(i, cosine))) {
      return new FoundCorners(corners, Optional.empty());
    }
    PolygonCorners drawn = new PolygonCorners(polygon, noise, tolerance, angle);
    corners.or(drawn.corners());
    Optional<Airfoil> airfoil = Airfoil.of(polygon);
    airfoil.ifPresent(
        found -> {
          corners.stream().filter(found::isOnRoundNose).boxed().toList().forEach(corners::clear);
          corners.or(found.trailingEdge(angle));
        });
    return new FoundCorners(
        corners, noise.deviation() > 0 ? Optional.empty() : drawn.doubt(corners));
  }

  /** The indices of the corners. A loop's closing point is never among them. */
  public BitSet indices() {
    return (BitSet) corners.clone();
  }

  /** A sentence for the user, if the points may have corners that were not taken as such. */
  public Optional<String> doubt() {
    return doubt;
  }
}
