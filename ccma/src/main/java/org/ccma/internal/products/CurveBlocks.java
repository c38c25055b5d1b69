package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.construction.LocalMaps;
import org.ccma.internal.construction.Part;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BlockSource;

/** Plans of least rank over a small field, with a block from the rank planner at each place. */
final class CurveBlocks {
  /** Plans whose dense matrices would take more steps than this are left out. */
  private static final double MAX_STEPS = 1.5e6;

  /** The largest block with a multiplicity. Beyond it the line does as well, and far sooner. */
  private static final int MAX_REPEATED = 48;

  private final FiniteField field;
  private final BlockSource source;

  CurveBlocks(FiniteField field, BlockSource source) {
    this.field = field;
    this.source = source;
  }

  /** Whether dense matrices with so many entries are short enough, once their rows share sums. */
  boolean affords(double entries) {
    double group = StrictMath.log(entries) / 2 / StrictMath.log(field.order()) - 1;
    return entries * (field.order() > 3 ? 2 : 1) / Math.max(1, group) <= MAX_STEPS;
  }

  /** The product modulo a power of an irreducible polynomial, unless it is too large. */
  Optional<NamedCircuit> local(Polynomial prime, int multiplicity) {
    int size = prime.degree() * multiplicity;
    return (multiplicity > 1 && size > MAX_REPEATED) || !affords(18.0 * size * size)
        ? Optional.empty()
        : Optional.of(new NamedCircuit(block(prime, multiplicity), "a block of least rank"));
  }

  /** The algebra is K[u] / u^l, where t is u plus a root of the prime. */
  private Circuit block(Polynomial prime, int multiplicity) {
    ExtensionField residues = ExtensionField.of(field, prime.degree());
    List<Element> series =
        IntStream.range(0, multiplicity)
            .mapToObj(
                j ->
                    j == 0 ? residues.root(prime) : j == 1 ? residues.getOne() : residues.getZero())
            .toList();
    Matrix t = LocalMaps.multiplication(series);
    List<int[]> powers = new ArrayList<>(List.of(Arrays.copyOf(new int[] {1}, t.rowCount())));
    while (powers.size() < t.rowCount()) {
      powers.add(t.apply(powers.get(powers.size() - 1)));
    }
    Matrix into = Matrix.of(field, t.rowCount(), powers).transpose();
    Block block =
        LocalMaps.between(into, source.block(prime.degree(), multiplicity), into.inverse());
    return Sharing.GREEDY.circuit(block.left(), block.right(), block.output(), 0);
  }

  /** The product of polynomials with n and m terms: the line, with no place Q. */
  Optional<NamedCircuit> line(int n, int m) {
    int size = n + m - 1;
    if (!affords(2.0 * size * size)) {
      return Optional.empty();
    }
    List<Part> shape = source.onLine(size);
    boolean atInfinity = shape.get(0).degree() == 1;
    List<QuotientAlgebra> factors = new ArrayList<>();
    List<Circuit> local = new ArrayList<>();
    Map<Integer, Long> next = new HashMap<>();
    for (Part part : shape) {
      int d = part.degree();
      long index =
          LongStream.iterate(next.getOrDefault(d, 0L), i -> i + 1)
              .filter(i -> Polynomial.monic(field, d, i).isIrreducible())
              .findFirst()
              .orElseThrow();
      // The first rational place is infinity, where 1/t stands for t.
      next.put(d, atInfinity && factors.isEmpty() ? index : index + 1);
      Polynomial prime = Polynomial.monic(field, d, index);
      factors.add(QuotientAlgebra.of(prime.pow(part.multiplicity())));
      local.add(block(prime, part.multiplicity()));
    }
    // Where the places overshoot, the first operand gets leading zeros.
    int spare = shape.stream().mapToInt(Part::size).sum() - size;
    Circuit whole =
        ChineseRemainders.of(factors, atInfinity, n + spare, m).orElseThrow().circuit(local);
    Wiring wiring = new Wiring(field, n + m);
    int[] z = wiring.apply(whole, wiring.inputs(0, n), new int[spare], wiring.inputs(n, m));
    return Optional.of(
        new NamedCircuit(wiring.finish(Arrays.copyOf(z, size)), "places of the line"));
  }
}
