package org.knotwork.interpolation.compact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.knotwork.testing.GeometryAssertions.assertNear;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.knotwork.core.analysis.Continuity;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.core.points.PointMark;
import org.knotwork.core.points.PointSet;
import org.knotwork.interpolation.CurveFit;
import org.knotwork.interpolation.CurveFitter;
import org.knotwork.interpolation.CurveSummary;
import org.knotwork.testing.Shapes;
import org.knotwork.testing.SharedData;

class CornersTest {
  private static final CurveFitter FITTER = CompactFitTest.COMPACT.tolerance(0.01);

  /** The outline of a 4 by 4 square, from one of its corners, at a distance along it. */
  private static Vector3 square(double along) {
    double side = along % 4;
    return switch ((int) (along / 4) % 4) {
      case 0 -> new Vector3(side, 0, 0);
      case 1 -> new Vector3(4, side, 0);
      case 2 -> new Vector3(4 - side, 4, 0);
      default -> new Vector3(0, 4 - side, 0);
    };
  }

  /** Two sine arches that meet at a right angle at point 31. */
  private static PointSet arches() {
    return Shapes.sample(-Math.PI, Math.PI, 61, t -> new Vector3(t, Math.abs(Math.sin(t)), 0));
  }

  @Test
  void keepsAndListsTheCornerOfTwoCurves() {
    CurveFit fit = FITTER.fit(arches());
    assertEquals(List.of("Kept 1 corner sharp, at point 31."), fit.notes());
    assertEquals(1, corners(fit).size());
    assertNear(Vector3.ZERO, corners(fit).get(0), 1e-12);
  }

  @Test
  void obeysTheAngleAndTheSwitch() {
    assertEquals(List.of(), corners(FITTER.set("corner-angle", "100").fit(arches())));
    assertEquals(List.of(), corners(FITTER.set("corners", "off").fit(arches())));
    assertEquals(
        1,
        corners(FITTER.set("corners", "off").fit(arches().withMark(PointMark.CORNER, 30))).size());
  }

  @Test
  void keepsAPlainPolygonAndNamesTheOptionForADoubtfulOne() {
    CurveFit plain = FITTER.fit(Shapes.sample(0, 12, 4, CornersTest::square));
    assertEquals(2, corners(plain).size());
    assertEquals(List.of(), plain.warnings());
    PointSet doubtful =
        PointSet.ofCoordinates(new double[] {0, 0, 0, 5, 1, 0, 6, 5, 0, 2, 7, 0, -1, 4, 0});
    CurveFit smooth = FITTER.fit(doubtful);
    assertEquals(List.of(), corners(smooth));
    assertTrue(smooth.warnings().stream().anyMatch(line -> line.contains("--set corners=angle")));
    assertEquals(3, corners(FITTER.set("corners", "angle").fit(doubtful)).size());
  }

  @Test
  void givesASquareBackAsItsFourSidesWhereverItStarts() {
    for (double start : new double[] {0, 1.5}) {
      CurveFit fit =
          FITTER.closed(true).fit(Shapes.sample(start, start + 15.5, 32, CornersTest::square));
      assertEquals(1, fit.curve().degree());
      assertEquals(5, fit.curve().controlPointCount());
      assertEquals(16, CurveSummary.of(fit.curve()).length(), 1e-9);
    }
  }

  @Test
  void keepsBothEndsOfAChordThatCutsACorner() {
    assertEquals(2, corners(FITTER.fit(Shapes.sample(0.25, 7.75, 16, CornersTest::square))).size());
  }

  @Property(tries = 5, seed = "1")
  void findsCornersInNoiseButNoneInTheNoiseItself(@ForAll long seed) {
    List<Vector3> found =
        corners(
            FITTER.fit(Shapes.noisy(Shapes.sample(2, 14, 3001, CornersTest::square), 0.002, seed)));
    assertEquals(3, found.size());
    assertNear(new Vector3(4, 0, 0), found.get(0), 0.02);
    for (double deviation : new double[] {0.002, 0.01, 0.03}) {
      assertEquals(
          List.of(),
          corners(
              FITTER
                  .tolerance(3 * deviation)
                  .set("effort", "quick")
                  .fit(Shapes.noisy(Shapes.flower(300), deviation, seed))));
    }
  }

  @ParameterizedTest
  @CsvSource({"0.12, 0.05", "0.06, 0.1", "0.06, 0.0125", "0.24, 0.1", "0.03, 0.05"})
  void takesNoSparseNoseForACorner(double thickness, double spacing) {
    int stations = (int) Math.round(1 / spacing);
    PointSet foil =
        Shapes.sample(
            -1,
            1,
            2 * stations + 1,
            s -> {
              double x = Math.abs(s) < 1e-9 ? 0 : Math.abs(s);
              double half =
                  5
                      * thickness
                      * (0.2969 * Math.sqrt(x)
                          - x * (0.126 + x * (0.3516 - x * (0.2843 - 0.1015 * x))));
              return new Vector3(x, 0.08 * x * (1 - x) + Math.copySign(half, s), 0);
            });
    assertEquals(List.of(), corners(FITTER.tolerance(1e-4).set("effort", "quick").fit(foil)));
  }

  @Test
  void findsTheTrailingEdgeOfAClosedAirfoil() {
    assertEquals(
        List.of("Kept 1 corner sharp, at point 1."),
        FITTER.closed(true).tolerance(1e-4).fit(Shapes.airfoil(81)).notes());
  }

  @Test
  void findsNoCornerOnANoisyOutline() {
    PointSet butterfly =
        PointSet.of(SharedData.rows(SharedData.file("points/outline_butterfly_noisy.txt")));
    assertEquals(List.of(), corners(FITTER.closed(true).tolerance(0.03).fit(butterfly)));
  }

  private static List<Vector3> corners(CurveFit fit) {
    return Continuity.atKnots(fit.curve()).stream()
        .filter(joint -> joint.angle() > 1e-3)
        .map(joint -> fit.curve().pointAt(joint.parameter()))
        .toList();
  }
}
