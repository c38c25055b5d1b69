package org.ccma;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.threads.ProgressWatchdog;
import org.ccma.algebra.internal.threads.Uninterrupted;
import org.ccma.curves.Engine;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Solver;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.verification.Verifier;
import org.ccma.verification.Worksheet;

/**
 * Builds verified multiplication algorithms for GF(q^n). Each option gives a changed copy.
 *
 * <pre>{@code
 * BilinearAlgorithm algorithm = Ccma.over(FiniteField.of(4)).degree(4).build();
 * }</pre>
 *
 * <p>Rank comes first. After it, a small fixed effort goes into the scalar multiplications. With no
 * time limit, the same options give the same algorithm.
 */
public final class Ccma {
  /** The largest degree n. */
  static final int MAX_DEGREE = 1024;

  private final Options options;

  private Ccma(Options options) {
    this.options = options;
  }

  /** Leaves the curve, or the tower of fields, to the planner. */
  public static Ccma over(FiniteField constants) {
    return new Ccma(new Options(constants));
  }

  /** Does the best that can be done on one curve. */
  public static Ccma on(FunctionField curve) {
    return over(curve.constantField()).with(o -> o.curve = curve);
  }

  /**
   * Takes the problem that a worksheet states, and chooses what it leaves out. A basis that it
   * gives is kept, unless an optimizer is set afterwards. Its claims are ignored.
   */
  public static Ccma from(Worksheet sheet) {
    Map<Place, Block> blocks = new HashMap<>();
    sheet
        .blocks()
        .forEach(
            (place, parts) ->
                blocks.put(place, new Block(parts.get(0), parts.get(1), parts.get(2))));
    boolean original =
        !sheet.general() && (sheet.d().isPresent() || sheet.evaluations().isPresent());
    GivenGeometry given =
        new GivenGeometry(
            sheet.q().orElse(null),
            sheet.d().orElse(null),
            sheet.d2().orElse(null),
            sheet.evaluations().orElse(null),
            sheet.basis().orElse(null),
            Map.copyOf(blocks),
            original);
    return over(sheet.field())
        .with(
            o -> {
              o.curve = sheet.curve().orElse(null);
              o.extension = sheet.extension().orElse(null);
              o.given = given;
              sheet.degree().ifPresent(n -> o.degree = n);
              if (given.basis() != null) {
                o.optimizer = null;
              }
            });
  }

  private Ccma with(Consumer<Options> change) {
    Options copy = options.copy();
    change.accept(copy);
    return new Ccma(copy);
  }

  /** Multiplies in GF(q^n), with a modulus of our choice unless an extension is set. */
  public Ccma degree(int n) {
    return with(o -> o.degree = n);
  }

  /** Multiplies in this very field, by default in its polynomial basis. */
  public Ccma extension(ExtensionField field) {
    return with(
        o -> {
          o.extension = field;
          o.givenBasis = null;
        });
  }

  /**
   * Multiplies in this very basis of its field: a tower, a list or a reflected order. All counts
   * are for operands and a result in it, and the algorithm keeps it from then on.
   */
  public Ccma basis(GivenBasis given) {
    return extension(given.field()).with(o -> o.givenBasis = given);
  }

  /** Works in the basis 1, t, t^2, and so on. */
  public Ccma polynomialBasis() {
    return with(o -> o.basis(BasisRule.POLYNOMIAL));
  }

  /**
   * Works in a normal basis g, g^q, g^(q^2), and so on. The origin names g as {@code
   * normal_generator}.
   */
  public Ccma normalBasis() {
    return with(o -> o.basis(BasisRule.NORMAL));
  }

  /**
   * Works in the cheapest basis found: the default, unless an extension is set or gates or CNOTs
   * are minimized.
   */
  public Ccma freeBasis() {
    return with(o -> o.basis(BasisRule.FREE));
  }

  /** Takes a curve of exactly this genus, even at a higher rank. */
  public Ccma genus(int genus) {
    if (genus < 0) {
      throw new InvalidInputException("the genus must be 0 or more, not " + genus);
    }
    return with(o -> o.genus = genus);
  }

  /** Allows only the paper's construction: rational places outside D, once each. */
  public Ccma originalConstruction() {
    return with(o -> o.given = o.given.withOriginal(true));
  }

  /**
   * Allows places of any degree and multiplicity too: the default, unless a worksheet says
   * otherwise.
   */
  public Ccma generalEvaluation() {
    return with(o -> o.given = o.given.withOriginal(false));
  }

  /**
   * Allows only the paper's construction (true), or general evaluation too (false).
   *
   * @deprecated use {@link #originalConstruction()} or {@link #generalEvaluation()}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Ccma originalConstruction(boolean only) {
    return only ? originalConstruction() : generalEvaluation();
  }

  /** Minimizes this criterion, with the default optimizer. */
  public Ccma minimize(Criterion criterion) {
    return optimizer(Optimizer.minimizing(criterion));
  }

