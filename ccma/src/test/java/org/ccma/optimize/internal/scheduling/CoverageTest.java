package org.ccma.optimize.internal.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.RiemannRochSpace;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.ccma.verification.CountBounds;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The claim "for every Q, every class of D, every set of places", against plain enumeration. */
class CoverageTest {
  /** Runs the exact search alone, so that no heuristic hides a fault in it. */
  private static final Runner EXACT_ONLY =
      new Runner() {
        @Override
        public <T extends Serializable> List<T> run(
            List<? extends Work<T>> units, BooleanSupplier stop) {
          return units.stream()
              .filter(Unit.Exact.class::isInstance)
              .map(unit -> unit.run(stop))
              .toList();
        }
      };

  /** Prices that tell all entries apart, and so more constructions than the paper's counts do. */
  private record Uneven(String name, int... prices) implements Criterion {
    @Override
    public int cost(int entry) {
      return prices[entry];
    }
  }

  /** The first three are the paper's counts, in a form for which no bound spares the search. */
  private static final List<Criterion> CRITERIA =
      List.of(
          new Uneven("neither", 0, 0, 1, 1, 1),
          new Uneven("not 0", 0, 1, 1, 1, 1),
          new Uneven("not 1", 1, 0, 1, 1, 1),
          new Uneven("rising", 0, 3, 7, 12, 20),
          new Uneven("falling", 19, 11, 0, 5, 2));

  @ParameterizedTest
  @CsvSource({
    "3, 2, y = 0",
    "2, 2, y = 0",
    "4, 2, y = 0",
    "2, 2, y^2 + x*y = x^3 + 1",
    "3, 2, y^2 = x^3 + x^2 + 1",
    "3, 2, y^2 = x^3 + 2*x^2 + 1"
  })
  void theCertifiedValueIsTheLeastOfAllConstructions(int q, int n, String equation) {
    FunctionField curve = FunctionField.parse(FiniteField.of(q), equation);
    List<BilinearAlgorithm> all = constructions(curve, n);
    assertFalse(all.isEmpty());
    long[] least = new long[CRITERIA.size()];
    Arrays.fill(least, Long.MAX_VALUE);
    all.stream()
        .collect(Collectors.groupingBy(BilinearAlgorithm::extension))
        .forEach((field, some) -> lower(least, field, some));
    List<String> counts = List.of("mu_s", "mu_s0", "mu_s1");
    for (int i = 0; i < counts.size(); i++) {
      assertTrue(
          least[i] >= CountBounds.lower(counts.get(i), all.get(0).extension()).orElseThrow());
    }
    for (int i = 0; i < least.length; i++) {
      Certificate certificate =
          Certificate.of(
                  Ccma.on(curve)
                      .degree(n)
                      .optimizer(Optimizer.minimizing(CRITERIA.get(i)).runner(EXACT_ONLY))
                      .search())
              .orElseThrow();
      assertEquals(least[i], certificate.value(), certificate.statement());
      assertEquals(Certificate.Claim.OPTIMAL_AMONG_SYMMETRIC, certificate.claim());
      assertTrue(
          certificate
              .statement()
              .matches(
                  ".* for every Q, every class of divisors D of degree ., every set of . rational"
                      + " places on .*"),
          certificate.statement());
    }
  }

  @Test
  void workThatDidNotRunProvesNothing() {
    Runner forgetful =
        new Runner() {
          @Override
          public <T extends Serializable> List<T> run(
              List<? extends Work<T>> units, BooleanSupplier stop) {
            return EXACT_ONLY.run(units, stop).stream().skip(1).toList();
          }
        };
    assertEquals(
        Optional.empty(),
        Certificate.of(
            Ccma.over(FiniteField.of(3))
                .degree(2)
                .optimizer(Optimizer.minimizing(CRITERIA.get(1)).runner(forgetful))
                .search()));
  }

