package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.ccma.internal.linear.Sharing;

/** A product from its remainders modulo coprime polynomials: evaluation at places of the line. */
final class ChineseRemainders {
  private final ConstantRing ring;
  private final List<QuotientAlgebra> factors;
  private final Circuit left;
  private final Circuit right;
  private final Circuit output;

  private ChineseRemainders(
      List<QuotientAlgebra> factors, Circuit left, Circuit right, Circuit output) {
    this.ring = factors.get(0).ring();
    this.factors = factors;
    this.left = left;
    this.right = right;
    this.output = output;
  }

  /**
   * For operands of n and m terms. The result has as many terms as the factors' degrees sum to.
   *
   * @param atInfinity whether the first factor is a power of t that stands for the top terms
   * @return empty if exact constants would grow
   */
  static Optional<ChineseRemainders> of(
      List<QuotientAlgebra> factors, boolean atInfinity, int n, int m) {
    ConstantRing ring = factors.get(0).ring();
    int size = factors.stream().mapToInt(QuotientAlgebra::dimension).sum();
    List<int[]> rows = new ArrayList<>();
    factors.forEach(factor -> factor.powers(size).map(Arrays::asList).ifPresent(rows::addAll));
    if (rows.size() < size) {
      return Optional.empty();
    }
    int reversed = atInfinity ? factors.get(0).dimension() : 0;
    Circuit left = Sharing.GREEDY.circuit(ring, remainders(rows, reversed, n), 0);
    Circuit right = n == m ? left : Sharing.GREEDY.circuit(ring, remainders(rows, reversed, m), 0);
    return Matrices.inverse(ring, remainders(rows, reversed, size))
        .map(
            inverse ->
                new ChineseRemainders(
                    factors, left, right, Sharing.GREEDY.circuit(ring, inverse, 0)));
  }

  private static int[][] remainders(List<int[]> rows, int reversed, int length) {
    return Matrices.of(
        rows.size(), length, (i, j) -> rows.get(i)[i < reversed ? length - 1 - j : j]);
  }

  /** The product, given one for each factor; or the square, given squares. */
  Circuit circuit(List<Circuit> local) {
    boolean square = local.get(0).inputs() == factors.get(0).dimension();
    int n = left.inputs();
    Wiring wiring = new Wiring(ring, square ? n : n + right.inputs());
    int[] x = wiring.apply(left, wiring.inputs(0, n));
    int[] y = square ? x : wiring.apply(right, wiring.inputs(n, right.inputs()));
    int[][] values = new int[local.size()][];
    for (int i = 0, from = 0; i < values.length; from += values[i++].length) {
      int to = from + factors.get(i).dimension();
      values[i] =
          wiring.apply(
              local.get(i),
              Arrays.copyOfRange(x, from, to),
              Arrays.copyOfRange(y, from, square ? from : to));
    }
    return wiring.finish(wiring.apply(output, values));
  }
}
