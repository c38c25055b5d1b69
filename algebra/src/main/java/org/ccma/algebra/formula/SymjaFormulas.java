package org.ccma.algebra.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.formula.internal.StepWriter.Value;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.symja.Expressions;
import org.ccma.algebra.internal.symja.Trees;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Converts formulas to and from Symja's {@link IExpr}. Nothing is evaluated. An operand is a list
 * of symbols for its coordinates, and a square has one operand. A parameter is the symbol of its
 * name, with a $ after it where Symja reserves the name, as in {@code beta$}.
 */
public final class SymjaFormulas {
  private final Scalars scalars;
  private final StepWriter writer;
  private final Trees constants;
  private final Map<IExpr, Value> symbols = new HashMap<>();
  private final IdentityHashMap<IExpr, Value> seen = new IdentityHashMap<>();
  private final Map<List<?>, Value> computed = new HashMap<>();

  private SymjaFormulas(Product product) {
    scalars = product.scalars();
    writer = new StepWriter(product);
    constants = Trees.of(ScalarText.names(scalars));
  }

  /** The list of the result's coordinates. A value that several steps read is one shared object. */
  public static IAST toExpr(Formula formula, IExpr... operands) {
    List<IExpr> cells = coordinates(formula.product(), operands);
    Expressions ring = new Expressions(ScalarText.notation(formula.product().scalars()));
    for (Formula.Step step : formula.steps()) {
      IExpr a = cells.get(step.first());
      IExpr b = cells.get(step.second());
      cells.add(
          switch (step.operation()) {
            case ADD -> F.binaryAST2(S.Plus, a, b);
            case SUB -> F.binaryAST2(S.Plus, a, F.binaryAST2(S.Times, F.CN1, b));
            case NEGATE -> F.binaryAST2(S.Times, F.CN1, a);
            case MUL ->
                step.first() == step.second()
                    ? F.binaryAST2(S.Power, a, F.C2)
                    : F.binaryAST2(S.Times, a, b);
            case SCALE -> F.binaryAST2(S.Times, ScalarText.evaluate(step.factor(), ring), a);
            case CONSTANT -> ScalarText.evaluate(step.factor(), ring);
          });
    }
    return Expressions.list(formula.results().stream().map(cells::get).toList());
  }

  /**
   * The formula that a list of the result's coordinates stands for. Equal parts are computed once,
   * and may be nested 150 deep. That it is right is for the verifier to prove.
   */
  public static Formula formula(Product product, IExpr results, IExpr... operands) {
    SymjaFormulas reader = new SymjaFormulas(product);
    coordinates(product, operands)
        .forEach(symbol -> reader.symbols.put(symbol, Value.ofCell(reader.symbols.size())));
    return reader.writer.finish(
        Trees.items(results).stream().map(result -> reader.value(result, 0)).toList());
  }

  private static List<IExpr> coordinates(Product product, IExpr[] operands) {
    List<IExpr> all = new ArrayList<>();
    List.of(operands).forEach(operand -> all.addAll(Trees.items(operand)));
    Set<IExpr> taken =
        ScalarText.names(product.scalars()).stream()
            .map(Expressions::symbol)
            .collect(Collectors.toSet());
    if (operands.length != (product.isSquare() ? 1 : 2)
        || Trees.items(operands[0]).size() != product.leftSize()
        || all.size() != product.inputs()
        || !all.stream()
            .allMatch(item -> item.isSymbol() && !item.isBuiltInSymbol() && taken.add(item))) {
      throw new InvalidInputException(
          product + " takes a list of symbols for each operand, all different and none a constant");
    }
    return all;
  }

  private Value value(IExpr expression, int depth) {
    Value known = expression.isSymbol() ? symbols.get(expression) : seen.get(expression);
    if (known != null) {
      return known;
    }
    Trees.requireDepth(depth);
    Value value;
    if (expression.isPower() && expression.exponent().isInteger()) {
      Value base = value(expression.base(), depth + 1);
      BigInteger exponent = new BigInteger(expression.exponent().toString());
      value =
          computed.computeIfAbsent(List.of(base, exponent), key -> writer.power(base, exponent));
    } else if ((expression.isPlus() || expression.isTimes()) && expression.size() > 1) {
      List<Value> parts =
          Trees.arguments((IAST) expression).stream().map(part -> value(part, depth + 1)).toList();
      value =
          expression.isPlus()
              ? computed.computeIfAbsent(List.of("+", parts), key -> writer.sum(parts))
              : product(parts);
    } else {
      Syntax atom = Syntax.of(ScalarText.notation(scalars), constants.tree(expression));
      value = Value.of(atom.evaluate(writer.constants()));
    }
    seen.put(expression, value);
    return value;
  }

  /** Symja's products are flat, so a b is taken out of -a b and of beta a b, to be shared. */
  private Value product(List<Value> parts) {
    List<Value> cells = parts.stream().filter(part -> part.constant() == null).toList();
    List<Value> factors = new ArrayList<>(parts);
    if (cells.size() > 1) {
      factors.removeAll(cells);
      factors.add(computed.computeIfAbsent(List.of("*", cells), key -> writer.product(cells)));
    }
    return computed.computeIfAbsent(List.of("*", factors), key -> writer.signedProduct(factors));
  }
}
