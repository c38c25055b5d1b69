package org.ccma.curves.internal.classes;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;

/** The order of one element, where that needs no knowledge of the whole group. */
public final class Orders {
  private static final int CERTAINTY = 100;
  private static final int MAX_TRIAL = 1 << 10;
  private static final int MAX_RHO_STEPS = 1 << 21;

  private Orders() {}

  /**
   * The order, if it is at most about steps^2 / 8. After Terr (2000): each giant step is one longer
   * than the last, so the table of baby steps grows only as far as the order needs.
   */
  public static <T> Optional<BigInteger> ifSmall(AbelianGroup<T> group, T element, double steps) {
    Map<T, Long> babies = new HashMap<>();
    T baby = group.zero();
    T giant = baby;
    for (long j = 1; 2 * j <= steps; j++) {

      babies.put(baby, j - 1);
      baby = group.add(baby, element);
      giant = group.add(giant, baby);
      Long met = babies.get(giant);
      if (met != null) {
        return Optional.of(BigInteger.valueOf(j * (j + 1) / 2 - met));
      }
    }
    return Optional.empty();
  }

  /**
   * The order, from a positive multiple of it and a test of which multiples of the element are 0.
   */
  public static BigInteger dividing(
      BigInteger multiple, Predicate<BigInteger> annihilates, Progress progress) {
    BigInteger order = multiple;
    for (Map.Entry<BigInteger, Integer> factor : factor(multiple, progress).entrySet()) {
      BigInteger less = order.divide(factor.getKey().pow(factor.getValue()));
      while (!less.equals(order) && !annihilates.test(less)) {
        less = less.multiply(factor.getKey());
      }
      order = less;
    }
    return order;
  }

  /** The primes of a positive number, with their exponents. */
  static SortedMap<BigInteger, Integer> factor(BigInteger number, Progress progress) {
    SortedMap<BigInteger, Integer> factors = new TreeMap<>();
    for (BigInteger rest = number; !rest.equals(BigInteger.ONE); ) {
      BigInteger p = rest;
      while (!p.isProbablePrime(CERTAINTY)) {
        p = properFactor(p, progress);
      }
      for (; rest.mod(p).signum() == 0; rest = rest.divide(p)) {
        factors.merge(p, 1, Integer::sum);
      }
    }
    return factors;
  }

  /** By trial, then by Pollard's rho method. */
  private static BigInteger properFactor(BigInteger composite, Progress progress) {
    for (int p = 2; p < MAX_TRIAL; p++) {
      if (composite.mod(BigInteger.valueOf(p)).signum() == 0) {
        return BigInteger.valueOf(p);
      }
    }
    BigInteger shift = BigInteger.ONE;
    BigInteger x = BigInteger.TWO;
    BigInteger kept = x;
    for (int step = 1; step <= MAX_RHO_STEPS; step++) {
      progress.throwIfCancelled();
      x = x.multiply(x).add(shift).mod(composite);
      BigInteger common = x.subtract(kept).gcd(composite);
      if (common.equals(composite)) {
        shift = shift.add(BigInteger.ONE);
      } else if (!common.equals(BigInteger.ONE)) {
        return common;
      }
      kept = Integer.bitCount(step) == 1 ? x : kept;
    }
    throw new LimitExceededException(
        "the order needs the factors of " + composite + ", which are out of reach");
  }
}
