package org.ccma.algebra.internal;

import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Polynomial;
import org.jspecify.annotations.Nullable;

/** The GF(q)-linear map a to a^q modulo a polynomial. It keeps a cache: use it on one thread. */
public final class Frobenius {
  private final Arithmetic arithmetic;
  private final Polynomial modulus;
  private final int[] divisor;
  private final FiniteField field;

  /** Whether it is quicker to take p-th powers term by term than to square and multiply. */
  private final boolean termByTerm;

  /** About the products modulo the polynomial that one power takes. */
  private final double cost;

  private double spent;
  private @Nullable Composition composition;

  /** Takes the arithmetic of the modulus' coefficients. */
  public Frobenius(Arithmetic arithmetic, Polynomial modulus) {
    this.arithmetic = arithmetic;
    divisor = modulus.coefficients();
    this.modulus = modulus;
    field = modulus.field();
    double reduction = Polynomials.weight(divisor) + 2.0;
    double product = reduction + Math.min(modulus.degree(), 8 * Math.sqrt(modulus.degree() + 1.0));
    double byTerms = (field.characteristic() - 1.0) * field.degree() * reduction / product;
    double bySquares = 1.5 * (Integer.SIZE - Integer.numberOfLeadingZeros(field.order()));
    termByTerm = byTerms < bySquares;
    cost = Math.min(byTerms, bySquares);
  }

  public Polynomial apply(Polynomial a) {
    if (a.degree() < 1) {
      return a.mod(modulus);
    }
    if (composition == null) {
      // Composing with t^q pays once 2n / cost of its powers are stored, and never for a cheap
      // power.
      if (field.order() == 2
          || (cost < 2 && modulus.degree() > 32)
          || spent * cost < modulus.degree()) {
        spent += cost;
        return power(a);
      }
      composition =
          new Composition(
              arithmetic, power(Polynomial.monomial(field, 1, 1)).coefficients(), divisor);
    }
    return Polynomial.of(field, composition.apply(a.mod(modulus).coefficients()));
  }

  private Polynomial power(Polynomial a) {
    if (!termByTerm) {
      return a.powMod(field.order(), modulus);
    }
    int p = field.characteristic();
    int[] power = a.coefficients();
    for (int step = 0; step < field.degree() && power.length > 0; step++) {
      int[] terms = new int[(power.length - 1) * p + 1];
      for (int i = 0; i < power.length; i++) {
        int c = power[i];
        terms[i * p] = field.degree() == 1 ? c : p == 2 ? field.multiply(c, c) : field.pow(c, p);
      }
      power =
          terms.length < divisor.length ? terms : Polynomials.divide(arithmetic, terms, divisor)[1];
    }
    return Polynomial.of(field, power);
  }
}
