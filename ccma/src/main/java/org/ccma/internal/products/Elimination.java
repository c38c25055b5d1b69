package org.ccma.internal.products;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * Interpolation as a sequence of row operations, each of which is a gate or two. That takes fewer
 * than the inverse matrix does, which is dense. Rows keep their scale until the end.
 */
final class Elimination {
  /** The most unknowns: a row's support is a long. */
  static final int MAX_SIZE = 63;

  private final ConstantRing ring;
  private final Wiring wiring;
  private final int[][] rows;
  private final long[] supports;
  private final int[] wires;

  private Elimination(ConstantRing ring, int[][] matrix) {
    this.ring = ring;
    this.wiring = new Wiring(ring, matrix.length);
    this.rows = new int[matrix.length][];
    this.supports = new long[matrix.length];
    this.wires = wiring.inputs(0, matrix.length);
    Arrays.setAll(rows, i -> matrix[i].clone());
    Arrays.setAll(supports, i -> support(rows[i]));
  }

  /**
   * The circuit of the inverse of an invertible matrix of numbers. Without a generator it follows
   * Gauss. With one it is greedy for zeros, as in Bodrato and Zanoni's search, and keeps to a set
   * of primes where it can.
   */
  static Circuit inverse(
      ConstantRing ring, int[][] matrix, @Nullable SplittableRandom random, long primes) {
    Elimination state = new Elimination(ring, matrix);
    boolean open = true;
    while (open) {
      open = state.butterfly() || (random != null && state.greedy(random, primes)) || state.gauss();
    }
    int[] unknowns = new int[matrix.length];
    for (int i = 0; i < unknowns.length; i++) {
      int j = Long.numberOfTrailingZeros(state.supports[i]);
      unknowns[j] = state.wiring.scale(ring.quotient(1, state.rows[i][j]), state.wires[i]);
    }
    return state.wiring.finish(unknowns);
  }

  private static long support(int[] row) {
    return IntStream.range(0, row.length).mapToLong(j -> row[j] == 0 ? 0 : 1L << j).sum();
  }

  /**
   * Two rows that differ only in signs give way to their sum and difference, which are disjoint.
   */
  private boolean butterfly() {
    for (int i = 0; i < rows.length && !ring.isBinary(); i++) {
      for (int j = 0; j < i; j++) {
        int[] a = rows[i];
        int[] b = rows[j];
        if (supports[i] == supports[j]
            && IntStream.range(0, a.length)
                .allMatch(k -> a[k] == b[k] || a[k] == ring.negate(b[k]))) {
          int wire = wires[i];
          int[] old = a.clone();
          combine(i, ring.negate(1), 1, b, wires[j]);
          combine(j, 1, 1, old, wire);
          return true;
        }
      }
    }
    return false;
  }

  /** Row i becomes c times itself and d times another. */
  private void combine(int i, int c, int d, int[] other, int wire) {
    int[] sum = new int[other.length];
    Matrices.addMultiple(ring, sum, c, rows[i]);
    Matrices.addMultiple(ring, sum, d, other);
    rows[i] = sum;
    supports[i] = support(sum);
    wires[i] = wiring.add(wiring.scale(c, wires[i]), wiring.scale(d, wire));
  }

  /** Clears an entry of row i by row j, with an integer factor if there is one. */
  private void clear(int i, int j, int column, long primes) {
    int ratio = ring.quotient(rows[i][column], rows[j][column]);
    int inverse = ring.quotient(1, ratio, primes);
    boolean inverted =
        inverse != ConstantRing.NONE
            && ((ring.integer(ratio) == 0 && ring.integer(inverse) != 0)
                || (ring.denominators(ratio) & ~primes) != 0);
    combine(i, inverted ? inverse : 1, ring.negate(inverted ? 1 : ratio), rows[j], wires[j]);
  }

  /** The first row that can lose an unknown which is known, or its first one to an earlier row. */
  private boolean gauss() {
    for (int i = 0; i < rows.length; i++) {
      int pivot = -1;
      for (int j = 0; j < rows.length; j++) {
        if (j != i && Long.bitCount(supports[j]) == 1 && (supports[i] & supports[j]) != 0) {
          pivot = j;
        } else if (pivot < 0
            && j < i
            && Long.lowestOneBit(supports[j]) == Long.lowestOneBit(supports[i])) {
          pivot = j;
        }
      }
      if (pivot >= 0) {
        clear(i, pivot, Long.numberOfTrailingZeros(supports[pivot]), ConstantRing.ANY_PRIME);
        return true;
      }
    }
    return false;
  }

  /** The operation that gains most zeros and fills none, with chance added. */
  private boolean greedy(SplittableRandom random, long primes) {
    int[] best = {};
    double most = 0;
    int[] ratios = new int[rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows.length; j++) {
        if (i == j || (supports[j] & ~supports[i]) != 0) {
          continue;
        }
        int[] row = rows[i];
        int[] pivot = rows[j];
        Arrays.setAll(ratios, k -> pivot[k] == 0 ? 0 : ring.quotient(row[k], pivot[k]));
        for (int k = 0; k < ratios.length; k++) {
          int ratio = ratios[k];
          if (ratio != 0 && ring.quotient(1, ratio, primes) != ConstantRing.NONE) {
            long zeros = Arrays.stream(ratios).filter(other -> other == ratio).count();
            double gain = (double) zeros + (ring.isSign(ratio) ? 0.5 : 0) + random.nextDouble();
            best = gain > most ? new int[] {i, j, k} : best;
            most = Math.max(most, gain);
          }
        }
      }
    }
    if (most > 0) {
      clear(best[0], best[1], best[2], primes);
    }
    return most > 0;
  }
}
