package org.knotwork.interpolation.spi;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.knotwork.core.curve.NurbsCurve;

/** The answer of a {@link CurveMethod}. */
public final class CurveSolution {
  private final NurbsCurve curve;
  private final double[] parameters;
  private final @Nullable NurbsCurve ordinary;
  private final int[] leftOut;
  private final @Nullable String remedy;

  /**
   * A curve, and for each point of the problem its parameter on it. These do not decrease, except
   * once at the seam of a closed curve that does not start at the first point.
   */
  public CurveSolution(NurbsCurve curve, double[] parameters) {
    this(curve, parameters.clone(), null, new int[0], null);
  }

  private CurveSolution(
      NurbsCurve curve,
      double[] parameters,
      @Nullable NurbsCurve ordinary,
      int[] leftOut,
      @Nullable String remedy) {
    this.remedy = remedy;
    this.curve = curve;
    this.parameters = parameters;
    this.ordinary = ordinary;
    this.leftOut = leftOut;
  }

  /** This solution with the ordinary interpolation of the points, for the report to compare. */
  public CurveSolution comparedWith(NurbsCurve ordinaryInterpolation) {
    return new CurveSolution(curve, parameters, ordinaryInterpolation, leftOut, remedy);
  }

  /** This solution with the indices of points that were rejected, and so are not measured. */
  public CurveSolution leavingOut(int... indices) {
    return new CurveSolution(curve, parameters, ordinary, indices.clone(), remedy);
  }

  /**
   * This solution with a sentence that tells the user what to try, should the curve be found to
   * stray, wave or cross itself between its points.
   */
  public CurveSolution withRemedy(String sentence) {
    return new CurveSolution(curve, parameters, ordinary, leftOut, sentence);
  }

  /** What to try if the shape is at fault, where the method knows better than the usual advice. */
  public Optional<String> remedy() {
    return Optional.ofNullable(remedy);
  }

  /** The curve. */
  public NurbsCurve curve() {
    return curve;
  }

  /** A copy of the parameters. */
  public double[] parameters() {
    return parameters.clone();
  }

  /** The ordinary interpolation, if the method offers a comparison. */
  public Optional<NurbsCurve> ordinary() {
    return Optional.ofNullable(ordinary);
  }

  /** The indices of the points that were rejected. */
  public int[] leftOut() {
    return leftOut.clone();
  }
}
