package org.ccma.internal.phases;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Shifts the sets of blocks so that many of their points meet and cancel.
 *
 * <p>A tree of blocks has one such meeting for each edge. More take a cycle, along which
 * differences of points sum to 0, as they can because the blocks' spans are dependent. A random
 * walk finds them: it lifts one block out, and puts one of its variants back where it covers the
 * most.
 */
final class Overlaps {
  /** The placings that are tried on a coset with several points. */
  private static final int FITS = 48;

  /** One step in so many is taken even if it loses. */
  private static final int RASH = 4000;

  /**
   * The sets that a block may take.
   *
   * @param span a basis in which no later vector has the lowest bit of an earlier one
   * @param variants sorted sets in that span, each with the block's phase
   */
  record Piece(long[] span, List<long[]> variants) {
    long coset(long point) {
      long rest = point;
      for (long vector : span) {
        rest ^= (rest & Long.lowestOneBit(vector)) == 0 ? 0 : vector;
      }
      return rest;
    }
  }

  private final List<Piece> pieces;
  private final SplittableRandom random;
  private final long[][] placed;

  /** The points of the placed sets that do not cancel, sorted. */
  private long[] sum = {};

  private Overlaps(List<Piece> pieces, SplittableRandom random) {
    this.pieces = pieces;
    this.random = random;
    this.placed = new long[pieces.size()][0];
  }

  /** The fewest points that a walk of so many steps meets, block by block. */
  static long[] walk(List<Piece> pieces, int steps, SplittableRandom random, BooleanSupplier stop) {
    Overlaps walk = new Overlaps(pieces, random);
    for (int piece = 0; piece < pieces.size(); piece++) {
      walk.replace(piece, true);
    }
    long[] best = walk.sum;
    long[][] placing = walk.placed.clone();
    for (int step = 0; step < steps && (step % 256 != 0 || !stop.getAsBoolean()); step++) {
      walk.replace(random.nextInt(pieces.size()), random.nextInt(RASH) == 0);
      if (walk.sum.length <= best.length) {
        best = walk.sum;
        placing = walk.placed.clone();
      }
    }
    long[] kept = best;
    return Arrays.stream(placing)
        .flatMapToLong(Arrays::stream)
        .filter(point -> Arrays.binarySearch(kept, point) >= 0)
        .distinct()
        .toArray();
  }

  private void replace(int index, boolean always) {
    Piece piece = pieces.get(index);
    long[] rest = difference(sum, placed[index]);
    long[] targets = crowdedCoset(piece, rest, always);
    long[] best = {};
    long bestShift = 0;
    int least = Integer.MAX_VALUE;
    for (int fit = 0; fit < (targets.length > 1 ? FITS * (targets.length - 1) : 1); fit++) {
      long[] variant = piece.variants().get(random.nextInt(piece.variants().size()));
      long shift =
          variant[random.nextInt(variant.length)] ^ targets[random.nextInt(targets.length)];
      int size = variant.length;
      for (long target : targets) {
        size -= Arrays.binarySearch(variant, target ^ shift) >= 0 ? 2 : 0;
      }
      if (size < least) {
        least = size;
        best = variant;
        bestShift = shift;
      }
      if (size == variant.length - 2 * targets.length) {
        break;
      }
    }
    if (always || rest.length + least <= sum.length) {
      long[] moved = best.clone();
      for (int i = 0; i < moved.length; i++) {
        moved[i] ^= bestShift;
      }
      Arrays.sort(moved);
      placed[index] = moved;
      sum = difference(rest, moved);
    }
  }

  /** The points in one coset of a span, which is drawn with a strong bias to the fullest. */
  private long[] crowdedCoset(Piece piece, long[] points, boolean any) {
    if (points.length == 0) {
      return new long[] {0};
    }
    long[] cosets = new long[points.length];
    int[] slots = new int[4 * Integer.highestOneBit(points.length)];
    int[] counts = new int[points.length];
    long chosen = 0;
    int most = -1;
    for (int i = 0; i < points.length; i++) {
      cosets[i] = piece.coset(points[i]);
      int slot = (int) ((cosets[i] * 0x9E3779B97F4A7C15L) >>> 40) & (slots.length - 1);
      while (slots[slot] > 0 && cosets[slots[slot] - 1] != cosets[i]) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = slots[slot] > 0 ? slots[slot] : i + 1;
      int count = ++counts[slots[slot] - 1];
      int rank = (any ? 0 : count << 8) + random.nextInt(300);
      if (rank > most) {
        most = rank;
        chosen = cosets[i];
      }
    }
    long[] targets = new long[points.length];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      targets[count] = points[i];
      count += cosets[i] == chosen ? 1 : 0;
    }
    return Arrays.copyOf(targets, count);
  }

  /** The points in just one of two sorted sets. */
  private static long[] difference(long[] first, long[] second) {
    long[] merged = new long[first.length + second.length];
    int count = 0;
    for (int i = 0, j = 0; i < first.length || j < second.length; ) {
      if (j == second.length || (i < first.length && first[i] < second[j])) {
        merged[count++] = first[i++];
      } else if (i == first.length || second[j] < first[i]) {
        merged[count++] = second[j++];
      } else {
        i++;
        j++;
      }
    }
    return Arrays.copyOf(merged, count);
  }
}
