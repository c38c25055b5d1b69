package org.ccma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;

/**
 * A tower's own arithmetic, by the schoolbook on each level. It need not be a field.
 *
 * @param field GF(q)
 * @param levels for each level, the coordinates of its generator's first power that is no monomial
 */
record PlainTower(FiniteField field, List<int[]> levels) {
  private static final String NAMES = "abc";

  static PlainTower random(FiniteField field, int[] degrees, Random random) {
    List<int[]> levels = new ArrayList<>();
    int size = 1;
    for (int degree : degrees) {
      size *= degree;
      levels.add(IntStream.range(0, size).map(i -> field.random(random)).toArray());
    }
    return new PlainTower(field, levels);
  }

  int size(int level) {
    return level == 0 ? 1 : levels.get(level - 1).length;
  }

  int[] multiply(int[] x, int[] y) {
    return multiply(levels.size(), x, y);
  }

  private int[] multiply(int level, int[] x, int[] y) {
    if (level == 0) {
      return new int[] {field.multiply(x[0], y[0])};
    }
    int m = size(level - 1);
    int n = x.length;
    int[] product = new int[2 * n];
    for (int i = 0; i < n; i += m) {
      accumulate(level, product, i, Arrays.copyOfRange(x, i, i + m), y);
    }
    for (int i = 2 * n - m; i >= n; i -= m) {
      accumulate(
          level, product, i - n, Arrays.copyOfRange(product, i, i + m), levels.get(level - 1));
    }
    return Arrays.copyOf(product, n);
  }

  /** Adds a coefficient from the level below times a polynomial, from some place on. */
  private void accumulate(int level, int[] sum, int from, int[] c, int[] polynomial) {
    for (int j = 0; j < polynomial.length; j += c.length) {
      int[] term = multiply(level - 1, c, Arrays.copyOfRange(polynomial, j, j + c.length));
      for (int k = 0; k < term.length; k++) {
        sum[from + j + k] = field.add(sum[from + j + k], term[k]);
      }
    }
  }

  String text(int[] element) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int i = 0; i < element.length; i++) {
      StringBuilder term = new StringBuilder("(" + field.format(element[i]) + ")");
      for (int level = 0; level < levels.size() && size(level) < element.length; level++) {
        term.append("*" + NAMES.charAt(level) + "^" + i % size(level + 1) / size(level));
      }
      sum.add(term);
    }
    return sum.toString();
  }

  String equations() {
    StringJoiner all = new StringJoiner("; ");
    for (int level = 0; level < levels.size(); level++) {
      all.add(
          NAMES.charAt(level)
              + "^"
              + size(level + 1) / size(level)
              + " = "
              + text(levels.get(level)));
    }
    return all.toString();
  }
}
