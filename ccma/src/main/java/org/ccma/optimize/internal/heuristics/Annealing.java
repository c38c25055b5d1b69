package org.ccma.optimize.internal.heuristics;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.matrices.State;

/**
 * Simulated annealing by elementary moves, each priced in time linear in the rank. The constant of
 * a move is chosen so that it turns some entry into 0 or 1, which serves fields of any size.
 */
final class Annealing {
  private static final double HOT = 0.9;
  private static final double COLD = 0.15;
  private static final double RESCALING_HEAT = 1.3;
  private static final int STAGES = 16;

  private final State state;
  private final Rules rules;
  private final Arithmetic k;
  private final SplittableRandom random;
  private long cost;
  private long work;

  /** The rise in cost up to which the present move is taken. */
  private double allowance;

  Annealing(State state, Rules rules, SplittableRandom random) {
    this.state = state;
    this.rules = rules;
    this.k = state.k;
    this.random = random;
  }

  /** Cools from a fraction of the full heat, over about this many operations on entries. */
  void run(long budget, double heat, BooleanSupplier stop) {
    State.Snapshot best = state.snapshot();
    cost = best.cost();
    work = 0;
    long size = (long) state.n * state.rank;
    boolean scales = rules.scaling() && k.q > 2;
    boolean conjugates = rules.normal() && rules.generator() && state.n > 1;
    for (int stage = 0;
        stage <= STAGES && (rules.basis() || scales || rules.twist() || conjugates);
        stage++) {
      double temperature = heat * state.prices.unit * temperature(stage);
      long twistDue = work;
      while (work < budget / (STAGES + 1) * (stage + 1) && !stop.getAsBoolean()) {
        for (int step = 0; step < 32; step++) {
          allow(temperature);
          move(scales);
          if (cost < best.cost() && (stage > STAGES / 2 || size < 1000) && stage < STAGES) {
            best = state.snapshot();
            work += size;
          }
        }
        if (conjugates && size * state.n < budget / STAGES) {
          changeNormalElement();
        }
        if (rules.twist() && work >= twistDue && size * state.n < budget / STAGES) {
          twistDue = twist() + (rules.basis() ? 2 * size * state.n + 2000 : 0);
        }
      }
    }
    state.restore(state.better(best));
  }

  /** Cools over the scales of forms and basis elements alone, which keeps zeros and identities. */
  void rescale(long budget, BooleanSupplier stop) {
    State.Snapshot before = state.snapshot();
    cost = before.cost();
    work = 0;
    int[] weights = new int[state.forward[0].length];
    Arrays.setAll(weights, j -> (int) Arrays.stream(state.forward).filter(e -> e[j] != 0).count());
    int[][] own =
        Arrays.stream(state.forward)
            .map(
                e ->
                    IntStream.range(0, e.length)
                        .filter(j -> weights[j] == 1 && e[j] != 0)
                        .toArray())
            .toArray(int[][]::new);
    long unit = Math.abs(state.prices.output[2] - state.prices.output[1]);
    for (int stage = 0; stage <= STAGES; stage++) {
      double temperature = RESCALING_HEAT * unit * temperature(stage);
      while (work < budget / (STAGES + 1) * (stage + 1) && !stop.getAsBoolean()) {
        for (int step = 0; step < 32; step++) {
          allow(temperature);
          int i = random.nextInt(state.n);
          if (random.nextInt(3) == 0) {
            stretchWithForms(i, own[i]);
          } else {
            scaleForm();
          }
        }
      }
    }
    state.restore(state.better(before));
  }

  /** The last stage only descends. */
  private static double temperature(int stage) {
    return stage == STAGES ? 0 : HOT + (COLD - HOT) * stage / STAGES;
  }

  private void allow(double temperature) {
    allowance = -temperature * StrictMath.log(1 - random.nextDouble());
    work += 16;
  }

  private void move(boolean scales) {
    int kind = random.nextInt(8);
    if (scales && (kind < 2 || !rules.basis())) {
      scaleForm();
    } else if (rules.basis() && kind < 4 && k.q > 2) {
      stretch();
    } else if (rules.basis() && state.n > 1) {
      shear();
    }
  }

  private boolean accepts(long change) {
    cost += change <= allowance ? change : 0;
    return change <= allowance;
  }

