package org.ccma.optimize.internal.scheduling;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.internal.checkpoints.Digest;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.objectives.Objective;
import org.ccma.optimize.internal.objectives.RoundLayout;

/**
 * Deals out the units of a search in rounds. Which units a round has depends on nothing but its
 * number and the candidates; the best result of the earlier rounds gives them their bound and a
 * place to start.
 */
final class Schedule {

  private static final int KEPT = 2048;
  private static final int ATTEMPTS = 128;

  /** A proof up to this much work is done at once; up to the second, when all candidates are in. */
  private static final double QUICK_PROOF = 1e7;

  private static final double LONG_PROOF = 1e9;

  private final Candidates candidates;
  private final UnaryOperator<BilinearAlgorithm> prepare;
  private final Objective objective;
  private final long seed;

  /** Whether a checkpoint needs the digest, which takes seconds for a large algorithm. */
  private final boolean saved;

  private final BilinearAlgorithm first;
  private final List<Portable> kept = new ArrayList<>();
  private final Deque<Portable> fresh = new ArrayDeque<>();
  private final Deque<Portable> unproved = new ArrayDeque<>();
  private final Digest dealt = new Digest();
  private boolean provable = true;
  private boolean anySymmetric;
  private long parts;
  private int part;
  private int round;
  private int count;
  private int restarts;
  private long number;

  Schedule(
      BilinearAlgorithm first,
      Candidates rest,
      UnaryOperator<BilinearAlgorithm> prepare,
      Objective objective,
      Settings settings) {
    this.saved = settings.checkpoint != null;
    this.candidates = rest;
    this.prepare = prepare;
    this.objective = objective;
    this.seed = settings.seed;
    this.first = first;
    admit(first);
  }

  /** The number of candidates so far. */
  int candidates() {
    return count;
  }

  /** Whether the exact search kept the symmetry of some candidate. */
  boolean anySymmetric() {
    return anySymmetric;
  }

  /** Whether that many finished parts are the whole of an exact search over every candidate. */
  boolean isCoveredBy(long finishedParts) {
    return provable && finishedParts == parts && unproved.isEmpty() && !candidates.remain();
  }

  /** A digest of the candidates and units so far: equal digests mean that the same work was due. */
  String dealt() {
    return dealt.text();
  }

  private void admit(BilinearAlgorithm algorithm) {
    Portable start = new Portable(algorithm);
    count++;
    anySymmetric |= algorithm.isSymmetric();
    if (saved) {
      dealt.add(algorithm);
    }
    fresh.add(start);
    if (kept.size() < (RoundLayout.isLarge(first) ? 2 : KEPT / algorithm.degree())) {
      kept.add(start);
    }
    Optional<Proof> proof = objective.proof(algorithm).filter(exact -> exact.work() <= LONG_PROOF);
    provable &= count <= KEPT && proof.isPresent();
    if (provable) {
      unproved.add(start);
      parts += proof.orElseThrow().parts();
    }
  }

  List<Unit> next(Outcome best, BooleanSupplier stop) {
    RoundLayout layout = objective.layout(first, round);
    int size = layout.size();
    List<Unit> units = new ArrayList<>();
    for (int attempt = 0;
        attempt < ATTEMPTS * size
            && fresh.size() < layout.fresh()
            && !stop.getAsBoolean()
            && candidates.remain();
        attempt++) {
      candidates.attempt().map(prepare).ifPresent(this::admit);
    }
    while (!fresh.isEmpty()) {
      units.add(heuristic(fresh.remove(), Attempt.Kind.FRESH));
    }
    for (int i = units.size(); i < size; i++) {
      units.add(
          round > 0 && layout.refines().test(i)
              ? heuristic(best.algorithm(), Attempt.Kind.REFINE)
              : heuristic(kept.get(restarts++ % kept.size()), Attempt.Kind.RESTART));
    }
    // Proofs wait one round for a good bound.
    for (double work = 0;
        round > 0 && provable && !unproved.isEmpty() && work < QUICK_PROOF * size; ) {
      Proof proof = objective.proof(unproved.element().get()).orElseThrow();
      if (proof.work() > QUICK_PROOF && (candidates.remain() || round < 2)) {
        break;
      }
      units.add(new Unit.Exact(++number, objective, unproved.element(), part++, best.score()));
      work += proof.work() / proof.parts() * (proof.work() > QUICK_PROOF ? 2 : 1);
      if (part == proof.parts()) {
        part = 0;
        unproved.remove();
      }
    }
    round++;
    units.forEach(unit -> dealt.add(unit.label()));
    dealt.add(candidates.remain() ? "more" : "no more");
    return units;
  }

  /**
   * Further units for the round just dealt, which refine an inherited algorithm. Their numbers are
   * negative.
   */
  List<Unit> refine(Outcome inherited) {
    return IntStream.range(0, (objective.layout(first, round).size() + 3) / 4)
        .<Unit>mapToObj(
            i ->
                new Unit.Heuristic(
                    -(long) round * RoundLayout.LARGEST - i,
                    objective,
                    inherited.algorithm(),
                    Attempt.Kind.REFINE,
                    round,
                    seed))
        .toList();
  }

  private Unit heuristic(Portable start, Attempt.Kind kind) {
    return new Unit.Heuristic(++number, objective, start, kind, round, seed);
  }
}
