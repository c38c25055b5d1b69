package org.ccma.cli.internal.algorithms;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ccma.RankBounds;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.Counts;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.algebra.text.Notation;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.optimize.Certificate;

/** Shows an algorithm that has just been proved, as text or as JSON. */
final class AlgorithmSummary {
  private static final int MAX_RANK_SHOWN = 32;
  private static final int MAX_LINE = 400;

  private final Subcommand command;
  private final BilinearAlgorithm algorithm;
  private final int n;
  private final CountLines entries;

  /** The algorithm of the file that it was made from, if there is one. */
  private final Optional<BilinearAlgorithm> input;

  private AlgorithmSummary(
      Subcommand command, BilinearAlgorithm algorithm, Optional<BilinearAlgorithm> input) {
    this.input = input;
    this.command = command;
    this.algorithm = algorithm;
    this.n = algorithm.degree();
    this.entries = new CountLines(algorithm);
  }

  static void print(Subcommand command, BilinearAlgorithm algorithm) {
    print(command, algorithm, Map.of());
  }

  /** The extra entries are JSON keys; T_2D and C among them are shown in the text too. */
  static void print(Subcommand command, BilinearAlgorithm algorithm, Map<String, ?> extra) {
    new AlgorithmSummary(command, algorithm, Optional.empty()).print(extra);
  }

  /** For an algorithm that was made from a file, whose word is not to be taken. */
  static void print(Subcommand command, BilinearAlgorithm algorithm, BilinearAlgorithm input) {
    new AlgorithmSummary(command, algorithm, Optional.of(input))
        .print(Map.of("engine", "none", "basis_changed", !sameBasis(algorithm, input)));
  }

  private static boolean sameBasis(BilinearAlgorithm one, BilinearAlgorithm other) {
    return one.extension().equals(other.extension()) && one.basis().equals(other.basis());
  }

  private void print(Map<String, ?> extra) {
    if (command.json()) {
      command.printJson(document(extra));
    } else {
      construction();
      counts();
      entries.search().forEach(this::line);
      matrices(extra);
    }
  }

  /** Marks an entry of the origin that is only what the input said of itself. */
  private String stated(String key) {
    return input
            .filter(file -> file.origin().get(key).equals(algorithm.origin().get(key)))
            .isPresent()
        ? " (stated by the file, not checked)"
        : "";
  }

  /** The figures, then the whole algorithm file, so that the output can be read as one. */
  private Map<Object, Object> document(Map<String, ?> extra) {
    Map<Object, Object> document = new LinkedHashMap<>();
    document.put("verified", true);
    document.put("q", algorithm.field().order());
    document.put("n", n);
    document.putAll(AlgorithmFile.counts(algorithm));
    document.put("mu_b", algorithm.rank());
    document.put("mu_m", algorithm.counts().muM());
    document.put("N_z", algorithm.counts().zeros());
    document.put("N_1", algorithm.counts().ones());
    algorithm
        .program()
        .ifPresent(
            program -> document.put("scalar_multiplications", program.scalarMultiplications()));
    document.put("rank_lower_bound", RankBounds.lower(algorithm.field(), n));
    document.put("mu_s0_lower_bound", entries.bound("mu_s0"));
    document.put("optimal", Certificate.of(algorithm).isPresent());
    document.put("engine", algorithm.origin().get("engine").orElse("none"));
    document.put("polynomial_basis", algorithm.hasPolynomialBasis());
    if (!algorithm.hasPolynomialBasis()) {
      document.put("from_polynomial", algorithm.fromPolynomialBasis());
      document.put("to_polynomial", algorithm.toPolynomialBasis());
    }
    document.putAll(extra);
    document.putAll(AlgorithmFile.document(algorithm));
    return document;
  }

  private void construction() {
    command
        .out()
        .println(
            "Multiplication in "
                + algorithm.extension()
                + " over "
                + algorithm.field()
                + ": rank "
                + algorithm.rank()
                + ", verified\n");
    if (algorithm.field().degree() > 1) {
      line(
          "modulus",
          algorithm.field().modulus().toString("w")
              + algorithm
                  .origin()
                  .get("generator")
                  .map(
                      name ->
                          " (the curve and its places call this generator "
                              + shortened(name)
                              + ")"
                              + stated("generator"))
                  .orElse(""));
    }
    Optional<GivenBasis> given = algorithm.givenBasis();
    line(
        "extension",
        given
            .map(basis -> shortened(String.join("; ", basis.equations())))
            .orElse(display(algorithm.extension().modulus())));
    for (String key :
        algorithm.origin().get("curve").isPresent()
            ? List.of("curve", "genus", "Q", "D", "D2", "P", "engine")
            : List.of("method", "engine")) {
      algorithm
          .origin()
          .get(key)
          .ifPresent(
              value ->
                  line(
                      key,
                      (key.equals("genus") ? shortened(value) : display(shortened(value)))
                          + stated(key)));
    }
    line(
        "basis",
        given.isPresent()
            ? "given: " + shortened(given.get())
            : algorithm.hasPolynomialBasis()
                ? "polynomial: 1, t, t^2, ..."
                : algorithm
                        .origin()
                        .get("normal_generator")
                        .map(b -> "normal: the conjugates of " + display(shortened(b)))
                        .orElse("free, not 1, t, t^2, ...")
                    + "; the counts leave out the change of basis");
    if (input.isPresent() && !sameBasis(algorithm, input.get())) {
      line(
          "note",
          "the basis changed: it is not that of the input. To keep that, give --keep-basis");
    }
  }

