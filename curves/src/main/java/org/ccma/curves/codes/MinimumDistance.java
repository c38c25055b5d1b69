package org.ccma.curves.codes;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;

/**
 * The search of Brouwer and Zimmermann. A word that no combination of w rows of a systematic
 * generator gives has more than w nonzero entries on its information set; over disjoint sets these
 * bounds add up. For one thread.
 */
final class MinimumDistance {
  private static final double MAX_WORK = 5e8;

  /** A systematic generator, and how many of its pivots lie in earlier information sets. */
  private record Systematic(int[][] rows, int shared) {}

  private final Matrix generator;
  private final FiniteField field;
  private final Progress progress;
  private final int length;
  private final int dimension;
  private final double limit;
  private double work;
  private int lower;
  private int upper;

  /** Takes one or more independent rows, and a lower bound that is known. */
  MinimumDistance(Matrix generator, int known, Progress progress) {
    this(generator, known, MAX_WORK, progress);
  }

  /** The same, with a limit on the operations on entries. */
  MinimumDistance(Matrix generator, int known, double limit, Progress progress) {
    this.limit = limit;
    this.generator = generator;
    this.field = generator.field();
    this.progress = progress;
    this.length = generator.columnCount();
    this.dimension = generator.rowCount();
    this.lower = Math.max(1, known);
    this.upper = length - dimension + 1;
  }

  OptionalInt find() {
    int checks = length - dimension;
    while (lower < upper
        && CombinatoricsUtils.binomialCoefficientDouble(length, lower) * checks <= limit / 10) {
      if (hasDependent(generator.kernel().transpose().toArray(), lower)) {
        return OptionalInt.of(lower);
      }
      lower++;
    }
    List<Systematic> sets = lower < upper ? informationSets() : List.of();
    for (int weight = 1; weight <= dimension && lower < upper; weight++) {
      progress.update("minimum distance", weight, dimension);
      int bound = 0;
      for (Systematic set : sets) {
        if (!visit(set.rows(), new int[weight + 1][length], 0, 0)) {
          return lower < upper ? OptionalInt.empty() : OptionalInt.of(upper);
        }
        bound += Math.max(0, weight + 1 - set.shared());
        if (weight == dimension) {
          return OptionalInt.of(upper);
        }
      }
      lower = Math.max(lower, bound);
    }
    return OptionalInt.of(upper);
  }

  /**
   * A word of weight w is a relation among w parity-check columns; at a high rate these are few.
   */
  private boolean hasDependent(int[][] columns, int count) {
    progress.throwIfCancelled();
    for (int i = 0; i < columns.length; i++) {
      int[] column = columns[i];
      int pivot = 0;
      while (pivot < column.length && column[pivot] == 0) {
        pivot++;
      }
      if (pivot == column.length) {
        return true;
      }
      int[][] rest = new int[count > 1 ? columns.length - i - 1 : 0][];
      for (int j = 0; j < rest.length; j++) {
        int[] other = columns[i + 1 + j].clone();
        int factor = field.negate(field.divide(other[pivot], column[pivot]));
        for (int r = pivot; r < other.length; r++) {
          other[r] = field.add(other[r], field.multiply(factor, column[r]));
        }
        rest[j] = other;
      }
      if (rest.length >= Math.max(1, count - 1) && hasDependent(rest, count - 1)) {
        return true;
      }
    }
    return false;
  }

  private List<Systematic> informationSets() {
    List<Systematic> sets = new ArrayList<>();
    boolean[] used = new boolean[length];
    for (; sets.isEmpty() || work < limit / 2; work += (double) dimension * dimension * length) {
      progress.throwIfCancelled();
      int[] order =
          IntStream.concat(
                  IntStream.range(0, length).filter(j -> !used[j]),
                  IntStream.range(0, length).filter(j -> used[j]))
              .toArray();
      Matrix echelon = generator.selectColumns(order).echelonForm();
      int shared = 0;
      for (int pivot : echelon.pivotColumns()) {
        shared += used[order[pivot]] ? 1 : 0;
        used[order[pivot]] = true;
      }
      if (shared == dimension) {
        break;
      }
      sets.add(new Systematic(echelon.toArray(), shared));
    }
    return sets;
  }

  /** Goes through the combinations whose first coefficient is 1; false if the search ends early. */
  private boolean visit(int[][] rows, int[][] sums, int depth, int from) {
    int left = sums.length - 1 - depth;
    for (int i = from; i + left <= dimension; i++) {
      progress.throwIfCancelled();
      for (int c = 1; c < (depth == 0 ? 2 : field.order()); c++) {
        int weight = 0;
        for (int j = 0; j < length; j++) {
          sums[depth + 1][j] = field.add(sums[depth][j], field.multiply(c, rows[i][j]));
          weight += sums[depth + 1][j] == 0 ? 0 : 1;
        }
        upper = Math.min(upper, weight);
        work += length;
        if (upper <= lower || work > limit || (left > 1 && !visit(rows, sums, depth + 1, i + 1))) {
          return false;
        }
      }
    }
    return true;
  }
}
