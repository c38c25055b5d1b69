package org.ccma.verification;

import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.internal.proof.PlainAlgebra;
import org.ccma.verification.internal.proof.ProgramTensor;
import org.ccma.verification.internal.proof.SecondOpinion;
import org.ccma.verification.internal.proof.Tensor;

/**
 * Proves or refutes an algorithm, exactly, on all pairs of basis elements. It reads the numbers of
 * an algorithm and uses none of the arithmetic that made them.
 */
public final class Verifier {
  private Verifier() {}

  /** Judges the matrices, and the program if there is one. */
  public static Verdict verify(BilinearAlgorithm algorithm) {
    return verify(algorithm, Progress.NONE);
  }

  /** The same, with a listener that can cancel the proof. */
  public static Verdict verify(BilinearAlgorithm algorithm, Progress progress) {
    return Workers.heeding(
        progress,
        () -> {
          Verdict products = verifyProducts(algorithm, progress);
          return PhaseProof.extend(
              CircuitProof.extend(products, algorithm, progress), algorithm, progress);
        });
  }

  private static Verdict verifyProducts(BilinearAlgorithm algorithm, Progress progress) {
    PlainAlgebra algebra = new PlainAlgebra(algorithm.extension(), 1);
    int n = algorithm.degree();
    if (!algebra.isField() || algebra.field.rank(algorithm.basis().toArray()) < n) {
      return Verdict.notProved("the modulus is reducible, or the basis is linearly dependent");
    }
    Tensor matrices = tensor(algorithm.left(), algorithm.right(), algorithm.output());
    Optional<Verdict> fault = refute("the algorithm", matrices, algebra, algorithm, progress);
    if (fault.isPresent()) {
      return fault.get();
    }
    if (!SecondOpinion.agrees(algebra.field, algorithm)) {
      throw new IllegalStateException("the proof and the second opinion disagree");
    }
    String proved = "proved on all " + n + " x " + n + " pairs of basis elements";
    Program program = algorithm.program().orElse(null);
    if (program == null) {
      return Verdict.proved(proved);
    }
    return Optional.of(ProgramTensor.of(algebra.field, program))
        .filter(steps -> !steps.hasProductsOf(matrices, algebra.field))
        .flatMap(steps -> refute("the program", steps, algebra, algorithm, progress))
        .orElse(
            program.products() > algorithm.rank()
                ? Verdict.notProved(
                    "the rank "
                        + algorithm.rank()
                        + " is not proved of the program: it is right, but takes "
                        + program.products()
                        + " products")
                : Verdict.proved(proved + ", and so is the program"));
  }

  /** Judges a block for k[u] / u^multiplicity, whose coordinate j d + i is that of t^i u^j. */
  public static Verdict verify(
      ExtensionField k, int multiplicity, Matrix left, Matrix right, Matrix output) {
    long size = (long) k.degree() * multiplicity;
    int rank = left.rowCount();
    if (left.columnCount() != size
        || right.columnCount() != size
        || output.rowCount() != size
        || right.rowCount() != rank
        || output.columnCount() != rank) {
      throw new InvalidInputException(
          "a block of dimension "
              + size
              + " and rank r has left and right of r x "
              + size
              + ", and output of "
              + size
              + " x r");
    }
    return tensor(left, right, output)
        .refute(
            new PlainAlgebra(k, multiplicity),
            Matrix.identity(k.base(), (int) size).toArray(),
            Progress.NONE)
        .map(
            pair ->
                Verdict.wrong(
                    "the block multiplies coordinates "
                        + (pair.first() + 1)
                        + " and "
                        + (pair.second() + 1)
                        + " wrongly",
                    null))
        .orElse(Verdict.proved("proved on all pairs of basis elements"));
  }

  /**
   * The algorithm itself, once it is proved.
   *
   * @throws WrongAlgorithmException if there is a counterexample
   * @throws org.ccma.algebra.LimitExceededException if there is neither that nor a proof
   */
  public static BilinearAlgorithm require(BilinearAlgorithm algorithm) {
    return require(algorithm, Progress.NONE);
  }

  /** The same, with a listener that can cancel the proof. */
  public static BilinearAlgorithm require(BilinearAlgorithm algorithm, Progress progress) {
    verify(algorithm, progress).require();
    return algorithm;
  }

  private static Tensor tensor(Matrix left, Matrix right, Matrix output) {
    return new Tensor(left.transpose().toArray(), right.transpose().toArray(), output.toArray());
  }

  private static Optional<Verdict> refute(
      String subject,
      Tensor tensor,
      PlainAlgebra algebra,
      BilinearAlgorithm algorithm,
      Progress progress) {
    int[][] basis = algorithm.basis().toArray();
    ExtensionField field = algorithm.extension();
    return tensor
        .refute(algebra, basis, progress)
        .map(
            pair -> {
              int[] x = basis[pair.first()];
              int[] y = basis[pair.second()];
              int[] actual = algebra.combine(tensor.coordinates(algebra.field, pair), basis);
              Counterexample example =
                  new Counterexample(
                      field.element(x),
                      field.element(y),
                      field.element(algebra.multiply(x, y)),
                      field.element(actual));
              return Verdict.wrongProduct(subject, example, algorithm);
            });
  }
}
