package org.ccma.internal.design;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;

/** Looks beside a result for a circuit of half its depth at most, and of nearly the same cost. */
public final class ShallowRival {
  /**
   * By this factor a design may be dearer than the cheapest, and after its walk than the result.
   */
  private static final double PLANNED = 1.08;

  private static final double WALKED = 1.02;

  /** The levels that the walk may add to a design. */
  private static final int SLACK = 2;

  private ShallowRival() {}

  /** The counts of such a circuit, if a walk from each of the two likeliest designs gives one. */
  public static Optional<GateCounts> of(
      GateCounts result, List<Design> designs, CostModel costModel, long seed, Progress progress) {
    CostModel half = costModel.withDepth(Math.max(1, result.depth() / 2));
    double least = costModel.cost(Collections.min(designs, LineDesigns.order(costModel)).price());
    Design[] likeliest =
        designs.stream()
            .filter(design -> rivals(design.price(), half, PLANNED * least))
            .sorted(LineDesigns.order(costModel))
            .limit(2)
            .toArray(Design[]::new);
    GateCounts[] walked = new GateCounts[likeliest.length];
    Workers.forEach(
        likeliest.length,
        true,
        i -> {
          Design design = likeliest[i];
          CostModel aim = half.withDepth(Math.min(half.maxDepth(), design.price().depth() + SLACK));
          walked[i] =
              new CircuitSearch(aim, design.field().degree(), seed, progress)
                  .refine(design, 1)
                  .price();
        });
    return Stream.of(walked)
        .min(half.prices())
        .filter(rival -> rivals(rival, half, WALKED * costModel.cost(result)));
  }

  private static boolean rivals(GateCounts counts, CostModel bounds, double most) {
    return bounds.excess(counts) == 0 && bounds.cost(counts) < most;
  }
}
