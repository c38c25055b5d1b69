package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.rings.Degrees;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads values at one place. They lie in the field over which the place is written as a point, and
 * else in its own residue field.
 */
public final class LocalValues {
  private static final String T = "t";
  private static final Pattern REMAINDER =
      Pattern.compile(
          "(?s)\\+?\\s{0,9}(?:(?<![\\p{L}\\d])O|\\\\mathcal\\{O})\\s{0,9}(?:\\\\left)?(\\(.{1,100}\\))[\\s$.;]*+$");
  private static final int MAX_EXPONENT = 1_000_000;

  private final Scope scope;
  private final Place place;

  /** The image of the generator of the place's own residue field, under the extension's name. */
  private final Value.Algebraic root;

  private final boolean atPoint;

  /** The terms of a series, and the first exponent of which it says nothing. */
  public record Terms(String variable, SortedMap<Integer, Element> coefficients, int end) {}

  LocalValues(Scope scope, Place place, Optional<Value.Algebraic> point) {
    this.scope = scope;
    this.place = place;
    this.atPoint = point.isPresent();
    this.root = point.orElseGet(() -> new Value.Algebraic(T, place.residueField().generator()));
  }

  /** The image of the generator of the place's own residue field. */
  public Element root() {
    return root.element();
  }

  /** Whether the values lie in a copy of the residue field, and not in a larger field. */
  public boolean fills() {
    return root().getField().degree() == place.degree();
  }

  /** What a field's generator is called: t, or the next name that means nothing else here. */
  public String name(ExtensionField field) {
    if (field.degree() != place.degree() || (atPoint && fills() && root.extension().equals(T))) {
      return root.extension();
    }
    return scope.freeName(T, "r", "rho");
  }

  private String name() {
    return name(place.residueField());
  }

  /** What the uniformizer is called in a series. */
  public String uniformizerName() {
    return scope.freeName("u", "s", "pi");
  }

  /** An expression in the generator or in a named extension, or the value of a function. */
  public Element value(String text) {
    try {
      CurveExpression expression = parse(text, Map.of());
      return expression.isAlgebraic()
          ? constant(expression, expression.root())
          : root().valueOf(place.residue(expression.function()).polynomial());
    } catch (InvalidInputException failure) {
      if (!fills()
          || words(text).stream()
              .anyMatch(word -> scope.hasMeaning(word) && !scope.isGenerator(word))) {
        throw failure;
      }
      return spelled(root().getField(), text, failure);
    }
  }

  /** An element of any copy of the residue field. Only constants can stand in its text. */
  public Element element(ExtensionField field, String text) {
    Map<String, Value> names = new HashMap<>();
    if (field.degree() > 1) {
      names.put(name(), new Value.Algebraic(T, field.generator()));
      if (scope.isVariable(T)) {
        names.put(T, new Value.Algebraic(T, field.generator()));
      }
    }
    try {
      CurveExpression expression = scope.read(text, names);
      Element value = expression.constant(expression.root());
      return value.polynomial().degree() < 1 ? field.element(value.polynomial()) : value;
    } catch (InvalidInputException failure) {
      return spelled(field, text, failure);
    }
  }

  /** The spellings of an element that are no expressions on the curve, such as a list or bits. */
  private Element spelled(ExtensionField field, String text, InvalidInputException failure) {
    if (field.degree() == 1) {
      throw failure;
    }
    try {
      return Notation.element(field, text, scope.notes());
    } catch (InvalidInputException second) {
      throw failure;
    }
  }

  /**
   * A sum of constants times powers of a name: that in its O(...), or else the printed one, the
   * uniformizer's label or a variable.
   */
  public Terms series(String typed, @Nullable String uniformizer) {
    String text = typed.replaceAll("[\\h\\p{Cf}]", " ");
    List<String> usual = new ArrayList<>(List.of(uniformizerName()));
    Optional.ofNullable(uniformizer).flatMap(Dialects::label).ifPresent(usual::add);
    usual.addAll(place.field().coordinates().keySet());
    Matcher remainder = REMAINDER.matcher(text);
    boolean bounded = remainder.find();
    String sum = bounded ? text.substring(0, remainder.start()) : text;
    String variable =
        Stream.concat(
                bounded ? words(remainder.group(1)).stream() : Stream.empty(),
                usual.stream().filter(words(sum)::contains))
            .findFirst()
            .orElse(uniformizerName());
    Value one = new Value.Algebraic(root.extension(), root().getField().getOne());
    CurveExpression expression = parse(sum.isBlank() ? "0" : sum, Map.of(variable, one));
    SortedMap<Integer, Element> coefficients = new TreeMap<>();
    for (Node term :
        expression.root() instanceof Node.Sum all ? all.terms() : List.of(expression.root())) {
      coefficients.merge(
          exponent(expression.syntax(), term, variable), constant(expression, term), Element::add);
    }
    if (!bounded) {
      return new Terms(variable, coefficients, coefficients.lastKey() + 1);
    }
    Syntax order = Syntax.expression(remainder.group(1), Set.of(variable));
    int end = exponent(order, order.root(), variable);
    if (coefficients.tailMap(end).values().stream().anyMatch(c -> !c.isZero())) {
      throw new InvalidInputException("the series has a term at or past its O(...)");
    }
    return new Terms(variable, coefficients, end);
  }

  private static int exponent(Syntax syntax, Node term, String variable) {
    Degrees.Degree degree = syntax.evaluate(term, new Degrees(variable::equals));
    if (degree.shape() == Degrees.Shape.MIXED) {
      throw syntax.error(term, "a term of a series is a constant times a power of " + variable);
    }
    if (degree.value().abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw syntax.source().limit(term.at(), "the exponent is past the limit of " + MAX_EXPONENT);
    }
    return degree.value().intValue();
  }

  private List<String> words(String text) {
    return Phrase.of(place.field().constantField(), text, note -> {}).words();
  }

  /** Reads a text in which the printed name of the generator has its printed meaning. */
  private CurveExpression parse(String text, Map<String, Value> bound) {
    CurveExpression expression = parse(text, bound, name(), generator());
    if (place.degree() == 1 || bound.containsKey(T) || !expression.root().names().contains(T)) {
      return expression;
    }
    if (!name().equals(T)) {
      return scope.takesOther(Ambiguity.TAKEN_T) ? parse(text, bound, T, generator()) : expression;
    }
    return !scope.isDefined(T) && !generator().equals(root()) && scope.takesOther(Ambiguity.POINT_T)
        ? parse(text, bound, T, root())
        : expression;
  }

  private CurveExpression parse(String text, Map<String, Value> bound, String name, Element value) {
    Map<String, Value> names = new HashMap<>(bound);
    if (place.degree() > 1) {
      names.putIfAbsent(name, new Value.Algebraic(root.extension(), value));
      names.putIfAbsent(name(), new Value.Algebraic(root.extension(), value));
    }
    return scope.read(text, names);
  }

  private Element generator() {
    return fills() ? root().getField().generator() : root();
  }

  private Element constant(CurveExpression expression, Node node) {
    Element value = expression.constant(node);
    if (value.polynomial().degree() < 1) {
      return root().getField().element(value.polynomial());
    }
    // With no point, nothing says which conjugate a named root is.
    boolean named = !atPoint && !node.names().contains(name()) && !node.names().contains(T);
    return named && scope.takesOther(Ambiguity.CONJUGATE_ROOT)
        ? value.pow(place.field().constantField().order())
        : value;
  }
}
