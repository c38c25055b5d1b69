package org.ccma.internal.lanes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.internal.lanes.LaneCode.Instruction;
import org.junit.jupiter.params.ParameterizedTest;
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
  void lazyReductionGivesTheFieldsOwnValues(int q) {
    FiniteField field = FiniteField.of(q);
    Random random = new Random(q);
    for (int round = 0; round < 14; round++) {
      Program program =
          round >= 12
              ? steepProgram(round == 12 ? Operation.ADD : Operation.SUB)
              : randomProgram(field, round < 10 && field.degree() == 1 ? 25 : 300, random);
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
        codes.forEach(code -> assertArrayEquals(run(field, program, inputs), run(code, inputs)));
      }
    }
  }

  /** Sums that grow as Fibonacci's numbers do, far past 2^64. */
  private static Program steepProgram(Operation operation) {
    int end = 2 * N + 200;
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
    long[] values = new long[code.instructions.size()];
    int[] results = new int[N];
    for (int i = 0; i < values.length; i++) {
      Instruction step = code.instructions.get(i);
      long a = step.isLoad() ? 0 : values[step.first()];
      long b = step.second() < 0 ? step.constant() : values[step.second()];
      values[i] =
          switch (step.op()) {
            case LOAD_A -> inputs[(int) b];
            case LOAD_B -> inputs[N + (int) b];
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
