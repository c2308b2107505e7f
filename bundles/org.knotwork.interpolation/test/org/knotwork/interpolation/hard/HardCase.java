package org.knotwork.interpolation.hard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.knotwork.core.Limits;
import org.knotwork.core.Numbers;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.OptionType;
import org.knotwork.core.options.Settings;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.compact.CompactFit;
import org.knotwork.interpolation.contract.BuiltIns;
import org.knotwork.interpolation.contract.Checks;
import org.knotwork.interpolation.parameters.GivenParameters;
import org.knotwork.interpolation.spi.CurveMethod;
import org.knotwork.interpolation.spi.FitInput;
import org.knotwork.interpolation.spi.KnotStrategy;
import org.knotwork.interpolation.spi.Ordering;
import org.knotwork.interpolation.spi.Parameterization;
import org.knotwork.interpolation.tangents.TangentOptions;

/** Hard points, a method, and a seeded choice among all that the method takes. */
final class HardCase {
  private static final List<CurveMethod> METHODS = BuiltIns.of(CurveMethod.class);
  private static final List<Parameterization> PARAMETERS = BuiltIns.of(Parameterization.class);
  private static final List<KnotStrategy> KNOTS = BuiltIns.of(KnotStrategy.class);
  private static final List<Ordering> ORDERINGS = BuiltIns.of(Ordering.class);

  final CurveMethod method;
  PointSet points;
  CurveFitter fitter;
  Settings settings = Settings.DEFAULTS;
  int degree;
  boolean closed;
  boolean ordered;
  Optional<String> knots = Optional.empty();
  OptionalDouble tolerance = OptionalDouble.empty();
  OptionalInt controlPoints = OptionalInt.empty();

  /** Whether nothing was chosen or given but the method, a loop, an order and a tolerance. */
  boolean plain = true;

  private final Dice dice;
  private final List<String> story = new ArrayList<>();

  HardCase(long seed, Function<Dice, HardPoints> source) {
    this(seed, METHODS.get(Math.floorMod(seed, METHODS.size())), source);
  }

  private HardCase(long seed, CurveMethod method, Function<Dice, HardPoints> source) {
    this.method = method;
    dice = new Dice(seed);
    fitter = CurveFitter.using(method);
    degree = method.defaultDegree();
    HardPoints data = source.apply(dice);
    story.add("Case " + seed + ", " + method.id() + " on " + data);
    ordered = dice.oneIn(8);
    if (ordered) {
      Ordering ordering = dice.among(ORDERINGS);
      dice.shuffle(data.points());
      choose(ordering.id(), fitter.ordering(ordering));
    }
    points = PointSet.of(data.points());
    chooseAim();
    if (!dice.oneIn(3)) {
      int before = story.size();
      chooseStrategies();
      addColumns();
      fitter.options().forEach(this::perhapsSet);
      plain = story.size() == before;
    }
    // The longer searches run the same steps more often, and would take most of the time.
    if (fitter.options().contains(CompactFit.EFFORT)) {
      settings = settings.with("effort", dice.oneIn(8) ? "normal" : "quick");
    }
    fitter = fitter.settings(settings);
  }

  static HardCase of(long seed) {
    return new HardCase(seed, HardPoints::new);
  }

  /** The case of a seed for one method, which stays the same when methods are added. */
  static HardCase of(long seed, String methodId) {
    CurveMethod named =
        METHODS.stream().filter(method -> method.id().equals(methodId)).findAny().orElseThrow();
    return new HardCase(seed, named, HardPoints::new);
  }

  boolean isExact() {
    return method.interpolates() && tolerance.isEmpty();
  }

  boolean isSteered() {
    return settings.isSet(TangentOptions.START) || settings.isSet(TangentOptions.END);
  }

  double size() {
    return points.bounds().diagonal();
  }

  @Override
  public String toString() {
    return String.join("; ", story);
  }

