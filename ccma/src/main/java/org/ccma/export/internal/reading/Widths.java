package org.ccma.export.internal.reading;

import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.formula.Product;

/**
 * The numbers of bits that a circuit for a field must have.
 *
 * @param operand in an element
 * @param unreduced in a product of two polynomials
 */
record Widths(int operand, int unreduced) {
  /** For a formula, where the file tells the widths. */
  static final Widths ANY = new Widths(0, 0);

  /** The widths of a circuit with so many inputs and outputs, which must fit these. */
  Widths fitted(long inputs, long outputs, Lines lines) {
    if (!equals(ANY)) {
      requireInputs(inputs, lines);
      requireOutputs(outputs, lines);
      return this;
    }
    if (inputs > 2 * Product.MAX_TERMS || outputs > 2 * Product.MAX_TERMS) {
      throw lines.limit(Product.MAX_TERMS + " terms for a formula");
    }
    if (inputs == 0 || inputs % 2 != 0 || outputs == 0) {
      throw lines.error(
          "the circuit has "
              + inputs
              + " inputs and "
              + outputs
              + " outputs, but two operands of one size and a result are needed");
    }
    return new Widths((int) inputs / 2, (int) outputs);
  }

  static Widths of(ExtensionField field) {
    int k = field.base().degree();
    return new Widths(k * field.degree(), k * (2 * field.degree() - 1));
  }

  void requireInputs(long count, Lines lines) {
    if (count != 2L * operand) {
      throw lines.error(
          "the circuit has "
              + count
              + " inputs, but two elements of this field have "
              + 2 * operand
              + " bits");
    }
  }

  void requireOutputs(long count, Lines lines) {
    if (count != operand && count != unreduced) {
      throw lines.error(
          "the circuit has "
              + count
              + " outputs, but an element of this field has "
              + operand
              + " bits, and a product of polynomials "
              + unreduced);
    }
  }
}
