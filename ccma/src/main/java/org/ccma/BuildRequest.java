package org.ccma;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.threads.Uninterrupted;
import org.ccma.curves.Engine;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.design.CostPlanner;
import org.ccma.internal.design.Design;
import org.ccma.internal.design.ShallowRival;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Solver;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.internal.candidates.Variants;
import org.ccma.optimize.internal.checkpoints.Digest;
import org.ccma.optimize.internal.scheduling.SearchRequest;
import org.ccma.optimize.internal.scheduling.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The options of a {@link Ccma} as the optimizer takes them: candidates, and a request in words.
 */
final class BuildRequest implements SearchRequest {

  enum Task {
    BUILD,
    SEARCH
  }

  /** The share of a time limit that the look for a shallower circuit may add. */
  private static final double RIVAL_SHARE = 0.2;

  private final Task task;
  private final Options options;
  private final Set<Freedom> freedoms;
  private final BilinearAlgorithm first;
  private final Supplier<Candidates> source;
  private @Nullable Candidates candidates;

  /** For a circuit the planner shares the time limit. For gates it leaves its designs. */
  private @Nullable Long started;

  private List<Design> planned = List.of();

  private BuildRequest(
      Task task,
      Options options,
      Set<Freedom> freedoms,
      BilinearAlgorithm first,
      Supplier<Candidates> source) {
    this.task = task;
    this.options = options;
    this.freedoms = freedoms;
    this.first = first;
    this.source = source;
  }

  /** Plans and constructs. The candidates vary these freedoms. */
  static BuildRequest of(Task task, Options options, Set<Freedom> freedoms) {
    Optimizer optimizer = options.optimizer;
    long started = System.nanoTime();
    if (optimizer == null || !options.minimizes(Criterion.GATES)) {
      Solver solver = options.solver();
      BuildRequest request =
          of(task, options, freedoms, solver, options.constructing(solver::solve));
      request.started =
          optimizer != null && Settings.isForCircuit(optimizer.criterion()) ? started : null;
      return request;
    }
    CostModel costModel = Settings.costModel(optimizer);
    BooleanSupplier timeIsUp = Options.timeIsUp(optimizer, started, 1);
    List<Design> all =
        options.constructing(
            () ->
                CostPlanner.all(
                    options.request(),
                    List.of(costModel),
                    options.plannedBases(),
                    options.givenBasis,
                    timeIsUp));
    List<Design> designs = CostPlanner.candidates(all, costModel);
    BuildRequest request =
        new BuildRequest(
            task,
            options,
            freedoms,
            algorithm(designs.get(0)),
            () ->
                Candidates.of(
                    () -> designs.stream().skip(1).map(BuildRequest::algorithm).iterator()));
    request.started = started;
    request.planned = all;
    return request;
  }

  private static BilinearAlgorithm algorithm(Design design) {
    Origin origin = design.origin();
    return Uninterrupted.call(design::algorithm)
        .withOrigin(origin.with("engine", origin.get("engine").orElse(Engine.describe(Set.of()))));
  }

  /** A result whose record of the search names a far shallower circuit, if one came close. */
  BilinearAlgorithm withRival(BilinearAlgorithm result, Optimizer optimizer) {
    if (planned.isEmpty()
        || optimizer.maxDepth() != CostModel.UNBOUNDED
        || options.progress.cancelled()
        || Thread.currentThread().isInterrupted()
        || !(result.origin().get("optimization").orElse(null) instanceof Map<?, ?> search)) {
      return result;
    }
    BooleanSupplier late = Options.timeIsUp(optimizer, System.nanoTime(), RIVAL_SHARE);
    Progress brief = Listeners.stoppedBy(() -> late.getAsBoolean() || options.progress.cancelled());
    GateCounts counts = GateCounts.of(result.program().orElseThrow());
    GateCounts rival =
        Uninterrupted.call(
                () ->
                    Workers.limited(
                        optimizer.threads(),
                        () ->
                            ShallowRival.of(
                                counts,
                                planned,
                                Settings.costModel(optimizer),
                                options.seed,
                                brief)))
            .orElse(null);
    if (rival == null) {
      return result;
    }
    Map<Object, Object> record = new LinkedHashMap<>(search);
    record.put("shallower", new TreeMap<>(Map.of("depth", rival.depth(), "gates", rival.gates())));
    return result.withOrigin(result.origin().with("optimization", record));
  }

  @Override
  public long started() {
    return started != null ? started : System.nanoTime();
  }

  /** The same, for a construction that has been made. */
  static BuildRequest of(
      Task task, Options options, Set<Freedom> freedoms, Solver solver, BuiltPlan built) {
    Function<BuiltPlan, BilinearAlgorithm> describe = any -> Origins.describe(any, options.seed);
    return new BuildRequest(
        task,
        options,
        freedoms,
        options.constructing(() -> describe.apply(built)),
        () ->
            freedoms.isEmpty()
                ? Candidates.of(List.of())
                : new Variants(solver, built, freedoms, options.basisRule(), describe));
  }

