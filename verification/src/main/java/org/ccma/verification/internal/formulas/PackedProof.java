package org.ccma.verification.internal.formulas;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Formula.Operation;
import org.ccma.algebra.formula.Formula.Step;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.internal.proof.PlainField;
import org.jspecify.annotations.Nullable;

/**
 * Compares all coefficients of a formula over a small field with those of its product, where the
 * polynomials are too large for Symja's engine. For each coordinate x_i it takes the derivative of
 * every cell by x_i, which is a linear form and fits a packed vector. Most of these are 0.
 *
 * <p>The derivatives fix a bilinear map. They fix a quadratic one up to terms in a single
 * coordinate, which the values at multiples of the basis elements then settle.
 */
final class PackedProof {
  private static final int SHARE_FROM = 1 << 22;

  /** What a cell is, as a set of these bits. A cell that is always 0 has none. */
  private static final int X = 1;

  private static final int Y = 2;
  private static final int QUADRATIC = 4;

  private final Product product;
  private final PlainField field;
  private final DigitPlanes planes;
  private final int inputs;
  private final int[] results;
  private final int[] lastUse;
  private final int[] kinds;
  private final boolean[] multiplies;

  /** A cell that is no product is first * firstFactor + second * secondFactor. */
  private final int[] first;

  private final int[] second;
  private final int[] firstFactor;
  private final int[] secondFactor;

  /** The linear cells that a product reads, with x_j and y_j both in lane j. */
  private final long[] @Nullable [] forms;

  /** For each pair of basis elements, the coordinates that are not 0 and minus their values. */
  private final int[][][] structure;

  private PackedProof(Formula formula) {
    product = formula.product();
    field = new PlainField(product.scalars().field().orElseThrow());
    planes = new DigitPlanes(field, Math.max(product.leftSize(), product.rightSize()));
    inputs = product.inputs();
    results = formula.results().stream().mapToInt(cell -> cell).toArray();
    lastUse = StepWriter.lastUses(formula);
    kinds = new int[lastUse.length];
    multiplies = new boolean[lastUse.length];
    first = new int[lastUse.length];
    second = new int[lastUse.length];
    firstFactor = new int[lastUse.length];
    secondFactor = new int[lastUse.length];
    forms = new long[lastUse.length][];
    structure = new int[product.leftSize()][product.rightSize()][];
  }

  /** The proof, if the formula is bilinear in its form, or a square of degree 2 at most. */
  static Optional<PackedProof> of(Formula formula) {
    if (formula.product().scalars().field().isEmpty()
        || !formula.product().scalars().parameters().isEmpty()) {
      return Optional.empty();
    }
    PackedProof proof = new PackedProof(formula);
    return proof.classify(formula) ? Optional.of(proof) : Optional.empty();
  }

  private boolean classify(Formula formula) {
    Arrays.fill(kinds, 0, inputs, Y);
    Arrays.fill(kinds, 0, product.leftSize(), X);
    boolean square = product.isSquare();
    for (int cell = inputs; cell < kinds.length; cell++) {
      Step step = formula.steps().get(cell - inputs);
      Operation operation = step.operation();
      first[cell] = step.first();
      second[cell] = step.second();
      firstFactor[cell] = step.constant() == null ? 1 : step.factor().code();
      if (operation == Operation.NEGATE) {
        firstFactor[cell] = field.negate(1);
      }
      secondFactor[cell] =
          operation == Operation.ADD ? 1 : operation == Operation.SUB ? field.negate(1) : 0;
      if (lastUse[cell] == 0 || firstFactor[cell] == 0) {
        continue;
      }
      int a = kinds[step.first()];
      int b = kinds[step.second()];
      multiplies[cell] = operation == Operation.MUL && a != 0 && b != 0;
      kinds[cell] = operation != Operation.MUL ? a | b : multiplies[cell] ? QUADRATIC : 0;
      if (operation == Operation.CONSTANT
          || (multiplies[cell] && (a | b) != (square ? X : X | Y))
          || (!square && Integer.bitCount(kinds[cell]) > 1)) {
        return false;
      }
      if (multiplies[cell] && a == Y) {
        first[cell] = step.second();
        second[cell] = step.first();
      }
    }
    return square || Arrays.stream(results).allMatch(cell -> (kinds[cell] & (X | Y)) == 0);
  }

  /** Operands, as codes, on which the formula is wrong, if there are any. */
  Optional<int[]> refute(Progress progress) {
    tabulate(progress);
    int n = product.leftSize();
    boolean shared = (long) n * kinds.length >= SHARE_FROM;
    // The terms in one coordinate come first: a wrong derivative then means a wrong value.
    int wrong = Workers.first(product.isSquare() ? n : 0, shared, i -> wrongAlone(i) > 0);
    if (product.isSquare() && wrong < n) {
      int[] point = new int[inputs];
      point[wrong] = wrongAlone(wrong);
      return Optional.of(point);
    }
    AtomicInteger done = new AtomicInteger();
    wrong =
        Workers.first(
            n,
            shared,
            i -> {
              progress.throwIfCancelled();
              if (shared) {
                progress.update("proving", done.getAndIncrement(), n);
              }
              return wrongPartner(i) >= 0;
            });
    if (wrong == n) {
      return Optional.empty();
    }
    int[] point = new int[inputs];
    point[wrong] = 1;
    point[inputs - product.rightSize() + wrongPartner(wrong)] = 1;
    return Optional.of(point);
  }

