package org.knotwork.interpolation.ordering;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Sorts and rearranges arrays of indices, which may be too long to box. */
final class Indices {
  private Indices() {}

  /** The indices of finite keys from the least key to the greatest, equal keys by index. */
  static int[] sortedBy(double[] keys) {
    return sortedBy(keys, Comparator.naturalOrder());
  }

  /** The indices of finite keys from the least key to the greatest. */
  static int[] sortedBy(double[] keys, Comparator<Integer> ties) {
    // A rounded key and its index share a long. Only keys that round alike need a comparator.
    int indexBits = Integer.SIZE - Integer.numberOfLeadingZeros(keys.length);
    double least = Arrays.stream(keys).min().orElse(0);
    double range = Math.max(Arrays.stream(keys).max().orElse(0) - least, Double.MIN_NORMAL);
    long levels = 1L << (Long.SIZE - 2 - indexBits);
    long[] packed = new long[keys.length];
    Arrays.setAll(packed, i -> (long) ((keys[i] - least) / range * levels) << indexBits | i);
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    Arrays.setAll(order, i -> (int) (packed[i] & ((1L << indexBits) - 1)));
    Comparator<Integer> exact =
        Comparator.<Integer>comparingDouble(i -> keys[i]).thenComparing(ties);
    int from = 0;
    for (int to = 1; to <= order.length; to++) {
      if (to < order.length && packed[to] >> indexBits == packed[from] >> indexBits) {
        continue;
      }
      if (to - from > 1) {
        int[] run = Arrays.stream(order, from, to).boxed().sorted(exact).mapToInt(i -> i).toArray();
        System.arraycopy(run, 0, order, from, run.length);
      }
      from = to;
    }
    return order;
  }

  /** The indices of keys that are not negative, by rising key to the precision of a float. */
  static int[] roughlySortedBy(double[] keys) {
    long[] packed = new long[keys.length];
    Arrays.setAll(packed, i -> (long) Float.floatToIntBits((float) keys[i]) << Integer.SIZE | i);
    Arrays.sort(packed);
    return Arrays.stream(packed).mapToInt(keyAndIndex -> (int) keyAndIndex).toArray();
  }

  /** The indices below a count, grouped by their labels. Those with a negative one are left out. */
  static List<int[]> groupedBy(int count, IntUnaryOperator label) {
    Map<Integer, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int i = 0; i < count; i++) {
      int own = label.applyAsInt(i);
      if (own >= 0) {
        groups.computeIfAbsent(own, unused -> IntStream.builder()).add(i);
      }
    }
    return groups.values().stream().map(group -> group.build().toArray()).toList();
  }

  /** For each index below a count, the number of the group that holds it, or -1. */
  static int[] groupOfEach(int count, List<int[]> groups) {
    int[] labels = new int[count];
    Arrays.fill(labels, -1);
    for (int group = 0; group < groups.size(); group++) {
      for (int index : groups.get(group)) {
        labels[index] = group;
      }
    }
    return labels;
  }

  static int[] upTo(int count) {
    return IntStream.range(0, count).toArray();
  }

  static int[] shuffled(int count, Random random) {
    int[] order = upTo(count);
    for (int i = count - 1; i > 0; i--) {
      swap(order, i, random.nextInt(i + 1));
    }
    return order;
  }

  static int[] reversed(int[] order) {
    return IntStream.range(0, order.length).map(i -> order[order.length - 1 - i]).toArray();
  }

  /** The same cycle, beginning at another place. */
  static int[] rotated(int[] order, int start) {
    return IntStream.range(0, order.length).map(i -> order[(start + i) % order.length]).toArray();
  }

  /** The place of each index in a permutation. */
  static int[] inverse(int[] order) {
    int[] places = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      places[order[i]] = i;
    }
    return places;
  }

  static void swap(int[] order, int i, int j) {
    int held = order[i];
    order[i] = order[j];
    order[j] = held;
  }
}
