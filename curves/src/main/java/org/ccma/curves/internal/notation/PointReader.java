package org.ccma.curves.internal.notation;

import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.internal.rings.Elements;
import org.ccma.curves.FunctionField;
import org.jspecify.annotations.Nullable;

/** Reads the coordinates of the points in one text. */
final class PointReader {
  private final Scope scope;
  private final FunctionField field;
  private final Syntax syntax;
  private final Functions functions;

  PointReader(Scope scope, Syntax syntax, Functions functions) {
    this.scope = scope;
    this.field = scope.field();
    this.syntax = syntax;
    this.functions = functions;
  }

  /**
   * SageMath and Magma print an ideal as its generators in brackets. A lone w or z is rather the
   * generator of GF(q).
   */
  boolean isIdeal(Node.Point point) {
    List<String> variables =
        point.names().stream()
            .filter(name -> scope.isVariable(name) || isFunction(scope.lookUp(name)))
            .toList();
    return !point.projective()
        && (variables.size() > 1
            || (variables.size() == 1 && !variables.get(0).matches("w|z\\d*")));
  }

  private static boolean isFunction(@Nullable Value value) {
    return value instanceof Value.Expanded expanded
        ? expanded.polynomial().degree() > 0
        : value instanceof Value.Reduced;
  }

  /**
   * The point in the usual projective space or, if the curve has no place there, in the weighted
   * plane of a hyperelliptic curve.
   */
  Points locate(Node.Point point) {
    List<Element> coordinates = homogeneous(point);
    Points plain = syntax.at(point, () -> new Points(field, coordinates, 1));
    int weight =
        scope.coordinates().homogeneous().isEmpty() ? Points.hyperellipticWeight(field) : 1;
    Element last = coordinates.get(coordinates.size() - 1);
    if (weight == 1 || last.polynomial().isOne()) {
      return plain;
    }
    Points weighted = syntax.at(point, () -> new Points(field, coordinates, weight));
    if (weighted.places().isEmpty() || weighted.places().equals(plain.places())) {
      return plain;
    }
    String weights = "the weights (1, " + weight + ", 1) of a hyperelliptic curve";
    scope
        .notes()
        .accept(
            plain.places().isEmpty()
                ? "a point that is not on the plane curve was read with " + weights
                : "a point was read in the usual plane; with " + weights + " it is another one");
    return plain.places().isEmpty() || scope.takesOther(Ambiguity.WEIGHTS) ? weighted : plain;
  }

  /** The homogeneous coordinates of a point, with that of the curve's own chart last. */
  private List<Element> homogeneous(Node.Point point) {
    int affine = field.coordinates().size();
    int given = point.coordinates().size();
    if (given != affine + 1 && (point.projective() || given != affine)) {
      boolean closed = scope.coordinates().isProjective();
      boolean colons = closed || point.projective();
      throw syntax.error(
          point,
          "a point on this curve has the "
              + (colons ? affine + 1 : affine)
              + " coordinates ("
              + String.join(colons ? " : " : ", ", field.variables())
              + (colons && !closed ? " : 1)" : ")")
              + ", not "
              + given);
    }
    point
        .coordinates()
        .forEach(node -> Constants.refuseCode(syntax, node, field.constantField(), false));
    List<Element> coordinates = new ArrayList<>(elements(point, point.coordinates()));
    if (given == affine) {
      coordinates.add(coordinates.get(0).getField().getOne());
      return coordinates;
    }
    if (coordinates.stream().allMatch(Element::isZero)) {
      throw syntax.error(point, "a projective point has a coordinate that is not 0");
    }
    if (!point.projective() && scope.coordinates().homogeneous().isEmpty()) {
      scope
          .notes()
          .accept(
              "a point with "
                  + given
                  + " coordinates was read as projective, as if they had colons between them");
    }
    coordinates.add(coordinates.remove(scope.coordinates().unit()));
    return coordinates;
  }

  /** The elements of extensions that a tree mentions. */
  List<Value.Algebraic> extensions(Node node) {
    return node.names().stream()
        .map(scope::lookUp)
        .filter(Value.Algebraic.class::isInstance)
        .map(Value.Algebraic.class::cast)
        .toList();
  }

  /** The values of some parts of a tree, all in the one extension that the tree mentions. */
  List<Element> elements(Node tree, List<Node> parts) {
    List<Value.Algebraic> extensions = extensions(tree);
    if (extensions.stream()
            .map(value -> List.of(value.extension(), value.element().getField()))
            .distinct()
            .count()
        > 1) {
      throw syntax.error(tree, "the coordinates of a point must lie in one extension");
    }
    ExtensionField extension =
        extensions.isEmpty()
            ? ExtensionField.of(Polynomial.of(field.constantField(), 0, 1))
            : extensions.get(0).element().getField();
    Elements ring = new Elements(extension, name -> element(extension, tree, name));
    return parts.stream().map(part -> syntax.evaluate(part, ring)).toList();
  }

  private Element element(ExtensionField extension, Node tree, String name) {
    Value defined = scope.lookUp(name);
    if (defined instanceof Value.Algebraic algebraic) {
      return algebraic.element();
    }
    FiniteField base = field.constantField();
    if (defined == null) {
      // Only constants can stand here, so these are the generator even where they are variables
      // too.
      if (scope.isGenerator(name)
          || Constants.generatorNames(base).contains(name)
          || (name.equals("z")
              && Variables.inConstants(base, tree.names(), scope.notes()).isPresent())) {
        return extension.element(base.characteristic());
      }
    } else if (!(defined instanceof Value.Places)
        && functions.name(name) instanceof Value.Expanded value
        && value.polynomial().degree() == 0) {
      return extension.element(value.polynomial().constantTerm());
    }
    throw new InvalidInputException("a coordinate is a constant, and " + name + " is not");
  }
}
