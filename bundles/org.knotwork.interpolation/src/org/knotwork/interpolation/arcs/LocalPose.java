package org.knotwork.interpolation.arcs;

import java.util.Optional;
import org.knotwork.core.geometry.Vector3;

/** The pose at a sample of the parabola that fits noisy samples around it by least squares. */
final class LocalPose {
  /** More samples than this add little to the accuracy. */
  private static final int MOST_SAMPLES = 200;

  private LocalPose() {}

  /** The pose from the samples of a range, unless they have no direction. */
  static Optional<Pose> of(Samples samples, int index, int from, int to) {
    Vector3 origin = samples.get(index).point();
    Vector3 chord = samples.get(to).point().minus(samples.get(from).point());
    double[] powers = new double[5];
    Vector3[] moments = {Vector3.ZERO, Vector3.ZERO, Vector3.ZERO};
    for (int i = from; i <= to; i += 1 + (to - from) / MOST_SAMPLES) {
      Vector3 offset = samples.get(i).point().minus(origin);
      double along = offset.dot(chord) / chord.dot(chord);
      double power = 1;
      for (int k = 0; k < powers.length; k++, power *= along) {
        powers[k] += power;
        if (k < moments.length) {
          moments[k] = moments[k].plus(power, offset);
        }
      }
    }
    // Cramer's rule: the rows of the inverse are cross products of the columns.
    Vector3 constant = Vector3.at(powers, 0);
    Vector3 linear = new Vector3(powers[1], powers[2], powers[3]);
    Vector3 square = new Vector3(powers[2], powers[3], powers[4]);
    double determinant = constant.dot(linear.cross(square));
    if (!(determinant > 1e-9)) {
      return Optional.empty();
    }
    return Optional.of(
        new Pose(
            origin.plus(1 / determinant, combined(moments, linear.cross(square))),
            combined(moments, square.cross(constant)).normalized()));
  }

  private static Vector3 combined(Vector3[] moments, Vector3 row) {
    return moments[0].times(row.x()).plus(row.y(), moments[1]).plus(row.z(), moments[2]);
  }
}
