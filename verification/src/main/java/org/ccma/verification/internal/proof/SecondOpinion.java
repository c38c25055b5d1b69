package org.ccma.verification.internal.proof;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowFieldMatrix;
import org.apache.commons.math3.linear.ArrayFieldVector;
import org.apache.commons.math3.linear.FieldLUDecomposition;
import org.apache.commons.math3.linear.FieldMatrix;
import org.apache.commons.math3.linear.FieldVector;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.internal.proof.PlainScalars.Value;

/** Multiplies seeded pairs with Commons Math's generic matrices, as a check on the proof's code. */
public final class SecondOpinion {
  private static final int ENTRIES = 50_000;
  private static final int MAX_PAIRS = 16;
  private static final int MAX_SOLVED = 32;

  private final PlainScalars scalars;

  private SecondOpinion(PlainField field) {
    this.scalars = new PlainScalars(field);
  }

  public static boolean agrees(PlainField field, BilinearAlgorithm algorithm) {
    SecondOpinion opinion = new SecondOpinion(field);
    int n = algorithm.degree();
    Matrix basis = algorithm.basis().transpose();
    FieldLUDecomposition<Value> decomposition =
        n <= MAX_SOLVED ? new FieldLUDecomposition<>(opinion.matrix(basis)) : null;
    Random random = new Random(n);
    for (int pair = 0;
        pair < Math.max(1, Math.min(MAX_PAIRS, ENTRIES / n / algorithm.rank()));
        pair++) {
      FieldVector<Value> x = opinion.vector(random.ints(n, 0, field.q).toArray());
      FieldVector<Value> y = opinion.vector(random.ints(n, 0, field.q).toArray());
      FieldVector<Value> z =
          opinion.apply(
              algorithm.output(),
              opinion.apply(algorithm.left(), x).ebeMultiply(opinion.apply(algorithm.right(), y)));
      FieldVector<Value> product =
          opinion.multiply(
              opinion.apply(basis, x),
              opinion.apply(basis, y),
              algorithm.extension().modulus().coefficients(n));
      if (!(decomposition == null
          ? opinion.apply(basis, z).equals(product)
          : decomposition.getSolver().solve(product).equals(z))) {
        return false;
      }
    }
    return true;
  }

  /** Horner's rule, in which t acts as the companion matrix of the modulus. */
  private FieldVector<Value> multiply(FieldVector<Value> x, FieldVector<Value> y, int[] tail) {
    int n = tail.length;
    FieldVector<Value> modulus = vector(tail);
    FieldVector<Value> sum = vector(new int[n]);
    for (int i = n - 1; i >= 0; i--) {
      Workers.throwIfCancelled();
      FieldVector<Value> shifted = vector(new int[1]).append(sum).getSubVector(0, n);
      sum =
          shifted
              .subtract(modulus.mapMultiply(sum.getEntry(n - 1)))
              .add(x.mapMultiply(y.getEntry(i)));
    }
    return sum;
  }

  /** Row by row, so that a large matrix never stands in memory as objects. */
  private FieldVector<Value> apply(Matrix matrix, FieldVector<Value> x) {
    Value[] image = new Value[matrix.rowCount()];
    Workers.forEach(
        image.length,
        image.length * x.getDimension() > ENTRIES,
        i -> image[i] = vector(matrix.row(i)).dotProduct(x));
    return new ArrayFieldVector<>(scalars, image, false);
  }

  private FieldMatrix<Value> matrix(Matrix matrix) {
    return new Array2DRowFieldMatrix<>(
        scalars, Arrays.stream(matrix.toArray()).map(this::values).toArray(Value[][]::new), false);
  }

  private FieldVector<Value> vector(int[] codes) {
    return new ArrayFieldVector<>(scalars, values(codes), false);
  }

  private Value[] values(int[] codes) {
    return Arrays.stream(codes).mapToObj(scalars::of).toArray(Value[]::new);
  }
}
