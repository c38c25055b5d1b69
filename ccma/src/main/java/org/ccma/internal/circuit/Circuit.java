package org.ccma.internal.circuit;

import static org.ccma.internal.circuit.Nodes.CONSTANT;
import static org.ccma.internal.circuit.Nodes.PRODUCT;
import static org.ccma.internal.circuit.Nodes.SUM;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Step;
import org.ccma.internal.constants.ConstantRing;
import org.jspecify.annotations.Nullable;

/**
 * An immutable circuit of sums and products over a ring of constants, in which signs are free. Its
 * nodes are numbered as {@link Nodes} describes, each after those that it reads, and every gate is
 * needed.
 */
public final class Circuit {
  /** Up to this size, any circuit with exact constants is priced with its signs. */
  private static final int SIGNED = 3000;

  final ConstantRing ring;
  final int inputs;
  final byte[] kind;
  final int[] first;
  final int[] second;
  final int[] outputs;
  private final int[] depths;

  /** The counts with signs free. */
  private final GateCounts unsigned;

  /** Worked out at the first call; threads that race get equal values. */
  private @Nullable GateCounts price;

  /** The part of some nodes that leads to these wires. */
  Circuit(Nodes nodes, int[] wires) {
    ring = nodes.ring;
    inputs = nodes.inputs;
    int[] number = new int[nodes.size];
    int[] order = order(nodes, wires, number);
    kind = new byte[order.length];
    first = new int[order.length];
    second = new int[order.length];
    depths = new int[order.length];
    int products = 0;
    int gates = 0;
    int squares = 0;
    int scalings = 0;
    for (int i = inputs + 1; i < order.length; i++) {
      int node = order[i];
      kind[i] = nodes.kind[node];
      first[i] = nodes.first[node];
      if (kind[i] != CONSTANT) {
        first[i] = renumber(first[i], number);
        second[i] = renumber(nodes.second[node], number);
        depths[i] = 1 + Math.max(depths[first[i] >> 1], depths[second[i] >> 1]);
        products += nodes.isBilinear(node) ? 1 : 0;
        squares += nodes.isBilinear(node) && first[i] >> 1 == second[i] >> 1 ? 1 : 0;
        scalings += nodes.isScaling(node) ? 1 : 0;
        gates++;
      }
    }
    outputs = Arrays.stream(wires).map(wire -> renumber(wire, number)).toArray();
    unsigned =
        new GateCounts(
            products,
            gates - products,
            Arrays.stream(outputs).map(wire -> depths[wire >> 1]).max().orElse(0),
            squares,
            scalings);
  }

  private static int renumber(int wire, int[] number) {
    return 2 * number[wire >> 1] + (wire & 1);
  }

  /** Depth first, so that a node is computed at its first use. */
  private static int[] order(Nodes nodes, int[] wires, int[] number) {
    int[] order = new int[nodes.size];
    int count = nodes.inputs + 1;
    Arrays.setAll(number, node -> node <= nodes.inputs ? node : Nodes.NONE);
    int[] stack = new int[nodes.size + 1];
    for (int wire : wires) {
      stack[0] = wire >> 1;
      for (int top = number[wire >> 1] == Nodes.NONE ? 0 : -1; top >= 0; ) {
        int node = stack[top];
        if (nodes.kind[node] >= SUM && number[nodes.first[node] >> 1] == Nodes.NONE) {
          stack[++top] = nodes.first[node] >> 1;
        } else if (nodes.kind[node] >= SUM && number[nodes.second[node] >> 1] == Nodes.NONE) {
          stack[++top] = nodes.second[node] >> 1;
        } else {
          number[node] = count;
          order[count++] = node;
          top--;
        }
      }
    }
    return Arrays.copyOf(order, count);
  }

  /** The circuit of a program for a product. */
  public static Circuit of(FiniteField field, Program program) {
    return of(field, 2 * program.results().size(), program.steps(), program.results());
  }

  /** The circuit of the outputs that the caller wires from its inputs. */
  public static Circuit of(
      FiniteField field, int inputs, BiFunction<Wiring, int[], int[]> outputs) {
    return of(ConstantRing.of(field), inputs, outputs);
  }

