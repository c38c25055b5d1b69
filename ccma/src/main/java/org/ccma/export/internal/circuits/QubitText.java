package org.ccma.export.internal.circuits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.export.Exporter.Basis;
import org.ccma.export.internal.Bits;
import org.ccma.export.internal.Text;
import org.ccma.internal.quantum.CnotSearch;
import org.ccma.internal.quantum.TSearch;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.verification.Verifier;

/**
 * A quantum circuit as a format needs it. It is the algorithm's own, or a quick one, proved, if
 * that has none in the basis of the export.
 *
 * @param size the qubits in a register
 * @param accumulates whether c may start at any value
 * @param counts a sentence or two on its cost
 * @param gates shows each gate, by its name in OpenQASM and its qubits
 */
record QubitText(
    int size, boolean accumulates, String counts, Consumer<BiConsumer<String, int[]>> gates) {
  static BilinearAlgorithm moved(BilinearAlgorithm algorithm, Basis basis, String format) {
    Bits.require(algorithm, format);
    return basis == Basis.POLYNOMIAL ? algorithm.inPolynomialBasis() : algorithm;
  }

  static QubitText reversible(BilinearAlgorithm algorithm) {
    BilinearAlgorithm whole =
        algorithm.circuit().isPresent()
            ? algorithm
            : Verifier.require(
                algorithm.withCircuit(new CnotSearch(PrimeFieldStep.DESCENT).quick(algorithm)));
    QuantumCircuit circuit = whole.circuit().orElseThrow();
    return new QubitText(
        circuit.registerSize(),
        circuit.accumulates(),
        "Toffoli gates: "
            + circuit.toffolis()
            + ". CNOT gates: "
            + circuit.cnots()
            + ".\n"
            + ("Depth: " + circuit.depth() + ". Toffoli depth: " + circuit.toffoliDepth() + "."),
        out -> {
          for (QuantumCircuit.Gate gate : circuit.gates()) {
            if (gate instanceof QuantumCircuit.Toffoli toffoli) {
              out.accept("ccx", new int[] {toffoli.first(), toffoli.second(), gate.target()});
            } else {
              out.accept("cx", new int[] {((QuantumCircuit.Cnot) gate).control(), gate.target()});
            }
          }
        });
  }

  static QubitText cliffordT(BilinearAlgorithm algorithm) {
    BilinearAlgorithm whole =
        algorithm.cliffordT().isPresent()
            ? algorithm
            : Verifier.require(
                algorithm.withCliffordT(new TSearch(PrimeFieldStep.DESCENT).quick(algorithm)));
    CliffordTCircuit circuit = whole.cliffordT().orElseThrow();
    int size = circuit.registerSize();
    return new QubitText(
        size,
        true,
        "T gates: "
            + circuit.tCount()
            + ". CNOT gates: "
            + circuit.cnots()
            + ". T depth: "
            + circuit.tDepth()
            + ".",
        out -> {
          IntStream.range(2 * size, 3 * size).forEach(c -> out.accept("h", new int[] {c}));
          for (CliffordTCircuit.Gate gate : circuit.gates()) {
            out.accept(
                gate.kind().toString(),
                IntStream.of(gate.control(), gate.target()).distinct().toArray());
          }
          IntStream.range(2 * size, 3 * size).forEach(c -> out.accept("h", new int[] {c}));
        });
  }

  private String header(BilinearAlgorithm algorithm, Basis basis, String marker) {
    return Text.header(
        algorithm,
        marker,
        (accumulates ? "Adds a * b to c" : "Writes a * b to c, which must start at 0")
            + ", and leaves a and b as they were.",
        Bits.layout(algorithm, basis),
        counts);
  }

  /** OpenQASM 2.0. The registers cannot be x, y and z, which qelib1.inc defines as gates. */
  String qasm(BilinearAlgorithm algorithm, Basis basis) {
    StringBuilder text = new StringBuilder("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n");
    text.append(header(algorithm, basis, "//"));
    for (char register = 'a'; register <= 'c'; register++) {
      text.append("qreg " + register + "[" + size + "];\n");
    }
    gates.accept((gate, on) -> text.append(gate + " " + names(on, ",", "[", "]") + ";\n"));
    return text.toString();
  }

  /** The format of Feynman's benchmarks, in which qubits that are no inputs start at 0. */
  String qc(BilinearAlgorithm algorithm, Basis basis) {
    StringBuilder text = new StringBuilder(header(algorithm, basis, "#"));
    text.append(".v " + first(3) + "\n.i " + first(accumulates ? 3 : 2) + "\n.o " + first(3));
    text.append("\n\nBEGIN\n");
    gates.accept((gate, on) -> text.append(qcName(gate) + " " + names(on, " ", "", "") + "\n"));
    return text.append("END\n").toString();
  }

  private static String qcName(String gate) {
    return switch (gate) {
      case "cx", "ccx" -> "tof";
      case "cz" -> "Z";
      default -> gate.replace("dg", "*").toUpperCase(Locale.ROOT);
    };
  }

  private String first(int registers) {
    return names(IntStream.range(0, registers * size).toArray(), " ", "", "");
  }

  private String names(int[] qubits, String between, String open, String close) {
    List<String> names = new ArrayList<>();
    for (int qubit : qubits) {
      names.add("abc".charAt(qubit / size) + open + qubit % size + close);
    }
    return String.join(between, names);
  }
}
