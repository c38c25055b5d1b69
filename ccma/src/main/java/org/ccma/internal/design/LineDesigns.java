package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.PolynomialPlanner;
import org.ccma.internal.products.QuotientAlgebra;
import org.ccma.internal.products.Reductions;
import org.ccma.internal.products.SplitTable.Division;

/**
 * The designs that need no curve but the line: splits of polynomials, and towers of them. For one
 * thread.
 */
final class LineDesigns {
  /** Up to this degree a field is small: its designs are many, and quick to make. */
  static final int SMALL = 32;

  private static final int MOVES_FOR_EACH_LOWER_GATE = 2000;
  private static final int MAX_MATRIX_DEGREE = 200;

  private final SplittableRandom random;
  private final Progress progress;
  private final Map<List<Integer>, List<ExtensionField>> moduli = new HashMap<>();
  private final Map<Integer, FiniteField> fields = new HashMap<>();
  private final Map<List<Object>, Design> lowers = new HashMap<>();

  private final Map<FiniteField, PolynomialPlanner> planners = new HashMap<>();

  LineDesigns(SplittableRandom random, Progress progress) {
    this.random = random;
    this.progress = progress;
  }

  static Comparator<Design> order(CostModel costModel) {
    return Comparator.comparing(Design::price, costModel.prices());
  }

  FiniteField constants(FiniteField base, int m) {
    return fields.computeIfAbsent((int) StrictMath.pow(base.order(), m), FiniteField::of);
  }

  /** Fields with sparse moduli, the cheapest first. */
  List<ExtensionField> sparse(FiniteField base, int n) {
    return moduli.computeIfAbsent(
        List.of(base.order(), base.modulus().hashCode(), n),
        key -> SparseModuli.sparse(base, n, n <= SMALL ? 4 : 1, progress));
  }

  private PolynomialPlanner planner(FiniteField base) {
    return planners.computeIfAbsent(
        base, unused -> new PolynomialPlanner(ConstantRing.of(base), progress));
  }

  /** The product of least cost. */
  NamedCircuit product(FiniteField base, int n, double productCost, Division division) {
    return planner(base)
        .product(n, price -> productCost * price.products() + price.linear(), division);
  }

  /** The cheapest product, and those that trade cost for rank or for depth as the bounds ask. */
  List<NamedCircuit> products(FiniteField base, int n, CostModel costModel) {
    return planner(base).splits(n, false, costModel);
  }

  /** Products of rank 2n - 1, with the reduction folded into the interpolation. */
  private List<Design> atPoints(ExtensionField field) {
    int n = field.degree();
    return planner(field.base()).folded(n, field.generator().powers(2 * n - 1).toArray()).stream()
        .map(plan -> Design.polynomial(field, plan))
        .toList();
  }

  /** The designs in the polynomial basis of a field, from some products. */
  List<Design> polynomial(ExtensionField field, List<NamedCircuit> products, CostModel costModel) {
    boolean shallow = costModel.maxDepth() != CostModel.UNBOUNDED;
    int n = field.degree();
    List<Design> designs = new ArrayList<>(n <= SMALL ? atPoints(field) : List.of());
    for (Sharing sharing : Sharing.options(costModel)) {
      Reductions reductions =
          new Reductions(QuotientAlgebra.of(field.modulus()), sharing, random.nextLong());
      for (NamedCircuit product : products) {
        progress.throwIfCancelled();
        reductions.of(product).forEach(plan -> designs.add(Design.polynomial(field, plan)));
      }
    }
    if (shallow && n <= MAX_MATRIX_DEGREE) {
      designs.add(byMatrix(field, Design.identity(field)));
    }
    return designs;
  }

  /** The designs in the polynomial basis from the one product of least cost. */
  List<Design> cheapest(ExtensionField field, double productCost) {
    return polynomial(
        field,
        List.of(product(field.base(), field.degree(), productCost, Division.ALLOWED)),
        CostModel.GATES);
  }

  /** Designs for the sparse moduli of a degree. */
  List<Design> anyModulus(FiniteField base, int n, CostModel costModel) {
    List<NamedCircuit> products = products(base, n, costModel);
    return sparse(base, n).stream()
        .flatMap(field -> polynomial(field, products, costModel).stream())
        .toList();
  }

  /** A good design of a degree in any basis, already shortened, for use many times over. */
  Design lower(FiniteField base, int m, double productCost) {
    List<Object> key = List.of(base, m, productCost);
    Design best = lowers.get(key);
    if (best == null) {
      CostModel costModel = new CostModel(productCost, CostModel.UNBOUNDED, CostModel.UNBOUNDED);
      List<Design> designs = new ArrayList<>(anyModulus(base, m, costModel));
      ExtensionField field = sparse(base, m).get(0);
      for (int step : LowerStep.steps(field)) {
        designs.addAll(towers(field, lower(base, step, productCost), costModel, List.of()));
      }
      best =
          designs.stream()
              .sorted(order(costModel))
              .limit(2)
              .map(design -> shortened(design, costModel))
              .min(order(costModel))
              .orElseThrow();
      lowers.put(key, best);
    }
    return best;
  }

