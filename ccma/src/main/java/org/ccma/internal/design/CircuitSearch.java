package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.linear.Heuristics;
import org.ccma.internal.linear.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * Units of the search for a cheap program. Each is a fixed amount of work, so that a seed decides
 * its result. That is never worse than the start, comes at once when cancelled, and is not
 * verified.
 */
public final class CircuitSearch {
  private static final long MOVES = 8_000_000;
  private static final double MOVES_TO_COOL = 3000;

  private static final int STARTS = 64;

  /** The gates that it takes, at a guess, to save one product or one level of one result. */
  private static final double PENALTY = 3;

  private static final int MOVES_FOR_EACH_PAIR_OF_GATES = 1600;

  /** From this many linear gates for each product, an algorithm's matrices are dense. */
  private static final int DENSE = 4;

  private static final int MATRIX_EFFORT = 9;

  private final CostModel costModel;
  private final SplittableRandom random;
  private final Progress progress;
  private final Comparator<Design> order;

  /** One unit, for a field of degree n. */
  public CircuitSearch(CostModel costModel, int n, long seed, Progress progress) {
    this.costModel = FittingProducts.fitting(costModel, n);
    this.random = new SplittableRandom(seed);
    this.progress = progress;
    this.order = LineDesigns.order(this.costModel);
  }

  /** Anneals the algorithm's own circuit. */
  public static BilinearAlgorithm refine(
      BilinearAlgorithm start, CostModel costModel, long seed, Progress progress) {
    return better(
        start,
        new CircuitSearch(costModel, start.degree(), seed, progress).refine(Design.of(start), 1),
        costModel);
  }

  /**
   * Tries twists of the algorithm and of other plans, and anneals the best. In a large field it
   * only refines.
   */
  public static BilinearAlgorithm explore(
      BilinearAlgorithm start, CostModel costModel, BasisRule basis, long seed, Progress progress) {
    return better(
        start,
        new CircuitSearch(costModel, start.degree(), seed, progress)
            .explore(Design.of(start), basis, met -> {}),
        costModel);
  }

  private static BilinearAlgorithm better(
      BilinearAlgorithm start, Design found, CostModel costModel) {
    boolean keep =
        start
            .program()
            .filter(own -> costModel.order().compare(own, found.circuit().program()) < 0)
            .isPresent();
    return keep ? start : found.algorithm();
  }

  /** An algorithm in another basis, with a program. */
  public static BilinearAlgorithm inBasis(BilinearAlgorithm algorithm, Matrix rows) {
    Design wrapped = Design.of(algorithm).inBasis(rows, Sharing.GREEDY);
    if (algorithm.degree() > LineDesigns.SMALL) {
      return wrapped.algorithm();
    }
    Design flat = wrapped.with(Sharing.GREEDY.circuit(wrapped.matrices(), 0));
    return Collections.min(List.of(wrapped, flat), LineDesigns.order(CostModel.GATES)).algorithm();
  }

  /** The same matrices, with a program that keeps the bound on the depth if one is found. */
  public static BilinearAlgorithm programFor(
      BilinearAlgorithm algorithm, CostModel costModel, long seed, Progress progress) {
    CostModel within =
        new CostModel(costModel.productCost(), algorithm.rank(), costModel.maxDepth());
    CircuitSearch unit = new CircuitSearch(within, algorithm.degree(), seed, progress);
    Design own = Design.of(algorithm);
    Circuit best =
        Stream.of(own, own.with(Sharing.within(costModel.maxDepth()).circuit(algorithm, seed)))
            .map(design -> unit.refine(design, 1))
            .min(unit.order)
            .orElseThrow()
            .circuit();
    return algorithm.withProgram(best.program());
  }

