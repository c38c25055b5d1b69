package org.ccma.internal.planning;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.NoConstructionException;
import org.ccma.curves.Engine;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.GivenGeometry;

/**
 * Carries out plans, and moves on to the next where one fails. For one thread.
 *
 * @param <T> what a plan gives
 */
abstract class PlanRunner<T extends CarriedOut> {
  final Planner planner;
  private final Map<Problem, T> blocks = new HashMap<>();

  PlanRunner(Planner planner) {
    this.planner = planner;
  }

  /** One attempt at one plan; top is false for a block or a step of a tower. */
  abstract T build(Plan plan, ExtensionField field, GivenGeometry given, boolean top);

  /** Builds the best plan that a source offers; the source sees what the planner has rejected. */
  final T buildBest(
      Supplier<Optional<Plan>> source, ExtensionField field, GivenGeometry given, boolean top) {
    Direction direction = planner.direction();
    String failure = "the curve has too few places of low degree";
    for (Optional<Plan> next = source.get(); next.isPresent(); next = source.get()) {
      Plan plan = next.get();
      try {
        // Blocks first: one that fails worsens the plan, which may then not be the best.
        if (plan instanceof Plan.OnCurve onCurve) {
          onCurve.shape().forEach(part -> block(onCurve.block(part)));
        }
        if (source.get().filter(plan::equals).isPresent()) {
          T built = build(plan, field, given, top);
          int cost = direction.cost(built.count());
          if (source.get().filter(best -> direction.cost(best.rank()) < cost).isEmpty()) {
            return built;
          }
        }
      } catch (CcmaException e) {
        // A plug-in's curve may fail in any way; the user's own data is the user's to mend.
        boolean unlucky = e instanceof NoConstructionException;
        if (!(plan instanceof Plan.OnCurve onCurve) || (given.fixesGeometry() && !unlucky)) {
          throw e;
        }
        failure = String.valueOf(e.getMessage());
        if (unlucky) {
          planner.reject(onCurve);
        } else {
          planner.rejectCurve(onCurve);
        }
      }
    }
    throw new NoConstructionException(failure);
  }

  /** The best result for a problem over its standard field. */
  final T block(Problem problem) {
    T built = blocks.get(problem);
    if (built == null) {
      built = buildFreely(problem, ExtensionField.of(planner.field(problem.q()), problem.degree()));
      blocks.put(problem, built);
    }
    return built;
  }

  /** The routes that ran for the blocks so far. */
  final Set<Engine> engines() {
    return blocks.values().stream()
        .flatMap(block -> block.engines().stream())
        .collect(Collectors.toSet());
  }

  final T buildFreely(Problem problem, ExtensionField field) {
    return buildBest(() -> Optional.of(planner.best(problem)), field, GivenGeometry.NOTHING, false);
  }
}
