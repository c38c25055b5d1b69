package org.ccma.algebra.internal.rings;

import java.math.BigInteger;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.algebra.internal.notation.Syntax;

/**
 * The degrees of expressions as they are written, to tell homogeneous ones.
 *
 * @param isVariable tells the variables, of degree 1, from the constants
 */
public record Degrees(Predicate<String> isVariable) implements Ring<Degrees.Degree> {
  /** What an expression is, from the narrowest kind to the widest. */
  public enum Shape {
    /** The number 0, which has every degree. */
    ZERO,
    /** A homogeneous polynomial. */
    FORM,
    /** A quotient of homogeneous polynomials. */
    QUOTIENT,
    /** Anything with terms of different degrees. */
    MIXED;

    Shape or(Shape other) {
      return compareTo(other) >= 0 ? this : other;
    }
  }

  /** A shape, and the degree that it has unless it is zero or mixed. */
  public record Degree(Shape shape, BigInteger value) {}

  /** Whether each of these trees is a homogeneous polynomial in these variables. */
  public static boolean areForms(List<Syntax> trees, Collection<String> variables) {
    Degrees degrees = new Degrees(variables::contains);
    return trees.stream()
        .allMatch(tree -> tree.evaluate(degrees).shape().compareTo(Shape.FORM) <= 0);
  }

  @Override
  public Degree integer(BigInteger value) {
    return new Degree(value.signum() == 0 ? Shape.ZERO : Shape.FORM, BigInteger.ZERO);
  }

  @Override
  public Degree code(BigInteger value) {
    return integer(value);
  }

  @Override
  public Degree name(String name) {
    return new Degree(Shape.FORM, isVariable.test(name) ? BigInteger.ONE : BigInteger.ZERO);
  }

  /** An operator counts as a variable or not at all. */
  @Override
  public Optional<Degree> call(Node.Call call) {
    return Optional.of(call.name()).filter(isVariable).map(this::name);
  }

  @Override
  public Degree add(Degree a, Degree b) {
    if (a.shape() == Shape.ZERO || b.shape() == Shape.ZERO) {
      return a.shape() == Shape.ZERO ? b : a;
    }
    return new Degree(
        a.value().equals(b.value()) ? a.shape().or(b.shape()) : Shape.MIXED, a.value());
  }

  @Override
  public Degree negate(Degree a) {
    return a;
  }

  @Override
  public Degree multiply(Degree a, Degree b) {
    return a.shape() == Shape.ZERO || b.shape() == Shape.ZERO
        ? integer(BigInteger.ZERO)
        : new Degree(a.shape().or(b.shape()), a.value().add(b.value()));
  }

  @Override
  public Degree inverse(Degree a) {
    return new Degree(
        a.shape().or(a.value().signum() == 0 ? Shape.FORM : Shape.QUOTIENT), a.value().negate());
  }

  @Override
  public Degree pow(Degree base, BigInteger exponent) {
    return exponent.signum() == 0
        ? integer(BigInteger.ONE)
        : new Degree(base.shape(), base.value().multiply(exponent));
  }
}
