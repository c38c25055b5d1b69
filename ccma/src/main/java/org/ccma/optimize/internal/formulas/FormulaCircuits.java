package org.ccma.optimize.internal.formulas;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.Program;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.ExactConstants;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.ProductPlanner;
import org.ccma.internal.products.QuotientAlgebra;

/** Crosses between the formulas for one product and circuits, whose constants are codes. */
final class FormulaCircuits {
  private final Product product;
  private final ConstantRing ring;
  private final Map<Integer, Constant> elements = new HashMap<>();

  /** With {@code exact}, even a small field's constants are numbered as they are met. */
  FormulaCircuits(Product product, boolean exact) {
    Scalars scalars = product.scalars();
    this.product = product;
    this.ring =
        exact || scalars.field().isEmpty() || !scalars.parameters().isEmpty()
            ? new ExactConstants(scalars)
            : ConstantRing.of(scalars.field().get());
  }

  ConstantRing ring() {
    return ring;
  }

  private int code(Constant constant) {
    return ring instanceof ExactConstants exact ? exact.code(constant) : constant.code();
  }

  private Constant constant(int code) {
    return ring instanceof ExactConstants exact
        ? exact.value(code)
        : elements.computeIfAbsent(code, product.scalars()::element);
  }

  /** What a planner over this ring makes of the product, the best first. */
  List<NamedCircuit> plans(ProductPlanner planner) {
    return product.modulus().isPresent()
        ? planner.modulo(algebra(), product.isSquare())
        : planner.polynomials(product.leftSize(), product.rightSize(), product.isSquare());
  }

  /** The product's tower, read from its structure constants. A level of degree 1 adds nothing. */
  private QuotientAlgebra algebra() {
    QuotientAlgebra algebra = QuotientAlgebra.of(ring);
    for (int degree : product.degrees()) {
      int stride = algebra.dimension();
      if (degree > 1) {
        int[] tail = new int[stride * degree];
        product
            .times(stride * (degree - 1), stride)
            .forEach((k, c) -> tail[k] = ring.negate(code(c)));
        algebra = algebra.extend(tail);
      }
    }
    return algebra;
  }

  /**
   * The circuit of a right formula. Each cell is a wire plus a constant, which cancels in the end.
   */
  Circuit circuit(Formula formula) {
    Wiring wiring = new Wiring(ring, product.inputs());
    int cell = product.inputs();
    int[] wires = Arrays.copyOf(wiring.inputs(0, cell), cell + formula.steps().size());
    int[] offsets = new int[wires.length];
    for (Formula.Step step : formula.steps()) {
      int a = wires[step.first()];
      int b = wires[step.second()];
      int c = offsets[step.first()];
      int d = offsets[step.second()];
      int[] value =
          switch (step.operation()) {
            case ADD -> new int[] {wiring.add(a, b), ring.add(c, d)};
            case SUB -> new int[] {wiring.subtract(a, b), ring.subtract(c, d)};
            case NEGATE -> new int[] {wiring.negate(a), ring.negate(c)};
            case MUL ->
                new int[] {
                  wiring.sum(wiring.multiply(a, b), wiring.scale(d, a), wiring.scale(c, b)),
                  ring.multiply(c, d)
                };
            case SCALE ->
                new int[] {
                  wiring.scale(code(step.factor()), a), ring.multiply(code(step.factor()), c)
                };
            case CONSTANT -> new int[] {0, code(step.factor())};
          };
      wires[cell] = value[0];
      offsets[cell++] = value[1];
    }
    return wiring.finish(formula.results().stream().mapToInt(result -> wires[result]).toArray());
  }

  /** Whether each product is of a form in x and one in y, so that the formula can be transposed. */
  static boolean isBilinear(Formula formula) {
    int cell = formula.product().inputs();
    // Bit 0 stands for a factor from x, and bit 1 for one from y.
    int[] factors = new int[cell + formula.steps().size()];
    Arrays.setAll(factors, i -> i < formula.product().leftSize() ? 1 : 2);
    for (Formula.Step step : formula.steps()) {
      int a = factors[step.first()];
      int b = factors[step.second()];
      boolean multiplies = step.operation() == Formula.Operation.MUL;
      if (step.operation() == Formula.Operation.CONSTANT || (multiplies ? a + b != 3 : a != b)) {
        return false;
      }
      factors[cell++] = a | b;
    }
    return true;
  }

  Formula formula(Circuit circuit) {
    return circuit.write((steps, results) -> new Formula(product, steps(steps), results));
  }

  private List<Formula.Step> steps(List<Program.Step> coded) {
    List<Formula.Step> steps = new ArrayList<>();
    for (Program.Step step : coded) {
      steps.add(
          switch (step.operation()) {
            case ADD -> Formula.Step.of(Formula.Operation.ADD, step.first(), step.second());
            case SUB -> Formula.Step.of(Formula.Operation.SUB, step.first(), step.second());
            case MUL -> Formula.Step.of(Formula.Operation.MUL, step.first(), step.second());
            case SCALE ->
                step.first() == 0
                    ? Formula.Step.load(constant(0))
                    : ring.isSign(step.first())
                        ? Formula.Step.negate(step.second())
                        : Formula.Step.scale(constant(step.first()), step.second());
          });
    }
    return steps;
  }
}
