package org.ccma.optimize.internal.objectives;

import java.util.function.IntPredicate;
import org.ccma.algebra.BilinearAlgorithm;

/**
 * The heuristic units of one round. Fresh candidates take the first places.
 *
 * @param size how many there are
 * @param fresh how many new candidates are wanted
 * @param refines whether a place that is left goes to the best algorithm so far, or else to an
 *     earlier candidate
 */
public record RoundLayout(int size, int fresh, IntPredicate refines) {
  /** The most heuristic units in a round. */
  public static final int LARGEST = 128;

  /** Rounds grow, so that a short search ends soon and a long one keeps many cores busy. */
  static int growing(int round) {
    return 4 * Math.min(LARGEST / 4, round + 1);
  }

  /** Half the places for fresh candidates, and of the others every second for the best. */
  static RoundLayout even(int size) {
    return new RoundLayout(size, (size + 1) / 2, place -> place % 2 == 1);
  }

  /** Whether one change of basis already takes more than a unit's usual work. */
  public static boolean isLarge(BilinearAlgorithm algorithm) {
    return (double) algorithm.degree() * algorithm.degree() * algorithm.rank() > 2e6;
  }
}
