package org.ccma.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.Field;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.internal.RootFinder;
import org.ccma.algebra.internal.Workers;
import org.jspecify.annotations.Nullable;

/** The field GF(q^n) = GF(q)[t] / (modulus). */
public final class ExtensionField implements Field<Element> {
  /** The largest degree n. */
  public static final int MAX_DEGREE = 4096;

  /** The degree from which choosing a modulus is long work. */
  private static final int LARGE = 128;

  private static final int BATCH = 64;

  /**
   * The moduli tried, times n^2 and the bits of q, after which one in t^m is taken if there is one.
   */
  private static final long PATIENCE = 1L << 32;

  private static final int IN_ORDER = 256;

  private final Polynomial modulus;

  /** Takes a modulus that is known to be monic and irreducible. */
  ExtensionField(Polynomial modulus) {
    this.modulus = modulus;
  }

  /** The extension with this modulus, which is checked to be monic and irreducible. */
  public static ExtensionField of(Polynomial modulus) {
    requireWithinLimit(modulus.degree());
    modulus.requireModulus("t");
    return new ExtensionField(modulus);
  }

  /** An extension of this degree, the same on every call; its modulus has few terms. */
  public static ExtensionField of(FiniteField base, int degree) {
    return of(base, degree, Progress.NONE);
  }

  /** The same, with a listener that hears how many moduli have been tried, and can cancel. */
  public static ExtensionField of(FiniteField base, int degree, Progress progress) {
    if (degree < 1) {
      throw new InvalidInputException("the degree n must be 1 or more, not " + degree);
    }
    requireWithinLimit(degree);
    return progress.equals(Progress.NONE)
        ? choose(base, degree, progress)
        : Workers.heeding(progress, () -> choose(base, degree, progress));
  }

