package org.ccma.verification.internal.toml;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Syntax;

/**
 * A value of a TOML file. A failure to read it names its key and its line.
 *
 * <p>A string such as "\nu" has two readings: TOML's, and the text as it was typed. The second is
 * taken only where the first fails.
 */
public final class Entry {
  private final Strings file;
  private final String path;
  private final Supplier<String> keyLine;
  private final Object value;
  private final Set<Literal> asTyped;

  Entry(Strings file, String path, Supplier<String> keyLine, Object value, Set<Literal> asTyped) {
    this.file = file;
    this.path = path;
    this.keyLine = keyLine;
    this.value = value;
    this.asTyped = asTyped;
  }

  public boolean isList() {
    return value instanceof List;
  }

  /** The items of a list; any other value is a list of one. */
  public List<Entry> items() {
    return value instanceof List<?> list
        ? IntStream.range(0, list.size())
            .mapToObj(
                i -> new Entry(file, path + "[" + (i + 1) + "]", keyLine, list.get(i), asTyped))
            .toList()
        : List.of(this);
  }

  public boolean isTable() {
    return value instanceof Map;
  }

  public Table table() {
    if (value instanceof Map<?, ?> map) {
      return new Table(file, path, map, asTyped);
    }
    throw error("a table is needed");
  }

  /** The text of a matrix: a string, or a list of rows, each a string or a list of entries. */
  public String rows() {
    if (!isList()) {
      return Literal.losesRows(text()) ? asTyped().text() : text();
    }
    return items().stream()
        .map(
            row ->
                row.items().stream()
                    .map(item -> item.text().strip())
                    .collect(Collectors.joining(", ", "[", "]")))
        .collect(Collectors.joining("\n"));
  }

  /** A string or a whole number, as text. */
  public String text() {
    if (value instanceof Number && value.toString().matches("-?\\d+(\\.0+)?")) {
      return new BigDecimal(value.toString()).toBigInteger().toString();
    }
    return file.literal(value)
        .map(
            literal ->
                literal.inPlace(asTyped.contains(literal) ? literal.typed() : literal.text()))
        .orElseThrow(() -> error("a text in quotes or a whole number is needed"));
  }

  /** An integer, which may stand in quotes. */
  public BigInteger integer() {
    return read(text -> Syntax.expression(text, Set.of()).evaluate(new Integers()));
  }

  /** An integer of up to 31 bits. */
  public int smallInteger() {
    BigInteger integer = integer();
    return within(
        () -> {
          if (integer.bitLength() >= Integer.SIZE) {
            throw new LimitExceededException("the number is past the limit of 2^31");
          }
          return integer.intValue();
        });
  }

  /** Reads the text. */
  public <T> T read(Function<String, T> reader) {
    return inEitherReading(
        entry -> {
          String text = entry.text();
          return within(() -> reader.apply(text));
        });
  }

  /** Runs a step on this value and, if that fails, on the value as it was typed. */
  public <T> T inEitherReading(Function<Entry, T> step) {
    try {
      return step.apply(this);
    } catch (InvalidInputException strict) {
      if (!hasSecondReading()) {
        throw strict;
      }
      try {
        return step.apply(asTyped());
      } catch (InvalidInputException typed) {
        throw looksPasted() ? typed : strict;
      }
    }
  }

  /** Whether a string in this value reads otherwise with its backslashes left as they are. */
  public boolean hasSecondReading() {
    return file.doubtful(value).findAny().isPresent();
  }

  /** Whether the second reading is the likelier one, since it shows a command of LaTeX. */
  public boolean looksPasted() {
    return file.doubtful(value).anyMatch(Literal::looksPasted);
  }

  /** This value in its second reading. */
  public Entry asTyped() {
    return new Entry(file, path, keyLine, value, file.doubtful(value).collect(Collectors.toSet()));
  }

  /** Runs a step whose failure is this value's fault. */
  public <T> T within(Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw error(String.valueOf(e.getMessage()));
    } catch (LimitExceededException e) {
      throw new LimitExceededException(locate(String.valueOf(e.getMessage())));
    }
  }

  public InvalidInputException error(String cause) {
    return new InvalidInputException(locate(cause));
  }

  private String locate(String cause) {
    Optional<Literal> literal = file.literal(value);
    boolean placed = cause.contains("(line ") && literal.isPresent();
    return path
        + (placed ? "" : literal.map(found -> " (line " + found.line() + ")").orElseGet(keyLine))
        + ": "
        + cause;
  }
}
