package org.ccma.internal.circuit;

import java.util.Arrays;

/** Chooses between a product with a small integer and the additions that make it. */
public final class SmallMultiples {
  private SmallMultiples() {}

  /** The circuit with each such multiple in the cheaper way; at a tie, by additions. */
  public static Circuit cheapest(Circuit circuit, CostModel costModel) {
    boolean adds = costModel.constantCost() >= 1;
    if (circuit.ring.isBinary() || (adds && circuit.price().scalings() == 0)) {
      return circuit;
    }
    Wiring wiring = new Wiring(circuit.ring, circuit.inputs);
    int[] wires = new int[circuit.kind.length];
    for (int node = 1; node < wires.length; node++) {
      int k = circuit.isScaling(node) ? circuit.ring.integer(circuit.factor(node)) : 0;
      if (node <= circuit.inputs) {
        wires[node] = 2 * node;
      } else if (k != 0 && additions(Math.abs(k)) <= costModel.constantCost()) {
        int multiple = multiple(wiring, Math.abs(k), wiring.at(wires, circuit.second[node]));
        wires[node] = k < 0 ? wiring.negate(multiple) : multiple;
      } else if (!adds
          && circuit.kind[node] == Nodes.SUM
          && circuit.first[node] == circuit.second[node]) {
        wires[node] = wiring.scale(circuit.ring.add(1, 1), wiring.at(wires, circuit.first[node]));
      } else {
        wires[node] = wiring.copy(circuit, node, wires);
      }
    }
    return wiring.finish(Arrays.stream(circuit.outputs).map(w -> wiring.at(wires, w)).toArray());
  }

  /** The even neighbour from which an odd number is reached, as in the non-adjacent form. */
  private static int neighbour(int k) {
    return k > 3 && k % 4 == 3 ? k + 1 : k - 1;
  }

  private static int additions(int k) {
    return k == 1 ? 0 : 1 + additions(k % 2 == 0 ? k / 2 : neighbour(k));
  }

  private static int multiple(Wiring wiring, int k, int wire) {
    if (k == 1) {
      return wire;
    }
    int part = multiple(wiring, k % 2 == 0 ? k / 2 : neighbour(k), wire);
    return wiring.add(part, k % 2 == 0 ? part : neighbour(k) < k ? wire : wiring.negate(wire));
  }
}
