package org.ccma.internal.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.internal.blocks.Block;
import org.ccma.internal.blocks.BlockSearch;
import org.ccma.internal.blocks.StoredBlocks;
import org.ccma.internal.construction.Bases;
import org.ccma.internal.construction.BlockAnnealing;
import org.ccma.internal.construction.Chooser;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.EntryWeights;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.construction.LocalMaps;
import org.ccma.internal.construction.Part;
import org.ccma.internal.construction.SplitChooser;
import org.ccma.internal.construction.TwistedBlocks;
import org.jspecify.annotations.Nullable;

/** Turns plans into algorithms. For one thread. */
final class Builder extends PlanRunner<BuiltPlan> {
  /** Past this dimension a second place of large degree is not worth its time. */
  private static final int PAPER_STYLE_UP_TO = 64;

  /** Past this dimension L(2S) takes long on a curve, so it is only for a count to be lowered. */
  private static final int SPLIT_UNASKED_UP_TO = 128;

  private static final int SMALL_FIELD = 1 << 12;

  private final Random random;
  private final Style style;
  private final @Nullable EntryWeights weights;
  private final Progress progress;

  private final Map<Problem, Block> polynomialBlocks = new HashMap<>();

  private final Map<Problem, TwistedBlocks> twistedBlocks = new HashMap<>();

  /** For a basis that is fixed later: D has nothing to do with the places. */
  Builder(Planner planner, long seed, Style style, Progress progress) {
    this(planner, seed, style, null, progress);
  }

  /** With weights, the basis is free, and the matrices are made sparse under them. */
  Builder(
      Planner planner, long seed, Style style, @Nullable EntryWeights weights, Progress progress) {
    super(planner);
    this.weights = weights;
    this.random = new Random(seed);
    this.style = style;
    this.progress = progress;
  }

  Block polynomialBlock(Problem problem) {
    BuiltPlan built = block(problem);
    return polynomialBlocks.computeIfAbsent(problem, unused -> built.polynomial());
  }

  @Override
  BuiltPlan build(Plan plan, ExtensionField field, GivenGeometry given, boolean top) {
    progress.throwIfCancelled();
    if (plan instanceof Plan.OnCurve onCurve) {
      Optional<BuiltPlan> split = top ? split(onCurve, field, given) : Optional.empty();
      if (split.isPresent()) {
        return split.get();
      }
      FunctionField curve = onCurve.site().curve();
      Problem problem = plan.problem();
      boolean likePaper =
          top
              && style == Style.PLAIN
              && onCurve.isRational()
              && curve.genus() > 0
              && problem.size() <= PAPER_STYLE_UP_TO;
      Geometry geometry =
          new Chooser(
                  curve,
                  field,
                  problem.multiplicity(),
                  given,
                  likePaper ? Style.PAPER : style,
                  random)
              .choose(onCurve.shape(), Direction.MULTIPLY, progress);
      Optional<Interpolation> maps =
          given.basis() == null
              ? Interpolation.of(geometry)
              : Interpolation.of(geometry, Bases.check(geometry, given.basis()));
      return assemble(onCurve, maps.orElseThrow(), given);
    }
    if (plan instanceof Plan.Tower tower) {
      boolean sparse = top && weights != null;
      Supplier<Optional<Plan>> upper = () -> Optional.of(planner.best(tower.upper()));
      return compose(
          tower, field, step -> buildBest(upper, step, GivenGeometry.NOTHING, sparse), top);
    }
    return load(plan, field);
  }

  /** The construction with D in the class of a sum of the places, where there is room for it. */
  private Optional<BuiltPlan> split(Plan.OnCurve plan, ExtensionField field, GivenGeometry given) {
    boolean dear = field.degree() > SPLIT_UNASKED_UP_TO && plan.site().genus() > 0;
    if (weights == null
        || field.degree() == 1
        || given.basis() != null
        || (weights.zero() > weights.one() && isSmall(field))
        || (!isTuned() && (dear || given.d() != null))) {
      return Optional.empty();
    }
    return new SplitChooser(plan.site().curve(), field, given, weights, style, random, progress)
        .choose(plan.shape(), part -> block(plan.block(part)).block().rank())
        .map(
            choice ->
                isTuned() && !plan.isRational() && given.blocks().isEmpty()
                    ? tune(plan, choice, given)
                    : assemble(plan, choice.maps(), given));
  }

  /** Whether an algorithm with no identity in its output may well be the cheapest. */
  static boolean isSmall(ExtensionField field) {
    return Math.pow(field.base().order(), field.degree()) <= SMALL_FIELD;
  }

  private boolean isTuned() {
    return weights != null && !weights.equals(EntryWeights.NONE);
  }

  private BuiltPlan tune(Plan.OnCurve plan, SplitChooser.Choice choice, GivenGeometry given) {
    Interpolation maps = choice.maps();
    List<Evaluation> places = maps.geometry().places();
    List<Problem> problems = places.stream().map(e -> plan.block(Part.of(e))).toList();
    List<Block> frames = places.stream().map(e -> frame(plan, e)).toList();
    BlockAnnealing.Result tuned =
        anneal(
            LocalMaps.assemble(new Block(maps.left(), maps.left(), choice.twistedOutput()), frames),
            problems);
    List<Block> local =
        IntStream.range(0, places.size())
            .mapToObj(i -> inFrame(frames.get(i), tuned.blocks().get(i)))
            .toList();
    return assemble(plan, maps.changed(tuned.change()), local, given);
  }

