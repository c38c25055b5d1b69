package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.Conway;
import org.ccma.algebra.internal.notation.Literals;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;

/**
 * Reads the words of a text on a curve that are neither its own names nor the user's: those of
 * SageMath, Magma, GAP and Singular.
 */
final class Dialects {
  /** Magma's "Place at", "Divisor" and "C!", and the ring that SageMath prints after an ideal. */
  private static final Pattern PHRASES =
      Pattern.compile(
          "(?s)\\bPlace at\\b|^\\s*+Divisor(?=\\s++[-\\dP])|\\b[A-Z]\\w{0,20}+ ?!(?= ?\\[)|\\bof"
              + " (?:Multivariate|Maximal) .*");

  /** Singular prints a point as a list with an entry under each of [1]:, [2]: and [3]:. */
  private static final Pattern LIST_INDEX = Pattern.compile("\\[\\d{1,2}]:");

  /** A function in brackets, which may hold further ones. */
  private static final String BRACKETED =
      "(?<![\\p{L})])(\\([^()]*+(?:\\([^()]*+\\)[^()]*+){0,100}+\\))";

  /** A name for what follows, as in D =, f(x, y) := and \omega =. */
  private static final Pattern LABEL =
      Pattern.compile(
          "^[\\s$]*+(\\\\?\\p{L}[\\p{L}\\p{N}_{}']{0,15}+)(?:\\([\\p{L},"
              + " ]{1,20}+\\))?+\\s{0,9}+:?=(?!=)");

  /** Infinity with a sign below or above it, alone or as the index of P. */
  private static final Pattern SIGNED_INFINITY =
      Pattern.compile(
          "[PQ]_\\{%1$s%2$s}|(?<!\\p{L})(?:[PQ]_\\{%1$s}|(?:[PQ]_?)?%1$s)%2$s"
              .formatted(
                  "(?:\\\\infty|∞|oo|inf(?:ty|inity)?)", "(?:[_^](?:[-+−]|\\{[-+−]})|[₊⁺₋⁻])"));

  /**
   * The notation of papers, and what it stands for: (f)_0, (f)_∞, P_{a,b}, an ideal in angle
   * brackets, and an upright d.
   */
  private static final List<Map.Entry<Pattern, String>> PAPERS =
      Stream.of(
              Map.entry(BRACKETED + "_(?:0|\\{0})", " zeros$1"),
              Map.entry(BRACKETED + "_(?:\\\\infty|∞|\\{(?:\\\\infty|∞)})", " poles$1"),
              Map.entry(
                  "(?<!\\p{L})[PQ]_\\{((?:[^{},]|\\{[^{}]{1,20}}){1,60}[,:](?:[^{}]|\\{[^{}]{1,20}}){1,100})}",
                  "($1)"),
              Map.entry("(?:[<⟨]|\\\\langle)([^<>⟨⟩]{1,9999}?)(?:[>⟩]|\\\\rangle)", " Ideal($1)"),
              Map.entry("\\\\mathrm\\{d} ?", " d"))
          .map(rule -> Map.entry(Pattern.compile(rule.getKey()), rule.getValue()))
          .toList();

  private static final Map<String, String> SYNONYMS =
      Map.of("Point", "place", "Zeros", "zeros", "Poles", "poles", "Div", "div");
  private static final Set<String> FOREIGN_CALLS =
      Set.of("Place", "Divisor", "Ideal", "ideal", "Differential");
  private static final Pattern DIFFERENTIAL = Pattern.compile("d\\s{0,9}(?:\\\\left)?\\(");
  private static final Pattern INFINITY =
      Pattern.compile("[A-Z]?inf(?:ty|inity)?|Infinity|Inf|oo|[PQ]oo|O");
  private static final Pattern CONWAY = Pattern.compile("z([1-9]\\d?)|Z\\(\\d+\\^(\\d{1,2})\\)");

  private final Scope scope;
  private final Wanted wanted;
  private final FiniteField field;
  private final List<String> variables;
  private final Set<String> names;
  private final Set<String> calls = new HashSet<>(Scope.CALLS);
  private final Map<String, Value> implied = new HashMap<>();

