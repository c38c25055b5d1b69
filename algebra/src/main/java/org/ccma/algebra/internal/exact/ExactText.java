package org.ccma.algebra.internal.exact;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.FiniteField;

/** Writes rational functions in plain text that reads back. */
public final class ExactText {
  private ExactText() {}

  /** A function, with its leading term first. */
  public static String of(RationalFunctions<?> ring, RationalFunction f) {
    String top = sum(ring, ring.terms(f));
    return f.isPolynomial()
        ? top
        : (f.size() > 1 ? "(" + top + ")" : top)
            + "/"
            + factor(sum(ring, ring.terms(ring.denominator(f))));
  }

  /** A text in brackets, unless it is a name, a number or a power of one. */
  public static String factor(String text) {
    return text.matches("[\\w^]+") ? text : "(" + text + ")";
  }

  /** A sum of terms. */
  public static String sum(RationalFunctions<?> ring, List<Term> terms) {
    StringBuilder text = new StringBuilder();
    for (Term term : terms) {
      String part = term(ring, term);
      text.append(
          text.isEmpty() ? part : part.startsWith("-") ? " - " + part.substring(1) : " + " + part);
    }
    return text.isEmpty() ? "0" : text.toString();
  }

  private static String term(RationalFunctions<?> ring, Term term) {
    List<String> factors = new ArrayList<>();
    for (int i = 0; i < term.exponents().size(); i++) {
      int exponent = term.exponents().get(i);
      if (exponent > 0) {
        factors.add(ring.names().get(i) + (exponent == 1 ? "" : "^" + exponent));
      }
    }
    FiniteField field = ring.field().orElse(null);
    if (field != null && term.numerator().intValue() >= field.characteristic()) {
      factors.add(0, factor(field.format(term.numerator().intValue())));
      return String.join("*", factors);
    }
    Term shown = smallest(ring.characteristic(), term);
    BigInteger size = shown.numerator().abs();
    if (factors.isEmpty() || !size.equals(BigInteger.ONE)) {
      factors.add(0, size.toString());
    }
    return (shown.numerator().signum() < 0 ? "-" : "")
        + String.join("*", factors)
        + (shown.denominator().equals(BigInteger.ONE) ? "" : "/" + shown.denominator());
  }

  /**
   * A residue modulo p as it is written: the integer of least size, or, for a p past 2^24, a
   * fraction a/b with |a b| below the root of p and a small b. Euclid's remainders are the
   * candidates for a.
   */
  public static Term smallest(BigInteger p, Term term) {
    if (p.signum() == 0) {
      return term;
    }
    BigInteger c = term.numerator();
    BigInteger before = p;
    BigInteger factorBefore = BigInteger.ZERO;
    BigInteger b = BigInteger.ONE;
    for (BigInteger a = c; p.bitLength() > 24 && a.signum() > 0 && b.bitLength() <= 40; ) {
      if (a.multiply(b).pow(2).compareTo(p) < 0) {
        return new Term(b.signum() < 0 ? a.negate() : a, b.abs(), term.exponents());
      }
      BigInteger[] division = before.divideAndRemainder(a);
      BigInteger factor = factorBefore.subtract(division[0].multiply(b));
      before = a;
      factorBefore = b;
      a = division[1];
      b = factor;
    }
    return new Term(
        c.shiftLeft(1).compareTo(p) > 0 ? c.subtract(p) : c, BigInteger.ONE, term.exponents());
  }
}
