package org.ccma.internal.construction;

import org.ccma.curves.Evaluation;

/**
 * An evaluation whose place is yet to be chosen.
 *
 * @param degree of the place
 * @param multiplicity of the evaluation
 */
public record Part(int degree, int multiplicity) {
  /** The shape of an evaluation. */
  public static Part of(Evaluation evaluation) {
    return new Part(evaluation.place().degree(), evaluation.multiplicity());
  }

  /** The number of coordinates that it gives. */
  public int size() {
    return degree * multiplicity;
  }
}
