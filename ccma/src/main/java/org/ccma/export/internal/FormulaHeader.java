package org.ccma.export.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;

/** What every export of a formula says of it. All of it is names, numbers and operators. */
public final class FormulaHeader {
  private FormulaHeader() {}

  /** Line comments that say what is computed, where it holds and what it costs; then the notes. */
  public static String of(Formula formula, String marker, String... notes) {
    return Stream.concat(lines(formula).stream(), Stream.of(notes))
        .map(line -> marker + " " + line + "\n")
        .collect(Collectors.joining());
  }

  /** The same as sentences. */
  public static List<String> lines(Formula formula) {
    Product product = formula.product();
    List<String> lines =
        new ArrayList<>(List.of("A formula for " + product + ". Written by CCMA."));
    product
        .scalars()
        .field()
        .filter(field -> field.degree() > 1)
        .ifPresent(field -> lines.add("Constants: " + field.modulus().toString("w") + " = 0."));
    lines.add(
        "Coordinates start at the constant term"
            + (product.generators().size() > 1
                ? ", and " + product.generators().get(0) + " runs fastest."
                : "."));
    boolean anyRing = product.scalars().characteristic().signum() == 0;
    List<Object> units = new ArrayList<>(anyRing ? formula.denominators() : List.of());
    units.addAll(formula.parameterDenominators());
    if (anyRing || !units.isEmpty()) {
      lines.add(
          (anyRing ? "It holds in every commutative ring" : "It holds")
              + (units.isEmpty()
                  ? "."
                  : " where these are units: "
                      + units.stream().map(Object::toString).collect(Collectors.joining(", "))
                      + "."));
    }
    lines.add(
        "Products: %s, of which squares: %s. Additions: %s. Products with constants: %s. Depth: %s."
            .formatted(
                formula.products(),
                formula.squares(),
                formula.additions(),
                formula.constantMultiplications(),
                formula.depth()));
    return lines;
  }
}
