package org.ccma.export.internal.reading;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;

/** What an imported algorithm has to do with the modulus of its field. */
final class Moduli {
  private Moduli() {}

  /** The matrix that takes the 2n - 1 coefficients of a product of polynomials to its remainder. */
  static Matrix reduction(ExtensionField field) {
    return field.generator().powers(2 * field.degree() - 1);
  }

  static String reductionNote(ExtensionField field) {
    return "the result has "
        + (2 * field.degree() - 1)
        + " coefficients, so it is taken as a product of polynomials and reduced modulo "
        + field.modulus();
  }

  /** The algorithm, proved. A failure names the modulus for which it is right, if there is one. */
  static BilinearAlgorithm require(BilinearAlgorithm algorithm) {
    Verdict verdict = Verifier.verify(algorithm);
    if (verdict.holds()) {
      return algorithm;
    }
    throw new WrongAlgorithmException(verdict.message() + hint(algorithm));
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
