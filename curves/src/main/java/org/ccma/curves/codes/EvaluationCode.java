package org.ccma.curves.codes;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;

/**
 * Goppa's code of a divisor G: the values of the functions of L(G) at rational places outside G.
 */
public final class EvaluationCode {
  private static final int MAX_LENGTH = 4200;
  private static final double MAX_ELIMINATION = 5e8;

  private final Divisor divisor;
  private final List<Place> places;
  private final Matrix generator;

  private EvaluationCode(Divisor divisor, List<Place> places) {
    this.divisor = divisor;
    this.places = places;
    Matrix values =
        Matrix.stack(
            places.stream().map(place -> divisor.riemannRochSpace().evaluate(place, 1)).toList());
    this.generator = values.selectColumns(values.pivotColumns()).transpose();
  }

  /** The code at all rational places outside the divisor, in their order. */
  public static EvaluationCode of(Divisor divisor) {
    int most = MAX_LENGTH + divisor.support().size() + 1;
    double q = divisor.field().constantField().order();
    // Weil's bound spares listing places only to refuse them.
    requireLength(q + 1 - 2 * divisor.field().genus() * Math.sqrt(q) - divisor.support().size());
    return of(
        divisor,
        divisor.field().places(1, most).stream()
            .filter(place -> divisor.multiplicity(place) == 0)
            .toList());
  }

  /** The code at these distinct rational places, of which there are 1 to 4200. */
  public static EvaluationCode of(Divisor divisor, List<Place> places) {
    requireLength(places.size());
    if (places.isEmpty()) {
      throw new InvalidInputException(
          "a code needs a rational place outside the divisor, and there is none");
    }
    Set<Place> seen = new HashSet<>();
    for (Place place : places) {
      String fault =
          place.degree() > 1
              ? "has degree " + place.degree()
              : divisor.multiplicity(place) != 0
                  ? "lies in the divisor"
                  : seen.add(place) ? "" : "stands twice";
      if (!fault.isEmpty()) {
        throw new InvalidInputException(
            "a code takes distinct rational places outside its divisor, but "
                + place
                + " "
                + fault);
      }
    }
    return new EvaluationCode(divisor, List.copyOf(places));
  }

  private static void requireLength(double length) {
    if (length > MAX_LENGTH) {
      throw new LimitExceededException(
          "the code is past the limit of " + MAX_LENGTH + " places: name fewer");
    }
  }

  /** The divisor G. */
  public Divisor divisor() {
    return divisor;
  }

  /** The place of each coordinate. */
  public List<Place> places() {
    return places;
  }

  /** The number of places. */
  public int length() {
    return places.size();
  }

  /** The dimension over GF(q). */
  public int dimension() {
    return generator.rowCount();
  }

  /** Goppa's bound on the minimum distance, the length less deg G. Below 2 it says nothing. */
  public int designedDistance() {
    return length() - divisor.degree();
  }

  /**
   * A row of values for each function of the basis of L(G), less rows that depend on earlier ones.
   */
  public Matrix generator() {
    return generator;
  }

  /** Independent rows that generate the dual code. */
  public Matrix parityCheck() {
    return generator.kernel();
  }

  /**
   * The least weight of a nonzero word, by an exact search. It is empty for the zero code, and
   * where the search would take more than 5 x 10^8 operations.
   */
  public OptionalInt minimumDistance() {
    return minimumDistance(Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public OptionalInt minimumDistance(Progress progress) {
    return dimension() == 0
        ? OptionalInt.empty()
        : new MinimumDistance(generator, designedDistance(), progress).find();
  }

  /**
   * The minimum distance of the dual code, which is at least deg G - 2g + 2. It is empty as {@link
   * #minimumDistance()} is, and where eliminating in the dual's generator is past that limit.
   */
  public OptionalInt dualDistance(Progress progress) {
    int designed = divisor.degree() - 2 * divisor.field().genus() + 2;
    double checks = length() - dimension();
    if (checks > 0 && designed > dimension()) {
      // Goppa's bound meets Singleton's.
      return OptionalInt.of(dimension() + 1);
    }
    return checks == 0 || checks * checks * length() > MAX_ELIMINATION
        ? OptionalInt.empty()
        : new MinimumDistance(parityCheck(), designed, progress).find();
  }

  @Override
  public String toString() {
    return "[" + length() + ", " + dimension() + "] code over " + generator.field();
  }
}
