package org.ccma.optimize.internal.scheduling;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.optimize.Runner;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.objectives.Objective;
import org.ccma.optimize.internal.objectives.Score;

/** One numbered piece of a search. */
sealed interface Unit extends Runner.Work<Outcome> {
  /** What it does, less its start and its bound, for the digest of the work dealt out. */
  String label();

  /**
   * A heuristic run.
   *
   * @param number its place in the search
   * @param objective what is minimized
   * @param start the algorithm to begin from
   * @param kind what the start is to the search
   * @param round of the search
   * @param seed of the search
   */
  record Heuristic(
      long number, Objective objective, Portable start, Attempt.Kind kind, int round, long seed)
      implements Unit {
    @Override
    public Outcome run(BooleanSupplier stop) {
      SplittableRandom random = Scheduler.random(seed, number);
      return Outcome.of(
          number,
          objective.improve(new Attempt(start.get(), kind, round, random, stop)),
          objective);
    }

    @Override
    public String label() {
      return kind.name();
    }
  }

  /**
   * One part of the exact search over a candidate.
   *
   * @param number its place in the search
   * @param objective what is minimized
   * @param start the candidate
   * @param part which part
   * @param bound the best score that was known when the unit was made: a rank, then a price
   */
  record Exact(long number, Objective objective, Portable start, int part, Score bound)
      implements Unit {
    @Override
    public Outcome run(BooleanSupplier stop) {
      BilinearAlgorithm from = start.get();
      long rank = bound.digits()[0];
      // A price that was reached at another rank is no bound at this one.
      long price =
          from.rank() == rank ? bound.digits()[1] : from.rank() < rank ? Long.MAX_VALUE / 4 : 0;
      Proof.Part done = objective.proof(from).orElseThrow().run(part, price, stop);
      BilinearAlgorithm found = done.best().withOrigin(from.origin());
      return new Outcome(number, objective.score(found), new Portable(found), done.finished());
    }

    @Override
    public String label() {
      return "PART " + part;
    }
  }
}
