package org.ccma.verification.internal.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.jspecify.annotations.Nullable;

/** A bilinear map as a sum of products, and the proof that it is an algebra's multiplication. */
public final class Tensor {
  private static final int SHOWN_FROM = 128;
  private static final int SHARE_FROM = 48;

  /**
   * The dimension from which changing bases may repay its cost, if the rank is not far above it.
   */
  private static final int COMMUTE_FROM = 96;

  private static final int MAX_RANK_RATIO = 12;

  /** A wrong map errs on at least a quarter of all pairs, so this many nearly always show one. */
  private static final int SAMPLES = 64;

  /** Entry (i, k) of each: what coordinate i has to do with product k. */
  private final int[][] left;

  private final int[][] right;
  private final int[][] output;

  public Tensor(int[][] left, int[][] right, int[][] output) {
    this.left = left;
    this.right = right;
    this.output = output;
  }

  int rank() {
    return output[0].length;
  }

  /**
   * Two basis elements whose product is wrong.
   *
   * @param first the index of x
   * @param second the index of y
   */
  public record Pair(int first, int second) {}

  /** A pair that is multiplied wrongly, if there is one, by the quicker of two exact methods. */
  public Optional<Pair> refute(PlainAlgebra algebra, int[][] basis, Progress progress) {
    Commutation proof = quickerThanEnumeration(algebra, basis, progress);
    if (proof == null) {
      return enumerate(algebra, basis, progress);
    }
    return proof.holds(progress)
        ? Optional.empty()
        : Optional.of(wrongPair(algebra, basis, progress));
  }

  private @Nullable Commutation quickerThanEnumeration(
      PlainAlgebra algebra, int[][] basis, Progress progress) {
    int n = algebra.size;
    if (n < COMMUTE_FROM
        || !algebra.isGeneratedByT()
        || rank() == 0
        || rank() > MAX_RANK_RATIO * n) {
      return null;
    }
    report(progress, new AtomicInteger(), n);
    Commutation proof = commutation(algebra, basis);
    return proof.cost() < enumerationCost() ? proof : null;
  }

  Commutation commutation(PlainAlgebra algebra, int[][] basis) {
    return new Commutation(algebra, basis, left, right, output);
  }

  /** How many multiples of vectors {@link #enumerate} would add up. */
  double enumerationCost() {
    int[] first = weights(left);
    int[] second = weights(right);
    double cost = IntStream.range(0, rank()).mapToDouble(k -> (double) first[k] * second[k]).sum();
    return Arrays.deepEquals(left, right) ? cost / 2 : cost;
  }

  /** For a map that is known to be wrong: halves a wrong product down to basis elements. */
  Pair wrongPair(PlainAlgebra algebra, int[][] basis, Progress progress) {
    int n = algebra.size;
    Random random = new Random(0);
    for (int sample = 0; sample < SAMPLES; sample++) {
      int[][] operands = {
        random.ints(n, 0, algebra.field.q).toArray(), random.ints(n, 0, algebra.field.q).toArray()
      };
      if (errs(algebra, basis, operands)) {
        return new Pair(narrow(algebra, basis, operands, 0), narrow(algebra, basis, operands, 1));
      }
    }
    return enumerate(algebra, basis, progress)
        .orElseThrow(() -> new IllegalStateException("the two proofs disagree"));
  }

  /** The error is linear in an operand, so one of its halves errs too. Leaves one coordinate. */
  private int narrow(PlainAlgebra algebra, int[][] basis, int[][] operands, int which) {
    int from = 0;
    for (int to = algebra.size; to - from > 1; ) {
      int middle = (from + to) / 2;
      int[] whole = operands[which].clone();
      Arrays.fill(operands[which], middle, to, 0);
      if (errs(algebra, basis, operands)) {
        to = middle;
      } else {
        Arrays.fill(whole, from, middle, 0);
        operands[which] = whole;
        from = middle;
      }
    }
    return from;
  }

  private boolean errs(PlainAlgebra algebra, int[][] basis, int[][] operands) {
    Workers.throwIfCancelled();
    int[] x = new int[rank()];
    int[] y = new int[rank()];
    for (int i = 0; i < algebra.size; i++) {
      algebra.field.accumulate(x, operands[0][i], left[i]);
      algebra.field.accumulate(y, operands[1][i], right[i]);
    }
    return !Arrays.equals(
        algebra.combine(coordinates(algebra.field, x, y), basis),
        algebra.multiply(algebra.combine(operands[0], basis), algebra.combine(operands[1], basis)));
  }

