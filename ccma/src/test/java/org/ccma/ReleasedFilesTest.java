package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Counts;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.internal.json.Json;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.algebra.text.EmbeddingFile;
import org.ccma.algebra.text.TextFiles;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.verification.Checker;
import org.ccma.verification.EmbeddingProof;
import org.ccma.verification.Verifier;
import org.ccma.verification.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that the releases d17bedd and 55ee8a3 wrote still open, whole. They must never be written
 * again.
 */
class ReleasedFilesTest {
  private static final Path FILES = Path.of("src", "test", "resources", "d17bedd");
  private static final Optimizer BRIEF =
      Optimizer.minimizing(Criterion.SCALAR_MULTIPLICATIONS).effort(1);

  @TempDir Path folder;

  private static Map<?, ?> json(Path file) {
    return (Map<?, ?>) Json.parse(TextFiles.read(file));
  }

  private Path copy(String name) throws IOException {
    return Files.copy(FILES.resolve(name + ".checkpoint"), folder.resolve(name));
  }

  private static Ccma over(int q, int n) {
    return Ccma.over(FiniteField.of(q)).degree(n);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aes",
        "elliptic",
        "proved",
        "tower",
        "../55ee8a3/gates",
        "../55ee8a3/cnot",
        "../55ee8a3/normal"
      })
  void anAlgorithmFileKeepsEveryEntry(String name) {
    Path file = FILES.resolve(name + ".json");
    BilinearAlgorithm read = Verifier.require(AlgorithmFile.read(file));
    Map<?, ?> again = (Map<?, ?>) Json.parse(AlgorithmFile.toJson(read));
    json(file)
        .forEach(
            (key, value) -> {
              if (key.equals("counts")) {
                assertTrue(
                    ((Map<?, ?>) again.get(key))
                        .entrySet()
                        .containsAll(((Map<?, ?>) value).entrySet()));
              } else {
                assertEquals(value, again.get(key));
              }
            });
    // The first release named no work behind its claims, and some of them were false.
    assertEquals(Optional.empty(), Certificate.of(read));
  }

  @ParameterizedTest
  @ValueSource(strings = {"blocks", "elliptic", "line", "../55ee8a3/general"})
  void aWorksheetHoldsAndBuildsItsAlgorithm(String name) {
    Path file = FILES.resolve(name + ".toml");
    Worksheet sheet = Worksheet.read(file, CurveFamilies.builtIn());
    assertTrue(Checker.check(sheet).holds());
    Counts counts = Ccma.from(sheet).build().counts();
    assertTrue(TextFiles.read(file).contains("mu_s0 = " + counts.muS0() + "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"search-2-3", "search-4-4", "elliptic", "worksheet", "aes"})
  void aCheckpointKeepsItsAlgorithm(String name) throws IOException {
    Path file = copy(name);
    BilinearAlgorithm stored = AlgorithmFile.parse(json(file).get("algorithm").toString());
    Optimizer resuming = BRIEF.checkpoint(file);
    BilinearAlgorithm result =
        switch (name) {
          case "search-2-3" -> over(2, 3).optimizer(resuming).search();
          case "search-4-4" -> over(4, 4).optimizer(resuming).search();
          case "elliptic" -> over(4, 4).genus(1).optimizer(resuming).search();
          case "worksheet" ->
              Ccma.from(
                      Worksheet.read(
                          Path.of("..", "worksheets", "paper", "baum-shokrollahi.toml"),
                          CurveFamilies.builtIn()))
                  .optimizer(resuming.vary(Set.of(Freedom.BASIS)))
                  .build();
          default ->
              over(2, 8)
                  .extension(stored.extension())
                  .optimizer(Optimizer.minimizing(Criterion.ADDITIONS).effort(1).checkpoint(file))
                  .build();
        };
    ToIntFunction<BilinearAlgorithm> cost =
        a -> a.program().map(Program::additions).orElse(a.counts().muS());
    assertEquals(stored.rank(), result.rank());
    assertTrue(cost.applyAsInt(result) <= cost.applyAsInt(stored));
    assertEquals(
        Optional.empty(),
        Certificate.of(result).filter(c -> c.claim() != Certificate.Claim.OPTIMAL_AMONG_ALL));
    assertEquals(stored, AlgorithmFile.parse(Checkpoint.read(file).orElseThrow().original()));
  }

  /** The file is from a build, which proved 5 for one construction; others reach 4. */
  @Test
  void theProofInACheckpointIsNotTrusted() throws IOException {
    Certificate certificate =
        Certificate.of(over(5, 3).optimizer(BRIEF.effort(5).checkpoint(copy("build-5-3"))).search())
            .orElseThrow();
    assertEquals(4, certificate.value());
  }

  /**
   * Whether its work still counts depends on the planner; that it opens, and the result, do not.
   */
  @Test
  void aCheckpointOfVersionTwoOpens() throws IOException {
    Path file = Files.copy(FILES.resolveSibling("checkpoint-2.json"), folder.resolve("run"));
    BilinearAlgorithm result = over(5, 2).optimizer(BRIEF.effort(3).checkpoint(file)).search();
    assertEquals(
        Certificate.of(over(5, 2).optimizer(BRIEF.effort(3)).search()).orElseThrow().value(),
        Certificate.of(result).orElseThrow().value());
  }

  @Test
  void aCertificateAndAnEmbeddingOfTheSecondReleaseOpen() {
    Path files = FILES.resolveSibling("55ee8a3");
    assertEquals(
        4, Certificate.of(AlgorithmFile.read(files.resolve("proved.json"))).orElseThrow().value());
    Path file = files.resolve("slots.json");
    Embedding embedding = EmbeddingProof.require(EmbeddingFile.read(file), Progress.NONE);
    Map<?, ?> again = (Map<?, ?>) Json.parse(EmbeddingFile.toJson(embedding));
    json(file).forEach((key, value) -> assertEquals(value, again.get(key)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"search", "additions", "gates", "cnot"})
  void aCheckpointOfTheSecondReleaseResumesToNoWorse(String name) throws IOException {
    Path file =
        Files.copy(
            FILES.resolveSibling("55ee8a3").resolve(name + ".checkpoint"), folder.resolve(name));
    BilinearAlgorithm stored = AlgorithmFile.parse(json(file).get("algorithm").toString());
    Criterion criterion =
        switch (name) {
          case "search" -> Criterion.SCALAR_MULTIPLICATIONS;
          case "additions" -> Criterion.ADDITIONS;
          case "gates" -> Criterion.GATES;
          default -> Criterion.CNOTS;
        };
    Ccma problem =
        over(name.equals("search") ? 4 : 2, 4)
            .optimizer(Optimizer.minimizing(criterion).effort(1).checkpoint(file));
    BilinearAlgorithm result = name.equals("search") ? problem.search() : problem.build();
    ToIntFunction<BilinearAlgorithm> cost =
        a ->
            a.circuit()
                .map(QuantumCircuit::cnots)
                .or(() -> a.program().map(p -> p.steps().size()))
                .orElse(a.counts().muS());
    assertTrue(cost.applyAsInt(result) <= cost.applyAsInt(stored));
  }

  @Test
  void anAlgorithmThatBreaksTheRequestIsRefused() throws IOException {
    Optimizer resuming = BRIEF.checkpoint(copy("search-4-4"));
    for (Ccma other :
        List.of(
            over(4, 4).genus(1),
            over(4, 4).seed(1),
            over(4, 3),
            over(4, 4).polynomialBasis(),
            over(4, 4).originalConstruction())) {
      assertTrue(
          assertThrows(InvalidInputException.class, () -> other.optimizer(resuming).search())
              .getMessage()
              .contains("another problem"));
    }
  }
}
