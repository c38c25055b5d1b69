package org.ccma.algebra.internal.exact;

import edu.jas.arith.BigRational;
import edu.jas.arith.ModInteger;
import edu.jas.arith.ModIntegerRing;
import edu.jas.poly.ExpVector;
import edu.jas.poly.GenPolynomial;
import edu.jas.poly.GenPolynomialRing;
import edu.jas.poly.PolyUtil;
import edu.jas.poly.TermOrderByName;
import edu.jas.structure.GcdRingElem;
import edu.jas.structure.RingFactory;
import edu.jas.ufd.GreatestCommonDivisorSubres;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.jas.Coefficient;
import org.ccma.algebra.internal.jas.CoefficientRing;
import org.ccma.algebra.internal.jas.Preemption;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Ring;
import org.jspecify.annotations.Nullable;

/**
 * Quotients of polynomials in named variables, computed by Symja's engine. Later names are larger
 * in the lexicographic order, and any other name is the generator of GF(q). Nothing here bounds the
 * work: read a user's text through {@link BoundedRing}.
 *
 * @param <C> the engine's type of coefficients
 */
public final class RationalFunctions<C extends GcdRingElem<C>> implements Ring<RationalFunction> {
  private final Ground<C> ground;
  private final List<String> names;
  private final GenPolynomialRing<C> ring;

  /** A field of coefficients, and the way of its elements to and from pairs of integers. */
  private record Ground<C extends GcdRingElem<C>>(
      RingFactory<C> factory,
      @Nullable FiniteField field,
      Function<C, Term> read,
      Function<Term, C> write) {}

  private RationalFunctions(Ground<C> ground, List<String> names) {
    this.ground = ground;
    this.names = List.copyOf(names);
    this.ring = new GenPolynomialRing<>(ground.factory, names.size(), TermOrderByName.INVLEX);
  }

  /** Over a small field. */
  public static RationalFunctions<?> over(FiniteField field, List<String> names) {
    CoefficientRing codes = new CoefficientRing(field);
    return new RationalFunctions<>(
        new Ground<Coefficient>(
            codes,
            field,
            c -> whole(BigInteger.valueOf(c.value())),
            term -> codes.of(term.numerator().intValueExact())),
        names);
  }

  /** Modulo a prime, or over the rationals for the characteristic 0. */
  public static RationalFunctions<?> over(BigInteger characteristic, List<String> names) {
    if (characteristic.signum() == 0) {
      return new RationalFunctions<>(
          new Ground<BigRational>(
              BigRational.ZERO,
              null,
              c -> new Term(c.numerator(), c.denominator(), List.of()),
              term -> BigRational.reduction(term.numerator(), term.denominator())),
          names);
    }
    ModIntegerRing residues = new ModIntegerRing(characteristic, true);
    return new RationalFunctions<>(
        new Ground<ModInteger>(
            residues, null, c -> whole(c.getVal()), term -> residues.fromInteger(term.numerator())),
        names);
  }

  private static Term whole(BigInteger value) {
    return new Term(value, BigInteger.ONE, List.of());
  }

  /** The ring with the same coefficients and other variables. */
  public RationalFunctions<C> in(List<String> others) {
    return new RationalFunctions<>(ground, others);
  }

  /** The variables. */
  public List<String> names() {
    return names;
  }

  /** The prime, or 0. */
  public BigInteger characteristic() {
    return ground.factory.characteristic();
  }

  /** The coefficients, if they are a small field. */
  public Optional<FiniteField> field() {
    return Optional.ofNullable(ground.field);
  }

  /** The terms of the numerator, the leading one first. */
  public List<Term> terms(RationalFunction f) {
    List<Term> terms = new ArrayList<>(f.size());
    top(f)
        .getMap()
        .forEach(
            (monomial, c) -> {
              Integer[] exponents = new Integer[names.size()];
              for (int i = 0; i < exponents.length; i++) {
                exponents[i] = Math.toIntExact(monomial.getVal(exponents.length - 1 - i));
              }
              terms.add(ground.read.apply(c).at(List.of(exponents)));
            });
    return terms;
  }

  /** The sum of terms. Exponents that are missing at the end are 0. */
  public RationalFunction sum(List<Term> terms) {
    GenPolynomial<C> sum = ring.getZERO().copy();
    for (Term term : terms) {
      long[] exponents = new long[names.size()];
      for (int i = 0; i < term.exponents().size(); i++) {
        exponents[exponents.length - 1 - i] = term.exponents().get(i);
      }
      sum.doAddTo(ground.write.apply(term), ExpVector.create(exponents));
    }
    return polynomial(sum);
  }

  /** The denominator. */
  public RationalFunction denominator(RationalFunction f) {
    return polynomial(bottom(f));
  }

