package org.ccma.internal.blocks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.internal.blocks.BlockRanks;
import org.ccma.algebra.internal.files.Tables;
import org.ccma.internal.blocks.BlockSearch.Method;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class StoredBlocksTest {
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 4})
  void eachLineIsFoundAgainAndLoads(int q) {
    FiniteField field = FiniteField.of(q);
    List<String> rows = Tables.rows(BlockRanks.class, "blocks.txt", q + " ");
    assertFalse(rows.isEmpty());
    for (String row : rows) {
      String[] words = row.split(" ", -1);
      int[] key = Arrays.stream(words).limit(3).mapToInt(Integer::parseInt).toArray();
      String[] start = (words[3].contains(":") ? words[3] : "forms:" + words[3]).split(":", -1);
      Method method = Method.valueOf(start[0].toUpperCase(Locale.ROOT));
      assertEquals(
          Optional.of(q + " " + row),
          BlockSearch.find(
              field, key[0], key[1], key[2], method, Long.parseLong(start[1]), 1, Progress.NONE));
      assertEquals(key[2], StoredBlocks.load(field, key[0], key[1]).rank());
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 3, 5", "2, 8, 22", "8, 7, 18", "9, 5, 10", "5, 4, 8", "2013265921, 5, 11"})
  void truncatedProductsExistOverAnyField(int q, int length, int rank) {
    FiniteField field = FiniteField.of(q);
    Block block = StoredBlocks.load(field, 1, length);
    assertEquals(rank, block.rank());
    assertEquals(rank, StoredBlocks.rank(field, 1, length).orElseThrow());
    assertTrue(
        Verifier.verify(
                ExtensionField.of(field, 1), length, block.left(), block.right(), block.output())
            .holds());
  }

  @Test
  void formsThatAreNoAlgorithmAreRefused() {
    FiniteField field = FiniteField.of(2);
    Matrix tooFew = StoredBlocks.load(field, 5, 1).left().rowRange(0, 12);
    assertThrows(
        WrongAlgorithmException.class,
        () -> new LocalAlgebra(ExtensionField.of(field, 5), 1).block(tooFew, tooFew));
  }

  /** The rank of GF(8) over GF(2) is 6. */
  @ParameterizedTest
  @EnumSource(names = {"FORMS", "ORBITS", "PAIRS"})
  void noSearchGoesBelowTheRank(Method method) {
    assertEquals(
        Optional.empty(),
        BlockSearch.find(FiniteField.of(2), 3, 1, 5, method, 0, 4, Progress.NONE));
  }

  /** Each line is read as a stored one is, and proved. */
  @ParameterizedTest
  @CsvSource({
    "ORBITS, 2, 8, 1, 24",
    "ORBITS, 4, 2, 2, 8",
    "PAIRS, 2, 4, 1, 9",
    "PAIRS, 3, 3, 1, 6",
    "PAIRS, 4, 3, 1, 5",
    "FLIPS, 2, 5, 1, 13",
    "FLIPS, 3, 2, 2, 8",
    "FLIPS, 4, 1, 4, 7"
  })
  void eachSearchMeetsKnownRanks(Method method, int q, int degree, int multiplicity, int rank) {
    FiniteField field = FiniteField.of(q);
    String line =
        BlockSearch.find(field, degree, multiplicity, rank, method, 0, 64, Progress.NONE)
            .orElseThrow();
    Block block =
        StoredBlocks.block(field, degree, multiplicity, StoredBlocks.parse(line.split(" ", 4)[3]));
    assertEquals(rank, block.rank());
    assertEquals(line.contains("*"), !block.left().equals(block.right()));
    assertTrue(
        Verifier.verify(
                ExtensionField.of(field, degree),
                multiplicity,
                block.left(),
                block.right(),
                block.output())
            .holds());
  }
}
