package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccma.algebra.Element;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.rings.Degrees;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.jspecify.annotations.Nullable;

/** The meaning of one text on a curve, once the names in it are resolved. */
final class CurveExpression {
  static final String CANONICAL = "canonical";
  static final String INFINITY = "infinity";

  /** The words that stand for infinity_+ and infinity_-. */
  static final List<String> SIGNED_INFINITIES = List.of("infinityPlus", "infinityMinus");

  /** The operator of one function in bare brackets. No text can name it. */
  static final String BRACKETS = "a bracket ";

  private static final Set<String> DERIVATIONS = Set.of("d", "Differential");
  private static final int LISTED = 8;

  private final Scope scope;
  private final FunctionField field;
  private final Syntax syntax;
  private final Functions functions;
  private final PointReader points;
  private final Ideals ideals;

  CurveExpression(Scope scope, Syntax syntax) {
    this.scope = scope;
    this.field = scope.field();
    this.syntax = syntax;
    this.functions = new Functions(scope);
    this.points = new PointReader(scope, syntax, functions);
    this.ideals = new Ideals(scope, syntax, functions);
  }

  static boolean isBuiltInDivisor(String name) {
    return name.equals(CANONICAL) || name.equals(INFINITY) || SIGNED_INFINITIES.contains(name);
  }

  Node root() {
    return syntax.root();
  }

  AlgebraicFunction function() {
    return function(root());
  }

  Syntax syntax() {
    return syntax;
  }

  Divisor divisor() {
    return divisor(root()).collected(scope.notes());
  }

  /** The places of an effective divisor, in the order of its terms. */
  List<Place> places() {
    PointSum sum = divisor(root());
    Divisor divisor = sum.collected(scope.notes());
    if (!divisor.isEffective() || divisor.degree() == 0) {
      throw syntax.error(root(), "a place or a sum of places is needed here");
    }
    if (divisor.support().stream().anyMatch(place -> divisor.multiplicity(place) > 1)) {
      scope.notes().accept("a divisor was read as its places, each once");
    }
    return sum.order().stream().filter(place -> divisor.multiplicity(place) > 0).toList();
  }

  /** Whether the text mentions an element of an extension. */
  boolean isAlgebraic() {
    return !points.extensions(root()).isEmpty();
  }

  /** The value of a part that has only constants. */
  Element constant(Node node) {
    return points.elements(node, List.of(node)).get(0);
  }

  Differential differential() {
    return differential(root());
  }

  private boolean hasDifferential(Node node) {
    return node.names().stream().anyMatch(scope::isDifferential)
        || node.descendants().stream().anyMatch(CurveExpression::isDerivation);
  }

  private static boolean isDerivation(Node node) {
    return node instanceof Node.Call call
        && DERIVATIONS.contains(call.name())
        && call.arguments().size() == 1;
  }

  private Differential differential(Node node) {
    Degrees.Degree degree =
        syntax.evaluate(
            node,
            new Degrees(
                name ->
                    scope.isDifferential(name)
                        || (DERIVATIONS.contains(name) && !scope.hasMeaning(name))));
    if (degree.shape() == Degrees.Shape.MIXED || !degree.value().equals(BigInteger.ONE)) {
      throw syntax.error(
          node,
          "a differential is needed here: each term is a function times d(f) or one of "
              + field.coordinates().keySet().stream()
                  .map(name -> "d" + name)
                  .collect(Collectors.joining(", ")));
    }
    if (node.names().stream().anyMatch(scope::isUnit)) {
      throw syntax.error(
          node,
          "write a differential in the affine variables "
              + String.join(", ", field.coordinates().keySet()));
    }
    Differential unit =
        field.coordinates().values().stream()
            .map(Differential::of)
            .filter(form -> !form.isZero())
            .findFirst()
            .orElseThrow();
    Functions quotients =
        new Functions(
            scope,
            unit,
            call ->
                Optional.of(call)
                    .filter(CurveExpression::isDerivation)
                    .map(d -> Differential.of(function(d.arguments().get(0)))));
    Value value = syntax.evaluate(node, quotients);
    return unit.multiply(syntax.at(node, () -> quotients.reduce(value)));
  }

  /**
   * Where the text is a point over an extension, the image there of the generator of its place's
   * residue field.
   */
  Optional<Value.Algebraic> rootAt(Place place) {
    Node root =
        root() instanceof Node.Call call && call.arguments().size() == 1
            ? call.arguments().get(0)
            : root();
    return root instanceof Node.Point point && !points.isIdeal(point)
        ? points.extensions(point).stream()
            .findFirst()
            .flatMap(
                named ->
                    points
                        .locate(point)
                        .root(place)
                        .map(image -> new Value.Algebraic(named.extension(), image)))
        : Optional.empty();
  }

