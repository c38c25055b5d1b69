package org.ccma.optimize.internal.candidates;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.blocks.BlockSearch;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.planning.AllChoices;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Choices;
import org.ccma.internal.planning.Plan;
import org.ccma.internal.planning.SampledChoices;
import org.ccma.internal.planning.Solver;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.Freedom;

/**
 * The other constructions of an algorithm's rank: plans take turns, and equivalent ones are
 * skipped.
 */
public final class Variants implements Candidates {
  private final BuiltPlan base;
  private final Function<BuiltPlan, BilinearAlgorithm> describe;
  private final Fingerprint fingerprint;
  private final Set<Object> seen = new HashSet<>();
  private final List<Choices> all = new ArrayList<>();
  private final Deque<Choices> turns = new ArrayDeque<>();

  public Variants(
      Solver solver,
      BuiltPlan base,
      Set<Freedom> freedoms,
      BasisRule kind,
      Function<BuiltPlan, BilinearAlgorithm> describe) {
    this.base = base;
    this.describe = describe;
    boolean listable = freedoms.contains(Freedom.BASIS) && kind != BasisRule.GIVEN_MODULUS;
    boolean twist = freedoms.contains(Freedom.TWIST);
    boolean scaling = freedoms.contains(Freedom.SCALING);
    this.fingerprint = new Fingerprint(base.field(), kind, freedoms);
    seen.add(fingerprint.of(base.algorithm()));
    // One divisor stands for its class, and one map for its conjugates, only under these freedoms.
    boolean byClass = twist && scaling;
    if (freedoms.contains(Freedom.POINTS)
        || freedoms.contains(Freedom.DIVISOR)
        || freedoms.contains(Freedom.PLACE)) {
      add(solver, base.plan(), kept(solver.request().given(), freedoms), byClass, listable);
    }
    if (freedoms.contains(Freedom.CURVE)) {
      Solver free = solver.onAnyCurve();
      List<Plan> plans = new ArrayList<>(free.plans(true));
      // In the smallest fields, the search over rank-one forms finds algorithms that no curve
      // gives.
      Plan searched = new Plan.Direct(base.plan().problem(), base.block().rank());
      if (free.isUnrestricted()
          && BlockSearch.isQuick(base.field(), 1)
          && !plans.contains(searched)) {
        plans.add(searched);
      }
      for (Plan plan : plans) {
        if (plan.rank() <= base.block().rank() && !isBase(plan)) {
          add(free, plan, free.request().given(), byClass, listable);
        }
      }
    }
    all.stream().filter(Choices::remain).forEach(turns::add);
  }

  private boolean isBase(Plan plan) {
    return (plan instanceof Plan.OnCurve other && base.plan() instanceof Plan.OnCurve own)
        ? other.site().name().equals(own.site().name())
        : plan.equals(base.plan());
  }

  private void add(
      Solver solver, Plan plan, GivenGeometry kept, boolean byClass, boolean listable) {
    Optional<Choices> every =
        listable ? AllChoices.of(solver, plan, kept, byClass) : Optional.empty();
    // Two families may offer the same curve.
    if (every.isEmpty()
        || all.stream().noneMatch(other -> other.coverage().equals(every.get().coverage()))) {
      all.add(every.orElseGet(() -> new SampledChoices(solver, plan, kept)));
    }
  }

  /** What is not free stays as the first construction has it. */
  private GivenGeometry kept(GivenGeometry given, Set<Freedom> freedoms) {
    Interpolation maps = base.maps();
    if (maps == null) {
      return GivenGeometry.NOTHING;
    }
    Geometry geometry = maps.geometry();
    boolean divisor = freedoms.contains(Freedom.DIVISOR);
    boolean points = freedoms.contains(Freedom.POINTS);
    return new GivenGeometry(
        freedoms.contains(Freedom.PLACE) ? null : geometry.q().place(),
        divisor ? null : geometry.d(),
        divisor || geometry.isSymmetric() ? null : geometry.d2(),
        points ? null : geometry.places(),
        null,
        points ? GivenGeometry.NOTHING.blocks() : given.blocks(),
        given.original());
  }

  @Override
  public boolean remain() {
    return !turns.isEmpty();
  }

  @Override
  public Optional<BilinearAlgorithm> attempt() {
    Choices choices = turns.remove();
    Optional<BuiltPlan> fresh =
        choices
            .attempt()
            .filter(
                built ->
                    built.block().rank() <= base.block().rank()
                        && seen.add(fingerprint.of(built.algorithm())));
    choices.heard(fresh.isPresent());
    if (choices.remain()) {
      turns.add(choices);
    }
    return fresh.map(describe);
  }

  @Override
  public Optional<String> coverage() {
    return remain()
            || all.isEmpty()
            || all.stream().anyMatch(choices -> choices.coverage().isEmpty())
        ? Optional.empty()
        : Optional.of(
            all.stream()
                .flatMap(choices -> choices.coverage().stream())
                .collect(Collectors.joining("; and ")));
  }
}
