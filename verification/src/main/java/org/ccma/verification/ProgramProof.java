package org.ccma.verification;

import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.verification.internal.proof.DigitRuns;
import org.ccma.verification.internal.proof.PlainAlgebra;

/**
 * The proof of a program that multiplies in GF(q^n) with the arithmetic of the prime field, as
 * kernels and circuits do. It needs no matrices.
 */
public final class ProgramProof {
  private ProgramProof() {}

  /**
   * The program itself, once it is proved to be bilinear, and right on all pairs of basis elements.
   *
   * @param field GF(q^n), for q = p^k
   * @param basis its rows are a basis over GF(q), in powers of t
   * @param program over GF(p); digit k i + j is the coefficient of w^j times the i-th basis element
   * @throws WrongAlgorithmException with two elements that it multiplies wrongly
   * @throws InvalidInputException if it is not a bilinear program on so many digits of GF(p)
   */
  public static Program require(ExtensionField field, Matrix basis, Program program) {
    judge(field, basis, program).require();
    return program;
  }

  static Verdict judge(ExtensionField field, Matrix basis, Program program) {
    PlainAlgebra algebra = new PlainAlgebra(field, 1);
    int n = algebra.size;
    if (!basis.field().equals(field.base())
        || basis.rowCount() != n
        || basis.columnCount() != n
        || algebra.field.rank(basis.toArray()) < n) {
      throw new InvalidInputException("the rows of basis are no basis of " + field);
    }
    int digits = n * algebra.field.degree;
    if (program.results().size() != digits) {
      throw new InvalidInputException(
          "the program has " + program.results().size() + " results, not " + digits);
    }
    for (Program.Step step : program.steps()) {
      if (step.operation() == Program.Operation.SCALE
          && (step.first() < 0 || step.first() >= algebra.field.p)) {
        throw new InvalidInputException(
            "the program's constant " + step.first() + " is not in GF(" + algebra.field.p + ")");
      }
    }
    return DigitRuns.refute(algebra, basis.toArray(), program)
        .map(
            wrong ->
                new Counterexample(
                    field.element(wrong.x()),
                    field.element(wrong.y()),
                    field.element(algebra.multiply(wrong.x(), wrong.y())),
                    field.element(wrong.actual())))
        .map(example -> Verdict.wrong("the program is wrong: " + example, example))
        .orElse(Verdict.proved("proved on all pairs of basis elements over the prime field"));
  }
}
