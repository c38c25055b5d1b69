package org.ccma.verification.internal.proof;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;

/** GF(q) from its definition. It takes only p and the modulus from the field that it checks. */
public final class PlainField {
  public final int p;
  public final int q;
  public final int degree;
  private final int[] modulus;
  private final int binaryModulus;
  private final int[] powers;
  private final int[] logarithms;
  private final Spread spread;

  public PlainField(FiniteField field) {
    this(field.characteristic(), field.modulus().coefficients());
  }

  PlainField(int p, int[] modulus) {
    this.p = p;
    this.modulus = modulus;
    degree = modulus.length - 1;
    q = (int) Math.pow(p, degree);
    binaryModulus = p == 2 ? IntStream.rangeClosed(0, degree).map(i -> modulus[i] << i).sum() : 0;
    powers = new int[degree == 1 ? 0 : 3 * q];
    logarithms = new int[degree == 1 ? 0 : q];
    int generator = p;
    while (degree > 1 && !tabulates(generator)) {
      if (++generator == q) {
        throw new InvalidInputException("the modulus of GF(" + q + ") is reducible");
      }
    }
    if (degree > 1) {
      // Past two periods the powers are 0, so that 0 has a logarithm too.
      logarithms[0] = 2 * q;
    }
    spread = new Spread();
  }

  /** Whether an element has order q - 1, which also proves that the ring is a field. */
  private boolean tabulates(int generator) {
    int power = 1;
    for (int i = 0; i < q - 1; i++) {
      if (i > 0 && power <= 1) {
        return false;
      }
      powers[i] = power;
      powers[i + q - 1] = power;
      logarithms[power] = i;
      power = schoolbookProduct(power, generator);
    }
    return power == 1;
  }

  /** The product with no table. */
  int schoolbookProduct(int a, int b) {
    if (degree == 1) {
      return (int) ((long) a * b % p);
    }
    if (p == 2) {
      int product = 0;
      for (int i = degree - 1; i >= 0; i--) {
        product <<= 1;
        product ^= (binaryModulus & -(product >> degree)) ^ (a & -(b >> i & 1));
      }
      return product;
    }
    int[] factor = new int[degree];
    for (int i = 0, rest = a; rest > 0; i++, rest /= p) {
      factor[i] = rest % p;
    }
    int[] digits = new int[2 * degree];
    for (int j = 0, rest = b; rest > 0; j++, rest /= p) {
      int digit = rest % p;
      for (int i = 0; i < degree; i++) {
        digits[i + j] += digit * factor[i];
      }
    }
    int product = 0;
    for (int j = 2 * degree - 2; j >= 0; j--) {
      int digit = digits[j] % p;
      for (int i = 0; i < degree && j >= degree; i++) {
        digits[j - degree + i] += (p - digit) * modulus[i];
      }
      product = j < degree ? product * p + digit : 0;
    }
    return product;
  }

  /** The sum with no table. */
  int schoolbookSum(int a, int b) {
    if (p == 2 || degree == 1) {
      return add(a, b);
    }
    int sum = 0;
    for (int unit = 1, x = a, y = b; unit < q; unit *= p, x /= p, y /= p) {
      sum += (x + y) % p * unit;
    }
    return sum;
  }

  public int add(int a, int b) {
    if (p == 2) {
      return a ^ b;
    }
    if (degree > 1) {
      return spread.code(spread.powers[logarithms[a]] + spread.powers[logarithms[b]]);
    }
    long sum = (long) a + b;
    return (int) (sum >= p ? sum - p : sum);
  }

  /** For a field that is not prime. */
  int logarithm(int a) {
    return logarithms[a];
  }

  Spread spread() {
    return spread;
  }

  public int negate(int a) {
    return p == 2 ? a : multiply(a, p - 1);
  }

  public int multiply(int a, int b) {
    if (degree == 1) {
      return p == 2 ? a & b : a == 1 ? b : (int) ((long) a * b % p);
    }
    return a == 0 ? 0 : powers[logarithms[a] + logarithms[b]];
  }

  public int inverse(int a) {
    int result = 1;
    for (int bit = Integer.highestOneBit(q - 2); bit > 0; bit >>= 1) {
      result = multiply(multiply(result, result), (q - 2 & bit) == 0 ? 1 : a);
    }
    return result;
  }

  /** Adds c times x to y. */
  public void accumulate(int[] y, int c, int[] x) {
    for (int i = 0; i < y.length && c != 0; i++) {
      y[i] = add(y[i], multiply(c, x[i]));
    }
  }

  /** The rank, by Gauss's method. */
  public int rank(int[][] matrix) {
    return matrix.length == 0 ? 0 : Vectors.reduce(this, matrix, matrix[0].length, j -> j).rank();
  }

  /**
   * The elements of a field that is not prime with their digits apart, so that sums need no carry.
   */
  final class Spread {
    private final int width = p == 2 ? 1 : Integer.SIZE - Integer.numberOfLeadingZeros(2 * p);
    private final int lowBits = (degree + 1) / 2 * width;
    private final int[] powers = new int[PlainField.this.powers.length];

    /** The code of the lower digits, which may be unreduced. */
    private final int[] codes = new int[degree == 1 ? 0 : 1 << lowBits];

    private final int lowOrder;
    private final int ones;

    private Spread() {
      Arrays.setAll(powers, i -> apart(PlainField.this.powers[i]));
      for (int digits = 1; digits < codes.length; digits++) {
        codes[digits] = digits % (1 << width) % p + p * codes[digits >> width];
      }
      lowOrder = IntStream.range(0, (degree + 1) / 2).reduce(1, (power, unused) -> power * p);
      ones = apart((q - 1) / (p - 1));
    }

    private int apart(int code) {
      return code < p ? code : code % p + (apart(code / p) << width);
    }

    int code(int digits) {
      return p == 2
          ? digits
          : codes[digits & (codes.length - 1)] + lowOrder * codes[digits >>> lowBits];
    }

    /** Adds a multiple of a vector to reduced digits; both factors are logarithms. */
    void accumulate(long[] sum, int factor, long[] vector) {
      if (p == 2) {
        for (int i = 0; i < sum.length; i++) {
          sum[i] ^= powers[factor + (int) vector[i]];
        }
        return;
      }
      int spare = width - 1;
      long toSpare = ones * ((1L << spare) - p);
      for (int i = 0; i < sum.length; i++) {
        long digits = sum[i] + powers[factor + (int) vector[i]];
        sum[i] = digits - p * ((digits + toSpare) >> spare & ones);
      }
    }
  }
}