  /** Two bilinear maps that agree on every pair of basis elements are equal. */
  Optional<Pair> enumerate(PlainAlgebra algebra, int[][] basis, Progress progress) {
    int n = algebra.size;
    PlainField field = algebra.field;
    Vectors lanes = Vectors.of(field, n, rank() + n);
    boolean shared = n >= SHARE_FROM;
    long[][][] packedBasis = Arrays.stream(basis).map(lanes::pack).toArray(long[][][]::new);
    long[][][] weights = new long[rank()][][];
    Workers.forEach(
        rank(),
        shared,
        k -> {
          long[] sum = lanes.zero();
          for (int h = 0; h < n; h++) {
            lanes.accumulate(sum, field.negate(output[h][k]), packedBasis[h]);
          }
          weights[k] = lanes.pack(lanes.unpack(sum));
        });
    // With proportional forms on both sides the map is symmetric, as the product is.
    boolean symmetric = isScaled(field, left, ratios(field, left, right), right);
    SparseRow[] seconds = Arrays.stream(right).map(SparseRow::of).toArray(SparseRow[]::new);
    int[][] supports = Arrays.stream(basis).map(Tensor::support).toArray(int[][]::new);
    int[] partners = new int[n];
    AtomicInteger done = new AtomicInteger();
    int wrong =
        Workers.first(
            n,
            shared,
            i -> {
              report(progress, done, n);
              long[][][] multiples =
                  Arrays.stream(algebra.multiples(basis[i]))
                      .map(lanes::pack)
                      .toArray(long[][][]::new);
              SparseRow first = SparseRow.of(left[i]);
              for (int j = symmetric ? i : 0; j < n; j++) {
                if (shared) {
                  Workers.throwIfCancelled();
                }
                long[] difference = lanes.zero();
                first.accumulate(seconds[j], lanes, weights, difference);
                for (int a : supports[j]) {
                  lanes.accumulate(difference, basis[j][a], multiples[a]);
                }
                if (!lanes.isZero(difference)) {
                  partners[i] = j;
                  return true;
                }
              }
              return false;
            });
    return wrong == n ? Optional.empty() : Optional.of(new Pair(wrong, partners[wrong]));
  }

  /** Counts one more of n steps. The lock keeps the reports in order. */
  static void report(Progress progress, AtomicInteger done, int n) {
    progress.throwIfCancelled();
    if (n >= SHOWN_FROM) {
      synchronized (done) {
        progress.update("proving", done.getAndIncrement(), n);
      }
    }
  }

  /**
   * Whether this is the same sum, product by product, up to constants that move between the three
   * factors. Then the maps are equal; if not, they may still be.
   */
  public boolean hasProductsOf(Tensor other, PlainField field) {
    if (rank() != other.rank()) {
      return false;
    }
    int[] a = ratios(field, left, other.left);
    int[] b = ratios(field, right, other.right);
    int[] both = IntStream.range(0, rank()).map(k -> field.multiply(a[k], b[k])).toArray();
    return isScaled(field, left, a, other.left)
        && isScaled(field, right, b, other.right)
        && isScaled(field, other.output, both, output);
  }

  /** For each column, the only factor that can take the second matrix to the first. */
  private static int[] ratios(PlainField field, int[][] first, int[][] second) {
    int[] ratios = new int[first[0].length];
    for (int i = 0; i < first.length; i++) {
      for (int k = 0; k < ratios.length; k++) {
        if (ratios[k] == 0 && second[i][k] != 0) {
          ratios[k] = field.multiply(first[i][k], field.inverse(second[i][k]));
        }
      }
    }
    return ratios;
  }

  private static boolean isScaled(PlainField field, int[][] first, int[] factors, int[][] second) {
    for (int i = 0; i < first.length; i++) {
      for (int k = 0; k < factors.length; k++) {
        if (first[i][k] != field.multiply(factors[k], second[i][k])) {
          return false;
        }
      }
    }
    return true;
  }

  /** The coordinates that this map gives to the product of a pair. */
  public int[] coordinates(PlainField field, Pair pair) {
    return coordinates(field, left[pair.first()], right[pair.second()]);
  }

  private int[] coordinates(PlainField field, int[] x, int[] y) {
    int[] z = new int[output.length];
    for (int h = 0; h < z.length; h++) {
      for (int k = 0; k < rank(); k++) {
        z[h] = field.add(z[h], field.multiply(output[h][k], field.multiply(x[k], y[k])));
      }
    }
    return z;
  }

  /** The number of nonzero entries in each column. */
  static int[] weights(int[][] matrix) {
    int[] weights = new int[matrix[0].length];
    for (int[] row : matrix) {
      for (int k = 0; k < row.length; k++) {
        weights[k] += -row[k] >>> (Integer.SIZE - 1);
      }
    }
    return weights;
  }

  static int[] support(int[] vector) {
    return IntStream.range(0, vector.length).filter(i -> vector[i] != 0).toArray();
  }
}
