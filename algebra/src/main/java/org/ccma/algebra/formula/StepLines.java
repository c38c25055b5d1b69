package org.ccma.algebra.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ccma.algebra.internal.exact.ExactText;

/** Writes a formula with one operation on each line. */
final class StepLines {
  private StepLines() {}

  static List<String> of(Formula formula) {
    Product product = formula.product();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < product.inputs(); i++) {
      names.add(i < product.leftSize() ? "x" + i : "y" + (i - product.leftSize()));
    }
    Map<Integer, String> results = new HashMap<>();
    for (int k = 0; k < formula.results().size(); k++) {
      results.putIfAbsent(formula.results().get(k), "z" + k);
    }
    List<String> parameters = product.scalars().parameters();
    String stem =
        Stream.iterate("v", name -> name + "v")
            .filter(name -> parameters.stream().noneMatch(other -> other.matches(name + "\\d+")))
            .findFirst()
            .orElseThrow();
    List<String> lines = new ArrayList<>();
    Map<Constant, String> scalings = new HashMap<>();
    int temporaries = 0;
    for (Formula.Step step : formula.steps()) {
      String a = names.get(step.first());
      String b = names.get(step.second());
      String value =
          switch (step.operation()) {
            case ADD -> a + " + " + b;
            case SUB -> a + " - " + b;
            case NEGATE -> "-" + a;
            case MUL -> step.first() == step.second() ? a + "^2" : a + "*" + b;
            case SCALE ->
                scalings.computeIfAbsent(step.factor(), StepLines::scaling).replace("#", a);
            case CONSTANT -> step.factor().toString();
          };
      String name = results.get(names.size());
      names.add(name == null ? stem + temporaries++ : name);
      lines.add(names.get(names.size() - 1) + " = " + value);
    }
    for (int k = 0; k < formula.results().size(); k++) {
      String holder = names.get(formula.results().get(k));
      if (!holder.equals("z" + k)) {
        lines.add("z" + k + " = " + holder);
      }
    }
    return List.copyOf(lines);
  }

  /** The product of a constant with the cell #. */
  private static String scaling(Constant constant) {
    String text = constant.toString();
    return text.matches("1/\\w+") ? "#" + text.substring(1) : ExactText.factor(text) + "*#";
  }
}
