package org.ccma;

import java.util.function.Consumer;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.curves.Engine;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.planning.BlockSource;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.internal.formulas.FormulaSearch;
import org.ccma.optimize.internal.scheduling.Settings;
import org.ccma.verification.FormulaVerifier;
import org.jspecify.annotations.Nullable;

/**
 * Finds and shortens formulas. Each option gives a changed copy.
 *
 * <pre>{@code
 * Formula formula = Formulas.of(Product.modulo(Scalars.rationals(), "t^3 - beta", List.of())).find();
 * }</pre>
 *
 * <p>With no time limit, the same options give the same formula, on any number of threads.
 */
public final class Formulas {
  /** What a product costs beyond its own cost, in the dearest other steps, where it comes first. */
  private static final double RANK_FIRST = 1e6;

  private final Product product;
  private final @Nullable Formula given;

  // Only a fresh copy is changed.
  private Optimizer optimizer = Optimizer.minimizing(Criterion.ADDITIONS);
  private @Nullable Double squareCost;
  private double constantCost = 1;
  private long seed;
  private @Nullable Integer threads;
  private @Nullable CurveFamilies families;
  private @Nullable Engine engine;
  private Progress progress = Progress.NONE;

  private Formulas(Product product, @Nullable Formula given) {
    this.product = product;
    this.given = given;
  }

  /** For a product or a square. */
  public static Formulas of(Product product) {
    return new Formulas(product, null);
  }

  /** To shorten a formula. The result is no worse, and divides by no prime by which it did not. */
  public static Formulas from(Formula formula) {
    return new Formulas(formula.product(), formula);
  }

  private Formulas with(Consumer<Formulas> change) {
    Formulas copy = new Formulas(product, given);
    copy.optimizer = optimizer;
    copy.squareCost = squareCost;
    copy.constantCost = constantCost;
    copy.seed = seed;
    copy.threads = threads;
    copy.families = families;
    copy.engine = engine;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /**
   * Takes this optimizer's cost of a product, bounds, effort, time, threads, runner and checkpoint.
   * Under {@link Criterion#ADDITIONS}, the default, the products come first. Under {@link
   * Criterion#GATES} the total cost counts.
   */
  public Formulas optimizer(Optimizer optimizer) {
    Criterion criterion = optimizer.criterion();
    if (!criterion.equals(Criterion.ADDITIONS) && !criterion.equals(Criterion.GATES)) {
      throw new InvalidInputException(
          "a formula has no count " + criterion.name() + ": minimize its rank or its gates");
    }
    return with(copy -> copy.optimizer = optimizer);
  }

  /** Counts a square as this many additions. The default is the cost of a product. */
  public Formulas squareCost(double cost) {
    return with(copy -> copy.squareCost = CostModel.requireCost("a square", cost));
  }

  /**
   * Counts a multiplication by a constant as this many additions; by default 1. A small integer is
   * made of additions where that is no dearer.
   */
  public Formulas constantCost(double cost) {
    return with(
        copy -> copy.constantCost = CostModel.requireCost("a multiplication by a constant", cost));
  }

  /** Seeds every random choice. */
  public Formulas seed(long seed) {
    return with(copy -> copy.seed = seed);
  }

  /** Runs on at most this many threads. The result does not depend on it. */
  public Formulas threads(int threads) {
    return with(copy -> copy.threads = optimizer.threads(threads).threads());
  }

  /** Takes the curves for blocks from these families. The default is those on the class path. */
  public Formulas families(CurveFamilies families) {
    return with(copy -> copy.families = families);
  }

  /** Computes the bases and residue maps of those curves by this route. */
  public Formulas engine(Engine engine) {
    return with(copy -> copy.engine = engine);
  }

  /** Reports to this listener. Once it cancels, the best formula so far is proved and returned. */
  public Formulas progress(Progress progress) {
    return with(copy -> copy.progress = progress);
  }

  /**
   * The cheapest formula that is found, proved.
   *
   * @throws NoConstructionException if none is found within the optimizer's bounds
   */
  public Formula find() {
    Settings settings =
        Settings.of(threads == null ? optimizer : optimizer.threads(threads), seed, progress);
    boolean rankFirst = optimizer.criterion().equals(Criterion.ADDITIONS);
    double cost = optimizer.productCost();
    CostModel costs =
        new CostModel(
            cost,
            squareCost == null ? cost : squareCost,
            constantCost,
            optimizer.maxRank(),
            optimizer.maxDepth());
    settings.costModel =
        rankFirst
            ? costs.withProductCost(
                Math.min(CostModel.MAX_COST / 2, cost + RANK_FIRST * Math.max(1, constantCost)))
            : costs;
    Formula start = given == null ? null : FormulaVerifier.require(given, progress);
    return new FormulaSearch(settings, product, start, rankFirst, this::blocks).run();
  }

  private BlockSource blocks(FiniteField field, Progress planning) {
    CurveFamilies all =
        families != null ? families : CurveFamilies.load(Formulas.class.getClassLoader());
    return new BlockSource(field, engine == null ? all : all.withEngine(engine), seed, planning);
  }
}
