package org.ccma.internal.design;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.ExtensionField;
import org.ccma.curves.Engine;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BlockSource;
import org.ccma.internal.planning.Request;
import org.ccma.internal.products.LongProduct;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.QuotientAlgebra;
import org.ccma.internal.products.Reductions;
import org.ccma.internal.products.SplitTable;

/** The products of polynomials for one field whose matrices an algorithm file can hold. */
public final class FittingProducts {
  /** The entries of one matrix: three of them must fit an algorithm file. */
  private static final int MAX_ENTRIES = 33_000_000;

  /** Ever dearer costs of a product. At the last, the rank comes first. */
  private static final List<Double> DEARER = List.of(2.0, 4.0, 16.0, 1e4);

  private static final double RANK_FIRST = DEARER.get(DEARER.size() - 1);

  private final Request request;
  private final ExtensionField field;
  private final LineDesigns lineDesigns;
  private final Map<Double, NamedCircuit> cheapest = new HashMap<>();

  FittingProducts(Request request, LineDesigns lineDesigns) {
    this.request = request;
    this.field = request.field();
    this.lineDesigns = lineDesigns;
  }

  /** Whether a file can hold the matrices of this rank and degree. */
  public static boolean fits(int rank, int n) {
    return rank <= MAX_ENTRIES / n;
  }

  /** The cost model, with no more products than a file can hold. */
  static CostModel fitting(CostModel costModel, int n) {
    return (long) n * n * n <= MAX_ENTRIES
        ? costModel
        : new CostModel(
            costModel.productCost(),
            Math.min(costModel.maxRank(), MAX_ENTRIES / n),
            costModel.maxDepth());
  }

  private boolean fits(NamedCircuit product) {
    return fits(product.circuit().price().products(), field.degree());
  }

  /** The products for a cost model. Where the cheapest is too large, the next. */
  List<NamedCircuit> all(CostModel costModel) {
    int n = field.degree();
    if (n <= CostPlanner.LARGE || (!isBeyondSplits() && fits(cheapest(costModel.productCost())))) {
      return lineDesigns.products(field.base(), n, costModel).stream().filter(this::fits).toList();
    }
    if (isBeyondSplits() || !fits(cheapest(RANK_FIRST))) {
      return List.of();
    }
    return DEARER.stream()
        .filter(cost -> cost > costModel.productCost())
        .map(this::cheapest)
        .filter(this::fits)
        .limit(1)
        .toList();
  }

  /** A design from a single product, which is the quickest way to any result. */
  Design first(CostModel costModel) {
    for (double cost :
        isBeyondSplits() ? new double[0] : new double[] {costModel.productCost(), RANK_FIRST}) {
      if (fits(cheapest(cost))) {
        return remainder(cheapest(cost));
      }
    }
    BlockSource blocks =
        new BlockSource(field.base(), request.families(), request.seed(), request.progress());
    Design design =
        remainder(LongProduct.of(field.base(), field.degree(), blocks, request.progress()));
    return new Design(
        field,
        design.basis(),
        design.circuit(),
        design.origin().with("engine", Engine.describe(blocks.engines())));
  }

  private boolean isBeyondSplits() {
    return field.base().order() <= 3 && !fits(karatsuba(field.degree()), field.degree());
  }

  /** The products of Karatsuba's split alone, which is about the least over GF(2) and GF(3). */
  private static int karatsuba(int n) {
    return n == 1 ? 1 : 2 * karatsuba((n + 1) / 2) + karatsuba(n / 2);
  }

  private Design remainder(NamedCircuit product) {
    return Design.polynomial(
        field,
        new Reductions(QuotientAlgebra.of(field.modulus()), Sharing.GREEDY, request.seed())
            .remainder(product));
  }

  private NamedCircuit cheapest(double productCost) {
    return cheapest.computeIfAbsent(
        productCost,
        cost ->
            lineDesigns.product(field.base(), field.degree(), cost, SplitTable.Division.ALLOWED));
  }
}
