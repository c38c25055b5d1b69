package org.ccma.optimize.internal.scheduling;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.Workers;
import org.ccma.optimize.Runner;
import org.jspecify.annotations.Nullable;

/** Runs units on a pool of threads that lives as long as one search. */
final class Threads implements Runner {
  /** How long a unit that was told to stop has to hand in its best, before it is dropped. */
  private static final long GRACE = Duration.ofMillis(700).toNanos();

  private final ForkJoinPool pool;

  Threads(int count) {
    pool = new ForkJoinPool(count);
  }

  @Override
  public <T extends Serializable> List<T> run(List<? extends Work<T>> units, BooleanSupplier stop) {
    List<ForkJoinTask<List<T>>> tasks =
        units.stream().map(unit -> pool.submit(() -> Threads.<T>runOne(unit, stop))).toList();
    try {
      for (ForkJoinTask<List<T>> task : tasks) {
        task.get();
      }
    } catch (InterruptedException e) {
      // Waiting hides the interrupt from the workers, so the signal has to see it now.
      Thread.currentThread().interrupt();
      if (!stop.getAsBoolean()) {
        throw new CancellationException("interrupted");
      }
    } catch (ExecutionException expected) {
      // Joining throws its cause.
    }
    return tasks.stream().flatMap(task -> task.join().stream()).toList();
  }

  private static <T extends Serializable> List<T> runOne(Work<T> unit, BooleanSupplier stop) {
    if (stop.getAsBoolean()) {
      return List.of();
    }
    AtomicReference<@Nullable Long> told = new AtomicReference<>();
    Progress overdue =
        Listeners.stoppedBy(
            () -> {
              if (!stop.getAsBoolean()) {
                return false;
              }
              Long since = told.compareAndExchange(null, System.nanoTime());
              return since != null && System.nanoTime() - since > GRACE;
            });
    try {
      return List.of(Workers.limited(1, () -> Workers.heeding(overdue, () -> unit.run(stop))));
    } catch (CancellationException dropped) {
      if (stop.getAsBoolean()) {
        return List.of();
      }
      throw dropped;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
