package org.ccma.cli.internal.algorithms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.algebra.text.EmbeddingFile;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.verification.CircuitCounterexample;
import org.ccma.verification.CountBounds;
import org.ccma.verification.Counterexample;
import org.ccma.verification.EmbeddingProof;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ccma verify}. */
@Command(
    name = "verify",
    description = "Prove or refute an algorithm or an embedding, and recount it.",
    footer = {"  ccma verify gf256.json", "  ccma verify gf256.json --json"})
public final class VerifyCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "An algorithm file or an embedding file.")
  private Path file;

  @Override
  protected int run() {
    return EmbeddingFile.readEither(file, this::judge, this::judge);
  }

  private int judge(BilinearAlgorithm algorithm) {
    Verdict verdict = Verifier.verify(algorithm, progress());
    Map<String, Object> facts = new LinkedHashMap<>(AlgorithmFile.counts(algorithm));
    algorithm
        .givenBasis()
        .ifPresent(
            given ->
                facts.put(
                    "given",
                    given + ", where " + String.join(" = 0, ", given.equations()) + " = 0"));
    Optional<Verdict> least = verdict.holds() ? CountBounds.confirm(algorithm) : Optional.empty();
    if (least.isPresent() && json()) {
      facts.put("optimal", least.get().holds());
      facts.put("optimality", least.get().message());
    } else if (least.isPresent()) {
      facts.put(least.get().holds() ? "optimal" : "not confirmed", least.get().message());
    }
    int status =
        print(
            status(verdict),
            verdict.message(),
            algorithm.extension(),
            facts,
            verdict
                .counterexample()
                .map(
                    wrong ->
                        describe(
                            wrong,
                            algorithm
                                .givenBasis()
                                .orElseGet(() -> GivenBasis.of(algorithm.extension()))))
                .or(() -> verdict.circuitCounterexample().map(VerifyCommand::describe)));
    return least.map(VerifyCommand::status).orElse(status);
  }

  private static int status(Verdict verdict) {
    return verdict.holds() ? Status.DONE : verdict.isWrong() ? Status.FALSE : Status.OUT_OF_REACH;
  }

  private int judge(Embedding embedding) {
    EmbeddingProof proof = EmbeddingProof.of(embedding, progress());
    Map<String, Object> facts = new LinkedHashMap<>(Map.of("k", embedding.slots()));
    if (json()) {
      facts.put("unital", proof.isUnital());
    }
    return print(
        proof.holds() ? Status.DONE : Status.FALSE,
        proof.message(),
        embedding.extension(),
        facts,
        proof.counterexample().map(VerifyCommand::describe));
  }

  private int print(
      int status,
      String message,
      ExtensionField field,
      Map<String, Object> counts,
      Optional<Map<String, Object>> counterexample) {
    if (json()) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("verified", status == Status.DONE);
      document.put("message", message);
      document.put("q", field.base().order());
      document.put("n", field.degree());
      document.putAll(counts);
      counterexample.ifPresent(wrong -> document.put("counterexample", wrong));
      printJson(document);
    } else {
      String word =
          status == Status.DONE ? "verified" : status == Status.FALSE ? "WRONG" : "not proved";
      out().println(labelled(word, message));
      out()
          .println(
              labelled("field", field + " over " + field.base() + ", modulo " + field.modulus()));
      counts.forEach((name, count) -> out().println(labelled(name, count)));
    }
    return status;
  }

  private static Map<String, Object> describe(CircuitCounterexample wrong) {
    return describe(Map.of("input", wrong.input()), wrong.expected(), wrong.actual());
  }

  private static Map<String, Object> describe(Counterexample wrong, GivenBasis names) {
    return describe(
        operands(List.of(names.format(wrong.x()), names.format(wrong.y()))),
        names.format(wrong.expected()),
        names.format(wrong.actual()));
  }

  private static Map<String, Object> describe(EmbeddingProof.Mismatch wrong) {
    return describe(operands(wrong.operands()), wrong.expected(), wrong.actual());
  }

  private static Map<String, Object> operands(List<?> pair) {
    return new TreeMap<>(Map.of("x", pair.get(0), "y", pair.get(1)));
  }

  private static Map<String, Object> describe(
      Map<String, ?> input, Object expected, Object actual) {
    Map<String, Object> map = new LinkedHashMap<>(input);
    map.put("expected", expected);
    map.put("actual", actual);
    return map;
  }
}
