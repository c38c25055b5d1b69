package org.ccma.optimize.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.ccma.algebra.internal.Listeners;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.design.CircuitSearch;
import org.ccma.internal.design.Design;
import org.ccma.optimize.Runner;
import org.jspecify.annotations.Nullable;

/**
 * One walk from a point of a front. It gives the front of all that it meets.
 *
 * @param start the point
 * @param aim the costs and bounds that steer the walk
 * @param explored the bases in which to try other plans and twists too; null only to anneal
 * @param shares among how many units the work of one is shared
 * @param seed of the walk
 */
record FrontUnit(
    FrontPoint start, CostModel aim, @Nullable BasisRule explored, int shares, long seed)
    implements Runner.Work<FrontPoint[]> {
  @Override
  public FrontPoint[] run(BooleanSupplier stop) {
    Design design = start.design();
    CircuitSearch search =
        new CircuitSearch(aim, design.field().degree(), seed, Listeners.stoppedBy(stop));
    List<FrontPoint> met = new ArrayList<>();
    Consumer<Design> offer = found -> FrontPoint.of(found).join(met);
    offer.accept(
        explored == null ? search.refine(design, shares) : search.explore(design, explored, offer));
    return met.toArray(FrontPoint[]::new);
  }
}