  private Dialects(Scope scope, Set<String> names, Wanted wanted) {
    this.wanted = wanted;
    this.scope = scope;
    this.field = scope.field().constantField();
    this.variables = scope.field().variables();
    this.names = names;
  }

  /** What a text is expected to be. */
  enum Wanted {
    DIVISOR,
    ANYTHING
  }

  /** Reads a text in these names, to which it may add. */
  static CurveExpression parse(Scope scope, String typed, Set<String> names, Wanted wanted) {
    return new Dialects(scope, names, wanted).parse(typed);
  }

  /** Papers and Magma name a place by one function in brackets. */
  private Syntax expression(Phrase text) {
    calls.add(CurveExpression.BRACKETS);
    return (wanted == Wanted.DIVISOR
            ? text.withCall(CurveExpression.BRACKETS, scope::isVariable)
            : text)
        .expression(names, calls);
  }

  /** A text without the layouts that the lexer does not know. */
  static String plain(String typed, List<String> variables) {
    boolean listed = typed.stripLeading().startsWith("[1]:");
    String text =
        listed
            ? "(" + LIST_INDEX.matcher(typed.stripLeading().substring(4)).replaceAll(":") + ")"
            : typed;
    Matcher label = LABEL.matcher(text);
    // With variables or an operator on its left, it is an equation.
    String meant =
        variables.stream().map(Pattern::quote).collect(Collectors.joining("|", "d?(?:", ")+\\d*"));
    if (label.find() && !label.group(1).matches(meant) && !Scope.CALLS.contains(label.group(1))) {
      text = label.group().replaceAll("[^\n]", " ") + text.substring(label.end());
    }
    return spelledOut(text);
  }

  /** The name that a text gives to what follows in it. */
  static Optional<String> label(String text) {
    return LABEL.matcher(text).results().findFirst().map(label -> label.group(1).replace("\\", ""));
  }

  /** A list with commas between its items, in a text that the lexer knows. */
  static String withCommas(String list) {
    return spelledOut(list)
        .replace("{@", "{")
        .replace("@}", "}")
        .replaceAll("\\)\\s++(?=\\(|[Pp]lace)", "), ");
  }

  private static String spelledOut(String typed) {
    String text =
        SIGNED_INFINITY
            .matcher(typed)
            .replaceAll(
                sign ->
                    " "
                        + CurveExpression.SIGNED_INFINITIES.get(
                            sign.group().matches(".*[+₊⁺].*") ? 0 : 1)
                        + " ");
    for (Map.Entry<Pattern, String> rule : PAPERS) {
      text = rule.getKey().matcher(text).replaceAll(rule.getValue());
    }
    return text;
  }

  private CurveExpression parse(String typed) {
    if (!scope.hasMeaning("d") && DIFFERENTIAL.matcher(typed).find()) {
      calls.add("d");
    }
    Phrase text =
        Variables.withIndices(Phrase.without(PHRASES, field, typed, scope.notes()), variables)
            .withOmega(scope.field().generatorName());
    if (unknown(text).isEmpty()) {
      return new CurveExpression(scope, expression(text));
    }
    text = withKeywords(text);
    if (unknown(text).stream()
        .anyMatch(word -> isShortForm(word) && !CONWAY.matcher(word).matches())) {
      text = Variables.withPowers(text, this::isShortForm, scope.notes());
    }
    implyConwayGenerators(unknown(text));
    names.addAll(implied.keySet());
    implyGenerator(text);
    names.addAll(implied.keySet());
    return new CurveExpression(scope.implying(implied), expression(text));
  }

  private List<String> unknown(Phrase text) {
    return text.unknown(names).stream().filter(word -> !calls.contains(word)).toList();
  }

