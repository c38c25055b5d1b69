package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.CliffordTCircuit.Gate;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.internal.phases.PhasePolynomial;

/**
 * Makes a circuit of a phase polynomial: all qubits, as one register, walk through its parities.
 */
final class ParityNetwork {
  private final int qubits;

  /** The parities that need more than a Z gate, and their gates. */
  private final Map<BitSet, Kind> kinds = new LinkedHashMap<>();

  /** Z gates on parities are Z gates on their qubits, which can all stand first. */
  private final BitSet signs = new BitSet();

  private final List<Gate> first = new ArrayList<>();

  ParityNetwork(PhasePolynomial phase) {
    this.qubits = phase.qubits();
    phase.weights().forEach(this::add);
    signs.stream().forEach(qubit -> first.add(new Gate(Kind.Z, qubit)));
  }

  private void add(BitSet parity, int weight) {
    if (weight == 3 || weight == 4 || weight == 5) {
      signs.xor(parity);
    }
    if (weight % 4 == 0 || parity.isEmpty()) {
      return;
    }
    Kind kind =
        weight % 2 == 1 ? (weight % 4 == 1 ? Kind.T : Kind.TDG) : weight == 2 ? Kind.S : Kind.SDG;
    if (parity.cardinality() == 1) {
      first.add(new Gate(kind, parity.nextSetBit(0)));
    } else {
      kinds.put(parity, kind);
    }
  }

  /** The circuit of the shortest walk that this much work finds. */
  CliffordTCircuit route(double work, SplittableRandom random, BooleanSupplier stop) {
    Register task = Register.atHome(qubits, kinds.size());
    int row = 0;
    for (BitSet parity : kinds.keySet()) {
      for (int qubit : parity.stream().toArray()) {
        task.flip(row, qubit);
      }
      row++;
    }
    return circuit(new Routing(work, random, stop).walk(task));
  }

  /** Each parity gets its gate when a wire first holds it, which may be before the walk stops. */
  private CliffordTCircuit circuit(int[] walk) {
    Map<BitSet, Kind> open = new HashMap<>(kinds);
    BitSet[] wires = PhasePolynomial.inputs(qubits);
    List<Gate> gates = new ArrayList<>(first);
    for (int move : walk) {
      int target = Moves.source(move);
      if (!Moves.isStop(move)) {
        wires[target].xor(wires[Moves.sink(move)]);
        gates.add(new Gate(Kind.CX, Moves.sink(move), target));
        Kind kind = open.remove(wires[target]);
        if (kind != null) {
          gates.add(new Gate(kind, target));
        }
      }
    }
    return CliffordTCircuit.of(qubits / 3, gates);
  }
}
