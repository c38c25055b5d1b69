package org.ccma.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;

/**
 * Boyar and Peralta's heuristic over GF(q), in which terms may cancel. Each step adds the sum of
 * two known forms that brings the most rows nearer; ties go to the nearest rows, then to chance.
 * The distances of all q^n forms are kept in a table, so the matrix must have few columns.
 */
final class BoyarPeralta {
  private final FiniteField field;
  private final PackedSpace space;
  private final SplittableRandom random;

  /** For each form, the fewest known forms of which it is a combination. */
  private final byte[] distance;

  /** The multiples of each known form. */
  private final List<int[]> known = new ArrayList<>();

  private final Wiring wiring;
  private final List<Integer> wires = new ArrayList<>();

  private BoyarPeralta(Matrix matrix, SplittableRandom random) {
    this.field = matrix.field();
    this.space = new PackedSpace(field, matrix.columnCount());
    this.random = random;
    this.wiring = new Wiring(field, matrix.columnCount());
    Arrays.stream(wiring.inputs(0, matrix.columnCount())).forEach(wires::add);
    this.distance = new byte[space.size()];
    for (int form = 1; form < distance.length; form++) {
      distance[form] =
          (byte) (distance[form / field.order()] + Integer.signum(form % field.order()));
    }
    for (int[] unit : Matrix.identity(field, matrix.columnCount()).toArray()) {
      known.add(space.multiples(unit));
    }
  }

  /** An estimate of the table look-ups in one run that takes some number of additions. */
  static double work(Matrix matrix, int additions) {
    double q = matrix.field().order();
    double forms = StrictMath.pow(q, matrix.columnCount());
    if (q > PackedSpace.MAX_ORDER || forms > 1 << 24) {
      return Double.POSITIVE_INFINITY;
    }
    double known = additions + matrix.columnCount();
    return (1 + additions) * (q - 1) * (forms + (q - 1) * known * known * matrix.rowCount() / 12);
  }

  static Circuit of(Matrix matrix, SplittableRandom random) {
    BoyarPeralta search = new BoyarPeralta(matrix, random);
    int[] rows =
        Arrays.stream(matrix.toArray()).mapToInt(row -> search.space.multiples(row)[1]).toArray();
    for (int[] open = search.open(rows); open.length > 0; open = search.open(open)) {
      search.step(open);
    }
    return search.wiring.finish(Arrays.stream(rows).map(search::locate).toArray());
  }

  private int[] open(int[] rows) {
    return Arrays.stream(rows).filter(row -> distance[row] > 1).toArray();
  }

  private void step(int[] open) {
    // A row that is one addition away is always worth taking, and spares scoring against the rest.
    int[] near = Arrays.stream(open).filter(row -> distance[row] == 2).toArray();
    int[] rows = near.length == 0 ? open : new int[] {near[random.nextInt(near.length)]};
    int[] sum = new int[field.order()];
    int[] best = new int[3];
    int most = 1;
    int ties = 0;
    for (int i = 0; i < known.size(); i++) {
      for (int j = 0; j < i; j++) {
        for (int ratio = 1; ratio < field.order(); ratio++) {
          combine(i, j, ratio, sum);
          int score = near.length == 0 ? score(sum, rows) : indexOf(sum, rows[0]);
          if (score > most) {
            most = score;
            ties = 0;
          }
          if (score == most && random.nextInt(++ties) == 0) {
            best = new int[] {i, j, ratio};
          }
        }
      }
    }
    combine(best[0], best[1], best[2], sum);
    wires.add(wiring.add(wires.get(best[0]), wiring.scale(best[2], wires.get(best[1]))));
    learn(sum);
  }

  private void combine(int i, int j, int ratio, int[] multiples) {
    int[] first = known.get(i);
    int[] second = known.get(j);
    for (int c = 1; c < multiples.length; c++) {
      multiples[c] = space.add(first[c], second[c == 1 ? ratio : field.multiply(c, ratio)]);
    }
  }

  private int score(int[] multiples, int[] rows) {
    int score = 0;
    for (int row : rows) {
      for (int c = 1; c < multiples.length; c++) {
        if (distance[space.add(row, multiples[c])] + 1 < distance[row]) {
          score += 1024 - distance[row];
          break;
        }
      }
    }
    return score;
  }

  private void learn(int[] multiples) {
    known.add(multiples);
    for (int c = 1; c < multiples.length; c++) {
      for (int form = 0; form < distance.length; form++) {
        distance[form] =
            (byte) Math.min(distance[form], distance[space.add(form, multiples[c])] + 1);
      }
    }
  }

  private int locate(int row) {
    for (int i = 0; i < known.size(); i++) {
      int factor = indexOf(known.get(i), row);
      if (factor > 0) {
        return wiring.scale(factor, wires.get(i));
      }
    }
    return 0;
  }

  private static int indexOf(int[] multiples, int form) {
    for (int c = 0; c < multiples.length; c++) {
      if (multiples[c] == form) {
        return c;
      }
    }
    return -1;
  }
}
