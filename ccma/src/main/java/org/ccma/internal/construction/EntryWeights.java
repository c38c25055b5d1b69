package org.ccma.internal.construction;

import org.ccma.algebra.Matrix;

/**
 * What an entry of a matrix costs, as far as a construction looks ahead to the optimizer.
 *
 * @param zero the cost of a 0
 * @param one the cost of a 1
 * @param other the cost of any other entry
 */
public record EntryWeights(int zero, int one, int other) {
  /** Nothing is minimized, so the first choices that serve are taken. */
  public static final EntryWeights NONE = new EntryWeights(0, 0, 0);

  int of(int entry) {
    return entry == 0 ? zero : entry == 1 ? one : other;
  }

  long of(Matrix matrix) {
    long all = (long) matrix.rowCount() * matrix.columnCount();
    return all * other
        + (long) matrix.count(0) * (zero - other)
        + (long) matrix.count(1) * (one - other);
  }

  /** The greatest difference between two entries of GF(q); 0 if no choice matters. */
  int spread(int q) {
    int third = q > 2 ? other : one;
    return Math.max(zero, Math.max(one, third)) - Math.min(zero, Math.min(one, third));
  }
}
