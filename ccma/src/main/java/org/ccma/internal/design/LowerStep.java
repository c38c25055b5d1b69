package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.linear.Sharing;

/**
 * A design for a field F over GF(q), as the lower step under designs over F: each of their sums,
 * constants and products becomes a circuit. For one thread.
 */
final class LowerStep {
  private final Design lower;
  private final FiniteField constants;

  /** The image of the constants' generator in the lower design's field. */
  private final Element generator;

  private final Matrix toPolynomial;
  private final Matrix fromPolynomial;
  private final Map<Integer, Circuit> scalings = new HashMap<>();

  /** The constants are F as a field of its own. */
  LowerStep(Design lower, FiniteField constants) {
    this.lower = lower;
    this.constants = constants;
    ExtensionField field = lower.field();
    this.generator =
        field.modulus().equals(constants.modulus())
            ? field.generator()
            : field
                .roots(
                    Arrays.stream(constants.modulus().coefficients())
                        .mapToObj(field::element)
                        .toList())
                .get(0);
    this.toPolynomial = lower.basis().transpose();
    this.fromPolynomial = toPolynomial.inverse();
  }

  /** The degrees of the subfields that can be fields of constants. */
  static List<Integer> steps(ExtensionField field) {
    int n = field.degree();
    return IntStream.range(2, n)
        .filter(m -> n % m == 0 && Math.pow(field.base().order(), m) <= FiniteField.MAX_TABLE_ORDER)
        .boxed()
        .toList();
  }

  private Element element(int code) {
    int p = constants.characteristic();
    return code == 0
        ? lower.field().getZero()
        : element(code / p).multiply(generator).add(lower.field().element(code % p));
  }

  private Circuit scaling(int code) {
    return scalings.computeIfAbsent(
        code,
        c ->
            Sharing.GREEDY.circuit(
                fromPolynomial.multiply(element(c).multiplicationMatrix()).multiply(toPolynomial),
                0));
  }

  /** The gates for a design over F. */
  Circuit circuit(Design upper) {
    return Wiring.expand(upper.circuit(), lower.circuit(), this::scaling);
  }

  /** The design for a copy of the whole field, whose basis is the products of the two bases. */
  Design design(Design upper, ExtensionField whole) {
    Element s = whole.root(lower.field().modulus());
    Element u =
        whole
            .roots(
                Arrays.stream(upper.field().modulus().coefficients())
                    .mapToObj(c -> s.valueOf(element(c).polynomial()))
                    .toList())
            .get(0);
    List<Element> below =
        Arrays.stream(lower.basis().toArray())
            .map(row -> s.valueOf(lower.field().element(row).polynomial()))
            .toList();
    List<int[]> rows = new ArrayList<>();
    for (int[] row : upper.basis().toArray()) {
      Element above = whole.getZero();
      for (int i = row.length - 1; i >= 0; i--) {
        above = above.multiply(u).add(s.valueOf(element(row[i]).polynomial()));
      }
      for (Element element : below) {
        rows.add(above.multiply(element).coordinates());
      }
    }
    String method =
        "through " + constants + ": (" + upper.method() + ") over (" + lower.method() + ")";
    return new Design(
        whole,
        Matrix.of(whole.base(), whole.degree(), rows),
        circuit(upper),
        Origin.NONE.with("method", method).with("engine", upper.engineWith(lower)));
  }
}
