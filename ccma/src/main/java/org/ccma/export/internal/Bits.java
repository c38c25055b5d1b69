package org.ccma.export.internal;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.export.Exporter.Basis;
import org.ccma.internal.circuit.Circuit;

/** What the circuit formats share. */
public final class Bits {
  private Bits() {}

  public static BilinearAlgorithm require(BilinearAlgorithm algorithm, String format) {
    if (algorithm.field().characteristic() != 2) {
      throw new InvalidInputException(
          format
              + " describes circuits on bits and needs characteristic 2, but the algorithm is over "
              + algorithm.field()
              + ": export it as c or java");
    }
    return algorithm;
  }

  /** An algorithm's program on bits, in which each step is an XOR or an AND gate. */
  public static Program gates(BilinearAlgorithm algorithm, Basis basis, String format) {
    Program program = BuiltInExporter.overPrimeField(require(algorithm, format), basis);
    return program.scalarMultiplications() == 0
        ? program
        : Circuit.of(FiniteField.of(2), program).program();
  }

  /** What a bit's index means in a basis. */
  public static String layout(BilinearAlgorithm algorithm, Basis basis) {
    int k = algorithm.field().degree();
    String meaning =
        k == 1
            ? "Bit i is the coefficient of " + Text.element(basis)
            : "Bit " + k + "*i + j is the coefficient of " + Text.element(basis) + " * w^j";
    return meaning + "." + Text.elements(algorithm, basis);
  }
}