  Design shortened(Design design, CostModel costModel) {
    long moves = (long) MOVES_FOR_EACH_LOWER_GATE * Math.min(100, design.price().gates());
    return design.with(Walk.anneal(design.circuit(), costModel, moves, 1, random, progress));
  }

  /**
   * Towers over a lower design: with the best upper step of ours, and with the best of some given.
   */
  List<Design> towers(ExtensionField field, Design lower, CostModel costModel, List<Design> given) {
    int m = lower.field().degree();
    FiniteField constants = constants(field.base(), m);
    LowerStep step = new LowerStep(lower, constants);
    double productCost = Math.min(1e6, costModel.cost(lower.price()) / m);
    List<Design> ours = new ArrayList<>();
    // The planner takes a constant for one sum, and here it is several: try cheaper products too.
    for (double cost : List.of(productCost, productCost / m)) {
      ours.addAll(
          anyModulus(
              constants,
              field.degree() / m,
              new CostModel(cost, CostModel.UNBOUNDED, CostModel.UNBOUNDED)));
    }
    CostModel plain =
        new CostModel(costModel.productCost(), CostModel.UNBOUNDED, CostModel.UNBOUNDED);
    List<Design> towers = new ArrayList<>();
    List<List<Design>> groups = new ArrayList<>(List.of(ours));
    if (!given.isEmpty()) {
      groups.add(given);
      // Between the two lie the splits with the fewest products.
      groups.add(
          anyModulus(
              constants,
              field.degree() / m,
              new CostModel(1e4, CostModel.UNBOUNDED, CostModel.UNBOUNDED)));
    }
    for (List<Design> uppers : groups) {
      progress.throwIfCancelled();
      List<GateCounts> prices = uppers.stream().map(upper -> step.circuit(upper).price()).toList();
      towers.add(
          step.design(uppers.get(prices.indexOf(Collections.min(prices, plain.prices()))), field));
    }
    return towers;
  }

  /** A random design for a small field, in a basis of its own. Cheap ones are the likeliest. */
  Design any(ExtensionField field, CostModel costModel) {
    List<Integer> steps =
        LowerStep.steps(field).stream()
            .filter(m -> StrictMath.pow(field.base().order(), m) <= 4096)
            .toList();
    if (steps.isEmpty() || random.nextInt(3) == 0) {
      ExtensionField model =
          random.nextInt(3) == 0 ? field : pick(sparse(field.base(), field.degree()));
      return anyPolynomial(model, costModel.productCost()).inField(field);
    }
    int m = pick(steps);
    Design lower = any(pick(sparse(field.base(), m)), costModel);
    lower =
        random.nextBoolean()
            ? lower
            : lower(field.base(), m, costModel.productCost() * (1 + random.nextInt(3)));
    FiniteField constants = constants(field.base(), m);
    LowerStep tower = new LowerStep(lower, constants);
    Design upper =
        anyPolynomial(
            pick(sparse(constants, field.degree() / m)), costModel.cost(lower.price()) / m);
    return tower.design(upper, field);
  }

  private Design anyPolynomial(ExtensionField field, double productCost) {
    List<Design> atPoints = atPoints(field);
    if (!atPoints.isEmpty() && random.nextBoolean()) {
      return pick(atPoints);
    }
    double noise = 0.3 * random.nextDouble();
    double cost = productCost * StrictMath.exp(1.5 * random.nextDouble());
    NamedCircuit product =
        planner(field.base())
            .product(
                field.degree(),
                price ->
                    (cost * price.products() + price.linear()) * (1 + noise * random.nextDouble()),
                Division.AVOIDED);
    Reductions reductions =
        new Reductions(QuotientAlgebra.of(field.modulus()), Sharing.GREEDY, random.nextLong());
    return Design.polynomial(field, reductions.of(product).get(random.nextBoolean() ? 0 : 1));
  }

  /** Mastrovito's matrix: y times the columns x t^j, which share their equal entries. */
  static Design byMatrix(ExtensionField field, Matrix basis) {
    int n = field.degree();
    Wiring wiring = new Wiring(field.base(), 2 * n);
    Matrix toPolynomial = basis.transpose();
    Matrix fromPolynomial = toPolynomial.inverse();
    int[] y = wiring.inputs(n, n);
    List<int[]> columns = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      Element element = field.element(basis.row(j));
      Matrix times = fromPolynomial.multiply(element.multiplicationMatrix()).multiply(toPolynomial);
      columns.add(wiring.apply(times, wiring.inputs(0, n)));
    }
    int[] z =
        IntStream.range(0, n)
            .map(
                i ->
                    wiring.sum(
                        IntStream.range(0, n)
                            .map(j -> wiring.multiply(columns.get(j)[i], y[j]))
                            .toArray()))
            .toArray();
    return new Design(
        field,
        basis,
        wiring.finish(z),
        Origin.NONE.with("method", "the matrix of a product").with("engine", "none"));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
