package org.ccma.internal.phases;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.CliffordTCircuit;

/**
 * A phase, in eighths of a circle, as a sum of parities of qubits with weights modulo 8. Each odd
 * weight takes a T gate.
 *
 * @param qubits how many there are
 * @param weights of the parities, in an order in which each lies close to those before it
 */
public record PhasePolynomial(int qubits, Map<BitSet, Integer> weights) {
  /** The parities that take a T gate. */
  public List<BitSet> odd() {
    return weights.entrySet().stream()
        .filter(term -> term.getValue() % 2 == 1 && !term.getKey().isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  /** What so many wires hold before any gate. */
  public static BitSet[] inputs(int qubits) {
    BitSet[] wires = new BitSet[qubits];
    for (int qubit = 0; qubit < qubits; qubit++) {
      wires[qubit] = new BitSet();
      wires[qubit].set(qubit);
    }
    return wires;
  }

  /** The parities on which a circuit has an odd number of T gates. They fix its cubic terms. */
  static List<BitSet> oddIn(CliffordTCircuit circuit) {
    BitSet[] wires = inputs(3 * circuit.registerSize());
    Map<BitSet, Integer> weights = new LinkedHashMap<>();
    for (CliffordTCircuit.Gate gate : circuit.gates()) {
      switch (gate.kind()) {
        case CX -> wires[gate.target()].xor(wires[gate.control()]);
        case T, TDG -> weights.merge((BitSet) wires[gate.target()].clone(), 1, Integer::sum);
        default -> {}
      }
    }
    return new PhasePolynomial(wires.length, weights).odd();
  }
}
