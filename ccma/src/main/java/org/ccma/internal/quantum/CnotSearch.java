package org.ccma.internal.quantum;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.internal.lowering.Descent;

/**
 * The units of a search for few CNOTs. Each gives an algorithm of the same rank, field and basis
 * with a circuit, and depends only on its arguments unless it is stopped.
 */
public final class CnotSearch {
  /** Past this many wires no twist is much sparser than another. */
  private static final int TWISTED = 32;

  private static final int TWISTS_PRICED = 1 << 14;
  private static final int TWISTS_ROUTED = 8;

  /** The work grows with the rounds up to this one. */
  private static final int LAST_GROWTH = 16;

  private final Descent descent;

  /** Over GF(2^k), it routes the forms on bits that this descent gives. */
  public CnotSearch(Descent descent) {
    this.descent = descent;
  }

  /** A good circuit for these very forms, at once and always the same. */
  public QuantumCircuit quick(BilinearAlgorithm algorithm) {
    return new Routing(1, new SplittableRandom(0), () -> false)
        .route(Forms.of(algorithm, descent))
        .circuit();
  }

  /** The algorithm with its own circuit, or with a quick one if that is better. */
  public BilinearAlgorithm start(BilinearAlgorithm algorithm) {
    return better(algorithm, algorithm.withCircuit(quick(algorithm)));
  }

  /** Routes an algorithm, or its most promising twist, afresh. Later rounds work harder. */
  public BilinearAlgorithm explore(
      BilinearAlgorithm algorithm, boolean twisting, int round, long seed, BooleanSupplier stop) {
    SplittableRandom random = new SplittableRandom(seed);
    Forms forms = Forms.of(algorithm, descent);
    double work = work(forms.size(), round);
    Routing routing = new Routing(work, random, stop);
    if (!twisting || forms.size() > TWISTED) {
      return better(algorithm, algorithm.withCircuit(routing.route(forms).circuit()));
    }
    Routing trial = new Routing(work / (2 * TWISTS_ROUTED), random, stop);
    Tour best = trial.route(forms);
    BilinearAlgorithm found = algorithm;
    Forms chosen = forms;
    for (Twists.Twist twist :
        stop.getAsBoolean()
            ? List.<Twists.Twist>of()
            : Twists.sparsest(algorithm, forms, TWISTS_ROUTED, TWISTS_PRICED, random)) {
      Forms twisted = twist.apply(forms);
      Tour tour = trial.route(twisted);
      if (tour.cnots() < best.cnots()) {
        best = tour;
        chosen = twisted;
        found = twist.apply(algorithm);
      }
    }
    return better(algorithm, found.withCircuit(best.orBetter(routing.route(chosen)).circuit()));
  }

  /** Shortens an algorithm's circuit, or explores if it has none to go on from. */
  public BilinearAlgorithm refine(
      BilinearAlgorithm algorithm, boolean twisting, int round, long seed, BooleanSupplier stop) {
    return algorithm
        .circuit()
        .filter(QuantumCircuit::accumulates)
        .flatMap(Tour::of)
        .map(
            tour ->
                new Routing(work(tour.size(), round), new SplittableRandom(seed), stop)
                    .shorten(tour))
        .map(tour -> better(algorithm, algorithm.withCircuit(tour.circuit())))
        .orElseGet(() -> explore(algorithm, twisting, round, seed, stop));
  }

  /** Small fields gain most from many tries, and large ones from wide beams. */
  private static double work(int size, int round) {
    int growth = Math.min(round, LAST_GROWTH);
    return size <= Routing.SMALL
        ? 1 + growth / 4.0
        : size <= Long.SIZE ? 2 + growth : 8 + 8 * growth;
  }

  private static BilinearAlgorithm better(BilinearAlgorithm old, BilinearAlgorithm found) {
    QuantumCircuit circuit = found.circuit().orElseThrow();
    return old.circuit()
            .filter(QuantumCircuit::accumulates)
            .filter(own -> own.toffolis() <= circuit.toffolis() && own.cnots() < circuit.cnots())
            .isPresent()
        ? old
        : found;
  }
}
