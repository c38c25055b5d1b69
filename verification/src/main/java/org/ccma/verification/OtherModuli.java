package org.ccma.verification;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import org.ccma.algebra.Progress;
import org.ccma.curves.FunctionField;
import org.ccma.verification.internal.claims.Findings;

/**
 * Looks for a modulus under which a false worksheet is true. That only explains a verdict, so it
 * has a small budget. Under the wrong modulus a curve may have another genus, and its claims any
 * cost.
 */
final class OtherModuli implements Progress {
  /** In operations on terms, as {@link FunctionField#work} counts them: about a second. */
  private static final double BUDGET = 3e6;

  /** The price of a step between two looks at a listener, such as the points of one fibre. */
  private static final double STEP = 300;

  /** The price of reading and judging a worksheet, beside the engine's work. */
  private static final double READING = BUDGET / 100;

  private final Progress progress;
  private double spent;
  private DoubleSupplier running = () -> 0;

  private OtherModuli(Progress progress) {
    this.progress = progress;
  }

  /** Takes a worksheet that has been judged, and what judges one into some findings. */
  static Optional<Worksheet> find(
      Worksheet judged, Progress progress, BiFunction<Worksheet, Findings, Review> judge) {
    if (judged.curve().map(FunctionField::work).orElse(0.0) > BUDGET) {
      return Optional.empty();
    }
    OtherModuli search = new OtherModuli(progress);
    try {
      return judged.underOtherModuli().filter(other -> search.holds(other, judge)).findFirst();
    } catch (CancellationException e) {
      progress.throwIfCancelled();
      return Optional.empty();
    }
  }

  private boolean holds(Worksheet other, BiFunction<Worksheet, Findings, Review> judge) {
    spent += running.getAsDouble() + READING;
    running = () -> other.curve().map(FunctionField::work).orElse(0.0);
    return judge.apply(other, new Findings(this, true)).holds();
  }

  @Override
  public void update(String stage, long done, long total) {
    progress.update("trying other moduli", 0, 0);
  }

  @Override
  public boolean cancelled() {
    spent += STEP;
    return progress.cancelled() || spent + running.getAsDouble() > BUDGET;
  }
}
