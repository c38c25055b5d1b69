package org.ccma.curves.internal.classes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;

/**
 * Shanks's baby steps and giant steps, in several dimensions.
 *
 * @param group where the steps are taken
 * @param limit the most steps of one search
 * @param progress hears of them
 */
public record Steps<T>(AbelianGroup<T> group, double limit, Progress progress) {
  /** Refuses a search among this many combinations if it is past the limit. */
  public void requireWithinLimit(double combinations) {
    if (2 * Math.sqrt(combinations) > limit) {
      throw new LimitExceededException(
          String.format(
              Locale.ROOT,
              "the class group needs a search of %.1e steps, past the limit of %.1e on this curve",
              2 * Math.sqrt(combinations),
              limit));
    }
  }

  /**
   * Numbers c_i with start + the sum of the c_i g_i = 0. They are found if there are such from 1 -
   * range to 0 in all but one place, and from 0 to range - 1 there; those found may lie outside.
   */
  Optional<List<BigInteger>> relation(T start, List<T> generators, BigInteger range) {
    int r = generators.size();
    if (r == 0) {
      return start.equals(group.zero()) ? Optional.of(List.of()) : Optional.empty();
    }
    requireWithinLimit(Math.pow(range.doubleValue(), r));
    // The generator in the middle is shared between the two kinds of step.
    int middle = r / 2;
    long stride = r % 2 == 0 ? 1 : range.sqrt().longValueExact();
    List<Long> babyRanges = new ArrayList<>(Collections.nCopies(middle, range.longValueExact()));
    babyRanges.add(stride);
    List<Long> giantRanges =
        new ArrayList<>(Collections.nCopies(r - middle, range.longValueExact()));
    giantRanges.set(0, (range.longValueExact() + 2 * stride - 2) / stride);
    List<T> giants = new ArrayList<>(generators.subList(middle, r));
    giants.set(0, group.times(BigInteger.valueOf(stride), giants.get(0)));

    Map<T, long[]> table = new HashMap<>();
    long[] baby = new long[middle + 1];
    walk(
        group.zero(),
        generators,
        babyRanges,
        baby,
        0,
        sum -> {
          table.putIfAbsent(sum, baby.clone());
          return false;
        });
    long[] giant = new long[r - middle];
    return walk(start, giants, giantRanges, giant, 0, table::containsKey)
        .map(table::get)
        .map(
            met -> {
              List<BigInteger> relation = new ArrayList<>();
              for (int i = 0; i < r; i++) {
                relation.add(
                    BigInteger.valueOf(
                        i < middle
                            ? -met[i]
                            : i == middle ? giant[0] * stride - met[i] : giant[i - middle]));
              }
              return relation;
            });
  }

  /** Goes through the combinations until one is wanted, and leaves its counts in place. */
  private Optional<T> walk(
      T from, List<T> steps, List<Long> ranges, long[] counts, int level, Predicate<T> wanted) {
    if (level == counts.length) {
      return Optional.of(from).filter(wanted);
    }
    T sum = from;
    for (counts[level] = 0; counts[level] < ranges.get(level); counts[level]++) {
      sum = counts[level] == 0 ? sum : group.add(sum, steps.get(level));
      Optional<T> found = walk(sum, steps, ranges, counts, level + 1, wanted);
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
