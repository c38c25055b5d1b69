package org.ccma.optimize;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.internal.circuit.CostModel;
import org.ccma.optimize.internal.scheduling.AlgorithmSearch;
import org.ccma.optimize.internal.scheduling.GivenAlgorithms;
import org.ccma.optimize.internal.scheduling.SearchRequest;
import org.ccma.optimize.internal.scheduling.Settings;

/**
 * Lowers the cost of algorithms under a criterion: exactly where the field is small, else by
 * heuristics. Each method gives a changed copy.
 *
 * <p>With no time limit, the result depends only on the options and the seed. It is verified, and
 * it is no worse than the input. It has a {@link Certificate} only if that was proved.
 */
public final class Optimizer {

  private static final Duration LONGEST = Duration.ofDays(3650);

  private final Settings settings;

  private Optimizer(Settings settings) {
    this.settings = settings;
  }

  /**
   * The joint strategy with every freedom, on all cores. The basis is free, but for gates, CNOTs
   * and T gates it is {@link BasisKind#GIVEN_MODULUS}, in which a circuit is exported. An input
   * with a given basis keeps that.
   */
  public static Optimizer minimizing(Criterion criterion) {
    return new Optimizer(new Settings())
        .with(s -> s.criterion = criterion)
        .basis(Settings.isForCircuit(criterion) ? BasisKind.GIVEN_MODULUS : BasisKind.FREE)
        .with(s -> s.basisByDefault = true);
  }

