package org.ccma.optimize.internal.exact;

import java.util.function.BooleanSupplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.matrices.State;
import org.ccma.optimize.internal.matrices.Words;

/**
 * The exact search for one algorithm, cut into parts. Where the algorithm is symmetric it goes
 * through the symmetric twists and scalings; where it is not, through all scalings and no twist.
 */
public final class Proof {
  /** The size of field in which an exact search over bases usually ends at once. */
  public static final int SMALL_FIELD = 1 << 10;

  private static final int MAX_FIELD = 1 << 12;
  private static final int MAX_TABLES = 1 << 16;
  private static final long NODES = 4_000_000;
  private static final long NODES_WITHOUT_TWIST = 20_000_000;

  private final BilinearAlgorithm algorithm;
  private final Rules rules;
  private final int q;
  private final double size;
  private final boolean scalings;

  public Proof(BilinearAlgorithm algorithm, Rules rules) {
    this.algorithm = algorithm;
    this.rules = rules;
    this.q = algorithm.field().order();
    this.size = Math.pow(q, algorithm.degree());
    this.scalings = rules.scaling() && !rules.prices().ignoresScale;
  }

  public static boolean hasTables(BilinearAlgorithm algorithm, Rules rules) {
    return (rules.twist() || rules.generator())
        && (rules.normal() || algorithm.hasPolynomialBasis())
        && Math.pow(algorithm.field().order(), algorithm.degree()) <= MAX_TABLES;
  }

  /** An estimate in operations on entries; infinite where there is no exact search. */
  public double work() {
    if (!rules.prices().ordered || (rules.twist() && !algorithm.isSymmetric())) {
      return Double.POSITIVE_INFINITY;
    }
    if (!rules.basis()) {
      return hasTables(algorithm, rules) && !scalings
          ? size * (rules.generator() ? size : algorithm.rank())
          : Double.POSITIVE_INFINITY;
    }
    int forms = algorithm.rank() * (algorithm.isSymmetric() ? 1 : 2);
    // The tree of bases grows much faster with n than the table of vectors does.
    double tree = Math.pow(size / (q - 1), algorithm.degree() / 2.0);
    return size > MAX_FIELD
        ? Double.POSITIVE_INFINITY
        : parts()
            * (size * (forms + (scalings ? Math.pow(q - 1, forms) : 0)) + Math.min(tree, NODES));
  }

  /** A constant twist is a scaling, so where those are covered one twist on each line is enough. */
  public int parts() {
    return !rules.basis() || !rules.twist()
        ? 1
        : (int) (size - 1) / (scalings || rules.prices().ignoresScale ? q - 1 : 1);
  }

  /**
   * What one part gave.
   *
   * @param best an algorithm priced below the bound, if the part has one
   * @param finished whether the part was gone through in full
   */
  public record Part(BilinearAlgorithm best, boolean finished) {}

  public Part run(int part, long bound, BooleanSupplier stop) {
    State state = new State(algorithm, rules.prices(), true);
    boolean finished = run(state, part, bound, stop);
    return new Part(state.algorithm(rules.kind()), finished);
  }

  private boolean run(State state, int part, long bound, BooleanSupplier stop) {
    if (!rules.basis()) {
      GeneratorSearch search = new GeneratorSearch(state, rules);
      search.moveToBest(search.generators(), stop);
      return !stop.getAsBoolean();
    }
    int number = part + 1;
    if (parts() < size - 1) {
      // The numbers whose top digit is 1, in order.
      int top = 1;
      for (number = part; number >= top; top *= q) {
        number -= top;
      }
      number += top;
    }
    state.twistWithBasis(state.field.element(Words.digits(state.k, number, state.n)));
    // With scalings the ties are too many to go through; the heuristic units settle them.
    long limit = scalings ? bound - bound % rules.prices().grain : bound;
    return ExactSearch.improve(
        state, scalings, limit, rules.twist() ? NODES : NODES_WITHOUT_TWIST, stop);
  }
}
