package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;

/**
 * The evaluations, parted as G = S + S'.
 *
 * @param poles S, which is D or lies in its class
 * @param coordinates S', where the values of a function of L(D) are its coordinates
 */
public record SplitPlaces(List<Evaluation> poles, List<Evaluation> coordinates) {
  /** The split in which S is D, if D is a sum of some of these evaluations, each taken whole. */
  public static Optional<SplitPlaces> of(Divisor d, List<Evaluation> places) {
    SplitPlaces split =
        of(places.stream().filter(e -> d.multiplicity(e.place()) != 0).toList(), places);
    return Optional.of(split).filter(unused -> sum(d.field(), split.poles).equals(d));
  }

  private static SplitPlaces of(List<Evaluation> poles, List<Evaluation> all) {
    return new SplitPlaces(poles, all.stream().filter(e -> !poles.contains(e)).toList());
  }

  /** A random S among those of this degree that cost least; empty if none has that degree. */
  static Optional<SplitPlaces> draw(
      List<Evaluation> places, int degree, ToIntFunction<Evaluation> cost, Random random) {
    List<Evaluation> order = new ArrayList<>(places);
    Collections.shuffle(order, random);
    int unreached = Integer.MAX_VALUE / 2;
    int[] least = new int[degree + 1];
    Arrays.fill(least, 1, degree + 1, unreached);
    boolean[][] taken = new boolean[order.size()][degree + 1];
    for (int i = 0; i < order.size(); i++) {
      int size = order.get(i).degree();
      int own = cost.applyAsInt(order.get(i));
      for (int total = degree; total >= size; total--) {
        taken[i][total] = least[total - size] + own < least[total];
        least[total] = Math.min(least[total], least[total - size] + own);
      }
    }
    if (least[degree] == unreached) {
      return Optional.empty();
    }
    List<Evaluation> poles = new ArrayList<>();
    for (int i = order.size() - 1, missing = degree; missing > 0; i--) {
      if (taken[i][missing]) {
        poles.add(order.get(i));
        missing -= order.get(i).degree();
      }
    }
    return Optional.of(of(places.stream().filter(poles::contains).toList(), places));
  }

  /** S first: where G has degree to spare, the interpolation then leaves out values on S' alone. */
  List<Evaluation> all() {
    return Stream.concat(poles.stream(), coordinates.stream()).toList();
  }

  static Divisor sum(FunctionField curve, List<Evaluation> places) {
    return places.stream().map(Evaluation::divisor).reduce(curve.zeroDivisor(), Divisor::add);
  }
}
