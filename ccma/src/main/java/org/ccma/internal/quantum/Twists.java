package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;

/**
 * Algorithms with other forms, by x y = s^-1((b c)^-1 (b s(x)) (c s(y))) for a power s of the
 * Frobenius map and nonzero b and c. Those whose forms are sparsest are offered, for fields of at
 * most 64 bits.
 */
final class Twists {
  /** How many of the best b, and of the best c, are tried in pairs. */
  private static final int PAIRED = 12;

  /** What it is worth that a and b can share a walk, as a factor on the price. */
  private static final double SHARED = 0.95;

  /**
   * A twist.
   *
   * @param maps over GF(q), for the operands and then the result
   */
  record Twist(List<Matrix> maps) {
    Forms apply(Forms forms) {
      return new Forms(
          IntStream.range(0, 3)
              .mapToObj(r -> forms.matrices().get(r).multiply(onForms(maps.get(r), r)))
              .toList());
    }

    BilinearAlgorithm apply(BilinearAlgorithm algorithm) {
      return BilinearAlgorithm.of(
              algorithm.extension(),
              algorithm.basis(),
              algorithm.left().multiply(maps.get(0)),
              algorithm.right().multiply(maps.get(1)),
              maps.get(2).multiply(algorithm.output()))
          .withOrigin(algorithm.origin());
    }
  }

  /** The twist by start * step^left and start * step^right, after a conjugation. */
  private record Choice(
      double price, Matrix conjugation, Element start, Element step, int left, int right) {}

  private final BilinearAlgorithm algorithm;
  private final Forms forms;
  private final SplittableRandom random;
  private final List<Choice> choices = new ArrayList<>();

  private Twists(BilinearAlgorithm algorithm, Forms forms, SplittableRandom random) {
    this.algorithm = algorithm;
    this.forms = forms;
    this.random = random;
  }

  /** Up to this many twists with different prices, out of about so many looked at. */
  static List<Twist> sparsest(
      BilinearAlgorithm algorithm, Forms forms, int count, int looked, SplittableRandom random) {
    Twists twists = new Twists(algorithm, forms, random);
    int n = algorithm.degree();
    int length = (int) Math.min(Math.pow(2, forms.size()) - 1, (double) looked / n + 1);
    Element t = algorithm.extension().generator();
    Element image = t;
    for (int j = 0; j < n; j++, image = image.pow(algorithm.field().order())) {
      Matrix conjugation = twists.inBasis(image.powers(n));
      // Powers of t shift the forms of a construction on the line, and keep them sparse.
      if (!t.isZero()) {
        twists.scan(conjugation, t.reciprocal().pow(n), t, Math.min(length, 2 * n));
      }
      twists.scan(conjugation, twists.unit(), twists.unit(), length);
    }
    twists.choices.sort(Comparator.comparingDouble(Choice::price));
    List<Twist> best = new ArrayList<>();
    for (int i = 0; i < twists.choices.size() && best.size() < count; i++) {
      Choice choice = twists.choices.get(i);
      if (i == 0 || choice.price != twists.choices.get(i - 1).price) {
        best.add(
            twists.twist(
                choice.conjugation,
                choice.start.multiply(choice.step.pow(choice.left)),
                choice.start.multiply(choice.step.pow(choice.right))));
      }
    }
    return best;
  }

  private Element unit() {
    Element element = algorithm.extension().random(random);
    return element.isZero() ? unit() : element;
  }

  private Matrix inBasis(Matrix map) {
    return algorithm.fromPolynomialBasis().multiply(map).multiply(algorithm.toPolynomialBasis());
  }

  private Twist twist(Matrix conjugation, Element b, Element c) {
    return new Twist(
        List.of(
            conjugation.multiply(inBasis(b.multiplicationMatrix())),
            conjugation.multiply(inBasis(c.multiplicationMatrix())),
            conjugation.multiply(inBasis(b.multiply(c).multiplicationMatrix())).inverse()));
  }

  /** Prices the twists by start times the first powers of step. */
  private void scan(Matrix conjugation, Element start, Element step, int length) {
    List<Matrix> first = twist(conjugation, start, start).apply(forms).matrices();
    Matrix forward = inBasis(step.multiplicationMatrix());
    int[] left = prices(first.get(0), onForms(forward, 0), length);
    int[] right =
        first.get(1).equals(first.get(0))
            ? left
            : prices(first.get(1), onForms(forward, 1), length);
    int[] output = prices(first.get(2), onForms(forward.inverse(), 2), 2 * length);
    Shortlist best = new Shortlist(PAIRED);
    int[] seconds = lowest(right);
    for (int i : lowest(left)) {
      for (int j : seconds) {
        if (left[i] != right[j] || left != right) {
          best.offer(
              (int) ((left[i] + right[j] + output[i + j]) * (left[i] == right[j] ? SHARED : 1)),
              (long) i << 18 | j);
        }
      }
    }
    for (int i = 0; i < length && left == right; i++) {
      best.offer((int) ((2 * left[i] + output[2 * i]) * SHARED), (long) i << 18 | i);
    }
    for (long offer : best.take()) {
      long pair = Shortlist.payload(offer);
      choices.add(
          new Choice(
              Shortlist.score(offer),
              conjugation,
              start,
              step,
              (int) (pair >> 18),
              (int) pair & ((1 << 18) - 1)));
    }
  }

  private static int[] lowest(int[] prices) {
    Shortlist lowest = new Shortlist(PAIRED);
    for (int i = 0; i < prices.length; i++) {
      lowest.offer(prices[i], i);
    }
    return Arrays.stream(lowest.take()).mapToInt(offer -> (int) offer).toArray();
  }

  /** The price of the forms times each power of a map, which is applied a byte at a time. */
  private static int[] prices(Matrix forms, Matrix map, int length) {
    long[] images = packed(map);
    long[] table = new long[(images.length + 7) / 8 * 256];
    for (int i = 0; i < images.length; i++) {
      int at = i / 8 * 256;
      for (int low = 0, bit = 1 << i % 8; low < bit; low++) {
        table[at + bit + low] = table[at + low] ^ images[i];
      }
    }
    long[] rows = packed(forms);
    int[] prices = new int[length];
    for (int power = 0; power < length; power++) {
      for (int k = 0; k < rows.length; k++) {
        long row = rows[k];
        prices[power] += InvertibleBitMatrices.price(Long.bitCount(row) - 1);
        rows[k] = 0;
        for (int at = 0; at < table.length; at += 256, row >>>= 8) {
          rows[k] ^= table[at + (int) (row & 255)];
        }
      }
    }
    return prices;
  }

  private static long[] packed(Matrix bits) {
    long[] rows = new long[bits.rowCount()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < bits.columnCount(); j++) {
        rows[i] |= (long) bits.get(i, j) << j;
      }
    }
    return rows;
  }

  /** A map over GF(2^k) as it acts from the right on a register's forms on bits. */
  private static Matrix onForms(Matrix map, int register) {
    FiniteField field = map.field();
    int k = field.degree();
    int size = k * map.rowCount();
    Matrix bits =
        k == 1
            ? map
            : Matrix.of(
                field.primeField(),
                size,
                size,
                (i, j) -> field.multiply(map.get(i / k, j / k), 1 << j % k) >> i % k & 1);
    return register < 2 ? bits : bits.transpose();
  }
}
