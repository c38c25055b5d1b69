package org.ccma.internal.circuit;

import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.internal.Workers;

/** Reads the three matrices off a circuit that multiplies. */
public final class Tensors {
  /** From this many visits to nodes, the work is shared among threads. */
  private static final int SHARED = 1 << 20;

  private final Circuit circuit;
  private final FiniteField field;
  private final int n;
  private final boolean[] inX;
  private final int[] products;

  private Tensors(Circuit circuit) {
    this.circuit = circuit;
    this.field = circuit.field();
    this.n = circuit.outputs();
    this.inX = circuit.reading(n);
    this.products =
        IntStream.range(0, inX.length)
            .filter(node -> circuit.kind[node] == Nodes.PRODUCT && !circuit.isScaling(node))
            .toArray();
  }

  /** The algorithm that a circuit runs in a basis, with no program. */
  public static BilinearAlgorithm algorithm(
      ExtensionField extension, Matrix basis, Circuit circuit) {
    return new Tensors(circuit).algorithm(extension, basis);
  }

  private BilinearAlgorithm algorithm(ExtensionField extension, Matrix basis) {
    int[][] left = new int[products.length][n];
    int[][] right = new int[products.length][n];
    int[][] output = new int[n][products.length];
    Workers.forEach(
        n,
        (long) n * inX.length > SHARED,
        i -> {
          int[] values = forward(i);
          int[] weights = backward(i);
          for (int k = 0; k < products.length; k++) {
            int a = circuit.first[products[k]];
            int b = circuit.second[products[k]];
            left[k][i] = signed(values[(inX[a >> 1] ? a : b) >> 1], inX[a >> 1] ? a : b);
            right[k][i] = signed(values[(inX[a >> 1] ? b : a) >> 1], inX[a >> 1] ? b : a);
            output[i][k] = weights[products[k]];
          }
        });
    return BilinearAlgorithm.of(
        extension,
        basis,
        Matrix.of(field, left),
        Matrix.of(field, right),
        Matrix.of(field, output));
  }

  private int signed(int value, int wire) {
    return (wire & 1) == 0 ? value : field.negate(value);
  }

  /** The linear nodes, where both operands are the i-th basis element. */
  private int[] forward(int i) {
    int[] values = new int[inX.length];
    values[1 + i] = 1;
    values[1 + n + i] = 1;
    for (int node = 2 * n + 1; node < values.length; node++) {
      int b = signed(values[circuit.second[node] >> 1], circuit.second[node]);
      if (circuit.kind[node] == Nodes.SUM) {
        int a = signed(values[circuit.first[node] >> 1], circuit.first[node]);
        values[node] = a == 0 || b == 0 ? a | b : field.add(a, b);
      } else if (b != 0 && circuit.isScaling(node)) {
        values[node] = field.multiply(circuit.factor(node), b);
      }
    }
    return values;
  }

  /** The weight of each bilinear node in the i-th output. */
  private int[] backward(int i) {
    int[] weights = new int[inX.length];
    send(1, circuit.outputs[i], weights);
    for (int node = weights.length - 1; node > 2 * n; node--) {
      if (weights[node] != 0 && circuit.kind[node] == Nodes.SUM) {
        send(weights[node], circuit.first[node], weights);
        send(weights[node], circuit.second[node], weights);
      } else if (weights[node] != 0 && circuit.isScaling(node)) {
        send(field.multiply(circuit.factor(node), weights[node]), circuit.second[node], weights);
      }
    }
    return weights;
  }

  private void send(int weight, int wire, int[] weights) {
    weights[wire >> 1] = field.add(weights[wire >> 1], signed(weight, wire));
  }
}
