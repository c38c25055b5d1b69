package org.ccma.cli.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccma.algebra.internal.markup.Markup;

/** A table whose rows are maps with the same keys, as they stand in a command's JSON. */
public final class ResultTable {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
      <title>TITLE</title>
      <style>
      body { font: 16px/1.45 system-ui, sans-serif; color: #1c1c1c; background: #fff;
        max-width: 68rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.5rem; overflow-wrap: anywhere; }
      svg { width: 100%; max-width: 56rem; display: block; }
      svg a:hover circle, svg a:focus circle { stroke: #1c1c1c; stroke-width: 3; }
      table { border-collapse: collapse; margin-top: 1rem; }
      th, td { border-top: 1px solid #ddd; padding: .3rem .6rem; text-align: left; vertical-align: baseline; }
      td { overflow-wrap: anywhere; }
      td.number { text-align: right; white-space: nowrap; }
      tr:target { background: #fff3c4; }
      </style>
      </head>
      <body>
      <h1>TITLE</h1>
      """;

  private final List<String> columns;
  private final List<Map<String, Object>> rows;

  /** Takes the columns to show, in order. */
  public ResultTable(List<String> columns, List<Map<String, Object>> rows) {
    this.columns = List.copyOf(columns);
    this.rows = List.copyOf(rows);
  }

  /** The heading and the rows, with the columns aligned. */
  public List<String> lines() {
    List<List<String>> cells = cells();
    int[] widths = new int[columns.size()];
    for (List<String> row : cells) {
      for (int j = 0; j < widths.length; j++) {
        widths[j] = Math.max(widths[j], row.get(j).length());
      }
    }
    List<String> lines = new ArrayList<>();
    for (List<String> row : cells) {
      StringBuilder line = new StringBuilder();
      for (int j = 0; j < widths.length; j++) {
        line.append(row.get(j)).append(" ".repeat(widths[j] + 2 - row.get(j).length()));
      }
      lines.add(line.toString().stripTrailing());
    }
    return lines;
  }

  /** Comma-separated values with a heading, quoted as in RFC 4180. */
  public String csv() {
    return cells().stream()
        .map(
            row -> row.stream().map(ResultTable::quoted).collect(Collectors.joining(",", "", "\n")))
        .collect(Collectors.joining());
  }

  /** One page that loads nothing and runs nothing. A point of a plot links to its row. */
  public String html(String title, String paragraph, List<Plot> plots) {
    StringBuilder page = new StringBuilder(PAGE.replace("TITLE", Markup.xml(title)));
    page.append("<p>").append(Markup.xml(paragraph)).append("</p>\n");
    plots.forEach(plot -> page.append(plot.svg()));
    page.append("<table>\n<tr>");
    columns.forEach(
        name -> page.append("<th>").append(Markup.xml(name.replace('_', ' '))).append("</th>"));
    page.append("</tr>\n");
    for (int i = 0; i < rows.size(); i++) {
      page.append("<tr id=\"row").append(i).append("\">");
      for (String column : columns) {
        Object value = rows.get(i).get(column);
        page.append(value instanceof Number ? "<td class=\"number\">" : "<td>");
        page.append(Markup.xml(String.valueOf(value))).append("</td>");
      }
      page.append("</tr>\n");
    }
    return page.append("</table>\n</body>\n</html>\n").toString();
  }

  private List<List<String>> cells() {
    List<List<String>> cells = new ArrayList<>(List.of(columns));
    for (Map<String, Object> row : rows) {
      cells.add(
          columns.stream()
              .map(column -> String.valueOf(row.get(column)).replaceAll("\\p{Cc}+", " "))
              .toList());
    }
    return cells;
  }

  private static String quoted(String text) {
    return text.contains(",") || text.contains("\"")
        ? '"' + text.replace("\"", "\"\"") + '"'
        : text;
  }
}
