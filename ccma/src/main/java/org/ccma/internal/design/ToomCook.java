package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.construction.SmallPoints;
import org.ccma.internal.linear.Heuristics;
import org.ccma.internal.linear.Sharing;

/**
 * Evaluation and interpolation at rational places of the line, where the maps are Vandermonde's.
 */
final class ToomCook {
  private ToomCook() {}

  /** A product of polynomials of length k, in 2k - 1 products. */
  static Circuit product(FiniteField field, int k) {
    return pointSets(field, 2 * k - 2).stream()
        .map(
            points -> {
              Matrix forms = evaluation(field, points, k);
              return Sharing.GREEDY.circuit(
                  forms, forms, evaluation(field, points, 2 * k - 1).inverse(), 0);
            })
        .min(Comparator.comparingInt(circuit -> circuit.price().gates()))
        .orElseThrow();
  }

  /** Products in a field of rank 2n - 1, with the reduction folded into the interpolation. */
  static List<Design> designs(ExtensionField field) {
    int n = field.degree();
    FiniteField k = field.base();
    List<Design> designs = new ArrayList<>();
    for (int[] points :
        n < 2 || 2 * n - 2 > k.order() ? List.<int[]>of() : pointSets(k, 2 * n - 2)) {
      Matrix forms = evaluation(k, points, n);
      Matrix output =
          field.generator().powers(2 * n - 1).multiply(evaluation(k, points, 2 * n - 1).inverse());
      BilinearAlgorithm algorithm = BilinearAlgorithm.of(field, forms, forms, output);
      designs.add(
          Design.polynomial(
              field, Heuristics.minimize(algorithm, 0, 0, Progress.NONE).balanced(), "Toom-" + n));
    }
    return designs;
  }

  /**
   * The smallest points; and roots of unity first, as in a Fourier transform, where there are any.
   */
  private static List<int[]> pointSets(FiniteField field, int count) {
    List<int[]> sets = new ArrayList<>(List.of(SmallPoints.first(field, count)));
    for (int order = 4; order <= 2 * count && (field.order() - 1) % order == 0; order *= 2) {
      int root = rootOfUnity(field, order);
      int half = order / 2;
      IntStream roots =
          IntStream.range(0, order)
              .map(i -> field.pow(root, Integer.reverse(i) >>> Integer.numberOfLeadingZeros(half)));
      IntStream all =
          IntStream.concat(IntStream.concat(IntStream.of(0), roots), IntStream.of(sets.get(0)));
      sets.add(all.distinct().limit(count).toArray());
    }
    return sets;
  }

  /** For an order that is a power of 2. */
  private static int rootOfUnity(FiniteField field, int order) {
    return IntStream.range(2, field.order())
        .map(a -> field.pow(a, (field.order() - 1) / order))
        .filter(root -> field.pow(root, order / 2) != 1)
        .findFirst()
        .orElseThrow();
  }

  /** The values of a polynomial of some length at the points, and then at infinity. */
  private static Matrix evaluation(FiniteField field, int[] points, int length) {
    return Matrix.of(
        field,
        points.length + 1,
        length,
        (i, j) -> {
          if (i == points.length) {
            return j == length - 1 ? 1 : 0;
          }
          // At 1/a, the homogeneous form has the powers of a.
          boolean reversed = SmallPoints.isReciprocal(field, points[i]);
          return reversed
              ? field.pow(field.inverse(points[i]), length - 1 - j)
              : field.pow(points[i], j);
        });
  }
}