  /** The same over any constants. */
  public static Circuit of(
      ConstantRing ring, int inputs, BiFunction<Wiring, int[], int[]> outputs) {
    Wiring wiring = new Wiring(ring, inputs);
    return wiring.finish(outputs.apply(wiring, wiring.inputs(0, inputs)));
  }

  /**
   * The forms of each operand, their products entry by entry, and a last map that the caller wires.
   */
  public static Circuit bilinear(
      Circuit left, Circuit right, BiFunction<Wiring, int[], int[]> output) {
    int n = left.inputs;
    Wiring wiring = new Wiring(left.ring, n + right.inputs);
    int[] x = wiring.apply(left, wiring.inputs(0, n));
    int[] y = wiring.apply(right, wiring.inputs(n, right.inputs));
    Arrays.setAll(x, i -> wiring.multiply(x[i], y[i]));
    return wiring.finish(output.apply(wiring, x)).balanced();
  }

  /** The circuit of any steps, whose first cells are the inputs. */
  public static Circuit of(FiniteField field, int inputs, List<Step> steps, List<Integer> results) {
    Wiring wiring = new Wiring(field, inputs);
    int[] cells = Arrays.copyOf(wiring.inputs(0, inputs), inputs + steps.size());
    int cell = inputs;
    for (Step step : steps) {
      int b = cells[step.second()];
      cells[cell++] =
          switch (step.operation()) {
            case ADD -> wiring.add(cells[step.first()], b);
            case SUB -> wiring.subtract(cells[step.first()], b);
            case MUL -> wiring.multiply(cells[step.first()], b);
            case SCALE -> wiring.scale(step.first(), b);
          };
    }
    return wiring.finish(results.stream().mapToInt(result -> cells[result]).toArray());
  }

  /** Its constants. */
  public ConstantRing ring() {
    return ring;
  }

  /** GF(q), for a circuit whose constants are a field's own codes. */
  public FiniteField field() {
    return ring.field().orElseThrow();
  }

  /** The primes by which its constants divide, as {@link ConstantRing#denominators} writes sets. */
  public long denominators() {
    return IntStream.range(0, ring.field().isPresent() ? 0 : kind.length)
        .filter(node -> kind[node] == CONSTANT)
        .mapToLong(node -> ring.denominators(first[node]))
        .reduce(0, (a, b) -> a | b);
  }

  /** The number of inputs. */
  public int inputs() {
    return inputs;
  }

  /** The number of outputs. */
  public int outputs() {
    return outputs.length;
  }

  /**
   * The counts. For a circuit that multiplies they are its program's, which may have to negate a
   * result.
   */
  public GateCounts price() {
    GateCounts known = price;
    if (known == null) {
      boolean signed =
          !ring.isBinary()
              && unsigned.products() > 0
              && (inputs == 2 * outputs.length
                  || (ring.field().isEmpty() && kind.length <= SIGNED));
      known = signed ? withNegations(Signs.negations(this)) : unsigned;
      price = known;
    }
    return known;
  }

  private GateCounts withNegations(int[] steps) {
    return new GateCounts(
        unsigned.products(),
        unsigned.linear() + IntStream.of(steps).sum(),
        IntStream.range(0, steps.length)
            .map(i -> depths[outputs[i] >> 1] + steps[i])
            .max()
            .orElse(0),
        unsigned.squares(),
        unsigned.scalings());
  }

  /** The gates, with signs free. */
  int size() {
    return unsigned.gates();
  }

  /** The sums and differences. */
  public int additions() {
    return (int) IntStream.range(0, kind.length).filter(node -> kind[node] == SUM).count();
  }

  /** By how many levels the outputs pass a depth, in all. */
  public int lateness(int maxDepth) {
    return Arrays.stream(outputs).map(wire -> Math.max(0, depths[wire >> 1] - maxDepth)).sum();
  }

  /** The program of a circuit that multiplies: it has two inputs for each output. */
  public Program program() {
    return write(Program::new);
  }

  /** Hands over the steps, and the cells of the outputs. The first cells are the inputs. */
  public <T> T write(BiFunction<List<Step>, List<Integer>, T> program) {
    return Signs.write(this, program);
  }

