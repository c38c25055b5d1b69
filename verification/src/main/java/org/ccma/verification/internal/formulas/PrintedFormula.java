package org.ccma.verification.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.ScalarText;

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

  FiniteField notation() {
    return ScalarText.notation(product.scalars());
  }

  Set<String> constantNames() {
    return ScalarText.names(product.scalars());
  }

  /** The same with one statement changed. */
  PrintedFormula with(int index, Statement changed) {
    List<Statement> all = new ArrayList<>(statements);
    all.set(index, changed);
    return new PrintedFormula(product, names, all);
  }
}
