package org.ccma.internal.lanes;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import org.ccma.internal.lanes.LaneCode.Op;

/**
 * Writes code for remainders modulo p of unsigned words, with no division and no branch.
 *
 * @param code where the instructions go
 * @param p an odd prime below 2^31
 * @param wide whether {@link Op#HIGH} may be used, which processors have for words but not for
 *     vectors
 */
record Remainders(LaneCode code, int p, boolean wide) {
  /** A word from 0 to a bound, which is below 2^64 - 1. */
  record Bounded(int value, BigInteger bound) {}

  /** A congruent word with a lower bound. */
  Bounded narrowed(Bounded a) {
    if (isMersenne()) {
      return folded(a);
    }
    if (isShort(1, a.bound)) {
      return ofShort(1, a.value);
    }
    if (wide) {
      return reduced(less(a.value, wideQuotient(a)));
    }
    if (a.bound.compareTo(BigInteger.valueOf(2L * p)) < 0) {
      int less = code.withConstant(Op.SUB, a.value, p);
      int sign = code.withConstant(Op.ASHR, less, Long.SIZE - 1);
      return reduced(code.apply(Op.ADD, less, code.withConstant(Op.AND, sign, p)));
    }
    return a.bound.bitLength() < Integer.SIZE
        ? reduced(less(a.value, quotient(a.value, a.bound.intValue())))
        : estimated(a);
  }

  /** Whether the rounding of c 2^64 / p, times a word with this bound, moves no remainder. */
  boolean isShort(int c, BigInteger bound) {
    BigInteger error = BigInteger.valueOf(-c).shiftLeft(Long.SIZE).mod(prime());
    return wide && !isMersenne() && error.multiply(bound).bitLength() <= Long.SIZE;
  }

  /**
   * The remainder of c times a short word, in two products: the fraction of c a / p, and that times
   * p (Lemire, Kaser and Kurz).
   */
  Bounded ofShort(int c, int value) {
    long fraction = roundedUp(BigInteger.valueOf(c).shiftLeft(Long.SIZE)).longValue();
    return reduced(code.withConstant(Op.HIGH, code.withConstant(Op.MUL, value, fraction), p));
  }

  /**
   * The quotient by p. For so few bits, a reciprocal that is rounded up gives it exactly (Granlund
   * and Montgomery).
   */
  int quotient(int value, int bound) {
    int shift = BigInteger.valueOf(bound).bitLength() + prime().bitLength();
    int scaled = code.withConstant(Op.MUL, value, (1L << shift) / p + 1);
    return code.withConstant(Op.LSHR, scaled, shift);
  }

  /** A word less p times another. */
  int less(int value, int quotient) {
    return code.apply(Op.SUB, value, code.withConstant(Op.MUL, quotient, p));
  }

  /** Modulo 2^31 - 1 sums do the work, and a compiler can put them into vectors. */
  private boolean isMersenne() {
    return p == Integer.MAX_VALUE;
  }

  /** Adds the bits from 2^31 up to those below; or, below 2p, takes p off by carrying. */
  private Bounded folded(Bounded a) {
    int bits = prime().bitLength();
    if (a.bound.compareTo(BigInteger.valueOf(2L * p)) < 0) {
      int carry = code.withConstant(Op.LSHR, code.withConstant(Op.ADD, a.value, 1), bits);
      return reduced(code.withConstant(Op.AND, code.apply(Op.ADD, a.value, carry), p));
    }
    return new Bounded(
        code.apply(
            Op.ADD,
            code.withConstant(Op.LSHR, a.value, bits),
            code.withConstant(Op.AND, a.value, p)),
        a.bound.shiftRight(bits).add(prime()));
  }

  /**
   * Where no reciprocal of 64 bits serves rounded up, one rounded down does for a + 1 (Robison).
   */
  private int wideQuotient(Bounded a) {
    for (int shift = 0; ; shift++) {
      BigInteger unit = ONE.shiftLeft(Long.SIZE + shift);
      boolean up = unit.negate().mod(prime()).multiply(a.bound).compareTo(unit) < 0;
      if (up || shift == prime().bitLength() - 1) {
        int top =
            code.withConstant(
                Op.HIGH,
                up ? a.value : code.withConstant(Op.ADD, a.value, 1),
                roundedUp(unit).longValue() - (up ? 0 : 1));
        return shift == 0 ? top : code.withConstant(Op.LSHR, top, shift);
      }
    }
  }

  /** Barrett's estimate of the quotient, from the top 32 bits and a reciprocal of 32 bits. */
  private Bounded estimated(Bounded a) {
    int dropped = a.bound.bitLength() - Integer.SIZE;
    int precision = Integer.SIZE - 1 + prime().bitLength();
    int top = dropped == 0 ? a.value : code.withConstant(Op.LSHR, a.value, dropped);
    int product = code.withConstant(Op.MUL, top, (1L << precision) / p);
    // The remainder is what the dropped bits, the reciprocal's rounding and the last shift lose.
    BigInteger rounding = a.bound.multiply(BigInteger.valueOf((1L << precision) % p));
    return new Bounded(
        less(a.value, code.withConstant(Op.LSHR, product, precision - dropped)),
        rounding.shiftRight(precision).add(BigInteger.valueOf((1L << dropped) - 1 + p)));
  }

  private Bounded reduced(int value) {
    return new Bounded(value, BigInteger.valueOf(p - 1L));
  }

  private BigInteger roundedUp(BigInteger dividend) {
    return dividend.add(BigInteger.valueOf(p - 1L)).divide(prime());
  }

  private BigInteger prime() {
    return BigInteger.valueOf(p);
  }
}
