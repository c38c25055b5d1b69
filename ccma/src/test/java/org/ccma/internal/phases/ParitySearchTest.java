package org.ccma.internal.phases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.junit.jupiter.api.Test;

class ParitySearchTest {
  private static final FiniteField BITS = FiniteField.of(2);
  private final SplittableRandom random = new SplittableRandom(1);

  private static List<Matrix> forms(int n) {
    BilinearAlgorithm algorithm = Ccma.over(BITS).degree(n).unoptimized().build();
    return List.of(algorithm.left(), algorithm.right(), algorithm.output().transpose());
  }

  private ParitySearch search(int size) {
    return new ParitySearch(3 * size, 0.1, random, () -> false);
  }

  /** The T gates of a phase, which is compared with the products on random states. */
  private int checked(List<Matrix> forms, PhasePolynomial phase) {
    int size = forms.get(0).columnCount();
    for (int round = 0; round < 64; round++) {
      int[][] bits = new int[3][];
      int[][] values = new int[3][];
      for (int r = 0; r < 3; r++) {
        bits[r] = random.ints(size, 0, 2).toArray();
        values[r] = forms.get(r).apply(bits[r]);
      }
      int eighths =
          4
              * IntStream.range(0, values[0].length)
                  .map(i -> values[0][i] * values[1][i] * values[2][i])
                  .sum();
      for (Map.Entry<BitSet, Integer> term : phase.weights().entrySet()) {
        eighths +=
            term.getKey().stream().map(i -> bits[i / size][i % size]).sum() % 2 * term.getValue();
      }
      assertEquals(0, eighths % 8);
    }
    return phase.odd().size();
  }

  @Test
  void anyProductsKeepTheirPhaseWithAtMostSixGatesEach() {
    for (int round = 0; round < 18; round++) {
      int size = 1 + round % 6;
      int products = 1 + round / 2;
      List<Matrix> forms =
          IntStream.range(0, 3)
              .mapToObj(
                  r ->
                      Matrix.of(
                          BITS, products, size, (i, j) -> j == i % size ? 1 : random.nextInt(2)))
              .toList();
      assertTrue(checked(forms, search(size).chain(forms)) <= 6 * products + 1);
      assertTrue(checked(forms, search(size).overlap(forms).orElseThrow()) <= 6 * products + 1);
    }
  }

  @Test
  void smallFieldsReachThePublishedCounts() {
    Map.of(1, 7, 2, 17, 3, 29, 4, 39)
        .forEach(
            (n, published) ->
                assertEquals(
                    published,
                    checked(
                        forms(n),
                        new ParitySearch(3 * n, 1, new SplittableRandom(n), () -> false)
                            .chain(forms(n)))));
  }

  @Test
  void eachPlaceOverSixteenElementsAddsThirtyEightGates() {
    List<Matrix> forms = forms(32);
    assertEquals(15 * 38 + 1, checked(forms, search(32).chain(forms)));
    assertTrue(search(32).overlap(forms).isEmpty());
  }

  @Test
  void cyclesOfBlocksSaveMoreThanAChain() {
    List<Matrix> forms = forms(6);
    assertEquals(5 * 16 + 1, checked(forms, search(6).chain(forms)));
    assertTrue(checked(forms, search(6).overlap(forms).orElseThrow()) < 5 * 16 + 1);
  }

  @Test
  void stoppedSearchStillGivesThePhase() {
    List<Matrix> forms = forms(7);
    ParitySearch stopped = new ParitySearch(21, 1e9, random, () -> true);
    checked(forms, stopped.chain(forms));
    checked(forms, stopped.overlap(forms).orElseThrow());
  }
}
