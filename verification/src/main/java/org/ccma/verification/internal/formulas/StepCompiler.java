package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.internal.StepWriter;
import org.ccma.algebra.formula.internal.StepWriter.Value;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Syntax;

/** Turns the assignments of a printed formula into steps. */
final class StepCompiler {
  private final PrintedFormula printed;
  private final Product product;
  private final StepWriter writer;
  private final Map<String, Value> values = new HashMap<>();

  private StepCompiler(PrintedFormula printed) {
    this.printed = printed;
    this.product = printed.product();
    this.writer = new StepWriter(product);
  }

  static Formula compile(PrintedFormula printed) {
    return new StepCompiler(printed).compile();
  }

  private Formula compile() {
    printed
        .constantNames()
        .forEach(name -> values.put(name, Value.of(writer.constants().name(name))));
    List<String> inputs = printed.names().inputs();
    for (int cell = 0; cell < inputs.size(); cell++) {
      values.put(inputs.get(cell), Value.ofCell(cell));
    }
    for (Statement statement : printed.statements()) {
      String target = statement.target();
      values.put(target, statement.located(() -> assigned(target, statement)));
    }
    List<Value> results = new ArrayList<>();
    for (String name : printed.names().results()) {
      Value value = values.get(name);
      if (value == null) {
        throw new InvalidInputException(
            "no step gives "
                + name
                + ", but "
                + product
                + " has the coordinates "
                + printed.names().results().get(0)
                + " to "
                + printed.names().results().get(product.resultSize() - 1));
      }
      results.add(value);
    }
    return writer.finish(results);
  }

  private Value assigned(String target, Statement statement) {
    if (product.scalars().parameters().contains(target)) {
      throw new InvalidInputException(
          target + " is a parameter, so no step can assign it: put its value in the modulus");
    }
    Syntax syntax = statement.parse(printed.notation(), values.keySet());
    return writer.settled(value(syntax, syntax.root()));
  }

  private Value value(Syntax syntax, Node node) {
    if (node instanceof Node.Name name) {
      return Objects.requireNonNull(values.get(name.name()));
    } else if (node instanceof Node.Negation negation) {
      return writer.negate(value(syntax, negation.operand()));
    } else if (node instanceof Node.Sum sum) {
      List<Value> terms = sum.terms().stream().map(term -> value(syntax, term)).toList();
      return syntax.at(node, () -> writer.sum(terms));
    } else if (node instanceof Node.Product chain) {
      List<Value> factors = chain.factors().stream().map(part -> value(syntax, part)).toList();
      return syntax.at(node, () -> writer.product(factors));
    } else if (node instanceof Node.Reciprocal reciprocal) {
      Value value = value(syntax, reciprocal.operand());
      return syntax.at(node, () -> writer.inverse(value));
    } else if (node instanceof Node.Power power) {
      Value base = value(syntax, power.base());
      BigInteger exponent = syntax.evaluate(power.exponent(), new Integers());
      return syntax.at(node, () -> writer.power(base, exponent));
    }
    return Value.of(syntax.evaluate(node, writer.constants()));
  }
}
