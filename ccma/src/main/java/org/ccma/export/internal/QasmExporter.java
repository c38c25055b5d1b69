package org.ccma.export.internal;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.internal.quantum.CnotSearch;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;

/** The algorithm's quantum circuit in OpenQASM 2.0, or a quick one if it has none in the basis. */
public final class QasmExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "qasm";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    Bits.require(algorithm, format());
    BilinearAlgorithm moved = basis == Basis.POLYNOMIAL ? algorithm.inPolynomialBasis() : algorithm;
    QuantumCircuit circuit =
        moved.circuit().orElseGet(() -> new CnotSearch(PrimeFieldStep.DESCENT).quick(moved));
    StringBuilder text = new StringBuilder("OPENQASM 2.0;\ninclude \"qelib1.inc\";\n");
    text.append(
        Text.header(
            algorithm,
            "//",
            "Adds a * b to c, and leaves a and b as they were.",
            Bits.layout(algorithm, basis),
            "Toffoli gates: " + circuit.toffolis() + ". CNOT gates: " + circuit.cnots() + ".",
            "Depth: " + circuit.depth() + ". Toffoli depth: " + circuit.toffoliDepth() + "."));
    // The registers cannot be x, y and z, which qelib1.inc defines as gates.
    for (char register = 'a'; register <= 'c'; register++) {
      text.append("qreg " + register + "[" + circuit.registerSize() + "];\n");
    }
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      if (gate instanceof QuantumCircuit.Toffoli toffoli) {
        text.append("ccx " + circuit.name(toffoli.first()) + "," + circuit.name(toffoli.second()));
      } else {
        text.append("cx " + circuit.name(((QuantumCircuit.Cnot) gate).control()));
      }
      text.append("," + circuit.name(gate.target()) + ";\n");
    }
    return Map.of(".qasm", text.toString());
  }
}
