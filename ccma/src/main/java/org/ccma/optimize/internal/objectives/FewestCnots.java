package org.ccma.optimize.internal.objectives;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.internal.quantum.CnotSearch;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.heuristics.Sparsifier;
import org.ccma.optimize.internal.matrices.Rules;

/**
 * At the least rank, the quantum circuit with the fewest CNOTs, and then the least depth.
 *
 * @param rules the freedoms, and the prices that make matrices sparse
 */
public record FewestCnots(Rules rules) implements Objective {
  private static final CnotSearch SEARCH = new CnotSearch(PrimeFieldStep.DESCENT);

  @Override
  public Score score(BilinearAlgorithm algorithm) {
    QuantumCircuit circuit = algorithm.circuit().orElseThrow();
    return new Score(algorithm.rank(), circuit.toffolis(), circuit.cnots(), circuit.depth());
  }

  @Override
  public long value(BilinearAlgorithm algorithm) {
    return algorithm.circuit().orElseThrow().cnots();
  }

  /**
   * Other algorithms gain more than refining does, but on wide registers they cost much to build.
   */
  @Override
  public RoundLayout layout(BilinearAlgorithm first, int round) {
    boolean wide = first.degree() * first.field().degree() > Long.SIZE;
    int size = RoundLayout.growing(wide ? round / 4 : round);
    return new RoundLayout(size, wide ? 1 : size * 3 / 4, place -> place >= size * 3 / 4);
  }

  @Override
  public BilinearAlgorithm equip(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return SEARCH.start(algorithm).withOrigin(algorithm.origin());
  }

  @Override
  public BilinearAlgorithm improve(Attempt attempt) {
    long seed = attempt.random().nextLong();
    BilinearAlgorithm found =
        attempt.kind() == Attempt.Kind.REFINE
            ? SEARCH.refine(attempt.start(), rules.twist(), attempt.round(), seed, attempt.stop())
            : SEARCH.explore(moved(attempt), rules.twist(), attempt.round(), seed, attempt.stop());
    return found.withOrigin(attempt.start().origin());
  }

  /**
   * The start in a sparser basis, where that is free. A random modulus of a large field is no gain.
   */
  private BilinearAlgorithm moved(Attempt attempt) {
    boolean moves =
        rules.basis()
            || (rules.generator()
                && (rules.normal()
                    || (Proof.hasTables(attempt.start(), rules)
                        && attempt.random().nextBoolean())));
    return moves ? new Sparsifier(rules, attempt).run(4, Sparsifier.Aim.CHEAPEST) : attempt.start();
  }
}
