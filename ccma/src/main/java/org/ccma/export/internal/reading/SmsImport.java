package org.ccma.export.internal.reading;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.text.TextFiles;

/** Makes an algorithm of the three SMS files L, R and P. */
public final class SmsImport {
  private final GivenBasis basis;
  private final ExtensionField extension;
  private final List<Path> files;
  private final List<String> texts;
  private final List<String> notes = new ArrayList<>();

  private SmsImport(GivenBasis basis, List<Path> files) {
    this.basis = basis;
    this.extension = basis.field();
    this.files = files;
    this.texts = files.stream().map(TextFiles::read).toList();
  }

  /** The proved algorithm. Over GF(p^k), values are codes of elements or else plain integers. */
  public static BilinearAlgorithm read(GivenBasis basis, List<Path> files, Consumer<String> notes) {
    ExtensionField extension = basis.field();
    SmsImport reading = new SmsImport(basis, files);
    BilinearAlgorithm algorithm;
    try {
      algorithm = reading.over(extension.base());
    } catch (InvalidInputException | WrongAlgorithmException asCodes) {
      if (extension.base().degree() == 1) {
        throw asCodes;
      }
      try {
        algorithm = reading.over(extension.base().primeField());
      } catch (InvalidInputException | WrongAlgorithmException asIntegers) {
        throw asCodes;
      }
      reading.notes.add(
          "the values are taken modulo "
              + extension.base().characteristic()
              + ", and not as codes of elements of "
              + extension.base());
    }
    reading.notes.forEach(notes);
    return algorithm;
  }

  private BilinearAlgorithm over(FiniteField values) {
    notes.clear();
    int n = extension.degree();
    Matrix left = matrix(0, values);
    Matrix right = matrix(1, values);
    Matrix output = matrix(2, values);
    boolean unreduced = n > 1 && output.rowCount() == 2 * n - 1;
    requireShape(0, left, left.rowCount(), n);
    requireShape(1, right, left.rowCount(), n);
    requireShape(2, output, unreduced ? 2 * n - 1 : n, left.rowCount());
    if (unreduced) {
      notes.add(Moduli.reductionNote(extension));
    }
    return Moduli.require(
        basis,
        order ->
            Moduli.marked(
                BilinearAlgorithm.of(
                    extension,
                    order.rows(),
                    left,
                    right,
                    unreduced ? Moduli.reduction(order).multiply(output) : output),
                order));
  }

  private Matrix matrix(int which, FiniteField values) {
    SmsReader reader = new SmsReader(values, files.get(which).toString(), texts.get(which));
    Matrix matrix = reader.read();
    if (reader.hasMore()) {
      notes.add(files.get(which) + " holds several matrices, of which the first is taken");
    }
    return Matrix.of(extension.base(), matrix.toArray());
  }

  private void requireShape(int which, Matrix matrix, int rows, int columns) {
    int n = extension.degree();
    if (matrix.rowCount() != rows || matrix.columnCount() != columns) {
      throw new InvalidInputException(
          files.get(which)
              + " is "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount()
              + ", but for an extension of degree "
              + n
              + " the files must be, in order, L (rank x "
              + n
              + "), R (rank x "
              + n
              + ") and P ("
              + n
              + " x rank, or "
              + (2 * n - 1)
              + " x rank for a product of polynomials)");
    }
  }
}
