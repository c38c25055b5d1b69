package org.ccma.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;

/**
 * Turns a circuit into steps. There is no step -a - b, so a cell may hold its node's negative. A
 * difference and a product with a constant can give either sign, and those choices are made so that
 * few results need a step of their own to negate them.
 */
final class Signs {
  private static final int MAX_PASSES = 16;

  /** The visits to nodes that the choice may take. */
  private static final int WORK = 20_000_000;

  private final Circuit circuit;

  /** The sign that a node takes if it has the choice, and the one that it has: 1 for minus. */
  private final int[] wish;

  private final int[] held;

  private Signs(Circuit circuit) {
    this.circuit = circuit;
    this.wish = new int[circuit.kind.length];
    this.held = new int[circuit.kind.length];
  }

  static <T> T write(Circuit circuit, BiFunction<List<Step>, List<Integer>, T> program) {
    Signs signs = new Signs(circuit);
    if (!circuit.ring.isBinary()) {
      signs.choose();
    }
    return signs.steps(program);
  }

  /** For each result, 1 if it takes a step to negate it. */
  static int[] negations(Circuit circuit) {
    Signs signs = new Signs(circuit);
    signs.choose();
    return Arrays.stream(circuit.outputs).map(signs::negated).toArray();
  }

  /** Follows a wrong sign down from a result to a node with a choice, and keeps what helps. */
  private void choose() {
    Arrays.stream(circuit.outputs).forEach(wire -> wish[wire >> 1] = wire & 1);
    int wrong = settle();
    int trials = WORK / held.length;
    for (int pass = 0; pass < MAX_PASSES && wrong > 0; pass++) {
      for (int i = 0; i < circuit.outputs.length; i++) {
        if (negated(circuit.outputs[i]) != 0 && trials-- > 0) {
          int node = chooser(circuit.outputs[i] >> 1, (pass + i) * 0x9E3779B1);
          wish[node] ^= 1;
          int now = settle();
          if (now > wrong) {
            wish[node] ^= 1;
            settle();
          }
          wrong = Math.min(now, wrong);
        }
      }
    }
  }

  private int chooser(int from, int turns) {
    int node = from;
    for (int i = 31; node > circuit.inputs && !hasChoice(node); i--) {
      node = ((turns >>> i) & 1) == 0 ? circuit.first[node] >> 1 : circuit.second[node] >> 1;
    }
    return node;
  }

  private boolean hasChoice(int node) {
    return circuit.isScaling(node)
        || (circuit.kind[node] == Nodes.SUM
            && negated(circuit.first[node]) != negated(circuit.second[node]));
  }

  /** 1 if a wire is the negative of its cell. */
  private int negated(int wire) {
    return (wire & 1) ^ held[wire >> 1];
  }

  /** Works out every sign from the wishes, and counts the results that are negated. */
  private int settle() {
    for (int node = circuit.inputs + 1; node < held.length; node++) {
      if (circuit.kind[node] != Nodes.CONSTANT) {
        int other = circuit.kind[node] == Nodes.SUM ? 0 : negated(circuit.second[node]);
        held[node] = hasChoice(node) ? wish[node] : negated(circuit.first[node]) ^ other;
      }
    }
    return Arrays.stream(circuit.outputs).map(this::negated).sum();
  }

  private <T> T steps(BiFunction<List<Step>, List<Integer>, T> program) {
    List<Step> steps = new ArrayList<>();
    int[] cells = new int[held.length];
    for (int node = 1; node < cells.length; node++) {
      cells[node] = node <= circuit.inputs ? node - 1 : circuit.inputs + steps.size();
      if (circuit.kind[node] >= Nodes.SUM) {
        steps.add(step(node, cells));
      }
    }
    List<Integer> results = new ArrayList<>();
    for (int wire : circuit.outputs) {
      boolean ready = wire != 0 && negated(wire) == 0;
      results.add(ready ? cells[wire >> 1] : circuit.inputs + steps.size());
      if (!ready) {
        steps.add(
            new Step(Operation.SCALE, wire == 0 ? 0 : circuit.ring.negate(1), cells[wire >> 1]));
      }
    }
    return program.apply(steps, results);
  }

  private Step step(int node, int[] cells) {
    int a = circuit.first[node];
    int b = circuit.second[node];
    if (circuit.isScaling(node)) {
      int factor = circuit.factor(node);
      return new Step(
          Operation.SCALE,
          negated(b) == held[node] ? factor : circuit.ring.negate(factor),
          cells[b >> 1]);
    }
    if (circuit.kind[node] == Nodes.PRODUCT || negated(a) == negated(b)) {
      return new Step(
          circuit.kind[node] == Nodes.SUM ? Operation.ADD : Operation.MUL,
          cells[a >> 1],
          cells[b >> 1]);
    }
    return negated(a) == held[node]
        ? new Step(Operation.SUB, cells[a >> 1], cells[b >> 1])
        : new Step(Operation.SUB, cells[b >> 1], cells[a >> 1]);
  }
}
