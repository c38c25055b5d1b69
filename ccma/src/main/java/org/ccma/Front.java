package org.ccma;

import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.curves.Engine;
import org.ccma.internal.design.CostPlanner;
import org.ccma.internal.planning.Request;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.internal.front.FrontSearch;
import org.ccma.optimize.internal.scheduling.Settings;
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
  private final Ccma problem;
  private final @Nullable Integer rounds;
  private final @Nullable Duration time;

  private Front(Ccma problem, @Nullable Integer rounds, @Nullable Duration time) {
    this.problem = problem;
    this.rounds = rounds;
    this.time = time;
  }

  /** For a problem, with all the options that are set there. */
  public static Front of(Ccma problem) {
    return new Front(problem, null, null);
  }

  /**
   * Takes this optimizer's freedoms, kind of basis, bounds, cost of a product, effort, time,
   * threads, runner and checkpoint. A front has no one criterion, and no strategy.
   */
  public Front optimizer(Optimizer optimizer) {
    return new Front(problem.optimizer(optimizer), rounds, time);
  }

  /** Seeds every random choice. */
  public Front seed(long seed) {
    return new Front(problem.seed(seed), rounds, time);
  }

  /** Runs on at most this many threads. The result does not depend on it. */
  public Front threads(int threads) {
    return new Front(problem.threads(threads), rounds, time);
  }

  /** Computes bases and residue maps by this route. */
  public Front engine(Engine engine) {
    return new Front(problem.engine(engine), rounds, time);
  }

  /** Reports to this listener, which can cancel the work. */
  public Front progress(Progress progress) {
    return new Front(problem.progress(progress), rounds, time);
  }

  /** Runs this many rounds at most: by default 4, or any number in a time limit. */
  public Front effort(int count) {
    if (count < 1) {
      throw new InvalidInputException("the effort must be 1 or more, not " + count);
    }
    return new Front(problem, count, time);
  }

  /**
   * Stops planning and searching after this long, once there is a design. The proofs get as long
   * again, and at least two seconds; an algorithm whose proof has not begun by then is left out.
   */
  public Front time(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("the time limit must be positive");
    }
    return new Front(problem, rounds, limit);
  }

  /**
   * The verified algorithms, with programs, that none found beats in rank, additions and depth at
   * once; by rising rank, and then depth. Once the listener cancels, it gives those found so far.
   */
  public List<BilinearAlgorithm> find() {
    long started = System.nanoTime();
    Options options = problem.options();
    Optimizer optimizer = options.configuredOptimizer();
    optimizer = rounds == null ? optimizer : optimizer.effort(rounds);
    optimizer = time == null ? optimizer : optimizer.time(time);
    Settings settings =
        Settings.of(
            optimizer.vary(options.varied(optimizer.freedoms())), options.seed, options.progress);
    BooleanSupplier timeIsUp = Options.timeIsUp(optimizer, started, 1);
    Request request = options.constructing(options::request);
    return new FrontSearch(
            settings,
            request.field(),
            BuildRequest.inWords("front", options),
            models ->
                options.constructing(
                    () ->
                        CostPlanner.all(
                            request, models, options.plannedBases(), options.givenBasis, timeIsUp)),
            started)
        .run().stream().map(options::inGivenBasis).toList();
  }
}