  /** Uses this optimizer, with the seed, the listener and the kind of basis that are set here. */
  public Ccma optimizer(Optimizer optimizer) {
    return optimizer.givenBasis().map(this::basis).orElse(this).with(o -> o.optimizer = optimizer);
  }

  /** Gives the matrices as the construction makes them. */
  public Ccma unoptimized() {
    return with(o -> o.optimizer = null);
  }

  /** Takes curves from these families. The default is those on the class path. */
  public Ccma families(CurveFamilies families) {
    return with(o -> o.families = families);
  }

  /**
   * Computes bases and residue maps by this route. The default is the curve's, else the families'.
   */
  public Ccma engine(Engine engine) {
    return with(o -> o.engine = engine);
  }

  /** Runs on at most this many threads, in the optimizer too. The result does not depend on it. */
  public Ccma threads(int threads) {
    return with(o -> o.threads(threads));
  }

  /** Seeds every random choice. */
  public Ccma seed(long seed) {
    return with(o -> o.seed = seed);
  }

  /**
   * Reports to this listener. If it cancels, or the calling thread is interrupted, before a first
   * algorithm is constructed, the work throws {@link CancellationException}; after that, the
   * optimizer gives its best result so far, verified. An interrupt stays set.
   */
  public Ccma progress(Progress progress) {
    return with(o -> o.progress = new ProgressWatchdog(progress));
  }

  Options options() {
    return options;
  }

  /**
   * Constructs, optimizes and proves an algorithm. For gates and CNOTs it tries other constructions
   * too, where they are left open.
   */
  public BilinearAlgorithm build() {
    if (!options.isForCircuit()) {
      return Uninterrupted.call(derive()::algorithm);
    }
    Set<Freedom> open = EnumSet.allOf(Freedom.class);
    open.removeAll(BuildRequest.fixed(options));
    return search(BuildRequest.Task.BUILD, open);
  }

  /**
   * Optimizes and proves one construction, and gives the steps that led to it. It is refused for
   * {@link Criterion#GATES}, whose programs follow no one construction.
   */
  public Derivation derive() {
    if (options.minimizes(Criterion.GATES)) {
      throw new InvalidInputException(
          "a program with the fewest gates follows no one construction, so it has no explanation"
              + " and no worksheet; the summary's method names its plan");
    }
    Solver solver = options.solver();
    BuiltPlan built = options.constructing(solver::solve);
    String shortfall = options.curve != null ? solver.shortfall().orElse(null) : null;
    BuildRequest request =
        BuildRequest.of(BuildRequest.Task.BUILD, options, Set.of(), solver, built);
    BasisRule kind = options.basisRule();
    BilinearAlgorithm result =
        options.optimizer != null
            ? options.configuredOptimizer().search(request.first(), request)
            : options.constructing(
                () ->
                    Verifier.require(
                        kind.labelled(options.inGivenBasis(kind.into(request.first()))),
                        options.progress));
    return new Derivation(built, result, options.given.basis(), shortfall);
  }

  /**
   * The paper's complete strategy: optimizes over the other constructions of the same rank too, on
   * the fixed curve if there is one.
   */
  public BilinearAlgorithm search() {
    return search(
        BuildRequest.Task.SEARCH,
        options.curve != null
            ? EnumSet.complementOf(EnumSet.of(Freedom.CURVE))
            : EnumSet.allOf(Freedom.class));
  }

  /**
   * The complete strategy, which leaves a fixed curve if {@code anyCurve} is true.
   *
   * @deprecated use {@link #search()} or {@link #searchAnyCurve()}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public BilinearAlgorithm search(boolean anyCurve) {
    return anyCurve ? searchAnyCurve() : search();
  }

  private BilinearAlgorithm search(BuildRequest.Task task, Set<Freedom> freedoms) {
    Optimizer optimizer = options.configuredOptimizer();
    freedoms.retainAll(optimizer.freedoms());
    // The plans that the search for gates draws know nothing of a genus, or of rational places.
    if (options.minimizes(Criterion.GATES) && (options.genus != null || options.given.original())) {
      freedoms.remove(Freedom.CURVE);
    }
    BuildRequest request = BuildRequest.of(task, options, freedoms);
    return request.withRival(optimizer.vary(freedoms).search(request.first(), request), optimizer);
  }

  /**
   * The complete strategy, for which a fixed curve is only the start, if the optimizer allows
   * {@link Freedom#CURVE}.
   */
  public BilinearAlgorithm searchAnyCurve() {
    return search(BuildRequest.Task.SEARCH, EnumSet.allOf(Freedom.class));
  }
}
