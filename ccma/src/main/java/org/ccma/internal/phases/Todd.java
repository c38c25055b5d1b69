package org.ccma.internal.phases;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * The method TODD of Heyfron and Campbell, on parities of up to {@link #MAX_BITS} bits.
 *
 * <p>Parities are points of an affine space, and up to Clifford gates their phase depends only on
 * their moments of degree 3 or less. A set here has an even size. As its lower moments vanish, it
 * can be shifted until a point is 0, so it takes one T gate less than its size. A move adds z to a
 * part whose quadratic moments vanish modulo z, which keeps the phase; points that meet cancel.
 */
final class Todd {
  /** A fingerprint of 64 bits must tell sums of this many vectors apart. */
  static final int MAX_BITS = 54;

  private static final int INDEX_BITS = 12;
  private static final int INDEX = (1 << INDEX_BITS) - 1;

  /** More points than this are left as they are. */
  private static final int MAX_POINTS = 1024;

  /** The moves without gain after which a descent ends. */
  private static final int PATIENCE = 4;

  private static final int PARTS_TRIED = 4;

  private final int bits;
  private final SplittableRandom random;
  private final BooleanSupplier stop;

  Todd(int bits, SplittableRandom random, BooleanSupplier stop) {
    this.bits = bits;
    this.random = random;
    this.stop = stop;
  }

  /** The points that occur an odd number of times. */
  static long[] cancel(long[] points) {
    long[] kept = points.clone();
    Arrays.sort(kept);
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      if (count > 0 && kept[count - 1] == kept[i]) {
        count--;
      } else {
        kept[count++] = kept[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Makes random moves while they gain. */
  long[] descend(long[] start) {
    long[] points = start;
    for (int idle = 0; idle < PATIENCE && points.length <= MAX_POINTS && !stop.getAsBoolean(); ) {
      long[] next = move(points);
      idle = next.length < points.length ? 0 : Arrays.equals(next, points) ? PATIENCE : idle + 1;
      points = next;
    }
    return points;
  }

  /** Leaves a local minimum by the 16 points of a flat, which have no moments, and descends. */
  long[] escape(long[] points) {
    if (points.length == 0) {
      return points;
    }
    int[] corners = random.ints(0, points.length).distinct().limit(5).toArray();
    long[] more = Arrays.copyOf(points, points.length + 16);
    for (int subset = 0; subset < 16; subset++) {
      more[points.length + subset] = points[corners[4]];
      for (int edge = 0; edge < 4; edge++) {
        more[points.length + subset] ^=
            (subset >> edge & 1) * (points[corners[edge]] ^ points[corners[4]]);
      }
    }
    long[] found = descend(cancel(more));
    return found.length <= points.length ? found : points;
  }

  /** The first move that gains, else one that does not, else none. */
  private long[] move(long[] points) {
    Moments moments = new Moments(points, bits, random);
    long[] pairs = pairsBySum(points);
    long[] best = points;
    for (int from = 0, to; from < pairs.length && best.length == points.length; from = to) {
      to = from + 1;
      while (to < pairs.length && (pairs[to] ^ pairs[from]) >>> (2 * INDEX_BITS) == 0) {
        to++;
      }
      int i = (int) pairs[from] & INDEX;
      int j = (int) (pairs[from] >> INDEX_BITS) & INDEX;
      List<long[]> parts = moments.movable(i, j, to - from);
      for (int tries = 0; tries < PARTS_TRIED && !parts.isEmpty(); tries++) {
        long[] part = new long[parts.get(0).length];
        parts.stream().filter(any -> random.nextBoolean()).forEach(one -> Moments.add(part, one));
        int gain = separated(part, pairs, from, to);
        boolean wanted = points.length - 2 * gain < best.length || Arrays.equals(best, points);
        if (wanted && keepsPhase(points, part, points[i] ^ points[j])) {
          best = shifted(points, part, points[i] ^ points[j]);
        }
      }
    }
    return best;
  }

  /** All pairs, in a random order in which those with the same sum stand together. */
  private long[] pairsBySum(long[] points) {
    long scramble = random.nextLong() | 1;
    long[] pairs = new long[points.length * (points.length - 1) / 2];
    for (int i = 0, at = 0; i < points.length; i++) {
      for (int j = 0; j < i; j++) {
        long key = ((points[i] ^ points[j]) * scramble) & (-1L << (2 * INDEX_BITS));
        pairs[at++] = key | (long) j << INDEX_BITS | i;
      }
    }
    Arrays.sort(pairs);
    return pairs;
  }

  private static int separated(long[] part, long[] pairs, int from, int to) {
    int count = 0;
    for (int at = from; at < to; at++) {
      boolean first = Moments.has(part, (int) pairs[at] & INDEX);
      count += first == Moments.has(part, (int) (pairs[at] >> INDEX_BITS) & INDEX) ? 0 : 1;
    }
    return count;
  }

  /** The exact test of what fingerprints have proposed. */
  private boolean keepsPhase(long[] points, long[] part, long z) {
    long[] sums = new long[bits];
    int count = 0;
    for (int i = 0; i < points.length; i++) {
      if (Moments.has(part, i)) {
        long point = (points[i] & Long.lowestOneBit(z)) == 0 ? points[i] : points[i] ^ z;
        count++;
        for (long rest = point; rest != 0; rest &= rest - 1) {
          sums[Long.numberOfTrailingZeros(rest)] ^= point;
        }
      }
    }
    return count % 2 == 0 && Arrays.stream(sums).allMatch(sum -> sum == 0);
  }

  private static long[] shifted(long[] points, long[] part, long z) {
    return cancel(
        IntStream.range(0, points.length)
            .mapToLong(i -> Moments.has(part, i) ? points[i] ^ z : points[i])
            .toArray());
  }
}
