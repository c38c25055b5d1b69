package org.ccma.internal.lowering;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.linear.Heuristics;
import org.ccma.program.Programs;
import org.ccma.verification.Verifier;

/** Gives an algorithm's matrices and program in the basis that an export asks for. */
public final class ProgramInBasis {
  private static final int EFFORT = 1;

  private ProgramInBasis() {}

  /**
   * A verified program in the basis with these rows. The algorithm's own is kept. Where it needs
   * changes of basis it stands between them, unless folding those into the matrices gives a shorter
   * one.
   */
  public static Program program(BilinearAlgorithm algorithm, Matrix basis) {
    Program best = algorithm.program().orElseGet(() -> Programs.minimize(algorithm, 0, EFFORT));
    BilinearAlgorithm plain = moved(algorithm, basis);
    if (!plain.basis().equals(algorithm.basis())) {

      Matrix toOwn = algorithm.fromPolynomialBasis().multiply(plain.toPolynomialBasis());
      Circuit in = minimize(toOwn);
      Circuit out = minimize(toOwn.inverse());
      Program wrapped =
          Circuit.of(algorithm.field(), best)
              .after(in, in, (wiring, z) -> wiring.apply(out, z))
              .program();
      best = shorter(wrapped, Programs.minimize(plain, 0, EFFORT));
    }
    Verifier.require(plain.withProgram(best));
    return best;
  }

  /** A verified algorithm in the basis that is asked for, where it is proved again. */
  public static BilinearAlgorithm matrices(BilinearAlgorithm algorithm, Matrix basis) {
    return basis.equals(algorithm.basis()) ? algorithm : Verifier.require(moved(algorithm, basis));
  }

  static BilinearAlgorithm moved(BilinearAlgorithm algorithm, Matrix basis) {
    return basis.equals(algorithm.basis()) ? algorithm : algorithm.inBasis(basis);
  }

  static Program shorter(Program one, Program other) {
    return other.steps().size() < one.steps().size() ? other : one;
  }

  /** A program for {@code output * ((left * x) . (right * y))}. */
  static Program of(Matrix left, Matrix right, Matrix output) {
    Circuit forms = minimize(left);
    return Circuit.bilinear(
            forms,
            left.equals(right) ? forms : minimize(right),
            (wiring, products) -> wiring.apply(minimize(output), products))
        .program();
  }

  static Circuit minimize(Matrix matrix) {
    return Heuristics.minimize(matrix, 0, EFFORT, Progress.NONE);
  }
}
