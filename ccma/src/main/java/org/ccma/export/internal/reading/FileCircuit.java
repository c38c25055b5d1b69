package org.ccma.export.internal.reading;

import java.util.List;
import java.util.Optional;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.internal.circuit.Circuit;

/**
 * What a reader found in a circuit's file.
 *
 * @param gates what it computes
 * @param reversible its own gates, if it adds the product to a register and uses no other qubit
 * @param notes what the reader assumed or left out
 */
record FileCircuit(Circuit gates, Optional<QuantumCircuit> reversible, List<String> notes) {
  /** A circuit of Boolean gates, with these outputs. */
  static FileCircuit of(Wires wires, List<Wires.Wire> outputs) {
    Circuit circuit = wires.finish(outputs);
    int steps = circuit.price().gates();
    return new FileCircuit(
        circuit,
        Optional.empty(),
        steps == wires.gates()
            ? List.of()
            : List.of(
                "the "
                    + wires.gates()
                    + " gates give "
                    + steps
                    + " sums and products: negations, copies, repeated and unused gates are no"
                    + " steps of a program"));
  }
}
