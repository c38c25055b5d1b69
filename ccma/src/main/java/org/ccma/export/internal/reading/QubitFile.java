package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.export.internal.reading.QubitGate.Kind;

/**
 * A quantum circuit as its file has it.
 *
 * @param lines for failures
 * @param registers the qubits under each name
 * @param inputs the qubits that are declared as inputs, if any are
 * @param gates in the order of time
 */
record QubitFile(Lines lines, List<int[]> registers, int[] inputs, List<QubitGate> gates) {
  static final int MAX_QUBITS = 1_000_000;

  int qubits() {
    return registers.stream().mapToInt(register -> register.length).sum();
  }

  /** The qubits that some gate acts on. */
  BitSet touched() {
    BitSet touched = new BitSet();
    gates.forEach(gate -> Arrays.stream(gate.qubits()).forEach(touched::set));
    return touched;
  }

  /** What is to be said of qubits that no gate acts on. */
  List<String> idleNotes() {
    int idle = qubits() - touched().cardinality();
    return idle == 0
        ? List.of()
        : List.of(
            "the file has more qubits than its gates act on, and those " + idle + " are left out");
  }

  boolean hasPhases() {
    return gates.stream().anyMatch(gate -> gate.kind().inverse() != gate.kind());
  }

  /**
   * The gates that, between two layers of Hadamard gates on some qubits, do the same and have no
   * Hadamard gate among them. Each qubit's own are moved to the end, where they must cancel.
   *
   * @param fault says what is wrong with a gate that does not then fit
   */
  List<QubitGate> between(BitSet layer, Predicate<QubitGate> fits, String fault) {
    BitSet pending = (BitSet) layer.clone();
    List<QubitGate> inner = new ArrayList<>();
    Lines.Gate[] last = new Lines.Gate[qubits()];
    for (QubitGate gate : gates) {
      if (gate.kind() == Kind.H) {
        pending.flip(gate.target());
        last[gate.target()] = gate.source();
      } else {
        inner.add(
            gate.through(pending).filter(fits).orElseThrow(() -> failure(gate.source(), fault)));
      }
    }
    pending.xor(layer);
    if (!pending.isEmpty()) {
      throw failure(last[pending.nextSetBit(0)], "is a Hadamard gate that no other undoes");
    }
    return inner;
  }

  private RuntimeException failure(Lines.Gate gate, String fault) {
    return lines.error(gate.line(), Source.quote(gate.text()) + " " + fault);
  }
}