  /** The value of a definition, whose kind shows in what it mentions. */
  Value value() {
    Node root = syntax.root();
    if (isDivisor(root)) {
      return new Value.Places(divisor(root));
    }
    if (hasDifferential(root)) {
      return new Value.Form(differential(root));
    }
    List<Value.Algebraic> extensions = points.extensions(root);
    if (!extensions.isEmpty()) {
      return new Value.Algebraic(extensions.get(0).extension(), constant(root));
    }
    boolean whole =
        root.descendants().stream()
            .noneMatch(
                node ->
                    node instanceof Node.Name
                        || node instanceof Node.Code
                        || node instanceof Node.Reciprocal
                        || node instanceof Node.Power);
    return whole ? new Value.Whole(syntax.evaluate(new Integers())) : functionValue(root);
  }

  private boolean isDivisor(Node tree) {
    return tree.descendants().stream()
        .anyMatch(
            node ->
                node instanceof Node.Point
                    || (node instanceof Node.Call && !isDerivation(node))
                    || (node instanceof Node.Name name && isDivisorName(name.name())));
  }

  private boolean isDivisorName(String name) {
    Value value = scope.lookUp(name);
    return value == null ? isBuiltInDivisor(name) : value instanceof Value.Places;
  }

  private AlgebraicFunction function(Node node) {
    Value value = functionValue(node);
    return syntax.at(node, () -> functions.reduce(value));
  }

  private Value functionValue(Node node) {
    if (ideals.degree(node) != 0) {
      throw ideals.notHomogeneous(node);
    }
    return syntax.evaluate(node, functions);
  }

  private PointSum divisor(Node node) {
    if (node instanceof Node.Sum sum) {
      PointSum total = PointSum.of(field.zeroDivisor());
      for (Node term : sum.terms()) {
        PointSum before = total;
        PointSum next = divisor(term);
        total = syntax.at(term, () -> before.add(next));
      }
      return total;
    }
    if (node instanceof Node.Negation negation) {
      return divisor(negation.operand()).multiply(-1);
    }
    if (node instanceof Node.Product product && isDivisor(node)) {
      return multiple(product);
    }
    if (node instanceof Node.Point point) {
      return point(point);
    }
    if (node instanceof Node.Call call && !isDerivation(call)) {
      return PointSum.of(call(call));
    }
    if (node instanceof Node.Name name && isDivisorName(name.name())) {
      return scope.lookUp(name.name()) instanceof Value.Places places
          ? places.sum()
          : PointSum.of(builtIn(name));
    }
    if (BigInteger.ZERO.equals(
        node instanceof Node.Numeral numeral ? numeral.value() : whole(node))) {
      return PointSum.of(field.zeroDivisor());
    }
    throw syntax.error(
        node, "a place or a divisor is needed here, such as (a, b), place(f, g) or zeros(f)");
  }

  private @Nullable BigInteger whole(Node node) {
    return node instanceof Node.Name name && scope.lookUp(name.name()) instanceof Value.Whole whole
        ? whole.integer()
        : null;
  }

  private Divisor builtIn(Node.Name name) {
    if (name.name().equals(CANONICAL)) {
      return field.canonicalDivisor();
    }
    List<Place> places = field.placesAtInfinity();
    int sign = SIGNED_INFINITIES.indexOf(name.name());
    if (sign < 0) {
      return only(name, places, "lie at infinity").divisor();
    }
    if (places.size() != 2) {
      throw syntax.error(
          name,
          "infinity_+ and infinity_- need two places at infinity, and this curve has "
              + places.size()
              + ": "
              + list(places));
    }
    int plus = Points.isPositive(places.get(1)) ? 1 : 0;
    scope
        .notes()
        .accept(
            "infinity_+ was read as "
                + places.get(plus)
                + ", and infinity_- as "
                + places.get(1 - plus));
    return places
        .get((sign == 0) != scope.takesOther(Ambiguity.INFINITIES) ? plus : 1 - plus)
        .divisor();
  }

  private PointSum multiple(Node.Product product) {
    List<Node> divisors = product.factors().stream().filter(this::isDivisor).toList();
    if (divisors.size() > 1) {
      throw syntax.error(
          divisors.get(1), "divisors are added, not multiplied: a + or - is missing");
    }
    PointSum result = divisor(divisors.get(0));
    for (Node factor : product.factors()) {
      if (!isDivisor(factor)) {
        BigInteger named = whole(factor);
        BigInteger times = named != null ? named : syntax.evaluate(factor, new Integers());
        PointSum before = result;
        result = syntax.at(factor, () -> before.multiply(PointSum.bounded(times)));
      }
    }
    return result;
  }

