package org.ccma.internal.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Progress;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Part;

/**
 * Plans for few T gates, where a block's price is not in proportion to its rank: the nine products
 * of GF(16) take 38 T gates, and nine lone products take 54. So the best plan for the rank is often
 * not the best here. Each subfield and each curve over it has its knapsack with those prices.
 */
public final class TGatePlanner {
  /** What a block GF(2^d)[u]/u^l adds to a circuit, by d and l, as the search finds it. */
  private static final int[][] PRICES = {{6, 14, 24, 36}, {16, 40}, {28}, {38}, {62}};

  /** The price of one product in a block over GF(2) that is larger. */
  private static final double PRODUCT = 5.4;

  private static final int MAX_SUBFIELD = 4;
  private static final int MAX_BLOCK = 8;
  private static final int ATTEMPTS = 4;

  private record Offer(Plan.OnCurve plan, double price) {}

  private final ExtensionField field;
  private final int digits;
  private final Planner planner;
  private final Random random;
  private final Progress progress;

  /** The plans for a field of characteristic 2. */
  public TGatePlanner(ExtensionField field, long seed, Progress progress) {
    this.field = field;
    this.digits = field.base().degree();
    this.planner = new Planner(field.base(), CurveFamilies.builtIn(), Direction.MULTIPLY, progress);
    this.random = new Random(seed);
    this.progress = progress;
  }

  /**
   * An algorithm by the cheapest plan that works, with each price raised at random by up to a
   * share.
   */
  public Optional<BilinearAlgorithm> draw(double share) {
    List<Offer> offers = new ArrayList<>();
    for (int step = 1; step < field.degree(); step++) {
      if (field.degree() % step == 0 && (step == 1 || step * digits <= MAX_SUBFIELD)) {
        addOffers(new Problem(1 << (step * digits), field.degree() / step, 1), share, offers);
      }
    }
    offers.sort(Comparator.comparingDouble(Offer::price));
    for (Offer offer : offers.subList(0, Math.min(ATTEMPTS, offers.size()))) {
      try {
        return Optional.of(build(offer.plan()));
      } catch (CcmaException unbuilt) {
        progress.throwIfCancelled();
      }
    }
    return Optional.empty();
  }

  private void addOffers(Problem problem, double share, List<Offer> offers) {
    double[][] noise = new double[MAX_BLOCK + 1][];
    Arrays.setAll(noise, d -> random.doubles(MAX_BLOCK + 1, 1, 1 + share + 1e-9).toArray());
    ToIntFunction<Part> price =
        part -> (int) (16 * price(problem.q(), part) * noise[part.degree()][part.multiplicity()]);
    for (Site site : planner.sites(problem, problem.size() / 3)) {
      progress.throwIfCancelled();
      int degree = Direction.MULTIPLY.degreeOfPlaces(problem.size(), site.genus());
      int largest = Math.min(problem.size() - 1, MAX_BLOCK);
      List<Part> shape =
          Knapsack.of(site, Direction.MULTIPLY, degree, largest, problem.q(), price).solve();
      if (!shape.isEmpty()) {
        offers.add(
            new Offer(
                new Plan.OnCurve(problem, site, shape, 0),
                shape.stream().mapToInt(price).sum() * (1 + share / 4 * random.nextDouble())));
      }
    }
  }

  private double price(int q, Part part) {
    int k = Integer.numberOfTrailingZeros(q);
    int bits = k * part.degree();
    if (bits <= PRICES.length && part.multiplicity() <= PRICES[bits - 1].length) {
      return PRICES[bits - 1][part.multiplicity() - 1];
    }
    int rank = planner.best(new Problem(q, part.degree(), part.multiplicity())).rank();
    return rank * (k == 1 ? PRODUCT : PRICES[Math.min(k, PRICES.length) - 1][0]);
  }

  private BilinearAlgorithm build(Plan.OnCurve plan) {
    Builder builder = new Builder(planner, random.nextLong(), Style.RANDOM, progress);
    int step = field.degree() / plan.problem().degree();
    return (step == 1
            ? builder.build(plan, field, GivenGeometry.NOTHING, false)
            : builder.compose(
                new Plan.Tower(new Problem(field.base().order(), field.degree(), 1), step, 0),
                field,
                upper -> builder.build(plan, upper, GivenGeometry.NOTHING, false),
                false))
        .algorithm();
  }
}
