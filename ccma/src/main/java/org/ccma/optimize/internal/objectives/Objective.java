package org.ccma.optimize.internal.objectives;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.heuristics.Attempt;

/**
 * What a search minimizes. The scheduler knows no more of it than this. It travels with the units
 * of work, and its methods depend on nothing but their arguments.
 */
public interface Objective extends Serializable {
  /** The place of an equipped algorithm in the order. */
  Score score(BilinearAlgorithm algorithm);

  /** The figure that a user is shown for an equipped algorithm. */
  long value(BilinearAlgorithm algorithm);

  /**
   * One unit of heuristic work, which gives an equipped algorithm with its origin. Its start may
   * not be one.
   */
  BilinearAlgorithm improve(Attempt attempt);

  /** The algorithm with what it needs to be scored, such as a program, made quickly. */
  default BilinearAlgorithm equip(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return algorithm;
  }

  /** A last piece of work on the winner, too costly to do for every unit. */
  default BilinearAlgorithm polish(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return algorithm;
  }

  /** The exact search over the variants of a candidate, if there is one. */
  default Optional<Proof> proof(BilinearAlgorithm candidate) {
    return Optional.empty();
  }

  /** The heuristic units of a round, in a search that began with this algorithm. */
  default RoundLayout layout(BilinearAlgorithm first, int round) {
    return RoundLayout.even(
        RoundLayout.isLarge(first) ? 1 + Math.min(round, 1) : RoundLayout.growing(round));
  }

  /** A candidate in a basis of this kind. */
  default BilinearAlgorithm into(BasisRule kind, BilinearAlgorithm algorithm) {
    return kind.into(algorithm);
  }

  /** The better of two equipped algorithms, or the first at a tie. */
  default BilinearAlgorithm better(BilinearAlgorithm first, BilinearAlgorithm second) {
    return score(second).compareTo(score(first)) < 0 ? second : first;
  }

  /** What its search changes besides the basis, twists and scalings, as an origin names it. */
  default List<String> otherFreedoms() {
    return List.of();
  }
}
