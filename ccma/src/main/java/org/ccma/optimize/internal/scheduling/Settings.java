package org.ccma.optimize.internal.scheduling;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.CostModel;
import org.ccma.optimize.BasisKind;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Goal;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.ccma.optimize.Strategy;
import org.ccma.optimize.internal.checkpoints.Digest;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.FreedomNames;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.objectives.FewestAdditions;
import org.ccma.optimize.internal.objectives.FewestCnots;
import org.ccma.optimize.internal.objectives.FewestEntries;
import org.ccma.optimize.internal.objectives.FewestGates;
import org.ccma.optimize.internal.objectives.FewestTGates;
import org.ccma.optimize.internal.objectives.Objective;
import org.ccma.verification.CountBounds;
import org.jspecify.annotations.Nullable;

/** The options of an {@link Optimizer}, which changes only a fresh copy. */
public final class Settings implements Cloneable {
  public Criterion criterion = Criterion.SCALAR_MULTIPLICATIONS;
  public Strategy strategy = Strategy.JOINT;
  public Set<Freedom> freedoms = EnumSet.allOf(Freedom.class);
  public BasisRule basis = BasisRule.FREE;
  public @Nullable GivenBasis given;

  /** Whether the kind of basis is only the default, which yields to an input's given basis. */
  public boolean basisByDefault = true;

  public CostModel costModel = CostModel.GATES;
  public long seed;
  public int threads = Runtime.getRuntime().availableProcessors();
  public @Nullable Integer rounds;
  public @Nullable Duration time;
  public @Nullable Path checkpoint;
  public @Nullable Runner runner;
  public Progress progress = Progress.NONE;

  /** The criterion that was asked for, where another stands in for it. */
  private @Nullable Criterion asked;

  /**
   * What an optimizer says of any search: its freedoms, costs, bounds and means, with a builder's
   * seed and listener.
   */
  public static Settings of(Optimizer optimizer, long seed, Progress progress) {
    Settings settings = new Settings();
    settings.criterion = Criterion.GATES;
    settings.freedoms = optimizer.freedoms();
    settings.basis = rule(optimizer.basis());
    settings.given = optimizer.givenBasis().orElse(null);
    settings.costModel = costModel(optimizer);
    settings.seed = seed;
    settings.threads = optimizer.threads();
    settings.rounds = optimizer.effort().orElse(null);
    settings.time = optimizer.time().orElse(null);
    settings.checkpoint = optimizer.checkpoint().orElse(null);
    settings.runner = optimizer.runner().orElse(null);
    settings.progress = progress;
    return settings;
  }

  /** An optimizer's cost of a product, and its bounds. */
  public static CostModel costModel(Optimizer optimizer) {
    return new CostModel(optimizer.productCost(), optimizer.maxRank(), optimizer.maxDepth());
  }

