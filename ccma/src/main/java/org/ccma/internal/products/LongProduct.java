package org.ccma.internal.products;

import java.util.Arrays;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.planning.BlockSource;

/**
 * A product of long polynomials with about half of Karatsuba's products, and quick to make: four
 * levels of his split, over the places of the line. Its forms stay sparse, so its proof is quick
 * too.
 */
public final class LongProduct {
  private static final int PIECES = 16;

  private LongProduct() {}

  /** The product of n terms, for n up to about a thousand. */
  public static NamedCircuit of(FiniteField field, int n, BlockSource blocks, Progress progress) {
    int width = (n + PIECES - 1) / PIECES;
    NamedCircuit inner = new CurveBlocks(field, blocks).line(width, width).orElseThrow();
    NamedCircuit outer =
        new PolynomialPlanner(ConstantRing.of(field), progress)
            .product(
                PIECES,
                price -> 1e4 * price.products() + price.linear(),
                SplitTable.Division.AVOIDED);
    Wiring wiring = new Wiring(field, 2 * n);
    int[][] pieces = new int[2 * PIECES][];
    Arrays.setAll(
        pieces,
        i -> {
          int[] operand = Arrays.copyOf(wiring.inputs(i / PIECES * n, n), PIECES * width);
          return Arrays.copyOfRange(operand, i % PIECES * width, (i % PIECES + 1) * width);
        });
    int[][] parts =
        wiring.applyToVectors(
            outer.circuit(),
            pieces,
            (a, b) -> wiring.apply(inner.circuit(), a, b),
            (c, a) -> Arrays.stream(a).map(wire -> wiring.scale(c, wire)).toArray());
    int[] z = new int[2 * PIECES * width];
    for (int i = 0; i < parts.length; i++) {
      for (int j = 0; j < parts[i].length; j++) {
        z[i * width + j] = wiring.add(z[i * width + j], parts[i][j]);
      }
    }
    return new NamedCircuit(
        wiring.finish(Arrays.copyOf(z, 2 * n - 1)), outer.method() + " over " + inner.method());
  }
}
