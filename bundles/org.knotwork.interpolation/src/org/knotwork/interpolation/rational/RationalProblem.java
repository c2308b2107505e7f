package org.knotwork.interpolation.rational;

import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.fairness.Fairness;
import org.knotwork.interpolation.fairness.PlainSpline;
import org.knotwork.interpolation.internal.SplineSpace;
import org.knotwork.interpolation.spi.CurveProblem;

/** What every trial of a search shares. Its points and curves are in the data's own frame. */
final class RationalProblem {
  private final CurveProblem problem;
  private final int dimension;
  private final boolean closed;
  private final PointSet points;
  private final double[] parameters;
  private final int degree;
  private final PlainSpline ordinary;
  private final Fairness fairness;

  /** The problem of all its points or of a piece of them, which need some number of axes. */
  RationalProblem(
      CurveProblem problem,
      PointSet points,
      boolean closed,
      int dimension,
      double[] parameters,
      int degree) {
    this.problem = problem;
    this.points = points;
    this.closed = closed;
    this.dimension = dimension;
    this.parameters = parameters;
    this.degree = degree;
    this.ordinary = PlainSpline.of(points, parameters, degree, closed);
    this.fairness = new Fairness(points, closed);
  }

  CurveProblem source() {
    return problem;
  }

  PointSet points() {
    return points;
  }

  /** The number of points, without the one that closes a loop. */
  int conditions() {
    return ordinary.space().size();
  }

  int dimension() {
    return dimension;
  }

  /** Shared, not copied. */
  double[] parameters() {
    return parameters;
  }

  PlainSpline ordinary() {
    return ordinary;
  }

  Fairness fairness() {
    return fairness;
  }

  /**
   * The fewest control points worth trying. Each brings dimension + 1 unknowns and each point
   * dimension equations, which gives the paper's (13) and (15); and no plane crosses a curve more
   * often than its control polygon.
   */
  int fewestControlPoints() {
    double share = dimension() / (dimension() + 1.0);
    int crossings = PlaneCrossings.estimate(points, dimension());
    int fewest =
        closed
            ? Math.max(Math.max(3, crossings), (dimension() * conditions()) / (dimension() + 1) + 1)
            : Math.max(
                    Math.max(degree, crossings), (int) Math.ceil(share * (conditions() - 1) - 1e-9))
                + 1;
    return Math.min(fewest, conditions());
  }

  /** The space of this many control points, on the knots of the chosen strategy. */
  SplineSpace space(int controlPoints) {
    return SplineSpace.of(parameters, degree, controlPoints, closed, problem::interiorKnots);
  }
}
