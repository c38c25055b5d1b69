package org.ccma.internal.quantum;

import java.util.Arrays;

/** Invertible bit matrices of at most 64 columns, a word for each, and how far they are from 1. */
final class InvertibleBitMatrices {
  /** The price of a row or column that is d bits from the identity's, at index d + 1. */
  private static final int[] PRICE = new int[Long.SIZE + 3];

  static {
    // Concave, since one CNOT can mend many bits of a dense line and only one of a sparse line.
    Arrays.setAll(PRICE, i -> (int) (Shortlist.UNIT * StrictMath.log(Math.max(i, 1))));
  }

  private InvertibleBitMatrices() {}

  static int price(int distance) {
    return PRICE[distance + 1];
  }

  static int price(long line, int index) {
    return price(distance(line, index));
  }

  static int distance(long line, int index) {
    return Long.bitCount(line ^ 1L << index);
  }

  static int price(long[] lines) {
    int sum = 0;
    for (int i = 0; i < lines.length; i++) {
      sum += price(lines[i], i);
    }
    return sum;
  }

  /** The sum of the values at the set bits. */
  static int sum(long bits, int[] values) {
    int sum = 0;
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      sum += values[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  static long[] transpose(long[] columns) {
    long[] rows = new long[columns.length];
    for (int j = 0; j < columns.length; j++) {
      for (long rest = columns[j]; rest != 0; rest &= rest - 1) {
        rows[Long.numberOfTrailingZeros(rest)] |= 1L << j;
      }
    }
    return rows;
  }

  static long[] inverse(long[] columns) {
    long[] left = columns.clone();
    long[] right = new long[columns.length];
    Arrays.setAll(right, j -> 1L << j);
    for (int j = 0; j < left.length; j++) {
      for (int i = j + 1; (left[j] >>> j & 1) == 0; i++) {
        left[j] ^= left[i];
        right[j] ^= right[i];
      }
      for (int i = 0; i < left.length; i++) {
        if (i != j && (left[i] >>> j & 1) != 0) {
          left[i] ^= left[j];
          right[i] ^= right[j];
        }
      }
    }
    return right;
  }
}
