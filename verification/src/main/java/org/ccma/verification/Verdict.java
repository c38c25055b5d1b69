package org.ccma.verification;

import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.WrongAlgorithmException;
import org.jspecify.annotations.Nullable;

/** The outcome of a proof: it holds, or a counterexample shows it wrong, or it is not proved. */
public final class Verdict {
  private enum Outcome {
    PROVED,
    WRONG,
    NOT_PROVED
  }

  private final Outcome outcome;
  private final String message;
  private final @Nullable Counterexample product;
  private final @Nullable CircuitCounterexample run;

  private Verdict(
      Outcome outcome,
      String message,
      @Nullable Counterexample product,
      @Nullable CircuitCounterexample run) {
    this.outcome = outcome;
    this.message = message;
    this.product = product;
    this.run = run;
  }

  static Verdict proved(String message) {
    return new Verdict(Outcome.PROVED, message, null, null);
  }

  static Verdict notProved(String message) {
    return new Verdict(Outcome.NOT_PROVED, message, null, null);
  }

  /** The message must name the counterexample, which is null where it is no product in a field. */
  static Verdict wrong(String message, @Nullable Counterexample product) {
    return new Verdict(Outcome.WRONG, message, product, null);
  }

  /** Writes the elements as the algorithm's user does. */
  static Verdict wrongProduct(String subject, Counterexample product, BilinearAlgorithm algorithm) {
    String words =
        algorithm
            .givenBasis()
            .map(given -> product.describe(given::format))
            .orElseGet(product::toString);
    return wrong(subject + " is wrong: " + words, product);
  }

  static Verdict wrongRun(String message, CircuitCounterexample run) {
    return new Verdict(Outcome.WRONG, message, null, run);
  }

  /** Whether every product is proved right. */
  public boolean holds() {
    return outcome == Outcome.PROVED;
  }

  /** Whether an input shows it to be wrong. What neither holds nor is wrong is not proved. */
  public boolean isWrong() {
    return outcome == Outcome.WRONG;
  }

  /** What was proved, what is wrong, or why there is no proof, in one line. */
  public String message() {
    return message;
  }

  /** A wrong product, where a field's algorithm has one. */
  public Optional<Counterexample> counterexample() {
    return Optional.ofNullable(product);
  }

  /** A wrong run of a quantum circuit whose fault is not a wrong product. */
  public Optional<CircuitCounterexample> circuitCounterexample() {
    return Optional.ofNullable(run);
  }

  /** Throws unless it holds. */
  void require() {
    if (!holds()) {
      throw isWrong() ? new WrongAlgorithmException(message) : new LimitExceededException(message);
    }
  }

  @Override
  public String toString() {
    return message;
  }
}
