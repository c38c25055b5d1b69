package org.ccma.curves.internal.notation;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.internal.Coordinates;
import org.jspecify.annotations.Nullable;

/** The names on a curve. Each definition is read once, after those that it refers to. */
public final class Scope {
  private static final int MAX_NAMES = 10_000;
  static final Set<String> CALLS = Set.of("place", "zeros", "poles", "div");

  private final FunctionField field;
  private final Coordinates coordinates;
  private final Consumer<String> notes;
  private final Map<String, Value> extensions;
  private final Map<String, String> definitions;
  private final Map<String, Resolved> resolved;
  private final Choice choice;

  /** The ambiguity, if any, whose other reading is taken; and who hears of those that are met. */
  private record Choice(@Nullable Ambiguity other, Consumer<Ambiguity> met) {}

  /** The value of a definition, and the ambiguities that it rests on. */
  private record Resolved(Value value, Set<Ambiguity> met) {}

  /** A definition whose references are being read. */
  private record Pending(
      String name, CurveExpression expression, Iterator<String> references, Set<Ambiguity> met) {}

  private Scope(
      FunctionField field,
      Coordinates coordinates,
      Consumer<String> notes,
      Map<String, Value> extensions,
      Map<String, String> definitions,
      Map<String, Resolved> resolved,
      Choice choice) {
    this.choice = choice;
    this.field = field;
    this.coordinates = coordinates;
    this.notes = notes;
    this.extensions = extensions;
    this.definitions = definitions;
    this.resolved = resolved;
  }

  /** The scope with only the built-in names. */
  public static Scope of(FunctionField field, Coordinates coordinates) {
    return new Scope(
        field,
        coordinates,
        note -> {},
        Map.of(),
        Map.of(),
        new ConcurrentHashMap<>(),
        new Choice(null, met -> {}));
  }

  /** This scope with a listener for notes. */
  public Scope reportingTo(Consumer<String> listener) {
    return new Scope(
        field, coordinates, listener, extensions, definitions, new ConcurrentHashMap<>(), choice);
  }

  /** This scope with a listener for the ambiguities that a text meets, in its names too. */
  public Scope meeting(Consumer<Ambiguity> listener) {
    return new Scope(
        field,
        coordinates,
        notes,
        extensions,
        definitions,
        resolved,
        new Choice(choice.other(), listener));
  }

  /** A silent copy of this scope that takes the other reading of one ambiguity. */
  public Scope taking(Ambiguity other) {
    return new Scope(
        field,
        coordinates,
        note -> {},
        extensions,
        definitions,
        new ConcurrentHashMap<>(),
        new Choice(other, met -> {}));
  }

  /** Whether to take the other reading of an ambiguity, which a text has met. */
  boolean takesOther(Ambiguity ambiguity) {
    choice.met().accept(ambiguity);
    return ambiguity == choice.other();
  }

  /** The listener for notes. */
  public Consumer<String> notes() {
    return notes;
  }

  /** This scope with a name for the generator of an extension. */
  public Scope withExtension(String name, ExtensionField extension) {
    return new Scope(
        field,
        coordinates,
        notes,
        with(extensions, name, new Value.Algebraic(name, extension.generator())),
        definitions,
        new ConcurrentHashMap<>(),
        choice);
  }

  /** This scope with a definition. */
  public Scope withName(String name, String text) {
    return new Scope(
        field,
        coordinates,
        notes,
        extensions,
        with(definitions, name, text),
        new ConcurrentHashMap<>(),
        choice);
  }

  /** The scope of one text, with the constants that it uses without defining them. */
  Scope implying(Map<String, Value> constants) {
    Map<String, Value> more = new HashMap<>(extensions);
    more.putAll(constants);
    return new Scope(field, coordinates, notes, more, definitions, resolved, choice);
  }