  private Phrase withKeywords(Phrase text) {
    Set<String> unknown = Set.copyOf(unknown(text));
    unknown.stream().filter(FOREIGN_CALLS::contains).forEach(calls::add);
    if (unknown.contains("O")) {
      scope.notes().accept("O is not defined, and was read as the place at infinity");
    }
    return text.renamed(
        word ->
            !unknown.contains(word)
                ? word
                : INFINITY.matcher(word).matches()
                    ? CurveExpression.INFINITY
                    : SYNONYMS.getOrDefault(word, word));
  }

  /**
   * Whether a word has only the letters of variables and of Singular's generator, so that its
   * digits may be exponents.
   */
  private boolean isShortForm(String word) {
    return !scope.isDefined(word)
        && !variables.contains(word)
        && word.chars().anyMatch(Character::isDigit)
        && word.chars()
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .allMatch(
                letter ->
                    scope.isVariable(letter)
                        || scope.isGenerator(letter)
                        || (letter.equals("a") && !scope.isDefined(letter)));
  }

  /**
   * SageMath's z4 and GAP's Z(2^4) generate fields that are compatible, so all of them lie in the
   * largest.
   */
  private void implyConwayGenerators(List<String> words) {
    Map<String, Integer> degrees = new LinkedHashMap<>();
    for (String word : words) {
      Matcher m = CONWAY.matcher(word);
      if (m.matches()) {
        degrees.put(word, Integer.valueOf(m.group(m.group(1) == null ? 2 : 1)));
      }
    }
    int p = field.characteristic();
    int top =
        degrees.values().stream()
            .reduce(field.degree(), (a, b) -> Math.min(99, ArithmeticUtils.lcm(a, b)));
    if (degrees.isEmpty() || Math.pow(p, top) > FiniteField.MAX_TABLE_ORDER) {
      return;
    }
    long units = ArithmeticUtils.pow(p, top) - 1L;
    int norm = Literals.conwayGenerator(field, scope.notes());
    Element root =
        Polynomial.of(field, Conway.polynomial(p, top)).factor().keySet().stream()
            .map(factor -> ExtensionField.of(factor).generator())
            .filter(
                t ->
                    t.pow(units / (field.order() - 1))
                        .polynomial()
                        .equals(Polynomial.of(field, norm)))
            .findFirst()
            .orElseThrow();
    degrees.forEach(
        (word, degree) -> {
          Element value = root.pow(units / (ArithmeticUtils.pow(p, degree.intValue()) - 1));
          implied.put(
              word,
              top == field.degree()
                  ? constant(value.coordinates()[0])
                  : new Value.Algebraic("z" + top, value));
          scope
              .notes()
              .accept(
                  word
                      + " was read as the generator of GF("
                      + p
                      + "^"
                      + degree
                      + ") that the Conway polynomial defines");
        });
  }

  /**
   * A name that is left over may be the generator, but never a function that the user forgot to
   * define.
   */
  private void implyGenerator(Phrase text) {
    List<String> spare = unknown(text);
    if (spare.size() != 1 || !Variables.mayBeGenerator(text, variables, spare.get(0))) {
      return;
    }
    String name = spare.get(0);
    Set<String> more = new HashSet<>(names);
    more.add(name);
    Node root = text.expression(more, calls).root();
    Predicate<Node> isName = node -> node instanceof Node.Name used && used.name().equals(name);
    List<Node> all = root.descendants();
    long inPoints =
        all.stream()
            .filter(node -> node instanceof Node.Point && node.names().equals(List.of(name)))
            .flatMap(node -> node.descendants().stream())
            .filter(isName)
            .count();
    boolean argument =
        all.stream()
            .anyMatch(
                node ->
                    node instanceof Node.Call call && call.arguments().stream().anyMatch(isName));
    if (!argument
        && ((Variables.isUsualForGenerator(name) && !scope.definitionsNameTheGenerator())
            || inPoints == all.stream().filter(isName).count())) {
      implied.put(name, constant(field.characteristic()));
      scope.notes().accept(Variables.generatorNote(field, name));
    }
  }

  private Value constant(int code) {
    return new Functions(scope).code(BigInteger.valueOf(code));
  }
}
