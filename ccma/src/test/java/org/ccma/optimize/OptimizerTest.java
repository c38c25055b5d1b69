package org.ccma.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.Ccma;
import org.ccma.Paper;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Counts;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.curves.FunctionField;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.internal.exact.Proof;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.Rules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptimizerTest {
  private static final Map<String, Criterion> CRITERIA =
      Map.of(
          "mu_s0",
          Criterion.NONZERO_ENTRIES,
          "mu_s1",
          Criterion.ENTRIES_NOT_ONE,
          "mu_s",
          Criterion.SCALAR_MULTIPLICATIONS);

  private static Set<Freedom> freedoms(String names) {
    return Arrays.stream(names.split(" ", -1))
        .map(name -> Freedom.valueOf(name.toUpperCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  private static boolean isProved(BilinearAlgorithm algorithm) {
    return Certificate.of(algorithm).isPresent();
  }

  /** The optima were found independently, by a search on matrices from SageMath. */
  @ParameterizedTest
  @CsvSource({
    "P8, basis, mu_s0, 52", "P8, basis, mu_s1, 41", "P8, basis, mu_s, 18",
    "P4, basis, mu_s0, 53", "P4, basis, mu_s1, 40", "P4, basis, mu_s, 18",
    "P6, basis, mu_s0, 53", "P6, basis, mu_s1, 39", "P6, basis, mu_s, 18",
    "P8, basis twist, mu_s0, 49", "P8, basis twist, mu_s1, 36", "P8, basis twist, mu_s, 13",
    "P8, basis scaling, mu_s0, 52", "P8, basis scaling, mu_s, 12"
  })
  void provesTheKnownOptima(String without, String vary, String name, int optimum) {
    BilinearAlgorithm best =
        Optimizer.minimizing(CRITERIA.get(name))
            .vary(freedoms(vary))
            .optimize(Paper.without(without));
    Counts counts = best.counts();
    assertEquals(
        optimum,
        Map.of("mu_s0", counts.muS0(), "mu_s1", counts.muS1(), "mu_s", counts.muS()).get(name));
    Certificate certificate = Certificate.of(best).orElseThrow();
    assertEquals(optimum, certificate.value());
    assertEquals(freedoms(vary), certificate.freedoms());
    assertEquals(
        Optional.of(certificate), Certificate.of(AlgorithmFile.parse(AlgorithmFile.toJson(best))));
  }

  private static Stream<Matrix> allMatrices(FiniteField k, int rows, int columns) {
    int q = k.order();
    return IntStream.range(0, (int) Math.pow(q, (double) rows * columns))
        .mapToObj(
            index ->
                Matrix.of(
                    k, rows, columns, (i, j) -> index / (int) Math.pow(q, i * columns + j) % q));
  }

  private static Stream<BilinearAlgorithm> inEveryBasis(BilinearAlgorithm algorithm) {
    int n = algorithm.degree();
    return allMatrices(algorithm.field(), n, n)
        .filter(basis -> basis.rank() == n)
        .map(algorithm::inBasis);
  }

  private static Stream<BilinearAlgorithm> withEveryTwist(BilinearAlgorithm algorithm) {
    BilinearAlgorithm plain = algorithm.inPolynomialBasis();
    return units(plain)
        .map(
            c -> {
              Matrix forms = plain.left().multiply(c.multiplicationMatrix());
              return BilinearAlgorithm.of(
                  plain.extension(),
                  forms,
                  forms,
                  c.pow(-2).multiplicationMatrix().multiply(plain.output()));
            });
  }

  private static Stream<Element> units(BilinearAlgorithm algorithm) {
    return allMatrices(algorithm.field(), 1, algorithm.degree())
        .map(row -> algorithm.extension().element(row.row(0)))
        .filter(c -> !c.isZero());
  }

  private static Stream<BilinearAlgorithm> withEveryScaling(BilinearAlgorithm a) {
    FiniteField k = a.field();
    return allMatrices(k, 1, a.rank())
        .filter(s -> s.count(0) == 0)
        .map(
            s -> {
              Matrix forms =
                  Matrix.of(
                      k,
                      a.rank(),
                      a.degree(),
                      (i, j) -> k.multiply(s.get(0, i), a.left().get(i, j)));
              return BilinearAlgorithm.of(
                  a.extension(),
                  a.basis(),
                  forms,
                  forms,
                  Matrix.of(
                      k,
                      a.degree(),
                      a.rank(),
                      (i, j) -> k.multiply(k.pow(s.get(0, j), -2), a.output().get(i, j))));
            });
  }

  /** The least score of the proof's parts alone, with no heuristic to hide a fault in them. */
  private static long exactOptimum(BilinearAlgorithm start, Rules rules) {
    Proof proof = new Proof(start, rules);
    long best = Long.MAX_VALUE / 4;
    for (int part = 0; part < proof.parts(); part++) {
      Proof.Part done = proof.run(part, best, () -> false);
      assertTrue(done.finished());
      best = Math.min(best, rules.prices().total(done.best()));
    }
    return best / rules.prices().grain;
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, false, false",
    "3, 3, false, false",
    "7, 2, false, false",
    "2, 3, true, false",
    "4, 2, true, false",
    "5, 2, false, true",
    "3, 2, true, true"
  })
  void theExactSearchAgreesWithEnumeration(int q, int n, boolean twist, boolean scaling) {
    BilinearAlgorithm start = Ccma.over(FiniteField.of(q)).degree(n).unoptimized().build();
    List<BilinearAlgorithm> all =
        (twist ? withEveryTwist(start) : Stream.of(start))
            .flatMap(a -> scaling ? withEveryScaling(a) : Stream.of(a))
            .flatMap(OptimizerTest::inEveryBasis)
            .toList();
    for (Criterion criterion : CRITERIA.values()) {
      for (Strategy strategy : List.of(Strategy.JOINT, Strategy.FORWARD)) {
        EntryCosts prices = new EntryCosts(strategy.goals(criterion), 0, start);
        assertEquals(
            all.stream().mapToLong(prices::total).min().orElseThrow() / prices.grain,
            exactOptimum(
                start,
                new Rules(
                    prices,
                    BasisRule.FREE,
                    freedoms("basis" + (twist ? " twist" : "") + (scaling ? " scaling" : "")))));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 5", "3, 3", "4, 2"})
  void thePolynomialSearchAgreesWithEnumeration(int q, int n) {
    BilinearAlgorithm start =
        Ccma.over(FiniteField.of(q)).degree(n).polynomialBasis().unoptimized().build();
    ToLongFunction<BilinearAlgorithm> cost = a -> a.counts().muS0();
    long least =
        withEveryTwist(start)
            .flatMap(
                a ->
                    units(a)
                        .map(t -> t.powers(n).transpose())
                        .filter(basis -> basis.rank() == n)
                        .map(a::inBasis))
            .mapToLong(cost)
            .min()
            .orElseThrow();
    BilinearAlgorithm best =
        Optimizer.minimizing(Criterion.NONZERO_ENTRIES)
            .basis(BasisKind.POLYNOMIAL)
            .effort(2)
            .vary(freedoms("basis twist"))
            .optimize(start);
    assertTrue(best.hasPolynomialBasis() && isProved(best));
    assertTrue(
        best.isSymmetric() ? cost.applyAsLong(best) == least : cost.applyAsLong(best) <= least);
  }

  @ParameterizedTest
  @CsvSource({"2, 4", "2, 5", "3, 3", "4, 2", "5, 1"})
  void theSearchOverNormalElementsAgreesWithEnumeration(int q, int n) {
    Ccma problem = Ccma.over(FiniteField.of(q)).degree(n).normalBasis();
    BilinearAlgorithm start = problem.unoptimized().build();
    long least =
        withEveryTwist(start)
            .flatMap(
                a ->
                    units(a)
                        .map(g -> conjugates(g, q, n))
                        .filter(basis -> basis.rank() == n)
                        .map(a::inBasis))
            .mapToLong(a -> a.counts().muS0())
            .min()
            .orElseThrow();
    Rules rules =
        new Rules(
            new EntryCosts(List.of(Goal.all(Criterion.NONZERO_ENTRIES)), 0, start),
            BasisRule.NORMAL,
            freedoms("basis twist"));
    assertEquals(least, exactOptimum(start, rules));
    BilinearAlgorithm best = problem.minimize(Criterion.NONZERO_ENTRIES).build();
    assertTrue(Certificate.of(best).orElseThrow().value() <= least);
    for (BilinearAlgorithm algorithm : List.of(start, best)) {
      Element generator = algorithm.extension().element(algorithm.basis().row(0));
      assertEquals(conjugates(generator, q, n), algorithm.basis());
      assertEquals(Optional.of(generator.toString()), algorithm.origin().get("normal_generator"));
    }
    assertEquals(
        Optional.empty(),
        Optimizer.minimizing(Criterion.NONZERO_ENTRIES)
            .effort(1)
            .optimize(best)
            .origin()
            .get("normal_generator"));
  }

  private static Matrix conjugates(Element g, int q, int n) {
    return Matrix.of(
        g.getField().base(), n, n, (i, j) -> g.pow((long) Math.pow(q, i)).coordinates()[j]);
  }

  @Test
  void aLargeFieldGetsACheaperNormalElement() {
    Ccma problem = Ccma.over(FiniteField.of(2)).degree(17).normalBasis();
    BilinearAlgorithm best =
        problem
            .optimizer(
                Optimizer.minimizing(Criterion.NONZERO_ENTRIES).vary(freedoms("basis")).effort(1))
            .build();
    assertEquals(conjugates(best.extension().element(best.basis().row(0)), 2, 17), best.basis());
    assertTrue(best.counts().muS0() < problem.unoptimized().build().counts().muS0());
  }

  @Test
  void theForwardStrategyMeetsThePapersBound() {
    Ccma problem = Ccma.on(FunctionField.parse(FiniteField.of(16), "y^2 + y = x^5")).degree(13);
    BilinearAlgorithm best =
        problem
            .optimizer(Optimizer.minimizing(Criterion.NONZERO_ENTRIES).strategy(Strategy.FORWARD))
            .build();
    assertEquals(169, 27 * 13 - best.left().count(0));
    assertFalse(isProved(best));
  }

  @Test
  void theBoundStrategyMeetsTheBoundOrSaysThatNoneDoes() {
    Optimizer bound =
        Optimizer.minimizing(Criterion.SCALAR_MULTIPLICATIONS)
            .strategy(Strategy.BOUND)
            .vary(freedoms("basis"));
    assertEquals(16, bound.optimize(Paper.without("P8")).left().count(0));
    BilinearAlgorithm spare =
        Paper.with(
                "Q = '(a^16, a^174)'",
                "D = 'place(f)'",
                "P = ['Pinf', 'P1', 'P2', 'P3', 'P4', 'P5', 'P6', 'P7', 'P8']")
            .unoptimized()
            .build();
    assertTrue(
        assertThrows(NoConstructionException.class, () -> bound.optimize(spare))
            .getMessage()
            .startsWith("no basis meets the bound"));
  }

  @Test
  void anEmbeddingProgramBringsItsOwnCriterionAndStrategy() {
    Criterion noW =
        new Criterion() {
          @Override
          public String name() {
            return "entries w";
          }

          @Override
          public int cost(int entry) {
            return entry == 2 ? 1 : 0;
          }
        };
    Strategy outputOnly =
        new Strategy() {
          @Override
          public String name() {
            return "output";
          }

          @Override
          public List<Goal> goals(Criterion criterion) {
            return List.of(new Goal(criterion, false, true));
          }
        };
    assertEquals(
        0,
        Optimizer.minimizing(noW)
            .strategy(outputOnly)
            .optimize(Paper.without("P8"))
            .output()
            .count(2));
  }

  @Test
  void aClaimOfOptimalityIsNeverInherited() {
    BilinearAlgorithm proved =
        Optimizer.minimizing(Criterion.NONZERO_ENTRIES)
            .vary(freedoms("basis"))
            .optimize(Paper.without("P8"));
    BilinearAlgorithm again = Optimizer.minimizing(Criterion.ADDITIONS).effort(1).optimize(proved);
    assertFalse(isProved(again));
    assertEquals(8, again.program().orElseThrow().products());
  }

  @Test
  void plainBuildBeatsThePapersBasisOnlyOptimum() {
    assertTrue(Ccma.over(FiniteField.of(4)).degree(4).build().counts().muS() <= 18);
  }

  @Test
  void aSeedGivesTheSameBytesOnAnyNumberOfThreads() {
    Optimizer optimizer = Optimizer.minimizing(Criterion.NONZERO_ENTRIES).effort(3);
    Ccma problem = Ccma.over(FiniteField.of(3)).degree(4).seed(7);
    assertEquals(
        AlgorithmFile.toJson(problem.optimizer(optimizer.threads(1)).search()),
        AlgorithmFile.toJson(problem.optimizer(optimizer.threads(2)).search()));
  }

  @Test
  void aSearchOverPointsCoversAllOfThem() {
    Ccma problem = Paper.with("Q = '(a^16, a^174)'", "D = 'place(f)'");
    BilinearAlgorithm best =
        problem
            .optimizer(
                Optimizer.minimizing(Criterion.ENTRIES_NOT_ONE).vary(freedoms("basis points")))
            .search();
    Optimizer basisOnly = Optimizer.minimizing(Criterion.ENTRIES_NOT_ONE).vary(freedoms("basis"));
    assertEquals(
        IntStream.rangeClosed(1, 8)
            .map(i -> basisOnly.optimize(Paper.without("P" + i)).counts().muS1())
            .min()
            .orElseThrow(),
        best.counts().muS1());
    assertTrue(
        best.origin()
            .get("optimal")
            .orElseThrow()
            .toString()
            .contains("every set of 8 rational places"));
  }
}