  private BlockAnnealing.Result anneal(Block maps, List<Problem> problems) {
    EntryWeights costs = Objects.requireNonNull(weights);
    int most = 16 * maps.output().rowCount();
    List<TwistedBlocks> images = new ArrayList<>();
    for (Problem problem : problems) {
      Block block = polynomialBlock(problem);
      ExtensionField residues = block(problem).field();
      images.add(
          twistedBlocks.computeIfAbsent(
              problem,
              unused ->
                  new TwistedBlocks(block, residues, problem.multiplicity(), costs, most, random)));
    }
    return new BlockAnnealing(maps.left(), maps.output(), images, random)
        .run(costs, style.work(), progress);
  }

  /** Puts a block at each place. */
  BuiltPlan assemble(Plan.OnCurve plan, Interpolation maps, GivenGeometry given) {
    List<Block> local = new ArrayList<>();
    for (Evaluation evaluation : maps.geometry().places()) {
      progress.throwIfCancelled();
      Block block = given.blocks().get(evaluation.place());
      local.add(block != null ? block : localBlock(plan, evaluation));
    }
    return assemble(plan, maps, local, given);
  }

  private BuiltPlan assemble(
      Plan.OnCurve plan, Interpolation maps, List<Block> local, GivenGeometry given) {
    Block whole = maps.assemble(local);
    return new BuiltPlan(
        plan,
        maps.geometry().q().field(),
        given.places() == null ? withoutIdleProducts(whole) : whole,
        maps.basis(),
        maps,
        local,
        maps.geometry().places().stream()
            .filter(e -> !given.blocks().containsKey(e.place()))
            .map(e -> plan.block(Part.of(e)))
            .distinct()
            .map(this::block)
            .toList());
  }

  private Block localBlock(Plan.OnCurve plan, Evaluation evaluation) {
    Problem problem = plan.block(Part.of(evaluation));
    Block block = polynomialBlock(problem);
    return problem.size() == 1
        ? block
        : inFrame(
            frame(plan, evaluation), varied(block, block(problem).field(), problem.multiplicity()));
  }

  /** The maps between the local coordinates at a place and those of its standard block. */
  private Block frame(Plan.OnCurve plan, Evaluation evaluation) {
    ExtensionField standard = block(plan.block(Part.of(evaluation))).field();
    Matrix into =
        LocalMaps.repeat(
            evaluation.place().residueMap(standard).matrix(), evaluation.multiplicity());
    return new Block(into, into, into.inverse());
  }

  private static Block inFrame(Block frame, Block block) {
    return LocalMaps.between(frame.left(), block, frame.output());
  }

  /** In the random style, the block twisted by a random unit c: x y = c^-2 (c x)(c y). */
  private Block varied(Block block, ExtensionField field, int multiplicity) {
    if (style != Style.RANDOM) {
      return block;
    }
    List<Element> unit =
        Stream.generate(() -> field.random(random))
            .dropWhile(Element::isZero)
            .limit(multiplicity)
            .toList();
    Matrix c = LocalMaps.multiplication(unit);
    return LocalMaps.between(c, block, c.multiply(c).inverse());
  }

  /** Where there are more evaluations than dimensions, some products never reach the result. */
  private static Block withoutIdleProducts(Block block) {
    Matrix columns = block.output().transpose();
    int[] used =
        IntStream.range(0, block.rank())
            .filter(
                i ->
                    Stream.of(block.left(), block.right(), columns)
                        .allMatch(m -> IntStream.of(m.row(i)).anyMatch(c -> c != 0)))
            .toArray();
    return used.length == block.rank()
        ? block
        : new Block(
            block.left().selectRows(used),
            block.right().selectRows(used),
            block.output().selectColumns(used));
  }

  BuiltPlan compose(
      Plan.Tower tower,
      ExtensionField field,
      Function<ExtensionField, BuiltPlan> upperStep,
      boolean top) {
    BuiltPlan lower = block(tower.lower());
    Subfield subfield = new Subfield(field, planner.field(tower.upper().q()), tower.step());
    BuiltPlan upper = upperStep.apply(subfield.upper());
    Matrix one = Matrix.identity(field.base(), tower.step());
    Matrix basis =
        LocalMaps.repeat(subfield.frame(), tower.problem().multiplicity())
            .multiply(subfield.expand(upper.basis(), one, one));
    Block maps = subfield.expand(upper.block());
    int products = upper.block().rank();
    List<Block> inner =
        Collections.nCopies(products, varied(polynomialBlock(tower.lower()), lower.field(), 1));
    if (top && isTuned() && maps.left().equals(maps.right())) {
      BlockAnnealing.Result tuned = anneal(maps, Collections.nCopies(products, tower.lower()));
      inner = tuned.blocks();
      maps = LocalMaps.between(tuned.change(), maps, tuned.change().inverse());
      basis = basis.multiply(tuned.change());
    }
    return new BuiltPlan(
        tower,
        field,
        LocalMaps.assemble(maps, inner),
        basis,
        null,
        List.of(),
        List.of(lower, upper));
  }

  private BuiltPlan load(Plan plan, ExtensionField field) {
    Problem problem = plan.problem();
    Matrix one = Matrix.identity(field.base(), 1);
    if (problem.size() == 1) {
      return new BuiltPlan(plan, field, new Block(one, one, one), one, null, List.of(), List.of());
    }
    ExtensionField standard = ExtensionField.of(field.base(), problem.degree());
    Optional<Block> searched =
        style == Style.RANDOM
            ? BlockSearch.another(standard, problem.multiplicity(), plan.rank(), random.nextLong())
            : Optional.empty();
    Block stored =
        searched.orElseGet(
            () -> StoredBlocks.load(field.base(), problem.degree(), problem.multiplicity()));
    Matrix basis =
        LocalMaps.repeat(
            field.root(standard.modulus()).powers(problem.degree()), problem.multiplicity());
    return new BuiltPlan(
        plan,
        field,
        varied(stored, standard, problem.multiplicity()),
        basis,
        null,
        List.of(),
        List.of());
  }
}
