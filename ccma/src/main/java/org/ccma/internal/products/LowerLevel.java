package org.ccma.internal.products;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * How the coefficients of a level's polynomials are multiplied. With it, a circuit over the
 * constants runs on elements of the level below, each of which is several wires.
 *
 * @param product in the level below; null where that is the constants
 * @param square the same for a square; null if the product serves
 */
record LowerLevel(@Nullable NamedCircuit product, @Nullable NamedCircuit square) {
  static final LowerLevel CONSTANTS = new LowerLevel(null, null);

  int[] multiply(Wiring wiring, int[] a, int[] b) {
    if (product == null) {
      return new int[] {wiring.multiply(a[0], b[0])};
    }
    if (square != null && Arrays.equals(a, b)) {
      return wiring.apply(square.circuit(), a);
    }
    return square != null && Arrays.equals(a, wiring.negate(b))
        ? wiring.negate(wiring.apply(square.circuit(), a))
        : wiring.apply(product.circuit(), a, b);
  }

  /** The outputs of a circuit, given its inputs end to end. */
  int[] run(Wiring wiring, Circuit outer, int[] arguments) {
    if (product == null) {
      return wiring.apply(outer, arguments);
    }
    int m = product.circuit().outputs();
    int[][] outputs =
        wiring.applyToVectors(
            outer,
            IntStream.range(0, outer.inputs())
                .mapToObj(i -> Arrays.copyOfRange(arguments, i * m, (i + 1) * m))
                .toArray(int[][]::new),
            (a, b) -> multiply(wiring, a, b),
            wiring::scale);
    return Arrays.stream(outputs).flatMapToInt(v -> Arrays.stream(Arrays.copyOf(v, m))).toArray();
  }

  /** The transpose of a product of polynomials, in its first operand. */
  int[] runTransposed(Wiring wiring, Circuit outer, int[] outputs, int[] y) {
    return product == null
        ? wiring.applyTransposed(outer, outputs, y)
        : run(
            wiring,
            outer.rotated(outer.inputs() / 2),
            IntStream.concat(Arrays.stream(y), Arrays.stream(outputs)).toArray());
  }

  /** A plan for the level above, with this one named too. */
  NamedCircuit under(NamedCircuit upper) {
    return product == null
        ? upper
        : new NamedCircuit(
            upper.circuit(), "(" + upper.method() + ") over (" + product.method() + ")");
  }
}
