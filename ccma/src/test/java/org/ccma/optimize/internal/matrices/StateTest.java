package org.ccma.optimize.internal.matrices;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.construction.EntryWeights;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Goal;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.program.Samples;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateTest {
  private static final List<Goal> GOALS =
      List.of(
          Goal.forwardOnly(Criterion.NONZERO_ENTRIES),
          Goal.all(Criterion.SCALAR_MULTIPLICATIONS),
          Goal.outputOnly(Criterion.ENTRIES_NOT_ONE));

  private record Priced(String name, int price) implements Criterion {
    @Override
    public int cost(int entry) {
      return entry == 0 ? 0 : price;
    }
  }

  /** Toom's algorithm for GF(25). */
  private static BilinearAlgorithm toom() {
    FiniteField k = FiniteField.of(5);
    ExtensionField field = ExtensionField.of(k, 2);
    Matrix values = Matrix.of(k, 3, 3, k::pow);
    Matrix forms = values.columnRange(0, 2);
    return BilinearAlgorithm.of(
        field, forms, forms, field.generator().powers(3).multiply(values.inverse()));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyMoveChangesTheMatricesAndKeepsTheProductAndItsPrice(boolean symmetric) {
    EntryCosts prices = new EntryCosts(GOALS, 0, toom());
    State state = new State(toom(), prices, symmetric);
    Element t = state.field.element(1, 1);
    List<Runnable> moves =
        List.of(
            () -> state.shear(0, 1, 2),
            () -> state.stretch(1, 3),
            () -> state.scaleForm(symmetric ? 1 : 4, 2),
            () -> state.twist(t, symmetric ? t : t.pow(2)),
            () -> state.twistWithBasis(t),
            () -> state.moveTo(t.powers(2).transpose()));
    for (Runnable move : moves) {
      State.Snapshot before = state.snapshot();
      assertSame(before, state.better(before));
      move.run();
      assertNotEquals(before, state.snapshot());
      assertEquals(prices.total(Verifier.require(state.algorithm(BasisRule.FREE))), state.cost());
      assertEquals(Math.min(before.cost(), state.cost()), state.better(before).cost());
    }
    assertEquals(
        t.generatedField(), Verifier.require(state.algorithm(BasisRule.POLYNOMIAL)).extension());
    Random random = new Random(0);
    assertEquals(24, Stream.generate(() -> state.randomUnit(random)).limit(200).distinct().count());
  }

  @Test
  void aFieldOfDegreeOneKeepsItsModulus() {
    BilinearAlgorithm scalars = Samples.schoolbook(5, 1);
    assertEquals(
        scalars,
        new State(scalars, new EntryCosts(GOALS, 0, scalars), true)
            .algorithm(BasisRule.POLYNOMIAL));
  }

  /** Three matrices of 2 x 3 have 18 entries, so no lower digit can reach 19. */
  @Test
  void eachGoalIsADigitOfThePrice() {
    EntryCosts prices = new EntryCosts(GOALS, 1, toom());
    assertArrayEquals(new long[] {0, 361, 380, 380, 380}, prices.forward);
    assertArrayEquals(new long[] {1, 0, 20, 20, 20}, prices.output);
    assertEquals(
        List.of(361L, 19L, false), List.of(prices.unit, prices.grain, prices.ignoresScale));
    assertTrue(new EntryCosts(GOALS, 0, toom()).ignoresScale);
    assertEquals(
        new EntryWeights(0, 1, 17),
        EntryCosts.weights(Criterion.SCALAR_MULTIPLICATIONS, FiniteField.of(5)));
    assertEquals(
        3,
        GOALS.stream()
            .map(goal -> EntryCosts.digest(List.of(goal), FiniteField.of(5)))
            .distinct()
            .count());
  }

  /**
   * Three digits of 3 * 8 * 64 * 1000 do not fit a long, so a tie-break could outweigh the first
   * goal.
   */
  @Test
  void pricesThatMayCarryAllowNoProof() {
    Goal dear = Goal.all(new Priced("dear", 1000));
    BilinearAlgorithm large = Samples.schoolbook(2, 8);
    for (int goals = 1; goals <= 2; goals++) {
      Rules rules =
          new Rules(
              new EntryCosts(Collections.nCopies(goals, dear), 0, large),
              BasisRule.FREE,
              Set.of(Freedom.BASIS));
      assertEquals(goals == 1, Double.isFinite(new Proof(large, rules).work()));
    }
    assertEquals(18_001, new EntryCosts(List.of(dear, dear), 0, toom()).unit);
    assertEquals(7, EntryCosts.of(new long[] {0, 7}, 9));
  }

  @Test
  void pricesThatCouldOverflowADigitAreRefused() {
    assertEquals(
        1000, new EntryCosts(List.of(Goal.all(new Priced("dear", 1000))), 0, toom()).output[1]);
    for (List<Goal> goals :
        List.of(
            List.<Goal>of(),
            Collections.nCopies(4, GOALS.get(0)),
            List.of(Goal.all(new Priced("dear", 1001))),
            List.of(Goal.all(new Priced("negative", -1))))) {
      assertThrows(InvalidInputException.class, () -> new EntryCosts(goals, 0, toom()));
    }
  }
}
