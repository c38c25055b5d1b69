package org.ccma.internal.circuit;

import org.ccma.algebra.Program;

/**
 * The counts of a circuit.
 *
 * @param products of two values
 * @param linear the sums, the differences and the products with constants
 * @param depth the most steps on a path
 */
public record GateCounts(int products, int linear, int depth) {
  /** The counts of a program. */
  public static GateCounts of(Program program) {
    int products = program.products();
    return new GateCounts(products, program.steps().size() - products, program.depth());
  }

  /** All the steps. */
  public int gates() {
    return products + linear;
  }

  /** Whether no count is above the other's. */
  public boolean covers(GateCounts other) {
    return products <= other.products && linear <= other.linear && depth <= other.depth;
  }
}
