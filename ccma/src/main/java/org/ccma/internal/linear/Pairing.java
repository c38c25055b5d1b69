package org.ccma.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.ccma.algebra.Matrix;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Summand;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Matrices;

/**
 * Paar's greedy heuristic: the sum (column i) + ratio * (column j) that most rows contain becomes a
 * new column, until no two rows share one. Ties are broken at random.
 *
 * <p>It can keep a depth. By Kraft's inequality, terms at depths d can be summed by depth D exactly
 * if the 2^(d - D) add up to 1 at most, so a row shares a sum only while that holds.
 */
final class Pairing {
  private static final Comparator<Summand> BY_NODE = Comparator.comparingInt(Summand::node);

  /** A column, and an upper bound on the rows that it shares with any other. */
  private record Bound(int column, int count, int ticket) {}

  private record Partner(int column, int ratio, int count) {}

  private final ConstantRing ring;

  /** Those by which the entries divide. No ratio may divide by another. */
  private final long primes;

  private final SplittableRandom random;
  private final List<List<Summand>> rows;
  private final List<List<Summand>> nodes = new ArrayList<>();

  /** For each column, its nonzero entries; a term's node is the row. */
  private final List<List<Summand>> columns;

  // Counts never rise, so a stale bound stays valid and is refreshed only when it comes first.
  private final PriorityQueue<Bound> queue =
      new PriorityQueue<>(
          Comparator.comparingInt((Bound bound) -> -bound.count()).thenComparingInt(Bound::ticket));

  /** For each column its 2^(d - D), and for each row what these leave of 1; empty for any depth. */
  private double[] loads = new double[0];

  private double[] room = new double[0];

  private long[] keys = new long[0];
  private int[] counts = new int[0];

  private Pairing(ConstantRing ring, int[][] matrix, int[][] transpose, SplittableRandom random) {
    this.ring = ring;
    this.primes =
        Arrays.stream(matrix)
            .flatMapToInt(Arrays::stream)
            .mapToLong(ring::denominators)
            .reduce(0, (a, b) -> a | b);
    this.random = random;
    this.rows = sparse(matrix);
    this.columns = sparse(transpose);
  }

  private Pairing(Matrix matrix, SplittableRandom random) {
    this(ConstantRing.of(matrix.field()), matrix.toArray(), matrix.transpose().toArray(), random);
  }

  private static List<List<Summand>> sparse(int[][] matrix) {
    return new ArrayList<>(Arrays.stream(matrix).map(Summand::of).toList());
  }

  static Circuit of(Matrix matrix, SplittableRandom random) {
    return Circuit.of(matrix.field(), matrix.columnCount(), new Pairing(matrix, random)::apply);
  }

  static Circuit of(ConstantRing ring, int[][] matrix, SplittableRandom random) {
    return Circuit.of(
        ring,
        matrix[0].length,
        new Pairing(ring, matrix, Matrices.transpose(matrix), random)::apply);
  }

  /** A matrix times some wires, with the rows due at a depth. A late row gets no later. */
  static int[] within(Wiring wiring, Matrix matrix, int[] wires, int due, SplittableRandom random) {
    Pairing pairing = new Pairing(matrix, random);
    pairing.loads =
        Arrays.stream(wires)
            .mapToDouble(wire -> Math.scalb(1.0, wiring.depth(wire) - due))
            .toArray();
    pairing.room =
        pairing.rows.stream()
            .mapToDouble(
                row -> {
                  double load =
                      row.stream()
                          .mapToDouble(term -> pairing.load(term.node(), term.coefficient()))
                          .sum();
                  return Math.max(1, Math.scalb(1.0, Math.getExponent(Math.nextDown(load)) + 1))
                      - load;
                })
            .toArray();
    return pairing.apply(wiring, wires);
  }

  private int[] apply(Wiring wiring, int[] arguments) {
    run();
    int[] wires = Arrays.copyOf(arguments, columns.size());
    for (int column = arguments.length; column < wires.length; column++) {
      wires[column] = wiring.combine(nodes.get(column - arguments.length), wires);
    }
    return rows.stream().mapToInt(row -> wiring.combine(row, wires)).toArray();
  }

  private double load(int column, int coefficient) {
    return loads[column] * delay(coefficient);
  }

  private int delay(int coefficient) {
    return ring.isSign(coefficient) ? 1 : 2;
  }

