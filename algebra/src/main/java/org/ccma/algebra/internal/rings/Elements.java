package org.ccma.algebra.internal.rings;

import java.math.BigInteger;
import java.util.function.Function;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Ring;

/** An extension field, for reading one text. */
public final class Elements implements Ring<Element> {
  private final ExtensionField field;
  private final Function<String, Element> names;
  private final Function<Polynomial, Element> codes;
  private final Budget budget = new Budget();

  /** Takes the values of the names. */
  public Elements(ExtensionField field, Function<String, Element> names) {
    this(field, names, field::element);
  }

  /** Takes also the element for the digits of a code, which are otherwise its coefficients. */
  public Elements(
      ExtensionField field, Function<String, Element> names, Function<Polynomial, Element> codes) {
    this.codes = codes;
    this.field = field;
    this.names = names;
  }

  @Override
  public Element integer(BigInteger value) {
    return field.element(new Constants(field.base()).integer(value));
  }

  @Override
  public Element name(String name) {
    return names.apply(name);
  }

  @Override
  public Element add(Element a, Element b) {
    return a.add(b);
  }

  @Override
  public Element negate(Element a) {
    return a.negate();
  }

  @Override
  public Element multiply(Element a, Element b) {
    budget.spend((double) a.polynomial().degree() * b.polynomial().degree());
    return a.multiply(b);
  }

  @Override
  public Element inverse(Element a) {
    if (a.isZero()) {
      throw new InvalidInputException("division by zero in " + field);
    }
    budget.spend(4.0 * field.degree() * a.polynomial().degree());
    return a.reciprocal();
  }

  @Override
  public Element pow(Element base, BigInteger exponent) {
    int n = field.degree();
    Polynomial value = base.polynomial();
    if (value.degree() < 1) {
      return field.element(new Constants(field.base()).pow(value.coefficient(0), exponent));
    }
    if (exponent.compareTo(BigInteger.valueOf(n)) < 0 && base.equals(field.generator())) {
      return field.element(Polynomial.monomial(field.base(), 1, exponent.intValue()));
    }
    BigInteger reduced =
        Constants.reduced(exponent, BigInteger.valueOf(field.base().order()).pow(n));
    budget.spend(reduced.bitLength() * (100.0 + (double) n * n));
    return base.pow(reduced);
  }

  @Override
  public Element code(BigInteger value) {
    Polynomial digits = new Constants(field.base()).digits(value);
    if (digits.degree() >= field.degree()) {
      throw new InvalidInputException(
          "this number has more bits than an element of "
              + (field.degree() == 1 ? field.base() : field));
    }
    return codes.apply(digits);
  }
}