  private void chooseAim() {
    closed = takes(FitInput.CLOSED, 4);
    if (closed) {
      choose("closed", fitter.closed(true));
    }
    if (takes(FitInput.TOLERANCE, 1) && !dice.oneIn(8)) {
      double share = dice.oneIn(8) ? dice.magnitude(-10, 1) : dice.magnitude(-5, -1);
      tolerance = OptionalDouble.of(share * (size() > 0 ? size() : 1));
      choose(
          "tolerance " + Numbers.brief(share) + " of the size",
          fitter.tolerance(tolerance.getAsDouble()));
    } else if (takes(FitInput.CONTROL_POINTS, 1)
        && (takes(FitInput.TOLERANCE, 1) || !dice.oneIn(4))) {
      controlPoints = OptionalInt.of(dice.whole(2, points.size() + 2));
      choose(
          controlPoints.getAsInt() + " control points",
          fitter.controlPoints(controlPoints.getAsInt()));
    }
  }

  private void chooseStrategies() {
    if (method.fixedDegree().isEmpty() && dice.oneIn(2)) {
      degree = dice.whole(1, dice.oneIn(5) ? Limits.MAX_DEGREE : 7);
      choose("degree " + degree, fitter.degree(degree));
    }
    if (method.defaultParameterization().isPresent() && dice.oneIn(2)) {
      Parameterization parameters = dice.among(PARAMETERS);
      choose(parameters.id() + " parameters", fitter.parameterization(parameters));
      if (parameters instanceof GivenParameters) {
        double[] times =
            IntStream.range(0, points.size()).mapToDouble(i -> dice.magnitude(-2, 1)).toArray();
        times[0] = dice.among(List.of(0.0, -7.0, 1.7e9));
        Arrays.parallelPrefix(times, Double::sum);
        points = points.withParameters(times);
      }
    }
    if (method.defaultKnots().isPresent() && dice.oneIn(2)) {
      KnotStrategy strategy = dice.among(KNOTS);
      knots = Optional.of(strategy.id());
      choose(strategy.id() + " knots", fitter.knots(strategy));
    }
  }

  private void addColumns() {
    if (takes(FitInput.TANGENTS, 5)) {
      boolean wild = dice.oneIn(3);
      points =
          Checks.withTangents(
              points, i -> dice.oneIn(3) ? Vector3.ZERO : wild ? dice.inSpace() : along(i));
      story.add(wild ? "wild tangents" : "tangents");
    }
    if (takes(FitInput.POINT_WEIGHTS, 4)) {
      double range = dice.among(List.of(0.1, 1.0, 3.0));
      points =
          points.withWeights(
              IntStream.range(0, points.size())
                  .mapToDouble(i -> dice.magnitude(-range, range))
                  .toArray());
      story.add("weights");
    }
    if (takes(FitInput.CORNERS, 6)) {
      mark(PointMark.CORNER);
    }
    if (takes(FitInput.EXACT_MARKS, 6)) {
      mark(PointMark.EXACT);
    }
  }

  private Vector3 along(int index) {
    return points
        .point(Math.min(points.size() - 1, index + 1))
        .minus(points.point(Math.max(0, index - 1)));
  }

  private void mark(PointMark mark) {
    points =
        points.withMark(
            mark, IntStream.range(0, points.size()).filter(i -> dice.oneIn(4)).toArray());
    story.add(mark + " marks");
  }

  /** Options that are not numbers take any value; numbers take one near their default. */
  private void perhapsSet(Option<?> option) {
    OptionType<?> type = option.type();
    List<String> values = List.of();
    if (type instanceof OptionType.Flag) {
      values = List.of("on", "off");
    } else if (type instanceof OptionType.Choice<?> choice) {
      values = choice.names();
    } else if (type instanceof OptionType.Real real) {
      values = List.of("" + real.min(), "" + real.max(), "" + dice.real(real.min(), real.max()));
    } else if (option.name().endsWith("-tangent")) {
      values = List.of("1,0", "0,1", "-1,0,1");
    }
    if (!values.isEmpty() && dice.oneIn(option.name().endsWith("-tangent") ? 12 : 5)) {
      String value = dice.among(values);
      settings = settings.with(option.name(), value);
      story.add(option.name() + "=" + value);
    }
  }

  private boolean takes(FitInput input, int oneIn) {
    return method.accepts().contains(input) && dice.oneIn(oneIn);
  }

  private void choose(String what, CurveFitter chosen) {
    story.add(what);
    fitter = chosen;
  }
}
