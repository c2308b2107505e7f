package org.knotwork.interpolation;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.options.Settings;
import org.knotwork.core.options.Strategy;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.FitInput;
import org.knotwork.interpolation.spi.KnotStrategy;
import org.knotwork.interpolation.spi.Ordering;
import org.knotwork.interpolation.spi.Parameterization;

/** What the user chose. Changed only while a {@link CurveFitter} derives a new one. */
final class FitChoices {
  final CurveMethod method;
  OptionalInt degree = OptionalInt.empty();
  Optional<Parameterization> parameterization = Optional.empty();
  Optional<KnotStrategy> knots = Optional.empty();
  Optional<Ordering> ordering = Optional.empty();
  boolean closed;
  OptionalDouble tolerance = OptionalDouble.empty();
  OptionalInt controlPoints = OptionalInt.empty();
  Settings settings = Settings.DEFAULTS;

  FitChoices(CurveMethod method) {
    this.method = method;
  }

  FitChoices copy() {
    FitChoices copy = new FitChoices(method);
    copy.degree = degree;
    copy.parameterization = parameterization;
    copy.knots = knots;
    copy.ordering = ordering;
    copy.closed = closed;
    copy.tolerance = tolerance;
    copy.controlPoints = controlPoints;
    copy.settings = settings;
    return copy;
  }

  List<Option<?>> options() {
    return Stream.<Optional<? extends Strategy>>of(
            Optional.of(method),
            parameterization.or(method::defaultParameterization),
            knots.or(method::defaultKnots),
            ordering)
        .flatMap(Optional::stream)
        .flatMap(strategy -> strategy.options().stream())
        .toList();
  }

  void validate() {
    requireAccepted(closed, FitInput.CLOSED);
    requireAccepted(tolerance.isPresent(), FitInput.TOLERANCE);
    requireAccepted(controlPoints.isPresent(), FitInput.CONTROL_POINTS);
    if (parameterization.isPresent() && method.defaultParameterization().isEmpty()) {
      throw refusal("a parameterization, because it finds the parameters itself");
    }
    if (knots.isPresent() && method.defaultKnots().isEmpty()) {
      throw refusal("a knot strategy, because it places the knots itself");
    }
    OptionalInt fixed = method.fixedDegree();
    if (degree.isPresent() && fixed.isPresent() && !degree.equals(fixed)) {
      throw refusal(
          "degree "
              + degree.getAsInt()
              + ", because its curves are always of degree "
              + fixed.getAsInt());
    }
    settings.validate(options());
  }

  private void requireAccepted(boolean asked, FitInput input) {
    if (asked && !method.accepts().contains(input)) {
      Optional<String> reason = method.whyNot(input).or(() -> usualReason(input));
      throw refusal(input.phrase() + reason.map(clause -> ", because " + clause).orElse(""));
    }
  }

  private Optional<String> usualReason(FitInput input) {
    if (!method.interpolates() || input == FitInput.CLOSED) {
      return Optional.empty();
    }
    return Optional.of("it passes through every point; try the method 'compact'");
  }

  private OptionException refusal(String what) {
    return new OptionException("The method '" + method.id() + "' does not take " + what + ".");
  }
}
