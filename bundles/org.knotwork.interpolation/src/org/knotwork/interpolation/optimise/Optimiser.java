package org.knotwork.interpolation.optimise;

import java.util.Optional;
import org.knotwork.core.Progress;

/**
 * Levenberg-Marquardt on the p-norm of the strains, with p rising so that least squares turns into
 * minimax. It counts its work instead of timing it, so results never depend on the machine.
 */
public final class Optimiser {
  private static final int[] POWERS = {2, 6, 16, 40};
  private static final int MAX_REJECTIONS = 6;
  private static final double FIRST_DAMPING = 3;
  private static final double DAMPING_RISE = 5;
  private static final double DAMPING_FALL = 4;

  /** A step that lowers the logarithm of the norm by less than this has stalled. */
  private static final double STALL = 0.003;

  /**
   * Equations that have a solution near by are solved faster than this, once the damping has
   * fallen.
   */
  private static final double SLOW = 0.05;

  /** A span costs about as much as this many samples. */
  private static final int SPAN_WORK = 20;

  private final Progress progress;
  private long work;

  /** An optimiser that stops when the handle cancels. */
  public Optimiser(Progress progress) {
    this.progress = progress;
  }

  /** The work of measuring a candidate once. */
  public static long workOf(Candidate candidate) {
    return candidate.samples().size() + (long) SPAN_WORK * candidate.net().spans();
  }

  /** The work done so far, in samples measured. */
  public long work() {
    return work;
  }

  /**
   * Improves a candidate until it is feasible, or looks as if it will not be.
   *
   * @param patience the most steps at each power, and how far ahead progress is extrapolated
   */
  public Candidate repair(Candidate start, int patience) {
    Descent descent = new Descent(start);
    for (int power : POWERS) {
      for (int step = 0; step < patience && descent.current.worst() > 1; step++) {
        double gain = descent.step(power);
        double floor = descent.current.floor(power);
        boolean hopeless = floor * Math.exp(-gain * (patience - step)) > 1 && step > 0;
        boolean ripe = floor < 1 && gain < 10 * STALL;
        if (gain < STALL || hopeless || ripe) {
          break;
        }
      }
      if (descent.current.worst() <= 1 || descent.current.floor(power) > 1) {
        break;
      }
    }
    return descent.current;
  }

  /** Lowers one p-norm as far as some steps take it. */
  public Candidate relax(Candidate start, int power, int steps) {
    Descent descent = new Descent(start);
    int taken = 0;
    // The unfairness enters the norm under its root, so its gains look the smaller, the higher the
    // power.
    double stall = STALL / 3 * (start.rules().smoothing() > 0 ? 2.0 / power : 1);
    while (taken < steps && descent.step(power) > stall) {
      taken++;
    }
    return descent.current;
  }

  /**
   * Lowers the sum of squares of strains that can all be brought far below 1, until they are below
   * it.
   */
  public Candidate solve(Candidate start, int steps) {
    if (start.worst() <= 1) {
      return start;
    }
    Descent descent = new Descent(start);
    for (int step = 0; step < steps && descent.current.worst() > 1; step++) {
      if (descent.step(2) < (step < 4 ? STALL : SLOW)) {
        break;
      }
    }
    return descent.current;
  }

  private final class Descent {
    private final Unknowns unknowns;
    private Candidate current;
    private double damping = FIRST_DAMPING;

    Descent(Candidate start) {
      unknowns = new Unknowns(start.net(), start.rules());
      current =
          unknowns.rails().isEmpty()
              ? start
              : start.with(unknowns.moved(start.net(), new double[unknowns.count()]));
      charge();
    }

    /** Takes one step, and returns by how much it lowered the logarithm of the norm. */
    double step(int power) {
      progress.checkCancelled();
      double before = current.norm(power);
      if (before == 0 || Double.isInfinite(before)) {
        return 0;
      }
      NormalEquations model = new NormalEquations(current, unknowns, power);
      double scale = current.worst() * current.worst() * (1 + current.relativePenalty(power));

      charge();
      for (int rejections = 0; rejections < MAX_REJECTIONS; rejections++) {
        charge();
        Optional<Candidate> next =
            model
                .step(damping * scale)
                .map(step -> current.with(unknowns.moved(current.net(), step)));
        double after = next.map(candidate -> candidate.norm(power)).orElse(before);
        if (after < before) {
          current = next.orElseThrow();
          damping /= rejections == 0 ? DAMPING_FALL : 1;
          return Math.log(before / after);
        }

        damping *= DAMPING_RISE;
      }
      return 0;
    }

    private void charge() {
      work += workOf(current);
    }
  }
}
