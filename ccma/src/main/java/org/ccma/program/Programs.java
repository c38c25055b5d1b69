package org.ccma.program;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CommonFactors;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.linear.Heuristics;

/**
 * Makes straight-line programs from matrices. The same arguments give the same program. An
 * algorithm's program works in the algorithm's basis and has as many products as its rank.
 */
public final class Programs {
  private Programs() {}

  /** The program that sums each row as it stands. It takes time in proportion to the entries. */
  public static Program direct(BilinearAlgorithm algorithm) {
    return CommonFactors.bilinear(
            rows(algorithm.left()), rows(algorithm.right()), rows(algorithm.output()), false)
        .program();
  }

  /** The program that sums each row of a matrix as it stands. */
  public static LinearProgram direct(Matrix matrix) {
    return program(CommonFactors.linear(rows(matrix), false));
  }

  private static Circuit rows(Matrix matrix) {
    Wiring wiring = Wiring.verbatim(matrix.field(), matrix.columnCount());
    return wiring.finish(wiring.apply(matrix, wiring.inputs(0, matrix.columnCount())));
  }

  private static LinearProgram program(Circuit map) {
    return map.write((steps, outputs) -> new LinearProgram(map.inputs(), steps, outputs));
  }

  /**
   * A program with few additions and, after that, few products with constants. It is not proved
   * shortest. Effort 0 is one greedy pass; the time grows about in proportion to the effort.
   */
  public static Program minimize(BilinearAlgorithm algorithm, long seed, int effort) {
    return minimize(algorithm, seed, effort, Progress.NONE);
  }

  /** The same; once {@code progress} is cancelled, the best program so far is returned. */
  public static Program minimize(
      BilinearAlgorithm algorithm, long seed, int effort, Progress progress) {
    requireEffort(effort);
    return Heuristics.minimize(algorithm, seed, effort, progress).program();
  }

  /** A short program for one matrix, such as a change of basis. */
  public static LinearProgram minimize(Matrix matrix, long seed, int effort) {
    return minimize(matrix, seed, effort, Progress.NONE);
  }

  /** The same; once {@code progress} is cancelled, the best program so far is returned. */
  public static LinearProgram minimize(Matrix matrix, long seed, int effort, Progress progress) {
    requireEffort(effort);
    return program(Heuristics.minimize(matrix, seed, effort, progress));
  }

  private static void requireEffort(int effort) {
    if (effort < 0) {
      throw new InvalidInputException("the effort is " + effort + ", but cannot be negative");
    }
  }
}
