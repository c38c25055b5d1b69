package org.ccma.algebra.internal;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.ccma.algebra.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Shares long loops among the cores, and lets them be stopped. The calling thread takes part, and
 * its helpers come from the common pool, whose threads never delay the exit. No result depends on
 * their number.
 */
public final class Workers {

  private static final Scope OUTERMOST = new Scope(Progress.NONE, Integer.MAX_VALUE);
  private static final ThreadLocal<Scope> SCOPE = ThreadLocal.withInitial(() -> OUTERMOST);

  private record Scope(Progress progress, int threads) {}

  private Workers() {}

  /** Does work in which long arithmetic also stops when this listener cancels. */
  public static <T> T heeding(Progress progress, Supplier<T> work) {
    return within(new Scope(progress, SCOPE.get().threads()), work);
  }

  /** Does work whose loops take at most this many threads. */
  public static <T> T limited(int threads, Supplier<T> work) {
    return within(new Scope(SCOPE.get().progress(), threads), work);
  }

  private static <T> T within(Scope scope, Supplier<T> work) {
    Scope outer = SCOPE.get();
    SCOPE.set(scope);
    try {
      return work.get();
    } finally {
      if (outer.equals(OUTERMOST)) {
        SCOPE.remove();
      } else {
        SCOPE.set(outer);
      }
    }
  }

  /** Throws {@link CancellationException} if the work on this thread is to stop. */
  public static void throwIfCancelled() {
    SCOPE.get().progress().throwIfCancelled();
  }

  /** Runs a task for each index below the count; on this thread alone unless {@code shared}. */
  public static void forEach(int count, boolean shared, IntConsumer task) {
    first(
        count,
        shared,
        index -> {
          task.accept(index);
          return false;
        });
  }

  /**
   * The least index below the count that passes a test, or else the count. A loop that is not
   * {@code shared} is taken to be short: it stays on this thread and runs to its end.
   */
  public static int first(int count, boolean shared, IntPredicate test) {
    if (!shared) {
      int index = 0;
      while (index < count && !test.test(index)) {
        index++;
      }
      return index;
    }
    Scope scope = SCOPE.get();
    int threads =
        Math.min(
            Math.min(count, scope.threads()),
            Math.min(
                Runtime.getRuntime().availableProcessors(),
                ForkJoinPool.getCommonPoolParallelism() + 1));
    Loop loop = new Loop(count, test, scope.progress());
    for (int i = 1; i < threads; i++) {
      ForkJoinPool.commonPool().execute(loop::work);
    }
    loop.work();
    return loop.await();
  }

  /** It never waits for a helper that has not started, for the pool may be busy. */
  private static final class Loop {
    private final IntPredicate test;
    private final Progress progress;
    private final Thread caller = Thread.currentThread();
    private final Semaphore finished = new Semaphore(0);
    private int taken;
    private volatile int end;
    private @Nullable Throwable failure;

    Loop(int count, IntPredicate test, Progress progress) {
      this.end = count;
      this.test = test;
      this.progress = progress;
    }

    void work() {
      for (int index = take(); index >= 0; index = take()) {
        run(index);
      }
    }

    private synchronized int take() {
      return taken < end ? taken++ : -1;
    }

    private void run(int index) {
      Progress task =
          Listeners.stoppedBy(() -> index > end || caller.isInterrupted() || progress.cancelled());
      try {
        task.throwIfCancelled();
        if (within(new Scope(task, 1), () -> test.test(index))) {
          endAt(index, null);
        }
      } catch (RuntimeException | Error e) {
        endAt(index, e);
      } finally {
        finished.release();
      }
    }

    /** The least index decides, as it would on one thread. */
    private synchronized void endAt(int index, @Nullable Throwable thrown) {
      if (index < end) {
        end = index;
        failure = thrown;
      }
    }

    int await() {
      try {
        finished.acquire(taken);
      } catch (InterruptedException e) {
        // Waiting hides the interrupt from the helpers, so they are told.
        endAt(-1, new CancellationException("cancelled"));
        finished.acquireUninterruptibly(taken);
        caller.interrupt();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return end;
    }
  }
}
