package org.ccma.algebra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ccma.algebra.symja.Symja;
import org.ccma.algebra.text.AlgorithmFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class GivenBasisTest {
  private static final FiniteField TWO = FiniteField.of(2);
  private static final GivenBasis QM31 =
      GivenBasis.parse(FiniteField.of(2147483647), "i^2+1; u^2-2-i");

  private static Element read(GivenBasis basis, String text) {
    return basis.element(text, note -> {});
  }

  private static void assertRefused(String cause, Executable work) {
    String message = String.valueOf(assertThrows(CcmaException.class, work).getMessage());
    assertTrue(message.contains(cause), message);
  }

  /** The schoolbook's n^2 products, in the powers of t. */
  private static BilinearAlgorithm schoolbook(ExtensionField field) {
    int n = field.degree();
    Matrix powers = field.generator().powers(2 * n);
    return BilinearAlgorithm.of(
        field,
        Matrix.of(field.base(), n * n, n, (k, i) -> k / n == i ? 1 : 0),
        Matrix.of(field.base(), n * n, n, (k, j) -> k % n == j ? 1 : 0),
        Matrix.of(field.base(), n, n * n, (i, k) -> powers.get(i, k / n + k % n)));
  }

  @Test
  void aReflectedBlockIsTheNumberThatGcmPrints() {
    GivenBasis ghash = GivenBasis.parse(TWO, "x^128+x^7+x^2+x+1").reflected();
    assertEquals(
        read(ghash, "0x5e2ec746917062882c85b0685353deb7"),
        read(ghash, "0x66e94bd4ef8a2c3b884cfa59ca342b2e * 0x0388dace60b6a392f328c2b971b2fe78"));
    assertEquals(read(ghash, "0xe1000000000000000000000000000000"), read(ghash, "x^128"));
    assertEquals("x^127, x^126, x^125, x^124, ..., 1", ghash.toString());
  }

  @Test
  void theFirstNameRunsFastest() {
    assertEquals("1, i, u, i*u", QM31.toString());
    assertEquals(List.of("i^2 + 1", "u^2 - i - 2"), QM31.equations());
    // ((1 + 2i) + (3 + 4i)u)((4 + 5i) + (6 + 7i)u) is (-6 + 13i) + (-10 + 45i)(2 + i) + (-16 +
    // 50i)u.
    int p = 2147483647;
    assertArrayEquals(
        new int[] {p - 71, 93, p - 16, 50},
        QM31.coordinates(read(QM31, "[1, 2, 3, 4]").multiply(read(QM31, "4 + 5i + 6u + 7iu"))));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | x0^2+x0+1; x1^2+x0*x1+1; x2^2+x1*x2+1; x3^2+x2*x3+1 | 16
          2 | a^2+a+1; b^3+b+1; c^5+c^2+1                         | 30
          2 | [a^2 = a + 1, b^2 = b + a]                          | 4
          4 | a^2+a+w; b^3-a                                      | 6
          7 | t^2+1; s-t-1; alpha^3-2                             | 6
          5 | a-2; b-a                                            | 1
          3 | [1, 0, 1]                                           | 2
          """)
  void whatIsPrintedReadsBack(int q, String tower, int n) {
    GivenBasis basis = GivenBasis.parse(FiniteField.of(q), tower);
    assertEquals(n, basis.field().degree());
    assertEquals(basis, GivenBasis.parse(FiniteField.of(q), String.join("; ", basis.equations())));
    basis.equations().forEach(equation -> assertTrue(read(basis, equation).isZero()));
    Element element = basis.field().random(new Random(n));
    assertEquals(element, read(basis.reflected(), basis.format(element)));
    assertEquals(basis, basis.reflected().monomials());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | i^2+1; u^2-2            | level 1 of the tower, "i^2 + 1", is reducible over GF(5)
          7 | i^2+1; u^2-3            | level 2 of the tower, "u^2 - 3", is reducible over GF(7)(i)
          2 | a^2+a+1; b^4+b+1        | level 2
          2 | a^2+a+1; b^2+a          | level 2
          7 | u^2-2-i; i^2+1          | brings no new name
          7 | i^2+1; u^2-beta         | no polynomial of the tower brings beta
          2 | a^2+a+1; b^600+b+a      | past the limit of 1024
          """)
  void aTowerThatIsNoFieldIsRefused(int q, String tower, String cause) {
    assertRefused(cause, () -> GivenBasis.parse(FiniteField.of(q), tower));
  }

  @Test
  void aListThatIsNoBasisIsRefusedWithARelation() {
    assertRefused("b2 = 3*b0 - b1", () -> QM31.withElements("1, i, 3 - i, u", note -> {}));
    assertRefused("b0 = 0", () -> QM31.withElements("0, i, u, iu", note -> {}));
    assertRefused("the list has 3", () -> QM31.withElements("1, i, u", note -> {}));
  }

  @Test
  void gapsConstantIsNoCoordinate() {
    GivenBasis basis = GivenBasis.parse(FiniteField.of(4), "t^2+t+w").reflected();
    assertEquals(read(basis, "w"), read(basis, "Z(4)"));
    assertEquals(read(basis, "w*t"), read(basis, "0x2"));
  }

  @Test
  void theFileRecordsAGivenBasisInAVersionThatOlderReadersRefuse() {
    GivenBasis basis = QM31.withElements("1 + i, u, 1 - i, iu + 2", note -> {});
    BilinearAlgorithm algorithm = schoolbook(ExtensionField.of(basis.field().base(), 4));
    String text = AlgorithmFile.toJson(algorithm.inBasis(basis));
    assertTrue(text.contains("\"version\": 2"));
    assertTrue(AlgorithmFile.toJson(algorithm).contains("\"version\": 1"));
    BilinearAlgorithm read = AlgorithmFile.parse(text);
    assertEquals(Optional.of(basis), read.givenBasis());
    // (1 + i)(1 - i) is 2.
    assertArrayEquals(
        new int[] {1, 0, 1, 0},
        read.multiplyCoordinates(new int[] {1, 0, 0, 0}, new int[] {0, 0, 1, 0}));
    assertRefused(
        "cannot be the name", () -> AlgorithmFile.parse(text.replace("\"u\"", "\"u\\n\"")));
  }

  @Test
  void symjasFormulaIsInTheBasis() {
    GivenBasis basis = GivenBasis.parse(TWO, "t^2 + t + 1").reflected();
    IExpr a = F.List(Symja.toExpr("a0"), Symja.toExpr("a1"));
    IExpr b = F.List(Symja.toExpr("b0"), Symja.toExpr("b1"));
    IExpr formula = Symja.formula(schoolbook(basis.field()).inBasis(basis), a, b);
    // The first coordinate is that of t, and t^2 is t + 1.
    assertArrayEquals(
        new int[] {1, 1},
        Symja.algorithm(basis.field(), formula, a, b)
            .multiplyCoordinates(new int[] {1, 0}, new int[] {1, 0}));
  }

  @Test
  void matricesThatAlreadyWorkInTheBasisAreKept() {
    BilinearAlgorithm inTower = schoolbook(QM31.field()).inBasis(QM31);
    BilinearAlgorithm elsewhere = inTower.inField(ExtensionField.of(QM31.field().base(), 4));
    assertEquals(Optional.empty(), elsewhere.givenBasis());
    assertEquals(inTower, elsewhere.inBasis(QM31));
  }
}
