package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.internal.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramProofTest {
  /** A field with a basis, whose elements are written as digits over GF(p). */
  private record Digits(
      ExtensionField field, Matrix basis, Matrix inverse, int p, int k, int size) {
    static Digits of(int q, int n, Random random) {
      FiniteField base = FiniteField.of(q);
      Matrix lower = Matrix.of(base, n, n, (i, j) -> i == j ? 1 : i > j ? base.random(random) : 0);
      Matrix basis = lower.multiply(lower.transpose()).selectRows(reversed(n));
      return new Digits(
          ExtensionField.of(base, n),
          basis,
          basis.transpose().inverse(),
          base.characteristic(),
          base.degree(),
          n * base.degree());
    }

    private static int[] reversed(int n) {
      return IntStream.range(0, n).map(i -> n - 1 - i).toArray();
    }

    Element element(int[] digits) {
      int[] codes = new int[size / k];
      Arrays.setAll(
          codes,
          i -> IntStream.range(0, k).map(j -> digits[k * i + j] * (int) Math.pow(p, j)).sum());
      return field.element(basis.transpose().apply(codes));
    }

    Element unit(int digit) {
      return element(IntStream.range(0, size).map(i -> i == digit ? 1 : 0).toArray());
    }

    int[] digits(Element element) {
      int[] codes = inverse.apply(element.coordinates());
      return IntStream.range(0, size)
          .map(i -> codes[i / k] / (int) Math.pow(p, i % k) % p)
          .toArray();
    }

    Element run(Program program, Element x, Element y) {
      long[] cells = new long[2 * size + program.steps().size()];
      int[] operands = IntStream.concat(IntStream.of(digits(x)), IntStream.of(digits(y))).toArray();
      int cell = 0;
      for (; cell < 2 * size; cell++) {
        cells[cell] = operands[cell];
      }
      for (Step step : program.steps()) {
        long second = cells[step.second()];
        long value =
            switch (step.operation()) {
              case ADD -> cells[step.first()] + second;
              case SUB -> cells[step.first()] - second;
              case MUL -> cells[step.first()] * second;
              case SCALE -> step.first() * second;
            };
        cells[cell++] = Math.floorMod(value, p);
      }
      return element(program.results().stream().mapToInt(result -> (int) cells[result]).toArray());
    }
  }

  /** Appends steps, and gives their cells. */
  private record Steps(int inputs, List<Step> list) {
    int add(Operation operation, int first, int second) {
      list.add(new Step(operation, first, second));
      return inputs + list.size() - 1;
    }
  }

  /**
   * For each digit of x and of the result, that digit of x times a form in y, spelled at random.
   */
  private static Program schoolbook(Digits in, Random random) {
    int m = in.size;
    Steps steps = new Steps(2 * m, new ArrayList<>());
    int zero = steps.add(Operation.SUB, m, m);
    int[] sums = new int[m];
    Arrays.fill(sums, steps.add(Operation.SCALE, 0, steps.add(Operation.MUL, 0, m)));

    for (int i = 0; i < m; i++) {
      int[] forms = new int[m];
      Arrays.fill(forms, zero);
      for (int j = 0; j < m; j++) {
        int[] product = in.digits(in.unit(i).multiply(in.unit(j)));
        for (int h = 0; h < m; h++) {
          forms[h] = plus(steps, forms[h], product[h], m + j, in.p, random);
        }
      }
      for (int h = 0; h < m; h++) {
        int term =
            random.nextBoolean()
                ? steps.add(Operation.MUL, i, forms[h])
                : steps.add(Operation.MUL, forms[h], i);
        sums[h] = plus(steps, sums[h], 1, term, in.p, random);
      }
    }
    return new Program(steps.list, IntStream.of(sums).boxed().toList());
  }

  private static int plus(Steps steps, int sum, int c, int cell, int p, Random random) {
    if (c == 0) {
      return sum;
    }
    return random.nextBoolean()
        ? steps.add(Operation.ADD, sum, steps.add(Operation.SCALE, c, cell))
        : steps.add(Operation.SUB, sum, steps.add(Operation.SCALE, p - c, cell));
  }

  /** Adds to one digit of the result the product of the coefficients of two monomials. */
  private static Program withTerm(Digits in, Program program, int[] monomials, int digit) {
    Steps steps = new Steps(2 * in.size, new ArrayList<>(program.steps()));
    int[] factors = new int[2];
    for (int side = 0; side < 2; side++) {
      factors[side] = steps.add(Operation.SCALE, 0, side * in.size);
      for (int i = 0; i < in.size; i++) {
        int code = in.unit(i).coordinates()[monomials[side] / in.k];
        int c = code / (int) Math.pow(in.p, monomials[side] % in.k) % in.p;
        factors[side] =
            steps.add(
                Operation.ADD, factors[side], steps.add(Operation.SCALE, c, side * in.size + i));
      }
    }
    List<Integer> results = new ArrayList<>(program.results());
    int term = steps.add(Operation.MUL, factors[0], factors[1]);
    results.set(digit, steps.add(Operation.ADD, results.get(digit), term));
    return new Program(steps.list, results);
  }

  private static void assertRefuted(Digits in, Program wrong) {
    Counterexample example =
        ProgramProof.judge(in.field, in.basis, wrong).counterexample().orElseThrow();
    assertEquals(example.x().multiply(example.y()), example.expected());
    assertEquals(in.run(wrong, example.x(), example.y()), example.actual());
    assertNotEquals(example.expected(), example.actual());
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 3", "3, 3", "4, 2", "8, 1", "9, 2", "25, 2", "7, 3", "2147483647, 3"})
  void anErrorInAnyOneEntryOfTheTableIsFound(int q, int n) {
    Random random = new Random(q);
    Digits in = Digits.of(q, n, random);
    Program right = schoolbook(in, random);
    assertSame(right, ProgramProof.require(in.field, in.basis, right));
    int m = in.size;
    for (int s = 0; s < m * m * m; s++) {
      assertRefuted(in, withTerm(in, right, new int[] {s / m / m, s / m % m}, s % m));
    }
  }

  /** These take several tasks, and vectors of several words. */
  @ParameterizedTest
  @CsvSource({"2, 33", "3, 22", "4, 17", "251, 17"})
  void everyMonomialIsReachedInALargerField(int q, int n) {
    Random random = new Random(q);
    Digits in = Digits.of(q, n, random);
    Program right = schoolbook(in, random);
    assertTrue(ProgramProof.judge(in.field, in.basis, right).holds());
    int last = in.size - 1;
    for (int x : new int[] {0, 16 * in.k - 1, 16 * in.k, last}) {
      assertRefuted(in, withTerm(in, right, new int[] {x, last}, random.nextInt(in.size)));
    }
  }

  /** Changed steps give programs that are right, wrong or not bilinear. */
  @ParameterizedTest
  @CsvSource({"2, 2", "3, 2", "4, 1"})
  void agreesWithARunOnEveryInput(int q, int n) {
    Random random = new Random(q);
    Digits in = Digits.of(q, n, random);
    Program right = schoolbook(in, random);
    List<Element> all =
        IntStream.range(0, in.p * in.p)
            .mapToObj(i -> in.element(new int[] {i % in.p, i / in.p}))
            .toList();
    int[] verdicts = new int[2];
    for (int trial = 0; trial < 300; trial++) {
      List<Step> steps = new ArrayList<>(right.steps());
      int at = random.nextInt(steps.size());
      Step old = steps.get(at);
      steps.set(at, new Step(old.operation(), old.first(), random.nextInt(4 + at)));
      Program changed = new Program(steps, right.results());
      try {
        boolean holds = ProgramProof.judge(in.field, in.basis, changed).holds();
        assertEquals(
            all.stream()
                .allMatch(
                    x -> all.stream().allMatch(y -> in.run(changed, x, y).equals(x.multiply(y)))),
            holds);
        verdicts[holds ? 1 : 0]++;
      } catch (InvalidInputException refusal) {
        assertTrue(refusal.getMessage().startsWith("the program is not bilinear"));
      }
    }
    assertTrue(verdicts[0] > 10 && verdicts[1] > 10, Arrays.toString(verdicts));
  }

  @Test
  void whatIsNoProgramForTheFieldIsRefused() {
    FiniteField four = FiniteField.of(4);
    Random random = new Random(0);
    Digits in = Digits.of(4, 2, random);
    Program right = schoolbook(in, random);
    for (Matrix basis :
        List.of(
            Matrix.of(four, 2, 2, (i, j) -> 1),
            Matrix.of(four, 3, 2, (i, j) -> i == j ? 1 : 0),
            Matrix.of(four, 2, 3, (i, j) -> i == j ? 1 : 0),
            Matrix.identity(FiniteField.of(2), 2))) {
      assertThrows(InvalidInputException.class, () -> ProgramProof.judge(in.field, basis, right));
    }
    for (int constant : new int[] {-1, 2}) {
      List<Step> steps = new ArrayList<>(right.steps());
      steps.add(new Step(Operation.SCALE, constant, 0));
      Program scaled = new Program(steps, right.results());
      assertThrows(
          InvalidInputException.class, () -> ProgramProof.judge(in.field, in.basis, scaled));
    }
    Program other = schoolbook(Digits.of(2, 2, random), random);
    assertThrows(InvalidInputException.class, () -> ProgramProof.judge(in.field, in.basis, other));
    Program wrong = withTerm(in, right, new int[] {0, 0}, 0);
    assertThrows(
        WrongAlgorithmException.class, () -> ProgramProof.require(in.field, in.basis, wrong));
    assertThrows(
        CancellationException.class,
        () ->
            Workers.heeding(
                Listener.cancelling(), () -> ProgramProof.require(in.field, in.basis, right)));
  }
}
