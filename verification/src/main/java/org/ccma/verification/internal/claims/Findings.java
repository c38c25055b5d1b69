package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.verification.Finding;
import org.ccma.verification.Finding.Outcome;

/** Collects findings. A claim that cannot be judged does not keep the others from it. */
public final class Findings {
  private final List<Finding> all = new ArrayList<>();
  private final Progress progress;
  private final boolean untilFault;

  /** Whether a claim is true, and why. */
  public record Judgement(boolean holds, String message) {
    static Judgement holds(String message) {
      return new Judgement(true, message);
    }

    static Judgement fails(String message) {
      return new Judgement(false, message);
    }

    /** Fails with all the faults, if there are any. */
    static Judgement of(List<String> faults, String otherwise) {
      return faults.isEmpty() ? holds(otherwise) : fails(String.join("; ", faults));
    }
  }

  /** With {@code untilFault}, nothing is judged after a claim that does not hold. */
  public Findings(Progress progress, boolean untilFault) {
    this.untilFault = untilFault;
    this.progress = progress;
  }

  /** Judges one claim. */
  public void add(String name, Supplier<Judgement> judge) {
    if (untilFault && !all.stream().allMatch(Finding::holds)) {
      return;
    }
    progress.throwIfCancelled();
    progress.update("checking claims", all.size(), 0);
    try {
      Judgement judgement = judge.get();
      all.add(
          new Finding(
              name, judgement.holds() ? Outcome.HOLDS : Outcome.FAILS, judgement.message()));
    } catch (InvalidInputException e) {
      all.add(new Finding(name, Outcome.UNREADABLE, String.valueOf(e.getMessage())));
    } catch (LimitExceededException e) {
      all.add(new Finding(name, Outcome.OUT_OF_REACH, String.valueOf(e.getMessage())));
    }
  }

  /**
   * Judges again, under another reading of a text, and adds a remark to each finding whose verdict
   * depends on it.
   */
  void compare(String reading, Consumer<Findings> judge) {
    if (untilFault) {
      return;
    }
    Findings others = new Findings(progress, false);
    judge.accept(others);
    for (Finding other : others.all) {
      for (int i = all.size() - 1; i >= 0; i--) {
        Finding own = all.get(i);
        if (own.name().equals(other.name())) {
          all.set(i, remarked(own, reading, other.outcome()));
          break;
        }
      }
    }
  }

  /** A reading in which the claim makes no sense is not the one that was meant. */
  private static Finding remarked(Finding own, String reading, Outcome other) {
    if (other == own.outcome() || other == Outcome.UNREADABLE) {
      return own;
    }
    String verdict =
        other == Outcome.HOLDS ? "holds" : other == Outcome.FAILS ? "is false" : "is out of reach";
    return new Finding(
        own.name(), own.outcome(), own.message() + "; but " + reading + ", the claim " + verdict);
  }

  boolean fails(String name) {
    return all.stream()
        .anyMatch(finding -> finding.name().equals(name) && finding.outcome() == Outcome.FAILS);
  }

  public Progress progress() {
    return progress;
  }

  public List<Finding> list() {
    return List.copyOf(all);
  }
}