  public Settings copy() {
    try {
      return (Settings) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  /** These settings with the basis that a search from this algorithm must keep, if there is one. */
  Settings startingFrom(BilinearAlgorithm start) {
    Settings settled = copy();
    if (given == null && (basisByDefault || basis == BasisRule.GIVEN)) {
      settled.given =
          start
              .givenBasis()
              .orElse(
                  basis == BasisRule.GIVEN
                      ? GivenBasis.of(start.extension()).withRows(start.basis())
                      : null);
    }
    settled.basis = settled.given == null ? basis : BasisRule.GIVEN;
    // Over GF(2) mu_s is always 0, so the search is for its tie-break.
    if (start.field().order() == 2
        && criterion.equals(Criterion.SCALAR_MULTIPLICATIONS)
        && strategy.equals(Strategy.JOINT)) {
      settled.asked = criterion;
      settled.criterion = Criterion.NONZERO_ENTRIES;
    }
    return settled;
  }

  /** The name of the criterion, if it counts entries and no algorithm can have fewer. */
  Optional<String> boundMetBy(BilinearAlgorithm algorithm) {
    return Stream.of(
            Criterion.NONZERO_ENTRIES, Criterion.ENTRIES_NOT_ONE, Criterion.SCALAR_MULTIPLICATIONS)
        .filter(criterion::equals)
        .map(Criterion::name)
        .filter(count -> CountBounds.isMet(count, algorithm))
        .findFirst();
  }

  /** The rule that a public kind of basis names. */
  public static BasisRule rule(BasisKind kind) {
    return BasisRule.valueOf(kind.name());
  }

  /** The public name of a rule. */
  public static BasisKind kind(BasisRule rule) {
    return BasisKind.valueOf(rule.name());
  }

  /** The goals of the strategy, of which a claim of optimality is about {@link #provedGoal}. */
  List<Goal> goals() {
    return strategy.goals(criterion);
  }

  /** The first goal; under the bound that one is settled, and a claim is about the second. */
  int provedGoal() {
    return strategy.equals(Strategy.BOUND) ? 1 : 0;
  }

  /** A user's strategy cannot pass for one of the paper's, whatever its name. */
  String strategyName() {
    return List.of(Strategy.FORWARD, Strategy.JOINT, Strategy.BOUND).contains(strategy)
        ? strategy.name().toLowerCase(Locale.ROOT)
        : "custom " + strategy.name();
  }

  Rules rules(BilinearAlgorithm first) {
    Set<Freedom> usable = EnumSet.of(Freedom.BASIS, Freedom.TWIST, Freedom.SCALING);
    usable.retainAll(freedoms);
    if (basis == BasisRule.GIVEN_MODULUS
        || basis == BasisRule.GIVEN
        || (basis == BasisRule.POLYNOMIAL && first.degree() == 1)) {
      usable.remove(Freedom.BASIS);
    }
    return new Rules(new EntryCosts(goals(), provedGoal(), first), basis, usable);
  }

  /** Whether a criterion counts the gates of a whole circuit, classical or quantum. */
  public static boolean isForCircuit(Criterion criterion) {
    return List.of(Criterion.GATES, Criterion.CNOTS, Criterion.T_GATES).contains(criterion);
  }

  Objective objective(Rules rules, BilinearAlgorithm first) {
    boolean gates = criterion.equals(Criterion.GATES);
    if (isForCircuit(criterion) && !strategy.equals(Strategy.JOINT)) {
      throw new InvalidInputException(
          "a strategy ranks matrices, and does not go with the criterion " + criterion.name());
    }
    if (!gates && costModel.productCost() != 1) {
      throw new InvalidInputException("the cost of a product counts only when gates are minimized");
    }
    if (!gates && isForCircuit(criterion) && costModel.maxDepth() != CostModel.UNBOUNDED) {
      throw new InvalidInputException(
          "the bound on the depth is for a program, and minimizing CNOTs or T gates makes none");
    }
    if (costModel.maxRank() < 2 * first.degree() - 1) {
      throw new NoConstructionException(
          "no algorithm has rank "
              + costModel.maxRank()
              + " or less: it takes at least 2n - 1 = "
              + (2 * first.degree() - 1)
              + " products");
    }
    if (gates) {
      return new FewestGates(rules, costModel, freedoms.contains(Freedom.CURVE) && rules.twist());
    }
    if (criterion.equals(Criterion.T_GATES)) {
      return new FewestTGates(freedoms.contains(Freedom.CURVE));
    }
    if (criterion.equals(Criterion.CNOTS)) {
      return new FewestCnots(rules);
    }
    return criterion.equals(Criterion.ADDITIONS)
        ? new FewestAdditions(rules, costModel)
        : new FewestEntries(
            rules, new EntryCosts(List.of(Goal.all(criterion)), 0, first), costModel);
  }

  /** The cost of a product and the bounds, where they are set. */
  public Map<String, Number> bounds() {
    Map<String, Number> bounds = new LinkedHashMap<>();
    if (costModel.productCost() != 1) {
      bounds.put("product_cost", costModel.productCost());
    }
    if (costModel.maxRank() != CostModel.UNBOUNDED) {
      bounds.put("max_rank", costModel.maxRank());
    }
    if (costModel.maxDepth() != CostModel.UNBOUNDED) {
      bounds.put("max_depth", costModel.maxDepth());
    }
    return bounds;
  }

  /** All that the result of a given number of rounds depends on, as a checkpoint names it. */
  public Map<String, String> request(ExtensionField field, Map<String, String> task) {
    Criterion named = asked != null ? asked : criterion;
    Map<String, String> request = new LinkedHashMap<>();
    request.put("q", Integer.toString(field.base().order()));
    request.put("modulus", Arrays.toString(field.base().modulus().coefficients()));
    request.put("n", Integer.toString(field.degree()));
    request.putAll(task);
    request.put("criterion", named.name());
    request.put("strategy", strategyName());
    request.put("prices", EntryCosts.digest(strategy.goals(named), field.base()));
    request.put("basis", basis.name().toLowerCase(Locale.ROOT));
    if (given != null) {
      request.put(
          "given basis", new Digest().add(given.equations().toString()).add(given.rows()).text());
    }
    request.put("freedoms", String.join(",", FreedomNames.of(BasisRule.FREE, freedoms)));
    bounds().forEach((key, value) -> request.put(key, value.toString()));
    request.put("seed", Long.toString(seed));
    return request;
  }

  /** Why an algorithm from a version 1 checkpoint cannot be a result of this search, if so. */
  Optional<String> objection(BilinearAlgorithm first, BilinearAlgorithm stored) {
    if (!stored.field().equals(first.field())
        || stored.degree() != first.degree()
        || (basis != BasisRule.POLYNOMIAL && !stored.extension().equals(first.extension()))) {
      return Optional.of("its algorithm is for another field or modulus");
    }
    if (isForCircuit(criterion)
        || (criterion.equals(Criterion.ADDITIONS) && stored.program().isEmpty())) {
      return Optional.of("it is for another criterion");
    }
    return basis.allows(stored)
        ? Optional.empty()
        : Optional.of("its algorithm has another kind of basis");
  }

  void requireRank(BilinearAlgorithm result) {
    if (result.rank() > costModel.maxRank()) {
      throw new NoConstructionException(
          "no algorithm of rank "
              + costModel.maxRank()
              + " or less was found: the nearest has rank "
              + result.rank());
    }
  }

  void requireBounds(BilinearAlgorithm result, boolean proved) {
    if (costModel.maxDepth() != CostModel.UNBOUNDED
        && !result.program().filter(costModel::allows).isPresent()) {
      throw new NoConstructionException(
          "no program of depth "
              + costModel.maxDepth()
              + " or less was found"
              + (costModel.maxRank() == CostModel.UNBOUNDED
                  ? ""
                  : " with at most " + costModel.maxRank() + " products")
              + result
                  .program()
                  .map(
                      program ->
                          ": the nearest has depth "
                              + program.depth()
                              + " and rank "
                              + result.rank())
                  .orElse("")
              + (criterion.equals(Criterion.GATES)
                  ? ""
                  : ". Minimizing gates may trade rank for depth"));
    }
    requireRank(result);
    int n = result.degree();
    int most = n * (result.rank() - n);
    int zeros = Math.min(result.left().count(0), result.right().count(0));
    if (strategy.equals(Strategy.BOUND) && zeros < most) {
      throw new NoConstructionException(
          (proved ? "no basis meets" : "no basis was found that meets")
              + " the bound N_z(T_D) = "
              + most
              + ": the best has "
              + zeros
              + " zeros. The strategies forward and joint take the best there is");
    }
  }
}
