package org.knotwork.exchange.svg;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertMentions;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotwork.core.LengthUnit;
import org.knotwork.core.Progress;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.exchange.Curves;
import org.knotwork.exchange.Faces;
import org.knotwork.exchange.InMemory;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.exchange.format.FileException;
import org.knotwork.exchange.format.Output;
import org.knotwork.testing.Shapes;

/** The drawing for a cutter: its size, its paths, and nothing else. */
class TrueSizeTest {
  private static final String SLOT =
      "M 10.05 20.05 L 20.05 20.05 A 5 5 0 0 1 30.05 20.05 L 50.05 20.05 A 10 10 0 0 0 50.05 0.05"
          + " L 10.05 0.05 A 10 10 0 0 0 10.05 20.05 Z";

  @Test
  void arcsAreArcsAndTheCurvesAreAlone() {
    Document slot = Document.of("<slot>", Curves.notchedSlot());
    String svg = draw(slot.plus(NamedPoints.of("far", Shapes.helix(9))));

    assertEquals(SLOT, attribute(svg, "d"));
    assertEquals("0 0 60.1 20.1", attribute(svg, "viewBox"));
    assertEquals(
        List.of("<svg", "<path", "<title"),
        Pattern.compile("<\\w+").matcher(svg).results().map(found -> found.group()).toList());
  }

  @ParameterizedTest
  @CsvSource({
    "mm, 60.1mm",
    "cm, 60.01cm",
    "m, 60000.1mm",
    "in, 60.0039370079in",
    "ft, 720.0039370079in"
  })
  void thePageHasAUnit(String unit, String width) {
    Document slot = Document.of("", Curves.notchedSlot());

    assertEquals(
        width, attribute(draw(slot.withUnit(LengthUnit.fromSymbol(unit).orElseThrow())), "width"));
  }

  @Test
  void aCurveInAnotherPlaneIsSeenFaceOn() throws IOException {
    NurbsCurve upright = Curves.mapped(Curves.notchedSlot(), p -> new Vector3(p.x(), 3, p.y()));
    Document tilted = Document.of("", Curves.tilted(Shapes.circle(2)));

    assertEquals(SLOT, attribute(draw(Document.of("", upright)), "d"));
    assertEquals("4.1mm", attribute(draw(tilted), "height"));
    assertTrue(attribute(draw(tilted), "d").matches("M[^A]*(A 2 2 [^A]*){2}Z"));
    assertEquals(List.of(), warnings(tilted));
  }

  @Test
  void anEllipseBecomesCubicsThatLieOnIt() {
    NurbsCurve ellipse = Shapes.circle(1).transformed(Transform.scaling(30, 10, 1));
    String data = attribute(draw(Document.of("", ellipse)), "d");
    double[] xy =
        Arrays.stream(data.substring(2).split("[ CZ]+")).mapToDouble(Double::parseDouble).toArray();

    assertFalse(data.matches(".*[AL].*"));
    assertTrue(xy.length > 24 && xy.length < 600);
    for (int i = 0; i + 7 < xy.length; i += 6) {
      double x = (xy[i] + 3 * xy[i + 2] + 3 * xy[i + 4] + xy[i + 6]) / 8;
      double y = (xy[i + 1] + 3 * xy[i + 3] + 3 * xy[i + 5] + xy[i + 7]) / 8;
      assertEquals(1, Math.hypot((x - 30.05) / 30, (y - 10.05) / 10), 1e-5);
    }
  }

  @Test
  void whatCannotBeAtTrueSizeIsSaid() throws IOException {
    List<String> warnings = warnings(Document.of("", Curves.wavy(3, 9, false)).plus(Faces.plate()));

    assertTrue(warnings.get(0).contains("Left out 1 surface"), warnings::toString);
    assertTrue(warnings.get(1).contains("projection"), warnings::toString);
    assertMentions(
        assertThrows(FileException.class, () -> draw(Document.EMPTY.plus(Faces.plate()))),
        "no curves");
  }

  private static String draw(Document document) {
    return InMemory.write(document, "a.svg", "true-size=on");
  }

  private static List<String> warnings(Document document) throws IOException {
    Output nowhere = new Output("a.svg", OutputStream.nullOutputStream());
    return new SvgFormat()
        .write(document, nowhere, InMemory.settings("true-size=on"), Progress.NONE);
  }

  private static String attribute(String svg, String name) {
    Matcher found = Pattern.compile(" " + name + "=\"([^\"]*)\"").matcher(svg);
    assertTrue(found.find(), svg);
    return found.group(1);
  }
}
