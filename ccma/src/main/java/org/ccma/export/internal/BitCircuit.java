package org.ccma.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.export.Exporter.Basis;
import org.ccma.internal.lanes.Lowering;

/**
 * XOR and AND gates for a product or a square, from an algorithm or from a formula.
 *
 * @param gates the steps; a square has no second operand
 * @param header line comments that say what it computes and what its bits mean
 */
public record BitCircuit(Lowering gates, String header) {
  /** An algorithm's gates in a basis. */
  public static BitCircuit of(BilinearAlgorithm algorithm, Basis basis, String format) {
    Program program = Bits.gates(algorithm, basis, format);
    String counts = counts(program.products(), program.additions(), program.depth());
    return new BitCircuit(
        Lowering.of(program), Text.header(algorithm, "//", Bits.layout(algorithm, basis), counts));
  }

  /** The gates of a formula over GF(2). Signs and factors 1 take none, and 0 is x0 + x0. */
  public static BitCircuit of(Formula formula, String format) {
    Product product = formula.product();
    if (product.scalars().field().filter(field -> field.order() == 2).isEmpty()
        || !product.scalars().parameters().isEmpty()) {
      throw new InvalidInputException(
          format
              + " describes circuits on bits and needs a formula with q = 2 and no parameters, but"
              + " this is "
              + product
              + ": export it as rust, cpp or python");
    }
    List<Integer> cells = new ArrayList<>(IntStream.range(0, product.inputs()).boxed().toList());
    List<Program.Step> gates = new ArrayList<>();
    for (Formula.Step step : formula.steps()) {
      int a = cells.get(step.first());
      int b = cells.get(step.second());
      Program.Step zero = new Program.Step(Operation.ADD, 0, 0);
      if (step.operation() == Formula.Operation.CONSTANT && step.factor().isOne()) {
        throw new InvalidInputException("the formula uses the constant 1, which is no gate");
      }
      Program.Step gate =
          switch (step.operation()) {
            case ADD, SUB -> new Program.Step(Operation.ADD, a, b);
            case MUL -> new Program.Step(Operation.MUL, a, b);
            case NEGATE -> null;
            case SCALE, CONSTANT -> step.factor().isZero() ? zero : null;
          };
      cells.add(gate == null ? a : product.inputs() + gates.size());
      if (gate != null) {
        gates.add(gate);
      }
    }
    return new BitCircuit(
        new Lowering(
            product.leftSize(),
            product.inputs() - product.leftSize(),
            gates,
            formula.results().stream().map(cells::get).toList()),
        FormulaHeader.of(formula, "//", "Bit i is coordinate i."));
  }

  private static String counts(int and, int xor, int depth) {
    return "AND gates: " + and + ". XOR gates: " + xor + ". Depth: " + depth + ".";
  }
}
