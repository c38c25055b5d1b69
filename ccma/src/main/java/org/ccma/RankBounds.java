package org.ccma;

import org.ccma.algebra.FiniteField;
import org.ccma.algebra.internal.blocks.BlockRanks;

/** Bounds that hold for every algorithm for GF(q^n) over GF(q), and for every embedding into it. */
public final class RankBounds {
  private RankBounds() {}

  /**
   * A lower bound on the rank of multiplication: the larger of two. Winograd and de Groote: 2n - 1,
   * and 2n once n exceeds q/2 + 1. Griesmer's bound on length: an algorithm of rank r gives an [r,
   * n, n] code over GF(q) (Brockett and Dobkin).
   */
  public static int lower(FiniteField field, int n) {
    return new BlockRanks(field.order()).lower(n, 1);
  }

  /**
   * An upper bound on the slots k of an embedding: n is at least 2k - 1. For decode has rank k, and
   * its kernel holds the k - 1 products of the first slot's image with the other images, which are
   * independent in a field.
   */
  public static int mostSlots(int n) {
    return n - n / 2;
  }
}
