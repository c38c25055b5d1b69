package org.ccma.internal.quantum;

import java.util.Comparator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.internal.lowering.Descent;
import org.ccma.internal.phases.ParitySearch;
import org.ccma.internal.phases.PhasePolynomial;

/**
 * The units of a search for few T gates. Each gives a circuit in the basis of the algorithm that it
 * is handed, and depends only on its arguments unless it is stopped.
 */
public final class TSearch {
  /** The fewest T gates first, and then the fewest CNOTs. */
  public static final Comparator<CliffordTCircuit> ORDER =
      Comparator.comparingInt(CliffordTCircuit::tCount).thenComparingInt(CliffordTCircuit::cnots);

  /** The time of the proof grows with the fourth power of a register's size. */
  private static final int MAX_REGISTER = 600;

  /** The work grows with the rounds up to this one. */
  private static final int LAST_GROWTH = 16;

  private final Descent descent;

  /** Over GF(2^k), it starts from the forms on bits that this descent gives. */
  public TSearch(Descent descent) {
    this.descent = descent;
  }

  /** A good circuit from these very products, at once and always the same. */
  public CliffordTCircuit quick(BilinearAlgorithm algorithm) {
    SplittableRandom random = new SplittableRandom(0);
    Forms forms = forms(algorithm);
    PhasePolynomial phase =
        new ParitySearch(3 * forms.size(), 0, random, () -> false).chain(forms.matrices());
    return new ParityNetwork(phase).route(0, random, () -> false);
  }

  /** A circuit from an algorithm's products. Later rounds work harder. */
  public CliffordTCircuit explore(
      BilinearAlgorithm algorithm, int round, SplittableRandom random, BooleanSupplier stop) {
    Forms forms = forms(algorithm);
    ParitySearch search = new ParitySearch(3 * forms.size(), work(round), random, stop);
    // At a tie the chain takes fewer CNOTs, since its corrections stay within the blocks.
    PhasePolynomial phase =
        Stream.concat(
                Stream.of(search.chain(forms.matrices())),
                search.overlap(forms.matrices()).stream())
            .min(Comparator.comparingInt(any -> any.odd().size()))
            .orElseThrow();
    return new ParityNetwork(phase).route(work(round), random, stop);
  }

  /** A circuit with no more T gates, unless this one is too wide to be worked on as a whole. */
  public static Optional<CliffordTCircuit> refine(
      CliffordTCircuit circuit, int round, SplittableRandom random, BooleanSupplier stop) {
    return new ParitySearch(3 * circuit.registerSize(), work(round), random, stop)
        .refine(circuit)
        .map(phase -> new ParityNetwork(phase).route(work(round), random, stop));
  }

  private static double work(int round) {
    return 1 + Math.min(round, LAST_GROWTH) / 4.0;
  }

  private Forms forms(BilinearAlgorithm algorithm) {
    requireWithinLimit(algorithm.field(), algorithm.degree());
    return Forms.of(algorithm, descent);
  }

  /** Refuses an extension whose elements have too many bits. */
  public static void requireWithinLimit(FiniteField field, int degree) {
    int size = degree * field.degree();
    if (field.characteristic() == 2 && size > MAX_REGISTER) {
      throw new LimitExceededException(
          "a Clifford+T circuit is made for registers of up to "
              + MAX_REGISTER
              + " qubits, and this field needs "
              + size);
    }
  }
}
