package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.internal.linear.Sharing;

/** Finds moduli whose remainders take few gates. */
final class SparseModuli {
  /** The constants that are tried in one place; all other coefficients are 0, 1 or -1. */
  private static final int CONSTANTS = 64;

  private static final int TESTS_FOR_EACH_DEGREE = 16;

  private SparseModuli() {}

  /** Some fields of a degree, the cheapest first; never none. */
  static List<ExtensionField> sparse(FiniteField base, int n, int count, Progress progress) {
    Set<Polynomial> found = new LinkedHashSet<>();
    int[] constants =
        IntStream.range(1, Math.min(base.order(), CONSTANTS))
            .flatMap(c -> IntStream.of(base.negate(c), c))
            .distinct()
            .toArray();
    int tests = 2000 + TESTS_FOR_EACH_DEGREE * n;
    for (int[] shape : shapes(n)) {
      // A few of each shape, so that a shape with dear constants does not crowd out the next.
      int enough = Math.min(2 * count, found.size() + (count + 1) / 2);
      for (int i = 0; i < constants.length * 3 && found.size() < enough && tests > 0; i++) {
        progress.throwIfCancelled();
        int c = constants[i / 3];
        int middle = i % 3 == 0 ? 1 : i % 3 == 1 ? base.negate(1) : c;
        if (i % 3 == 0 || (middle != 1 && shape.length > 0)) {
          int[] terms = new int[n + 1];
          Arrays.stream(shape).forEach(e -> terms[e] = e == shape[0] ? middle : 1);
          terms[0] = c;
          terms[n] = 1;
          Polynomial modulus = Polynomial.of(base, terms);
          tests--;
          if (modulus.isIrreducible()) {
            found.add(modulus);
          }
        }
      }
    }
    if (found.isEmpty()) {
      return List.of(ExtensionField.of(base, n));
    }
    record Priced(ExtensionField field, int gates) {}
    return found.stream()
        .map(ExtensionField::of)
        .map(
            field ->
                new Priced(
                    field,
                    Sharing.GREEDY.circuit(field.generator().powers(2 * n - 1), 0).price().gates()))
        .sorted(Comparator.comparingInt(Priced::gates))
        .limit(count)
        .map(Priced::field)
        .toList();
  }

  /** The exponents between 0 and n, for shapes whose terms share sums or cancel. */
  private static List<int[]> shapes(int n) {
    List<int[]> shapes = new ArrayList<>(List.of(new int[0]));
    if (n % 2 == 0) {
      shapes.add(new int[] {n / 2});
    }
    for (int gap = 1; 2 * gap < n; gap++) {
      if (n % gap == 0) {
        int step = gap;
        shapes.add(IntStream.range(1, n / gap).map(i -> i * step).toArray());
      }
    }
    IntStream.range(1, n).filter(e -> 2 * e < n).forEach(e -> shapes.add(new int[] {e}));
    for (int top = 2; top < n && top < 96; top++) {
      for (int low = 1; low < top; low++) {
        shapes.add(2 * low < top ? new int[] {low, top - low, top} : new int[] {low, top});
      }
    }
    return shapes;
  }
}
