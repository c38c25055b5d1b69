package org.ccma;

import java.time.Duration;
import java.util.List;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.design.CostPlanner;
import org.ccma.internal.design.TradeOffs;
import org.ccma.internal.basis.BasisRule;
import org.ccma.verification.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the trade-off between rank, additions and depth. Each option gives a changed copy.
 *
 * <pre>{@code
 * List<BilinearAlgorithm> front = Front.of(Ccma.over(FiniteField.of(2)).degree(4)).find();
 * }</pre>
 *
 * <p>With no time limit, the same options give the same algorithms, on any number of threads.
 */
public final class Front {
  private static final int DEFAULT_ROUNDS = 4;

  private final Options options;
  private final @Nullable Integer rounds;
  private final @Nullable Duration time;

  private Front(Options options, @Nullable Integer rounds, @Nullable Duration time) {
    this.options = options;
    this.rounds = rounds;
    this.time = time;
  }

  /** For a problem's field, kind of basis, curve, seed, threads and listener; not its optimizer. */
  public static Front of(Ccma problem) {
    return new Front(problem.options(), null, null);
  }

  /** Runs this many rounds at most: by default 4, or any number in a time limit. */
  public Front effort(int count) {
    if (count < 1) {
      throw new InvalidInputException("the effort must be 1 or more, not " + count);
    }
    return new Front(options, count, time);
  }

  /** Stops the search after this long. Planning before it and the proofs after it always finish. */
  public Front time(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("the time limit must be positive");
    }
    return new Front(options, rounds, limit);
  }

  /**
   * The verified algorithms, with programs, that none found beats in rank, additions and depth at
   * once; by rising rank, and then depth. Once the listener cancels, it gives those found so far.
   */
  public List<BilinearAlgorithm> find() {
    long started = System.nanoTime();
    Thread caller = Thread.currentThread();
    Progress listener = options.progress;
    Progress stop =
        new Progress() {
          @Override
          public void update(String stage, long done, long total) {}

          @Override
          public boolean cancelled() {
            return listener.cancelled()
                || caller.isInterrupted()
                || (time != null
                    && Duration.ofNanos(System.nanoTime() - started).compareTo(time) >= 0);
          }
        };
    BasisRule kind = options.basisRule();
    TradeOffs front =
        options.constructing(() -> new TradeOffs(options.request(), kind));
    int most = rounds != null ? rounds : time != null ? Integer.MAX_VALUE : DEFAULT_ROUNDS;
    for (int done = 0; done < most && !stop.cancelled(); done++) {
      listener.update(
          "front",
          time == null ? done : Duration.ofNanos(System.nanoTime() - started).toSeconds(),
          time == null ? most : time.toSeconds());
      int round = done;
      Workers.limited(
          options.threads != null ? options.threads : Integer.MAX_VALUE,
          () -> {
            front.improve(round, stop);
            return round;
          });
    }
    // What was found is proved even when the search was cancelled.
    Progress uncancelled = (stage, done, total) -> listener.update(stage, done, total);
    boolean interrupted = Thread.interrupted();
    try {
      return front
          .algorithms()
          .map(found -> found.withOrigin(found.origin().with("seed", options.seed)))
          .map(found -> Verifier.require(kind.labelled(found), uncancelled))
          .toList();
    } finally {
      if (interrupted) {
        caller.interrupt();
      }
    }
  }
}
