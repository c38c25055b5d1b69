package org.ccma.internal.phases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.Matrix;

/**
 * Looks for few T gates for a sum of products of three linear forms.
 *
 * <p>Each block of products gets a short set of parities of its own. A set keeps its phase when it
 * is shifted, so each is made to share a parity with the one before, and those two T gates cancel
 * (Campbell and Howard). On few qubits, {@link Overlaps} finds more such pairs, and {@link Todd}
 * then works on the whole. Once it is stopped, a search ends at once with the best that it has.
 */
public final class ParitySearch {
  /** The sets that are drawn for each kind of block. */
  private static final int VARIANTS = 32;

  /** The steps of a walk, for each unit of work. */
  private static final int STEPS = 20_000;

  /** The escapes from the whole, times the fourth power of the qubits, for each unit of work. */
  private static final double ESCAPE_WORK = 3e6;

  private static final int MAX_ESCAPES = 16;

  private final int qubits;
  private final double work;
  private final SplittableRandom random;
  private final BooleanSupplier stop;

  /** A search on so many qubits in all. */
  public ParitySearch(int qubits, double work, SplittableRandom random, BooleanSupplier stop) {
    this.qubits = qubits;
    this.work = work;
    this.random = random;
    this.stop = stop;
  }

  /** As {@link #chain}, with more pairs that cancel, unless there are too many qubits to try. */
  public Optional<PhasePolynomial> overlap(List<Matrix> forms) {
    if (qubits > Todd.MAX_BITS) {
      return Optional.empty();
    }
    List<Overlaps.Piece> pieces = pieces(ProductBlock.split(forms));
    int steps = pieces.size() < 2 ? pieces.size() * VARIANTS : (int) (work * STEPS);
    return Optional.of(whole(escaped(Overlaps.walk(pieces, steps, random, stop))));
  }

  /** The phase of a right circuit with no more T gates, unless there are too many qubits to try. */
  public Optional<PhasePolynomial> refine(CliffordTCircuit circuit) {
    if (qubits > Todd.MAX_BITS) {
      return Optional.empty();
    }
    List<BitSet> parities = PhasePolynomial.oddIn(circuit);
    LongStream zero = parities.size() % 2 == 1 ? LongStream.of(0) : LongStream.empty();
    long[] points =
        LongStream.concat(zero, parities.stream().mapToLong(ParitySearch::word)).toArray();
    return Optional.of(whole(escaped(points)));
  }

  private long[] escaped(long[] start) {
    Todd todd = new Todd(qubits, random, stop);
    long[] points = start;
    double escapes = work * Math.min(MAX_ESCAPES, ESCAPE_WORK / Math.pow(qubits, 4));
    for (int done = 1; done <= escapes && !stop.getAsBoolean(); done++) {
      points = todd.escape(points);
    }
    // The start is in an order that suits the walk of the qubits.
    return points.length < start.length ? points : start;
  }

  /** Short sets for a block, in its own coordinates. */
  private List<long[]> variants(ProductBlock block, int wanted) {
    long[] cubes = Todd.cancel(block.cubes().stream().mapToLong(point -> point).toArray());
    List<long[]> orbits =
        block.ranks().equals(List.of(4, 4, 4))
            ? SingerOrbit.sets(cubes, wanted, random)
            : List.of();
    if (!orbits.isEmpty()) {
      return orbits;
    }
    Todd todd = new Todd(block.basis().size(), random, stop);
    List<long[]> found = new ArrayList<>();
    for (int i = 0; i < wanted; i++) {
      // An escape from a good set is quicker than a descent, and as good a variant.
      found.add(i < wanted / 4 + 1 ? todd.descend(cubes) : todd.escape(shortest(found)));
    }
    int least = shortest(found).length;
    return found.stream().filter(set -> set.length == least).toList();
  }

  private static long[] shortest(List<long[]> sets) {
    return sets.stream()
        .reduce((old, next) -> next.length <= old.length ? next : old)
        .orElseThrow();
  }

  private List<Overlaps.Piece> pieces(List<ProductBlock> blocks) {
    Map<List<Long>, List<long[]>> kinds = new HashMap<>();
    List<Overlaps.Piece> pieces = new ArrayList<>();
    for (ProductBlock block : blocks) {
      List<long[]> variants =
          kinds.computeIfAbsent(block.cubes(), unused -> variants(block, VARIANTS)).stream()
              .map(set -> Todd.cancel(Arrays.stream(set).map(p -> word(block.form(p))).toArray()))
              .toList();
      if (variants.get(0).length > 0) {
        pieces.add(
            new Overlaps.Piece(
                block.basis().stream().mapToLong(ParitySearch::word).toArray(), variants));
      }
    }
    return pieces;
  }

  private static long word(BitSet parity) {
    return parity.isEmpty() ? 0 : parity.toLongArray()[0];
  }

  private PhasePolynomial whole(long[] points) {
    Map<BitSet, Integer> weights = new LinkedHashMap<>();
    Corrections.weights(points, qubits, random)
        .forEach((parity, weight) -> weights.put(BitSet.valueOf(new long[] {parity}), weight));
    return new PhasePolynomial(qubits, weights);
  }

  /**
   * The phase -1 to the sum of products, whose forms on a, b and c are the rows of three matrices.
   * Each block has its own corrections, which stay among its few dimensions.
   */
  public PhasePolynomial chain(List<Matrix> forms) {
    Map<List<Long>, Map<Long, Integer>> kinds = new HashMap<>();
    Map<BitSet, Integer> weights = new LinkedHashMap<>();
    BitSet joint = new BitSet();
    for (ProductBlock block : ProductBlock.split(forms)) {
      Map<Long, Integer> own = kinds.computeIfAbsent(block.cubes(), unused -> corrected(block));
      // The phase is -1 or 1, so negated weights do as well, and may save an S gate at the joint.
      int sign = (weights.getOrDefault(joint, 0) + own.getOrDefault(0L, 0)) % 4 == 0 ? 1 : 7;
      BitSet shift = joint;
      for (Map.Entry<Long, Integer> term : own.entrySet()) {
        BitSet parity = block.form(term.getKey());
        parity.xor(shift);
        weights.merge(parity, sign * term.getValue() % 8, (x, y) -> (x + y) % 8);
        joint = term.getValue() % 2 == 1 ? parity : joint;
      }
    }
    return new PhasePolynomial(qubits, weights);
  }

  private Map<Long, Integer> corrected(ProductBlock block) {
    return Corrections.weights(variants(block, VARIANTS / 4).get(0), block.basis().size(), random);
  }
}
