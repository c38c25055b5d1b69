package org.ccma.internal.planning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.curves.Divisor;
import org.ccma.curves.Engine;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What "every Q, every class of divisors D, every set of places" stands for, by plain enumeration.
 */
class AllChoicesTest {
  private static final FunctionField CURVE =
      FunctionField.parse(FiniteField.of(3), "y^2 = x^3 + x^2 + 1").withEngine(Engine.PACKED);
  private static final List<Place> POINTS = CURVE.places(1);
  private static final List<Place> PLACES = CURVE.places(2);

  /** On an elliptic curve each class of degree 2 has one divisor P + O. */
  private static Divisor standard(Divisor d) {
    return POINTS.stream()
        .map(p -> p.divisor().add(POINTS.get(0).divisor()))
        .filter(e -> e.subtract(d).function().isPresent())
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"true, false", "false, false", "true, true"})
  void everyConstructionIsListedOnce(boolean byClass, boolean givenDivisor) {
    boolean classes = byClass && !givenDivisor;
    List<Divisor> divisors =
        classes
            ? POINTS.stream().map(p -> p.divisor().add(POINTS.get(0).divisor())).toList()
            : PLACES.stream().limit(givenDivisor ? 1 : 3).map(Place::divisor).toList();
    Set<List<Divisor>> expected = new HashSet<>();
    for (int[] set : new Combinations(POINTS.size(), 4)) {
      Divisor g =
          IntStream.of(set)
              .mapToObj(i -> POINTS.get(i).divisor())
              .reduce(Divisor::add)
              .orElseThrow();
      for (Divisor d : divisors) {
        if (d.multiply(2).subtract(g).function().isEmpty()) {
          PLACES.stream()
              .map(Place::divisor)
              .filter(q -> d.subtract(q).function().isEmpty())
              .forEach(q -> expected.add(List.of(q, d, g)));
        }
      }
    }
    Solver solver =
        new Solver(
            new Request(
                ExtensionField.of(CURVE.constantField(), 2),
                CURVE,
                null,
                GivenGeometry.NOTHING,
                CurveFamilies.builtIn(),
                0,
                Progress.NONE));
    GivenGeometry kept =
        new GivenGeometry(
            null, givenDivisor ? divisors.get(0) : null, null, null, null, Map.of(), false);
    Choices choices = AllChoices.of(solver, solver.solve().plan(), kept, byClass).orElseThrow();
    Map<Divisor, Divisor> standards = new HashMap<>();
    int attempts = 0;
    for (; choices.remain(); attempts++) {
      choices
          .attempt()
          .map(built -> built.maps().geometry())
          .ifPresent(
              geometry -> {
                Divisor d =
                    classes
                        ? standards.computeIfAbsent(geometry.d(), AllChoicesTest::standard)
                        : geometry.d();
                Divisor g =
                    geometry.places().stream()
                        .map(Evaluation::divisor)
                        .reduce(Divisor::add)
                        .orElseThrow();
                assertTrue(expected.remove(List.of(geometry.q().place().divisor(), d, g)));
              });
    }
    assertEquals(Set.of(), expected);
    assertEquals(3 * divisors.size() * 15, attempts);
  }

  /**
   * On the line over GF(q) there are (q^2 - q)/2 places Q, q + 1 places D, and q + 1 choose 3 sets.
   */
  @ParameterizedTest
  @CsvSource({
    "7, false, '', true",
    "8, false, '', false",
    "11, true, '', true",
    "13, true, '', false",
    "67, true, DP, false",
    "67, true, QP, true",
    "4099, true, QP, false"
  })
  void onlyASmallFieldAndAShortListAreGoneThrough(
      int q, boolean byClass, String given, boolean listed) {
    FiniteField k = FiniteField.of(q);
    Solver solver =
        new Solver(
            new Request(
                ExtensionField.of(k, 2),
                FunctionField.parse(k, "y = 0"),
                null,
                GivenGeometry.NOTHING,
                CurveFamilies.builtIn(),
                0,
                Progress.NONE));
    BuiltPlan built = solver.solve();
    Geometry own = built.maps().geometry();
    GivenGeometry kept =
        new GivenGeometry(
            given.contains("Q") ? own.q().place() : null,
            given.contains("D") ? own.d() : null,
            null,
            given.contains("P") ? own.places() : null,
            null,
            Map.of(),
            false);
    assertEquals(listed, AllChoices.of(solver, built.plan(), kept, byClass).isPresent());
  }
}
