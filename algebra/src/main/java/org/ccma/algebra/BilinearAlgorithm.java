package org.ccma.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A multiplication algorithm for GF(q^n): for coordinates x and y in its basis, the product is
 * {@code output * ((left * x) . (right * y))}, the dot taken entry by entry.
 *
 * <p>Making one checks shapes only. That it multiplies correctly is for the verifier to prove.
 */
public final class BilinearAlgorithm {
  private final ExtensionField extension;
  private final Matrix basis;
  private final Matrix fromPolynomial;
  private final Matrix toPolynomial;
  private final Matrix left;
  private final Matrix right;
  private final Matrix output;
  private final @Nullable Program program;
  private final @Nullable QuantumCircuit circuit;
  private final @Nullable CliffordTCircuit cliffordT;
  private final @Nullable GivenBasis given;
  private final Origin origin;

  private BilinearAlgorithm(
      ExtensionField extension, Matrix basis, Matrix left, Matrix right, Matrix output) {
    this.extension = extension;
    this.basis = basis;
    this.toPolynomial = basis.transpose();
    this.fromPolynomial =
        toPolynomial
            .solve(Matrix.identity(extension.base(), extension.degree()))
            .orElseThrow(
                () -> new InvalidInputException("the rows of basis are linearly dependent"));
    this.left = left;
    this.right = right;
    this.output = output;
    this.program = null;
    this.circuit = null;
    this.cliffordT = null;
    this.given = null;
    this.origin = Origin.NONE;
  }

  private BilinearAlgorithm(
      BilinearAlgorithm same,
      @Nullable Program program,
      @Nullable QuantumCircuit circuit,
      @Nullable CliffordTCircuit cliffordT,
      Origin origin) {
    this(same, same.given, program, circuit, cliffordT, origin);
  }

  private BilinearAlgorithm(
      BilinearAlgorithm same,
      @Nullable GivenBasis given,
      @Nullable Program program,
      @Nullable QuantumCircuit circuit,
      @Nullable CliffordTCircuit cliffordT,
      Origin origin) {
    this.given = given;
    this.extension = same.extension;
    this.basis = same.basis;
    this.toPolynomial = same.toPolynomial;
    this.fromPolynomial = same.fromPolynomial;
    this.left = same.left;
    this.right = same.right;
    this.output = same.output;
    this.program = program;
    this.circuit = circuit;
    this.cliffordT = cliffordT;
    this.origin = origin;
  }

  /** An algorithm in the basis whose i-th element is row i of {@code basis}, in powers of t. */
  public static BilinearAlgorithm of(
      ExtensionField extension, Matrix basis, Matrix left, Matrix right, Matrix output) {
    int n = extension.degree();
    requireShape(extension, "basis", basis, n, n);
    requireShape(extension, "left", left, left.rowCount(), n);
    requireShape(extension, "right", right, left.rowCount(), n);
    requireShape(extension, "output", output, n, left.rowCount());
    return new BilinearAlgorithm(extension, basis, left, right, output);
  }

  /** An algorithm in the polynomial basis 1, t, t^2, and so on. */
  public static BilinearAlgorithm of(
      ExtensionField extension, Matrix left, Matrix right, Matrix output) {
    return of(
        extension, Matrix.identity(extension.base(), extension.degree()), left, right, output);
  }

  private static void requireShape(
      ExtensionField extension, String name, Matrix matrix, int rows, int columns) {
    extension.base().requireSame(matrix.field());
    if (matrix.rowCount() != rows || matrix.columnCount() != columns) {
      throw new InvalidInputException(
          name
              + " is "
              + matrix.rowCount()
              + " x "
              + matrix.columnCount()
              + ", but must be "
              + rows
              + " x "
              + columns);
    }
  }

  /** GF(q). */
  public FiniteField field() {
    return extension.base();
  }

  /** GF(q^n). */
  public ExtensionField extension() {
    return extension;
  }

  /** The degree n. */
  public int degree() {
    return extension.degree();
  }

  /** The number of bilinear products. */
  public int rank() {
    return left.rowCount();
  }

