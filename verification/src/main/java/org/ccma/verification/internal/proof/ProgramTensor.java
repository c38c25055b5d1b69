package org.ccma.verification.internal.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.internal.Workers;

/**
 * Reads the bilinear map off a straight-line program. Pairs of basis elements say nothing of a
 * program that is not bilinear, so its form is checked first.
 */
public final class ProgramTensor {
  private static final int SHARE_FROM = 1 << 20;

  /** What a cell is linear in. */
  enum Kind {
    X,
    Y,
    XY
  }

  private final PlainField field;
  private final Program program;
  private final Step[] steps;
  private final int n;
  private final Kind[] kinds;

  /** For each product: its factor in x, its factor in y and its cell. */
  private final List<int[]> products = new ArrayList<>();

  private ProgramTensor(PlainField field, Program program) {
    this.field = field;
    this.program = program;
    this.steps = program.steps().toArray(Step[]::new);
    this.n = program.results().size();
    this.kinds = kinds(program);
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      if (step.operation() == Operation.MUL) {
        products.add(
            kinds[step.first()] == Kind.X
                ? new int[] {step.first(), step.second(), 2 * n + s}
                : new int[] {step.second(), step.first(), 2 * n + s});
      }
    }
  }

  /** The kind of each cell; throws unless the program is bilinear. */
  static Kind[] kinds(Program program) {
    int n = program.results().size();
    Kind[] kinds = new Kind[2 * n + program.steps().size()];
    Arrays.fill(kinds, 0, n, Kind.X);
    Arrays.fill(kinds, n, 2 * n, Kind.Y);
    for (int cell = 2 * n; cell < kinds.length; cell++) {
      kinds[cell] = classify(program.steps().get(cell - 2 * n), cell, kinds);
    }
    for (int result : program.results()) {
      if (kinds[result] != Kind.XY) {
        throw notBilinear("its result in cell " + result + " is linear");
      }
    }
    return kinds;
  }

  public static Tensor of(PlainField field, Program program) {
    ProgramTensor reader = new ProgramTensor(field, program);
    int n = reader.n;
    int[][] left = new int[n][];
    int[][] right = new int[n][];
    int[][] output = new int[n][];
    Workers.forEach(
        n,
        (long) n * reader.steps.length >= SHARE_FROM,
        i -> {
          int[] values = reader.forward(i);
          int[] weights = reader.backward(i);
          left[i] = reader.products.stream().mapToInt(cells -> values[cells[0]]).toArray();
          right[i] = reader.products.stream().mapToInt(cells -> values[cells[1]]).toArray();
          output[i] = reader.products.stream().mapToInt(cells -> weights[cells[2]]).toArray();
        });
    return new Tensor(left, right, output);
  }

  private static Kind classify(Step step, int cell, Kind[] kinds) {
    Kind second = kinds[step.second()];
    if (step.operation() == Operation.SCALE) {
      return second;
    }
    Kind first = kinds[step.first()];
    if (step.operation() != Operation.MUL) {
      if (first != second) {
        throw notBilinear("cell " + cell + " adds terms of different degrees in x and y");
      }
      return first;
    }
    if (first == second || first == Kind.XY || second == Kind.XY) {
      throw notBilinear("cell " + cell + " is not a linear form in x times one in y");
    }
    return Kind.XY;
  }

  private static InvalidInputException notBilinear(String reason) {
    return new InvalidInputException(
        "the program is not bilinear, so it cannot be proved: " + reason);
  }

  /** The linear cells, where x and y are both the i-th basis element. */
  private int[] forward(int i) {
    int[] values = new int[kinds.length];
    values[i] = 1;
    values[n + i] = 1;
    for (int s = 0; s < steps.length; s++) {
      Step step = steps[s];
      if (kinds[2 * n + s] != Kind.XY) {
        int term = field.multiply(factor(step), values[step.second()]);
        values[2 * n + s] =
            step.operation() == Operation.SCALE ? term : field.add(values[step.first()], term);
      }
    }
    return values;
  }

  /** The weight of each bilinear cell in the i-th result. */
  private int[] backward(int i) {
    int[] weights = new int[kinds.length];
    weights[program.results().get(i)] = 1;
    for (int s = steps.length - 1; s >= 0; s--) {
      int weight = weights[2 * n + s];
      if (weight != 0 && steps[s].operation() != Operation.MUL) {
        Step step = steps[s];
        weights[step.second()] =
            field.add(weights[step.second()], field.multiply(factor(step), weight));
        if (step.operation() != Operation.SCALE) {
          weights[step.first()] = field.add(weights[step.first()], weight);
        }
      }
    }
    return weights;
  }

  /** The coefficient of a linear step's second argument. */
  private int factor(Step step) {
    return step.operation() == Operation.SCALE
        ? step.first()
        : step.operation() == Operation.SUB ? field.p - 1 : 1;
  }
}