  /** What a row's load gains when it takes the sum of a column and another of its terms. */
  private double growth(int column, int coefficient, Summand other, int ratio) {
    double sum = 2 * Math.max(loads[column], load(other.node(), ratio));
    return sum * delay(coefficient)
        - load(column, coefficient)
        - load(other.node(), other.coefficient());
  }

  private boolean fits(int column, Summand entry, Summand other, int ratio) {
    return room.length == 0
        || growth(column, entry.coefficient(), other, ratio) <= room[entry.node()];
  }

  private void run() {
    for (int i = 0; i < columns.size(); i++) {
      offer(i, columns.get(i).size());
    }
    while (!queue.isEmpty()) {
      Bound bound = queue.remove();
      Partner partner = bestPartner(bound.column());
      if (partner.count() >= bound.count()) {
        merge(bound.column(), partner);
        offer(columns.size() - 1, partner.count());
      }
      offer(bound.column(), Math.min(partner.count(), columns.get(bound.column()).size()));
    }
  }

  private void offer(int column, int count) {
    if (count >= 2) {
      queue.add(new Bound(column, count, random.nextInt()));
    }
  }

  private Partner bestPartner(int column) {
    int pairs = 1;
    for (Summand entry : columns.get(column)) {
      pairs += rows.get(entry.node()).size();
    }
    boolean exact = ring.field().isEmpty();
    long ratios = exact ? pairs : ring.order() - 1;
    int size = 4 * Integer.highestOneBit((int) Math.min(pairs, ratios * columns.size()));
    if (keys.length < size) {
      keys = new long[size];
      counts = new int[size];
    }
    Arrays.fill(counts, 0, size, 0);
    long best = 0;
    int most = 0;
    int ties = 0;
    for (Summand entry : columns.get(column)) {
      int inverse = ring.quotient(1, entry.coefficient());
      for (Summand other : rows.get(entry.node())) {
        if (other.node() == column) {
          continue;
        }
        int ratio =
            exact
                ? ring.quotient(other.coefficient(), entry.coefficient(), primes)
                : inverse == 1 ? other.coefficient() : ring.multiply(inverse, other.coefficient());
        if (ratio == ConstantRing.NONE || !fits(column, entry, other, ratio)) {
          continue;
        }
        long key = (long) other.node() << 32 | ratio;
        int count = increment(key, size - 1);
        if (count > most) {
          most = count;
          ties = 0;
        }
        if (count == most && count > 1 && random.nextInt(++ties) == 0) {
          best = key;
        }
      }
    }
    return new Partner((int) (best >> 32), (int) best, most);
  }

  /** Counts a key in an open-addressed table; this loop is nearly all of the heuristic's time. */
  private int increment(long key, int mask) {
    int slot = ((int) (key >> 32) + (int) key * 0x9E3779B1) & mask;
    while (counts[slot] != 0 && keys[slot] != key) {
      slot = (slot + 1) & mask;
    }
    keys[slot] = key;
    return ++counts[slot];
  }

  private void merge(int column, Partner partner) {
    List<Summand> shared = new ArrayList<>();
    for (Summand entry : columns.get(column)) {
      List<Summand> row = rows.get(entry.node());
      int wanted = ring.multiply(entry.coefficient(), partner.ratio());
      int at = find(row, partner.column());
      if (at >= 0
          && row.get(at).coefficient() == wanted
          && fits(column, entry, row.get(at), partner.ratio())) {
        if (room.length > 0) {
          room[entry.node()] -= growth(column, entry.coefficient(), row.get(at), partner.ratio());
        }
        row.remove(at);
        row.remove(find(row, column));
        row.add(new Summand(columns.size(), entry.coefficient()));
        shared.add(entry);
      }
    }
    for (int old : new int[] {column, partner.column()}) {
      columns.get(old).removeIf(entry -> find(shared, entry.node()) >= 0);
    }
    if (room.length > 0) {
      loads = columns.size() < loads.length ? loads : Arrays.copyOf(loads, 2 * loads.length);
      loads[columns.size()] = 2 * Math.max(loads[column], load(partner.column(), partner.ratio()));
    }
    columns.add(shared);
    nodes.add(List.of(new Summand(column, 1), new Summand(partner.column(), partner.ratio())));
  }

  private static int find(List<Summand> sorted, int node) {
    return Collections.binarySearch(sorted, new Summand(node, 0), BY_NODE);
  }
}
