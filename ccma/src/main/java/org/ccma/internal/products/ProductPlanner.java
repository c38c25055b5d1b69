package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.SmallMultiples;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BlockSource;
import org.jspecify.annotations.Nullable;

/**
 * Plans a product or a square in monomials, of polynomials or modulo a tower. It goes level by
 * level: the best circuits for a level are shortened, and then serve in the next. For one thread.
 */
public final class ProductPlanner {
  /** From this cost of a product, plans of least rank can win at any size. */
  private static final double DEAR_PRODUCT = 4;

  /** Up to this size every kind of plan is quick to wire. */
  private static final int SMALL = 32;

  /** Up to this degree, exact constants allow the reduction to be folded into the interpolation. */
  private static final int FOLDED = 8;

  private static final int MAX_PIECES = 7;
  private static final int MOVES_FOR_EACH_GATE = 4000;
  private static final int MAX_MOVES = 1_000_000;

  private final ConstantRing ring;
  private final CostModel costModel;
  private final List<CostModel> rungs = new ArrayList<>();
  private final SplittableRandom random;
  private final Progress progress;
  private final PolynomialPlanner polynomials;
  private final @Nullable CurveBlocks curves;
  private final Map<List<Object>, List<NamedCircuit>> known = new HashMap<>();

  /** With a source of blocks, which needs a field's own codes, it also plans for the least rank. */
  public ProductPlanner(
      ConstantRing ring,
      CostModel costModel,
      @Nullable BlockSource blocks,
      long seed,
      Progress progress) {
    this.ring = ring;
    this.costModel = costModel;
    this.random = new SplittableRandom(seed);
    this.progress = progress;
    this.polynomials = new PolynomialPlanner(ring, this::outerFormula, progress);
    this.curves = blocks == null ? null : new CurveBlocks(ring.field().orElseThrow(), blocks);
    // A part cannot know its share of a bound, so it offers its best at several prices.
    for (CostModel rung : PolynomialPlanner.ladder(costModel)) {
      rungs.add(rung.withDepth(CostModel.UNBOUNDED));
    }
    if (costModel.maxDepth() != CostModel.UNBOUNDED) {
      Stream.of(1, (costModel.maxDepth() + 1) / 2, Math.max(1, costModel.maxDepth() - 3))
          .forEach(depth -> rungs.add(rungs.get(0).withDepth(depth)));
    }
  }

  private List<NamedCircuit> remembered(Supplier<List<NamedCircuit>> work, Object... key) {
    List<NamedCircuit> plans = known.get(List.of(key));
    if (plans == null) {
      progress.throwIfCancelled();
      plans = work.get();
      known.put(List.of(key), plans);
    }
    return plans;
  }

  /** The plans with their small multiples settled, the best first, and none of the same price. */
  private List<NamedCircuit> ranked(List<NamedCircuit> plans) {
    Set<GateCounts> seen = new HashSet<>();
    return plans.stream()
        .map(plan -> plan.with(SmallMultiples.cheapest(plan.circuit(), costModel)))
        .sorted(NamedCircuit.order(costModel))
        .filter(plan -> seen.add(plan.circuit().price()))
        .toList();
  }

  private static NamedCircuit best(List<NamedCircuit> plans, CostModel rung) {
    return Collections.min(plans, NamedCircuit.order(rung));
  }

  /** What a plan with parts gives when they are chosen at each price. */
  private List<NamedCircuit> atEachPrice(Function<CostModel, NamedCircuit> plan) {
    return rungs.stream().map(plan).toList();
  }

  /** Whether the products outweigh all else. */
  private static boolean ranksFirst(CostModel prices) {
    return prices.productCost() > 1e4 * Math.max(1, prices.constantCost())
        && prices.maxDepth() == CostModel.UNBOUNDED;
  }

  private boolean seeksLowRank(int size) {
    return size <= SMALL
        || costModel.productCost() >= DEAR_PRODUCT
        || costModel.maxRank() != CostModel.UNBOUNDED;
  }

  /** Products of polynomials with n and m terms, or squares with n = m; the best first. */
  public List<NamedCircuit> polynomials(int n, int m, boolean square) {
    return polynomials(n, m, square, costModel);
  }

