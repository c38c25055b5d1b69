package org.ccma.internal.planning;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccma.algebra.Origin;
import org.ccma.curves.Engine;
import org.ccma.curves.FunctionField;
import org.ccma.internal.construction.Geometry;
import org.jspecify.annotations.Nullable;

/** A plan that was carried out, for an algorithm or for an embedding. */
public interface CarriedOut {
  Plan plan();

  /** For a plan on a curve, its places and divisors. */
  @Nullable Geometry geometry();

  /** What stands at the places; for a tower, the lower and the upper step. */
  List<? extends CarriedOut> parts();

  /** The products of an algorithm, or the slots of an embedding. */
  int count();

  /** The method in a few words. */
  default String method() {
    Geometry geometry = geometry();
    if (geometry != null) {
      FunctionField curve = geometry.curve();
      return (curve.genus() == 0 && curve.equation().degree() == 1
              ? "on the line"
              : "on " + String.join("; ", curve.equations()) + " (genus " + curve.genus() + ")")
          + (geometry.isSymmetric() ? "" : ", with two divisors");
    }
    if (plan() instanceof Plan.Tower) {
      CarriedOut upper = parts().get(1);
      String counts = parts().get(0).count() + " x " + upper.count();
      return "through GF(" + upper.plan().problem().q() + "), " + counts + ", " + upper.method();
    }
    return this instanceof Embedded
        ? "the identity"
        : plan().problem().size() == 1
            ? "one product"
            : "a block from the search over rank-one forms";
  }

  /** The routes that ran on its curves, those of its parts included. */
  default Set<Engine> engines() {
    Geometry geometry = geometry();
    Set<Engine> used = new HashSet<>(geometry == null ? Set.of() : geometry.curve().enginesUsed());
    parts().forEach(part -> used.addAll(part.engines()));
    return used;
  }

  /** The method, the curve and the engine. */
  default Origin origin() {
    Origin origin = Origin.NONE.with("method", method());
    Geometry geometry = geometry();
    if (geometry != null) {
      FunctionField curve = geometry.curve();
      origin =
          origin.with("curve", String.join("; ", curve.equations())).with("genus", curve.genus());
    }
    return origin.with("engine", Engine.describe(engines()));
  }
}
