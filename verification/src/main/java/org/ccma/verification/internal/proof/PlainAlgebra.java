package org.ccma.verification.internal.proof;

import java.util.Arrays;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.internal.Workers;

/** GF(q)[t, u] / (f(t), u^l) from its definition; coordinate j d + i is that of t^i u^j. */
public final class PlainAlgebra {
  public final PlainField field;
  public final int size;
  private final int degree;

  /** The coordinates of t^d. */
  private final int[] overflow;

  public PlainAlgebra(ExtensionField extension, int multiplicity) {
    this(new PlainField(extension.base()), extension.modulus().coefficients(), multiplicity);
  }

  /** The modulus is monic. */
  PlainAlgebra(PlainField field, int[] modulus, int multiplicity) {
    this.field = field;
    degree = modulus.length - 1;
    size = degree * multiplicity;
    overflow = Arrays.stream(modulus, 0, degree).map(field::negate).toArray();
  }

  /** The products of an element with each monomial. */
  public int[][] multiples(int[] element) {
    int[][] multiples = new int[size][];
    multiples[0] = element;
    for (int i = 1; i < size; i++) {
      if (i < degree) {
        multiples[i] = timesT(multiples[i - 1]);
      } else {
        multiples[i] = new int[size];
        System.arraycopy(multiples[i - degree], 0, multiples[i], degree, size - degree);
      }
    }
    return multiples;
  }

  /** Whether every element is a polynomial in t. */
  boolean isGeneratedByT() {
    return size == degree;
  }

  int[] timesT(int[] element) {
    int[] product = new int[size];
    for (int at = 0; at < size; at += degree) {
      System.arraycopy(element, at, product, at + 1, degree - 1);
      int top = element[at + degree - 1];
      for (int i = 0; i < degree && top != 0; i++) {
        product[at + i] = field.add(product[at + i], field.multiply(top, overflow[i]));
      }
    }
    return product;
  }

  public int[] multiply(int[] a, int[] b) {
    return combine(b, multiples(a));
  }

  /** A linear combination of elements. */
  public int[] combine(int[] coefficients, int[][] elements) {
    int[] sum = new int[size];
    for (int i = 0; i < coefficients.length; i++) {
      field.accumulate(sum, coefficients[i], elements[i]);
    }
    return sum;
  }

  /** The matrix that multiplies coordinates by a constant. */
  int[][] diagonal(int constant) {
    int[][] rows = new int[size][size];
    for (int i = 0; i < size; i++) {
      rows[i][i] = constant;
    }
    return rows;
  }

  /** The coordinates of each monomial in a basis. */
  public int[][] inverse(int[][] basis) {
    return Vectors.solve(field, basis, diagonal(1));
  }

  /** Berlekamp's criterion: the map a to a^q is injective and fixes only the constants. */
  public boolean isField() {
    int[] one = new int[size];
    one[0] = 1;
    int[] step = one;
    for (int bit = Integer.highestOneBit(field.q); bit > 0; bit >>= 1) {
      Workers.throwIfCancelled();
      step = multiply(step, step);
      step = (field.q & bit) == 0 ? step : timesT(step);
    }
    Vectors vectors = Vectors.of(field, size, size);
    long[][][] timesStep =
        Arrays.stream(multiples(step)).map(vectors::pack).toArray(long[][][]::new);
    int[][] frobenius = new int[size][];
    frobenius[0] = one;
    for (int i = 1; i < size; i++) {
      Workers.throwIfCancelled();
      long[] sum = vectors.zero();
      vectors.accumulate(sum, frobenius[i - 1], timesStep, size);
      frobenius[i] = vectors.unpack(sum);
    }
    boolean injective = field.rank(frobenius) == size;
    for (int i = 0; i < size; i++) {
      frobenius[i][i] = field.add(frobenius[i][i], field.negate(1));
    }
    return injective && field.rank(frobenius) == size - 1;
  }
}
