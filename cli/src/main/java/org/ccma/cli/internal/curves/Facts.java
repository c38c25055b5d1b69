package org.ccma.cli.internal.curves;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.Element;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.Notation;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.Engine;
import org.ccma.curves.FunctionField;
import org.ccma.curves.PlaceNotation;
import org.ccma.curves.ResidueMap;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a command on a curve: each fact once as a JSON key, and once as lines for people.
 */
final class Facts {
  private final FunctionField curve;
  private final Map<String, Object> document = new LinkedHashMap<>();
  private final List<String> lines = new ArrayList<>();

  Facts(FunctionField curve) {
    this.curve = curve;
  }

  /**
   * A fact whose label is its key. The items of a list, and the rows of a matrix, take a line each.
   */
  Facts add(String key, Object value) {
    return json(key, value).line(key.replace('_', ' '), value);
  }

  Facts json(String key, Object value) {
    document.put(key, value);
    return this;
  }

  Facts line(String label, Object value) {
    FiniteField field = curve.constantField();
    List<?> items =
        value instanceof Matrix matrix
            ? matrix.toString().replaceAll("\\bw\\b", curve.generatorName()).lines().toList()
            : value instanceof List<?> list ? list : List.of(value);
    for (int i = 0; i < items.size(); i++) {
      Object item = items.get(i);
      lines.add(
          Subcommand.labelled(
              i == 0 ? label : "",
              item instanceof Number || item instanceof Words || value instanceof Matrix
                  ? item
                  : Notation.display(field, item)));
    }
    return this;
  }

  /** Text in which numbers are counts, and not elements of the field. */
  record Words(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  /**
   * A place. Where it was typed as a point whose values are not those of its usual name, it is
   * shown as that point, so that the place and its values read back together.
   */
  Facts place(PlaceNotation at, @Nullable String typed) {
    ResidueMap map = at.map();
    Element own = map.place().residueField().generator();
    return typed == null || map.place().degree() == 1 || map.embed(own).equals(own)
        ? add("place", map.place())
        : add("place", new Words(typed.strip().replaceAll("\\s+", " ")))
            .add("usual_name", map.place());
  }

  /** The residue field where it is not GF(q), and the values of the coordinates in it. */
  Facts residueMap(PlaceNotation at) {
    ResidueMap map = at.map();
    Map<String, String> rules = new LinkedHashMap<>();
    map.namedRules().forEach((name, value) -> rules.put(name, at.format(value)));
    json("residue_field", at.modulus(map.field()));
    if (map.field().degree() > 1) {
      line("residue field", at.modulus(map.field()) + " = 0");
    }
    return json("residue_map", rules)
        .line(
            "residue map",
            rules.entrySet().stream()
                .map(rule -> rule.getKey() + " -> " + rule.getValue())
                .toList());
  }

  /** Prints the answer, with the engine that gave it. */
  int print(Subcommand command) {
    add("engine", Engine.describe(curve.enginesUsed()));
    if (command.json()) {
      command.printJson(document);
    } else {
      lines.forEach(command.out()::println);
    }
    return Status.DONE;
  }
}
