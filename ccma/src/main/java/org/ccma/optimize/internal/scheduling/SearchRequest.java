package org.ccma.optimize.internal.scheduling;

import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.optimize.Candidates;

/**
 * The candidates of a search, by a caller who can say what was asked for. A checkpoint names that,
 * and not what the planner made of it, so it outlives a change in the planner.
 */
public interface SearchRequest extends Candidates {
  /** The rounds of a search from one construction, if nothing else is asked. */
  int OPTIMIZE_ROUNDS = 2;

  /** The same for a search over constructions. */
  int SEARCH_ROUNDS = 16;

  /** What was asked for, beside the options of the optimizer. What is left open has no key. */
  Map<String, String> request();

  /** Why an algorithm from a version 1 checkpoint cannot be an answer to the request, if so. */
  Optional<String> objection(BilinearAlgorithm stored);

  /** The number of rounds where no effort and no time is given. */
  int defaultRounds();

  /** When the time limit began, as a value of {@link System#nanoTime}; by default now. */
  default long started() {
    return System.nanoTime();
  }

  /** Whether a candidate may have a lower rank than the first algorithm. */
  default boolean mayLowerRank() {
    return false;
  }

  /** The same candidates from their beginning; empty if the request does not settle them. */
  Optional<SearchRequest> again();
}
