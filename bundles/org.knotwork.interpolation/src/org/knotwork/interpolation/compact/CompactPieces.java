package org.knotwork.interpolation.compact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.options.Settings;
import org.knotwork.interpolation.compact.exact.ConicFinder;
import org.knotwork.interpolation.fairness.Fairness;
import org.knotwork.interpolation.fairness.ShapeProfile;
import org.knotwork.interpolation.outline.Assembly;
import org.knotwork.interpolation.outline.Outline;
import org.knotwork.interpolation.search.Courses;
import org.knotwork.interpolation.search.Piece;
import org.knotwork.interpolation.search.PieceFit;
import org.knotwork.interpolation.search.PieceSearch;
import org.knotwork.interpolation.search.Plan;
import org.knotwork.interpolation.search.Straight;
import org.knotwork.interpolation.shape.Polygon;
import org.knotwork.interpolation.shape.StraightRuns;
import org.knotwork.interpolation.spi.CurveProblem;
import org.knotwork.interpolation.spi.CurveSolution;

/**
 * Fits the pieces of an outline to a tolerance: each as a line or a conic if it is one, or else by
 * a search.
 */
final class CompactPieces {
  private static final int MOST_POINTS_RECHECKED = 20_000;

  private CompactPieces() {}

  /** Fits every piece; nothing only if the plan calls one of them hopeless. */
  static Optional<Assembly> fit(Outline outline, int[] corners, double tolerance, Plan plan) {
    CurveProblem problem = outline.problem();
    int degree = degree(problem);
    Settings settings = problem.settings();
    double maxWeight = settings.get(CompactFit.WEIGHTS) ? settings.get(CompactFit.MAX_WEIGHT) : 1;
    List<Piece> pieces = outline.pieces(corners, degree, tolerance, maxWeight, true);
    if (degree == 1) {
      return Optional.of(
          new Assembly(outline, corners, pieces.stream().map(Straight::polyline).toList()));
    }
    boolean conics = settings.get(CompactFit.CONICS);
    List<Optional<PieceFit>> exact =
        pieces.stream()
            .map(
                piece ->
                    Straight.line(piece)
                        .map(fit -> conics ? fit : fit.elevated(degree))
                        .or(
                            () ->
                                conics
                                    ? ConicFinder.find(piece, outline.noise())
                                    : Optional.empty()))
            .toList();
    if (exact.stream().allMatch(Optional::isPresent)) {
      return Optional.of(
          new Assembly(outline, corners, exact.stream().map(Optional::orElseThrow).toList()));
    }
    Courses courses = new Courses(pieces, plan.care(), problem.progress());
    Plan ofPiece = pieces.size() == 1 ? plan : plan.withoutAim();
    List<PieceFit> fits = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      int index = k;
      // Raised to a higher degree, the joints between a conic's arcs would look like corners.
      Optional<PieceFit> fit =
          exact
              .get(k)
              .filter(found -> found.curve().knots().segmentCount() == 1)
              .or(
                  () ->
                      courses.fit(
                          index,
                          course -> new PieceSearch(course, ofPiece, problem.progress()).run()));
      if (fit.isEmpty()) {
        return Optional.empty();
      }
      fits.add(fit.get());
    }
    return Optional.of(new Assembly(outline, corners, fits));
  }

  /** Takes a result back to the world, and tells the user what is special about it. */
  static CurveSolution solution(Outline outline, Assembly assembly) {
    int degree = degree(outline.problem());
    int reached = assembly.curve().degree();
    if (reached < degree) {
      String shape =
          assembly.pieces() == 1
              ? (reached == 1 ? "a line" : "a conic")
              : (reached == 1 ? "lines" : "lines and conics");
      outline
          .problem()
          .note(
              "The points lie on "
                  + shape
                  + ", so the degree is "
                  + reached
                  + "; conics=off keeps degree "
                  + degree
                  + ".");
    } else {
      warnIfUnfair(outline, assembly);
    }
    return outline.solution(assembly);
  }

  private static int degree(CurveProblem problem) {
    return Math.min(problem.degree(), problem.controlPoints().orElse(Integer.MAX_VALUE) - 1);
  }

  /** The search keeps a curve fair, unless corners, end tangents or the degree force it away. */
  private static void warnIfUnfair(Outline outline, Assembly assembly) {
    NurbsCurve curve = assembly.curve();
    int last = outline.points().size() - 1;
    boolean steered = outline.tangent(0).isPresent() || outline.tangent(last).isPresent();
    boolean forced = curve.degree() != 3 || steered || outline.markedCorners().length > 0;
    // The plain cubic is no measure of a shape with straight runs.
    if (!forced
        || last > MOST_POINTS_RECHECKED
        || (!steered
            && !new StraightRuns(new Polygon(outline.points(), outline.problem().closed()))
                .intervals()
                .isEmpty())) {
      return;
    }
    Fairness fairness = new Fairness(outline.points(), outline.problem().closed());
    ShapeProfile profile = new ShapeProfile(curve, curve.knots().breakpoints());
    if (!fairness.acceptsWhole(profile)) {
      outline
          .problem()
          .warn(
              "The corners, end tangents or degree keep the curve from being fair: it has "
                  + fairness.compare(profile)
                  + ".");
    }
  }
}
