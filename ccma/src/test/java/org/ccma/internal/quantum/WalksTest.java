package org.ccma.internal.quantum;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.junit.jupiter.api.Test;

class WalksTest {
  private static Matrix randomForms(int count, int size, double density) {
    Random random = new Random(size);
    return Matrix.of(
        FiniteField.of(2),
        count,
        size,
        (i, j) -> j == i % size || random.nextDouble() < density ? 1 : 0);
  }

  /** Runs a walk on what the wires hold, and checks its stops and its end. */
  private static void assertVisits(Matrix forms, int[] walk) {
    BitSet[] wires = new BitSet[forms.columnCount()];
    for (int i = 0; i < wires.length; i++) {
      wires[i] = new BitSet();
      wires[i].set(i);
    }
    List<int[]> met = new ArrayList<>();
    for (int move : walk) {
      BitSet target = wires[Moves.source(move)];
      if (Moves.isStop(move)) {
        met.add(IntStream.range(0, wires.length).map(j -> target.get(j) ? 1 : 0).toArray());
      } else {
        target.xor(wires[Moves.sink(move)]);
      }
    }
    assertEquals(forms, Matrix.of(forms.field(), wires.length, met));
    for (int i = 0; i < wires.length; i++) {
      assertArrayEquals(new int[] {i}, wires[i].stream().toArray());
    }
  }

  private static int[] sweep(Matrix forms, int core, int width) {
    int size = forms.columnCount();
    int[] order = new Random(1).ints(0, size).distinct().limit(size).toArray();
    return TriangularWalk.walk(Register.of(forms), order, Math.min(core, size), width, () -> false);
  }

  @Test
  void walksVisitEveryFormAndEndAtHomeAroundTheSizeOfAWord() {
    for (int size : new int[] {1, 2, 7, 16, 63, 64, 65}) {
      for (int count : new int[] {0, 1, 64, 65, 150}) {
        Matrix forms = randomForms(count, size, count % 2 == 0 ? 0.5 : 0.08);
        assertVisits(forms, sweep(forms, 8, 2));
        if (size <= Routing.SMALL) {
          assertVisits(
              forms,
              Router.route(List.of(Register.of(forms)), Beam.Outlook.IN_ORDER, 2, () -> false)
                  .orElseThrow()[0]);
        }
      }
    }
  }

  @Test
  void aSweepCarriesOnFromOneSpanOfRowsToTheNext() {
    for (int count : new int[] {1000, 1020, 1024, 1100}) {
      Matrix forms = randomForms(count, 24, 0.5);
      assertVisits(forms, sweep(forms, 8, 1));
    }
  }

  /** Gathering each form on its own takes n/2 gates, and so does each row on Gauss's way home. */
  @Test
  void decodingTakesAThirdOfTheGatesOfPlainElimination() {
    int gates = sweep(randomForms(256, 128, 0.5), 10, 8).length - 256;
    assertTrue(gates < (256 + 128) * 64 / 3, gates + " gates");
  }

  @Test
  void chainingBringsEachSumToItsTerms() {
    Matrix terms = randomForms(40, 50, 0.5);
    Matrix forms =
        Matrix.of(
            terms.field(),
            60,
            50,
            (i, j) -> i < 40 ? terms.get(i, j) : terms.get(i - 40, j) ^ terms.get(i - 20, j));
    int[] order = Chaining.order(forms, new SplittableRandom(1));
    assertArrayEquals(IntStream.range(0, 60).toArray(), IntStream.of(order).sorted().toArray());
    for (int i = 0; i < 60; i += 3) {
      assertEquals(2, forms.selectRows(order[i], order[i + 1], order[i + 2]).rank());
    }
  }

  @Test
  void aSwapTakesThreeGates() {
    BasisRestoration.Way way =
        new BasisRestoration(3, 4)
            .search(List.of(new BasisRestoration.Start(new long[] {4, 2, 1}, 0)), () -> false)
            .orElseThrow();
    assertEquals(3, way.moves().length);
  }
}
