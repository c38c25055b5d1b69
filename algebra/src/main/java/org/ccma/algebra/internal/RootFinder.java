package org.ccma.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;

/**
 * Roots in K = GF(q^n) of a polynomial over K, by Berlekamp's trace algorithm. A polynomial in z
 * over K is an array of residues, constant term first, with no zero at the end.
 */
public final class RootFinder {
  /** How many times the polynomial's length n must be for doubling to beat n single steps. */
  private static final int DOUBLE_FROM = 16;

  /** The coefficients in GF(q) from which a row of products is worth more than one thread. */
  private static final int SHARE_FROM = 2048;

  private final Arithmetic arithmetic;
  private final ExtensionField field;
  private final Polynomial zero;
  private final Polynomial one;
  private final Frobenius frobenius;
  private final Random random = new Random(0);
  private final List<Element> found = new ArrayList<>();

  /**
   * The powers z^(q^i) modulo the polynomial, for i below n; or none, where doubling is quicker.
   */
  private final List<Polynomial[]> conjugates = new ArrayList<>();

  /** The polynomial, and the maps Frobenius^k modulo it for the leading bits k of n. */
  private Polynomial[] whole = {};

  private final List<Power> doublings = new ArrayList<>();

  /** A power of Frobenius on K[z] modulo the polynomial: what it does to K, and to z's powers. */
  private record Power(UnaryOperator<Polynomial> onField, List<Polynomial[]> images) {}

  /** Takes the arithmetic of GF(q). */
  public RootFinder(Arithmetic arithmetic, ExtensionField field) {
    this.arithmetic = arithmetic;
    this.field = field;
    this.zero = Polynomial.of(field.base());
    this.one = Polynomial.of(field.base(), 1);
    this.frobenius = new Frobenius(arithmetic, field.modulus());
  }

  /** All the roots, or at most one. */
  public List<Element> roots(List<Element> coefficients, boolean all) {
    Polynomial[] f =
        monic(trim(coefficients.stream().map(Element::polynomial).toArray(Polynomial[]::new)));
    if (f.length == 0) {
      throw new InvalidInputException("every element is a root of the zero polynomial");
    }
    split(f.length > 2 ? linearPart(f) : f, all);
    found.sort(Comparator.comparing(Element::polynomial));
    return List.copyOf(found);
  }

  /** The gcd of f and z^(q^n) - z. */
  private Polynomial[] linearPart(Polynomial[] f) {
    Polynomial[] z = {zero, one};
    whole = f;
    int n = field.degree();
    Polynomial[] power = pow(z, field.base().order(), f);
    Power step = new Power(frobenius::apply, powers(power));
    if (n < DOUBLE_FROM * f.length) {
      conjugates.add(z);
      for (int i = 1; i < n; i++) {
        conjugates.add(power);
        power = apply(step, power);
      }
    } else {
      // The doubling of von zur Gathen and Shoup: t and z have their images at Frobenius^k.
      Polynomial t = frobenius.apply(field.generator().polynomial());
      for (int bit = Integer.highestOneBit(n) / 2; bit > 0; bit /= 2) {
        Power doubling = doublings.isEmpty() ? step : new Power(substitution(t), powers(power));
        doublings.add(doubling);
        t = doubling.onField().apply(t);
        power = apply(doubling, power);
        if ((n & bit) != 0) {
          t = frobenius.apply(t);
          power = apply(step, power);
        }
      }
    }
    return gcd(f, combine(List.of(one, one.negate()), List.of(power, z)));
  }

  private UnaryOperator<Polynomial> substitution(Polynomial t) {
    Composition composition =
        new Composition(arithmetic, t.coefficients(), field.modulus().coefficients());
    return a -> Polynomial.of(field.base(), composition.apply(a.coefficients()));
  }

  /** The first powers of a residue; {@link #apply} adds those that it needs. */
  private List<Polynomial[]> powers(Polynomial[] a) {
    return new ArrayList<>(List.of(new Polynomial[] {one}, a));
  }

  private Polynomial[] apply(Power power, Polynomial[] a) {
    List<Polynomial[]> images = power.images();
    while (images.size() < a.length) {
      images.add(mod(multiply(images.get(images.size() - 1), images.get(1)), whole));
    }
    return combine(Arrays.stream(a).map(power.onField()).toList(), images);
  }

  private void split(Polynomial[] f, boolean all) {
    if (f.length == 2) {
      found.add(field.element(f[0].negate()));
    }
    if (f.length <= 2) {
      return;
    }
    Polynomial[] part = f;
    while (part.length == 1 || part.length == f.length) {
      part = gcd(f, halve(randomTrace(f), f));
    }
    Polynomial[] rest = divide(f, part)[0];
    split(part.length < rest.length ? part : rest, all);
    if (all) {
      split(part.length < rest.length ? rest : part, true);
    }
  }

