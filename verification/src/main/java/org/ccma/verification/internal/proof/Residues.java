package org.ccma.verification.internal.proof;

/**
 * Vectors over GF(p), packed into words and always reduced, so that sums may nest to any depth. For
 * odd p a lane has a spare bit, which tells whether a sum has reached p.
 */
final class Residues {
  private final int p;
  private final int width;
  private final int perWord;
  private final int length;

  /** A 1 in each lane. */
  private final long ones;

  Residues(int p, int length) {
    this.p = p;
    this.length = length;
    width = p == 2 ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(p) + 1;
    perWord = Long.SIZE / width;
    long pattern = 0;
    for (int lane = 0; lane < perWord; lane++) {
      pattern = pattern << width | 1;
    }
    ones = pattern;
  }

  long[] zero() {
    return new long[(length - 1) / perWord + 1];
  }

  long[] pack(int[] vector) {
    long[] packed = zero();
    for (int word = 0, i = 0; i < length; word++) {
      for (int lane = 0; lane < perWord && i < length; lane++) {
        packed[word] |= (long) vector[i++] << (lane * width);
      }
    }
    return packed;
  }

  int entry(long[] vector, int i) {
    return (int) (vector[i / perWord] >>> (i % perWord * width) & ((1L << width) - 1));
  }

  /** Writes a + c b over a result, which may be a. */
  void combine(long[] result, long[] a, int c, long[] b) {
    if (p == 2) {
      for (int i = 0; i < result.length; i++) {
        result[i] = a[i] ^ (-c & b[i]);
      }
    } else if (c == p - 1) {
      for (int i = 0; i < result.length; i++) {
        result[i] = reduced(a[i] + (p * ones - b[i]));
      }
    } else if (c == 1) {
      for (int i = 0; i < result.length; i++) {
        result[i] = reduced(a[i] + b[i]);
      }
    } else {
      for (int i = 0; i < result.length; i++) {
        result[i] = reduced(a[i] + times(c, b[i]));
      }
    }
  }

  private long times(int c, long word) {
    long product = 0;
    for (int shift = 0; shift < perWord * width; shift += width) {
      product |= (word >>> shift & ((1L << width) - 1)) * c % p << shift;
    }
    return product;
  }

  /** For lanes below 2p. */
  private long reduced(long word) {
    int spare = width - 1;
    return word - p * ((word + ones * ((1L << spare) - p)) >>> spare & ones);
  }
}
