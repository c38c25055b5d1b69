package org.ccma.verification.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;

/** Typesets the notation, points and divisors included, from its syntax tree. */
enum Typesetter {
  MATHML(
      "<mn>%s</mn>",
      "<mi>%s</mi>",
      "<msub>%s%s</msub>",
      "<mo>%s</mo>",
      "<mrow>%s</mrow>",
      "<msup>%s%s</msup>",
      "<mfrac>%s%s</mfrac>",
      "<mrow><mo stretchy=\"false\">(</mo>%s<mo stretchy=\"false\">)</mo></mrow>",
      "<mspace width=\"0.15em\"/>"),
  TEX("%s", "\\mathit{%s}", "%s_{%s}", " %s ", "{%s}", "%s^%s", "\\dfrac%s%s", "(%s)", "\\,");

  /** A fraction cannot be broken across lines, so a long formula is better left as text. */
  private static final int MAX_LENGTH = 160;

  private static final Set<String> CALLS = Set.of("place", "zeros", "poles", "div");
  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

  private final String number;
  private final String name;
  private final String subscript;
  private final String operator;
  private final String group;
  private final String power;
  private final String fraction;
  private final String brackets;
  private final String times;

  Typesetter(String... templates) {
    number = templates[0];
    name = templates[1];
    subscript = templates[2];
    operator = templates[3];
    group = templates[4];
    power = templates[5];
    fraction = templates[6];
    brackets = templates[7];
    times = templates[8];
  }

  /** Only digits and names of letters and digits reach the result, so it needs no escape. */
  Optional<String> typeset(String text) {
    if (text.length() > MAX_LENGTH || !text.matches("[A-Za-z0-9 +*/^=,:()-]+")) {
      return Optional.empty();
    }
    Set<String> names =
        WORD.matcher(text).results().map(MatchResult::group).collect(Collectors.toSet());
    List<String> sides = new ArrayList<>();
    try {
      for (String side : text.split("=", -1)) {
        sides.add(node(Syntax.expression(side, names, CALLS).root()));
      }
    } catch (CcmaException expected) {
      return Optional.empty();
    }
    return Optional.of(String.join(operator.formatted("="), sides));
  }

  private String node(Node node) {
    if (node instanceof Node.Numeral numeral) {
      return number.formatted(numeral.value());
    } else if (node instanceof Node.Name named) {
      String stem = named.name().replaceFirst("\\d+$", "");
      String index = named.name().substring(stem.length());
      return index.isEmpty()
          ? name.formatted(stem)
          : subscript.formatted(name.formatted(stem), number.formatted(index));
    } else if (node instanceof Node.Sum sum) {
      StringBuilder text = new StringBuilder();
      sum.terms()
          .forEach(
              term ->
                  text.append(
                          text.isEmpty() || term instanceof Node.Negation
                              ? ""
                              : operator.formatted("+"))
                      .append(node(term)));
      return text.toString();
    } else if (node instanceof Node.Negation negation) {
      return operator.formatted(this == TEX ? "-" : "−")
          + (negation.operand() instanceof Node.Product
              ? node(negation.operand())
              : factor(negation.operand()));
    } else if (node instanceof Node.Power raised) {
      boolean plain = raised.base() instanceof Node.Name || raised.base() instanceof Node.Numeral;
      return power.formatted(
          group.formatted(plain ? node(raised.base()) : brackets.formatted(node(raised.base()))),
          group.formatted(node(raised.exponent())));
    } else if (node instanceof Node.Point point) {
      return list(point.coordinates(), point.projective() ? ":" : ",");
    } else if (node instanceof Node.Call call) {
      return (this == TEX ? "\\mathrm{%s}" : name).formatted(call.name())
          + list(call.arguments(), ",");
    }
    List<Node> top = new ArrayList<>();
    List<Node> bottom = new ArrayList<>();
    for (Node factor : ((Node.Product) node).factors()) {
      if (factor instanceof Node.Reciprocal reciprocal) {
        bottom.add(reciprocal.operand());
      } else {
        top.add(factor);
      }
    }
    return bottom.isEmpty()
        ? product(top)
        : fraction.formatted(group.formatted(product(top)), group.formatted(product(bottom)));
  }

  private String product(List<Node> factors) {
    if (factors.size() == 1) {
      return node(factors.get(0));
    }
    StringBuilder text = new StringBuilder();
    for (Node factor : factors) {
      boolean digit =
          (factor instanceof Node.Power raised ? raised.base() : factor) instanceof Node.Numeral;
      boolean sign = text.isEmpty() && factor instanceof Node.Negation;
      text.append(
              text.isEmpty()
                  ? ""
                  : digit ? operator.formatted(this == TEX ? "\\cdot" : "·") : times)
          .append(sign ? node(factor) : factor(factor));
    }
    return text.toString();
  }

  private String factor(Node node) {
    return node instanceof Node.Sum || node instanceof Node.Negation || node instanceof Node.Product
        ? brackets.formatted(node(node))
        : node(node);
  }

  private String list(List<Node> items, String separator) {
    return brackets.formatted(
        items.stream().map(this::node).collect(Collectors.joining(operator.formatted(separator))));
  }
}
