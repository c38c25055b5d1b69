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
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Request;
import org.ccma.internal.planning.Solver;
import org.ccma.internal.products.NamedCircuit;
import org.jspecify.annotations.Nullable;

/**
 * The planner for total cost. It wires every kind of plan that can win, the quickest first, so that
 * it can stop at any time once it has a design.
 */
public final class CostPlanner {
  /** From this cost of a product, plans of least rank can win in a large field. */
  private static final double DEAR_PRODUCT = 4;

  private static final int QUICK_MOVES = 1_000_000;

  /** Up to this degree all plans take a moment, and a time limit leaves them alone. */
  private static final int TINY = 8;

  /**
   * Past this degree a plan takes seconds, and only the towers over the smallest subfields are
   * tried.
   */
  static final int LARGE = 200;

  private static final int TOWERS_IF_LARGE = 2;

  private final Request request;
  private final ExtensionField field;
  private final BasisRule rule;
  private final @Nullable GivenBasis givenBasis;

  /** The basis that designs are brought to, unless the rule leaves them as they are. */
  private final Matrix target;

  private final LineDesigns lineDesigns;
  private final List<Design> found = new ArrayList<>();
  private final Map<ExtensionField, BuiltPlan> leastRanks = new HashMap<>();
  private final FittingProducts fitting;

  private volatile boolean hasResult;

  private CostPlanner(
      Request asked, BasisRule rule, @Nullable GivenBasis given, BooleanSupplier timeIsUp) {
    this.field = asked.field();
    this.givenBasis = given;
    boolean hurried = field.degree() > TINY;
    this.request =
        asked.withProgress(
            Listeners.of(
                asked.progress(),
                () ->
                    asked.progress().cancelled()
                        || (hurried && hasResult && timeIsUp.getAsBoolean())));
    // A given basis is as far from every plan as a normal one, unless it only reorders the powers.
    this.rule =
        given == null || GivenBasisDesigns.isReordering(given.rows()) ? rule : BasisRule.GIVEN;
    this.lineDesigns = new LineDesigns(new SplittableRandom(request.seed()), request.progress());
    this.fitting = new FittingProducts(request, lineDesigns);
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

  /** The few designs that a search should start from, the best first. */
  public static List<Design> candidates(List<Design> designs, CostModel costModel) {
    int n = designs.get(0).field().degree();
    Set<Object> methods = new HashSet<>();
    List<Design> sorted = designs.stream().sorted(LineDesigns.order(costModel)).toList();
    // The best of each plan comes before the second best of any, which differs from it little.
    return Stream.concat(
            sorted.stream().filter(design -> methods.add(List.of(design.method(), design.field()))),
            sorted.stream())
        .distinct()
        .limit(n <= LineDesigns.SMALL ? 8 : n <= LARGE ? 3 : 1)
        .toList();
  }

  /**
   * The designs for some cost models that a file can hold; never none. Once there is one, a
   * cancellation or the end of the time leaves those so far. If the request names a curve or a
   * construction, they all follow it.
   */
  public static List<Design> all(
      Request request,
      List<CostModel> costModels,
      BasisRule rule,
      @Nullable GivenBasis given,
      BooleanSupplier timeIsUp) {
    CostPlanner planner = new CostPlanner(request, rule, given, timeIsUp);
    try {
      Workers.heeding(planner.request.progress(), () -> planner.plan(costModels));
    } catch (CancellationException cancelled) {
      if (!planner.hasResult) {
        throw cancelled;
      }
    }
    if (!planner.hasResult) {
      throw new LimitExceededException(
          "every program that was found has more products than an algorithm file can hold");
    }
    return planner.found;
  }

  private List<Design> plan(List<CostModel> costModels) {
    GivenGeometry given = request.given();
    if (request.curve() != null
        || request.genus() != null
        || given.original()
        || given.fixesGeometry()) {
      costModels.forEach(this::addPlaces);
    } else {
      costModels.forEach(this::addQuickPlans);
      costModels.forEach(this::addSlowPlans);
    }
    return found;
  }

  private void addQuickPlans(CostModel costModel) {
    if (givenBasis != null) {
      GivenBasisDesigns.byLevels(givenBasis, request, costModel)
          .forEach(design -> add(design, costModel));
    }

    addPolynomials(costModel);
  }

  private void addSlowPlans(CostModel costModel) {
    boolean lowRank =
        field.degree() <= LineDesigns.SMALL
            || costModel.productCost() >= DEAR_PRODUCT
            || (hasResult
                && Collections.min(found, LineDesigns.order(costModel)).price().products()
                    > costModel.maxRank() / 2);
    if (lowRank || (rule != BasisRule.POLYNOMIAL && rule != BasisRule.GIVEN_MODULUS)) {
      addTowers(costModel, lowRank);
    }
    if (lowRank || !hasResult) {
      addPlaces(costModel);
    }
  }

  private void addTowers(CostModel costModel, boolean lowRank) {
    int n = field.degree();
    List<Integer> steps = LowerStep.steps(field);
    if (n > LARGE) {

      for (int m : steps.subList(0, Math.min(steps.size(), TOWERS_IF_LARGE))) {
        towers(m, costModel, lowRank).forEach(tower -> add(tower, costModel));
      }
      return;
    }
    List<Design> towers = new ArrayList<>();
    steps.forEach(m -> towers.addAll(towers(m, costModel, lowRank)));
    // Past the small fields a change of basis takes long, and costs all towers about the same.
    towers.stream()
        .filter(
            tower ->
                n <= LineDesigns.SMALL || towers.stream().noneMatch(other -> beats(other, tower)))
        .forEach(tower -> add(tower, costModel));
  }

  private static boolean beats(Design one, Design other) {
    return one.price().products() <= other.price().products()
        && one.price().linear() < other.price().linear();
  }

  private void addPolynomials(CostModel costModel) {
    int n = field.degree();
    if (n > LARGE && !hasResult) {
      add(fitting.first(costModel), costModel);
    }
    List<NamedCircuit> products = fitting.all(costModel);
    if (products.isEmpty()) {
      return;
    }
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
        designs.forEach(this::keep);
      } else {
        Matrix powers = field.root(model.modulus()).powers(n).transpose();
        designs.forEach(
            design -> add(new Design(field, powers, design.circuit(), design.origin()), costModel));
      }
    }
    if ((rule == BasisRule.NORMAL || rule == BasisRule.GIVEN) && n <= 2 * LineDesigns.SMALL) {
      keep(LineDesigns.byMatrix(field, target));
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
        PlaceDesigns.designs(built, basis, sharing, request.seed()).forEach(this::keep);
      }
    }
  }

  /** Keeps a design for the field, between changes of basis where the rule needs them. */
  private void add(Design design, CostModel costModel) {
    if (rule == BasisRule.FREE
        || design.basis().equals(target)
        || !FittingProducts.fits(design.price().products(), field.degree())) {
      keep(design);
      return;
    }
    for (Sharing sharing : Sharing.options(costModel)) {
      request.progress().throwIfCancelled();
      keep(design.inBasis(target, sharing));
    }
  }

  private void keep(Design design) {
    if (FittingProducts.fits(design.price().products(), field.degree())) {
      found.add(design);
      hasResult = true;
    }
  }
}
