package org.ccma.algebra.internal.exact;

import java.math.BigInteger;
import java.util.List;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.algebra.internal.rings.Budget;

/** Rational functions for reading a user's text: degrees, numbers and work are bounded. */
public final class BoundedRing implements Ring<RationalFunction> {
  private static final int MAX_DEGREE = 4096;
  private static final int MAX_BITS = 6400;

  /** In a quotient, where each step takes a greatest common divisor. */
  private static final int MAX_QUOTIENT_TERMS = 200;

  /** What a product of two terms costs on Symja's engine, in products of constants. */
  private static final int TERM_COST = 1000;

  private final RationalFunctions<?> ring;
  private final Budget budget = new Budget();

  /** Starts with a full budget. */
  public BoundedRing(RationalFunctions<?> ring) {
    this.ring = ring;
  }

  @Override
  public RationalFunction integer(BigInteger value) {
    return ring.integer(value);
  }

  @Override
  public RationalFunction code(BigInteger value) {
    return ring.code(value);
  }

  @Override
  public RationalFunction name(String name) {
    return ring.name(name);
  }

  @Override
  public RationalFunction add(RationalFunction a, RationalFunction b) {
    budget.spend(TERM_COST * ((double) a.size() + b.size()));
    RationalFunction sum = ring.add(a, b);
    return sum.isPolynomial() ? sum : checked(sum);
  }

  @Override
  public RationalFunction negate(RationalFunction a) {
    return ring.negate(a);
  }

  @Override
  public RationalFunction multiply(RationalFunction a, RationalFunction b) {
    budget.spend((double) TERM_COST * a.size() * b.size());
    return checked(ring.multiply(a, b));
  }

  @Override
  public RationalFunction inverse(RationalFunction a) {
    return checked(ring.inverse(a));
  }

  @Override
  public RationalFunction pow(RationalFunction base, BigInteger exponent) {
    return Ring.bySquaring(this::multiply, integer(BigInteger.ONE), base, exponent);
  }

  private RationalFunction checked(RationalFunction f) {
    RationalFunction denominator = ring.denominator(f);
    if (!f.isPolynomial() && f.size() + denominator.size() > MAX_QUOTIENT_TERMS) {
      throw new LimitExceededException(
          "a quotient is past the limit of " + MAX_QUOTIENT_TERMS + " terms");
    }
    for (RationalFunction part : List.of(f, denominator)) {
      for (Term term : ring.terms(part)) {
        if (term.exponents().stream().anyMatch(exponent -> exponent > MAX_DEGREE)) {
          throw new LimitExceededException("a degree is past the limit of " + MAX_DEGREE);
        }
        if (term.numerator().bitLength() + term.denominator().bitLength() > MAX_BITS) {
          throw new LimitExceededException("a number is past the limit of " + MAX_BITS + " bits");
        }
      }
    }
    return f;
  }
}
