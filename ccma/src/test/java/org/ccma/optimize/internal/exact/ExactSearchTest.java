package org.ccma.optimize.internal.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.basis.BasisRule;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Goal;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.matrices.State;
import org.ccma.optimize.internal.matrices.Words;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The search sees only prices, so any matrices will do, and random ones have few ties. */
class ExactSearchTest {
  private record Prices(String name, int... prices) implements Criterion {
    @Override
    public int cost(int entry) {
      return prices[entry];
    }
  }

  private static State random(int q, int n, int rank, boolean symmetric, long seed) {
    Random random = new Random(seed);
    FiniteField k = FiniteField.of(q);
    Matrix left = Matrix.of(k, rank, n, (i, j) -> k.random(random));
    BilinearAlgorithm algorithm =
        BilinearAlgorithm.of(
            ExtensionField.of(k, n),
            left,
            symmetric ? left : Matrix.of(k, rank, n, (i, j) -> k.random(random)),
            Matrix.of(k, n, rank, (i, j) -> k.random(random)));
    Prices prices =
        new Prices(
            "uneven", IntStream.range(0, q).map(c -> c == 0 ? 0 : 1 + random.nextInt(9)).toArray());
    return new State(algorithm, new EntryCosts(List.of(Goal.all(prices)), 0, algorithm), true);
  }

  /** The least price over all bases, and over all scalings if they are allowed. */
  private static long enumerated(State state, boolean scaling) {
    int q = state.k.q;
    int n = state.n;
    int forms = state.forward[0].length;
    State.Snapshot start = state.snapshot();
    long least = Long.MAX_VALUE;
    for (int number = 0; number < Math.pow(q, n * n); number++) {
      int digits = number;
      Matrix rows =
          Matrix.of(state.field.base(), n, n, (i, j) -> digits / (int) Math.pow(q, n * i + j) % q);
      if (rows.rank() == n) {
        state.changeBasis(rows);
        State.Snapshot moved = state.snapshot();
        for (int scales = 0; scales < (scaling ? Math.pow(q - 1, forms) : 1); scales++) {
          for (int form = 0, rest = scales; rest > 0; form++, rest /= q - 1) {
            state.scaleForm(form, 1 + rest % (q - 1));
          }
          least = Math.min(least, state.cost());
          state.restore(moved);
        }
        state.restore(start);
      }
    }
    return least;
  }

  @ParameterizedTest
  @CsvSource({
    "2, 3, 9, true, false",
    "2, 3, 6, false, false",
    "3, 2, 3, false, true",
    "4, 2, 3, true, true",
    "5, 2, 6, true, false",
    "5, 1, 2, false, true"
  })
  void aSearchIsCompleteOnlyIfItHasTheOptimum(
      int q, int n, int rank, boolean symmetric, boolean scaling) {
    for (long seed = 0; seed < 12; seed++) {
      State state = random(q, n, rank, symmetric, seed);
      State.Snapshot start = state.snapshot();
      long least = enumerated(state, scaling);
      for (long bound : new long[] {start.cost() + 1, least + 1}) {
        boolean complete = false;
        for (long nodes = 1; !complete; nodes += 1 + nodes / 2) {
          complete = ExactSearch.improve(state, scaling, bound, nodes, () -> false);
          assertTrue(complete ? state.cost() == least && nodes > n : nodes < 10_000);
          state.restore(start);
        }
      }
      assertTrue(ExactSearch.improve(state, scaling, least, 10_000, () -> false));
      assertEquals(start, state.snapshot(), "nothing is below the bound");
    }
  }

  /** Every part together, against every twist with every basis of the kind. */
  @ParameterizedTest
  @CsvSource({
    "2, 3, FREE, BASIS TWIST",
    "3, 2, FREE, BASIS TWIST",
    "3, 2, FREE, BASIS TWIST SCALING",
    "3, 2, FREE, BASIS",
    "2, 4, POLYNOMIAL, BASIS TWIST",
    "3, 2, POLYNOMIAL, BASIS",
    "2, 4, NORMAL, BASIS TWIST",
    "3, 3, NORMAL, BASIS",
    "4, 2, GIVEN_MODULUS, TWIST"
  })
  void thePartsOfAProofCoverItsFreedoms(int q, int n, BasisRule kind, String names) {
    Set<Freedom> freedoms = freedoms(names);
    for (long seed = 0; seed < 5; seed++) {
      State state = random(q, n, 4, freedoms.contains(Freedom.TWIST) || seed % 2 == 0, seed);
      Rules rules = new Rules(state.prices, kind, freedoms);
      BilinearAlgorithm algorithm = kind.into(state.algorithm(BasisRule.FREE));
      Proof proof = new Proof(algorithm, rules);
      assertTrue(proof.work() < Double.POSITIVE_INFINITY);
      long least = Long.MAX_VALUE;
      for (int part = 0; part < proof.parts(); part++) {
        Proof.Part result = proof.run(part, 1000, () -> false);
        assertTrue(result.finished() && kind.allows(result.best()));
        least = Math.min(least, state.prices.total(result.best()));
      }
      assertEquals(enumerated(state, rules), least);
      // Without scalings, a search over bases this small ends before it asks whether to stop.
      assertEquals(rules.basis() && !rules.scaling(), proof.run(0, 1000, () -> true).finished());
    }
  }

