package org.ccma.internal.products;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Wiring;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.products.Split.Kind;

/**
 * The cheapest split for a product of polynomials of each length, by dynamic programming. A split
 * is priced by wiring it, so every shared gate counts. For one thread.
 */
public final class SplitTable {
  /** How deep the circuits may be. */
  public enum Division {
    /** Formulas that divide by a polynomial, whose depth grows with the length, are allowed. */
    ALLOWED,
    /** The depth grows with the logarithm of the length. */
    AVOIDED
  }

  /** Past this length the schoolbook and a single Toom-Cook step never have the least cost. */
  private static final int SHORT = 16;

  private static final int MAX_PIECES = 4;

  /** Past this length, splits in pairs and those with too few rational places are not priced. */
  private static final int MEDIUM = 256;

  private final ConstantRing ring;
  private final boolean square;

  /** The formula of a kind for some number of pieces, if there is one. */
  private final BiFunction<Kind, Integer, Optional<NamedCircuit>> formulas;

  private final ToDoubleFunction<GateCounts> cost;
  private final int leaf;
  private final Division division;
  private final Progress progress;
  private final Map<Integer, Split> splits = new HashMap<>();

  /** Lengths up to the leaf go by the schoolbook, which is the shallowest. */
  SplitTable(
      ConstantRing ring,
      boolean square,
      BiFunction<Kind, Integer, Optional<NamedCircuit>> formulas,
      ToDoubleFunction<GateCounts> cost,
      int leaf,
      Division division,
      Progress progress) {
    this.ring = ring;
    this.square = square;
    this.formulas = formulas;
    this.cost = cost;
    this.leaf = leaf;
    this.division = division;
    this.progress = progress;
  }

  /** The plan with 2n inputs, or n for a square, and 2n - 1 outputs. */
  NamedCircuit plan(int n) {
    return new NamedCircuit(circuit(n), describe(n));
  }

  /** The plan for each split at the top, over the cheapest splits below. */
  List<NamedCircuit> alternatives(int n) {
    List<NamedCircuit> plans = new ArrayList<>();
    for (Split option : options(n)) {
      splits.put(n, option);
      plans.add(plan(n));
    }
    splits.remove(n);
    return plans;
  }

  private Circuit circuit(int n) {
    progress.throwIfCancelled();
    Wiring wiring = new Wiring(ring, square ? n : 2 * n);
    return wiring.finish(
        new PolynomialProducts(wiring, this)
            .multiply(wiring.inputs(0, n), wiring.inputs(square ? 0 : n, n)));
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
    for (int k : new int[] {3, 5}) {
      if (n % k == 0 && n <= MEDIUM && formulas.apply(Kind.PAIRS, k).isPresent()) {
        options.add(new Split(Kind.PAIRS, n / k));
      }
    }
    for (int k = 3; k <= Math.min(n, SHORT); k++) {
      Split toom = new Split(Kind.TOOM, (n + k - 1) / k);
      if (toom.pieces(n) == k
          && (k <= MAX_PIECES || n % k == 0)
          && (n <= MEDIUM || ToomCook.fits(ring, 2 * k - 1))
          && formulas.apply(Kind.TOOM, k).isPresent()) {
        options.add(toom);
      }
    }
    if (ring.isBinary() && n > SHORT && division == Division.ALLOWED) {
      options.add(new Split(Kind.BERNSTEIN, (n + 2) / 3));
      options.add(new Split(Kind.BERNSTEIN, (n + 2) / 3 + 1));
    }
    return options;
  }

  NamedCircuit formula(Kind kind, int pieces) {
    return formulas.apply(kind, pieces).orElseThrow();
  }

  /** The plan in words, down its first branch. */
  private String describe(int n) {
    List<String> levels = new ArrayList<>();
    for (int length = n; length > 1 || levels.isEmpty(); ) {
      Split split = split(length);
      String name =
          switch (split.kind()) {
            case SCHOOLBOOK, BLOCKS -> "schoolbook";
            case PEEL -> "";
            case KARATSUBA -> "Karatsuba";
            case TOOM, PAIRS -> formula(split.kind(), split.pieces(length)).method();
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
