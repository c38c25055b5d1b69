package org.ccma.export.internal.reading;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.ToIntFunction;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.algebra.internal.notation.Source;

/**
 * Reads one matrix: a header {@code rows columns M}, lines {@code i j value}, then {@code 0 0 0}.
 */
final class SmsReader {
  static final int MAX_ENTRIES = 30_000_000;
  private static final int MAX_SIDE = 1_000_000;

  private final FiniteField field;
  private final Lines lines;
  private boolean hasMore;

  SmsReader(FiniteField field, String file, String text) {
    this.field = field;
    this.lines = new Lines(file, text);
  }

  /** The first matrix, over the field. */
  Matrix read() {
    return Matrix.of(field, read(this::value));
  }

  /** The first matrix, as LinBox takes it, with a number for each value and 0 for none. */
  int[][] read(ToIntFunction<String> value) {
    String[] header = lines.nextWords();
    if (!isHeader(header)) {
      throw lines.error(
          "an SMS file starts with its rows, its columns and a letter, as in \"9 4 M\"");
    }
    int rows = side(header[0]);
    int columns = side(header[1]);
    if ((long) rows * columns > MAX_ENTRIES) {
      throw lines.limit(MAX_ENTRIES + " entries");
    }
    int[][] entries = new int[rows][columns];
    BitSet given = new BitSet();
    for (String[] triple = triple(); !String.join(" ", triple).equals("0 0 0"); triple = triple()) {
      int i = lines.index(triple[0], "row", 1, rows) - 1;
      int j = lines.index(triple[1], "column", 1, columns) - 1;
      if (given.get(i * columns + j)) {
        throw lines.error(
            "the entry in row " + (i + 1) + ", column " + (j + 1) + " is given twice");
      }
      given.set(i * columns + j);
      entries[i][j] = value.applyAsInt(triple[2]);
    }
    String[] after = lines.nextWords();
    hasMore = isHeader(after);
    if (after.length > 0 && !hasMore) {
      throw lines.error("there is more after the closing \"0 0 0\", and it is no further matrix");
    }
    return entries;
  }

  /** Whether another matrix follows the one that was read. */
  boolean hasMore() {
    return hasMore;
  }

  private static boolean isHeader(String[] words) {
    return words.length == 3 && words[2].matches("[MIRPmirp]");
  }

  private String[] triple() {
    String[] words = lines.nextWords();
    if (words.length != 3) {
      throw lines.error(
          words.length == 0
              ? "the file ends without the closing \"0 0 0\""
              : "expected a row, a column and a value");
    }
    return words;
  }

  private int side(String word) {
    if (lines.integer(word).signum() <= 0) {
      throw lines.error("a matrix needs at least one row and one column");
    }
    return lines.count(word, MAX_SIDE, "rows or columns");
  }

  /** An entry over the rationals or any prime field. */
  RationalFunction value(Ring<RationalFunction> ring, String word) {
    String[] parts = word.split("/", 2);
    RationalFunction denominator = ring.integer(lines.integer(parts.length == 1 ? "1" : parts[1]));
    if (denominator.isZero()) {
      throw lines.error(
          "the denominator of " + Source.quote(word) + " is 0 in this characteristic");
    }
    return ring.multiply(ring.integer(lines.integer(parts[0])), ring.inverse(denominator));
  }

  int value(String word) {
    String[] parts = word.split("/", 2);
    int denominator = parts.length == 1 ? 1 : element(parts[1]);
    if (denominator == 0) {
      throw lines.error("the denominator of " + Source.quote(word) + " is 0 in " + field);
    }
    return field.divide(element(parts[0]), denominator);
  }

  private int element(String word) {
    BigInteger value = lines.integer(word);
    BigInteger order = BigInteger.valueOf(field.order());
    if (field.degree() == 1) {
      return value.mod(order).intValue();
    }
    if (value.abs().compareTo(order) >= 0) {
      throw lines.error(
          Source.quote(word)
              + " is not an element of "
              + field
              + ", whose codes are 0 to "
              + (field.order() - 1));
    }
    return value.signum() < 0 ? field.negate(-value.intValue()) : value.intValue();
  }
}
