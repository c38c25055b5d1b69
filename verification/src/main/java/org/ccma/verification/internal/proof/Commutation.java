package org.ccma.verification.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;

/**
 * The proof for large fields. A bilinear map B on GF(q)[t] / (f) is the product exactly if B(x, 1)
 * = x and B(x, t y) = t B(x, y), for then B(x, t^j) = x t^j by induction.
 *
 * <p>The second identity says that a sum of 2r tensors of rank one is zero, and that may be checked
 * in any three bases for x, y and the result. We take those in which the first linear forms in x,
 * the last forms in y and the last outputs are in echelon form. In an algorithm from a curve nearly
 * every term then has a sparse factor, and costs about n^2 steps instead of n^3. Only the time
 * depends on that: every entry of the sum is computed.
 */
final class Commutation {
  private static final int SLICES_PER_TASK = 8;

  /** The rows that are compared with the columns together, for the sake of the cache. */
  private static final int TILE = 16;

  private final PlainField field;
  private final int n;
  private final boolean hasUnit;

  /** Row i holds the value of each form in x at basis element i. */
  private final int[][] left;

  // For a fixed x the identity is a matrix: the terms in rows must equal those in columns.
  private final List<Term> rows = new ArrayList<>();
  private final List<Term> columns = new ArrayList<>();

