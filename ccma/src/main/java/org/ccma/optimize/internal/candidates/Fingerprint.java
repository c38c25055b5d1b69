package org.ccma.optimize.internal.candidates;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.Freedom;

/**
 * Tells apart algorithms that an optimizer could not turn into one another.
 *
 * <p>In a symmetric algorithm each product is Tr(a x) Tr(a y) c, for elements a and c. A twist
 * multiplies all the a by one element, a scaling multiplies each by a constant, both leave a^2 c as
 * it is, and a field automorphism is a change of basis. The least image under the allowed moves is
 * a canonical form; it also catches the automorphisms of the curve. The a alone would not do: where
 * the products are dependent, they do not determine the c.
 */
final class Fingerprint {
  /** Past this degree equivalent choices hardly ever meet, and canonical forms are costly. */
  private static final int MAX_DEGREE = 10;

  private final ExtensionField field;
  private final boolean twist;
  private final boolean scaling;
  private final boolean automorphisms;

  /** Whether an algorithm stays in the basis in which it was built. */
  private final boolean ownBasis;

  private final Matrix dual;

  Fingerprint(ExtensionField field, BasisRule kind, Set<Freedom> freedoms) {
    this.field = field;
    this.twist = freedoms.contains(Freedom.TWIST);
    this.scaling = freedoms.contains(Freedom.SCALING);
    this.automorphisms = freedoms.contains(Freedom.BASIS) && kind != BasisRule.GIVEN_MODULUS;
    this.ownBasis =
        !freedoms.contains(Freedom.BASIS) && (kind == BasisRule.FREE || kind == BasisRule.NORMAL);
    int n = Math.min(field.degree(), MAX_DEGREE);
    int[] traces = IntStream.range(0, 2 * n).map(i -> trace(field.generator().pow(i))).toArray();
    Matrix gram = Matrix.of(field.base(), n, n, (i, j) -> traces[i + j]);
    this.dual = n == field.degree() ? gram.inverse() : gram;
  }

  private int trace(Element a) {
    FiniteField k = field.base();
    Matrix action = a.multiplicationMatrix();
    return IntStream.range(0, field.degree()).map(i -> action.get(i, i)).reduce(0, k::add);
  }

  /** A value that is equal for equivalent algorithms. */
  Object of(BilinearAlgorithm algorithm) {
    if (field.degree() > MAX_DEGREE) {
      return List.of(algorithm.left().hashCode(), algorithm.output().hashCode());
    }
    if (ownBasis || !algorithm.isSymmetric()) {
      return algorithm;
    }
    Matrix rows = algorithm.left().multiply(algorithm.fromPolynomialBasis()).multiply(dual);
    Matrix columns = algorithm.toPolynomialBasis().multiply(algorithm.output()).transpose();
    List<Product> products =
        IntStream.range(0, rows.rowCount())
            .mapToObj(i -> Product.of(field.element(rows.row(i)), field.element(columns.row(i))))
            .toList();
    if (products.stream().anyMatch(product -> product.form().isZero())) {
      return algorithm;
    }
    List<Polynomial[]> images = new ArrayList<>();
    for (int i = 0; i < (automorphisms ? field.degree() : 1); i++) {
      for (Element first :
          twist ? products.stream().map(Product::form).toList() : List.of(field.getOne())) {
        Element c = first.reciprocal();
        images.add(
            products.stream()
                .map(product -> image(product, c))
                .sorted(Arrays::compare)
                .flatMap(Arrays::stream)
                .toArray(Polynomial[]::new));
      }
      products = products.stream().map(Product::conjugate).toList();
    }
    return List.of(images.stream().min(Arrays::compare).orElseThrow());
  }

  private Polynomial[] image(Product product, Element twistedBy) {
    Polynomial form = product.form().multiply(twistedBy).polynomial();
    return new Polynomial[] {scaling ? form.monic() : form, product.invariant().polynomial()};
  }

  /**
   * One product.
   *
   * @param form its a
   * @param invariant its a^2 c
   */
  private record Product(Element form, Element invariant) {
    static Product of(Element a, Element c) {
      return new Product(a, a.multiply(a).multiply(c));
    }

    Product conjugate() {
      int q = form.getField().base().order();
      return new Product(form.pow(q), invariant.pow(q));
    }
  }
}
