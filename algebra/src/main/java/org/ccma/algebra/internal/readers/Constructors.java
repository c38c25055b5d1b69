package org.ccma.algebra.internal.readers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Variables;

/**
 * Writes as equations the curves that are given otherwise: by the constructors of SageMath and
 * Magma, by Weierstrass coefficients, or as a rational function field.
 */
public final class Constructors {
  private static final String LABEL =
      "(?s)[\\s$]*+(?:\\w{1,20}+(?:\\.?<[\\w, ]{1,20}>)?\\s*+:?=\\s*+)?";
  private static final String END = "[\\s$;.]*+";
  private static final Pattern CALL =
      Pattern.compile(LABEL + "((?:Elliptic|Hyperelliptic)?Curve)\\s*+\\((.*)\\)" + END);
  private static final Pattern LINE =
      Pattern.compile(
          LABEL
              + "(GF\\([\\d^, ]{1,20}\\)|(?:F|𝔽|\\\\math\\w\\w"
              + " ?\\{?F}?)(?:_?\\{?[\\d^{}q]{1,20}+|[₀-₉]{1,9}))\\((\\p{L}\\w{0,9})\\)"
              + END);
  private static final Pattern COEFFICIENTS =
      Pattern.compile(LABEL + "(?:\\[(.*)]|([^=]*+))" + END);

  /** The field or the ambient space before the other arguments, or before Magma's bar. */
  private static final Pattern PARENT =
      Pattern.compile(
          "\\s*+(\\[?)\\s*+((?:GF|FiniteField)\\((?:[^()]|\\([^()]{0,200}\\)){1,200}\\)|[A-Zk]\\w{0,2})\\s*+[,|]");

  private static final Pattern CONSTANT =
      Pattern.compile("[\\w\\s+*/^().$\\\\{}\\p{IsGreek}²³−-]++");

  private Constructors() {}

  /** Whether a text calls a constructor, and so is no name of a family's curve. */
  public static boolean isCall(String text) {
    return CALL.matcher(text).matches();
  }

  /** The equations that a text stands for; any other text itself. */
  static String equations(FiniteField field, String text) {
    Matcher m = LINE.matcher(text);
    if (m.matches()) {
      if (!m.group(1).contains("q")) {
        requireField(field, m.group(1));
      }
      String other = m.group(2).equals("y") ? "x" : "y";
      return other + " = 0 in (" + m.group(2) + ", " + other + ")";
    }
    if (m.usePattern(CALL).matches()) {
      return called(field, m.group(1), m.group(2));
    }
    return m.usePattern(COEFFICIENTS).matches()
        ? weierstrass(field, m.group(m.group(1) == null ? 2 : 1)).orElse(text)
        : text;
  }

  private static String called(FiniteField field, String name, String typed) {
    String arguments = typed;
    Matcher parent = PARENT.matcher(typed);
    if (parent.lookingAt()
        && (name.equals("EllipticCurve") || (name.equals("Curve") && parent.group(1).isEmpty()))) {
      if (parent.group(2).contains("(")) {
        requireField(field, parent.group(2));
      }
      arguments = parent.group(1) + typed.substring(parent.end());
    }
    if (name.equals("HyperellipticCurve")) {
      List<String> parts = Variables.equations(arguments);
      if (parts.size() > 2 || arguments.contains("[") || Variables.in(parts, field).contains("y")) {
        throw new InvalidInputException(
            "HyperellipticCurve takes the polynomials f and h in x of y^2 + h*y = f, or f alone");
      }
      return "y^2 + (" + (parts.size() == 2 ? parts.get(1) : "0") + ")*y = " + parts.get(0);
    }
    String list = arguments.strip();
    if (name.equals("Curve")
        || (!list.startsWith("[")
            && Variables.in(List.of(list), field).containsAll(List.of("x", "y")))) {
      return arguments;
    }
    return Optional.of(list)
        .filter(text -> text.startsWith("[") && text.endsWith("]"))
        .flatMap(text -> weierstrass(field, text.substring(1, text.length() - 1)))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "EllipticCurve takes the constants [a1, a2, a3, a4, a6] or [a4, a6], or an"
                        + " equation in x and y"));
  }

  private static Optional<String> weierstrass(FiniteField field, String list) {
    List<String> a = new ArrayList<>(List.of(list.split("[,;]", -1)));
    if ((a.size() != 2 && a.size() != 5)
        || !a.stream().allMatch(entry -> CONSTANT.matcher(entry).matches() && isBalanced(entry))) {
      return Optional.empty();
    }
    List<String> names = Variables.in(a, field);
    if (names.size() > (field.degree() == 1 ? 0 : 1)
        || !names.stream().allMatch(Variables::isUsualForGenerator)) {
      return Optional.empty();
    }
    a.addAll(0, Collections.nCopies(5 - a.size(), "0"));
    return Optional.of(
        "y^2 + (%s)*x*y + (%3$s)*y = x^3 + (%2$s)*x^2 + (%4$s)*x + (%5$s)".formatted(a.toArray()));
  }

  private static boolean isBalanced(String entry) {
    return entry.chars().map(c -> c == '(' || c == '{' ? 1 : c == ')' || c == '}' ? -1 : 0).sum()
        == 0;
  }

  /** A field that has no modulus of its own agrees with any. */
  private static void requireField(FiniteField field, String text) {
    FiniteField named = FieldText.parse(text, null, note -> {});
    boolean own = text.contains("modulus") || text.contains("+");
    if (own ? !named.equals(field) : named.order() != field.order()) {
      throw new InvalidInputException(
          "the curve is said to lie over "
              + text
              + ", but the field is "
              + field
              + (field.degree() == 1 ? "" : " with the modulus " + field.modulus().toString("w")));
    }
  }
}
