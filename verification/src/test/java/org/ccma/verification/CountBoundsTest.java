package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.Combinations;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Counts;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CountBoundsTest {
  private static final ExtensionField GF4 = ExtensionField.of(FiniteField.of(2), 2);
  private static final Matrix FORMS = Matrix.of(GF4.base(), new int[][] {{1, 0}, {0, 1}, {1, 1}});
  private static final BilinearAlgorithm KARATSUBA =
      BilinearAlgorithm.of(
          GF4, FORMS, FORMS, Matrix.of(GF4.base(), new int[][] {{1, 1, 0}, {1, 0, 1}}));

  /**
   * Every algorithm for n = 2 with these many products, none of them twice, in every basis. The
   * products are independent, so they leave one output matrix at most.
   */
  private static List<Counts> all(ExtensionField field, int rank) {
    FiniteField k = field.base();
    int q = k.order();
    List<Matrix> tables =
        IntStream.range(0, q * q * q * q)
            .mapToObj(code -> Matrix.of(k, 2, 2, (i, j) -> digit(code, q, 2 * i + j)))
            .filter(basis -> basis.rank() == 2)
            .map(basis -> table(field, basis))
            .distinct()
            .toList();
    int[] products =
        IntStream.range(0, q * q * q * q).filter(p -> p % (q * q) > 0 && p >= q * q).toArray();
    List<Counts> found = new ArrayList<>();
    for (int[] chosen : new Combinations(products.length, rank)) {
      Matrix left = Matrix.of(k, rank, 2, (i, j) -> digit(products[chosen[i]], q, j));
      Matrix right = Matrix.of(k, rank, 2, (i, j) -> digit(products[chosen[i]], q, 2 + j));
      Matrix forms =
          Matrix.of(k, 4, rank, (at, i) -> k.multiply(left.get(i, at / 2), right.get(i, at % 2)));
      if (forms.rank() == rank) {
        tables.stream()
            .flatMap(table -> forms.solve(table).stream())
            .forEach(
                o -> found.add(BilinearAlgorithm.of(field, left, right, o.transpose()).counts()));
      }
    }
    return found;
  }

  private static int digit(int code, int q, int place) {
    return code / (int) Math.pow(q, place) % q;
  }

  /** A row for each pair of basis elements, with the coordinates of its product. */
  private static Matrix table(ExtensionField field, Matrix basis) {
    Matrix products =
        Matrix.of(
            field.base(),
            4,
            2,
            (at, j) ->
                field
                    .element(basis.row(at / 2))
                    .multiply(field.element(basis.row(at % 2)))
                    .coordinates()[j]);
    return products.multiply(basis.inverse());
  }

  @ParameterizedTest
  @CsvSource({"2, 3, true", "2, 4, false", "3, 3, true"})
  void enumerationFindsNothingBelowTheBounds(int q, int rank, boolean met) {
    ExtensionField field = ExtensionField.of(FiniteField.of(q), 2);
    List<Counts> all = all(field, rank);
    Map<String, ToIntFunction<Counts>> counts =
        Map.of("mu_s0", Counts::muS0, "mu_s1", Counts::muS1, "mu_s", Counts::muS);
    counts.forEach(
        (name, count) -> {
          long least = all.stream().mapToInt(count).min().orElseThrow();
          long bound = CountBounds.lower(name, field).orElseThrow();
          assertTrue(least >= bound, name);
          assertTrue(!met || least == bound || (q > 2 && !name.equals("mu_s0")), name);
        });
  }

  /** A table of 0 and 1 would be that of GF(4), which splits over GF(4) and not over GF(8). */
  @ParameterizedTest
  @CsvSource({"4, 1", "8, 0"})
  void onlyCoprimeDegreesDoWithoutScalars(int q, int bound) {
    ExtensionField field = ExtensionField.of(FiniteField.of(q), 2);
    boolean someTableIsBinary =
        IntStream.range(0, q * q * q * q)
            .mapToObj(code -> Matrix.of(field.base(), 2, 2, (i, j) -> digit(code, q, 2 * i + j)))
            .filter(basis -> basis.rank() == 2)
            .map(basis -> table(field, basis))
            .anyMatch(table -> table.count(0) + table.count(1) == 8);
    assertEquals(bound == 0, someTableIsBinary);
    assertEquals(bound, CountBounds.lower("mu_s", field).orElseThrow());
  }

  /** GF(9) as i^2 = -1, with the sign in one entry, or as a product that is taken twice. */
  @Test
  void muSCountsTheEntriesThatAreNeitherZeroNorOne() {
    FiniteField k = FiniteField.of(3);
    ExtensionField field = ExtensionField.of(Polynomial.of(k, 1, 0, 1));
    Matrix left = Matrix.identity(k, 2).selectRows(0, 0, 1, 1, 1);
    Matrix right = Matrix.identity(k, 2).selectRows(0, 1, 0, 1, 1);
    for (int[] real : new int[][] {{1, 0, 0, 1, 1}, {1, 0, 0, 2, 0}}) {
      Matrix output = Matrix.of(k, new int[][] {real, {0, 1, 1, 0, 0}});
      BilinearAlgorithm algorithm =
          Verifier.require(BilinearAlgorithm.of(field, left, right, output));
      assertEquals(real[3] == 1, CountBounds.isMet("mu_s", algorithm));
    }
  }

  @Test
  void theBoundsInAnOddDegree() {
    ExtensionField field = ExtensionField.of(FiniteField.of(2), 5);
    assertEquals(75, CountBounds.lower("mu_s0", field).orElseThrow());
    assertEquals(3 * (2 + 3 + 3 + 3 + 3), CountBounds.lower("mu_s1", field).orElseThrow());
    assertTrue(CountBounds.lower("additions", field).isEmpty());
  }

  private static Verdict claiming(BilinearAlgorithm algorithm, String count, Object value) {
    Map<String, Object> certificate =
        Map.of("claim", "optimal_among_all", "criterion", count, "value", value);
    return CountBounds.confirm(algorithm.withOrigin(Origin.NONE.with("optimal", certificate)))
        .orElseThrow();
  }

  @Test
  void aCertificateIsConfirmedOnlyByTheCount() {
    Matrix twice = FORMS.selectRows(0, 1, 2, 2);
    BilinearAlgorithm padded =
        Verifier.require(
            BilinearAlgorithm.of(
                GF4,
                twice,
                twice,
                Matrix.of(GF4.base(), new int[][] {{1, 1, 0, 0}, {1, 0, 1, 0}})));
    assertTrue(CountBounds.confirm(KARATSUBA).orElseThrow().holds());
    assertTrue(claiming(KARATSUBA, "mu_s1", 6).holds());
    assertEquals(Optional.empty(), CountBounds.confirm(padded));
    assertTrue(claiming(padded, "mu_s0", 12).isWrong());
    assertTrue(claiming(padded, "mu_s0", 16).isWrong());
    assertTrue(claiming(KARATSUBA, "mu_s0", 11).isWrong());
    assertFalse(claiming(KARATSUBA, "additions", 4).holds());
  }
}
