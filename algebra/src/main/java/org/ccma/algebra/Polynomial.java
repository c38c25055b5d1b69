package org.ccma.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.random.RandomGenerator;
import org.ccma.algebra.internal.Polynomials;
import org.jspecify.annotations.Nullable;

/** A polynomial in one variable over GF(q). Ordered by degree, then by codes from the top. */
public final class Polynomial implements Comparable<Polynomial> {
  private final FiniteField field;
  final int[] terms;

  /** Takes over a trimmed array. */
  Polynomial(FiniteField field, int[] terms) {
    this.field = field;
    this.terms = terms;
  }

  /** The polynomial with these coefficients, constant term first; none gives zero. */
  public static Polynomial of(FiniteField field, int... coefficients) {
    return new Polynomial(field, Polynomials.trim(field.checkedCopy(coefficients)));
  }

  /** The polynomial c x^degree. */
  public static Polynomial monomial(FiniteField field, int c, int degree) {
    return of(field, c).shift(degree);
  }

  /** A uniformly random polynomial of degree below {@code length}. */
  public static Polynomial random(FiniteField field, int length, RandomGenerator random) {
    int[] terms = new int[length];
    Arrays.setAll(terms, i -> field.random(random));
    return new Polynomial(field, Polynomials.trim(terms));
  }

  /**
   * The monic polynomial of this degree whose lower coefficients are the base-q digits of index.
   */
  public static Polynomial monic(FiniteField field, int degree, long index) {
    int[] terms = Arrays.copyOf(Polynomials.digits(index, field.order()), degree + 1);
    terms[degree] = 1;
    return new Polynomial(field, terms);
  }

  /** This polynomial divided by its leading coefficient; zero stays zero. */
  public Polynomial monic() {
    return isZero() ? this : scale(field.inverse(leadingCoefficient()));
  }

  /** The field of the coefficients. */
  public FiniteField field() {
    return field;
  }

  /** The degree; -1 for zero. */
  public int degree() {
    return terms.length - 1;
  }

  /** Whether this is the zero polynomial. */
  public boolean isZero() {
    return terms.length == 0;
  }

  /** Whether this is the constant 1. */
  public boolean isOne() {
    return terms.length == 1 && terms[0] == 1;
  }

  /** The coefficient of x^i; 0 past the degree. */
  public int coefficient(int i) {
    return i < terms.length ? terms[i] : 0;
  }

  /** The coefficient of the highest power; 0 for zero. */
  public int leadingCoefficient() {
    return isZero() ? 0 : terms[degree()];
  }

  /** A copy of the coefficients, constant term first, up to the degree. */
  public int[] coefficients() {
    return terms.clone();
  }

  /** The first {@code length} coefficients, padded with zeros. */
  public int[] coefficients(int length) {
    return Arrays.copyOf(terms, length);
  }

  /** The sum. */
  public Polynomial add(Polynomial other) {
    return addMultiple(1, other);
  }

  /** The difference. */
  public Polynomial subtract(Polynomial other) {
    return addMultiple(field.negate(1), other);
  }

  /** This plus c times the other. */
  public Polynomial addMultiple(int c, Polynomial other) {
    int[] those = termsOf(other);
    return those.length == 0
        ? this
        : with(Polynomials.addMultiple(field.arithmetic, terms, field.checked(c), those));
  }

  /** The opposite. */
  public Polynomial negate() {
    return scale(field.negate(1));
  }

  /** The product with a constant. */
  public Polynomial scale(int c) {
    return c == 1 ? this : with(Polynomials.trim(field.arithmetic.scaled(field.checked(c), terms)));
  }

  /** The product with x^places; for a negative number, the quotient by x^-places. */
  public Polynomial shift(int places) {
    if (places == 0 || isZero()) {
      return this;
    }
    int[] shifted = new int[Math.max(0, terms.length + places)];
    int kept = Math.min(terms.length, shifted.length);
    System.arraycopy(terms, terms.length - kept, shifted, shifted.length - kept, kept);
    return with(shifted);
  }

  /** The polynomial x^degree f(1/x), for a degree that is at least this one's. */
  public Polynomial reverse(int degree) {
    int[] reversed = new int[isZero() ? 0 : degree + 1];
    for (int i = 0; i < terms.length; i++) {
      reversed[degree - i] = terms[i];
    }
    return with(Polynomials.trim(reversed));
  }

  /** The product. */
  public Polynomial multiply(Polynomial other) {
    return with(Polynomials.multiply(field.arithmetic, terms, termsOf(other)));
  }

  /** A power with an exponent that is not negative. */
  public Polynomial pow(int exponent) {
    requireNatural(exponent);
    Polynomial result = of(field, 1);
    for (int bit = Integer.highestOneBit(exponent); bit > 0; bit >>= 1) {
      result = result.multiply(result);
      result = (exponent & bit) == 0 ? result : result.multiply(this);
    }
    return result;
  }

  /** The quotient of Euclidean division; a zero divisor throws {@link ArithmeticException}. */
  public Polynomial quotient(Polynomial divisor) {
    return with(Polynomials.divide(field.arithmetic, terms, divisorTerms(divisor))[0]);
  }

