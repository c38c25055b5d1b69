package org.ccma.cli.internal.algorithms;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.algebra.text.Notation;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.verification.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code ccma multiply}. */
@Command(
    name = "multiply",
    description = "Multiply two elements, or each pair of a file, with an algorithm.",
    footer = {
      "  ccma multiply gf256.json \"t^3 + w\" \"w*t + 1\" --explain",
      "  ccma multiply gf256.json --batch pairs.txt"
    })
public final class MultiplyCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "FILE", description = "The algorithm file.")
  private Path file;

  @Parameters(
      index = "1..*",
      paramLabel = "X Y",
      description =
          "Two polynomials in t or in a tower's names, lists of coefficients, or in characteristic"
              + " 2 numbers such as 0x57. In a given basis, lists and numbers are its coordinates.")
  private List<String> operands = new ArrayList<>();

  @Option(
      names = "--batch",
      paramLabel = "FILE",
      description = "Read a pair \"X, Y\" from each line; - is standard input.")
  private @Nullable Path batch;

  @Option(names = "--explain", description = "Show X, Y, Z and z of the paper's Algorithm 1.")
  private boolean explain;

  @Option(
      names = "--format",
      paramLabel = "polynomial|hex|binary|list",
      description = "How products are written. Default: as polynomials, but bits give bits.")
  private @Nullable ElementFormat format;

  @Mixin private OutputOption output;

  private final Set<String> noted = new HashSet<>();

  /** Lets an operand start with a minus sign. */
  @Spec
  void configure(CommandSpec command) {
    command.parser().unmatchedOptionsArePositionalParams(true);
  }

  @Override
  protected int run() throws IOException {
    for (String operand : operands) {
      if (operand.startsWith("--")) {
        throw new InvalidInputException(
            "unknown option '" + operand + "'; see ccma multiply --help");
      }
    }
    if (batch == null ? operands.size() != 2 : !operands.isEmpty() || explain) {
      throw new InvalidInputException(
          "give either two operands (in quotes, if they have spaces), or --batch FILE without"
              + " operands or --explain");
    }
    BilinearAlgorithm algorithm = Verifier.require(AlgorithmFile.read(file), progress());
    GivenBasis basis = algorithm.givenBasis().orElseGet(() -> GivenBasis.of(algorithm.extension()));
    if (batch == null) {
      single(algorithm, basis);
    } else {
      boolean piped = batch.toString().equals("-");
      try (BufferedReader in = piped ? TextFiles.open(in()) : TextFiles.open(batch)) {
        PairStream pairs =
            new PairStream(
                algorithm,
                new PairLines(basis, in, this::noteOnce),
                piped ? in() : null,
                format,
                progress());
        if (output.path().isPresent()) {
          TextFiles.write(output.path().get(), writer -> pairs.multiply(writer, false));
          if (json()) {
            printJson(Map.of("file", output.path().get()));
          }
        } else if (json()) {
          spool(pairs);
        } else {
          pairs.multiply(out(), false);
        }
      }
    }
    return Status.DONE;
  }

  private void noteOnce(String text) {
    if (noted.add(text)) {
      note("ccma: note: " + text);
    }
  }

  /** Through a file, so that a bad line leaves no half of a document and memory stays constant. */
  private void spool(PairStream pairs) throws IOException {
    Path spool = Files.createTempFile("ccma", ".json");
    try {
      try (Writer writer = Files.newBufferedWriter(spool)) {
        pairs.multiply(writer, true);
      }
      try (Reader reader = Files.newBufferedReader(spool)) {
        reader.transferTo(out());
      }
    } finally {
      Files.deleteIfExists(spool);
    }
  }

  private void single(BilinearAlgorithm algorithm, GivenBasis basis) {
    Element x = basis.element(operands.get(0), this::noteOnce);
    Element y = basis.element(operands.get(1), this::noteOnce);
    Element product = algorithm.multiply(x, y);
    ElementFormat typed = ElementFormat.of(algorithm.field(), operands.get(0), operands.get(1));
    String written = (format == null ? typed : format).write(basis, product);
    String shown =
        format != null
            ? written
            : Notation.display(algorithm.field(), basis.format(product))
                + (typed == ElementFormat.POLYNOMIAL ? "" : " = " + written);
    output.path().ifPresent(path -> TextFiles.write(path, written + "\n"));
    Map<String, Object> document = new LinkedHashMap<>();
    if (explain) {
      steps(algorithm, x, y)
          .forEach(
              (name, vector) ->
                  document.put(
                      name, Arrays.stream(vector).mapToObj(algorithm.field()::format).toList()));
    }
    document.put("product", json() ? (format == null ? basis.format(product) : written) : shown);
    if (json()) {
      if (algorithm.field().characteristic() == 2) {
        document.put("hex", ElementFormat.HEX.write(basis, product));
      }
      printJson(document);
    } else if (explain) {
      Map<String, String> formulas =
          Map.of(
              "x",
              "x in the basis",
              "y",
              "y in the basis",
              "X",
              "X = left x",
              "Y",
              "Y = right y",
              "Z",
              "Z = X . Y",
              "z",
              "z = output Z");
      document.forEach(
          (name, value) -> out().printf("%-16s%s%n", formulas.getOrDefault(name, name), value));
    } else {
      out().println(shown);
    }
  }

  private static Map<String, int[]> steps(BilinearAlgorithm algorithm, Element x, Element y) {
    FiniteField field = algorithm.field();
    int[] first = algorithm.fromPolynomialBasis().apply(x.coordinates());
    int[] second = algorithm.fromPolynomialBasis().apply(y.coordinates());
    int[] left = algorithm.left().apply(first);
    int[] right = algorithm.right().apply(second);
    int[] products = new int[left.length];
    Arrays.setAll(products, i -> field.multiply(left[i], right[i]));
    Map<String, int[]> steps = new LinkedHashMap<>();
    steps.put("x", first);
    steps.put("y", second);
    steps.put("X", left);
    steps.put("Y", right);
    steps.put("Z", products);
    steps.put("z", algorithm.output().apply(products));
    return steps;
  }
}
