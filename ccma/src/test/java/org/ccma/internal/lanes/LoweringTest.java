package org.ccma.internal.lanes;

import static java.math.BigInteger.ONE;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.internal.lanes.LaneCode.Instruction;
import org.ccma.internal.lanes.LaneCode.Op;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random programs, on operands that drive sums and differences to the ends of their ranges. */
class LoweringTest {
  private static final int N = 4;

  @ParameterizedTest
  @ValueSource(
      ints = {
        3,
        5,
        7,
        27,
        257,
        625,
        65521,
        63001,
        65537,
        16777259,
        1073741827,
        2013265921,
        2130706433,
        2147483629,
        2147483647
      })
  @Tag("large")
  void lazyReductionGivesTheFieldsOwnValues(int q) {
    compare(q, 10, 25);
  }

  /** The lengths are those of today's code: a change may shorten it. */
  @ParameterizedTest
  @CsvSource({
    "3, 2121",
    "7, 4879",
    "27, 11492",
    "65521, 5251",
    "16777259, 6369",
    "2013265921, 7214",
    "2147483629, 7561",
    "2147483647, 6130"
  })
  void codeOfEachKindIsRightAndShort(int q, int length) {
    int found = compare(q, 3, 12);
    assertTrue(found <= length, found + " instructions");
  }