  /** One of this many equal shares of a unit's work. */
  public Design refine(Design start, int shares) {
    // A large circuit gets too few moves for each gate to cool down from a high heat.
    double hottest = Math.min(1, MOVES / (MOVES_TO_COOL * start.price().gates()));
    Design found =
        anneal(start, moves(start) / shares, hottest * (0.3 + 0.7 * random.nextDouble()));
    int n = start.field().degree();
    if (shares > 1
        || n > LineDesigns.SMALL
        || start.price().linear() < DENSE * start.price().products()
        || costModel.maxDepth() != CostModel.UNBOUNDED) {
      return found;
    }
    // At a low rank the matrices are dense, and a fresh start on each does what no walk can.
    Circuit fresh =
        Heuristics.minimize(start.matrices(), random.nextLong(), MATRIX_EFFORT, progress)
            .balanced();
    return Collections.min(List.of(found, anneal(start.with(fresh), moves(start) / 2, 0)), order);
  }

  private static long moves(Design design) {
    return Math.min(
        MOVES,
        (long) MOVES_FOR_EACH_PAIR_OF_GATES * design.price().gates() * design.price().gates());
  }

  private Design anneal(Design design, long moves, double heat) {
    return design.with(Walk.anneal(design.circuit(), costModel, moves, heat, random, progress));
  }

  /**
   * Successive halving: many starts get a short walk, and the better half a longer one each time.
   */
  public Design explore(Design start, BasisRule basis, Consumer<Design> met) {
    int n = start.field().degree();
    if (n > LineDesigns.SMALL || n == 1) {
      return refine(start, 1);
    }
    LineDesigns lineDesigns = new LineDesigns(random, progress);
    int count = Math.max(4, Math.min(STARTS, STARTS * 120 / start.price().gates()));
    TwistTable table =
        basis == BasisRule.FREE
            ? null
            : TwistTable.of(start.field(), start.basis(), random).orElse(null);
    List<Design> rivals = new ArrayList<>();
    try {
      while (rivals.size() < count) {
        progress.throwIfCancelled();
        rivals.add(variant(start, basis, lineDesigns, table));
      }
    } catch (CancellationException cancelled) {
      return start;
    }
    Design best = start;
    long share = moves(start) / (Integer.SIZE - Integer.numberOfLeadingZeros(count));
    for (; ; rivals = new ArrayList<>(rivals.subList(0, rivals.size() / 2))) {
      long each = share / rivals.size();
      rivals.replaceAll(rival -> anneal(rival, each, 1));
      rivals.forEach(met);

      best = Stream.concat(Stream.of(best), rivals.stream()).min(order).orElseThrow();
      rivals.sort(Comparator.comparingDouble(this::promise));
      if (rivals.size() == 1) {

        return best;
      }
    }
  }

  /** The cost, and a guess at what it would take to keep the bounds. */
  private double promise(Design design) {
    int products = Math.max(0, design.price().products() - costModel.maxRank());
    return costModel.cost(design.price())
        + PENALTY * (design.circuit().lateness(costModel.maxDepth()) + products);
  }

  private Design variant(
      Design start, BasisRule basis, LineDesigns lineDesigns, @Nullable TwistTable table) {
    Design source = random.nextInt(4) == 0 ? start : lineDesigns.any(start.field(), costModel);

    if (basis == BasisRule.FREE) {
      return random.nextInt(3) == 0
          ? source
          : SparseTwists.carry(
              source,
              random.nextBoolean() ? source.basis() : formsAsCoordinates(source),
              null,
              costModel.maxDepth(),
              random);
    }
    if (source.basis().equals(start.basis()) && !source.equals(start) && random.nextBoolean()) {
      return source;
    }
    // A conjugate of the basis itself is far from it.
    boolean near = source.basis().equals(start.basis()) && random.nextInt(4) > 0;
    Design conjugate = near ? source : source.conjugate(random.nextInt(start.field().degree()));
    return SparseTwists.carry(conjugate, start.basis(), table, costModel.maxDepth(), random);
  }

  /** The basis whose coordinates are some of the forms that a design multiplies. */
  private Matrix formsAsCoordinates(Design design) {
    List<int[]> rows = new ArrayList<>(List.of(design.matrices().left().toArray()));
    Collections.shuffle(rows, new Random(random.nextLong()));
    Matrix forms = Matrix.of(design.field().base(), design.field().degree(), rows);
    return forms
        .selectRows(forms.transpose().pivotColumns())
        .inverse()
        .transpose()
        .multiply(design.basis());
  }
}
