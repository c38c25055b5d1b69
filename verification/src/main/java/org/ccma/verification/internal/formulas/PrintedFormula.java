package org.ccma.verification.internal.formulas;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;

/**
 * A formula as a text has it.
 *
 * @param product what it is stated to compute
 * @param names of its coordinates
 * @param statements its assignments, in order
 */
record PrintedFormula(Product product, CoordinateNames names, List<Statement> statements) {
  Formula compile() {
    return StepCompiler.compile(this);
  }

  /**
   * The field for the reader of expressions. In an odd prime field it takes numbers as they are.
   */
  FiniteField notation() {
    return product.scalars().field().orElseGet(() -> FiniteField.of(3));
  }

  /** The parameters, and the generator of a field that is not prime. */
  Set<String> constantNames() {
    Set<String> known = new HashSet<>(product.scalars().parameters());
    product
        .scalars()
        .field()
        .filter(field -> field.degree() > 1)
        .ifPresent(field -> known.addAll(List.of("w", field.generatorName())));
    return known;
  }

  /** The same with one statement changed. */
  PrintedFormula with(int index, Statement changed) {
    List<Statement> all = new ArrayList<>(statements);
    all.set(index, changed);
    return new PrintedFormula(product, names, all);
  }
}
