package org.ccma.internal.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;

/**
 * Turns matrices into gates, in which rows share sums.
 *
 * @param maxDepth by which the results of the whole circuit are due
 * @param lookUps what a matrix may take, with no bound on the depth, to find terms that cancel
 */
public record Sharing(int maxDepth, double lookUps) {
  /** One greedy pass, at any depth. */
  public static final Sharing GREEDY = within(CostModel.UNBOUNDED);

  /** Far fewer gates for a dense matrix with few columns or rows, and slower. */
  public static final Sharing CANCELLING = new Sharing(CostModel.UNBOUNDED, 6e7);

  /** One greedy pass that keeps a depth. */
  public static Sharing within(int maxDepth) {
    return new Sharing(maxDepth, 0);
  }

  /** The ways that are worth trying for a cost model. */
  public static List<Sharing> options(CostModel costModel) {
    return costModel.maxDepth() == CostModel.UNBOUNDED
        ? List.of(GREEDY)
        : List.of(GREEDY, within(costModel.maxDepth()));
  }

  /** A matrix times some wires, as the last map of a circuit: it may use what depth is left. */
  public int[] apply(Wiring wiring, Matrix matrix, int[] wires, long seed) {
    if (maxDepth == CostModel.UNBOUNDED) {
      return wiring.apply(circuit(matrix, seed), wires);
    }
    int latest = Arrays.stream(wires).map(wiring::depth).max().orElse(0);
    // Loads are doubles, which keep their digits only over a limited range of depths.
    int due = Math.max(latest, Math.min(maxDepth, latest + 40));
    return Heuristics.timely(wiring, matrix, wires, due, seed);
  }

  /** The same for a matrix over the wiring's constants. */
  public int[] apply(Wiring wiring, int[][] matrix, int[] wires, long seed) {
    Optional<FiniteField> field = wiring.ring().field();
    return field.isPresent()
        ? apply(wiring, Matrix.of(field.get(), matrix), wires, seed)
        : wiring.apply(circuit(wiring.ring(), matrix, seed), wires);
  }

  /** The circuit of a matrix over any constants. Exact ones are only paired, at any depth. */
  public Circuit circuit(ConstantRing ring, int[][] matrix, long seed) {
    if (ring.field().isPresent()) {
      return circuit(Matrix.of(ring.field().get(), matrix), seed);
    }
    SplittableRandom random = new SplittableRandom(seed);
    Circuit direct = Pairing.of(ring, matrix, random);
    Circuit reversed = Pairing.of(ring, Matrices.transpose(matrix), random).transposed();
    return reversed.price().gates() < direct.price().gates() ? reversed : direct;
  }

  /** The circuit of a matrix, as a first map: under a bound, each row has its least depth. */
  public Circuit circuit(Matrix matrix, long seed) {
    if (maxDepth != CostModel.UNBOUNDED) {
      return Circuit.of(
          matrix.field(),
          matrix.columnCount(),
          (wiring, wires) -> Heuristics.timely(wiring, matrix, wires, 0, seed));
    }
    Circuit greedy = Heuristics.minimize(matrix, seed, 0, Progress.NONE);
    int gates = greedy.price().gates();
    return Heuristics.cancelling(matrix, gates, lookUps, seed)
        .filter(other -> other.price().gates() < gates)
        .orElse(greedy);
  }

  /** The circuit of an algorithm's three matrices. */
  public Circuit circuit(BilinearAlgorithm algorithm, long seed) {
    return circuit(algorithm.left(), algorithm.right(), algorithm.output(), seed);
  }

  /** The circuit for {@code output * ((left * x) . (right * y))}. */
  public Circuit circuit(Matrix left, Matrix right, Matrix output, long seed) {
    Circuit forms = circuit(left, seed);
    return Circuit.bilinear(
        forms,
        left.equals(right) ? forms : circuit(right, seed),
        (wiring, products) -> apply(wiring, output, products, seed));
  }

  /**
   * One with the same forms for both operands, in which constants may pass through the products.
   */
  public static Circuit symmetric(ConstantRing ring, int[][] forms, int[][] output) {
    if (ring.field().isEmpty()) {
      Circuit first = GREEDY.circuit(ring, forms, 0);
      return Circuit.bilinear(
          first, first, (wiring, values) -> GREEDY.apply(wiring, output, values, 0));
    }
    Matrix first = Matrix.of(ring.field().get(), forms);
    return Heuristics.minimize(first, first, Matrix.of(first.field(), output), 0, 0, Progress.NONE)
        .balanced();
  }
}
