package org.ccma.export.internal.reading;

import java.math.BigInteger;
import java.util.Iterator;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Source;

/** The lines of a file that have content, and failures that name the current one. */
final class Lines {
  private static final int MAX_LINE = 1_000_000;
  private static final int MAX_DIGITS = 2000;
  private static final Pattern COMMENT = Pattern.compile("[#%]|//|```");
  private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}\\x1a]+");
  private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

  private final String file;
  private final Iterator<String> rest;
  private int number;
  private String content = "";

  Lines(String file, String text) {
    this.file = file;
    this.rest = text.lines().iterator();
  }

  /** The next line without its comment, with single spaces; empty at the end of the file. */
  String next() {
    return next(
        line -> {
          Matcher comment = COMMENT.matcher(line);
          return comment.find() ? line.substring(0, comment.start()) : line;
        });
  }

  /** The same for a format that takes its own comments out of each line. */
  String next(UnaryOperator<String> uncommented) {
    content = "";
    while (content.isEmpty() && rest.hasNext()) {
      number++;
      String code = uncommented.apply(rest.next());
      if (code.length() > MAX_LINE) {
        throw limit(MAX_LINE + " characters on a line");
      }
      content =
          SPACE
              .matcher(INVISIBLE.matcher(code).replaceAll(""))
              .replaceAll(" ")
              .strip()
              .replace('−', '-');
    }
    return content;
  }

  /** The words of the next line; none at the end of the file. */
  String[] nextWords() {
    return next().isEmpty() ? new String[0] : content.split(" ", -1);
  }

  /** Names the gate that is being read, where a line may have several or is long past. */
  void at(Gate gate) {
    number = gate.line;
    content = gate.text;
  }

  /** The gate that is being read, for a later failure. */
  Gate gate() {
    return new Gate(number, content);
  }

  record Gate(int line, String text) {}

  BigInteger integer(String word) {
    if (word.length() > MAX_DIGITS) {
      throw limit(MAX_DIGITS + " digits in a number");
    }
    try {
      return new BigInteger(word);
    } catch (NumberFormatException e) {
      throw error(Source.quote(word) + " is not an integer");
    }
  }

  /** A number of things, within a limit. */
  int count(String word, int most, String things) {
    BigInteger count = integer(word);
    if (count.signum() < 0) {
      throw error("the number of " + things + " cannot be negative");
    }
    if (count.compareTo(BigInteger.valueOf(most)) > 0) {
      throw limit(most + " " + things);
    }
    return count.intValue();
  }

  /** A number in a range, ends included. */
  int index(String word, String what, int first, int last) {
    BigInteger index = integer(word);
    if (index.bitLength() >= Integer.SIZE || index.intValue() < first || index.intValue() > last) {
      throw error(what + " " + Source.quote(word) + " is not between " + first + " and " + last);
    }
    return index.intValue();
  }

  InvalidInputException error(String cause) {
    return error(number, cause);
  }

  InvalidInputException error(int line, String cause) {
    return new InvalidInputException(file + ", line " + Math.max(1, line) + ": " + cause);
  }

  LimitExceededException limit(String limit) {
    return new LimitExceededException(file + " is past the limit of " + limit);
  }
}
