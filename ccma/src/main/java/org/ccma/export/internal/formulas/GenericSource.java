package org.ccma.export.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.export.internal.FormulaHeader;
import org.ccma.export.internal.Text;

/**
 * One function of generic source, as a ring whose values are the names that it defines. A formula
 * takes two: one makes its constants, once, and the other uses nothing but +, - and *. Neither
 * divides, since / on a type of integers would round in silence.
 */
public final class GenericSource implements Ring<String> {
  private static final int LIMB = 32;

  private final Language language;
  private final StringBuilder guards = new StringBuilder();
  private final StringBuilder body = new StringBuilder();
  private final Map<String, String> defined = new HashMap<>();
  private final Set<String> operators = new TreeSet<>();
  private final Set<String> parameters = new TreeSet<>();
  private boolean inverts;
  private boolean converts;

  private GenericSource(Language language) {
    this.language = language;
  }

  /** The whole file. */
  public static String of(Formula formula, Language language, String name) {
    Map<Constant, String> constants = new LinkedHashMap<>();
    String product = new GenericSource(language).product(formula, name, constants);
    String functions =
        constants.isEmpty()
            ? product
            : new GenericSource(language).constants(name, constants) + "\n" + product;
    return FormulaHeader.of(formula, language.comment())
        + "\n"
        + Text.fill(language.frame(), Map.of("name", name, "functions", functions));
  }

  private String product(Formula formula, String name, Map<Constant, String> constants) {
    Product product = formula.product();
    List<String> cells = new ArrayList<>();
    for (int i = 0; i < product.inputs(); i++) {
      cells.add(i < product.leftSize() ? "x[" + i + "]" : "y[" + (i - product.leftSize()) + "]");
    }
    int[] lastUse = StepWriter.lastUses(formula);
    for (Formula.Step step : formula.steps()) {
      if (lastUse[cells.size()] == 0) {
        cells.add("");
        continue;
      }
      String a = cells.get(step.first());
      String b = cells.get(step.second());
      if (step.constant() != null) {
        b = constants.computeIfAbsent(step.factor(), unused -> "k[" + constants.size() + "]");
      }
      cells.add(
          switch (step.operation()) {
            case ADD -> add(a, b);
            case SUB -> apply(a, "-", "Sub", b);
            case NEGATE -> negate(a);
            case MUL -> multiply(a, b);
            case SCALE -> multiply(b, a);
            case CONSTANT -> b;
          });
    }
    List<String> arguments = new ArrayList<>();
    arguments.add(array("x", product.leftSize()));
    if (!product.isSquare()) {
      arguments.add(array("y", product.rightSize()));
    }
    if (!constants.isEmpty()) {
      arguments.add(array("k", constants.size()));
    }
    return function(
        name + (product.isSquare() ? "_square" : "_multiply"),
        arguments,
        formula.results().stream().map(cells::get).toList(),
        List.of(
            "The coordinates of "
                + (product.isSquare() ? "x * x" : "x * y")
                + (constants.isEmpty() ? "." : ". k is what " + name + "_constants gives.")));
  }

  private String array(String name, int size) {
    guards.append(language.guard().formatted(name, size));
    return language.array().formatted(name, size);
  }

  private String constants(String name, Map<Constant, String> constants) {
    List<String> values =
        constants.keySet().stream().map(constant -> ScalarText.evaluate(constant, this)).toList();
    List<String> arguments = new ArrayList<>();
    parameters.forEach(parameter -> arguments.add(language.scalar().formatted(parameter)));
    List<String> notes = new ArrayList<>(List.of("The constants. Compute them once."));
    if (inverts) {
      arguments.add(language.inverse());
      notes.add("inverse gives the reciprocal of a scalar.");
    }
    if (converts) {
      arguments.add(language.integer());
      notes.add("integer gives the scalar for an integer from 0 to 2^32 - 1.");
    }
    constants.forEach((constant, place) -> notes.add(place + " = " + constant));
    return function(name + "_constants", arguments, values, notes);
  }

  private String function(
      String name, List<String> arguments, List<String> results, List<String> notes) {
    String comments =
        notes.stream()
            .map(note -> language.comment() + " " + note + "\n")
            .collect(Collectors.joining());
    return Text.fill(
        language.function(),
        Map.of(
            "comments", comments,
            "name", name,
            "arguments", String.join(", ", arguments),
            "size", results.size(),
            "bounds",
                operators.stream()
                    .map(operator -> " + core::ops::" + operator + "<Output = T>")
                    .collect(Collectors.joining()),
            "body", guards.toString() + body,
            "results", results.stream().map(this::use).collect(Collectors.joining(", "))));
  }

  /** By Horner's rule, in limbs that every type of scalars can take. */
  @Override
  public String integer(BigInteger value) {
    converts = true;
    if (value.bitLength() <= LIMB) {
      return define("integer(" + language.literal().formatted(value) + ")");
    }
    String half = integer(BigInteger.ONE.shiftLeft(LIMB / 2));
    BigInteger high = value.shiftRight(LIMB);
    return add(
        multiply(integer(high), multiply(half, half)),
        integer(value.subtract(high.shiftLeft(LIMB))));
  }

  /** The mark keeps a parameter apart from every keyword, such as Python's lambda. */
  @Override
  public String name(String name) {
    parameters.add(name + "_");
    return name + "_";
  }

  @Override
  public String add(String a, String b) {
    return apply(a, "+", "Add", b);
  }

  @Override
  public String negate(String a) {
    operators.add("Neg");
    return define("-" + use(a));
  }

  @Override
  public String multiply(String a, String b) {
    return apply(a, "*", "Mul", b);
  }

  @Override
  public String inverse(String a) {
    inverts = true;
    return define("inverse(" + use(a) + ")");
  }

  /** A printed constant has no exponent below 2. */
  @Override
  public String pow(String base, BigInteger exponent) {
    if (exponent.equals(BigInteger.ONE)) {
      return base;
    }
    String root = pow(base, exponent.shiftRight(1));
    return exponent.testBit(0) ? multiply(multiply(root, root), base) : multiply(root, root);
  }

  private String apply(String a, String symbol, String trait, String b) {
    operators.add(trait);
    return define(use(a) + " " + symbol + " " + use(b));
  }

  private String use(String name) {
    return language.use().formatted(name);
  }

  private String define(String value) {
    return defined.computeIfAbsent(
        value,
        unused -> {
          body.append(language.definition().formatted("v" + defined.size(), value));
          return "v" + defined.size();
        });
  }
}
