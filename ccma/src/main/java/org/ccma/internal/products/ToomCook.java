package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;
import org.ccma.internal.linear.Sharing;

/**
 * Evaluation and interpolation at rational places of the line, where the maps are Vandermonde's.
 */
final class ToomCook {
  /** Up to this many points, the order of elimination is searched. */
  private static final int SEARCHED = 13;

  private static final int TRIES = 24;

  private final ConstantRing ring;
  private final boolean thorough;
  private final Progress progress;

  /** Unless it is thorough, it interpolates by the inverse matrix, and tries each matrix once. */
  ToomCook(ConstantRing ring, boolean thorough, Progress progress) {
    this.ring = ring;
    this.thorough = thorough;
    this.progress = progress;
  }

  /** Whether a product with this many coefficients can be interpolated from rational places. */
  static boolean fits(ConstantRing ring, int size) {
    return size >= 3 && size - 1 <= ring.order() && size <= Elimination.MAX_SIZE;
  }

  /** Products of polynomials with n and m terms in n + m - 1 products, the shortest first. */
  List<Circuit> products(int n, int m) {
    List<Circuit> circuits = new ArrayList<>();
    for (int[] points : pointSets(n + m - 2)) {
      Circuit left = forms(points, n);
      Circuit right = n == m ? left : forms(points, m);
      for (Circuit output : interpolations(evaluation(points, n + m - 1))) {
        circuits.add(
            Circuit.bilinear(left, right, (wiring, values) -> wiring.apply(output, values)));
      }
    }
    circuits.sort(Comparator.comparingInt(circuit -> circuit.price().gates()));
    return circuits;
  }

  /**
   * Squares of n terms, after Chung and Hasan: the second coefficient from either end is twice one
   * product, and takes the place of a point.
   */
  List<Circuit> squares(int n) {
    int size = 2 * n - 1;
    List<Circuit> circuits = new ArrayList<>();
    for (int ends = 1; ends <= 2 && n > 2 && !ring.isBinary(); ends++) {
      for (int[] points : fits(ring, size - ends) ? pointSets(size - ends - 1) : List.<int[]>of()) {
        int[][] matrix = Arrays.copyOf(evaluation(points, size), size);
        for (int end = 0; end < ends; end++) {
          matrix[size - ends + end] = new int[size];
          matrix[size - ends + end][end == 0 ? 1 : size - 2] = 1;
        }
        Circuit forms = forms(points, n);
        for (Circuit output : interpolations(matrix)) {
          Wiring wiring = new Wiring(ring, n);
          int[] x = wiring.inputs(0, n);
          int[] squares =
              Arrays.stream(wiring.apply(forms, x)).map(v -> wiring.multiply(v, v)).toArray();
          int[] twice =
              IntStream.of(wiring.multiply(x[0], x[1]), wiring.multiply(x[n - 1], x[n - 2]))
                  .limit(ends)
                  .map(v -> wiring.add(v, v))
                  .toArray();
          circuits.add(wiring.finish(wiring.apply(output, squares, twice)));
        }
      }
    }
    return circuits;
  }

  /** Products of n terms in 2n - 1 products, with a last matrix folded into the interpolation. */
  List<Circuit> folded(int n, int[][] last) {
    List<Circuit> circuits = new ArrayList<>();
    for (int[] points : fits(ring, 2 * n - 1) ? pointSets(2 * n - 2) : List.<int[]>of()) {
      int[][] inverse = Matrices.inverse(ring, evaluation(points, 2 * n - 1)).orElseThrow();
      circuits.add(
          Sharing.symmetric(ring, evaluation(points, n), Matrices.multiply(ring, last, inverse)));
    }
    return circuits;
  }

  private Circuit forms(int[] points, int length) {
    int[][] matrix = evaluation(points, length);
    return IntStream.range(0, thorough && points.length < SEARCHED ? TRIES : 1)
        .mapToObj(seed -> Sharing.GREEDY.circuit(ring, matrix, seed))
        .min(Comparator.comparingInt(circuit -> circuit.price().gates()))
        .orElseThrow();
  }

