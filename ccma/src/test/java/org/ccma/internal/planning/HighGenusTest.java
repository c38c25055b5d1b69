package org.ccma.internal.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.ccma.Ccma;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.construction.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HighGenusTest {
  private static final CurveFamilies FAMILIES = CurveFamilies.builtIn();

  /** The ranks of docs/tasks/ranks.md, which benchmarks/ranks.py builds and proves. */
  @ParameterizedTest
  @CsvSource({
    "2, 163, 839",
    "2, 233, 1217",
    "2, 571, 3164",
    "3, 509, 2329",
    "4, 256, 901",
    "8, 200, 627"
  })
  void thePlannerFindsTheCurveByItself(int q, int n, int rank) {
    Planner planner = new Planner(FiniteField.of(q), FAMILIES, Direction.MULTIPLY, Progress.NONE);

    assertTrue(planner.best(new Problem(q, n, 1)).rank() <= rank);
  }

  /**
   * The Suzuki curve has genus 14, and just the 2n + g - 1 = 65 rational places that n = 26 needs.
   */
  @Test
  void buildsOnAllPlacesOfTheSuzukiCurve() {
    assertEquals(65, Ccma.over(FiniteField.of(8)).degree(26).unoptimized().build().rank());
  }
}
