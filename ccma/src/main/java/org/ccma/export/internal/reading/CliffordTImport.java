package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.CliffordTCircuit.Gate;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.internal.phases.PhasePolynomial;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;

/** Makes an algorithm of a circuit with S or T gates, whose Hadamard gates are on its result. */
final class CliffordTImport {
  private CliffordTImport() {}

  /**
   * The proved circuit. It shows no products, so it gets an algorithm of least rank to carry it.
   */
  static BilinearAlgorithm read(GivenBasis basis, QubitFile file, Consumer<String> listener) {
    int bits = Widths.of(basis.field()).operand();
    List<String> notes = new ArrayList<>(file.idleNotes());
    List<Gate> gates = gates(file, bits);
    List<Gate> restoring = restoring(gates, bits);
    if (!restoring.isEmpty()) {
      gates.addAll(0, restoring);
      notes.add(
          "the circuit's result must start at 0; "
              + restoring.size()
              + " CNOTs are put before it, with which it gives c += a * b");
    }
    BilinearAlgorithm least = PrimeFieldStep.leastRank(basis.field());
    BilinearAlgorithm carrier =
        basis.isPolynomial() ? least.inPolynomialBasis() : least.inBasis(basis);
    BilinearAlgorithm whole = carrier.withCliffordT(CliffordTCircuit.of(bits, gates));
    Verdict verdict = Verifier.verify(whole);
    if (!verdict.holds()) {
      IntUnaryOperator mirror = qubit -> CircuitImport.mirror(qubit, bits);
      gates.replaceAll(
          gate ->
              new Gate(
                  gate.kind(),
                  mirror.applyAsInt(gate.control()),
                  mirror.applyAsInt(gate.target())));
      whole = carrier.withCliffordT(CliffordTCircuit.of(bits, gates));
      if (!Verifier.verify(whole).holds()) {
        throw new WrongAlgorithmException(verdict.message());
      }
      if (!basis.isPolynomial()) {
        throw new WrongAlgorithmException(
            verdict.message()
                + "; it is right with the bits of each register in the opposite order");
      }
      notes.add(CircuitImport.MIRRORED);
    }
    notes.add(
        "a Clifford+T circuit shows no products, so the matrices and the rank are those that build"
            + " gives");
    notes.forEach(listener);
    return whole;
  }

  /** The gates between the Hadamard gates, with the qubits in the order x, y, result. */
  private static List<Gate> gates(QubitFile file, int bits) {
    BitSet result = new BitSet();
    file.gates().stream()
        .filter(gate -> gate.kind() == QubitGate.Kind.H)
        .forEach(gate -> result.set(gate.target()));
    BitSet operands = file.touched();
    operands.andNot(result);
    if (result.cardinality() != bits || operands.cardinality() != 2 * bits) {
      throw file.lines()
          .error(
              "an element of this field has "
                  + bits
                  + " bits, so a circuit with S or T gates must have Hadamard gates on that many"
                  + " qubits, and act on twice as many others; here they are "
                  + result.cardinality()
                  + " and "
                  + operands.cardinality());
    }
    int[] order = IntStream.concat(byRegister(file, operands), result.stream()).toArray();
    int[] roles = new int[file.qubits()];
    IntStream.range(0, order.length).forEach(role -> roles[order[role]] = role);
    List<Gate> gates = new ArrayList<>();
    for (QubitGate gate :
        file.between(
            result,
            any -> any.qubits().length < 3,
            "is not read: in a circuit with S or T gates, each gate must be a CNOT, a CZ or a gate"
                + " on one qubit that stands between Hadamard gates on the result")) {
      Kind kind = Kind.valueOf((gate.qubits().length == 2 ? "C" : "") + gate.kind().name());
      gates.add(new Gate(kind, roles[gate.qubits()[0]], roles[gate.target()]));
    }
    return gates;
  }

  private static IntStream byRegister(QubitFile file, BitSet qubits) {
    return file.registers().stream().flatMapToInt(Arrays::stream).filter(qubits::get);
  }

  /**
   * The CNOTs that undo beforehand what a circuit does to the result's own bits, if it only mixes
   * them. Where the result starts at 0, they change nothing.
   */
  private static List<Gate> restoring(List<Gate> gates, int bits) {
    BitSet[] wires = PhasePolynomial.inputs(3 * bits);
    gates.stream()
        .filter(gate -> gate.kind() == Kind.CX)
        .forEach(gate -> wires[gate.target()].xor(wires[gate.control()]));
    List<Gate> inverse = new ArrayList<>();
    if (IntStream.range(0, 3 * bits)
        .anyMatch(
            q -> q < 2 * bits ? wires[q].length() > 2 * bits : wires[q].nextSetBit(0) < 2 * bits)) {
      return inverse;
    }
    Consumer<Gate> add =
        gate -> {
          inverse.add(gate);
          wires[gate.target()].xor(wires[gate.control()]);
        };
    for (int column = 2 * bits; column < 3 * bits; column++) {
      for (int row = column + 1; !wires[column].get(column); row++) {
        if (wires[row].get(column)) {
          add.accept(new Gate(Kind.CX, row, column));
        }
      }
      for (int row = 2 * bits; row < 3 * bits; row++) {
        if (row != column && wires[row].get(column)) {
          add.accept(new Gate(Kind.CX, column, row));
        }
      }
    }
    return inverse;
  }
}
