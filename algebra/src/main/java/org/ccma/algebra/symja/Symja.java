package org.ccma.algebra.symja;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.internal.symja.Expressions;
import org.ccma.algebra.internal.symja.Trees;
import org.ccma.algebra.text.Notation;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.form.tex.TeXFormFactory;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IFraction;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Converts to and from Symja's {@link IExpr}, and to TeX. Symja has no GF(p^k), so a constant is an
 * expression in the symbol w, which is reduced on the way back. Nothing is evaluated.
 */
public final class Symja {

  private Symja() {}

  /** An expression in the notation, such as the text of a function on a curve. */
  public static IExpr toExpr(String text) {
    // Any field with a generator serves to tell the names apart.
    FiniteField field = FiniteField.of(4);
    return Syntax.expression(
            text, Constants.generatorAnd(field, Variables.in(List.of(text), field)))
        .evaluate(new Expressions(field));
  }

  /** A polynomial in the symbol with this name. */
  public static IExpr toExpr(Polynomial polynomial, String variable) {
    return new Expressions(polynomial.field())
        .polynomial(polynomial, Expressions.symbol(Names.plain(variable)));
  }

  /** A polynomial in the symbols x and y. */
  public static IExpr toExpr(BivariatePolynomial polynomial) {
    return new Expressions(polynomial.field())
        .polynomial(polynomial, Expressions.symbol("x"), Expressions.symbol("y"));
  }

  /** A polynomial in the symbol t. */
  public static IExpr toExpr(Element element) {
    return toExpr(element.polynomial(), "t");
  }

  /** A list of rows. */
  public static IExpr toExpr(Matrix matrix) {
    Expressions writer = new Expressions(matrix.field());
    return Expressions.list(
        Arrays.stream(matrix.toArray())
            .map(row -> Expressions.list(Arrays.stream(row).mapToObj(writer::constant).toList()))
            .toList());
  }

  /**
   * The n coefficients of a product in the polynomial basis, or in the given one if the algorithm
   * has such, as a list. Each is a combination of the algorithm's products of linear forms.
   *
   * @param a a list of n symbols for the coefficients of the first operand, constant term first
   * @param b the same for the second
   */
  public static IAST formula(BilinearAlgorithm algorithm, IExpr a, IExpr b) {
    requireOperands(algorithm.degree(), a, b);
    BilinearAlgorithm plain =
        algorithm.givenBasis().isPresent() ? algorithm : algorithm.inPolynomialBasis();
    Expressions writer = new Expressions(plain.field());
    List<IExpr> products =
        IntStream.range(0, plain.rank())
            .<IExpr>mapToObj(
                k ->
                    F.binaryAST2(
                        S.Times,
                        writer.combination(plain.left().row(k), Trees.items(a)),
                        writer.combination(plain.right().row(k), Trees.items(b))))
            .toList();
    return Expressions.list(
        Arrays.stream(plain.output().toArray())
            .map(row -> writer.combination(row, products))
            .toList());
  }

  /**
   * The algorithm that a {@link #formula} stands for, with a product for each distinct product of
   * linear forms in it. That it multiplies correctly is for the verifier to prove.
   */
  public static BilinearAlgorithm algorithm(ExtensionField field, IExpr formula, IExpr a, IExpr b) {
    requireOperands(field.degree(), a, b);
    return FormulaReader.read(field, Trees.items(formula), Trees.items(a), Trees.items(b));
  }

  private static void requireOperands(int n, IExpr a, IExpr b) {
    long distinct =
        Stream.of(a, b)
            .flatMap(list -> Trees.items(list).stream())
            .filter(
                item ->
                    item.isSymbol()
                        && !item.isBuiltInSymbol()
                        && !item.equals(Expressions.symbol("w")))
            .distinct()
            .count();
    if (Trees.items(a).size() != n || Trees.items(b).size() != n || distinct != 2L * n) {
      throw new InvalidInputException(
          "each operand is a list of " + n + " symbols, all different and none of them w");
    }
  }

  /** The polynomial in one symbol that an expression stands for. */
  public static Polynomial polynomial(FiniteField field, IExpr expression, String variable) {
    return Notation.polynomial(field, toText(expression), variable);
  }

  /** A polynomial or an equation in two symbols, as {@link Notation#bivariate} reads it. */
  public static BivariatePolynomial bivariate(FiniteField field, IExpr expression) {
    return Notation.bivariate(field, toText(expression));
  }

  /** The element that an expression in t and w stands for. */
  public static Element element(ExtensionField field, IExpr expression) {
    return Notation.element(field, entry(expression, 0));
  }

  /** The matrix that a list of rows stands for. */
  public static Matrix matrix(FiniteField field, IExpr rows) {
    if (!rows.isListOfLists()) {
      throw new InvalidInputException("a matrix is a list of rows");
    }
    return Notation.matrix(field, toText(rows));
  }

  /**
   * An expression in the notation, for any reader of text, such as that of curves. It may hold
   * integers, fractions, symbols, sums, products, powers, equations and lists.
   */
  public static String toText(IExpr expression) {
    return text(expression, 0);
  }

  private static String text(IExpr expression, int depth) {
    Trees.requireDepth(depth);
    if (expression.isInteger()) {
      return expression.toString();
    }
    if (expression instanceof IFraction fraction) {
      return fraction.toBigNumerator() + "/" + fraction.toBigDenominator();
    }
    if (expression instanceof ISymbol symbol && !symbol.isBuiltInSymbol()) {
      return Trees.name(symbol);
    }
    String operator =
        expression.isPlus()
            ? " + "
            : expression.isTimes()
                ? "*"
                : expression.isPower()
                    ? "^"
                    : expression.isEqual() ? " = " : expression.isList() ? ", " : "";
    if (operator.isEmpty()) {
      throw Trees.meaningless(expression);
    }
    IAST operands = (IAST) expression;
    StringJoiner text =
        expression.isList() ? new StringJoiner(operator, "[", "]") : new StringJoiner(operator);
    for (int i = 1; i < operands.size(); i++) {
      IExpr operand = operands.get(i);
      String part = expression.isList() ? entry(operand, depth + 1) : text(operand, depth + 1);
      boolean bracketed =
          (expression.isTimes() || expression.isPower())
              && !part.matches("\\w+")
              && !(expression.isTimes() && operand.isPower());
      text.add(bracketed ? "(" + part + ")" : part);
    }
    return text.toString();
  }

  /** An integer of Symja's is an integer and never a code, so it is kept from standing alone. */
  private static String entry(IExpr expression, int depth) {
    boolean ambiguous = expression.isInteger() && !expression.isZero() && !expression.isOne();
    return text(expression, depth) + (ambiguous ? "*1" : "");
  }

  /** The expression in TeX, by Symja. A list of rows becomes a matrix. */
  public static String tex(IExpr expression) {
    StringBuilder tex = new StringBuilder();
    if (!new TeXFormFactory(" \\, ")
        .convert(
            tex, expression.isListOfLists() ? F.unaryAST1(S.MatrixForm, expression) : expression)) {
      throw new LimitExceededException("Symja cannot write this expression in TeX");
    }
    return tex.toString();
  }
}
