package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.ccma.internal.linear.Sharing;

/** The same algebra as a tower with a level more, or with fewer. */
final class Restatement {
  private static final int GENERATORS = 8;

  private final QuotientAlgebra algebra;

  /** From the user's coordinates to those of the other tower, and back. */
  private final Circuit in;

  private final Circuit out;

  private Restatement(QuotientAlgebra algebra, int[][] in, int[][] out) {
    this.algebra = algebra;
    this.in = Sharing.GREEDY.circuit(algebra.ring(), in, 0);
    this.out = Sharing.GREEDY.circuit(algebra.ring(), out, 0);
  }

  /** The other tower. */
  QuotientAlgebra algebra() {
    return algebra;
  }

  /** Where f(t) = g(t^k), the levels g(s) and t^k - s. The coordinates are only permuted. */
  static List<Restatement> refinements(QuotientAlgebra whole) {
    int d = whole.degree();
    int m = whole.width();
    List<Restatement> found = new ArrayList<>();
    for (int step = 2; step < d; step++) {
      int k = step;
      if (d % k == 0 && whole.exponents().allMatch(e -> e % k == 0)) {
        QuotientAlgebra middle =
            whole
                .lower()
                .extend(
                    IntStream.range(0, d / k)
                        .flatMap(i -> Arrays.stream(whole.coefficient(i * k)))
                        .toArray());
        int[][] in =
            Matrices.of(
                d * m, d * m, (i, j) -> i == (j / m % k * (d / k) + j / m / k) * m + j % m ? 1 : 0);
        found.add(
            new Restatement(
                middle.extend(whole.monomial(m, whole.ring().negate(1))),
                in,
                Matrices.transpose(in)));
      }
    }
    return found;
  }

  /** All the levels above one as a single level, for each that has a generator near at hand. */
  static List<Restatement> mergers(QuotientAlgebra whole) {
    List<Restatement> found = new ArrayList<>();
    List<Integer> generators = new ArrayList<>();
    for (QuotientAlgebra level = whole.lower(); level.width() > 0; level = level.lower()) {
      generators.add(level.width());
      QuotientAlgebra base = level.lower();
      IntStream.range(0, GENERATORS)
          .mapToObj(attempt -> merged(whole, base, generator(whole, generators, attempt)))
          .flatMap(Optional::stream)
          .findFirst()
          .ifPresent(found::add);
    }
    return found;
  }

  /** The last generator, plus those of the earlier ones that the bits of a number choose. */
  private static int[] generator(QuotientAlgebra whole, List<Integer> earlier, int choice) {
    int[] element = whole.monomial(whole.width(), 1);
    for (int i = 0; i < earlier.size(); i++) {
      element[earlier.get(i)] = (choice >> i) & 1;
    }
    return element;
  }

  private static Optional<Restatement> merged(
      QuotientAlgebra whole, QuotientAlgebra base, int[] generator) {
    ConstantRing ring = whole.ring();
    int n = whole.dimension();
    int m = base.dimension();
    int[][] columns = new int[n + 1][];
    for (int k = 0; k <= n; k++) {
      columns[k] = k < m ? whole.monomial(k, 1) : whole.multiply(columns[k - m], generator);
    }
    int[][] out = Matrices.transpose(Arrays.copyOf(columns, n));
    return Matrices.inverse(ring, out)
        .map(
            in -> {
              int[] last =
                  Matrices.multiply(ring, new int[][] {columns[n]}, Matrices.transpose(in))[0];
              return new Restatement(
                  base.extend(Arrays.stream(last).map(ring::negate).toArray()), in, out);
            });
  }

  /** A product or a square in the other tower, between the changes of coordinates. */
  NamedCircuit carry(NamedCircuit plan) {
    int n = algebra.dimension();
    Wiring wiring = new Wiring(algebra.ring(), plan.circuit().inputs());
    int[][] operands =
        IntStream.range(0, plan.circuit().inputs() / n)
            .mapToObj(i -> wiring.apply(in, wiring.inputs(i * n, n)))
            .toArray(int[][]::new);
    return plan.with(wiring.finish(wiring.apply(out, wiring.apply(plan.circuit(), operands))));
  }
}
