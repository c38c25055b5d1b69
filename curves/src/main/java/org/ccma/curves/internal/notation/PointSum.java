package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ccma.algebra.Element;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;

/**
 * A divisor as it was written. A point over an extension stands for its place, but so does the sum
 * of all its conjugates; which is meant shows only when the sum is complete.
 *
 * @param divisor with each point as its whole place
 * @param points the multiplicities of the points over extensions
 * @param order the places, in the order in which they were written
 */
record PointSum(Divisor divisor, Map<Conjugate, Integer> points, Set<Place> order) {
  private static final int MAX_MULTIPLICITY = 1_000_000;

  /** A point of a place, by its coordinates in a named extension. */
  record Conjugate(Place place, String extension, List<Element> coordinates) {
    /** The number of points in its orbit under Frobenius. */
    int orbit() {
      return coordinates.stream()
          .mapToInt(c -> c.minimalPolynomial().degree())
          .reduce(1, ArithmeticUtils::lcm);
    }
  }

  static PointSum of(Divisor divisor) {
    return new PointSum(divisor, Map.of(), new LinkedHashSet<>(divisor.support()));
  }

  static PointSum of(Conjugate point) {
    return new PointSum(point.place().divisor(), Map.of(point, 1), Set.of(point.place()));
  }

  PointSum add(PointSum other) {
    Map<Conjugate, Integer> sum = new LinkedHashMap<>(points);
    other.points.forEach((point, times) -> sum.merge(point, times, Integer::sum));
    Set<Place> both = new LinkedHashSet<>(order);
    both.addAll(other.order);
    return checked(divisor.add(other.divisor), sum, both);
  }

  PointSum multiply(int factor) {
    Map<Conjugate, Integer> product = new LinkedHashMap<>(points);
    product.replaceAll((point, times) -> bounded(BigInteger.valueOf((long) times * factor)));
    return checked(divisor.multiply(factor), product, order);
  }

  private static PointSum checked(
      Divisor divisor, Map<Conjugate, Integer> points, Set<Place> order) {
    points.values().removeIf(times -> bounded(BigInteger.valueOf(times)) == 0);
    return new PointSum(divisor, points, order);
  }

  static int bounded(BigInteger multiplicity) {
    if (multiplicity.abs().compareTo(BigInteger.valueOf(MAX_MULTIPLICITY)) > 0) {
      throw new LimitExceededException(
          "the degree of the divisor is past the limit of " + MAX_MULTIPLICITY);
    }
    return multiplicity.intValue();
  }

  /** The divisor, with each complete set of conjugates as its place once. */
  Divisor collected(Consumer<String> notes) {
    Map<List<Object>, List<Conjugate>> orbits = new LinkedHashMap<>();
    for (Conjugate point : points.keySet()) {
      orbits
          .computeIfAbsent(List.of(point.place(), point.extension()), key -> new ArrayList<>())
          .add(point);
    }
    Divisor sum = divisor;
    for (List<Conjugate> orbit : orbits.values()) {
      if (orbit.size() > 1) {
        Conjugate first = orbit.get(0);
        if (orbit.size() != first.orbit()
            || orbit.stream().map(points::get).distinct().count() > 1) {
          throw new InvalidInputException(
              "the divisor is not defined over "
                  + divisor.field().constantField()
                  + ": of the "
                  + first.orbit()
                  + " conjugate points of "
                  + first.place()
                  + ", write all with one multiplicity, or one for the whole place");
        }
        notes.accept("a sum of conjugate points was read as their place, once");
        sum =
            sum.subtract(
                first
                    .place()
                    .divisor()
                    .multiply(points.getOrDefault(first, 0))
                    .multiply(orbit.size() - 1));
      }
    }
    return sum;
  }
}
