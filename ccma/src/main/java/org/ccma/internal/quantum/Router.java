package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Finds whole walks by beam search: through all forms, in one order for all registers, and home.
 */
final class Router {
  /** The products that a beam does before it settles on its best state and looks further. */
  private static final int STRIDE = 32;

  /** The gates of a way home for each unit of the price of its rows and columns, roughly. */
  private static final double GUESS = 0.4;

  private final List<Register> registers = new ArrayList<>();
  private final List<Integer> open = new ArrayList<>();
  private final int[] original;
  private final int[] copies;
  private final int width;
  private final BooleanSupplier stop;

  /** Registers with equal tasks share one walk. */
  private Router(List<Register> tasks, int width, BooleanSupplier stop) {
    this.width = width;
    this.stop = stop;
    this.original = new int[tasks.size()];
    for (int i = 0; i < original.length; i++) {
      while (original[i] < registers.size()
          && !registers.get(original[i]).hasSameRows(tasks.get(i))) {
        original[i]++;
      }
      if (original[i] == registers.size()) {
        registers.add(tasks.get(i).copy());
      }
    }
    this.copies = new int[registers.size()];
    Arrays.stream(original).forEach(r -> copies[r]++);
    IntStream.range(0, tasks.get(0).forms).forEach(open::add);
  }

  /** A walk for each register, unless the search is stopped or finds no way home. */
  static Optional<int[][]> route(
      List<Register> tasks, Beam.Outlook outlook, int width, BooleanSupplier stop) {
    return new Router(tasks, width, stop).route(outlook);
  }

  private Optional<int[][]> route(Beam.Outlook outlook) {
    while (true) {
      int[] rows = open.stream().limit(Long.SIZE).mapToInt(row -> row).toArray();
      boolean last = rows.length == open.size();
      Beam beam = new Beam(registers, copies, rows, outlook, width);
      List<Beam.Node> nodes = beam.advance(last ? rows.length : STRIDE, open.size(), stop);
      if (nodes.isEmpty()) {
        return Optional.empty();
      }
      if (last) {
        return finish(beam, nodes, rows)
            ? Optional.of(
                Arrays.stream(original)
                    .mapToObj(r -> registers.get(r).walk())
                    .toArray(int[][]::new))
            : Optional.empty();
      }
      follow(nodes.get(0), rows);
    }
  }

  /** The first register's way home picks the state; the other registers count by a guess. */
  private boolean finish(Beam beam, List<Beam.Node> nodes, int[] rows) {
    List<BasisRestoration.Start> starts = new ArrayList<>();
    for (Beam.Node node : nodes) {
      double gates = node.gates();
      for (int r = 1; r < copies.length; r++) {
        long[] home = beam.home(node, r);
        gates +=
            copies[r]
                * GUESS
                * (InvertibleBitMatrices.price(home)
                    + InvertibleBitMatrices.price(InvertibleBitMatrices.transpose(home)))
                / Shortlist.UNIT;
      }
      starts.add(
          new BasisRestoration.Start(beam.home(node, 0), (int) Math.round(gates / copies[0])));
    }
    Optional<BasisRestoration.Way> way = home(starts);
    follow(nodes.get(way.map(BasisRestoration.Way::start).orElse(0)), rows);
    for (int r = 0; r < copies.length; r++) {
      Register register = registers.get(r);
      way = r == 0 ? way : home(List.of(new BasisRestoration.Start(register.home(), 0)));
      if (way.isEmpty()) {
        return false;
      }
      Arrays.stream(way.get().moves()).forEach(register::move);
    }
    return true;
  }

  private Optional<BasisRestoration.Way> home(List<BasisRestoration.Start> starts) {
    int size = registers.get(0).size;
    return new BasisRestoration(size, 1 + 2 * width / size).search(starts, stop);
  }

  private void follow(Beam.Node node, int[] rows) {
    int[] steps = node.steps();
    for (int i = 0; i < steps.length; ) {
      int row = rows[steps[i++] - Beam.VISIT];
      for (; i < steps.length && steps[i] < Beam.VISIT; i++) {
        registers.get(steps[i] >> 12).move(Moves.of(steps[i] >> 6 & 63, steps[i] & 63));
      }
      for (Register register : registers) {
        int wire = register.support(row)[0];
        register.move(Moves.of(wire, wire));
      }
      open.remove(Integer.valueOf(row));
    }
  }
}
