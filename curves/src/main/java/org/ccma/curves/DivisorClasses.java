package org.ccma.curves;

import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.internal.Prime;
import org.ccma.curves.internal.classes.Jacobian;
import org.ccma.curves.internal.classes.Orders;
import org.ccma.curves.internal.classes.Steps;
import org.ccma.curves.internal.classes.Subgroup;

/** Takes divisors to their classes and back, and sets up the searches in the group. */
final class DivisorClasses {
  private static final int MAX_GENUS = 30;

  /** The estimated time of one search, in seconds. */
  static final double MAX_SEARCH = 120;

  /**
   * The most that small multiples may take before the class number is asked, in estimated seconds.
   */
  private static final double MAX_SMALL = 5;

  /** An estimate from before counting may be too high by this factor. */
  private static final double SLACK = 10;

  /**
   * Past the limit on the genus, multiples up to this one are tried by their Riemann-Roch spaces.
   */
  private static final int MAX_DIRECT = 64;

  private final FunctionField curve;
  private final Progress progress;
  private final double seconds;
  private final double secondsForAStep;
  private final Lazy<Base> base = new Lazy<>(this::setUp);
  private final Lazy<ClassNumberBounds> bounds = new Lazy<>(this::count);

  /** A divisor of degree 1, and the group whose classes are held against g times that. */
  private record Base(Divisor unit, Jacobian jacobian) {}

  /**
   * Takes the limit on the estimated time of one search. Nothing is computed before it is needed.
   */
  DivisorClasses(FunctionField curve, double seconds, Progress progress) {
    this.curve = curve;
    this.seconds = seconds;
    this.progress = progress;
    double sheets = curve.model().finite().order().rank();
    this.secondsForAStep = 1e-4 + 2e-7 * Math.pow(sheets, 3) * Math.pow(curve.genus() + 4.0, 2);
  }

  private Base setUp() {
    if (curve.genus() > MAX_GENUS) {
      throw pastGenus();
    }
    Place smallest = null;
    Divisor gcd = curve.zeroDivisor();
    // The degrees of places have gcd 1 (F. K. Schmidt).
    for (int degree = 1; smallest == null || gcd.degree() != 1; degree++) {
      for (Place place : curve.places(degree, 1)) {
        smallest = smallest == null ? place : smallest;
        gcd = euclid(place.divisor(), gcd);
      }
    }
    return new Base(
        gcd,
        new Jacobian(
            curve.model(), gcd.multiply(curve.genus()).primes(), smallest.prime(), progress));
  }

  private LimitExceededException pastGenus() {
    return new LimitExceededException(
        "the genus "
            + curve.genus()
            + " is past the limit of "
            + MAX_GENUS
            + " for divisor classes");
  }

  private ClassNumberBounds count() {
    if (ClassNumberBounds.cost(curve, secondsForAStep, progress)
        > seconds * (seconds < MAX_SEARCH ? 1 : SLACK)) {
      throw curve.genus() > MAX_GENUS ? pastGenus() : ClassNumberBounds.outOfReach(curve);
    }
    return ClassNumberBounds.of(curve, secondsForAStep, progress);
  }

  /** The class number, if the zeta function is the cheapest way to it. */
  Optional<BigInteger> countedClassNumber() {
    return Optional.of(bounds.get().low()).filter(bounds.get().high()::equals);
  }

  private Steps<Jacobian.Ideals> steps() {
    return new Steps<>(base.get().jacobian(), seconds / secondsForAStep, progress);
  }