  private Optimizer with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Optimizer(copy);
  }

  /** What is minimized. */
  public Criterion criterion() {
    return settings.criterion;
  }

  /** Ranks results by this strategy. */
  public Optimizer strategy(Strategy strategy) {
    return with(s -> s.strategy = strategy);
  }

  /** Allows only these freedoms. */
  public Optimizer vary(Set<Freedom> freedoms) {
    Set<Freedom> copy = EnumSet.noneOf(Freedom.class);
    copy.addAll(freedoms);
    return with(s -> s.freedoms = copy);
  }

  /** The freedoms that are allowed. */
  public Set<Freedom> freedoms() {
    return Set.copyOf(settings.freedoms);
  }

  /** Works in a basis of this kind, even if the input has a given one. */
  public Optimizer basis(BasisKind kind) {
    return with(
        s -> {
          s.basis = Settings.rule(kind);
          s.basisByDefault = false;
          s.given = null;
        });
  }

  /** Works in this very basis. The input may be for any copy of its field. */
  public Optimizer basis(GivenBasis given) {
    return basis(BasisKind.GIVEN).with(s -> s.given = given);
  }

  /** The basis that was given here. */
  public Optional<GivenBasis> givenBasis() {
    return Optional.ofNullable(settings.given);
  }

  /** The kind of basis. */
  public BasisKind basis() {
    return Settings.kind(settings.basis);
  }

  /**
   * Works in the basis 1, t, t^2, ..., of the input's modulus or of the cheapest one found.
   *
   * @deprecated use {@link #basis} with {@link BasisKind#GIVEN_MODULUS} or {@link
   *     BasisKind#POLYNOMIAL}
   */
  @Deprecated
  @SuppressWarnings("InlineMeSuggester")
  public Optimizer polynomialBasis(boolean modulusIsFixed) {
    return basis(modulusIsFixed ? BasisKind.GIVEN_MODULUS : BasisKind.POLYNOMIAL);
  }

  /** Under {@link Criterion#GATES}, counts a product as this many additions. The default is 1. */
  public Optimizer productCost(double cost) {
    return with(s -> s.costModel = new CostModel(cost, maxRank(), maxDepth()));
  }

  /** How many additions a product counts for. */
  public double productCost() {
    return settings.costModel.productCost();
  }

  /**
   * Bounds the products. If no such algorithm is found, a search throws {@link
   * NoConstructionException}.
   */
  public Optimizer maxRank(int rank) {
    return with(s -> s.costModel = new CostModel(productCost(), rank, maxDepth()));
  }

  /** The bound on the products; {@link Integer#MAX_VALUE} if there is none. */
  public int maxRank() {
    return settings.costModel.maxRank();
  }

  /**
   * Gives the result a program of at most this depth. Only {@link Criterion#GATES} trades rank for
   * it. If no such program is found, a search throws {@link NoConstructionException}.
   */
  public Optimizer maxDepth(int depth) {
    return with(s -> s.costModel = s.costModel.withDepth(depth));
  }

  /** The bound on the depth; {@link Integer#MAX_VALUE} if there is none. */
  public int maxDepth() {
    return settings.costModel.maxDepth();
  }

  /** Seeds every random choice. */
  public Optimizer seed(long seed) {
    return with(s -> s.seed = seed);
  }

  /** Runs on this many threads. */
  public Optimizer threads(int threads) {
    requirePositive(threads, "the number of threads");
    return with(s -> s.threads = threads);
  }

  /** The number of threads. */
  public int threads() {
    return settings.threads;
  }

  /** Runs the units of work elsewhere. The caller closes the runner. */
  public Optimizer runner(Runner runner) {
    return with(s -> s.runner = runner);
  }

  /** Where the units run, unless on threads. */
  public Optional<Runner> runner() {
    return Optional.ofNullable(settings.runner);
  }

  /** Runs this many rounds at most: by default 2 to optimize, 16 to search, any in a time limit. */
  public Optimizer effort(int rounds) {
    requirePositive(rounds, "the effort");
    return with(s -> s.rounds = rounds);
  }

  /** The most rounds, if they are set. */
  public Optional<Integer> effort() {
    return Optional.ofNullable(settings.rounds);
  }

  /** Stops after this long, with the best result so far. */
  public Optimizer time(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new InvalidInputException("the time limit must be positive");
    }
    return with(s -> s.time = limit.compareTo(LONGEST) > 0 ? LONGEST : limit);
  }

  /** The time limit, if there is one. */
  public Optional<Duration> time() {
    return Optional.ofNullable(settings.time);
  }

  /**
   * Saves the state to this file after each round, and resumes from it if it exists. The file of
   * another request, or of more rounds than are asked for, is refused.
   */
  public Optimizer checkpoint(Path file) {
    return with(s -> s.checkpoint = file);
  }

  /** The file of the checkpoint, if there is one. */
  public Optional<Path> checkpoint() {
    return Optional.ofNullable(settings.checkpoint);
  }

  /**
   * Reports to this listener. Once it cancels, or the calling thread is interrupted, the best
   * result so far is verified and returned. An interrupt stays set.
   */
  public Optimizer progress(Progress progress) {
    return with(s -> s.progress = progress);
  }

  private static void requirePositive(int value, String what) {
    if (value < 1) {
      throw new InvalidInputException(what + " must be 1 or more, not " + value);
    }
  }

  /**
   * Improves one algorithm, whoever made it. A wrong one stays wrong, and is refused at the end.
   */
  public BilinearAlgorithm optimize(BilinearAlgorithm algorithm) {
    return run(algorithm, new GivenAlgorithms(algorithm, Optional.empty()));
  }

  /** The best that can be made of one algorithm and of other candidates for the same field. */
  public BilinearAlgorithm search(BilinearAlgorithm first, Candidates others) {
    return run(
        first,
        others instanceof SearchRequest stated
            ? stated
            : new GivenAlgorithms(first, Optional.of(others)));
  }

  private BilinearAlgorithm run(BilinearAlgorithm first, SearchRequest request) {
    AlgorithmSearch.Result result = new AlgorithmSearch(settings, first, request).run();
    BilinearAlgorithm best = result.algorithm();
    return result
        .boundMet()
        .flatMap(count -> Certificate.atBound(count, best))
        .or(result::certificate)
        .map(proof -> best.withOrigin(proof.addTo(best.origin())))
        .orElse(best);
  }
}
