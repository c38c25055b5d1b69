package org.ccma.internal.design;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.planning.Request;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;

class CostPlannerTest {
  private static final CurveFamilies FAMILIES =
      CurveFamilies.load(CostPlannerTest.class.getClassLoader());

  private static ExtensionField field(long q, String modulus) {
    return ExtensionField.of(Notation.polynomial(FiniteField.of(q), modulus, "t"));
  }

  private static Request request(ExtensionField field) {
    return new Request(field, null, null, GivenGeometry.NOTHING, FAMILIES, 0, Progress.NONE);
  }

  private static Program best(ExtensionField field, CostModel pricing) {
    return Verifier.require(
            CostPlanner.candidates(
                    CostPlanner.all(
                        request(field),
                        List.of(pricing),
                        BasisRule.GIVEN_MODULUS,
                        null,
                        () -> false),
                    pricing)
                .get(0)
                .algorithm())
        .program()
        .orElseThrow();
  }

  @Test
  void everyDesignMultipliesInABasisThatWillDo() {
    int[][] cases = {{2, 1}, {2, 6}, {3, 4}, {4, 4}, {9, 3}, {13, 5}};
    for (int i = 0; i < cases.length; i++) {
      ExtensionField field = ExtensionField.of(FiniteField.of(cases[i][0]), cases[i][1]);
      BasisRule kind = BasisRule.values()[(i + 1) % 4];
      for (Design design :
          CostPlanner.all(
              request(field), List.of(new CostModel(1, 1, 1)), kind, null, () -> false)) {
        BilinearAlgorithm algorithm = Verifier.require(design.algorithm());
        assertTrue(kind.allows(algorithm));
        assertTrue(kind == BasisRule.POLYNOMIAL || algorithm.extension().equals(field));
      }
    }
  }

  @Test
  void everySplitMultiplies() {
    LineDesigns catalog = new LineDesigns(new SplittableRandom(0), Progress.NONE);
    // Dear products bring out the splits with the fewest, on lengths that they do not divide.
    int[][] cases = {{2, 50}, {4, 23}, {5, 19}, {2013265921, 21}};
    StringBuilder methods = new StringBuilder();
    for (int[] size : cases) {
      for (Design design :
          catalog.cheapest(ExtensionField.of(FiniteField.of(size[0]), size[1]), 50)) {
        Verifier.require(design.algorithm());
        methods.append(design.method());
      }
    }
    List.of("Bernstein", "Toom-3", "Karatsuba", "transposed")
        .forEach(name -> assertTrue(methods.indexOf(name) >= 0, name));
  }

  /** M(n) from Bernstein's table of the gates in a product of binary polynomials. */
  @Test
  void productsOfPolynomialsMeetBernsteinsCounts() {
    LineDesigns catalog = new LineDesigns(new SplittableRandom(0), Progress.NONE);
    int[][] table = {{2, 5}, {3, 13}, {4, 25}, {8, 100}, {16, 350}};
    for (int[] row : table) {
      assertEquals(
          row[1],
          catalog
              .products(FiniteField.of(2), row[0], CostModel.GATES)
              .get(0)
              .circuit()
              .price()
              .gates());
    }
  }

  /** NIST's circuit for the AES field has 117 gates. */
  @Test
  void aWalkTakesKaratsubaBelowNistsCount() {
    LineDesigns catalog = new LineDesigns(new SplittableRandom(0), Progress.NONE);
    Design start = catalog.cheapest(field(2, "t^8+t^4+t^3+t+1"), 1).get(0);
    Circuit found =
        Walk.anneal(
            start.circuit(), CostModel.GATES, 1_000_000, 1, new SplittableRandom(0), Progress.NONE);
    assertTrue(start.price().gates() > 117);
    assertTrue(
        Verifier.require(start.with(found).algorithm()).program().orElseThrow().steps().size()
            < 117);
  }

  @Test
  void theFieldOfGcmTakesUnder12000Gates() {
    assertTrue(best(field(2, "t^128+t^7+t^2+t+1"), CostModel.GATES).steps().size() < 12_000);
  }

  @Test
  void aLargePrimeTakesToomCooksPoints() {
    int p = 2013265921;
    assertArrayEquals(
        new int[] {0, 1, p - 1, 2, p - 2, (p + 1) / 2, (p - 1) / 2, 3},
        ConstantRing.of(FiniteField.of(p)).smallPoints(8));
    Program program = best(field(p, "t^4-11"), new CostModel(1, 7, CostModel.UNBOUNDED));
    assertEquals(7, program.products());
    assertTrue(program.additions() + program.scalarMultiplications() <= 72);
  }

  @Test
  void everyTwistMultiplies() {
    SplittableRandom random = new SplittableRandom(0);
    LineDesigns catalog = new LineDesigns(random, Progress.NONE);
    for (ExtensionField field :
        List.of(
            field(2, "t^4+t+1"), field(2, "t^9+t+1"), ExtensionField.of(FiniteField.of(5), 4))) {
      TwistTable table = TwistTable.of(field, Design.identity(field), random).orElse(null);
      for (int i = 0; i < 6; i++) {
        Design source = catalog.any(field, CostModel.GATES).conjugate(i);
        Design twisted =
            SparseTwists.carry(
                source,
                Design.identity(field),
                table,
                i % 2 == 0 ? 6 : CostModel.UNBOUNDED,
                random);
        assertTrue(Verifier.require(twisted.algorithm()).hasPolynomialBasis());
      }
    }
  }

  /** An optimal normal basis has 2n - 1 nonzero entries in its table (Mullin and others). */
  @Test
  void optimalNormalBasesAreFound() {
    for (int n : new int[] {28, 29}) {
      ExtensionField field = ExtensionField.of(FiniteField.of(2), n);
      assertEquals(
          n * n - (2 * n - 1),
          NormalBases.zeros(field, NormalBases.sparse(field, 0, Progress.NONE)));
    }
  }
}
