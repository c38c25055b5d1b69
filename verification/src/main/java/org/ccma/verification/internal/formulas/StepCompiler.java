package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Formula.Operation;
import org.ccma.algebra.formula.Formula.Step;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.internal.exact.BoundedRing;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.jspecify.annotations.Nullable;

/**
 * Turns assignments into steps, which count as they are written: nothing is shared that the text
 * computes twice. The constants of one product are one constant, and a sign costs an addition only
 * where no difference or constant can take it.
 */
final class StepCompiler {
  private static final int MAX_EXPONENT = 16;

  private final PrintedFormula printed;
  private final RationalFunctions<?> ring;
  private final BoundedRing constants;
  private final Map<String, Value> values = new HashMap<>();
  private final Map<RationalFunction, Constant> converted = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  /** A constant; or else a cell, or its opposite. */
  private record Value(@Nullable RationalFunction constant, int cell, boolean negative) {
    static Value of(RationalFunction constant) {
      return new Value(constant, 0, false);
    }
  }

  private StepCompiler(PrintedFormula printed) {
    this.printed = printed;
    this.ring = Substitution.over(product().scalars(), product().scalars().parameters());
    this.constants = new BoundedRing(ring);
  }

  static Formula compile(PrintedFormula printed) {
    return new StepCompiler(printed).compile();
  }

  private Product product() {
    return printed.product();
  }

  private Formula compile() {
    printed.constantNames().forEach(name -> values.put(name, Value.of(ring.name(name))));
    List<String> inputs = printed.names().inputs();
    for (int cell = 0; cell < inputs.size(); cell++) {
      values.put(inputs.get(cell), new Value(null, cell, false));
    }
    for (Statement statement : printed.statements()) {
      String target = statement.target();
      values.put(target, statement.located(() -> assigned(target, statement)));
    }
    List<Integer> results = new ArrayList<>();
    for (String name : printed.names().results()) {
      Value value = values.get(name);
      if (value == null) {
        throw new InvalidInputException(
            "no step gives "
                + name
                + ", but "
                + product()
                + " has the coordinates "
                + printed.names().results().get(0)
                + " to "
                + printed.names().results().get(product().resultSize() - 1));
      }
      results.add(cell(value));
    }
    return new Formula(product(), steps, results);
  }

  private Value assigned(String target, Statement statement) {
    if (product().scalars().parameters().contains(target)) {
      throw new InvalidInputException(
          target + " is a parameter, so no step can assign it: put its value in the modulus");
    }
    Syntax syntax = statement.parse(printed.notation(), values.keySet());
    Value value = value(syntax, syntax.root());
    return value.negative ? new Value(null, cell(value), false) : value;
  }

  private Value value(Syntax syntax, Node node) {
    if (node instanceof Node.Name name) {
      return Objects.requireNonNull(values.get(name.name()));
    } else if (node instanceof Node.Negation negation) {
      Value value = value(syntax, negation.operand());
      return value.constant == null
          ? new Value(null, value.cell, !value.negative)
          : Value.of(ring.negate(value.constant));
    } else if (node instanceof Node.Sum sum) {
      List<Value> terms = sum.terms().stream().map(term -> value(syntax, term)).toList();
      return syntax.at(node, () -> sum(terms));
    } else if (node instanceof Node.Product product) {
      List<Value> factors = product.factors().stream().map(part -> value(syntax, part)).toList();
      return syntax.at(node, () -> product(factors));
    } else if (node instanceof Node.Reciprocal reciprocal) {
      Value value = value(syntax, reciprocal.operand());
      return syntax.at(node, () -> inverse(value));
    } else if (node instanceof Node.Power power) {
      Value base = value(syntax, power.base());
      BigInteger exponent = syntax.evaluate(power.exponent(), new Integers());
      return syntax.at(
          node, () -> power(exponent.signum() < 0 ? inverse(base) : base, exponent.abs()));
    }
    return Value.of(syntax.evaluate(node, constants));
  }

  private Value sum(List<Value> terms) {
    RationalFunction constant =
        terms.stream()
            .map(Value::constant)
            .filter(Objects::nonNull)
            .reduce(constants::add)
            .orElse(null);
    List<Value> cells =
        new ArrayList<>(terms.stream().filter(term -> term.constant == null).toList());
    if (constant != null) {
      if (cells.isEmpty()) {
        return Value.of(constant);
      }
      cells.add(new Value(null, cell(Value.of(constant)), false));
    }
    Value sum = cells.get(0);
    for (Value term : cells.subList(1, cells.size())) {
      Step step =
          sum.negative == term.negative
              ? Step.of(Operation.ADD, sum.cell, term.cell)
              : term.negative
                  ? Step.of(Operation.SUB, sum.cell, term.cell)
                  : Step.of(Operation.SUB, term.cell, sum.cell);
      sum = new Value(null, append(step), sum.negative && term.negative);
    }
    return sum;
  }

  private Value product(List<Value> factors) {
    RationalFunction constant = null;
    int cell = -1;
    boolean negative = false;
    for (Value factor : factors) {
      negative ^= factor.negative;
      if (factor.constant != null) {
        constant =
            constant == null ? factor.constant : constants.multiply(constant, factor.constant);
      } else {
        cell = cell < 0 ? factor.cell : append(Step.of(Operation.MUL, cell, factor.cell));
      }
    }
    if (constant == null) {
      return new Value(null, cell, negative);
    }
    RationalFunction signed = negative ? ring.negate(constant) : constant;
    return cell < 0
        ? Value.of(signed)
        : new Value(null, append(Step.scale(constant(signed), cell)), false);
  }

  private Value inverse(Value value) {
    if (value.constant == null) {
      throw new InvalidInputException("only a constant may divide");
    }
    return Value.of(constants.inverse(value.constant));
  }

  private Value power(Value base, BigInteger exponent) {
    if (base.constant != null) {
      return Value.of(constants.pow(base.constant, exponent));
    }
    if (exponent.compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw new LimitExceededException("an exponent is past the limit of " + MAX_EXPONENT);
    }
    if (exponent.signum() == 0) {
      return Value.of(ring.integer(BigInteger.ONE));
    }
    Value power = base;
    for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
      power = product(exponent.testBit(bit) ? List.of(power, power, base) : List.of(power, power));
    }
    return power;
  }

  private int cell(Value value) {
    return value.constant != null
        ? append(Step.load(constant(value.constant)))
        : value.negative ? append(Step.negate(value.cell)) : value.cell;
  }

  private Constant constant(RationalFunction value) {
    return converted.computeIfAbsent(
        value, unused -> product().scalars().constant(ExactText.of(ring, value)));
  }

  private int append(Step step) {
    steps.add(step);
    return product().inputs() + steps.size() - 1;
  }
}
