package org.ccma.verification.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.internal.Workers;

/**
 * The proof's own linear algebra, on vectors of one length over GF(q). A vector is packed once, and
 * its multiples are added to sums, which are arrays of words.
 */
public abstract class Vectors {
  /** The vectors that are added to many sums together, while they are in the cache. */
  private static final int PANEL = 32;

  private static final int SHARE_FROM = 1 << 15;

  final PlainField field;
  final int length;

  Vectors(PlainField field, int length) {
    this.field = field;
    this.length = length;
  }

  /** The quicker form for vectors of this length, in sums of at most this many terms. */
  static Vectors of(PlainField field, int length, int terms) {
    if (field.q == 3) {
      return new Trits(field, length);
    }
    Lanes lanes = new Lanes(field, length, terms);
    return field.degree == 1 || length < PANEL || lanes.isQuick(terms)
        ? lanes
        : new Logarithms(field, length);
  }

  abstract long[] zero();

  abstract long[][] pack(int[] vector);

  /** Adds c times a packed vector. */
  abstract void accumulate(long[] sum, int c, long[][] vector);

  /** Adds the first {@code count} packed vectors, each times its coefficient. */
  void accumulate(long[] sum, int[] coefficients, long[][][] vectors, int count) {
    for (int i = 0; i < count; i++) {
      accumulate(sum, coefficients[i], vectors[i]);
    }
  }

  abstract int entry(long[] sum, int index);

  abstract void unpack(long[] sum, int[] vector);

  final int[] unpack(long[] sum) {
    int[] vector = new int[length];
    unpack(sum, vector);
    return vector;
  }

  boolean isZero(long[] sum) {
    return Arrays.stream(unpack(sum)).allMatch(c -> c == 0);
  }

  /** The matrix product a b. */
  public static int[][] product(PlainField field, int[][] a, int[][] b) {
    Vectors vectors = of(field, b[0].length, b.length);
    boolean shared = (long) a.length * vectors.length >= SHARE_FROM;
    long[][] sums = new long[a.length][];
    Arrays.setAll(sums, i -> vectors.zero());
    for (int next = 0; next < b.length; next += PANEL) {
      int from = next;
      long[][][] panel = new long[Math.min(PANEL, b.length - from)][][];
      Workers.forEach(panel.length, shared, i -> panel[i] = vectors.pack(b[from + i]));
      Workers.forEach(
          a.length,
          shared,
          i ->
              vectors.accumulate(
                  sums[i], Arrays.copyOfRange(a[i], from, from + PANEL), panel, panel.length));
    }
    return Arrays.stream(sums).map(vectors::unpack).toArray(int[][]::new);
  }

  /**
   * Rows after invertible row operations.
   *
   * @param rows as many as before
   * @param pivots for each row a column that holds 1 there and 0 elsewhere, or -1 if it got none
   */
  record Reduced(int[][] rows, int[] pivots) {
    int rank() {
      return (int) Arrays.stream(pivots).filter(pivot -> pivot >= 0).count();
    }
  }

  /** Gauss and Jordan's method; pivots are sought in the columns order(0) to order(count - 1). */
  static Reduced reduce(PlainField field, int[][] rows, int count, IntUnaryOperator order) {
    Vectors vectors = of(field, rows[0].length, rows.length + 1);
    boolean shared = (long) rows.length * vectors.length >= SHARE_FROM;
    long[][] sums = new long[rows.length][];
    Workers.forEach(rows.length, shared, i -> sums[i] = vectors.sum(rows[i]));
    int[] pivots = new int[rows.length];
    for (int from = 0; from < rows.length; from += PANEL) {
      List<Pivot> panel = new ArrayList<>();
      for (int i = from; i < Math.min(rows.length, from + PANEL); i++) {
        vectors.clear(sums[i], i, panel);
        int[] row = vectors.unpack(sums[i]);
        pivots[i] =
            IntStream.range(0, count).map(order).filter(j -> row[j] != 0).findFirst().orElse(-1);
        if (pivots[i] >= 0) {
          panel.add(
              new Pivot(
                  i, pivots[i], field.negate(field.inverse(row[pivots[i]])), vectors.pack(row)));
        }
      }
      Workers.forEach(rows.length, shared, i -> vectors.clear(sums[i], i, panel));
    }
    int[][] reduced = new int[rows.length][];
    Workers.forEach(
        rows.length,
        shared,
        i -> {
          int[] row = vectors.unpack(sums[i]);
          int factor = pivots[i] < 0 ? 1 : field.inverse(row[pivots[i]]);
          Arrays.setAll(row, j -> field.multiply(factor, row[j]));
          reduced[i] = row;
        });
    return new Reduced(reduced, pivots);
  }

  /** The x for which a x = b, where a is invertible. */
  static int[][] solve(PlainField field, int[][] a, int[][] b) {
    int n = a.length;
    Reduced solved = reduce(field, beside(a, b), n, j -> j);
    int[][] x = new int[n][];
    for (int i = 0; i < n; i++) {
      int[] row = solved.rows()[i];
      x[solved.pivots()[i]] = Arrays.copyOfRange(row, n, row.length);
    }
    return x;
  }

  static int[][] beside(int[][] a, int[][] b) {
    int[][] both = new int[a.length][];
    for (int i = 0; i < a.length; i++) {
      both[i] = Arrays.copyOf(a[i], a[i].length + b[i].length);
      System.arraycopy(b[i], 0, both[i], a[i].length, b[i].length);
    }
    return both;
  }

  private record Pivot(int row, int column, int factor, long[][] packed) {}

  /** Each pivot row is 0 at the pivots before it, so a column that was cleared stays so. */
  private void clear(long[] sum, int row, List<Pivot> panel) {
    for (Pivot pivot : panel) {
      if (pivot.row() != row) {
        accumulate(sum, field.multiply(pivot.factor(), entry(sum, pivot.column())), pivot.packed());
      }
    }
  }

  /** A sum with this one term. */
  abstract long[] sum(int[] vector);

  /**
   * For fields of many digits: a packed vector holds logarithms, and a sum has a word for each
   * entry, with a lane and a spare bit for each digit.
   */
  private static final class Logarithms extends Vectors {
    private final PlainField.Spread spread;

    Logarithms(PlainField field, int length) {
      super(field, length);
      spread = field.spread();
    }

    @Override
    long[] zero() {
      return new long[length];
    }

    @Override
    long[] sum(int[] vector) {
      long[] sum = zero();
      accumulate(sum, 1, pack(vector));
      return sum;
    }

    @Override
    long[][] pack(int[] vector) {
      long[] logarithms = new long[length];
      Arrays.setAll(logarithms, i -> field.logarithm(vector[i]));
      return new long[][] {logarithms};
    }

    @Override
    void accumulate(long[] sum, int c, long[][] vector) {
      if (c != 0) {
        spread.accumulate(sum, field.logarithm(c), vector[0]);
      }
    }

    @Override
    int entry(long[] sum, int index) {
      return spread.code((int) sum[index]);
    }

    @Override
    void unpack(long[] sum, int[] vector) {
      for (int i = 0; i < length; i++) {
        vector[i] = entry(sum, i);
      }
    }
  }
}
