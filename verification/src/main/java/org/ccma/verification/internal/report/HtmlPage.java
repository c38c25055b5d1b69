package org.ccma.verification.internal.report;

import java.util.Base64;
import java.util.List;
import java.util.Locale;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.markup.Markup;

/** One page that loads nothing and runs nothing: MathML, tables, and images in data URLs. */
public final class HtmlPage implements Page {
  private static final String FRAME =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <title>%1$s</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff;
        max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
      h2 { font-size: 1.15rem; margin-top: 2rem; }
      table { border-collapse: collapse; }
      .facts td { border-top: 1px solid #ddd; padding: .3rem 1.2rem .3rem 0;
        vertical-align: baseline; white-space: nowrap; }
      .facts td:last-child { white-space: normal; overflow-wrap: anywhere; }
      math { font-size: 1.1em; math-style: normal; }
      .good { color: #1b6b2f; font-weight: 600; }
      .bad { color: #B3261E; font-weight: 700; }
      .pictures { display: flex; flex-wrap: wrap; gap: 1rem 2.5rem; margin: 1rem 0; }
      figure { margin: 0; max-width: 100%%; overflow-x: auto; }
      figure td { border: 1px solid #bbb; min-width: 1.7rem; height: 1.7rem; padding: 0 .1rem;
        text-align: center; font: italic 14px serif; }
      figure td.c0, figure td.c1 { font-style: normal; }
      figure img { image-rendering: pixelated; border: 1px solid #bbb; }
      .c0 { color: #767676; background: #%2$s; }
      .c1 { background: #%3$s; }
      .c2 { background: #%4$s; }
      .c3 { color: #fff; background: #%5$s; }
      * { print-color-adjust: exact; }
      </style>
      </head>
      <body>
      <h1>%1$s</h1>
      %6$s</body>
      </html>
      """;

  private static final int LONGER_SIDE = 480;

  private final StringBuilder body = new StringBuilder();

  @Override
  public void heading(String text) {
    body.append("<h2>").append(Markup.xml(text)).append("</h2>\n");
  }

  @Override
  public void paragraph(String text) {
    body.append("<p>").append(Markup.xml(text)).append("</p>\n");
  }

  @Override
  public void table(List<List<Cell>> rows) {
    body.append("<table class=\"facts\">\n");
    for (List<Cell> row : rows) {
      body.append("<tr>");
      for (Cell cell : row) {
        String plain = Markup.xml(cell.text());
        String content =
            cell.style() == Style.FORMULA
                ? Typesetter.MATHML
                    .typeset(cell.text())
                    .map(math -> "<math>" + math + "</math>")
                    .orElse(plain)
                : plain;
        body.append("<td class=\"")
            .append(cell.style().name().toLowerCase(Locale.ROOT))
            .append("\">")
            .append(content)
            .append("</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</table>\n");
  }

  @Override
  public void pictures(List<Picture> pictures) {
    body.append("<div class=\"pictures\">\n");
    for (Picture picture : pictures) {
      body.append("<figure><figcaption>")
          .append(Markup.xml(picture.title()))
          .append("</figcaption>\n");
      if (picture.isSmall()) {
        entries(picture);
      } else {
        Matrix matrix = picture.matrix();
        int scale = Math.max(1, LONGER_SIDE / Math.max(matrix.rowCount(), matrix.columnCount()));
        body.append("<img alt=\"")
            .append(Markup.xml(picture.title()))
            .append("\" width=\"")
            .append(scale * matrix.columnCount());
        body.append("\" src=\"data:image/png;base64,")
            .append(Base64.getEncoder().encodeToString(Png.of(picture)))
            .append("\">");
      }
      body.append("</figure>\n");
    }
    body.append("</div>\n");
  }

  private void entries(Picture picture) {
    body.append("<table>\n");
    for (int i = 0; i < picture.matrix().rowCount(); i++) {
      body.append("<tr>");
      for (int j = 0; j < picture.matrix().columnCount(); j++) {
        body.append("<td class=\"c")
            .append(picture.color(i, j))
            .append("\">")
            .append(picture.entry(i, j).replaceAll("\\^(\\d+)", "<sup>$1</sup>"))
            .append("</td>");
      }
      body.append("</tr>\n");
    }
    body.append("</table>");
  }

  @Override
  public String finish(String title) {
    List<String> colors = Picture.COLORS;
    return FRAME.formatted(
        Markup.xml(title), colors.get(0), colors.get(1), colors.get(2), colors.get(3), body);
  }
}
