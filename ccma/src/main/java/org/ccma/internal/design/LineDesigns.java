package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.design.SplitTable.Division;
import org.ccma.internal.linear.Sharing;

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

  /**
   * A product of polynomials.
   *
   * @param circuit its gates
   * @param method its plan in words
   */
  record Product(Circuit circuit, String method) {}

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

  Product product(
      FiniteField base, int n, ToDoubleFunction<GateCounts> cost, int leaf, Division division) {
    SplitTable splits = new SplitTable(base, cost, leaf, division, progress);
    return new Product(splits.circuit(n), splits.describe(n));
  }

  /** The product of least cost. */
  Product product(FiniteField base, int n, double productCost, Division division) {
    return product(base, n, price -> productCost * price.products() + price.linear(), 1, division);
  }

  /** The cheapest product, and those that trade cost for rank or for depth as the bounds ask. */
  List<Product> products(FiniteField base, int n, CostModel costModel) {
    boolean shallow = costModel.maxDepth() != CostModel.UNBOUNDED;
    List<Double> costs = new ArrayList<>(List.of(costModel.productCost()));
    if (costModel.maxRank() != CostModel.UNBOUNDED) {
      List.of(1.5, 2.5, 4.0, 8.0, 16.0, 1e4).stream()
          .filter(cost -> cost > costModel.productCost())
          .forEach(costs::add);
    }
    List<Product> products = new ArrayList<>();
    for (double cost : costs) {
      products.add(product(base, n, cost, Division.ALLOWED));
      if (base.characteristic() == 2 && n > 16 && (shallow || cost == costModel.productCost())) {
        products.add(product(base, n, cost, Division.AVOIDED));
      }
      if (shallow) {
        products.add(
            product(
                base,
                n,
                price -> (cost * price.products() + price.linear()) * (16.0 + price.depth()),
                1,
                Division.AVOIDED));
      }
    }
    // Each halving by Karatsuba adds one level or two to the schoolbook's depth.
    for (int leaf = n; shallow && leaf > 2; leaf = (leaf + 1) / 2) {
      if ((long) leaf * n <= MAX_MATRIX_DEGREE * MAX_MATRIX_DEGREE) {
        products.add(
            product(
                base, n, price -> price.gates() * (16.0 + price.depth()), leaf, Division.AVOIDED));
      }
    }
    Set<GateCounts> seen = new HashSet<>();
    return products.stream().filter(product -> seen.add(product.circuit.price())).toList();
  }

  /** The designs in the polynomial basis of a field, from some products. */
  List<Design> polynomial(ExtensionField field, List<Product> products, CostModel costModel) {
    boolean shallow = costModel.maxDepth() != CostModel.UNBOUNDED;
    int n = field.degree();
    List<Design> designs = new ArrayList<>(n <= SMALL ? ToomCook.designs(field) : List.of());
    for (Sharing sharing : Sharing.options(costModel)) {
      Reductions reductions = new Reductions(field, sharing, random.nextLong());
      for (Product product : products) {
        progress.throwIfCancelled();
        designs.add(reductions.remainder(product.circuit, product.method));
        designs.add(reductions.transposed(product.circuit, product.method));
      }
    }
    if (shallow && n <= MAX_MATRIX_DEGREE) {
      designs.add(Reductions.byMatrix(field, Design.identity(field)));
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
    List<Product> products = products(base, n, costModel);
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
    List<Design> atPoints = ToomCook.designs(field);
    if (!atPoints.isEmpty() && random.nextBoolean()) {
      return pick(atPoints);
    }
    double noise = 0.3 * random.nextDouble();
    double cost = productCost * StrictMath.exp(1.5 * random.nextDouble());
    Product product =
        product(
            field.base(),
            field.degree(),
            price -> (cost * price.products() + price.linear()) * (1 + noise * random.nextDouble()),
            1,
            Division.AVOIDED);
    Reductions reductions = new Reductions(field, Sharing.GREEDY, random.nextLong());
    return random.nextBoolean()
        ? reductions.remainder(product.circuit, product.method)
        : reductions.transposed(product.circuit, product.method);
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
