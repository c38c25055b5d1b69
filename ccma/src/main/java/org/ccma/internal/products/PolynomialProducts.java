package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ccma.internal.circuit.Wiring;

/** Wires products of polynomials by a recipe. A polynomial is the wires of its coefficients. */
final class PolynomialProducts {
  /** t^shift a b, for a and b of one length. */
  private record Pair(int[] a, int[] b, int shift) {}

  /**
   * A sum of shifted polynomials. Its terms wait, so that each coefficient gets its least depth.
   */
  private final class Total {
    private final List<List<Integer>> terms = new ArrayList<>();

    Total add(int shift, int... polynomial) {
      while (terms.size() < shift + polynomial.length) {
        terms.add(new ArrayList<>(2));
      }
      for (int i = 0; i < polynomial.length; i++) {
        if (polynomial[i] != 0) {
          terms.get(shift + i).add(polynomial[i]);
        }
      }
      return this;
    }

    int[] value() {
      return terms.stream().mapToInt(wiring::sum).toArray();
    }
  }

  private final Wiring wiring;
  private final SplitTable splits;

  PolynomialProducts(Wiring wiring, SplitTable splits) {
    this.wiring = wiring;
    this.splits = splits;
  }

  int[] multiply(int[] a, int[] b) {
    Total total = new Total();
    accumulate(List.of(new Pair(a, b, 0)), total);
    return Arrays.copyOf(total.value(), 2 * a.length - 1);
  }

  private void accumulate(List<Pair> pairs, Total total) {
    Map<Integer, List<Pair>> halved = new TreeMap<>();
    for (Pair whole : pairs) {
      Pair pair = whole;
      Split split = splits.split(pair.a.length);
      for (; split.kind() == Split.Kind.PEEL; split = splits.split(pair.a.length)) {
        schoolbook(pair, split.width(), total);
        pair =
            new Pair(piece(pair.a, 0, split.width()), piece(pair.b, 0, split.width()), pair.shift);
      }
      switch (split.kind()) {
        case KARATSUBA ->
            halved.computeIfAbsent(split.width(), width -> new ArrayList<>()).add(pair);
        case BLOCKS -> blocks(pair, split.width(), total);
        case TOOM, PAIRS -> byFormula(pair, split, total);
        case BERNSTEIN -> bernstein(pair, split.width(), total);
        default -> schoolbook(pair, 0, total);
      }
    }
    halved.forEach((width, group) -> karatsuba(group, width, total));
  }

  private static int[] piece(int[] a, int index, int width) {
    return Arrays.copyOfRange(a, index * width, Math.min(a.length, (index + 1) * width));
  }

  /** The products of two coefficients, of which one has at least this index. */
  private void schoolbook(Pair pair, int from, Total total) {
    for (int i = 0; i < pair.a.length; i++) {
      for (int j = i < from ? from : 0; j < pair.a.length; j++) {
        total.add(pair.shift + i + j, wiring.multiply(pair.a[i], pair.b[j]));
      }
    }
  }

  /**
   * Refined Karatsuba: a b = (1 - T)(a0 b0 - T a1 b1) + T (a0 + a1)(b0 + b1), with T = t^width. All
   * pairs share the factor 1 - T, and so it is applied once where their products overlap.
   */
  private void karatsuba(List<Pair> pairs, int width, Total total) {
    List<Pair> outer = new ArrayList<>();
    List<Pair> middle = new ArrayList<>();
    for (Pair pair : pairs) {
      Pair low = new Pair(piece(pair.a, 0, width), piece(pair.b, 0, width), pair.shift);
      int[] a = piece(pair.a, 1, width);
      int[] b = piece(pair.b, 1, width);
      outer.add(low);
      outer.add(new Pair(wiring.negate(a), b, pair.shift + width));
      middle.add(new Pair(wiring.add(low.a, a), wiring.add(low.b, b), pair.shift + width));
    }
    Total shared = new Total();
    accumulate(outer, shared);
    int[] value = shared.value();
    accumulate(middle, total.add(0, value).add(width, wiring.negate(value)));
  }

  private void blocks(Pair pair, int width, Total total) {
    List<Pair> four = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      four.add(
          new Pair(
              piece(pair.a, i / 2, width),
              piece(pair.b, i % 2, width),
              pair.shift + (i / 2 + i % 2) * width));
    }
    accumulate(four, total);
  }

  private void byFormula(Pair pair, Split split, Total total) {
    int k = split.pieces(pair.a.length);
    int[][] pieces =
        IntStream.range(0, 2 * k)
            .mapToObj(i -> piece(i < k ? pair.a : pair.b, i % k, split.width()))
            .toArray(int[][]::new);
    int[][] coefficients =
        wiring.applyToVectors(
            splits.formula(split.kind(), k).circuit(), pieces, this::multiply, wiring::scale);
    for (int i = 0; i < coefficients.length; i++) {
      total.add(pair.shift + i * split.width(), coefficients[i]);
    }
  }

  /**
   * Bernstein, "Batch binary Edwards" (2009). With h the product as a quartic in T = t^width, let u
   * and v be the lines through its values at 0, 1 and at t, t + 1. Then h = u + h(inf)(T^4 + T) +
   * (T^2 + T)(u + v + h(inf)(t^4 + t)) / (t^2 + t).
   */
  private void bernstein(Pair pair, int width, Total total) {
    int[][] a = values(pair.a, width);
    int[][] b = values(pair.b, width);
    int[][] h = IntStream.range(0, 5).mapToObj(i -> multiply(a[i], b[i])).toArray(int[][]::new);
    int[] u = new Total().add(0, h[0]).add(width, wiring.add(h[0], h[1])).value();
    int[] slope = wiring.add(h[2], h[3]);
    Total dividend = new Total().add(0, u).add(0, h[2]).add(1, slope).add(width, slope);
    int[] w = Arrays.copyOf(dividend.add(1, h[4]).add(4, h[4]).value(), 3 * width + 1);
    // The division is exact, so it can run from both ends, which halves its depth.
    int[] line = new int[3 * width - 1];
    for (int i = 0, j = line.length - 1; i <= j; i++, j--) {
      line[j] = wiring.add(w[j + 2], i == 0 ? 0 : line[j + 1]);
      line[i] = wiring.add(w[i + 1], i == 0 ? 0 : line[i - 1]);
    }
    int shift = pair.shift;
    total.add(shift, u).add(shift + width, h[4]).add(shift + 4 * width, h[4]);
    total.add(shift + width, line).add(shift + 2 * width, line);
  }

  /** An operand as a quadratic in T, at 0, 1, t, t + 1 and infinity. */
  private int[][] values(int[] a, int width) {
    int[] low = piece(a, 0, width);
    int[] middle = piece(a, 1, width);
    int[] high = piece(a, 2, width);
    int[] atOne = wiring.add(wiring.add(low, middle), high);
    int[] rise = new Total().add(1, middle).add(2, high).value();
    return new int[][] {low, atOne, wiring.add(low, rise), wiring.add(atOne, rise), high};
  }
}
