package org.ccma.verification;

import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.curves.Engine;
import org.ccma.verification.internal.formulas.FormulaClaims;
import org.ccma.verification.internal.toml.Table;

/** A worksheet with the table [formula]: a formula as it is printed, and claims of its counts. */
public final class FormulaSheet {
  private static final Pattern TABLE =
      Pattern.compile(
          "(?m)^[\\h\\p{Cf}]*+(?:\\[\\h*+[\"']?formula[\"']?\\h*+]|formula\\h*+(?:\\.|=\\h*+\\{))");

  /** A worksheet has 50,000 lines at most, so a longer formula has several steps on each. */
  private static final int MAX_LINES = 40_000;

  private final FormulaClaims claims;

  private FormulaSheet(FormulaClaims claims) {
    this.claims = claims;
  }

  /** Whether the text of a file has the table. */
  public static boolean isOne(String text) {
    return TABLE.matcher(text).find();
  }

  /** Reads the text of a file, and judges nothing. */
  public static FormulaSheet parse(String toml) {
    return new FormulaSheet(new FormulaClaims(Table.parse(toml)));
  }

  /** The formula as it is printed, which may be wrong. */
  public Formula formula() {
    return claims.formula();
  }

  /**
   * Judges the formula, as the claim {@code formula}, and then the counts. For a false one, the
   * finding has the differences, a counterexample, and the line in which one change mends it.
   */
  public Review check(Progress progress) {
    return claims.review(progress);
  }

  /** The routes that have judged the formula so far. */
  public Set<Engine> enginesUsed() {
    return claims.enginesUsed();
  }

  FormulaClaims claims() {
    return claims;
  }

  /** The text of a worksheet with a formula, which claims its counts. */
  public static String write(Formula formula) {
    Product product = formula.product();
    Scalars scalars = product.scalars();
    StringBuilder text = new StringBuilder("[formula]\n");
    FiniteField field = scalars.field().orElse(null);
    if (field != null) {
      text.append("q = ").append(field.order()).append('\n');
      if (field.degree() > 1) {
        quoted(text, "modulus", field.modulus().toString("w"));
      }
    } else if (scalars.characteristic().signum() > 0) {
      quoted(text, "q", scalars.characteristic());
    }
    if (product.modulus().isPresent()) {
      quoted(text, "modulo", product.modulus().get());
      if (!scalars.parameters().isEmpty() && !product.generators().equals(List.of("t"))) {
        quoted(text, "variables", String.join(", ", product.generators()));
      }
    } else {
      int n = product.leftSize();
      text.append("terms = ")
          .append(n == product.rightSize() ? n : List.of(n, product.rightSize()))
          .append('\n');
    }
    quoted(text, "operands", product.isSquare() ? "x" : "x, y");
    quoted(text, "result", "z");
    text.append("steps = '''\n");
    List<String> lines = formula.lines();
    int together = lines.size() / MAX_LINES + 1;
    for (int i = 0; i < lines.size(); i += together) {
      text.append(String.join("; ", lines.subList(i, Math.min(lines.size(), i + together))))
          .append('\n');
    }
    text.append("'''\n\n[claims]\n");
    FormulaClaims.counts(formula)
        .forEach((key, count) -> text.append(key).append(" = ").append(count).append('\n'));
    List<BigInteger> primes = formula.denominators();
    return text.append("denominators = ").append(primes).append('\n').toString();
  }

  /** Every value is made of names, numbers and operators, so none needs an escape. */
  private static void quoted(StringBuilder text, String key, Object value) {
    text.append(key).append(" = \"").append(value).append("\"\n");
  }
}
