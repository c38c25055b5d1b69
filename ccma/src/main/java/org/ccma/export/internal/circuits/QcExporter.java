package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.export.internal.BuiltInExporter;

/** The Clifford+T circuit if there is one, and else that of Toffoli gates, as a .qc file. */
public final class QcExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "qc";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    BilinearAlgorithm moved = QubitText.moved(algorithm, basis, format());
    QubitText circuit =
        algorithm.cliffordT().isPresent()
            ? QubitText.cliffordT(moved)
            : QubitText.reversible(moved);
    return Map.of(".qc", circuit.qc(algorithm, basis));
  }
}
