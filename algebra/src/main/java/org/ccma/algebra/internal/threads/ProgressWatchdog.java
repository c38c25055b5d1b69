package org.ccma.algebra.internal.threads;

import java.time.Duration;
import java.util.function.Supplier;
import org.ccma.algebra.Progress;

/**
 * Stands between a construction and the user's listener. One step of a Groebner basis may take
 * seconds, in which it reports nothing and hears only an interrupt. So while work is watched, a
 * thread reports for it, and turns a cancellation into an interrupt, which is taken back
 * afterwards.
 */
public final class ProgressWatchdog implements Progress {
  private static final long POLL_MILLISECONDS = 100;
  private static final long SILENCE = Duration.ofSeconds(1).toNanos();

  private final Progress listener;
  private volatile long heard;

  public ProgressWatchdog(Progress listener) {
    this.listener = listener;
  }

  @Override
  public void update(String stage, long done, long total) {
    heard = System.nanoTime();
    listener.update(stage, done, total);
  }

  @Override
  public boolean cancelled() {
    return listener.cancelled();
  }

  public <T> T during(Supplier<T> work) {

    heard = System.nanoTime();
    Guard guard = new Guard(Thread.currentThread());
    Thread thread = new Thread(guard, "ccma-watch");
    thread.setDaemon(true);
    thread.start();
    try {
      return work.get();
    } finally {
      guard.end();
    }
  }

  private final class Guard implements Runnable {
    private final Thread worker;
    private final long started = System.nanoTime();
    private boolean ended;
    private boolean interrupted;

    Guard(Thread worker) {
      this.worker = worker;
    }

    @Override
    public synchronized void run() {
      try {
        while (!ended) {
          wait(POLL_MILLISECONDS);
          if (!ended) {
            look();
          }
        }
      } catch (InterruptedException expected) {
        // The work goes on, and stops where it asks the listener itself.
      }
    }

    private void look() {
      if (cancelled() && !worker.isInterrupted()) {
        interrupted = true;
        worker.interrupt();
      } else if (System.nanoTime() - heard > SILENCE) {
        update("constructing", Duration.ofNanos(System.nanoTime() - started).toSeconds(), 0);
      }
    }

    synchronized void end() {
      ended = true;
      notifyAll();
      if (interrupted) {
        Thread.interrupted();
      }
    }
  }
}
