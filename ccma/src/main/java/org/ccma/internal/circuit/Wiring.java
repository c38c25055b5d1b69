package org.ccma.internal.circuit;

import static org.ccma.internal.circuit.Nodes.CONSTANT;
import static org.ccma.internal.circuit.Nodes.NONE;
import static org.ccma.internal.circuit.Nodes.PRODUCT;
import static org.ccma.internal.circuit.Nodes.SUM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Fingerprints;

/**
 * Builds a circuit from wires, which are integers; wire 0 carries zero. No value is computed twice,
 * and gates that reach no output are left out at the end.
 */
public final class Wiring {
  private final Nodes nodes;
  private boolean verbatim;

  /** A circuit with no gates yet. */
  public Wiring(FiniteField field, int inputs) {
    this(ConstantRing.of(field), inputs);
  }

  /** The same over any constants. */
  public Wiring(ConstantRing ring, int inputs) {
    nodes = new Nodes(ring, inputs);
  }

  /** One that makes every sum and product that it is asked for, and shares only multiples. */
  public static Wiring verbatim(FiniteField field, int inputs) {
    Wiring wiring = new Wiring(field, inputs);
    wiring.verbatim = true;
    return wiring;
  }

  /** Its constants. */
  public ConstantRing ring() {
    return nodes.ring;
  }

  /** The wires of some inputs. */
  public int[] inputs(int from, int count) {
    return IntStream.range(from, from + count).map(i -> 2 * i + 2).toArray();
  }

  /** The depth at which a wire is ready, or a little more. */
  public int depth(int wire) {
    return nodes.level[wire >> 1];
  }

  /** -a, which takes no gate. */
  public int negate(int a) {
    return a == 0 ? 0 : a ^ nodes.sign;
  }

  /** a + b. */
  public int add(int a, int b) {
    return a == 0 || b == 0 ? a | b : gate(SUM, a, b);
  }

  /** a - b. */
  public int subtract(int a, int b) {
    return add(a, negate(b));
  }

  /** a b. */
  public int multiply(int a, int b) {
    return a == 0 || b == 0 ? 0 : gate(PRODUCT, a, b);
  }

  /**
   * a b over GF(2), by a gate that is shared only with products that have the same label; 0 is
   * none.
   */
  public int multiply(int a, int b, int label) {
    if (a == 0 || b == 0 || label == 0) {
      return multiply(a, b);
    }
    long print = new SplittableRandom(nodes.print(PRODUCT, a, b) + label).nextLong();
    int known = nodes.find(print);
    return known != NONE ? known : 2 * nodes.create(PRODUCT, a, b, print);
  }

  /** A constant times a. */
  public int scale(int c, int a) {
    if (c == 0 || ring().isSign(c)) {
      return c == 0 ? 0 : c == 1 ? a : negate(a);
    }
    return multiply(constant(c), a);
  }

  /** Whether that multiple takes no new gate. */
  boolean hasMultiple(int c, int a) {
    return c == 1 || nodes.find(nodes.print(PRODUCT, constant(c), a)) != NONE;
  }

  int constant(int c) {
    return nodes.constant(c);
  }

  private int gate(byte kind, int a, int b) {
    boolean apart = verbatim && nodes.kind[a >> 1] != CONSTANT;
    long print = apart ? Fingerprints.unknown(-nodes.size) : nodes.print(kind, a, b);
    int known = nodes.find(print);
    if (known == NONE) {
      return 2 * nodes.create(kind, a, b, print);
    }
    int node = known >> 1;
    if (nodes.levelAbove(a, b) < nodes.level[node] && kind == SUM && nodes.kind[node] == SUM) {
      nodes.first[node] = a ^ (known & 1);
      nodes.second[node] = b ^ (known & 1);
      nodes.level[node] = nodes.levelAbove(a, b);
    }
    return known;
  }

  /** A sum at its least depth: the two earliest terms go first, as in Huffman's code. */
  public int sum(int... terms) {
    if (terms.length <= 2) {
      return terms.length == 0 ? 0 : terms.length == 1 ? terms[0] : add(terms[0], terms[1]);
    }
    PriorityQueue<Long> queue = new PriorityQueue<>();
    for (int term : terms) {
      queue.add((long) depth(term) << 32 | term);
    }
    while (queue.size() > 1) {
      int sum = add(queue.remove().intValue(), queue.remove().intValue());
      queue.add((long) depth(sum) << 32 | sum);
    }
    return queue.remove().intValue();
  }

  /** The same for a list. */
  public int sum(List<Integer> terms) {
    return sum(terms.stream().mapToInt(term -> term).toArray());
  }

  /** A sum of multiples of some wires, which the terms name by their index. */
  public int combine(List<Summand> terms, int[] wires) {
    return sum(
        terms.stream().mapToInt(term -> scale(term.coefficient(), wires[term.node()])).toArray());
  }

  /** A matrix times some wires, with each row summed as it stands. */
  public int[] apply(Matrix matrix, int[] wires) {
    return IntStream.range(0, matrix.rowCount())
        .map(i -> combine(Summand.of(matrix.row(i)), wires))
        .toArray();
  }

  /** The outputs of a circuit whose inputs are these wires, end to end. */
  public int[] apply(Circuit circuit, int[]... arguments) {
    int[] wires = start(circuit, 0, arguments);
    for (int node = circuit.inputs + 1; node < wires.length; node++) {
      wires[node] = copy(circuit, node, wires);
    }
    return Arrays.stream(circuit.outputs).map(output -> at(wires, output)).toArray();
  }

