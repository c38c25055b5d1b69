package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;

/** Looks for a normal basis whose multiplication table has few nonzero entries. */
final class NormalBases {
  private static final int WORK = 2_000_000;
  private static final int MAX_SAMPLES = 1000;

  private NormalBases() {}

  /** The sparsest among the optimal normal bases, where there are any, and some random ones. */
  static Matrix sparse(ExtensionField field, long seed, Progress progress) {
    int n = field.degree();
    List<Matrix> bases = new ArrayList<>();
    for (Polynomial modulus : periods(field.base(), n)) {
      if (modulus.isIrreducible()) {
        bases.add(BasisRule.NORMAL.rows(field.root(modulus)));
      }
    }
    bases.removeIf(rows -> rows.rank() < n);
    Random random = new Random(seed);
    while (bases.size() < Math.min(MAX_SAMPLES, 1 + WORK / n / n / n)) {
      progress.throwIfCancelled();
      Matrix rows = BasisRule.NORMAL.rows(field.random(random));
      if (rows.rank() == n) {
        bases.add(rows);
      }
    }
    int[] zeros = bases.stream().mapToInt(rows -> zeros(field, rows)).toArray();
    int best = 0;
    for (int i = 1; i < zeros.length; i++) {
      best = zeros[i] > zeros[best] ? i : best;
    }
    return bases.get(best);
  }

  static int zeros(ExtensionField field, Matrix rows) {
    Element generator = field.element(rows.row(0));
    Matrix columns = rows.transpose();
    return columns.inverse().multiply(generator.multiplicationMatrix()).multiply(columns).count(0);
  }

  /**
   * The polynomials of z for z^(n + 1) = 1, and of z + 1/z for z^(2n + 1) = 1: the two kinds of
   * optimal normal basis (Mullin, Onyszchuk, Vanstone and Wilson).
   */
  private static List<Polynomial> periods(FiniteField base, int n) {
    Polynomial allOnes = Polynomial.of(base, 1);
    Polynomial previous = Polynomial.of(base, base.negate(1));
    Polynomial sums = allOnes;
    for (int k = 1; k <= n; k++) {
      allOnes = allOnes.add(Polynomial.monomial(base, 1, k));
      Polynomial next = sums.shift(1).subtract(previous);
      previous = sums;
      sums = next;
    }
    return List.of(allOnes, sums);
  }
}
