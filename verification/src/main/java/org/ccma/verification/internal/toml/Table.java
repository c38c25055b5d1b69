package org.ccma.verification.internal.toml;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.dataformat.toml.TomlFactory;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.internal.notation.Source;

/** A table of a TOML file. */
public final class Table {
  private static final int MAX_LENGTH = 64_000_000;

  private final Strings file;
  private final String path;
  private final Map<?, ?> values;

  private final Set<Literal> asTyped;

  Table(Strings file, String path, Map<?, ?> values, Set<Literal> asTyped) {
    this.asTyped = asTyped;
    this.file = file;
    this.path = path;
    this.values = values;
  }

  /** The top-level table of a file. Curly quotes and the like are mended only if it is no TOML. */
  public static Table parse(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new LimitExceededException(
          "the worksheet is past the limit of " + MAX_LENGTH + " characters");
    }
    try {
      return parse(new Strings(text));
    } catch (InvalidInputException notToml) {
      return parse(new Strings(Strings.straightened(text)));
    }
  }

  private static Table parse(Strings file) {
    try (JsonParser parser = new TomlFactory().createParser(file.skeleton.toString())) {
      parser.nextToken();
      return new Table(file, "", (Map<?, ?>) Json.value(parser), Set.of());
    } catch (JsonProcessingException e) {
      String cause = e.getOriginalMessage().lines().findFirst().orElse("");
      JsonLocation at = e.getLocation();
      String hint =
          cause.matches("(?i).*(unknown token|more data|unexpected token).*")
              ? "; a text needs quotes, and a list commas"
              : "";
      throw new InvalidInputException(
          "broken TOML: "
              + cause
              + hint
              + (at == null
                  ? ""
                  : " (line " + at.getLineNr() + ", column " + at.getColumnNr() + ")"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The keys, in the order of the file. */
  public List<String> keys() {
    return values.keySet().stream().map(String::valueOf).toList();
  }

  /** Refuses any other key, so that a mistyped claim never passes unchecked. */
  public Table allowing(String... allowed) {
    List<String> known = List.of(allowed);
    for (String key : keys()) {
      if (!known.contains(key)) {
        Optional<String> meant =
            known.stream()
                .filter(
                    other ->
                        other.equalsIgnoreCase(key)
                            || other.replace("_", "").equalsIgnoreCase(key.replace("_", "")))
                .findFirst();
        throw new InvalidInputException(
            "unknown key "
                + Source.quote(key)
                + (path.isEmpty() ? "" : " in " + path)
                + lineOf(key)
                + ": "
                + meant
                    .map(other -> "did you mean " + other + "?")
                    .orElse("the keys here are " + String.join(", ", known)));
      }
    }
    return this;
  }

  /** The line of a key, if the file has it only once. */
  String lineOf(String key) {
    List<Literal> found = file.keys.getOrDefault(key, List.of());
    return found.size() == 1 ? " (line " + found.get(0).line() + ")" : "";
  }

  /** A key as a name. No name has a control character, so "\beta" is taken as it was typed. */
  public String name(String key) {
    return file.keys.getOrDefault(key, List.of()).stream()
        .map(Literal::typed)
        .findFirst()
        .orElse(key);
  }

  /** This table with one reading chosen for each string, for texts that are used later. */
  public Table settled(Predicate<String> readable) {
    return new Table(
        file,
        path,
        values,
        file.doubtful(values)
            .filter(
                literal ->
                    !readable.test(literal.text())
                        && (literal.looksPasted() || readable.test(literal.typed())))
            .collect(Collectors.toSet()));
  }

  public Optional<Entry> get(String key) {
    return Optional.ofNullable(values.get(key))
        .map(value -> new Entry(file, pathOf(key), () -> lineOf(key), value, asTyped));
  }

  private String pathOf(String key) {
    String name = name(key);
    return (path.isEmpty() ? "" : path + ".")
        + (name.matches("\\p{Graph}{1,60}|\\p{L}+") ? name : Source.quote(name));
  }

  public Entry require(String key) {
    return get(key)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the key " + key + " is missing" + (path.isEmpty() ? "" : " in " + path)));
  }

  /** A table that may be absent, and is then empty. */
  public Table table(String key) {
    return get(key).map(Entry::table).orElse(new Table(file, key, Map.of(), asTyped));
  }

  /** The tables under a key, of which there may be none, or one in single brackets. */
  public List<Table> tables(String key) {
    return get(key).map(Entry::items).orElse(List.of()).stream().map(Entry::table).toList();
  }
}
