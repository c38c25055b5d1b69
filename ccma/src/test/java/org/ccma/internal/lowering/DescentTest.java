package org.ccma.internal.lowering;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;

class DescentTest {
  @Test
  void aProgramWrittenOutInDigitsMultiplies() {
    Random random = new Random(1);
    for (int q : new int[] {4, 16, 9, 27, 25}) {
      BilinearAlgorithm algorithm = Samples.dense(q, 3);
      Program program =
          Descent.nested(
              ProgramInBasis.program(algorithm, Matrix.identity(algorithm.field(), 3)),
              PrimeFieldStep.DESCENT.inner().apply(algorithm.field()),
              algorithm.field());
      for (int round = 0; round < 20; round++) {
        Element x = algorithm.extension().random(random);
        Element y = algorithm.extension().random(random);
        List<Integer> cells = digits(x);
        cells.addAll(digits(y));
        assertEquals(
            digits(x.multiply(y)), run(program, cells, algorithm.field().characteristic()));
      }
    }
  }

  /** The inner algorithm is right, but for GF(8) under its other modulus. */
  @Test
  void aWrongProgramDoesNotLeave() {
    BilinearAlgorithm algorithm = Samples.schoolbook(8, 2);
    FiniteField other = FiniteField.of(algorithm.field().modulus().reverse(3));
    Descent descent = new Descent(field -> PrimeFieldStep.DESCENT.inner().apply(other));
    assertThrows(
        WrongAlgorithmException.class, () -> descent.program(algorithm, algorithm.basis()));
  }

  private static List<Integer> digits(Element element) {
    FiniteField field = element.getField().base();
    List<Integer> digits = new ArrayList<>();
    for (int code : element.coordinates()) {
      for (int unit = 1; unit < field.order(); unit *= field.characteristic()) {
        digits.add(code / unit % field.characteristic());
      }
    }
    return digits;
  }

  private static List<Integer> run(Program program, List<Integer> cells, int p) {
    for (Program.Step step : program.steps()) {
      int second = cells.get(step.second());
      int value =
          switch (step.operation()) {
            case ADD -> cells.get(step.first()) + second;
            case SUB -> cells.get(step.first()) - second;
            case MUL -> cells.get(step.first()) * second;
            case SCALE -> step.first() * second;
          };
      cells.add(Math.floorMod(value, p));
    }
    return program.results().stream().map(cells::get).toList();
  }
}
