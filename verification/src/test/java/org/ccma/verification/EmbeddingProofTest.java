package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddingProofTest {
  /** Of all 4096 pairs of matrices for 2 slots in GF(8), the proof passes those that multiply. */
  @Test
  void agreesWithPlainEnumeration() {
    FiniteField two = FiniteField.of(2);
    ExtensionField field = ExtensionField.of(two, 3);
    int right = 0;
    int unital = 0;
    for (int code = 0; code < 1 << 12; code++) {
      int bits = code;
      Embedding embedding =
          Embedding.of(
              field,
              Matrix.of(two, 3, 2, (i, j) -> (bits >> (2 * i + j)) & 1),
              Matrix.of(two, 2, 3, (i, j) -> (bits >> (6 + 3 * i + j)) & 1));
      boolean works = true;
      for (int x = 0; x < 4; x++) {
        for (int y = 0; y < 4; y++) {
          works &=
              Arrays.equals(
                  new int[] {x & y & 1, (x & y) >> 1},
                  embedding.decode(
                      embedding.encode(x & 1, x >> 1).multiply(embedding.encode(y & 1, y >> 1))));
        }
      }
      EmbeddingProof proof = EmbeddingProof.of(embedding);
      assertEquals(works, proof.holds());
      assertEquals(works, proof.counterexample().isEmpty());
      proof.counterexample().ifPresent(wrong -> assertReal(embedding, wrong));
      assertEquals(embedding.encode(1, 1).equals(field.getOne()), proof.isUnital());
      assertEquals(works && !proof.isUnital(), proof.message().endsWith("does not go to 1"));
      right += works ? 1 : 0;
      unital += works && proof.isUnital() ? 1 : 0;
    }
    // The first slot goes to any of the 6 elements outside GF(2), and that fixes all the rest.
    assertEquals(6, unital);
    // Each of these may be multiplied by any element but 0.
    assertEquals(7 * 6, right);
  }

  @ParameterizedTest
  @ValueSource(longs = {7, 8, 9, 125, 65521, 1024, Integer.MAX_VALUE})
  void interpolationIsProvedAndEveryChangedEntryIsRefuted(long q) {
    FiniteField k = FiniteField.of(q);
    ExtensionField field = ExtensionField.of(k, 7);
    Matrix decode = Matrix.of(k, 4, 7, (point, power) -> power == 0 ? 1 : k.pow(point, power));
    Matrix encode =
        Matrix.stack(List.of(decode.columnRange(0, 4).inverse(), Matrix.of(k, 3, 4, (i, j) -> 0)));
    assertTrue(EmbeddingProof.of(Embedding.of(field, encode, decode)).holds());
    Random random = new Random(q);
    for (int at = 0; at < 28; at++) {
      for (Embedding wrong :
          List.of(
              Embedding.of(field, changed(encode, at, random), decode),
              Embedding.of(field, encode, changed(decode, at, random)))) {
        assertReal(wrong, EmbeddingProof.of(wrong).counterexample().orElseThrow());
        assertThrows(
            WrongAlgorithmException.class, () -> EmbeddingProof.require(wrong, Progress.NONE));
      }
    }
  }

  /**
   * Slot i goes to t^(2^i - 1), so that no two pairs have one product, and decode treats each pair
   * apart.
   */
  private static Embedding powers(int n, int extraSlot, int extraPower) {
    FiniteField k = FiniteField.of(3);
    return Embedding.of(
        ExtensionField.of(k, n),
        Matrix.of(k, n, 4, (power, slot) -> power == (1 << slot) - 1 ? 1 : 0),
        Matrix.of(
            k,
            4,
            n,
            (slot, power) ->
                slot == extraSlot && power == extraPower ? 2 : power == (2 << slot) - 2 ? 1 : 0));
  }

  @Test
  void aFaultInAnyOnePairIsNamed() {
    Embedding right = powers(15, -1, -1);
    assertSame(right, EmbeddingProof.require(right, Progress.NONE));
    assertEquals(
        "proved on all 4 x 4 pairs of unit vectors; note that (1, ..., 1) does not go to 1",
        EmbeddingProof.of(right).toString());
    for (int i = 1; i <= 4; i++) {
      for (int j = i; j <= 4; j++) {
        assertEquals(
            "the embedding is wrong: the product of unit vectors "
                + i
                + " and "
                + j
                + " has "
                + (i == j ? 1 : 0)
                + " in slot "
                + j
                + ", but it gives 2",
            EmbeddingProof.of(powers(15, j - 1, (1 << i - 1) + (1 << j - 1) - 2)).message());
      }
    }
  }

  private static Matrix changed(Matrix matrix, int at, Random random) {
    FiniteField k = matrix.field();
    int[][] rows = matrix.toArray();
    int[] row = rows[at / matrix.columnCount()];
    row[at % row.length] = k.add(row[at % row.length], 1 + random.nextInt(k.order() - 1));
    return Matrix.of(k, rows);
  }

  /** The counterexample says what the embedding really gives, in the library's own arithmetic. */
  private static void assertReal(Embedding embedding, EmbeddingProof.Mismatch wrong) {
    List<int[]> operands =
        wrong.operands().stream().map(x -> x.stream().mapToInt(c -> c).toArray()).toList();
    int[] actual =
        embedding.decode(
            embedding.encode(operands.get(0)).multiply(embedding.encode(operands.get(1))));
    assertEquals(Arrays.stream(actual).boxed().toList(), wrong.actual());
    assertEquals(
        IntStream.range(0, actual.length)
            .mapToObj(i -> operands.get(0)[i] * operands.get(1)[i])
            .toList(),
        wrong.expected());
    assertNotEquals(wrong.expected(), wrong.actual());
  }
}
