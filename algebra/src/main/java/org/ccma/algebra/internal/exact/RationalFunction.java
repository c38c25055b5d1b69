package org.ccma.algebra.internal.exact;

import edu.jas.poly.GenPolynomial;
import org.jspecify.annotations.Nullable;

/** An element of {@link RationalFunctions}, in lowest terms and with a monic denominator. */
public final class RationalFunction {
  final GenPolynomial<?> top;
  final GenPolynomial<?> bottom;

  RationalFunction(GenPolynomial<?> top, GenPolynomial<?> bottom) {
    this.top = top;
    this.bottom = bottom;
  }

  /** Whether this is 0. */
  public boolean isZero() {
    return top.isZERO();
  }

  /** Whether this is 1. */
  public boolean isOne() {
    return top.isONE() && isPolynomial();
  }

  /** Whether no variable divides. */
  public boolean isPolynomial() {
    return bottom.isConstant();
  }

  /** Whether it has no variable. */
  public boolean isNumber() {
    return isPolynomial() && (top.isZERO() || top.isConstant());
  }

  /** The number of terms of the numerator. */
  public int size() {
    return top.length();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RationalFunction that
        && top.getMap().equals(that.top.getMap())
        && bottom.getMap().equals(that.bottom.getMap());
  }

  @Override
  public int hashCode() {
    return top.getMap().hashCode();
  }
}
