package org.ccma.internal.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CommonFactors;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.circuit.Wiring;

/**
 * Chooses the heuristics that a matrix's size and the effort allow. Budgets count steps, not time,
 * so that a seed decides the result.
 */
public final class Heuristics {
  // What one unit of effort pays for.
  private static final long PAIRING_ENTRIES = 20_000;
  private static final double LOOK_UPS = 2e6;
  private static final long MOVES = 300_000;
  private static final long MOVES_FOR_EACH_ADDITION = 1000;

  private static final long MAX_PAIRING_ENTRIES = 400_000;
  private static final int MAX_WALK_ADDITIONS = 5000;
  private static final int MAX_TIES = 32;
  private static final double HEAT = 0.7;

  /** No wider than it is long: short forms suit the heuristics that cancel. */
  private final Matrix matrix;

  private final SplittableRandom random;
  private final Progress progress;
  private final List<Circuit> best = new ArrayList<>();

  private Heuristics(Matrix matrix, long seed, Progress progress) {
    this.matrix = matrix;
    this.random = new SplittableRandom(seed);
    this.progress = progress;
  }

  /** A circuit for a matrix with few additions and, after that, few steps. */
  public static Circuit minimize(Matrix matrix, long seed, int effort, Progress progress) {
    return fewestSteps(
        shortest(matrix, seed, effort, progress).stream()
            .flatMap(map -> deferrals(map).map(defer -> CommonFactors.linear(map, defer))));
  }

  /** The same for the three matrices of an algorithm, with a product for each of their rows. */
  public static Circuit minimize(
      BilinearAlgorithm algorithm, long seed, int effort, Progress progress) {
    return minimize(
        algorithm.left(), algorithm.right(), algorithm.output(), seed, effort, progress);
  }

  /** The same for any three that fit together. */
  static Circuit minimize(
      Matrix x, Matrix y, Matrix output, long seed, int effort, Progress progress) {
    List<Circuit> left = shortest(x, seed, effort, progress);
    List<Circuit> right = x.equals(y) ? left : shortest(y, seed, effort, progress);
    List<List<Circuit>> ties = List.of(left, right, shortest(output, seed, effort, progress));
    List<Circuit> chosen = ties.stream().map(maps -> maps.get(0)).toList();
    Circuit best = joined(chosen);
    // The circuits tie in additions; each matrix in turn takes the one that needs fewest constants.
    for (int matrix = 0; matrix < 3; matrix++) {
      for (int i = 1;
          i < ties.get(matrix).size() && best.price().linear() > best.additions();
          i++) {
        List<Circuit> changed = new ArrayList<>(chosen);
        changed.set(matrix, ties.get(matrix).get(i));
        Circuit other = joined(changed);
        if (other.price().gates() < best.price().gates()) {
          best = other;
          chosen = changed;
        }
      }
    }
    return best;
  }

  private static Circuit joined(List<Circuit> three) {
    return fewestSteps(
        deferrals(three.get(0))
            .map(defer -> CommonFactors.bilinear(three.get(0), three.get(1), three.get(2), defer)));
  }

  /** Deferring constants makes no difference where all of them are signs. */
  private static Stream<Boolean> deferrals(Circuit map) {
    return map.field().order() <= 3 ? Stream.of(false) : Stream.of(false, true);
  }

  private static Circuit fewestSteps(Stream<Circuit> circuits) {
    return circuits.min(Comparator.comparingInt(circuit -> circuit.price().gates())).orElseThrow();
  }

  /** The circuits with the fewest additions that were found; never none. */
  private static List<Circuit> shortest(Matrix matrix, long seed, int effort, Progress progress) {
    boolean wide = matrix.columnCount() > matrix.rowCount();
    Heuristics search = new Heuristics(wide ? matrix.transpose() : matrix, seed, progress);
    search.share(progress.cancelled() ? 0 : effort);
    if (effort > 0 && search.least() > 1 && search.least() <= MAX_WALK_ADDITIONS) {
      search.cancel(effort);
    }
    return wide ? search.best.stream().map(Circuit::transposed).toList() : search.best;
  }

