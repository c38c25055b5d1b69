package org.ccma.internal.design;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.linear.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * Carries a design to a basis through a twist, x y = (b c)^-1 (b x)(c y), for b and c that make its
 * matrices sparse there. Among the powers of one element, a price for each matrix and each power
 * gives the price of every pair.
 */
final class SparseTwists {
  /** By up to this share a price is raised at random. */
  private static final double NOISE = 0.15;

  /** The price of a result that cannot be in time. */
  private static final double LATE = 100;

  static final int MAX_POWERS = 255;
  private static final long WORK = 1_000_000;

  /** The sparsest pairs, whose depth is looked at. */
  private static final int PAIRS = 256;

  /**
   * A matrix after one power, with a row for each product.
   *
   * @param rows its entries
   * @param weights for each row, its terms, of which one with a constant counts twice
   * @param price a guess at its gates
   */
  private record Moved(int[][] rows, int[] weights, double price) {}

  private record Pair(int b, int c, double price) {}

  private final Design design;
  private final BilinearAlgorithm matrices;
  private final SplittableRandom random;
  private final int minusOne;

  private SparseTwists(Design design, Matrix basis, SplittableRandom random) {
    this.design = design;
    this.matrices = design.matrices().inBasis(basis);
    this.random = random;
    this.minusOne = design.field().base().negate(1);
  }

  /** With a table for this basis, a design from another one is priced under every twist. */
  static Design carry(
      Design design,
      Matrix basis,
      @Nullable TwistTable table,
      int maxDepth,
      SplittableRandom random) {
    SparseTwists twists = new SparseTwists(design, basis, random);
    boolean sampled = table == null || (design.basis().equals(basis) && random.nextBoolean());
    List<Matrix> maps =
        table == null || sampled ? twists.sampled(maxDepth) : table.sparse(twists.matrices, random);
    return twists.twisted(maps.get(0), maps.get(1), maxDepth);
  }

  private List<Matrix> sampled(int maxDepth) {
    ExtensionField field = design.field();
    int n = field.degree();
    Matrix up =
        matrices
            .fromPolynomialBasis()
            .multiply(element().multiplicationMatrix())
            .multiply(matrices.toPolynomialBasis());

    double powers = Math.min(MAX_POWERS, StrictMath.pow(field.base().order(), n));
    int reach = (int) Math.max(1, Math.min(powers, (double) WORK / matrices.rank() / n / n) / 2);
    Pair best =
        choose(
            moved(matrices.left(), up, reach),
            moved(matrices.right(), up, reach),
            moved(matrices.output().transpose(), up.inverse().transpose(), 2 * reach),
            maxDepth);
    return List.of(power(up, best.b - reach), power(up, best.c - reach));
  }

  private Design twisted(Matrix x, Matrix y, int maxDepth) {
    Matrix out = x.multiply(y).inverse();
    Matrix basis = matrices.basis();
    long seed = random.nextLong();
    if (maxDepth == CostModel.UNBOUNDED && random.nextInt(4) == 0) {
      Matrix in = design.basis().transpose().inverse().multiply(basis.transpose());
      return design.between(
          in.multiply(x),
          in.multiply(y),
          out.multiply(in.inverse()),
          basis,
          Sharing.CANCELLING,
          seed);
    }
    Matrix left = matrices.left().multiply(x);
    Matrix right = matrices.right().multiply(y);
    Matrix output = out.multiply(matrices.output());
    return new Design(
        design.field(),
        basis,
        (maxDepth == CostModel.UNBOUNDED ? Sharing.CANCELLING : Sharing.within(maxDepth))
            .circuit(left, right, output, seed),
        design.origin().without("basis"));
  }

  /** In a large field only t and other short polynomials have powers that keep a matrix sparse. */
  private Element element() {
    ExtensionField field = design.field();
    int choice = random.nextInt(4);
    Element g =
        choice > 1
            ? field.random(random)
            : field.element(Polynomial.random(field.base(), 4, random));
    return choice == 0 || g.isZero() ? field.generator() : g;
  }

  private Pair choose(List<Moved> left, List<Moved> right, List<Moved> output, int maxDepth) {
    int count = maxDepth == CostModel.UNBOUNDED ? 1 : PAIRS;
    PriorityQueue<Pair> sparsest =
        new PriorityQueue<>(Comparator.comparingDouble(pair -> -pair.price));
    for (int b = 0; b < left.size(); b++) {
      for (int c = 0; c < right.size(); c++) {
        double price = left.get(b).price + right.get(c).price + output.get(b + c).price;
        if (sparsest.size() < count || price < sparsest.element().price) {
          sparsest.add(new Pair(b, c, price));
          if (sparsest.size() > count) {
            sparsest.remove();
          }
        }
      }
    }
    return sparsest.stream()
        .map(
            pair ->
                new Pair(
                    pair.b,
                    pair.c,
                    pair.price
                        + LATE
                            * lateness(
                                left.get(pair.b),
                                right.get(pair.c),
                                output.get(pair.b + pair.c),
                                maxDepth)))
        .min(Comparator.comparingDouble(Pair::price))
        .orElseThrow();
  }

  /**
   * By Kraft's inequality, a sum of terms at depths d can be ready at D if the 2^(d - D) sum to 1
   * at most.
   */
  private double lateness(Moved left, Moved right, Moved output, int maxDepth) {
    double[] sums = new double[design.field().degree()];
    for (int k = 0; k < left.weights.length; k++) {
      int depth =
          1
              + Integer.SIZE
              - Integer.numberOfLeadingZeros(Math.max(left.weights[k], right.weights[k]) - 1);
      double share = Math.scalb(1.0, depth - maxDepth);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += share * weight(output.rows[k][i], minusOne);
      }
    }
    return Arrays.stream(sums).map(sum -> sum > 1 ? sum : 0).sum();
  }

  private static int weight(int entry, int minusOne) {
    return entry == 0 ? 0 : entry == 1 || entry == minusOne ? 1 : 2;
  }

  /** The terms of a form, of which one with a constant counts twice. */
  static int weight(FiniteField field, int[] form) {
    int minusOne = field.negate(1);
    int weight = 0;
    for (int entry : form) {
      weight += weight(entry, minusOne);
    }
    return weight;
  }

  static Matrix power(Matrix map, int exponent) {
    if (exponent <= 0) {
      return exponent == 0
          ? Matrix.identity(map.field(), map.rowCount())
          : power(map.inverse(), -exponent);
    }
    Matrix root = power(map, exponent / 2);
    return exponent % 2 == 0 ? root.multiply(root) : root.multiply(root).multiply(map);
  }

  /**
   * Some forms after each power from -reach to reach. A little noise in the prices varies the
   * choice.
   */
  private List<Moved> moved(Matrix forms, Matrix up, int reach) {
    Set<IntBuffer> seen = new HashSet<>();
    int[] distinct =
        IntStream.range(0, forms.rowCount())
            .filter(k -> seen.add(IntBuffer.wrap(forms.row(k))))
            .toArray();
    List<Moved> all = new ArrayList<>();
    for (Matrix at = forms.multiply(power(up, -reach));
        all.size() <= 2 * reach;
        at = at.multiply(up)) {
      int[][] rows = at.toArray();
      int[] weights = new int[rows.length];
      Arrays.setAll(weights, k -> weight(forms.field(), rows[k]));
      double price = 0;
      for (int k : distinct) {
        price += weights[k];
      }
      all.add(new Moved(rows, weights, price * (1 + NOISE * random.nextDouble())));
    }
    return all;
  }
}
