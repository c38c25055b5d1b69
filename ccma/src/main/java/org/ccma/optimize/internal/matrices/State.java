package org.ccma.optimize.internal.matrices;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.internal.basis.BasisRule;

/** An algorithm being changed in place, laid out by basis element. For one thread. */
public final class State {
  public final Arithmetic k;
  public final ExtensionField field;
  public final EntryCosts prices;
  public final int n;
  public final int rank;

  /** Whether one copy stands for both forward matrices. */
  public final boolean symmetric;

  /** The price of a forward entry, doubled where it stands for two. */
  public final long[] forwardPrices;

  /** For each basis element: its column of left, then of right unless symmetric. */
  public int[][] forward;

  /** For each basis element, its row of the output matrix. */
  public int[][] output;

  /** Each basis element in powers of t. */
  public int[][] basis;

  public State(BilinearAlgorithm algorithm, EntryCosts prices, boolean keepSymmetry) {
    this.field = algorithm.extension();
    this.k =
        Arithmetic.of(
            algorithm.field().characteristic(), algorithm.field().modulus().coefficients());
    this.prices = prices;
    this.n = algorithm.degree();
    this.rank = algorithm.rank();
    this.symmetric = keepSymmetry && algorithm.isSymmetric();
    this.forwardPrices =
        symmetric
            ? Arrays.stream(prices.forward).map(price -> 2 * price).toArray()
            : prices.forward;
    this.forward =
        (symmetric ? algorithm.left() : Matrix.stack(List.of(algorithm.left(), algorithm.right())))
            .transpose()
            .toArray();
    this.output = algorithm.output().toArray();
    this.basis = algorithm.basis().toArray();
  }

  /**
   * A copy of the matrices.
   *
   * @param cost their price
   */
  public record Snapshot(Matrix forward, Matrix output, Matrix basis, long cost) {}

  public Snapshot snapshot() {
    return new Snapshot(matrix(forward), matrix(output), matrix(basis), cost());
  }

  public void restore(Snapshot snapshot) {
    forward = snapshot.forward().toArray();
    output = snapshot.output().toArray();
    basis = snapshot.basis().toArray();
  }

  /** The cheaper of a snapshot and the present matrices. */
  public Snapshot better(Snapshot other) {
    return cost() < other.cost() ? snapshot() : other;
  }

  /** The algorithm. Where the modulus is free, the powers of an element become those of a new t. */
  public BilinearAlgorithm algorithm(BasisRule kind) {
    Matrix columns = matrix(forward).transpose();
    Matrix left = columns.rowRange(0, rank);
    Matrix right = columns.rowRange(columns.rowCount() - rank, columns.rowCount());
    return kind == BasisRule.POLYNOMIAL && n > 1
        ? BilinearAlgorithm.of(
            Arrays.equals(basis[1], field.generator().coordinates())
                ? field
                : field.element(basis[1]).generatedField(),
            left,
            right,
            matrix(output))
        : BilinearAlgorithm.of(field, matrix(basis), left, right, matrix(output));
  }

  public long cost() {
    long cost = 0;
    for (int i = 0; i < n; i++) {
      cost += EntryCosts.sum(forwardPrices, forward[i]) + EntryCosts.sum(prices.output, output[i]);
    }
    return cost;
  }

  public Element randomUnit(RandomGenerator random) {
    Element c = field.random(random);
    return c.isZero() ? field.getOne() : c;
  }

  public Matrix matrix(int[][] rows) {
    return Matrix.of(field.base(), rows);
  }

  /** Takes as the basis the elements that have these rows of coordinates. */
  public void changeBasis(Matrix rows) {
    forward = rows.multiply(matrix(forward)).toArray();
    basis = rows.multiply(matrix(basis)).toArray();
    output = rows.transpose().solve(matrix(output)).orElseThrow().toArray();
  }

  /** Takes as the basis the elements that have these rows in powers of t. */
  public void moveTo(Matrix rows) {
    changeBasis(rows.multiply(matrix(basis).inverse()));
  }

  /** Replaces e_i by e_i + c e_j. */
  public void shear(int i, int j, int c) {
    k.addMultiple(forward[i], c, forward[j]);
    k.addMultiple(basis[i], c, basis[j]);
    k.addMultiple(output[j], k.negate(c), output[i]);
  }

  /** Replaces e_i by s e_i. */
  public void stretch(int i, int s) {
    forward[i] = k.scaled(s, forward[i]);
    basis[i] = k.scaled(s, basis[i]);
    output[i] = k.scaled(k.inverse(s), output[i]);
  }

  /** The factor on the output that makes up for a factor s on a linear form. */
  public int makeUp(int s) {
    return k.inverse(symmetric ? k.multiply(s, s) : s);
  }

  /** Multiplies one linear form by s. */
  public void scaleForm(int form, int s) {
    int back = makeUp(s);
    for (int i = 0; i < n; i++) {
      forward[i][form] = k.multiply(s, forward[i][form]);
      output[i][form % rank] = k.multiply(back, output[i][form % rank]);
    }
  }

  /** The matrix of multiplication by c, on columns of coordinates in the basis. */
  private Matrix action(Element c) {
    Matrix columns = matrix(basis).transpose();
    return columns.solve(c.multiplicationMatrix().multiply(columns)).orElseThrow();
  }

  /** Takes x y as (b c)^-1 (b x)(c y), in the same basis. A symmetric state needs b = c. */
  public void twist(Element b, Element c) {
    Matrix forms = matrix(forward);
    Matrix left = action(b).transpose().multiply(forms.columnRange(0, rank));
    forward =
        (symmetric
                ? left
                : left.augment(action(c).transpose().multiply(forms.columnRange(rank, 2 * rank))))
            .toArray();
    output = action(b.multiply(c).reciprocal()).multiply(matrix(output)).toArray();
  }

  /** Twists by 1/c and multiplies the basis by c, which leaves the forward matrices as they are. */
  public void twistWithBasis(Element c) {
    output = action(c).multiply(matrix(output)).toArray();
    basis = matrix(basis).multiply(c.multiplicationMatrix().transpose()).toArray();
  }
}
