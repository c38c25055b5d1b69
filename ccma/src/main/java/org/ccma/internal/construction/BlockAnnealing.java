package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.internal.blocks.Block;

/**
 * Simulated annealing over what keeps the three identities: the twist of the block at each place,
 * and the basis within each place of S'. The two moves take turns, and both are priced by tables.
 */
public final class BlockAnnealing {
  private static final int MAX_SWEEPS = 400;

  /** Temperatures, in units of the cost of an entry times the square root of n. */
  private static final double HOT = 0.8;

  private static final double COLD = 0.25;

  /**
   * What the annealing chose.
   *
   * @param blocks one for each place
   * @param change a column for each new basis element, in the old basis
   */
  public record Result(List<Block> blocks, Matrix change) {}

  private final FiniteField field;
  private final Arithmetic k;
  private final List<TwistedBlocks> places;
  private final Random random;
  private final int n;

  /** The first local coordinate of each place. */
  private final int[] start;

  private final int[] chosen;

  /** For each basis element, its local coordinates at all places, then those in the old basis. */
  private final int[][] forward;

  /** For each basis element, its row of the output in local coordinates. */
  private final int[][] output;

  private double temperature;
  private long work;

  /** Takes the maps of a symmetric construction, in the coordinates of the blocks. */
  public BlockAnnealing(Matrix forward, Matrix output, List<TwistedBlocks> places, Random random) {
    this.field = forward.field();
    this.k = Arithmetic.of(field.characteristic(), field.modulus().coefficients());
    this.places = places;
    this.random = random;
    this.n = output.rowCount();
    this.forward = forward.transpose().augment(Matrix.identity(field, n)).toArray();
    this.output = output.toArray();
    chosen = new int[places.size()];
    start = new int[places.size() + 1];
    for (int i = 0; i < chosen.length; i++) {
      start[i + 1] = start[i] + places.get(i).size();
    }
  }

  /** Cools over about this many operations on entries. */
  public Result run(EntryWeights weights, long budget, Progress progress) {
    List<int[]> groups = groups();
    double unit = weights.spread(k.q) * Math.sqrt(n);
    int sweeps = Math.min(MAX_SWEEPS, 8 * n);
    for (int sweep = 0; sweep < sweeps; sweep++) {
      // The first sweep shows how many the work allows. The last two only descend.
      double cooled = sweep / (sweeps - 2.0);
      temperature = sweep == 0 || cooled >= 1 ? 0 : unit * (HOT + (COLD - HOT) * cooled);
      for (int[] group : groups) {
        progress.throwIfCancelled();
        changeBasis(group);
      }
      for (int place = 0; place < chosen.length; place++) {
        progress.throwIfCancelled();
        twist(place);
      }
      sweeps = sweep == 0 ? (int) Math.min(sweeps, budget / (work + 1)) : sweeps;
    }
    int length = start[chosen.length];
    return new Result(
        IntStream.range(0, chosen.length).mapToObj(i -> places.get(i).get(chosen[i])).toList(),
        Matrix.of(field, n, n, (i, j) -> forward[j][length + i]));
  }

  /**
   * The basis elements of each place of S': as many as it has coordinates, and no others reach it.
   */
  private List<int[]> groups() {
    List<int[]> groups = new ArrayList<>();
    for (int i = 0; i < chosen.length; i++) {
      int place = i;
      if (!places.get(i).forward.isEmpty()) {
        int[] group = IntStream.range(0, n).filter(j -> number(forward[j], place) != 0).toArray();
        if (group.length == places.get(i).size() && (group.length > 1 || k.q > 2)) {
          groups.add(group);
        }
      }
    }
    return groups;
  }

  private int number(int[] row, int place) {
    return number(row, start[place], start[place + 1]);
  }

  private int number(int[] digits, int from, int to) {
    int number = 0;
    for (int i = to - 1; i >= from; i--) {
      number = number * k.q + digits[i];
    }
    return number;
  }

