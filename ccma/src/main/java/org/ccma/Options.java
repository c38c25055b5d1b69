package org.ccma;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.threads.ProgressWatchdog;
import org.ccma.curves.Engine;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.construction.EntryWeights;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.planning.Request;
import org.ccma.internal.planning.Solver;
import org.ccma.internal.quantum.TSearch;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.internal.matrices.EntryCosts;
import org.ccma.optimize.internal.scheduling.Settings;
import org.jspecify.annotations.Nullable;

/** The options of a {@link Ccma}, which changes only a fresh copy. */
final class Options implements Cloneable {
  final FiniteField field;
  @Nullable FunctionField curve;
  @Nullable Integer degree;
  @Nullable Integer genus;
  @Nullable ExtensionField extension;
  @Nullable BasisRule basis;
  @Nullable GivenBasis givenBasis;
  @Nullable Optimizer optimizer = Optimizer.minimizing(Criterion.SCALAR_MULTIPLICATIONS);
  @Nullable CurveFamilies families;
  GivenGeometry given = GivenGeometry.NOTHING;
  long seed;
  Progress progress = Progress.NONE;
  @Nullable Integer threads;
  @Nullable Engine engine;

  Options(FiniteField field) {
    this.field = field;
  }

  Options copy() {
    try {
      return (Options) clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  boolean minimizes(Criterion criterion) {
    return optimizer != null && optimizer.criterion().equals(criterion);
  }

  boolean isForCircuit() {
    return optimizer != null && Settings.isForCircuit(optimizer.criterion());
  }

  /** The one kind of basis that the candidates and the optimizer must agree on. */
  BasisRule basisRule() {
    BasisRule own = optimizer != null ? Settings.rule(optimizer.basis()) : BasisRule.FREE;
    if (givenBasis != null || (basis == null && own == BasisRule.GIVEN)) {
      // For the candidates, one fixed basis is like another.
      return BasisRule.GIVEN_MODULUS;
    }
    BasisRule kind = basis;
    if (isForCircuit()) {
      kind = kind != null ? kind : own == BasisRule.GIVEN_MODULUS ? BasisRule.POLYNOMIAL : own;
    } else if (kind == null
        && extension != null
        && given.basis() == null
        && own != BasisRule.NORMAL) {
      kind = BasisRule.POLYNOMIAL;
    } else if (kind == null || kind == BasisRule.FREE) {
      kind = own;
    }
    return kind == BasisRule.POLYNOMIAL && extension != null ? BasisRule.GIVEN_MODULUS : kind;
  }

  /** The bases among which the planner for total cost chooses. */
  BasisRule plannedBases() {
    BasisRule kind = basisRule();
    boolean varies = optimizer == null || optimizer.freedoms().contains(Freedom.BASIS);
    return varies || kind == BasisRule.NORMAL ? kind : BasisRule.GIVEN_MODULUS;
  }

  /**
   * The optimizer, or else the default one, with the seed, listener, threads and bases set here.
   */
  Optimizer configuredOptimizer() {
    Optimizer own =
        optimizer != null ? optimizer : Optimizer.minimizing(Criterion.SCALAR_MULTIPLICATIONS);
    Optimizer seeded = (threads != null ? own.threads(threads) : own).seed(seed).progress(progress);
    return givenBasis != null ? seeded.basis(givenBasis) : seeded.basis(Settings.kind(basisRule()));
  }

  /** Those of some freedoms that a search among circuits has: its plans know no fixed geometry. */
  Set<Freedom> varied(Set<Freedom> freedoms) {
    Set<Freedom> varied = new HashSet<>(freedoms);
    if (curve != null || genus != null || given.original()) {
      varied.remove(Freedom.CURVE);
    }
    return varied;
  }

  /** Sets the kind of basis, in place of a given one. */
  void basis(BasisRule rule) {
    basis = rule;
    givenBasis = null;
  }

  /** An algorithm in the given basis, if there is one, with its origin. */
  BilinearAlgorithm inGivenBasis(BilinearAlgorithm algorithm) {
    return givenBasis == null
        ? algorithm
        : algorithm.inBasis(givenBasis).withOrigin(algorithm.origin());
  }

  /**
   * Whether this share of an optimizer's time has passed since a value of {@link System#nanoTime}.
   */
  static BooleanSupplier timeIsUp(Optimizer optimizer, long started, double share) {
    double nanos =
        optimizer
            .time()
            .map(limit -> share * (double) limit.toNanos())
            .orElse(Double.POSITIVE_INFINITY);
    return () -> (double) (System.nanoTime() - started) >= nanos;
  }

  /** Sets the number of threads. */
  void threads(int count) {
    if (count < 1) {
      throw new InvalidInputException("the number of threads must be 1 or more, not " + count);
    }
    threads = count;
  }

  /** The engine that is set, else that of the curve, else that of the families. */
  Engine engine() {
    if (engine != null) {
      return engine;
    }
    return curve != null && curve.engine() != Engine.AUTO
        ? curve.engine()
        : families != null ? families.engine() : Engine.AUTO;
  }

  CurveFamilies allFamilies() {
    return (families != null ? families : CurveFamilies.load(Ccma.class.getClassLoader()))
        .withEngine(engine());
  }

  private GivenGeometry givenOn(FunctionField same) {
    Map<Place, Block> blocks = new HashMap<>();
    given.blocks().forEach((place, block) -> blocks.put(place.on(same), block));
    return new GivenGeometry(
        given.q() == null ? null : given.q().on(same),
        given.d() == null ? null : given.d().on(same),
        given.d2() == null ? null : given.d2().on(same),
        given.places() == null
            ? null
            : given.places().stream()
                .map(e -> new Evaluation(e.place().on(same), e.multiplicity()))
                .toList(),
        given.basis(),
        Map.copyOf(blocks),
        given.original());
  }

  Solver solver() {
    return constructing(() -> new Solver(request(), weights()));
  }

  /** What the construction is to make sparse; null where the basis is not its to choose. */
  private @Nullable EntryWeights weights() {
    if (basisRule() != BasisRule.FREE || isForCircuit()) {
      return null;
    }
    return optimizer == null ? EntryWeights.NONE : EntryCosts.weights(optimizer.criterion(), field);
  }

  /**
   * Does work that has no partial result: on the threads allowed, and so that it can be stopped.
   */
  <T> T constructing(Supplier<T> work) {
    Supplier<T> limited =
        () -> Workers.limited(threads != null ? threads : Integer.MAX_VALUE, work);
    return progress instanceof ProgressWatchdog watch ? watch.during(limited) : limited.get();
  }

  Request request() {
    Place q = given.q();
    Integer n =
        degree != null
            ? degree
            : extension != null
                ? (Integer) extension.degree()
                : q != null ? (Integer) q.degree() : null;
    if (n == null) {
      throw new InvalidInputException(
          "the degree n is missing: give it, or an extension, or the place Q");
    }
    if (n > Ccma.MAX_DEGREE) {
      throw new LimitExceededException("n = " + n + " is past the limit of " + Ccma.MAX_DEGREE);
    }
    if (minimizes(Criterion.T_GATES)) {
      TSearch.requireWithinLimit(field, n);
    }
    if (extension != null && !extension.base().equals(field)) {
      throw new InvalidInputException(
          "the extension is not over this field of constants, "
              + field
              + " modulo "
              + field.modulus().toString("w"));
    }
    if (extension != null && extension.degree() != n) {
      throw new InvalidInputException(
          "n = "
              + n
              + ", but the extension "
              + extension.modulus()
              + " has degree "
              + extension.degree());
    }
    ExtensionField target =
        extension != null
            ? extension
            : q != null && q.degree() == n
                ? q.residueField()
                : ExtensionField.of(field, n, progress);
    FunctionField same = curve == null ? null : curve.withEngine(engine());
    return new Request(
        target, same, genus, same == null ? given : givenOn(same), allFamilies(), seed, progress);
  }
}
