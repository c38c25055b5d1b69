package org.ccma.verification.internal.formulas;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** Reads the table [formula] of a worksheet. Its q and modulus may stand above it too. */
final class FormulaTable {
  private final Table file;
  private final Table table;
  private final Consumer<String> notes;

  FormulaTable(Table file, Consumer<String> notes) {
    this.file = file.allowing("q", "modulus", "formula", "claims");
    this.table =
        file.table("formula")
            .allowing(
                "q", "modulus", "modulo", "variables", "terms", "operands", "result", "steps");
    this.notes = notes;
  }

  private Optional<Entry> inEither(String key) {
    if (file.get(key).isPresent() && table.get(key).isPresent()) {
      throw table.require(key).error("it is given twice, here and above the table");
    }
    return table.get(key).or(() -> file.get(key));
  }

  Scalars scalars() {
    Optional<Entry> modulus = inEither("modulus");
    if (modulus.isPresent() && inEither("q").isEmpty()) {
      throw modulus
          .get()
          .error("this is the modulus of GF(q), but there is no q; that of the product is modulo");
    }
    return inEither("q")
        .map(q -> q.read(text -> Scalars.parse(text, modulus.map(Entry::text).orElse(null))))
        .orElse(Scalars.rationals());
  }

  /** The formula's statements for a product over these scalars. */
  <T> T read(Scalars scalars, Function<PrintedFormula, T> use) {
    Product stated = product(scalars);
    List<List<String>> operands = operands();
    Product product =
        operands.size() == 1 ? table.require("operands").within(stated::squared) : stated;
    List<String> result =
        table.get("result").map(entry -> names(entry).toList()).orElse(List.of("z"));
    boolean bits = scalars.field().filter(field -> field.order() == 2).isPresent();
    Entry steps = table.require("steps");
    if (steps.isList()) {
      // Each item comes at its own place in a blank file.
      StringBuilder text = new StringBuilder();
      int lines = 0;
      for (Entry item : steps.items()) {
        String placed = item.text();
        int above = (int) placed.chars().takeWhile(c -> c == '\n').count();
        text.append("\n".repeat(Math.max(0, above - lines))).append(placed.strip()).append(';');
        lines =
            Math.max(lines, above) + (int) placed.strip().chars().filter(c -> c == '\n').count();
      }
      return steps.within(
          () -> use.apply(printed(product, operands, result, text.toString(), bits)));
    }
    return steps.read(text -> use.apply(printed(product, operands, result, text, bits)));
  }

  private Product product(Scalars scalars) {
    Optional<Entry> terms = table.get("terms");
    if (terms.isPresent() == table.get("modulo").isPresent()) {
      throw new InvalidInputException(
          "the table formula needs one of the keys modulo and terms, to state its product");
    }
    if (terms.isEmpty()) {
      List<String> variables =
          table.get("variables").stream()
              .flatMap(entry -> entry.items().stream())
              .flatMap(item -> item.read(Variables::list).stream())
              .toList();
      Entry modulo = table.require("modulo");
      return modulo.isList()
          ? modulo.within(
              () ->
                  Product.modulo(
                      scalars,
                      String.join(
                          "; ", modulo.items().stream().map(item -> item.text().strip()).toList()),
                      variables))
          : modulo.read(text -> Product.modulo(scalars, text, variables));
    }
    List<Integer> sizes =
        terms.get().items().stream()
            .flatMap(item -> item.read(FormulaTable::sizes).stream())
            .toList();
    if (sizes.isEmpty() || sizes.size() > 2) {
      throw terms.get().error("one number is needed, or one for each operand");
    }
    return terms
        .get()
        .within(() -> Product.ofPolynomials(scalars, sizes.get(0), sizes.get(sizes.size() - 1)));
  }

  private static List<Integer> sizes(String text) {
    return Stream.of(text.split(",", -1))
        .map(part -> Syntax.expression(part, Set.of()).evaluate(new Integers()))
        .map(
            size ->
                size.bitLength() < Integer.SIZE
                    ? size.intValue()
                    : size.signum() * Integer.MAX_VALUE)
        .toList();
  }

  /** For each operand its stem, or the names of all its coordinates. */
  private List<List<String>> operands() {
    Entry entry = table.get("operands").orElse(null);
    if (entry == null) {
      return List.of(List.of("x"), List.of("y"));
    }
    List<List<String>> operands =
        entry.isList()
            ? entry.items().stream().map(item -> names(item).toList()).toList()
            : names(entry).map(List::of).toList();
    if (operands.isEmpty() || operands.size() > 2) {
      throw entry.error(
          "one or two operands are needed, as in \"a, b\", or [\"a, b\", \"c, d\"] to name each"
              + " coordinate");
    }
    return operands;
  }

  private static Stream<String> names(Entry entry) {
    return entry.items().stream()
        .flatMap(
            item ->
                item
                    .read(
                        text ->
                            Pattern.compile("[,\\s]+")
                                .splitAsStream(
                                    Statements.respelled(text).replaceAll("\\.(?=[A-Za-z])", "_"))
                                .filter(name -> !name.isEmpty())
                                .map(Names::plain)
                                .toList())
                    .stream());
  }

  private PrintedFormula printed(
      Product product,
      List<List<String>> operands,
      List<String> result,
      String text,
      boolean bits) {
    List<Statement> statements = Statements.of(text, bits, notes);
    Set<String> targets = new HashSet<>();
    statements.forEach(statement -> targets.add(statement.target()));
    // Some authors count from 1: then the result has no coordinate 0, and one past the last.
    int from =
        result.size() == 1
                && !targets.contains(result.get(0) + 0)
                && statements.stream()
                    .noneMatch(
                        step ->
                            Misprints.indexedNames(step.right())
                                .contains(operands.get(0).get(0) + 0))
                && targets.containsAll(
                    CoordinateNames.numbered(result.get(0), 1, product.resultSize()))
            ? 1
            : 0;
    if (from == 1) {
      notes.accept("the coordinates were counted from 1, as no step gives " + result.get(0) + 0);
    }
    List<String> inputs = new ArrayList<>();
    for (int k = 0; k < operands.size(); k++) {
      inputs.addAll(
          coordinates(operands.get(k), from, k == 0 ? product.leftSize() : product.rightSize()));
    }
    PrintedFormula printed =
        new PrintedFormula(
            product,
            new CoordinateNames(inputs, coordinates(result, from, product.resultSize())),
            statements);
    for (List<String> names : List.of(inputs, printed.names().results())) {
      if (Set.copyOf(names).size() < names.size()
          || !Collections.disjoint(names, printed.constantNames())) {
        throw new InvalidInputException(
            "the names "
                + Names.list(names)
                + " must differ from each other and from the constants");
      }
    }
    return printed;
  }

  private static List<String> coordinates(List<String> names, int from, int count) {
    if (names.size() != 1 && names.size() != count) {
      throw new InvalidInputException(
          "one name is needed, or "
              + count
              + " for the coordinates, not "
              + String.join(", ", names));
    }
    return names.size() == 1 ? CoordinateNames.numbered(names.get(0), from, count) : names;
  }
}
