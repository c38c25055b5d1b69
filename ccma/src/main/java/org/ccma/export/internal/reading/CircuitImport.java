package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Tensors;
import org.ccma.internal.linear.Sharing;
import org.ccma.verification.Verifier;

/** Makes an algorithm of a circuit on bits. */
public enum CircuitImport {
  /** NIST's straight-line programs. */
  SLP,
  /** Bristol Fashion. */
  BRISTOL,
  /** OpenQASM. */
  QASM,
  /** The .qc format. */
  QC;

  static final String MIRRORED =
      "the bits are taken in the opposite order, with the highest coefficient first";

  /** The proved algorithm in the text of a file. */
  public BilinearAlgorithm read(
      ExtensionField extension, String file, String text, Consumer<String> listener) {
    return read(GivenBasis.of(extension), file, text, listener);
  }

  /**
   * The same in a basis. Only in the plain powers of t are the bits also tried in the opposite
   * order.
   */
  public BilinearAlgorithm read(
      GivenBasis basis, String file, String text, Consumer<String> listener) {
    ExtensionField extension = basis.field();
    if (extension.base().characteristic() != 2) {
      throw new InvalidInputException(
          "a circuit on bits multiplies in characteristic 2, and not over " + extension.base());
    }
    Lines lines = new Lines(file, text);
    Widths widths = Widths.of(extension);
    FileCircuit circuit;
    if (this == QASM || this == QC) {
      QubitFile qubits = this == QC ? QcReader.read(lines) : QasmReader.read(lines);
      if (qubits.hasPhases()) {
        return CliffordTImport.read(basis, qubits, listener);
      }
      circuit = ReversibleCircuit.read(qubits, widths);
    } else {
      circuit = this == SLP ? SlpReader.read(lines, widths) : BristolReader.read(lines, widths);
    }
    List<String> notes = new ArrayList<>(circuit.notes());
    BitField field = BitField.of(basis);
    Function<GivenBasis, BilinearAlgorithm> inOrder =
        order -> onBits(BitField.of(order), circuit.gates());
    Optional<QuantumCircuit> reversible = circuit.reversible();
    BilinearAlgorithm algorithm;
    try {
      algorithm = Moduli.require(basis, inOrder);
    } catch (WrongAlgorithmException wrong) {
      algorithm = onBits(field, mirrored(circuit.gates()));
      if (!basis.isPolynomial() || !Verifier.verify(algorithm).holds()) {
        throw extension.base().degree() == 1
            ? wrong
            : new WrongAlgorithmException(
                "the circuit does not multiply in "
                    + extension
                    + " modulo "
                    + String.join("; ", basis.equations())
                    + ", with bit "
                    + extension.base().degree()
                    + "*i + j as the coefficient of "
                    + (basis.isPolynomial() ? "t^i" : "b_i")
                    + " * w^j"
                    + Moduli.orderHint(basis, inOrder));
      }

      notes.add(
          MIRRORED
              + (extension.base().degree() == 1
                  ? "; the reflected basis would keep the circuit's own order"
                  : ""));
      reversible = reversible.map(CircuitImport::mirrored);
    }
    if (circuit.gates().outputs() != algorithm.degree()) {
      notes.add(Moduli.reductionNote(extension));
    }
    if (extension.base().degree() > 1) {
      int products = algorithm.rank();
      algorithm = Moduli.marked(field.lift(algorithm), basis);
      notes.add(
          "the "
              + products
              + " products of bits are merged into "
              + algorithm.rank()
              + " over "
              + extension.base()
              + "; gates on bits are no program over that field, so the algorithm has none");
    }
    BilinearAlgorithm whole = reversible.map(algorithm::withCircuit).orElse(algorithm);
    if (reversible.isPresent() || extension.base().degree() > 1) {
      Verifier.require(whole);
    }
    notes.forEach(listener);
    return whole;
  }

  private static BilinearAlgorithm onBits(BitField field, Circuit gates) {
    Circuit reduced =
        2 * gates.outputs() == gates.inputs()
            ? gates
            : gates.then(Sharing.GREEDY.circuit(field.onBits(Moduli.reduction(field.given())), 0));
    BilinearAlgorithm algorithm =
        Tensors.algorithm(field.flat(), field.basis(), reduced).withProgram(reduced.program());
    return field.flat().equals(field.field()) ? Moduli.marked(algorithm, field.given()) : algorithm;
  }

  /** The bit that is as far from the end of its register as this one is from the start. */
  static int mirror(int bit, int size) {
    return (bit / size + 1) * size - 1 - bit % size;
  }

  private static int[] mirrored(int[] wires, int size) {
    return IntStream.range(0, wires.length).map(bit -> wires[mirror(bit, size)]).toArray();
  }

  /** With the bits of each operand, and those of the result, in the opposite order. */
  private static Circuit mirrored(Circuit gates) {
    return Circuit.of(
        gates.field(),
        gates.inputs(),
        (wiring, xy) ->
            mirrored(wiring.apply(gates, mirrored(xy, xy.length / 2)), gates.outputs()));
  }

  private static QuantumCircuit mirrored(QuantumCircuit circuit) {
    int size = circuit.registerSize();
    List<QuantumCircuit.Gate> gates = new ArrayList<>();
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      if (gate instanceof QuantumCircuit.Cnot cnot) {
        gates.add(
            new QuantumCircuit.Cnot(mirror(cnot.control(), size), mirror(cnot.target(), size)));
      } else if (gate instanceof QuantumCircuit.Toffoli toffoli) {
        gates.add(
            new QuantumCircuit.Toffoli(
                mirror(toffoli.first(), size),
                mirror(toffoli.second(), size),
                mirror(toffoli.target(), size)));
      }
    }
    QuantumCircuit mirrored = QuantumCircuit.of(size, gates);
    return circuit.accumulates() ? mirrored : mirrored.fromZero();
  }
}
