package org.ccma.algebra.internal;

import java.util.function.BooleanSupplier;
import org.ccma.algebra.Progress;

/** Listeners that stop by a rule of their own. */
public final class Listeners {
  private Listeners() {}

  /** It is silent, and cancels once it is told to. */
  public static Progress stoppedBy(BooleanSupplier stop) {
    return of(Progress.NONE, stop);
  }

  /** It passes its reports on, but only the rule decides whether it cancels. */
  public static Progress of(Progress reports, BooleanSupplier stop) {
    return new Progress() {
      @Override
      public void update(String stage, long done, long total) {
        reports.update(stage, done, total);
      }

      @Override
      public boolean cancelled() {
        return stop.getAsBoolean();
      }
    };
  }
}
