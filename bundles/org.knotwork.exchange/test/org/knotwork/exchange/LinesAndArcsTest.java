package org.knotwork.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.edit.Joining;
import org.knotwork.core.geometry.Transform;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.measure.CurveIntegrals;
import org.knotwork.core.measure.CurveProjector;
import org.knotwork.core.points.PointSet;
import org.knotwork.core.shapes.Circles;
import org.knotwork.core.shapes.Lines;
import org.knotwork.exchange.document.Colour;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.testing.Judges;
import org.knotwork.testing.Shapes;

/** Curves of lines and arcs are written as those, and ezdxf, Open CASCADE and we read them so. */
class LinesAndArcsTest {
  private static final Pattern SPLINE = Pattern.compile("SPLINE|(?m)^126,");

  @TempDir Path folder;

  /** A curve, with how many lines and arcs it has. */
  private record Case(NurbsCurve curve, int lines, int arcs, boolean flat) {}

  private static List<Case> cases() {
    NurbsCurve part = Curves.notchedSlot();
    NurbsCurve bent =
        Joining.join(
            List.of(
                Circles.withBulge(Vector3.ZERO, Vector3.X, -0.3, Vector3.Z),
                Lines.segment(Vector3.X, new Vector3(1, 2, 0)),
                Circles.withBulge(new Vector3(1, 2, 0), new Vector3(1, 2, 3), 2, Vector3.X)),
            1e-9);
    return List.of(
        new Case(part, 3, 3, true),
        new Case(part.reversed(), 3, 3, true),
        new Case(Curves.tilted(part).transformed(Transform.translation(Vector3.Z)), 3, 3, true),
        new Case(Curves.mapped(part, p -> new Vector3(4, p.x(), p.y())), 3, 3, true),
        new Case(Curves.mapped(part, p -> p.plus(new Vector3(5e6, -3e6, 7))), 3, 3, true),
        new Case(bent, 1, 2, false),
        new Case(Shapes.circle(2), 0, 1, true),
        new Case(Curves.tilted(Shapes.circle(2)).reversed(), 0, 1, true),
        new Case(Circles.withBulge(Vector3.X, Vector3.Y, -9, Vector3.Z), 0, 1, true),
        new Case(Lines.segment(Vector3.X, new Vector3(3, 4, 5)), 1, 0, true));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.dxf", "a.step", "a.igs"})
  void weReadThemBackWithTheirNameAndColour(String file) {
    for (Case shape : cases()) {
      NamedCurve named = NamedCurve.of("a/b", shape.curve()).withColour(new Colour(9, 200, 30));
      String text = InMemory.write(Document.EMPTY.plus(named), file, "lines-and-arcs=on");
      List<NamedCurve> read = InMemory.read(file, text).document().curves();

      assertFalse(SPLINE.matcher(text).find());
      assertEquals(shape.flat() || !file.endsWith("dxf") ? 1 : 3, read.size());
      double length = 0;
      for (NamedCurve curve : read) {
        assertEquals(named.name(), curve.name());
        assertEquals(named.colour(), curve.colour());
        assertOn(
            shape.curve(),
            curve.curve().pointsAt(Shapes.range(curve.curve().start(), curve.curve().end(), 30)));
        length += CurveIntegrals.length(curve.curve());
      }
      assertEquals(CurveIntegrals.length(shape.curve()), length, 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.dxf", "a.step", "a.igs"})
  void theOptionDecidesWhatStaysASpline(String file) {
    NamedCurve circle = NamedCurve.of("", Shapes.circle(2));
    FitRecord byArcs = FitRecord.builder(Shapes.flower(5), "arcs").build();
    NurbsCurve polyline = Curves.wavy(1, 4, false);
    NurbsCurve oval = Curves.notchedSlot().transformed(Transform.scaling(1, 1 + 1e-6, 1));
    NurbsCurve parabolas = Curves.notchedSlot();
    parabolas = NurbsCurve.polynomial(parabolas.knots(), parabolas.coordinates());

    assertFalse(isSpline(NamedCurve.of("", Curves.notchedSlot()), file, "auto"));
    assertTrue(isSpline(NamedCurve.of("", Curves.notchedSlot()), file, "off"));
    assertTrue(isSpline(circle, file, "auto"));
    assertFalse(isSpline(circle.withFit(byArcs), file, "auto"));
    assertTrue(isSpline(circle.withFit(byArcs), file, "off"));
    assertTrue(isSpline(NamedCurve.of("", polyline), file, "auto"));
    assertFalse(isSpline(NamedCurve.of("", polyline), file, "on"));
    assertTrue(isSpline(NamedCurve.of("", oval), file, "on"));
    assertTrue(isSpline(NamedCurve.of("", parabolas), file, "on"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ezdxfFindsThem(boolean polylines) throws IOException {
    List<Case> cases = cases();
    for (int id = 0; id < cases.size(); id++) {
      write(cases.get(id), id + ".dxf", "dxf-polylines=" + (polylines ? "on" : "off"));
    }
    String script =
        """
        from ezdxf import recover
        from math import radians
        for id in range(%d):
            d, audit = recover.readfile(r'%s/%%d.dxf' %% id)
            assert not audit.errors and not audit.fixes
            whole = list(d.modelspace())
            chains = [e for e in whole if e.dxftype() == 'LWPOLYLINE']
            parts = list(chains[0].virtual_entities()) if chains else whole
            lines = [e for e in parts if e.dxftype() == 'LINE']
            arcs = [e for e in parts if e.dxftype() in ('ARC', 'CIRCLE')]
            angles = lambda e: list(e.angles(5)) if e.dxftype() == 'ARC' else [0, 100, 200]
            sweep = lambda e: (e.dxf.end_angle - e.dxf.start_angle) %% 360 if e.dxftype() == 'ARC' else 360
            length = sum(e.dxf.start.distance(e.dxf.end) for e in lines)
            length += sum(e.dxf.radius * radians(sweep(e)) for e in arcs)
            points = [e.dxf.start for e in lines] + [p for e in arcs for p in e.vertices(angles(e))]
            print(len(lines), len(arcs), length, *[x for p in points for x in p])
            print(sum(e.closed for e in chains))
        """;
    double[][] rows = Judges.numbers(Judges.python(script.formatted(cases.size(), folder)));
    for (int id = 0; id < cases.size(); id++) {
      Case shape = cases.get(id);
      assertFound(shape, rows[2 * id]);
      assertEquals(polylines && shape.lines() == 3 ? 1 : 0, rows[2 * id + 1][0], "closed");
    }
  }

  @ParameterizedTest
  @CsvSource({"step, testreadstep", "igs, testreadiges"})
  void openCascadeFindsThem(String ending, String reader) throws IOException {
    String script =
        """
        pload MODELING DATAEXCHANGE
        for {set id 0} {$id < %d} {incr id} {
          %s "%s/$id.%s" shape
          compound shape all
          set lines 0; set arcs 0; set points {}
          foreach edge [explode all e] {
            mkcurve curve $edge
            incr lines [regexp {Line} [dump curve]]
            incr arcs [regexp {Circle} [dump curve]]
            bounds curve from to
            cvalue curve from+(to-from)/3 x y z
            lappend points [dval x] [dval y] [dval z]
          }
          regexp {Mass\\s*:\\s*(\\S+)} [lprops all -full] -> length
          if {[regexp {seems to be valid} [checkshape shape]]} {
            puts "FOUND $lines $arcs $length $points"
          }
        }
        """;
    List<Case> cases = cases();
    for (int id = 0; id < cases.size(); id++) {
      write(cases.get(id), id + "." + ending);
    }
    List<String> found =
        Judges.openCascade(script.formatted(cases.size(), reader, folder, ending))
            .lines()
            .filter(line -> line.startsWith("FOUND "))
            .toList();
    assertEquals(cases.size(), found.size());
    for (int id = 0; id < cases.size(); id++) {
      assertFound(cases.get(id), Judges.numbers(found.get(id).substring("FOUND ".length()))[0]);
    }
  }

  private void write(Case shape, String file, String... options) throws IOException {
    // Its record makes a lone circle a circle without any option.
    FitRecord byArcs =
        FitRecord.builder(PointSet.of(shape.curve().controlPoints()), "arcs").build();
    Document document = Document.EMPTY.plus(NamedCurve.of("part", shape.curve()).withFit(byArcs));
    Files.writeString(folder.resolve(file), InMemory.write(document, file, options));
  }

  /** A row holds the numbers of lines and of arcs, the length, and points. */
  private static void assertFound(Case shape, double[] row) {
    assertEquals(shape.lines(), row[0], "lines");
    assertEquals(shape.arcs(), row[1], "arcs");
    assertEquals(CurveIntegrals.length(shape.curve()), row[2], 1e-6);
    assertOn(shape.curve(), Arrays.copyOfRange(row, 3, row.length));
  }

  private static void assertOn(NurbsCurve curve, double[] xyz) {
    CurveProjector projector = new CurveProjector(curve);
    for (int i = 0; i < xyz.length / 3; i++) {
      assertEquals(0, projector.closestTo(Vector3.at(xyz, i)).distance(), 1e-7);
    }
  }

  private static boolean isSpline(NamedCurve curve, String file, String choice) {
    return SPLINE
        .matcher(InMemory.write(Document.EMPTY.plus(curve), file, "lines-and-arcs=" + choice))
        .find();
  }
}
