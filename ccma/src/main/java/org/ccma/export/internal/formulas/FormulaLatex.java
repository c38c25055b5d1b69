package org.ccma.export.internal.formulas;

import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.internal.markup.Markup;
import org.ccma.algebra.internal.notation.Glyphs;
import org.ccma.export.internal.FormulaHeader;

/** A LaTeX document with a formula's steps, which read back as those of a worksheet. */
public final class FormulaLatex {
  /** TeX holds each display in its memory. */
  private static final int BLOCK_ROWS = 36;

  private static final Pattern NAME = Pattern.compile("([A-Za-z]+)([A-Za-z\\d]*)");

  private FormulaLatex() {}

  /** The whole document. */
  public static Map<String, String> export(Formula formula) {
    StringBuilder body = new StringBuilder();
    FormulaHeader.lines(formula).forEach(line -> body.append(Markup.latex(line)).append('\n'));
    List<String> lines = formula.lines();
    for (int from = 0; from < lines.size(); from += BLOCK_ROWS) {
      body.append(
          lines.subList(from, Math.min(lines.size(), from + BLOCK_ROWS)).stream()
              .map(FormulaLatex::step)
              .collect(Collectors.joining(" \\\\\n", "\\begin{align*}\n", "\n\\end{align*}\n")));
    }
    return Map.of(".tex", Markup.latexDocument("\\allowdisplaybreaks\n", body.toString()));
  }

  private static String step(String line) {
    String named =
        NAME.matcher(line)
            .replaceAll(
                name -> {
                  String stem = name.group(1);
                  boolean greek = Glyphs.GREEK.contains(stem) && !stem.equals("omicron");
                  return Matcher.quoteReplacement(
                      (greek ? "\\" + stem : stem.length() == 1 ? stem : "\\mathit{" + stem + "}")
                          + (name.group(2).isEmpty() ? "" : "_{" + name.group(2) + "}"));
                });
    return Markup.latexPolynomial(named.replace("*", " \\cdot ")).replace(" = ", " &= ");
  }
}
