package org.ccma.verification.internal.proof;

import java.util.Arrays;

/** Vectors over GF(3): the even words mark the entries 1, and the odd words the entries 2. */
final class Trits extends Vectors {
  Trits(PlainField field, int length) {
    super(field, length);
  }

  @Override
  long[] zero() {
    return new long[2 * Math.floorDiv(length + Long.SIZE - 1, Long.SIZE)];
  }

  @Override
  long[] sum(int[] vector) {
    long[] sum = zero();
    for (int i = 0; i < length; i++) {
      sum[2 * (i / Long.SIZE)] |= (long) (vector[i] & 1) << i;
      sum[2 * (i / Long.SIZE) + 1] |= (long) (vector[i] >> 1) << i;
    }
    return sum;
  }

  @Override
  long[][] pack(int[] vector) {
    return new long[][] {sum(vector)};
  }

  /** Twice a vector is the vector with its two marks exchanged. */
  @Override
  void accumulate(long[] sum, int c, long[][] vector) {
    long[] term = vector[0];
    for (int i = 0; c != 0 && i < sum.length; i += 2) {
      long one = term[i + c - 1];
      long two = term[i + 2 - c];
      long differ = (sum[i] | two) ^ (sum[i + 1] | one);
      long ones = (sum[i + 1] | two) ^ differ;
      sum[i + 1] = (sum[i] | one) ^ differ;
      sum[i] = ones;
    }
  }

  @Override
  int entry(long[] sum, int index) {
    int word = 2 * (index / Long.SIZE);
    return (int) (((sum[word] >>> index) & 1) + 2 * ((sum[word + 1] >>> index) & 1));
  }

  @Override
  void unpack(long[] sum, int[] vector) {
    for (int i = 0; i < length; i++) {
      vector[i] = entry(sum, i);
    }
  }

  @Override
  boolean isZero(long[] sum) {
    return Arrays.stream(sum).allMatch(word -> word == 0);
  }
}
