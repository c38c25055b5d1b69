package org.ccma.curves.internal.notation;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;

/**
 * Reads (u, y - v), for polynomials u and v in x, as the divisor of that ideal: the points with u =
 * 0 and y = v, each as often as it is a root of u. Where y has degree 2, (u, v) means the same.
 */
final class MumfordPairs {
  private final Scope scope;
  private final FunctionField field;
  private final Syntax syntax;
  private final Functions functions;

  MumfordPairs(Scope scope, Syntax syntax, Functions functions) {
    this.scope = scope;
    this.field = scope.field();
    this.syntax = syntax;
    this.functions = functions;
  }

  /**
   * Empty for generators of another shape, and for those of a maximal ideal, which name a place.
   */
  Optional<Divisor> divisor(Node.Call pair) {
    if (pair.arguments().size() != 2
        || field.coordinates().size() != 2
        || pair.names().stream().anyMatch(scope::isUnit)
        || pair.descendants().stream().anyMatch(this::isDenominator)) {
      return Optional.empty();
    }
    List<Value> values =
        pair.arguments().stream().map(node -> syntax.evaluate(node, functions)).toList();
    if (!(values.get(0) instanceof Value.Expanded first
        && values.get(1) instanceof Value.Expanded second)) {
      return Optional.empty();
    }
    boolean swapped = first.polynomial().dense().degreeInY() > 0;
    UnaryOperator<BivariatePolynomial> inXandY = f -> swapped ? f.swap() : f;
    BivariatePolynomial u = inXandY.apply(first.polynomial().dense());
    BivariatePolynomial v = inXandY.apply(second.polynomial().dense());
    if (u.degreeInY() != 0 || u.degree() < 1) {
      return Optional.empty();
    }
    AlgebraicFunction g = functions.reduce(second);
    if (v.degreeInY() < 1
        && v.degree() < u.degree()
        && inXandY.apply(field.equation()).degreeInY() == 2) {
      AlgebraicFunction y = swapped ? field.x() : field.y();
      scope
          .notes()
          .accept(
              "(u, v) was read as the Mumford pair with y = v, which SageMath prints as (u, y -"
                  + " v)");
      g = scope.takesOther(Ambiguity.MUMFORD_SIGN) ? y.add(g) : y.subtract(g);
    } else if (v.degreeInY() != 1
        || v.coefficient(1).degree() != 0
        || u.coefficient(0).isIrreducible()) {
      return Optional.empty();
    }
    List<AlgebraicFunction> ideal = List.of(functions.reduce(first), g);
    Divisor divisor = syntax.at(pair, () -> gcd(ideal));
    if (divisor.degree() < u.degree()) {
      throw syntax.error(
          pair,
          "this is no Mumford pair (u, y - v) or (u, v): with y = v, u must divide the curve's"
              + " equation");
    }
    return Optional.of(divisor);
  }

  /** An inverse is costly, and no polynomial has one of a variable. */
  private boolean isDenominator(Node node) {
    return node instanceof Node.Reciprocal && node.names().stream().anyMatch(scope::isVariable);
  }

  private Divisor gcd(List<AlgebraicFunction> ideal) {
    return field.commonZeros(ideal).stream()
        .map(
            place ->
                place
                    .divisor()
                    .multiply(ideal.stream().mapToInt(place::valuation).min().orElseThrow()))
        .reduce(field.zeroDivisor(), Divisor::add);
  }
}