  private <T> Map<String, T> with(Map<String, T> map, String name, T value) {
    boolean generator = name.equals(field.generatorName()) && field.constantField().degree() > 1;
    if (generator
        || field.variables().contains(name)
        || CALLS.contains(name)
        || name.equals(CurveExpression.CANONICAL)) {
      throw new InvalidInputException(
          "the name " + name + " already has a meaning on this curve: choose another");
    }
    if (isDefined(name)) {
      throw new InvalidInputException("the name " + name + " is defined twice");
    }
    if (map.size() == MAX_NAMES) {
      throw new LimitExceededException("the names are past the limit of " + MAX_NAMES);
    }
    Map<String, T> larger = new HashMap<>(map);
    larger.put(name, value);
    return larger;
  }

  /** Whether the user's definitions show that the generator goes by its own name. */
  boolean definitionsNameTheGenerator() {
    Pattern name =
        Pattern.compile(
            "(?<![\\p{L}_])(?:ω|" + Pattern.quote(field.generatorName()) + ")(?![\\p{L}\\d_])");
    return definitions.values().stream().anyMatch(name.asPredicate());
  }

  /** Reads a function. */
  public AlgebraicFunction function(String text) {
    return resolved(parse(text)).function();
  }

  /** The function of a tree. */
  public AlgebraicFunction function(Node tree) {
    return resolved(new CurveExpression(this, Syntax.of(field.constantField(), tree))).function();
  }

  /** Reads a differential. */
  public Differential differential(String text) {
    return resolved(parse(text)).differential();
  }

  /**
   * Whether a name stands for a differential: one that is defined so, or d and an affine variable.
   */
  boolean isDifferential(String name) {
    return lookUp(name) instanceof Value.Form
        || (name.startsWith("d")
            && field.coordinates().containsKey(name.substring(1))
            && !hasMeaning(name)
            && !hasMeaning("d"));
  }

  /** Reads a divisor. */
  public Divisor divisor(String text) {
    return resolved(parse(text, Dialects.Wanted.DIVISOR)).divisor();
  }

  /** Reads a list of places and of effective divisors. */
  public List<Place> places(String text) {
    return Variables.equations(Dialects.withCommas(text)).stream()
        .flatMap(item -> resolved(parse(item, Dialects.Wanted.DIVISOR)).places().stream())
        .toList();
  }

  /** The reader of values at a place, with the text, if any, that it was read from. */
  public LocalValues residues(Place place, @Nullable String text) {
    if (text == null) {
      return new LocalValues(this, place, Optional.empty());
    }
    CurveExpression written = parse(text, Dialects.Wanted.DIVISOR);
    while (written.root() instanceof Node.Name name && definitions.containsKey(name.name())) {
      written = parse(definitions.get(name.name()));
    }
    return new LocalValues(this, place, written.rootAt(place));
  }

  /** Reads a text in which some names are constants. Definitions do not see these. */
  CurveExpression read(String text, Map<String, Value> constants) {
    return resolved(implying(constants).parse(text));
  }

  private CurveExpression resolved(CurveExpression expression) {
    expression.root().names().forEach(this::resolve);
    return expression;
  }

  private CurveExpression parse(String text) {
    return parse(text, Dialects.Wanted.ANYTHING);
  }

  private CurveExpression parse(String typed, Dialects.Wanted wanted) {
    String text = Dialects.plain(typed, field.variables());
    Set<String> names =
        new HashSet<>(Variables.generatorNames(field.constantField(), field.variables()));
    names.addAll(field.variables());
    names.addAll(extensions.keySet());
    names.addAll(definitions.keySet());
    names.addAll(List.of(CurveExpression.CANONICAL, CurveExpression.INFINITY));
    CurveExpression.SIGNED_INFINITIES.stream().filter(text::contains).forEach(names::add);
    homogeneousNames().stream().filter(text::contains).forEach(names::add);
    field.coordinates().keySet().stream()
        .map(name -> "d" + name)
        .filter(name -> text.contains(name) && isDifferential(name))
        .forEach(names::add);
    return Dialects.parse(this, text, names, wanted);
  }

  /**
   * The names for homogeneous coordinates beside the printed ones: those of the curve's text, and
   * the customary ones of a curve in x and y.
   */
  private List<String> homogeneousNames() {
    return coordinates.variables().equals(List.of("x", "y"))
        ? List.of("X", "Y", "Z", "z")
        : coordinates.homogeneous();
  }

