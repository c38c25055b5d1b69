package org.ccma.optimize.internal.objectives;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.design.CircuitSearch;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.heuristics.Sparsifier;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.program.Programs;

/**
 * At the least rank, the fewest additions in a program, and then the fewest scalar multiplications.
 *
 * @param rules the freedoms, and the prices that make matrices sparse
 * @param costModel its bound on the depth comes before the additions
 */
public record FewestAdditions(Rules rules, CostModel costModel) implements Objective {
  private static final int UNIT_EFFORT = 1;
  private static final int FINAL_EFFORT = 16;
  private static final int MAX_TRIES = 16;
  private static final int TRIED_ENTRIES = 1500;

  @Override
  public Score score(BilinearAlgorithm algorithm) {
    Program program = algorithm.program().orElseThrow();
    return new Score(
        algorithm.rank(),
        isBounded() ? Math.max(0, program.depth() - costModel.maxDepth()) : 0,
        program.additions(),
        program.scalarMultiplications());
  }

  private boolean isBounded() {
    return costModel.maxDepth() != CostModel.UNBOUNDED;
  }

  @Override
  public long value(BilinearAlgorithm algorithm) {
    return algorithm.program().orElseThrow().additions();
  }

  @Override
  public BilinearAlgorithm improve(Attempt attempt) {
    BilinearAlgorithm from = attempt.start();
    Sparsifier sparsifier = new Sparsifier(rules, attempt);
    // Sparseness is only a hint of a short program, so small algorithms get many quick tries.
    int tries = Math.max(1, Math.min(MAX_TRIES, TRIED_ENTRIES / (from.degree() * from.rank())));
    BilinearAlgorithm best = programmed(sparsifier.run(tries, Sparsifier.Aim.CHEAPEST), 0, attempt);
    for (int i = 1; i < tries && !attempt.stop().getAsBoolean(); i++) {
      best = better(best, programmed(sparsifier.run(tries, Sparsifier.Aim.SCATTERED), 0, attempt));
    }
    if (isBounded()) {
      return better(
          best,
          CircuitSearch.programFor(
              best, costModel, attempt.random().nextLong(), attempt.progress()));
    }
    return RoundLayout.isLarge(from) || attempt.stop().getAsBoolean()
        ? best
        : better(best, programmed(best, UNIT_EFFORT, attempt));
  }

  private static BilinearAlgorithm programmed(
      BilinearAlgorithm algorithm, int effort, Attempt attempt) {
    return algorithm.withProgram(
        Programs.minimize(algorithm, attempt.random().nextLong(), effort, attempt.progress()));
  }

  @Override
  public BilinearAlgorithm equip(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return algorithm.program().isPresent()
        ? algorithm
        : algorithm.withProgram(Programs.minimize(algorithm, seed, 0, progress));
  }

  @Override
  public BilinearAlgorithm polish(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return RoundLayout.isLarge(algorithm)
        ? algorithm
        : better(
            algorithm,
            algorithm.withProgram(Programs.minimize(algorithm, seed, FINAL_EFFORT, progress)));
  }
}
