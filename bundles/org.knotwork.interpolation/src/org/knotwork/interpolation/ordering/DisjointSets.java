package org.knotwork.interpolation.ordering;

import java.util.Arrays;

/** Sets of indices that can be joined: union by size, with path halving. */
final class DisjointSets {
  private final int[] parents;
  private final int[] sizes;

  DisjointSets(int count) {
    this.parents = Indices.upTo(count);
    this.sizes = new int[count];
    Arrays.fill(sizes, 1);
  }

  /** The member that stands for the set of an index. */
  int find(int index) {
    int at = index;
    while (parents[at] != at) {
      parents[at] = parents[parents[at]];
      at = parents[at];
    }
    return at;
  }

  int size(int index) {
    return sizes[find(index)];
  }

  /** Joins two different sets, and returns the member that stands for the result. */
  int join(int a, int b) {
    int larger = find(size(a) >= size(b) ? a : b);
    int smaller = find(size(a) >= size(b) ? b : a);
    parents[smaller] = larger;
    sizes[larger] += sizes[smaller];
    return larger;
  }
}