  private List<NamedCircuit> polynomials(int n, int m, boolean square, CostModel prices) {
    return remembered(() -> ranked(anew(n, m, square, prices)), n, m, square, prices);
  }

  private List<NamedCircuit> anew(int n, int m, boolean square, CostModel prices) {
    List<NamedCircuit> plans = new ArrayList<>();
    boolean lowRank =
        n + m <= 8 || prices.productCost() > 1 || prices.maxRank() != CostModel.UNBOUNDED;

    if (square && ring.isBinary()) {
      return List.of(polynomials.frobenius(n));
    }
    if (curves != null
        && lowRank
        && seeksLowRank(n)
        && Math.min(n, m) > 2
        && !ToomCook.fits(ring, n + m - 1)) {
      curves.line(n, m).ifPresent(line -> plans.add(square ? tied(line) : line));
    }
    if (lowRank) {
      plans.addAll(polynomials.atPoints(n, m, square));
    }
    if (!plans.isEmpty()
        && ranksFirst(prices)
        && Math.min(n, m) > (ToomCook.fits(ring, n + m - 1) ? 2 : 2 * SMALL)) {
      // No split comes near that rank, and to price them all takes long.
      return plans;
    }
    plans.addAll(0, n == m ? polynomials.splits(n, square, prices) : unbalanced(n, m));
    if (n == m && n <= 2 * SMALL) {
      plans.addAll(polynomials.alternatives(n, square, prices));
    }
    if (n == m && n > 8 && n < 2 * SMALL && n % 2 == 1 && !square) {
      polynomials
          .alternatives(n + 1, false, prices)
          .forEach(plan -> plans.add(plan.with(PolynomialPlanner.padded(plan.circuit(), n, n))));
    }
    return plans;
  }

  /** The line's places of higher degree give splits where Toom-Cook has too few points. */
  private Optional<NamedCircuit> outerFormula(int pieces) {
    CurveBlocks line = curves;
    if (line == null || pieces < 5 || pieces > MAX_PIECES) {
      return Optional.empty();
    }
    Supplier<List<NamedCircuit>> work =
        () ->
            line
                .line(pieces, pieces)
                .map(plan -> shortened(plan, pieces, CostModel.GATES.withProductCost(1e4)))
                .stream()
                .toList();
    return remembered(work, "outer", pieces).stream().findFirst();
  }

  private static NamedCircuit tied(NamedCircuit product) {
    return product.with(PolynomialPlanner.tied(product.circuit()));
  }

  /** The longer operand in pieces as long as the other; or the other filled up with zeros. */
  private List<NamedCircuit> unbalanced(int n, int m) {
    int length = Math.min(n, m);
    int rest = Math.max(n, m) % length;
    List<NamedCircuit> plans =
        new ArrayList<>(
            atEachPrice(
                rung -> {
                  NamedCircuit piece = best(polynomials(length, length, false), rung);
                  Wiring wiring = new Wiring(ring, n + m);
                  int[] longer = n > m ? wiring.inputs(0, n) : wiring.inputs(n, m);
                  int[] shorter = n > m ? wiring.inputs(n, m) : wiring.inputs(0, n);
                  int[] z = {};
                  for (int from = 0; from < longer.length; from += length) {
                    int[] part =
                        Arrays.copyOfRange(longer, from, Math.min(longer.length, from + length));
                    NamedCircuit plan =
                        part.length == length
                            ? piece
                            : best(polynomials(rest, length, false), rung);
                    z = wiring.add(z, shifted(wiring.apply(plan.circuit(), part, shorter), from));
                  }
                  return piece.with(wiring.finish(z));
                }));
    if (3 * length > 2 * Math.max(n, m)) {
      polynomials(Math.max(n, m), Math.max(n, m), false)
          .forEach(plan -> plans.add(plan.with(PolynomialPlanner.padded(plan.circuit(), n, m))));
    }
    return plans;
  }

  private static int[] shifted(int[] polynomial, int places) {
    int[] shifted = new int[places + polynomial.length];
    System.arraycopy(polynomial, 0, shifted, places, polynomial.length);
    return shifted;
  }

