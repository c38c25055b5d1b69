package org.ccma.algebra.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.jspecify.annotations.Nullable;

/**
 * A program with exact constants for a stated product. The first cells hold x and then y, which a
 * square lacks, and each step appends a cell. That it computes the product is for the verifier to
 * prove.
 *
 * @param product what it is stated to compute
 * @param steps the steps, each reading earlier cells
 * @param results the cells that hold the coordinates of the result
 */
public record Formula(Product product, List<Step> steps, List<Integer> results) {
  /** The most steps. */
  public static final int MAX_STEPS = 2_000_000;

  /** What a step computes. */
  public enum Operation {
    /** The sum of two cells. */
    ADD,
    /** The first cell minus the second. */
    SUB,
    /** The opposite of a cell, which counts as an addition. */
    NEGATE,
    /** The product of two cells; a square if they are the same. */
    MUL,
    /** A constant times a cell. */
    SCALE,
    /** A constant, such as a result that is always 0. It counts as nothing. */
    CONSTANT
  }

  /**
   * One step.
   *
   * @param operation what is computed
   * @param first the first cell that it reads; 0 if it reads none
   * @param second the second, or the first again if it reads one
   * @param constant that of {@link Operation#SCALE} or {@link Operation#CONSTANT}, else null
   */
  public record Step(Operation operation, int first, int second, @Nullable Constant constant) {
    /** Checks that the step has what its operation needs, and no more. */
    public Step {
      boolean constants = operation == Operation.SCALE || operation == Operation.CONSTANT;
      if (constants == (constant == null)
          || ((constants || operation == Operation.NEGATE) && first != second)) {
        throw new InvalidInputException("a step has the wrong arguments for " + operation);
      }
    }

    /** A sum, a difference or a product of two cells. */
    public static Step of(Operation operation, int first, int second) {
      return new Step(operation, first, second, null);
    }

    /** The opposite of a cell. */
    public static Step negate(int cell) {
      return new Step(Operation.NEGATE, cell, cell, null);
    }

    /** A constant times a cell. */
    public static Step scale(Constant constant, int cell) {
      return new Step(Operation.SCALE, cell, cell, constant);
    }

    /** A constant. */
    public static Step load(Constant constant) {
      return new Step(Operation.CONSTANT, 0, 0, constant);
    }

    /** The constant of a step that has one. */
    public Constant factor() {
      return Objects.requireNonNull(constant, "the step has no constant");
    }
  }

  /** Checks that every cell is written before it is read, and that the sizes and scalars fit. */
  public Formula {
    if (steps.size() > MAX_STEPS) {
      throw new LimitExceededException("the formula is past the limit of " + MAX_STEPS + " steps");
    }
    steps = List.copyOf(steps);
    results = List.copyOf(results);
    int cells = product.inputs();
    for (Step step : steps) {
      requireCell(step.first(), cells);
      requireCell(step.second(), cells++);
      if (step.constant() != null && !step.factor().scalars().equals(product.scalars())) {
        throw new InvalidInputException(
            "the constant " + step.constant() + " does not lie in " + product.scalars());
      }
    }
    for (int result : results) {
      requireCell(result, cells);
    }
    if (results.size() != product.resultSize()) {
      throw new InvalidInputException(
          product + " has " + product.resultSize() + " coordinates, not " + results.size());
    }
  }

  private static void requireCell(int cell, int cells) {
    if (cell < 0 || cell >= cells) {
      throw new InvalidInputException(
          "the formula reads cell " + cell + ", but the last one written is " + (cells - 1));
    }
  }

  /** The number of products of two cells, squares included. */
  public int products() {
    return count(Operation.MUL);
  }

  /** The number of products of a cell with itself. */
  public int squares() {
    return (int)
        steps.stream()
            .filter(step -> step.operation() == Operation.MUL && step.first() == step.second())
            .count();
  }

  /** The number of sums, differences and negations. */
  public int additions() {
    return count(Operation.ADD) + count(Operation.SUB) + count(Operation.NEGATE);
  }

  /** The number of products with a constant, divisions included. */
  public int constantMultiplications() {
    return count(Operation.SCALE);
  }

  private int count(Operation operation) {
    return (int) steps.stream().filter(step -> step.operation() == operation).count();
  }

  /** The most steps on a path from an operand to a result. Every kind of step counts as one. */
  public int depth() {
    int cell = product.inputs();
    int[] depths = new int[cell + steps.size()];
    for (Step step : steps) {
      depths[cell++] =
          step.operation() == Operation.CONSTANT
              ? 0
              : 1 + Math.max(depths[step.first()], depths[step.second()]);
    }
    return results.stream().mapToInt(result -> depths[result]).max().orElse(0);
  }

  /** The primes that divide in its constants or its modulus as they are written, in order. */
  public List<BigInteger> denominators() {
    return Denominators.primes(this);
  }

  /** The polynomials in the parameters by which it divides. They too must be units. */
  public List<Constant> parameterDenominators() {
    return Denominators.polynomials(this);
  }

  /**
   * The steps as texts {@code NAME = EXPRESSION}, with one operation each. The operands are x0, x1,
   * ... and y0, y1, ..., and the result is z0, z1, ... A result that is also an operand or another
   * result takes a line of its own, with no operation.
   */
  public List<String> lines() {
    return StepLines.of(this);
  }

  /** The lines. */
  @Override
  public String toString() {
    return String.join("\n", lines());
  }
}
