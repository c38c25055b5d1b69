package org.ccma.algebra.internal.blocks;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.files.Tables;

/**
 * How many products a block can have: one for GF(q^d)[u]/u^l over GF(q). Every number from {@link
 * #known} to {@link #schoolbook} is that of some block.
 */
public final class BlockRanks {
  private static final int MAX_DIMENSION = 128;
  private static final int MAX_STORED_ORDER = 4;

  /** Past this order a field has rational places enough for every block. */
  private static final int AMPLE = 2 * MAX_DIMENSION;

  private final int order;
  private final Map<List<Integer>, Integer> ranks = new HashMap<>();

  /** For blocks over GF(q). */
  public BlockRanks(int q) {
    this.order = q;
  }

  /** The line of the block that a search found, from its rank on, if the table has one. */
  public static Optional<String> stored(int q, int d, int l) {
    return q > MAX_STORED_ORDER
        ? Optional.empty()
        : Tables.rows(BlockRanks.class, "blocks.txt", q + " " + d + " " + l + " ").stream()
            .findFirst();
  }

  /** No block has fewer: by Alder and Strassen, and for a field by Griesmer's bound on its code. */
  public int lower(int d, int l) {
    int griesmer = 0;
    for (int i = 0, term = d; i < d; i++, term = (term - 1) / order + 1) {
      griesmer += term;
    }
    // Winograd and de Groote: a field reaches 2d - 1 only with 2d - 2 elements to evaluate at.
    return l > 1 ? 2 * d * l - 1 : Math.max(griesmer, 2 * d - (order >= 2 * d - 2 ? 1 : 0));
  }

  /** A product for each pair of coordinates. */
  public static int schoolbook(int d, int l) {
    return d * d * l * l;
  }

  /** The least that towers, the line and the searched blocks give. */
  public int known(int d, int l) {
    if ((long) d * l > MAX_DIMENSION) {
      throw new LimitExceededException(
          "a block that is not given is past the limit of dimension " + MAX_DIMENSION);
    }
    return known(Math.min(AMPLE, order), d, l);
  }

  private int known(int q, int d, int l) {
    if (q >= 2 * d * l - 2) {
      return 2 * d * l - 1;
    }
    List<Integer> key = List.of(q, d, l);
    Integer rank = ranks.get(key);
    if (rank == null) {
      rank = compute(q, d, l);
      ranks.put(key, rank);
    }
    return rank;
  }

  private int compute(int q, int d, int l) {
    // Karatsuba's identity on each pair of coefficients of a truncated product.
    int best = Math.min(onLine(q, d * l), d == 1 ? l + l * l / 4 : Integer.MAX_VALUE);
    best =
        Math.min(
            best, stored(q, d, l).map(row -> Integer.parseInt(row.split(" ", 2)[0])).orElse(best));
    for (int e = 2; e <= d; e++) {
      if (d % e == 0 && e < d * l) {
        best =
            Math.min(best, known(q, e, 1) * known((int) Math.min(AMPLE, Math.pow(q, e)), d / e, l));
      }
    }
    return best;
  }

  /** The cheapest evaluations of total degree 2n - 1, each of a degree below n. */
  private int onLine(int q, int n) {
    int[] cost = new int[2 * n];
    Arrays.fill(cost, 1, cost.length, schoolbook(n, 1));
    long[] places = new long[n];
    for (int d = 1; d < n && Math.pow(q, d - 2) < 2 * n; d++) {
      long points = Math.round(Math.pow(q, d));
      for (int e = 1; e < d; e++) {
        points -= d % e == 0 ? e * places[e] : 0;
      }
      places[d] = points / d;
      for (long place = 0; place < Math.min(2L * n, places[d] + (d == 1 ? 1 : 0)); place++) {
        int[] before = cost.clone();
        for (int l = 1; d * l < n && l <= 9; l++) {
          int rank = known(q, d, l);
          for (int degree = 1; degree < cost.length; degree++) {
            cost[degree] = Math.min(cost[degree], rank + before[Math.max(0, degree - d * l)]);
          }
        }
      }
    }
    return cost[2 * n - 1];
  }
}
