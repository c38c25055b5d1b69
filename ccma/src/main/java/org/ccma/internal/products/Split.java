package org.ccma.internal.products;

/**
 * One level of a plan for a product of polynomials.
 *
 * @param kind the formula
 * @param width the length of the pieces into which it cuts an operand
 */
record Split(Kind kind, int width) {
  /** The formulas. */
  enum Kind {
    /** Every coefficient times every other. */
    SCHOOLBOOK,
    /** The last coefficient by the schoolbook, and the rest as one smaller product. */
    PEEL,
    /** Two pieces, each times each of the other operand's. Only a walk can make it pay. */
    BLOCKS,
    /** Two pieces and three products: the line's places 0, 1 and infinity. */
    KARATSUBA,
    /** k pieces and k (k + 1) / 2 products: Karatsuba's identity on each pair. */
    PAIRS,
    /** k pieces and the fewest products: 2k - 1, if the line has enough rational places. */
    TOOM,
    /** Three pieces and five products in characteristic 2, at 0, 1, t, t + 1 and infinity. */
    BERNSTEIN
  }

  int pieces(int length) {
    return (length + width - 1) / width;
  }
}
