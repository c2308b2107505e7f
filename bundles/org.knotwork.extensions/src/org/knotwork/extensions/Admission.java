package org.knotwork.extensions;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.knotwork.core.Limits;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.Strategy;
import org.knotwork.exchange.format.Format;
import org.knotwork.exchange.format.FormatReader;
import org.knotwork.exchange.format.FormatWriter;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.KnotStrategy;
import org.knotwork.interpolation.spi.Parameterization;
import org.knotwork.interpolation.surface.spi.SurfaceMethod;

/**
 * Makes a declared strategy and asks it all that it says about itself, so that whatever enters the
 * catalog can be listed and validated without further care.
 */
final class Admission {
  private static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  /** The declaration is not admitted; the message is a sentence that says why. */
  static final class RefusedException extends Exception {
    private static final long serialVersionUID = 1L;

    RefusedException(String sentence) {
      super(sentence);
    }
  }

  private final Declaration declaration;

  private Admission(Declaration declaration) {
    this.declaration = declaration;
  }

  static <T extends Strategy> T admit(Declaration declaration, ExtensionPoint<T> point)
      throws RefusedException {
    if (declaration.className().isEmpty()) {
      throw new RefusedException("Its declaration for " + point.id() + " names no class.");
    }
    return new Admission(declaration).checked(point.type());
  }

  private <T extends Strategy> T checked(Class<T> type) throws RefusedException {
    Object instance = instantiate();
    require(type.isInstance(instance), "does not implement " + type.getName());
    T strategy = type.cast(instance);
    try {
      checkStrategy(strategy);
      if (strategy instanceof CurveMethod method) {
        checkMethod(method);
      }
      if (strategy instanceof SurfaceMethod method) {
        checkMethod(method);
      }
      if (strategy instanceof Format format) {
        checkFormat(format);
      }
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError crash) {
      throw refusal("failed to describe itself: " + crash);
    }
    return strategy;
  }

  private Object instantiate() throws RefusedException {
    try {
      return declaration.factory().call();
    } catch (Exception | LinkageError | AssertionError | StackOverflowError failure) {
      Throwable cause = failure;
      for (Throwable deeper = cause; deeper != null; deeper = deeper.getCause()) {
        cause = deeper;
      }
      boolean hidden =
          cause instanceof NoSuchMethodException || cause instanceof IllegalAccessException;
      throw refusal(
          hidden
              ? "must be public, with a public constructor without arguments"
              : "cannot be made: " + cause);
    }
  }

  private void checkStrategy(Strategy strategy) throws RefusedException {
    String id = present(strategy.id(), "id");
    require(
        ID.matcher(id).matches(),
        "has the id '" + id + "', which is not lower-case words joined by hyphens");
    require(!present(strategy.description(), "description").isBlank(), "has no description");
    Set<String> names = new HashSet<>();
    for (Option<?> option : present(strategy.options(), "options")) {
      require(names.add(option.name()), "declares the option '" + option.name() + "' twice");
      present(option.description(), "option's description");
    }
  }

  private void checkMethod(CurveMethod method) throws RefusedException {
    present(method.interpolates(), "interpolates");
    present(method.accepts(), "accepts");
    present(method.fixedDegree(), "fixedDegree");
    require(
        method.defaultDegree() >= 1 && method.defaultDegree() <= Limits.MAX_DEGREE,
        "declares the default degree " + method.defaultDegree());
    checkDefaults(method.defaultParameterization(), method.defaultKnots());
  }

  private void checkMethod(SurfaceMethod method) throws RefusedException {
    present(method.interpolates(), "interpolates");
    present(method.accepts(), "accepts");
    checkDefaults(method.defaultParameterization(), method.defaultKnots());
  }

  private void checkDefaults(Optional<Parameterization> parameters, Optional<KnotStrategy> knots)
      throws RefusedException {
    for (var usual :
        List.of(present(parameters, "defaultParameterization"), present(knots, "defaultKnots"))) {
      if (usual.isPresent()) {
        checkStrategy(usual.get());
      }
    }
  }

  private void checkFormat(Format format) throws RefusedException {
    require(
        format instanceof FormatReader || format instanceof FormatWriter,
        "implements neither FormatReader nor FormatWriter");
    for (String ending : present(format.endings(), "endings")) {
      require(
          ending.matches("[^.\\p{Lu}\\s]+"),
          "has the ending '" + ending + "', which is not in lower case and without a dot");
    }
  }

  private <V> V present(@Nullable V answer, String question) throws RefusedException {
    if (answer == null) {
      throw refusal("returned null for its " + question);
    }
    return answer;
  }

  private void require(boolean condition, String fault) throws RefusedException {
    if (!condition) {
      throw refusal(fault);
    }
  }

  private RefusedException refusal(String fault) {
    return new RefusedException("The class " + declaration.className() + " " + fault + ".");
  }
}
