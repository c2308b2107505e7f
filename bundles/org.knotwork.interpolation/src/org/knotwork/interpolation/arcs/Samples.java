package org.knotwork.interpolation.arcs;

import java.util.List;

/**
 * What a chain of arcs is fitted to, in order. A loop does not repeat its first sample, and its
 * indices count on past the seam in both directions.
 */
record Samples(List<Sample> list, boolean closed) {
  int size() {
    return list.size();
  }

  /** The sample at an index; beyond an end of an open curve, that end. */
  Sample get(int index) {
    return list.get(wrap(index));
  }

  int wrap(int index) {
    if (index >= 0 && index < list.size()) {
      return index;
    }
    return closed ? Math.floorMod(index, list.size()) : index < 0 ? 0 : list.size() - 1;
  }
}
