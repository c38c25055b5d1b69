package org.ccma.optimize.internal.scheduling;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Origin;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.FreedomNames;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.objectives.Objective;

/**
 * What a search says of its result: in the origin what it did, in a certificate what it proved.
 *
 * @param settings its options
 * @param rules its prices and freedoms
 * @param first where it began
 * @param candidates the number that it took
 */
record SearchRecord(Settings settings, Rules rules, BilinearAlgorithm first, int candidates) {
  /** An inherited result stems from an older checkpoint, whose freedoms may have been others. */
  BilinearAlgorithm addTo(BilinearAlgorithm result, Objective objective, boolean inherited) {
    List<String> freedoms = new ArrayList<>(FreedomNames.of(rules.kind(), rules.freedoms()));
    freedoms.addAll(objective.otherFreedoms());
    Map<String, Object> optimization = new LinkedHashMap<>();
    optimization.put("criterion", settings.criterion.name());
    optimization.put("strategy", settings.strategy.name().toLowerCase(Locale.ROOT));
    optimization.put("freedoms", freedoms);
    optimization.putAll(settings.bounds());
    optimization.put("candidates", candidates);
    if (inherited) {
      optimization.put("inherited", true);
    }
    optimization.put("before", AlgorithmFile.counts(first));
    Origin origin =
        result
            .origin()
            .without("optimal")
            .with("seed", settings.seed)
            .with("optimization", optimization);
    boolean moved = !result.left().equals(first.left()) || !result.basis().equals(first.basis());
    return rules.kind().labelled(result.withOrigin(moved ? origin.without("basis") : origin));
  }

  /** Whether the search's own best equals the result in all that a certificate speaks of. */
  boolean attains(BilinearAlgorithm own, BilinearAlgorithm result) {
    EntryCosts prices = rules.prices();
    return own.rank() == result.rank()
        && prices.total(own) / prices.grain == prices.total(result) / prices.grain;
  }

  /** The certificate of an exact search that has gone through every candidate. */
  Certificate certificate(
      BilinearAlgorithm own,
      BilinearAlgorithm result,
      boolean anySymmetric,
      Optional<String> coverage,
      long finishedParts) {
    Certificate.Claim claim = Certificate.Claim.OPTIMAL;
    if (anySymmetric && (rules.twist() || rules.scaling())) {
      claim =
          own.isSymmetric() && result.isSymmetric()
              ? Certificate.Claim.OPTIMAL_AMONG_SYMMETRIC
              : Certificate.Claim.AT_OR_BELOW_SYMMETRIC;
    }
    long value =
        new EntryCosts(List.of(settings.goals().get(settings.provedGoal())), 0, result)
            .total(result);
    return new Certificate(
        settings.criterion.name(),
        settings.strategyName(),
        result.rank(),
        value,
        claim,
        Settings.kind(rules.kind()),
        rules.freedoms(),
        new Certificate.Constructions(candidates, coverage),
        finishedParts);
  }
}
