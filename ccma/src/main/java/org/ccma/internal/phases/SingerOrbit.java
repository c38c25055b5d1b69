package org.ccma.internal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;

/**
 * The product in GF(16) from 39 parities, where its nine products would take 55.
 *
 * <p>Take (a, b, c) as an element x of GF(16^3), and as parities the traces of r x for the 39th
 * roots of unity r. A moment is a sum of powers of r, and so vanishes unless its exponent, a sum of
 * up to three powers of 2, is a multiple of 39. That leaves 1 + 16 + 256 and its conjugates, which
 * give the trace of the determinant over GF(16): the cubic part of the trace of a b c.
 */
final class SingerOrbit {
  private static final int DEGREE = 4;
  private static final int ORDER = 1 << DEGREE;
  private static final int ROOTS = 39;
  private static final FiniteField CUBIC = FiniteField.of(1 << (3 * DEGREE));

  private SingerOrbit() {}

  /**
   * Random sets of 40 points with the phase of these on 4 + 4 + 4 bits; none if it is no field's.
   */
  static List<long[]> sets(long[] points, int count, SplittableRandom random) {
    int[][] wanted = frame(points, random).orElse(null);
    List<long[]> sets = new ArrayList<>();
    while (wanted != null && sets.size() < count) {
      long[] orbit = orbit(random);
      frame(orbit, random)
          .map(own -> Arrays.stream(orbit).map(point -> carry(point, own, wanted)).toArray())
          .ifPresent(sets::add);
    }
    return sets;
  }

  /** The parities in the coordinates of three random elements, which are nearly always a basis. */
  private static long[] orbit(SplittableRandom random) {
    int w = root(ORDER - 1, 3, 5);
    int root = root(ROOTS, 3, 13);
    int[] basis = random.ints(3, 1, CUBIC.order()).toArray();
    long[] orbit = new long[ROOTS + 1];
    for (int i = 0; i < ROOTS; i++) {
      for (int bit = 0; bit < 3 * DEGREE; bit++) {
        int x = CUBIC.multiply(basis[bit / DEGREE], CUBIC.pow(w, bit % DEGREE));
        orbit[i] |= (long) trace(CUBIC.multiply(CUBIC.pow(root, i), x)) << bit;
      }
    }
    return orbit;
  }

  /** A primitive root of unity, whose order is the product of two primes. */
  private static int root(int order, int first, int second) {
    return IntStream.range(1, CUBIC.order())
        .map(x -> CUBIC.pow(x, (CUBIC.order() - 1) / order))
        .filter(x -> CUBIC.pow(x, first) != 1 && CUBIC.pow(x, second) != 1)
        .findFirst()
        .orElseThrow();
  }

  private static int trace(int element) {
    int sum = 0;
    for (int i = 0, x = element; i < 3 * DEGREE; i++, x = CUBIC.multiply(x, x)) {
      sum ^= x;
    }
    return sum;
  }

  /**
   * Bases of a, b and the result in which the points multiply like 1, w, w^2, w^3 with w^4 = w + 1.
   */
  private static Optional<int[][]> frame(long[] points, SplittableRandom random) {
    int[][] table = new int[ORDER][ORDER];
    for (int x = 1; x < ORDER; x++) {
      for (int y = 1; y < ORDER; y++) {
        for (long point : points) {
          table[x][y] ^= dot(part(point, 0), x) * dot(part(point, 1), y) * part(point, 2);
        }
        if (table[x][y] == 0) {
          return Optional.empty();
        }
      }
    }
    int one = random.nextInt(1, ORDER);
    return random
        .ints(1, ORDER)
        .distinct()
        .limit(ORDER - 1)
        .mapToObj(w -> powers((x, y) -> table[x][y], one, w))
        .flatMap(Optional::stream)
        .findFirst();
  }

  /** The bases in which b starts with the given two elements, if they serve. */
  private static Optional<int[][]> powers(IntBinaryOperator times, int one, int w) {
    int[] a = {1, 0, 0, 0};
    int[] b = {one, 0, 0, 0};
    int[] z = new int[2 * DEGREE - 1];
    for (int i = 0; i < z.length; i++) {
      int power =
          i == 0
              ? times.applyAsInt(1, one)
              : i < DEGREE ? times.applyAsInt(a[i - 1], w) : z[i - DEGREE] ^ z[i - DEGREE + 1];
      z[i] = power;
      if (i < DEGREE) {
        a[i] = find(x -> times.applyAsInt(x, one) == power);
        b[i] = find(y -> times.applyAsInt(1, y) == power);
      }
    }
    return IntStream.range(0, ORDER)
            .allMatch(
                i -> times.applyAsInt(a[i / DEGREE], b[i % DEGREE]) == z[i / DEGREE + i % DEGREE])
        ? Optional.of(new int[][] {a, b, z})
        : Optional.empty();
  }

  /** A point holds forms on a and on b, and an element of the result. */
  private static long carry(long point, int[][] from, int[][] to) {
    int code = find(c -> combine(c, from[2]) == part(point, 2));
    long image = combine(code, to[2]);
    for (int side = 1; side >= 0; side--) {
      int values = values(part(point, side), from[side]);
      int[] basis = to[side];
      image = image << DEGREE | find(form -> values(form, basis) == values);
    }
    return image;
  }

  private static int values(int form, int[] basis) {
    return IntStream.range(0, DEGREE).map(i -> dot(form, basis[i]) << i).sum();
  }

  private static int combine(int code, int[] basis) {
    return IntStream.range(0, DEGREE)
        .map(i -> (code >> i & 1) * basis[i])
        .reduce(0, (x, y) -> x ^ y);
  }

  private static int find(IntPredicate wanted) {
    return IntStream.range(0, ORDER).filter(wanted).findFirst().orElseThrow();
  }

  private static int part(long point, int register) {
    return (int) (point >> (register * DEGREE)) % ORDER;
  }

  private static int dot(int first, int second) {
    return Integer.bitCount(first & second) % 2;
  }
}
