package org.ccma.optimize.internal.front;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.design.Design;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.optimize.internal.scheduling.Scheduler;
import org.ccma.optimize.internal.scheduling.Search;
import org.ccma.optimize.internal.scheduling.Settings;

/**
 * The designs that no other found beats in rank, additions and depth at once. The first round
 * shortens every design a little, and each later one aims a few walks at the edges of the front.
 */
public final class FrontSearch implements Search<FrontPoint[]> {
  private static final int DEFAULT_ROUNDS = 4;
  private static final int UNITS = 4;
  private static final long MIN_PROVING = Duration.ofSeconds(2).toNanos();

  /** Bounds that nothing keeps, so that the planner offers its lowest ranks and depths too. */
  private static final CostModel EXTREMES = new CostModel(1, 1, 1);

  private final Settings settings;
  private final ExtensionField field;
  private final Map<String, String> task;
  private final Function<List<CostModel>, List<Design>> planner;
  private final Scheduler scheduler;
  private final List<FrontPoint> points = new ArrayList<>();

  /** The task is the problem in words, and the planner gives its designs for some cost models. */
  public FrontSearch(
      Settings settings,
      ExtensionField field,
      Map<String, String> task,
      Function<List<CostModel>, List<Design>> planner,
      long started) {
    this.settings = settings;
    this.field = field;
    this.task = task;
    this.planner = planner;
    this.scheduler = new Scheduler(settings, DEFAULT_ROUNDS, started);
  }

  /** The verified algorithms that keep the bounds, by rising rank and then depth. */
  public List<BilinearAlgorithm> run() {
    scheduler.run(this);
    if (points.isEmpty()) {
      throw new CancellationException("cancelled");
    }
    CostModel costModel = settings.costModel;
    Comparator<FrontPoint> cheapest = Comparator.comparing(FrontPoint::counts, costModel.prices());
    GateCounts nearest = Collections.min(points, cheapest).counts();
    if (costModel.excess(nearest) > 0) {
      throw new NoConstructionException(
          "no program within the bounds was found: the nearest has depth "
              + nearest.depth()
              + " and rank "
              + nearest.products());
    }
    points.removeIf(point -> costModel.excess(point.counts()) > 0);
    // The three corners are proved first, so that a time limit costs only points between them.
    Comparator<FrontPoint> byRank =
        Comparator.<FrontPoint>comparingInt(p -> p.rank).thenComparingInt(p -> p.depth);
    Stream<FrontPoint> corners =
        Stream.of(cheapest, byRank, Comparator.<FrontPoint>comparingInt(p -> p.depth))
            .map(order -> Collections.min(points, order));
    Map<FrontPoint, BilinearAlgorithm> front = new TreeMap<>(byRank);
    long started = System.nanoTime();
    long allowed =
        settings.time == null ? Long.MAX_VALUE : Math.max(MIN_PROVING, settings.time.toNanos());
    for (FrontPoint point : Stream.concat(corners, points.stream()).distinct().toList()) {
      if (front.isEmpty() || System.nanoTime() - started < allowed) {
        front.put(point, proved(point));
      }
    }
    return List.copyOf(front.values());
  }

  private BilinearAlgorithm proved(FrontPoint point) {
    BilinearAlgorithm found = scheduler.shielded(point::algorithm);
    return scheduler.proved(
        settings.basis.labelled(found.withOrigin(found.origin().with("seed", settings.seed))));
  }

  @Override
  public Map<String, String> request() {
    return settings.request(field, task);
  }

  @Override
  public void begin() {
    planner
        .apply(List.of(settings.costModel, EXTREMES))
        .forEach(design -> FrontPoint.of(design).join(points));
  }

  @Override
  public int resume(Checkpoint saved, Path file) {
    saved.results().forEach(text -> points.add(FrontPoint.of(scheduler.proved(text))));
    return saved.rounds();
  }

  @Override
  public String stage() {
    return "front of " + points.size();
  }

  @Override
  public List<FrontUnit> deal(int round) {
    SplittableRandom random = Scheduler.random(settings.seed, round);
    if (round > 0) {
      return Stream.generate(() -> unit(pick(random), random)).limit(UNITS).toList();
    }
    List<FrontUnit> units = new ArrayList<>();
    for (FrontPoint start : points) {
      for (int depth : new int[] {start.depth, CostModel.UNBOUNDED}) {
        CostModel aim = within(1, start.rank, depth);
        units.add(
            new FrontUnit(start, aim, null, Math.max(1, points.size() / 2), random.nextLong()));
      }
    }
    return units;
  }

  /** Half the time, the design with the fewest gates at some price of a product or of a level. */
  private FrontPoint pick(SplittableRandom random) {
    double product = 1 + 3 * random.nextDouble() * random.nextDouble();
    double level = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
    return random.nextBoolean()
        ? points.get(random.nextInt(points.size()))
        : Collections.min(
            points,
            Comparator.comparingDouble(
                p -> (product * p.rank + p.additions + p.scalings) * (1 + level * p.depth)));
  }

  private FrontUnit unit(FrontPoint start, SplittableRandom random) {
    int[] depths = {
      CostModel.UNBOUNDED,
      CostModel.UNBOUNDED,
      start.depth,
      Math.max(1, start.depth - 1),
      Math.max(1, start.depth * 3 / 4)
    };
    int depth = depths[random.nextInt(depths.length)];
    CostModel aim =
        random.nextBoolean()
            ? within(1, start.rank, depth)
            : within(0.5 + 2 * random.nextDouble(), CostModel.UNBOUNDED, depth);
    boolean explores = settings.freedoms.containsAll(Set.of(Freedom.CURVE, Freedom.TWIST));
    BasisRule bases =
        settings.freedoms.contains(Freedom.BASIS) ? settings.basis : BasisRule.GIVEN_MODULUS;
    return new FrontUnit(start, aim, explores ? bases : null, 1, random.nextLong());
  }

  /** An aim that also keeps the user's costs and bounds. */
  private CostModel within(double productCost, int rank, int depth) {
    CostModel asked = settings.costModel;
    return new CostModel(
        Math.min(CostModel.MAX_COST, productCost * asked.productCost()),
        Math.min(rank, asked.maxRank()),
        Math.min(depth, asked.maxDepth()));
  }

  @Override
  public void merge(List<FrontPoint[]> found, boolean whole) {
    found.stream().flatMap(Stream::of).forEach(point -> point.join(points));
  }

  @Override
  public Checkpoint state(Map<String, String> request, int rounds) {
    List<String> texts =
        points.stream().map(point -> AlgorithmFile.toJson(point.algorithm())).toList();
    return new Checkpoint(request, rounds, "", 0, texts, null, null);
  }
}
