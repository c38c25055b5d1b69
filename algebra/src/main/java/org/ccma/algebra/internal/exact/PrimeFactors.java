package org.ccma.algebra.internal.exact;

import java.math.BigInteger;
import java.util.SortedSet;
import java.util.TreeSet;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Source;

/** The primes that divide an integer, if all but the largest are below 2^20. */
public final class PrimeFactors {
  private static final int BOUND = 1 << 20;

  private PrimeFactors() {}

  /** The primes of an integer that is not 0. */
  public static SortedSet<BigInteger> of(BigInteger number) {
    SortedSet<BigInteger> primes = new TreeSet<>();
    BigInteger rest = number.abs();
    for (int d = 2; !rest.equals(BigInteger.ONE); d += d == 2 ? 1 : 2) {
      if ((d == 1025 || d > BOUND) && rest.isProbablePrime(64)) {
        primes.add(rest);
        break;
      }
      if (d > BOUND) {
        throw new LimitExceededException(
            "finding the primes of "
                + Source.quote(number.toString())
                + " is past the limit: all but one must be below 2^20");
      }
      BigInteger divisor = BigInteger.valueOf(d);
      while (rest.mod(divisor).signum() == 0) {
        primes.add(divisor);
        rest = rest.divide(divisor);
      }
    }
    return primes;
  }
}
