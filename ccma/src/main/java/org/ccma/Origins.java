package org.ccma;

import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Origin;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.CarriedOut;

/** Records in an algorithm or an embedding how it was constructed. */
final class Origins {
  private Origins() {}

  static BilinearAlgorithm describe(BuiltPlan built, long seed) {
    Origin origin = of(built, seed);
    Geometry geometry = built.geometry();
    if (geometry != null) {
      origin = origin.with("evaluation", geometry.isOriginal() ? "rational" : "general");
      String generator = geometry.curve().generatorName();
      if (!generator.equals("w") && built.field().base().degree() > 1) {
        origin = origin.with("generator", generator);
      }
    }
    return built.algorithm().withOrigin(origin);
  }

  /** What algorithms and embeddings both record. */
  static Origin of(CarriedOut built, long seed) {
    Origin origin = built.origin();
    Geometry geometry = built.geometry();
    if (geometry != null) {
      origin = origin.with("Q", geometry.q().place()).with("D", geometry.d());
      origin = geometry.isSymmetric() ? origin : origin.with("D2", geometry.d2());
      origin = origin.with("P", geometry.places());
    }
    return origin.with("seed", seed);
  }
}
