package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.ccma.internal.linear.Sharing;

/**
 * A square modulo t^2 + a t + b in two products, as for complex numbers. One is z1 = x1 (2 x0 - a
 * x1). For any s with 2s + a a unit, let l = (s^2 - b) / (2s + a): then z0 = (x0 + s x1)(x0 + (2l -
 * s) x1) - l z1.
 */
final class QuadraticSquare {
  private final QuotientAlgebra below;
  private final ConstantRing ring;
  private final int[] a;
  private final int[] b;
  private final LowerLevel lower;

  private QuadraticSquare(QuotientAlgebra algebra, LowerLevel lower) {
    this.below = algebra.lower();
    this.ring = algebra.ring();
    this.a = algebra.coefficient(1);
    this.b = algebra.coefficient(0);
    this.lower = lower;
  }

  /** The formulas for a level of degree 2, where 2 is not 0. */
  static List<NamedCircuit> plans(QuotientAlgebra algebra, LowerLevel lower) {
    QuadraticSquare square = new QuadraticSquare(algebra, lower);
    ConstantRing ring = square.ring;
    int[] one = square.below.monomial(0, 1);
    int two = ring.add(1, 1);
    int half = ring.quotient(1, two);
    List<NamedCircuit> plans = new ArrayList<>();
    for (int[] s :
        List.of(
            new int[one.length],
            one,
            square.sum(0, one, ring.negate(1), one),
            square.sum(half, one, ring.negate(half), square.a))) {
      int[] unit = square.sum(two, s, 1, square.a);
      int inverse = ring.quotient(1, unit[0]);
      if (inverse != ConstantRing.NONE && Arrays.equals(unit, square.below.monomial(0, unit[0]))) {
        plans.add(
            square.plan(
                s,
                square.sum(inverse, square.below.multiply(s, s), ring.negate(inverse), square.b)));
      }
    }
    return plans;
  }

  /** c u + d v. */
  private int[] sum(int c, int[] u, int d, int[] v) {
    return Matrices.multiply(ring, new int[][] {{c, d}}, new int[][] {u, v})[0];
  }

  private NamedCircuit plan(int[] s, int[] l) {
    int m = below.dimension();
    int two = ring.add(1, 1);
    Wiring wiring = new Wiring(ring, 2 * m);
    int[] x0 = wiring.inputs(0, m);
    int[] x1 = wiring.inputs(m, m);
    int[] z1;
    int[] excess;
    if (QuotientAlgebra.isZero(a)) {
      // The half in l cancels against the 2 in z1.
      int[] half = lower.multiply(wiring, x0, x1);
      z1 = wiring.add(half, half);
      excess = times(wiring, sum(two, l, 0, l), half);
    } else {
      z1 =
          lower.multiply(
              wiring, x1, wiring.add(wiring.add(x0, x0), wiring.negate(times(wiring, a, x1))));
      excess = times(wiring, l, z1);
    }
    int[] both =
        lower.multiply(
            wiring,
            wiring.add(x0, times(wiring, s, x1)),
            wiring.add(x0, times(wiring, sum(two, l, ring.negate(1), s), x1)));
    int[] z =
        IntStream.concat(Arrays.stream(wiring.add(both, wiring.negate(excess))), Arrays.stream(z1))
            .toArray();
    return new NamedCircuit(wiring.finish(z), "the complex square");
  }

  private int[] times(Wiring wiring, int[] element, int[] wires) {
    return Sharing.GREEDY.apply(wiring, below.times(element), wires, 0);
  }
}
