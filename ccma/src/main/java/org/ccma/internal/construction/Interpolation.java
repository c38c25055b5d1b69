package org.ccma.internal.construction;

import java.util.List;
import java.util.Optional;
import org.ccma.algebra.Matrix;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.internal.blocks.Block;

/**
 * The linear maps of a geometry: the paper's Algorithm 2. The field has the basis B_Q = Ev_Q(B_D).
 * R does not depend on the basis of L(2D) (Proposition 3.1), so none is fixed here.
 *
 * @param geometry the data
 * @param functions B_D: a column of coordinates in L(D) for each function
 * @param basis B_Q: a column in powers of t for each element
 * @param left T_D
 * @param right the same for the second operand
 * @param output R = C T_2D^-1
 */
public record Interpolation(
    Geometry geometry, Matrix functions, Matrix basis, Matrix left, Matrix right, Matrix output) {
  /** The maps for the first functions of L(D) that serve; empty if a hypothesis fails. */
  public static Optional<Interpolation> of(Geometry geometry) {
    Matrix values = atQ(geometry, geometry.d());
    int[] pivots = values.pivotColumns();
    return pivots.length < geometry.size()
        ? Optional.empty()
        : of(geometry, Matrix.identity(values.field(), values.columnCount()).selectColumns(pivots));
  }

  /** The maps for functions whose values at Q are a basis; empty if a hypothesis fails. */
  public static Optional<Interpolation> of(Geometry geometry, Matrix functions) {
    Matrix basis = atQ(geometry, geometry.d()).multiply(functions);
    Matrix left = atPlaces(geometry, geometry.d()).multiply(functions);
    Optional<Matrix> right =
        geometry.isSymmetric()
            ? Optional.of(left)
            : atQ(geometry, geometry.d2())
                .solve(basis)
                .map(atPlaces(geometry, geometry.d2())::multiply);
    Optional<Matrix> output =
        basis
            .solve(atQ(geometry, geometry.sum()))
            .flatMap(c -> atPlaces(geometry, geometry.sum()).transpose().solve(c.transpose()));
    return right.flatMap(
        second ->
            output.map(
                r -> new Interpolation(geometry, functions, basis, left, second, r.transpose())));
  }

  /** Ev_Q on the basis that a divisor's space comes with. */
  static Matrix atQ(Geometry geometry, Divisor divisor) {
    return LocalMaps.repeat(geometry.q().matrix(), geometry.order())
        .multiply(divisor.riemannRochSpace().evaluate(geometry.q().place(), geometry.order()));
  }

  /** Ev_P on the basis that a divisor's space comes with. */
  static Matrix atPlaces(Geometry geometry, Divisor divisor) {
    return atPlaces(geometry.places(), divisor);
  }

  static Matrix atPlaces(List<Evaluation> places, Divisor divisor) {
    return Matrix.stack(
        places.stream()
            .map(e -> divisor.riemannRochSpace().evaluate(e.place(), e.multiplicity()))
            .toList());
  }

  /** The same maps with another B_Q, given by columns in powers of t. */
  public Interpolation inBasis(Matrix other) {
    return other.equals(basis) ? this : changed(basis.solve(other).orElseThrow());
  }

  /** The same maps with another B_Q, given by columns in the present one. */
  public Interpolation changed(Matrix change) {
    Matrix first = left.multiply(change);
    return new Interpolation(
        geometry,
        functions.multiply(change),
        basis.multiply(change),
        first,
        geometry.isSymmetric() ? first : right.multiply(change),
        change.solve(output).orElseThrow());
  }

  /** The whole algorithm, given a block for each place in its local coordinates. */
  public Block assemble(List<Block> blocks) {
    return LocalMaps.assemble(new Block(left, right, output), blocks);
  }
}
