package org.ccma.curves;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.Element;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.curves.internal.Fraction;
import org.jspecify.annotations.Nullable;

/** A differential f dg on a curve. */
public final class Differential {
  /** The quotient by the differential of the separating variable. */
  private final AlgebraicFunction coefficient;

  private Differential(AlgebraicFunction coefficient) {
    this.coefficient = coefficient;
  }

  /** The differential dg, which is zero exactly if g is a p-th power. */
  public static Differential of(AlgebraicFunction g) {
    FunctionField curve = g.field();
    BivariatePolynomial f = curve.model().equation();
    Fraction written = curve.model().inPowersOfY(g.value());
    int s = written.numerator().size();
    AlgebraicFunction slope =
        inY(curve, s + 1, j -> f.coefficient(j).derivative())
            .divide(byY(curve, s + 1, f::coefficient))
            .negate();
    AlgebraicFunction top =
        inY(curve, s, j -> written.numerator().get(j).derivative())
            .add(byY(curve, s, written.numerator()::get).multiply(slope));
    return new Differential(
        top.subtract(g.multiply(inY(curve, 1, j -> written.denominator().derivative())))
            .divide(inY(curve, 1, j -> written.denominator())));
  }

  /** The polynomial in the model's y with these coefficients in its x. */
  private static AlgebraicFunction inY(
      FunctionField curve, int length, IntFunction<Polynomial> coefficient) {
    AlgebraicFunction y = new AlgebraicFunction(curve, curve.model().y());
    AlgebraicFunction sum = curve.constant(0);
    for (int j = length - 1; j >= 0; j--) {
      sum = sum.multiply(y).add(curve.inSeparatingVariable(coefficient.apply(j)));
    }
    return sum;
  }

  /** The partial derivative by y of such a polynomial. */
  private static AlgebraicFunction byY(
      FunctionField curve, int length, IntFunction<Polynomial> coefficient) {
    return inY(
        curve,
        length - 1,
        j -> coefficient.apply(j + 1).scale(curve.constantField().fromInteger(j + 1L)));
  }

  /**
   * A basis of the differentials whose divisor is at least D. Its size is the index of speciality.
   */
  public static List<Differential> basis(Divisor d) {
    return d.field().canonicalDivisor().subtract(d).riemannRochSpace().basis().stream()
        .map(Differential::new)
        .toList();
  }

  /** A basis of the differentials that have no pole. Its size is the genus. */
  public static List<Differential> holomorphic(FunctionField curve) {
    return basis(curve.zeroDivisor());
  }

  /** Whether this is the zero differential. */
  public boolean isZero() {
    return coefficient.isZero();
  }

  /** The sum. */
  public Differential add(Differential other) {
    return new Differential(coefficient.add(other.coefficient));
  }

  /** The product with a function. */
  public Differential multiply(AlgebraicFunction f) {
    return new Differential(coefficient.multiply(f));
  }

  /** The function that is the quotient by a differential that is not zero. */
  public AlgebraicFunction divide(Differential other) {
    return coefficient.divide(other.coefficient);
  }

  /** The divisor, of degree 2g - 2, of a differential that is not zero. */
  public Divisor divisor() {
    if (isZero()) {
      throw new InvalidInputException("a differential that is zero on the curve has no divisor");
    }
    return coefficient.divisor().add(coefficient.field().canonicalDivisor());
  }

  /** The order of a zero, or minus that of a pole; {@link Integer#MAX_VALUE} for zero. */
  public int valuation(Place place) {
    return isZero()
        ? Integer.MAX_VALUE
        : place.valuation(coefficient) + coefficient.field().canonicalDivisor().multiplicity(place);
  }

  /**
   * The coefficient of du/u, in the place's residue field. It is the same for every uniformizer u.
   */
  public Element residue(Place place) {
    Element sum = place.residueField().getZero();
    int pole = -valuation(place);
    if (pole <= 0) {
      return sum;
    }
    int lowest = place.valuation(coefficient);
    List<Element> f = place.expansion(coefficient, lowest, pole);
    int from = -lowest - pole + 1;
    List<Element> x = place.expansion(coefficient.field().separatingVariable(), from, pole);
    for (int j = 0; j < pole; j++) {
      sum = sum.add(x.get(j).multiply(from + j).multiply(f.get(pole - 1 - j)));
    }
    return sum;
  }

  /** The trace of the residue down to GF(q). Over all places these sum to 0. */
  public int residueTrace(Place place) {
    Matrix action = residue(place).multiplicationMatrix();
    int trace = 0;
    for (int i = 0; i < action.rowCount(); i++) {
      trace = action.field().add(trace, action.get(i, i));
    }
    return trace;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Differential that && coefficient.equals(that.coefficient);
  }

  @Override
  public int hashCode() {
    return coefficient.hashCode();
  }

  /**
   * A function times the differential of the first coordinate that has one, as in {@code (1/y)*dx}.
   */
  @Override
  public String toString() {
    for (Map.Entry<String, AlgebraicFunction> coordinate :
        coefficient.field().coordinates().entrySet()) {
      Differential unit = of(coordinate.getValue());
      if (!unit.isZero()) {
        String factor = divide(unit).toString();
        return (factor.equals("1")
                ? ""
                : factor.matches("[\\w^*]+") ? factor + "*" : "(" + factor + ")*")
            + (coefficient.field().variables().contains("d")
                ? "Differential(" + coordinate.getKey() + ")"
                : "d" + coordinate.getKey());
      }
    }
    throw new IllegalStateException(
        "the coordinates generate the function field, so one separates");
  }
}
