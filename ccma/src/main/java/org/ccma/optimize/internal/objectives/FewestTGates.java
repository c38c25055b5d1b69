package org.ccma.optimize.internal.objectives;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.Progress;
import org.ccma.internal.planning.TGatePlanner;
import org.ccma.internal.quantum.TSearch;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.optimize.internal.heuristics.Attempt;

/**
 * At the least rank, the Clifford+T circuit with the fewest T gates, and then the fewest CNOTs. A
 * circuit depends only on the field and its basis, so it may come from other products than the
 * algorithm's.
 *
 * @param anyPlan whether those may be the products of other curves, places and towers
 */
public record FewestTGates(boolean anyPlan) implements Objective {
  private static final TSearch SEARCH = new TSearch(PrimeFieldStep.DESCENT);

  /** Up to this many qubits in a register, plans of nearly the least price can win. */
  private static final int NARROW = 18;

  /** The share by which the prices of blocks are raised at most, to draw such plans. */
  private static final double NOISE = 0.25;

  @Override
  public Score score(BilinearAlgorithm algorithm) {
    CliffordTCircuit circuit = algorithm.cliffordT().orElseThrow();
    return new Score(algorithm.rank(), circuit.tCount(), circuit.cnots());
  }

  @Override
  public long value(BilinearAlgorithm algorithm) {
    return algorithm.cliffordT().orElseThrow().tCount();
  }

  @Override
  public RoundLayout layout(BilinearAlgorithm first, int round) {
    return isNarrow(first)
        ? new RoundLayout(RoundLayout.growing(round / 4), 1, place -> place % 4 == 3)
        : new RoundLayout(2, round % 4 == 0 ? 1 : 0, place -> false);
  }

  private static boolean isNarrow(BilinearAlgorithm algorithm) {
    return algorithm.degree() * algorithm.field().degree() <= NARROW;
  }

  @Override
  public BilinearAlgorithm equip(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return algorithm.cliffordT().isPresent()
        ? algorithm
        : algorithm.withCliffordT(SEARCH.quick(algorithm));
  }

  @Override
  public BilinearAlgorithm improve(Attempt attempt) {
    BilinearAlgorithm start = attempt.start();
    Optional<CliffordTCircuit> own = start.cliffordT();
    CliffordTCircuit found =
        own.filter(any -> attempt.kind() == Attempt.Kind.REFINE)
            .flatMap(
                best -> TSearch.refine(best, attempt.round(), attempt.random(), attempt.stop()))
            .orElseGet(
                () ->
                    SEARCH.explore(
                        products(attempt), attempt.round(), attempt.random(), attempt.stop()));
    return start.withCliffordT(
        own.filter(old -> TSearch.ORDER.compare(old, found) < 0).orElse(found));
  }

  private BilinearAlgorithm products(Attempt attempt) {
    BilinearAlgorithm start = attempt.start();
    if (!anyPlan || attempt.kind() == Attempt.Kind.FRESH) {
      return start;
    }
    double noise = isNarrow(start) ? NOISE * attempt.random().nextDouble() : 0;
    try {
      return new TGatePlanner(start.extension(), attempt.random().nextLong(), attempt.progress())
          .draw(attempt.round() == 0 ? 0 : noise)
          .map(planned -> planned.inBasis(start.basis()))
          .orElse(start);
    } catch (CancellationException stopped) {
      return start;
    }
  }
}
