package org.ccma.internal.design;

import org.ccma.internal.basis.BasisRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.planning.Request;

/**
 * The designs that no other found beats in rank, additions and depth at once. A round aims a few
 * walks at the edges of this front, and offers it all that they meet, in a fixed order.
 */
public final class TradeOffs {
  private static final int UNITS = 4;

  /** Bounds that nothing keeps, so that the planner offers its lowest ranks and depths too. */
  private static final CostModel EXTREMES = new CostModel(1, 1, 1);

  private record Point(Design design, int rank, int additions, int depth, int scalings) {
    static Point of(Design design) {
      Program program = design.circuit().program();
      return new Point(
          design,
          program.products(),
          program.additions(),
          program.depth(),
          program.scalarMultiplications());
    }

    boolean covers(Point other) {
      boolean equal = rank == other.rank && additions == other.additions && depth == other.depth;
      return equal
          ? scalings <= other.scalings
          : rank <= other.rank && additions <= other.additions && depth <= other.depth;
    }
  }

  private final List<Point> points = new ArrayList<>();
  private final BasisRule basis;
  private final int n;
  private final SplittableRandom random;

  /** Starts from the planner's designs. */
  public TradeOffs(Request request, BasisRule frame) {
    this.basis = frame;
    this.n = request.field().degree();
    this.random = new SplittableRandom(request.seed());
    CostPlanner.all(request, List.of(CostModel.GATES, EXTREMES), frame).forEach(this::offer);
  }

  private void offer(Design design) {
    Point point = Point.of(design);
    if (CostPlanner.fits(design) && points.stream().noneMatch(old -> old.covers(point))) {
      points.removeIf(point::covers);
      points.add(point);
    }
  }

  /** The first round shortens every design a little; later ones work on a few. */
  public void improve(int round, Progress progress) {
    List<Point> starts =
        round == 0 ? List.copyOf(points) : Stream.generate(this::pick).limit(UNITS).toList();
    List<List<Design>> met = new ArrayList<>();
    List<Runnable> units = new ArrayList<>();
    for (Point start : starts) {
      List<Design> found = new ArrayList<>();
      met.add(found);
      units.add(
          round == 0
              ? polish(start, found::add, starts.size(), progress)
              : unit(start, found::add, progress));
    }
    try {
      Workers.forEach(units.size(), true, i -> units.get(i).run());
    } catch (CancellationException cancelled) {
      // The front as it stood before this round is the result.
      return;
    }
    met.forEach(found -> found.forEach(this::offer));
  }

  /** Half the time, the design with the fewest gates at some price of a product or of a level. */
  private Point pick() {
    double product = 1 + 3 * random.nextDouble() * random.nextDouble();
    double level = random.nextBoolean() ? 0 : 0.3 * random.nextDouble();
    return random.nextBoolean()
        ? points.get(random.nextInt(points.size()))
        : points.stream()
            .min(
                Comparator.comparingDouble(
                    p -> (product * p.rank + p.additions + p.scalings) * (1 + level * p.depth)))
            .orElseThrow();
  }

  private Runnable polish(Point start, Consumer<Design> found, int shares, Progress progress) {
    CircuitSearch unit =
        new CircuitSearch(new CostModel(1, start.rank, start.depth), n, random.nextLong(), progress);
    CircuitSearch deeper =
        new CircuitSearch(
            new CostModel(1, start.rank, CostModel.UNBOUNDED), n, random.nextLong(), progress);
    return () ->
        Stream.of(unit, deeper)
            .forEach(each -> found.accept(each.refine(start.design, Math.max(1, shares / 2))));
  }

  private Runnable unit(Point start, Consumer<Design> found, Progress progress) {
    int[] depths = {
      CostModel.UNBOUNDED,
      CostModel.UNBOUNDED,
      start.depth,
      Math.max(1, start.depth - 1),
      Math.max(1, start.depth * 3 / 4)
    };
    int depth = depths[random.nextInt(depths.length)];
    CostModel costModel =
        random.nextBoolean()
            ? new CostModel(1, start.rank, depth)
            : new CostModel(0.5 + 2 * random.nextDouble(), CostModel.UNBOUNDED, depth);
    CircuitSearch unit = new CircuitSearch(costModel, n, random.nextLong(), progress);
    return () -> found.accept(unit.explore(start.design, basis, found));
  }

  /**
   * The front by rising rank and then depth, not yet verified. Each is written out when it is read.
   */
  public Stream<BilinearAlgorithm> algorithms() {
    return points.stream()
        .sorted(Comparator.comparingInt(Point::rank).thenComparingInt(Point::depth))
        .map(point -> point.design.algorithm());
  }
}
