package org.ccma.optimize.internal.heuristics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.State;

/**
 * A cheap basis of the code that the forward matrix generates. Information-set decoding finds cheap
 * words, changing one pivot at a time (Canteaut and Chabaud 1998); among them, greed is exact.
 */
final class InformationSets {
  /**
   * A word of the code.
   *
   * @param coordinates in the present basis
   */
  private record Word(long cost, List<Integer> coordinates) {}

  private final State state;
  private final Arithmetic k;
  private final int length;
  private List<Word> words = new ArrayList<>();
  private long worst = Long.MAX_VALUE;

  private InformationSets(State state) {
    this.state = state;
    this.k = state.k;
    this.length = state.forward[0].length;
  }

  /** Changes the basis, over about this many operations on entries. */
  static void improve(State state, long budget, SplittableRandom random, BooleanSupplier stop) {
    InformationSets search = new InformationSets(state);
    int n = state.n;
    Matrix generator = state.matrix(state.forward).augment(Matrix.identity(state.field.base(), n));
    Arrays.stream(generator.toArray()).forEach(search::offer);
    search.select();
    // The first pivots fill whole places, so that all the products at those places become sparse.
    int[][] rows = generator.echelonForm().toArray();
    Arrays.stream(rows).forEach(search::offer);
    long step = 4L * n * (search.length + n);
    for (long work = step * n / 8; work < budget && !stop.getAsBoolean(); work += step) {
      search.pivot(rows, random.nextInt(n), random.nextInt(search.length));
      if (search.words.size() > 4 * n) {
        search.select();
        work += step * n / 8;
      }
    }
    state.changeBasis(search.select());
  }

  private void pivot(int[][] rows, int chosen, int column) {
    if (rows[chosen][column] != 0) {
      rows[chosen] = k.scaled(k.inverse(rows[chosen][column]), rows[chosen]);
      for (int i = 0; i < rows.length; i++) {
        if (i != chosen && rows[i][column] != 0) {
          k.addMultiple(rows[i], k.negate(rows[i][column]), rows[chosen]);
          offer(rows[i]);
        }
      }
    }
  }

  private void offer(int[] row) {
    long cost = 0;
    for (int j = 0; j < length; j++) {
      cost += EntryCosts.of(state.forwardPrices, row[j]);
    }
    if (cost < worst) {
      words.add(new Word(cost, Arrays.stream(row, length, row.length).boxed().toList()));
    }
  }

  /** Keeps only the cheapest basis, and returns it. */
  private Matrix select() {
    List<Word> sorted = words.stream().sorted(Comparator.comparingLong(Word::cost)).toList();
    Matrix all =
        Matrix.of(
            state.field.base(),
            sorted.size(),
            state.n,
            (i, j) -> sorted.get(i).coordinates().get(j));
    int[] independent = all.transpose().pivotColumns();
    words = new ArrayList<>(IntStream.of(independent).mapToObj(sorted::get).toList());
    worst = words.get(words.size() - 1).cost();
    return all.selectRows(independent);
  }
}
