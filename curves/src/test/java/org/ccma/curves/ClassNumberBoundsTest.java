package org.ccma.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassNumberBoundsTest {
  private static ClassNumberBounds bounds(int q, String equation, double secondsForAStep) {
    return ClassNumberBounds.of(
        FunctionField.parse(FiniteField.of(q), equation), secondsForAStep, Progress.NONE);
  }

  /** Elliptic curves over GF(101) have 82 to 122 points, and these reach both ends. */
  @Test
  void theBoundsHoldAtBothEndsOfHassesInterval() {
    FiniteField k = FiniteField.of(101);
    long least = Long.MAX_VALUE;
    long most = 0;
    for (int a = 1; a <= 4; a++) {
      String equation = "y^2 = x^3 + " + k.pow(2, a) + "*x";
      long points = FunctionField.parse(k, equation).classNumber().longValueExact();
      ClassNumberBounds bounds = bounds(101, equation, 0);
      // Nothing is counted, so the error is 2 / (sqrt(101) - 1) = 0.2210 on either side of log 101.
      assertEquals(
          new ClassNumberBounds(BigInteger.valueOf(81), BigInteger.valueOf(125), false), bounds);
      least = Math.min(least, points);
      most = Math.max(most, points);
    }
    assertEquals(82, least);
    assertEquals(122, most);
  }

  @ParameterizedTest
  @CsvSource({
    "11, y^2 = x^7 + 2*x + 1",
    "4, y^2 + y = x^9 + w*x^3",
    "17, y^2 = x^7 + x + 1",
    "7, y^2 = x^7 - x",
    "13, y^2 = x^5 + 3*x + 1",
    "25, y^2 = x^5 + w*x + 1"
  })
  void theClassNumberLiesBetweenBoundsThatCloseInAsStepsGetDear(int q, String equation) {
    BigInteger h = FunctionField.parse(FiniteField.of(q), equation).classNumber();
    BigInteger width = h;
    for (double seconds : new double[] {0, 1e-5, 1e-3, 1e3}) {
      ClassNumberBounds bounds = bounds(q, equation, seconds);
      assertTrue(
          bounds.low().compareTo(h) <= 0 && h.compareTo(bounds.high()) <= 0, bounds + ", " + h);
      assertTrue(bounds.high().compareTo(bounds.low().shiftLeft(1)) < 0);
      assertTrue(seconds > 0 || bounds.low().compareTo(bounds.high()) < 0);
      assertTrue(bounds.high().subtract(bounds.low()).compareTo(width) <= 0);
      width = bounds.high().subtract(bounds.low());
    }
    assertEquals(BigInteger.ZERO, width);
  }

  /** Over GF(16) this curve of genus 2 is maximal, and over GF(256) minimal. */
  @ParameterizedTest
  @CsvSource({"16, 625", "256, 50625"})
  void anExtremalCurveNeedsNoSearch(int q, BigInteger h) {
    assertEquals(new ClassNumberBounds(h, h, true), bounds(q, "y^2 + y = x^5", 0));
  }
}
