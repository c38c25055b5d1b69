package org.ccma.algebra.internal.exact;

import java.math.BigInteger;
import java.util.List;

/**
 * A term of a polynomial. Over a finite field the numerator is the coefficient's code.
 *
 * @param numerator of the coefficient
 * @param denominator of the coefficient, positive
 * @param exponents one for each name of the ring
 */
public record Term(BigInteger numerator, BigInteger denominator, List<Integer> exponents) {
  /** The same coefficient at another monomial. */
  public Term at(List<Integer> monomial) {
    return new Term(numerator, denominator, monomial);
  }
}
