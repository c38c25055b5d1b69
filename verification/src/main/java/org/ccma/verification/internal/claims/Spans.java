package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.notation.Printer;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;
import org.ccma.curves.RiemannRochSpace;

/** Why some functions are not a basis of a Riemann-Roch space. */
final class Spans {
  private static final int LISTED = 3;

  private Spans() {}

  /** The indices of the functions that are not in L(D). */
  static List<Integer> strays(Divisor divisor, List<AlgebraicFunction> functions) {
    RiemannRochSpace space = divisor.riemannRochSpace();
    List<AlgebraicFunction> all = new ArrayList<>(space.basis());
    all.addAll(functions);
    // One elimination settles the usual case, in which the functions add nothing to the span.
    if (functions.isEmpty()
        || divisor.field().linearRelations(all).rowCount() == functions.size()) {
      return List.of();
    }
    return IntStream.range(0, functions.size())
        .filter(i -> !space.contains(functions.get(i)))
        .boxed()
        .toList();
  }

  /** The functions outside the space, each with a place that shows it. */
  static List<String> membership(
      Divisor divisor, String space, List<AlgebraicFunction> functions, int from, Labels labels) {
    List<Integer> strays = strays(divisor, functions.subList(from, functions.size()));
    List<String> faults = new ArrayList<>();
    for (int i : strays.subList(0, Math.min(LISTED, strays.size()))) {
      AlgebraicFunction f = functions.get(from + i);
      faults.add(
          "function "
              + (from + i + 1)
              + ", "
              + Labels.brief(f)
              + ", is not in "
              + space
              + ": "
              + witness(divisor, f, labels));
    }
    if (strays.size() > LISTED) {
      faults.add("nor are " + (strays.size() - LISTED) + " more");
    }
    return faults;
  }

  private static String witness(Divisor divisor, AlgebraicFunction f, Labels labels) {
    Divisor excess = f.divisor().add(divisor);
    List<Place> bad =
        excess.support().stream().filter(place -> excess.multiplicity(place) < 0).toList();
    Place place = bad.stream().filter(at -> at.valuation(f) < 0).findFirst().orElse(bad.get(0));
    int valuation = place.valuation(f);
    int allowed = divisor.multiplicity(place);
    String has =
        valuation < 0
            ? "a pole of order " + -valuation
            : valuation == 0 ? "no zero" : "a zero of order " + valuation;
    String wanted =
        allowed > 0
            ? "order " + allowed + " is the most allowed"
            : allowed == 0 ? "no pole is allowed" : "a zero of order " + -allowed + " is required";
    return "it has " + has + " at " + labels.of(place) + ", where " + wanted;
  }

  /** A linear relation among the functions, if there is one. */
  static List<String> dependence(List<AlgebraicFunction> functions) {
    if (functions.isEmpty()) {
      return List.of();
    }
    Matrix relations = functions.get(0).field().linearRelations(functions);
    return relations.rowCount() == 0
        ? List.of()
        : List.of(
            "the functions are linearly dependent: "
                + Printer.withGenerator(
                    relation(relations.field(), relations.row(0)),
                    functions.get(0).field().generatorName())
                + " = 0, numbering them f1, f2, ...");
  }

  private static String relation(FiniteField field, int[] coefficients) {
    StringJoiner sum = new StringJoiner(" + ");
    for (int i = 0; i < coefficients.length; i++) {
      String c = field.format(coefficients[i]);
      if (coefficients[i] != 0) {
        sum.add(
            (coefficients[i] == 1 ? "" : c.contains("+") ? "(" + c + ")*" : c + "*")
                + "f"
                + (i + 1));
      }
    }
    return sum.toString();
  }

  /** What the functions, all in the space, leave out of it. */
  static List<String> shortfall(Divisor divisor, String name, List<AlgebraicFunction> functions) {
    RiemannRochSpace space = divisor.riemannRochSpace();
    int rank = rank(functions);
    if (rank >= space.dimension()) {
      return List.of();
    }
    List<AlgebraicFunction> all = new ArrayList<>(functions);
    for (AlgebraicFunction f : space.basis()) {
      all.add(f);
      if (rank(all) > rank) {
        break;
      }
      all.remove(all.size() - 1);
    }
    return List.of(
        "the functions span dimension "
            + rank
            + ", but "
            + name
            + " has dimension "
            + space.dimension()
            + ": "
            + Labels.brief(all.get(all.size() - 1))
            + " is missing");
  }

  static int rank(List<AlgebraicFunction> functions) {
    return functions.isEmpty()
        ? 0
        : functions.size() - functions.get(0).field().linearRelations(functions).rowCount();
  }
}
