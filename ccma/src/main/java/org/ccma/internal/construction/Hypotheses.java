package org.ccma.internal.construction;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;
import org.jspecify.annotations.Nullable;

/** The hypotheses of Theorems 2.1 and 2.2 of Ballet, Bonnecaze and Dang. */
public final class Hypotheses {
  private Hypotheses() {}

  /** The dimension of the image of L(D) under evaluation; hypothesis (i) wants all there is. */
  static int image(Divisor d, List<Evaluation> at) {
    int degree = degree(at);
    return d.degree() - degree >= 2 * d.field().genus() - 1 ? degree : rank(d, at);
  }

  /** The dimension of the kernel of evaluation on L(2D); hypothesis (ii) wants none. */
  static int kernel(Divisor sum, List<Evaluation> at) {
    return sum.degree() < degree(at) ? 0 : sum.riemannRochSpace().dimension() - rank(sum, at);
  }

  static int degree(List<Evaluation> at) {
    return at.stream().mapToInt(Evaluation::degree).sum();
  }

  /** The construction needs this matrix anyway, and the space keeps it: no other is computed. */
  static int rank(Divisor d, List<Evaluation> at) {
    return Interpolation.atPlaces(at, d).rank();
  }

  static String notSurjective(String name, int image, int n) {
    return "hypothesis (i) fails: evaluation at Q must map L("
        + name
        + ") onto the field, of dimension "
        + n
        + ", but its image has dimension "
        + image;
  }

  static String notInjective(Geometry geometry, int kernel) {
    return "hypothesis (ii) fails: evaluation at the "
        + geometry.places().size()
        + " places must be injective on L("
        + (geometry.isSymmetric() ? "2D" : "D + D2")
        + "), of dimension "
        + geometry.sum().riemannRochSpace().dimension()
        + ", but its kernel has dimension "
        + kernel;
  }

  /** Refuses fixed choices that no further choice can repair. */
  public static void check(GivenGeometry given, int n, int genus) {
    Place q = given.q();
    if (q != null && q.degree() != n) {
      throw new InvalidInputException("Q = " + q + " has degree " + q.degree() + ", but n = " + n);
    }
    if (given.d() == null && (given.basis() != null || given.d2() != null)) {
      throw new InvalidInputException(
          (given.d2() == null ? "a basis" : "D2") + " is given, but not D");
    }
    if (given.places() == null && !given.blocks().isEmpty()) {
      throw new InvalidInputException("blocks are given, but not the places P");
    }
    if (given.original() && given.d2() != null && !given.d2().equals(given.d())) {
      throw new InvalidInputException("the original construction has one divisor, but D2 is given");
    }
    List<Evaluation> places = given.places();
    if (places != null) {
      checkPlaces(given, places);
    }
    checkDivisor("D", given, given.d(), n);
    checkDivisor("D2", given, given.d2(), n);
    int needed = given.evaluationsNeeded(n, genus);
    int has = places == null ? needed : degree(places);
    if (has < needed) {
      throw new NoConstructionException(
          "hypothesis (ii) fails: L(2D) has dimension "
              + needed
              + ", so it needs "
              + needed
              + (given.original() ? " rational places" : " evaluations, counted by degree")
              + "; P has "
              + has);
    }
  }

  private static void checkPlaces(GivenGeometry given, List<Evaluation> places) {
    Set<Place> seen = new HashSet<>();
    Divisor d = given.d();
    for (Evaluation evaluation : places) {
      Place place = evaluation.place();
      if (!seen.add(place)) {
        throw new InvalidInputException(
            "the place " + place + " stands twice in P; for a multiplicity write 2*" + place);
      }
      if (given.original() && evaluation.degree() > 1) {
        throw new InvalidInputException(
            "the original construction takes rational places, once each, but P has " + evaluation);
      }
      if (given.original() && d != null && d.multiplicity(place) != 0) {
        throw new InvalidInputException(
            "D meets the places: "
                + place
                + " lies in its support; move D, or set evaluation = \"general\"");
      }
    }
    for (Place place : given.blocks().keySet()) {
      if (!seen.contains(place)) {
        throw new InvalidInputException("a block is given for " + place + ", which is not in P");
      }
    }
  }

  private static void checkDivisor(String name, GivenGeometry given, @Nullable Divisor d, int n) {
    Place q = given.q();
    if (d == null) {
      return;
    }
    if (q != null && d.multiplicity(q) != 0) {
      throw new InvalidInputException(name + " meets Q: " + q + " lies in its support");
    }
    int dimension = d.riemannRochSpace().dimension();
    if (dimension < n) {
      throw new NoConstructionException(
          "hypothesis (i) fails: L("
              + name
              + ") needs dimension "
              + n
              + " or more, but "
              + name
              + " has degree "
              + d.degree()
              + " and dimension "
              + dimension);
    }
    int image = q == null ? n : image(d, List.of(new Evaluation(q, 1)));
    if (image < n) {
      throw new NoConstructionException(notSurjective(name, image, n));
    }
  }
}
