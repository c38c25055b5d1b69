package org.ccma.curves.internal.zeta;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.algebra.internal.Conway;
import org.ccma.algebra.internal.Polynomials;
import org.ccma.curves.internal.Model;
import org.ccma.curves.internal.Prime;

/** Counts the points of a normalized curve over GF(q^r), fibre by fibre. */
public final class PointCounter {
  /** The largest q^r that is gone through. */
  public static final int MAX_FIELD = 1 << 22;

  private final Model model;
  private final FiniteField field;
  private final Map<Integer, BigInteger> counted;
  private final Progress progress;

  public PointCounter(Model model) {
    this(model, new ConcurrentHashMap<>(), Progress.NONE);
  }

  private PointCounter(Model model, Map<Integer, BigInteger> counted, Progress progress) {
    this.model = model;
    this.field = model.field();
    this.counted = counted;
    this.progress = progress;
  }

  /** A counter that shares its results with this one. */
  public PointCounter reportingTo(Progress listener) {
    return new PointCounter(model, counted, listener);
  }

  /** The numbers of points for r = 1 to count. */
  public List<BigInteger> points(int count) {
    return count <= model.genus() && withinReach(count)
        ? enumerate(count)
        : Zeta.points(field.order(), lPolynomial(), count);
  }

  public List<BigInteger> lPolynomial() {
    int genus = model.genus();
    int q = field.order();
    if (genus > 1 && field.degree() % 2 == 0) {
      // On the Hasse-Weil bound all reciprocal roots are equal, so one count is enough.
      BigInteger excess = enumerate(1).get(0).subtract(BigInteger.valueOf(q + 1L));
      BigInteger root = BigInteger.valueOf(q).sqrt().multiply(BigInteger.valueOf(excess.signum()));
      if (excess.signum() != 0 && excess.equals(root.multiply(BigInteger.valueOf(2L * genus)))) {
        List<BigInteger> binomial = new ArrayList<>(List.of(BigInteger.ONE));
        for (int i = 1; i <= 2 * genus; i++) {
          binomial.add(
              binomial
                  .get(i - 1)
                  .multiply(root)
                  .multiply(BigInteger.valueOf(2L * genus - i + 1))
                  .divide(BigInteger.valueOf(i)));
        }
        return List.copyOf(binomial);
      }
    }
    if (!withinReach(genus)) {
      throw new LimitExceededException(
          "this needs the L-polynomial, and so the points over GF("
              + q
              + "^"
              + genus
              + "); points are counted in fields of up to 2^22 elements");
    }
    return Zeta.lPolynomial(q, enumerate(genus));
  }

  private boolean withinReach(int r) {
    return Math.pow(field.order(), r) <= MAX_FIELD;
  }

  /** The numbers of points for r = 1 to count, with no use of the functional equation. */
  public List<BigInteger> enumerate(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            r ->
                counted.computeIfAbsent(
                    r, unused -> BigInteger.valueOf(exceptional(r) + ordinary(r))))
        .toList();
  }

  private long exceptional(int r) {
    List<Prime> primes = new ArrayList<>(model.infinite().primesOver(model.variable()));
    for (Polynomial p : model.exceptional().factor().keySet()) {
      if (r % p.degree() == 0) {
        primes.addAll(model.finite().primesOver(p));
      }
    }
    return primes.stream().mapToInt(prime -> prime.ideal().degree()).filter(d -> r % d == 0).sum();
  }

  private long ordinary(int r) {
    int p = field.characteristic();
    int[] modulus = field.modulus().coefficients();
    Arithmetic large = Arithmetic.of(p, r == 1 ? modulus : Conway.primitive(p, field.degree() * r));
    int w =
        IntStream.range(0, large.q)
            .filter(a -> Polynomials.evaluate(large, modulus, a) == 0)
            .findFirst()
            .orElseThrow();
    int[] exceptional = embed(large, w, model.exceptional());
    int[][] f = new int[model.equation().degreeInY() + 1][];
    Arrays.setAll(f, j -> embed(large, w, model.equation().coefficient(j)));
    int[] y = {0, 1};
    long total = 0;
    String stage = "counting points over GF(" + large.q + ")";
    for (int x = 0; x < large.q; x++) {
      int conjugates = orbitIfLeast(large, x);
      if (conjugates > 0 && Polynomials.evaluate(large, exceptional, x) != 0) {
        progress.throwIfCancelled();
        progress.update(stage, x, large.q);
        int[] fibre = new int[f.length];
        for (int j = 0; j < f.length; j++) {
          fibre[j] = Polynomials.evaluate(large, f[j], x);
        }
        fibre = large.scaled(large.inverse(fibre[f.length - 1]), fibre);
        int[] split =
            Polynomials.addMultiple(
                large, Polynomials.powMod(large, y, large.q, fibre), large.negate(1), y);
        total += conjugates * (Polynomials.gcd(large, fibre, split).length - 1L);
      }
    }
    return total;
  }

  /** The size of an element's Frobenius orbit if it is the least member, else 0. */
  private int orbitIfLeast(Arithmetic large, int x) {
    int size = 1;
    for (int next = large.q == field.order() ? x : large.pow(x, field.order());
        next != x;
        next = large.pow(next, field.order())) {
      if (next < x) {
        return 0;
      }
      size++;
    }
    return size;
  }

  private static int[] embed(Arithmetic large, int w, Polynomial f) {
    return Arrays.stream(f.coefficients())
        .map(c -> Polynomials.evaluate(large, Polynomials.digits(c, large.p), w))
        .toArray();
  }
}
