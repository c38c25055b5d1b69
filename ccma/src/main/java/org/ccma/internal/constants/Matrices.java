package org.ccma.internal.constants;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;

/** Matrices over any ring of constants, as their rows of codes. None is empty. */
public final class Matrices {
  private Matrices() {}

  /** The matrix with these entries. */
  public static int[][] of(int rows, int columns, IntBinaryOperator entry) {
    int[][] matrix = new int[rows][columns];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix[i][j] = entry.applyAsInt(i, j);
      }
    }
    return matrix;
  }

  /** The transpose. */
  public static int[][] transpose(int[][] a) {
    return of(a[0].length, a.length, (i, j) -> a[j][i]);
  }

  /** The product a b. */
  public static int[][] multiply(ConstantRing ring, int[][] a, int[][] b) {
    int[][] product = new int[a.length][b[0].length];
    for (int i = 0; i < a.length; i++) {
      for (int k = 0; k < b.length; k++) {
        addMultiple(ring, product[i], a[i][k], b[k]);
      }
    }
    return product;
  }

  /** Adds c times a vector to another, in place. */
  public static void addMultiple(ConstantRing ring, int[] sum, int c, int[] vector) {
    for (int j = 0; c != 0 && j < vector.length; j++) {
      sum[j] = vector[j] == 0 ? sum[j] : ring.add(sum[j], ring.multiply(c, vector[j]));
    }
  }

  /** The inverse, if it can be had without dividing by a parameter. */
  public static Optional<int[][]> inverse(ConstantRing ring, int[][] a) {
    int n = a.length;
    if (ring.field().isPresent()) {
      return Matrix.of(ring.field().get(), a)
          .solve(Matrix.identity(ring.field().get(), n))
          .map(Matrix::toArray);
    }
    int[][] rows = of(n, 2 * n, (i, j) -> j < n ? a[i][j] : j - n == i ? 1 : 0);
    for (int j = 0; j < n; j++) {
      int column = j;
      int pivot =
          IntStream.range(j, n)
              .filter(i -> rows[i][column] != 0 && ring.isNumber(rows[i][column]))
              .findFirst()
              .orElse(-1);
      if (pivot < 0) {
        return Optional.empty();
      }
      int[] unit = new int[2 * n];
      addMultiple(ring, unit, ring.quotient(1, rows[pivot][j]), rows[pivot]);
      rows[pivot] = rows[j];
      for (int[] row : rows) {
        addMultiple(ring, row, ring.negate(row[j]), unit);
      }
      rows[j] = unit;
    }
    return Optional.of(
        Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, n, 2 * n)).toArray(int[][]::new));
  }
}
