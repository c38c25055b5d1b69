package org.ccma.curves;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;

/**
 * Bounds on the class number h, the upper less than twice the lower. With N_r points over GF(q^r),
 * log h = g log q + the sum of the (N_r - q^r - 1) / (r q^r), and Weil bounds the terms that are
 * not counted.
 *
 * @param low at most h
 * @param high at least h
 * @param extremal whether the curve is maximal or minimal, and of genus 2 or more
 */
record ClassNumberBounds(BigInteger low, BigInteger high, boolean extremal) {
  private static final double MAX_COUNTED = 1 << 22;

  private static final double ROUNDING = 1e-12;

  /**
   * Counts as far as makes counting and searching, at this estimated price of a step, cheapest. The
   * {@link #cost} must be finite.
   */
  static ClassNumberBounds of(FunctionField curve, double secondsForAStep, Progress progress) {
    if (isExtremal(curve, progress)) {
      return new ClassNumberBounds(curve.classNumber(), curve.classNumber(), true);
    }
    List<BigInteger> places =
        curve.placeCounts(cheapest(curve, secondsForAStep).orElseThrow(), progress);
    return places.size() == curve.genus()
        ? new ClassNumberBounds(curve.classNumber(), curve.classNumber(), false)
        : around(curve, places);
  }

  /**
   * The estimated seconds of {@link #of} and of one search between its bounds; infinite if there
   * are none.
   */
  static double cost(FunctionField curve, double secondsForAStep, Progress progress) {
    return isExtremal(curve, progress)
        ? 0
        : cheapest(curve, secondsForAStep)
            .map(r -> cost(curve, r, secondsForAStep))
            .orElse(Double.POSITIVE_INFINITY);
  }

  static LimitExceededException outOfReach(FunctionField curve) {
    return new LimitExceededException(
        "the class number is out of reach: points are counted in fields of up to 2^22 elements, and"
            + " in genus "
            + curve.genus()
            + " that leaves too wide a range");
  }

  private static boolean isExtremal(FunctionField curve, Progress progress) {
    double q = curve.constantField().order();
    return curve.genus() > 1
        && curve.constantField().degree() % 2 == 0
        && Math.abs(curve.placeCounts(1, progress).get(0).doubleValue() - q - 1)
            == 2 * curve.genus() * Math.sqrt(q);
  }

  /** The degree up to which points are best counted. */
  private static Optional<Integer> cheapest(FunctionField curve, double secondsForAStep) {
    double q = curve.constantField().order();
    // With 2 * error below log 2, the bounds are within a factor of 2.
    return IntStream.rangeClosed(0, curve.genus())
        .filter(r -> Math.pow(q, r) <= MAX_COUNTED && tail(q, curve.genus(), r) < 0.3)
        .boxed()
        .min(Comparator.comparingDouble(r -> cost(curve, r, secondsForAStep)));
  }

  private static double cost(FunctionField curve, int r, double secondsForAStep) {
    double q = curve.constantField().order();
    double secondsForAFibre = 4e-6 * Math.pow(curve.model().finite().order().rank(), 2);
    return Math.pow(q, r) / Math.max(1, r) * secondsForAFibre
        + 2
            * Math.sqrt(2 * tail(q, curve.genus(), r) * Math.pow(q, curve.genus()))
            * secondsForAStep;
  }

  private static double tail(double q, int g, int r) {
    return r == g ? 0 : 2.0 * g * Math.pow(q, -(r + 1) / 2.0) / (r + 1) / (1 - 1 / Math.sqrt(q));
  }

  private static ClassNumberBounds around(FunctionField curve, List<BigInteger> places) {
    double q = curve.constantField().order();
    int counted = places.size();
    double logarithm = 0;
    for (int r = 1; r <= counted; r++) {
      double points = 0;
      for (int d = 1; d <= r; d++) {
        points += r % d == 0 ? d * places.get(d - 1).doubleValue() : 0;
      }
      logarithm += (points - Math.pow(q, r) - 1) / (r * Math.pow(q, r));
    }
    double error = tail(q, curve.genus(), counted) + ROUNDING;
    BigDecimal size = BigDecimal.valueOf(curve.constantField().order()).pow(curve.genus());
    return new ClassNumberBounds(
        size.multiply(BigDecimal.valueOf(Math.exp(logarithm - error)))
            .toBigInteger()
            .add(BigInteger.ONE),
        size.multiply(BigDecimal.valueOf(Math.exp(logarithm + error))).toBigInteger(),
        false);
  }
}