  /** The basis, an element in each row, in powers of t. */
  public Matrix basis() {
    return basis;
  }

  /**
   * The same basis with its user's names, if it was given. It is then kept wherever the algorithm
   * goes.
   */
  public Optional<GivenBasis> givenBasis() {
    return Optional.ofNullable(given);
  }

  /** The linear forms in x, one in each row: the paper's T_D. */
  public Matrix left() {
    return left;
  }

  /** The linear forms in y, one in each row. */
  public Matrix right() {
    return right;
  }

  /** The map from the products to the result: the paper's C T_2D^-1. */
  public Matrix output() {
    return output;
  }

  /** The matrix that takes coordinates in powers of t to coordinates in the basis. */
  public Matrix fromPolynomialBasis() {
    return fromPolynomial;
  }

  /** The matrix that takes coordinates in the basis to coordinates in powers of t. */
  public Matrix toPolynomialBasis() {
    return toPolynomial;
  }

  /** The straight-line program, which works in the same basis, if there is one. */
  public Optional<Program> program() {
    return Optional.ofNullable(program);
  }

  /** The quantum circuit, which works in the same basis, if there is one. */
  public Optional<QuantumCircuit> circuit() {
    return Optional.ofNullable(circuit);
  }

  /** The Clifford+T circuit, which works in the same basis, if there is one. */
  public Optional<CliffordTCircuit> cliffordT() {
    return Optional.ofNullable(cliffordT);
  }

  /** What the algorithm says of where it came from. */
  public Origin origin() {
    return origin;
  }

  /** Whether both operands go through the same linear forms. */
  public boolean isSymmetric() {
    return left.equals(right);
  }

  /** Whether the basis is 1, t, t^2, and so on. */
  public boolean hasPolynomialBasis() {
    return basis.equals(Matrix.identity(field(), degree()));
  }

  /** Counts the entries of the three matrices. */
  public Counts counts() {
    List<Matrix> all = List.of(left, right, output);
    return new Counts(
        rank(),
        3 * degree() * rank(),
        all.stream().mapToInt(m -> m.count(0)).sum(),
        all.stream().mapToInt(m -> m.count(1)).sum());
  }

  /** This algorithm with a straight-line program. */
  public BilinearAlgorithm withProgram(Program newProgram) {
    if (newProgram.results().size() != degree()) {
      throw new InvalidInputException(
          "the program has " + newProgram.results().size() + " results, not " + degree());
    }
    newProgram.steps().stream()
        .filter(step -> step.operation() == Program.Operation.SCALE)
        .forEach(step -> field().checked(step.first()));
    return new BilinearAlgorithm(this, newProgram, circuit, cliffordT, origin);
  }

  /** This algorithm with a quantum circuit, which needs characteristic 2. */
  public BilinearAlgorithm withCircuit(QuantumCircuit newCircuit) {
    requireRegisters(newCircuit.registerSize());
    return new BilinearAlgorithm(this, program, newCircuit, cliffordT, origin);
  }

  /** This algorithm with a Clifford+T circuit, which needs characteristic 2. */
  public BilinearAlgorithm withCliffordT(CliffordTCircuit newCircuit) {
    requireRegisters(newCircuit.registerSize());
    return new BilinearAlgorithm(this, program, circuit, newCircuit, origin);
  }

  private void requireRegisters(int size) {
    if (field().characteristic() != 2) {
      throw new InvalidInputException(
          "a quantum circuit needs characteristic 2, but the algorithm is over " + field());
    }
    int bits = degree() * field().degree();
    if (size != bits) {
      throw new InvalidInputException(
          "the circuit has registers of " + size + " qubits, not " + bits);
    }
  }

  /** This algorithm with another origin. */
  public BilinearAlgorithm withOrigin(Origin newOrigin) {
    return new BilinearAlgorithm(this, program, circuit, cliffordT, newOrigin);
  }

