package org.knotwork.ui.edit;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.knotwork.core.KnotworkException;
import org.knotwork.core.Progress;
import org.knotwork.core.points.PointSet;
import org.knotwork.extensions.Catalog;
import org.knotwork.interpolation.surface.spi.SurfaceInput;
import org.knotwork.ui.model.CurveShape;
import org.knotwork.ui.model.Drawing;
import org.knotwork.ui.model.Edit;
import org.knotwork.ui.model.Entry;
import org.knotwork.ui.model.FitState;
import org.knotwork.ui.model.GridShape;
import org.knotwork.ui.model.Methods;
import org.knotwork.ui.model.Notice;
import org.knotwork.ui.model.PointsShape;
import org.knotwork.ui.model.Refittable;
import org.knotwork.ui.model.Session;
import org.knotwork.ui.model.Shape;
import org.knotwork.ui.model.ShapeId;
import org.knotwork.ui.model.SurfaceShape;

/** Makes new geometry from the selection, in the background. */
final class Fits {
  private Fits() {}

  /** Replaces each set of points by its curve, or by the separate curves that it shows. */
  static void curves(Session session, Prompter prompter) {
    List<Entry> sets = session.selected();
    boolean unordered = !FirstFits.looksOrdered(sets.get(0).shape().points().orElseThrow());
    Wishes suggested = new Wishes(OptionalDouble.empty(), false, unordered);
    Catalog catalog = session.catalog();
    prompter
        .ask(Prompter.Question.FIT_CURVE, suggested, session.drawing().unit())
        .ifPresent(
            wishes ->
                replaceEach(
                    session,
                    "Fit Curve",
                    sets,
                    (set, progress) ->
                        FirstFits.curves((PointsShape) set, wishes, catalog, progress)));
  }

  /** Makes each curve or fitted surface as light as a tolerance allows. */
  static void toTolerance(Session session, Prompter prompter) {
    List<Entry> entries = session.selected();
    Refittable first = (Refittable) entries.get(0).shape();
    double usual = Methods.usualTolerance(first.bounds().orElseThrow().diagonal());
    double suggested = first.choices().map(fit -> fit.tolerance().orElse(usual)).orElse(usual);
    Catalog catalog = session.catalog();
    prompter
        .ask(
            Prompter.Question.TOLERANCE,
            new Wishes(OptionalDouble.of(suggested), false, false),
            session.drawing().unit())
        .ifPresent(
            wishes ->
                replaceEach(
                    session,
                    "Fit to Tolerance",
                    entries,
                    (shape, progress) -> List.of(lightened(shape, wishes, catalog, progress))));
  }

  /** Lofts the selected curves, or replaces the selected points by their surface. */
  static void surface(Session session, Prompter prompter) {
    List<Entry> entries = session.selected();
    List<Shape> shapes = entries.stream().map(Entry::shape).toList();
    boolean loft = shapes.size() > 1;
    String name = loft ? session.drawing().freshName("Loft") : shapes.get(0).name();
    // Sections that are only near their points gain nothing from a loft that meets them exactly.
    OptionalDouble loosest =
        shapes.stream()
            .flatMap(
                shape ->
                    shape instanceof CurveShape curve ? curve.choices().stream() : Stream.empty())
            .flatMapToDouble(fit -> fit.tolerance().stream())
            .max();
    prompter
        .ask(
            Prompter.Question.FIT_SURFACE,
            new Wishes(loosest, false, false),
            session.drawing().unit())
        .ifPresent(
            wishes ->
                session.compute(
                    "Fitting " + name,
                    progress ->
                        SurfaceShape.fit(
                            name, wishes.forSurface(inputOf(shapes)), session.catalog(), progress),
                    surface -> {
                      Entry added = Entry.of(surface);
                      List<ShapeId> used = loft ? List.of() : List.of(entries.get(0).id());
                      Drawing after = session.drawing().without(used).plus(List.of(added));
                      Edit edit = session.edit(loft ? "Loft" : "Fit Surface", after);
                      performIfUnchanged(session, entries, edit.selecting(List.of(added.id())));
                    }));
  }

  static SurfaceInput inputOf(List<Shape> shapes) {
    if (shapes.get(0) instanceof GridShape grid) {
      return new SurfaceInput.Grid(grid.named().grid());
    }
    if (shapes.get(0) instanceof CurveShape) {
      return new SurfaceInput.Curves(shapes.stream().map(s -> ((CurveShape) s).curve()).toList());
    }
    return SurfaceInput.recognise(shapes.stream().map(s -> s.points().orElseThrow()).toList());
  }

  private static Shape lightened(Shape shape, Wishes wishes, Catalog catalog, Progress progress) {
    if (shape instanceof SurfaceShape face) {
      return SurfaceChoices.withTolerance(face, wishes.tolerance(), catalog)
          .refitted(catalog, progress);
    }
    CurveShape curve = (CurveShape) shape;
    if (curve.followsPoints()) {
      return CurveChoices.withTolerance(curve, wishes.tolerance(), catalog)
          .refitted(catalog, progress);
    }
    return curve.rebuilt(wishes.forCurve(PointSet.of(List.of()), catalog), catalog, progress);
  }

  private static void replaceEach(
      Session session,
      String label,
      List<Entry> entries,
      BiFunction<Shape, Progress, List<? extends Shape>> fit) {
    session.compute(
        "Fitting " + (entries.size() == 1 ? entries.get(0).label() : entries.size() + " shapes"),
        progress -> entries.stream().map(entry -> named(entry, fit, progress)).toList(),
        shapes -> {
          Drawing after = session.drawing();
          for (int i = 0; i < shapes.size(); i++) {
            after = after.replacing(entries.get(i).id(), shapes.get(i));
          }
          performIfUnchanged(session, entries, withAddedSelected(session.edit(label, after)));
        });
  }

  private static Edit withAddedSelected(Edit edit) {
    List<ShapeId> added =
        edit.after().entries().stream()
            .map(Entry::id)
            .filter(id -> edit.before().find(id).isEmpty())
            .toList();
    return added.isEmpty()
        ? edit
        : edit.selecting(Stream.concat(edit.selection().stream(), added.stream()).toList())
            .telling(
                Notice.info("The points form separate curves, and each was fitted on its own."));
  }

  private static List<Shape> named(
      Entry entry, BiFunction<Shape, Progress, List<? extends Shape>> fit, Progress progress) {
    try {
      return List.copyOf(fit.apply(entry.shape(), progress));
    } catch (KnotworkException failure) {
      throw new KnotworkException(entry.label() + ": " + failure.getMessage(), failure);
    }
  }

  private static void performIfUnchanged(Session session, List<Entry> inputs, Edit edit) {
    if (inputs.stream().allMatch(input -> isUnchanged(session, input))) {
      session.perform(edit);
    } else {
      session.tell(
          Notice.warning("The shape was edited during the fit, so the result was dropped."));
    }
  }

  private static boolean isUnchanged(Session session, Entry input) {
    return session
        .shape(input.id(), Shape.class)
        .filter(now -> now.equals(input.shape()) || onlyCaughtUp(input.shape(), now))
        .isPresent();
  }

  private static boolean onlyCaughtUp(Shape before, Shape now) {
    return before instanceof Refittable was
        && was.state() instanceof FitState.Pending
        && now instanceof Refittable is
        && is.followsPoints()
        && was.points().equals(is.points());
  }
}
