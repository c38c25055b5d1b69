package org.ccma.optimize.internal.formulas;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.planning.BlockSource;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.ProductPlanner;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.optimize.internal.checkpoints.Digest;
import org.ccma.optimize.internal.scheduling.Scheduler;
import org.ccma.optimize.internal.scheduling.Search;
import org.ccma.optimize.internal.scheduling.Settings;
import org.ccma.verification.FormulaSheet;
import org.ccma.verification.FormulaVerifier;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest formula for a product. The first round walks each of the best plans. Each later one
 * walks on from the leaders, and from one of the others in turn.
 */
public final class FormulaSearch implements Search<Contender> {
  private static final int DEFAULT_ROUNDS = 2;

  /** Past this many steps a walk gains little for its time, and is made only if it is asked for. */
  private static final int LONG = 300_000;

  /** A walk seldom makes up for more than this share of a plan's other steps. */
  private static final double REACH = 0.25;

  /** The planner gets this long under any time limit, for without it there is no low rank. */
  private static final Duration PLANNING = Duration.ofSeconds(5);

  /** Ends every walk at once, but lets a planner finish. */
  private static final Progress HURRIED =
      new Progress() {
        @Override
        public void update(String stage, long done, long total) {}

        @Override
        public boolean cancelled() {
          return true;
        }

        @Override
        public void throwIfCancelled() {}
      };

  private final Settings settings;
  private final CostModel costModel;
  private final Comparator<Contender> order;
  private final Product product;
  private final @Nullable Formula given;
  private final boolean keepsShape;
  private final BiFunction<FiniteField, Progress, BlockSource> sources;
  private final long started = System.nanoTime();
  private final Scheduler scheduler;

  /** The best of each lineage, by its number. */
  private final List<Contender> kept = new ArrayList<>();

  /**
   * For a product; or from a formula for it, which is proved already.
   *
   * @param keepsShape whether a plan may take the given formula's place only if it has neither more
   *     products nor more other steps
   */
  public FormulaSearch(
      Settings settings,
      Product product,
      @Nullable Formula given,
      boolean keepsShape,
      BiFunction<FiniteField, Progress, BlockSource> sources) {
    this.settings = settings;
    this.costModel = settings.costModel;
    this.order = Contender.order(costModel);
    this.product = product;
    this.given = given;
    this.keepsShape = keepsShape;
    this.sources = sources;
    this.scheduler = new Scheduler(settings, DEFAULT_ROUNDS, started);
  }

  /** The best formula, proved even if the search was cancelled. */
  public Formula run() {
    scheduler.run(this);
    if (kept.isEmpty()) {
      throw new CancellationException("cancelled");
    }
    Contender best = Collections.min(kept, order);
    if (costModel.excess(best.counts) > 0) {
      throw new NoConstructionException(
          "no formula within the bounds was found for "
              + product
              + ": the nearest has depth "
              + best.counts.depth()
              + " and "
              + best.counts.products()
              + " products");
    }
    return proved(best.formula);
  }

  private Formula proved(Formula formula) {
    return scheduler.shielded(
        () -> FormulaVerifier.require(formula, Listeners.of(settings.progress, () -> false)));
  }

  @Override
  public Map<String, String> request() {
    Map<String, String> request = new LinkedHashMap<>();
    request.put("task", "formula");
    request.put("product", product.toString());
    product
        .scalars()
        .field()
        .ifPresent(field -> request.put("modulus", field.modulus().toString("w")));
    request.put("generators", String.join(",", product.generators()));
    if (given != null) {
      request.put("input", new Digest().add(given.toString()).text());
    }
    settings.bounds().forEach((key, value) -> request.put(key, value.toString()));
    request.put("square_cost", Double.toString(costModel.squareCost()));
    request.put("constant_cost", Double.toString(costModel.constantCost()));
    request.put("seed", Long.toString(settings.seed));
    return request;
  }

  @Override
  public void begin() {
    if (given != null) {
      kept.add(new Contender(0, given));
    }
    Progress planning =
        Listeners.of(
            settings.progress,
            () ->
                scheduler.halt().isCancelled()
                    || (scheduler.halt().getAsBoolean()
                        && System.nanoTime() - started > PLANNING.toNanos()));
    planning.update("planning", 0, 0);
    try {
      Workers.limited(
          settings.threads, () -> Workers.heeding(planning, () -> plan(costModel, true, planning)));
    } catch (CancellationException stopped) {
      if (kept.isEmpty() && !scheduler.halt().isCancelled()) {
        plan(costModel.withProductCost(1), false, HURRIED);
      }
    }
  }

