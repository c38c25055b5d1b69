package org.ccma;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.Embedding;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.planning.Embedded;
import org.ccma.internal.planning.Plan;

/** Says step by step how an embedding was constructed. */
final class EmbeddingExplanation extends NumberedSteps {
  private EmbeddingExplanation() {}

  static String of(Embedded built, Embedding result) {
    EmbeddingExplanation text = new EmbeddingExplanation();
    text.heading("Plan");
    text.plan(built, "");
    Embedded top = built;
    while (top.plan() instanceof Plan.Tower) {
      top = top.parts().get(1);
    }
    Geometry geometry = top.geometry();
    if (geometry != null) {
      text.geometry(geometry, top.parts());
    }
    text.heading("The two maps");
    if (geometry != null) {
      text.line(
          "encode takes the function of L(D) that has the slots at the places, and gives its value"
              + " at Q.");
      text.line(
          "decode takes the function of L(2D) that has a value at Q, and reads the slots at the"
              + " places.");
    }
    if (built.plan() instanceof Plan.Tower) {
      text.line(
          "Each of those slots is a copy of the subfield, and holds the slots of the lower step.");
    }
    if (result.slots() < built.maps().slots()) {
      text.line(
          "Only the first "
              + result.slots()
              + " of the "
              + built.maps().slots()
              + " slots are kept.");
    }
    text.line(
        "Last, encode is divided by the image u of (1, ..., 1), and decode first multiplies by"
            + " u^2.");
    return text.text.toString();
  }

  private void plan(Embedded built, String indent) {
    line(indent + built.plan().problem() + ": " + slots(built) + ", " + built.method());
    if (built.plan() instanceof Plan.Tower) {
      built.parts().forEach(part -> plan(part, indent + "  "));
      return;
    }
    Map<String, Integer> kinds = new LinkedHashMap<>();
    for (Embedded part : built.parts()) {
      kinds.merge(
          "degree "
              + part.plan().problem().degree()
              + ", multiplicity "
              + part.plan().problem().multiplicity()
              + ": "
              + slots(part)
              + (part.plan().problem().size() > 1 ? ", " + part.method() : ""),
          1,
          Integer::sum);
    }
    kinds.forEach((kind, count) -> line(indent + "  " + count + " x " + kind));
  }

  private void geometry(Geometry geometry, List<Embedded> parts) {
    Divisor d = geometry.d();
    curve(geometry);
    heading("Places");
    for (int i = 0; i < parts.size(); i++) {
      Evaluation evaluation = geometry.places().get(i);
      int pole = d.multiplicity(evaluation.place());
      line(
          "P"
              + (i + 1)
              + " = "
              + evaluation.place()
              + ": "
              + slots(parts.get(i))
              + " in "
              + (evaluation.multiplicity() == 1
                  ? "the value"
                  : "the first " + evaluation.multiplicity() + " terms")
              + " of "
              + (pole == 0 ? "f" : "(" + evaluation.place().uniformizer() + ")^" + pole + "*f"));
    }
    heading("Hypotheses");
    Divisor g = geometry.evaluationDivisor();
    line(
        "(i)   the places sum to G, of degree "
            + g.degree()
            + "; dim L(D) = "
            + dimension(d)
            + " and dim L(D - G) = "
            + dimension(d.subtract(g))
            + ", so L(D) takes all values at the places"
            + (geometry.hasSpecialDivisor() ? " that meet one linear condition" : ""));
    if (geometry.hasSpecialDivisor()) {
      line(
          "      that condition is the residue theorem, and leaves out the simple rational"
              + " places;");
      line("      at each other place, the slots are multiplied by a unit so that they meet it");
    }
    line(
        "(ii)  dim L(2D) = "
            + dimension(geometry.sum())
            + " and dim L(2D - Q) = "
            + dimension(geometry.sum().subtract(geometry.q().place().divisor()))
            + ", so the value at Q tells a function of L(2D)");
    if (geometry.size() <= MAX_SHOWN) {
      heading("Basis of L(D), and its values at Q");
      int index = 1;
      for (AlgebraicFunction f : d.riemannRochSpace().basis()) {
        line("f" + index + " = " + f);
        line("     f" + index++ + "(Q) = " + geometry.q().apply(f));
      }
    }
  }

  private static String slots(Embedded built) {
    return built.maps().slots() + (built.maps().slots() == 1 ? " slot" : " slots");
  }
}
