package org.ccma.algebra.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;

/** Matrices over a field, written out over a subfield. */
public final class BlockMatrices {
  private BlockMatrices() {}

  /** Puts a block in place of each entry. All blocks have one shape. */
  public static Matrix expand(Matrix outer, IntFunction<Matrix> block) {
    Map<Integer, Matrix> blocks = new HashMap<>();
    Matrix zero = block.apply(0);
    int height = zero.rowCount();
    int width = zero.columnCount();
    int[][] entries = new int[outer.rowCount() * height][outer.columnCount() * width];
    for (int i = 0; i < outer.rowCount(); i++) {
      for (int j = 0; j < outer.columnCount(); j++) {
        Matrix image = blocks.computeIfAbsent(outer.get(i, j), block::apply);
        for (int row = 0; row < height; row++) {
          System.arraycopy(image.row(row), 0, entries[i * height + row], j * width, width);
        }
      }
    }
    return Matrix.of(zero.field(), entries);
  }

  /** Multiplication by c in GF(p^k), on the k digits of a code. */
  public static Matrix times(FiniteField field, int c) {
    int p = field.characteristic();
    int k = field.degree();
    return Matrix.of(
        field.primeField(),
        k,
        k,
        (i, j) -> field.multiply(c, field.pow(p, j)) / field.pow(p, i) % p);
  }
}
