package org.ccma.verification;

import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.Progress;

/** Keeps the reports that it hears, and may cancel. */
public record Listener(List<String> reports, boolean cancelled) implements Progress {
  public static Listener listening() {
    return new Listener(new ArrayList<>(), false);
  }

  public static Listener cancelling() {
    return new Listener(new ArrayList<>(), true);
  }

  @Override
  public synchronized void update(String stage, long done, long total) {
    reports.add(stage + " " + done + "/" + total);
  }
}
