package org.ccma;

import java.util.EnumSet;
import java.util.Set;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Origin;
import org.ccma.curves.Engine;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.planning.BuiltPlan;

/** Records in an algorithm how it was constructed. */
final class Origins {
  private Origins() {}

  /** Where no curve was needed, the engine is the one that would have run. */
  static BilinearAlgorithm describe(BuiltPlan built, long seed, Engine asked) {
    Origin origin = Origin.NONE.with("method", Explanation.method(built));
    Interpolation maps = built.maps();
    if (maps != null) {
      Geometry geometry = maps.geometry();
      origin =
          origin
              .with("curve", String.join("; ", geometry.curve().equations()))
              .with("genus", geometry.curve().genus())
              .with("evaluation", geometry.isOriginal() ? "rational" : "general")
              .with("Q", geometry.q().place())
              .with("D", geometry.d());
      origin =
          (geometry.isSymmetric() ? origin : origin.with("D2", geometry.d2()))
              .with("P", geometry.places());
      String generator = geometry.curve().generatorName();
      origin =
          generator.equals("w") || built.field().base().degree() == 1
              ? origin
              : origin.with("generator", generator);
    }
    Set<Engine> used = engines(built);
    return built
        .algorithm()
        .withOrigin(
            origin
                .with("engine", Engine.describe(used.isEmpty() ? Set.of(asked) : used))
                .with("seed", seed));
  }

  /** The routes that ran on the curves of a plan, those of its blocks included. */
  static Set<Engine> engines(BuiltPlan built) {
    Set<Engine> used = EnumSet.noneOf(Engine.class);
    Interpolation maps = built.maps();
    if (maps != null) {
      used.addAll(maps.geometry().curve().enginesUsed());
    }
    built.parts().forEach(part -> used.addAll(engines(part)));
    return used;
  }
}