  /** The remainder of Euclidean division; a zero divisor throws {@link ArithmeticException}. */
  public Polynomial mod(Polynomial divisor) {
    int[] those = divisorTerms(divisor);
    return terms.length < those.length
        ? this
        : with(Polynomials.divide(field.arithmetic, terms, those)[1]);
  }

  /** A power modulo a polynomial, with an exponent that is not negative. */
  public Polynomial powMod(long exponent, Polynomial modulus) {
    requireNatural(exponent);
    return with(Polynomials.powMod(field.arithmetic, terms, exponent, divisorTerms(modulus)));
  }

  /** The monic greatest common divisor; zero if both are zero. */
  public Polynomial gcd(Polynomial other) {
    return with(Polynomials.gcd(field.arithmetic, terms, termsOf(other))).monic();
  }

  /** The s of least degree with s * this = gcd(this, modulus) modulo a nonzero polynomial. */
  public Polynomial bezoutCoefficient(Polynomial modulus) {
    int[] previous = divisorTerms(modulus);
    int[] rest = mod(modulus).terms;
    Polynomial s = of(field);
    Polynomial next = of(field, 1);
    while (rest.length > 0) {
      int[][] division = Polynomials.divide(field.arithmetic, previous, rest);
      previous = rest;
      rest = division[1];
      Polynomial following = s.subtract(with(division[0]).multiply(next));
      s = next;
      next = following;
    }
    return s.scale(field.inverse(previous[previous.length - 1]));
  }

  /** The formal derivative. */
  public Polynomial derivative() {
    int[] derived = new int[Math.max(0, degree())];
    Arrays.setAll(derived, i -> field.multiply(field.fromInteger(i + 1L), terms[i + 1]));
    return with(Polynomials.trim(derived));
  }

  /** The value at a constant. */
  public int evaluate(int x) {
    return Polynomials.evaluate(field.arithmetic, terms, field.checked(x));
  }

  /** Whether this has positive degree and no proper factor. */
  public boolean isIrreducible() {
    return Factoring.isIrreducible(this);
  }

  /** The monic irreducible factors of a nonzero polynomial, in order, with their multiplicities. */
  public SortedMap<Polynomial, Integer> factor() {
    if (isZero()) {
      throw new InvalidInputException("the zero polynomial has no factorization");
    }
    return Factoring.factor(monic());
  }

  /** The distinct roots in GF(q) of a nonzero polynomial, in the order of their codes. */
  public int[] roots() {
    Polynomial x = monomial(field, 1, 1);
    return gcd(x.powMod(field.order(), this).subtract(x)).factor().keySet().stream()
        .mapToInt(factor -> field.negate(factor.coefficient(0)))
        .sorted()
        .toArray();
  }

  void requireModulus(String variable) {
    if (degree() < 1 || leadingCoefficient() != 1) {
      throw new InvalidInputException(
          "the modulus " + toString(variable) + " must be monic and of degree 1 or more");
    }
    if (!isIrreducible()) {
      throw new InvalidInputException(
          "the modulus "
              + toString(variable)
              + " is reducible over "
              + field
              + ": it has the factor "
              + factor().firstKey().toString(variable)
              + (variable.equals("t") ? "; `ccma formula` takes a reducible modulus" : ""));
    }
  }

  private static void requireNatural(long exponent) {
    if (exponent < 0) {
      throw new InvalidInputException(
          "a polynomial has no power with the negative exponent " + exponent);
    }
  }

  private Polynomial with(int[] trimmed) {
    return new Polynomial(field, trimmed);
  }

  private int[] termsOf(Polynomial other) {
    field.requireSame(other.field);
    return other.terms;
  }

  private int[] divisorTerms(Polynomial divisor) {
    if (divisor.isZero()) {
      throw new ArithmeticException("division by the zero polynomial");
    }
    return termsOf(divisor);
  }

  @Override
  public int compareTo(Polynomial other) {
    int order = Integer.compare(terms.length, other.terms.length);
    for (int i = degree(); order == 0 && i >= 0; i--) {
      order = Integer.compare(terms[i], other.terms[i]);
    }
    return order;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that
        && Arrays.equals(terms, that.terms)
        && field.equals(that.field);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(terms);
  }

  /** The text of the nonzero terms, highest first, each times a further factor unless it is "". */
  List<String> termTexts(String variable, String factor) {
    List<String> texts = new ArrayList<>();
    for (int i = degree(); i >= 0; i--) {
      if (terms[i] != 0) {
        String power = power(variable, i);
        String monomial =
            power.isEmpty() || factor.isEmpty() ? power + factor : power + "*" + factor;
        String c = field.format(terms[i]);
        c = c.contains("+") ? "(" + c + ")" : c;
        texts.add(monomial.isEmpty() ? c : terms[i] == 1 ? monomial : c + "*" + monomial);
      }
    }
    return texts;
  }

  static String power(String variable, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? variable : variable + "^" + exponent;
  }

  /** The polynomial written in a variable, highest power first. */
  public String toString(String variable) {
    return isZero() ? "0" : String.join(" + ", termTexts(variable, ""));
  }

  @Override
  public String toString() {
    return toString("t");
  }
}
