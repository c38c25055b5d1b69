package org.ccma.algebra.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.NormalForms;
import org.ccma.algebra.internal.exact.PrimeFactors;
import org.ccma.algebra.internal.exact.Term;

/** What must be a unit for a formula to have a meaning. */
final class Denominators {
  private Denominators() {}

  static List<BigInteger> primes(Formula formula) {
    List<Term> terms = new ArrayList<>();
    Stream.concat(constants(formula), polynomials(formula).stream())
        .forEach(constant -> terms.addAll(constant.scalars().ring.terms(constant.value)));
    NormalForms tower = formula.product().tower();
    if (tower != null) {
      tower.relations().forEach(relation -> terms.addAll(tower.ring().terms(relation)));
    }
    BigInteger p = formula.product().scalars().characteristic();
    return terms.stream()
        .map(term -> ExactText.smallest(p, term).denominator())
        .distinct()
        .flatMap(denominator -> PrimeFactors.of(denominator).stream())
        .distinct()
        .sorted()
        .toList();
  }

  static List<Constant> polynomials(Formula formula) {
    Scalars scalars = formula.product().scalars();
    return constants(formula)
        .filter(constant -> !constant.value.isPolynomial())
        .map(constant -> new Constant(scalars, scalars.ring.denominator(constant.value)))
        .distinct()
        .toList();
  }

  private static Stream<Constant> constants(Formula formula) {
    return formula.steps().stream().map(Formula.Step::constant).filter(Objects::nonNull).distinct();
  }
}