  /**
   * The inverse of a matrix of values, in two ways: directly, and through the sums and differences
   * of coefficients that lie opposite. Those part the values at a and at 1/a, as parity does those
   * at a and at -a.
   */
  private List<Circuit> interpolations(int[][] matrix) {
    progress.throwIfCancelled();
    int size = matrix.length;
    if (!thorough) {
      return List.of(Sharing.GREEDY.circuit(ring, Matrices.inverse(ring, matrix).orElseThrow(), 0));
    }
    boolean mirrors = size >= 7 && size % 2 == 1 && !ring.isBinary();
    List<Circuit> circuits = new ArrayList<>();
    // In a long product the second way wins with the small points, and exact elimination is slow.
    if (!mirrors || size <= SEARCHED || ring.rootOfUnity(4).isPresent()) {
      circuits.add(solved(matrix));
    }
    if (mirrors) {
      // From the middle outwards, so that every pivot is a product of differences of the points.
      int[][] mirror =
          Matrices.of(
              size,
              size,
              (i, j) ->
                  Math.abs(i - size / 2) != (j + 1) / 2
                      ? 0
                      : j % 2 == 0 && i > size / 2 ? ring.negate(1) : 1);
      Wiring wiring = new Wiring(ring, size);
      int[] halves =
          wiring.apply(solved(Matrices.multiply(ring, matrix, mirror)), wiring.inputs(0, size));
      circuits.add(wiring.finish(Sharing.GREEDY.apply(wiring, mirror, halves, 0)));
    }
    long primes = circuits.get(0).denominators();
    circuits.removeIf(circuit -> (circuit.denominators() & ~primes) != 0);
    return circuits;
  }

  private Circuit solved(int[][] matrix) {
    Circuit best = Elimination.inverse(ring, matrix, null, ConstantRing.ANY_PRIME);
    long primes = best.denominators();
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < TRIES && matrix.length <= SEARCHED; i++) {
      Circuit other = Elimination.inverse(ring, matrix, random, primes);
      boolean better = other.price().gates() < best.price().gates();
      best = better && (other.denominators() & ~primes) == 0 ? other : best;
    }
    return best;
  }

  /**
   * The smallest points; those without -1, where the rest then come in fours; and roots of unity
   * first, as in a Fourier transform, where there are any.
   */
  private List<int[]> pointSets(int count) {
    int[] small = ring.smallPoints(count + 1);
    List<int[]> sets = new ArrayList<>(List.of(Arrays.copyOf(small, count)));
    if (thorough && count > 2 && count % 4 == 2 && small.length > count && !ring.isBinary()) {
      sets.add(
          IntStream.concat(Arrays.stream(small).filter(a -> !ring.isSign(a)), IntStream.of(1))
              .toArray());
    }
    if (thorough && count >= SEARCHED) {
      sets.subList(0, sets.size() - 1).clear();
    }
    for (int order = thorough && count >= SEARCHED ? Integer.highestOneBit(count) : 4;
        order <= 2 * count;
        order *= 2) {
      OptionalInt root = ring.rootOfUnity(order);
      if (root.isPresent()) {
        int[] powers = powers(ring, root.getAsInt(), order);
        int shift = Integer.numberOfLeadingZeros(order / 2);
        IntStream roots = IntStream.range(0, order).map(i -> powers[Integer.reverse(i) >>> shift]);
        IntStream all =
            IntStream.concat(IntStream.concat(IntStream.of(0), roots), IntStream.of(small));
        sets.add(all.distinct().limit(count).toArray());
      }
    }
    return sets;
  }

  static int[] powers(ConstantRing ring, int a, int count) {
    return IntStream.iterate(1, power -> ring.multiply(power, a)).limit(count).toArray();
  }

  /** The values of a polynomial of some length at the points, and then at infinity. */
  private int[][] evaluation(int[] points, int length) {
    int[][] rows = new int[points.length + 1][length];
    for (int i = 0; i < points.length; i++) {
      // At 1/a, the homogeneous form has the powers of a.
      int inverse = points[i] == 0 ? 0 : ring.quotient(1, points[i]);
      boolean reversed = magnitude(inverse) < magnitude(points[i]);
      int[] powers = powers(ring, reversed ? inverse : points[i], length);
      Arrays.setAll(rows[i], j -> powers[reversed ? length - 1 - j : j]);
    }
    rows[points.length][length - 1] = 1;
    return rows;
  }

  private int magnitude(int c) {
    if (c == 0 || ring.field().isPresent()) {
      return Math.min(c, ring.negate(c));
    }
    return ring.integer(c) == 0 ? Integer.MAX_VALUE : Math.abs(ring.integer(c));
  }
}
