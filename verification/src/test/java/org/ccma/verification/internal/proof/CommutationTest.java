package org.ccma.verification.internal.proof;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.Counterexample;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The proof for large fields, against the enumeration of all pairs. */
class CommutationTest {
  /** Toom's algorithm where there are enough points, else the schoolbook; in a random basis. */
  private static BilinearAlgorithm algorithm(int q, int n, Random random) {
    FiniteField k = FiniteField.of(q);
    ExtensionField field = ExtensionField.of(k, n);
    int r = 2 * n - 1;
    Matrix powers = field.generator().powers(r);
    BilinearAlgorithm plain;
    if (q >= r) {
      Matrix values = Matrix.of(k, r, r, k::pow);
      Matrix forms = values.columnRange(0, n);
      plain = BilinearAlgorithm.of(field, forms, forms, powers.multiply(values.inverse()));
    } else {
      plain =
          BilinearAlgorithm.of(
              field,
              Matrix.of(k, n * n, n, (s, i) -> s / n == i ? 1 : 0),
              Matrix.of(k, n * n, n, (s, j) -> s % n == j ? 1 : 0),
              Matrix.of(k, n, n * n, (h, s) -> powers.get(h, s / n + s % n)));
    }
    Matrix lower = Matrix.of(k, n, n, (i, j) -> i == j ? 1 : i > j ? k.random(random) : 0);
    return plain.inBasis(lower.transpose().multiply(lower));
  }

  private static Tensor tensor(BilinearAlgorithm a) {
    return new Tensor(
        a.left().transpose().toArray(), a.right().transpose().toArray(), a.output().toArray());
  }

  /** The verdict, on which both methods must agree. */
  private static boolean holds(BilinearAlgorithm a) {
    PlainAlgebra algebra = new PlainAlgebra(a.extension(), 1);
    int[][] basis = a.basis().toArray();
    boolean holds = tensor(a).commutation(algebra, basis).holds(Progress.NONE);
    assertEquals(tensor(a).enumerate(algebra, basis, Progress.NONE).isEmpty(), holds);
    return holds;
  }

