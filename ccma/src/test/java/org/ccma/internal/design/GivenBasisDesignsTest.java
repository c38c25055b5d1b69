package org.ccma.internal.design;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.planning.Request;
import org.ccma.verification.Verifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenBasisDesignsTest {
  /** The bounds are the usual formulas: Karatsuba on every level. */
  @ParameterizedTest
  @CsvSource({
    "2147483647, i^2+1; u^2-2-i, 9, 38",
    "2, x0^2+x0+1; x1^2+x0*x1+1; x2^2+x1*x2+1, 27, 119"
  })
  void levelByLevelIsNoWorseThanKaratsuba(int q, String tower, int rank, int gates) {
    GivenBasis basis = GivenBasis.parse(FiniteField.of(q), tower);
    Request request = Request.of(basis.field(), CurveFamilies.builtIn(), 0, Progress.NONE);
    Design best = GivenBasisDesigns.byLevels(basis, request, CostModel.GATES.withRank(rank)).get(0);
    Program program = Verifier.require(best.algorithm()).program().orElseThrow();
    assertTrue(
        program.products() <= rank && program.steps().size() <= gates, best.price().toString());
  }
}
