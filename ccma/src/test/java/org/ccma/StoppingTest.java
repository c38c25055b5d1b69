package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinWorkerThread;
import java.util.concurrent.atomic.AtomicBoolean;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.threads.ProgressWatchdog;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work that is stopped, by its listener or by an interrupt, has the documented outcome. */
class StoppingTest {
  private static final Ccma ENDLESS =
      Ccma.over(FiniteField.of(4))
          .degree(5)
          .optimizer(Optimizer.minimizing(Criterion.NONZERO_ENTRIES).effort(Integer.MAX_VALUE));

  @AfterEach
  void takeTheInterruptBack() {
    Thread.interrupted();
  }

  @Test
  void anInterruptBeforeThereIsAnAlgorithmCancels() {
    Thread.currentThread().interrupt();
    assertThrows(CancellationException.class, ENDLESS::build);
    assertTrue(Thread.currentThread().isInterrupted());
  }

  @ParameterizedTest
  @ValueSource(strings = {"build", "search"})
  void anInterruptedSearchGivesItsBestAndKeepsTheInterrupt(String task) {
    Thread caller = Thread.currentThread();
    Ccma problem =
        ENDLESS.progress(
            (stage, done, total) -> {
              if (stage.startsWith("mu_s0") && done == 1) {
                caller.interrupt();
              }
            });
    BilinearAlgorithm best = task.equals("build") ? problem.build() : problem.search();
    assertTrue(Thread.interrupted());
    assertTrue(Verifier.verify(best).holds());
    assertTrue(best.counts().muS0() < ENDLESS.unoptimized().build().counts().muS0());
  }

  @Test
  void anInterruptReachesUnitsThatAreRunning() {
    Thread caller = Thread.currentThread();
    Criterion criterion = Criterion.NONZERO_ENTRIES;
    AtomicBoolean sent = new AtomicBoolean();
    Progress interrupting =
        Listeners.stoppedBy(
            () -> {
              if (Thread.currentThread() instanceof ForkJoinWorkerThread && !sent.getAndSet(true)) {
                caller.interrupt();
              }
              return false;
            });
    BilinearAlgorithm start = ENDLESS.unoptimized().build();
    assertEquals(
        start.rank(),
        Optimizer.minimizing(criterion)
            .effort(Integer.MAX_VALUE)
            .progress(interrupting)
            .optimize(start)
            .rank());
    assertTrue(Thread.interrupted());
  }

  @Test
  void aStepThatHearsOnlyInterruptsIsCancelledByTheListener() {
    assertThrows(
        CancellationException.class,
        () ->
            new ProgressWatchdog(Listeners.stoppedBy(() -> true))
                .during(
                    () -> {
                      while (true) {
                        Progress.NONE.throwIfCancelled();
                        Thread.onSpinWait();
                      }
                    }));
    assertFalse(Thread.currentThread().isInterrupted());
  }
}
