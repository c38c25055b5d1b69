package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.linear.Sharing;

/** The ways from a product of polynomials to one in a field, in its polynomial basis. */
final class Reductions {
  private static final int MAX_FORMS = 4;

  private final ExtensionField field;
  private final int n;
  private final Sharing sharing;
  private final long seed;

  /** Column i is t^i, up to i = 3n - 3. */
  private final Matrix powers;

  /** From x to the entries of the Hankel matrix. */
  private final Circuit entries;

  private final Matrix fromDual;

  Reductions(ExtensionField field, Sharing sharing, long seed) {
    this.field = field;
    this.n = field.degree();
    this.sharing = sharing;
    this.seed = seed;
    this.powers = field.generator().powers(3 * n - 2);
    Matrix hankel = hankel();
    this.entries = sharing.circuit(hankel, seed);
    this.fromDual = hankel.rowRange(0, n).inverse();
  }

  /** The product, and then its remainder. */
  Design remainder(Circuit product, String method) {
    Wiring wiring = new Wiring(field.base(), 2 * n);
    int[] whole = wiring.apply(product, wiring.inputs(0, 2 * n));
    return design(
        wiring, sharing.apply(wiring, powers.columnRange(0, 2 * n - 1), whole, seed), method);
  }

  /**
   * The product run backwards, which multiplies a Hankel matrix by a vector at less depth. For a
   * linear form f, the f(x t^k) fill the matrix, and it takes y to the f(x y t^i), which determine
   * x y.
   */
  Design transposed(Circuit product, String method) {
    Wiring wiring = new Wiring(field.base(), 2 * n);
    int[] dual =
        wiring.applyTransposed(
            product, wiring.apply(entries, wiring.inputs(0, n)), wiring.inputs(n, n));
    return design(wiring, sharing.apply(wiring, fromDual, dual, seed), method + ", transposed");
  }

  /** The form is a coefficient just below a term of the modulus: for a trinomial, that is free. */
  private Matrix hankel() {
    return IntStream.rangeClosed(1, n)
        .filter(e -> field.modulus().coefficient(e) != 0)
        .limit(MAX_FORMS)
        .mapToObj(e -> Matrix.of(field.base(), 2 * n - 1, n, (k, j) -> powers.get(e - 1, k + j)))
        .min(Comparator.comparingInt(h -> -h.count(0) - h.rowRange(0, n).inverse().count(0)))
        .orElseThrow();
  }

  /** Mastrovito's matrix: y times the columns x t^j, which share their equal entries. */
  static Design byMatrix(ExtensionField field, Matrix basis) {
    int n = field.degree();
    Wiring wiring = new Wiring(field.base(), 2 * n);
    Matrix toPolynomial = basis.transpose();
    Matrix fromPolynomial = toPolynomial.inverse();
    int[] y = wiring.inputs(n, n);
    List<int[]> columns = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      Element element = field.element(basis.row(j));
      Matrix times = fromPolynomial.multiply(element.multiplicationMatrix()).multiply(toPolynomial);
      columns.add(wiring.apply(times, wiring.inputs(0, n)));
    }
    int[] z =
        IntStream.range(0, n)
            .map(
                i ->
                    wiring.sum(
                        IntStream.range(0, n)
                            .map(j -> wiring.multiply(columns.get(j)[i], y[j]))
                            .toArray()))
            .toArray();
    return new Design(
        field,
        basis,
        wiring.finish(z),
        Origin.NONE.with("method", "the matrix of a product").with("engine", "none"));
  }

  private Design design(Wiring wiring, int[] outputs, String method) {
    return Design.polynomial(field, wiring.finish(outputs).balanced(), method);
  }
}
