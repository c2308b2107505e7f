package org.knotwork.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.knotwork.cli.Run.assertContains;
import static org.knotwork.cli.Run.knotwork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.testing.Shapes;

class SeparateLoopsTest {
  @TempDir Path folder;
  private Path washer;

  @BeforeEach
  void writeTwoCirclesInOneCloud() throws IOException {
    washer = Run.write(folder.resolve("washer.xyz"), Shapes.washer());
  }

  @Test
  void eachLoopIsReportedAndWrittenUnderItsOwnName() throws IOException {
    for (String ending : List.of("step", "igs", "dxf", "knotwork")) {
      Path file = folder.resolve("out." + ending);
      Run run =
          knotwork(
              "fit", washer, "--unordered", "--closed", "--tolerance", 0.05, "-o", file, "--json");
      assertEquals("", run.err());
      for (Map<String, String> json :
          List.of(run.json(), knotwork("info", file, "--json").json())) {
        assertEquals(60 * Math.PI, Double.parseDouble(json.get("/curves/0/length")), 1e-6, ending);
        assertEquals(24 * Math.PI, Double.parseDouble(json.get("/curves/1/length")), 1e-6, ending);
        assertFalse(json.containsKey("/curves/2/length"));
      }
      assertEquals("washer 2", run.json().get("/curves/1/name"));
      assertEquals("50", run.json().get("/curves/1/points"));
    }
  }

  @Test
  void theReportSaysThatTheCloudWasSplit() {
    String report = knotwork("fit", washer, "--unordered", "--closed").succeeded().out();
    assertContains(report.replaceAll("\\s+", " "), "2 separate curves", "washer 1:", "washer 2:");
  }

  @Test
  void loopsThatAreLeftOpenEarnOneWarning() throws IOException {
    Run run = knotwork("fit", washer, "--unordered", "--tolerance", 0.05, "--json").succeeded();
    assertEquals(1, run.err().lines().filter(line -> line.contains("--closed")).count());
    assertEquals(
        60 * Math.PI * 49 / 50, Double.parseDouble(run.json().get("/curves/0/length")), 0.1);
  }

  @Test
  void anOpenArcEarnsNoWarning() throws IOException {
    Path arc =
        Run.write(
            folder.resolve("arc.xyz"),
            Shapes.sample(0, 5.5, 40, t -> new Vector3(Math.cos(t), Math.sin(t), 0)));
    assertEquals("", knotwork("fit", arc, "--unordered").succeeded().err());
  }

  @Test
  void anOptionKeepsOneCurve() throws IOException {
    Map<String, String> json =
        knotwork("fit", washer, "--unordered", "--method", "global", "--set", "split=off", "--json")
            .json();
    assertEquals("washer", json.get("/curves/0/name"));
    assertEquals("100", json.get("/curves/0/points"));
  }
}
