package org.knotwork.interpolation.outline;

import org.knotwork.core.options.Option;

/** The options by which every method that works on an {@link Outline} reads its points. */
public final class OutlineOptions {
  /** Which points, besides the marked ones, are corners. */
  public enum Corners {
    AUTO,
    ANGLE,
    OFF
  }

  /** The rule for corners. */
  public static final Option<Corners> CORNERS =
      Option.choice(
          "corners",
          Corners.AUTO,
          "auto finds sudden turns; angle takes every sharp turn; marked corners always count");

  /** The least turn of a corner. */
  public static final Option<Double> CORNER_ANGLE =
      Option.real("corner-angle", 30, 1, 180, "The least turn of a corner, in degrees");

  /** Whether outliers are rejected. */
  public static final Option<Boolean> OUTLIERS =
      Option.flag("outliers", false, "Leave out stray points, and list them");

  private OutlineOptions() {}
}
