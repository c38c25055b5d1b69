package org.ccma.internal.linear;

import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.Matrix;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Summand;
import org.ccma.internal.circuit.Wiring;

/**
 * The method of the Four Russians, for matrices too large for pairing: the columns are cut into
 * groups, and each pattern that occurs in a group is computed once, from its two halves.
 *
 * @param wiring where the sums go; it makes none twice
 * @param wires the vector that the matrix multiplies
 */
record FourRussians(Wiring wiring, int[] wires) {
  static Circuit of(Matrix matrix) {
    return Circuit.of(
        matrix.field(),
        matrix.columnCount(),
        (wiring, wires) -> new FourRussians(wiring, wires).apply(matrix));
  }

  int[] apply(Matrix matrix) {
    // A group has about as many patterns, up to a factor, as the matrix has rows.
    double logarithm =
        StrictMath.log(matrix.rowCount() + 1) / StrictMath.log(matrix.field().order());
    int width = Math.max(2, (int) Math.round(logarithm + (matrix.field().order() == 2 ? -2 : 0)));
    int[] outputs = new int[matrix.rowCount()];
    for (int i = 0; i < outputs.length; i++) {
      int[] row = matrix.row(i);
      List<Integer> parts = new ArrayList<>();
      for (int from = 0; from < row.length; from += 2 * width) {
        Summand part = pattern(row, from, from + 2 * width);
        parts.add(wiring.scale(part.coefficient(), part.node()));
      }
      outputs[i] = wiring.sum(parts);
    }
    return outputs;
  }

  /** A stretch of a row, as its first nonzero entry times a wire. */
  private Summand pattern(int[] row, int from, int to) {
    if (to - from == 1) {
      return from < row.length ? new Summand(wires[from], row[from]) : new Summand(0, 0);
    }
    Summand low = pattern(row, from, (from + to) / 2);
    Summand high = pattern(row, (from + to) / 2, to);
    if (low.coefficient() == 0 || high.coefficient() == 0) {
      return low.coefficient() == 0 ? high : low;
    }
    int ratio = wiring.ring().quotient(high.coefficient(), low.coefficient());
    return new Summand(wiring.add(low.node(), wiring.scale(ratio, high.node())), low.coefficient());
  }
}
