package org.ccma.internal.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.program.Programs;
import org.junit.jupiter.api.Test;

class HeuristicsTest {
  /** This matrix takes 5 additions without cancellation, 4 with it. */
  @Test
  void cancellationSavesAnAddition() {
    for (int q : new int[] {2, 3, 5}) {
      Matrix matrix =
          Matrix.of(
              FiniteField.of(q),
              new int[][] {{1, 1, 0, 0}, {1, 1, 1, 0}, {1, 1, 1, 1}, {0, 1, 1, 1}});
      SplittableRandom random = new SplittableRandom(1);
      Circuit greedy = Pairing.of(matrix, random);
      assertEquals(5, greedy.additions());
      assertEquals(4, BoyarPeralta.of(matrix, random).additions());
      assertEquals(4, Rewiring.of(greedy, 10_000, random, Progress.NONE).additions());
      assertEquals(4, Programs.minimize(matrix, 0, 1).additions());
    }
  }
}
