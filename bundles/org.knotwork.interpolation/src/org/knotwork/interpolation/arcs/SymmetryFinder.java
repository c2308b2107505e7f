package org.knotwork.interpolation.arcs;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.interpolation.arcs.Symmetry.Fold;

/**
 * Finds the symmetry of planar points about any axis or centre. Each point must have a partner, so
 * a symmetric shape that was sampled unevenly is not seen. The time is about linear.
 */
final class SymmetryFinder {
  /** Candidates are compared on this many points, and only the best is checked on all. */
  private static final int PROBES = 32;

  /** Making points symmetric must leave each side this share of its length. */
  private static final double LEAST_SIDE = 1e-3;

  private final List<Vector3> points;
  private final int count;
  private final double slack;

  private SymmetryFinder(List<Vector3> points, double slack) {
    this.points = points;
    this.count = points.size();
    this.slack = slack;
  }

  /**
   * @param slack how far a point may be from the image of its partner
   */
  static Symmetry of(List<Vector3> points, boolean closed, double slack) {
    SymmetryFinder finder = new SymmetryFinder(points, slack);
    Symmetry none = Symmetry.none(points.size(), closed);
    return closed ? finder.ofLoop(none) : points.size() < 3 ? none : finder.ofOpen(none);
  }

  /** The ends must stay where they are, so they decide the axis unless they coincide. */
  private Symmetry ofOpen(Symmetry none) {
    Vector3 start = points.get(0);
    Vector3 chord = points.get(count - 1).minus(start);
    Symmetry centred = none.rotating(start.plus(0.5, chord), 1, 0);
    Symmetry halfTurn = centred.folding(Fold.HALF_TURN, count - 1, Vector3.X);
    Vector3 across = across(count - 1);
    // Between ends that nearly meet, rounding would tilt the axis.
    Vector3 normal = chord.cross(across).length() <= 1e-12 * across.length() ? across : chord;
    Symmetry mirror = centred.folding(Fold.MIRROR, count - 1, normal);
    return Stream.of(mirror, halfTurn)
        .filter(found -> foldError(found, 1) <= slack && holds(found))
        .findFirst()
        .orElse(none);
  }

  private Symmetry ofLoop(Symmetry none) {
    Vector3 centre = points.stream().reduce(Vector3.ZERO, Vector3::plus).times(1.0 / count);
    int far =
        IntStream.range(0, count)
            .boxed()
            .max(Comparator.comparingDouble(i -> points.get(i).distanceTo(centre)))
            .orElseThrow();
    Symmetry turning = rotation(none, centre, far);
    return mirror(turning, far).orElse(turning);
  }

  private Symmetry rotation(Symmetry none, Vector3 centre, int far) {
    for (int period = 1; period <= count / 2; period++) {
      if (count % period == 0) {
        int shift = period;
        double unit = 2 * Math.PI * period / count;
        double angle = Arc.turn(point(far).minus(centre), point(far + period).minus(centre));
        Symmetry found = none.rotating(centre, count / period, unit * Math.rint(angle / unit));
        if (found.turn() != 0
            && error(found.rotation(1), i -> i + shift, 1) <= slack
            && holds(found)) {
          return found;
        }
      }
    }
    return none.rotating(centre, 1, 2 * Math.PI);
  }

  /** The farthest point's partner is as far from the centre, and the two give the axis. */
  private Optional<Symmetry> mirror(Symmetry turning, int far) {
    Vector3 arm = point(far).minus(turning.centre());
    Optional<Symmetry> best = Optional.empty();
    double least = 2 * slack;
    for (int partner = far; partner < far + turning.period(); partner++) {
      Vector3 other = point(partner).minus(turning.centre());
      if (Math.abs(other.length() - arm.length()) <= slack) {
        Vector3 sum = arm.plus(other);
        Vector3 normal = sum.length() > arm.length() ? Vector3.Z.cross(sum) : arm.minus(other);
        Symmetry found = turning.folding(Fold.MIRROR, far + partner, normal);
        double error = foldError(found, 1 + count / PROBES);
        if (error < least) {
          least = error;
          best = Optional.of(found);
        }
      }
    }
    return best.map(found -> found.folding(Fold.MIRROR, found.foldAt(), across(found.foldAt())))
        .filter(found -> foldError(found, 1) <= slack && holds(found));
  }

  /** The mean direction from points to their partners in a fold, weighted by their distance. */
  private Vector3 across(int foldAt) {
    double cosine = 0;
    double sine = 0;
    for (int i = 0; i < count; i++) {
      Vector3 chord = point(foldAt - i).minus(point(i));
      cosine += chord.x() * chord.x() - chord.y() * chord.y();
      sine += 2 * chord.x() * chord.y();
    }
    return Arc.towards(Math.atan2(sine, cosine) / 2);
  }

  /** Small errors may add up around a loop, and the mean may put two neighbours at one place. */
  private boolean holds(Symmetry symmetry) {
    List<Vector3> even = symmetry.imposedOn(points);
    return IntStream.range(0, count).allMatch(i -> even.get(i).distanceTo(point(i)) <= slack)
        && IntStream.range(0, symmetry.closed() ? count : count - 1)
            .allMatch(
                i ->
                    even.get(i).distanceTo(even.get((i + 1) % count))
                        > LEAST_SIDE * point(i).distanceTo(point(i + 1)));
  }

  private double foldError(Symmetry symmetry, int stride) {
    return error(symmetry.folded(), i -> symmetry.foldAt() - i, stride);
  }

  /** The greatest distance from an image to its partner, or the first that is far too great. */
  private double error(Transform motion, IntUnaryOperator partner, int stride) {
    double most = 0;
    for (int i = 0; i < count && most <= 2 * slack; i += stride) {
      most = Math.max(most, motion.apply(point(i)).distanceTo(point(partner.applyAsInt(i))));
    }
    return most;
  }

  private Vector3 point(int index) {
    return points.get(Math.floorMod(index, count));
  }
}
