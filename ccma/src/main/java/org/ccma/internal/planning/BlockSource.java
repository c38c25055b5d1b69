package org.ccma.internal.planning;

import java.util.List;
import java.util.Set;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.Engine;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.Part;

/** The rank planner's blocks, for those who put them together themselves. For one thread. */
public final class BlockSource {
  private static final int MAX_PLACE = 24;

  private final int q;
  private final Planner planner;
  private final Builder builder;

  /** Blocks over a field, from the curves of some families. */
  public BlockSource(FiniteField field, CurveFamilies families, long seed, Progress progress) {
    this.q = field.order();
    this.planner = new Planner(field, families, Direction.MULTIPLY, progress);
    this.builder = new Builder(planner, seed, Style.PLAIN, progress);
  }

  /** The routes that ran for the blocks so far. */
  public Set<Engine> engines() {
    return builder.engines();
  }

  /** For K[u] / u^multiplicity, where K is the standard field; coordinate j d + i is t^i u^j. */
  public Block block(int degree, int multiplicity) {
    return builder.polynomialBlock(new Problem(q, degree, multiplicity));
  }

  /** The places of the line whose blocks have the least rank, for at least this total degree. */
  public List<Part> onLine(int degree) {
    Site line = planner.sites(new Problem(q, degree, 1), 0).get(0);
    return Knapsack.of(
            line,
            Direction.MULTIPLY,
            degree,
            Math.min(degree, MAX_PLACE),
            q,
            part -> planner.best(new Problem(q, part.degree(), part.multiplicity())).rank())
        .solve();
  }
}
