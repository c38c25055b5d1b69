package org.ccma.algebra.formula.internal;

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
import org.jspecify.annotations.Nullable;

/**
 * Turns arithmetic into the steps of a formula, which count as they are written: nothing is shared
 * that the caller computes twice. A sign costs an addition only where no difference or constant can
 * take it. The work on constants is bounded.
 */
public final class StepWriter {
  private static final int MAX_EXPONENT = 16;

  private final Product product;
  private final RationalFunctions<?> ring;
  private final BoundedRing constants;
  private final Map<RationalFunction, Constant> converted = new HashMap<>();
  private final List<Step> steps = new ArrayList<>();

  /** A constant; or else a cell, or its opposite. */
  public record Value(@Nullable RationalFunction constant, int cell, boolean negative) {
    /** An element of {@link #constants}. */
    public static Value of(RationalFunction constant) {
      return new Value(constant, 0, false);
    }

    /** A cell, such as a coordinate of an operand. */
    public static Value ofCell(int cell) {
      return new Value(null, cell, false);
    }
  }

  /** Starts with no steps. */
  public StepWriter(Product product) {
    this.product = product;
    this.ring = ScalarText.ring(product.scalars(), product.scalars().parameters());
    this.constants = new BoundedRing(ring);
  }

  /** The ring of the constants. */
  public BoundedRing constants() {
    return constants;
  }

  /** The formula with these results. */
  public Formula finish(List<Value> results) {
    List<Integer> cells = results.stream().map(this::cell).toList();
    return new Formula(product, steps, cells);
  }

  /** The opposite, which takes no step yet. */
  public Value negate(Value value) {
    return value.constant == null
        ? new Value(null, value.cell, !value.negative)
        : Value.of(ring.negate(value.constant));
  }

  /** The same value, with its sign paid for. */
  public Value settled(Value value) {
    return value.negative ? Value.ofCell(cell(value)) : value;
  }

  /** The sum, from left to right. */
  public Value sum(List<Value> terms) {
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
      cells.add(Value.ofCell(cell(Value.of(constant))));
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

  /** The product, with one step for all its constants, even if they come to 1. */
  public Value product(List<Value> factors) {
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
    return cell < 0 ? Value.of(signed) : Value.ofCell(append(Step.scale(constant(signed), cell)));
  }

  /** The same, where a constant 1 or -1 is only a sign. */
  public Value signedProduct(List<Value> factors) {
    Value minus = negate(Value.of(ring.integer(BigInteger.ONE)));
    List<Value> rest =
        factors.stream().filter(f -> !f.equals(minus) && !f.equals(negate(minus))).toList();
    Value whole = rest.isEmpty() ? negate(minus) : product(rest);
    return factors.stream().filter(minus::equals).count() % 2 == 0 ? whole : negate(whole);
  }

  /** The reciprocal of a constant. */
  public Value inverse(Value value) {
    if (value.constant == null) {
      throw new InvalidInputException("only a constant may divide");
    }
    return Value.of(constants.inverse(value.constant));
  }

  /** A power, by squaring. */
  public Value power(Value base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      return power(inverse(base), exponent.negate());
    }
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
        value, unused -> product.scalars().constant(ExactText.of(ring, value)));
  }

  private int append(Step step) {
    steps.add(step);
    return product.inputs() + steps.size() - 1;
  }

  /** For each cell the last one that needs it; past all for a result, and 0 if none does. */
  public static int[] lastUses(Formula formula) {
    int first = formula.product().inputs();
    int[] last = new int[first + formula.steps().size()];
    formula.results().forEach(cell -> last[cell] = last.length);
    for (int cell = last.length - 1; cell >= first; cell--) {
      Step step = formula.steps().get(cell - first);
      if (last[cell] > 0) {
        last[step.first()] = Math.max(last[step.first()], cell);
        last[step.second()] = Math.max(last[step.second()], cell);
      }
    }
    return last;
  }
}