  private void tabulate(Progress progress) {
    IdentityHashMap<SortedMap<Integer, Constant>, int[]> shared = new IdentityHashMap<>();
    for (int i = 0; i < structure.length; i++) {
      progress.throwIfCancelled();
      for (int j = 0; j < structure[i].length; j++) {
        structure[i][j] = shared.computeIfAbsent(product.times(i, j), this::negated);
      }
    }
    boolean[] kept = new boolean[kinds.length];
    for (int cell = inputs; cell < kinds.length; cell++) {
      kept[first[cell]] |= multiplies[cell];
      kept[second[cell]] |= multiplies[cell];
    }
    for (int cell = 0; cell < kinds.length; cell++) {
      if (cell < inputs) {
        long[] unit = planes.zero();
        planes.addAt(unit, cell < product.leftSize() ? cell : cell - product.leftSize(), 1);
        forms[cell] = unit;
      } else if (kinds[cell] == X || kinds[cell] == Y) {
        forms[cell] = combination(forms, cell);
        for (int read : new int[] {first[cell], second[cell]}) {
          forms[read] = lastUse[read] == cell && !kept[read] ? null : forms[read];
        }
      }
    }
  }

  private int[] negated(SortedMap<Integer, Constant> coordinates) {
    int[] pairs = new int[2 * coordinates.size()];
    int at = 0;
    for (Map.Entry<Integer, Constant> entry : coordinates.entrySet()) {
      pairs[at++] = entry.getKey();
      pairs[at++] = field.negate(entry.getValue().code());
    }
    return pairs;
  }

  private long @Nullable [] combination(long[] @Nullable [] vectors, int cell) {
    return combination(
        firstFactor[cell], vectors[first[cell]], secondFactor[cell], vectors[second[cell]]);
  }

  /** c u + d v, where null is 0. A vector is never changed, so it may be shared. */
  private long @Nullable [] combination(int c, long @Nullable [] u, int d, long @Nullable [] v) {
    if (c == 0 || u == null) {
      return d == 0 || v == null ? null : combination(d, v, 0, null);
    }
    if (c == 1 && (d == 0 || v == null)) {
      return u;
    }
    long[] sum = c == 1 ? u.clone() : planes.zero();
    if (c != 1) {
      planes.accumulate(sum, c, u);
    }
    if (d != 0 && v != null) {
      planes.accumulate(sum, d, v);
    }
    return sum;
  }

  private int entry(long @Nullable [] vector, int index) {
    return vector == null ? 0 : planes.entry(vector, index);
  }

  /** A j for which the coefficient of x_i y_j is wrong in some result, or -1. */
  private int wrongPartner(int i) {
    long[] @Nullable [] derivatives = new long[kinds.length][];
    boolean square = product.isSquare();
    for (int cell = inputs; cell < kinds.length; cell++) {
      int a = first[cell];
      int b = second[cell];
      if (multiplies[cell]) {
        derivatives[cell] =
            combination(entry(forms[a], i), forms[b], square ? entry(forms[b], i) : 0, forms[a]);
      } else if (kinds[cell] >= QUADRATIC && (derivatives[a] != null || derivatives[b] != null)) {
        derivatives[cell] = combination(derivatives, cell);
        derivatives[a] = lastUse[a] == cell ? null : derivatives[a];
        derivatives[b] = lastUse[b] == cell ? null : derivatives[b];
      }
    }
    long[][] differences = new long[results.length][];
    for (int k = 0; k < results.length; k++) {
      long[] derivative = derivatives[results[k]];
      differences[k] = derivative == null ? planes.zero() : derivative.clone();
    }
    for (int j = 0; j < structure[i].length; j++) {
      int[] pairs = structure[i][j];
      for (int at = 0; at < pairs.length; at += 2) {
        int c = pairs[at + 1];
        planes.addAt(differences[pairs[at]], j, square ? field.add(c, c) : c);
      }
    }
    for (long[] difference : differences) {
      if (Arrays.stream(difference).anyMatch(word -> word != 0)) {
        int j = 0;
        while (planes.entry(difference, j) == 0) {
          j++;
        }
        return j;
      }
    }
    return -1;
  }

  /** A c for which the square of c e_i is wrong, or 0. Two values fix a c^2 + b c. */
  private int wrongAlone(int i) {
    for (int c = 1; c < Math.min(3, field.q); c++) {
      int[] values = new int[kinds.length];
      values[i] = c;
      for (int cell = inputs; cell < kinds.length; cell++) {
        int a = values[first[cell]];
        int b = values[second[cell]];
        if ((a | b) != 0 && kinds[cell] != 0) {
          values[cell] =
              multiplies[cell]
                  ? field.multiply(a, b)
                  : field.add(
                      field.multiply(firstFactor[cell], a), field.multiply(secondFactor[cell], b));
        }
      }
      int[] differences = Arrays.stream(results).map(cell -> values[cell]).toArray();
      int[] pairs = structure[i][i];
      for (int at = 0; at < pairs.length; at += 2) {
        differences[pairs[at]] =
            field.add(differences[pairs[at]], field.multiply(field.multiply(c, c), pairs[at + 1]));
      }
      if (Arrays.stream(differences).anyMatch(value -> value != 0)) {
        return c;
      }
    }
    return 0;
  }
}