  /** Products or squares in an algebra; the best first. */
  public List<NamedCircuit> modulo(QuotientAlgebra algebra, boolean square) {
    if (algebra.dimension() == 1) {
      return polynomials(1, 1, square);
    }
    return remembered(
        () -> {
          List<NamedCircuit> plans = new ArrayList<>(topLevel(algebra, square));
          List<Restatement> others = new ArrayList<>();
          if (algebra.dimension() <= 4 * SMALL
              && !(algebra.width() == 1 && isBestFlat(algebra, square))) {
            others.addAll(Restatement.refinements(algebra));
          }
          if (seeksLowRank(2 * algebra.dimension())) {
            others.addAll(Restatement.mergers(algebra));
          }
          for (Restatement other : others) {
            List<NamedCircuit> found = ranked(topLevel(other.algebra(), square));
            // The runner-up often walks further than the leader.
            Stream.concat(rungs.stream().map(rung -> best(found, rung)), found.stream().limit(3))
                .distinct()
                .forEach(plan -> plans.add(other.carry(plan)));
          }
          return ranked(plans);
        },
        algebra,
        square);
  }

  /**
   * Whether a single level gains nothing from being cut: by its factors, or by Toom-Cook's rank.
   */
  private boolean isBestFlat(QuotientAlgebra algebra, boolean square) {
    return (ranksFirst(costModel) && !square && ToomCook.fits(ring, 2 * algebra.degree() - 1))
        || (algebra.degree() > FOLDED && !CoprimeFactors.of(algebra).isEmpty());
  }

  /** The plans that take the algebra's last level as it is. */
  private List<NamedCircuit> topLevel(QuotientAlgebra algebra, boolean square) {
    int d = algebra.degree();
    List<NamedCircuit> plans =
        new ArrayList<>(algebra.width() == 1 ? singleLevel(algebra, square) : List.of());
    List<Reductions> reductions =
        Sharing.options(costModel).stream()
            .map(sharing -> new Reductions(algebra, sharing, random.nextLong()))
            .toList();
    for (LowerLevel lower : lowerLevels(algebra.lower(), square)) {
      for (NamedCircuit polynomial : polynomials(d, d, square, pricesAbove(lower))) {
        progress.throwIfCancelled();
        reductions.forEach(
            way -> way.of(polynomial, lower, true).forEach(plan -> plans.add(lower.under(plan))));
      }
      if (square && d == 2 && !ring.isBinary()) {
        QuadraticSquare.plans(algebra, lower).forEach(plan -> plans.add(lower.under(plan)));
      }
    }
    return plans;
  }

  /** Above a level, a sum costs as many additions as the level has coordinates. */
  private CostModel pricesAbove(LowerLevel lower) {
    if (lower.product() == null) {
      return costModel;
    }
    Circuit product = lower.product().circuit();
    double cost = costModel.cost(product.price()) / product.outputs();
    // A power of 2, so that levels share their plans.
    return costModel.withProductCost(Math.scalb(1.0, Math.getExponent(Math.min(1e6, 1.4 * cost))));
  }

  private List<LowerLevel> lowerLevels(QuotientAlgebra lower, boolean square) {
    if (lower.dimension() == 1) {
      return List.of(LowerLevel.CONSTANTS);
    }
    return rungs.stream()
        .map(
            rung ->
                new LowerLevel(
                    best(parts(lower, false), rung),
                    square ? best(parts(lower, true), rung) : null))
        .distinct()
        .toList();
  }

  /** The best plans for an algebra at each price, shortened for use many times over. */
  private List<NamedCircuit> parts(QuotientAlgebra algebra, boolean square) {
    return remembered(
        () -> {
          List<NamedCircuit> plans = modulo(algebra, square);
          List<NamedCircuit> shortened = new ArrayList<>();
          Set<NamedCircuit> seen = new HashSet<>();
          for (CostModel rung : rungs) {
            plans.stream()
                .sorted(NamedCircuit.order(rung))
                .limit(rungs.size() == 1 ? 2 : 1)
                .filter(seen::add)
                .forEach(plan -> shortened.add(shortened(plan, algebra.dimension(), rung)));
          }
          return shortened;
        },
        "parts",
        algebra,
        square);
  }

