package org.knotwork.interpolation.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knotwork.core.Progress;
import org.knotwork.core.points.PointMark;
import org.knotwork.interpolation.optimise.Candidate;
import org.knotwork.interpolation.shape.Congruence;
import org.knotwork.interpolation.shape.Polygon;
import org.knotwork.interpolation.shape.Symmetry;

/**
 * The courses of all pieces of an outline, and the fitting of them with their symmetry: a symmetric
 * piece is fitted in one part, and a piece that is congruent to an earlier one gets its image.
 */
public final class Courses {
  /** A piece is compared with this many earlier ones of its size, which bounds the time. */
  private static final int MOST_COMPARED = 50;

  /** Between two mirrors of a loop a net needs about this many intervals to be worth its spans. */
  private static final int FEWEST_INTERVALS = 2;

  private final List<Piece> pieces;
  private final Progress progress;
  private final Map<Integer, Copy> copies = new HashMap<>();
  private final List<Optional<Symmetry>> symmetries = new ArrayList<>();
  private final List<Course> courses;
  private final Map<Integer, PieceFit> fits = new HashMap<>();

  private record Copy(int original, Congruence congruence) {}

  /** Finds a net for a course. */
  public interface Search {
    /** A candidate that keeps the course, if one is found. */
    Optional<Candidate> run(Course course);
  }

  /** Lays the courses of pieces that follow each other. */
  public Courses(List<Piece> given, Care care, Progress progress) {
    boolean strict = care != Care.LENIENT;
    this.progress = progress;
    double[] errors = strict ? findCopies(given) : new double[given.size()];
    this.pieces = new ArrayList<>();
    for (int k = 0; k < given.size(); k++) {
      Optional<Symmetry> symmetry = strict ? symmetryOf(given.get(k)) : Optional.empty();
      symmetries.add(symmetry);
      pieces.add(given.get(k).allowingFor(errors[k] + symmetry.map(Symmetry::error).orElse(0.0)));
    }
    List<Reference> references = Reference.of(pieces, progress);
    List<Course> free =
        IntStream.range(0, pieces.size())
            .mapToObj(
                k -> new Guides(pieces.get(k), references.get(k), symmetries.get(k), care).course())
            .toList();
    this.courses = strict ? Walls.between(free) : free;
  }

  /** The fit of a piece, if the search finds one. Ask for the pieces in order. */
  public Optional<PieceFit> fit(int index, Search search) {
    Piece piece = pieces.get(index);
    Course course = courses.get(index);
    Optional<PieceFit> fit =
        Optional.ofNullable(copies.get(index))
            .flatMap(
                copy ->
                    Optional.ofNullable(fits.get(copy.original))
                        .map(original -> original.image(copy.congruence, piece)))
            .or(
                () ->
                    symmetries
                        .get(index)
                        .map(symmetry -> new Fold(course, symmetry))
                        .flatMap(fold -> search.run(fold.part()).map(fold::unfold)))
            .flatMap(
                image ->
                    piece.isExact()
                        ? ExactPoints.meetAll(piece, image, progress)
                        : Optional.of(image))
            .or(
                () ->
                    piece.isExact() && symmetries.get(index).isPresent()
                        ? Optional.empty()
                        : search
                            .run(course)
                            .map(
                                found ->
                                    PieceFit.of(
                                        found.net(),
                                        piece.points().size(),
                                        i -> found.position(course.sampleOfPoint(i)))));
    fit.ifPresent(found -> fits.put(index, found));
    return fit;
  }

  /** The symmetry of a piece, if its points and its ends have one. */
  public static Optional<Symmetry> symmetryOf(Piece piece) {
    return Symmetry.of(
            new Polygon(piece.points(), piece.closed()),
            piece.dimension(),
            piece.symmetrySlack(),
            2 * piece.tolerance(),
            FEWEST_INTERVALS)
        .filter(
            found ->
                piece.closed()
                    || piece.start().hasImage(piece.end(), found.mirrors().end().orElseThrow()));
  }

  /** Returns for each piece the greatest error of its copies. */
  private double[] findCopies(List<Piece> given) {
    double[] errors = new double[given.size()];
    Map<Integer, List<Integer>> bySize = new HashMap<>();
    for (int k = 0; k < given.size(); k++) {
      Piece piece = given.get(k);
      List<Integer> earlier =
          bySize.computeIfAbsent(piece.points().size(), any -> new ArrayList<>());
      Optional<Copy> copy =
          earlier.stream()
              .flatMap(
                  other ->
                      congruences(given.get(other), piece).map(found -> new Copy(other, found)))
              .findFirst();
      if (copy.isPresent()) {
        copies.put(k, copy.get());
        errors[copy.get().original] =
            Math.max(errors[copy.get().original], copy.get().congruence.error());
      } else if (earlier.size() < MOST_COMPARED) {
        earlier.add(k);
      }
    }
    return errors;
  }

  private static Stream<Congruence> congruences(Piece original, Piece other) {
    int last = other.points().size() - 1;
    double slack = Math.min(original.symmetrySlack(), other.symmetrySlack());
    return Stream.of(true, false)
        .filter(
            reversed ->
                Arrays.stream(other.points().marked(PointMark.EXACT))
                    .allMatch(i -> original.isExact(reversed ? last - i : i)))
        .flatMap(
            reversed -> Congruence.of(original.points(), other.points(), reversed, slack).stream())
        .filter(
            found ->
                original
                        .start()
                        .hasImage(found.reversed() ? other.end() : other.start(), found.map())
                    && original
                        .end()
                        .hasImage(found.reversed() ? other.start() : other.end(), found.map()));
  }
}
