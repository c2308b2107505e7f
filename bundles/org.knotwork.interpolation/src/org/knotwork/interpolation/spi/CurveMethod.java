package org.knotwork.interpolation.spi;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.knotwork.core.options.Strategy;

/** Makes a curve from ordered points. Run one through a {@code CurveFitter}. */
public interface CurveMethod extends Strategy {
  /**
   * Makes the curve.
   *
   * @throws FitException if that cannot be done, with the cause and what to try
   */
  CurveSolution fit(CurveProblem problem);

  /**
   * Whether the curve passes through every point unless a tolerance is given, which is then
   * checked.
   */
  boolean interpolates();

  /** The inputs that the method uses. */
  default Set<FitInput> accepts() {
    return Set.of();
  }

  /** Why an input that is not accepted has no meaning here: a clause to follow "because". */
  default Optional<String> whyNot(FitInput input) {
    return Optional.empty();
  }

  /** The degree, if the method has only one. */
  default OptionalInt fixedDegree() {
    return OptionalInt.empty();
  }

  /** The degree to use if none is chosen. */
  default int defaultDegree() {
    return fixedDegree().orElse(3);
  }

  /** The parameterization to use if none is chosen; empty if the method uses none. */
  default Optional<Parameterization> defaultParameterization() {
    return Optional.empty();
  }

  /** The knot strategy to use if none is chosen; empty if the method uses none. */
  default Optional<KnotStrategy> defaultKnots() {
    return Optional.empty();
  }
}