  /** Whether a name stands for a coordinate, affine or homogeneous. */
  boolean isVariable(String name) {
    return !isDefined(name)
        && !isGenerator(name)
        && (field.coordinates().containsKey(name) || homogeneousNames().contains(name));
  }

  /** Whether a name stands for the homogeneous coordinate that is 1 in the affine chart. */
  boolean isUnit(String name) {
    return isVariable(name) && !field.coordinates().containsKey(affineName(name));
  }

  /** The x of X; any other name itself. */
  String affineName(String name) {
    return !coordinates.isProjective() && homogeneousNames().contains(name)
        ? name.toLowerCase(Locale.ROOT)
        : name;
  }

  boolean isGenerator(String name) {
    return !isDefined(name)
        && Variables.generatorNames(field.constantField(), field.variables()).contains(name);
  }

  /** Whether a name is the user's, a variable, or one for the generator of GF(q). */
  public boolean hasMeaning(String name) {
    return isDefined(name)
        || isVariable(name)
        || isGenerator(name)
        || (field.constantField().degree() > 1
            && name.equals(field.constantField().generatorName()));
  }

  /** The first of these names that has no meaning yet; after them, the first with a number. */
  String freeName(String... names) {
    return Stream.concat(Stream.of(names), Stream.iterate(1, i -> i + 1).map(i -> names[0] + i))
        .filter(name -> !hasMeaning(name))
        .findFirst()
        .orElseThrow();
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** Reads a definition and all that it needs, in a loop, as a chain of names may be long. */
  public void resolve(String name) {
    Map<String, Pending> open = new LinkedHashMap<>();
    List<Pending> stack = new ArrayList<>();
    String current = name;
    try {
      for (String next = name; next != null || !stack.isEmpty(); ) {
        if (next != null && definitions.containsKey(next) && !resolved.containsKey(next)) {
          current = next;
          if (open.containsKey(next)) {
            throw cycle(List.copyOf(open.keySet()), next);
          }
          Set<Ambiguity> met = EnumSet.noneOf(Ambiguity.class);
          CurveExpression expression =
              meeting(met::add).parse(Objects.requireNonNull(definitions.get(next)));
          Pending pending =
              new Pending(next, expression, expression.root().names().iterator(), met);
          open.put(next, pending);
          stack.add(pending);
        }
        next = null;
        Pending top = stack.isEmpty() ? null : stack.get(stack.size() - 1);
        if (top != null && top.references().hasNext()) {
          next = top.references().next();
        } else if (top != null) {
          current = top.name();
          top.expression().root().names().forEach(used -> top.met().addAll(ambiguities(used)));
          resolved.put(current, new Resolved(top.expression().value(), top.met()));
          open.remove(current);
          stack.remove(stack.size() - 1);
        }
      }
    } catch (InvalidInputException e) {
      throw new InvalidInputException("in the definition of " + current + ": " + e.getMessage());
    } catch (LimitExceededException e) {
      throw new LimitExceededException("in the definition of " + current + ": " + e.getMessage());
    }
    ambiguities(name).forEach(choice.met());
  }

  private Set<Ambiguity> ambiguities(String name) {
    Resolved definition = resolved.get(name);
    return definition == null ? Set.of() : definition.met();
  }

  private static InvalidInputException cycle(List<String> open, String name) {
    List<String> cycle = open.subList(open.indexOf(name), open.size());
    String path = String.join(" -> ", cycle.subList(0, Math.min(cycle.size(), 10)));
    return new InvalidInputException(
        "it refers to itself: " + path + (cycle.size() > 10 ? " -> ..." : "") + " -> " + name);
  }

  FunctionField field() {
    return field;
  }

  boolean isDefined(String name) {
    return extensions.containsKey(name) || definitions.containsKey(name);
  }

  /** The value of a user's name that has been resolved; null for a built-in name. */
  @Nullable Value lookUp(String name) {
    Resolved definition = resolved.get(name);
    return extensions.containsKey(name) || definition == null
        ? extensions.get(name)
        : definition.value();
  }
}
