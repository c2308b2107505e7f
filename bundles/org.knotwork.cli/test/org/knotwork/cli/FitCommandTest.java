package org.knotwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.cli.Run.assertContains;
import static org.knotwork.cli.Run.knotwork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knotwork.core.LengthUnit;
import org.knotwork.core.curve.NurbsCurve;
import org.knotwork.core.points.PointSet;
import org.knotwork.exchange.Exchange;
import org.knotwork.exchange.document.Document;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedPoints;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.global.GlobalInterpolation;
import org.knotwork.interpolation.knots.AveragingKnots;
import org.knotwork.interpolation.parameters.ChordParameters;
import org.knotwork.testing.Shapes;

class FitCommandTest {
  private static final PointSet HELIX = Shapes.helix(40);
  private static final double HELIX_LENGTH = 4 * Math.PI * Math.hypot(1, 0.2);

  @TempDir Path folder;
  private Path points;
  private Path saved;

  @BeforeEach
  void writePoints() throws IOException {
    points = Run.write(folder.resolve("helix.xyz"), HELIX);
    saved = folder.resolve("out.knotwork");
  }

  @Test
  void leavesOutABlockThatOnlyRepeatsOnePoint() {
    String blocks = "0 0\n1 1\n2 0\n3 1\n\n5 5\n5 5\n\n0 2\n1 3\n2 2\n3 3\n";
    Run run = Run.withInput(blocks, "fit", "-", "-o", saved).succeeded();

    assertContains(run.err(), "1 block with fewer is left out");
    assertEquals(2, document().curves().size());
  }

  @Test
  void comparesWithTheOrdinaryInterpolationAndWritesEachFormat() throws IOException {
    Path step = folder.resolve("a.STEP");
    Path svg = folder.resolve("a.svg");
    Run run = knotwork("fit", points, "-o", step, "-o", svg, "-o", saved).succeeded();

    int count = document().curves().get(0).curve().controlPointCount();
    assertEquals("", run.err());
    assertTrue(count < 40);
    assertContains(
        run.out().replaceAll("\\s+", " "),
        "helix.xyz: 40 points in mm",
        "helix: degree 3, rational method, centripetal parameters, balanced knots",
        "rational ordinary Segments " + (count - 3) + " 37 Control points " + count + " 40",
        "Length (mm) 12.81",
        "Bending energy (1/mm) 11.8",
        "Wrote " + step + ", " + svg + " and " + saved);
    assertTrue(Files.readString(step).startsWith("ISO-10303-21;"));
    assertContains(Files.readString(svg), "<svg");
  }

  @Test
  void reportsInJson() throws IOException {
    Map<String, String> json = knotwork("fit", points, "--json", "-o", saved).json();

    assertEquals("rational", json.get("/curves/0/method"));
    assertEquals("null", json.get("/curves/0/ordering"));
    assertEquals("40", json.get("/curves/0/ordinary/controlPoints"));
    assertEquals(saved.toString(), json.get("/outputs/0/file"));
    assertEquals(HELIX_LENGTH, Double.parseDouble(json.get("/curves/0/length")), 1e-2);
    assertEquals(0, Double.parseDouble(json.get("/curves/0/maxDeviation")), 1e-9);
  }

  @Test
  void passesItsFlagsToTheFitAndRecordsThem() {
    String flags = "--method global --degree 4 --parameterization chord --knots averaging";
    knotwork(line(flags + " --scale 2 --unit in")).succeeded();

    NurbsCurve expected =
        CurveFitter.using(new GlobalInterpolation())
            .degree(4)
            .parameterization(new ChordParameters())
            .knots(new AveragingKnots())
            .fit(HELIX.scaled(2))
            .curve();
    assertEquals(expected, document().curves().get(0).curve());
    assertEquals(LengthUnit.INCH, document().unit());
    FitRecord record = document().curves().get(0).fit().orElseThrow();
    assertEquals(Optional.of("averaging"), record.knotStrategy());
    assertEquals(HELIX.scaled(2), record.source());
  }

  @Test
  void sharesSettingsOutBetweenTheMethodAndTheReader() throws IOException {
    Files.writeString(points, "7 0 0\n3 1 2\n9 3 3\n1 4 1\n5 6 0\n2 8 2\n");
    knotwork(line("--columns 2,3 --set epsilon=0.5")).succeeded();

    FitRecord record = document().curves().get(0).fit().orElseThrow();
    assertEquals(Map.of("epsilon", "0.5"), record.settings().asMap());
    assertEquals(8, record.source().point(5).x());
  }

  @Test
  void aNumberOfControlPointsChoosesCompact() throws IOException {
    Map<String, String> json = knotwork(line("--control-points 12 --json")).json();

    assertEquals("compact", json.get("/curves/0/method"));
    assertEquals(12, document().curves().get(0).curve().controlPointCount());
  }

