package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.function.Function;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Ring;
import org.jspecify.annotations.Nullable;

/**
 * A ring in which some names have values.
 *
 * @param ring does the arithmetic, and knows the other names
 * @param values gives null for those
 */
record Substitution(RationalFunctions<?> ring, Function<String, @Nullable RationalFunction> values)
    implements Ring<RationalFunction> {
  @Override
  public RationalFunction name(String name) {
    RationalFunction value = values.apply(name);
    return value == null ? ring.name(name) : value;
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
  public RationalFunction add(RationalFunction a, RationalFunction b) {
    return ring.add(a, b);
  }

  @Override
  public RationalFunction negate(RationalFunction a) {
    return ring.negate(a);
  }

  @Override
  public RationalFunction multiply(RationalFunction a, RationalFunction b) {
    return ring.multiply(a, b);
  }

  @Override
  public RationalFunction inverse(RationalFunction a) {
    return ring.inverse(a);
  }

  @Override
  public RationalFunction pow(RationalFunction base, BigInteger exponent) {
    return ring.pow(base, exponent);
  }
}
