package org.ccma.verification.internal.proof;

/**
 * Vectors over GF(q) packed into words. In characteristic 2 a lane holds an entry. Otherwise it
 * holds a digit in GF(p), and is wide enough for a whole sum unreduced; or, where no word is, it is
 * a word that is kept below p^2.
 */
final class Lanes extends Vectors {
  private static final int FUSED = 4;

  private final int p;

  /** The lanes of an entry. */
  private final int digits;

  private final int bits;
  private final long mask;
  private final int perWord;
  private final int words;
  private final boolean overflows;
  private final long ratio;

  /** The residue of each value of a lane, where that table is small beside the vectors. */
  private final byte[] residues;

  /** For vectors of this length, in sums of at most this many terms. */
  Lanes(PlainField field, int length, int terms) {
    super(field, length);
    p = field.p;
    double largest = Math.max(1.0, terms) * field.degree * (p - 1.0) * (p - 1.0);
    overflows = largest >= 0x1p62;
    digits = p == 2 ? 1 : field.degree;
    bits = p == 2 ? field.degree : overflows ? Long.SIZE - 1 : Math.getExponent(largest) + 1;
    mask = (1L << bits) - 1;
    perWord = Long.SIZE / bits;
    // Lane l of every word lies in one run of the entries, so that each loop shifts by a constant.
    words = (length + perWord - 1) / perWord;
    ratio = Long.MAX_VALUE / p;
    residues = new byte[p != 2 && p <= Byte.MAX_VALUE && mask < 64L * length ? 1 << bits : 0];
    for (int lane = 0; lane < residues.length; lane++) {
      residues[lane] = (byte) (lane % p);
    }
  }

  /** Whether this takes fewer steps than a table of logarithms, by a rough count for one entry. */
  boolean isQuick(int terms) {
    return p == 2
        ? field.degree <= 12
        : terms * (digits * digits / (6.0 * perWord) - 1) + digits < 1;
  }

  @Override
  long[] zero() {
    return new long[digits * words];
  }

  @Override
  long[] sum(int[] vector) {
    return packed(1, vector);
  }

  /** A vector times each power of w: all that its multiples are made of. */
  @Override
  long[][] pack(int[] vector) {
    long[][] packed = new long[field.degree][];
    for (int b = 0, power = 1; b < field.degree; b++, power *= p) {
      packed[b] = packed(power, vector);
    }
    return packed;
  }

  private long[] packed(int factor, int[] vector) {
    long[] packed = zero();
    for (int from = 0, shift = 0; from < length; from += words, shift += bits) {
      for (int word = 0; word < Math.min(words, length - from); word++) {
        int rest = field.multiply(factor, vector[from + word]);
        for (int digit = 0; digit < digits - 1; digit++, rest /= p) {
          packed[digit * words + word] |= (long) (rest % p) << shift;
        }
        packed[(digits - 1) * words + word] |= (long) rest << shift;
      }
    }
    return packed;
  }

  @Override
  int entry(long[] sum, int index) {
    int code = 0;
    for (int digit = digits - 1; digit >= 0; digit--) {
      long lane = sum[digit * words + index % words] >>> (index / words * bits) & mask;
      code = code * p + (p == 2 ? (int) lane : residue(lane));
    }
    return code;
  }

  @Override
  void unpack(long[] sum, int[] vector) {
    for (int from = 0, shift = 0; from < length; from += words, shift += bits) {
      int count = Math.min(words, length - from);
      int top = (digits - 1) * words;
      if (p == 2) {
        for (int word = 0; word < count; word++) {
          vector[from + word] = (int) (sum[word] >>> shift & mask);
        }
        continue;
      }
      for (int word = 0; word < count; word++) {
        vector[from + word] = residue(sum[top + word] >>> shift & mask);
      }
      for (int at = top - words; at >= 0; at -= words) {
        for (int word = 0; word < count; word++) {
          vector[from + word] = vector[from + word] * p + residue(sum[at + word] >>> shift & mask);
        }
      }
    }
  }

  /** For a lane below 2^62, the estimated quotient is short by at most 1. */
  private int residue(long lane) {
    if (residues.length > 0) {
      return residues[(int) lane & (residues.length - 1)];
    }
    long rest = lane - Math.multiplyHigh(2 * lane, ratio) * p - p;
    return (int) (rest + (rest >> (Long.SIZE - 1) & p));
  }

  @Override
  boolean isZero(long[] sum) {
    for (long word : sum) {
      for (long rest = word; rest != 0; rest >>>= bits) {
        if (p == 2 || residue(rest & mask) != 0) {
          return false;
        }
      }
    }
    return true;
  }

  @Override
  void accumulate(long[] sum, int c, long[][] vector) {
    if (p == 2) {
      for (int rest = c; rest != 0; rest &= rest - 1) {
        long[] term = vector[Integer.numberOfTrailingZeros(rest)];
        for (int i = 0; i < sum.length; i++) {
          sum[i] ^= term[i];
        }
      }
      return;
    }
    int rest = c;
    int b = 0;
    for (; rest >= p; b++, rest /= p) {
      addMultiple(sum, rest % p, vector[b]);
    }
    addMultiple(sum, rest, vector[b]);
  }

  /**
   * In characteristic 2, four terms to a pass. With products the JIT makes no vector code of that.
   */
  @Override
  void accumulate(long[] sum, int[] coefficients, long[][][] vectors, int count) {
    if (p != 2) {
      super.accumulate(sum, coefficients, vectors, count);
      return;
    }
    long[][] terms = new long[FUSED][];
    int waiting = 0;
    for (int i = 0; i < count; i++) {
      for (int rest = coefficients[i]; rest != 0; rest &= rest - 1) {
        terms[waiting++] = vectors[i][Integer.numberOfTrailingZeros(rest)];
        if (waiting == FUSED) {
          addFour(sum, terms[0], terms[1], terms[2], terms[3]);
          waiting = 0;
        }
      }
    }
    accumulate(sum, (1 << waiting) - 1, terms);
  }

  private static void addFour(long[] sum, long[] a, long[] b, long[] c, long[] d) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= a[i] ^ b[i] ^ c[i] ^ d[i];
    }
  }

  private void addMultiple(long[] sum, long digit, long[] term) {
    if (digit == 0) {
      return;
    }
    if (overflows) {
      long square = (long) p * p;
      for (int i = 0; i < sum.length; i++) {
        long value = sum[i] + digit * term[i] - square;
        sum[i] = value + (value >> (Long.SIZE - 1) & square);
      }
    } else {
      for (int i = 0; i < sum.length; i++) {
        sum[i] += digit * term[i];
      }
    }
  }
}
