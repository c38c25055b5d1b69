package org.ccma.internal.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.BlockMatrices;
import org.ccma.algebra.internal.Polynomials;
import org.ccma.internal.blocks.Block;

/**
 * A field K = GF(q^(m r)) seen as an extension of degree r of its subfield F = GF(q^m), with the
 * same generator t. F is on hand twice: as a field of constants, and as the standard extension of
 * GF(q), whose generator is s.
 */
final class Subfield {
  private final ExtensionField lower;
  private final ExtensionField upper;
  private final int m;

  /** The base-q number of the coordinates in powers of s, for each code of F. */
  private final int[] coordinates;

  /** Column j m + i holds s^i t^j in powers of t over GF(q). */
  private final Matrix frame;

  Subfield(ExtensionField whole, FiniteField constants, int m) {
    FiniteField k = whole.base();
    this.m = m;
    this.lower = ExtensionField.of(k, m);
    int[] codes = codes(k, constants, lower.modulus());
    coordinates = new int[codes.length];
    for (int i = 0; i < codes.length; i++) {
      coordinates[codes[i]] = i;
    }
    Element s = whole.root(lower.modulus());
    List<int[]> columns = new ArrayList<>();
    Element power = whole.getOne();
    for (; columns.size() < whole.degree(); power = power.multiply(whole.generator())) {
      Element term = power;
      for (int i = 0; i < m; i++, term = term.multiply(s)) {
        columns.add(term.coordinates());
      }
    }
    frame = Matrix.of(k, whole.degree(), columns).transpose();
    int[] tail = frame.inverse().apply(power.negate().coordinates());
    int[] modulus = new int[whole.degree() / m + 1];
    modulus[modulus.length - 1] = 1;
    for (int j = 0; j + 1 < modulus.length; j++) {
      int index = 0;
      for (int i = m - 1; i >= 0; i--) {
        index = index * k.order() + tail[j * m + i];
      }
      modulus[j] = codes[index];
    }
    upper = ExtensionField.of(Polynomial.of(constants, modulus));
  }

  /** An isomorphism from GF(q)[s] / (modulus) to F, as a table by base-q numbers. */
  private static int[] codes(FiniteField k, FiniteField f, Polynomial modulus) {
    int w = Polynomial.of(f, k.modulus().coefficients()).roots()[0];
    int[] codes = new int[f.order()];
    for (int c = 0; c < k.order(); c++) {
      codes[c] = Polynomial.of(f, Polynomials.digits(c, k.characteristic())).evaluate(w);
    }
    int s =
        Polynomial.of(f, Arrays.stream(modulus.coefficients()).map(c -> codes[c]).toArray())
            .roots()[0];
    for (int i = k.order(); i < codes.length; i++) {
      codes[i] = f.add(codes[i % k.order()], f.multiply(s, codes[i / k.order()]));
    }
    return codes;
  }

  /** K over F. */
  ExtensionField upper() {
    return upper;
  }

  Matrix frame() {
    return frame;
  }

  /**
   * A matrix over F as one over GF(q): an entry a becomes before M(a) after, M(a) multiplying by a.
   */
  Matrix expand(Matrix overF, Matrix before, Matrix after) {
    return BlockMatrices.expand(
        overF,
        a -> {
          Element entry = lower.element(Polynomials.digits(coordinates[a], lower.base().order()));
          return before.multiply(entry.multiplicationMatrix()).multiply(after);
        });
  }

  /** An algorithm over F as maps over GF(q), to and from one copy of F for each product. */
  Block expand(Block outer) {
    Matrix one = Matrix.identity(lower.base(), m);
    Matrix left = expand(outer.left(), one, one);
    return new Block(
        left,
        outer.left().equals(outer.right()) ? left : expand(outer.right(), one, one),
        expand(outer.output(), one, one));
  }
}
