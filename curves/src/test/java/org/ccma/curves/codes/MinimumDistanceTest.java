package org.ccma.curves.codes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimumDistanceTest {
  private static int enumerated(Matrix generator) {
    int q = generator.field().order();
    Matrix columns = generator.transpose();
    return IntStream.range(1, (int) Math.pow(q, generator.rowCount()))
        .mapToObj(
            number ->
                IntStream.range(0, generator.rowCount())
                    .map(i -> number / (int) Math.pow(q, i) % q)
                    .toArray())
        .mapToInt(
            message -> (int) Arrays.stream(columns.apply(message)).filter(c -> c != 0).count())
        .min()
        .orElseThrow();
  }

  /**
   * Each limit on the work leads another way: by parity checks, by information sets, or nowhere.
   */
  @ParameterizedTest
  @CsvSource({
    "2, 7, 12",
    "2, 8, 20",
    "3, 5, 9",
    "3, 5, 14",
    "4, 4, 10",
    "5, 3, 5",
    "7, 2, 6",
    "3, 1, 4",
    "2, 3, 3"
  })
  void whateverTheLimitAnAnswerIsThatOfPlainEnumeration(int q, int dimension, int length) {
    FiniteField k = FiniteField.of(q);
    Random random = new Random(length);
    for (int trial = 0; trial < 60; trial++) {
      Matrix generator = Matrix.of(k, dimension, length, (i, j) -> k.random(random));
      if (generator.rank() == dimension) {
        int distance = enumerated(generator);
        int known = random.nextInt(distance + 1);
        for (double limit = 1; limit < 1e5; limit *= 3) {
          assertEquals(
              distance,
              new MinimumDistance(generator, known, limit, Progress.NONE).find().orElse(distance));
        }
        assertEquals(
            OptionalInt.of(distance), new MinimumDistance(generator, known, Progress.NONE).find());
      }
    }
  }

  /**
   * Columns of zeros change no weight, but make parity checks dear. Some of these codes have one
   * lightest word, with three entries on each information set.
   */
  @Test
  void informationSetsAgreeWithParityChecksWhereThreeRowsAreNeeded() {
    FiniteField k = FiniteField.of(13);
    Random random = new Random(1);
    for (int trial = 0; trial < 16; trial++) {
      Matrix generator =
          Matrix.identity(k, 9).augment(Matrix.of(k, 9, 9, (i, j) -> k.random(random)));
      Matrix padded = generator.augment(Matrix.of(k, 9, 22, (i, j) -> 0));
      assertEquals(
          new MinimumDistance(generator, 1, Progress.NONE).find(),
          new MinimumDistance(padded, 1, 5e6, Progress.NONE).find());
    }
  }

  /** The extended Golay code has distance 8, and two disjoint information sets. */
  @Test
  void aSearchThatGivesUpGivesNoDistance() {
    FiniteField two = FiniteField.of(2);
    Matrix golay = Matrix.of(two, 12, 24, (i, j) -> j == 23 ? 1 : j < i ? 0 : 0xC75 >> (j - i) & 1);
    assertTrue(new MinimumDistance(golay, 1, 1e4, Progress.NONE).find().isEmpty());
    // The sums of up to 3 rows, for each of the two sets, are 596 words of 24 entries.
    assertEquals(OptionalInt.of(8), new MinimumDistance(golay, 1, 4e4, Progress.NONE).find());
  }
}
