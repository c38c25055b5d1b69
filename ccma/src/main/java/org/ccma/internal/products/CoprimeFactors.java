package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.internal.constants.ConstantRing;

/**
 * Splits a modulus over any constants, where that keeps them small: at the roots 0, the small
 * integers and the roots of unity. Polynomials are their codes, from the constant term up.
 */
final class CoprimeFactors {
  private static final int SMALL_ROOTS = 9;

  /** Of the roots of unity that are tried, whose orders are powers of 2. */
  private static final int MAX_ORDER = 128;

  /** Past this degree only a binomial is split, for the remainders by other factors are dense. */
  private static final int ANY_SHAPE = 64;

  private final ConstantRing ring;

  private CoprimeFactors(ConstantRing ring) {
    this.ring = ring;
  }

  /** Two coprime factors of a single level's modulus, as even as can be found; or none. */
  static List<QuotientAlgebra> of(QuotientAlgebra algebra) {
    ConstantRing ring = algebra.ring();
    int[] f = algebra.modulus();
    if (!Arrays.stream(f).allMatch(ring::isNumber)
        || (algebra.degree() > ANY_SHAPE && algebra.exponents().count() > 1)) {
      return List.of();
    }
    CoprimeFactors polynomials = new CoprimeFactors(ring);
    int[] best = f;
    for (int[] binomial : polynomials.binomials(f)) {
      int[] rest = f;
      for (int[] common = polynomials.gcd(f, binomial);
          common.length > 1;
          common = polynomials.gcd(rest, common)) {
        rest = polynomials.divide(rest, common)[0];
      }
      best =
          Math.abs(2 * rest.length - f.length - 1) < Math.abs(2 * best.length - f.length - 1)
              ? rest
              : best;
    }
    return best.length == f.length
        ? List.of()
        : List.of(polynomials.divide(f, best)[0], best).stream()
            .map(factor -> algebra.lower().extend(Arrays.copyOf(factor, factor.length - 1)))
            .toList();
  }

  /** The t^k - c that may share a factor with f. */
  private List<int[]> binomials(int[] f) {
    int n = f.length - 1;
    List<int[]> binomials = new ArrayList<>();
    Arrays.stream(ring.smallPoints(SMALL_ROOTS)).forEach(root -> binomials.add(binomial(1, root)));
    // Over Q, Euclid's algorithm swells the numbers of all but the plainest polynomials.
    if (Arrays.stream(f).allMatch(c -> c == 0 || ring.isSign(c))) {
      IntStream.rangeClosed(2, Math.min(n, 512)).forEach(k -> binomials.add(binomial(k, 1)));
    }
    IntStream.iterate(MAX_ORDER, order -> order >= 4 && n % 2 == 0, order -> order / 2)
        .flatMap(order -> ring.rootOfUnity(order).stream())
        .limit(1)
        .flatMap(root -> Arrays.stream(ToomCook.powers(ring, root, MAX_ORDER / 2)))
        .filter(root -> ring.add(ring.multiply(root, root), f[0]) == 0)
        .findFirst()
        .ifPresent(root -> binomials.add(binomial(n / 2, root)));
    return binomials;
  }

  private int[] binomial(int k, int c) {
    int[] polynomial = new int[k + 1];
    polynomial[0] = ring.negate(c);
    polynomial[k] = 1;
    return polynomial;
  }

  /** The monic one. */
  private int[] gcd(int[] a, int[] b) {
    return b.length == 0
        ? Arrays.stream(a).map(c -> ring.quotient(c, a[a.length - 1])).toArray()
        : gcd(b, divide(a, b)[1]);
  }

  /** The quotient and the remainder. */
  private int[][] divide(int[] a, int[] b) {
    int[] rest = a.clone();
    int[] quotient = new int[Math.max(0, a.length - b.length + 1)];
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = ring.quotient(rest[i + b.length - 1], b[b.length - 1]);
      for (int j = 0; j < b.length && quotient[i] != 0; j++) {
        rest[i + j] = ring.subtract(rest[i + j], ring.multiply(quotient[i], b[j]));
      }
    }
    int length = rest.length;
    while (length > 0 && rest[length - 1] == 0) {
      length--;
    }
    return new int[][] {quotient, Arrays.copyOf(rest, length)};
  }
}
