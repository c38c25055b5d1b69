package org.ccma.export.internal.reading;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * A gate of a quantum circuit in a file.
 *
 * @param kind what it does to its last qubit, where all the others are 1
 * @param qubits numbered in the order of their declarations
 * @param source where the file has it
 */
record QubitGate(Kind kind, int[] qubits, Lines.Gate source) {
  /** Only X and Z have controls. */
  enum Kind {
    X,
    Z,
    H,
    S,
    SDG,
    T,
    TDG;

    Kind inverse() {
      return switch (this) {
        case S -> SDG;
        case SDG -> S;
        case T -> TDG;
        case TDG -> T;
        default -> this;
      };
    }
  }

  int target() {
    return qubits[qubits.length - 1];
  }

  QubitGate moved(IntUnaryOperator qubit, Lines.Gate place) {
    return new QubitGate(kind, Arrays.stream(qubits).map(qubit).toArray(), place);
  }

  /**
   * The same gate as seen through Hadamard gates on some of its qubits, or nothing if that is not
   * of these kinds. A controlled X or Z is the phase -1 on one eigenstate of each of its qubits, of
   * Z for a control and of X for the target of an X, and a Hadamard gate swaps the two.
   */
  Optional<QubitGate> through(BitSet hadamards) {
    IntPredicate flipped = qubit -> hadamards.get(qubit) != (kind == Kind.X && qubit == target());
    int[] targets = Arrays.stream(qubits).filter(flipped).toArray();
    if (kind != Kind.X && kind != Kind.Z) {
      return targets.length == 0 ? Optional.of(this) : Optional.empty();
    }
    int[] order =
        IntStream.concat(Arrays.stream(qubits).filter(flipped.negate()), Arrays.stream(targets))
            .toArray();
    return targets.length > 1
        ? Optional.empty()
        : Optional.of(new QubitGate(targets.length == 0 ? Kind.Z : Kind.X, order, source));
  }
}
