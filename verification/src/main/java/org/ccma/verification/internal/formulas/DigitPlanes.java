package org.ccma.verification.internal.formulas;

import org.ccma.verification.internal.proof.PlainField;

/**
 * Vectors over GF(p^k) that stay reduced, as the cells of a long program must. Each digit of the
 * entries has a plane of words. A lane is one bit for p = 2, and else has a spare bit for a carry.
 */
final class DigitPlanes {
  /** Up to this multiple, adding again is quicker than multiplying lane by lane. */
  private static final int REPEATED = 4;

  private final PlainField field;
  private final int p;
  private final int bits;
  private final int perWord;
  private final int words;
  private final long ones;

  DigitPlanes(PlainField field, int length) {
    this.field = field;
    p = field.p;
    bits = p == 2 ? 1 : Integer.SIZE + 1 - Integer.numberOfLeadingZeros(p);
    perWord = Long.SIZE / bits;
    words = (length + perWord - 1) / perWord;
    long pattern = 0;
    for (int lane = 0; lane < perWord; lane++) {
      pattern |= 1L << (lane * bits);
    }
    ones = pattern;
  }

  long[] zero() {
    return new long[field.degree * words];
  }

  int entry(long[] vector, int index) {
    int code = 0;
    for (int plane = field.degree - 1; plane >= 0; plane--) {
      long word = vector[plane * words + index / perWord];
      code = code * p + (int) (word >>> (index % perWord * bits) & ((1L << bits) - 1));
    }
    return code;
  }

  /** Adds c to one entry. */
  void addAt(long[] vector, int index, int c) {
    int at = index / perWord;
    for (int rest = c; rest > 0; rest /= p, at += words) {
      long digit = (long) (rest % p) << (index % perWord * bits);
      vector[at] = p == 2 ? vector[at] ^ digit : reduced(vector[at] + digit);
    }
  }

  /** Adds c times a vector. */
  void accumulate(long[] sum, int c, long[] vector) {
    if (c == 1) {
      addMultiple(sum, 0, 1, vector, 0, sum.length);
      return;
    }
    for (int from = 0, power = 1; from < vector.length; from += words, power *= p) {
      int to = 0;
      for (int rest = field.multiply(c, power); rest > 0; rest /= p, to += words) {
        addMultiple(sum, to, rest % p, vector, from, words);
      }
    }
  }

  private void addMultiple(long[] sum, int to, int digit, long[] vector, int from, int count) {
    if (p == 2) {
      for (int i = 0; i < count * digit; i++) {
        sum[to + i] ^= vector[from + i];
      }
    } else if (digit <= Math.min(REPEATED, p / 2)) {
      for (int round = 0; round < digit; round++) {
        for (int i = 0; i < count; i++) {
          sum[to + i] = reduced(sum[to + i] + vector[from + i]);
        }
      }
    } else if (p - digit <= REPEATED) {
      for (int round = digit; round < p; round++) {
        for (int i = 0; i < count; i++) {
          sum[to + i] = reduced(sum[to + i] + p * ones - vector[from + i]);
        }
      }
    } else {
      // Shoup's estimate of the quotient leaves each product below 2p.
      long ratio = ((long) digit << Integer.SIZE) / p;
      long mask = (1L << bits) - 1;
      for (int i = 0; i < count; i++) {
        long products = 0;
        for (int shift = 0; shift < perWord * bits; shift += bits) {
          long lane = vector[from + i] >>> shift & mask;
          products |= (lane * digit - ((lane * ratio) >>> Integer.SIZE) * p) << shift;
        }
        sum[to + i] = reduced(sum[to + i] + reduced(products));
      }
    }
  }

  /** Takes p from each lane that has reached it; all are below 2p. */
  private long reduced(long word) {
    long spare = ones << (bits - 1);
    long reached = (word + spare - p * ones) & spare;
    return word - ((reached - (reached >>> (bits - 1))) & (p * ones));
  }
}
