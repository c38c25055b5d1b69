package org.ccma.optimize.internal.candidates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.FunctionField;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Request;
import org.ccma.internal.planning.Solver;
import org.ccma.optimize.Freedom;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariantsTest {
  private static Solver solver(int q, int n, String equation) {
    FiniteField k = FiniteField.of(q);
    FunctionField curve = equation == null ? null : FunctionField.parse(k, equation);
    return new Solver(
        new Request(
            ExtensionField.of(k, n),
            curve,
            null,
            GivenGeometry.NOTHING,
            CurveFamilies.builtIn(),
            0,
            Progress.NONE));
  }

  @Test
  void eachCurveOfAGenusIsNamedOnce() {
    FiniteField k = FiniteField.of(3);
    Solver solver =
        new Solver(
            new Request(
                ExtensionField.of(k, 2),
                null,
                1,
                GivenGeometry.NOTHING,
                CurveFamilies.builtIn(),
                0,
                Progress.NONE));
    Variants variants =
        new Variants(
            solver, solver.solve(), Set.of(Freedom.values()), BasisRule.FREE, BuiltPlan::algorithm);
    while (variants.remain()) {
      variants.attempt();
    }
    assertEquals(
        List.of(4, 4, 5, 6, 7),
        Stream.of(variants.coverage().orElseThrow().split("; and "))
            .map(
                part ->
                    FunctionField.parse(k, part.substring(part.indexOf(" on ") + 4))
                        .places(1)
                        .size())
            .sorted()
            .toList());
  }

  @Test
  void aStoredBlockHasNoGeometryToKeep() {
    Solver solver = solver(2, 5, null);
    Variants variants =
        new Variants(
            solver,
            solver.solve(),
            Set.of(Freedom.BASIS, Freedom.POINTS),
            BasisRule.FREE,
            BuiltPlan::algorithm);
    assertEquals(13, variants.attempt().orElseThrow().rank());
  }

  /** The number of constructions after the first that are new, and what they are said to cover. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          3 | 2 | y = 0 | FREE | BASIS TWIST SCALING POINTS DIVISOR PLACE | 0 | every Q, every class of divisors D of degree 1, every set of 3 rational places on y = 0
          3 | 2 | y = 0 | FREE | BASIS POINTS | 3 | the given Q, the given D, every set of 3 rational places on y = 0
          3 | 2 | y = 0 | FREE | BASIS PLACE | 2 | every Q, the given D, the given places on y = 0
          3 | 2 | y = 0 | FREE | BASIS TWIST DIVISOR | 2 | the given Q, every place D of degree 1, the given places on y = 0
          3 | 2 | y = 0 | FREE | BASIS TWIST SCALING POINTS | 0 | the given Q, the given D, every set of 3 rational places on y = 0
          3 | 2 | y = 0 | FREE | BASIS | 0 | none
          3 | 2 | y = 0 | GIVEN_MODULUS | BASIS TWIST SCALING POINTS | 0 | none
          3 | 2 | y = 0 | FREE | TWIST SCALING POINTS | 3 | none
          3 | 2 | y^2 = x^3 + 2*x^2 + 1 | FREE | BASIS TWIST SCALING DIVISOR | 1 | the given Q, every class of divisors D of degree 2, the given places on y^2 = x^3 + 2*x^2 + 1
          3 | 2 | y^2 = x^3 + 2*x^2 + 1 | FREE | BASIS DIVISOR PLACE | 5 | every Q, every place D of degree 2, the given places on y^2 = x^3 + 2*x^2 + 1
          2 | 3 | y = 0 | FREE | BASIS TWIST SCALING POINTS | 0 | none
          7 | 2 | | FREE | BASIS TWIST SCALING CURVE | 0 | none
          2 | 2 | | FREE | BASIS TWIST SCALING POINTS DIVISOR PLACE CURVE | 0 | none
          """)
  void coverageIsClaimedOnlyOfWhatWasListedToItsEnd(
      int q, int n, String equation, BasisRule kind, String names, int count, String coverage) {
    Solver solver = solver(q, n, equation);
    BuiltPlan base = solver.solve();
    Set<Freedom> freedoms =
        Stream.of(names.split(" ")).map(Freedom::valueOf).collect(Collectors.toSet());
    Variants variants = new Variants(solver, base, freedoms, kind, BuiltPlan::algorithm);
    List<BilinearAlgorithm> found = new ArrayList<>();
    for (int attempts = 0; variants.remain(); attempts++) {
      assertEquals(Optional.empty(), variants.coverage());
      variants.attempt().map(Verifier::require).ifPresent(found::add);
      assertTrue(attempts < 1000);
    }
    assertTrue(found.stream().allMatch(other -> other.rank() <= base.algorithm().rank()));
    assertEquals(count + " " + coverage, found.size() + " " + variants.coverage().orElse("none"));
  }
}
