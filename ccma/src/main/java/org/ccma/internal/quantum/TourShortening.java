package org.ccma.internal.quantum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/**
 * Shortens a tour by routing stretches of it anew, between the states in which they start and end.
 */
final class TourShortening {
  private final BooleanSupplier stop;
  private Tour tour;

  TourShortening(Tour tour, BooleanSupplier stop) {
    this.tour = tour;
    this.stop = stop;
  }

  Tour tour() {
    return tour;
  }

  /** Turns the tour round, so that a search meets the forms from the other end. */
  void turn() {
    tour = tour.reversed();
  }

  /** Routes the products from one to before another in any order. */
  void reorder(int from, int to, int width) {
    reroute(
        new int[] {0, 1, 2},
        from,
        to,
        tasks -> Router.route(tasks, Beam.Outlook.FREE, width, stop));
  }

  /** Routes them in their present order, in which each register can go its own way. */
  void straighten(int from, int to, int width) {
    rerouteEach(
        from,
        to,
        task ->
            Router.route(List.of(task), Beam.Outlook.IN_ORDER, width, stop).map(walks -> walks[0]));
  }

  /** Gives each register a whole new walk, by a {@link TriangularWalk}. */
  void sweep(int[] order, int core, int width) {
    rerouteEach(
        0,
        tour.products(),
        task -> Optional.of(TriangularWalk.walk(task, order, core, width, stop)));
  }

  private void rerouteEach(int from, int to, Function<Register, Optional<int[]>> router) {
    boolean shared = Arrays.equals(tour.walks()[0], tour.walks()[1]);
    for (int[] registers : shared ? new int[][] {{0, 1}, {2}} : new int[][] {{0}, {1}, {2}}) {
      if (!stop.getAsBoolean()) {
        reroute(
            registers,
            from,
            to,
            tasks -> router.apply(tasks.get(0)).map(walk -> new int[][] {walk, walk}));
      }
    }
  }

  /** A new stretch that is no longer is taken, so that the search drifts where it cannot gain. */
  private void reroute(
      int[] registers, int from, int to, Function<List<Register>, Optional<int[][]>> router) {
    List<Register> tasks = new ArrayList<>();
    int[] starts = new int[registers.length];
    int[] ends = new int[registers.length];
    for (int i = 0; i < registers.length; i++) {
      int[] walk = tour.walks()[registers[i]];
      int[] stops = Moves.stops(walk);
      starts[i] = stops[from] + 1;
      ends[i] = stops[to + 1];
      tasks.add(Register.before(tour.size(), Arrays.copyOfRange(walk, starts[i], ends[i])));
    }
    router
        .apply(tasks)
        .ifPresent(
            stretches -> {
              int[][] walks = tour.walks().clone();
              for (int i = 0; i < registers.length; i++) {
                walks[registers[i]] =
                    Moves.spliced(walks[registers[i]], starts[i], ends[i], stretches[i]);
              }
              tour = new Tour(tour.size(), walks).orBetter(tour);
            });
  }
}
