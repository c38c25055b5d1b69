package org.ccma.verification.internal.formulas;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Formula.Operation;
import org.ccma.algebra.formula.Formula.Step;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.formula.internal.StepWriter.Value;
import org.ccma.verification.FormulaVerifier;
import org.ccma.verification.internal.proof.PlainField;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both routes of the proof, against plain enumeration and against each other. */
class PackedProofTest {
  /** The schoolbook formula, with each product scaled there and back to use every kind of step. */
  private static Formula schoolbook(Product product, Random random) {
    Scalars scalars = product.scalars();
    int q = scalars.field().map(FiniteField::order).orElse(0);
    List<Step> steps = new ArrayList<>(List.of(Step.load(scalars.integer(0))));
    Integer[] results = new Integer[product.resultSize()];
    Arrays.fill(results, product.inputs());
    int y = product.inputs() - product.rightSize();
    int[] factors = {0, y};
    for (int i = 0; i < product.leftSize(); i++) {
      Constant c = q == 0 ? scalars.integer(i + 2) : scalars.element(1 + random.nextInt(q - 1));
      steps.add(Step.scale(c, i));
      steps.add(Step.negate(product.inputs() + steps.size() - 1));
      factors[0] = again(product, steps, product.inputs() + steps.size() - 1, factors[0]);
      for (int j = 0; j < product.rightSize(); j++) {
        factors[1] = again(product, steps, y + j, factors[1]);
        steps.add(Step.of(Operation.MUL, factors[1], factors[0]));
        int term = product.inputs() + steps.size() - 1;
        product
            .times(i, j)
            .forEach(
                (k, weight) -> {
                  steps.add(Step.scale(weight.multiply(c.inverse()), term));
                  steps.add(
                      Step.of(Operation.SUB, results[k], product.inputs() + steps.size() - 1));
                  results[k] = product.inputs() + steps.size() - 1;
                });
      }
    }
    return new Formula(product, steps, List.of(results));
  }

  /** A cell with the value of another, by way of one that an earlier product has read. */
  private static int again(Product product, List<Step> steps, int cell, int earlier) {
    steps.add(Step.of(Operation.ADD, earlier, cell));
    steps.add(Step.of(Operation.SUB, product.inputs() + steps.size() - 1, earlier));
    return product.inputs() + steps.size() - 1;
  }

  private static Formula spoiled(Formula formula, Random random) {
    List<Step> steps = new ArrayList<>(formula.steps());
    int index = random.nextInt(steps.size());
    Step old = steps.get(index);
    int other = random.nextInt(formula.product().inputs() + index);
    steps.set(
        index,
        old.first() == old.second()
            ? Step.scale(formula.product().scalars().element(random.nextInt(2)), old.first())
            : random.nextBoolean()
                ? Step.of(Operation.ADD, old.first(), old.second())
                : Step.of(old.operation(), old.first(), other));
    return new Formula(formula.product(), steps, formula.results());
  }

  private static boolean isRightAt(Formula formula, Polynomial modulus, int[] inputs) {
    FiniteField field = modulus.field();
    int[] cells = Arrays.copyOf(inputs, inputs.length + formula.steps().size());
    int cell = inputs.length;
    for (Step step : formula.steps()) {
      int a = cells[step.first()];
      int b = cells[step.second()];
      cells[cell++] =
          switch (step.operation()) {
            case ADD -> field.add(a, b);
            case SUB -> field.subtract(a, b);
            case NEGATE -> field.negate(a);
            case MUL -> field.multiply(a, b);
            case SCALE -> field.multiply(step.factor().code(), a);
            case CONSTANT -> step.factor().code();
          };
    }
    int n = modulus.degree();
    return Polynomial.of(field, Arrays.copyOf(inputs, n))
        .multiply(
            Polynomial.of(field, Arrays.copyOfRange(inputs, inputs.length - n, inputs.length)))
        .mod(modulus)
        .equals(Polynomial.of(field, formula.results().stream().mapToInt(k -> cells[k]).toArray()));
  }

  private static Product modulo(Polynomial modulus, boolean square) {
    Product product = Product.modulo(Scalars.of(modulus.field()), modulus.toString("t"), List.of());
    return square ? product.squared() : product;
  }

