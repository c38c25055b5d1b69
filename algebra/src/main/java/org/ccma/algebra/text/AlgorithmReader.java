package org.ccma.algebra.text;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Program;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.internal.notation.Source;
import org.jspecify.annotations.Nullable;

/** Streams one file of an algorithm or an embedding into arrays. Its keys may come in any order. */
final class AlgorithmReader {
  private static final int MAX_ENTRIES = 100_000_000;

  private final JsonParser parser;
  private final List<String> formats;
  private final Map<String, int[]> lists = new HashMap<>();
  private final Map<String, List<int[]>> matrices = new HashMap<>();
  private final Map<String, Object> origin = new LinkedHashMap<>();
  private @Nullable List<Program.Step> steps;
  private final CircuitKeys circuits = new CircuitKeys();

  private @Nullable List<String> names;
  private boolean hasGivenBasis;
  private @Nullable InvalidInputException unlessGiven;

  private String format = "";
  private boolean hasProgram;
  private int[] buffer = new int[16];
  private long entries;

  private AlgorithmReader(JsonParser parser, List<String> formats) {
    this.parser = parser;
    this.formats = formats;
  }

  static BilinearAlgorithm read(JsonParser parser) throws IOException {
    return read(parser, List.of(AlgorithmFile.FORMAT)).algorithm();
  }

  /** Reads the keys of a file that has one of these formats. The first names it in messages. */
  static AlgorithmReader read(JsonParser parser, List<String> formats) throws IOException {
    AlgorithmReader reader = new AlgorithmReader(parser, formats);
    reader.object("");
    if (reader.format.isEmpty()) {
      throw new InvalidInputException(
          "this is not " + reader.noun() + ": it lacks \"format\": \"" + formats.get(0) + '"');
    }
    required(reader.lists.get("version"), "version");
    if (reader.unlessGiven != null && !reader.hasGivenBasis) {
      throw reader.unlessGiven;
    }
    return reader;
  }

  boolean isAlgorithm() {
    return format.equals(AlgorithmFile.FORMAT);
  }

  private String noun() {
    return formats.get(0).equals(AlgorithmFile.FORMAT) ? "an algorithm file" : "an embedding file";
  }