  /**
   * The freedoms of geometry that the options leave no room for, unless a search overrules them.
   */
  static Set<Freedom> fixed(Options options) {
    Set<Freedom> fixed = EnumSet.noneOf(Freedom.class);
    if (options.curve != null) {
      fixed.add(Freedom.CURVE);
    }
    if (options.given.q() != null) {
      fixed.add(Freedom.PLACE);
    }
    if (options.given.d() != null) {
      fixed.add(Freedom.DIVISOR);
    }
    if (options.given.places() != null) {
      fixed.add(Freedom.POINTS);
    }
    return fixed;
  }

  /** Where the search begins. */
  BilinearAlgorithm first() {
    return first;
  }

  /** Listing them may take long, so it waits until the search runs, and has a result to give. */
  private Candidates candidates() {
    if (candidates == null) {
      candidates = options.constructing(source);
    }
    return candidates;
  }

  @Override
  public boolean remain() {
    return candidates().remain();
  }

  @Override
  public Optional<BilinearAlgorithm> attempt() {
    return options.constructing(candidates()::attempt);
  }

  @Override
  public Optional<String> coverage() {
    return candidates().coverage();
  }

  @Override
  public int defaultRounds() {
    return task == Task.SEARCH ? SEARCH_ROUNDS : OPTIMIZE_ROUNDS;
  }

  @Override
  public Optional<SearchRequest> again() {
    // A solver remembers the plans that failed, so the old one would give other candidates.
    return Optional.of(of(task, options, freedoms));
  }

  @Override
  public Map<String, String> request() {
    return inWords(task.name().toLowerCase(Locale.ROOT), options);
  }

  /** What a task was asked for. What is left open has no key. */
  static Map<String, String> inWords(String task, Options options) {
    GivenGeometry given = options.given;
    Map<String, String> request = new LinkedHashMap<>();
    BiConsumer<String, @Nullable Object> put =
        (key, value) -> {
          if (value != null) {
            request.put(key, value.toString());
          }
        };
    put.accept("task", task);
    put.accept(
        "extension",
        options.extension == null
            ? null
            : Arrays.toString(options.extension.modulus().coefficients()));
    put.accept(
        "curve", options.curve == null ? null : String.join("; ", options.curve.equations()));
    put.accept("genus", options.genus);
    put.accept("evaluation", given.original() ? "rational" : null);
    put.accept("Q", given.q());
    put.accept("D", given.d());
    put.accept("D2", given.d2());
    put.accept("P", given.places());
    put.accept("functions", given.basis());
    put.accept("blocks", given.blocks().isEmpty() ? null : blocks(given));
    put.accept("families", families(options.allFamilies()));
    return request;
  }

  private static String blocks(GivenGeometry given) {
    Digest digest = new Digest();
    given.blocks().entrySet().stream()
        .sorted(Comparator.comparing(entry -> entry.getKey().toString()))
        .forEach(
            entry ->
                digest
                    .add(entry.getKey().toString())
                    .add(entry.getValue().left())
                    .add(entry.getValue().right())
                    .add(entry.getValue().output()));
    return digest.text();
  }

  /** The built-in families go by one name, since a later release may have more of them. */
  private static String families(CurveFamilies families) {
    Set<String> names = new TreeSet<>(families.descriptions().keySet());
    Set<String> builtIn = CurveFamilies.builtIn().descriptions().keySet();
    if (names.containsAll(builtIn)) {
      names.removeAll(builtIn);
      names.add("(built in)");
    }
    return String.join(", ", names);
  }

  /** Version 1 does not name its request, but the algorithm's origin shows much of it. */
  @Override
  public Optional<String> objection(BilinearAlgorithm stored) {
    Map<String, Object> required = new LinkedHashMap<>();
    required.put("seed", options.seed);
    if (options.genus != null) {
      required.put("genus", options.genus);
    }
    GivenGeometry given = options.given;
    if (given.original()
        && !(stored.origin().get("P").orElse(null) instanceof List<?> places
            && places.size() == stored.rank())) {
      return Optional.of("its algorithm does not evaluate at rational places alone");
    }
    if (!freedoms.contains(Freedom.CURVE)) {
      fixed(options).stream()
          .filter(freedom -> !freedoms.contains(freedom))
          .map(BuildRequest::originKey)
          .forEach(key -> first.origin().get(key).ifPresent(value -> required.put(key, value)));
    }
    return required.entrySet().stream()
        .filter(
            entry ->
                !stored
                    .origin()
                    .get(entry.getKey())
                    .map(Object::toString)
                    .equals(Optional.of(entry.getValue().toString())))
        .findFirst()
        .map(entry -> "its algorithm has another " + entry.getKey());
  }

  private static String originKey(Freedom geometry) {
    return switch (geometry) {
      case PLACE -> "Q";
      case DIVISOR -> "D";
      case POINTS -> "P";
      default -> "curve";
    };
  }
}
