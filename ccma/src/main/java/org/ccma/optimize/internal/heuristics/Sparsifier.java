package org.ccma.optimize.internal.heuristics;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.optimize.internal.exact.ExactSearch;
import org.ccma.optimize.internal.exact.GeneratorSearch;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.matrices.State;
import org.ccma.optimize.internal.matrices.Words;

/** Lowers the price of an algorithm's entries, with the heuristics that suit its kind of basis. */
public final class Sparsifier {
  private static final long MAX_WORK = 12_000_000;
  private static final int POLISH_NODES = 20_000;

  /** What a run is for. */
  public enum Aim {
    /** The cheapest matrices. */
    CHEAPEST,
    /** Cheap matrices that differ from one run to the next. */
    SCATTERED
  }

  private final Rules rules;
  private final BilinearAlgorithm start;
  private final Attempt.Kind kind;
  private final SplittableRandom random;
  private final BooleanSupplier stop;

  public Sparsifier(Rules rules, Attempt attempt) {
    this.rules = rules;
    this.start = attempt.start();
    this.kind = attempt.kind();
    this.random = attempt.random();
    this.stop = attempt.stop();
  }

  /** One run, with one of this many equal shares of a unit's work. */
  public BilinearAlgorithm run(int shares, Aim aim) {
    boolean asymmetric =
        kind == Attempt.Kind.REFINE && (rules.twist() || rules.scaling()) && random.nextInt(3) == 0;
    State state = new State(start, rules.prices(), !asymmetric);
    long work = Math.min(MAX_WORK, 6000L * state.n * state.n * state.rank) / shares;
    if (rules.basis()) {
      inFreeBasis(state, work);
    } else {
      inFixedBasis(state, work, aim);
    }
    return state.algorithm(rules.kind()).withOrigin(start.origin());
  }

  private void inFreeBasis(State state, long work) {
    boolean small = Math.pow(state.k.q, state.n) <= Proof.SMALL_FIELD;
    boolean refines = kind == Attempt.Kind.REFINE;
    boolean wantsZeros = state.prices.output[0] <= state.prices.output[1];
    // In a larger field, no search finds its way back to the zeros of three identities.
    boolean careful = !small && wantsZeros;
    if (rules.twist() && kind == Attempt.Kind.RESTART && !careful) {
      state.twistWithBasis(state.randomUnit(random));
    } else if (rules.twist() && !refines && wantsZeros) {
      IdentityTwist.improve(state, rules.scaling());
    }
    Annealing annealing = new Annealing(state, rules, random);
    boolean rescales = careful && rules.scaling() && state.k.q > 2;
    if (rescales) {
      annealing.rescale(work / 4, stop);
    }
    long decoding = small ? (refines ? 0 : work / 8) : careful ? work / 2 : work;
    if (decoding > 0) {
      State.Snapshot before = state.snapshot();
      InformationSets.improve(state, decoding, random, stop);
      state.restore(state.better(before));
    }
    double heat = careful || refines ? 0.2 + 0.8 * random.nextDouble() : 1;
    annealing.run(rescales ? work / 2 : work, heat, stop);
    if (rescales) {
      annealing.rescale(work / 4, stop);
    }
    if (small) {
      ExactSearch.improve(state, false, state.cost(), POLISH_NODES, stop);
    }
  }

  private void inFixedBasis(State state, long work, Aim aim) {
    if (Proof.hasTables(start, rules)) {
      State.Snapshot before = state.snapshot();
      GeneratorSearch search = new GeneratorSearch(state, rules);
      int[] all = search.generators();
      int count =
          aim == Aim.SCATTERED
              ? 1 + random.nextInt(8)
              : (int) (8 * MAX_WORK / state.n / (Words.count(state.k, state.n) + 4000));
      search.moveToBest(
          all.length <= count ? all : random.ints(count, 0, all.length).map(i -> all[i]).toArray(),
          stop);
      state.restore(aim == Aim.SCATTERED ? state.snapshot() : state.better(before));
    } else if (rules.generator() && kind == Attempt.Kind.RESTART) {
      Matrix rows = rules.kind().rows(state.randomUnit(random));
      if (rows.rank() == state.n) {
        state.moveTo(rows);
      }
    }
    new Annealing(state, rules, random).run(work / 4, random.nextDouble(), stop);
  }
}
