package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.blocks.BlockRanks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The exact ranks are those of Barbulescu, Detrey, Estibals and Zimmermann. */
class RankBoundsTest {
  @ParameterizedTest
  @CsvSource({
    "2, 1, 1",
    "2, 2, 3",
    "2, 3, 6",
    "2, 4, 8",
    "2, 5, 12",
    "2, 6, 14",
    "3, 2, 3",
    "3, 3, 6",
    "4, 3, 5",
    "4, 4, 8",
    "16, 9, 17",
    "16, 10, 20"
  })
  void theLowerBoundIsTheLargerOfTwo(int q, int n, int bound) {
    assertEquals(bound, RankBounds.lower(FiniteField.of(q), n));
  }

  @Test
  void anEmbeddingHasAtMostHalfAsManySlotsRoundedUp() {
    assertEquals(
        List.of(1, 1, 2, 2, 3),
        IntStream.rangeClosed(1, 5).mapToObj(RankBounds::mostSlots).toList());
  }

  /** Each is that of a stored block, of a tower, or of evaluations on the line. */
  @ParameterizedTest
  @CsvSource({
    "2, 1, 2, 3",
    "2, 1, 3, 5",
    "2, 1, 4, 8",
    "2, 2, 2, 9",
    "2, 4, 1, 9",
    "2, 6, 1, 15",
    "3, 3, 1, 6",
    "5, 4, 1, 8",
    "5, 1, 4, 8",
    "5, 2, 2, 8",
    "5, 6, 1, 14",
    "7, 5, 1, 10",
    "2, 16, 1, 60",
    "256, 128, 1, 255",
    "2, 7, 1, 21",
    "4, 1, 4, 7",
    "2, 17, 1, 68",
    "2, 31, 1, 138",
    "3, 23, 1, 84",
    "7, 11, 1, 28",
    "4, 3, 1, 5",
    "5, 3, 2, 14"
  })
  void knownRanksLieBetweenTheBounds(int q, int d, int l, int known) {
    BlockRanks ranks = new BlockRanks(q);
    assertEquals(known, ranks.known(d, l));
    assertTrue(l == 1 || ranks.lower(d, l) == 2 * d * l - 1);
    assertThrows(LimitExceededException.class, () -> ranks.known(d, 128 / d + 1));
    assertTrue(ranks.lower(d, l) <= known && known <= BlockRanks.schoolbook(d, l));
  }
}
