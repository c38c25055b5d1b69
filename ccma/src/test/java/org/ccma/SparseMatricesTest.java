package org.ccma;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.FunctionField;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.program.Programs;
import org.ccma.verification.Checker;
import org.ccma.verification.Verifier;
import org.ccma.verification.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** D as a sum of the places: three identities, and the bound 3n^2. */
class SparseMatricesTest {
  private static final Optimizer ZEROS = Optimizer.minimizing(Criterion.NONZERO_ENTRIES).effort(1);

  /** The construction that is made for the optimizer, which may then change nothing. */
  private static final Optimizer AS_CONSTRUCTED = ZEROS.vary(Set.of());

  private static Ccma over(int q, int n) {
    return Ccma.over(FiniteField.of(q)).degree(n);
  }

  /** y^2 = f(x) for a random f with no repeated factor, of genus 1 to 3. */
  private static FunctionField hyperelliptic(int q, Random random) {
    FiniteField field = FiniteField.of(q);
    int degree = 3 + 2 * random.nextInt(3);
    Polynomial f;
    do {
      f = Polynomial.random(field, degree, random).add(Polynomial.monomial(field, 1, degree));
    } while (f.gcd(f.derivative()).degree() > 0);
    return FunctionField.parse(field, "y^2 = " + f.toString("x"));
  }

  /**
   * The products whose two forms and whose column of the output are one and the same unit vector.
   */
  private static long identityProducts(BilinearAlgorithm algorithm) {
    Matrix identity = Matrix.identity(algorithm.field(), algorithm.degree());
    return Arrays.stream(identity.toArray())
        .filter(
            unit ->
                IntStream.range(0, algorithm.rank())
                    .anyMatch(
                        i ->
                            Arrays.equals(unit, algorithm.left().row(i))
                                && Arrays.equals(unit, algorithm.right().row(i))
                                && Arrays.equals(unit, algorithm.output().column(i))))
        .count();
  }

  @Property(seed = "21", tries = 8)
  void aRandomCurveGivesThreeIdentities(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 3 + random.nextInt(4);
    Ccma problem = Ccma.on(hyperelliptic(47, random)).degree(n).seed(seed);
    assertEquals(n, identityProducts(problem.unoptimized().build()));
    assertEquals(n, identityProducts(problem.optimizer(AS_CONSTRUCTED).build()));
  }

  /** With blocks, the identities are those of T_D and R, which act on local coordinates. */
  @Property(seed = "22", tries = 6)
  void placesOfAnyDegreeAndMultiplicityGiveThemToo(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 7 + random.nextInt(6);
    FiniteField field = FiniteField.of(3);
    String sheet =
        Ccma.on(hyperelliptic(3, random)).degree(n).seed(seed).unoptimized().derive().worksheet();
    assertTrue(Checker.check(Worksheet.parse(sheet)).holds());
    for (String name : List.of("T_D", "R")) {
      Matrix printed =
          Notation.matrix(field, sheet.split("\n" + name + " = \"\"\"", -1)[1].split("\"", -1)[0]);
      Matrix tall = name.equals("R") ? printed.transpose() : printed;
      assertEquals(Matrix.identity(field, n), tall.rowRange(tall.rowCount() - n, tall.rowCount()));
    }
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 2", "4, 3", "7, 4", "16, 9", "27, 14", "64, 32", "2147483647, 5"})
  void theLineMeetsTheBound(int q, int n) {
    BilinearAlgorithm algorithm = over(q, n).optimizer(n < 10 ? ZEROS : AS_CONSTRUCTED).build();
    assertEquals(3 * n * n, algorithm.counts().muS0());
    assertEquals(
        Certificate.Claim.OPTIMAL_AMONG_ALL, Certificate.of(algorithm).orElseThrow().claim());
  }

  @Test
  void aCertificateOnOtherMatricesIsNone() {
    BilinearAlgorithm optimal = over(7, 4).optimizer(AS_CONSTRUCTED).build();
    assertEquals(
        Optional.empty(), Certificate.of(optimal.inPolynomialBasis().withOrigin(optimal.origin())));
  }

  /**
   * The line has one class of each degree, so any D and any algorithm on it allow the structure.
   */
  @Test
  void aGivenDivisorStaysAndATwistBringsTheIdentity() {
    BilinearAlgorithm given =
        Ccma.from(Worksheet.parse("q = 13\ncurve = 'y'\n[algorithm]\nn = 6\nD = '5*infinity'"))
            .optimizer(ZEROS)
            .build();
    assertEquals(108, given.counts().muS0());
    assertTrue(given.origin().get("D").orElseThrow().toString().startsWith("5*"));
    BilinearAlgorithm dense = over(13, 6).polynomialBasis().unoptimized().build();
    assertEquals(108, ZEROS.optimize(dense).counts().muS0());
  }

  /** Each column has one entry on S' and at most n + g - 1 on S. */
  @Test
  void theOriginalConstructionTakesADivisorInTheClassOfS() {
    BilinearAlgorithm algorithm =
        Ccma.on(FunctionField.parse(FiniteField.of(16), "y^2 + y = x^5"))
            .degree(13)
            .originalConstruction()
            .optimizer(ZEROS)
            .build();
    assertEquals("rational", algorithm.origin().get("evaluation").orElseThrow());
    assertTrue(algorithm.counts().muS0() <= 535, algorithm.counts()::toString);
  }

  /** With 3D ~ K + G + Q, the output has the zeros of the forward matrix, which were searched. */
  @Test
  void theOutputIsAsSparseAsTheForwardMatrix() {
    BilinearAlgorithm algorithm =
        Ccma.on(FunctionField.parse(FiniteField.of(9), "y^3 + y = x^4"))
            .degree(9)
            .optimizer(AS_CONSTRUCTED)
            .build();
    assertEquals(algorithm.left().count(0), algorithm.output().count(0));
    assertTrue(algorithm.counts().muS0() <= 272, algorithm.counts()::toString);
  }

  /** The first is a tower. Twists of the blocks lower the count, at the rank of any other basis. */
  @ParameterizedTest
  @CsvSource({"2, 24", "2, 23", "4, 14"})
  void blocksAreTwistedAtTheSameRank(int q, int n) {
    BilinearAlgorithm dense = over(q, n).polynomialBasis().unoptimized().build();
    BilinearAlgorithm split = over(q, n).unoptimized().build();
    BilinearAlgorithm twisted = over(q, n).optimizer(AS_CONSTRUCTED).build();
    assertEquals(dense.rank(), twisted.rank());
    assertTrue(split.output().count(0) > 1.2 * dense.output().count(0));
    assertTrue(twisted.counts().muS0() < split.counts().muS0());
  }

  @Test
  void aWorksheetStatesTheTwistedBlocks() {
    Derivation derivation =
        over(3, 7).genus(0).optimizer(ZEROS.vary(Set.of(Freedom.BASIS))).derive();
    Worksheet sheet = Worksheet.parse(derivation.worksheet());
    assertTrue(Checker.check(sheet).holds());
    assertEquals(derivation.algorithm().counts(), Ccma.from(sheet).build().counts());
    assertTrue(derivation.explanation().contains("S' = "));
  }

  /** The first try at this construction, with sums over the whole forms, took 3722. */
  @Test
  void theProgramSumsOnlyTheCoordinatesOfEachBlock() {
    BilinearAlgorithm algorithm = over(2, 57).unoptimized().build();
    BilinearAlgorithm programmed = algorithm.withProgram(Programs.minimize(algorithm, 0, 0));
    assertTrue(Verifier.require(programmed).program().orElseThrow().additions() < 3200);
  }
}
