package org.ccma;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccma.algebra.Matrix;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Engine;
import org.ccma.curves.Evaluation;
import org.ccma.internal.construction.Bases;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.Interpolation;
import org.ccma.internal.construction.SplitPlaces;
import org.ccma.internal.planning.BuiltPlan;
import org.ccma.internal.planning.Plan;
import org.jspecify.annotations.Nullable;

/** Writes a construction step by step, so that each line can be followed by hand. */
final class Explanation extends NumberedSteps {
  private Explanation() {}

  /** With no maps and bases given, it shows those of the construction, of kernel type. */
  static String of(BuiltPlan built, @Nullable Interpolation shown, @Nullable Bases bases) {
    Explanation explanation = new Explanation();
    explanation.heading("Plan");
    explanation.plan(built, "");
    BuiltPlan top = built;
    while (top.plan() instanceof Plan.Tower) {
      top = top.parts().get(1);
    }
    Interpolation maps = shown != null ? shown : top.maps();
    if (maps != null) {
      explanation.geometry(top, maps, bases);
    }
    return explanation.text.toString();
  }

  private void plan(BuiltPlan built, String indent) {
    line(
        indent + built.plan().problem() + ": rank " + built.block().rank() + ", " + built.method());
    Interpolation maps = built.maps();
    if (maps != null) {
      Map<String, Integer> kinds = new LinkedHashMap<>();
      List<Evaluation> places = maps.geometry().places();
      for (int i = 0; i < places.size(); i++) {
        Evaluation e = places.get(i);
        kinds.merge(
            "degree "
                + e.place().degree()
                + ", multiplicity "
                + e.multiplicity()
                + ", rank "
                + built.local().get(i).rank(),
            1,
            Integer::sum);
      }
      kinds.forEach((kind, count) -> line(indent + "  " + count + " x " + kind));
    }
    for (BuiltPlan part : built.parts()) {
      if (built.plan() instanceof Plan.Tower && indent.isEmpty()) {
        plan(part, indent + "  ");
      } else if (part.plan().problem().size() > 1) {
        line(
            indent
                + "  "
                + part.plan().problem()
                + ": rank "
                + part.block().rank()
                + ", "
                + part.method());
      }
    }
  }

  private void geometry(BuiltPlan built, Interpolation maps, @Nullable Bases bases) {
    Geometry geometry = maps.geometry();
    int n = geometry.size();
    String twice = geometry.isSymmetric() ? "2D" : "D + D2";
    curve(geometry);
    heading("Places");
    for (int i = 0; i < geometry.places().size(); i++) {
      line(place(i, geometry.places().get(i), geometry.d()));
    }
    SplitPlaces split = geometry.split();
    if (split != null) {
      split(geometry, split);
    }
    heading("Hypotheses");
    Divisor q = geometry.q().place().divisor();
    Divisor g = geometry.evaluationDivisor();
    line(
        "(i)   dim L(D) = "
            + dimension(geometry.d())
            + " and dim L(D - Q) = "
            + dimension(geometry.d().subtract(q))
            + ", so Ev_Q maps L(D) onto the field");
    if (!geometry.isSymmetric()) {
      line(
          "      dim L(D2) = "
              + dimension(geometry.d2())
              + " and dim L(D2 - Q) = "
              + dimension(geometry.d2().subtract(q))
              + ", so the same holds for D2");
    }
    line(
        "(ii)  the places sum to G, of degree "
            + g.degree()
            + "; dim L("
            + twice
            + ") = "
            + dimension(geometry.sum())
            + " and dim L("
            + twice
            + " - G) = "
            + dimension(geometry.sum().subtract(g))
            + ", so Ev_P is injective");
    heading("Symbolic stage, with the engine " + Engine.describe(built.engines()));
    line("Groebner basis of Q, over the polynomials in the separating variable");
    for (AlgebraicFunction f : geometry.q().place().groebnerBasis()) {
      line("  " + f);
    }
    line("Residue map at Q, from normal forms modulo that basis");
    geometry.q().namedRules().forEach((f, value) -> line("  " + f + " -> " + value));
    if (n > MAX_SHOWN) {
      line(
          "Bases and matrices are shown up to n = "
              + MAX_SHOWN
              + "; a worksheet holds them at any size.");
    } else {
      matrices(maps, bases != null ? bases : Bases.of(maps, null), twice);
    }
  }

