package org.ccma.internal.circuit;

import org.ccma.algebra.Program;

/**
 * The counts of a circuit.
 *
 * @param products of two values
 * @param linear the sums, the differences and the products with constants
 * @param depth the most steps on a path
 * @param squares those of the products that multiply a value by itself
 * @param scalings those of the linear steps that multiply by a constant other than -1
 */
public record GateCounts(int products, int linear, int depth, int squares, int scalings) {
  /** Counts for a cost model in which squares and constants have no cost of their own. */
  public GateCounts(int products, int linear, int depth) {
    this(products, linear, depth, 0, 0);
  }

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
