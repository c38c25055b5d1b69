package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.export.internal.BuiltInExporter;

/** A Clifford+T circuit in OpenQASM 2.0. */
public final class CliffordTExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "clifford-t";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    BilinearAlgorithm moved = QubitText.moved(algorithm, basis, format());
    return Map.of(".qasm", QubitText.cliffordT(moved).qasm(algorithm, basis));
  }
}
