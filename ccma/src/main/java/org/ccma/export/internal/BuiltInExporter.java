package org.ccma.export.internal;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.export.Exporter;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;

/** An exporter that can write in either basis. */
public interface BuiltInExporter extends Exporter {
  @Override
  Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis);

  @Override
  default Map<String, String> export(BilinearAlgorithm algorithm, String name) {
    return export(algorithm, name, Basis.POLYNOMIAL);
  }

  /** The basis that an export is asked for: an element in each row, in powers of t. */
  static Matrix rows(BilinearAlgorithm algorithm, Basis basis) {
    return basis == Basis.OWN
        ? algorithm.basis()
        : Matrix.identity(algorithm.field(), algorithm.degree());
  }

  /** An algorithm's program over the prime field, in that basis. */
  static Program overPrimeField(BilinearAlgorithm algorithm, Basis basis) {
    return PrimeFieldStep.DESCENT.program(algorithm, rows(algorithm, basis));
  }
}
