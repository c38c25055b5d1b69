package org.ccma.cli.internal.options;

import org.ccma.Formulas;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The costs that only a formula has. */
public final class FormulaCosts {
  @Option(
      names = "--square-cost",
      paramLabel = "C",
      description = "In a formula, a square counts as C additions. Default: as a product.")
  private @Nullable Double square;

  @Option(
      names = "--constant-cost",
      paramLabel = "C",
      description =
          "In a formula, a multiplication by a constant counts as C additions. Default: 1.")
  private @Nullable Double constant;

  /** Whether either option is given. */
  public boolean isGiven() {
    return square != null || constant != null;
  }

  /** The builder at these costs. */
  public Formulas apply(Formulas formulas) {
    Formulas priced = square == null ? formulas : formulas.squareCost(square);
    return constant == null ? priced : priced.constantCost(constant);
  }
}
