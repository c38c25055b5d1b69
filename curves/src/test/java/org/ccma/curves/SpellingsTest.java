package org.ccma.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.curves.codes.EvaluationCode;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.curves.internal.classes.AbelianGroup;
import org.ccma.curves.internal.classes.Orders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Curves, divisors and functions as people ask about them. */
class SpellingsTest {
  private final List<String> notes = new ArrayList<>();

  private static FunctionField curve(int q, String text) {
    return CurveFamilies.builtIn().curve(FiniteField.of(q), text);
  }

  private CurveNotation on(int q, String equation) {
    return CurveNotation.of(FunctionField.parse(FiniteField.of(q), equation))
        .reportingTo(notes::add);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          5 # EllipticCurve(GF(5), [1,2,3,4,0])       # y^2 + x*y + 3*y = x^3 + 2*x^2 + 4*x
          5 # [1,2,3,4,0]                             # y^2 + x*y + 3*y = x^3 + 2*x^2 + 4*x
          5 # 1; 2; 3; 4; 0                           # y^2 + x*y + 3*y = x^3 + 2*x^2 + 4*x
          7 # E := EllipticCurve([GF(7) | -1, 3]);    # y^2 = x^3 - x + 3
          7 # E = EllipticCurve(K, [-1, 3])           # y^2 = x^3 - x + 3
          4 # EllipticCurve(GF(4, 'a'), [1,0,0,0,a])  # y^2 + x*y = x^3 + w
          4 # [0, 0, 1, 0, w^2]                       # y^2 + y = x^3 + w^2
          2 # HyperellipticCurve(x^5 + 1, x^2 + x)    # y^2 + (x^2 + x)*y = x^5 + 1
          7 # HyperellipticCurve(x^5 + 1)             # y^2 = x^5 + 1
          2 # Curve(x^3*y + y^3 + x)                  # x^3*y + y^3 + x
          2 # C := Curve(P2, X^3*Y + Y^3*Z + Z^3*X);  # x^3*y + y^3 + x
          7 # Curve([y - x^2, z - x^3])               # y = x^2; z = x^3
          7 # [y - x^2, z - x^3]                      # y = x^2; z = x^3
          2 # F_2(x)                                  # y
          4 # \\mathbb{F}_{4}(t)                      # y
          9 # GF(3^2)(x)                              # y
          """)
  void curvesAreRead(int q, String text, String equation) {
    FunctionField curve = curve(q, text);
    assertEquals(curve(q, equation), curve);
    assertEquals(curve, curve(q, String.join("; ", curve.equations())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          EllipticCurve(GF(7), [1, 2]) # said to lie over GF(7)
          F_2(x)                       # said to lie over F_2
          EllipticCurve([1, 2, 3])     # [a1, a2, a3, a4, a6]
          EllipticCurve([1, x])        # [a1, a2, a3, a4, a6]
          EllipticCurve(j=3)           # [a1, a2, a3, a4, a6]
          HyperellipticCurve(x, x, x)  # f and h
          """)
  void faultyCurvesAreRefused(String text, String cause) {
    assertRefused(() -> curve(5, text), cause);
  }

  @Test
  void aConstructorsModulusMustBeTheFields() {
    assertRefused(
        () -> curve(8, "EllipticCurve(GF(2, x^3+x^2+1), [1,0,0,0,w])"),
        "with the modulus w^3 + w + 1");
  }

