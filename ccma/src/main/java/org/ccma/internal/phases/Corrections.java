package org.ccma.internal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * The Clifford gates that take the linear and quadratic terms out of the phase of some T gates.
 *
 * <p>Halved, those terms are a symmetric matrix over GF(2), to which an S gate on the parity v adds
 * v v^T. On a parity that has a T gate that is free, so these are chosen to leave a low rank.
 */
final class Corrections {
  private static final int TRIES_PER_POINT = 12;

  private Corrections() {}

  /**
   * Weights modulo 8 whose phase is just the cubic part of that of a set of {@link Todd}. They sum
   * to 0, so the phase stays if all parities are shifted. The first is 0, and has an odd weight.
   */
  static Map<Long, Integer> weights(long[] set, int bits, SplittableRandom random) {
    if (set.length == 0) {
      return Map.of();
    }
    long origin = set[random.nextInt(set.length)];
    long[] points = Arrays.stream(set).map(point -> point ^ origin).toArray();
    long[] matrix = new long[bits];
    long[] carries = new long[bits];
    Map<Long, Integer> weights = new LinkedHashMap<>();
    weights.put(0L, 1);
    for (long point : points) {
      weights.put(point, 1);
      for (long rest = point; rest != 0; rest &= rest - 1) {
        int bit = Long.numberOfTrailingZeros(rest);
        matrix[bit] ^= carries[bit] & point;
        carries[bit] ^= point;
      }
    }
    int cost = squares(matrix).size();
    for (int tries = TRIES_PER_POINT * points.length; tries > 0 && cost > 0; tries--) {
      long point = points[random.nextInt(points.length)];
      addSquare(matrix, point);
      int next = squares(matrix).size();
      if (next <= cost || (random.nextInt(points.length) == 0 && tries > 2 * points.length)) {
        cost = next;
        weights.merge(point, 2, Integer::sum);
      } else {
        addSquare(matrix, point);
      }
    }
    squares(matrix).forEach(parity -> weights.merge(parity, 2, Integer::sum));
    for (int bit = 0; bit < bits; bit++) {
      long only = 1L << bit;
      int linear =
          weights.keySet().stream()
              .filter(p -> (p & only) != 0)
              .mapToInt(p -> weights.getOrDefault(p, 0))
              .sum();
      weights.merge(only, -linear, Integer::sum);
    }
    weights.merge(0L, -weights.values().stream().mapToInt(w -> w).sum(), Integer::sum);
    weights.replaceAll((parity, weight) -> Math.floorMod(weight, 8));
    return weights;
  }

  /** Parities v whose matrices v v^T sum to a symmetric one; hardly more than its rank. */
  private static List<Long> squares(long[] symmetric) {
    long[] matrix = symmetric.clone();
    List<Long> parities = new ArrayList<>();
    while (true) {
      long parity = 0;
      for (int bit = 0; bit < matrix.length; bit++) {
        if ((matrix[bit] >>> bit & 1) != 0) {
          parity = matrix[bit];
          break;
        } else if (parity == 0 && matrix[bit] != 0) {
          // With no 1 on the diagonal, this puts some there and clears a row but for that.
          parity = matrix[bit] | 1L << bit;
        }
      }
      if (parity == 0) {
        return parities;
      }
      parities.add(parity);
      addSquare(matrix, parity);
    }
  }

  private static void addSquare(long[] matrix, long parity) {
    for (long rest = parity; rest != 0; rest &= rest - 1) {
      matrix[Long.numberOfTrailingZeros(rest)] ^= parity;
    }
  }
}
