package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.RiemannRochSpace;

/**
 * A random walk over the splits, which keeps the one whose forward matrix has the most zeros.
 *
 * <p>Every L(S) lies in L(H), for H the sum of all places on hand. There each place has two sets of
 * linear forms: its polar terms and its values. The polar terms outside S and the values on S' are
 * coordinates on L(H), and the forward matrix gives the polar terms on S in those values. So an
 * exchange of two rational places takes one or two pivots of a tableau, and no new space. It
 * changes the class of S - S', and with it every zero, so the walk has no slope to follow.
 */
final class SplitWalk {
  private enum Role {
    POLE,
    COORDINATE,
    SPARE
  }

  private final Arithmetic k;
  private final List<Evaluation> places;
  private final Role[] roles;

  /** The first form of each place. Its polar terms come first, and as many values follow. */
  private final int[] firstForm;

  /** The row of a form that is no coordinate; the column of one that is. */
  private final int[] position;

  private final int[][] tableau;

  /** Starts from a split with deg S' = n and L(S - S') = 0. */
  SplitWalk(FunctionField curve, SplitPlaces start, List<Evaluation> spare) {
    FiniteField field = curve.constantField();
    this.k = Arithmetic.of(field.characteristic(), field.modulus().coefficients());
    places = new ArrayList<>(start.all());
    places.addAll(spare);
    roles = new Role[places.size()];
    Arrays.fill(roles, Role.SPARE);
    Arrays.fill(roles, 0, start.all().size(), Role.COORDINATE);
    Arrays.fill(roles, 0, start.poles().size(), Role.POLE);
    firstForm = new int[places.size() + 1];
    for (int i = 0; i < places.size(); i++) {
      firstForm[i + 1] = firstForm[i] + 2 * places.get(i).degree();
    }
    RiemannRochSpace space = SplitPlaces.sum(curve, places).riemannRochSpace();
    Matrix forms =
        Matrix.stack(
            places.stream().map(e -> space.evaluate(e.place(), 2 * e.multiplicity())).toList());
    position = new int[forms.rowCount()];
    int[] columns = IntStream.range(0, places.size()).flatMap(i -> forms(i, true)).toArray();
    int[] rows = IntStream.range(0, places.size()).flatMap(i -> forms(i, false)).toArray();
    for (int[] some : List.of(columns, rows)) {
      IntStream.range(0, some.length).forEach(at -> position[some[at]] = at);
    }
    tableau = forms.selectRows(rows).multiply(forms.selectRows(columns).inverse()).toArray();
  }

  /** The forms of a place that are coordinates, or those that are not. */
  private IntStream forms(int place, boolean coordinates) {
    int size = places.get(place).degree();
    int count = roles[place] == Role.POLE ? 0 : roles[place] == Role.SPARE ? size : 2 * size;
    int end = firstForm[place] + count;
    return coordinates
        ? IntStream.range(firstForm[place], end)
        : IntStream.range(end, firstForm[place + 1]);
  }

  /** The best split of that kind within about this many operations on entries. */
  SplitPlaces best(long work, Random random, Progress progress) {
    int[] simple = IntStream.range(0, roles.length).filter(i -> size(i) == 1).toArray();
    long n = positions(Role.COORDINATE).length;
    long steps = Math.min(32 * n * n * n, work / tableau.length / tableau[0].length);
    Role[] best = roles.clone();
    int most = zeros();
    for (long step = 0; step < steps; step++) {
      if (step % 256 == 0) {
        progress.throwIfCancelled();
      }
      int a = simple[random.nextInt(simple.length)];
      int b = simple[random.nextInt(simple.length)];
      int zeros = roles[a] != roles[b] && exchange(a, b) ? zeros() : 0;
      if (zeros > most) {
        most = zeros;
        best = roles.clone();
      }
    }
    return new SplitPlaces(having(best, Role.POLE), having(best, Role.COORDINATE));
  }

  private int size(int place) {
    return (firstForm[place + 1] - firstForm[place]) / 2;
  }

  private List<Evaluation> having(Role[] all, Role role) {
    return IntStream.range(0, all.length)
        .filter(i -> all[i] == role)
        .mapToObj(places::get)
        .sorted(Comparator.comparing(Evaluation::place))
        .toList();
  }

  /** Swaps the roles of two rational places, unless L(S - S') would not be 0. */
  private boolean exchange(int first, int second) {
    boolean rises = roles[first] == Role.POLE || roles[second] == Role.COORDINATE;
    int a = rises ? first : second;
    int b = rises ? second : first;
    int in = firstForm[a];
    int out = firstForm[b];
    if (roles[a] == Role.POLE && roles[b] == Role.COORDINATE) {
      if (k.multiply(entry(in, out), entry(in + 1, out + 1))
          == k.multiply(entry(in, out + 1), entry(in + 1, out))) {
        return false;
      }
      int cross = entry(in, out) == 0 ? 1 : 0;
      pivot(in, out + cross);
      pivot(in + 1, out + 1 - cross);
    } else {
      int value = roles[a] == Role.POLE ? 0 : 1;
      if (entry(in + value, out + value) == 0) {
        return false;
      }
      pivot(in + value, out + value);
    }
    Role role = roles[a];
    roles[a] = roles[b];
    roles[b] = role;
    return true;
  }

  private int entry(int form, int coordinate) {
    return tableau[position[form]][position[coordinate]];
  }

  /** Makes one form a coordinate in the place of another. */
  private void pivot(int entering, int leaving) {
    int row = position[entering];
    int column = position[leaving];
    int inverse = k.inverse(tableau[row][column]);
    tableau[row] = k.scaled(k.negate(inverse), tableau[row]);
    tableau[row][column] = inverse;
    for (int i = 0; i < tableau.length; i++) {
      int factor = tableau[i][column];
      if (i != row && factor != 0) {
        tableau[i][column] = 0;
        k.addMultiple(tableau[i], factor, tableau[row]);
      }
    }
    position[entering] = column;
    position[leaving] = row;
  }

  /** The rows of the polar terms on S, or the columns of the values on S'. */
  private int[] positions(Role role) {
    int[] found = new int[position.length];
    int count = 0;
    for (int i = 0; i < roles.length; i++) {
      for (int j = 0; roles[i] == role && j < size(i); j++) {
        found[count++] = position[firstForm[i] + j + (role == Role.POLE ? 0 : size(i))];
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int zeros() {
    int[] columns = positions(Role.COORDINATE);
    int zeros = 0;
    for (int row : positions(Role.POLE)) {
      for (int column : columns) {
        zeros += tableau[row][column] == 0 ? 1 : 0;
      }
    }
    return zeros;
  }
}
