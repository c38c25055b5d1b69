package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccma.algebra.Element;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.text.Notation;

/**
 * Reads pairs of elements from lines, as people and spreadsheets write them: perhaps under a title
 * and a header.
 */
final class PairLines {
  private static final int MAX_LINE = 1 << 20;
  private static final int MAX_HEADINGS = 20;

  /**
   * A line with no content: separators, a ruler, or a spreadsheet's declaration of its separator.
   */
  private static final Pattern EMPTY =
      Pattern.compile("[\\s\\p{Z}\\p{Cf}\\x1A,;|\"=:-]*+|\"?sep=.\"?|```\\w*");

  private static final Pattern IDENTIFIER = Pattern.compile("\\p{L}[\\p{L}\\d_]*");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?<![\\p{L}\\d\\\\])(?!omega|alpha)(?![twx]{3})\\p{L}{3}|GF|\\p{L}\\(\\p{L}\\)");
  private static final Pattern REMARK = Pattern.compile("(?![twx]++$)\\p{L}{2}[\\p{L}\\d .'_-]*+");
  private static final Pattern COMMENT = Pattern.compile("#|//");
  private static final Pattern QUOTES = Pattern.compile("[\"“”\\p{Cf}]");

  /** A space alone separates only two words that cannot be one sum, as "t -1" could. */
  private static final List<Pattern> SEPARATORS =
      Stream.of("[,;|]", "\t", "(?<=[\\w)\\]\"]) +(?=[\\w(\\[\"])").map(Pattern::compile).toList();

  /** Two operands, and the format in which they were typed. */
  record Pair(Element x, Element y, ElementFormat format) {}

  private final GivenBasis basis;
  private final Reader in;
  private final Consumer<String> notes;
  private long number;
  private int headings;
  private boolean started;
  private String line = "";

  /** The header, if it has further columns, and the two of them that hold the operands. */
  private List<String> header = List.of();

  private List<Integer> columns = List.of();

  PairLines(GivenBasis basis, Reader in, Consumer<String> notes) {
    this.basis = basis;
    this.in = in;
    this.notes = notes;
  }

  /** The basis in which elements are read. */
  GivenBasis basis() {
    return basis;
  }

  /** The number of the current line. */
  long number() {
    return number;
  }

  boolean ready() throws IOException {
    return in.ready();
  }

  /** Goes to the next line, and says whether there is one. */
  boolean advance() throws IOException {
    number++;
    StringBuilder text = new StringBuilder();
    int c = in.read();
    for (; c >= 0 && c != '\n'; c = in.read()) {
      if (text.append((char) c).length() > MAX_LINE) {
        throw new LimitExceededException("it is past the limit of " + MAX_LINE + " characters");
      }
    }
    line = COMMENT.split(text, 2)[0];
    if (c < 0 && text.isEmpty() && headings > 0 && !started) {
      notes.accept("the text has no pair");
    }
    return c >= 0 || !text.isEmpty();
  }

  /** The pair on the current line; none for an empty line, a title or a header. */
  Optional<Pair> pair() {
    if (EMPTY.matcher(line).matches()) {
      return Optional.empty();
    }
    List<String> cells = cells(line);
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    if ((!started && headings < MAX_HEADINGS && isHeading(filled)) || cells.equals(header)) {
      heading(cells);
      return Optional.empty();
    }
    started = true;
    List<String> pair =
        columns.isEmpty()
            ? withoutRemarks(filled)
            : columns.stream()
                .filter(i -> i < cells.size() && cells.size() <= header.size())
                .map(cells::get)
                .toList();
    if (pair.size() != 2) {
      throw new InvalidInputException(
          "expected two polynomials in "
              + String.join(", ", basis.names())
              + " with a comma between them"
              + (pair.size() > 2 ? "; among more columns, a header must call them x and y" : ""));
    }
    return Optional.of(
        new Pair(
            basis.element(pair.get(0), notes),
            basis.element(pair.get(1), notes),
            ElementFormat.of(basis.field().base(), pair.get(0), pair.get(1))));
  }

  /** Among more than two cells, those of plain words are no operands. */
  private List<String> withoutRemarks(List<String> cells) {
    if (cells.size() <= 2) {
      return cells;
    }
    notes.accept("cells of words beside a pair were skipped");
    return cells.stream()
        .filter(cell -> !REMARK.matcher(cell).matches() || isPlainElement(cell))
        .toList();
  }

  private void heading(List<String> cells) {
    headings++;
    notes.accept(
        "line " + number + " was taken for a heading, and skipped: " + Notation.quote(line));
    header = cells;
    columns = List.of();
    List<String> names = cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
    for (List<String> usual : List.of(List.of("a", "b"), List.of("x", "y"))) {
      if (names.containsAll(usual) && names.stream().filter(name -> !name.isEmpty()).count() > 2) {
        columns = usual.stream().map(names::indexOf).toList();
      }
    }
  }

  /**
   * A line of names that are not all elements, or one of words with no element in it. A mistyped
   * pair is neither.
   */
  private boolean isHeading(List<String> cells) {
    if (cells.stream().allMatch(cell -> IDENTIFIER.matcher(cell).matches())
        && basis.names().stream().noneMatch(cells::contains)) {
      return cells.size() != 2 || !cells.stream().allMatch(this::isPlainElement);
    }
    return PROSE.matcher(line).find()
        && (!line.matches(".*[,;\t].*") || cells.stream().noneMatch(this::isPlainElement))
        && !(cells.size() == 2 && cells.stream().anyMatch(this::isPlainElement));
  }

  /** Whether a cell is an element, with no name in it that had to be guessed. */
  private boolean isPlainElement(String cell) {
    List<String> guesses = new ArrayList<>();
    try {
      basis.element(cell, guesses::add);
      return guesses.isEmpty() || !IDENTIFIER.matcher(cell).matches();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  private static List<String> cells(String line) {
    String outside = masked(line);
    for (Pattern separator : SEPARATORS) {
      List<String> cells = new ArrayList<>();
      int from = 0;
      for (String part : separator.split(outside, -1)) {
        from = outside.indexOf(part, from);
        cells.add(unquoted(line.substring(from, from + part.length())));
        from += part.length() + 1;
      }
      if (cells.stream().filter(cell -> !cell.isEmpty()).count() > 1) {
        return cells;
      }
    }
    String whole = unquoted(line.replaceFirst("[,;\t]++$", ""));
    return whole.matches("[(\\[].*[)\\]]")
            && masked(whole).matches(".'*.")
            && masked(whole.substring(1, whole.length() - 1)).split(",", -1).length == 2
        ? cells(whole.substring(1, whole.length() - 1))
        : List.of(whole);
  }

  /** The line with all that stands in brackets or quotes blotted out. */
  private static String masked(String line) {
    char[] masked = line.toCharArray();
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < masked.length; i++) {
      char c = masked[i];
      depth -= ")]}".indexOf(c) >= 0 ? 1 : 0;
      masked[i] = depth > 0 || (quoted && c != '"') ? '\'' : c;
      depth += "([{".indexOf(c) >= 0 ? 1 : 0;
      quoted ^= c == '"';
    }
    return new String(masked);
  }

  private static String unquoted(String cell) {
    return QUOTES.matcher(cell).replaceAll("").replace('\u00A0', ' ').strip();
  }
}
