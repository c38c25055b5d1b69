package org.ccma.algebra.internal.notation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;

/**
 * A parsed text, and its interpreter. Nothing in a text is ever run: it is made of numbers,
 * arithmetic and the names that the caller lists.
 *
 * @param source the text
 * @param root its tree
 */
public record Syntax(Source source, Node root) {
  /** Reads an expression in these names. */
  public static Syntax expression(String text, Set<String> names) {
    return expression(text, names, Set.of());
  }

  /** Reads an expression in these names, and in operators that take arguments in brackets. */
  public static Syntax expression(String text, Set<String> names, Set<String> calls) {
    Source source = new Source(text);
    return of(source, Lexer.tokens(source), names, calls);
  }

  static Syntax of(Source source, List<Token> tokens, Set<String> names, Set<String> calls) {
    if (tokens.isEmpty()) {
      throw new InvalidInputException("an expression is needed, but the text is empty");
    }
    return new Syntax(source, Grammar.parse(Juxtaposition.resolve(source, tokens, names, calls)));
  }

  /** A tree that was not read from a text. Messages quote its printed form. */
  public static Syntax of(FiniteField field, Node root) {
    return new Syntax(new Source(Printer.tree(field, root, UnaryOperator.identity())), root);
  }

  /** Reads an equation as its left side minus its right; a bare expression stands for itself. */
  static Syntax equation(Source source, List<Token> tokens, Set<String> names) {
    List<List<Token>> sides = Brackets.split(tokens, "=");
    if (sides.size() == 1) {
      return of(source, tokens, names, Set.of());
    }
    if (sides.size() > 2 || sides.stream().anyMatch(List::isEmpty)) {
      throw source.error(
          tokens.get(sides.get(0).size()).at(),
          "an equation has one = with something on each side");
    }
    Node left = of(source, sides.get(0), names, Set.of()).root();
    Node right = of(source, sides.get(1), names, Set.of()).root();
    return new Syntax(
        source, new Node.Sum(left.at(), List.of(left, new Node.Negation(right.at(), right))));
  }

  /** The value of the whole text. */
  public <T> T evaluate(Ring<T> ring) {
    return evaluate(root, ring);
  }

  /** The value of a part. */
  public <T> T evaluate(Node node, Ring<T> ring) {
    if (node instanceof Node.Numeral numeral) {
      return at(node, () -> ring.integer(numeral.value()));
    }
    if (node instanceof Node.Code code) {
      return at(node, () -> ring.code(code.value()));
    }
    if (node instanceof Node.Name name) {
      return at(node, () -> ring.name(name.name()));
    }
    if (node instanceof Node.Sum sum) {
      return fold(sum.terms(), ring, ring::add);
    }
    if (node instanceof Node.Product product) {
      return fold(product.factors(), ring, ring::multiply);
    }
    if (node instanceof Node.Negation negation) {
      T operand = evaluate(negation.operand(), ring);
      return at(node, () -> ring.negate(operand));
    }
    if (node instanceof Node.Reciprocal reciprocal) {
      T operand = evaluate(reciprocal.operand(), ring);
      return at(node, () -> ring.inverse(operand));
    }
    if (node instanceof Node.Power power) {
      T base = evaluate(power.base(), ring);
      BigInteger exponent = evaluate(power.exponent(), new Integers());
      return at(
          node, () -> ring.pow(exponent.signum() < 0 ? ring.inverse(base) : base, exponent.abs()));
    }
    if (node instanceof Node.Call call) {
      return ring.call(call)
          .orElseThrow(() -> error(node, call.name() + "(...) cannot stand here"));
    }
    throw error(node, "a point or a list cannot stand here");
  }

  /** Combines halves, so that a long sum of growing values does not take quadratic time. */
  private <T> T fold(List<Node> operands, Ring<T> ring, BinaryOperator<T> operation) {
    List<T> partial = new ArrayList<>();
    for (int count = 1; count <= operands.size(); count++) {
      Node operand = operands.get(count - 1);
      T value = evaluate(operand, ring);
      int merges = count == operands.size() ? partial.size() : Integer.numberOfTrailingZeros(count);
      for (int i = 0; i < merges; i++) {
        T right = value;
        value = at(operand, () -> operation.apply(partial.remove(partial.size() - 1), right));
      }
      partial.add(value);
    }
    return partial.get(0);
  }

  /** Runs one step, adding a node's position to its failure. */
  public <T> T at(Node node, Supplier<T> step) {
    try {
      return step.get();
    } catch (CcmaException failure) {
      throw source.locate(node.at(), failure);
    }
  }

  /** Bad input at a node. */
  public InvalidInputException error(Node node, String cause) {
    return source.error(node.at(), cause);
  }
}
