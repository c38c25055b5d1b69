package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.export.internal.BuiltInExporter;

/** A circuit of CNOT and Toffoli gates in OpenQASM 2.0. */
public final class QasmExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "qasm";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    BilinearAlgorithm moved = QubitText.moved(algorithm, basis, format());
    return Map.of(".qasm", QubitText.reversible(moved).qasm(algorithm, basis));
  }
}
