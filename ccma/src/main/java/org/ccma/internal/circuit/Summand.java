package org.ccma.internal.circuit;

import java.util.ArrayList;
import java.util.List;

/**
 * A constant times a wire, or an entry of a sparse row or column.
 *
 * @param node the wire, or the entry's index
 * @param coefficient the constant's code
 */
public record Summand(int node, int coefficient) {
  /** The nonzero entries of a row, in a new list. */
  public static List<Summand> of(int[] row) {
    List<Summand> terms = new ArrayList<>();
    for (int j = 0; j < row.length; j++) {
      if (row[j] != 0) {
        terms.add(new Summand(j, row[j]));
      }
    }
    return terms;
  }
}
