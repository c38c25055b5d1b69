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
  private static final int QUOTIENT_COST = 50;
  private static final int MAX_TERMS = 200_000;

  private final Product product;
  private final RationalFunctions<?> ring;
  private final Substitution parameters;
  private final List<RationalFunction> inputs;
  private final Map<Constant, RationalFunction> constants = new HashMap<>();

  /**
   * A cell's value as a number, never 0, times the rest. With the fractions kept in the number, the
   * rest has integer coefficients, and its arithmetic takes no greatest common divisors.
   */
  private record Scaled(RationalFunction factor, RationalFunction rest) {}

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
    RationalFunction one = ring.integer(BigInteger.ONE);
    Scaled zero = new Scaled(one, ring.integer(BigInteger.ZERO));
    List<Scaled> cells = new ArrayList<>();
    inputs.forEach(input -> cells.add(new Scaled(one, input)));
    long work = 0;
    for (Step step : formula.steps()) {
      int cell = cells.size();
      if (lastUse[cell] == 0) {
        cells.add(zero);
        continue;
      }
      progress.throwIfCancelled();
      Scaled a =
          step.constant() == null ? cells.get(step.first()) : scaled(value(step.factor()), one);
      Scaled b = cells.get(step.second());
      boolean multiplies = step.operation() == Operation.MUL || step.operation() == Operation.SCALE;
      long terms =
          multiplies ? (long) a.rest.size() * b.rest.size() : a.rest.size() + b.rest.size();
      work += terms * (a.rest.isPolynomial() && b.rest.isPolynomial() ? 1 : QUOTIENT_COST);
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
            case ADD -> add(a, b);
            case SUB -> add(a, new Scaled(ring.negate(b.factor), b.rest));
            case NEGATE -> new Scaled(ring.negate(a.factor), a.rest);
            case MUL, SCALE ->
                new Scaled(ring.multiply(a.factor, b.factor), ring.multiply(a.rest, b.rest));
            case CONSTANT -> a;
          });
      for (int read : List.of(step.first(), step.second())) {
        if (lastUse[read] == cell) {
          cells.set(read, zero);
        }
      }
    }
    return formula.results().stream()
        .map(cells::get)
        .map(f -> ring.multiply(f.factor, f.rest))
        .toList();
  }

  private static Scaled scaled(RationalFunction constant, RationalFunction one) {
    return constant.isNumber() && !constant.isZero()
        ? new Scaled(constant, one)
        : new Scaled(one, constant);
  }

  /** If the factors are as m to d, the sum is a.factor / d times (d a.rest + m b.rest). */
  private Scaled add(Scaled a, Scaled b) {
    RationalFunction ratio =
        a.factor.isOne() ? b.factor : ring.multiply(b.factor, ring.inverse(a.factor));
    RationalFunction d =
        ring.integer(
            ring.characteristic().signum() == 0
                ? ring.terms(ratio).get(0).denominator()
                : BigInteger.ONE);
    return new Scaled(
        ring.multiply(ring.inverse(d), a.factor),
        ring.addMultiple(ring.multiply(d, a.rest), ring.multiply(d, ratio), b.rest));
  }
}
