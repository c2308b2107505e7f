package org.knotwork.exchange.svg;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.knotwork.core.Progress;
import org.knotwork.core.options.Option;
import org.knotwork.core.options.Settings;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.format.FormatWriter;
import org.knotwork.exchange.format.Output;
import org.knotwork.exchange.internal.Contents;

/**
 * Draws curves in the manner of Kim and Lee's figures: grey data points, rings at the knots, and
 * control points whose size shows their weight on a logarithmic scale. A curvature comb shows how
 * fair the curve is. Surfaces are shaded in an embedded image, under lines that they hide.
 */
public final class SvgFormat implements FormatWriter {
  /** The direction from which shapes are seen. */
  public enum View {
    /** Face on if the shapes are flat or nearly so, else oblique. */
    AUTO,
    /** x to the right and y up. */
    TOP,
    /** x to the right and z up. */
    FRONT,
    /** y to the right and z up. */
    SIDE,
    /** Onto the plane that fits the shapes best. */
    PLANE,
    /** From above and to one side, with z up. */
    OBLIQUE
  }

  /** The direction of view. */
  public static final Option<View> VIEW =
      Option.choice("view", View.AUTO, "The direction from which the picture is seen.");

  /** Whether data points are drawn. */
  public static final Option<Boolean> DATA =
      Option.flag("show-data", true, "Draw the points that were fitted.");

  /** Whether knots are drawn. */
  public static final Option<Boolean> KNOTS =
      Option.flag("show-knots", true, "Draw a ring at each knot.");

  /** Whether the control polygon is drawn. */
  public static final Option<Boolean> POLYGON =
      Option.flag("show-polygon", true, "Draw the control polygon or net.");

  /** Whether lines of constant u and v are drawn on surfaces. */
  public static final Option<Boolean> ISO_LINES =
      Option.flag("show-iso-lines", true, "Draw lines of constant u and v on surfaces.");

  /** Whether the curvature comb is drawn. */
  public static final Option<Boolean> COMB =
      Option.flag("show-comb", true, "Draw the curvature comb.");

  /** Whether the ends of a slender shape are drawn again, magnified. */
  public static final Option<Boolean> DETAILS =
      Option.flag("show-details", true, "Magnify the crowded ends of a slender shape.");

  /** Whether the caption, the legend and the scale are drawn. */
  public static final Option<Boolean> LEGEND =
      Option.flag("show-legend", true, "Draw the caption, the legend and the scale.");

  /** Whether the curves are drawn alone, at a scale of 1:1 in the document's unit. */
  public static final Option<Boolean> TRUE_SIZE =
      Option.flag(
          "true-size", false, "Draw the curves alone at true size, for cutting or as a template.");

  /** The format; it has no state. */
  public SvgFormat() {}

  @Override
  public String id() {
    return "svg";
  }

  @Override
  public String description() {
    return "A picture: curves with their knots and curvature, and shaded surfaces";
  }

  @Override
  public List<String> endings() {
    return List.of("svg");
  }

  @Override
  public List<Option<?>> options() {
    return List.of(VIEW, DATA, KNOTS, POLYGON, ISO_LINES, COMB, DETAILS, LEGEND, TRUE_SIZE);
  }

  @Override
  public List<String> write(Document document, Output output, Settings settings, Progress progress)
      throws IOException {
    if (settings.get(TRUE_SIZE)) {
      TrueSize drawing = new TrueSize(document, output, settings.get(VIEW));
      send(drawing.draw(progress), output);
      return drawing.warnings();
    }
    Camera camera = Camera.of(document, Contents.bounds(document, output), settings.get(VIEW));
    Scene scene = Scene.of(document, camera, settings, progress);
    send(new Figure(scene, Caption.of(document, output), settings).draw(), output);
    return List.of();
  }

  private static void send(String picture, Output output) throws IOException {
    output.stream().write(picture.getBytes(StandardCharsets.UTF_8));
    output.stream().flush();
  }
}
