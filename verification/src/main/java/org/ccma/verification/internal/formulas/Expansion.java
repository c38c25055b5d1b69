package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Formula.Operation;
import org.ccma.algebra.formula.Formula.Step;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;

/**
 * Computes a formula and its stated product on Symja's engine, where operands and parameters are
 * symbols or numbers.
 */
final class Expansion {
  private static final int MAX_DEGREE = 16;
  private static final int MAX_TERMS = 200_000;

  private final Product product;
  private final RationalFunctions<?> ring;
  private final Substitution parameters;
  private final List<RationalFunction> inputs;
  private final Map<Constant, RationalFunction> constants = new HashMap<>();

  /** Takes a value for each name of a parameter that is no variable of the ring. */
  Expansion(
      Product product,
      RationalFunctions<?> ring,
      Map<String, RationalFunction> parameters,
      List<RationalFunction> inputs) {
    this.product = product;
    this.ring = ring;
    this.parameters = new Substitution(ring, parameters::get);
    this.inputs = inputs;
  }

  RationalFunction value(Constant constant) {
    return constants.computeIfAbsent(constant, unused -> ScalarText.evaluate(constant, parameters));
  }

  /** The stated product: the sum of x_i y_j times the structure constants. */
  List<RationalFunction> expected() {
    // Pairs with the same product share one map, which is then applied once.
    IdentityHashMap<SortedMap<Integer, Constant>, RationalFunction> sums = new IdentityHashMap<>();
    int offset = product.inputs() - product.rightSize();
    for (int i = 0; i < product.leftSize(); i++) {
      for (int j = 0; j < product.rightSize() && !inputs.get(i).isZero(); j++) {
        if (!inputs.get(offset + j).isZero()) {
          sums.merge(
              product.times(i, j), ring.multiply(inputs.get(i), inputs.get(offset + j)), ring::add);
        }
      }
    }
    List<RationalFunction> result =
        new ArrayList<>(Collections.nCopies(product.resultSize(), ring.integer(BigInteger.ZERO)));
    sums.forEach(
        (coordinates, sum) ->
            coordinates.forEach(
                (k, c) -> result.set(k, ring.add(result.get(k), ring.multiply(value(c), sum)))));
    return result;
  }

  /**
   * What the formula computes.
   *
   * @param budget the most operations on terms
   */
  List<RationalFunction> actual(Formula formula, long budget, Progress progress) {
    int first = inputs.size();
    int[] lastUse = StepWriter.lastUses(formula);
    int[] degrees = new int[lastUse.length];
    Arrays.fill(degrees, 0, first, 1);
    RationalFunction zero = ring.integer(BigInteger.ZERO);
    List<RationalFunction> cells = new ArrayList<>(inputs);
    long work = 0;
    for (Step step : formula.steps()) {
      int cell = cells.size();
      if (lastUse[cell] == 0) {
        cells.add(zero);
        continue;
      }
      progress.throwIfCancelled();
      RationalFunction a = step.constant() == null ? cells.get(step.first()) : value(step.factor());
      RationalFunction b = cells.get(step.second());
      boolean multiplies = step.operation() == Operation.MUL || step.operation() == Operation.SCALE;
      long terms = multiplies ? (long) a.size() * b.size() : a.size() + b.size();
      work += terms * (a.isPolynomial() && b.isPolynomial() ? 1 : 50);
      degrees[cell] =
          step.operation() == Operation.MUL
              ? degrees[step.first()] + degrees[step.second()]
              : Math.max(degrees[step.first()], degrees[step.second()]);
      if (work > budget || terms > MAX_TERMS || degrees[cell] > MAX_DEGREE) {
        throw new LimitExceededException(
            "expanding the formula is past the limit of "
                + (work > budget
                    ? budget + " operations"
                    : terms > MAX_TERMS ? MAX_TERMS + " terms" : "degree " + MAX_DEGREE));
      }
      cells.add(
          switch (step.operation()) {
            case ADD -> ring.add(a, b);
            case SUB -> ring.subtract(a, b);
            case NEGATE -> ring.negate(a);
            case MUL, SCALE -> ring.multiply(a, b);
            case CONSTANT -> a;
          });
      for (int read : List.of(step.first(), step.second())) {
        if (lastUse[read] == cell) {
          cells.set(read, zero);
        }
      }
    }
    return formula.results().stream().map(cells::get).toList();
  }
}
