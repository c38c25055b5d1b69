package org.ccma.optimize.internal.scheduling;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Whether a search must stop, by its listener, by an interrupt of its caller, or by its time. Once
 * it has said so it keeps saying so, so that no work which was cut short is taken for finished.
 * Being asked often, it also repeats the last report during a long round.
 */
public final class Halt implements BooleanSupplier {
  private static final long HEARTBEAT = Duration.ofSeconds(1).toNanos();

  private final Settings settings;
  private final Thread caller = Thread.currentThread();
  private final long started;
  private volatile boolean cancelled;
  private volatile long reported = System.nanoTime();
  private volatile Runnable report = () -> {};

  Halt(Settings settings, long started) {
    this.settings = settings;
    this.started = started;
  }

  @Override
  public boolean getAsBoolean() {
    return isCancelled()
        || (settings.time != null && System.nanoTime() - started >= settings.time.toNanos());
  }

  /** Whether the user wants an end, as against the time being up. */
  public boolean isCancelled() {
    if (!cancelled && (settings.progress.cancelled() || caller.isInterrupted())) {
      cancel();
    }
    long now = System.nanoTime();
    if (now - reported > HEARTBEAT) {
      reported = now;
      report.run();
    }
    return cancelled;
  }

  void cancel() {
    cancelled = true;
  }

  /** Reports the rounds, or the seconds where there is a time limit. */
  void report(String stage, int round, int rounds) {
    Duration time = settings.time;
    report =
        time == null
            ? () -> settings.progress.update(stage, round, rounds)
            : () ->
                settings.progress.update(
                    stage,
                    Duration.ofNanos(System.nanoTime() - started).toSeconds(),
                    time.toSeconds());
    reported = System.nanoTime();
    report.run();
  }
}