  private boolean accepts(long change) {
    return change <= 0
        || (change < 12 * temperature
            && random.nextDouble() < StrictMath.exp(-change / temperature));
  }

  private void twist(int place) {
    TwistedBlocks images = places.get(place);
    if (images.forward.size() < 2) {
      return;
    }
    int[] operands = Arrays.stream(forward).mapToInt(row -> number(row, place)).toArray();
    int[] forms = Arrays.stream(output).mapToInt(row -> number(row, place)).toArray();
    long[] costs = new long[images.forward.size()];
    for (int image = 0; image < costs.length; image++) {
      int[] onOperand = images.forward.get(image);
      int[] onForm = images.output.get(image);
      for (int j = 0; j < n; j++) {
        costs[image] += onOperand[operands[j]] + onForm[forms[j]];
      }
    }
    for (int step = 0, image = random.nextInt(costs.length); step < costs.length; step++) {
      image = (image + 1) % costs.length;
      chosen[place] = accepts(costs[image] - costs[chosen[place]]) ? image : chosen[place];
    }
    work += 2L * n * (costs.length + images.size());
  }

  /** A walk by shears and stretches over the bases of the span of some basis elements. */
  private void changeBasis(int[] group) {
    int d = group.length;
    long[] onOperand = costs(forward, group, true);
    long[] onForm = costs(output, group, false);
    int[][] basis = Matrix.identity(field, d).toArray();
    int[][] dual = Matrix.identity(field, d).toArray();
    for (int step = 0; step < 4 * d * d * k.q; step++) {
      int i = random.nextInt(d);
      int j = random.nextInt(d);
      int c = 1 + random.nextInt(k.q - 1);
      int[] vector = i == j ? k.scaled(c, basis[i]) : sum(basis[i], c, basis[j]);
      int[] form = i == j ? k.scaled(k.inverse(c), dual[j]) : sum(dual[j], k.negate(c), dual[i]);
      if (accepts(
          onOperand[number(vector, 0, d)]
              + onForm[number(form, 0, d)]
              - onOperand[number(basis[i], 0, d)]
              - onForm[number(dual[j], 0, d)])) {
        basis[i] = vector;
        dual[j] = form;
      }
      work += 8L * d + 16;
    }
    combine(forward, group, basis);
    combine(output, group, dual);
  }

  private int[] sum(int[] target, int c, int[] source) {
    int[] sum = target.clone();
    k.addMultiple(sum, c, source);
    return sum;
  }

  private void combine(int[][] rows, int[] group, int[][] coefficients) {
    int[][] old = Arrays.stream(group).mapToObj(j -> rows[j]).toArray(int[][]::new);
    for (int i = 0; i < group.length; i++) {
      rows[group[i]] = new int[old[0].length];
      for (int j = 0; j < group.length; j++) {
        k.addMultiple(rows[group[i]], coefficients[i][j], old[j]);
      }
    }
  }

  /** The cost of each combination of some rows, under the present blocks. */
  private long[] costs(int[][] rows, int[] group, boolean isForward) {
    int length = start[chosen.length];
    int[][] tables = new int[chosen.length][];
    for (int i = 0; i < tables.length; i++) {
      List<int[]> all = isForward ? places.get(i).forward : places.get(i).output;
      tables[i] = all.isEmpty() ? new int[0] : all.get(chosen[i]);
    }
    long[] costs = new long[(int) Math.pow(k.q, group.length)];
    int[] digits = new int[group.length];
    int[] word = new int[length];
    for (int number = 1; number < costs.length; number++) {
      boolean carry = true;
      for (int at = 0; carry; at++) {
        int next = (digits[at] + 1) % k.q;
        k.addMultiple(word, 0, k.subtract(next, digits[at]), rows[group[at]], 0, length);
        digits[at] = next;
        carry = next == 0;
      }
      for (int i = 0; i < tables.length; i++) {
        costs[number] += tables[i].length == 0 ? 0 : tables[i][number(word, i)];
      }
    }
    work += 2L * costs.length * length;
    return costs;
  }
}
