package org.knotwork.interpolation.optimise;

/**
 * What a curve must respect, besides its samples.
 *
 * @param dimension 2 if all lies in the plane z = 0, else 3
 * @param maxWeight weights stay between its inverse and it; 1 for a polynomial curve
 * @param maxWidthRatio the greatest ratio of neighbouring knot spans
 * @param allowance the limits on the whole shape
 * @param limits those that hold at every place
 * @param smoothing the weight of the {@link Unfairness}, which is lowered beside the strains
 */
public record Rules(
    int dimension,
    double maxWeight,
    double maxWidthRatio,
    End start,
    End end,
    Allowance allowance,
    ShapeLimits limits,
    double smoothing) {
  /** The greatest length, bending energy and total turning. */
  public record Allowance(double length, double energy, double turning) {
    /** No limit at all. */
    public static final Allowance ANY =
        new Allowance(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** These rules with other limits on the shape. */
  public Rules with(Allowance other) {
    return new Rules(dimension, maxWeight, maxWidthRatio, start, end, other, limits, smoothing);
  }

  /** These rules with other limits at every place. */
  public Rules with(ShapeLimits other) {
    return new Rules(dimension, maxWeight, maxWidthRatio, start, end, allowance, other, smoothing);
  }

  /** These rules with another weight of the unfairness. */
  public Rules withSmoothing(double weight) {
    return new Rules(dimension, maxWeight, maxWidthRatio, start, end, allowance, limits, weight);
  }

  /** These rules with another limit on the bending energy. */
  public Rules withEnergy(double energy) {
    return with(new Allowance(allowance.length, Math.max(energy, 1e-30), allowance.turning));
  }

  /** Whether weights may differ from 1. */
  public boolean rational() {
    return maxWeight > 1;
  }
}
