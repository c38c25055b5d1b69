package org.ccma.internal.circuit;

import static org.ccma.internal.circuit.Nodes.CONSTANT;
import static org.ccma.internal.circuit.Nodes.NONE;
import static org.ccma.internal.circuit.Nodes.PRODUCT;
import static org.ccma.internal.circuit.Nodes.SUM;

import java.util.SplittableRandom;
import org.ccma.internal.constants.ConstantRing;

/**
 * The moves of a {@link Walk} that compute with constants. A gate is written as a combination of up
 * to three values, through relations that the circuit has, and is built again with its constants in
 * other places: c x + d y becomes c (x + (d/c) y), c (d x) becomes (c d) x, and (c x) y becomes c
 * (x y). No move divides by a prime by which the circuit did not.
 */
final class Rescaling {
  private static final int MAX_TERMS = 3;

  /** The gate that {@link #make} proposes. */
  byte operation;

  int left;
  int right;

  private final Graph graph;
  private final ConstantRing ring;
  private final SplittableRandom random;
  private final long primes;
  private final int two;
  private final boolean doublesByAdding;

  /** The combination: a constant for each of some nodes. */
  private final int[] factors = new int[MAX_TERMS + 1];

  private final int[] nodes = new int[MAX_TERMS + 1];
  private int terms;

  /** The nodes that were made for the proposal. */
  private final int[] made = new int[8 * MAX_TERMS];

  private int count;

  Rescaling(Graph graph, Circuit start, CostModel costModel, SplittableRandom random) {
    this.graph = graph;
    this.ring = graph.ring;
    this.random = random;
    this.primes = start.denominators();
    this.two = ring.add(1, 1);
    this.doublesByAdding = costModel.constantCost() >= 1;
  }

  /** Whether to try such a move on a gate: half the time if it has to do with a constant. */
  boolean wants(int node) {
    return (isMultiple(node)
            || isMultiple(graph.first[node] >> 1)
            || isMultiple(graph.second[node] >> 1))
        && random.nextBoolean();
  }

  private boolean isMultiple(int node) {
    return graph.isScaling(node)
        || (graph.kind[node] == SUM && graph.first[node] == graph.second[node]);
  }

  /** Proposes another definition of a gate, if it finds one. {@link #tidy} must follow. */
  boolean make(int node) {
    terms = 0;
    count = 0;
    add(1, 2 * node);
    if (isMultiple(node) || graph.kind[node] == SUM) {
      expand(0, node);
    }
    if (terms == 1 && graph.isBilinear(nodes[0]) && (nodes[0] == node || random.nextBoolean())) {
      return product(factors[0], nodes[0]);
    }
    for (int turns = 1 + random.nextInt(5); turns > 0 && terms > 0; turns--) {
      int term = random.nextInt(terms);
      int via = relation(nodes[term]);
      if (via != node && (isMultiple(via) || (graph.kind[via] == SUM && terms < MAX_TERMS))) {
        expand(term, via);
      }
    }
    while (terms > 1) {
      if (!combine()) {
        return false;
      }
    }
    return terms == 1 && finish(factors[0], 2 * nodes[0]);
  }

  /** A gate that relates a node to others: mostly its own, else one that reads it. */
  private int relation(int node) {
    return graph.fanout[node] > 1 && random.nextInt(3) == 0
        ? graph.readers[node][random.nextInt(graph.fanout[node])]
        : node;
  }

  private void add(int factor, int wire) {
    int signed = (wire & 1) == 0 ? factor : ring.negate(factor);
    for (int i = 0; i < terms; i++) {
      if (nodes[i] == wire >> 1) {
        factors[i] = ring.add(factors[i], signed);
        if (factors[i] == 0) {
          remove(i);
        }
        return;
      }
    }
    factors[terms] = signed;
    nodes[terms] = wire >> 1;
    terms += signed == 0 ? 0 : 1;
  }

  private void remove(int term) {
    factors[term] = factors[--terms];
    nodes[term] = nodes[terms];
  }

