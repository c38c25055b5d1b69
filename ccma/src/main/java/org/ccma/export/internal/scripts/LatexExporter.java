package org.ccma.export.internal.scripts;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.markup.Markup;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;

/** A LaTeX document that states the algorithm, with wide or long matrices cut into blocks. */
public final class LatexExporter implements BuiltInExporter {
  private static final int BLOCK_ROWS = 36;

  /** About how many characters fit across the page. */
  private static final int LINE_WIDTH = 72;

  private static final String BODY =
      """
      \\section*{Multiplication in $\\mathbb{F}_{@q@^{@n@}}$ with rank @rank@}
      @constants@Let $\\mathbb{F}_{@q@^{@n@}} = \\mathbb{F}_{@q@}(@names@)$, where @extension@.
      For columns $x$ and $y$ of coefficients of @elements@, the product is
      \\[ @formula@, \\]
      where $\\odot$ multiplies entry by entry.
      @matrices@\
      """;

  @Override
  public String format() {
    return "latex";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    FiniteField field = algorithm.field();
    String right = algorithm.isSymmetric() ? "L" : "R";
    String formula = "P \\, (L x \\odot " + right + " y)";
    StringBuilder matrices = new StringBuilder();
    GivenBasis names = Text.names(algorithm);
    boolean given = basis == Basis.OWN && algorithm.givenBasis().isPresent();
    if (!algorithm.hasPolynomialBasis() && !given) {
      if (basis == Basis.POLYNOMIAL) {
        formula = "B \\, P \\, (L B^{-1} x \\odot " + right + " B^{-1} y)";
      }
      matrices.append("The columns of $B$ are the basis in which the other matrices work.\n");
      append(matrices, "B", algorithm.toPolynomialBasis());
    }
    append(matrices, "L", algorithm.left());
    if (!algorithm.isSymmetric()) {
      append(matrices, "R", algorithm.right());
    }
    append(matrices, "P", algorithm.output());
    String constants =
        field.degree() == 1
            ? ""
            : "Let $\\mathbb{F}_{"
                + field.order()
                + "} = \\mathbb{F}_{"
                + field.characteristic()
                + "}(w)$, where $"
                + Markup.latexPolynomial(field.modulus().toString("w"))
                + " = 0$.\n";
    return Map.of(
        ".tex",
        Text.header(algorithm, "%")
            + Markup.latexDocument(
                "",
                Text.fill(
                    BODY,
                    Map.of(
                        "q",
                        field.order(),
                        "n",
                        algorithm.degree(),
                        "names",
                        subscripts(String.join(", ", names.names())),
                        "elements",
                        given
                            ? formulas(
                                Arrays.stream(names.rows().toArray())
                                    .map(row -> names.format(names.field().element(row))))
                            : basis == Basis.OWN
                                ? "the columns of $B$"
                                : "$t^0, \\dots, t^{" + (algorithm.degree() - 1) + "}$",
                        "rank",
                        algorithm.rank(),
                        "constants",
                        constants,
                        "extension",
                        formulas(names.equations().stream().map(level -> level + " = 0")),
                        "formula",
                        formula,
                        "matrices",
                        matrices))));
  }

  private static String formulas(Stream<String> polynomials) {
    return polynomials
        .map(text -> "$" + Markup.latexPolynomial(subscripts(text)) + "$")
        .collect(Collectors.joining(",\n"));
  }

  private static String subscripts(String text) {
    return text.replaceAll("(?<=[A-Za-z])\\d++", "_{$0}");
  }

  private static void append(StringBuilder text, String name, Matrix matrix) {
    int longest =
        Arrays.stream(matrix.toArray())
            .flatMapToInt(Arrays::stream)
            .distinct()
            .map(a -> matrix.field().format(a).length())
            .max()
            .orElse(1);
    int width = Math.max(1, LINE_WIDTH / (longest + 2));
    boolean whole = matrix.rowCount() <= BLOCK_ROWS && matrix.columnCount() <= width;
    for (int top = 0; top < matrix.rowCount(); top += BLOCK_ROWS) {
      int bottom = Math.min(matrix.rowCount(), top + BLOCK_ROWS);
      Matrix band = matrix.rowRange(top, bottom);
      for (int from = 0; from < matrix.columnCount(); from += width) {
        int to = Math.min(matrix.columnCount(), from + width);
        String range =
            whole ? "" : "_{" + (top + 1) + ".." + bottom + ",\\," + (from + 1) + ".." + to + "}";
        text.append("\n\\[ " + name + range + " = " + array(band.columnRange(from, to)) + " \\]\n");
      }
    }
  }

  private static String array(Matrix matrix) {
    return Arrays.stream(matrix.toArray())
        .map(
            row ->
                Arrays.stream(row)
                    .mapToObj(a -> Markup.latexPolynomial(matrix.field().format(a)))
                    .collect(Collectors.joining(" & ")))
        .collect(
            Collectors.joining(
                " \\\\\n",
                "\\left(\\begin{array}{*{" + matrix.columnCount() + "}{c}}\n",
                "\n\\end{array}\\right)"));
  }
}
