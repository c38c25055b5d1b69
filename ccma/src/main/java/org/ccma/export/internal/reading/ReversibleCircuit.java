package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.export.internal.reading.QasmReader.Flip;
import org.ccma.export.internal.reading.Wires.Wire;
import org.ccma.internal.circuit.Circuit;

/** Finds the operands and the result among the qubits of a circuit, and follows its gates. */
final class ReversibleCircuit {
  private final Lines lines;
  private final int bits;
  private final int qubits;
  private final List<Flip> flips;
  private final int[] result;

  /** For each qubit its number in the order x, y, result; -1 for an ancilla. */
  private final int[] roles;

  ReversibleCircuit(Lines lines, Widths widths, List<int[]> registers, List<Flip> flips) {
    this.lines = lines;
    this.bits = widths.operand();
    this.qubits = registers.stream().mapToInt(register -> register.length).sum();
    this.flips = flips;
    List<int[]> three = new ArrayList<>(threeRegisters(registers, widths));
    int target =
        flips.stream()
            .filter(flip -> flip.qubits().length == 3)
            .mapToInt(Flip::target)
            .findFirst()
            .orElse(-1);
    int written =
        IntStream.range(0, 2)
            .filter(i -> Arrays.binarySearch(three.get(i), target) >= 0)
            .findFirst()
            .orElse(2);
    this.result = three.remove(written);
    widths.requireInputs((long) three.get(0).length + three.get(1).length, lines);
    three.add(result);
    this.roles = new int[qubits];
    Arrays.fill(roles, -1);
    int role = 0;
    for (int[] register : three) {
      for (int qubit : register) {
        roles[qubit] = role++;
      }
    }
  }

  /** The first three registers of a fitting size, or else the first qubits, cut in three. */
  private List<int[]> threeRegisters(List<int[]> registers, Widths widths) {
    List<int[]> fitting =
        registers.stream()
            .filter(register -> register.length == bits || register.length == widths.unreduced())
            .limit(3)
            .toList();
    if (fitting.size() == 3) {
      return fitting;
    }
    if (qubits < 3 * bits || (registers.size() > 2 && registers.get(0).length > bits)) {
      throw lines.error(
          "an element of this field has "
              + bits
              + " bits, so three registers of that size are needed, or one of "
              + 3 * bits
              + " qubits; the circuit has "
              + qubits
              + " qubits in "
              + registers.size());
    }
    return IntStream.range(0, 3)
        .mapToObj(i -> IntStream.range(i * bits, (i + 1) * bits).toArray())
        .toList();
  }

  /** Runs the gates with the result and the ancillas at 0. */
  FileCircuit follow() {
    Wires wires = new Wires(lines, bits);
    Wire[] state = new Wire[qubits];
    Arrays.setAll(state, qubit -> start(wires, qubit));
    // The fingerprint of what a qubit would also hold if the result did not start at 0.
    long[] carried = IntStream.range(0, qubits).mapToLong(this::addend).toArray();
    boolean accumulates = true;
    for (Flip flip : flips) {
      lines.at(flip.source());
      int[] on = flip.qubits();
      Wire term = on.length == 1 ? Wire.ONE : state[on[0]];
      if (on.length == 3) {
        term = wires.and(term, state[on[1]]);
        accumulates &= carried[on[0]] == 0 && carried[on[1]] == 0;
      } else if (on.length == 2) {
        carried[on[1]] ^= carried[on[0]];
      }
      state[flip.target()] = wires.xor(state[flip.target()], term);
    }
    Circuit program = wires.finish(Arrays.stream(result).mapToObj(qubit -> state[qubit]).toList());
    String obstacle = "";
    if (qubits != 3 * bits) {
      obstacle = "it has more qubits than three elements have bits";
    } else if (!accumulates
        || IntStream.range(0, qubits).anyMatch(qubit -> carried[qubit] != addend(qubit))) {
      obstacle = "it needs its result to start at 0";
    } else if (IntStream.range(0, qubits)
        .anyMatch(qubit -> roles[qubit] < 2 * bits && !state[qubit].matches(start(wires, qubit)))) {
      obstacle = "it does not restore its operands";
    } else if (flips.stream().anyMatch(flip -> flip.qubits().length == 1)) {
      obstacle = "it has x gates";
    } else if (flips.stream().filter(flip -> flip.qubits().length == 3).count()
        > program.price().products()) {
      obstacle = "some of its Toffoli gates have no effect";
    }
    return obstacle.isEmpty()
        ? new FileCircuit(
            program,
            Optional.of(QuantumCircuit.of(bits, flips.stream().map(this::gate).toList())),
            List.of())
        : new FileCircuit(
            program,
            Optional.empty(),
            List.of(
                "the products are imported, but not the reversible circuit, since " + obstacle));
  }

  private Wire start(Wires wires, int qubit) {
    return roles[qubit] >= 0 && roles[qubit] < 2 * bits ? wires.input(roles[qubit]) : Wire.ZERO;
  }

  private long addend(int qubit) {
    return roles[qubit] >= 2 * bits ? Wires.scramble(qubit) : 0;
  }

  private QuantumCircuit.Gate gate(Flip flip) {
    int[] on = Arrays.stream(flip.qubits()).map(qubit -> roles[qubit]).toArray();
    return on.length == 2
        ? new QuantumCircuit.Cnot(on[0], on[1])
        : new QuantumCircuit.Toffoli(on[0], on[1], on[2]);
  }
}
