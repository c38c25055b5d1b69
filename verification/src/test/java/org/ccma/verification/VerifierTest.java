package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.verification.internal.proof.PlainField;
import org.ccma.verification.internal.proof.SecondOpinion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerifierTest {
  /** All n^2 products, in a random basis. */
  private static BilinearAlgorithm schoolbook(int q, int n, Random random) {
    FiniteField k = FiniteField.of(q);
    ExtensionField field = ExtensionField.of(k, n);
    Matrix powers = field.generator().powers(2 * n);
    Matrix lower = Matrix.of(k, n, n, (i, j) -> i == j ? 1 : i > j ? k.random(random) : 0);
    return BilinearAlgorithm.of(
            field,
            Matrix.of(k, n * n, n, (r, i) -> r / n == i ? 1 : 0),
            Matrix.of(k, n * n, n, (r, j) -> r % n == j ? 1 : 0),
            Matrix.of(k, n, n * n, (h, r) -> powers.get(h, r / n + r % n)))
        .inBasis(lower.multiply(lower.transpose()));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 1",
    "2, 66",
    "3, 1",
    "3, 14",
    "4, 5",
    "9, 6",
    "125, 3",
    "256, 9",
    "65521, 4",
    "1000000007, 3",
    "2147483647, 5"
  })
  void provesARightAlgorithmAndRefutesAnyChangedEntry(int q, int n) {
    Random random = new Random(q);
    BilinearAlgorithm right = schoolbook(q, n, random);
    assertTrue(Verifier.verify(right).holds());
    for (int which = 0; which < 3; which++) {
      List<Matrix> parts = new ArrayList<>(List.of(right.left(), right.right(), right.output()));
      int[][] entries = parts.get(which).toArray();
      int[] row = entries[random.nextInt(entries.length)];
      int column = random.nextInt(row.length);
      row[column] = right.field().add(row[column], 1);
      parts.set(which, Matrix.of(right.field(), entries));
      BilinearAlgorithm wrong =
          BilinearAlgorithm.of(
              right.extension(), right.basis(), parts.get(0), parts.get(1), parts.get(2));
      Counterexample example = Verifier.verify(wrong).counterexample().orElseThrow();
      assertEquals(example.x().multiply(example.y()), example.expected());
      assertEquals(wrong.multiply(example.x(), example.y()), example.actual());
      assertNotEquals(example.expected(), example.actual());
      if (q > 1000) {
        assertFalse(SecondOpinion.agrees(new PlainField(right.field()), wrong));
      }
    }
  }

  private static BilinearAlgorithm karatsubaWith(Step last) {
    FiniteField k = FiniteField.of(2);
    Matrix forms = Matrix.of(k, new int[][] {{1, 0}, {0, 1}, {1, 1}});
    List<Step> steps =
        List.of(
            new Step(Operation.ADD, 0, 1),
            new Step(Operation.ADD, 2, 3),
            new Step(Operation.MUL, 0, 2),
            new Step(Operation.MUL, 3, 1),
            new Step(Operation.MUL, 4, 5),
            new Step(Operation.ADD, 6, 7),
            last);
    return BilinearAlgorithm.of(
            ExtensionField.of(k, 2), forms, forms, Matrix.of(k, new int[][] {{1, 1, 0}, {1, 0, 1}}))
        .withProgram(new Program(steps, List.of(9, 10)));
  }

  @Test
  void aProgramIsProvedLikeTheMatrices() {
    assertTrue(Verifier.verify(karatsubaWith(new Step(Operation.SUB, 8, 6))).holds());
    assertTrue(
        Verifier.verify(karatsubaWith(new Step(Operation.SUB, 8, 7)))
            .message()
            .startsWith("the program is wrong"));
    assertFalse(Verifier.verify(karatsubaWith(new Step(Operation.MUL, 0, 3))).holds());
    assertThrows(
        InvalidInputException.class,
        () -> Verifier.verify(karatsubaWith(new Step(Operation.ADD, 8, 0))));
  }

  /** Over GF(5), with the factors 2 and 3, whose product is 1. */
  private static BilinearAlgorithm scalars(Step... last) {
    FiniteField k = FiniteField.of(5);
    Matrix ones = Matrix.of(k, 2, 1, (i, j) -> 1);
    List<Step> steps =
        new ArrayList<>(
            List.of(
                new Step(Operation.SCALE, 2, 0),
                new Step(Operation.SCALE, 3, 1),
                new Step(Operation.MUL, 3, 2)));
    steps.addAll(List.of(last));
    return BilinearAlgorithm.of(
            ExtensionField.of(k, 1), ones, ones, Matrix.of(k, 1, 2, (i, j) -> 3))
        .withProgram(new Program(steps, List.of(steps.size() + 1)));
  }

  /** Each of these gives 1 for x = y = 1, which is all that pairs of basis elements can see. */
  @Test
  void aProgramThatIsNotBilinearIsNeverProved() {
    for (Step[] last :
        new Step[][] {
          {new Step(Operation.MUL, 0, 0)},
          {new Step(Operation.MUL, 1, 1)},
          {new Step(Operation.MUL, 4, 0)},
          {new Step(Operation.MUL, 1, 4)},
          {new Step(Operation.MUL, 4, 4)},
          {new Step(Operation.SCALE, 1, 0)},
          {new Step(Operation.SUB, 3, 2), new Step(Operation.MUL, 5, 0)}
        }) {
      assertThrows(InvalidInputException.class, () -> Verifier.verify(scalars(last)));
    }
  }

  @Test
  void aRightProgramWithMoreProductsThanTheRankIsNotProvedAndNotWrong() {
    Step product = new Step(Operation.MUL, 0, 1);
    BilinearAlgorithm right =
        scalars(product, new Step(Operation.SCALE, 2, 5), new Step(Operation.SUB, 6, 4));
    assertSame(right, Verifier.require(right));
    Verdict costly = Verifier.verify(scalars(product, product));
    assertFalse(costly.holds() || costly.isWrong());
    assertEquals(
        "the rank 2 is not proved of the program: it is right, but takes 3 products",
        costly.toString());
    assertThrows(LimitExceededException.class, () -> Verifier.require(scalars(product, product)));
    BilinearAlgorithm wrong = scalars(product, product, new Step(Operation.ADD, 5, 6));
    assertEquals(
        "the program is wrong: (1) * (1) is 1, but it gives 2", Verifier.verify(wrong).message());
    assertThrows(WrongAlgorithmException.class, () -> Verifier.require(wrong));
  }

  /** The term x0 y1 is missing, and the factors of the other products come in either order. */
  @Test
  void aProgramsCounterexampleHasItsOperandsInOrder() {
    FiniteField k = FiniteField.of(3);
    BilinearAlgorithm matrices = schoolbook(3, 2, new Random(0)).inPolynomialBasis();
    int[] square = matrices.extension().generator().pow(2).coordinates();
    List<Step> steps =
        List.of(
            new Step(Operation.SCALE, 2, 1),
            new Step(Operation.SUB, 3, 3),
            new Step(Operation.SUB, 5, 2),
            new Step(Operation.MUL, 0, 2),
            new Step(Operation.MUL, 6, 4),
            new Step(Operation.MUL, 1, 3),
            new Step(Operation.SCALE, square[0], 9),
            new Step(Operation.SCALE, k.negate(square[1]), 9),
            new Step(Operation.ADD, 7, 10),
            new Step(Operation.SUB, 8, 11),
            new Step(Operation.SCALE, 1, 0),
            new Step(Operation.MUL, 3, 14),
            new Step(Operation.ADD, 13, 15));
    assertTrue(Verifier.verify(matrices.withProgram(new Program(steps, List.of(12, 16)))).holds());
    assertEquals(
        "the program is wrong: (1) * (t) is t, but it gives 0",
        Verifier.verify(matrices.withProgram(new Program(steps, List.of(12, 13)))).message());
  }

  @Test
  void aCounterexampleIsWrittenInTheGivenNames() {
    GivenBasis given = GivenBasis.parse(FiniteField.of(3), "i^2 + 1");
    Matrix identity = Matrix.identity(given.field().base(), 2);
    assertEquals(
        "the algorithm is wrong: (1) * (i) is i, but it gives 0",
        Verifier.verify(
                BilinearAlgorithm.of(given.field(), identity, identity, identity).inBasis(given))
            .message());
  }

  @Test
  void aBlockIsProvedInItsTruncatedAlgebra() {
    FiniteField k = FiniteField.of(5);
    Matrix forms = Matrix.of(k, new int[][] {{1, 0}, {0, 1}, {1, 1}});
    ExtensionField line = ExtensionField.of(k, 1);
    assertTrue(
        Verifier.verify(line, 2, forms, forms, Matrix.of(k, new int[][] {{1, 0, 0}, {4, 4, 1}}))
            .holds());
    assertEquals(
        "the block multiplies coordinates 2 and 2 wrongly",
        Verifier.verify(line, 2, forms, forms, Matrix.of(k, new int[][] {{1, 1, 0}, {4, 4, 1}}))
            .message());
    Matrix square = Matrix.identity(k, 3);
    for (List<Matrix> parts :
        List.of(
            List.of(square, forms, forms.transpose()),
            List.of(forms, square, forms.transpose()),
            List.of(forms, forms, square),
            List.of(forms, forms.selectRows(0, 1), forms.transpose()),
            List.of(forms, forms, Matrix.identity(k, 2)))) {
      assertThrows(
          InvalidInputException.class,
          () -> Verifier.verify(line, 2, parts.get(0), parts.get(1), parts.get(2)));
    }
  }
}
