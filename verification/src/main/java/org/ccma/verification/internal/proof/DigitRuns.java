package org.ccma.verification.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.internal.proof.ProgramTensor.Kind;

/**
 * Runs a bilinear program B over GF(p) on all pairs of the monomials t^i w^j: on one x at a time,
 * with a lane for each y. B is the product exactly if B(1, y) = y, B(t x, y) = t B(x, y) and B(w x,
 * y) = w B(x, y), so each run is compared with an earlier one.
 *
 * <p>{@link ProgramTensor} takes memory for n entries for each product, which is too much for the
 * many products of a program with few gates. Here what is 0 for an x costs next to nothing.
 */
public final class DigitRuns {
  private static final int POWERS_PER_TASK = 16;

  /**
   * A wrong product, in powers of t.
   *
   * @param x the first operand
   * @param y the second operand
   * @param actual what the program gives
   */
  public record Fault(int[] x, int[] y, int[] actual) {}

  private final PlainAlgebra algebra;
  private final int p;
  private final int k;
  private final int digits;
  private final Residues residues;
  private final long[] zero;
  private final Step[] steps;
  private final List<Integer> results;
  private final Kind[] kinds;

  /** The cells that are bilinear, in order. */
  private final int[] bilinear;

  /** For each linear cell, its value at each monomial. */
  private final long[][] forms;

  private final DigitMap timesT;
  private final DigitMap timesW;

  private DigitRuns(PlainAlgebra algebra, int[][] basis, Program program) {
    this.algebra = algebra;
    PlainField field = algebra.field;
    p = field.p;
    k = field.degree;
    digits = k * algebra.size;
    residues = new Residues(p, digits);
    zero = residues.zero();
    steps = program.steps().toArray(Step[]::new);
    results = program.results();
    kinds = ProgramTensor.kinds(program);
    bilinear = IntStream.range(0, kinds.length).filter(cell -> kinds[cell] == Kind.XY).toArray();
    int[][] inverse = algebra.inverse(basis);
    int[][] shifted = Arrays.stream(basis).map(algebra::timesT).toArray(int[][]::new);
    timesT = new DigitMap(inDigits(Vectors.product(field, shifted, inverse)));
    // The code of w is p. A prime field has no w, and does not use the map.
    timesW = new DigitMap(inDigits(algebra.diagonal(p % field.q)));
    int[][] monomials = inDigits(inverse);
    forms = new long[kinds.length][];
    Run run = new Run(forms);
    for (int cell = 0; cell < kinds.length; cell++) {
      if (cell < 2 * digits) {
        int digit = cell % digits;
        forms[cell] = residues.pack(Arrays.stream(monomials).mapToInt(row -> row[digit]).toArray());
      } else if (kinds[cell] != Kind.XY) {
        forms[cell] = run.step(cell, 0);
      }
    }
  }

  /** Two monomials that the program multiplies wrongly, if there are any. */
  public static Optional<Fault> refute(PlainAlgebra algebra, int[][] basis, Program program) {
    DigitRuns runs = new DigitRuns(algebra, basis, program);
    int tasks = (algebra.size - 1) / POWERS_PER_TASK + 1;
    Fault[] faults = new Fault[tasks];
    // All runs before the first fault are right, so that fault is a true one.
    int first =
        Workers.first(
            tasks,
            true,
            task -> {
              runs.check(task * POWERS_PER_TASK, basis).ifPresent(fault -> faults[task] = fault);
              return faults[task] != null;
            });
    return first == tasks ? Optional.empty() : Optional.of(faults[first]);
  }

