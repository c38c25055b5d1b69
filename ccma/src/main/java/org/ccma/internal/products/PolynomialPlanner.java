package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.products.Split.Kind;
import org.ccma.internal.products.SplitTable.Division;
import org.jspecify.annotations.Nullable;

/** Products and squares of polynomials by splitting them, over one ring. For one thread. */
public final class PolynomialPlanner {
  /** A schoolbook product of more than this many terms in all is never worth its low depth. */
  private static final int MAX_SCHOOLBOOK = 200 * 200;

  private final ConstantRing ring;
  private final Progress progress;
  private final @Nullable IntFunction<Optional<NamedCircuit>> beyondPoints;
  private final ToomCook toomCook;
  private final Map<Integer, Circuit> pairs = new HashMap<>();
  private final Map<List<Integer>, List<Circuit>> tooms = new HashMap<>();

  /** A quick planner, whose only formulas for more than two pieces are Toom-Cook's. */
  public PolynomialPlanner(ConstantRing ring, Progress progress) {
    this(ring, null, progress);
  }

  /**
   * With formulas of low rank for pieces beyond the rational places, it is thorough in all else
   * too.
   */
  PolynomialPlanner(
      ConstantRing ring,
      @Nullable IntFunction<Optional<NamedCircuit>> beyondPoints,
      Progress progress) {
    this.ring = ring;
    this.progress = progress;
    this.beyondPoints = beyondPoints;
    this.toomCook = new ToomCook(ring, beyondPoints != null, progress);
  }

  /** Products of n terms in 2n - 1 products, with a last matrix folded into the interpolation. */
  public List<NamedCircuit> folded(int n, int[][] last) {
    return toomCook.folded(n, last).stream()
        .map(
            circuit ->
                new NamedCircuit(
                    circuit, n == 2 && beyondPoints != null ? "Karatsuba" : "Toom-" + n))
        .toList();
  }

  /** The cost model, and under a bound on the rank the same with dearer and dearer products. */
  static List<CostModel> ladder(CostModel costModel) {
    DoubleStream dearer =
        DoubleStream.of(1.5, 2.5, 4, 8, 16, 1e4)
            .filter(
                cost ->
                    costModel.maxRank() != CostModel.UNBOUNDED && cost > costModel.productCost());
    return DoubleStream.concat(DoubleStream.of(costModel.productCost()), dearer)
        .mapToObj(cost -> costModel.withProductCost(cost).withRank(CostModel.UNBOUNDED))
        .toList();
  }

  /** The product of n terms whose splits have the least cost. */
  public NamedCircuit product(int n, ToDoubleFunction<GateCounts> cost, Division division) {
    return split(n, false, cost, 1, division);
  }

  private NamedCircuit split(
      int n, boolean square, ToDoubleFunction<GateCounts> cost, int leaf, Division division) {
    return new SplitTable(ring, square, this::formula, cost, leaf, division, progress).plan(n);
  }

  private Optional<NamedCircuit> formula(Kind kind, int k) {
    if (kind == Kind.TOOM && ToomCook.fits(ring, 2 * k - 1)) {
      return Optional.of(new NamedCircuit(tooms(k, k).get(0), "Toom-" + k));
    }
    if (beyondPoints == null) {
      return Optional.empty();
    }
    return kind == Kind.TOOM
        ? beyondPoints.apply(k)
        : Optional.of(new NamedCircuit(pairs.computeIfAbsent(k, this::inPairs), "Karatsuba"));
  }

  /** Weimerskirch and Paar: x_i y_j + x_j y_i from (x_i - x_j)(y_i - y_j) and the x_i y_i. */
  private Circuit inPairs(int k) {
    Wiring wiring = new Wiring(ring, 2 * k);
    int[] x = wiring.inputs(0, k);
    int[] y = wiring.inputs(k, k);
    int[] z = new int[2 * k - 1];
    // The x_i y_i of a coefficient are those of a range that touches one end, so sums are shared.
    for (int i = 0; i < k; i++) {
      z[i] = wiring.add(i == 0 ? 0 : z[i - 1], wiring.multiply(x[i], y[i]));
    }
    for (int i = k - 1; i > 0; i--) {
      z[k - 1 + i] = wiring.add(i == k - 1 ? 0 : z[k + i], wiring.multiply(x[i], y[i]));
    }
    for (int i = 0; i < k; i++) {
      for (int j = 0; j < i; j++) {
        z[i + j] =
            wiring.subtract(
                z[i + j],
                wiring.multiply(wiring.subtract(x[i], x[j]), wiring.subtract(y[i], y[j])));
      }
    }
    return wiring.finish(z);
  }