  private void split(Geometry geometry, SplitPlaces split) {
    line("S  = " + sum(geometry, split.poles()));
    line("S' = " + sum(geometry, split.coordinates()));
    line(
        SplitPlaces.of(geometry.d(), geometry.places()).isPresent()
            ? "D = S and L(S - S') = 0, so in the basis dual to the values on S', T_D and R hold an"
                + " identity there."
            : "D is in the class of S and L(S - S') = 0, so in the basis dual to the values on S',"
                + " T_D holds an identity there, and R after a twist by u(Q), for u in L(D - S).");
  }

  private static String sum(Geometry geometry, List<Evaluation> places) {
    return places.stream()
            .map(
                e ->
                    (e.multiplicity() == 1 ? "P" : e.multiplicity() + "*P")
                        + (geometry.places().indexOf(e) + 1))
            .collect(Collectors.joining(" + "))
        + ", of degree "
        + places.stream().mapToInt(Evaluation::degree).sum();
  }

  private static String place(int index, Evaluation evaluation, Divisor d) {
    String head = "P" + (index + 1) + " = " + evaluation.place();
    int pole = d.multiplicity(evaluation.place());
    if (evaluation.degree() == 1 && pole == 0) {
      return head;
    }
    return head
        + ": "
        + (evaluation.multiplicity() == 1
            ? "the value"
            : "the first " + evaluation.multiplicity() + " terms")
        + " of "
        + (pole == 0 ? "f" : "u^" + pole + "*f")
        + (evaluation.multiplicity() == 1 && pole == 0
            ? ""
            : " with u = " + evaluation.place().uniformizer())
        + (evaluation.place().degree() == 1
            ? ""
            : ", modulo " + evaluation.place().residueField().modulus());
  }

  private void matrices(Interpolation maps, Bases bases, String twice) {
    Geometry geometry = maps.geometry();
    line("Basis of L(D)");
    for (int i = 0; i < bases.first().size(); i++) {
      line("  f" + (i + 1) + " = " + bases.first().get(i));
    }
    line("Its residues at Q: the basis of the field");
    for (int i = 0; i < bases.first().size(); i++) {
      line("  f" + (i + 1) + "(Q) = " + geometry.q().field().element(maps.basis().column(i)));
    }
    line("Basis of L(" + twice + ")" + (geometry.isNested() ? ", after those" : ""));
    for (int i = geometry.isNested() ? bases.first().size() : 0; i < bases.product().size(); i++) {
      line((geometry.isNested() ? "  f" : "  h") + (i + 1) + " = " + bases.product().get(i));
    }
    heading("Numeric stage: matrices over " + geometry.curve().constantField());
    matrix("T_D: a column for each function of L(D), its evaluations down the rows", maps.left());
    if (!geometry.isSymmetric()) {
      matrix("T_D2: the same for the functions of L(D2) with the same values at Q", maps.right());
    }
    matrix("T_2D: the same for L(" + twice + ")", bases.t2d());
    matrix(
        "C: a column for each function of L("
            + twice
            + "), its value at Q in the basis of the field",
        bases.c());
    matrix("R = C T_2D^-1", maps.output());
    if (!geometry.isRational()) {
      line(
          "The algorithm multiplies the rows of each place by that place's block, then applies R.");
    }
  }

  private void matrix(String title, Matrix matrix) {
    line(title);
    line(matrix.toString().lines().collect(Collectors.joining("\n     ", "  ", "")));
  }
}
