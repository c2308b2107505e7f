package org.knotwork.interpolation.search;

/**
 * How hard the search tries.
 *
 * @param deepSweep whether a second sweep repairs more widely and more patiently
 * @param shuffleSteps the work for moving knots about, in steps of the optimiser over the curve
 * @param care how closely the curve keeps the shape
 * @param enough the search stops at this many control points
 * @param hopeless it gives up if the first fit needs more than this many
 */
public record Plan(boolean deepSweep, int shuffleSteps, Care care, int enough, int hopeless) {
  /** A search for as few control points as the effort finds. */
  public Plan(boolean deepSweep, int shuffleSteps) {
    this(deepSweep, shuffleSteps, Care.STRICT, 0, Integer.MAX_VALUE);
  }

  /** This plan for one piece among several, which cannot tell how many control points will do. */
  public Plan withoutAim() {
    return new Plan(deepSweep, shuffleSteps, care, 0, hopeless);
  }

  /** This plan with another care. */
  public Plan with(Care other) {
    return new Plan(deepSweep, shuffleSteps, other, enough, hopeless);
  }

  /** This plan, asking only whether a number of control points will do. */
  public Plan aimedAt(int controlPoints) {
    return new Plan(
        deepSweep,
        shuffleSteps,
        care,
        controlPoints,
        (int) Math.min(Integer.MAX_VALUE, 12L * controlPoints + 60));
  }
}
