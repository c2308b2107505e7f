package org.knotwork.interpolation.search;

import java.util.stream.IntStream;
import org.knotwork.interpolation.optimise.Samples;
import org.knotwork.interpolation.shape.Mirrors;

/**
 * The course that a curve must keep: the points of a piece and the {@link Guides} between them, or
 * those of one part of a symmetric piece.
 */
public final class Course {
  private final Piece piece;
  private final Samples samples;
  private final double[] parameters;
  private final int[] sampleOfPoint;
  private final Mirrors mirrors;
  private final Yardstick yardstick;

  /** Takes over the arrays. */
  Course(
      Piece piece,
      Samples samples,
      double[] parameters,
      int[] sampleOfPoint,
      Mirrors mirrors,
      Yardstick yardstick) {
    this.piece = piece;
    this.samples = samples;
    this.parameters = parameters;
    this.sampleOfPoint = sampleOfPoint;
    this.mirrors = mirrors;
    this.yardstick = yardstick;
  }

  Piece piece() {
    return piece;
  }

  /** The points and the guides; a loop's closing point is left out. */
  Samples samples() {
    return samples;
  }

  /** The samples' parameters from 0 to 1, and a loop's closing one. Shared, not copied. */
  double[] parameters() {
    return parameters;
  }

  int sampleOfPoint(int point) {
    return sampleOfPoint[point];
  }

  /** The samples that the curve must pass through. */
  int[] exactSamples() {
    return IntStream.range(0, sampleOfPoint.length)
        .filter(piece::isExact)
        .map(this::sampleOfPoint)
        .filter(sample -> sample < samples.size())
        .toArray();
  }

  Mirrors mirrors() {
    return mirrors;
  }

  Yardstick yardstick() {
    return yardstick;
  }

  Course with(Samples other) {
    return new Course(piece, other, parameters, sampleOfPoint, mirrors, yardstick);
  }
}
