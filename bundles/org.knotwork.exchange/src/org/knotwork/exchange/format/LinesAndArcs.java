package org.knotwork.exchange.format;

import org.knotwork.core.options.Option;
import org.knotwork.exchange.document.NamedCurve;

/** Which curves the DXF, STEP and IGES writers give as lines and circular arcs, not as splines. */
public enum LinesAndArcs {
  /**
   * Curves of degree 2 that are made of several exact lines and arcs, and whatever the method
   * {@code arcs} has made.
   */
  AUTO,
  /** Those, any single arc or circle, and curves of degree 1. */
  ON,
  /** None, so that every curve keeps its knots and its parameters. */
  OFF;

  /** The option that chooses. */
  public static final Option<LinesAndArcs> OPTION =
      Option.choice(
          "lines-and-arcs",
          AUTO,
          "Write a curve of exact lines and arcs as those, not as a spline; 'on' takes lone circles and polylines too.");

  /** This choice for one curve. Who has asked for arcs wants a circle as a circle. */
  public LinesAndArcs forCurve(NamedCurve curve) {
    boolean asked = curve.fit().filter(fit -> fit.method().equals("arcs")).isPresent();
    return this == AUTO && asked ? ON : this;
  }
}
