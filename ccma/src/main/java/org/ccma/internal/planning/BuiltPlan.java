package org.ccma.internal.planning;

import java.util.List;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.construction.LocalMaps;
import org.jspecify.annotations.Nullable;

/**
 * A plan that was carried out.
 *
 * @param plan what was built
 * @param field the extension
 * @param block the algorithm, in the basis
 * @param basis a column in powers of t for each element
 * @param maps for a plan on a curve, its geometry and matrices
 * @param local for a plan on a curve, the block at each place in its local coordinates
 * @param parts the distinct blocks; for a tower, the lower and the upper step
 */
public record BuiltPlan(
    Plan plan,
    ExtensionField field,
    Block block,
    Matrix basis,
    @Nullable Interpolation maps,
    List<Block> local,
    List<BuiltPlan> parts)
    implements CarriedOut {
  @Override
  public @Nullable Geometry geometry() {
    return maps == null ? null : maps.geometry();
  }

  @Override
  public int count() {
    return block.rank();
  }

  /** The algorithm in powers of t. */
  Block polynomial() {
    return LocalMaps.between(basis.inverse(), block, basis);
  }

  /** The algorithm of a problem that is a field. */
  public BilinearAlgorithm algorithm() {
    return BilinearAlgorithm.of(
        field, basis.transpose(), block.left(), block.right(), block.output());
  }
}
