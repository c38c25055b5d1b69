package org.ccma.optimize.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Goal;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.State;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search sees only prices, so any matrices will do, and random ones have few ties. */
class ExactSearchTest {
  private record Prices(String name, int... prices) implements Criterion {
    @Override
    public int cost(int entry) {
      return prices[entry];
    }
  }

  private static State random(int q, int n, int rank, boolean symmetric, long seed) {
    Random random = new Random(seed);
    FiniteField k = FiniteField.of(q);
    Matrix left = Matrix.of(k, rank, n, (i, j) -> k.random(random));
    BilinearAlgorithm algorithm =
        BilinearAlgorithm.of(
            ExtensionField.of(k, n),
            left,
            symmetric ? left : Matrix.of(k, rank, n, (i, j) -> k.random(random)),
            Matrix.of(k, n, rank, (i, j) -> k.random(random)));
    Prices prices =
        new Prices(
            "uneven", IntStream.range(0, q).map(c -> c == 0 ? 0 : 1 + random.nextInt(9)).toArray());
    return new State(algorithm, new EntryCosts(List.of(Goal.all(prices)), 0, algorithm), true);
  }

  /** The least price over all bases, and over all scalings if they are allowed. */
  private static long enumerated(State state, boolean scaling) {
    int q = state.k.q;
    int n = state.n;
    int forms = state.forward[0].length;
    State.Snapshot start = state.snapshot();
    long least = Long.MAX_VALUE;
    for (int number = 0; number < Math.pow(q, n * n); number++) {
      int digits = number;
      Matrix rows =
          Matrix.of(state.field.base(), n, n, (i, j) -> digits / (int) Math.pow(q, n * i + j) % q);
      if (rows.rank() == n) {
        state.changeBasis(rows);
        State.Snapshot moved = state.snapshot();
        for (int scales = 0; scales < (scaling ? Math.pow(q - 1, forms) : 1); scales++) {
          for (int form = 0, rest = scales; rest > 0; form++, rest /= q - 1) {
            state.scaleForm(form, 1 + rest % (q - 1));
          }
          least = Math.min(least, state.cost());
          state.restore(moved);
        }
        state.restore(start);
      }
    }
    return least;
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, 9, true, false",
    "2, 3, 6, false, false",
    "3, 2, 3, false, true",
    "4, 2, 3, true, true",
    "5, 2, 6, true, false",
    "5, 1, 2, false, true"
  })
  void aSearchIsCompleteOnlyIfItHasTheOptimum(
      int q, int n, int rank, boolean symmetric, boolean scaling) {
    for (long seed = 0; seed < 12; seed++) {
      State state = random(q, n, rank, symmetric, seed);
      State.Snapshot start = state.snapshot();
      long least = enumerated(state, scaling);
      for (long bound : new long[] {start.cost() + 1, least + 1}) {
        boolean complete = false;
        for (long nodes = 1; !complete; nodes += 1 + nodes / 2) {
          complete = ExactSearch.improve(state, scaling, bound, nodes, () -> false);
          assertTrue(complete ? state.cost() == least && nodes > n : nodes < 10_000);
          state.restore(start);
        }
      }
      assertTrue(ExactSearch.improve(state, scaling, least, 10_000, () -> false));
      assertEquals(start, state.snapshot(), "nothing is below the bound");
    }
  }

  /** A weaker bound is still right, but then fewer searches end within their budget. */
  @Test
  void theBoundsCutTheTreeShort() {
    long total = 0;
    for (long seed = 0; seed < 6; seed++) {
      State state = random(3, 3, 8, true, seed);
      long start = state.cost();
      long nodes = 1;
      while (!ExactSearch.improve(state, false, start, nodes, () -> false)) {
        state = random(3, 3, 8, true, seed);
        nodes++;
      }
      total += nodes;
    }
    assertTrue(total <= 302, total + " nodes");
  }

  @Test
  void aSearchThatWasStoppedIsNotComplete() {
    assertFalse(ExactSearch.improve(random(3, 2, 5, true, 0), true, 1000, 4000, () -> true));
    assertFalse(ExactSearch.improve(random(2, 4, 9, true, 0), false, 1000, 4098, () -> true));
  }
}
