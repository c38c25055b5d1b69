package org.ccma.verification.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.markup.Markup;

/** A document in ASCII for pdfLaTeX, which needs only packages of the base distribution. */
public final class LatexPage implements Page {
  private static final String PREAMBLE =
      """
      \\usepackage{color,graphicx,longtable}
      %s\\newcommand{\\entry}[2]{\\colorbox{c#1}{\\rule[-.6ex]{0pt}{2.7ex}\\makebox[\\entrywidth]{$#2$}}}
      \\newcommand{\\run}[2]{{\\color{c#1}\\vrule width#2pt height1pt}}
      \\newlength{\\entrywidth}
      \\newsavebox{\\figurebox}
      \\newcommand{\\fit}[1]{\\sbox{\\figurebox}{#1}%%
        \\ifdim\\wd\\figurebox>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox{\\figurebox}}%%
        \\else\\usebox{\\figurebox}\\fi}
      \\setlength{\\parindent}{0pt}
      \\setlength{\\parskip}{1ex}
      \\setlength{\\LTleft}{0pt}
      \\setlength{\\fboxsep}{1pt}
      """;

  /** TeX holds a whole page in its memory, and has no room for more. */
  private static final int MAX_DRAWN = 12_000;

  private static final int MAX_TEXT = 1500;

  private final StringBuilder body = new StringBuilder();

  private static String escape(String text) {
    String shown = text.length() > MAX_TEXT ? text.substring(0, MAX_TEXT) + "..." : text;
    return Markup.latex(shown);
  }

  @Override
  public void heading(String text) {
    body.append("\n\\section*{").append(escape(text)).append("}\n");
  }

  @Override
  public void paragraph(String text) {
    body.append('\n').append(escape(text)).append("\n\n");
  }

  @Override
  public void table(List<List<Cell>> rows) {
    int columns = rows.get(0).size();
    body.append("\\begin{longtable}{@{}").append("p{.13\\linewidth}".repeat(columns - 1));
    body.append("p{.").append(97 - 16 * (columns - 1)).append("\\linewidth}@{}}\n");
    for (List<Cell> row : rows) {
      body.append(
              row.stream()
                  .map(cell -> "\\raggedright " + cell(cell))
                  .collect(Collectors.joining(" & ")))
          .append(" \\tabularnewline\\noalign{\\smallskip}\n");
    }
    body.append("\\end{longtable}\n");
  }

  private static String cell(Cell cell) {
    String plain = escape(cell.text());
    return switch (cell.style()) {
      case TEXT, GOOD -> plain;
      case BAD -> "\\textcolor{c3}{\\textbf{" + plain + "}}";
      case FORMULA ->
          Typesetter.TEX.typeset(cell.text()).map(math -> "\\fit{$" + math + "$}").orElse(plain);
    };
  }

  @Override
  public void pictures(List<Picture> pictures) {
    body.append('\n');
    for (Picture picture : pictures) {
      Matrix matrix = picture.matrix();
      body.append("\\fit{\\begin{tabular}[t]{@{}l@{}}")
          .append(escape(picture.title()))
          .append("\\\\[.5ex]\n");
      if ((long) matrix.rowCount() * matrix.columnCount() > MAX_DRAWN) {
        body.append("Too large to draw here; the HTML report shows it.");
      } else if (picture.isSmall()) {
        entries(picture);
      } else {
        runs(picture);
      }
      body.append("\\end{tabular}}\\qquad\n");
    }
    body.append('\n');
  }

  private void entries(Picture picture) {
    StringBuilder rows = new StringBuilder();
    int widest = 1;
    for (int i = 0; i < picture.matrix().rowCount(); i++) {
      rows.append("\\hbox{");
      for (int j = 0; j < picture.matrix().columnCount(); j++) {
        int color = picture.color(i, j);
        widest = Math.max(widest, picture.entry(i, j).length());
        rows.append("\\entry")
            .append(color)
            .append(color == Picture.FAULT ? "{\\color{c0}" : "{")
            .append(Markup.latexPolynomial(picture.entry(i, j)))
            .append('}');
      }
      rows.append("}\n");
    }
    body.append("\\setlength{\\entrywidth}{")
        .append(Math.max(3, widest))
        .append("ex}\\fbox{\\vbox{\\offinterlineskip\n")
        .append(rows)
        .append("}}");
  }

  private void runs(Picture picture) {
    int rows = picture.matrix().rowCount();
    int columns = picture.matrix().columnCount();
    body.append("\\fbox{\\resizebox{")
        .append(Math.max(1, 200 * columns / Math.max(rows, columns)))
        .append("pt}{!}{\\vbox{\\offinterlineskip\n");
    for (int i = 0; i < rows; i++) {
      body.append("\\hbox{");
      int from = 0;
      for (int j = 1; j <= columns; j++) {
        if (j == columns || picture.color(i, j) != picture.color(i, from)) {
          body.append("\\run")
              .append(picture.color(i, from))
              .append('{')
              .append(j - from)
              .append('}');
          from = j;
        }
      }
      body.append("}\n");
    }
    body.append("}}}");
  }

  @Override
  public String finish(String title) {
    StringBuilder colors = new StringBuilder();
    for (int i = 0; i < Picture.COLORS.size(); i++) {
      int rgb = Integer.parseInt(Picture.COLORS.get(i), 16);
      colors.append(
          String.format(
              Locale.ROOT,
              "\\definecolor{c%d}{RGB}{%d,%d,%d}\n",
              i,
              rgb >> 16,
              (rgb >> 8) & 255,
              rgb & 255));
    }
    return Markup.latexDocument(
        PREAMBLE.formatted(colors), "{\\Large\\bfseries " + escape(title) + "\\par}\n" + body);
  }
}
