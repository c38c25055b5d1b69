package org.ccma.internal.construction;

import java.util.List;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.ResidueMap;
import org.jspecify.annotations.Nullable;

/**
 * The data of a Chudnovsky-Chudnovsky construction, in the generality of Randriambololona (2012).
 * The original one has d2 = d, order 1, and rational places of multiplicity 1 outside D.
 *
 * @param q the place Q, whose residue field K is the field to multiply in
 * @param order the algebra is K[u] / u^order
 * @param d the divisor of the first operand
 * @param d2 the divisor of the second operand
 * @param sum d + d2, kept so that its space is computed once
 * @param places where the products are taken
 * @param split the places as S + S', where D was chosen or found in the class of S
 */
public record Geometry(
    ResidueMap q,
    int order,
    Divisor d,
    Divisor d2,
    Divisor sum,
    List<Evaluation> places,
    @Nullable SplitPlaces split) {
  public Geometry(ResidueMap q, int order, Divisor d, Divisor d2, List<Evaluation> places) {
    this(q, order, d, d2, d.add(d2), places, null);
  }

  /** The same divisors, with the spaces that they have computed, at other places. */
  Geometry withPlaces(List<Evaluation> others) {
    return new Geometry(q, order, d, d2, sum, others, null);
  }

  public FunctionField curve() {
    return d.field();
  }

  /** The dimension n of the algebra over GF(q). */
  public int size() {
    return q.field().degree() * order;
  }

  /** The divisor G of the places with their multiplicities. */
  public Divisor evaluationDivisor() {
    return SplitPlaces.sum(curve(), places);
  }

  /** For an embedding: whether D is too small for L(D) to take all values at the places. */
  public boolean hasSpecialDivisor() {
    return d.degree() < Hypotheses.degree(places) + curve().genus() - 1;
  }

  public boolean isSymmetric() {
    return d.equals(d2);
  }

  /** Whether every evaluation is one value in GF(q), so that no blocks are needed. */
  public boolean isRational() {
    return places.stream().allMatch(evaluation -> evaluation.degree() == 1);
  }

  /** Whether this is the construction of the paper's Theorem 2.1. */
  public boolean isOriginal() {
    return isSymmetric()
        && isRational()
        && places.stream().allMatch(evaluation -> d.multiplicity(evaluation.place()) == 0);
  }

  /** Whether L(D) is a subspace of L(D + D2) by the divisors alone. */
  public boolean isNested() {
    return d2.isEffective();
  }
}
