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
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Request;
import org.ccma.internal.planning.Solver;
import org.jspecify.annotations.Nullable;

/** The planner for total cost. It wires every kind of plan that can win, and keeps the best. */
public final class CostPlanner {
  /** From this cost of a product, plans of least rank can win in a large field. */
  private static final double DEAR_PRODUCT = 4;

  /** The entries of one matrix: three of them must fit an algorithm file. */
  private static final int MAX_ENTRIES = 33_000_000;

  private static final int QUICK_MOVES = 1_000_000;

  private final Request request;
  private final ExtensionField field;
  private final BasisRule rule;

  /** The basis that designs are brought to, unless the rule leaves them as they are. */
  private final Matrix target;

  private final LineDesigns lineDesigns;
  private final List<Design> found = new ArrayList<>();
  private final Map<ExtensionField, BuiltPlan> leastRanks = new HashMap<>();

  private CostPlanner(Request request, BasisRule rule, @Nullable GivenBasis given) {
    this.request = request;
    this.field = request.field();
    // A given basis is as far from every plan as a normal one, unless it only reorders the powers.
    this.rule =
        given == null || GivenBasisDesigns.isReordering(given.rows()) ? rule : BasisRule.GIVEN;
    this.lineDesigns = new LineDesigns(new SplittableRandom(request.seed()), request.progress());
    this.target =
        rule == BasisRule.NORMAL
            ? NormalBases.sparse(field, request.seed(), request.progress())
            : given != null ? given.rows() : Design.identity(field);
  }

  /**
   * A program with few gates over the prime field, at once: it takes no curve, only a short walk,
   * and no proof. Over GF(p^k), digit k i + j is the coefficient of t^i w^j.
   */
  public static Program quickest(ExtensionField field, Progress progress) {
    SplittableRandom random = new SplittableRandom(0);
    LineDesigns lineDesigns = new LineDesigns(random, progress);
    FiniteField base = field.base();
    Circuit best;
    if (base.degree() == 1) {
      best =
          Collections.min(lineDesigns.cheapest(field, 1), LineDesigns.order(CostModel.GATES))
              .circuit();
    } else {
      Design lower =
          Collections.min(
              lineDesigns.cheapest(ExtensionField.of(base.modulus()), 1),
              LineDesigns.order(CostModel.GATES));
      LowerStep step = new LowerStep(lineDesigns.shortened(lower, CostModel.GATES), base);
      double productCost = (double) lower.price().gates() / base.degree();
      // The planner takes a constant for one sum, and here it is several: try cheaper products too.
      best =
          Stream.of(productCost, productCost / 3)
              .flatMap(cost -> lineDesigns.cheapest(field, cost).stream())
              .map(step::circuit)
              .min(Comparator.comparing(Circuit::price, CostModel.GATES.prices()))
              .orElseThrow();
    }
    long moves = Math.min(QUICK_MOVES, 2000L * best.price().gates());
    return Walk.anneal(
            best, CostModel.GATES, moves, best.price().gates() < 1000 ? 1 : 0, random, progress)
        .program();
  }

  /**
   * A few algorithms with programs, the best first, and not yet verified. If the request names a
   * curve or a construction, they all follow it.
   */
  public static List<BilinearAlgorithm> candidates(
      Request request, CostModel costModel, BasisRule rule, @Nullable GivenBasis given) {
    int n = request.field().degree();
    Set<Object> methods = new HashSet<>();
    List<Design> sorted =
        all(request, List.of(costModel), rule, given).stream()
            .filter(CostPlanner::fits)
            .sorted(LineDesigns.order(costModel))
            .toList();
    // The best of each plan comes before the second best of any, which differs from it little.
    return Stream.concat(
            sorted.stream().filter(design -> methods.add(List.of(design.method(), design.field()))),
            sorted.stream())
        .distinct()
        .limit(n <= LineDesigns.SMALL ? 8 : n <= 200 ? 3 : 1)
        .map(Design::algorithm)
        .toList();
  }

  /** Whether a file can hold the matrices of this rank and degree. */
  public static boolean fits(int rank, int n) {
    return rank <= MAX_ENTRIES / n;
  }

  private static boolean fits(Design design) {
    return fits(design.price().products(), design.field().degree());
  }

  /** The refusal where no design does. */
  public static LimitExceededException nothingFits() {
    return new LimitExceededException(
        "every program that was found has more products than an algorithm file can hold");
  }

  /** The cost model, with no more products than a file can hold. */
  static CostModel fitting(CostModel costModel, int n) {
    return (long) n * n * n <= MAX_ENTRIES
        ? costModel
        : new CostModel(
            costModel.productCost(),
            Math.min(costModel.maxRank(), MAX_ENTRIES / n),
            costModel.maxDepth());
  }

  /**
   * Every design that was wired for some cost models; if cancelled, those so far, if there are any.
   */
  public static List<Design> all(
      Request request, List<CostModel> costModels, BasisRule rule, @Nullable GivenBasis given) {
    CostPlanner planner = new CostPlanner(request, rule, given);
    try {
      costModels.forEach(planner::plan);
    } catch (CancellationException cancelled) {
      if (planner.found.stream().noneMatch(CostPlanner::fits)) {
        throw cancelled;
      }
    }
    return planner.found;
  }

