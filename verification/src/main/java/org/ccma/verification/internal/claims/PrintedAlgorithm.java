package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;

/**
 * Whether printed matrices multiply in GF(q^n), whatever is wrong with their derivation.
 *
 * @param products the matrices
 */
record PrintedAlgorithm(Construction.Products products) {
  /** At least half of a field's elements generate it, so this many all fail with odds 2^-64. */
  private static final int TRIES = 64;

  /** Takes the field and the basis B_Q, by rows, that the worksheet states. */
  String describe(Optional<ExtensionField> stated, Optional<Matrix> basis) {
    Optional<Verdict> verdict =
        stated.flatMap(extension -> basis.map(rows -> verify(extension, rows)));
    String subject = "the printed matrices are ";
    if (verdict.filter(Verdict::holds).isPresent()) {
      return subject
          + "a correct algorithm in spite of that, in the stated basis ("
          + verdict.get().message()
          + ")";
    }
    if (isFieldProduct()) {
      int n = products.left().columnCount();
      return subject
          + "a correct algorithm in spite of that, though "
          + stated
              .filter(field -> field.degree() != n)
              .map(field -> "for degree " + n + ", not " + field.degree())
              .orElse(
                  basis.isPresent()
                      ? "in another basis than the stated one"
                      : "the worksheet does not define its basis");
    }
    return subject
        + "not a correct algorithm"
        + verdict
            .flatMap(Verdict::counterexample)
            .map(wrong -> ": " + Labels.brief(wrong))
            .orElse("");
  }

  /**
   * Looks for an element a whose powers, from a itself, are a basis in which the proof succeeds.
   */
  private boolean isFieldProduct() {
    FiniteField field = products.left().field();
    int n = products.left().columnCount();
    Random random = new Random(0);
    for (int attempt = 0; attempt < TRIES; attempt++) {
      List<int[]> powers =
          new ArrayList<>(List.of(Polynomial.random(field, n, random).coefficients(n)));
      while (powers.size() <= n) {
        powers.add(product(powers.get(0), powers.get(powers.size() - 1)));
      }
      Matrix columns = Matrix.of(field, n, powers).transpose();
      Matrix relations = columns.kernel();
      Polynomial modulus = Polynomial.of(field, relations.row(0));
      if (modulus.degree() == n && modulus.coefficient(0) != 0 && modulus.isIrreducible()) {
        ExtensionField extension = ExtensionField.of(modulus);
        Matrix basis =
            extension
                .generator()
                .powers(n + 1)
                .columnRange(1, n + 1)
                .multiply(columns.columnRange(0, n).inverse())
                .transpose();
        return verify(extension, basis).holds();
      }
    }
    return false;
  }

  private Verdict verify(ExtensionField extension, Matrix basis) {
    return Verifier.verify(
        BilinearAlgorithm.of(
            extension, basis, products.left(), products.right(), products.output()));
  }

  private int[] product(int[] x, int[] y) {
    int[] terms = products.left().apply(x);
    int[] factors = products.right().apply(y);
    for (int i = 0; i < terms.length; i++) {
      terms[i] = products.left().field().multiply(terms[i], factors[i]);
    }
    return products.output().apply(terms);
  }
}