  /** An element of a ring whose names are the first ones of this. */
  public RationalFunction lift(RationalFunctions<?> smaller, RationalFunction f) {
    return new RationalFunction(
        sum(smaller.terms(f)).top, sum(smaller.terms(smaller.denominator(f))).top);
  }

  /** The code of a number of a small field. */
  public int codeOf(RationalFunction number) {
    return ground.read.apply(top(number).leadingBaseCoefficient()).numerator().intValueExact();
  }

  @Override
  public RationalFunction integer(BigInteger value) {
    return polynomial(ring.valueOf(ground.factory.fromInteger(value)));
  }

  @Override
  public RationalFunction code(BigInteger value) {
    return ground.field == null
        ? integer(value)
        : sum(List.of(whole(BigInteger.valueOf(new Constants(ground.field).code(value)))));
  }

  @Override
  public RationalFunction name(String name) {
    int index = names.indexOf(name);
    return index < 0
        ? code(characteristic())
        : polynomial(ring.valueOf(ExpVector.create(names.size(), names.size() - 1 - index, 1)));
  }

  @Override
  public RationalFunction add(RationalFunction a, RationalFunction b) {
    return a.isPolynomial() && b.isPolynomial()
        ? polynomial(top(a).sum(top(b)))
        : quotient(
            top(a).multiply(bottom(b)).sum(top(b).multiply(bottom(a))),
            bottom(a).multiply(bottom(b)));
  }

  /** The difference a - b. */
  public RationalFunction subtract(RationalFunction a, RationalFunction b) {
    return a.isPolynomial() && b.isPolynomial()
        ? polynomial(top(a).subtract(top(b)))
        : add(a, negate(b));
  }

  /** The sum a + c b for a number c, in one pass. */
  public RationalFunction addMultiple(RationalFunction a, RationalFunction c, RationalFunction b) {
    return a.isPolynomial() && b.isPolynomial()
        ? polynomial(top(a).subtractMultiple(top(c).leadingBaseCoefficient().negate(), top(b)))
        : add(a, multiply(c, b));
  }

  @Override
  public RationalFunction negate(RationalFunction a) {
    return new RationalFunction(top(a).negate(), a.bottom);
  }

  @Override
  public RationalFunction multiply(RationalFunction a, RationalFunction b) {
    if (a.isNumber()) {
      return a.isZero()
          ? a
          : a.isOne()
              ? b
              : new RationalFunction(top(b).multiply(top(a).leadingBaseCoefficient()), b.bottom);
    }
    GenPolynomial<C> product = top(a).multiply(top(b));
    return a.isPolynomial() && b.isPolynomial()
        ? polynomial(product)
        : quotient(product, bottom(a).multiply(bottom(b)));
  }

  @Override
  public RationalFunction inverse(RationalFunction a) {
    if (a.isZero()) {
      throw new InvalidInputException(
          "division by zero"
              + (characteristic().signum() == 0 ? "" : " in characteristic " + characteristic()));
    }
    return normalized(bottom(a), top(a));
  }

  @Override
  public RationalFunction pow(RationalFunction base, BigInteger exponent) {
    return Ring.bySquaring(this::multiply, integer(BigInteger.ONE), base, exponent);
  }

  RationalFunction polynomial(GenPolynomial<C> f) {
    return new RationalFunction(f, ring.getONE());
  }

  private RationalFunction quotient(GenPolynomial<C> top, GenPolynomial<C> bottom) {
    if (top.isZERO()) {
      return polynomial(top);
    }
    GenPolynomial<C> common = Preemption.cancelling(() -> commonFactor(top, bottom));
    return normalized(
        PolyUtil.basePseudoDivide(top, common), PolyUtil.basePseudoDivide(bottom, common));
  }

  /** The denominator has few variables, so the numerator is taken apart by the others first. */
  private GenPolynomial<C> commonFactor(GenPolynomial<C> top, GenPolynomial<C> bottom) {
    int others = Math.min(bottom.leadingExpVector().dependencyOnVariables()[0], names.size() - 1);
    GenPolynomialRing<C> few = ring.contract(others);
    GenPolynomial<C> common = bottom.contract(few).values().iterator().next();
    for (GenPolynomial<C> part : top.contract(few).values()) {
      common =
          common.isConstant() ? common : new GreatestCommonDivisorSubres<C>().gcd(common, part);
    }
    return common.monic().extend(ring, 0, 0);
  }

  private RationalFunction normalized(GenPolynomial<C> top, GenPolynomial<C> bottom) {
    C scale = bottom.leadingBaseCoefficient().inverse();
    return new RationalFunction(top.multiply(scale), bottom.multiply(scale));
  }

  @SuppressWarnings("unchecked") // A value stays with the ring that made it.
  GenPolynomial<C> top(RationalFunction f) {
    return (GenPolynomial<C>) f.top;
  }

  private GenPolynomial<C> bottom(RationalFunction f) {
    return top(new RationalFunction(f.bottom, f.bottom));
  }
}
