package org.ccma.internal.circuit;

import java.util.Arrays;

/** A circuit whose gates can be redefined, with its readers, counts and depth kept up to date. */
final class Graph extends Nodes {
  /** The room between levels that only keep the order, so that a rise seldom moves a reader. */
  private static final int GAP = 64;

  /** For each node, the gates that read it, and how many they are. */
  int[][] readers = new int[0][];

  int[] fanout = new int[0];

  /** The readers, and 1 more for each output. */
  private int[] uses = new int[0];

  /** The last level at which each node is in time, as of {@link #schedule}. */
  int[] due = new int[0];

  private int[] results = new int[0];
  private long[] seen = new long[0];
  private long visit;
  private final int[] outputs;
  private final CostModel costModel;
  private final int maxDepth;

  int gates;
  int products;
  int squares;
  int scalings;

  /** By how many levels the outputs pass the bound, in all. */
  int lateness;

  /** How many nodes the walks along chains of gates have come by. */
  long work;

  /** The cost of the gates that {@link #measure} found would go, and the products among them. */
  double freedCost;

  int freedProducts;

  /** With no bound on the depth, levels only keep the order of the nodes, and never fall. */
  Graph(Circuit circuit, CostModel costModel) {
    super(circuit.ring, circuit.inputs);
    this.costModel = costModel;
    this.maxDepth = costModel.maxDepth();
    this.outputs = circuit.outputs;
    widen();
    for (int node = inputs + 1; node < circuit.kind.length; node++) {
      if (circuit.kind[node] == CONSTANT) {
        create(CONSTANT, circuit.first[node], 0, ring.fingerprint(circuit.first[node]));
        widen();
      } else {
        int a = circuit.first[node];
        int b = circuit.second[node];
        gate(circuit.kind[node], a, b, print(circuit.kind[node], a, b));
      }
    }
    if (maxDepth == CostModel.UNBOUNDED) {
      Arrays.setAll(level, node -> GAP * level[node]);
    }
    for (int wire : outputs) {
      uses[wire >> 1]++;
      results[wire >> 1]++;
      lateness += Math.max(0, level[wire >> 1] - maxDepth);
    }
  }

  Circuit freeze() {
    return new Circuit(this, outputs);
  }

  private void widen() {
    int old = uses.length;
    if (old < kind.length) {
      readers = Arrays.copyOf(readers, kind.length);
      Arrays.fill(readers, old, kind.length, new int[0]);
      fanout = Arrays.copyOf(fanout, kind.length);
      uses = Arrays.copyOf(uses, kind.length);
      results = Arrays.copyOf(results, kind.length);
      seen = Arrays.copyOf(seen, kind.length);
      due = Arrays.copyOf(due, kind.length);
    }
  }

  @Override
  int constant(int c) {
    int wire = super.constant(c);
    widen();
    return wire;
  }

  /** What all the gates cost. */
  double cost() {
    return costModel.cost(products, squares, gates - products, scalings);
  }

  /** What a gate on two wires costs. */
  double cost(byte operation, int a, int b) {
    if (operation == SUM) {
      return 1;
    }
    return kind[a >> 1] == CONSTANT
        ? costModel.constantCost()
        : a >> 1 == b >> 1 ? costModel.squareCost() : costModel.productCost();
  }

  /** What a gate costs. */
  double cost(int node) {
    return cost(kind[node], first[node], second[node]);
  }

  /** The wire of a new gate. */
  int gate(byte operation, int a, int b, long print) {
    int node = create(operation, a, b, print);
    widen();
    connect(node);
    return 2 * node;
  }

  /** Gives a gate other operands with the same value, and drops what only the old ones needed. */
  void redefine(int node, byte operation, int a, int b) {
    int oldA = first[node] >> 1;
    int oldB = second[node] >> 1;
    count(node, -1);
    kind[node] = operation;
    first[node] = a;
    second[node] = b;
    connect(node);
    disconnect(oldA, node);
    disconnect(oldB, node);
    setLevel(node, levelAbove(a, b));
  }

