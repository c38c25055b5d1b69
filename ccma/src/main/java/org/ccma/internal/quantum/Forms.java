package org.ccma.internal.quantum;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.internal.lowering.Descent;

/**
 * The linear forms on bits that a circuit must visit.
 *
 * @param matrices for a, b and c, a row for each Toffoli gate
 */
record Forms(List<Matrix> matrices) {
  /** The forms in the algorithm's own basis. A product with a zero form needs no gate. */
  static Forms of(BilinearAlgorithm algorithm, Descent descent) {
    if (algorithm.field().characteristic() != 2) {
      throw new InvalidInputException(
          "CNOTs and T gates are counted in circuits on qubits, which need characteristic 2, but"
              + " the algorithm is over "
              + algorithm.field());
    }
    List<Matrix> bits = descent.matrices(algorithm);
    List<Matrix> all = List.of(bits.get(0), bits.get(1), bits.get(2).transpose());
    int[] used =
        IntStream.range(0, bits.get(0).rowCount())
            .filter(
                i -> all.stream().allMatch(m -> Arrays.stream(m.row(i)).anyMatch(bit -> bit != 0)))
            .toArray();
    return new Forms(all).inOrder(used);
  }

  /** These products, in this order. */
  Forms inOrder(int[] products) {
    return new Forms(matrices.stream().map(m -> m.selectRows(products)).toList());
  }

  int size() {
    return matrices.get(0).columnCount();
  }

  int products() {
    return matrices.get(0).rowCount();
  }

  List<Register> registers() {
    return matrices.stream().map(Register::of).toList();
  }
}
