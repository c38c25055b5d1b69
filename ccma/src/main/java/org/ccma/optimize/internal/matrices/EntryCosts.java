package org.ccma.optimize.internal.matrices;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.internal.construction.EntryWeights;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Goal;
import org.ccma.optimize.internal.checkpoints.Digest;

/** A list of goals as one number for each entry: each goal is a digit, the first the highest. */
public final class EntryCosts implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int MAX_TABLE = (1 << 16) + 1;
  private static final int MAX_COST = 1000;
  private static final int MAX_GOALS = 3;

  public final long[] forward;
  public final long[] output;

  /** The weight of the first goal. */
  public final long unit;

  /** The weight of the last goal that is not a mere tie-break; a proof ignores all below it. */
  public final long grain;

  /** Whether those goals price all nonzero entries alike. */
  public final boolean ignoresScale;

  /**
   * Whether no digit can carry into the next, so that the least price is least in the first goal.
   */
  public final boolean ordered;

  /** The goals up to {@code proved} are what a claim of optimality is about. */
  public EntryCosts(List<Goal> goals, int proved, BilinearAlgorithm sample) {
    if (goals.isEmpty() || goals.size() > MAX_GOALS) {
      throw new InvalidInputException(
          "a strategy gives 1 to " + MAX_GOALS + " goals, not " + goals.size());
    }
    int size = Math.min(sample.field().order(), MAX_TABLE);
    int[][] costs = goals.stream().map(goal -> table(goal.criterion(), size)).toArray(int[][]::new);
    double largest =
        3.0
            * sample.degree()
            * sample.rank()
            * Math.max(1, Arrays.stream(costs).flatMapToInt(Arrays::stream).max().orElse(1));
    // Three digits must fit a long.
    long radix = (long) Math.min(largest + 1, Math.sqrt(0x1p61 / largest));
    ordered = goals.size() == 1 || radix > largest;
    forward = new long[size];
    output = new long[size];
    long weight = 1;
    long provedWeight = 1;
    boolean flat = true;
    for (int level = goals.size() - 1; level >= 0; level--) {
      for (int entry = 0; entry < size; entry++) {
        forward[entry] += goals.get(level).forward() ? weight * costs[level][entry] : 0;
        output[entry] += goals.get(level).output() ? weight * costs[level][entry] : 0;
        flat &= level > proved || entry == 0 || costs[level][entry] == costs[level][1];
      }
      provedWeight = level == proved ? weight : provedWeight;
      weight *= level > 0 ? radix : 1;
    }
    unit = weight;
    grain = provedWeight;
    ignoresScale = flat;
  }

  private static int[] table(Criterion criterion, int size) {
    int[] costs = new int[size];
    Arrays.setAll(costs, criterion::cost);
    if (Arrays.stream(costs).anyMatch(cost -> cost < 0 || cost > MAX_COST)) {
      throw new InvalidInputException(
          "the criterion " + criterion.name() + " gives a cost outside 0 to " + MAX_COST);
    }
    return costs;
  }

  /** A criterion as a construction heeds it, with a sixteenth of the weight on its ties. */
  public static EntryWeights weights(Criterion criterion, FiniteField field) {
    int[] costs = table(criterion, Math.min(3, field.order()));
    int[] ties = table(criterion.tieBreak(), costs.length);
    Arrays.setAll(costs, entry -> 16 * costs[entry] + ties[entry]);
    return new EntryWeights(costs[0], costs[1], costs[costs.length - 1]);
  }

  public static long of(long[] table, int entry) {
    return table[Math.min(entry, table.length - 1)];
  }

  public static long sum(long[] table, int[] entries) {
    long sum = 0;
    for (int entry : entries) {
      sum += of(table, entry);
    }
    return sum;
  }

  public long total(BilinearAlgorithm algorithm) {
    return sum(forward, algorithm.left())
        + sum(forward, algorithm.right())
        + sum(output, algorithm.output());
  }

  private static long sum(long[] table, Matrix matrix) {
    long sum = 0;
    for (int i = 0; i < matrix.rowCount(); i++) {
      sum += sum(table, matrix.row(i));
    }
    return sum;
  }

  /** What tells these goals from others, whatever their criteria are named. */
  public static String digest(List<Goal> goals, FiniteField field) {
    Digest digest = new Digest();
    goals.forEach(
        goal ->
            digest
                .add(goal.forward() + " " + goal.output())
                .add(table(goal.criterion(), Math.min(field.order(), MAX_TABLE))));
    return digest.text();
  }
}
