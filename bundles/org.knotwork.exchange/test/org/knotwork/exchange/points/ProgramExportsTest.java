package org.knotwork.exchange.points;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.knotwork.core.geometry.Vector3;
import org.knotwork.exchange.InMemory;
import org.knotwork.exchange.format.ReadResult;

/** Tables with the habits of particular programs. */
class ProgramExportsTest {
  @Test
  void theNumberedHeaderOfPandasIsNoPoint() {
    assertEquals(
        new Vector3(5.5, 3, 1),
        InMemory.points(",0,1,2\n0,5.5,3,1\n1,4.5,4,2\n2,2.5,6,2\n3,1.5,9,0\n").point(0));
    assertEquals(
        new Vector3(5.5, 3, 0),
        InMemory.points(",0,1\n0,5.5,3\n1,4.5,4\n2,2.5,6\n3,1.5,9\n").point(0));
  }

  @Test
  void withoutItsIndexThatHeaderIsInDoubt() {
    assertWarns("Line 1 was read as a point", "0,1\n50.5,3\n49.5,4\n47.5,6\n");
    assertEquals(List.of(), InMemory.read("a.csv", "0,1\n0.6,0.8\n0.8,0.6\n1,0\n").warnings());
  }

  @Test
  void degreesAreNoLengths() {
    assertWarns("angles", "lat,lon,ele\n47.1,8.5,400\n47.2,8.6,410\n47.4,8.6,430\n");
    assertWarns(
        "degrees",
        "ncols 2\nnrows 2\nxllcorner 8.5\nyllcorner 47.1\ncellsize 0.000278\n1 2\n3 4\n");
  }

  @Test
  void theElementsOfAnMsesAirfoilAreParted() {
    assertEquals(List.of(3, 2), sizes("Flap\n1 0\n0 0.1\n1 -0.1\n999.0 999.0\n1.3 -0.2\n1.1 0\n"));
    assertEquals(List.of(3), sizes("500 100\n999 999\n1200 300\n"));
  }

  @Test
  void theBoundsOfAnMsesGridAreNoPoint() {
    assertEquals(List.of(3), sizes("Wing\n-2.0 3.0 -2.5 3.5\n1 0\n0 0.1\n1 -0.1\n"));
  }

  @Test
  void notesAfterAnAirfoilMayHoldNumbers() {
    String table = "Wing\n1 0\n0.5 0.1\n0 0\n0.5 -0.1\n1 0\n";
    String notes = "Notes\nMoment: -0.091\n400.5 and more\n0.9 0.1 -> 1.0 0.1\n";

    assertEquals(List.of(5), sizes(table + notes));
    assertWarns("from line 7 on, was not read", table + notes);
    assertEquals(7, InMemory.refusal("a.txt", table + "O.5 -0.091\n").line().orElseThrow());
    assertEquals(
        9, InMemory.refusal("a.txt", table + "\nFlap\nO.5 0.1\n1.5 0\n").line().orElseThrow());
  }

  @Test
  void theCurvesOfACatiaLoftAreParted() {
    assertEquals(
        List.of(3, 2),
        sizes(
            "StartLoft\nStartCurve\n0 0 0\n1 2 0\n3 1 0\nEndCurve\nStartCurve\n0 0 5\n3 1 5\nEndCurve\nEndLoft\nEnd\n"));
  }

  private static List<Integer> sizes(String text) {
    return InMemory.read("a.txt", text).document().pointSets().stream()
        .map(set -> set.points().size())
        .toList();
  }

  private static void assertWarns(String part, String text) {
    ReadResult result = InMemory.read("a.txt", text);
    assertTrue(
        result.warnings().stream().anyMatch(one -> one.contains(part)),
        result.warnings()::toString);
  }
}
