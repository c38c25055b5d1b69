package org.ccma.internal.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ccma.Cancelled;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.Progress;
import org.ccma.internal.linear.Sharing;
import org.ccma.program.Programs;
import org.ccma.program.Samples;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;

class WalkTest {
  private static final List<Integer> ORDERS = List.of(2, 3, 4, 5, 9, 2013265921);

  private static Program proved(BilinearAlgorithm like, Circuit circuit) {
    Program program = circuit.program();
    Verifier.require(
        Tensors.algorithm(like.extension(), like.basis(), circuit).withProgram(program));
    return program;
  }

  @Property(tries = 24, seed = "1")
  void aWalkKeepsTheProductAndItsBounds(
      @ForAll @IntRange(max = 5) int field,
      @ForAll @IntRange(min = 1, max = 4) int n,
      @ForAll boolean bounded,
      @ForAll long seed) {
    BilinearAlgorithm algorithm = Samples.dense(ORDERS.get(field), n);
    Circuit start = Sharing.GREEDY.circuit(algorithm, seed);
    GateCounts before = GateCounts.of(start.program());
    CostModel pricing =
        bounded ? new CostModel(1, before.products(), before.depth()) : CostModel.GATES;
    Program found =
        proved(
            algorithm,
            Walk.anneal(start, pricing, 20_000, 1, new SplittableRandom(seed), Progress.NONE));
    assertTrue(pricing.allows(found), () -> GateCounts.of(found) + " against " + pricing);
    assertTrue(found.steps().size() <= start.program().steps().size());
  }

  @Test
  void sharingWithinADepthIsAsShallowAsKraftsBound() {
    // Each form of the dense algorithm has at most 8 terms, and each result sums at most 64.
    BilinearAlgorithm algorithm = Samples.dense(2, 8);
    Program shallow = proved(algorithm, Sharing.within(1).circuit(algorithm, 0));
    assertTrue(shallow.depth() <= 3 + 1 + 6);
    assertTrue(shallow.additions() < Programs.direct(algorithm).additions() / 2);
  }

  @Test
  void aCancelledWalkStillGivesACircuit() {
    BilinearAlgorithm algorithm = Samples.dense(3, 3);
    Circuit found =
        Walk.anneal(
            Sharing.GREEDY.circuit(algorithm, 0),
            CostModel.GATES,
            Long.MAX_VALUE / 2,
            1,
            new SplittableRandom(0),
            Cancelled.PROGRESS);
    assertTrue(proved(algorithm, found).products() >= 5);
  }

  @Test
  void depthCountsTheStepsOnTheLongestPathToAResult() {
    // The constant 3 is no cell, and the last step reaches no result.
    List<Step> steps =
        List.of(
            new Step(Operation.ADD, 0, 0),
            new Step(Operation.MUL, 2, 1),
            new Step(Operation.SCALE, 3, 1),
            new Step(Operation.ADD, 3, 3));
    assertEquals(2, new Program(steps, List.of(3)).depth());
    assertEquals(1, new Program(steps, List.of(4)).depth());
  }
}