  /**
   * Every Q, every effective D (of degree at least g, so every class has one), every set of places.
   */
  private static List<BilinearAlgorithm> constructions(FunctionField curve, int n) {
    int rank = 2 * n + curve.genus() - 1;
    List<Place> points = curve.places(1);
    Set<BilinearAlgorithm> all = new LinkedHashSet<>();
    for (Divisor d : effective(curve, n + curve.genus() - 1)) {
      RiemannRochSpace operands = d.riemannRochSpace();
      RiemannRochSpace products = d.multiply(2).riemannRochSpace();
      Matrix once = Matrix.stack(points.stream().map(p -> operands.evaluate(p, 1)).toList());
      Matrix twice = Matrix.stack(points.stream().map(p -> products.evaluate(p, 1)).toList());
      for (Place q : curve.places(n)) {
        Matrix lift = operands.evaluate(q, 1);
        for (int[] set : new Combinations(points.size(), rank)) {
          if (lift.rank() == n && twice.selectRows(set).rank() == rank) {
            Matrix forms = once.selectRows(set).multiply(lift.inverse());
            all.add(
                BilinearAlgorithm.of(
                    q.residueField(),
                    forms,
                    forms,
                    products.evaluate(q, 1).multiply(twice.selectRows(set).inverse())));
          }
        }
      }
    }
    all.stream().limit(3).forEach(Verifier::require);
    return List.copyOf(all);
  }

  private static Set<Divisor> effective(FunctionField curve, int degree) {
    Set<Divisor> all = new LinkedHashSet<>(degree == 0 ? List.of(curve.zeroDivisor()) : List.of());
    for (int part = 1; part <= degree; part++) {
      for (Divisor rest : effective(curve, degree - part)) {
        curve.places(part).forEach(place -> all.add(rest.add(place.divisor())));
      }
    }
    return all;
  }

  /**
   * Lowers each figure to the least over every twist, basis and scaling of these algorithms of
   * degree 2.
   */
  private static void lower(
      long[] least, ExtensionField field, List<BilinearAlgorithm> algorithms) {
    FiniteField k = field.base();
    int q = k.order();
    List<Element> units =
        IntStream.range(1, q * q).mapToObj(i -> field.element(i % q, i / q)).toList();
    // The order of a basis changes no count.
    List<Matrix> bases = new ArrayList<>();
    for (int[] pair : new Combinations(units.size(), 2)) {
      bases.add(
          Matrix.of(
                  k, 2, List.of(units.get(pair[0]).coordinates(), units.get(pair[1]).coordinates()))
              .transpose());
    }
    bases.removeIf(basis -> basis.rank() < 2);
    for (Element c : units) {
      for (Matrix basis : bases) {
        Matrix into = c.multiplicationMatrix().multiply(basis);
        Matrix back = basis.inverse().multiply(c.pow(-2).multiplicationMatrix());
        for (BilinearAlgorithm algorithm : algorithms) {
          Matrix forms = algorithm.left().multiply(into);
          Matrix output = back.multiply(algorithm.output());
          Arrays.setAll(least, i -> Math.min(least[i], bestScaled(CRITERIA.get(i), forms, output)));
        }
      }
    }
  }

  /** The scaling of one product changes the entries of no other. */
  private static long bestScaled(Criterion criterion, Matrix forms, Matrix output) {
    FiniteField k = forms.field();
    long total = 0;
    for (int product = 0; product < forms.rowCount(); product++) {
      long least = Long.MAX_VALUE;
      for (int s = 1; s < k.order(); s++) {
        long cost = 0;
        for (int j = 0; j < 2; j++) {
          cost +=
              2L * criterion.cost(k.multiply(s, forms.get(product, j)))
                  + criterion.cost(k.multiply(k.inverse(k.multiply(s, s)), output.get(j, product)));
        }
        least = Math.min(least, cost);
      }
      total += least;
    }
    return total;
  }
}
