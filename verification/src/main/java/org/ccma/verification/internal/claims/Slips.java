package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.verification.internal.claims.Readings.Reading;

/** Looks for the correction that makes a false matrix true. Each is confirmed by derivation. */
final class Slips {
  /** All rational places are candidates for a row over fields up to this order. */
  private static final int MAX_ORDER = 4096;

  /** Slips only explain a verdict, so the search for one matrix ends after this many entries. */
  private static final long BUDGET = 5_000_000;

  /**
   * A correction.
   *
   * @param derivation from the corrected data
   * @param data the change to the data; empty if there is none
   * @param reading the change to the matrix
   */
  record Slip(PaperMatrices derivation, String data, Reading reading) {
    String describe() {
      return data.isEmpty() || reading.correction().isEmpty()
          ? data + reading.correction()
          : reading.correction() + ", and " + data;
    }
  }

  private record Cell(String matrix, Place place, int column) {}

  private final FunctionField curve;
  private final Lazy<List<Place>> rational;
  private long work;
  private final Labels labels;
  private final Map<Cell, Integer> values = new HashMap<>();

  Slips(FunctionField curve, Labels labels) {
    this.curve = curve;
    this.rational = new Lazy<>(() -> curve.places(1));
    this.labels = labels;
  }

  /** One slip explains more than two, so each kind is tried alone before they are combined. */
  Optional<Slip> find(PaperMatrices derivation, String name, List<Reading> readings) {
    long end = work + BUDGET;
    for (Reading reading : readings) {
      work += (long) reading.matrix().rowCount() * reading.matrix().columnCount();
      if (work > end) {
        return Optional.empty();
      }
      if (derivation.admits(name, reading.matrix())) {
        return Optional.of(new Slip(derivation, "", reading));
      }
    }
    List<PaperMatrices> otherQ = otherQ(derivation, name);
    for (Reading reading : readings) {
      work += (1L + otherQ.size()) * reading.matrix().rowCount() * reading.matrix().columnCount();
      if (work > end) {
        break;
      }
      for (PaperMatrices other : otherQ) {
        if (other.admits(name, reading.matrix())) {
          String q = labels.of(Construction.need(other.given.q(), "Q"));
          return Optional.of(
              new Slip(other, "with the other place over the same polynomial, Q = " + q, reading));
        }
      }
      Optional<Slip> slip = otherPlaces(derivation, name, reading);
      if (slip.isPresent()) {
        return slip;
      }
    }
    return Optional.empty();
  }

  private static List<PaperMatrices> otherQ(PaperMatrices derivation, String name) {
    Place q = derivation.given.q();
    return q == null || name.startsWith("T")
        ? List.of()
        : q.conjugates().stream()
            .filter(other -> !other.equals(q) && other.degree() == q.degree())
            .map(other -> derivation.of(derivation.given.withQ(other)))
            .toList();
  }

  /** The places that the rows of T_D or T_2D, or the columns of R, belong to. */
  Optional<Slip> otherPlaces(PaperMatrices derivation, String name, Reading reading) {
    List<Evaluation> stated =
        derivation.given.places() == null ? List.of() : derivation.given.places();
    if (name.equals("C") || stated.stream().anyMatch(at -> at.degree() > 1)) {
      return Optional.empty();
    }
    List<Place> places = stated.stream().map(Evaluation::place).toList();
    Optional<List<Evaluation>> fit =
        name.equals("R")
            ? fitColumns(derivation, places, reading.matrix())
            : fitRows(derivation, name, places, reading.matrix());
    return fit.map(
            list ->
                new Slip(
                    derivation.of(derivation.given.withPlaces(list)),
                    (Set.copyOf(list).equals(Set.copyOf(stated))
                            ? "with the places in another order"
                            : "with other places")
                        + ", P = "
                        + labels.list(list),
                    reading))
        .filter(slip -> slip.derivation().admits(name, reading.matrix()));
  }

  private Optional<List<Evaluation>> fitRows(
      PaperMatrices derivation, String name, List<Place> stated, Matrix printed) {
    List<AlgebraicFunction> functions = derivation.functions(name);
    if (printed.columnCount() != functions.size()) {
      return Optional.empty();
    }
    Set<Place> candidates = new LinkedHashSet<>(stated);
    if (curve.constantField().order() <= MAX_ORDER) {
      candidates.addAll(rational.get());
    }
    return match(
        printed.rowCount(),
        stated,
        candidates,
        (row, place) ->
            IntStream.range(0, functions.size())
                .allMatch(
                    j ->
                        printed.get(row, j)
                            == value(derivation, new Cell(name, place, j), functions.get(j))));
  }

  /** The value, or -1 at a pole. */
  private int value(PaperMatrices derivation, Cell cell, AlgebraicFunction f) {
    work++;
    return values.computeIfAbsent(
        cell,
        unused ->
            derivation
                .expand(cell.matrix(), f, new Evaluation(cell.place(), 1))
                .map(value -> value[0])
                .orElse(-1));
  }

  private static Optional<List<Evaluation>> fitColumns(
      PaperMatrices derivation, List<Place> stated, Matrix printed) {
    return derivation
        .matrix("R")
        .flatMap(
            truth ->
                match(
                    printed.columnCount(),
                    stated,
                    new LinkedHashSet<>(stated),
                    (column, place) ->
                        Arrays.equals(
                            printed.column(column), truth.column(stated.indexOf(place)))));
  }

  /** Gives each index a place of its own: the stated one if that fits, else the first that does. */
  private static Optional<List<Evaluation>> match(
      int count, List<Place> stated, Set<Place> free, BiPredicate<Integer, Place> fits) {
    Map<Integer, Place> kept = new HashMap<>();
    for (int i = 0; i < Math.min(count, stated.size()); i++) {
      if (fits.test(i, stated.get(i)) && free.remove(stated.get(i))) {
        kept.put(i, stated.get(i));
      }
    }
    List<Evaluation> list = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int index = i;
      Optional<Place> place =
          Optional.ofNullable(kept.get(i))
              .or(() -> free.stream().filter(other -> fits.test(index, other)).findFirst());
      if (place.isEmpty()) {
        return Optional.empty();
      }
      free.remove(place.get());
      list.add(new Evaluation(place.get(), 1));
    }
    return Optional.of(list);
  }
}