  /** The three factors hold a row for each coordinate and a column for each product. */
  Commutation(PlainAlgebra algebra, int[][] basis, int[][] first, int[][] second, int[][] output) {
    field = algebra.field;
    n = algebra.size;
    int r = first[0].length;
    // The values of the forms in y at 1, t, t^2 and so on.
    int[][] forms = Vectors.solve(field, basis, second);
    int[][] results = Vectors.product(field, transpose(basis), output);
    int[][] weights = transpose(results);
    int[][] atOne = new int[n][r];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < r; k++) {
        atOne[i][k] = field.multiply(first[i][k], forms[0][k]);
      }
    }
    hasUnit = Arrays.deepEquals(Vectors.product(field, atOne, weights), basis);

    int[][] shiftedForms = new int[n][];
    System.arraycopy(forms, 1, shiftedForms, 0, n - 1);
    int[] top = new int[n];
    top[n - 1] = 1;
    shiftedForms[n - 1] = Vectors.product(field, new int[][] {algebra.timesT(top)}, forms)[0];
    int[][] shiftedResults =
        transpose(Arrays.stream(weights).map(algebra::timesT).toArray(int[][]::new));

    left = Vectors.reduce(field, first, r, k -> k).rows();
    int[][] y =
        transpose(
            Vectors.reduce(field, Vectors.beside(forms, shiftedForms), r, k -> r - 1 - k).rows());
    int[][] z =
        transpose(
            Vectors.reduce(field, Vectors.beside(results, shiftedResults), r, k -> r - 1 - k)
                .rows());
    for (int k = 0; k < r; k++) {
      add(k, 1, z[k], y[r + k]);
      add(k, field.negate(1), z[r + k], y[k]);
    }
  }

  private void add(int product, int sign, int[] result, int[] form) {
    int height = Tensor.support(result).length;
    int width = Tensor.support(form).length;
    if (height <= 2 * width) {
      rows.add(new Term(product, sign, result, form, height));
    } else {
      columns.add(new Term(product, field.negate(sign), form, result, width));
    }
  }

  /** How many multiples of vectors the proof will add up. */
  double cost() {
    int[] uses = Tensor.weights(left);
    double cost = 0;
    for (List<Term> side : List.of(rows, columns)) {
      for (Term term : side) {
        cost += (double) uses[term.product()] * term.weight();
      }
    }
    return cost;
  }

  /** Whether the map is the product. */
  boolean holds(Progress progress) {
    if (!hasUnit) {
      return false;
    }
    Lines byRow = new Lines(rows);
    Lines byColumn = new Lines(columns);
    int tasks = (n + SLICES_PER_TASK - 1) / SLICES_PER_TASK;
    AtomicInteger done = new AtomicInteger();
    return tasks
        == Workers.first(
            tasks,
            true,
            task -> {
              int[][] whole = new int[n][n];
              int[][] tile = new int[TILE][n];
              for (int i = task * SLICES_PER_TASK;
                  i < Math.min(n, (task + 1) * SLICES_PER_TASK);
                  i++) {
                Workers.throwIfCancelled();
                Tensor.report(progress, done, n);
                byColumn.fill(left[i], byColumn.active(left[i]), 0, whole);
                int[] active = byRow.active(left[i]);
                for (int from = 0; from < n; from += TILE) {
                  byRow.fill(left[i], active, from, tile);
                  if (differ(tile, from, whole)) {
                    return true;
                  }
                }
              }
              return false;
            });
  }

  private boolean differ(int[][] tile, int from, int[][] transposed) {
    int height = Math.min(TILE, n - from);
    int difference = 0;
    for (int j = 0; j < n; j++) {
      int[] column = transposed[j];
      for (int h = 0; h < height; h++) {
        difference |= tile[h][j] ^ column[from + h];
      }
    }
    return difference != 0;
  }

  /** A form in x, a sign, and a matrix whose line a is factors[a] times the vector. */
  private record Term(int product, int sign, int[] factors, int[] vector, int weight) {}

  /** The sum of some terms, line by line. */
  private final class Lines {
    private final Term[] terms;

    /** The terms that reach most lines; they are sifted by their form in x instead. */
    private final int[] dense;

    /** The other terms, for each line that they reach. */
    private final int[][] sparse = new int[n][];

    private final int most;
    private final Vectors vectors;
    private final long[][][] packed;

    Lines(List<Term> all) {
      terms = all.toArray(Term[]::new);
      dense = IntStream.range(0, terms.length).filter(k -> terms[k].weight() > n / 8).toArray();
      int[] others =
          IntStream.range(0, terms.length).filter(k -> terms[k].weight() <= n / 8).toArray();
      Arrays.setAll(
          sparse,
          line -> Arrays.stream(others).filter(k -> terms[k].factors()[line] != 0).toArray());
      most =
          Arrays.stream(left).mapToInt(x -> active(x).length).max().orElseThrow()
              + Arrays.stream(sparse).mapToInt(line -> line.length).max().orElseThrow();
      vectors = Vectors.of(field, n, most);
      packed = new long[terms.length][][];
      Workers.forEach(terms.length, true, k -> packed[k] = vectors.pack(terms[k].vector()));
    }

    int[] active(int[] x) {
      return Arrays.stream(dense).filter(k -> x[terms[k].product()] != 0).toArray();
    }

    /** Writes the lines from one on, as far as there is room. */
    void fill(int[] x, int[] active, int from, int[][] lines) {
      int[] scales = new int[active.length];
      int[][] factors = new int[active.length][];
      int[] coefficients = new int[most];
      long[][][] used = new long[most][][];
      for (int at = 0; at < active.length; at++) {
        scales[at] = scale(x, active[at]);
        factors[at] = terms[active[at]].factors();
        used[at] = packed[active[at]];
      }
      long[] sum = vectors.zero();
      for (int line = from; line < Math.min(n, from + lines.length); line++) {
        int count = 0;
        for (; count < active.length; count++) {
          coefficients[count] = field.multiply(scales[count], factors[count][line]);
        }
        for (int k : sparse[line]) {
          coefficients[count] = field.multiply(scale(x, k), terms[k].factors()[line]);
          used[count++] = packed[k];
        }
        Arrays.fill(sum, 0);
        vectors.accumulate(sum, coefficients, used, count);
        vectors.unpack(sum, lines[line - from]);
      }
    }

    private int scale(int[] x, int k) {
      return field.multiply(terms[k].sign(), x[terms[k].product()]);
    }
  }

  private static int[][] transpose(int[][] a) {
    int[][] transposed = new int[a[0].length][a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < transposed.length; j++) {
        transposed[j][i] = a[i][j];
      }
    }
    return transposed;
  }
}
