package org.ccma.internal.design;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;

/** What the plans for the least cost do with a basis that their user has given. */
public final class GivenBasisDesigns {
  private GivenBasisDesigns() {}

  /** Whether a basis is the powers of t in some order, so that changing to it costs nothing. */
  static boolean isReordering(Matrix rows) {
    int n = rows.rowCount();
    return rows.count(1) == n && rows.count(0) == n * (n - 1);
  }

  /** An algorithm in the basis. Its program, if it has one, stands between changes of basis. */
  public static BilinearAlgorithm carry(BilinearAlgorithm algorithm, GivenBasis given) {
    BilinearAlgorithm moved = algorithm.inBasis(given);
    return algorithm.program().isEmpty() || moved.program().isPresent()
        ? moved
        : CircuitSearch.inBasis(algorithm.inField(given.field()), given.rows()).inBasis(given);
  }
}
