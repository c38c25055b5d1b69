package org.ccma.verification.internal.claims;

import java.util.List;
import java.util.Map;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;
import org.jspecify.annotations.Nullable;

/**
 * What a worksheet states of a construction; null where it is silent.
 *
 * @param degree n
 * @param q the place Q
 * @param d the divisor D
 * @param d2 the divisor of the second operand, where it is not D
 * @param places P, in order
 * @param basis of L(D), or of L(2D) with L(D) first
 * @param blocks the products at places of higher degree or multiplicity
 * @param kind what the worksheet says or implies of its evaluation
 * @param others what it states under each other usual reading of its texts
 */
public record Construction(
    @Nullable Integer degree,
    @Nullable Place q,
    @Nullable Divisor d,
    @Nullable Divisor d2,
    @Nullable List<Evaluation> places,
    @Nullable List<AlgebraicFunction> basis,
    Map<Place, Products> blocks,
    Kind kind,
    Map<String, Construction> others) {
  /** The paper's evaluation is at rational places outside D; the general one is at any. */
  public enum Kind {
    RATIONAL,
    GENERAL,
    UNSTATED
  }

  /** The three matrices of an algorithm, or of a block of one. */
  public record Products(Matrix left, Matrix right, Matrix output) {}

  /** A part that a claim speaks of, and that the worksheet must therefore state. */
  static <T> T need(@Nullable T part, String key) {
    if (part == null) {
      throw new InvalidInputException("it depends on " + key + ", which [algorithm] does not give");
    }
    return part;
  }

  /** Whether D may meet the places: it may, unless the worksheet rules that out. */
  boolean general() {
    return kind != Kind.RATIONAL;
  }

  /** The places of P in the support of D. */
  public List<Evaluation> placesInD() {
    Divisor divisor = d;
    return divisor == null || places == null
        ? List.of()
        : places.stream().filter(at -> divisor.multiplicity(at.place()) != 0).toList();
  }

  int n() {
    return q != null
        ? q.degree()
        : degree != null ? degree : need(d, "Q or D").riemannRochSpace().dimension();
  }

  /** 2D, or D + D2. */
  Divisor sum() {
    Divisor first = need(d, "D");
    return first.add(d2 == null ? first : d2);
  }

  String sumName() {
    return d2 == null ? "L(2D)" : "L(D + D2)";
  }

  Construction withQ(Place other) {
    return new Construction(degree, other, d, d2, places, basis, blocks, kind, others);
  }

  Construction withPlaces(List<Evaluation> list) {
    return new Construction(degree, q, d, d2, list, basis, blocks, kind, others);
  }
}
