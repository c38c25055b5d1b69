package org.ccma.internal.quantum;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Spends an amount of work on a tour of given forms, by the methods that suit their size. */
final class Routing {
  /** Up to this many wires, a beam over whole registers pays. */
  static final int SMALL = 20;

  /** From this many wires, sweeps pay. */
  private static final int SWEPT = 10;

  /** The beams' widths times the products and the wires, in a few hundredths of a second. */
  private static final double BEAM_WORK = 1e5;

  private static final double SWEEP_WORK = 1.5e6;
  private static final int MAX_WIDTH = 4096;
  private static final int MAX_LONE_WIDTH = 256;

  private final double work;
  private final SplittableRandom random;
  private final BooleanSupplier stop;

  Routing(double work, SplittableRandom random, BooleanSupplier stop) {
    this.work = work;
    this.random = random;
    this.stop = stop;
  }

  /** A tour from nothing. */
  Tour route(Forms forms) {
    if (forms.size() > SMALL) {
      return swept(
          forms.inOrder(Chaining.order(forms.matrices().get(0), random)),
          sweepWidth(forms.size(), forms.products()));
    }
    int width = beamWidth(forms.size(), forms.products());
    Tour tour =
        Router.route(forms.registers(), Beam.Outlook.FREE, width, stop)
            .map(walks -> new Tour(forms.size(), walks))
            .orElseGet(() -> swept(forms, 1));
    TourShortening detours = new TourShortening(tour, stop);
    detours.straighten(0, forms.products(), width);
    return detours.tour();
  }

  private Tour swept(Forms forms, int width) {
    List<Register> registers = forms.registers();
    int[] order = IntStream.range(0, forms.size()).toArray();
    int[][] walks = new int[3][];
    for (int r = 0; r < 3; r++) {
      boolean shared = r == 1 && registers.get(1).hasSameRows(registers.get(0));
      walks[r] =
          shared
              ? walks[0]
              : TriangularWalk.walk(registers.get(r), order, core(forms.size()), width, stop);
    }
    return new Tour(forms.size(), walks);
  }

  /** A walk of one register through its forms, in any order, of which the given one is good. */
  int[] walk(Register task) {
    int[] order = IntStream.range(0, task.size).toArray();
    int width = Math.min(MAX_LONE_WIDTH, sweepWidth(task.size / 3, task.forms));
    int[] walk = TriangularWalk.walk(task, order, core(task.size), width, stop);
    return task.size > SMALL || task.forms == 0
        ? walk
        : Router.route(List.of(task), Beam.Outlook.FREE, beamWidth(task.size, task.forms), stop)
            .map(walks -> walks[0])
            .filter(other -> other.length < walk.length)
            .orElse(walk);
  }

  /** A tour that is no longer than this one. */
  Tour shorten(Tour tour) {
    TourShortening detours = new TourShortening(tour, stop);
    int size = tour.size();
    int products = tour.products();
    int width = beamWidth(size, products);
    if (size > SMALL) {
      detours.turn();
      detours.sweep(wireOrder(size), core(size), sweepWidth(size, products));
    }
    for (int done = 0; size <= SMALL && done <= 4 * products && !stop.getAsBoolean(); ) {
      int length = Math.min(products, 2 + random.nextInt(products + 1));
      int from = random.nextInt(products - length + 1);
      done += length + 1;
      detours.turn();
      switch (random.nextInt(size < SWEPT ? 2 : 3)) {
        case 0 -> detours.reorder(from, from + length, width);
        case 1 -> detours.straighten(from, from + length, width);
        default -> detours.sweep(wireOrder(size), core(size), width);
      }
    }
    return detours.tour();
  }

  /** In a large register, the powers of t often satisfy short recurrences, and keep their order. */
  private int[] wireOrder(int size) {
    return (size > Long.SIZE || random.nextInt(4) == 0
            ? IntStream.range(0, size)
            : random.ints(0, size).distinct().limit(size))
        .toArray();
  }

  private int core(int size) {
    return Math.min(size, random.nextInt(7, 13));
  }

  private int beamWidth(int size, int products) {
    return width(BEAM_WORK / (size * (products + 8.0)));
  }

  private int sweepWidth(int size, int products) {
    return width(SWEEP_WORK / (size * (double) (products + size)));
  }

  private int width(double share) {
    return (int) Math.max(1, Math.min(MAX_WIDTH, work * share));
  }
}
