package org.ccma.kernel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Program;
import org.ccma.program.Programs;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KernelTrialTest {
  /** Adding (x0 x1) y0 to a product changes it on no pair of basis elements. */
  @Test
  void codeThatIsRightOnlyOnABasisFailsItsTest() {
    for (int q : new int[] {2, 3, 65521}) {
      BilinearAlgorithm cubic = Samples.schoolbook(q, 3);
      Program right = Programs.direct(cubic);
      KernelTrial.passed(new Kernel(GivenBasis.of(cubic.extension()), right, false));
      List<Program.Step> steps = new ArrayList<>(right.steps());
      int cell = 6 + steps.size();
      steps.add(new Program.Step(Program.Operation.MUL, 0, 1));
      steps.add(new Program.Step(Program.Operation.MUL, cell, 3));
      steps.add(new Program.Step(Program.Operation.ADD, cell + 1, right.results().get(2)));
      Program wrong =
          new Program(steps, List.of(right.results().get(0), right.results().get(1), cell + 2));
      assertThrows(
          IllegalStateException.class,
          () -> KernelTrial.passed(new Kernel(GivenBasis.of(cubic.extension()), wrong, false)));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 9, 2", "65537, 4, 8"})
  void bytesAreTheLowestOfEachLong(int q, int n, int each) {
    BilinearAlgorithm algorithm = Samples.schoolbook(q, n);
    Kernel kernel =
        new Kernel(GivenBasis.of(algorithm.extension()), Programs.direct(algorithm), false);
    byte[] expected = new byte[2 * each];
    expected[0] = 2;
    expected[1] = 1;
    expected[each] = 3;
    assertArrayEquals(expected, KernelTrial.bytes(kernel, new long[] {0x102, 3}));
  }

  @Test
  void codeThatIsWrongOnlyOnExtremeOperandsFailsItsTest() {
    int n = 20;
    BilinearAlgorithm algorithm = Samples.schoolbook(2, n);
    Program right = Programs.direct(algorithm);
    GivenBasis basis = GivenBasis.of(algorithm.extension());
    Kernel kernel = new Kernel(basis, right, false);
    assertSame(kernel, KernelTrial.passed(kernel));
    for (IntPredicate isSet : List.<IntPredicate>of(i -> true, i -> i % 2 == 1, i -> 2 * i < n)) {
      // The further term is 1 only where x is all ones, and y has exactly these digits.
      List<Program.Step> steps = new ArrayList<>(right.steps());
      int term = 0;
      for (int i = 0; i < 2 * n; i++) {
        steps.add(new Program.Step(Program.Operation.MUL, term, i));
        if (i >= n && !isSet.test(i - n)) {
          steps.add(new Program.Step(Program.Operation.ADD, term, 2 * n + steps.size() - 1));
        }
        term = 2 * n + steps.size() - 1;
      }
      List<Integer> results = new ArrayList<>(right.results());
      steps.add(new Program.Step(Program.Operation.ADD, term, results.set(0, term + 1)));
      assertThrows(
          IllegalStateException.class,
          () -> KernelTrial.passed(new Kernel(basis, new Program(steps, results), false)));
    }
  }
}
