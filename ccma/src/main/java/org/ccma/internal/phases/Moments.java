package org.ccma.internal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Finds the parts of a set of points whose quadratic moments vanish modulo a sum z of two of them.
 *
 * <p>Those moments are then a sum of the products z e_k, for unit vectors e_k. As in Vandaele's
 * fast form of TODD, the points' own moments are eliminated once for all z. What is left of each
 * monomial is kept as a random fingerprint of one word, so a z costs an elimination on one word for
 * each k.
 */
final class Moments {
  private final long[] points;
  private final int bits;

  /** The words that hold the monomials of a row. The points that were added to it follow. */
  private final int head;

  /** The parts that have no quadratic moments at all. */
  private final List<long[]> kernel = new ArrayList<>();

  /** For each monomial, the row that has it as its pivot, or an empty row. */
  private final long[][] rows;

  /** For each point p and each k, the fingerprint of what the elimination leaves of p e_k. */
  private final long[][] remainders;

  private final long[] work;

  Moments(long[] points, int bits, SplittableRandom random) {
    this.points = points;
    this.bits = bits;
    int monomials = monomial(bits, 0) + 1;
    this.head = monomials / Long.SIZE + 1;
    this.rows = new long[monomials][0];
    this.work = new long[bits];
    long[] prints = random.longs(monomials).toArray();
    for (int pivot : eliminate()) {
      long print = prints[pivot];
      for (int word = 0; word < head; word++) {
        for (long rest = rows[pivot][word]; rest != 0; rest &= rest - 1) {
          print ^= prints[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        }
      }
      prints[pivot] = print;
    }
    long[][] products = new long[bits][bits];
    for (int a = 0; a < bits; a++) {
      for (int b = 0; b < bits; b++) {
        products[a][b] = a == b ? 0 : prints[monomial(a, b)];
      }
    }
    this.remainders = new long[points.length][bits];
    for (int i = 0; i < points.length; i++) {
      for (long rest = points[i]; rest != 0; rest &= rest - 1) {
        add(remainders[i], products[Long.numberOfTrailingZeros(rest)]);
      }
    }
  }

  private static int monomial(int a, int b) {
    return a < b ? monomial(b, a) : a * (a + 1) / 2 + b;
  }

  static void add(long[] sum, long[] term) {
    for (int word = 0; word < term.length; word++) {
      sum[word] ^= term[word];
    }
  }

  static boolean has(long[] set, int index) {
    return (set[index / Long.SIZE] >>> index & 1) != 0;
  }

  /** Brings the points' rows into reduced echelon form, and gives the pivots. */
  private int[] eliminate() {
    int[] pivots = new int[points.length];
    int rank = 0;
    for (int i = 0; i < points.length; i++) {
      long[] row = row(i);
      for (int r = 0; r < rank; r++) {
        if (has(row, pivots[r])) {
          add(row, rows[pivots[r]]);
        }
      }
      int word = 0;
      while (row[word] == 0) {
        word++;
      }
      if (word >= head) {
        kernel.add(Arrays.copyOfRange(row, head, row.length));
        continue;
      }
      int pivot = word * Long.SIZE + Long.numberOfTrailingZeros(row[word]);
      for (int r = 0; r < rank; r++) {
        if (has(rows[pivots[r]], pivot)) {
          add(rows[pivots[r]], row);
        }
      }
      rows[pivot] = row;
      pivots[rank++] = pivot;
    }
    return Arrays.copyOf(pivots, rank);
  }

  /** The monomials of degree 2 or less that are 1 at a point, the constant last, and its number. */
  private long[] row(int index) {
    long[] row = new long[head + points.length / Long.SIZE + 1];
    for (long rest = points[index]; rest != 0; rest &= rest - 1) {
      int a = Long.numberOfTrailingZeros(rest);
      long factors = points[index] & ((2L << a) - 1);
      int at = monomial(a, 0);
      row[at / Long.SIZE] ^= factors << at;
      row[at / Long.SIZE + 1] ^= factors >>> 1 >>> ~at;
    }
    row[(rows.length - 1) / Long.SIZE] ^= 1L << (rows.length - 1);
    row[head + index / Long.SIZE] ^= 1L << index;
    return row;
  }

  /**
   * Parts, as sets of indices, that can move by the sum of two points, as can their sums. None are
   * given if all such moves only swap the given number of pairs with that sum, or shift everything.
   */
  List<long[]> movable(int i, int j, int pairs) {
    if (relations(i, j) + kernel.size() <= pairs) {
      return List.of();
    }
    long z = points[i] ^ points[j];
    List<long[]> parts = new ArrayList<>(kernel);
    long[] sums = new long[bits];
    Arrays.setAll(sums, k -> 1L << k);
    load(i, j);
    for (int k = 0; k < bits; k++) {
      if (work[k] == 0 && k != Long.numberOfTrailingZeros(z)) {
        parts.add(part(z, sums[k]));
      }
      for (int l = k + 1; l < bits; l++) {
        if ((work[l] & Long.lowestOneBit(work[k])) != 0) {
          work[l] ^= work[k];
          sums[l] ^= sums[k];
        }
      }
    }
    return parts;
  }

  /** As z z is 0, one of the products z e_k is a sum of the others, and is left out. */
  private void load(int i, int j) {
    for (int k = 0; k < bits; k++) {
      work[k] = remainders[i][k] ^ remainders[j][k];
    }
    work[Long.numberOfTrailingZeros(points[i] ^ points[j])] = 0;
  }

  /**
   * The number of independent relations. Nearly all the time is spent here, so it has no branch.
   */
  private int relations(int i, int j) {
    load(i, j);
    int count = -1;
    for (int k = 0; k < bits; k++) {
      long pivot = work[k];
      int shift = Long.numberOfLeadingZeros(pivot);
      count += shift / Long.SIZE;
      for (int l = k + 1; l < bits; l++) {
        work[l] ^= pivot & (work[l] << shift >> (Long.SIZE - 1));
      }
    }
    return count;
  }

  /** The part whose moments are the product of two vectors. */
  private long[] part(long z, long other) {
    long[] sum = new long[head + points.length / Long.SIZE + 1];
    for (long first = z; first != 0; first &= first - 1) {
      for (long second = other & ~Long.lowestOneBit(first); second != 0; second &= second - 1) {
        add(
            sum,
            rows[monomial(Long.numberOfTrailingZeros(first), Long.numberOfTrailingZeros(second))]);
      }
    }
    return Arrays.copyOfRange(sum, head, sum.length);
  }
}
