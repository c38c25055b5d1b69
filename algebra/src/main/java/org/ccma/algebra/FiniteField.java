package org.ccma.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.apache.commons.math3.Field;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.algebra.internal.Conway;
import org.ccma.algebra.internal.Polynomials;
import org.jspecify.annotations.Nullable;

/**
 * The field of constants GF(q) = GF(p)[w] / (modulus).
 *
 * <p>An element is the {@code int} whose base-p digits are its coefficients in w: in GF(4), w is 2
 * and w^2 is 3. The arithmetic methods expect such values, from 0 to q - 1, and do not check them;
 * {@link #element(int)} checks one and wraps it for Commons Math.
 */
public final class FiniteField implements Field<Scalar> {
  /** The largest order of a field that is not prime. */
  public static final int MAX_TABLE_ORDER = 1 << 16;

  final Arithmetic arithmetic;
  private final int[] modulus;
  private final String generatorName;

  private FiniteField(int p, int[] modulus) {
    this(Arithmetic.of(p, modulus), modulus, "w");
  }

  private FiniteField(Arithmetic arithmetic, int[] modulus, String generatorName) {
    this.arithmetic = arithmetic;
    this.modulus = modulus;
    this.generatorName = generatorName;
  }

  /** GF(q) modulo the Conway polynomial, for a prime below 2^31 or a prime power up to 2^16. */
  public static FiniteField of(long q) {
    if (q > Integer.MAX_VALUE) {
      throw pastLimit(Long.toString(q));
    }
    List<Integer> primes = q < 2 ? List.of() : Primes.primeFactors((int) q);
    if (primes.stream().distinct().count() != 1) {
      throw new InvalidInputException(
          "q = " + q + " is not a prime power, so no field has q elements");
    }
    int p = primes.get(0);
    if (primes.size() == 1) {
      return new FiniteField(p, new int[] {0, 1});
    }
    if (q > MAX_TABLE_ORDER) {
      throw pastLimit(Long.toString(q));
    }
    return new FiniteField(p, Conway.polynomial(p, primes.size()));
  }

  /** GF(p)[w] modulo a monic irreducible polynomial over GF(p). Degree 1 gives GF(p) itself. */
  public static FiniteField of(Polynomial modulus) {
    FiniteField prime = modulus.field();
    if (prime.degree() != 1) {
      throw new InvalidInputException(
          "the modulus of GF(q) must have coefficients in a prime field");
    }
    if (modulus.degree() > 1 && Math.pow(prime.order(), modulus.degree()) > MAX_TABLE_ORDER) {
      throw pastLimit(prime.order() + "^" + modulus.degree());
    }
    modulus.requireModulus("w");
    return modulus.degree() == 1 ? prime : new FiniteField(prime.order(), modulus.coefficients());
  }

  private static LimitExceededException pastLimit(String q) {
    return new LimitExceededException(
        "q = "
            + q
            + " is past the limit: a prime below 2^31, or a prime power up to 2^16; `ccma formula`"
            + " takes larger primes");
  }

  /** The characteristic p. */
  public int characteristic() {
    return arithmetic.p;
  }

  /** The number of elements q. */
  public int order() {
    return arithmetic.q;
  }

  /** The degree k over GF(p). */
  public int degree() {
    return modulus.length - 1;
  }

  /** GF(p). */
  public FiniteField primeField() {
    return degree() == 1 ? this : new FiniteField(characteristic(), new int[] {0, 1});
  }

  /** The minimal polynomial of w over GF(p); for a prime field, the polynomial w. */
  public Polynomial modulus() {
    return Polynomial.of(primeField(), modulus);
  }

  /**
   * The name that texts may use for the generator besides w. Output says w, but on a curve that has
   * a variable w.
   */
  public String generatorName() {
    return generatorName;
  }

  /** An equal field, in whose texts the generator may also have this name. */
  public FiniteField withGeneratorName(String name) {
    return new FiniteField(arithmetic, modulus, name);
  }

  /** The image of an integer, which lies in the prime field. */
  public int fromInteger(long value) {
    return Math.floorMod(value, characteristic());
  }

  /** The sum a + b. */
  public int add(int a, int b) {
    return arithmetic.add(a, b);
  }

  /** The difference a - b. */
  public int subtract(int a, int b) {
    return arithmetic.subtract(a, b);
  }

  /** The opposite -a. */
  public int negate(int a) {
    return arithmetic.negate(a);
  }

  /** The product a b. */
  public int multiply(int a, int b) {
    return arithmetic.multiply(a, b);
  }

  /** The inverse of a; zero throws {@link ArithmeticException}. */
  public int inverse(int a) {
    if (a == 0) {
      throw new ArithmeticException("division by zero in " + this);
    }
    return arithmetic.inverse(a);
  }

  /** The quotient a / b; a zero b throws {@link ArithmeticException}. */
  public int divide(int a, int b) {
    return multiply(a, inverse(b));
  }

  /** A power, with 0^0 = 1. A negative exponent needs a nonzero base. */
  public int pow(int a, long exponent) {
    return exponent < 0
        ? arithmetic.pow(inverse(a), -(exponent % (order() - 1)))
        : arithmetic.pow(a, exponent);
  }

  /** A uniformly random element. */
  public int random(RandomGenerator random) {
    return random.nextInt(order());
  }

  /** The element with this code, as an object. */
  public Scalar element(int value) {
    return new Scalar(this, value);
  }

  /** An element as text with no spaces: a power of w where w is primitive, else a sum of powers. */
  public String format(int a) {
    if (a < characteristic()) {
      return Integer.toString(a);
    }
    int exponent = arithmetic.logarithm(a);
    if (exponent < 0) {
      return Polynomial.of(primeField(), Polynomials.digits(a, characteristic()))
          .toString("w")
          .replace(" ", "");
    }
    return exponent == 1 ? "w" : "w^" + exponent;
  }

  int checked(int value) {
    if (value < 0 || value >= order()) {
      throw new InvalidInputException(
          value + " is not an element of " + this + ", whose codes run from 0 to " + (order() - 1));
    }
    return value;
  }

  int[] checkedCopy(int[] values) {
    int[] copy = values.clone();
    for (int value : copy) {
      checked(value);
    }
    return copy;
  }

  void requireSame(FiniteField other) {
    if (!equals(other)) {
      throw new InvalidInputException(
          "the operands lie in different fields: "
              + this
              + " and "
              + other
              + (order() == other.order() ? " with another modulus" : ""));
    }
  }

  @Override
  public Scalar getZero() {
    return element(0);
  }

  @Override
  public Scalar getOne() {
    return element(1);
  }

  @Override
  public Class<Scalar> getRuntimeClass() {
    return Scalar.class;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof FiniteField that
            && order() == that.order()
            && Arrays.equals(modulus, that.modulus));
  }

  @Override
  public int hashCode() {
    return 31 * order() + Arrays.hashCode(modulus);
  }

  @Override
  public String toString() {
    return "GF(" + order() + ")";
  }
}
