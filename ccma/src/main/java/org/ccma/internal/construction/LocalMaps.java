package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.blocks.Block;

/** Linear maps on K[u] / u^l, whose coordinate j d + i is that of t^i u^j. */
public final class LocalMaps {
  private LocalMaps() {}

  /** A map on K, applied to each of l coefficients. */
  public static Matrix repeat(Matrix map, int l) {
    int d = map.rowCount();
    return l == 1
        ? map
        : Matrix.of(
            map.field(), d * l, d * l, (i, j) -> i / d == j / d ? map.get(i % d, j % d) : 0);
  }

  /** Multiplication by the series with these coefficients. */
  public static Matrix multiplication(List<Element> series) {
    List<Matrix> maps = series.stream().map(Element::multiplicationMatrix).toList();
    int d = maps.get(0).rowCount();
    int size = d * maps.size();
    return Matrix.of(
        maps.get(0).field(),
        size,
        size,
        (i, j) -> i / d < j / d ? 0 : maps.get(i / d - j / d).get(i % d, j % d));
  }

  /** Multiplication by the element with these coordinates. */
  static Matrix multiplication(int[] coordinates, ExtensionField residues) {
    List<Element> series = new ArrayList<>();
    for (int from = 0; from < coordinates.length; from += residues.degree()) {
      series.add(residues.element(Arrays.copyOfRange(coordinates, from, from + residues.degree())));
    }
    return multiplication(series);
  }

  /** A whole algorithm, from its maps to and from local coordinates and a block for each place. */
  public static Block assemble(Block maps, List<Block> blocks) {
    List<Matrix> lefts = new ArrayList<>();
    List<Matrix> rights = new ArrayList<>();
    List<Matrix> outputs = new ArrayList<>();
    boolean symmetric = maps.left().equals(maps.right());
    Matrix columns = maps.output().transpose();
    int from = 0;
    for (Block block : blocks) {
      int to = from + block.left().columnCount();
      Matrix forms = block.left().multiply(maps.left().rowRange(from, to));
      lefts.add(forms);
      rights.add(
          symmetric && block.left().equals(block.right())
              ? forms
              : block.right().multiply(maps.right().rowRange(from, to)));
      outputs.add(block.output().transpose().multiply(columns.rowRange(from, to)));
      from = to;
    }
    return new Block(Matrix.stack(lefts), Matrix.stack(rights), Matrix.stack(outputs).transpose());
  }

  /** The block that maps its operands by one matrix first, and its result by another last. */
  public static Block between(Matrix before, Block block, Matrix after) {
    Matrix left = block.left().multiply(before);
    return new Block(
        left,
        block.left().equals(block.right()) ? left : block.right().multiply(before),
        after.multiply(block.output()));
  }
}
