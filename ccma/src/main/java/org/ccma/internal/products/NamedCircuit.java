package org.ccma.internal.products;

import java.util.Comparator;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;

/**
 * A circuit and the plan that it follows.
 *
 * @param circuit its gates
 * @param method its plan in words
 */
public record NamedCircuit(Circuit circuit, String method) {
  /** The cheaper first; at equal cost, the one that divides by fewer primes. */
  public static Comparator<NamedCircuit> order(CostModel costModel) {
    return Comparator.comparingDouble((NamedCircuit plan) -> costModel.excess(plan.circuit.price()))
        .thenComparingDouble(plan -> costModel.cost(plan.circuit.price()))
        .thenComparingInt(plan -> Long.bitCount(plan.circuit.denominators()))
        .thenComparing(plan -> plan.circuit.price(), costModel.prices());
  }

  NamedCircuit with(Circuit other) {
    return new NamedCircuit(other, method);
  }
}
