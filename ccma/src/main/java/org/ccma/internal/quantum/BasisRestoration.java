package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A beam search for a short way home: few CNOTs that turn an invertible matrix into the identity.
 * It adds gates at both ends, guided by the rows and columns of the matrix and of its inverse.
 */
final class BasisRestoration {
  /** The number of gates without progress after which a matrix counts as too dense. */
  private static final int PATIENCE = 12;

  private static final int FROM_THE_END = 1 << 12;

  /**
   * A place to start from.
   *
   * @param home the columns of the home rows
   * @param handicap the gates that it has already cost
   */
  record Start(long[] home, int handicap) {}

  /**
   * The best way.
   *
   * @param start the index of its start
   * @param moves the way home from there
   */
  record Way(int start, int[] moves) {}

  /**
   * Lines are the columns of M, the rows of its inverse, the rows of M, and the inverse's columns.
   */
  private record State(long[] lines, int price, long hash, Trail trail) {}

  private final int size;
  private final int width;
  private final Shortlist next;
  private final Seen seen;
  private final int[] up;
  private final int[] both;
  private final int[] single;
  private final int[][] direct;
  private final int[][] inverse;

  BasisRestoration(int size, int width) {
    this.size = size;
    this.width = width;
    this.next = new Shortlist(2 * width);
    this.seen = new Seen(4 * width);
    this.up = new int[size];
    this.both = new int[size];
    this.single = new int[size];
    this.direct = new int[size][size];
    this.inverse = new int[size][size];
  }

  /** The way that ends soonest, handicap included, unless the search stalls or is stopped. */
  Optional<Way> search(List<Start> starts, BooleanSupplier stop) {
    int[] waiting =
        IntStream.range(0, starts.size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> starts.get(i).handicap()))
            .mapToInt(i -> i)
            .toArray();
    List<State> beam = new ArrayList<>();
    int entered = 0;
    int least = Integer.MAX_VALUE;
    for (int level = starts.get(waiting[0]).handicap(), stalled = 0;
        stalled++ < PATIENCE && !stop.getAsBoolean();
        level++) {
      for (;
          entered < waiting.length && starts.get(waiting[entered]).handicap() == level;
          entered++) {
        State state = state(starts.get(waiting[entered]).home(), waiting[entered]);
        if (seen.add(state.hash)) {
          beam.add(state);
        }
      }
      beam.sort(Comparator.comparingInt(State::price));
      for (int i = 0; i < Math.min(width, beam.size()); i++) {
        State state = beam.get(i);
        if (state.price == 0) {
          return Optional.of(way(state.trail.steps()));
        }
        stalled = state.price < least ? 0 : stalled;
        least = Math.min(least, state.price);
        expand(state, i);
      }
      beam = children(beam);
    }
    return Optional.empty();
  }

  private State state(long[] home, int index) {
    long[] inverted = InvertibleBitMatrices.inverse(home);
    long[][] parts = {
      home,
      InvertibleBitMatrices.transpose(inverted),
      InvertibleBitMatrices.transpose(home),
      inverted
    };
    long[] lines = new long[4 * size];
    int price = 0;
    for (int part = 0; part < 4; part++) {
      System.arraycopy(parts[part], 0, lines, part * size, size);
      price += InvertibleBitMatrices.price(parts[part]);
    }
    return new State(lines, price, hash(lines), Trail.START.then(index));
  }

  private long hash(long[] lines) {
    long hash = 0;
    for (int j = 0; j < size; j++) {
      hash += Seen.hash(lines[j], j);
    }
    return hash;
  }

  private void expand(State state, int index) {
    for (int end = 0; end < 2; end++) {
      changes(state.lines, 2 * end, direct);
      changes(state.lines, 2 * end + 1, inverse);
      for (int sink = 0; sink < size; sink++) {
        for (int source = 0; source < size; source++) {
          if (sink != source) {
            next.offer(
                state.price + direct[sink][source] + inverse[source][sink],
                (long) index << 13 | (long) (end * FROM_THE_END | sink << 6 | source));
          }
        }
      }
    }
  }

  /** How the price of one part and of its transpose changes when a line is added to another. */
  private void changes(long[] lines, int part, int[][] change) {
    int at = part * size;
    for (int k = 0; k < size; k++) {
      int distance = InvertibleBitMatrices.distance(lines[(part ^ 2) * size + k], k);
      up[k] = InvertibleBitMatrices.price(distance + 1) - InvertibleBitMatrices.price(distance);
      both[k] =
          InvertibleBitMatrices.price(distance - 1) - InvertibleBitMatrices.price(distance + 1);
    }
    for (int i = 0; i < size; i++) {
      single[i] = InvertibleBitMatrices.sum(lines[at + i], up);
      long first = lines[at + i];
      for (int j = 0; j < i; j++) {
        long second = lines[at + j];
        int shared = InvertibleBitMatrices.sum(first & second, both);
        change[j][i] = single[i] + shared + ownChange(second, j, first);
        change[i][j] = single[j] + shared + ownChange(first, i, second);
      }
    }
  }

  /** The change in the sink's own price, and a correction: on the diagonal a bit should be set. */
  private int ownChange(long sink, int index, long source) {
    int sign = (int) (source >>> index & 1) * (1 - 2 * (int) (sink >>> index & 1));
    return InvertibleBitMatrices.price(sink ^ source, index)
        - InvertibleBitMatrices.price(sink, index)
        + sign * both[index];
  }

  private List<State> children(List<State> beam) {
    List<State> children = new ArrayList<>();
    for (long offer : next.take()) {
      State parent = beam.get((int) (Shortlist.payload(offer) >> 13));
      int step = (int) offer & (2 * FROM_THE_END - 1);
      long[] lines = parent.lines.clone();
      int part = step / FROM_THE_END * 2;
      add(lines, part, step >> 6 & 63, step & 63);
      add(lines, part + 1, step & 63, step >> 6 & 63);
      long hash = hash(lines);
      if (seen.add(hash)) {
        children.add(new State(lines, Shortlist.score(offer), hash, parent.trail.then(step)));
        if (children.size() == width) {
          break;
        }
      }
    }
    return children;
  }

  private void add(long[] lines, int part, int sink, int source) {
    lines[part * size + sink] ^= lines[part * size + source];
    for (long rest = lines[part * size + source]; rest != 0; rest &= rest - 1) {
      lines[(part ^ 2) * size + Long.numberOfTrailingZeros(rest)] ^= 1L << sink;
    }
  }

  /** A step on rows is a gate counted from the end, with its wires exchanged. */
  private static Way way(int[] steps) {
    int[] moves = new int[steps.length - 1];
    for (int i = 1, front = 0, back = moves.length; i < steps.length; i++) {
      if (steps[i] < FROM_THE_END) {
        moves[front++] = Moves.of(steps[i] >> 6, steps[i] & 63);
      } else {
        moves[--back] = Moves.of(steps[i] & 63, steps[i] >> 6 & 63);
      }
    }
    return new Way(steps[0], moves);
  }
}
