package org.ccma.algebra.formula;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.Term;
import org.jspecify.annotations.Nullable;

/**
 * An exact constant: a number of its {@link Scalars}, or a quotient of polynomials in the
 * parameters.
 */
public final class Constant {
  private final Scalars scalars;
  final RationalFunction value;

  Constant(Scalars scalars, RationalFunction value) {
    this.scalars = scalars;
    this.value = value;
  }

  /** Where it lies. */
  public Scalars scalars() {
    return scalars;
  }

  /** The sum. */
  public Constant add(Constant other) {
    return new Constant(scalars, scalars.ring.add(value, same(other)));
  }

  /** The difference. */
  public Constant subtract(Constant other) {
    return new Constant(scalars, scalars.ring.subtract(value, same(other)));
  }

  /** The opposite. */
  public Constant negate() {
    return new Constant(scalars, scalars.ring.negate(value));
  }

  /** The product. */
  public Constant multiply(Constant other) {
    return new Constant(scalars, scalars.ring.multiply(value, same(other)));
  }

  /** The reciprocal; zero throws {@link InvalidInputException}. */
  public Constant inverse() {
    return new Constant(scalars, scalars.ring.inverse(value));
  }

  /** Whether this is 0. */
  public boolean isZero() {
    return value.isZero();
  }

  /** Whether this is 1. */
  public boolean isOne() {
    return value.isOne();
  }

  /** Whether it depends on a parameter. */
  public boolean hasParameters() {
    return !value.isNumber();
  }

  /** The terms of its numerator: the exponents of the parameters, and their coefficient. */
  public Map<List<Integer>, Constant> terms() {
    Map<List<Integer>, Constant> terms = new LinkedHashMap<>();
    for (Term term : scalars.ring.terms(value)) {
      terms.put(
          term.exponents(), new Constant(scalars, scalars.ring.sum(List.of(term.at(List.of())))));
    }
    return Collections.unmodifiableMap(terms);
  }

  /** The signed numerator of a number of the prime field, as it is written. */
  public BigInteger numerator() {
    return fraction().numerator();
  }

  /** The positive denominator of a number of the prime field, as it is written. */
  public BigInteger denominator() {
    return fraction().denominator();
  }

  private Term fraction() {
    BigInteger p = scalars.characteristic();
    if (hasParameters() || (scalars.field().isPresent() && code() >= p.intValue())) {
      throw new InvalidInputException(this + " is not a fraction of integers");
    }
    return isZero()
        ? new Term(BigInteger.ZERO, BigInteger.ONE, List.of())
        : ExactText.smallest(p, scalars.ring.terms(value).get(0));
  }

  /** Its code in the small field. It must be a number of one. */
  public int code() {
    scalars.requireField();
    if (hasParameters()) {
      throw new InvalidInputException(this + " has a parameter, and so no code");
    }
    return scalars.ring.codeOf(value);
  }

  private RationalFunction same(Constant other) {
    if (!scalars.equals(other.scalars)) {
      throw new InvalidInputException(
          "the constants lie in different rings: " + scalars + " and " + other.scalars);
    }
    return other.value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Constant that
        && scalars.equals(that.scalars)
        && value.equals(that.value);
  }

  @Override
  public int hashCode() {
    return value.hashCode();
  }

  /**
   * A text that {@link Scalars#constant} reads back. A residue is shown as a small negative or a
   * small fraction, where it is one.
   */
  @Override
  public String toString() {
    return ExactText.of(scalars.ring, value);
  }
}