  /** One more product, which changes only coordinate h of t^i t^j; {@code at} is its position. */
  private static BilinearAlgorithm withTerm(
      BilinearAlgorithm a, int i, int j, int h, int c, int at) {
    FiniteField k = a.field();
    int[] order =
        IntStream.rangeClosed(0, a.rank())
            .map(s -> s == at ? a.rank() : s < at ? s : s - 1)
            .toArray();
    Matrix toPowers = a.toPolynomialBasis();
    Matrix output =
        Matrix.of(
            k, a.degree(), 1, (row, unused) -> k.multiply(c, a.fromPolynomialBasis().get(row, h)));
    return BilinearAlgorithm.of(
        a.extension(),
        a.basis(),
        Matrix.stack(List.of(a.left(), toPowers.selectRows(i))).selectRows(order),
        Matrix.stack(List.of(a.right(), toPowers.selectRows(j))).selectRows(order),
        a.output().augment(output).selectColumns(order));
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 4", "3, 3", "4, 3", "7, 4", "9, 4"})
  void anErrorInAnyOneEntryOfTheTableIsFound(int q, int n) {
    Random random = new Random(q);
    BilinearAlgorithm right = algorithm(q, n, random);
    assertTrue(holds(right));
    for (int s = 0; s < n * n * n; s++) {
      BilinearAlgorithm wrong =
          withTerm(right, s / n / n, s / n % n, s % n, 1, random.nextInt(right.rank() + 1));
      assertFalse(holds(wrong));
      PlainAlgebra algebra = new PlainAlgebra(right.extension(), 1);
      Tensor.Pair pair = tensor(wrong).wrongPair(algebra, right.basis().toArray(), Progress.NONE);
      assertNotEquals(0, right.basis().get(pair.first(), s / n / n));
      assertNotEquals(0, right.basis().get(pair.second(), s / n % n));
      assertTrue(holds(withTerm(wrong, s / n / n, s / n % n, s % n, right.field().negate(1), 0)));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 11})
  void productsAreTheSameOnlyUpToConstantsThatCancel(int q) {
    Random random = new Random(q);
    BilinearAlgorithm right = algorithm(q, 3, random);
    FiniteField k = right.field();
    PlainField field = new PlainField(k);
    int[] a = random.ints(right.rank(), 1, q).toArray();
    int[] b = random.ints(right.rank(), 1, q).toArray();
    int[][][] parts = {
      Matrix.of(k, 3, a.length, (i, s) -> k.multiply(a[s], right.left().get(s, i))).toArray(),
      Matrix.of(k, 3, a.length, (i, s) -> k.multiply(b[s], right.right().get(s, i))).toArray(),
      Matrix.of(
              k, 3, a.length, (i, s) -> k.divide(right.output().get(i, s), k.multiply(a[s], b[s])))
          .toArray()
    };
    Tensor scaled = new Tensor(parts[0], parts[1], parts[2]);
    assertTrue(scaled.hasProductsOf(tensor(right), field));
    assertFalse(scaled.hasProductsOf(tensor(withTerm(right, 0, 0, 0, 1, a.length)), field));
    for (int at = 0; at < 9 * a.length; at++) {
      int[] row = parts[at % 3][at / 3 % 3];
      int entry = row[at / 9];
      row[at / 9] = k.add(entry, 1);
      assertFalse(scaled.hasProductsOf(tensor(right), field));
      row[at / 9] = entry;
    }
  }

  /** Errors that cancel on the sample must not lead the halving astray. */
  @Test
  void aMapWithManyErrorsIsHalvedDownToAWrongPair() {
    Random random = new Random(0);
    BilinearAlgorithm right = algorithm(2, 5, random);
    PlainAlgebra algebra = new PlainAlgebra(right.extension(), 1);
    for (int trial = 0; trial < 60; trial++) {
      BilinearAlgorithm wrong = right;
      for (int term = 0; term < 3; term++) {
        wrong = withTerm(wrong, random.nextInt(5), random.nextInt(5), 0, 1, 0);
      }
      Tensor.Pair pair = tensor(wrong).wrongPair(algebra, right.basis().toArray(), Progress.NONE);
      assertFalse(
          Arrays.equals(
              tensor(right).coordinates(algebra.field, pair),
              tensor(wrong).coordinates(algebra.field, pair)));
    }
  }

  @Test
  void noPairIsNamedOfARightMap() {
    BilinearAlgorithm right = algorithm(3, 2, new Random(0));
    PlainAlgebra algebra = new PlainAlgebra(right.extension(), 1);
    assertThrows(
        IllegalStateException.class,
        () -> tensor(right).wrongPair(algebra, right.basis().toArray(), Progress.NONE));
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource({
    "2, 17",
    "81, 35",
    "256, 35",
    "257, 41",
    "16384, 33",
    "2187, 34",
    "37249, 33",
    "2147483647, 33"
  })
  void subtleCorruptionsAreFoundInEachKindOfField(int q, int n) {
    subtleCorruptionsAreFound(q, n);
  }

  @ParameterizedTest
  @CsvSource({"2, 9", "3, 5", "37, 18", "67, 33"})
  void subtleCorruptionsAreFound(int q, int n) {
    Random random = new Random(q);
    BilinearAlgorithm right = algorithm(q, n, random);
    assertTrue(holds(right));
    assertEquals(
        List.of(true, false),
        Stream.of(right, withTerm(right, 0, 0, 0, 1, 0))
            .map(a -> SecondOpinion.agrees(new PlainField(a.field()), a))
            .toList());
    assertFalse(holds(withTerm(right, n - 1, n - 1, n - 1, 1, right.rank())));
    assertFalse(holds(withTerm(right, random.nextInt(n), 1 + random.nextInt(n - 1), 0, q - 1, 0)));
    for (int which = 0; which < 3; which++) {
      List<Matrix> parts = new ArrayList<>(List.of(right.left(), right.right(), right.output()));
      int[][] entries = parts.get(which).toArray();
      int[] row = entries[random.nextInt(entries.length)];
      int column = random.nextInt(row.length);
      row[column] = right.field().add(row[column], 1);
      parts.set(which, Matrix.of(right.field(), entries));
      assertFalse(
          holds(
              BilinearAlgorithm.of(
                  right.extension(), right.basis(), parts.get(0), parts.get(1), parts.get(2))));
    }
    // The map t x y commutes with t, and fails only the test at y = 1.
    BilinearAlgorithm plain = right.inPolynomialBasis();
    Matrix timesT = right.extension().generator().multiplicationMatrix();
    assertFalse(
        holds(
            BilinearAlgorithm.of(
                right.extension(), plain.left(), plain.right(), timesT.multiply(plain.output()))));
  }

  @Test
  void aLargeWrongAlgorithmGetsTheSameCounterexampleOnAnyNumberOfThreads() {
    int q = 256;
    int n = 96;
    BilinearAlgorithm right = algorithm(q, n, new Random(q));
    Commutation proof =
        tensor(right).commutation(new PlainAlgebra(right.extension(), 1), right.basis().toArray());
    assertTrue(10 * proof.cost() < tensor(right).enumerationCost());
    assertTrue(Verifier.verify(right).holds());
    BilinearAlgorithm wrong = withTerm(right, 70, 95, 3, 1, 100);
    Counterexample example = Verifier.verify(wrong).counterexample().orElseThrow();
    assertEquals(example.x().multiply(example.y()), example.expected());
    assertEquals(wrong.multiply(example.x(), example.y()), example.actual());
    assertNotEquals(example.expected(), example.actual());
    assertEquals(
        example, Workers.limited(1, () -> Verifier.verify(wrong)).counterexample().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 8, 25, 243, 8192, 16807, 59049, 63001, 65537, 200000033, 2147483647})
  void theProofsArithmeticAgreesWithTheBuilders(int q) {
    FiniteField k = FiniteField.of(q);
    PlainField field = new PlainField(k);
    Random random = new Random(q);
    for (int round = 0; round < 300; round++) {
      int a = round == 0 ? 0 : k.random(random);
      int b = round < 3 ? q - 1 : k.random(random);
      assertEquals(k.multiply(a, b), field.schoolbookProduct(a, b));
      assertEquals(k.add(a, b), field.schoolbookSum(a, b));
      assertEquals(k.add(a, b), field.add(a, b));
    }
    Matrix a = Matrix.of(k, 50, 40, (i, j) -> i == 0 ? q - 1 : k.random(random));
    Matrix b = Matrix.of(k, 40, 70, (i, j) -> j == 0 ? q - 1 : k.random(random));
    int[][] product = Vectors.product(field, a.toArray(), b.toArray());
    assertArrayEquals(a.multiply(b).toArray(), product);
    Vectors.Reduced reduced = Vectors.reduce(field, product, 70, j -> j);
    Matrix echelon = a.multiply(b).echelonForm();
    assertEquals(echelon.rowCount(), reduced.rank());
    for (int[] row : echelon.toArray()) {
      assertTrue(Arrays.stream(reduced.rows()).anyMatch(other -> Arrays.equals(row, other)));
    }
  }
}
