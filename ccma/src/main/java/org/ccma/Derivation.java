package org.ccma;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.internal.construction.Bases;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.planning.BuiltPlan;
import org.jspecify.annotations.Nullable;

/** A verified algorithm, with the construction that it came from. */
public final class Derivation {
  private final BuiltPlan built;
  private final BilinearAlgorithm result;
  private final @Nullable List<AlgebraicFunction> givenBasis;
  private final @Nullable String shortfall;

  /** The construction in the result's basis; empty if more than the basis has changed since. */
  private final Lazy<Optional<Interpolation>> matching = new Lazy<>(this::match);

  private final Lazy<Bases> bases = new Lazy<>(this::chooseBases);

  Derivation(
      BuiltPlan built,
      BilinearAlgorithm result,
      @Nullable List<AlgebraicFunction> givenBasis,
      @Nullable String shortfall) {
    this.built = built;
    this.result = result;
    this.givenBasis = givenBasis;
    this.shortfall = shortfall;
  }

  private Optional<Interpolation> match() {
    Interpolation maps = built.maps();
    if (maps == null || !result.extension().equals(built.field())) {
      return Optional.empty();
    }
    BilinearAlgorithm moved = built.algorithm().inBasis(result.basis());
    boolean same =
        moved.left().equals(result.left())
            && moved.right().equals(result.right())
            && moved.output().equals(result.output());
    return same ? Optional.of(maps.inBasis(result.basis().transpose())) : Optional.empty();
  }

  private Bases chooseBases() {
    Interpolation maps = matching.get().orElseThrow();
    return Bases.of(maps, maps.basis().equals(built.basis()) ? givenBasis : null);
  }

  private boolean isShown() {
    return result.degree() <= Explanation.MAX_SHOWN && matching.get().isPresent();
  }

  /** The algorithm. Up to n = 32 its origin has the bases as functions, where there are such. */
  public BilinearAlgorithm algorithm() {
    if (!isShown()) {
      return result;
    }
    boolean nested = matching.get().orElseThrow().geometry().isNested();
    return result.withOrigin(
        result.origin().with("basis", nested ? bases.get().product() : bases.get().first()));
  }

  /**
   * The paper's T_D, T_2D, C and R = C T_2D^-1 by name. Empty past n = 32, with blocks, and where a
   * twist, a scaling or another modulus has taken the algorithm away from its construction.
   */
  public Map<String, Matrix> matrices() {
    Map<String, Matrix> matrices = new LinkedHashMap<>();
    if (isShown() && matching.get().orElseThrow().geometry().isRational()) {
      matrices.put("T_D", matching.get().orElseThrow().left());
      matrices.put("T_2D", bases.get().t2d());
      matrices.put("C", bases.get().c());
      matrices.put("R", matching.get().orElseThrow().output());
    }
    return Collections.unmodifiableMap(matrices);
  }

  /** Why the paper's own construction does not fit the given curve, if it lacks rational places. */
  public Optional<String> shortfall() {
    return Optional.ofNullable(shortfall);
  }

  /** The plan, the hypotheses, the places, the bases, their residues and the matrices, as text. */
  public String explanation() {
    if (isShown()) {
      return Explanation.of(built, matching.get().orElseThrow(), bases.get());
    }
    String text = Explanation.of(built, null, null);
    return result.origin().get("optimization").isEmpty()
        ? text
        : text + "\nThe optimizer starts from this construction.\n";
  }

  /**
   * The algorithm as a worksheet whose claims all hold. It must come from one curve, and have been
   * optimized over its basis alone, or not at all.
   */
  public String worksheet() {
    if (built.maps() == null) {
      throw new NoConstructionException(
          "a worksheet states a construction on one curve, but this algorithm is "
              + built.method()
              + "; fix a curve or a genus");
    }
    Interpolation maps =
        matching
            .get()
            .orElseThrow(
                () ->
                    new NoConstructionException(
                        "a worksheet cannot state a twist, a scaling or a change of modulus; vary"
                            + " only the basis"));
    return WorksheetWriter.write(maps, bases.get(), built.local(), result.counts());
  }
}
