package org.ccma.algebra.internal.rings;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.notation.Source;

/**
 * Named elements that generate GF(q^n), each over the field of those before it. They determine the
 * degrees and the equations of the levels, so these cannot disagree with the field.
 */
public final class FieldTower {
  /** The most levels. Twelve of degree 2 reach the limit on n. */
  private static final int MAX_LEVELS = 32;

  private final ExtensionField field;
  private final List<String> names;
  private final List<Element> generators;
  private final int[] degrees;
  private final Matrix monomials;
  private final Matrix toMonomials;

  /** Checks the names, and that the elements generate their field. */
  public FieldTower(List<String> names, List<Element> generators) {
    if (names.isEmpty() || names.size() > MAX_LEVELS || names.size() != generators.size()) {
      throw new InvalidInputException(
          "a tower has 1 to " + MAX_LEVELS + " generators, and a name for each");
    }
    this.field = generators.get(0).getField();
    this.names = List.copyOf(names);
    this.generators = List.copyOf(generators);
    requireNames();
    if (isFlat()) {
      degrees = new int[] {field.degree()};
      monomials = Matrix.identity(field.base(), field.degree());
      toMonomials = monomials;
      return;
    }
    degrees = new int[names.size()];
    List<Element> products = new ArrayList<>(List.of(field.getOne()));
    for (int level = 0; level < degrees.length; level++) {
      Element generator = generators.get(level);
      int below = products.size();
      degrees[level] = ArithmeticUtils.lcm(below, generator.minimalPolynomial().degree()) / below;
      while (products.size() < below * degrees[level]) {
        products.add(products.get(products.size() - below).multiply(generator));
      }
    }
    if (products.size() < field.degree()) {
      throw new InvalidInputException(
          String.join(", ", names)
              + " generate a subfield of degree "
              + products.size()
              + ", and not "
              + field);
    }
    monomials =
        Matrix.of(
            field.base(), field.degree(), products.stream().map(Element::coordinates).toList());
    toMonomials = monomials.transpose().inverse();
  }

  /** Whether a generator can have this name, which goes into source code and must read back. */
  public static boolean isName(FiniteField base, String name) {
    return name.matches("[A-Za-z][A-Za-z0-9]{0,39}") && (base.degree() == 1 || !name.equals("w"));
  }

  private void requireNames() {
    for (String name : names) {
      if (!isName(field.base(), name)) {
        throw new InvalidInputException(Source.quote(name) + " cannot be the name of a generator");
      }
    }
    if (Set.copyOf(names).size() < names.size()) {
      throw new InvalidInputException("two generators have one name");
    }
  }

  public ExtensionField field() {
    return field;
  }

  public List<String> names() {
    return names;
  }

  public List<Element> generators() {
    return generators;
  }

  /** Whether the only generator is the field's t, under any name. */
  private boolean isFlat() {
    return generators.equals(List.of(field.generator()));
  }

  /** The monomials, with the first name running fastest: one in each row, in powers of t. */
  public Matrix monomials() {
    return monomials;
  }

  /** For each level, a row for each coefficient of its monic polynomial but the last. */
  public List<Matrix> levels() {
    List<Matrix> levels = new ArrayList<>();
    int size = 1;
    for (int level = 0; level < degrees.length; level++) {
      int below = size;
      int[] tail = coefficients(generators.get(level).pow(degrees[level]).negate());
      levels.add(Matrix.of(field.base(), degrees[level], below, (i, j) -> tail[i * below + j]));
      size *= degrees[level];
    }
    return levels;
  }

  /** The monic polynomial of each level. */
  public List<String> equations() {
    return IntStream.range(0, degrees.length)
        .mapToObj(
            level -> {
              Element tail = generators.get(level).pow(degrees[level]).negate();
              String top = power(level, degrees[level]);
              return tail.isZero() ? top : top + " + " + format(tail);
            })
        .toList();
  }

  /** An element as a sum of monomials, the last first. */
  public String format(Element element) {
    FiniteField base = field.base();
    int[] coefficients = coefficients(element);
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = coefficients.length - 1; i >= 0; i--) {
      if (coefficients[i] != 0) {
        String c = base.format(coefficients[i]);
        c = c.contains("+") ? "(" + c + ")" : c;
        sum.add(i == 0 ? c : coefficients[i] == 1 ? monomial(i) : c + "*" + monomial(i));
      }
    }
    return sum.toString();
  }

  private int[] coefficients(Element element) {
    return isFlat() ? element.coordinates() : toMonomials.apply(element.coordinates());
  }

  private String monomial(int index) {
    StringJoiner product = new StringJoiner("*");
    for (int level = 0, rest = index; rest > 0; rest /= degrees[level++]) {
      if (rest % degrees[level] > 0) {
        product.add(power(level, rest % degrees[level]));
      }
    }
    return product.toString();
  }

  private String power(int level, int exponent) {
    return names.get(level) + (exponent == 1 ? "" : "^" + exponent);
  }
}
