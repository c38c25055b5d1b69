package org.ccma.optimize.internal.scheduling;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccma.optimize.Runner;
import org.ccma.optimize.internal.checkpoints.Checkpoint;

/**
 * What the {@link Scheduler} runs: a state, from which rounds of independent units are dealt. A
 * round must depend only on its number and on the whole rounds before it.
 *
 * @param <R> what a unit finds
 */
public interface Search<R extends Serializable> {
  /** All that the result of a given number of rounds depends on, as a checkpoint names it. */
  Map<String, String> request();

  /** Starts with no checkpoint. */
  default void begin() {}

  /** Starts from a checkpoint of this request, and gives the number of its rounds that count. */
  int resume(Checkpoint saved, Path file);

  /** How far the search has come, in a few words. */
  String stage();

  /** Whether no round need follow this many. */
  default boolean isOver(int rounds) {
    return false;
  }

  /** The units of a round, which is numbered from 0. */
  List<? extends Runner.Work<R>> deal(int round);

  /** Takes in what units found. A round that was cut short counts for the result alone. */
  void merge(List<R> found, boolean whole);

  /** The state after this many whole rounds. */
  Checkpoint state(Map<String, String> request, int rounds);

  /** Why a checkpoint of version 1, which names no request, is not one of this search, if so. */
  default Optional<String> objection(Checkpoint saved) {
    return Optional.of("it is for another task");
  }
}
