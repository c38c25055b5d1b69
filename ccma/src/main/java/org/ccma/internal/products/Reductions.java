package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.ccma.internal.linear.Sharing;
import org.jspecify.annotations.Nullable;

/** The ways from a product of polynomials over L to one in L[t] / f. */
public final class Reductions {
  private static final int MAX_FORMS = 4;

  /** Up to this many terms in all, the steps of a long division are tried beside the matrix. */
  private static final int DIVIDED = 4096;

  /**
   * A Hankel matrix for the product.
   *
   * @param entries from x to its entries
   * @param fromDual from what it makes of y to the product
   */
  private record Hankel(int[][] entries, int[][] fromDual) {
    long weight() {
      return Arrays.stream(new int[][][] {entries, fromDual})
          .flatMap(Arrays::stream)
          .flatMapToInt(Arrays::stream)
          .filter(c -> c != 0)
          .count();
    }
  }

  private final QuotientAlgebra algebra;
  private final ConstantRing ring;
  private final int n;
  private final int m;
  private final Sharing sharing;
  private final long seed;
  private final int @Nullable [][] remainder;
  private final @Nullable Hankel hankel;
  private final @Nullable Circuit entries;

  /** Prepares the matrices of an algebra. */
  public Reductions(QuotientAlgebra algebra, Sharing sharing, long seed) {
    this.algebra = algebra;
    this.ring = algebra.ring();
    this.n = algebra.dimension();
    this.m = algebra.width();
    this.sharing = sharing;
    this.seed = seed;
    Optional<int[][]> powers = algebra.powers(3 * algebra.degree() - 2);
    this.remainder =
        powers
            .map(all -> Matrices.of(n, 2 * n - m, (i, j) -> all[i][j]))
            .or(() -> algebra.powers(2 * algebra.degree() - 1))
            .orElse(null);
    this.hankel = powers.flatMap(this::hankel).orElse(null);
    this.entries = hankel == null ? null : sharing.circuit(ring, hankel.entries, seed);
  }

  /** The products in a single level over the constants: by the remainder, and transposed. */
  public List<NamedCircuit> of(NamedCircuit product) {
    return of(product, LowerLevel.CONSTANTS, false);
  }

  /** The first of those alone, over a field. */
  public NamedCircuit remainder(NamedCircuit product) {
    Wiring wiring = new Wiring(ring, 2 * n);
    return product.with(reduced(wiring, wiring.apply(product.circuit(), wiring.inputs(0, 2 * n))));
  }

  private Circuit reduced(Wiring wiring, int[] whole) {
    return wiring
        .finish(sharing.apply(wiring, Objects.requireNonNull(remainder), whole, seed))
        .balanced();
  }

  /** The products over any lower level; or the squares, from a circuit with one operand. */
  List<NamedCircuit> of(NamedCircuit polynomial, LowerLevel lower, boolean dividing) {
    Circuit outer = polynomial.circuit();
    List<NamedCircuit> plans = new ArrayList<>();
    Wiring wiring = new Wiring(ring, m * outer.inputs());
    int[] whole = lower.run(wiring, outer, wiring.inputs(0, m * outer.inputs()));
    if (remainder != null) {
      plans.add(polynomial.with(reduced(wiring, whole)));
    }
    if (remainder == null
        || (dividing
            && algebra.exponents().count() > 1
            && algebra.exponents().count() * n <= DIVIDED)) {
      plans.add(polynomial.with(wiring.finish(divide(wiring, whole)).balanced()));
    }
    if (hankel != null && entries != null && m * outer.inputs() == 2 * n) {
      plans.add(
          new NamedCircuit(
              transposed(outer, lower, entries, hankel.fromDual),
              polynomial.method() + ", transposed"));
    }
    return plans;
  }

  /** The remainder by long division, whose constants are only f's own. */
  private int[] divide(Wiring wiring, int[] whole) {
    int d = algebra.degree();
    int[] rest = whole.clone();
    int[] exponents = algebra.exponents().toArray();
    List<Circuit> coefficients =
        Arrays.stream(exponents)
            .mapToObj(
                e -> sharing.circuit(ring, algebra.lower().times(algebra.coefficient(e)), seed))
            .toList();
    for (int top = 2 * d - 2; top >= d; top--) {
      for (int i = 0; i < exponents.length; i++) {
        int[] term =
            wiring.apply(coefficients.get(i), Arrays.copyOfRange(rest, top * m, (top + 1) * m));
        for (int b = 0, at = (top - d + exponents[i]) * m; b < m; b++) {
          rest[at + b] = wiring.subtract(rest[at + b], term[b]);
        }
      }
    }
    return Arrays.copyOf(rest, n);
  }

  /**
   * The product run backwards, which multiplies a Hankel matrix by a vector at less depth. For a
   * linear form g, the g(x t^k) fill the matrix, and it takes y to the g(x y t^i), which determine
   * x y.
   */
  private Circuit transposed(Circuit product, LowerLevel lower, Circuit forms, int[][] fromDual) {
    Wiring wiring = new Wiring(ring, 2 * n);
    int[] dual =
        lower.runTransposed(
            wiring, product, wiring.apply(forms, wiring.inputs(0, n)), wiring.inputs(n, n));
    return wiring.finish(sharing.apply(wiring, fromDual, dual, seed)).balanced();
  }

  /** The form is a coefficient just below a term of the modulus: for a trinomial, that is free. */
  private Optional<Hankel> hankel(int[][] powers) {
    int d = algebra.degree();
    return IntStream.concat(algebra.exponents().filter(e -> e > 0), IntStream.of(d))
        .limit(MAX_FORMS)
        .mapToObj(
            e -> Matrices.of(2 * n - m, n, (k, j) -> powers[(e - 1) * m + k % m][k / m * m + j]))
        .flatMap(
            h ->
                Matrices.inverse(ring, Arrays.copyOf(h, n))
                    .map(inverse -> new Hankel(h, inverse))
                    .stream())
        .min(Comparator.comparingLong(Hankel::weight));
  }
}