  private void count(int node, int change) {
    gates += change;
    if (isScaling(node)) {
      scalings += change;
    } else if (kind[node] == PRODUCT) {
      products += change;
      squares += first[node] >> 1 == second[node] >> 1 ? change : 0;
    }
  }

  private void connect(int node) {
    count(node, 1);
    addReader(first[node] >> 1, node);
    addReader(second[node] >> 1, node);
  }

  private void addReader(int node, int reader) {
    if (fanout[node] == readers[node].length) {
      readers[node] = Arrays.copyOf(readers[node], 4 + 2 * fanout[node]);
    }
    readers[node][fanout[node]++] = reader;
    uses[node]++;
  }

  private void disconnect(int node, int reader) {
    int[] list = readers[node];
    int at = 0;
    while (list[at] != reader) {
      at++;
    }
    list[at] = list[--fanout[node]];
    uses[node]--;
    discard(node);
  }

  /** Drops a gate or a constant if nothing needs it, and then what only it needed. */
  void discard(int node) {
    if (uses[node] == 0 && kind[node] == CONSTANT) {
      drop(node);
    } else if (uses[node] == 0 && kind[node] >= SUM) {
      count(node, -1);
      drop(node);
      disconnect(first[node] >> 1, node);
      disconnect(second[node] >> 1, node);
    }
  }

  /** Whether only one gate needs this one. */
  boolean isPrivate(int wire) {
    return uses[wire >> 1] == 1 && kind[wire >> 1] >= SUM;
  }

  /** Counts what would go if a gate read these wires, and not its own operands. */
  void measure(int node, int a, int b, int c, int d) {
    freedCost = 0;
    freedProducts = 0;
    if (isPrivate(first[node])
        || isPrivate(second[node])
        || first[node] >> 1 == second[node] >> 1) {
      hold(a, b, c, d, 1);
      release(node);
      restore(node);
      hold(a, b, c, d, -1);
    }
  }

  private void hold(int a, int b, int c, int d, int change) {
    uses[a >> 1] += change;
    uses[b >> 1] += change;
    uses[c >> 1] += change;
    uses[d >> 1] += change;
  }

  private void release(int node) {
    for (int side = 0; side < 2; side++) {
      int operand = (side == 0 ? first[node] : second[node]) >> 1;
      if (--uses[operand] == 0 && kind[operand] >= SUM) {
        freedCost += cost(operand);
        freedProducts += isBilinear(operand) ? 1 : 0;
        release(operand);
      }
    }
  }

  private void restore(int node) {
    for (int side = 0; side < 2; side++) {
      int operand = (side == 0 ? first[node] : second[node]) >> 1;
      if (uses[operand]++ == 0 && kind[operand] >= SUM) {
        restore(operand);
      }
    }
  }

  /** Whether any of these wires depends on a node. */
  boolean anyReads(int node, int a, int b, int c, int d) {
    visit++;
    return reads(a >> 1, node) || reads(b >> 1, node) || reads(c >> 1, node) || reads(d >> 1, node);
  }

  private boolean reads(int node, int target) {
    if (level[node] <= level[target] || seen[node] == visit) {
      return node == target;
    }
    seen[node] = visit;
    work++;
    return reads(first[node] >> 1, target) || reads(second[node] >> 1, target);
  }

  /** Moves a node to a level, and its readers with it. */
  void setLevel(int node, int to) {
    work++;
    int from = level[node];
    if (to > from || (to < from && maxDepth != CostModel.UNBOUNDED)) {
      level[node] = to;
      lateness += results[node] * (Math.max(to, maxDepth) - Math.max(from, maxDepth));
      for (int i = 0; i < fanout[node]; i++) {
        int reader = readers[node][i];
        setLevel(reader, levelAbove(first[reader], second[reader]));
      }
    }
  }

  /** Works out anew when each node is due. */
  void schedule() {
    visit++;
    for (int node = 1; node < size; node++) {
      schedule(node);
    }
  }

  private int schedule(int node) {
    if (seen[node] != visit) {
      seen[node] = visit;
      int last = maxDepth;
      for (int i = 0; i < fanout[node]; i++) {
        last = Math.min(last, schedule(readers[node][i]) - 1);
      }
      due[node] = last;
    }
    return due[node];
  }
}