  /**
   * A matrix times some wires, whose rows are ready at a depth, or as soon after it as they can be.
   * Past the size that pairing takes, it is only shallow.
   */
  static int[] timely(Wiring wiring, Matrix matrix, int[] wires, int due, long seed) {
    long entries = (long) matrix.rowCount() * matrix.columnCount() - matrix.count(0);
    return entries > 3 * PAIRING_ENTRIES
        ? new FourRussians(wiring, wires).apply(matrix)
        : Pairing.within(wiring, matrix, wires, due, new SplittableRandom(seed));
  }

  /** One run of Boyar and Peralta's heuristic, if it takes no more than some look-ups. */
  static Optional<Circuit> cancelling(Matrix matrix, int additions, double lookUps, long seed) {
    boolean wide = matrix.columnCount() > matrix.rowCount();
    Matrix narrow = wide ? matrix.transpose() : matrix;
    if (BoyarPeralta.work(narrow, additions) > lookUps) {
      return Optional.empty();
    }
    Circuit found = BoyarPeralta.of(narrow, new SplittableRandom(seed));
    return Optional.of(wide ? found.transposed() : found);
  }

  private void share(int effort) {
    RowBlocks.of(matrix).ifPresent(two -> keep(greedy(two.spanning()).then(greedy(two.blocks()))));
    long entries = (long) matrix.rowCount() * matrix.columnCount() - matrix.count(0);
    // Pairing on the whole of a large matrix is slow, and does not come near that.
    if (!best.isEmpty() && entries > PAIRING_ENTRIES / 4 && least() < entries / 4) {
      return;
    }
    Matrix transpose = matrix.transpose();
    if (entries > PAIRING_ENTRIES) {
      keep(FourRussians.of(matrix));
      keep(FourRussians.of(transpose).transposed());
    }
    if (entries <= Math.min(MAX_PAIRING_ENTRIES, PAIRING_ENTRIES * (1L + effort))) {
      long rounds = 1 + Math.min(1000, effort * Math.min(8, 1000 / (entries + 1)));
      for (long round = 0; round < rounds && (round == 0 || !progress.cancelled()); round++) {
        keep(Pairing.of(matrix, random));
        keep(Pairing.of(transpose, random).transposed());
      }
    }
  }

  private Circuit greedy(Matrix factor) {
    return shortest(factor, random.nextLong(), 0, progress).get(0);
  }

  private void cancel(int effort) {
    long runs =
        (long) Math.min(4.0 * effort, effort * LOOK_UPS / BoyarPeralta.work(matrix, least()));
    for (long run = 0; run < Math.min(runs, 1000) && !progress.cancelled(); run++) {
      keep(BoyarPeralta.of(matrix, random));
    }

    long moves = effort * Math.min(MOVES, MOVES_FOR_EACH_ADDITION * least());
    long length = 20 * MOVES_FOR_EACH_ADDITION * least();
    for (long done = 0; done < moves && !progress.cancelled(); done += length) {
      progress.update("additions", done, moves);
      Circuit start = best.get(random.nextInt(best.size()));
      long share = Math.min(length, moves - done);
      // Measured: over GF(2) the general walk is better, and elsewhere it misses relations.
      keep(
          matrix.field().order() == 2
              ? Walk.anneal(start, CostModel.GATES, 3 * share, HEAT, random, progress)
              : Rewiring.of(start, share, random, progress));
    }
  }

  private int least() {
    return best.get(0).additions();
  }

  private void keep(Circuit circuit) {
    Workers.throwIfCancelled();
    int saved = best.isEmpty() ? 0 : least() - circuit.additions();
    if (saved > 0) {
      best.clear();
    }
    if (saved >= 0 && best.size() < MAX_TIES) {
      best.add(circuit);
    }
  }
}
