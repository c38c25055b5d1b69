package org.ccma.cli.internal.options;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.ccma.algebra.InvalidInputException;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Strategy;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say what to minimize and over what, beside those of every search. */
public final class OptimizerOptions {
  /** A cost of a product at which the rank comes before all other gates. */
  private static final double RANK_FIRST = 1e6;

  /** The values of --minimize. */
  public enum Measure {
    MU_S0,
    MU_S1,
    MU_S,
    ADDITIONS,
    GATES,
    CNOT,
    T,
    RANK,
    NONE
  }

  /** The values of --strategy. */
  public enum Method {
    FORWARD,
    JOINT,
    BOUND
  }

  @Option(
      names = "--minimize",
      paramLabel = "WHAT",
      description =
          "mu_s0 (entries not 0), mu_s1 (not 1), mu_s (neither), additions, cnot or t (in a quantum"
              + " circuit), gates, or none. Default: mu_s. Rank comes first, but for gates.")
  private @Nullable Measure measure;

  @Option(
      names = "--strategy",
      paramLabel = "forward|joint|bound",
      description = "The paper's Algorithm 3, 4 or 5. Default: joint.")
  private @Nullable Method method;

  @Option(
      names = "--vary",
      split = "\\s*,\\s*",
      hideParamSyntax = true,
      paramLabel = "LIST",
      description =
          "Freedoms, of basis,twist,scaling,points,divisor,place,curve. Default: all that apply.")
  private @Nullable List<Freedom> freedoms;

  @Mixin private SearchOptions search;

  /** Whether --minimize none is given. */
  public boolean isOff() {
    if (measure == Measure.NONE && (method != null || asksForWork())) {
      throw new InvalidInputException(
          "--minimize none leaves nothing for --strategy, --vary, --time, --effort, --checkpoint,"
              + " --spark or a cost or bound to do");
    }
    return measure == Measure.NONE;
  }

  public int threads() {
    return search.threads();
  }

  /** Whether any option asks for optimization. */
  public boolean isAskedFor() {
    return measure != null || method != null || asksForWork();
  }

  private boolean asksForWork() {
    return freedoms != null || search.asksForWork();
  }

  private Measure measure() {
    return measure != null ? measure : search.speaksOfGates() ? Measure.GATES : Measure.MU_S;
  }

  /** Whether gates, CNOTs or T gates are minimized. */
  public boolean isForCircuit() {
    return measure() == Measure.GATES || isQuantum();
  }

  /** Whether CNOTs or T gates are minimized. */
  public boolean isQuantum() {
    return measure() == Measure.CNOT || measure() == Measure.T;
  }

  /** Whether --vary names one of these. */
  public boolean names(Freedom... some) {
    return freedoms != null && List.of(some).stream().anyMatch(freedoms::contains);
  }

  public boolean namesGeometry() {
    return names(Freedom.POINTS, Freedom.DIVISOR, Freedom.PLACE, Freedom.CURVE);
  }

  /** Does some work with the optimizer, and shuts its cluster connection afterwards. */
  public <T> T with(Function<Optimizer, T> work) {
    return search.with(optimizer(), work);
  }

  /** The same for a formula, whose products come first unless the total cost is asked for. */
  public <T> T forFormula(Function<Optimizer, T> work) {
    if (method != null || freedoms != null) {
      throw new InvalidInputException(
          "--strategy and --vary are for algorithm files, not formulas");
    }
    Criterion usual = search.pricesProducts() ? Criterion.GATES : Criterion.ADDITIONS;
    return search.with(measure == null ? Optimizer.minimizing(usual) : optimizer(), work);
  }

  private Optimizer optimizer() {
    Criterion criterion =
        switch (measure()) {
          case GATES -> Criterion.GATES;
          case CNOT -> Criterion.CNOTS;
          case T -> Criterion.T_GATES;
          case MU_S0 -> Criterion.NONZERO_ENTRIES;
          case MU_S1 -> Criterion.ENTRIES_NOT_ONE;
          case MU_S -> Criterion.SCALAR_MULTIPLICATIONS;
          case ADDITIONS, RANK -> Criterion.ADDITIONS;
          case NONE ->
              throw new InvalidInputException(
                  "--minimize none leaves nothing to optimize; use `ccma build` or `ccma verify`");
        };
    Strategy strategy =
        method == Method.FORWARD
            ? Strategy.FORWARD
            : method == Method.BOUND ? Strategy.BOUND : Strategy.JOINT;
    Optimizer optimizer = Optimizer.minimizing(criterion).strategy(strategy);
    // Under --max-depth alone the rank comes first; --product-cost overrules this.
    optimizer =
        measure == null && search.speaksOfGates() ? optimizer.productCost(RANK_FIRST) : optimizer;
    return freedoms == null ? optimizer : optimizer.vary(Set.copyOf(freedoms));
  }
}
