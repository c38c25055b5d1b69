package org.ccma.export.internal.reading;

import java.util.function.Function;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;

/** What an imported algorithm has to do with the modulus and the basis of its field. */
final class Moduli {
  private Moduli() {}

  /** The matrix that takes the 2n - 1 coefficients of a product of polynomials to its remainder. */
  static Matrix reduction(GivenBasis basis) {
    int n = basis.field().degree();
    Matrix powers = basis.field().generator().powers(2 * n - 1);
    Matrix identity = Matrix.identity(powers.field(), n);
    if (basis.rows().equals(identity)) {
      return powers;
    }
    if (!basis.reflected().rows().equals(identity)) {
      throw new InvalidInputException(
          "the result is a product of polynomials, which needs the powers of one element as the"
              + " basis");
    }
    return Matrix.of(powers.field(), n, 2 * n - 1, (i, j) -> powers.get(n - 1 - i, 2 * n - 2 - j));
  }

  /**
   * An algorithm with the rows of a basis, marked unless that is the plain 1, t, t^2, and so on.
   */
  static BilinearAlgorithm marked(BilinearAlgorithm algorithm, GivenBasis basis) {
    return basis.isPolynomial() ? algorithm : algorithm.inBasis(basis);
  }

  static String reductionNote(ExtensionField field) {
    return "the result has "
        + (2 * field.degree() - 1)
        + " coefficients, so it is taken as a product of polynomials and reduced modulo "
        + field.modulus();
  }

  /**
   * What a file is in a basis, proved. A failure names the modulus or the order in which it is
   * right, if there is one.
   */
  static BilinearAlgorithm require(GivenBasis basis, Function<GivenBasis, BilinearAlgorithm> file) {
    BilinearAlgorithm algorithm = file.apply(basis);
    Verdict verdict = Verifier.verify(algorithm);
    if (verdict.holds()) {
      return algorithm;
    }
    throw new WrongAlgorithmException(verdict.message() + orderHint(basis, file) + hint(algorithm));
  }

  static String orderHint(GivenBasis basis, Function<GivenBasis, BilinearAlgorithm> file) {
    GivenBasis reflected = basis.reflected();
    return Verifier.verify(file.apply(reflected)).holds()
        ? "; it is right if the basis is reflected, to " + reflected
        : "";
  }

  private static String hint(BilinearAlgorithm algorithm) {
    FiniteField base = algorithm.field();
    int n = algorithm.degree();
    if (n == 1 || !algorithm.hasPolynomialBasis()) {
      return "";
    }
    int[] power =
        algorithm.multiplyCoordinates(
            Polynomial.monomial(base, 1, 1).coefficients(n),
            Polynomial.monomial(base, 1, n - 1).coefficients(n));
    Polynomial modulus = Polynomial.monomial(base, 1, n).subtract(Polynomial.of(base, power));
    boolean right =
        modulus.isIrreducible()
            && Verifier.verify(
                    BilinearAlgorithm.of(
                        ExtensionField.of(modulus),
                        algorithm.left(),
                        algorithm.right(),
                        algorithm.output()))
                .holds();
    return right ? "; it is right for the extension " + modulus : "";
  }
}