  /** Every split at the top: one that is a little dearer may be shortened further. */
  List<NamedCircuit> alternatives(int n, boolean square, CostModel costModel) {
    return new SplitTable(
            ring, square, this::formula, costModel::cost, 1, Division.ALLOWED, progress)
        .alternatives(n);
  }

  private List<Circuit> tooms(int n, int m) {
    return tooms.computeIfAbsent(List.of(n, m), unused -> toomCook.products(n, m));
  }

  /** The cheapest product or square, and those that trade cost for rank or depth as bounds ask. */
  public List<NamedCircuit> splits(int n, boolean square, CostModel costModel) {
    boolean shallow = costModel.maxDepth() != CostModel.UNBOUNDED;
    List<NamedCircuit> products = new ArrayList<>();
    for (CostModel rung : ladder(costModel)) {
      products.add(split(n, square, rung::cost, 1, Division.ALLOWED));
      if (ring.isBinary() && n > 16 && (shallow || rung.productCost() == costModel.productCost())) {
        products.add(split(n, square, rung::cost, 1, Division.AVOIDED));
      }
      if (shallow) {
        products.add(
            split(
                n,
                square,
                price -> rung.cost(price) * (16.0 + price.depth()),
                1,
                Division.AVOIDED));
      }
    }
    // Each halving by Karatsuba adds one level or two to the schoolbook's depth.
    for (int leaf = n; shallow && leaf > 2; leaf = (leaf + 1) / 2) {
      if ((long) leaf * n <= MAX_SCHOOLBOOK) {
        products.add(
            split(
                n,
                square,
                price -> price.gates() * (16.0 + price.depth()),
                leaf,
                Division.AVOIDED));
      }
    }
    Set<GateCounts> seen = new HashSet<>();
    return products.stream().filter(product -> seen.add(product.circuit().price())).toList();
  }

  /** Toom-Cook's formulas in one step, if there are enough points. For a square, m is n. */
  List<NamedCircuit> atPoints(int n, int m, boolean square) {
    List<NamedCircuit> plans = new ArrayList<>();
    String name = n == m ? "Toom-" + n : "Toom-Cook";
    if (Math.min(n, m) > 1 && n + m > 4 && ToomCook.fits(ring, n + m - 1)) {
      tooms(n, m).forEach(toom -> plans.add(new NamedCircuit(square ? tied(toom) : toom, name)));
    }
    if (square && 2 * n - 1 <= Elimination.MAX_SIZE) {
      toomCook
          .squares(n)
          .forEach(toom -> plans.add(new NamedCircuit(toom, "Chung and Hasan's square")));
    }
    return plans;
  }

  /** The square in characteristic 2, which is that of each term. */
  NamedCircuit frobenius(int n) {
    return new NamedCircuit(
        Circuit.of(
            ring,
            n,
            (wiring, x) ->
                IntStream.range(0, 2 * n - 1)
                    .map(i -> i % 2 == 0 ? wiring.multiply(x[i / 2], x[i / 2]) : 0)
                    .toArray()),
        "Frobenius' map");
  }

  /** The square, by a circuit for the product. */
  static Circuit tied(Circuit product) {
    Wiring wiring = new Wiring(product.ring(), product.inputs() / 2);
    int[] x = wiring.inputs(0, product.inputs() / 2);
    return wiring.finish(wiring.apply(product, x, x));
  }

  /** A product of n and m terms, by a longer one whose operands have one length. */
  static Circuit padded(Circuit balanced, int n, int m) {
    Wiring wiring = new Wiring(balanced.ring(), n + m);
    int length = balanced.inputs() / 2;
    int[] z =
        wiring.apply(
            balanced,
            Arrays.copyOf(wiring.inputs(0, n), length),
            Arrays.copyOf(wiring.inputs(n, m), length));
    return wiring.finish(Arrays.copyOf(z, n + m - 1));
  }
}
