package org.ccma.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.internal.construction.Chooser;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.LocalMaps;
import org.ccma.internal.construction.Part;
import org.ccma.internal.construction.SlotMaps;
import org.jspecify.annotations.Nullable;

/** Turns plans into embeddings, as {@link Builder} turns them into algorithms. For one thread. */
public final class Embedder extends PlanRunner<Embedded> {
  private final int q;
  private final @Nullable FunctionField curve;
  private final Random random;
  private final Progress progress;
  private @Nullable Site site;
  private int counted;

  /** With no curve, any plan will do. */
  public Embedder(
      FiniteField constants,
      @Nullable FunctionField curve,
      CurveFamilies families,
      long seed,
      Progress progress) {
    super(new Planner(constants, families, Direction.EMBED, progress));
    this.q = constants.order();
    this.curve = curve;
    this.random = new Random(seed);
    this.progress = progress;
  }

  /** Whether some plan puts this many slots into GF(q^n). */
  public boolean promises(int n, int slots) {
    Problem problem = new Problem(q, n, 1);
    return curve == null
        ? planner.reaches(problem, slots)
        : best(problem).filter(plan -> plan.rank() >= slots).isPresent();
  }

  /** The embedding with the most slots that could be built. */
  public Embedded embed(ExtensionField field) {
    return buildBest(
        () -> best(new Problem(q, field.degree(), 1)), field, GivenGeometry.NOTHING, true);
  }

  private Optional<Plan> best(Problem problem) {
    if (curve == null) {
      return Optional.of(planner.best(problem));
    }
    int degree = Direction.EMBED.degreeOfPlaces(problem.size(), curve.genus());
    // Over a large field the rational places are looked for one by one, so only as many as needed.
    if (site == null || degree > counted) {
      counted = Math.max(degree, 2 * counted);
      site = Site.of(curve, counted);
    }
    return planner.on(problem, site, degree);
  }

  @Override
  Embedded build(Plan plan, ExtensionField field, GivenGeometry given, boolean top) {
    progress.throwIfCancelled();
    if (plan instanceof Plan.OnCurve onCurve) {
      return interpolate(onCurve, field);
    }
    if (plan instanceof Plan.Tower tower) {
      return compose(tower, field);
    }
    Matrix one = Matrix.identity(field.base(), 1);
    return new Embedded(plan, field, new SlotMaps(one, one), null, List.of());
  }

  private Embedded interpolate(Plan.OnCurve plan, ExtensionField field) {
    Geometry geometry =
        new Chooser(
                plan.site().curve(),
                field,
                plan.problem().multiplicity(),
                GivenGeometry.NOTHING,
                Chooser.Style.PLAIN,
                random)
            .choose(plan.shape(), Direction.EMBED, progress);
    List<Embedded> parts = new ArrayList<>();
    List<SlotMaps> local = new ArrayList<>();
    for (Evaluation evaluation : geometry.places()) {
      progress.throwIfCancelled();
      Embedded part =
          block(plan.block(new Part(evaluation.place().degree(), evaluation.multiplicity())));
      Matrix toLocal = evaluation.place().residueMap(part.field()).matrix().inverse();
      parts.add(part);
      local.add(part.maps().through(LocalMaps.repeat(toLocal, evaluation.multiplicity())));
    }
    return new Embedded(plan, field, SlotMaps.on(geometry, local), geometry, List.copyOf(parts));
  }

  /** Each slot of the upper step is a copy of the subfield, which holds the slots of the lower. */
  private Embedded compose(Plan.Tower tower, ExtensionField field) {
    Embedded lower = block(tower.lower());
    Subfield subfield = new Subfield(field, planner.field(tower.upper().q()), tower.step());
    Embedded upper = buildFreely(tower.upper(), subfield.upper());
    Matrix one = Matrix.identity(field.base(), tower.step());
    SlotMaps maps =
        new SlotMaps(
                subfield.expand(upper.maps().encode(), one, lower.maps().encode()),
                subfield.expand(upper.maps().decode(), lower.maps().decode(), one))
            .through(LocalMaps.repeat(subfield.frame(), tower.problem().multiplicity()));
    return new Embedded(tower, field, maps, null, List.of(lower, upper));
  }
}
