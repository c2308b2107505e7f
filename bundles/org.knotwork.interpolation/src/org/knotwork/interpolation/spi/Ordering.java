package org.knotwork.interpolation.spi;

import java.util.List;
import java.util.stream.IntStream;
import org.knotwork.core.Progress;
import org.knotwork.core.options.Settings;
import org.knotwork.core.options.Strategy;
import org.knotwork.core.points.PointSet;

/** Finds the order in which a curve should visit points that were given in none. */
public interface Ordering extends Strategy {
  /**
   * An order of all the points, which may hold repeats.
   *
   * @param closed whether the path returns to its start
   */
  PointOrder order(PointSet points, boolean closed, Settings settings, Progress progress);

  /**
   * The indices of the points of each separate curve in a cloud, such as the two circles in the
   * section of a washer. Every point is in exactly one group. Each group is then given to {@link
   * #order} on its own. By default all the points belong to one curve.
   *
   * @param closed whether every curve is to be a loop
   */
  default List<int[]> split(PointSet points, boolean closed, Settings settings, Progress progress) {
    return List.of(IntStream.range(0, points.size()).toArray());
  }
}
