package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.rings.Degrees;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;

/**
 * Where the functions and the homogeneous forms of one text vanish. A form F of degree d is the
 * function F(x, y, 1) times the d-th power of the last coordinate, whose zeros lie at infinity.
 */
final class Ideals {
  private static final int MAX_DEGREE = 100_000;

  private final Scope scope;
  private final FunctionField field;
  private final Syntax syntax;
  private final Functions functions;

  Ideals(Scope scope, Syntax syntax, Functions functions) {
    this.scope = scope;
    this.field = scope.field();
    this.syntax = syntax;
    this.functions = functions;
  }

  /**
   * The degree of an expression that has the chart's coordinate, and so must be homogeneous; 0 for
   * any other.
   */
  int degree(Node node) {
    return node.names().stream().anyMatch(scope::isUnit)
        ? asForm(node).orElseThrow(() -> notHomogeneous(node))
        : 0;
  }

  private Optional<Integer> asForm(Node node) {
    Degrees.Degree degree = syntax.evaluate(node, new Degrees(scope::isVariable));
    if (degree.value().abs().compareTo(BigInteger.valueOf(MAX_DEGREE)) > 0) {
      throw syntax.source().limit(node.at(), "the degree is past the limit of " + MAX_DEGREE);
    }
    return degree.shape() == Degrees.Shape.MIXED
        ? Optional.empty()
        : Optional.of(degree.value().intValue());
  }

  InvalidInputException notHomogeneous(Node node) {
    String unit = node.names().stream().filter(scope::isUnit).findFirst().orElseThrow();
    return syntax.error(
        node,
        "the affine variables are "
            + String.join(", ", field.coordinates().keySet())
            + "; with "
            + unit
            + ", a function must be a quotient of homogeneous polynomials of one degree");
  }

  /** The order at a place of the coordinate that is 1 in the chart. */
  private int orderOfUnit(Place place) {
    return -Math.min(
        0, field.coordinates().values().stream().mapToInt(place::valuation).min().orElseThrow());
  }

  /** The divisor of a function, or the one that a form cuts out. */
  Divisor divisor(Node.Call call, Node node) {
    int written = degree(node);
    Value value = syntax.evaluate(node, functions);
    List<String> homogeneous = scope.coordinates().homogeneous();
    boolean doubtful =
        written == 0
            && !homogeneous.isEmpty()
            && node.names().stream().noneMatch(name -> scope.isDefined(name) || scope.isUnit(name))
            && asForm(node).orElse(0) > 0;
    int degree = doubtful && scope.takesOther(Ambiguity.FORM) ? asForm(node).orElse(0) : written;
    if (doubtful) {
      String unit = homogeneous.get(scope.coordinates().unit());
      scope
          .notes()
          .accept(
              "in "
                  + call.name()
                  + "(...), a polynomial without "
                  + unit
                  + " was read as a function, with "
                  + unit
                  + " = 1; for the divisor that it cuts out as a form, multiply it by "
                  + unit
                  + "/"
                  + unit);
    }
    return syntax.at(
        call,
        () -> {
          Divisor sum = functions.reduce(value).divisor();
          for (Place place : degree == 0 ? List.<Place>of() : field.placesAtInfinity()) {
            sum = sum.add(place.divisor().multiply(orderOfUnit(place)).multiply(degree));
          }
          return sum;
        });
  }

  /**
   * The common zeros of the arguments. They are functions wherever that gives a meaning, and else
   * generate a homogeneous ideal.
   */
  List<Place> zeros(Node.Call call) {
    List<Node> nodes = call.arguments();
    List<String> homogeneous = scope.coordinates().homogeneous();
    if (call.name().equals("Place")
        && !homogeneous.isEmpty()
        && call.names().stream()
            .noneMatch(name -> scope.affineName(name).equals(scope.affineName(homogeneous.get(0))))
        && !scope.takesOther(Ambiguity.CHART)) {
      scope
          .notes()
          .accept(
              "Place (...) was read as SageMath prints it on a projective curve, with "
                  + homogeneous.get(0)
                  + " = 1; place(...) is read with "
                  + homogeneous.get(scope.coordinates().unit())
                  + " = 1");
      return zeros(
          call,
          ratios(
              nodes,
              name -> Optional.of(homogeneous.get(0)).filter(first -> scope.isVariable(name))));
    }
    boolean forms = nodes.stream().mapToInt(node -> Math.abs(degree(node))).max().orElse(0) > 0;
    List<Ratio> values = ratios(nodes, name -> Optional.empty());
    List<Place> zeros = zeros(call, values);
    if (!forms && (!zeros.isEmpty() || homogeneous.isEmpty())) {
      return zeros;
    }
    List<Integer> degrees = nodes.stream().map(node -> asForm(node).orElse(0)).toList();
    return Stream.concat(zeros.stream(), field.placesAtInfinity().stream())
        .distinct()
        .sorted()
        .filter(
            place ->
                IntStream.range(0, nodes.size())
                    .allMatch(
                        i ->
                            values.get(i).valuation(place)
                                    + (long) degrees.get(i) * orderOfUnit(place)
                                > 0))
        .toList();
  }

  /** The least order of the arguments at a place. */
  int order(Node.Call call, Place place) {
    return ratios(call.arguments(), name -> Optional.empty()).stream()
        .mapToInt(f -> f.valuation(place))
        .min()
        .orElseThrow();
  }

  /** The zeros of the first argument that is not zero, for a message. */
  List<Place> zerosOfFirst(Node.Call call) {
    Node first =
        call.arguments().stream()
            .filter(node -> !functions.reduce(syntax.evaluate(node, functions)).isZero())
            .findFirst()
            .orElse(call.arguments().get(0));
    return zeros(new Node.Call(call.at(), call.name(), List.of(first)));
  }

  private List<Ratio> ratios(List<Node> nodes, Function<String, Optional<String>> denominators) {
    Quotient.Arithmetic ring = new Quotient.Arithmetic(functions, denominators);
    List<Ratio> ratios = new ArrayList<>();
    for (Node node : nodes) {
      Quotient value = syntax.evaluate(node, ring);
      ratios.add(syntax.at(node, () -> ring.ratio(value)));
    }
    return ratios;
  }

  private List<Place> zeros(Node.Call call, List<Ratio> values) {
    List<Ratio> nonzero = values.stream().filter(f -> !f.top().isZero()).toList();
    List<AlgebraicFunction> whole =
        nonzero.stream().filter(Ratio::isWhole).map(Ratio::top).toList();
    return syntax.at(
        call,
        () ->
            field
                .commonZeros(
                    whole.isEmpty()
                        ? nonzero.stream().limit(1).map(f -> f.top().divide(f.bottom())).toList()
                        : whole)
                .stream()
                .filter(
                    place -> nonzero.stream().allMatch(f -> f.isWhole() || f.valuation(place) > 0))
                .toList());
  }
}
