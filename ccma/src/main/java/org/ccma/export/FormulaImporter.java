package org.ccma.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.export.internal.reading.FormulaFiles;

/**
 * Reads and proves other tools' files as formulas: SMS matrices, or a circuit in slp or Bristol
 * Fashion.
 */
public final class FormulaImporter {
  private FormulaImporter() {}

  /**
   * A product of polynomials, with as many terms as the files show. A circuit keeps its gates, and
   * is over GF(2) also if the scalars are the rationals. Each row of a matrix is summed as it
   * stands.
   *
   * @param notes is told each thing that was assumed or left out
   * @throws InvalidInputException if a file is broken, or has another shape
   * @throws org.ccma.algebra.WrongAlgorithmException if it is no such product
   */
  public static Formula read(
      ImportFormat format, Scalars scalars, List<Path> files, Consumer<String> notes) {
    return FormulaFiles.read(format, scalars, Optional.empty(), files, notes);
  }

  /** The same for a stated product of two operands, whose modulus may be reducible. */
  public static Formula read(
      ImportFormat format, Product product, List<Path> files, Consumer<String> notes) {
    return FormulaFiles.read(format, product.scalars(), Optional.of(product), files, notes);
  }
}
