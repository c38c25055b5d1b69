package org.ccma.internal.planning;

import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Progress;
import org.ccma.curves.FunctionField;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.construction.GivenGeometry;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks to have constructed.
 *
 * @param field the extension to multiply in
 * @param curve the curve to use, if it is fixed
 * @param genus the genus of the curve, if it is fixed
 * @param given the fixed places and divisors
 * @param families where curves come from
 * @param seed of all random choices
 * @param progress hears of the work and can cancel it
 */
public record Request(
    ExtensionField field,
    @Nullable FunctionField curve,
    @Nullable Integer genus,
    GivenGeometry given,
    CurveFamilies families,
    long seed,
    Progress progress) {
  Problem problem() {
    return new Problem(field.base().order(), field.degree(), 1);
  }

  /** For a field, with all else left to the planner. */
  public static Request of(
      ExtensionField field, CurveFamilies families, long seed, Progress progress) {
    return new Request(field, null, null, GivenGeometry.NOTHING, families, seed, progress);
  }

  /** The same request with another listener. */
  public Request withProgress(Progress other) {
    return new Request(field, curve, genus, given, families, seed, other);
  }

  /** The same field and genus, on any curve. */
  Request onAnyCurve() {
    return new Request(
        field,
        null,
        genus,
        GivenGeometry.NOTHING.withOriginal(given.original()),
        families,
        seed,
        progress);
  }
}
