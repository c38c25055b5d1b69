package org.ccma.verification.internal.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.verification.internal.proof.PlainScalars.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlainArithmeticTest {
  private static int[] monic(int number, int q, int n) {
    return IntStream.rangeClosed(0, n)
        .map(i -> i == n ? 1 : number / (int) Math.pow(q, i) % q)
        .toArray();
  }

  /** Gauss's formula counts the irreducible polynomials. */
  @ParameterizedTest
  @CsvSource({"2, 1, 2", "2, 4, 3", "2, 6, 9", "3, 4, 18", "4, 3, 20", "5, 2, 10"})
  void onlyIrreducibleModuliGiveFields(int q, int n, int irreducible) {
    PlainField field = new PlainField(FiniteField.of(q));
    int[][] moduli =
        IntStream.range(0, (int) Math.pow(q, n))
            .mapToObj(i -> monic(i, q, n))
            .toArray(int[][]::new);
    assertEquals(
        irreducible,
        Arrays.stream(moduli).filter(f -> new PlainAlgebra(field, f, 1).isField()).count());
    if (field.degree == 1) {
      assertEquals(irreducible, Arrays.stream(moduli).filter(f -> isAccepted(q, f)).count());
    }
  }

  private static boolean isAccepted(int p, int[] modulus) {
    try {
      return new PlainField(p, modulus).degree > 0;
    } catch (InvalidInputException reducible) {
      return false;
    }
  }

  /** A lane must hold as many of the largest products as it was made for. */
  @ParameterizedTest
  @ValueSource(ints = {3, 5, 9, 27, 125, 127, 131, 65521, 1073741827, 2147483647})
  void theLargestSumsFitTheirLanes(int q) {
    FiniteField k = FiniteField.of(q);
    int[] largest = new int[70];
    Arrays.fill(largest, q - 1);
    for (int terms = 1; terms < 40; terms++) {
      Lanes lanes = new Lanes(new PlainField(k), largest.length, terms);
      long[] sum = lanes.zero();
      long[][] packed = lanes.pack(largest);
      IntStream.range(0, terms).forEach(i -> lanes.accumulate(sum, q - 1, packed));
      int[] expected = new int[largest.length];
      Arrays.fill(expected, k.multiply(terms % k.characteristic(), k.multiply(q - 1, q - 1)));
      assertArrayEquals(expected, lanes.unpack(sum));
      assertEquals(expected[0] == 0, lanes.isZero(sum));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 7, 17, 251, 65537, 2147483647})
  void residuesStayReduced(int p) {
    Random random = new Random(p);
    int[][] rows = new int[130][2];
    Arrays.setAll(
        rows,
        i -> i < 4 ? new int[] {i / 2 * (p - 1), i % 2 * (p - 1)} : random.ints(2, 0, p).toArray());
    Residues residues = new Residues(p, rows.length);
    for (int c : new int[] {0, 1, p / 2, p - 1}) {
      long[] sum = residues.pack(Arrays.stream(rows).mapToInt(row -> row[0]).toArray());
      residues.combine(
          sum, sum, c, residues.pack(Arrays.stream(rows).mapToInt(row -> row[1]).toArray()));
      for (int i = 0; i < rows.length; i++) {
        assertEquals((rows[i][0] + (long) c * rows[i][1]) % p, residues.entry(sum, i));
      }
    }
  }

  /** A table of residues in bytes would be too narrow for these, however long the vector. */
  @Test
  void aLongVectorKeepsLargeDigits() {
    int[] vector = IntStream.range(0, 1100).map(i -> i % 131).toArray();
    Lanes lanes = new Lanes(new PlainField(FiniteField.of(131)), vector.length, 1);
    assertArrayEquals(vector, lanes.unpack(lanes.sum(vector)));
  }

  /** Clearing the last row adds 7 * 6 * 6 to its 6, which takes a ninth bit. */
  @Test
  void eliminationHasRoomForItsLongestSum() {
    int[][] rows =
        Matrix.of(FiniteField.of(7), 8, 8, (i, j) -> j == 7 ? 6 : i == j || i == 7 ? 1 : 0)
            .toArray();
    assertArrayEquals(
        new int[] {0, 0, 0, 0, 0, 0, 0, 6},
        Vectors.reduce(new PlainField(FiniteField.of(7)), rows, 7, j -> j).rows()[7]);
  }

  /** Each of these fields takes another kind of vector. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 5, 15625})
  void aSumIsZeroOnlyIfEveryEntryIs(int q) {
    PlainField field = new PlainField(FiniteField.of(q));
    Vectors vectors = Vectors.of(field, 130, 40);
    int[] vector = new Random(q).ints(130, 0, q).toArray();
    long[] sum = vectors.sum(vector);
    assertArrayEquals(vector, vectors.unpack(sum));
    vectors.accumulate(sum, field.negate(1), vectors.pack(vector));
    assertTrue(vectors.isZero(sum));
    vectors.accumulate(sum, 1, vectors.pack(IntStream.range(0, 130).map(i -> i / 129).toArray()));
    assertFalse(vectors.isZero(sum));
  }

  @Test
  void onlyAnAlgebraWithoutUIsGeneratedByT() {
    ExtensionField field = ExtensionField.of(FiniteField.of(2), 2);
    assertTrue(new PlainAlgebra(field, 1).isGeneratedByT());
    assertFalse(new PlainAlgebra(field, 2).isGeneratedByT());
  }

  @Test
  void theSecondOpinionsScalarsAreAField() {
    FiniteField k = FiniteField.of(9);
    PlainScalars scalars = new PlainScalars(new PlainField(k));
    for (int code = 1; code < 9; code++) {
      Value a = scalars.of(code);
      assertEquals(a.getField().getOne(), a.divide(a));
      assertEquals(scalars.getZero(), a.subtract(a));
      assertEquals(a.add(a), a.multiply(5));
      assertEquals(k.inverse(code), a.reciprocal().code());
    }
  }
}
