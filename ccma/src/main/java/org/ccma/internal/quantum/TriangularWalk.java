package org.ccma.internal.quantum;

import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * A walk from home through forms in their given order, for a register of any size.
 *
 * <p>A few wires, the core, walk through their own part of each form by the {@link Router}. All
 * others are taken out of the forms by {@link Decoding}. They take in earlier columns only, so the
 * register stays triangular, and its home rows are just further forms.
 */
final class TriangularWalk {
  /** The rows that are decoded together. It bounds the memory for the columns met on the way. */
  private static final int SPAN = 1024;

  /** A wider beam gains nothing more in the core. */
  private static final int CORE_WIDTH = 128;

  private final int forms;
  private final int[] order;
  private final Register register;

  /** For each row the core's moves, in the order of time. */
  private final int[][] coreMoves;

  private TriangularWalk(Register task, int[] order) {
    this.forms = task.forms;
    this.order = order;
    int rows = forms + task.size;
    this.register = Register.atHome(task.size, rows);
    this.coreMoves = new int[rows][0];
    for (int wire = 0; wire < task.size; wire++) {
      for (int row = 0; row < forms; row++) {
        if (task.get(row, order[wire])) {
          register.flip(row, wire);
        }
      }
      register.flip(forms + wire, wire);
    }
  }

  /**
   * The walk of a register that is at home, with its wires ranked in this order and the first few
   * as the core. Once stopped, it finishes greedily.
   */
  static int[] walk(Register task, int[] order, int core, int width, BooleanSupplier stop) {
    TriangularWalk sweep = new TriangularWalk(task, order);
    boolean routed = sweep.routeCore(core, Math.min(1 + width / 2, CORE_WIDTH), stop);
    int[] walk = sweep.decode(routed ? core : 0, width, stop);
    long plain =
        IntStream.range(0, task.forms).mapToLong(row -> 2L * task.support(row).length - 1).sum();
    return plain < walk.length ? thereAndBack(task) : walk;
  }

  /** The walk that goes home after each form, which suits very sparse forms. */
  private static int[] thereAndBack(Register register) {
    IntStream.Builder walk = IntStream.builder();
    for (int row = 0; row < register.forms; row++) {
      int[] wires = register.support(row);
      for (int i = 1 - wires.length; i < wires.length; i++) {
        walk.add(Moves.of(wires[Math.abs(i)], wires[0]));
      }
    }
    return walk.build().toArray();
  }

  private boolean routeCore(int core, int width, BooleanSupplier stop) {
    int[] rows =
        IntStream.range(0, forms)
            .filter(row -> IntStream.range(0, core).anyMatch(wire -> register.get(row, wire)))
            .toArray();
    Register part = Register.atHome(core, rows.length);
    for (int i = 0; i < rows.length; i++) {
      for (int wire = 0; wire < core; wire++) {
        if (register.get(rows[i], wire)) {
          part.flip(i, wire);
        }
      }
    }
    int[] walk =
        Router.route(List.of(part), Beam.Outlook.IN_ORDER, width, stop)
            .map(walks -> walks[0])
            .orElse(null);
    if (walk != null) {
      int[] stops = Moves.stops(walk);
      for (int i = 0; i <= rows.length; i++) {
        // The core goes home right after the last form.
        coreMoves[i < rows.length ? rows[i] : forms] =
            Arrays.copyOfRange(walk, stops[i] + 1, Math.min(walk.length, stops[i + 1] + 1));
      }
    }
    return walk != null;
  }

  private int[] decode(int core, int width, BooleanSupplier stop) {
    IntStream.Builder walk = IntStream.builder();
    for (int row = 0; row < coreMoves.length; ) {
      int[][] span = Arrays.copyOfRange(coreMoves, row, Math.min(row + SPAN, coreMoves.length));
      for (int[] moves : Decoding.moves(register, row, span, core, width, stop)) {
        for (int move : moves) {
          register.move(move);
          if (row < forms || !Moves.isStop(move)) {
            walk.add(Moves.of(order[Moves.sink(move)], order[Moves.source(move)]));
          }
        }
        row++;
      }
    }
    return walk.build().toArray();
  }
}
