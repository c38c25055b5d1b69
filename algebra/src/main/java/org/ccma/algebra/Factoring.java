package org.ccma.algebra;

import java.util.Collections;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.internal.Frobenius;
import org.ccma.algebra.internal.Polynomials;

/** Factoring over GF(q): square-free, distinct-degree, then Cantor-Zassenhaus. */
final class Factoring {
  /** The degree from which the shortcuts of the test for irreducibility pay. */
  private static final int LARGE = 32;

  private final SortedMap<Polynomial, Integer> factors = new TreeMap<>();

  // The result is sorted, so the seed changes only the running time.
  private final Random random = new Random(0);

  private Factoring() {}

  /** Ben-Or's test, which leaves early on the small factors that most polynomials have. */
  static boolean isIrreducible(Polynomial f) {
    int n = f.degree();
    if (n >= LARGE) {
      if (f.coefficient(0) == 0) {
        return false;
      }
      if (Polynomials.weight(f.terms) == 2) {
        return isIrreducibleBinomial(f.monic());
      }
      if (f.field().characteristic() != 2 && !hasOddlyManyFactors(f.monic())) {
        return false;
      }
    }
    Polynomial x = Polynomial.monomial(f.field(), 1, 1);
    Frobenius frobenius = new Frobenius(f.field().arithmetic, f);
    Polynomial power = x;
    Polynomial product = x;
    // A product is cheaper than a gcd, so the degrees from first to last share one.
    for (int first = 1, last = 1; 2 * first <= n; first = last + 1) {
      last = n < LARGE ? first : Math.min(n / 2, first + first / 4);
      for (int d = first; d <= last; d++) {
        power = frobenius.apply(power);
        product = d == first ? power.subtract(x) : product.multiply(power.subtract(x)).mod(f);
      }
      if (!f.gcd(product).isOne()) {
        return false;
      }
    }
    return n > 0;
  }

  /** Serret's criterion: t^n - a is irreducible if a is no r-th power for each prime r in n. */
  private static boolean isIrreducibleBinomial(Polynomial f) {
    FiniteField field = f.field();
    int units = field.order() - 1;
    int a = field.negate(f.coefficient(0));
    // Besides, where 4 divides n it must divide q - 1.
    return (f.degree() % 4 != 0 || units % 4 == 0)
        && Primes.primeFactors(f.degree()).stream()
            .allMatch(r -> units % r == 0 && field.pow(a, units / r) != 1);
  }

  /**
   * For an odd q, whether f is square-free with an odd number of factors. By Stickelberger's
   * theorem that number has the parity of the degree exactly if the discriminant is a square.
   */
  private static boolean hasOddlyManyFactors(Polynomial monic) {
    FiniteField field = monic.field();
    int n = monic.degree();
    int resultant = Polynomials.resultant(field.arithmetic, monic.terms, monic.derivative().terms);
    int discriminant = n % 4 < 2 ? resultant : field.negate(resultant);
    return discriminant != 0 && (field.pow(discriminant, field.order() / 2) == 1) == (n % 2 == 1);
  }

  static SortedMap<Polynomial, Integer> factor(Polynomial monic) {
    Factoring factoring = new Factoring();
    factoring.squareFree(monic, 1);
    return Collections.unmodifiableSortedMap(factoring.factors);
  }

  private void squareFree(Polynomial f, int multiplicity) {
    Polynomial repeated = f.gcd(f.derivative());
    Polynomial distinct = f.quotient(repeated);
    for (int i = 1; distinct.degree() > 0; i++) {
      Polynomial higher = distinct.gcd(repeated);
      distinctDegree(distinct.quotient(higher), i * multiplicity);
      distinct = higher;
      repeated = repeated.quotient(higher);
    }
    if (repeated.degree() > 0) {
      FiniteField field = f.field();
      int p = field.characteristic();
      int[] root = new int[repeated.degree() / p + 1];
      for (int i = 0; i < root.length; i++) {
        root[i] = field.pow(repeated.coefficient(i * p), field.order() / p);
      }
      squareFree(new Polynomial(field, root), multiplicity * p);
    }
  }

  private void distinctDegree(Polynomial f, int multiplicity) {
    Polynomial x = Polynomial.monomial(f.field(), 1, 1);
    Frobenius frobenius = new Frobenius(f.field().arithmetic, f);
    Polynomial power = x;
    Polynomial rest = f;
    for (int d = 1; 2 * d <= rest.degree(); d++) {
      power = frobenius.apply(power);
      Polynomial part = rest.gcd(power.subtract(x));
      if (part.degree() > 0) {
        equalDegree(part, d, multiplicity);
        rest = rest.quotient(part);
      }
    }
    if (rest.degree() > 0) {
      factors.put(rest, multiplicity);
    }
  }

  private void equalDegree(Polynomial f, int degree, int multiplicity) {
    if (f.degree() == degree) {
      factors.put(f, multiplicity);
      return;
    }
    Frobenius frobenius = new Frobenius(f.field().arithmetic, f);
    Polynomial part = f;
    while (part.degree() == 0 || part.degree() == f.degree()) {
      // The trace of a random residue is a random constant modulo each factor.
      Polynomial conjugate = Polynomial.random(f.field(), f.degree(), random);
      Polynomial trace = conjugate;
      for (int i = 1; i < degree; i++) {
        conjugate = frobenius.apply(conjugate);
        trace = trace.add(conjugate);
      }
      part = f.gcd(halve(trace, f));
    }
    equalDegree(part, degree, multiplicity);
    equalDegree(f.quotient(part), degree, multiplicity);
  }

  /** Applies a polynomial that vanishes on about half of GF(q). */
  private static Polynomial halve(Polynomial a, Polynomial modulus) {
    FiniteField field = a.field();
    if (field.characteristic() != 2) {
      return a.powMod(field.order() / 2, modulus).subtract(Polynomial.of(field, 1));
    }
    Polynomial trace = a;
    for (int i = 1; i < field.degree(); i++) {
      trace = trace.multiply(trace).mod(modulus).add(a);
    }
    return trace;
  }
}
