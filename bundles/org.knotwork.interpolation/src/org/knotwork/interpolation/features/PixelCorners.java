package org.knotwork.interpolation.features;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.knotwork.core.geometry.Vector3;

/**
 * Finds the corners of a pixel outline, whose own turns say nothing: they are all 45 or 90 degrees.
 *
 * <p>Wherever the smoothed outline turns most over a few pixels, there is a candidate. {@link Kink}
 * weighs each on the stretch between the candidates beside it. The weakest is dropped, which gives
 * its neighbours a longer stretch, until all that are left are corners. The time is linear but for
 * the ordering of the candidates. Corners less than about five pixels apart are found as one, and a
 * rounding with a radius below about four pixels cannot be told from a corner.
 */
final class PixelCorners {
  /** Turns are measured over at least this many steps to either side. */
  private static final int LEAST_ARM = 4;

  /** At the least angle, an arm ends this many pixels to the side of the other one's line. */
  private static final double OFFSET = 2.1;

  /** Smoothing and stairs hide up to half of a corner's turn from such short arms. */
  private static final double SEEN_SHARE = 0.5;

  /** A stretch reaches at most this many arms to either side. */
  private static final int REACH = 10;

  /** Values closer than this are equal, as those of mirror images are but for rounding. */
  private static final double TIE = 1e-7;

  private final PixelOutline outline;
  private final Polygon pixels;
  private final double angle;
  private final double unit;
  private final int arm;
  private final Vector3 centroid;

  private record Candidate(int index, Kink kink) {}

  PixelCorners(PixelOutline outline, boolean closed, Noise noise, double angle) {
    this.outline = outline;
    this.pixels = new Polygon(outline.points(), closed);
    this.angle = angle;
    // A ragged outline is like a clean one with larger pixels.
    double raggedness = Math.max(1, noise.deviation() / outline.pixel() / Noise.SQUARE_STAIRS);
    this.unit = raggedness * outline.pixel();
    this.arm = (int) Math.round(raggedness * Math.max(LEAST_ARM, OFFSET / Math.max(angle, 0.1)));
    this.centroid = pixels.centroid();
  }

  /** The corners, by their indices among the given points. */
  BitSet find() {
    NavigableMap<Integer, Candidate> alive = new TreeMap<>();
    NavigableSet<Integer> places = candidates();
    TreeSet<Candidate> weakestFirst =
        new TreeSet<>(
            Comparator.<Candidate>comparingDouble(candidate -> candidate.kink().evidence())
                .thenComparingInt(Candidate::index));
    List<Integer> changed = new ArrayList<>(places);
    while (true) {
      for (int index : changed) {
        if (places.contains(index)) {
          Candidate weighed = weigh(index, places);
          Candidate old = alive.put(index, weighed);
          if (old != null) {
            weakestFirst.remove(old);
          }
          weakestFirst.add(weighed);
        }
      }
      changed.clear();
      if (weakestFirst.isEmpty() || weakestFirst.first().kink().isCorner()) {
        break;
      }
      double least = weakestFirst.first().kink().evidence();
      while (!weakestFirst.isEmpty() && weakestFirst.first().kink().evidence() <= least + TIE) {
        Candidate dropped = weakestFirst.first();
        weakestFirst.remove(dropped);
        changed.add(pixels.wrap(dropped.index() - room(dropped.index(), -1, places)));
        changed.add(pixels.wrap(dropped.index() + room(dropped.index(), 1, places)));
        places.remove(dropped.index());
      }
    }
    BitSet corners = new BitSet();
    weakestFirst.forEach(corner -> mark(corner, corners));
    return corners;
  }

  private NavigableSet<Integer> candidates() {
    double[] turns = IntStream.range(0, pixels.count()).mapToDouble(this::turn).toArray();
    NavigableSet<Integer> candidates = new TreeSet<>();
    for (int i = 0; i < turns.length; i++) {
      boolean sharpest = turns[i] >= SEEN_SHARE * angle;
      for (int k = 1 - arm; k < arm && sharpest; k++) {
        int other = pixels.wrap(i + k);
        double lead = turns[i] - turns[other];
        sharpest = other == i || lead > TIE || (lead >= -TIE && winsTie(i, other));
      }
      if (sharpest) {
        candidates.add(i);
      }
    }
    return candidates;
  }

  /** Decides by position, so that neither the order of the points nor a mirror matters. */
  private boolean winsTie(int index, int other) {
    Vector3 one = pixels.point(index).minus(centroid);
    Vector3 two = pixels.point(other).minus(centroid);
    for (double lead :
        new double[] {one.length() - two.length(), one.x() - two.x(), one.y() - two.y()}) {
      if (Math.abs(lead) > TIE * unit) {
        return lead > 0;
      }
    }
    return index < other;
  }

  private double turn(int index) {
    if (!pixels.hasEdge(index - arm - 1) || !pixels.hasEdge(index + arm)) {
      return 0;
    }
    Vector3 middle = smoothed(index);
    return middle.minus(smoothed(index - arm)).angleTo(smoothed(index + arm).minus(middle));
  }

  private Vector3 smoothed(int index) {
    return pixels
        .point(index - 1)
        .plus(pixels.point(index + 1))
        .plus(2, pixels.point(index))
        .times(0.25);
  }

  /** The number of steps to the next candidate, or as many as a stretch may have. */
  private int room(int index, int direction, NavigableSet<Integer> places) {
    Integer next = direction < 0 ? places.lower(index) : places.higher(index);
    int steps;
    if (next != null) {
      steps = Math.abs(next - index);
    } else if (pixels.closed()) {
      steps = pixels.count() - Math.abs((direction < 0 ? places.last() : places.first()) - index);
    } else {
      steps = direction < 0 ? index : pixels.edgeCount() - index;
    }
    return Math.min(steps, REACH * arm);
  }

  private Candidate weigh(int index, NavigableSet<Integer> places) {
    return new Candidate(
        index, Kink.of(side(index, -1, places), side(index, 1, places), turn(index), angle));
  }

  /** The middles of the edges, which stray less than their ends, from a candidate outwards. */
  private List<Vector3> side(int index, int direction, NavigableSet<Integer> places) {
    Vector3 origin = pixels.point(index);
    return IntStream.range(0, room(index, direction, places))
        .map(k -> index + direction * k)
        .mapToObj(i -> pixels.point(i).towards(pixels.point(i + direction), 0.5))
        .map(middle -> middle.minus(origin).times(1 / unit))
        .toList();
  }

  /** Takes the end of a run that is nearest to the apex, which every list of the outline has. */
  private void mark(Candidate corner, BitSet corners) {
    Vector3 apex = pixels.point(corner.index()).plus(unit, corner.kink().apex());
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int k = -arm; k <= arm; k++) {
      int index = pixels.wrap(corner.index() + k);
      double distance = pixels.point(index).distanceTo(apex) / unit;
      if (pixels.turn(index) > Math.PI / 8
          && (distance < least - TIE || (distance <= least + TIE && winsTie(index, best)))) {
        best = index;
        least = distance;
      }
    }
    if (best >= 0) {
      corners.set(outline.origin(best));
    }
  }
}