  private Optional<Fault> check(int from, int[][] basis) {
    Run run = new Run(forms.clone());
    long[][] atPower = from == 0 ? Arrays.copyOf(forms, digits) : run.at(k * (from - 1));
    long[][] last = atPower;
    for (int x = k * from; x < Math.min(digits, k * (from + POWERS_PER_TASK)); x++) {
      Workers.throwIfCancelled();
      long[][] expected = x == 0 ? last : x % k == 0 ? timesT.apply(atPower) : timesW.apply(last);
      last = run.at(x);
      if (!Arrays.deepEquals(expected, last)) {
        return Optional.of(fault(x, expected, last, basis));
      }
      atPower = x % k == 0 ? last : atPower;
    }
    return Optional.empty();
  }

  private Fault fault(int x, long[][] expected, long[][] actual, int[][] basis) {
    int y = 0;
    while (Arrays.equals(coordinates(expected, y), coordinates(actual, y))) {
      y++;
    }
    return new Fault(monomial(x), monomial(y), algebra.combine(coordinates(actual, y), basis));
  }

  private int[] coordinates(long[][] vectors, int lane) {
    int[] codes = new int[algebra.size];
    for (int digit = digits - 1; digit >= 0; digit--) {
      codes[digit / k] = codes[digit / k] * p + residues.entry(vectors[digit], lane);
    }
    return codes;
  }

  /** Monomial k i + j is t^i w^j. */
  private int[] monomial(int number) {
    int[] element = new int[algebra.size];
    element[number / k] = (int) Math.pow(p, number % k);
    return element;
  }

  /** A map that is linear over GF(q), as one over GF(p); a row is the image of a unit vector. */
  private int[][] inDigits(int[][] rows) {
    int[][] image = new int[digits][digits];
    for (int row = 0; row < digits; row++) {
      int power = monomial(row)[row / k];
      for (int i = 0; i < algebra.size; i++) {
        int rest = algebra.field.multiply(power, rows[row / k][i]);
        for (int j = 0; j < k; j++, rest /= p) {
          image[row][k * i + j] = rest % p;
        }
      }
    }
    return image;
  }

  /** A linear map on digits, which acts on all lanes at once. */
  private final class DigitMap {
    private final int[][] rows;
    private final int[][] supports;

    DigitMap(int[][] rows) {
      this.rows = rows;
      this.supports = Arrays.stream(rows).map(Tensor::support).toArray(int[][]::new);
    }

    long[][] apply(long[][] vectors) {
      long[][] image = new long[digits][zero.length];
      for (int from = 0; from < digits; from++) {
        for (int to : supports[from]) {
          residues.combine(image[to], image[to], rows[from][to], vectors[from]);
        }
      }
      return image;
    }
  }

  /** The cells of one thread. Those with one value share a vector, and each run reuses them all. */
  private final class Run {
    private final long[][] cells;
    private final List<long[]> vectors = new ArrayList<>();
    private int used;

    Run(long[][] cells) {
      this.cells = cells;
    }

    /** The digits of the products of one monomial with all. */
    long[][] at(int x) {
      used = 0;
      for (int cell : bilinear) {
        cells[cell] = step(cell, x);
      }
      return results.stream().map(cell -> cells[cell].clone()).toArray(long[][]::new);
    }

    long[] step(int cell, int x) {
      Step step = steps[cell - 2 * digits];
      long[] second = cells[step.second()];
      return switch (step.operation()) {
        case ADD -> combine(cells[step.first()], 1, second);
        case SUB -> combine(cells[step.first()], p - 1, second);
        case SCALE -> combine(zero, step.first(), second);
        case MUL ->
            kinds[step.first()] == Kind.X
                ? combine(zero, residues.entry(cells[step.first()], x), second)
                : combine(zero, residues.entry(second, x), cells[step.first()]);
      };
    }

    private long[] combine(long[] a, int c, long[] b) {
      if (c == 0 || b == zero) {
        return a;
      }
      if (c == 1 && a == zero) {
        return b;
      }
      if (used == vectors.size()) {
        vectors.add(residues.zero());
      }
      long[] result = vectors.get(used++);
      residues.combine(result, a, c, b);
      return result;
    }
  }
}
