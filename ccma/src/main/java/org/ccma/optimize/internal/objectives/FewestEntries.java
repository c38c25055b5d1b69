package org.ccma.optimize.internal.objectives;

import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.design.CircuitSearch;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.heuristics.Sparsifier;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.Rules;

/**
 * At the least rank, the lowest price of the entries of the matrices.
 *
 * @param rules the prices and freedoms
 * @param shown the prices of the criterion alone, over all three matrices
 * @param costModel with a bound on the depth, the result gets a program that tries to keep it
 */
public record FewestEntries(Rules rules, EntryCosts shown, CostModel costModel)
    implements Objective {
  @Override
  public Score score(BilinearAlgorithm algorithm) {
    return new Score(algorithm.rank(), rules.prices().total(algorithm));
  }

  @Override
  public long value(BilinearAlgorithm algorithm) {
    return shown.total(algorithm);
  }

  @Override
  public BilinearAlgorithm improve(Attempt attempt) {
    return new Sparsifier(rules, attempt).run(1, Sparsifier.Aim.CHEAPEST);
  }

  @Override
  public Optional<Proof> proof(BilinearAlgorithm candidate) {
    return Optional.of(new Proof(candidate, rules));
  }

  @Override
  public BilinearAlgorithm polish(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return costModel.maxDepth() == CostModel.UNBOUNDED
        ? algorithm
        : CircuitSearch.programFor(algorithm, costModel, seed, progress);
  }
}