  /** Keeps the best plans, and those that a walk may bring past them. */
  private List<Contender> plan(CostModel costs, boolean curves, Progress progress) {
    FormulaCircuits circuits = new FormulaCircuits(product, false);
    BlockSource blocks =
        circuits
            .ring()
            .field()
            .filter(field -> curves)
            .map(field -> sources.apply(field, progress))
            .orElse(null);
    ProductPlanner planner =
        new ProductPlanner(circuits.ring(), costs, blocks, settings.seed, progress);
    List<NamedCircuit> plans = circuits.plans(planner);
    GateCounts best = plans.get(0).circuit().price();
    int most = best.gates() < 1000 ? 6 : best.gates() < 50_000 ? 3 : 1;
    for (NamedCircuit plan : plans) {
      GateCounts counts = plan.circuit().price();
      boolean near =
          counts.products() <= Math.max(best.products(), costs.maxRank())
              && (costs.maxDepth() != CostModel.UNBOUNDED
                  || costs.cost(counts)
                      <= costs.cost(best) + REACH * costs.withProductCost(0).cost(best) + 2);
      if (near && kept.size() < most + (given == null ? 0 : 1)) {
        Contender contender = new Contender(kept.size(), circuits.formula(plan.circuit()));
        if (given == null || mayReplace(contender, kept.get(0))) {
          kept.add(contender);
        }
      }
    }
    return kept;
  }

  /** A formula that is shortened holds in every ring in which it did. */
  private boolean mayReplace(Contender plan, Contender own) {
    return (product.scalars().characteristic().signum() > 0
            || own.formula.denominators().containsAll(plan.formula.denominators()))
        && (!keepsShape
            || (plan.counts.products() <= own.counts.products()
                && plan.counts.linear() <= own.counts.linear()));
  }

  @Override
  public int resume(Checkpoint saved, Path file) {
    for (String text : saved.results()) {
      Formula formula = FormulaSheet.parse(text).formula();
      if (!formula.product().equals(product)) {
        throw Checkpoint.refusal(
            file, "is the checkpoint of another problem: it holds " + formula.product());
      }
      kept.add(new Contender(kept.size(), proved(formula)));
    }
    return saved.rounds();
  }

  @Override
  public String stage() {
    GateCounts best = Collections.min(kept, order).counts;
    return best.products() + " products, " + best.linear() + " other steps";
  }

  @Override
  public boolean isOver(int rounds) {
    int steps = Collections.min(kept, order).counts.gates();
    return steps <= 1
        || (steps > LONG
            && settings.rounds == null
            && settings.time == null
            && settings.checkpoint == null);
  }

  @Override
  public List<FormulaUnit> deal(int round) {
    SplittableRandom random = Scheduler.random(settings.seed, round);
    List<Contender> ranked = kept.stream().sorted(order).toList();
    int units = ranked.get(0).counts.gates() < 50_000 ? 4 : 1;
    IntStream places =
        round == 0
            ? IntStream.range(0, Math.max(units / 2, ranked.size()))
            : IntStream.of(0, 0, 1, round + 1).limit(units);
    return places
        .mapToObj(
            place ->
                new FormulaUnit(
                    ranked.get(place % ranked.size()),
                    costModel,
                    round == 0 ? 1 : 0.3 + 0.7 * random.nextDouble(),
                    random.nextLong()))
        .toList();
  }

  /** At a tie the newcomer stays, so that the next walk starts elsewhere. */
  @Override
  public void merge(List<Contender> found, boolean whole) {
    for (Contender contender : found) {
      kept.set(
          contender.lineage,
          Collections.min(List.of(contender, kept.get(contender.lineage)), order));
    }
  }

  @Override
  public Checkpoint state(Map<String, String> request, int rounds) {
    List<String> texts =
        kept.stream().map(contender -> FormulaSheet.write(contender.formula)).toList();
    return new Checkpoint(request, rounds, "", 0, texts, null, null);
  }
}
