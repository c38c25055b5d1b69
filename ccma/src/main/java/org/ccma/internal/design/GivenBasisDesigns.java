package org.ccma.internal.design;

import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.planning.BlockSource;
import org.ccma.internal.planning.Request;
import org.ccma.internal.products.ProductPlanner;
import org.ccma.internal.products.QuotientAlgebra;

/** What the plans for the least cost do with a basis that their user has given. */
public final class GivenBasisDesigns {
  /** The best few plans go on: the runner-up often walks further than the leader. */
  private static final int PLANS = 4;

  private GivenBasisDesigns() {}

  /** Designs in the monomials of a tower, planned level by level; none for a single polynomial. */
  static List<Design> byLevels(GivenBasis given, Request request, CostModel costModel) {
    if (given.names().size() == 1) {
      return List.of();
    }
    FiniteField base = given.field().base();
    ConstantRing ring = ConstantRing.of(base);
    QuotientAlgebra tower = QuotientAlgebra.of(ring);
    for (Matrix level : given.levels()) {
      if (level.rowCount() > 1) {
        tower = tower.extend(Arrays.stream(level.toArray()).flatMapToInt(Arrays::stream).toArray());
      }
    }
    BlockSource blocks =
        new BlockSource(base, request.families(), request.seed(), request.progress());
    Matrix monomials = given.monomials().rows();
    return new ProductPlanner(ring, costModel, blocks, request.seed(), request.progress())
        .modulo(tower, false).stream()
            .filter(
                plan ->
                    FittingProducts.fits(plan.circuit().price().products(), monomials.rowCount()))
            .limit(PLANS)
            .map(
                plan ->
                    new Design(
                        given.field(),
                        monomials,
                        plan.circuit(),
                        Origin.NONE.with("method", "in the tower: " + briefly(plan.method()))))
            .toList();
  }

  /** The plans of the levels, from the top, with a run of equal ones named once. */
  private static String briefly(String method) {
    return method.replaceAll("[()]", "").replaceAll("\\b(\\S+ over )\\1+", "$1");
  }

  /** Whether a basis is the powers of t in some order, so that changing to it costs nothing. */
  static boolean isReordering(Matrix rows) {
    int n = rows.rowCount();
    return rows.count(1) == n && rows.count(0) == n * (n - 1);
  }

  /** An algorithm in the basis. Its program, if it has one, stands between changes of basis. */
  public static BilinearAlgorithm carry(BilinearAlgorithm algorithm, GivenBasis given) {
    BilinearAlgorithm moved = algorithm.inBasis(given);
    return algorithm.program().isEmpty() || moved.program().isPresent()
        ? moved
        : CircuitSearch.inBasis(algorithm.inField(given.field()), given.rows()).inBasis(given);
  }
}
