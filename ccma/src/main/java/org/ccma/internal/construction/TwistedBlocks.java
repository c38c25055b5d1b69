package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Polynomials;
import org.ccma.internal.blocks.Block;

/**
 * The images of one block under twists and automorphisms, each with its cost on every vector. A
 * vector is numbered by its base-q digits.
 */
public final class TwistedBlocks {
  /** A larger algebra has no tables, and its block stays as it is. */
  static final int MAX_VECTORS = 1 << 12;

  private static final int MAX_TABLE = 1 << 17;

  private final List<Block> blocks = new ArrayList<>();

  /** For each image, the cost of both forward matrices on an operand; empty with no tables. */
  final List<int[]> forward = new ArrayList<>();

  /** For each image, the cost of the output matrix under a linear form. */
  final List<int[]> output = new ArrayList<>();

  /** Takes about this many images at most of a block for K[u] / u^multiplicity. */
  public TwistedBlocks(
      Block block,
      ExtensionField residues,
      int multiplicity,
      EntryWeights weights,
      int most,
      Random random) {
    int q = residues.base().order();
    int d = residues.degree();
    int size = d * multiplicity;
    blocks.add(block);
    if (Math.pow(q, size) > MAX_VECTORS) {
      return;
    }
    int count = (int) Math.pow(q, size);
    List<int[]> digits =
        IntStream.range(0, count)
            .mapToObj(number -> Arrays.copyOf(Polynomials.digits(number, q), size))
            .toList();
    Matrix vectors = Matrix.of(residues.base(), size, digits).transpose();
    int[] onOperand = costs(Matrix.stack(List.of(block.left(), block.right())), vectors, weights);
    int[] onForm = costs(block.output().transpose(), vectors, weights);
    forward.add(onOperand);
    output.add(onForm);
    List<Integer> moves = new ArrayList<>(IntStream.range(0, count * d).boxed().toList());
    moves.removeIf(move -> move / d % (int) Math.pow(q, d) == 0 || move == d);
    Collections.shuffle(moves, random);
    List<Matrix> automorphisms = new ArrayList<>();
    for (Element t = residues.generator(); automorphisms.size() < d; t = t.pow(q)) {
      automorphisms.add(LocalMaps.repeat(t.powers(d), multiplicity));
    }
    for (int move : moves.subList(0, Math.min(moves.size(), Math.min(most, MAX_TABLE / count)))) {
      // x y = s^-1 (c^-2 (c s x)(c s y)), for a unit c and an automorphism s.
      Matrix c = LocalMaps.multiplication(digits.get(move / d), residues);
      Matrix before = c.multiply(automorphisms.get(move % d));
      Matrix after = c.multiply(before).inverse();
      blocks.add(LocalMaps.between(before, block, after));
      forward.add(permuted(onOperand, before.multiply(vectors)));
      output.add(permuted(onForm, after.transpose().multiply(vectors)));
    }
  }

  private static int[] costs(Matrix forms, Matrix vectors, EntryWeights weights) {
    return Arrays.stream(forms.multiply(vectors).transpose().toArray())
        .mapToInt(word -> Arrays.stream(word).map(weights::of).sum())
        .toArray();
  }

  private static int[] permuted(int[] costs, Matrix images) {
    int[] moved = new int[costs.length];
    int q = images.field().order();
    for (int j = 0; j < moved.length; j++) {
      int number = 0;
      for (int i = images.rowCount() - 1; i >= 0; i--) {
        number = number * q + images.get(i, j);
      }
      moved[j] = costs[number];
    }
    return moved;
  }

  Block get(int image) {
    return blocks.get(image);
  }

  /** The dimension of the algebra. */
  int size() {
    return blocks.get(0).left().columnCount();
  }
}