  /** The trace of a z + b down to GF(q), for random a and b. */
  private Polynomial[] randomTrace(Polynomial[] f) {
    Polynomial[] trace = mod(trace(field.random(random).polynomial()), f);
    return combine(
        List.of(one, Polynomial.random(field.base(), 1, random)),
        List.of(trace, new Polynomial[] {one}));
  }

  /** The sum of the n conjugates of a z. */
  private Polynomial[] trace(Polynomial a) {
    if (doublings.isEmpty()) {
      return combine(
          Stream.iterate(a, frobenius::apply).limit(field.degree()).toList(), conjugates);
    }
    Polynomial[] first = trim(new Polynomial[] {zero, a});
    Polynomial[] sum = first;
    int bit = Integer.highestOneBit(field.degree());
    for (Power doubling : doublings) {
      sum = combine(List.of(one, one), List.of(sum, apply(doubling, sum)));
      bit /= 2;
      if ((field.degree() & bit) != 0) {
        sum = combine(List.of(one, one), List.of(first, apply(doublings.get(0), sum)));
      }
    }
    return sum;
  }

  /** Applies a polynomial that vanishes on about half of GF(q). */
  private Polynomial[] halve(Polynomial[] a, Polynomial[] f) {
    FiniteField base = field.base();
    if (base.characteristic() != 2) {
      return combine(
          List.of(one, one.negate()), List.of(pow(a, base.order() / 2, f), new Polynomial[] {one}));
    }
    Polynomial[] trace = a;
    for (int i = 1; i < base.degree(); i++) {
      trace = combine(List.of(one, one), List.of(pow(trace, 2, f), a));
    }
    return trace;
  }

  private Polynomial[] combine(List<Polynomial> factors, List<Polynomial[]> terms) {
    Polynomial[] sum = zeros(terms.stream().mapToInt(term -> term.length).max().orElse(0));
    for (int i = 0; i < factors.size(); i++) {
      accumulate(sum, 0, factors.get(i), terms.get(i));
    }
    return reduce(sum);
  }

  private Polynomial[] multiply(Polynomial[] a, Polynomial[] b) {
    Polynomial[] product = zeros(a.length + b.length);
    for (int i = 0; i < a.length; i++) {
      accumulate(product, i, a[i], b);
    }
    return reduce(product);
  }

  /** The quotient and the remainder by a monic polynomial. */
  private Polynomial[][] divide(Polynomial[] a, Polynomial[] monic) {
    Polynomial[] rest = a.clone();
    Polynomial[] quotient = zeros(Math.max(0, a.length - monic.length + 1));
    for (int i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + monic.length - 1].mod(field.modulus());
      accumulate(rest, i, quotient[i].negate(), monic);
    }
    return new Polynomial[][] {quotient, reduce(Arrays.copyOf(rest, a.length - quotient.length))};
  }

  private Polynomial[] mod(Polynomial[] a, Polynomial[] monic) {
    return divide(a, monic)[1];
  }

  private Polynomial[] pow(Polynomial[] a, int exponent, Polynomial[] f) {
    if (exponent == 1) {
      return mod(a, f);
    }
    Polynomial[] half = pow(a, exponent / 2, f);
    Polynomial[] square = mod(multiply(half, half), f);
    return exponent % 2 == 0 ? square : mod(multiply(square, a), f);
  }

  private Polynomial[] gcd(Polynomial[] monic, Polynomial[] other) {
    Polynomial[] a = monic;
    Polynomial[] b = other;
    while (b.length > 0) {
      Polynomial[] divisor = monic(b);
      b = mod(a, divisor);
      a = divisor;
    }
    return a;
  }

  private Polynomial[] monic(Polynomial[] a) {
    return a.length == 0
        ? a
        : multiply(new Polynomial[] {a[a.length - 1].bezoutCoefficient(field.modulus())}, a);
  }

  private static void accumulate(
      Polynomial[] sum, int shift, Polynomial factor, Polynomial[] term) {
    if (!factor.isZero()) {
      Workers.forEach(
          term.length,
          factor.degree() >= 128 && factor.degree() * term.length >= SHARE_FROM,
          j -> sum[shift + j] = sum[shift + j].add(factor.multiply(term[j])));
    }
  }

  private Polynomial[] reduce(Polynomial[] a) {
    if (a.length * field.degree() >= SHARE_FROM) {
      Workers.throwIfCancelled();
    }
    Arrays.setAll(a, i -> a[i].mod(field.modulus()));
    return trim(a);
  }

  private Polynomial[] zeros(int length) {
    Polynomial[] a = new Polynomial[length];
    Arrays.fill(a, zero);
    return a;
  }

  private static Polynomial[] trim(Polynomial[] a) {
    int length = a.length;
    while (length > 0 && a[length - 1].isZero()) {
      length--;
    }
    return Arrays.copyOf(a, length);
  }
}
