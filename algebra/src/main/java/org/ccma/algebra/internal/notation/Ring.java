package org.ccma.algebra.internal.notation;

import java.math.BigInteger;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ccma.algebra.InvalidInputException;

/**
 * What a syntax tree is interpreted into. An operation that is undefined or too large throws a
 * CcmaException, to which the interpreter adds the position.
 *
 * @param <T> the values
 */
public interface Ring<T> {
  /** The image of an integer. */
  T integer(BigInteger value);

  /** The element of a field that has this code. */
  default T code(BigInteger value) {
    throw new InvalidInputException(
        "an element of a field cannot stand here: write an integer in decimal");
  }

  /** The value of one of the names that the text was read with. */
  T name(String name);

  /** The value of one of the reader's operators, if it has one here. */
  default Optional<T> call(Node.Call call) {
    return Optional.empty();
  }

  /** The sum. */
  T add(T a, T b);

  /** The opposite. */
  T negate(T a);

  /** The product. */
  T multiply(T a, T b);

  /** The reciprocal. */
  T inverse(T a);

  /** A power with an exponent that is not negative, and may be huge. */
  T pow(T base, BigInteger exponent);

  /** A power from products, each of which may refuse. */
  static <T> T bySquaring(BinaryOperator<T> product, T one, T base, BigInteger exponent) {
    T power = one;
    for (int bit = exponent.bitLength() - 1; bit >= 0; bit--) {
      power = product.apply(power, power);
      power = exponent.testBit(bit) ? product.apply(power, base) : power;
    }
    return power;
  }
}
