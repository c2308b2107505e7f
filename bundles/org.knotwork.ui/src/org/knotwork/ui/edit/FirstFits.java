package org.knotwork.ui.edit;

import java.util.List;
import java.util.function.Consumer;
import org.knotwork.core.KnotworkException;
import org.knotwork.core.Progress;
import org.knotwork.core.points.PointGrid;
import org.knotwork.core.points.PointSet;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.extensions.Catalog;
import org.knotwork.extensions.FitRecords;
import org.knotwork.interpolation.surface.spi.SurfaceInput;
import org.knotwork.ui.model.CurveShape;
import org.knotwork.ui.model.Drawing;
import org.knotwork.ui.model.Entry;
import org.knotwork.ui.model.GridShape;
import org.knotwork.ui.model.PointsShape;
import org.knotwork.ui.model.Refittable;
import org.knotwork.ui.model.Shape;
import org.knotwork.ui.model.SurfaceShape;

/** Fits the points of a file that has just been opened, where it is plain what they describe. */
public final class FirstFits {
  private static final int MOST_CURVE_POINTS = 5_000;
  private static final int MOST_GRID_POINTS = 100_000;
  private static final int MOST_SHAPES = 200;

  /** A path many times longer than its box is a cloud, or a scan in rows. */
  private static final double LONGEST_PATH = 12;

  private FirstFits() {}

  /** The drawing with curves and surfaces in place of such points. Failures become warnings. */
  public static Drawing of(
      Drawing drawing, Catalog catalog, Progress progress, Consumer<String> warn) {
    List<Entry> entries = drawing.entries();
    if (entries.size() > MOST_SHAPES
        || entries.stream().anyMatch(e -> e.shape() instanceof Refittable)) {
      return drawing;
    }
    Drawing fitted = drawing;
    for (Entry entry : entries) {
      try {
        fitted = fitted.with(entry.id(), fit(entry.shape(), catalog, progress));
      } catch (KnotworkException failure) {
        warn.accept(entry.label() + " stays as points. " + catalog.explain(failure));
      }
    }
    return fitted;
  }

  /** Whether points seem to follow a curve in their order. */
  public static boolean looksOrdered(PointSet points) {
    return points.size() >= 2
        && points.polygonLength() <= LONGEST_PATH * points.bounds().diagonal();
  }

  /** One curve, or several if the points are in no order and show separate ones. */
  static List<CurveShape> curves(
      PointsShape set, Wishes wishes, Catalog catalog, Progress progress) {
    FitRecord choices = wishes.forCurve(set.named().points(), catalog);
    return FitRecords.separate(set.named(), choices, catalog, progress).stream()
        .map(part -> curve(part, wishes, catalog, progress))
        .toList();
  }

  private static CurveShape curve(
      NamedPoints named, Wishes wishes, Catalog catalog, Progress progress) {
    CurveShape fit =
        CurveShape.fit(named.name(), wishes.forCurve(named.points(), catalog), catalog, progress);
    NamedCurve curve = fit.named().withExtraKeys(named.extraKeys());
    return new CurveShape(named.colour().map(curve::withColour).orElse(curve), fit.state());
  }

  private static Shape fit(Shape shape, Catalog catalog, Progress progress) {
    PointSet points = shape.points().orElseThrow();
    if (points.size() < 2 || points.size() > MOST_GRID_POINTS) {
      return shape;
    }
    SurfaceInput input = Fits.inputOf(List.of(shape));
    if (input instanceof SurfaceInput.Grid grid
        && (shape instanceof GridShape || isWide(grid.grid()))) {
      return SurfaceShape.fit(shape.name(), Wishes.PLAIN.forSurface(input), catalog, progress);
    }
    return shape instanceof PointsShape set
            && points.size() <= MOST_CURVE_POINTS
            && looksOrdered(points)
        ? curve(set.named(), Wishes.PLAIN, catalog, progress)
        : shape;
  }

  // The corners of a rectangle are a grid too.
  private static boolean isWide(PointGrid grid) {
    return grid.rows() >= 3 && grid.columns() >= 3;
  }
}