  /** The order of a class: among small multiples if it is there, else from the class number. */
  BigInteger orderOf(Divisor divisor) {
    if (curve.genus() > MAX_GENUS) {
      return Stream.iterate(BigInteger.ONE, BigInteger.ONE::add)
          .limit((long) (MAX_DIRECT * Math.min(1, seconds / MAX_SMALL)))
          .filter(annihilators(divisor))
          .findFirst()
          .orElseThrow(this::pastGenus);
    }
    Jacobian.Ideals element = classOf(divisor);
    // A known class number still costs a multiplication by it.
    double multiplication =
        3.0 * curve.genus() * Math.log(curve.constantField().order()) * secondsForAStep;
    double otherwise = ClassNumberBounds.cost(curve, secondsForAStep, progress) + multiplication;
    double small = Math.min(Math.min(seconds, MAX_SMALL), otherwise / 2);
    return Orders.ifSmall(base.get().jacobian(), element, small / secondsForAStep)
        .orElseGet(
            () -> {
              if (multiplication > seconds) {
                throw ClassNumberBounds.outOfReach(curve);
              }
              return subgroup().orderOf(element);
            });
  }

  /** Tells the numbers k for which k times a divisor of degree 0 is principal. */
  Predicate<BigInteger> annihilators(Divisor divisor) {
    requireDegreeZero(divisor);
    if (curve.genus() > MAX_GENUS) {
      return k -> {
        progress.throwIfCancelled();
        if (k.bitLength() >= Integer.SIZE) {
          throw pastGenus();
        }
        progress.update("multiples of the divisor", k.intValue(), 0);
        return divisor.multiply(k.intValue()).function().isPresent();
      };
    }
    Jacobian jacobian = base.get().jacobian();
    Jacobian.Ideals element = classOf(divisor);
    return k -> jacobian.times(k, element).equals(jacobian.zero());
  }

  private static Divisor euclid(Divisor a, Divisor b) {
    return b.degree() == 0 ? a : euclid(b, a.subtract(b.multiply(a.degree() / b.degree())));
  }

  /** The trivial subgroup, to be enlarged. */
  Subgroup<Jacobian.Ideals> subgroup() {
    ClassNumberBounds range = bounds.get();
    steps().requireWithinLimit(range.high().subtract(range.low()).doubleValue());
    return new Subgroup<>(steps(), range.low(), range.high());
  }

  /**
   * On the Weil bound the group is (Z/m)^2g for m = sqrt(q) +- 1, so the longest search is known.
   */
  void requireStructureWithinLimit() {
    if (bounds.get().extremal()) {
      int m =
          (int)
              Math.round(
                  Math.exp(Math.log(bounds.get().low().doubleValue()) / (2 * curve.genus())));
      int p = m == 1 ? 1 : Collections.max(Primes.primeFactors(m));
      steps().requireWithinLimit(Math.pow(p, 2.0 * curve.genus() - 1));
    }
  }

  private void requireDegreeZero(Divisor divisor) {
    curve.requireSame(divisor.field());
    if (divisor.degree() != 0) {
      throw new InvalidInputException(
          "only a divisor of degree 0 has an order, and this one has degree " + divisor.degree());
    }
  }

  /** The class of a divisor of degree 0, a place at a time, so that multiplicities may be large. */
  Jacobian.Ideals classOf(Divisor divisor) {
    requireDegreeZero(divisor);
    Jacobian jacobian = base.get().jacobian();
    Jacobian.Ideals sum = jacobian.zero();
    for (Place place : divisor.support()) {
      int multiplicity = divisor.multiplicity(place);
      Jacobian.Ideals term =
          jacobian.reduce(
              origin().add(balanced(place).multiply(Integer.signum(multiplicity))).primes());
      sum = jacobian.add(sum, jacobian.times(BigInteger.valueOf(multiplicity).abs(), term));
    }
    return sum;
  }

  /** A place, less a fixed divisor of its degree. These generate the group. */
  Divisor balanced(Place place) {
    return place.divisor().on(curve).subtract(base.get().unit().multiply(place.degree()));
  }

  Divisor divisorOf(Jacobian.Ideals reduced) {
    SortedMap<Place, Integer> terms = new TreeMap<>();
    for (Map.Entry<Prime, Integer> term : reduced.primes()) {
      terms.put(new Place(curve, term.getKey()), term.getValue());
    }
    return new Divisor(curve, terms).subtract(origin());
  }

  private Divisor origin() {
    return base.get().unit().multiply(curve.genus());
  }
}
