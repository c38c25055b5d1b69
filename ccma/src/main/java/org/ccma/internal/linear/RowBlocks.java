package org.ccma.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;

/**
 * A matrix as a product of two. The forms of a block stand together and span a small space, so only
 * a basis of them need be summed from the operand.
 *
 * @param spanning the lightest rows that span each run of rows
 * @param blocks all rows, as combinations of those
 */
record RowBlocks(Matrix spanning, Matrix blocks) {
  /** The most rows that one relation may reach over. */
  private static final int WINDOW = 48;

  /** With fewer columns, rows are related by chance, and the heuristics that cancel see to them. */
  private static final int LEAST_COLUMNS = 16;

  /** Empty unless the two factors together have clearly fewer nonzero entries. */
  static Optional<RowBlocks> of(Matrix matrix) {
    if (matrix.columnCount() < LEAST_COLUMNS) {
      return Optional.empty();
    }
    int count = matrix.rowCount();
    boolean[] joined = joined(matrix);
    int[] weights = IntStream.range(0, count).map(i -> weight(matrix.rowRange(i, i + 1))).toArray();
    List<Matrix> bases = new ArrayList<>();
    int[][] blocks = new int[count][count];
    int used = 0;
    for (int from = 0, to = 1; to <= count; to++) {
      if (to == count || !joined[to]) {
        Matrix run = matrix.rowRange(from, to);
        Matrix sorted =
            matrix.selectRows(
                IntStream.range(from, to)
                    .boxed()
                    .sorted(Comparator.comparingInt(i -> weights[i]))
                    .mapToInt(i -> i)
                    .toArray());
        Matrix basis = sorted.selectRows(sorted.transpose().pivotColumns());
        Matrix block = basis.transpose().solve(run.transpose()).orElseThrow();
        for (int i = from; i < to; i++) {
          System.arraycopy(block.column(i - from), 0, blocks[i], used, basis.rowCount());
        }
        bases.add(basis);
        used += basis.rowCount();
        from = to;
      }
    }
    return Optional.of(
            new RowBlocks(
                Matrix.stack(bases),
                Matrix.of(matrix.field(), count, used, (i, j) -> blocks[i][j])))
        .filter(
            two -> weight(two.spanning) + weight(two.blocks) < 0.9 * Arrays.stream(weights).sum());
  }

  /** For each row, whether a relation among near rows ties it to those before it. */
  private static boolean[] joined(Matrix matrix) {
    boolean[] joined = new boolean[matrix.rowCount()];
    int window = Math.min(WINDOW, matrix.columnCount());
    for (int from = 0; from < joined.length; from += window / 3) {
      Matrix rows = matrix.rowRange(from, Math.min(joined.length, from + window));
      for (int[] relation : rows.transpose().kernel().toArray()) {
        int[] terms = IntStream.range(0, relation.length).filter(i -> relation[i] != 0).toArray();
        Arrays.fill(joined, from + terms[0] + 1, from + terms[terms.length - 1] + 1, true);
      }
    }
    return joined;
  }

  private static int weight(Matrix matrix) {
    return matrix.rowCount() * matrix.columnCount() - matrix.count(0);
  }
}