  private static void assertRefused(Runnable reading, String cause) {
    String message = assertThrows(InvalidInputException.class, reading::run).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 | y^2 = x^3 + 1     | (x^2 - 2*x, y - 3*x - 1)   | (0, 1) + (2, 2)      |
          5 | y^2 = x^3 + 1     | [x^2 - 2*x, 3*x + 1]       | (0, 1) + (2, 2)      | with y = v
          5 | y^2 = x^3 + 1     | <x^3, y + 1>               | 3*(0, 4)             |
          5 | y^2 = x^3 + 1     | (x + 1, 0)                 | (4, 0)               | with y = v
          5 | s^2 = t^3 + 1     | (t^2, 1)                   | 2*(1, 0)             | with y = v
          2 | y^2 + y = x^5     | (x^2, 1)                   | 2*(0, 1)             | with y = v
          5 | y^2 = x^3         | (x, y)                     | (0, 0)               | place(...)
          7 | y^2 = x^6 + x + 1 | 2\\infty_+ - \\infty_{-}   | 2*(1:1:0) - (1:6:0)  | infinity_+ was read as place(1/x, y/x^3 + 6)
          7 | y^2 = x^6 + x + 1 | P_{\\infty^-} + 3P_\\infty^+ | 3*(1:1:0) + (1:6:0) | infinity_- as place(1/x, y/x^3 + 1)
          7 | y^2 = x^4 + 3     | ∞₊ - ∞⁻                    | (1:1:0) - (1:6:0)    | infinity_+
          """)
  void divisorsAreRead(int q, String equation, String text, String meaning, String note) {
    Divisor expected = on(q, equation).divisor(meaning);
    notes.clear();
    assertEquals(expected, on(q, equation).divisor(text));
    assertTrue(note == null ? notes.isEmpty() : notes.toString().contains(note), notes::toString);
  }

  @Test
  void faultyDivisorsAreRefused() {
    CurveNotation elliptic = on(5, "y^2 = x^3 + 1");
    assertRefused(() -> elliptic.divisor("(x^2 - 2*x, y - 1)"), "no Mumford pair");
    assertRefused(() -> elliptic.divisor("(x, 2)"), "no Mumford pair");
    assertRefused(() -> elliptic.divisor("oo_+"), "this curve has 1");
    assertRefused(() -> elliptic.divisor("d(x)"), "a place or a divisor is needed");
    assertRefused(() -> elliptic.places("(0, 1) - (0, 4)"), "a sum of places");
    for (String equation : List.of("y = x^2", "xy = 1", "dy = x*dx", "zeros(y) = x")) {
      assertThrows(InvalidInputException.class, () -> elliptic.function(equation));
    }
    CurveNotation line = on(2, "y").withExtension("a", "a^3 + a + 1");
    assertEquals(line.divisor("(a, 0)"), line.divisor("(a, 0) + (a^2, 0) + (a^4, 0)"));
    assertRefused(() -> line.divisor("(a, 0) + (a^2, 0)"), "of the 3 conjugate points");
  }

  @Test
  void differentialsObeyTheRulesOfCalculus() {
    CurveNotation notation = on(5, "y^2 = x^3 + 1").withName("f", "x/y").withName("eta", "d(f)");
    assertEquals(notation.differential("3*x^2*dx"), notation.differential("(2*y) d(y)"));
    assertEquals(notation.differential("dx + dy"), notation.differential("d(x + y)"));
    assertEquals(notation.differential("(y*dx - x*dy)/y^2"), notation.differential("eta"));
    assertEquals(notation.divisor("div(dx/y)"), notation.divisor("div(Differential(x)/y)"));
    assertRefused(() -> notation.differential("d(x)*d(y)"), "a differential is needed");
    assertRefused(() -> notation.differential("d(x) + 1"), "a differential is needed");
    assertRefused(() -> notation.function("d(x)"), "cannot stand here");
  }

  @Test
  void labelsAreIgnored() {
    CurveNotation notation = on(4, "y^2 + y = x^3");
    assertEquals(notation.function("x^2/y"), notation.function("f = x^2/y"));
    assertEquals(notation.function("x/y"), notation.function("t = x/y"));
    assertEquals(notation.function("x/y"), notation.function("f_1(x, y) := x/y"));
    assertEquals(notation.differential("dx/y"), notation.differential("\\omega = dx/y"));
  }

  @Test
  void aDivisorIsItsPlacesInTheOrderOfItsTerms() {
    CurveNotation notation = on(4, "y^2 + y = x^3");
    assertEquals("[(1, w), (0, 0), (0, 1)]", notation.places("(1,w) + (0,0) + (0,1)").toString());
    assertEquals(8, notation.places("zeros(x^4 + x)").size());
    assertEquals("[(0, 1), (1, w)]", notation.places("zeros(x) - (0, 0), (1, w)").toString());
  }

  /**
   * The least k for which the Riemann-Roch space of k D is not zero is the order by its definition.
   */
  @Test
  void ordersAgreeWithEnumeration() {
    FunctionField curve =
        FunctionField.parse(FiniteField.of(3), "y^2 = x^5 + x^2 + 1", Engine.PACKED);
    Divisor infinity = curve.divisor("infinity");
    for (Place place :
        Stream.of(1, 2, 3).flatMap(degree -> curve.places(degree, 3).stream()).toList()) {
      Divisor d = place.divisor().subtract(infinity.multiply(place.degree()));
      BigInteger order =
          BigInteger.valueOf(
              IntStream.iterate(1, k -> k + 1)
                  .filter(k -> d.multiply(k).function().isPresent())
                  .findFirst()
                  .orElseThrow());
      assertEquals(order, ClassGroup.orderOf(d));
      for (long guess = -1; guess <= 20; guess++) {
        assertEquals(
            Optional.of(order), ClassGroup.orderOf(d, BigInteger.valueOf(guess), Progress.NONE));
      }
      Divisor reduced = ClassGroup.reduced(d, Progress.NONE);
      int least =
          IntStream.iterate(0, r -> r + 1)
              .filter(r -> d.add(infinity.multiply(r)).riemannRochSpace().dimension() > 0)
              .findFirst()
              .orElseThrow();
      assertTrue(reduced.subtract(d).function().isPresent());
      assertEquals(-least, reduced.multiplicity(infinity.support().get(0)));
      assertTrue(reduced.add(infinity.multiply(least)).isEffective());
    }
  }

  @Test
  void ordersInACyclicGroup() {
    for (BigInteger n :
        Stream.of(1L, 2L, 3L, 6L, 7L, 28L, 29L, 360L, 1031L * 1031, 1_000_003L * 999_983)
            .map(BigInteger::valueOf)
            .toList()) {
      AbelianGroup<BigInteger> group =
          new AbelianGroup<>() {
            @Override
            public BigInteger zero() {
              return BigInteger.ZERO;
            }

            @Override
            public BigInteger add(BigInteger a, BigInteger b) {
              return a.add(b).mod(n);
            }
          };
      assertEquals(
          Optional.of(n).filter(order -> order.longValue() <= 28),
          Orders.ifSmall(group, BigInteger.ONE.mod(n), 14));
      BigInteger multiple = n.multiply(BigInteger.valueOf(12L * 1033 * 1031));
      assertEquals(n, Orders.dividing(multiple, k -> k.mod(n).signum() == 0, Progress.NONE));
    }
  }

  /**
   * On the Hermitian curve over GF(r^2), the difference of two rational places has the order r + 1.
   */
  @Test
  void aSmallOrderNeedsNoGroup() {
    assertEquals(
        BigInteger.valueOf(9), ClassGroup.orderOf(curve(64, "y^8+y=x^9").divisor("(0,0)-oo")));
  }

  /** The dual of the one-point Hermitian code of m P is that of (8 - m) P. */
  @Test
  void dualDistances() {
    FunctionField curve = curve(4, "y^2 + y = x^3");
    for (int m = 1; m < 8; m++) {
      assertEquals(
          EvaluationCode.of(curve.divisor((8 - m) + "*oo")).minimumDistance(),
          EvaluationCode.of(curve.divisor(m + "*oo")).dualDistance(Progress.NONE));
    }
  }
}
