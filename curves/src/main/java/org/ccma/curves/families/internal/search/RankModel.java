package org.ccma.curves.families.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ccma.algebra.internal.blocks.BlockRanks;

/**
 * What the search rates a curve by: the rank that its places would give for each degree n, if the
 * divisors exist. Which blocks count is fixed here, so that a search can be repeated.
 */
final class RankModel {
  // Row d - 1 holds the ranks for degree d, by multiplicity. The last row's places never run out.
  private final int[][] blocks;
  private final int degrees;
  private final int maxN;

  /** It takes the highest multiplicity for each degree, and counts places but for the last few. */
  private RankModel(int q, int[] multiplicities, int uncounted, int maxN) {
    BlockRanks ranks = new BlockRanks(q);
    this.blocks = new int[multiplicities.length][];
    Arrays.setAll(
        blocks,
        row ->
            IntStream.rangeClosed(1, multiplicities[row])
                .map(l -> ranks.known(row + 1, l))
                .toArray());
    this.degrees = blocks.length - uncounted;
    this.maxN = maxN;
  }

  /** For random curves of low genus. */
  static RankModel forSamples(int q) {
    return new RankModel(q, multiplicities(q), 1, 600);
  }

  /** For covers, which count fewer degrees, since the work grows with the places of the base. */
  static RankModel forCovers(int q) {
    int[] multiplicities =
        switch (q) {
          case 2 -> Arrays.copyOf(multiplicities(q), 10);
          case 3 -> new int[] {6, 3, 2, 1, 1, 1, 1, 1};
          case 4 -> Arrays.copyOf(multiplicities(q), 5);
          case 7, 8, 9 -> multiplicities(5);
          default -> multiplicities(q);
        };
    return new RankModel(q, multiplicities, q <= 3 ? 2 : 1, 1024);
  }

  private static int[] multiplicities(int q) {
    return switch (q) {
      case 2 -> new int[] {8, 4, 2, 2, 1, 1, 1, 1, 1, 1, 1};
      case 3 -> new int[] {6, 3, 2, 1, 1, 1, 1};
      case 4 -> new int[] {4, 2, 1, 1, 1, 1};
      case 5 -> new int[] {3, 1, 1, 1};
      default -> q <= 16 ? new int[] {2, 1, 1} : new int[] {2, 1};
    };
  }

  /** The degrees up to which places are counted. */
  int degrees() {
    return degrees;
  }

  /** The products for each unit of degree at which places never run out. */
  double highestPrice() {
    return (double) blocks[blocks.length - 1][0] / blocks.length;
  }

  /** The products that a curve saves where each further unit of degree costs this price. */
  double gain(long[] counts, double price) {
    double gain = 0;
    for (int d = 1; d <= degrees(); d++) {
      double best = 0;
      for (int l = 1; l <= blocks[d - 1].length; l++) {
        best = Math.max(best, price * d * l - blocks[d - 1][l - 1]);
      }
      gain += best * (double) counts[d - 1];
    }
    return gain;
  }

  /** For each n, the least cost of places whose degrees add up to at least 2n + genus - 1. */
  int[] ranks(int genus, long[] counts) {
    int[] cost = new int[2 * maxN + genus];
    Arrays.setAll(
        cost, total -> (total + blocks.length - 1) / blocks.length * blocks[blocks.length - 1][0]);
    for (int d = 1; d <= degrees(); d++) {
      for (long place = 0; place < counts[d - 1]; place++) {
        for (int total = cost.length - 1; total > 0; total--) {
          for (int l = 1; l <= blocks[d - 1].length; l++) {
            cost[total] =
                Math.min(cost[total], cost[Math.max(0, total - d * l)] + blocks[d - 1][l - 1]);
          }
        }
      }
    }
    return IntStream.rangeClosed(1, maxN).map(n -> cost[2 * n + genus - 1]).toArray();
  }
}