  private Divisor call(Node.Call call) {
    List<Node> arguments = call.arguments();
    Node first = arguments.get(0);
    if (call.name().equalsIgnoreCase("place")) {
      return arguments.size() == 1 && first instanceof Node.Point point
          ? point(point).divisor()
          : commonZero(call).divisor();
    }
    if (call.name().equalsIgnoreCase("ideal")) {
      return ideal(
          first instanceof Node.Point point && arguments.size() == 1 ? asIdeal(point) : call,
          false);
    }
    if (call.name().equals(BRACKETS)) {
      scope
          .notes()
          .accept(
              "a function in brackets was read as place(f), its only zero; its divisor is div(f)");
      if (!scope.takesOther(Ambiguity.BRACKETS)) {
        return commonZero(call).divisor();
      }
    }
    if (arguments.size() != 1) {
      throw syntax.error(call, call.name() + " takes one function, not " + arguments.size());
    }
    if (call.name().equals("Divisor") && isDivisor(first)) {
      return divisor(first).collected(scope.notes());
    }
    Divisor divisor =
        hasDifferential(first)
            ? syntax.at(call, differential(first)::divisor)
            : ideals.divisor(call, first);
    Divisor signed = call.name().equals("poles") ? divisor.negate() : divisor;
    return call.name().matches("zeros|poles")
        ? signed.support().stream()
            .map(place -> place.divisor().multiply(Math.max(0, signed.multiplicity(place))))
            .reduce(field.zeroDivisor(), Divisor::add)
        : divisor;
  }

  private Place commonZero(Node.Call call) {
    List<Place> places = ideals.zeros(call);
    if (places.isEmpty()) {
      List<Place> zeros = ideals.zerosOfFirst(call);
      throw syntax.error(
          call,
          "there is no place at which all of these functions vanish"
              + (zeros.isEmpty()
                  ? "; a point is written (a, b), without place"
                  : "; the first vanishes at " + list(zeros)));
    }
    return only(call, places, "are zeros of all these functions");
  }

  private static Node.Call asIdeal(Node.Point point) {
    return new Node.Call(point.at(), "ideal", point.coordinates());
  }

  /**
   * A Mumford pair, or else a place: at a singular point even its maximal ideal has a higher order.
   */
  private Divisor ideal(Node.Call call, boolean bare) {
    Optional<Divisor> pair = new MumfordPairs(scope, syntax, functions).divisor(call);
    if (pair.isPresent()) {
      return pair.get();
    }
    if (bare) {
      scope
          .notes()
          .accept(
              "functions in brackets were read as place(...), the place at which they all vanish");
    }
    Place place = commonZero(call);
    int order = ideals.order(call, place);
    return place
        .divisor()
        .multiply(order > 1 && scope.takesOther(Ambiguity.MULTIPLICITY) ? order : 1);
  }

  private PointSum point(Node.Point point) {
    if (points.isIdeal(point)) {
      return PointSum.of(ideal(asIdeal(point), true));
    }
    Points located = points.locate(point);
    List<Place> places = located.places();
    if (places.isEmpty()) {
      throw syntax.error(
          point,
          "the point is not on the curve " + String.join("; ", field.equations()) + nearby(point));
    }
    Place place = only(point, places, "lie at this singular point");
    List<Value.Algebraic> extensions = points.extensions(point);
    return extensions.isEmpty()
        ? PointSum.of(place.divisor())
        : PointSum.of(
            new PointSum.Conjugate(place, extensions.get(0).extension(), located.values()));
  }

  /** The places with the same first coordinate, one of which is probably meant. */
  private String nearby(Node.Point point) {
    List<Element> coordinates = points.elements(point, point.coordinates());
    if (coordinates.size() != field.coordinates().size()
        || coordinates.get(0).polynomial().degree() > 0) {
      return "";
    }
    var first = field.coordinates().entrySet().iterator().next();
    AlgebraicFunction f =
        first.getValue().subtract(field.constant(coordinates.get(0).coordinates()[0]));
    List<Place> places = f.isZero() ? List.of() : field.commonZeros(List.of(f));
    return places.isEmpty() ? "" : "; with this " + first.getKey() + " it has " + list(places);
  }

  private Place only(Node node, List<Place> places, String relation) {
    if (places.size() > 1) {
      throw syntax.error(
          node, places.size() + " places " + relation + ", so name one of them: " + list(places));
    }
    return places.get(0);
  }

  private static String list(List<Place> places) {
    return places.stream().limit(LISTED).map(Place::toString).collect(Collectors.joining("; "))
        + (places.size() > LISTED ? "; ..." : "");
  }
}
