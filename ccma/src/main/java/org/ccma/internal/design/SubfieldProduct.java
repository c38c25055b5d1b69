package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.SplitTable;

/**
 * A tower that is quick to make in a large field. An element is a polynomial in t over a subfield;
 * two of those are multiplied with few products, and one matrix reduces the result. So no modulus
 * over the subfield is looked for.
 */
final class SubfieldProduct {
  private SubfieldProduct() {}

  /** The design over the least subfield with which a file can hold it, if there is one. */
  static Optional<Design> of(ExtensionField field, Matrix basis, LineDesigns lineDesigns) {
    int n = field.degree();
    for (int m : LowerStep.steps(field)) {
      FiniteField constants = lineDesigns.constants(field.base(), m);
      Design lower = lineDesigns.lower(field.base(), m, CostPlanner.RANK_FIRST);
      NamedCircuit upper =
          lineDesigns.product(
              constants, n / m, CostPlanner.RANK_FIRST, SplitTable.Division.AVOIDED);
      if (CostPlanner.fits(upper.circuit().price().products() * lower.price().products(), n)) {
        Matrix out = basis.transpose().inverse().multiply(monomials(field, lower, 2 * n / m - 1));
        Circuit in = Sharing.GREEDY.circuit(out.columnRange(0, n).inverse(), 0);
        Circuit whole =
            new LowerStep(lower, constants)
                .circuit(lower.with(upper.circuit()))
                .after(in, in, (wiring, z) -> Sharing.GREEDY.apply(wiring, out, z, 0));
        String method =
            "through " + constants + ": (" + upper.method() + ") over (" + lower.method() + ")";
        return Optional.of(new Design(field, basis, whole, Origin.NONE.with("method", method)));
      }
    }
    return Optional.empty();
  }

  /** Column m i + j is t^i times the j-th element of the subfield's basis. */
  private static Matrix monomials(ExtensionField field, Design lower, int terms) {
    Element s = field.root(lower.field().modulus());
    List<Element> elements = new ArrayList<>();
    for (int[] row : lower.basis().toArray()) {
      elements.add(s.valueOf(lower.field().element(row).polynomial()));
    }
    for (int i = 0; elements.size() < terms * lower.field().degree(); i++) {
      elements.add(elements.get(i).multiply(field.generator()));
    }
    return Matrix.of(
            field.base(), field.degree(), elements.stream().map(Element::coordinates).toList())
        .transpose();
  }
}
