package org.knotwork.interpolation.arcs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knotwork.core.Progress;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.interpolation.internal.Sequences;

/**
 * Finds the path of a planar polygon: a circle if one will do, or else a reduced chain of biarcs
 * over the part that repeats. Where two sides of the outline are closer than the tolerance, as at a
 * trailing edge, the path may cross itself; it is then found again with less room at that place.
 */
final class PathSearch {
  /** Points count as symmetric within this share of the tolerance, which their allowance loses. */
  private static final double ASYMMETRY = 0.25;

  // Each attempt to part two sides leaves them this share of their room.
  private static final double TIGHTENING = 0.4;
  private static final int MOST_ATTEMPTS = 6;

  private final Polygon given;
  private final Symmetry symmetry;
  private final Polygon polygon;
  private final BitSet pinned;
  private final double[] allowances;
  private final double[] tightness;
  private final Progress progress;

  private PathSearch(
      Polygon given, Symmetry symmetry, BitSet pinned, double[] allowances, Progress progress) {
    this.given = given;
    this.symmetry = symmetry;
    this.progress = progress;
    List<Vector3> even = symmetry.imposedOn(given.points());
    this.polygon = given.with(even, withImages(given.corners()));
    this.pinned = withImages(pinned);
    this.allowances = new double[given.size()];
    this.tightness = new double[given.size()];
    Arrays.fill(this.allowances, given.tolerance());
    Arrays.fill(tightness, 1);
    for (int i = 0; i < given.size(); i++) {
      int original = symmetry.originalIndex(i);
      double left = allowances[i] - even.get(i).distanceTo(given.point(i));
      this.allowances[original] = Math.min(this.allowances[original], left);
    }
  }

  /**
   * A path, and the points at which it has corners.
   *
   * @param tooLong whether it had too many pieces for the search for fewer
   */
  record Found(Path path, BitSet corners, boolean tooLong) {}

  /**
   * @param pinned the corners that the path must meet
   * @param allowances how far from each point it may be
   */
  static Found of(Polygon polygon, BitSet pinned, double[] allowances, Progress progress) {
    if (polygon.closed() && polygon.corners().isEmpty()) {
      Symmetry none = Symmetry.none(polygon.size(), true);
      Guide guide = new PathSearch(polygon, none, pinned, allowances, progress).guide();
      Samples samples = guide.samples();
      Optional<List<Piece>> circle = WholeCircle.of(samples);
      if (circle.isPresent()) {
        return new Found(Path.unfolded(circle.get(), samples, guide), new BitSet(), false);
      }
    }
    double slack = ASYMMETRY * Arrays.stream(allowances).min().orElseThrow();
    Symmetry symmetry = SymmetryFinder.of(polygon.points(), polygon.closed(), slack);
    PathSearch search = new PathSearch(polygon, symmetry, pinned, allowances, progress);
    Path path = search.withoutCrossings();
    return new Found(
        path,
        search.polygon.corners(),
        Reduction.isTooLong(path.arcs().size() / symmetry.copies()));
  }

  /** If no attempt succeeds, the first path is returned, since the others only have more pieces. */
  private Path withoutCrossings() {
    Path first = path();
    List<Crossings.Passage> passages = crossings(first);
    if (passages.isEmpty() || pointsCross()) {
      return first;
    }
    Path path = first;
    for (int attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      tighten(path, passages);
      path = path();
      passages = crossings(path);
      if (passages.isEmpty()) {
        return path;
      }
    }
    return first;
  }

  private Guide guide() {
    return new Guide(
        polygon, symmetry, pinned, i -> allowances[symmetry.originalIndex(i)], tightness);
  }

  private Path path() {
    Guide guide = guide();
    Samples samples = guide.samples();
    List<Piece> biarcs = BiarcChain.of(samples, progress);
    List<Piece> fewest = Reduction.of(samples, biarcs, polygon.tolerance(), progress);
    return Path.unfolded(fewest, samples, guide).merged();
  }

  private static List<Crossings.Passage> crossings(Path path) {
    return Crossings.of(path.arcs(), path.arcs().size() * 2);
  }

  private boolean pointsCross() {
    List<Arc> sides = new ArrayList<>();
    for (int side = 0; side < given.sides(); side++) {
      Arc.over(given.point(side), given.point(side + 1), 0).ifPresent(sides::add);
    }
    return !Crossings.of(sides, 1).isEmpty();
  }

  /** Takes room from the points beside each crossing, and those that are near the other arc. */
  private void tighten(Path path, List<Crossings.Passage> passages) {
    double length = path.length();
    double[] starts = new double[path.arcs().size() + 1];
    for (int k = 0; k < path.arcs().size(); k++) {
      starts[k + 1] = starts[k] + path.arcs().get(k).length();
    }
    double[] stations =
        IntStream.rangeClosed(0, polygon.sides()).mapToDouble(path.station()).toArray();
    BitSet near = new BitSet();
    for (Crossings.Passage passage : passages) {
      double station = starts[passage.arc()] + passage.station();
      station -= polygon.closed() ? Math.floor((station - stations[0]) / length) * length : 0;
      int before = Math.min(polygon.sides() - 1, Sequences.floorIndex(stations, station));
      Arc other = path.arcs().get(passage.other());
      for (int way : new int[] {-1, 1}) {
        int point = way < 0 ? before : before + 1;
        near.set(polygon.wrap(point));
        while (!polygon.isSharp(point)
            && Math.abs(point - before) < polygon.size()
            && other.distanceTo(polygon.point(point))
                < 2 * polygon.tolerance() * tightness[polygon.wrap(point)]) {
          point += way;
          near.set(polygon.wrap(point));
        }
      }
    }
    withImages(near).stream().forEach(i -> tightness[i] *= TIGHTENING);
  }

  private BitSet withImages(BitSet points) {
    BitSet originals = new BitSet();
    points.stream().forEach(i -> originals.set(symmetry.originalIndex(i)));
    BitSet all = new BitSet();
    IntStream.range(0, given.size())
        .filter(i -> originals.get(symmetry.originalIndex(i)))
        .forEach(all::set);
    return all;
  }
}
