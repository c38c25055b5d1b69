package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.BlockMatrices;

/**
 * A field over GF(2^k) as a circuit sees it: bit k i + j is the coefficient of b_i w^j. *
 *
 * @param given the basis b_i of the field over GF(2^k)
 * @param flat the same field over GF(2)
 * @param basis the elements b_i w^j, in powers of the generator of {@code flat}
 */
record BitField(GivenBasis given, ExtensionField flat, Matrix basis) {
  static BitField of(GivenBasis given) {
    ExtensionField field = given.field();
    FiniteField two = field.base().primeField();
    int k = field.base().degree();
    int bits = k * field.degree();
    if (k == 1) {
      return new BitField(given, field, given.rows());
    }
    Random random = new Random(0);
    while (true) {
      Element generator = field.random(random);
      List<int[]> powers = new ArrayList<>();
      for (Element power = field.getOne();
          powers.size() <= bits;
          power = power.multiply(generator)) {
        int[] codes = power.coordinates();
        powers.add(IntStream.range(0, bits).map(bit -> codes[bit / k] >> bit % k & 1).toArray());
      }
      Matrix rows = Matrix.of(two, bits, powers);
      if (rows.rowRange(0, bits).rank() == bits) {
        Polynomial modulus = Polynomial.of(two, rows.transpose().kernel().row(0));
        Matrix elements =
            BlockMatrices.expand(
                    given.rows().transpose(), c -> BlockMatrices.times(field.base(), c))
                .transpose();
        return new BitField(
            given, ExtensionField.of(modulus), elements.multiply(rows.rowRange(0, bits).inverse()));
      }
    }
  }

  ExtensionField field() {
    return given.field();
  }

  /** A matrix over GF(2^k), acting on bits. */
  Matrix onBits(Matrix matrix) {
    return matrix.field().degree() == 1
        ? matrix
        : BlockMatrices.expand(matrix, c -> BlockMatrices.times(matrix.field(), c));
  }

  /**
   * The algorithm over GF(2^k) within a correct one on bits. Each form on bits is the trace of a
   * form f over GF(2^k), and of all the terms of Tr(f(x)) Tr(g(y)) only f(x) g(y) is bilinear over
   * GF(2^k). So those terms alone sum to the product, and proportional ones merge into one.
   */
  BilinearAlgorithm lift(BilinearAlgorithm onBits) {
    FiniteField base = field().base();
    int k = base.degree();
    Matrix dual =
        Matrix.of(flat.base(), k, k, (i, j) -> trace(base.multiply(1 << i, 1 << j))).inverse();
    int[] powers = IntStream.range(0, k).map(j -> 1 << j).toArray();
    int[] duals = IntStream.range(0, k).map(j -> codes(dual.row(j), powers)[0]).toArray();
    Map<List<Polynomial>, Polynomial> merged = new LinkedHashMap<>();
    for (int r = 0; r < onBits.rank(); r++) {
      Polynomial f = Polynomial.of(base, codes(onBits.left().row(r), duals));
      Polynomial g = Polynomial.of(base, codes(onBits.right().row(r), duals));
      Polynomial weight = Polynomial.of(base, codes(onBits.output().column(r), powers));
      merged.merge(
          List.of(f.monic(), g.monic()),
          weight.scale(base.multiply(f.leadingCoefficient(), g.leadingCoefficient())),
          Polynomial::add);
    }
    merged.values().removeIf(Polynomial::isZero);
    return BilinearAlgorithm.of(
        field(),
        given.rows(),
        rows(merged.keySet().stream().map(pair -> pair.get(0)).toList()),
        rows(merged.keySet().stream().map(pair -> pair.get(1)).toList()),
        rows(List.copyOf(merged.values())).transpose());
  }

  private Matrix rows(List<Polynomial> rows) {
    ExtensionField field = field();
    return Matrix.of(
        field.base(),
        field.degree(),
        rows.stream().map(row -> row.coefficients(field.degree())).toList());
  }

  /** Elements of GF(2^k), each from k coordinates in a basis. */
  private static int[] codes(int[] bits, int[] basis) {
    int[] codes = new int[bits.length / basis.length];
    for (int bit = 0; bit < bits.length; bit++) {
      codes[bit / basis.length] ^= bits[bit] * basis[bit % basis.length];
    }
    return codes;
  }

  private int trace(int code) {
    ExtensionField field = field();
    return IntStream.iterate(code, a -> field.base().multiply(a, a))
        .limit(field.base().degree())
        .reduce(0, (a, b) -> a ^ b);
  }
}