  private void object(String prefix) throws IOException {
    expect(
        JsonToken.START_OBJECT,
        prefix.isEmpty() ? noun() : prefix.replace(".", ""),
        "a JSON object");
    for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
      if (parser.nextToken() == JsonToken.VALUE_NULL || key.contains(".")) {
        parser.skipChildren();
      } else {
        member(prefix + key);
      }
    }
  }

  private void member(String key) throws IOException {
    switch (key) {
      case "format" -> {
        format = parser.getText();
        if (!formats.contains(format)) {
          throw Json.error(
              parser,
              "the format is " + Source.quote(format) + ", not " + String.join(" or ", formats));
        }
      }
      case "version" -> {
        lists.put(key, new int[] {integer(key)});
        version(integer(key));
      }
      case "field" -> object("field.");
      case "program" -> {
        hasProgram = true;
        object("program.");
      }
      case CircuitKeys.TOFFOLI, CircuitKeys.FROM_ZERO, CircuitKeys.CLIFFORD_T -> {
        circuits.open(key);
        object(key + ".");
      }
      case CircuitKeys.TOFFOLI + ".gates",
          CircuitKeys.FROM_ZERO + ".gates",
          CircuitKeys.CLIFFORD_T + ".gates" ->
          circuits.read(key, this);
      case "given_basis" -> {
        hasGivenBasis = true;
        object("given_basis.");
      }
      case "given_basis.names" ->
          names =
              items(
                  key,
                  unused -> {
                    expect(JsonToken.VALUE_STRING, "a name", "a string");
                    return parser.getText();
                  });

      case "field.p" -> lists.put(key, new int[] {integer(key)});
      case "field.modulus", "extension", "program.results" -> lists.put(key, integers(key));
      case "basis", "left", "right", "output", "encode", "decode", "given_basis.generators" ->
          matrices.put(key, items(key, unused -> integers("a row of " + key)));
      case "program.steps" -> steps = items(key, unused -> step());
      case "origin" -> {
        if (Json.value(parser) instanceof Map<?, ?> map) {
          map.forEach((name, value) -> origin.put(name.toString(), value));
        }
      }
      default -> parser.skipChildren();
    }
  }

  private void version(int version) {
    String start = "the file has version " + version + ", but ";
    if (version == AlgorithmFile.VERSION_WITH_GIVEN_BASIS) {
      unlessGiven =
          Json.error(parser, start + "without a given_basis this release reads version 1");
    } else if (version != AlgorithmFile.VERSION) {
      throw Json.error(parser, start + "this release reads versions 1 and 2");
    }
  }

  <T> List<T> items(String what, Json.Reading<T> item) throws IOException {
    expect(JsonToken.START_ARRAY, what, "a list");
    List<T> items = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      count(4);
      items.add(item.read(parser));
    }
    return items;
  }

  private int[] integers(String what) throws IOException {
    expect(JsonToken.START_ARRAY, what, "a list of integers");
    String entry = "an entry of " + what;
    int length = 0;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      count(1);
      buffer = length < buffer.length ? buffer : Arrays.copyOf(buffer, 2 * length);
      buffer[length++] = integer(entry);
    }
    return Arrays.copyOf(buffer, length);
  }

  int integer(String what) throws IOException {
    if (!isInt() || parser.getIntValue() < 0) {
      String found = parser.currentToken() == JsonToken.VALUE_STRING ? "the string " : "";
      throw Json.error(
          parser,
          what
              + " must be an integer from 0 to 2^31 - 1, not "
              + found
              + Source.quote(parser.getText()));
    }
    return parser.getIntValue();
  }

  /** Numeric tools write whole numbers as 1.0. */
  private boolean isInt() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_NUMBER_FLOAT) {
      String text = parser.getText();
      return text.matches(".{1,40}(?<![eE][+-]?\\d{3,40})")
          && new BigDecimal(text).compareTo(BigDecimal.valueOf((int) Double.parseDouble(text)))
              == 0;
    }
    return parser.currentToken() == JsonToken.VALUE_NUMBER_INT
        && parser.getNumberType() == JsonParser.NumberType.INT;
  }

  private Program.Step step() throws IOException {
    String shape = "a list such as [\"add\", 0, 1]";
    expect(JsonToken.START_ARRAY, "a step", shape);
    parser.nextToken();
    Program.Operation operation =
        switch (parser.getText()) {
          case "add" -> Program.Operation.ADD;
          case "sub" -> Program.Operation.SUB;
          case "mul" -> Program.Operation.MUL;
          case "scale" -> Program.Operation.SCALE;
          default ->
              throw Json.error(
                  parser,
                  "a step is add, sub, mul or scale, not " + Source.quote(parser.getText()));
        };
    parser.nextToken();
    int first = integer("an argument of a step");
    parser.nextToken();
    int second = integer("an argument of a step");
    parser.nextToken();
    expect(JsonToken.END_ARRAY, "a step", shape);
    return new Program.Step(operation, first, second);
  }

  void expect(JsonToken token, String what, String shape) {
    if (parser.currentToken() != token) {
      throw Json.error(parser, what + " must be " + shape);
    }
  }

  private void count(int more) {
    entries += more;
    if (entries > MAX_ENTRIES) {
      throw new LimitExceededException("the file is past the limit of " + MAX_ENTRIES + " entries");
    }
  }

  BilinearAlgorithm algorithm() {
    FiniteField field = field();
    // The matrices go first: a test of irreducibility is costly, and a broken file should fail
    // fast.
    Matrix basis = matrix(field, "basis");
    Matrix left = matrix(field, "left");
    Matrix right = matrix(field, "right");
    Matrix output = matrix(field, "output");
    ExtensionField extension = extension(basis, "basis");
    BilinearAlgorithm algorithm =
        BilinearAlgorithm.of(extension, basis, left, right.equals(left) ? left : right, output)
            .withOrigin(origin());
    return circuits.attach(
        withProgram(hasGivenBasis ? algorithm.inBasis(given(algorithm)) : algorithm));
  }

  private GivenBasis given(BilinearAlgorithm algorithm) {
    List<String> generatorNames = required(names, "given_basis.names");
    Matrix generators = matrix(algorithm.field(), "given_basis.generators");
    return under(
        "given_basis",
        () ->
            GivenBasis.of(
                    generatorNames,
                    Arrays.stream(generators.toArray())
                        .map(algorithm.extension()::element)
                        .toList())
                .withRows(algorithm.basis()));
  }

  private BilinearAlgorithm withProgram(BilinearAlgorithm algorithm) {
    if (!hasProgram) {
      return algorithm;
    }
    List<Integer> results =
        Arrays.stream(required(lists.get("program.results"), "program.results")).boxed().toList();
    List<Program.Step> program = required(steps, "program.steps");
    return under("program", () -> algorithm.withProgram(new Program(program, results)));
  }

  Origin origin() {
    return new Origin(origin);
  }

  /** The extension, whose degree must be the number of rows of the matrix under this key. */
  ExtensionField extension(Matrix matrix, String key) {
    int[] modulus = required(lists.get("extension"), "extension");
    int n = matrix.rowCount();
    if (modulus.length != n + 1) {
      throw new InvalidInputException(
          "extension has "
              + modulus.length
              + " coefficients, but the "
              + n
              + " rows of "
              + key
              + " need "
              + (n + 1));
    }
    if (modulus[n] != 1) {
      throw new InvalidInputException("extension must be monic: its last coefficient is 1");
    }
    return under("extension", () -> ExtensionField.of(Polynomial.of(matrix.field(), modulus)));
  }

  FiniteField field() {
    int p = required(lists.get("field.p"), "field.p")[0];
    int[] modulus = required(lists.get("field.modulus"), "field.modulus");
    if (p < 2 || !Primes.isPrime(p)) {
      throw new InvalidInputException("field.p is " + p + ", which is not a prime");
    }
    return under("field.modulus", () -> FiniteField.of(Polynomial.of(FiniteField.of(p), modulus)));
  }

  Matrix matrix(FiniteField field, String key) {
    List<int[]> rows = required(matrices.remove(key), key);
    return under(key, () -> Matrix.of(field, rows.toArray(int[][]::new)));
  }

  static <T> T required(@Nullable T value, String key) {
    if (value == null) {
      throw new InvalidInputException("the key " + key + " is missing");
    }
    return value;
  }

  static <T> T under(String key, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(key + ": " + e.getMessage());
    }
  }
}
