package org.ccma.verification.internal.formulas;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.formula.Product;

/**
 * What a text calls the coordinates.
 *
 * @param inputs those of the first operand, then those of the second
 * @param results those of the result
 */
public record CoordinateNames(List<String> inputs, List<String> results) {
  /** The names x0, y0 and z0 and those after them. */
  public static CoordinateNames usual(Product product) {
    return new CoordinateNames(
        Stream.concat(
                numbered("x", 0, product.leftSize()).stream(),
                numbered("y", 0, product.inputs() - product.leftSize()).stream())
            .toList(),
        numbered("z", 0, product.resultSize()));
  }

  static List<String> numbered(String stem, int from, int count) {
    return IntStream.range(from, from + count).mapToObj(i -> stem + i).toList();
  }
}
