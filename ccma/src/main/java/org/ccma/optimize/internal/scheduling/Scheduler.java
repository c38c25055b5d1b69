package org.ccma.optimize.internal.scheduling;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.threads.Uninterrupted;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.optimize.Runner;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.verification.Verifier;

/**
 * Runs the rounds of one search on threads or on a cluster, until its effort or its time is used
 * up, and saves a checkpoint after each.
 */
public final class Scheduler {
  private final Settings settings;
  private final Halt halt;
  private final int rounds;

  /** The time limit counts from {@code started}, a value of {@link System#nanoTime}. */
  public Scheduler(Settings settings, int defaultRounds, long started) {
    this.settings = settings;
    this.halt = new Halt(settings, started);
    this.rounds =
        settings.rounds != null
            ? settings.rounds
            : settings.time != null ? Integer.MAX_VALUE : defaultRounds;
  }

  /** The random choices of one numbered part of a search. */
  public static SplittableRandom random(long seed, long number) {
    return new SplittableRandom(
        new SplittableRandom(seed).nextLong() ^ number * 0x632BE59BD9B4E019L);
  }

  /** Whether the search must stop. */
  public Halt halt() {
    return halt;
  }

  /** Leaves its result in the search, also when it is stopped. */
  public <R extends Serializable> void run(Search<R> search) {
    Path file = settings.checkpoint;
    Map<String, String> request = file == null ? Map.of() : search.request();
    try (Threads threads = new Threads(settings.threads)) {
      Runner runner = settings.runner != null ? settings.runner : threads;
      int round = start(search, request);
      while (round < rounds && !halt.getAsBoolean() && !search.isOver(round)) {
        halt.report(search.stage(), round, rounds);
        List<R> found = runner.run(search.deal(round), halt);
        boolean whole = !halt.getAsBoolean();
        search.merge(found, whole);
        if (whole && file != null) {
          int done = round + 1;
          // An interrupt would close the file under the writer.
          shielded(
              () -> {
                search.state(request, done).write(file);
                return file;
              });
        }
        round++;
      }
    } catch (CancellationException whileDealing) {
      halt.cancel();
    }
  }

  private int start(Search<?> search, Map<String, String> request) {
    Path file = settings.checkpoint;
    Checkpoint saved = file == null ? null : shielded(() -> Checkpoint.read(file)).orElse(null);
    if (file == null || saved == null) {
      search.begin();
      return 0;
    }
    Optional<String> objection =
        saved.request().isEmpty() ? search.objection(saved) : saved.difference(request);
    if (objection.isPresent()) {
      throw Checkpoint.refusal(file, "is the checkpoint of another problem: " + objection.get());
    }
    if (saved.rounds() > rounds) {
      throw new InvalidInputException(
          file
              + " has run "
              + saved.rounds()
              + " rounds, more than the "
              + rounds
              + " asked for; give an effort of "
              + saved.rounds()
              + " or more");
    }
    return search.resume(saved, file);
  }

  /** Does work that must follow even a stop, on the threads allowed. */
  public <T> T shielded(Supplier<T> work) {
    return Uninterrupted.call(() -> Workers.limited(settings.threads, work));
  }

  /** The algorithm once it is proved, even if the search was cancelled. */
  public BilinearAlgorithm proved(BilinearAlgorithm algorithm) {
    return shielded(
        () -> Verifier.require(algorithm, Listeners.of(settings.progress, () -> false)));
  }

  /** An algorithm of a checkpoint, proved again. */
  public BilinearAlgorithm proved(String stored) {
    return proved(shielded(() -> AlgorithmFile.parse(stored)));
  }
}