  private void plan(CostModel costModel) {
    int n = field.degree();
    GivenGeometry given = request.given();
    if (request.curve() != null
        || request.genus() != null
        || given.original()
        || given.fixesGeometry()) {
      addPlaces(costModel);
      return;
    }
    addPolynomials(costModel);
    CostModel fitting = fitting(costModel, n);
    if (!fitting.equals(costModel) && found.stream().noneMatch(CostPlanner::fits)) {
      addPolynomials(fitting);
    }
    int rank = Collections.min(found, LineDesigns.order(fitting)).price().products();
    boolean lowRank =
        n <= LineDesigns.SMALL
            || costModel.productCost() >= DEAR_PRODUCT
            || rank > fitting.maxRank() / 2;
    if (lowRank || rule == BasisRule.FREE || rule == BasisRule.NORMAL || rule == BasisRule.GIVEN) {
      List<Design> towers = new ArrayList<>();
      LowerStep.steps(field).forEach(m -> towers.addAll(towers(m, costModel, lowRank)));
      // In a large field a change of basis takes long, and costs all towers about the same.
      towers.stream()
          .filter(
              tower ->
                  n <= LineDesigns.SMALL || towers.stream().noneMatch(other -> beats(other, tower)))
          .forEach(tower -> add(tower, costModel));
    }
    if (lowRank) {
      addPlaces(costModel);
    }
  }

  private static boolean beats(Design one, Design other) {
    return one.price().products() <= other.price().products()
        && one.price().linear() < other.price().linear();
  }

  private void addPolynomials(CostModel costModel) {
    int n = field.degree();
    List<LineDesigns.Product> products = lineDesigns.products(field.base(), n, costModel);
    List<ExtensionField> models = new ArrayList<>(List.of(field));
    if (rule != BasisRule.GIVEN_MODULUS || n <= LineDesigns.SMALL) {
      models.addAll(lineDesigns.sparse(field.base(), n));
    }
    if (rule == BasisRule.NORMAL) {
      models.add(field.element(target.row(0)).generatedField());
    }
    for (ExtensionField model : models.stream().distinct().toList()) {
      List<Design> designs = lineDesigns.polynomial(model, products, costModel);
      if (rule == BasisRule.POLYNOMIAL) {
        found.addAll(designs);
      } else {
        Matrix powers = field.root(model.modulus()).powers(n).transpose();
        designs.forEach(
            design -> add(new Design(field, powers, design.circuit(), design.origin()), costModel));
      }
    }
    if ((rule == BasisRule.NORMAL || rule == BasisRule.GIVEN) && n <= 2 * LineDesigns.SMALL) {
      found.add(Reductions.byMatrix(field, target));
    }
  }

  private List<Design> towers(int m, CostModel costModel, boolean lowRank) {
    FiniteField base = field.base();
    List<Design> lowers =
        new ArrayList<>(List.of(lineDesigns.lower(base, m, costModel.productCost())));
    List<Design> uppers = new ArrayList<>();
    if (lowRank) {
      lowers.add(lineDesigns.lower(base, m, costModel.productCost() + 2));
      lowers.addAll(leastRank(base, m));
      uppers.addAll(leastRank(lineDesigns.constants(base, m), field.degree() / m));
    }
    List<Design> towers = new ArrayList<>();
    for (Design lower : lowers) {
      towers.addAll(lineDesigns.towers(field, lower, costModel, uppers));
    }
    return towers;
  }

  private List<Design> leastRank(FiniteField base, int degree) {
    BuiltPlan built =
        leastRanks.computeIfAbsent(
            lineDesigns.sparse(base, degree).get(0),
            part ->
                new Solver(Request.of(part, request.families(), request.seed(), request.progress()))
                    .solve());
    return PlaceDesigns.designs(built, built.basis().transpose(), Sharing.GREEDY, request.seed());
  }

  private void addPlaces(CostModel costModel) {
    BuiltPlan built = leastRanks.computeIfAbsent(field, unused -> new Solver(request).solve());
    List<Matrix> bases =
        rule == BasisRule.FREE ? List.of(built.basis().transpose(), target) : List.of(target);
    for (Matrix basis : bases.stream().distinct().toList()) {
      for (Sharing sharing : Sharing.options(costModel)) {
        request.progress().throwIfCancelled();
        found.addAll(PlaceDesigns.designs(built, basis, sharing, request.seed()));
      }
    }
  }

  /** Keeps a design for the field, between changes of basis where the rule needs them. */
  private void add(Design design, CostModel costModel) {
    if (rule == BasisRule.FREE || design.basis().equals(target)) {
      found.add(design);
      return;
    }
    for (Sharing sharing : Sharing.options(costModel)) {
      request.progress().throwIfCancelled();
      found.add(design.inBasis(target, sharing));
    }
  }
}
