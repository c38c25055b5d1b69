package org.ccma.internal.planning;

import java.util.Optional;
import java.util.Random;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.GivenGeometry;

/** Builds a plan again and again with random places, divisors and blocks, until nothing is new. */
public final class SampledChoices implements Choices {
  private static final int PATIENCE = 48;
  private static final int FAILURES = 3;

  private final Solver solver;
  private final Plan plan;
  private final GivenGeometry kept;
  private final Random seeds;
  private int stale;

  public SampledChoices(Solver solver, Plan plan, GivenGeometry kept) {
    this.solver = solver;
    this.plan = plan;
    this.kept = kept;
    this.seeds = new Random(solver.request().seed());
  }

  @Override
  public boolean remain() {
    return stale < PATIENCE;
  }

  @Override
  public Optional<BuiltPlan> attempt() {
    ExtensionField field = solver.request().field();
    long seed = seeds.nextLong();
    Builder builder =
        seed % 2 == 0 && Builder.isSmall(field)
            ? solver.plainBuilder(seed, Style.RANDOM)
            : solver.builder(seed, Style.RANDOM);
    try {
      return Optional.of(builder.build(plan, field, kept, true));
    } catch (CcmaException noGeometry) {
      stale += PATIENCE / FAILURES;
      return Optional.empty();
    }
  }

  @Override
  public void heard(boolean fresh) {
    stale = fresh ? 0 : stale + 1;
  }

  @Override
  public Optional<String> coverage() {
    return Optional.empty();
  }
}
