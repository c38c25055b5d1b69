package org.ccma.internal.construction;

import java.util.List;
import java.util.Map;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;
import org.ccma.internal.blocks.Block;
import org.jspecify.annotations.Nullable;

/**
 * The part of a construction that is fixed in advance; null leaves a choice open.
 *
 * @param q the place Q
 * @param d the divisor D
 * @param d2 the second divisor
 * @param places the evaluations, in order
 * @param basis of L(D), or of L(2D) with L(D) first
 * @param blocks the products at some of the places, in their local coordinates
 * @param original whether only the paper's construction will do
 */
public record GivenGeometry(
    @Nullable Place q,
    @Nullable Divisor d,
    @Nullable Divisor d2,
    @Nullable List<Evaluation> places,
    @Nullable List<AlgebraicFunction> basis,
    Map<Place, Block> blocks,
    boolean original) {
  /** Leaves everything open. */
  public static final GivenGeometry NOTHING =
      new GivenGeometry(null, null, null, null, null, Map.of(), false);

  /** Whether a place or a divisor is fixed, which ties the construction to one curve. */
  public boolean fixesGeometry() {
    return q != null || d != null || places != null;
  }

  /** The same, for the paper's construction alone or for any. */
  public GivenGeometry withOriginal(boolean only) {
    return new GivenGeometry(q, d, d2, places, basis, blocks, only);
  }

  /** The least degree that the evaluations must have: the dimension of L(2D). */
  public int evaluationsNeeded(int n, int genus) {
    return d == null
        ? 2 * n + genus - 1
        : d.add(d2 == null ? d : d2).riemannRochSpace().dimension();
  }
}
