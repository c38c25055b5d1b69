package org.ccma.curves.internal.notation;

/** The texts on a curve that have two usual readings, both of which can be computed with. */
public enum Ambiguity {
  BRACKETS("with (f) as the principal divisor, and not the place at which f vanishes"),
  MULTIPLICITY("with (f, g) as the divisor of that ideal, and not its one place"),
  MUMFORD_SIGN("with (u, v) as (u, y + v), and not (u, y - v)"),
  INFINITIES("with the places infinity_+ and infinity_- exchanged"),
  WEIGHTS("with the point in the weighted plane of a hyperelliptic curve, and not the usual one"),
  FORM("with the divisor that the polynomial cuts out as a form, and not that of the function"),
  CHART("with Place (...) in the chart of place(...), and not in that of SageMath"),
  TAKEN_T("with t as the generator of the residue field, and not as the curve's or your own t"),
  POINT_T("with t as it is printed for place(...), and not as the root in the point"),
  CONJUGATE_ROOT(
      "with the named root as a conjugate of the residue field's generator, and not that one");

  private final String otherwise;

  Ambiguity(String otherwise) {
    this.otherwise = otherwise;
  }

  /** The reading that is not taken unasked, in words that a verdict can follow. */
  public String otherwise() {
    return otherwise;
  }
}
