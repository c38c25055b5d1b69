package org.ccma.optimize.internal.formulas;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.planning.BlockSource;
import org.ccma.internal.products.NamedCircuit;
import org.ccma.internal.products.ProductPlanner;
import org.ccma.verification.FormulaVerifier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The planner's circuits, read as formulas and judged by the verifier. */
class FormulaPlansTest {
  private static final CostModel RANK_FIRST = CostModel.GATES.withProductCost(1e6);

  private static Product product(String q, String stated, boolean square) {
    Scalars scalars = q.equals("0") ? Scalars.rationals() : Scalars.parse(q, null);
    String[] terms = stated.split(",", -1);
    Product product =
        stated.matches("[\\d,]+")
            ? Product.ofPolynomials(
                scalars, Integer.parseInt(terms[0]), Integer.parseInt(terms[terms.length - 1]))
            : Product.modulo(scalars, stated, List.of());
    return square ? product.squared() : product;
  }

  private static List<Formula> plans(Product product, CostModel costs) {
    FormulaCircuits circuits = new FormulaCircuits(product, false);
    BlockSource blocks =
        circuits
            .ring()
            .field()
            .map(k -> new BlockSource(k, CurveFamilies.builtIn(), 0, Progress.NONE))
            .orElse(null);
    List<NamedCircuit> plans =
        circuits.plans(new ProductPlanner(circuits.ring(), costs, blocks, 0, Progress.NONE));
    return plans.stream().map(plan -> circuits.formula(plan.circuit())).toList();
  }

  /**
   * Over Q, Winograd's 2n - k for k factors, and the usual squares. Over GF(2) and GF(3), the ranks
   * in Wang's table (arXiv:2603.07280).
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 | t^3 - beta      | false | 5
          0 | t^3 - 1         | false | 4
          0 | 4,2             | false | 5
          0 | i^2+1; u^2-2-i  | false | 7
          0 | t^2 + a*t + b   | true  | 2
          0 | t^3 - beta      | true  | 5
          2^64 - 2^32 + 1 | t^4 + 1 | false | 4
          2 | 7               | false | 22
          2 | 11              | false | 39
          2 | t^7 - 1         | false | 13
          2 | t^6 - 1         | false | 12
          2 | t^11            | false | 36
          3 | t^8             | false | 22
          """)
  void ranksAreThoseKnown(String q, String stated, boolean square, int rank) {
    Formula best = FormulaVerifier.require(plans(product(q, stated, square), RANK_FIRST).get(0));
    assertTrue(best.products() <= rank, () -> "rank " + best.products());
    assertEquals(List.of(), best.parameterDenominators());
  }

  @Property(tries = 14, seed = "25")
  void everyPlanIsRightAndStaysSoOnAWalk(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    String q = List.of("0", "0", "2", "3", "4", "5", "2^61 - 1").get(random.nextInt(7));
    String stated =
        switch (random.nextInt(4)) {
          case 0 -> (1 + random.nextInt(4)) + "," + (1 + random.nextInt(4));
          case 1 -> monic("i", 2, "1", random) + "; " + monic("u", 2, "i", random);
          default -> monic("t", 2 + random.nextInt(3), random.nextBoolean() ? "beta" : "3", random);
        };
    Product product = product(q, stated, !stated.contains(",") && random.nextBoolean());
    CostModel costs = new CostModel(3, 2, random.nextInt(3), 9, CostModel.UNBOUNDED);
    for (Formula plan : plans(product, costs)) {
      FormulaCircuits circuits = new FormulaCircuits(product, true);
      Circuit start = circuits.circuit(FormulaVerifier.require(plan));
      Formula walked =
          circuits.formula(
              Walk.anneal(start, product.leftSize(), costs, 2000, 1, random, Progress.NONE));
      FormulaVerifier.require(walked);
      assertTrue(!q.equals("0") || plan.denominators().containsAll(walked.denominators()));
    }
  }

  private static String monic(String name, int degree, String other, SplittableRandom random) {
    List<String> coefficients = List.of("0", "0", "1", "-1", "2", other);
    return IntStream.range(0, degree)
        .mapToObj(i -> " + (" + coefficients.get(random.nextInt(6)) + ")*" + name + "^" + i)
        .collect(Collectors.joining("", name + "^" + degree, ""));
  }
}
