package org.ccma.internal.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.design.Split.Kind;

/**
 * The cheapest split for a product of polynomials of each length, by dynamic programming. A split
 * is priced by wiring it, so every shared gate counts. For one thread.
 */
final class SplitTable {
  /** How deep the circuits may be. */
  enum Division {
    /** Formulas that divide by a polynomial, whose depth grows with the length, are allowed. */
    ALLOWED,
    /** The depth grows with the logarithm of the length. */
    AVOIDED
  }

  /** Past this length the schoolbook and a single Toom-Cook step never have the least cost. */
  private static final int SHORT = 16;

  private static final int MAX_PIECES = 4;

  private final FiniteField field;
  private final ToDoubleFunction<GateCounts> cost;
  private final int leaf;
  private final Division division;
  private final Progress progress;
  private final Map<Integer, Split> splits = new HashMap<>();
  private final Map<Integer, Circuit> formulas = new HashMap<>();

  /** Lengths up to the leaf go by the schoolbook, which is the shallowest. */
  SplitTable(
      FiniteField field,
      ToDoubleFunction<GateCounts> cost,
      int leaf,
      Division division,
      Progress progress) {
    this.field = field;
    this.cost = cost;
    this.leaf = leaf;
    this.division = division;
    this.progress = progress;
  }

  /** The circuit with 2n inputs and 2n - 1 outputs. */
  Circuit circuit(int n) {
    progress.throwIfCancelled();
    Wiring wiring = new Wiring(field, 2 * n);
    return wiring.finish(
        new PolynomialProducts(wiring, this).multiply(wiring.inputs(0, n), wiring.inputs(n, n)));
  }

  Split split(int n) {
    if (!splits.containsKey(n)) {
      List<Split> options = options(n);
      Split best = options.get(0);
      double least = Double.POSITIVE_INFINITY;
      for (Split option : options.size() > 1 ? options : List.<Split>of()) {
        splits.put(n, option);
        double price = cost.applyAsDouble(circuit(n).price());
        best = price < least ? option : best;
        least = Math.min(least, price);
      }
      splits.put(n, best);
    }
    return Objects.requireNonNull(splits.get(n));
  }

  private List<Split> options(int n) {
    List<Split> options = new ArrayList<>();
    if (n <= Math.max(leaf, SHORT)) {
      options.add(new Split(Kind.SCHOOLBOOK, n));
    }
    if (n <= leaf) {
      return options;
    }
    int half = (n + 1) / 2;
    options.add(new Split(Kind.KARATSUBA, half));
    if (half % 2 == 1 && n > 6) {
      options.add(new Split(Kind.KARATSUBA, half + 1));
    }
    if (n % 2 == 0 && n > 2 && n <= SHORT) {
      options.add(new Split(Kind.BLOCKS, half));
    }
    if (n % 2 == 1) {
      options.add(new Split(Kind.PEEL, n - 1));
    }
    for (int k = 3; k <= Math.min(n, SHORT) && 2 * k - 2 <= field.order(); k++) {
      Split toom = new Split(Kind.TOOM, (n + k - 1) / k);
      if (toom.pieces(n) == k && (k <= MAX_PIECES || n % k == 0)) {
        options.add(toom);
      }
    }
    if (field.characteristic() == 2 && n > SHORT && division == Division.ALLOWED) {
      options.add(new Split(Kind.BERNSTEIN, (n + 2) / 3));
      options.add(new Split(Kind.BERNSTEIN, (n + 2) / 3 + 1));
    }
    return options;
  }

  /** Toom-Cook's formula for k pieces. */
  Circuit toom(int k) {
    return formulas.computeIfAbsent(k, unused -> ToomCook.product(field, k));
  }

  /** The plan in words, down its first branch. */
  String describe(int n) {
    List<String> levels = new ArrayList<>();
    for (int length = n; length > 1 || levels.isEmpty(); ) {
      Split split = split(length);
      String name =
          switch (split.kind()) {
            case SCHOOLBOOK, BLOCKS -> "schoolbook";
            case PEEL -> "";
            case KARATSUBA -> "Karatsuba";
            case TOOM -> "Toom-" + split.pieces(length);
            case BERNSTEIN -> "Bernstein's three-way split";
          };
      if (!name.isEmpty() && (levels.isEmpty() || !levels.get(levels.size() - 1).equals(name))) {
        levels.add(name);
      }
      length = split.kind() == Kind.SCHOOLBOOK ? 1 : split.width();
    }
    return String.join(" over ", levels);
  }
}
