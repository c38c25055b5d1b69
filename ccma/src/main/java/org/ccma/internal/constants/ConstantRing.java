package org.ccma.internal.constants;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;

/**
 * A commutative ring of constants whose elements are codes from 0 up. The code 0 is zero, the code
 * 1 is one, and equal elements have equal codes. A <em>number</em> is a constant with no parameter.
 */
public interface ConstantRing {
  /** What stands for a quotient that does not exist. */
  int NONE = -1;

  /** The set of all primes, as {@link #denominators} writes sets. */
  long ANY_PRIME = -1;

  /** The elements of a field, under their own codes. */
  static ConstantRing of(FiniteField field) {
    return new FieldConstants(field);
  }

  /** a + b. */
  int add(int a, int b);

  /** -a. */
  int negate(int a);

  /** a b. */
  int multiply(int a, int b);

  /** a / b, if b is a number other than 0 or a is a number times b; else {@link #NONE}. */
  int quotient(int a, int b);

  /** The same, but also {@link #NONE} if it divides by a prime outside a set. */
  default int quotient(int a, int b, long primes) {
    int quotient = quotient(a, b);
    long allowed = primes == ANY_PRIME ? primes : primes & Long.MAX_VALUE;
    return quotient == NONE || (denominators(quotient) & ~allowed) != 0 ? NONE : quotient;
  }

  /** a - b. */
  default int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** Whether a constant is 1 or -1, and so takes no step. */
  default boolean isSign(int c) {
    return c == 1 || c == negate(1);
  }

  /** Whether -1 is 1. */
  default boolean isBinary() {
    return negate(1) == 1;
  }

  /** How many numbers there are, or {@link Integer#MAX_VALUE} if there are more. */
  int order();

  /** The k-th number: the integer k, or over GF(p^e) the element with that code. */
  int number(int k);

  /**
   * The first numbers in the order in which Toom-Cook takes them: 0, 1, -1, 2, -2, 1/2, -1/2, 3 and
   * so on. Values at a and -a share their sums, and those at a and 1/a their constants.
   */
  default int[] smallPoints(int count) {
    IntStream units =
        IntStream.range(1, order())
            .map(this::number)
            .flatMap(a -> IntStream.of(a, negate(a), quotient(1, a), negate(quotient(1, a))));
    return IntStream.concat(IntStream.of(0), units).distinct().limit(count).toArray();
  }

  /** Whether a constant has no parameter. */
  boolean isNumber(int c);

  /** The integer nearest to 0 that equals a constant; 0 if none has fewer than 31 bits. */
  int integer(int c);

  /** The primes that a constant divides by: bit i for the i-th, and bit 63 for all later ones. */
  long denominators(int c);

  /** A root of unity whose order is this power of 2, from 4 up, if there is one. */
  OptionalInt rootOfUnity(int order);

  /** The {@link Fingerprints fingerprint} of a constant that is the lesser of c and -c. */
  long fingerprint(int c);

  /** The field whose own codes these are, if they are a field's. */
  Optional<FiniteField> field();
}
