package org.ccma.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.curves.internal.classes.Jacobian;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders and class numbers on each of their ways, and at their limits. */
class ClassOrdersTest {
  private static FunctionField curve(int q, String equation) {
    return FunctionField.parse(FiniteField.of(q), equation);
  }

  private static Optional<Integer> order(Divisor divisor, long guess) {
    return ClassGroup.orderOf(divisor, BigInteger.valueOf(guess), Progress.NONE)
        .map(BigInteger::intValueExact);
  }

  private static String refusal(Executable work) {
    return assertThrows(LimitExceededException.class, work).getMessage();
  }

  @Test
  void noGuessChangesAnOrder() {
    FunctionField curve = curve(5, "y^2 = x^3 + 1");
    for (int guess = -6; guess <= 18; guess++) {
      assertEquals(Optional.of(6), order(curve.divisor("(2, 2) - oo"), guess));
    }
    assertEquals(List.of(BigInteger.valueOf(6)), ClassGroup.of(curve).invariants());
    assertTrue(
        new DivisorClasses(curve, 1, Progress.NONE)
            .annihilators(curve.divisor("(2, 2) - oo"))
            .test(BigInteger.valueOf(12)));
    assertThrows(InvalidInputException.class, () -> order(curve.divisor("oo"), 1));
    assertThrows(
        InvalidInputException.class,
        () ->
            ClassGroup.generatedBy(curve, List.of(curve(5, "y = 0").zeroDivisor()), Progress.NONE));
  }

  @Test
  void aClassHasOneReducedDivisor() {
    FunctionField curve = curve(5, "y^2 = x^3 + 1");
    assertEquals(
        curve.divisor("(0, 4) - oo"),
        ClassGroup.reduced(curve.divisor("2*(2, 2) - 2*oo"), Progress.NONE));
  }

  /**
   * The canonical divisors are 2W for six places W, five of them poles of x. None has the fixed
   * place.
   */
  @Test
  void oneMemberOfAPencilStandsForAll() {
    FunctionField curve = curve(5, "x^2*(y^5 - y) = 1").withEngine(Engine.PACKED);
    List<Place> points = curve.places(1);
    Jacobian jacobian =
        new Jacobian(
            curve.model(),
            points.get(0).divisor().multiply(2).primes(),
            curve.places(3, 1).get(0).prime(),
            Progress.NONE);
    assertEquals(6, points.size());
    points.forEach(
        w -> assertEquals(jacobian.zero(), jacobian.reduce(w.divisor().multiply(2).primes())));
  }

  /** Over the small field the points are counted; over the larger one a subgroup settles it. */
  @ParameterizedTest
  @CsvSource({
    "3, y^2 = x^5 + 1, true",
    "1009, y^2 = x^3 - x, false",
    "1013, y^2 = x^3 + x + 1, false"
  })
  void theClassNumberIsThatOfTheZetaFunction(int q, String equation, boolean counted) {
    FunctionField curve = curve(q, equation);
    assertEquals(curve(q, equation).classNumber(), ClassGroup.classNumber(curve, Progress.NONE));
    assertEquals(
        counted, new DivisorClasses(curve, 1, Progress.NONE).countedClassNumber().isPresent());
  }

  /** On y^2 + y = x^m, the divisor of y is m (0, 0) - m infinity, and the genus is (m - 1) / 2. */
  @Test
  void pastTheLimitOnTheGenusOnlySmallOrdersAndGuessesAreTried() {
    String past = "the genus 31 is past the limit of 30 for divisor classes";
    FunctionField curve = curve(2, "y^2 + y = x^63").withEngine(Engine.PACKED);
    Divisor d = curve.divisor("(0, 0) - oo");
    assertEquals(Optional.of(63), order(d, 63));
    assertEquals(Optional.of(9), order(d.multiply(7), 2));
    assertEquals(Optional.empty(), order(d.multiply(3), 2));
    assertEquals(past, refusal(() -> order(d, 1L << 31)));
    assertEquals(past, refusal(() -> ClassGroup.reduced(d, Progress.NONE)));
    assertEquals(past, refusal(() -> new DivisorClasses(curve, 1e-9, Progress.NONE).subgroup()));
    assertThrows(InvalidInputException.class, () -> order(curve.divisor("oo"), 1));
    Divisor within = curve(2, "y^2 + y = x^61").withEngine(Engine.PACKED).divisor("(0, 0) - oo");
    assertEquals(within, ClassGroup.reduced(within, Progress.NONE));
  }

  @Test
  void workThatWouldTakeTooLongIsRefusedAtOnce() {
    FunctionField wide = curve(65521, "y^2 = x^21 + x + 1");
    assertTrue(
        refusal(() -> ClassGroup.classNumber(wide, Progress.NONE))
            .contains("in genus 10 that leaves too wide a range"));

    assertTrue(refusal(() -> wide.lPolynomial()).contains("GF(65521^10)"));
    // This curve is maximal, so its group is (Z/30)^28, and a search takes 2 * 5^13.5 steps.
    assertEquals(
        "the class group needs a search of 5.5e+09 steps, past the limit of 1.9e+05 on this curve",
        refusal(() -> ClassGroup.of(curve(841, "y^2 = x^29 + x"))));
  }
}
