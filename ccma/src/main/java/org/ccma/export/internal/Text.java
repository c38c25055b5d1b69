package org.ccma.export.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.export.Exporter.Basis;

/** Pieces of text that several formats share. */
public final class Text {
  private static final Pattern PLACEHOLDER = Pattern.compile("@(\\w+)@");
  private static final int MAX_ORIGIN_LENGTH = 200;

  private Text() {}

  /** Replaces each {@code @key@} that has a value. Values are not searched again. */
  public static String fill(String template, Map<String, ?> values) {
    return PLACEHOLDER
        .matcher(template)
        .replaceAll(
            match ->
                Matcher.quoteReplacement(
                    values.containsKey(match.group(1))
                        ? String.valueOf(values.get(match.group(1)))
                        : match.group()));
  }

  /** Line comments that say what is multiplied, then the notes, then the algorithm's origin. */
  public static String header(BilinearAlgorithm algorithm, String marker, String... notes) {
    String title =
        "Multiplication in "
            + algorithm.extension()
            + " over "
            + algorithm.field()
            + ", of rank "
            + algorithm.rank();
    return header(title, names(algorithm), algorithm.origin(), marker, notes);
  }

  /** The same under any title, which ends with no full stop. */
  public static String header(
      String title, ExtensionField extension, Origin origin, String marker, String... notes) {
    return header(title, GivenBasis.of(extension), origin, marker, notes);
  }

  /** The names in which an algorithm's user writes elements. */
  public static GivenBasis names(BilinearAlgorithm algorithm) {
    return algorithm.givenBasis().orElseGet(() -> GivenBasis.of(algorithm.extension()));
  }

  private static String header(
      String title, GivenBasis names, Origin origin, String marker, String... notes) {
    FiniteField field = names.field().base();
    StringBuilder text = new StringBuilder(title + ". Written by CCMA.\n");
    names.equations().forEach(level -> text.append("Extension: " + level + " = 0.\n"));
    if (field.degree() > 1) {
      text.append("Constants: ").append(field.modulus().toString("w")).append(" = 0.\n");
    }
    List.of(notes).forEach(note -> text.append(note).append('\n'));
    for (String key : List.of("curve", "genus", "seed")) {
      origin
          .get(key)
          .ifPresent(
              value ->
                  text.append("Stated ")
                      .append(key)
                      .append(": ")
                      .append(inert(value))
                      .append('\n'));
    }
    return text.toString()
        .lines()
        .map(line -> marker + " " + line + "\n")
        .collect(Collectors.joining());
  }

  /**
   * Users' text, less all that could end a line comment or carry it on: line breaks, backslashes
   * (Java's Unicode escapes, C's continuations), C's trigraphs and TeX's doubled carets.
   */
  private static String inert(Object value) {
    String text = value.toString().replaceAll("[^A-Za-z0-9 +*/^=(),;:.\\[\\]-]|\\^\\^", "_");
    return text.length() > MAX_ORIGIN_LENGTH
        ? text.substring(0, MAX_ORIGIN_LENGTH) + " (cut)"
        : text;
  }

  /** The name of the i-th element of a basis. */
  public static String element(Basis basis) {
    return basis == Basis.OWN ? "b_i" : "t^i";
  }

  /** For an algorithm's own basis, further lines of a note that define its elements. */
  public static String elements(BilinearAlgorithm algorithm, Basis basis) {
    StringBuilder lines = new StringBuilder();
    GivenBasis names = names(algorithm);
    for (int i = 0; basis == Basis.OWN && i < algorithm.degree(); i++) {
      lines.append(
          "\nb_"
              + i
              + " = "
              + names.format(algorithm.extension().element(algorithm.basis().row(i))));
    }
    return lines.toString();
  }

  /** How an integer stands for an element of GF(q). */
  public static String codes(FiniteField field) {
    return field.degree() == 1
        ? "An element of " + field + " is an integer from 0 to " + (field.order() - 1) + "."
        : "An element of "
            + field
            + " is the integer whose base-"
            + field.characteristic()
            + " digits are its coefficients in w.";
  }

  public static String list(int[] values) {
    return Arrays.toString(values);
  }

  /** A bracketed list of the rows, one on each line. */
  public static String rows(Matrix matrix) {
    return Arrays.stream(matrix.toArray())
        .map(Text::list)
        .collect(Collectors.joining(",\n    ", "[\n    ", "]"));
  }
}
