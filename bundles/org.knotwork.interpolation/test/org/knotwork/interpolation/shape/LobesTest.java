package org.knotwork.interpolation.shape;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class LobesTest {
  private static final double[] CURVATURES = {5, 4, -0.1, 3, -2, -6, 0.3, -1};

  @Test
  void givesUpTheWeakestLobesFirst() {
    assertEquals(5, lobes(false, 0).inflections());
    assertArrayEquals(
        new byte[] {1, 1, 1, 1, -1, -1, 1, -1}, lobes(false, 0).limitedTo(3, 0).sides());
    assertArrayEquals(
        new byte[] {1, 1, 1, 1, -1, -1, -1, -1}, lobes(false, 0).withoutSlightOnes(0.5).sides());
    assertArrayEquals(new byte[] {1, 1, 1, 1, 1, 1, 1, 1}, lobes(false, 0).limitedTo(0, 0).sides());
  }

  @Test
  void countsRoundALoopAndKeepsTheSideBeyondAWindow() {
    assertEquals(6, lobes(true, 0).inflections());
    assertEquals(2, lobes(true, 0).limitedTo(3, 0).inflections());
    assertArrayEquals(
        new byte[] {-1, -1, -1, -1, -1, -1, -1, -1}, lobes(false, -1).limitedTo(0, 0).sides());
  }

  @Test
  void takesAShortSharpDentBeforeALongGentleHollow() {
    double[] curvatures = {1, -0.5, 90, -40, 90};
    double[] lengths = {0.5, 0.3, 0.01, 0.001, 0.01};
    assertArrayEquals(
        new byte[] {1, -1, 1, 1, 1},
        new Lobes(5, i -> curvatures[i], i -> lengths[i], false, 0, 0).limitedTo(2, 0.1).sides());
  }

  private static Lobes lobes(boolean closed, int sideAround) {
    return new Lobes(CURVATURES.length, i -> CURVATURES[i], i -> 1, closed, sideAround, sideAround);
  }
}