  @Test
  void putsShuffledPointsInOrder() throws IOException {
    Run.write(points, HELIX.select(IntStream.range(0, 40).map(i -> 17 * i % 40).toArray()));
    Map<String, String> json = knotwork(line("--unordered --json")).json();

    assertEquals("smooth", json.get("/curves/0/ordering"));
    assertEquals(HELIX_LENGTH, Double.parseDouble(json.get("/curves/0/length")), 1e-2);
  }

  @Test
  void closesACurve() throws IOException {
    Run.write(points, Shapes.flower(30));
    knotwork(line("--closed")).succeeded();

    NurbsCurve curve = document().curves().get(0).curve();
    assertTrue(curve.isClosed(1e-12));
    assertEquals(0, curve.tangentAt(curve.start()).angleTo(curve.tangentAt(curve.end())), 1e-9);
  }

  @Test
  void givesACurveForEachFileAndBlock() throws IOException {
    String blocks = String.join("\n", List.of("0 0\n1 2\n3 3\n4 1\n", "5 5\n6 7\n8 8\n9 5\n"));
    Path second = Files.writeString(folder.resolve("two.txt"), blocks);
    Run run = Run.withInput(Run.rows(Shapes.airfoil(21)), "fit", points, second, "-", "-o", saved);

    assertContains(run.succeeded().out(), "4 curves: rational", "Read standard input: 21 points");
    assertEquals(
        List.of(40, 4, 4, 21),
        document().curves().stream().map(c -> c.fit().orElseThrow().source().size()).toList());
  }

  @Test
  void leavesOutALoneBlockAndSaysEachWarningOnce() {
    Document blocks = Document.EMPTY;
    for (String name : List.of("a", "b", "c", "d", "e")) {
      blocks = blocks.plus(NamedPoints.of(name, HELIX.select(0, 1)));
    }
    Path file = folder.resolve("blocks.json");
    Exchange.write(blocks.plus(NamedPoints.of("dot", HELIX.select(0))), file);
    Run run = knotwork("fit", file, "-o", saved).succeeded();

    assertEquals(5, document().curves().size());
    assertEquals(2, run.err().lines().count(), run.err());
    assertContains(
        run.err(), "is left out: 'dot'.", "'a', 'b', 'c' and 2 more: The degree was lowered");
  }

  @Test
  void bringsFilesToTheUnitOfTheFirst() throws IOException {
    Path inches = folder.resolve("inches.knotwork");
    Exchange.write(
        Document.EMPTY.plus(NamedPoints.of("", HELIX)).withUnit(LengthUnit.INCH), inches);
    Run run = knotwork("fit", points, inches, "--json");

    assertEquals(25.4 * HELIX_LENGTH, Double.parseDouble(run.json().get("/curves/1/length")), 0.3);
    assertContains(run.err(), "warning: " + inches + ": It was converted from inches to mm");
  }

  @Test
  void warnsOnStandardErrorAndNamesTheFile() {
    Run run = Run.withInput("0 0\n1 2\n1 2\n3 3\n4 1\n6 0\n", "fit", "-").succeeded();

    assertContains(run.err(), "warning: standard input: ");
    assertContains(run.out(), "No file was written");
    assertFalse(run.out().contains("warning"));
  }

  @Test
  void reportsTheSameInEveryLocale() {
    String expected = knotwork("fit", points).succeeded().out();
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, knotwork("fit", points).out());
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aFailedFitNamesItsFileAndLeavesTheOutputAlone() throws IOException {
    Files.writeString(saved, "precious");
    Path lone = Files.writeString(folder.resolve("lone.txt"), "1 2\n1 2\n1 2\n");

    knotwork("fit", points, lone, "-o", saved).failed(1, "error: " + lone);
    assertEquals("precious", Files.readString(saved));
  }

  @Test
  void checksEveryOutputBeforeItReadsOrWrites() {
    Path absent = folder.resolve("absent.txt");

    knotwork("fit", absent, "-o", "a.stpe").failed(2, "a.stpe", ".step");
    knotwork("fit", absent, "-o", folder.resolve("no/a.step")).failed(1, "folder does not exist");
    knotwork("fit", points, "-o", saved, "-o", folder.resolve("no/a.step")).failed(1, "no/a.step");
    assertFalse(Files.exists(saved));
    knotwork("fit", absent, "-o", saved).failed(1, "absent.txt: There is no such file");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.step"), points);

    knotwork("fit", points, "-o", link).failed(2, "This is an input too");
    assertEquals(Run.rows(HELIX), Files.readString(points));
  }

  private Object[] line(String flags) {
    List<Object> words = new ArrayList<>(List.of("fit", points, "-o", saved));
    words.addAll(List.of(flags.split(" ")));
    return words.toArray();
  }

  private Document document() {
    return Exchange.read(saved).document();
  }
}
