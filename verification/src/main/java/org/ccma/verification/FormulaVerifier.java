package org.ccma.verification;

import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.formula.Formula;
import org.ccma.verification.internal.formulas.CoordinateNames;
import org.ccma.verification.internal.formulas.FormulaProof;

/**
 * Proves or refutes a formula, exactly, as an identity of polynomials on Symja's engine. Over a
 * small field, polynomials too large for that are compared on packed arrays. A formula that is too
 * large for both throws {@link LimitExceededException}.
 */
public final class FormulaVerifier {
  private FormulaVerifier() {}

  /** Judges a formula. The message of a wrong one has a counterexample. */
  public static Verdict verify(Formula formula) {
    return verify(formula, Progress.NONE);
  }

  /** The same, with a listener that can cancel the proof. */
  public static Verdict verify(Formula formula, Progress progress) {
    FormulaProof.Outcome proof =
        FormulaProof.of(formula, CoordinateNames.usual(formula.product()), progress);
    return proof.holds()
        ? Verdict.proved(proof.message())
        : Verdict.wrong("the formula is wrong: " + proof.message(), null);
  }

  /** The formula itself, once it is proved; else throws {@link WrongAlgorithmException}. */
  public static Formula require(Formula formula) {
    return require(formula, Progress.NONE);
  }

  /** The same, with a listener that can cancel the proof. */
  public static Formula require(Formula formula, Progress progress) {
    verify(formula, progress).require();
    return formula;
  }
}