  /** Whether the user must change basis to use the algorithm. */
  private boolean changesBasis() {
    return !algorithm.hasPolynomialBasis() && algorithm.givenBasis().isEmpty();
  }

  private String display(Object value) {
    return Notation.display(algorithm.field(), value);
  }

  private static String shortened(Object value) {
    String text =
        value instanceof List<?> list
            ? list.stream().map(Object::toString).collect(Collectors.joining(", "))
            : value.toString();
    String plain = text.replaceAll("\\p{Cc}", " ");
    return plain.length() <= MAX_LINE
        ? plain
        : plain.substring(0, MAX_LINE / 4) + " ... (in full in the algorithm file)";
  }

  private void matrices(Map<String, ?> extra) {
    if (algorithm.rank() > MAX_RANK_SHOWN) {
      command.out().println();
      line("matrices", "too large to show; -o FILE and --json hold them");
      return;
    }
    boolean paper = algorithm.origin().get("evaluation").filter("rational"::equals).isPresent();
    matrix(algorithm.isSymmetric() ? (paper ? "T_D" : "left = right") : "left", algorithm.left());
    if (!algorithm.isSymmetric()) {
      matrix("right", algorithm.right());
    }
    for (String name : List.of("T_2D", "C")) {
      if (paper && extra.get(name) instanceof Matrix matrix) {
        matrix(name, matrix);
      }
    }
    matrix(paper ? "C T_2D^-1" : "output", algorithm.output());
    if (changesBasis()) {
      matrix("from the polynomial basis", algorithm.fromPolynomialBasis());
      matrix("to the polynomial basis", algorithm.toPolynomialBasis());
    }
  }

  private void matrix(String title, Matrix matrix) {
    command.out().print("\n" + title + "\n" + display(matrix).indent(2));
  }

  private void counts() {
    Counts counts = algorithm.counts();
    command.out().println();
    count(
        "rank",
        counts.rank(),
        "products of two variables, mu_b; no algorithm has less than "
            + RankBounds.lower(algorithm.field(), n));
    algorithm.program().ifPresent(this::program);
    algorithm.circuit().ifPresent(this::circuit);
    algorithm.cliffordT().ifPresent(this::cliffordT);
    entries.counts().forEach(this::line);
    if (changesBasis()) {
      line(
          "basis change",
          entries.cost(algorithm.fromPolynomialBasis())
              + " for each operand; "
              + entries.cost(algorithm.toPolynomialBasis())
              + " for the result");
    }
  }

  private void program(Program program) {
    count(
        "additions",
        program.additions(),
        "sums and differences; the program also has "
            + program.scalarMultiplications()
            + " scalar multiplications");
    count("gates", program.steps().size(), "all steps of the program");
    count("depth", program.depth(), "steps on its longest path");
    if (algorithm.origin().get("optimization").orElse(null) instanceof Map<?, ?> search
        && search.get("shallower") instanceof Map<?, ?> rival
        && rival.get("depth") instanceof Number depth
        && rival.get("gates") instanceof Number gates) {
      line(
          "shallower",
          "the search also met depth "
              + depth
              + " at "
              + gates
              + " gates: ask with --max-depth "
              + depth);
    }
  }

  private void circuit(QuantumCircuit circuit) {
    count(
        "Toffoli gates",
        circuit.toffolis(),
        "in the quantum circuit for "
            + (circuit.accumulates() ? "c += a * b" : "c = a * b, whose result must start at 0"));
    count("CNOTs", circuit.cnots(), "its other gates");
    count("circuit depth", circuit.depth(), "gates on its longest path");
    count("Toffoli depth", circuit.toffoliDepth(), "the most Toffoli gates on a path");
  }

  private void cliffordT(CliffordTCircuit circuit) {
    count(
        "T gates",
        circuit.tCount(),
        "in the Clifford+T circuit for c += a * b, with " + circuit.cnots() + " CNOTs");
    count("T depth", circuit.tDepth(), "the most T gates on a path");
  }

  private void count(String symbol, int value, String words) {
    line(symbol, value + " (" + words + ")");
  }

  private void line(String label, Object value) {
    command.out().println(Subcommand.labelled(label, value));
  }
}
