package org.ccma.optimize.internal.candidates;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.lowering.Descent;
import org.ccma.internal.planning.Request;
import org.ccma.internal.planning.Solver;
import org.ccma.optimize.BasisKind;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;

/** The algorithm for GF(p^k) over GF(p) through which others descend to the prime field. */
public final class PrimeFieldStep {
  /** Descends by an algorithm of least rank with few constants, which it builds for each use. */
  public static final Descent DESCENT = new Descent(PrimeFieldStep::of);

  private PrimeFieldStep() {}

  private static BilinearAlgorithm of(FiniteField field) {
    return Optimizer.minimizing(Criterion.SCALAR_MULTIPLICATIONS)
        .basis(BasisKind.GIVEN_MODULUS)
        .optimize(leastRank(ExtensionField.of(field.modulus())));
  }

  /** The planner's algorithm for a field, as it is constructed. */
  public static BilinearAlgorithm leastRank(ExtensionField field) {
    CurveFamilies families = CurveFamilies.load(PrimeFieldStep.class.getClassLoader());
    return new Solver(Request.of(field, families, 0, Progress.NONE)).solve().algorithm();
  }
}
