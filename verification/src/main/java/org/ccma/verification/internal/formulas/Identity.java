package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.PrimeFactors;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.exact.Term;

/** A formula beside its stated product, both as polynomials in the operands and the parameters. */
final class Identity {
  private static final int SHOWN_TERMS = 8;

  private final Formula formula;
  private final RationalFunctions<?> ring;
  private final int parameters;
  private final List<RationalFunction> expected;
  private final List<RationalFunction> actual;
  private final List<RationalFunction> differences;

  /** Each difference as a function: with no denominator, and reduced by x^q = x. */
  private final List<RationalFunction> errors;

  Identity(Formula formula, CoordinateNames names, long budget, Progress progress) {
    Product product = formula.product();
    List<String> all = new ArrayList<>(product.scalars().parameters());
    parameters = all.size();
    all.addAll(names.inputs());
    this.formula = formula;
    ring = ScalarText.ring(product.scalars(), all);
    Expansion expansion =
        new Expansion(product, ring, Map.of(), names.inputs().stream().map(ring::name).toList());
    actual = expansion.actual(formula, budget, progress);
    expected = expansion.expected();
    differences =
        IntStream.range(0, actual.size())
            .mapToObj(k -> ring.subtract(actual.get(k), expected.get(k)))
            .toList();
    RationalFunction units = ring.integer(BigInteger.ONE);
    for (Constant unit : formula.parameterDenominators()) {
      units = ring.multiply(units, expansion.value(unit));
    }
    RationalFunction defined = units;
    errors =
        differences.stream()
            .map(f -> asFunction(ring.multiply(ring.multiply(f, ring.denominator(f)), defined)))
            .toList();
  }

  /** Over GF(q) two polynomials are the same function if they agree modulo each x^q - x. */
  private RationalFunction asFunction(RationalFunction f) {
    int period = ring.field().map(FiniteField::order).orElse(Integer.MAX_VALUE) - 1;
    return ring.sum(
        ring.terms(f).stream()
            .map(
                term ->
                    term.at(
                        term.exponents().stream()
                            .map(e -> e == 0 ? 0 : (e - 1) % period + 1)
                            .toList()))
            .toList());
  }

  /** Whether the polynomials are equal. */
  boolean isExact() {
    return differences.stream().allMatch(RationalFunction::isZero);
  }

  /** The coordinates that are wrong for some operands. */
  List<Integer> wrong() {
    return IntStream.range(0, errors.size()).filter(k -> !errors.get(k).isZero()).boxed().toList();
  }

  /** What the formula gives minus the product, with its first terms only. */
  String difference(int k) {
    RationalFunction f = differences.get(k);
    List<Term> terms = ring.terms(f);
    Collections.reverse(terms);
    String top =
        ExactText.sum(ring, terms.subList(0, Math.min(SHOWN_TERMS, terms.size())))
            + (terms.size() > SHOWN_TERMS ? " + " + (terms.size() - SHOWN_TERMS) + " more" : "");
    return f.isPolynomial()
        ? top
        : "(" + top + ")/" + ExactText.factor(ExactText.of(ring, ring.denominator(f)));
  }

  /** The constant, other than 0, by which a coordinate is a multiple of the right one. */
  Optional<String> factor(int k) {
    if (expected.get(k).isZero() || actual.get(k).isZero()) {
      return Optional.empty();
    }
    RationalFunction right = leadingCoefficient(expected.get(k));
    RationalFunction ratio =
        ring.multiply(
            leadingCoefficient(actual.get(k)),
            ring.inverse(ring.multiply(right, ring.denominator(actual.get(k)))));
    return ring.multiply(ratio, expected.get(k)).equals(actual.get(k))
        ? Optional.of(ExactText.of(ring, ratio))
        : Optional.empty();
  }

  /** Whether the product's coordinate is always 0. */
  boolean vanishes(int k) {
    return expected.get(k).isZero();
  }

  private RationalFunction leadingCoefficient(RationalFunction f) {
    List<Term> terms = ring.terms(f);
    return ring.sum(
        terms.stream()
            .filter(term -> operands(term).equals(operands(terms.get(0))))
            .map(term -> term.at(term.exponents().subList(0, parameters)))
            .toList());
  }

  private List<Integer> operands(Term term) {
    return term.exponents().subList(parameters, term.exponents().size());
  }

  /** Over the rationals: the primes that divide every coefficient of every difference. */
  List<BigInteger> characteristics() {
    BigInteger common =
        differences.stream()
            .flatMap(f -> ring.terms(f).stream())
            .map(Term::numerator)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    List<BigInteger> units = formula.denominators();
    return common.signum() == 0 || ring.characteristic().signum() != 0
        ? List.of()
        : PrimeFactors.of(common).stream().filter(prime -> !units.contains(prime)).toList();
  }

  /**
   * Small values at which a wrong coordinate is wrong, as integers or codes; names that are left
   * out are 0. Only the operands of one shortest term are kept. Then each name takes the first
   * value that leaves a polynomial other than 0, which a reduced polynomial always has.
   */
  Map<String, Integer> witness(int k) {
    List<Term> terms = ring.terms(errors.get(k));
    List<Integer> shortest =
        terms.stream()
            .map(this::operands)
            .min(Comparator.comparingLong(powers -> powers.stream().filter(e -> e > 0).count()))
            .orElseThrow();
    RationalFunction rest =
        ring.sum(
            terms.stream()
                .filter(
                    term ->
                        IntStream.range(0, shortest.size())
                            .allMatch(i -> shortest.get(i) > 0 || operands(term).get(i) == 0))
                .toList());
    Map<String, Integer> point = new HashMap<>();
    int order = ring.field().map(FiniteField::order).orElse(Integer.MAX_VALUE);
    for (int name = 0; name < ring.names().size(); name++) {
      if (name < parameters || shortest.get(name - parameters) > 0) {
        int value = 1;
        while (substituted(rest, name, value).isZero()) {
          value = (value + 1) % order;
        }
        rest = substituted(rest, name, value);
        point.put(ring.names().get(name), value);
      }
    }
    return point;
  }

  private RationalFunction substituted(RationalFunction f, int name, int value) {
    Map<Integer, List<Term>> byPower = new HashMap<>();
    for (Term term : ring.terms(f)) {
      List<Integer> exponents = new ArrayList<>(term.exponents());
      int power = exponents.set(name, 0);
      byPower.computeIfAbsent(power, unused -> new ArrayList<>()).add(term.at(exponents));
    }
    RationalFunction number = ring.code(BigInteger.valueOf(value));
    return byPower.entrySet().stream()
        .map(
            part ->
                ring.multiply(
                    ring.pow(number, BigInteger.valueOf(part.getKey())), ring.sum(part.getValue())))
        .reduce(ring.integer(BigInteger.ZERO), ring::add);
  }
}