  private static Polynomial monic(FiniteField field, int n, Random random) {
    return Polynomial.of(field, random.ints(n, 0, field.order()).toArray())
        .add(Polynomial.monomial(field, 1, n));
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, false",
    "2, 4, true",
    "3, 2, false",
    "3, 3, true",
    "4, 2, false",
    "4, 3, true",
    "9, 2, true"
  })
  void bothRoutesAgreeWithEnumeration(int q, int n, boolean square) {
    Random random = new Random(q + n);
    int[] seen = new int[2];
    for (int round = 0; round < 36; round++) {
      Polynomial modulus = monic(FiniteField.of(q), n, random);
      Formula right = schoolbook(modulo(modulus, square), random);
      Formula formula = round % 6 == 0 ? right : spoiled(right, random);
      int inputs = formula.product().inputs();
      boolean holds =
          IntStream.range(0, (int) Math.pow(q, inputs))
              .mapToObj(
                  code ->
                      IntStream.iterate(code, rest -> rest / q)
                          .limit(inputs)
                          .map(rest -> rest % q)
                          .toArray())
              .allMatch(point -> isRightAt(formula, modulus, point));
      assertEquals(holds, FormulaVerifier.verify(formula).holds(), formula.toString());
      Optional<PackedProof> packed = PackedProof.of(formula);
      if (packed.isPresent()) {
        Optional<int[]> point = packed.get().refute(Progress.NONE);
        assertEquals(holds, point.isEmpty(), formula.toString());
        point.ifPresent(wrong -> assertFalse(isRightAt(formula, modulus, wrong)));
        seen[holds ? 1 : 0]++;
      }
    }
    assertTrue(seen[0] >= 4 && seen[1] >= 4);
  }

  @ParameterizedTest
  @CsvSource({"127, proved as an identity", "128, proved by comparing every coefficient"})
  void pastAHundredAndTwentyEightCoordinatesTheProofIsOnArrays(int terms, String how) {
    Product product = Product.ofPolynomials(Scalars.of(FiniteField.of(3)), 1, terms);
    Formula right = schoolbook(product, new Random(0));
    assertTrue(FormulaVerifier.verify(right).message().startsWith(how));
    List<Integer> results = new ArrayList<>(right.results());
    results.set(terms - 1, product.inputs());
    assertTrue(
        assertThrows(
                WrongAlgorithmException.class,
                () -> FormulaVerifier.require(new Formula(product, right.steps(), results)))
            .getMessage()
            .contains("x0 = 1, y" + (terms - 1) + " = 1 and all else 0"));
  }

  /** The first result is x0 y0 + x0 - x0, which has the form of no bilinear map. */
  @Test
  void aLongFormulaOfAnotherFormIsLeftToSymjaAsFarAsThatReaches() {
    for (int terms : new int[] {255, 256}) {
      Product product = Product.ofPolynomials(Scalars.of(FiniteField.of(3)), 1, terms);
      List<Step> steps = new ArrayList<>();
      IntStream.rangeClosed(1, terms).forEach(y -> steps.add(Step.of(Operation.MUL, 0, y)));
      List<Integer> results =
          new ArrayList<>(IntStream.rangeClosed(terms + 1, 2 * terms).boxed().toList());
      steps.add(Step.of(Operation.ADD, results.set(0, 2 * terms + 2), 0));
      steps.add(Step.of(Operation.SUB, 2 * terms + 1, 0));
      Formula formula = new Formula(product, steps, results);
      if (terms == 255) {
        assertSame(formula, FormulaVerifier.require(formula));
      } else {
        assertThrows(LimitExceededException.class, () -> FormulaVerifier.verify(formula));
      }
    }
  }

  /**
   * A sum of two terms, its square, and a quotient by b of those three terms, which costs 50 times
   * as much.
   */
  @Test
  void anExpansionStopsAtItsBudget() {
    Product product = Product.modulo(Scalars.rationals(), "t - b", List.of());
    Constant reciprocal = product.scalars().constant("1/b");
    List<Step> steps =
        List.of(
            Step.of(Operation.ADD, 0, 1), Step.of(Operation.MUL, 2, 2), Step.scale(reciprocal, 3));
    Formula formula = new Formula(product, steps, List.of(4));
    CoordinateNames names = CoordinateNames.usual(product);
    assertEquals(List.of(0), new Identity(formula, names, 2 + 4 + 150, Progress.NONE).wrong());
    assertEquals(
        "expanding the formula is past the limit of 155 operations",
        assertThrows(
                LimitExceededException.class,
                () -> new Identity(formula, names, 155, Progress.NONE))
            .getMessage());
  }

  @Test
  void signsAndQuotientsOfConstantsAreExact() {
    Product product = Product.modulo(Scalars.rationals(), "t - b", List.of());
    Scalars scalars = product.scalars();
    assertFalse(scalars.constant("1/b").isOne());
    assertEquals(
        scalars.constant("(b - 1)/b"), scalars.integer(1).subtract(scalars.constant("1/b")));
    StepWriter writer = new StepWriter(product);
    Value one = Value.of(writer.constants().integer(BigInteger.ONE));
    Value minus = writer.negate(one);
    assertEquals(minus, writer.signedProduct(List.of(minus)));
    assertEquals(one, writer.signedProduct(List.of(minus, minus)));
    Value result =
        writer.signedProduct(
            List.of(minus, writer.negate(Value.ofCell(0)), one, Value.ofCell(1), minus, minus));
    assertEquals("z0 = x0*y0", FormulaVerifier.require(writer.finish(List.of(result))).toString());
  }

  @Test
  void aProductThatIsNotOfXAndYIsDeclined() {
    Product product = modulo(Polynomial.of(FiniteField.of(3), 0, 1), false);
    Step xy = Step.of(Operation.MUL, 0, 1);
    for (int[] factors : new int[][] {{0, 0}, {1, 1}, {2, 0}, {1, 2}, {2, 2}}) {
      List<Step> steps = List.of(xy, Step.of(Operation.MUL, factors[0], factors[1]));
      assertTrue(PackedProof.of(new Formula(product, steps, List.of(3))).isEmpty());
    }
    List<Step> mixed = List.of(Step.of(Operation.ADD, 0, 1), Step.of(Operation.MUL, 2, 2));
    assertTrue(PackedProof.of(new Formula(product, mixed, List.of(3))).isEmpty());
  }

  @Tag("large")
  @ParameterizedTest
  @ValueSource(ints = {2, 7, 25, 127, 256, Integer.MAX_VALUE})
  void packedVectorsSpanSeveralWords(int q) {
    Random random = new Random(q);
    FiniteField field = FiniteField.of(q);
    Polynomial modulus = Polynomial.monomial(field, 1, 70).add(monic(field, 1, random));
    Formula formula = schoolbook(modulo(modulus, q % 3 == 1), random);
    assertTrue(FormulaVerifier.verify(formula).holds());
    List<Step> steps = new ArrayList<>(formula.steps());
    steps.set(steps.size() - 2, Step.scale(formula.product().scalars().integer(0), 0));
    Formula wrong = new Formula(formula.product(), steps, formula.results());
    assertTrue(FormulaVerifier.verify(wrong).message().contains("x69 = 1"));
    assertThrows(WrongAlgorithmException.class, () -> FormulaVerifier.require(wrong));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 9, 11, 251, 256, 343, Integer.MAX_VALUE})
  void planesOfDigitsAddMultiplesAsTheFieldDoes(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    DigitPlanes planes = new DigitPlanes(new PlainField(field), 70);
    long[] sum = planes.zero();
    int[] expected = new int[70];
    for (int round = 0; round < 60; round++) {
      // Small and nearly -1 factors have loops of their own.
      int c =
          round < 12 ? round % q : round < 24 ? Math.floorMod(11 - round, q) : field.random(random);
      long[] term = planes.zero();
      for (int i = 0; i < expected.length; i++) {
        int entry = random.nextInt(4) == 0 ? q - 1 : field.random(random);
        planes.addAt(term, i, entry);
        expected[i] = field.add(expected[i], field.multiply(c, entry));
      }
      planes.accumulate(sum, c, term);
      assertArrayEquals(expected, IntStream.range(0, 70).map(i -> planes.entry(sum, i)).toArray());
    }
  }

  @Test
  void aResultThatIsLinearInOneOperandIsDeclined() {
    Product product = modulo(Polynomial.of(FiniteField.of(3), 0, 1), false);
    Step xy = Step.of(Operation.MUL, 0, 1);
    for (int operand = 0; operand < 2; operand++) {
      List<Step> steps = List.of(Step.of(Operation.ADD, operand, operand), xy);
      assertTrue(PackedProof.of(new Formula(product, steps, List.of(2))).isEmpty());
      assertTrue(
          PackedProof.of(new Formula(product, steps, List.of(3)))
              .orElseThrow()
              .refute(Progress.NONE)
              .isEmpty());
    }
  }

  @Tag("large")
  @Test
  void degree24WithParametersIsProvedOnSymjasEngine() {
    Product tower =
        Product.modulo(Scalars.rationals(), "u^2 - b; v^2 - u - c; s^2 - v; t^3 - s", List.of());
    Formula formula = schoolbook(tower, new Random(1));
    assertEquals(24, tower.leftSize());
    assertTrue(FormulaVerifier.verify(formula).message().startsWith("proved as an identity"));
    assertEquals(BigInteger.valueOf(23), formula.denominators().get(8));
  }
}
