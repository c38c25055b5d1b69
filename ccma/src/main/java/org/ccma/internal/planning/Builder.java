package org.ccma.internal.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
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
import org.ccma.internal.construction.Chooser;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.construction.LocalMaps;
import org.ccma.internal.construction.Part;

/** Turns plans into algorithms. For one thread. */
final class Builder extends PlanRunner<BuiltPlan> {
  /** Past this dimension a second place of large degree is not worth its time. */
  private static final int PAPER_STYLE_UP_TO = 64;

  private final Random random;
  private final Style style;
  private final Progress progress;

  private final Map<Problem, Block> polynomialBlocks = new HashMap<>();

  Builder(Planner planner, long seed, Style style, Progress progress) {
    super(planner);
    this.random = new Random(seed);
    this.style = style;
    this.progress = progress;
  }

  private Block polynomialBlock(Problem problem) {
    BuiltPlan built = block(problem);
    return polynomialBlocks.computeIfAbsent(problem, unused -> built.polynomial());
  }

  @Override
  BuiltPlan build(Plan plan, ExtensionField field, GivenGeometry given, boolean top) {
    progress.throwIfCancelled();
    if (plan instanceof Plan.OnCurve onCurve) {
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
    return plan instanceof Plan.Tower tower
        ? compose(tower, field, upper -> buildFreely(tower.upper(), upper))
        : load(plan, field);
  }

  /** Puts a block at each place. */
  BuiltPlan assemble(Plan.OnCurve plan, Interpolation maps, GivenGeometry given) {
    List<Block> local = new ArrayList<>();
    Map<Problem, BuiltPlan> parts = new LinkedHashMap<>();
    for (Evaluation evaluation : maps.geometry().places()) {
      progress.throwIfCancelled();
      Block block = given.blocks().get(evaluation.place());
      if (block == null) {
        Problem problem =
            plan.block(new Part(evaluation.place().degree(), evaluation.multiplicity()));
        parts.put(problem, block(problem));
        block = localBlock(problem, evaluation);
      }
      local.add(block);
    }
    Block whole = maps.assemble(local);
    return new BuiltPlan(
        plan,
        maps.geometry().q().field(),
        given.places() == null ? withoutIdleProducts(whole) : whole,
        maps.basis(),
        maps,
        local,
        List.copyOf(parts.values()));
  }

  private Block localBlock(Problem problem, Evaluation evaluation) {
    if (problem.size() == 1) {
      return polynomialBlock(problem);
    }
    ExtensionField standard = block(problem).field();
    Matrix into =
        LocalMaps.repeat(evaluation.place().residueMap(standard).matrix(), problem.multiplicity());
    return LocalMaps.between(
        into, varied(polynomialBlock(problem), standard, problem.multiplicity()), into.inverse());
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
      Plan.Tower tower, ExtensionField field, Function<ExtensionField, BuiltPlan> upperStep) {
    BuiltPlan lower = block(tower.lower());
    Subfield subfield = new Subfield(field, planner.field(tower.upper().q()), tower.step());
    BuiltPlan upper = upperStep.apply(subfield.upper());
    Matrix one = Matrix.identity(field.base(), tower.step());
    Matrix basis =
        LocalMaps.repeat(subfield.frame(), tower.problem().multiplicity())
            .multiply(subfield.expand(upper.basis(), one, one));
    Block inner = varied(polynomialBlock(tower.lower()), lower.field(), 1);
    return new BuiltPlan(
        tower,
        field,
        subfield.compose(upper.block(), inner),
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