  private static long enumerated(State state, Rules rules) {
    int q = state.k.q;
    List<Element> units =
        IntStream.range(1, (int) Math.pow(q, state.n))
            .mapToObj(number -> state.field.element(Words.digits(state.k, number, state.n)))
            .toList();
    State.Snapshot start = state.snapshot();
    long least = Long.MAX_VALUE;
    for (Element c : rules.twist() ? units : List.of(state.field.getOne())) {
      for (Element generator : rules.generator() ? units : List.of(state.field.generator())) {
        Matrix rows = rules.kind().rows(generator);
        if (rows.rank() == state.n) {
          state.twist(c, c);
          state.moveTo(rows);
          least =
              Math.min(least, rules.basis() ? enumerated(state, rules.scaling()) : state.cost());
          state.restore(start);
        }
      }
    }
    return least;
  }

  /** Below the bound 0 nothing is found, so the basis of a part's result starts with its twist. */
  @Test
  void withScalingsThePartsTakeOneTwistOnEachLine() {
    State state = random(3, 3, 3, true, 0);
    Proof proof =
        new Proof(
            state.algorithm(BasisRule.FREE),
            new Rules(state.prices, BasisRule.FREE, freedoms("BASIS TWIST SCALING")));
    assertEquals(
        List.of(1, 3, 4, 5, 9, 10, 11, 12, 13, 14, 15, 16, 17),
        IntStream.range(0, proof.parts())
            .mapToObj(
                part ->
                    Words.number(state.k, proof.run(part, 0, () -> false).best().basis().row(0)))
            .toList());
  }

  /** In so small a field the heuristic for two twists has room for all pairs. */
  @Test
  void twoTwistsAreChosenTogether() {
    for (long seed = 0; seed < 5; seed++) {
      State state = random(3, 2, 6, false, seed);
      State.Snapshot start = state.snapshot();
      long least = Long.MAX_VALUE;
      for (int pair = 0; pair < 64; pair++) {
        state.twist(
            state.field.element(Words.digits(state.k, 1 + pair / 8, 2)),
            state.field.element(Words.digits(state.k, 1 + pair % 8, 2)));
        least = Math.min(least, state.cost());
        state.restore(start);
      }
      GeneratorSearch search =
          new GeneratorSearch(
              state, new Rules(state.prices, BasisRule.GIVEN_MODULUS, freedoms("TWIST")));
      search.moveToBest(search.generators(), () -> false);
      assertEquals(least, state.cost());
    }
  }

  /** No part goes through these, so nothing may be claimed of them. */
  @ParameterizedTest
  @CsvSource({
    "3, 2, false, FREE, BASIS TWIST",
    "3, 2, true, POLYNOMIAL, BASIS SCALING",
    "3, 2, true, GIVEN_MODULUS, SCALING",
    "2, 13, true, FREE, BASIS",
    "2, 17, true, POLYNOMIAL, BASIS"
  })
  void someFreedomsHaveNoProof(int q, int n, boolean symmetric, BasisRule kind, String names) {
    State state = random(q, n, 4, symmetric, 0);
    Rules rules = new Rules(state.prices, kind, freedoms(names));
    assertEquals(
        Double.POSITIVE_INFINITY, new Proof(state.algorithm(BasisRule.FREE), rules).work());
  }

  /**
   * The estimate decides in which round a part is dealt, and a checkpoint needs the same deal
   * again.
   */
  @ParameterizedTest
  @CsvSource({
    "true, FREE, BASIS, 40.5",
    "false, FREE, BASIS, 76.5",
    "true, FREE, BASIS SCALING, 184.5",
    "true, FREE, BASIS TWIST, 324",
    "true, POLYNOMIAL, BASIS, 81",
    "true, GIVEN_MODULUS, TWIST, 36"
  })
  void theEstimatesOfWorkStayAsTheyAre(
      boolean symmetric, BasisRule kind, String names, double work) {
    State state = random(3, 2, 4, symmetric, 0);
    assertEquals(
        work,
        new Proof(state.algorithm(BasisRule.FREE), new Rules(state.prices, kind, freedoms(names)))
            .work());
  }

  /** A weaker bound is still right, but then fewer searches end within their budget. */
  @Test
  void theBoundsCutTheTreeShort() {
    long total = 0;
    for (long seed = 0; seed < 6; seed++) {
      State state = random(3, 3, 8, true, seed);
      long start = state.cost();
      long nodes = 1;
      while (!ExactSearch.improve(state, false, start, nodes, () -> false)) {
        state = random(3, 3, 8, true, seed);
        nodes++;
      }
      total += nodes;
    }
    assertTrue(total <= 302, total + " nodes");
  }

  @Test
  void aSearchThatWasStoppedIsNotComplete() {
    assertFalse(ExactSearch.improve(random(3, 2, 5, true, 0), true, 1000, 4000, () -> true));
    assertFalse(ExactSearch.improve(random(2, 4, 9, true, 0), false, 1000, 4098, () -> true));
  }

  private static Set<Freedom> freedoms(String names) {
    return Stream.of(names.split(" ")).map(Freedom::valueOf).collect(Collectors.toSet());
  }
}