  private NamedCircuit shortened(NamedCircuit plan, int n, CostModel rung) {
    GateCounts price = plan.circuit().price();
    CostModel within =
        costModel.maxRank() == CostModel.UNBOUNDED ? rung : rung.withRank(price.products());
    long moves =
        Math.min(MAX_MOVES, (long) MOVES_FOR_EACH_GATE * price.gates())
            / Walk.slowness(plan.circuit());
    return plan.with(
        Walk.anneal(
            plan.circuit(), n, within, moves, price.gates() < 1000 ? 1 : 0, random, progress));
  }

  /** The plans that only a single modulus has: by its factors, and with the reduction folded in. */
  private List<NamedCircuit> singleLevel(QuotientAlgebra algebra, boolean square) {
    int n = algebra.degree();
    if (square && ring.isBinary()) {
      return List.of();
    }
    List<NamedCircuit> products = new ArrayList<>();
    List<QuotientAlgebra> factors = List.of();
    if (curves != null && seeksLowRank(n)) {
      SortedMap<Polynomial, Integer> primes =
          Polynomial.of(ring.field().orElseThrow(), algebra.modulus()).factor();
      if (primes.size() == 1) {
        curves.local(primes.firstKey(), n / primes.firstKey().degree()).ifPresent(products::add);
      } else if (curves.affords(3.0 * n * n)) {
        factors =
            primes.entrySet().stream()
                .map(prime -> QuotientAlgebra.of(prime.getKey().pow(prime.getValue())))
                .toList();
      }
    }
    if (Arrays.stream(algebra.modulus()).allMatch(ring::isNumber)
        && n <= (ring.field().isPresent() ? SMALL : FOLDED)) {
      algebra.powers(2 * n - 1).ifPresent(powers -> products.addAll(polynomials.folded(n, powers)));
    }
    if (algebra.exponents().count() == 0) {
      for (int k = 1; k <= (n + 1) / 3 && n <= SMALL; k++) {
        int corner = k;
        products.addAll(atEachPrice(rung -> truncated(algebra, corner, rung)));
      }
    }
    List<NamedCircuit> plans =
        new ArrayList<>(square ? products.stream().map(ProductPlanner::tied).toList() : products);
    plans.addAll(byRemainders(factors, n, square));
    if (factors.isEmpty() || n <= SMALL) {
      plans.addAll(byRemainders(CoprimeFactors.of(algebra), n, square));
    }
    return plans;
  }

  private List<NamedCircuit> byRemainders(List<QuotientAlgebra> factors, int n, boolean square) {
    if (factors.isEmpty()) {
      return List.of();
    }
    return ChineseRemainders.of(factors, false, n, n).stream()
        .flatMap(
            whole ->
                rungs.stream()
                    .map(
                        rung ->
                            factors.stream()
                                .map(factor -> best(modulo(factor, square), rung).circuit())
                                .toList())
                    .distinct()
                    .map(
                        local ->
                            new NamedCircuit(
                                whole.circuit(local), "remainders by the factors of the modulus")))
        .toList();
  }

  /** Modulo t^n, after Mulders: a whole product of n - k terms, and two corners modulo t^k. */
  private NamedCircuit truncated(QuotientAlgebra algebra, int k, CostModel rung) {
    int n = algebra.degree();
    Circuit whole = best(polynomials(n - k, n - k, false), rung).circuit();
    Circuit corner = best(modulo(algebra.lower().extend(new int[k]), false), rung).circuit();
    Wiring wiring = new Wiring(ring, 2 * n);
    int[] z = wiring.apply(whole, wiring.inputs(0, n - k), wiring.inputs(n, n - k));
    int[] corners =
        wiring.add(
            wiring.apply(corner, wiring.inputs(0, k), wiring.inputs(2 * n - k, k)),
            wiring.apply(corner, wiring.inputs(n - k, k), wiring.inputs(n, k)));
    return new NamedCircuit(
        wiring.finish(Arrays.copyOf(wiring.add(z, shifted(corners, n - k)), n)), "a short product");
  }
}
