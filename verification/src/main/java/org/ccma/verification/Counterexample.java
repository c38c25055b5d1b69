package org.ccma.verification;

import java.util.function.Function;
import org.ccma.algebra.Element;

/**
 * Two elements that an algorithm multiplies wrongly.
 *
 * @param x the first operand
 * @param y the second operand
 * @param expected their product
 * @param actual what the algorithm gives
 */
public record Counterexample(Element x, Element y, Element expected, Element actual) {
  @Override
  public String toString() {
    return describe(Element::toString);
  }

  String describe(Function<Element, String> text) {
    return "(%s) * (%s) is %s, but it gives %s"
        .formatted(text.apply(x), text.apply(y), text.apply(expected), text.apply(actual));
  }
}
