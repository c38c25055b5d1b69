package org.ccma.internal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;

/**
 * A run of products whose forms span few dimensions, such as those of one place.
 *
 * @param basis forms on all 3m qubits: first those on a, then on b, then on c
 * @param ranks how many of them there are on each register
 * @param cubes for each product, the eight sums of its three forms, as coordinates in that basis
 */
record ProductBlock(List<BitSet> basis, List<Integer> ranks, List<Long> cubes) {
  /** The dimension on one register past which a block is taken apart. */
  private static final int MAX_RANK = 5;

  private static final int MAX_PRODUCTS = 16;

  /** For each product its forms on a, b and c, with the qubits of all three numbered through. */
  private static List<BitSet[]> products(List<Matrix> forms) {
    int size = forms.get(0).columnCount();
    List<BitSet[]> products = new ArrayList<>();
    for (int row = 0; row < forms.get(0).rowCount(); row++) {
      BitSet[] product = {new BitSet(), new BitSet(), new BitSet()};
      for (int register = 0; register < 3; register++) {
        int[] form = forms.get(register).row(row);
        for (int bit = 0; bit < size; bit++) {
          product[register].set(register * size + bit, form[bit] != 0);
        }
      }
      products.add(product);
    }
    return products;
  }

  /**
   * Cuts products into runs with the greatest sum of products^2 / dimensions. By the inequality of
   * Cauchy and Schwarz, that never gains by joining runs whose spans are independent.
   */
  static List<ProductBlock> split(List<Matrix> forms) {
    List<BitSet[]> products = products(forms);
    int count = products.size();
    double[] worth = new double[count + 1];
    int[] ends = new int[count];
    for (int from = count - 1; from >= 0; from--) {
      List<Span> spans = List.of(new Span(), new Span(), new Span());
      for (int to = from + 1; to <= Math.min(count, from + MAX_PRODUCTS); to++) {
        for (int register = 0; register < 3; register++) {
          spans.get(register).coordinates(products.get(to - 1)[register]);
        }
        if (spans.stream().anyMatch(span -> span.basis.size() > MAX_RANK)) {
          break;
        }
        double dimensions = spans.stream().mapToInt(span -> span.basis.size()).sum();
        double total = (to - from) * (to - from) / dimensions + worth[to];
        if (total > worth[from] + 1e-6) {
          worth[from] = total;
          ends[from] = to;
        }
      }
    }
    List<ProductBlock> blocks = new ArrayList<>();
    for (int from = 0; from < count; from = ends[from]) {
      blocks.add(of(products.subList(from, ends[from])));
    }
    return blocks;
  }

  private static ProductBlock of(List<BitSet[]> products) {
    List<BitSet> basis = new ArrayList<>();
    List<Integer> ranks = new ArrayList<>();
    long[] cubes = new long[8 * products.size()];
    for (int register = 0; register < 3; register++) {
      Span span = new Span();
      for (int i = 0; i < cubes.length; i++) {
        if ((i >> register & 1) != 0) {
          cubes[i] |= span.coordinates(products.get(i / 8)[register]) << basis.size();
        }
      }
      basis.addAll(span.basis);
      ranks.add(span.basis.size());
    }
    return new ProductBlock(basis, ranks, Arrays.stream(cubes).boxed().toList());
  }

  /** The form on all qubits that has these coordinates. */
  BitSet form(long coordinates) {
    BitSet sum = new BitSet();
    IntStream.range(0, basis.size())
        .filter(i -> (coordinates >>> i & 1) != 0)
        .forEach(i -> sum.xor(basis.get(i)));
    return sum;
  }

  /** The span of the forms that it has been shown, in echelon form. */
  private static final class Span {
    final List<BitSet> basis = new ArrayList<>();

    /** The coordinates of a form, for which the basis grows if it must. */
    long coordinates(BitSet form) {
      BitSet rest = (BitSet) form.clone();
      long coordinates = 0;
      for (int i = 0; !rest.isEmpty(); i++) {
        if (i == basis.size()) {
          basis.add((BitSet) rest.clone());
        }
        if (rest.get(basis.get(i).nextSetBit(0))) {
          rest.xor(basis.get(i));
          coordinates |= 1L << i;
        }
      }
      return coordinates;
    }
  }
}
