package org.ccma.algebra.text;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Counts;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Program;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.internal.json.JsonWriter;

/**
 * The algorithm file: JSON, format {@code ccma-algorithm}, version 1, or 2 with a given basis.
 * Reading checks the fields and the shapes, and ignores the stored counts; that the algorithm
 * multiplies is for the verifier.
 */
public final class AlgorithmFile {
  static final String FORMAT = "ccma-algorithm";
  static final int VERSION = 1;

  /**
   * The version of a file with a given basis, which a reader of version 1 would drop in silence.
   */
  static final int VERSION_WITH_GIVEN_BASIS = 2;

  private static final int MAX_MEBIBYTES = 512;

  private AlgorithmFile() {}

  /** Reads a file of up to 512 MiB by streaming. A failure's message starts with the file. */
  public static BilinearAlgorithm read(Path file) {
    return read(file, AlgorithmReader::read);
  }

  static <T> T read(Path file, Json.Reading<T> reading) {
    return TextFiles.read(
        file,
        MAX_MEBIBYTES,
        in -> {
          try {
            return Json.parse(in, reading);
          } catch (InvalidInputException e) {
            String hint =
                file.toString().endsWith(".toml")
                    ? "; an algorithm file is needed, which build makes from a worksheet"
                    : "";
            throw new InvalidInputException(file + ": " + e.getMessage() + hint);
          } catch (LimitExceededException e) {
            throw new LimitExceededException(file + ": " + e.getMessage());
          }
        });
  }

  /** Reads the text of a file. */
  public static BilinearAlgorithm parse(String json) {
    return Json.parse(json, AlgorithmReader::read);
  }

  /** The text of the file, the same for the same algorithm and origin. */
  public static String toJson(BilinearAlgorithm algorithm) {
    return Json.toText(document(algorithm));
  }

  /** Writes a file by streaming, whole or not at all. */
  public static void write(Path file, BilinearAlgorithm algorithm) {
    TextFiles.write(file, out -> JsonWriter.write(out, document(algorithm)));
  }

  /** The counts of an algorithm, under the names that files and the command give them. */
  public static Map<String, Object> counts(BilinearAlgorithm algorithm) {
    Counts counts = algorithm.counts();
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("rank", counts.rank());
    map.put("mu_s0", counts.muS0());
    map.put("mu_s1", counts.muS1());
    map.put("mu_s", counts.muS());
    algorithm.program().ifPresent(program -> map.put("additions", program.additions()));
    algorithm.program().ifPresent(program -> map.put("depth", program.depth()));
    CircuitKeys.count(algorithm, map);
    return map;
  }

  /** The keys of the file with their values, for {@link JsonText} to write among others. */
  public static Map<String, Object> document(BilinearAlgorithm algorithm) {
    Map<String, Object> document = head(FORMAT, algorithm.extension());
    algorithm
        .givenBasis()
        .ifPresent(
            given -> {
              document.put("version", VERSION_WITH_GIVEN_BASIS);
              document.put("given_basis", given(given));
            });
    document.put("counts", counts(algorithm));
    document.put("basis", algorithm.basis());
    document.put("left", algorithm.left());
    document.put("right", algorithm.right());
    document.put("output", algorithm.output());
    algorithm.program().ifPresent(program -> document.put("program", program(program)));
    CircuitKeys.write(algorithm, document);
    if (!algorithm.origin().entries().isEmpty()) {
      document.put("origin", algorithm.origin().entries());
    }
    return document;
  }

  /** The keys with which files of algorithms and of embeddings start. */
  static Map<String, Object> head(String format, ExtensionField extension) {
    Map<String, Object> field = new LinkedHashMap<>();
    field.put("p", extension.base().characteristic());
    field.put("modulus", extension.base().modulus().coefficients());
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", format);
    document.put("version", VERSION);
    document.put("field", field);
    document.put("extension", extension.modulus().coefficients());
    return document;
  }

  private static Map<String, Object> given(GivenBasis given) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("names", given.names());
    map.put("generators", given.generators().stream().map(Element::coordinates).toList());
    return map;
  }

  private static Map<String, Object> program(Program program) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put(
        "steps", JsonWriter.lazyList(program.steps().size(), i -> step(program.steps().get(i))));
    map.put("results", program.results());
    return map;
  }

  private static List<Object> step(Program.Step step) {
    return List.of(step.operation().name().toLowerCase(Locale.ROOT), step.first(), step.second());
  }
}
