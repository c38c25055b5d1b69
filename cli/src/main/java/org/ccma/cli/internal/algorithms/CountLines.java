package org.ccma.cli.internal.algorithms;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Counts;
import org.ccma.algebra.Matrix;
import org.ccma.optimize.Certificate;
import org.ccma.verification.CountBounds;

/** The lines of a summary on the counts of entries, their bounds, and what a search proved. */
final class CountLines {
  private final BilinearAlgorithm algorithm;
  private final int n;

  /** Over GF(2) every entry is 0 or 1, so most counts only repeat others. */
  private final boolean binary;

  private final Optional<String> lowered;

  CountLines(BilinearAlgorithm algorithm) {
    this.algorithm = algorithm;
    this.n = algorithm.degree();
    this.binary = algorithm.field().order() == 2;
    this.lowered =
        algorithm.origin().get("optimization").orElse(null) instanceof Map<?, ?> search
            ? Optional.of(String.valueOf(search.get("criterion")))
                .map(name -> binary && name.equals("mu_s") ? "mu_s0" : name)
            : Optional.empty();
  }

  /** The text after each label, the count that was lowered first. */
  Map<String, String> counts() {
    Counts counts = algorithm.counts();
    Map<String, String> all = new LinkedHashMap<>();
    if (!binary) {
      all.put(
          "mu_s", counts.muS() + " (scalar multiplications: matrix entries other than 0 and 1)");
      all.put("mu_m", counts.muM() + " (all multiplications: rank + mu_s)");
    }
    all.put("mu_s0", counts.muS0() + " (entries other than 0; " + distance() + ")");
    if (!binary || lowered.equals(Optional.of("mu_s1"))) {
      all.put(
          "mu_s1",
          counts.muS1()
              + " (entries other than 1; no algorithm has less than "
              + bound("mu_s1")
              + ")");
    }
    all.put(
        "N_z",
        "%s (zeros; %s in T_D, which can have %s at most)"
            .formatted(counts.zeros(), algorithm.left().count(0), n * (counts.rank() - n)));
    if (!binary) {
      all.put("N_1", counts.ones() + " (ones)");
    }
    Map<String, String> lines = new LinkedHashMap<>();
    lowered.filter(all::containsKey).ifPresent(name -> lines.put(name, all.get(name)));
    lines.putAll(all);
    return lines;
  }

  long bound(String count) {
    return CountBounds.lower(count, algorithm.extension()).orElseThrow();
  }

  private String distance() {
    long above = algorithm.counts().muS0() - bound("mu_s0");
    return above == 0
        ? "it meets the bound 3n^2, so no algorithm has fewer"
        : "%s above the bound 3n^2 = %s: %s in left, %s in right, %s in output"
            .formatted(
                above,
                bound("mu_s0"),
                nonzero(algorithm.left()) - n * n,
                nonzero(algorithm.right()) - n * n,
                nonzero(algorithm.output()) - n * n);
  }

  private static int nonzero(Matrix matrix) {
    return matrix.rowCount() * matrix.columnCount() - matrix.count(0);
  }

  /** The counts of a change of basis. */
  String cost(Matrix change) {
    return "mu_s0 "
        + nonzero(change)
        + (binary ? "" : ", mu_s " + (nonzero(change) - change.count(1)));
  }

  /** The line on the search, under its label; none if there was no search. */
  Map<String, String> search() {
    return Certificate.of(algorithm)
        .filter(proof -> !binary || !proof.criterion().equals("mu_s"))
        .map(proof -> Map.of("proved", proof.statement()))
        .or(() -> lowered.map(name -> Map.of("search", "best " + name + " found, with no proof")))
        .orElse(Map.of());
  }
}