  /** For a product, the circuit after a linear one on each operand. */
  public Circuit after(Circuit x, Circuit y, BiFunction<Wiring, int[], int[]> last) {
    Wiring wiring = new Wiring(ring, x.inputs + y.inputs);
    int[] u = wiring.apply(x, wiring.inputs(0, x.inputs));
    int[] v = wiring.apply(y, wiring.inputs(x.inputs, y.inputs));
    return wiring.finish(last.apply(wiring, wiring.apply(this, u, v)));
  }

  /** Followed by another circuit. */
  public Circuit then(Circuit next) {
    return of(ring, inputs, (wiring, x) -> wiring.apply(next, wiring.apply(this, x)));
  }

  /** For a linear circuit, that of the transposed matrix. */
  public Circuit transposed() {
    return of(ring, outputs.length, (wiring, z) -> wiring.applyTransposed(this, z, new int[0]));
  }

  /**
   * For a circuit from x and y to z, the transposed one from y and z to x. The third such step
   * gives the first map back.
   */
  public Circuit rotated(int lengthOfX) {
    int n = inputs - lengthOfX;
    Wiring wiring = new Wiring(ring, n + outputs.length);
    return wiring.finish(
        wiring.applyTransposed(this, wiring.inputs(n, outputs.length), wiring.inputs(0, n)));
  }

  /** For each node, 1 if a single sum reads it and nothing else does, and otherwise more. */
  int[] uses() {
    int[] uses = new int[kind.length];
    for (int node = inputs + 1; node < kind.length; node++) {
      if (kind[node] >= SUM) {
        uses[first[node] >> 1] += kind[node] == SUM ? 1 : 2;
        uses[second[node] >> 1] += kind[node] == SUM ? 1 : 2;
      }
    }
    Arrays.stream(outputs).forEach(wire -> uses[wire >> 1] += 2);
    return uses;
  }

  /** The same gates or fewer, with every sum that shares nothing regrouped to its least depth. */
  public Circuit balanced() {
    int[] uses = uses();
    Wiring wiring = new Wiring(ring, inputs);
    int[] wires = new int[kind.length];
    for (int node = 1; node < kind.length; node++) {
      if (node <= inputs) {
        wires[node] = 2 * node;
      } else if (kind[node] == CONSTANT) {
        wires[node] = wiring.constant(first[node]);
      } else if (kind[node] == PRODUCT) {
        wires[node] =
            wiring.multiply(wiring.at(wires, first[node]), wiring.at(wires, second[node]));
      } else if (uses[node] > 1) {
        wires[node] =
            wiring.sum(
                terms(node, uses).stream().mapToInt(term -> wiring.at(wires, term)).toArray());
      }
    }
    return wiring.finish(Arrays.stream(outputs).map(wire -> wiring.at(wires, wire)).toArray());
  }

  /** The wires that a sum adds up, through the sums that only it reads. */
  List<Integer> terms(int sum, int[] uses) {
    List<Integer> terms = new ArrayList<>(List.of(first[sum], second[sum]));
    for (int i = 0; i < terms.size(); i++) {
      for (int wire = terms.get(i);
          kind[wire >> 1] == SUM && uses[wire >> 1] == 1;
          wire = terms.get(i)) {
        terms.set(i, first[wire >> 1] ^ (wire & 1));
        terms.add(second[wire >> 1] ^ (wire & 1));
      }
    }
    return terms;
  }

  /** Whether a node is a product with a constant. */
  boolean isScaling(int node) {
    return kind[node] == PRODUCT && kind[first[node] >> 1] == CONSTANT;
  }

  /** The constant of such a node. */
  int factor(int node) {
    int constant = first[first[node] >> 1];
    return (first[node] & 1) == 0 ? constant : ring.negate(constant);
  }

  /** For each node, whether it depends on one of the first inputs. */
  boolean[] reading(int count) {
    boolean[] reads = new boolean[kind.length];
    for (int node = 1; node < kind.length; node++) {
      reads[node] =
          node <= count
              || (kind[node] >= SUM && (reads[first[node] >> 1] || reads[second[node] >> 1]));
    }
    return reads;
  }
}
