package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.planning.BlockSource;
import org.ccma.internal.products.LongProduct;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.verification.ProgramProof;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With no time at all there is still a proved result: the planner's first. */
class TimeLimitsTest {
  private static final FiniteField TWO = FiniteField.of(2);
  private static final Optimizer HURRIED =
      Optimizer.minimizing(Criterion.GATES).time(Duration.ofNanos(1));

  @ParameterizedTest
  @CsvSource({"2, 720", "3, 500"})
  @Tag("large")
  void aLargeFieldGetsTheFirstDesignThatFits(int q, int n) {
    BilinearAlgorithm found = Ccma.over(FiniteField.of(q)).degree(n).optimizer(HURRIED).build();
    assertTrue(
        found.origin().get("method").orElseThrow().toString().matches("(Karatsuba|Bernstein).*"));
    assertTrue(found.program().orElseThrow().steps().size() < n * n);
  }

  @Test
  @Tag("large")
  void theFarShallowerCircuitForGhashIsNamed() {
    ExtensionField ghash = ExtensionField.of(Notation.polynomial(TWO, "t^128+t^7+t^2+t+1", "t"));
    BilinearAlgorithm found =
        Ccma.over(TWO)
            .extension(ghash)
            .optimizer(Optimizer.minimizing(Criterion.GATES).effort(1))
            .build();
    Map<?, ?> search = (Map<?, ?>) found.origin().get("optimization").orElseThrow();
    Map<?, ?> rival = (Map<?, ?>) search.get("shallower");
    Program program = found.program().orElseThrow();
    assertTrue(2 * (int) rival.get("depth") <= program.depth());
    assertTrue((int) rival.get("gates") < 1.02 * program.steps().size());
  }

  @Test
  void aFrontStopsPlanning() {
    List<BilinearAlgorithm> front = Front.of(Ccma.over(TWO).degree(128)).optimizer(HURRIED).find();
    assertTrue(front.stream().allMatch(found -> found.rank() > 2000), "no plan of least rank");
  }

  @ParameterizedTest
  @CsvSource({"2, 97", "3, 70"})
  void aLongProductMultiplies(int q, int n) {
    FiniteField base = FiniteField.of(q);
    ExtensionField field = ExtensionField.of(base, n);
    BlockSource blocks = new BlockSource(base, CurveFamilies.builtIn(), 0, Progress.NONE);
    Circuit product = LongProduct.of(base, n, blocks, Progress.NONE).circuit();
    Circuit reduced = product.then(Sharing.GREEDY.circuit(field.generator().powers(2 * n - 1), 0));
    Program program = reduced.program();
    assertEquals(program, ProgramProof.require(field, Matrix.identity(base, n), program));
  }
}
