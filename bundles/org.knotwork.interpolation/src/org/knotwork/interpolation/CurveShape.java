package org.knotwork.interpolation;

/**
 * What a fitted curve does between its points, beside the polygon that joins them. Inflections are
 * counted on the plane that fits the points best, and only where the radius of curvature falls
 * below ten times the size of the points.
 *
 * @param stray the greatest distance from the curve to the polygon, in the unit of the points
 * @param strayAfter the number, from 1 in the input, of the point after which that distance lies
 * @param inflections how often the curve changes the side to which it bends
 * @param dataInflections how often the polygon does
 * @param crossings how often the curve crosses itself, counted up to 1,000
 * @param dataCrossings how often the polygon does
 */
public record CurveShape(
    double stray,
    int strayAfter,
    int inflections,
    int dataInflections,
    int crossings,
    int dataCrossings) {
  /** The inflections beyond those of the points. */
  public int extraInflections() {
    return Math.max(0, inflections - dataInflections);
  }

  /** The crossings beyond those of the points. */
  public int extraCrossings() {
    return Math.max(0, crossings - dataCrossings);
  }
}
