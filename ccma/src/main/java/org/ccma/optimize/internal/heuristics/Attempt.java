package org.ccma.optimize.internal.heuristics;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;

/**
 * One heuristic try at a better algorithm.
 *
 * @param start the algorithm to begin from
 * @param kind what the start is to the search
 * @param round of the search, from 0
 * @param random the source of all its choices
 * @param stop once true, the best so far is wanted
 */
public record Attempt(
    BilinearAlgorithm start, Kind kind, int round, SplittableRandom random, BooleanSupplier stop) {
  /** What the start of an attempt is to the search. */
  public enum Kind {
    /** A candidate that has not been tried. */
    FRESH,
    /** A candidate that has been tried, so that the attempt should begin by moving away. */
    RESTART,
    /** The best algorithm so far. */
    REFINE
  }

  /** The request to stop, for work that takes a listener. */
  public Progress progress() {
    return Listeners.stoppedBy(stop);
  }
}
