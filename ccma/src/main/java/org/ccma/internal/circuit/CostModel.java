package org.ccma.internal.circuit;

import java.io.Serializable;
import java.util.Comparator;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;

/**
 * What a program costs, and the bounds that it must keep.
 *
 * @param productCost how many additions a product counts for
 * @param squareCost the same for a square
 * @param constantCost the same for a product with a constant
 * @param maxRank the most products, or {@link #UNBOUNDED}
 * @param maxDepth the greatest depth, or {@link #UNBOUNDED}
 */
public record CostModel(
    double productCost, double squareCost, double constantCost, int maxRank, int maxDepth)
    implements Serializable {
  /** No bound. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  /** The highest cost of a step. */
  public static final double MAX_COST = 1e9;

  /** Every step counts once. */
  public static final CostModel GATES = new CostModel(1, UNBOUNDED, UNBOUNDED);

  /** Refuses a negative cost, and bounds below 1. */
  public CostModel {
    requireCost("a product", productCost);
    requireCost("a square", squareCost);
    requireCost("a multiplication by a constant", constantCost);
    if (maxRank < 1 || maxDepth < 1) {
      throw new InvalidInputException(
          "a bound on the rank or the depth must be 1 or more, not " + Math.min(maxRank, maxDepth));
    }
  }

  /** A square costs as any product does, and a constant as an addition. */
  public CostModel(double productCost, int maxRank, int maxDepth) {
    this(productCost, productCost, 1, maxRank, maxDepth);
  }

  /** The cost of some kind of step, once it is seen to be in range. */
  public static double requireCost(String step, double cost) {
    if (!(cost >= 0 && cost <= MAX_COST)) {
      throw new InvalidInputException(
          "the cost of " + step + " must be from 0 to 1000000000, not " + cost);
    }
    return cost;
  }

  /** Whether a program keeps the bounds. */
  public boolean allows(Program program) {
    return excess(GateCounts.of(program)) == 0;
  }

  /** The steps of a program, with each product at its cost. */
  public double cost(Program program) {
    return cost(GateCounts.of(program));
  }

  /** The same for a price. */
  public double cost(GateCounts price) {
    return cost(price.products(), price.squares(), price.linear(), price.scalings());
  }

  double cost(int products, int squares, int linear, int scalings) {
    return productCost * (products - squares)
        + squareCost * squares
        + (linear - scalings)
        + constantCost * scalings;
  }

  /** The greatest cost of a step that multiplies. */
  double dearest() {
    return Math.max(productCost, Math.max(squareCost, constantCost - 1));
  }

  /** By how much a price passes the bounds, as shares of them. */
  public double excess(GateCounts price) {
    return Math.max(0, price.products() - maxRank) / (double) maxRank
        + Math.max(0, price.depth() - maxDepth) / (double) maxDepth;
  }

  /** The better program first. */
  public Comparator<Program> order() {
    return Comparator.comparing(GateCounts::of, prices());
  }

  /** Nearest to the bounds first, then cheapest, then shallowest, then with fewest products. */
  public Comparator<GateCounts> prices() {
    return Comparator.comparingDouble(this::excess)
        .thenComparingDouble(this::cost)
        .thenComparingInt(GateCounts::depth)
        .thenComparingInt(GateCounts::products);
  }

  /** The same with another bound on the depth. */
  public CostModel withDepth(int depth) {
    return new CostModel(productCost, squareCost, constantCost, maxRank, depth);
  }

  /** The same with another bound on the products. */
  public CostModel withRank(int rank) {
    return new CostModel(productCost, squareCost, constantCost, rank, maxDepth);
  }

  /** The same with another cost of a product, which a square's follows. */
  public CostModel withProductCost(double cost) {
    return new CostModel(
        cost,
        Math.max(0, Math.min(MAX_COST, cost + (squareCost - productCost))),
        constantCost,
        maxRank,
        maxDepth);
  }
}
