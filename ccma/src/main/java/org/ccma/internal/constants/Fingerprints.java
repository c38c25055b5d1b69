package org.ccma.internal.constants;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * The values of polynomials at a random point, by which equal ones are recognized: in GF(2^64) for
 * characteristic 2, and else modulo a prime of 62 bits. A constant is one more unknown, unless it
 * is known as a fraction. Two polynomials are taken for one with a chance near 2^-60, and results
 * are proved anyway.
 *
 * <p>Residues are in Montgomery's form and lie evenly about 0, so that negation is that of a long.
 */
public final class Fingerprints {
  /** Of no special form, so that no user's constant is a multiple of it. */
  private static final long PRIME = 0x3A5C9E17D2B46F07L;

  private static final long HALF = PRIME / 2;
  private static final long INVERSE =
      BigInteger.valueOf(PRIME).modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();

  private Fingerprints() {}

  /** The value of an unknown: a constant's code, or a negative number for an input. */
  public static long unknown(int name) {
    return new SplittableRandom(name).nextLong() % HALF;
  }

  /** The value of a fraction. */
  static long fraction(BigInteger numerator, BigInteger denominator) {
    BigInteger prime = BigInteger.valueOf(PRIME);
    BigInteger value = numerator.shiftLeft(Long.SIZE).multiply(denominator.modInverse(prime));
    return balanced(value.mod(prime).longValue());
  }

  /** x + y, where the characteristic is not 2. */
  public static long sum(long x, long y) {
    return balanced(x + y);
  }

  /** x y, where the characteristic is not 2. */
  public static long product(long x, long y) {
    return balanced(Math.multiplyHigh(x, y) - Math.multiplyHigh(x * y * INVERSE, PRIME));
  }

  /** With no branch, as none could be predicted. */
  private static long balanced(long x) {
    return x - (PRIME & ((HALF - x) >> 63)) + (PRIME & ((HALF + x) >> 63));
  }

  /** x y modulo t^64 + t^4 + t^3 + t + 1. */
  public static long binaryProduct(long x, long y) {
    long high = Long.reverse(lowHalf(Long.reverse(x), Long.reverse(y))) >>> 1;
    long folded = high ^ (high >>> 60) ^ (high >>> 61);
    return lowHalf(x, y) ^ folded ^ (folded << 1) ^ (folded << 3) ^ (folded << 4);
  }

  /** The low half of a carry-less product. Gaps of three bits take up the carries. */
  private static long lowHalf(long x, long y) {
    long every = 0x1111111111111111L;
    long product = 0;
    for (int i = 0; i < 4; i++) {
      long sum = 0;
      for (int j = 0; j < 4; j++) {
        sum ^= (x & (every << j)) * (y & (every << ((i - j) & 3)));
      }
      product |= sum & (every << i);
    }
    return product;
  }
}
