package org.ccma.cli.internal.options;

import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.text.Notation;
import org.ccma.cli.internal.shell.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name GF(q). */
public final class FieldOptions {
  @Option(
      names = "--q",
      paramLabel = "Q",
      description = "The field of constants: 16, 2^4 or GF(16), or as another system writes it.")
  private @Nullable String order;

  @Option(
      names = "--modulus",
      paramLabel = "POLY",
      description = "GF(q) as a polynomial in w. Default: the Conway polynomial.")
  private @Nullable String modulus;

  private final Consumer<String> notes;

  public FieldOptions(Terminal terminal) {
    Set<String> printed = ConcurrentHashMap.newKeySet();
    notes =
        note -> {
          if (printed.add(note)) {
            terminal.note("ccma: note: " + note);
          }
        };
  }

  /** Prints each note on how a text was read, once. */
  public Consumer<String> notes() {
    return notes;
  }

  /** Whether either option is given. */
  public boolean isGiven() {
    return order != null || modulus != null;
  }

  /** The scalars of a formula: GF(q), where q may be a large prime, or with no q the rationals. */
  public Scalars scalars() {
    if (order == null && modulus != null) {
      throw new InvalidInputException("--modulus defines GF(q), so it needs --q");
    }
    return order == null ? Scalars.rationals() : Scalars.parse(order, modulus);
  }

  public FiniteField field() {
    if (order == null) {
      throw new InvalidInputException("the field is missing: give its order, as in --q 4");
    }
    return Notation.field(order, modulus, notes);
  }
}
