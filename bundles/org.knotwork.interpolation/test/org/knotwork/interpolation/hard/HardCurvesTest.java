package org.knotwork.interpolation.hard;

import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.options.OptionException;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.spi.FitException;
import org.knotwork.testing.SharedData;

/**
 * Every curve method on seeded hard data: each run must keep its promises, or name a true cause.
 * The property {@code knotwork.cases} sets the number of cases, {@code knotwork.firstCase} the
 * first, and {@code knotwork.method} the only method to try.
 */
class HardCurvesTest {
  private static final int CASES = Integer.getInteger("knotwork.cases", 1100);
  private static final long FIRST = Long.getLong("knotwork.firstCase", 0);
  private static final String METHOD = System.getProperty("knotwork.method", "");
  private static final int MOST_FAULTS_SHOWN = 20;

  /** No measure of speed: the slowest case takes seconds, so this is a hang. */
  private static final Duration HANG = Duration.ofMinutes(5);

  @Test
  void seededPoints() {
    check(CASES, seed -> METHOD.isEmpty() ? HardCase.of(seed) : HardCase.of(seed, METHOD));
  }

  @ParameterizedTest
  @ValueSource(strings = {"akima1970", "rpn14", "titanium_heat"})
  void classicSets(String name) {
    PointSet points =
        PointSet.of(SharedData.rows(SharedData.file("points/classic_" + name + ".txt")));
    check(CASES / 50, seed -> new HardCase(seed, dice -> new HardPoints(dice, points)));
  }

  private static void check(int count, LongFunction<HardCase> cases) {
    List<String> faults = new ArrayList<>();
    int fitted = 0;
    for (long seed = FIRST; seed < FIRST + count && faults.size() < MOST_FAULTS_SHOWN; seed++) {
      HardCase asked = cases.apply(seed);
      try {
        fitted += assertTimeoutPreemptively(HANG, () -> fitsOrRefuses(asked)) ? 1 : 0;
      } catch (AssertionError | RuntimeException fault) {
        faults.add(asked + "\n    " + fault);
        // A long run should not keep its findings until it ends.
        System.err.println(faults.get(faults.size() - 1));
      }
    }
    assertTrue(faults.isEmpty(), () -> String.join("\n", faults));
    assertTrue(
        count < 100 || fitted > 0.7 * count, "Only " + fitted + " of " + count + " were fitted");
  }

  private static boolean fitsOrRefuses(HardCase asked) {
    CurveFit fit;
    try {
      fit = asked.fitter.fit(asked.points);
    } catch (FitException | OptionException refusal) {
      Refusals.check(asked, refusal);
      return false;
    }
    Promises.check(asked, fit);
    return true;
  }
}