  /** Replaces a term by what a linear gate says of its node. */
  private void expand(int term, int via) {
    int factor = factors[term];
    int node = nodes[term];
    int a = graph.first[via];
    int b = graph.second[via];
    if (via == node) {
      remove(term);
      if (graph.isScaling(via)) {
        add(ring.multiply(factor, graph.value(a)), b);
      } else {
        add(factor, a);
        add(factor, b);
      }
    } else if (isMultiple(via)) {
      int quotient = ring.quotient(factor, graph.isScaling(via) ? graph.value(a) : two, primes);
      if (quotient != ConstantRing.NONE) {
        remove(term);
        add(quotient, 2 * via + (b & 1));
      }
    } else if (a >> 1 != b >> 1) {
      int negated = (a >> 1 == node ? a : b) & 1;
      remove(term);
      add(factor, 2 * via + negated);
      add(ring.negate(factor), (a >> 1 == node ? b : a) ^ negated);
    }
  }

  /** Sums two of the terms, with 1 or the constant of some term taken out. */
  private boolean combine() {
    int pick = random.nextInt(terms + 1);
    int common = pick == terms ? 1 : factors[pick];
    int[] wires = new int[2];
    for (int i = 0; i < 2; i++) {
      int term = random.nextInt(terms);
      int factor = ring.quotient(factors[term], common, primes);
      wires[i] = factor == ConstantRing.NONE ? 0 : scaled(factor, 2 * nodes[term]);
      if (wires[i] == 0) {
        return false;
      }
      remove(term);
    }
    return join(common, SUM, wires[0], wires[1]);
  }

  /** Adds a constant times a gate to the terms; or, if that gate is all, leaves it as proposed. */
  private boolean join(int factor, byte kind, int a, int b) {
    if (terms == 0 && ring.isSign(factor)) {
      int negated = factor == 1 ? 0 : 1;
      propose(kind, a ^ negated, kind == SUM ? b ^ negated : b);
      // Node 0 stands for the gate itself.
      add(1, 0);
      return true;
    }
    int wire = gate(kind, a, b);
    add(factor, wire);
    return wire != 0;
  }

  private boolean finish(int factor, int wire) {
    if (wire == 0 || ring.isSign(factor)) {
      return wire == 0;
    }
    if (isDouble(factor)) {
      int signed = factor == two ? wire : wire ^ 1;
      propose(SUM, signed, signed);
    } else {
      propose(PRODUCT, constant(factor), wire);
    }
    return true;
  }

  /** Gathers the constants around a product, and puts them on one factor or after it. */
  private boolean product(int outside, int node) {
    boolean square = graph.first[node] >> 1 == graph.second[node] >> 1;
    int[] wires = {graph.first[node], graph.second[node]};
    int total = outside;
    for (int side = 0; side < 2; side++) {
      int via = relation(wires[side] >> 1);
      terms = 0;
      add(1, wires[side]);
      if (isMultiple(via) && (square || random.nextBoolean())) {
        expand(0, via);
      }
      total = terms == 0 ? 0 : ring.multiply(total, factors[0]);
      wires[side] = 2 * nodes[0];
    }
    int place = random.nextInt(3);
    if (place < 2 && total != 0) {
      wires[place] = scaled(total, wires[place]);
      total = wires[place] == 0 ? 0 : 1;
    }
    terms = 0;
    return total != 0
        && join(total, PRODUCT, wires[0], wires[1])
        && finish(factors[0], 2 * nodes[0]);
  }

  private void propose(byte kind, int a, int b) {
    operation = kind;
    left = a;
    right = b;
  }

  private boolean isDouble(int factor) {
    return doublesByAdding && (factor == two || factor == ring.negate(two));
  }

  private int scaled(int factor, int wire) {
    if (ring.isSign(factor)) {
      return factor == 1 ? wire : wire ^ 1;
    }
    int signed = factor == two ? wire : wire ^ 1;
    return isDouble(factor) ? gate(SUM, signed, signed) : gate(PRODUCT, constant(factor), wire);
  }

  private int constant(int factor) {
    int wire = graph.constant(factor);
    made[count++] = wire >> 1;
    return wire;
  }

  private int gate(byte kind, int a, int b) {
    long print = graph.print(kind, a, b);
    int wire = graph.find(print);
    if (wire == NONE) {
      wire = graph.gate(kind, a, b, print);
      made[count++] = wire >> 1;
    }
    return wire;
  }

  /** Drops what was made and is not used. The gates that stay are due at a level. */
  void tidy(int due) {
    while (count > 0) {
      int node = made[--count];
      graph.due[node] = graph.kind[node] == CONSTANT ? graph.due[node] : due;
      graph.discard(node);
    }
  }
}
