package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccma.algebra.Polynomial;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.jspecify.annotations.Nullable;

/**
 * A tower L[t] / f over a ring of constants, where L is the constants or another such tower and f
 * is monic. An element is its coordinates in the monomials, with those of L running fastest.
 */
public final class QuotientAlgebra {
  private final ConstantRing ring;
  private final @Nullable QuotientAlgebra lower;

  /** The coefficients of f but the leading one, end to end. */
  private final int[] tail;

  /** t^degree times each monomial of L. */
  private final int[][] wraps;

  private QuotientAlgebra(ConstantRing ring, @Nullable QuotientAlgebra lower, int[] tail) {
    this.ring = ring;
    this.lower = lower;
    this.tail = tail;
    this.wraps = new int[lower == null ? 0 : lower.dimension()][];
    Arrays.setAll(wraps, b -> scale(lower().monomial(b, ring.negate(1)), tail));
  }

  /** The constants themselves, on which a tower stands. */
  public static QuotientAlgebra of(ConstantRing ring) {
    return new QuotientAlgebra(ring, null, new int[1]);
  }

  /** The polynomials modulo a monic one. */
  public static QuotientAlgebra of(Polynomial modulus) {
    return of(ConstantRing.of(modulus.field()))
        .extend(Arrays.copyOf(modulus.coefficients(), modulus.degree()));
  }

  /** One more level, given the coefficients of its polynomial but the leading 1, end to end. */
  public QuotientAlgebra extend(int[] coefficients) {
    return new QuotientAlgebra(ring, this, coefficients.clone());
  }

  ConstantRing ring() {
    return ring;
  }

  /** The number of coordinates. */
  public int dimension() {
    return tail.length;
  }

  /** L. */
  QuotientAlgebra lower() {
    return Objects.requireNonNull(lower);
  }

  /** The dimension of L. */
  int width() {
    return wraps.length;
  }

  /** The degree of f. */
  int degree() {
    return tail.length / width();
  }

  /** A coefficient of f below the leading one. */
  int[] coefficient(int i) {
    return block(tail, i);
  }

  /** The exponents of f's terms, but the leading one. */
  IntStream exponents() {
    return IntStream.range(0, degree()).filter(i -> !isZero(coefficient(i)));
  }

  /** For a single level, f with its leading 1. */
  int[] modulus() {
    return IntStream.concat(Arrays.stream(tail), IntStream.of(1)).toArray();
  }

  private int[] block(int[] element, int i) {
    return Arrays.copyOfRange(element, i * width(), (i + 1) * width());
  }

  static boolean isZero(int[] element) {
    return Arrays.stream(element).allMatch(c -> c == 0);
  }

  /** A constant times the monomial with this index. */
  int[] monomial(int index, int c) {
    int[] element = new int[dimension()];
    element[index] = c;
    return element;
  }

  int[] multiply(int[] a, int[] b) {
    if (lower == null) {
      return new int[] {ring.multiply(a[0], b[0])};
    }
    int[] product = new int[dimension()];
    for (int i = degree() - 1; i >= 0; i--) {
      product = shift(product);
      if (!isZero(block(b, i))) {
        Matrices.addMultiple(ring, product, 1, scale(block(b, i), a));
      }
    }
    return product;
  }

  /** An element of L times one of this. */
  private int[] scale(int[] c, int[] a) {
    int m = c.length;
    int[] product = new int[a.length];
    for (int from = 0; from < a.length; from += m) {
      int[] block = Arrays.copyOfRange(a, from, from + m);
      System.arraycopy(isZero(block) ? block : lower().multiply(block, c), 0, product, from, m);
    }
    return product;
  }

  /** t times an element. */
  private int[] shift(int[] a) {
    int kept = a.length - width();
    int[] product = new int[a.length];
    System.arraycopy(a, 0, product, width(), kept);
    for (int b = 0; b < width(); b++) {
      Matrices.addMultiple(ring, product, a[kept + b], wraps[b]);
    }
    return product;
  }

  /** The matrix of the product with an element. */
  int[][] times(int[] element) {
    return Matrices.transpose(
        IntStream.range(0, dimension())
            .mapToObj(j -> multiply(element, monomial(j, 1)))
            .toArray(int[][]::new));
  }

  /**
   * A column for t^i times each monomial of L, for i below a count. It is empty where exact
   * constants would grow, as they do for a dense f.
   */
  public Optional<int[][]> powers(int count) {
    List<int[]> columns = new ArrayList<>();
    Set<Integer> constants = new HashSet<>();
    for (int k = 0; k < count * width(); k++) {
      columns.add(k < width() ? monomial(k, 1) : shift(columns.get(k - width())));
      if (ring.field().isEmpty()) {
        Arrays.stream(columns.get(k)).forEach(constants::add);
        if (constants.size() > 16 + 2 * dimension()) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(Matrices.transpose(columns.toArray(int[][]::new)));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QuotientAlgebra that
        && Objects.equals(lower, that.lower)
        && Arrays.equals(tail, that.tail);
  }

  @Override
  public int hashCode() {
    return 31 * Objects.hashCode(lower) + Arrays.hashCode(tail);
  }
}
