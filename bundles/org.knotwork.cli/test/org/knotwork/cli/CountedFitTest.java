package org.knotwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.cli.Run.assertContains;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointSet;
import org.knotwork.exchange.Exchange;
import org.knotwork.exchange.document.FitRecord;
import org.knotwork.exchange.document.NamedCurve;
import org.knotwork.extensions.Catalog;
import org.knotwork.extensions.FitRecords;
import org.knotwork.testing.GeometryAssertions;
import org.knotwork.testing.Shapes;

/** {@code --control-points} without a method. */
class CountedFitTest {
  private static final PointSet AIRFOIL = Shapes.airfoil(41);
  private static final String LEAST_SQUARES = "least-squares";

  @Test
  void isFarCloserThanLeastSquares() throws IOException {
    Map<String, String> best = fit(Run.rows(AIRFOIL), "10").json();
    Map<String, String> plain = fit(Run.rows(AIRFOIL), "10 --method least-squares").json();
    assertEquals("compact", best.get("/curves/0/method"));
    assertTrue(number(best, "maxDeviation") < number(plain, "maxDeviation") / 20);
  }

  @Test
  void exactPointsMakeNoLoop() throws IOException {
    Map<String, String> json = fit(withColumn("exact", i -> i % 6 == 0 ? 1 : 0), "10").json();
    assertEquals(AIRFOIL.polygonLength(), number(json, "length"), 0.01);
    assertTrue(number(json, "maxDeviation") < 1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "6",
        "16",
        "2 --degree 1",
        "7 --degree 5",
        "3 --closed",
        "7 --closed",
        "6 --closed --degree 2"
      })
  void givesTheCountAndDegreeOfLeastSquares(String flags) throws IOException {
    for (PointSet points :
        List.of(
            Shapes.sample(0, 1, 16, t -> new Vector3(t, 2 * t, 0)),
            Shapes.sample(0, 5.9, 16, t -> new Vector3(Math.cos(t), Math.sin(t), 0)))) {
      Map<String, String> best = fit(Run.rows(points), flags).json();
      Map<String, String> plain = fit(Run.rows(points), flags + " --method least-squares").json();
      assertEquals(number(plain, "controlPoints"), number(best, "controlPoints"));
      assertEquals(number(plain, "degree"), number(best, "degree"));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--set smoothing=0.01",
        "--set fixed-ends=on",
        "--set start-tangent=-1,0",
        "--knots averaging",
        "--parameterization chord"
      })
  void itsOptionsAndStrategiesKeepLeastSquares(String flag) throws IOException {
    assertEquals(
        LEAST_SQUARES, fit(Run.rows(AIRFOIL), "10 " + flag).json().get("/curves/0/method"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"weight", "parameter"})
  void itsColumnsKeepLeastSquares(String column) throws IOException {
    assertEquals(
        LEAST_SQUARES, fit(withColumn(column, i -> i + 1), "10").json().get("/curves/0/method"));
  }

  @Test
  void tooMuchDataKeepsLeastSquaresAndSaysSo() throws IOException {
    Map<String, String> json = fit(Run.rows(Shapes.helix(1000)), "900").json();
    assertEquals(LEAST_SQUARES, json.get("/curves/0/method"));
    assertContains(json.get("/curves/0/notes/0"), "--method compact");
  }

  @Test
  void takesTheOptionsOfCompactAndSavesWhatWasChosen(@TempDir Path folder) throws IOException {
    Path saved = folder.resolve("out.knotwork");
    Run.withInput(
            Run.rows(Shapes.flower(40)),
            "fit",
            "-",
            "--control-points",
            12,
            "--closed",
            "--set",
            "weights=off",
            "-o",
            saved)
        .succeeded();
    NamedCurve curve = Exchange.read(saved).document().curves().get(0);
    FitRecord record = curve.fit().orElseThrow();
    assertEquals("compact", record.method());
    assertEquals(15, curve.curve().controlPointCount());
    assertTrue(!curve.curve().isRational());
    GeometryAssertions.assertSameCurve(
        curve.curve(),
        FitRecords.fitter(record, Catalog.fromClassPath()).fit(record.source()).curve(),
        1e-9);
  }

  @Test
  void refusesMoreThanThePointsDetermine() {
    fit(Run.rows(AIRFOIL), "500").failed(1, "determine at most");
  }

  private static Run fit(String rows, String flags) {
    return Run.withInput(rows, (Object[]) ("fit - --json --control-points " + flags).split(" "));
  }

  private static String withColumn(String name, IntUnaryOperator value) {
    return IntStream.range(0, AIRFOIL.size())
        .mapToObj(
            i -> AIRFOIL.point(i).x() + "," + AIRFOIL.point(i).y() + "," + value.applyAsInt(i))
        .collect(Collectors.joining("\n", "x,y," + name + "\n", "\n"));
  }

  private static double number(Map<String, String> json, String key) {
    return Double.parseDouble(json.get("/curves/0/" + key));
  }
}