  private static int[] start(Circuit circuit, int skipped, int[]... arguments) {
    int[] wires = new int[circuit.kind.length];
    int filled = 1 + skipped;
    for (int[] argument : arguments) {
      System.arraycopy(argument, 0, wires, filled, argument.length);
      filled += argument.length;
    }
    if (filled != 1 + circuit.inputs) {
      throw new IllegalArgumentException("the circuit has " + circuit.inputs + " inputs");
    }
    return wires;
  }

  /** The wire for a node of another circuit, given those for the nodes before it. */
  int copy(Circuit circuit, int node, int[] wires) {
    if (circuit.kind[node] == CONSTANT) {
      return constant(circuit.first[node]);
    }
    int a = at(wires, circuit.first[node]);
    int b = at(wires, circuit.second[node]);
    return circuit.kind[node] == SUM ? add(a, b) : multiply(a, b);
  }

  /** A wire of another circuit, given the wire here for each of its nodes. */
  int at(int[] wires, int wire) {
    return (wire & 1) == 0 ? wires[wire >> 1] : negate(wires[wire >> 1]);
  }

  /**
   * Runs a circuit backwards (Tellegen's principle). It must be linear in its first inputs, and y
   * are its other inputs. The result is the transposed map, applied to a wire for each output.
   */
  public int[] applyTransposed(Circuit circuit, int[] outputs, int[] y) {
    int count = circuit.inputs - y.length;
    boolean[] reversed = circuit.reading(count);
    int[] wires = start(circuit, count, y);
    List<List<Integer>> terms = new ArrayList<>();
    for (int node = 0; node < wires.length; node++) {
      terms.add(new ArrayList<>(2));
      if (node > circuit.inputs && !reversed[node]) {
        wires[node] = copy(circuit, node, wires);
      }
    }
    for (int i = 0; i < outputs.length; i++) {
      send(outputs[i], circuit.outputs[i], terms);
    }
    for (int node = wires.length - 1; node > 0; node--) {
      if (reversed[node]) {
        wires[node] = sum(terms.get(node));
        int a = circuit.first[node];
        int b = circuit.second[node];
        if (circuit.kind[node] == SUM) {
          send(wires[node], a, terms);
          send(wires[node], b, terms);
        } else if (circuit.kind[node] == PRODUCT) {
          boolean inFirst = reversed[a >> 1];
          send(multiply(at(wires, inFirst ? b : a), wires[node]), inFirst ? a : b, terms);
        }
      }
    }
    return Arrays.copyOfRange(wires, 1, 1 + count);
  }

  private void send(int value, int wire, List<List<Integer>> terms) {
    terms.get(wire >> 1).add((wire & 1) == 0 ? value : negate(value));
  }

  /**
   * Runs a circuit on vectors: sums go entry by entry, and the products of two vectors and of a
   * constant and a vector are the caller's.
   */
  public int[][] applyToVectors(
      Circuit outer,
      int[][] arguments,
      BinaryOperator<int[]> product,
      BiFunction<Integer, int[], int[]> scaling) {
    int[][] vectors = new int[outer.kind.length][0];
    System.arraycopy(arguments, 0, vectors, 1, outer.inputs);
    for (int node = outer.inputs + 1; node < vectors.length; node++) {
      if (outer.isScaling(node)) {
        vectors[node] = scaling.apply(outer.factor(node), vector(vectors, outer.second[node]));
      } else if (outer.kind[node] != CONSTANT) {
        int[] a = vector(vectors, outer.first[node]);
        int[] b = vector(vectors, outer.second[node]);
        vectors[node] = outer.kind[node] == PRODUCT ? product.apply(a, b) : add(a, b);
      }
    }
    return Arrays.stream(outer.outputs)
        .mapToObj(output -> vector(vectors, output))
        .toArray(int[][]::new);
  }

  /**
   * A circuit over a larger field, written out in coordinates: given a circuit for a product there,
   * and one for each constant.
   */
  public static Circuit expand(Circuit outer, Circuit product, IntFunction<Circuit> constant) {
    int m = product.outputs();
    Wiring wiring = new Wiring(product.ring, m * outer.inputs);
    int[][] arguments =
        IntStream.range(0, outer.inputs)
            .mapToObj(i -> wiring.inputs(i * m, m))
            .toArray(int[][]::new);
    int[][] outputs =
        wiring.applyToVectors(
            outer,
            arguments,
            (a, b) -> wiring.apply(product, a, b),
            (c, a) -> wiring.apply(constant.apply(c), a));
    return wiring.finish(Arrays.stream(outputs).flatMapToInt(Arrays::stream).toArray()).balanced();
  }

  /** The sum of two vectors, of which the shorter ends in zeros. */
  public int[] add(int[] a, int[] b) {
    int[] sum = new int[Math.max(a.length, b.length)];
    Arrays.setAll(sum, i -> add(i < a.length ? a[i] : 0, i < b.length ? b[i] : 0));
    return sum;
  }

  /** A constant times a vector. */
  public int[] scale(int c, int[] a) {
    return Arrays.stream(a).map(wire -> scale(c, wire)).toArray();
  }

  /** -a for a vector. */
  public int[] negate(int[] a) {
    return Arrays.stream(a).map(this::negate).toArray();
  }

  private int[] vector(int[][] vectors, int wire) {
    return (wire & 1) == 0 ? vectors[wire >> 1] : negate(vectors[wire >> 1]);
  }

  /** The circuit with these outputs. */
  public Circuit finish(int[] outputs) {
    return new Circuit(nodes, outputs);
  }
}
