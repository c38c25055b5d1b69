package org.ccma.verification.internal.proof;

import java.util.Arrays;

/**
 * A row as the set of its nonzero entries and their values, so that two rows meet without a look at
 * their zeros.
 *
 * @param support a bit for each entry that is not 0
 * @param before for each word of those, the number of such entries in the earlier words
 * @param values the entries that are not 0
 */
record SparseRow(long[] support, int[] before, int[] values) {
  static SparseRow of(int[] row) {
    long[] support = new long[Math.floorDiv(row.length - 1, Long.SIZE) + 1];
    for (int k = 0; k < row.length; k++) {
      support[k / Long.SIZE] |= row[k] == 0 ? 0 : 1L << k;
    }
    int[] before = new int[support.length];
    for (int word = 1; word < before.length; word++) {
      before[word] = before[word - 1] + Long.bitCount(support[word - 1]);
    }
    return new SparseRow(support, before, Arrays.stream(row).filter(c -> c != 0).toArray());
  }

  /** Adds each vector, times the product of the two rows' entries at its index. */
  void accumulate(SparseRow other, Vectors lanes, long[][][] vectors, long[] sum) {
    for (int word = 0; word < support.length; word++) {
      for (long both = support[word] & other.support[word]; both != 0; both &= both - 1) {
        int bit = Long.numberOfTrailingZeros(both);
        int factor = lanes.field.multiply(value(word, bit), other.value(word, bit));
        lanes.accumulate(sum, factor, vectors[word * Long.SIZE + bit]);
      }
    }
  }

  private int value(int word, int bit) {
    return values[before[word] + Long.bitCount(support[word] & ((1L << bit) - 1))];
  }
}
