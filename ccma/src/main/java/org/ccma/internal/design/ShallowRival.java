package org.ccma.internal.design;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;

/** Looks beside the cheapest design for one that is far shallower at nearly the same cost. */
public final class ShallowRival {
  /** By this share a design may be dearer before its walk, and after it. */
  private static final double PLANNED = 1.08;

  private static final double WALKED = 1.02;

  private ShallowRival() {}

  /** The counts of the most promising such design after one unit of work, if there is one. */
  public static Optional<GateCounts> among(
      List<Design> designs, CostModel costModel, long seed, Progress progress) {
    if (costModel.maxDepth() != CostModel.UNBOUNDED) {
      return Optional.empty();
    }
    Design best = Collections.min(designs, LineDesigns.order(costModel));
    return designs.stream()
        .filter(design -> rivals(design.price(), best.price(), costModel, PLANNED))
        .min(LineDesigns.order(costModel))
        .map(
            design -> {
              CostModel aim = costModel.withDepth(design.price().depth());
              return new CircuitSearch(aim, design.field().degree(), seed, progress)
                  .refine(design, 1)
                  .price();
            });
  }

  /** Whether a rival has at most half the depth of a result, for under 2% more. */
  public static boolean isWorthNaming(GateCounts rival, GateCounts result, CostModel costModel) {
    return rivals(rival, result, costModel, WALKED);
  }

  private static boolean rivals(
      GateCounts one, GateCounts best, CostModel costModel, double share) {
    return costModel.excess(one) == 0
        && 2 * one.depth() <= best.depth()
        && costModel.cost(one) < share * costModel.cost(best);
  }
}