  private static ExtensionField choose(FiniteField base, int degree, Progress progress) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(base.order() - 1);
    long patience = IN_ORDER + PATIENCE / bits / degree / degree;
    int m = degree >= LARGE && base.order() > 16 ? spacing(base, degree) : 1;
    return new ExtensionField(
        search(base, degree, m > 1 ? patience : Long.MAX_VALUE, Polynomial::isIrreducible, progress)
            .orElseGet(() -> spaced(base, degree, m, progress)));
  }

  private static Optional<Polynomial> search(
      FiniteField base, int degree, long limit, Predicate<Polynomial> test, Progress progress) {
    boolean large = degree >= LARGE;
    Random random = new Random(degree);
    Polynomial[] batch = new Polynomial[large ? BATCH : 1];
    for (int tried = 0; tried < limit; tried += batch.length) {
      if (large) {
        progress.update("choosing a modulus", tried, 0);
      }
      for (int i = 0; i < batch.length; i++) {
        batch[i] = candidate(base, degree, tried + i, random);
      }
      int found = Workers.first(batch.length, large, i -> test.test(batch[i]));
      if (found < batch.length) {
        return Optional.of(batch[found]);
      }
    }
    return Optional.empty();
  }

  /** The largest m for which some g(t^m) of this degree is irreducible. */
  static int spacing(FiniteField base, int degree) {
    for (int m = degree; m > 1; m--) {
      if (degree % m == 0) {
        BigInteger units = units(base, degree / m);
        if (Stream.concat(Primes.primeFactors(m).stream(), Stream.of(m % 4 == 0 ? 4 : 1))
            .allMatch(r -> units.mod(BigInteger.valueOf(r)).signum() == 0)) {
          return m;
        }
      }
    }
    return 1;
  }

  /** An irreducible g(t^m). By Capelli's lemma it is one if t^m - a is, for a root a of g. */
  static Polynomial spaced(FiniteField base, int degree, int m, Progress progress) {
    BigInteger units = units(base, degree / m);
    Predicate<Polynomial> serves =
        g -> {
          if (g.coefficient(0) == 0 || !g.isIrreducible()) {
            return false;
          }
          Element a = new ExtensionField(g).generator();
          return Primes.primeFactors(m).stream()
              .distinct()
              .noneMatch(r -> a.pow(units.divide(BigInteger.valueOf(r))).polynomial().isOne());
        };
    Polynomial g = search(base, degree / m, Long.MAX_VALUE, serves, progress).orElseThrow();
    return new Polynomial(
        base,
        IntStream.rangeClosed(0, degree).map(i -> i % m == 0 ? g.coefficient(i / m) : 0).toArray());
  }

  private static BigInteger units(FiniteField base, int degree) {
    return BigInteger.valueOf(base.order()).pow(degree).subtract(BigInteger.ONE);
  }

  private static Polynomial candidate(FiniteField base, int degree, int index, Random random) {
    // Whole families (binomials, affine polynomials) can be reducible, and over a large field
    // counting would never leave them: after the first few, draw the tail at random.
    return index < (base.order() <= 4 ? 4096 : IN_ORDER)
        ? Polynomial.monic(base, degree, index)
        : Polynomial.monomial(base, 1, degree)
            .add(Polynomial.random(base, Math.min(degree, 8 + index / 128), random));
  }

  private static void requireWithinLimit(int degree) {
    if (degree > MAX_DEGREE) {
      throw new LimitExceededException(
          "the degree " + degree + " is past the limit of " + MAX_DEGREE);
    }
  }

  /** GF(q). */
  public FiniteField base() {
    return modulus.field();
  }

  /** The degree n over GF(q). */
  public int degree() {
    return modulus.degree();
  }

  /** The minimal polynomial of t. */
  public Polynomial modulus() {
    return modulus;
  }

  /** The residue of a polynomial in t. */
  public Element element(Polynomial polynomial) {
    return new Element(this, polynomial.mod(modulus));
  }

  /** The residue of the polynomial with these coefficients, constant term first. */
  public Element element(int... coefficients) {
    return element(Polynomial.of(base(), coefficients));
  }

  /** The element t. */
  public Element generator() {
    return element(0, 1);
  }

  /** A uniformly random element. */
  public Element random(RandomGenerator random) {
    return element(Polynomial.random(base(), degree(), random));
  }

  /** The distinct roots of a nonzero polynomial over this field (constant term first), in order. */
  public List<Element> roots(List<Element> coefficients) {
    coefficients.forEach(c -> requireSame(c.getField()));
    return new RootFinder(base().arithmetic, this).roots(coefficients, true);
  }

  /**
   * A root in this field of an irreducible polynomial over GF(q) whose degree divides n, the same
   * on every call. Its {@link Element#powers} are the matrix of an embedding of the smaller field.
   */
  public Element root(Polynomial irreducible) {
    if (irreducible.equals(modulus)) {
      return generator();
    }
    List<Element> coefficients =
        Arrays.stream(irreducible.terms).mapToObj(c -> element(c)).toList();
    base().requireSame(irreducible.field());
    List<Element> roots = new RootFinder(base().arithmetic, this).roots(coefficients, false);
    if (roots.isEmpty()) {
      throw new InvalidInputException(irreducible + " has no root in " + this);
    }
    return roots.get(0);
  }

  void requireSame(ExtensionField other) {
    if (!equals(other)) {
      throw new InvalidInputException(
          "the operands lie in different fields: modulo "
              + modulus
              + " over "
              + base()
              + ", and modulo "
              + other.modulus
              + " over "
              + other.base());
    }
  }

  @Override
  public Element getZero() {
    return element();
  }

  @Override
  public Element getOne() {
    return element(1);
  }

  @Override
  public Class<Element> getRuntimeClass() {
    return Element.class;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof ExtensionField that && modulus.equals(that.modulus));
  }

  @Override
  public int hashCode() {
    return modulus.hashCode();
  }

  @Override
  public String toString() {
    return "GF(" + base().order() + "^" + degree() + ")";
  }
}