  /**
   * The same products in another basis (rows, in powers of t), with no program, circuit or origin.
   */
  public BilinearAlgorithm inBasis(Matrix newBasis) {
    BilinearAlgorithm frame = of(extension, newBasis, left, right, output);
    Matrix toOld = fromPolynomial.multiply(frame.toPolynomial);
    Matrix newLeft = left.multiply(toOld);
    return new BilinearAlgorithm(
        extension,
        newBasis,
        newLeft,
        isSymmetric() ? newLeft : right.multiply(toOld),
        frame.fromPolynomial.multiply(toPolynomial).multiply(output));
  }

  /**
   * The same products in a given basis, for any copy of the field. If the algorithm's basis is that
   * one, or is in another copy and multiplies alike, all else is kept. Otherwise the program and
   * the circuit are dropped.
   */
  public BilinearAlgorithm inBasis(GivenBasis target) {
    BilinearAlgorithm moved =
        isInCopyOf(target)
            ? new BilinearAlgorithm(
                of(target.field(), target.rows(), left, right, output),
                program,
                circuit,
                cliffordT,
                origin)
            : inField(target.field()).inBasis(target.rows());
    return new BilinearAlgorithm(
        moved, target, moved.program, moved.circuit, moved.cliffordT, moved.origin);
  }

  /** Whether the linear map that takes this basis to the other is an isomorphism of fields. */
  private boolean isInCopyOf(GivenBasis target) {
    if (extension.equals(target.field())) {
      return basis.equals(target.rows());
    }
    if (degree() != target.field().degree()) {
      return false;
    }
    Matrix map = target.rows().transpose().multiply(fromPolynomial);
    Element t = target.field().element(map.apply(extension.generator().coordinates()));
    return t.valueOf(extension.modulus()).isZero() && t.powers(degree()).equals(map);
  }

  /** This algorithm with no mark that its basis was given, so that a search may change it. */
  public BilinearAlgorithm withoutGivenBasis() {
    return new BilinearAlgorithm(this, null, program, circuit, cliffordT, origin);
  }

  /** The same products in the polynomial basis; this very algorithm if it is already there. */
  public BilinearAlgorithm inPolynomialBasis() {
    return hasPolynomialBasis() ? this : inBasis(Matrix.identity(field(), degree()));
  }

  /**
   * The same matrices for another copy of the field, through an isomorphism. Their basis there is
   * not a given one.
   */
  public BilinearAlgorithm inField(ExtensionField other) {
    if (other.equals(extension)) {
      return this;
    }
    if (other.degree() != degree()) {
      throw new InvalidInputException(
          "the algorithm is for "
              + extension
              + ", but the modulus "
              + other.modulus()
              + " has degree "
              + other.degree());
    }
    Matrix moved = basis.multiply(other.root(extension.modulus()).powers(degree()).transpose());
    return new BilinearAlgorithm(
        of(other, moved, left, right, output), program, circuit, cliffordT, origin);
  }

  /** The product of two elements of {@link #extension()}, by the paper's Algorithm 1. */
  public Element multiply(Element x, Element y) {
    extension.requireSame(x.getField());
    extension.requireSame(y.getField());
    int[] z =
        multiplyCoordinates(
            fromPolynomial.apply(x.coordinates()), fromPolynomial.apply(y.coordinates()));
    return extension.element(toPolynomial.apply(z));
  }

  /** The product, with operands and result as coordinates in this algorithm's own basis. */
  public int[] multiplyCoordinates(int[] x, int[] y) {
    int[] products = left.apply(x);
    int[] factors = right.apply(y);
    Arrays.setAll(products, i -> field().multiply(products[i], factors[i]));
    return output.apply(products);
  }

  /** Equal fields, bases, matrices, programs and circuits; the origin does not count. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BilinearAlgorithm that
        && extension.equals(that.extension)
        && List.of(basis, left, right, output)
            .equals(List.of(that.basis, that.left, that.right, that.output))
        && Objects.equals(given, that.given)
        && Objects.equals(program, that.program)
        && Objects.equals(circuit, that.circuit)
        && Objects.equals(cliffordT, that.cliffordT);
  }

  @Override
  public int hashCode() {
    return Objects.hash(extension, basis, left, right, output);
  }

  @Override
  public String toString() {
    return "algorithm of rank " + rank() + " for " + extension + " over " + field();
  }
}