  private void shear() {
    int i = random.nextInt(state.n);
    int j = (i + 1 + random.nextInt(state.n - 1)) % state.n;
    boolean onForward = random.nextInt(3) > 0;
    int[] target = onForward ? state.forward[i] : state.output[j];
    int[] source = onForward ? state.forward[j] : state.output[i];
    int at = random.nextInt(target.length);
    int wanted =
        EntryCosts.of(state.prices.forward, 1)
                < EntryCosts.of(state.prices.forward, 0) + state.prices.unit
            ? random.nextInt(2)
            : 0;
    int factor =
        source[at] == 0 ? 0 : k.multiply(k.subtract(wanted, target[at]), k.inverse(source[at]));
    if (factor != 0) {
      int c = onForward ? factor : k.negate(factor);
      if (accepts(
          change(state.forwardPrices, state.forward[i], c, state.forward[j])
              + change(state.prices.output, state.output[j], k.negate(c), state.output[i]))) {
        state.shear(i, j, c);
      }
    }
  }

  private void stretch() {
    int i = random.nextInt(state.n);
    int s = toOne(state.forward[i][random.nextInt(state.forward[i].length)]);
    if (s != 1 && accepts(stretched(i, s))) {
      state.stretch(i, s);
    }
  }

  /** Stretches a basis element, and scales back the forms that are its coordinate. */
  private void stretchWithForms(int i, int[] forms) {
    int product = random.nextInt(state.rank);
    int s =
        random.nextInt(3) == 0 && state.output[i][product] > 1
            ? state.output[i][product]
            : toOne(state.forward[i][product]);
    int back = k.inverse(s);
    long change = stretched(i, s);
    state.stretch(i, s);
    for (int form : forms) {
      change += scaledForm(form, back);
      state.scaleForm(form, back);
    }
    if (!accepts(change)) {
      state.stretch(i, back);
      Arrays.stream(forms).forEach(form -> state.scaleForm(form, s));
    }
  }

  private long stretched(int i, int s) {
    return change(state.forwardPrices, state.forward[i], k.subtract(s, 1), state.forward[i])
        + change(
            state.prices.output, state.output[i], k.subtract(k.inverse(s), 1), state.output[i]);
  }

  private void scaleForm() {
    int form = random.nextInt(state.forward[0].length);
    int product = form % state.rank;
    int row = random.nextInt(state.n);
    int s =
        !state.symmetric && state.output[row][product] > 1 && random.nextBoolean()
            ? state.output[row][product]
            : toOne(state.forward[row][form]);
    if (accepts(scaledForm(form, s))) {
      state.scaleForm(form, s);
    }
  }

  private long scaledForm(int form, int s) {
    int back = state.makeUp(s);
    long change = 0;
    for (int i = 0; i < state.n; i++) {
      change +=
          scaled(state.forwardPrices, state.forward[i][form], s)
              + scaled(state.prices.output, state.output[i][form % state.rank], back);
    }
    work += 4L * state.n;
    return change;
  }

  /** Adds two conjugates to the normal element; over GF(2), one would never leave it normal. */
  private void changeNormalElement() {
    int n = state.n;
    int[] row = new int[n];
    row[0] = 1;
    for (int term = 0; term < 2; term++) {
      int at = random.nextInt(n);
      row[at] = k.add(row[at], 1 + random.nextInt(k.q - 1));
    }
    Matrix circulant = Matrix.of(state.field.base(), n, n, (i, j) -> row[(j - i + n) % n]);
    if (circulant.rank() == n) {
      State.Snapshot before = state.snapshot();
      state.changeBasis(circulant);
      if (!accepts(state.cost() - cost)) {
        state.restore(before);
      }
    }
    work += 2L * n * n * (state.rank + n) + 2000;
  }

  /** Returns the work done up to its end. */
  private long twist() {
    State.Snapshot before = state.snapshot();
    Element c = state.randomUnit(random);
    if (rules.basis() && (state.symmetric || random.nextBoolean())) {
      state.twistWithBasis(c);
    } else if (state.symmetric) {
      state.twist(c, c);
    } else {
      int side = random.nextInt(3);
      state.twist(side == 0 ? state.field.getOne() : c, side == 1 ? state.field.getOne() : c);
    }
    if (!accepts(state.cost() - cost)) {
      state.restore(before);
    }
    work += 2L * state.n * state.n * (state.rank + state.n) + 2000;
    return work;
  }

  /** The factor that turns an entry into 1; for 0 and 1, a random one. */
  private int toOne(int entry) {
    return entry > 1 ? k.inverse(entry) : 1 + random.nextInt(k.q - 1);
  }

  private long scaled(long[] table, int entry, int s) {
    return EntryCosts.of(table, k.multiply(entry, s)) - EntryCosts.of(table, entry);
  }

  /** The change in price when c times one vector is added to another. */
  private long change(long[] table, int[] target, int c, int[] source) {
    int[] sum = target.clone();
    k.addMultiple(sum, c, source);
    work += 2L * sum.length;
    return EntryCosts.sum(table, sum) - EntryCosts.sum(table, target);
  }
}
