package org.ccma.algebra.internal.markup;

import java.util.Locale;
import java.util.stream.Collectors;

/** Escapes text so that it stays text, and frames LaTeX documents. */
public final class Markup {
  private Markup() {}

  /**
   * For HTML or SVG, also within double quotes. Control characters but line breaks become spaces.
   */
  public static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("[\\p{Cc}&&[^\n]]", " ");
  }

  /** For LaTeX outside mathematics, in ASCII. */
  public static String latex(String text) {
    return text.codePoints().mapToObj(Markup::latex).collect(Collectors.joining());
  }

  private static String latex(int c) {
    if (c > '~') {
      return String.format(Locale.ROOT, "{[}U+%04X]", c);
    }
    if ("\\{}^~_<>|\"`$".indexOf(c) >= 0) {
      return "\\texttt{\\char" + c + "}";
    }
    if ("#%&".indexOf(c) >= 0) {
      return "\\" + (char) c;
    }
    // After the end of a row, a bracket or a star would be taken for an argument.
    return c < ' ' ? " " : "[*-".indexOf(c) >= 0 ? "{" + (char) c + "}" : Character.toString(c);
  }

  /** A polynomial as this framework prints it, for LaTeX's mathematics. */
  public static String latexPolynomial(String printed) {
    return printed.replaceAll("\\^(\\d+)", "^{$1}").replace('*', ' ');
  }

  /** A document for pdfLaTeX. The preamble and the body are LaTeX, and end with a line break. */
  public static String latexDocument(String preamble, String body) {
    return """
    \\documentclass{article}
    \\usepackage[margin=2cm]{geometry}
    \\usepackage{amsmath,amssymb}
    %s\\begin{document}
    \\raggedright
    %s\\end{document}
    """
        .formatted(preamble, body);
  }
}
