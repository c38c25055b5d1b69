package org.ccma.internal.lowering;

import static org.ccma.algebra.internal.BlockMatrices.times;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.internal.BlockMatrices;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.verification.ProgramProof;

/**
 * Takes algorithms over GF(p^k) down to GF(p). Digit k i + j of an element is its coefficient of
 * w^j times the i-th basis element, and each product becomes those of one inner algorithm.
 *
 * @param inner for GF(p^k), an algorithm over GF(p) in the powers of w
 */
public record Descent(Function<FiniteField, BilinearAlgorithm> inner) {
  /** Left, right and output over GF(p), in the algorithm's own basis. */
  public List<Matrix> matrices(BilinearAlgorithm algorithm) {
    return algorithm.field().degree() == 1
        ? List.of(algorithm.left(), algorithm.right(), algorithm.output())
        : compose(algorithm, inner.apply(algorithm.field()));
  }

  private static List<Matrix> compose(BilinearAlgorithm outer, BilinearAlgorithm inner) {
    return List.of(
        expand(outer.left(), inner.left(), true),
        expand(outer.right(), inner.right(), true),
        expand(outer.output(), inner.output(), false));
  }

  /**
   * A proved program over GF(p), in the basis with these rows. It is the algorithm's own where k is
   * 1. Otherwise it is the shorter of that one, written out in digits, and a new one for the
   * matrices over GF(p).
   */
  public Program program(BilinearAlgorithm algorithm, Matrix basis) {
    FiniteField field = algorithm.field();
    Program outer = ProgramInBasis.program(algorithm, basis);
    if (field.degree() == 1) {
      return outer;
    }
    BilinearAlgorithm step = inner.apply(field);
    List<Matrix> digits = compose(ProgramInBasis.moved(algorithm, basis), step);
    Program shorter =
        ProgramInBasis.shorter(
            ProgramInBasis.of(digits.get(0), digits.get(1), digits.get(2)),
            nested(outer, step, field));
    return ProgramProof.require(algorithm.extension(), basis, shorter);
  }

  static Program nested(Program outer, BilinearAlgorithm inner, FiniteField field) {
    Map<Integer, Circuit> constants = new HashMap<>();
    return Wiring.expand(
            Circuit.of(field, outer),
            Circuit.of(inner.field(), ProgramInBasis.program(inner, inner.basis())),
            code -> constants.computeIfAbsent(code, c -> ProgramInBasis.minimize(times(field, c))))
        .program();
  }

  /** Replaces each entry by its multiplication matrix, which acts before or after the inner one. */
  private static Matrix expand(Matrix outer, Matrix inner, boolean before) {
    FiniteField field = outer.field();
    int height = inner.rowCount();
    int width = inner.columnCount();
    if ((long) outer.rowCount() * height * outer.columnCount() * width > 100_000_000) {
      throw new LimitExceededException(
          "over the prime field, a matrix is past the limit of 100000000 entries");
    }
    return BlockMatrices.expand(
        outer, c -> before ? inner.multiply(times(field, c)) : times(field, c).multiply(inner));
  }
}