  /**
   * Compares some short random programs, two long ones and two steep ones. Gives the length of
   * their code.
   */
  private static int compare(int q, int shortOnes, int shortLength) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    int length = 0;
    List<Program> programs =
        new ArrayList<>(List.of(steepProgram(Operation.ADD), steepProgram(Operation.SUB)));
    for (int round = 0; round < shortOnes + 2; round++) {
      programs.add(
          randomProgram(
              field, round < shortOnes && field.degree() == 1 ? shortLength : 300, random));
    }
    for (Program program : programs) {
      List<LaneCode> codes = new ArrayList<>(List.of(Lowering.of(program).onWords(field)));
      if (q > 3 && field.degree() == 1) {
        codes.add(Lowering.of(program, q));
      }
      for (int trial = 0; trial < 300; trial++) {
        int corner = trial;
        int[] inputs =
            IntStream.range(0, 2 * N)
                .map(i -> corner < 256 ? (corner >> i & 1) * (q - 1) : field.random(random))
                .toArray();
        int[] expected = run(field, program, inputs);
        codes.forEach(code -> assertArrayEquals(expected, run(code, inputs)));
      }
      length += codes.stream().mapToInt(code -> code.instructions.size()).sum();
    }
    return length;
  }

  /**
   * Over GF(3) a digit is two rows of bits. A value lies in its slot until it has been read for the
   * last time.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 3})
  void bitSlicedCodeGivesTheFieldsOwnValues(int p) {
    FiniteField field = FiniteField.of(p);
    Random random = new Random(p);
    for (int round = 0; round < 40; round++) {
      Program program = randomProgram(field, round < 30 ? 12 : 300, random);
      int[] inputs = random.ints(2 * N, 0, p).toArray();
      assertArrayEquals(
          rows(p, run(field, program, inputs)), run(Lowering.of(program, p), rows(p, inputs)));
    }
  }

  private static int[] rows(int p, int[] digits) {
    return p == 2
        ? digits
        : IntStream.of(digits).flatMap(d -> IntStream.of(d & 1, d >> 1)).toArray();
  }

  @Test
  void stepByStepEachInstructionIsOneStep() {
    List<Step> steps =
        List.of(
            new Step(Operation.SCALE, 0, 0),
            new Step(Operation.SCALE, 1, 1),
            new Step(Operation.SCALE, 5, 3),
            new Step(Operation.ADD, 2, 4),
            new Step(Operation.MUL, 5, 0),
            new Step(Operation.SUB, 6, 1));
    LaneCode code = Lowering.of(new Program(steps, List.of(7))).stepByStep();
    assertArrayEquals(new int[] {5 * 3 * 7 - 3}, run(code, new int[] {7, 3}));
    assertEquals(
        List.of(3),
        IntStream.range(0, 8).filter(i -> code.instructions.get(i).hasConstant()).boxed().toList());
    assertEquals(
        List.of(Op.LSHL, Op.LSHR, Op.ASHR), Stream.of(Op.values()).filter(Op::isShift).toList());
    assertEquals(4, new Slots(code.instructions, (value, reader) -> reader > 0).count);
  }

  /** Each way to a remainder is taken just as far as its bound allows. */
  @ParameterizedTest
  @ValueSource(ints = {3, 7, 641, 65521, 2147483647})
  void remaindersAreRightAtTheEndsOfTheirRanges(int p) {
    BigInteger prime = BigInteger.valueOf(p);
    List<BigInteger> bounds =
        new ArrayList<>(List.of(prime.shiftLeft(1), ONE.shiftLeft(64).subtract(BigInteger.TWO)));
    IntStream.range(prime.bitLength(), 64).mapToObj(ONE::shiftLeft).forEach(bounds::add);
    for (BigInteger bound : bounds) {
      BigInteger multiple = bound.subtract(bound.mod(prime));
      for (BigInteger value : List.of(bound, multiple, multiple.subtract(ONE))) {
        for (int c = 0; c < 8; c++) {
          Remainders remainders = new Remainders(new LaneCode(), p, c < 7);
          int word =
              remainders
                  .code()
                  .withConstant(Op.ADD, remainders.code().load(Op.LOAD_A, 0), value.longValue());
          int factor = remainders.isShort(c % p, bound) ? c % p : 1;
          Remainders.Bounded rest =
              factor == 1 ? new Remainders.Bounded(word, bound) : remainders.ofShort(factor, word);
          while (rest.bound().compareTo(prime) >= 0) {
            rest = remainders.narrowed(rest);
          }
          remainders.code().store(0, rest.value());
          assertEquals(
              value.multiply(BigInteger.valueOf(factor)).mod(prime).intValue(),
              run(remainders.code(), new int[2])[0]);
        }
      }
    }
  }

  /** Sums that grow as Fibonacci's numbers do, far past 2^64. */
  private static Program steepProgram(Operation operation) {
    int end = 2 * N + 300;
    return new Program(
        IntStream.range(2 * N, end)
            .mapToObj(
                cell -> new Step(operation, cell - 2 + cell / 50 % 2, cell - 1 - cell / 50 % 2))
            .toList(),
        IntStream.range(end - N, end).boxed().toList());
  }

  private static Program randomProgram(FiniteField field, int length, Random random) {
    List<Step> steps = new ArrayList<>();
    for (int cells = 2 * N; steps.size() < length; cells++) {
      Operation operation = Operation.values()[random.nextInt(4)];
      int small = field.fromInteger(random.nextInt(25) - 12);
      int constant = random.nextBoolean() ? small : field.random(random);
      int first = operation == Operation.SCALE ? constant : random.nextInt(cells);
      steps.add(new Step(operation, first, cells - 1 - random.nextInt(2 * N)));
    }
    return new Program(steps, IntStream.range(N + length, 2 * N + length).boxed().toList());
  }

  private static int[] run(FiniteField field, Program program, int[] inputs) {
    List<Integer> cells = new ArrayList<>(IntStream.of(inputs).boxed().toList());
    for (Step step : program.steps()) {
      int second = cells.get(step.second());
      cells.add(
          switch (step.operation()) {
            case ADD -> field.add(cells.get(step.first()), second);
            case SUB -> field.subtract(cells.get(step.first()), second);
            case MUL -> field.multiply(cells.get(step.first()), second);
            case SCALE -> field.multiply(step.first(), second);
          });
    }
    return program.results().stream().mapToInt(cells::get).toArray();
  }

  private static int[] run(LaneCode code, int[] inputs) {
    int n = inputs.length / 2;
    Slots slots = new Slots(code.instructions, (value, reader) -> true);
    long[] values = new long[slots.count];
    int[] results = new int[n];
    for (int i = 0; i < slots.rows.length; i++) {
      Instruction step = code.instructions.get(i);
      long a = step.isLoad() ? 0 : values[slots.rows[step.first()]];
      long b = step.second() < 0 ? step.constant() : values[slots.rows[step.second()]];
      values[slots.rows[i]] =
          switch (step.op()) {
            case LOAD_A -> inputs[(int) b];
            case LOAD_B -> inputs[n + (int) b];
            case STORE -> results[(int) b] = Math.toIntExact(a);
            case XOR -> a ^ b;
            case AND -> a & b;
            case OR -> a | b;
            case ADD -> a + b;
            case SUB -> a - b;
            case MUL -> a * b;
            case HIGH -> Math.multiplyHigh(a, b) + (a < 0 ? b : 0) + (b < 0 ? a : 0);
            case LSHL -> a << b;
            case LSHR -> a >>> b;
            case ASHR -> a >> b;
          };
    }
    return results;
  }
}
