package org.ccma.cli.internal.shell;

import org.ccma.verification.Finding;

/** The exit statuses. */
public final class Status {
  /** Done, or all claims hold. */
  public static final int DONE = 0;

  /** A claim is false or an algorithm is wrong. */
  public static final int FALSE = 1;

  /** Bad input, or a file that cannot be read or written. */
  public static final int BAD_INPUT = 2;

  /** No such construction, no proof either way, or past a stated limit. */
  public static final int OUT_OF_REACH = 3;

  /** A fault of this program: EX_SOFTWARE, so that no script takes it for a verdict. */
  public static final int INTERNAL = 70;

  /** Stopped by Ctrl-C with no result to give. */
  public static final int INTERRUPTED = 130;

  private Status() {}

  /** The status for what became of a claim. */
  public static int of(Finding.Outcome outcome) {
    return switch (outcome) {
      case HOLDS -> DONE;
      case FAILS -> FALSE;
      case UNREADABLE -> BAD_INPUT;
      case OUT_OF_REACH -> OUT_OF_REACH;
    };
  }
}
