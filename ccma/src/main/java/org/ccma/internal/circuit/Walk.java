package org.ccma.internal.circuit;

import static org.ccma.internal.circuit.Nodes.CONSTANT;
import static org.ccma.internal.circuit.Nodes.NONE;
import static org.ccma.internal.circuit.Nodes.PRODUCT;
import static org.ccma.internal.circuit.Nodes.SUM;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.ccma.algebra.Progress;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing on a whole circuit. A move gives one gate new operands by the laws of a ring,
 * and gains when it meets a value that the circuit already has:
 *
 * <ul>
 *   <li>regroup: where a = c + d, the sum a + b becomes (b + c) + d;
 *   <li>factor: c y + d y becomes (c + d) y;
 *   <li>expand: where a = c + d, the product a y becomes c y + d y.
 * </ul>
 *
 * <p>The relation a = c + d is a's own gate, or a sum that reads a. The last two moves change the
 * products, so the walk passes from one bilinear algorithm to another.
 */
public final class Walk {
  // Temperatures, in gates.
  private static final double HOTTEST = 0.24;
  private static final double COLDEST = 0.11;

  // The cost of an output that is one level late. It rises while any is, and falls while none is.
  private static final double MIN_PENALTY = 0.2;
  private static final double MAX_PENALTY = 6;
  private static final double PENALTY_STEP = 0.01;

  /** The share of that cost for a late gate inside, which guides the walk where no output moves. */
  private static final double PULL = 0.15;

  /** Of 16 moves on a sum, this many look for a relation by chance. */
  private static final int SUBSTITUTIONS = 3;

  /** The most times that a walk goes through the three transposes. */
  private static final int MAX_CYCLES = 4;

  /** Up to this many gates, every new best is copied at once. */
  private static final int SMALL = 1000;

  /** What a cancelled walk still does, so that its work so far is not lost to the heat. */
  private static final int LAST_MOVES = 400_000;

  private static final int STAGE = 1024;

  /**
   * Following this many nodes takes as long as a move; more of them, as far as a circuit fits a
   * cache.
   */
  private static final int WORK_OF_A_MOVE = 8;

  private static final int CACHED_NODES = 150_000;

  private final Graph graph;
  private final CostModel costModel;
  private final SplittableRandom random;

  /** For exact constants: a small field's have no fingerprints that know their arithmetic. */
  private final @Nullable Rescaling rescaling;

  private final boolean bounded;
  private double temperature;
  private double uphill;
  private double penalty = 1;

  /** The two terms of the relation that {@link #relate} found. */
  private int c;

  private int d;

  private Walk(Circuit start, CostModel costModel, SplittableRandom random) {
    this.graph = new Graph(start, costModel);
    this.rescaling =
        start.ring.field().isEmpty() ? new Rescaling(graph, start, costModel, random) : null;
    this.costModel = costModel;
    this.random = random;

    this.bounded = costModel.maxDepth() != CostModel.UNBOUNDED;
  }

  /** The best circuit on a walk of some moves, which starts at a heat from 0 to 1 and cools. */
  public static Circuit anneal(
      Circuit start,
      CostModel costModel,
      long moves,
      double heat,
      SplittableRandom random,
      Progress progress) {
    return anneal(start, start.inputs / 2, costModel, moves, heat, random, progress);
  }

  /** The same where the first operand has some length; in a square, that is all the inputs. */
  public static Circuit anneal(
      Circuit start,
      int lengthOfX,
      CostModel costModel,
      long moves,
      double heat,
      SplittableRandom random,
      Progress progress) {
    Circuit found = start;
    boolean anyDepth = costModel.maxDepth() == CostModel.UNBOUNDED;
    // Transposed, the sums after the products become forms, among which a walk meets far more
    // coincidences. But depth does not survive that.
    boolean linear = start.price().products() == 0;
    int turns =
        anyDepth && lengthOfX < start.inputs
            ? (linear ? 2 : 3)
                * (int) Math.max(1, Math.min(MAX_CYCLES, moves / 1000 / Math.max(1, start.size())))
            : 1;
    for (int turn = 0, x = lengthOfX; turn < turns && (turn > 0 || found.size() > 1); turn++) {
      // The last transposition comes before the last walk, which so sees the signs of the results.
      int y = found.inputs - x;
      found = turns == 1 ? found : linear ? found.transposed() : found.rotated(x);
      x = y;
      found =
          new Walk(found, costModel, random)
              .run(
                  found,
                  moves / turns,
                  heat * (turns - turn) / turns,
                  heat * (turns - turn - 1) / turns,
                  progress);
    }
    Circuit shallow = found.balanced();
    if (anyDepth && shallow.size() > 1) {
      shallow =
          new Walk(shallow, costModel.withDepth(1), random)
              .flatten(moves / 16, progress)
              .balanced();
    }
    return Collections.min(
        List.of(shallow, found, start), Comparator.comparing(Circuit::price, costModel.prices()));
  }

  /** By what to divide a budget of moves: with many exact constants, large ones make them slow. */
  public static int slowness(Circuit start) {
    return start.ring.field().isEmpty() && 8L * start.price().scalings() > start.size()
        ? 6 + start.size() / 64
        : 1;
  }

  private Circuit run(Circuit start, long moves, double from, double to, Progress progress) {
    Circuit best = start;
    double least = score();
    // A schedule visits every gate, so a very large circuit gets one less often.
    int period = 16 * (1 + start.size() / 30_000);
    for (long move = 0, stage = 0;
        move < moves && !progress.cancelled();
        move += spent(), stage++) {
      temperature =
          COLDEST + (HOTTEST - COLDEST) * (from + (to - from) * (double) move / (double) moves);
      uphill = StrictMath.exp(-1 / temperature);
      boolean eager = graph.gates <= SMALL;
      if (bounded && (eager || stage % period == 0)) {
        graph.schedule();
        penalty =
            Math.max(
                MIN_PENALTY,
                Math.min(
                    MAX_PENALTY,
                    penalty * (graph.lateness > 0 ? 1 + PENALTY_STEP : 1 - PENALTY_STEP)));
      }
      for (int i = 0; i < STAGE; i++) {
        if (move() && eager && score() < least) {
          least = score();
          best = graph.freeze();
        }
      }
      // The score leaves out the steps that negate results, so among equals look for fewer of them.
      if (eager
          && graph.sign != 0
          && to == 0
          && score() <= least
          && best.price().gates() > best.size()) {
        best = better(graph.freeze(), best);
      }
    }
    // What the heat has left over goes in a few moves for each gate.
    temperature = 1e-3;
    uphill = 0;
    long last = progress.cancelled() ? Math.min(moves, LAST_MOVES) : moves;
    roam(Math.min(last, 32L * graph.gates), Progress.NONE);
    return score() < least ? graph.freeze() : best;
  }

  /** Lowers the depth by moves that cost nothing: every gate is late, but at a tiny penalty. */
  private Circuit flatten(long moves, Progress progress) {
    penalty = 1e-4;
    temperature = PULL * penalty / 3;
    roam(moves, progress);
    return graph.freeze();
  }

  private void roam(long moves, Progress progress) {
    for (long move = 0; move < moves && !progress.cancelled(); move += spent()) {
      for (long left = Math.min(STAGE, moves - move); left > 0; left--) {
        move();
      }
    }
  }

  /** The moves that the last stage counts for, so that a budget bounds the time at any depth. */
  private long spent() {
    long moves =
        Math.max(
            STAGE, graph.work * Math.min(graph.size, CACHED_NODES) / CACHED_NODES / WORK_OF_A_MOVE);
    graph.work = 0;
    return moves;
  }

  private Circuit better(Circuit one, Circuit other) {
    return costModel.prices().compare(one.price(), other.price()) <= 0 ? one : other;
  }

  private double score() {
    double excess = graph.lateness + Math.max(0, graph.products - costModel.maxRank());
    return excess * (1e4 + 1e3 * costModel.dearest()) + graph.cost();
  }

  private static int below(int bound, long bits) {
    return (int) (((bits & 0xFFFFFF) * bound) >>> 24);
  }

  private boolean move() {
    long bits = random.nextLong();
    int node = below(graph.size, bits);
    if (graph.kind[node] < SUM) {
      return false;
    }
    if (rescaling != null && rescaling.wants(node)) {
      return rescale(node, rescaling);
    }
    boolean swap = (bits & (1L << 63)) != 0;
    int a = swap ? graph.second[node] : graph.first[node];
    int b = swap ? graph.first[node] : graph.second[node];
    if (graph.kind[node] == PRODUCT) {
      return relate(a, node, bits)
          && c >> 1 != d >> 1
          && (swap
              ? attempt(node, SUM, PRODUCT, b, c, b, d)
              : attempt(node, SUM, PRODUCT, c, b, d, b));
    }
    int choice = (int) (bits >>> 58) & 15;
    if (choice < SUBSTITUTIONS) {
      return substitute(node, below(graph.size, bits >>> 24));
    }
    if (choice < 8
        && graph.kind[a >> 1] == PRODUCT
        && graph.kind[b >> 1] == PRODUCT
        && factor(node, a, b)) {
      return true;
    }
    return relate(a, node, bits) && attempt(node, SUM, SUM, b, c, d, NONE);
  }

  /** Writes a wire as c + d by a relation other than that of the gate which reads it. */
  private boolean relate(int wire, int reader, long bits) {
    int node = wire >> 1;
    int via = graph.readers[node][below(graph.fanout[node], bits >>> 24)];
    via = via == reader ? node : via;
    if (graph.kind[via] != SUM) {
      return false;
    }
    int one = graph.first[via];
    int other = graph.second[via];
    int negated = wire & 1;
    if (via != node) {
      boolean isFirst = one >> 1 == node;
      negated ^= (isFirst ? one : other) & 1;
      other = (isFirst ? other : one) ^ graph.sign;
      one = 2 * via;
    }
    boolean swap = (bits & (1L << 62)) != 0;
    c = (swap ? other : one) ^ negated;
    d = (swap ? one : other) ^ negated;
    return true;
  }

  private boolean factor(int node, int a, int b) {
    for (int sides = 0; sides < 4; sides++) {
      int shared = operand(a, sides & 1);
      int again = operand(b, sides >> 1);
      int one = operand(a, 1 - (sides & 1)) ^ (a & 1);
      if (shared >> 1 == again >> 1 && graph.kind[one >> 1] != CONSTANT) {
        int other = operand(b, 1 - (sides >> 1)) ^ ((b ^ shared ^ again) & 1);
        return graph.kind[other >> 1] != CONSTANT
            && attempt(node, PRODUCT, SUM, shared, NONE, one, other);
      }
    }
    return false;
  }

  private int operand(int wire, int side) {
    return side == 0 ? graph.first[wire >> 1] : graph.second[wire >> 1];
  }

  /** Looks for a relation that no chain of moves need lead to: the gate less any other one. */
  private boolean substitute(int node, int other) {
    if (graph.kind[other] < SUM) {
      return false;
    }
    int term = 2 * other + (graph.sign & random.nextInt());
    int rest = graph.find(graph.print(SUM, 2 * node, term ^ graph.sign));
    return rest > 0 && attempt(node, SUM, SUM, term, NONE, rest, NONE);
  }

  /**
   * Tries node = (a inner b) outer (e inner f). With NONE as its second wire, an operand is just
   * the first.
   */
  private boolean attempt(int node, byte outer, byte inner, int a, int b, int e, int f) {
    long leftPrint = b == NONE ? 0 : graph.print(inner, a, b);
    long rightPrint = f == NONE ? 0 : graph.print(inner, e, f);
    int left = b == NONE ? a : graph.find(leftPrint);
    int right = f == NONE ? e : graph.find(rightPrint);
    if (left == 0 || right == 0) {
      return false;
    }
    int w = left == NONE ? a : left;
    int x = left == NONE ? b : left;
    int y = right == NONE ? e : right;
    int z = right == NONE ? f : right;
    graph.measure(node, w, x, y, z);
    double change = -graph.freedCost - graph.cost(node);
    change += left == NONE ? graph.cost(inner, a, b) : 0;
    change += right == NONE ? graph.cost(inner, e, f) : 0;
    // A new operand is never a constant, and never the other operand.
    change +=
        outer == PRODUCT && right == NONE
            ? graph.cost(outer, a, 0)
            : graph.cost(outer, left, right);
    int products = -graph.freedProducts;
    if (graph.kind[a >> 1] != CONSTANT) {
      int fresh = (left == NONE ? 1 : 0) + (right == NONE ? 1 : 0);
      products += outer == PRODUCT ? 1 : inner == PRODUCT ? fresh - 1 : 0;
    }
    if (graph.products + Math.max(0, products) > costModel.maxRank()) {
      change += (products > 0 ? 1e3 : 3) * products;
    }
    double allowed = allowance(change);
    if (change > allowed + (graph.lateness > 0 ? 2 * penalty : 0)
        || graph.anyReads(node, w, x, y, z)) {
      return false;
    }
    if (bounded) {
      int level =
          Math.max(
              graph.levelAbove(w, x) + (left == NONE ? 1 : 0),
              graph.levelAbove(y, z) + (right == NONE ? 1 : 0));
      if (!moveLevel(node, level, allowed - change)) {
        return false;
      }
    }
    left = left == NONE ? graph.gate(inner, a, b, leftPrint) : left;
    right = right == NONE ? graph.gate(inner, e, f, rightPrint) : right;
    graph.redefine(node, outer, left, right);
    if (bounded) {
      int due = graph.due[node] - 1;
      graph.due[left >> 1] = w != x ? due : Math.min(due, graph.due[left >> 1]);
      graph.due[right >> 1] = y != z ? due : Math.min(due, graph.due[right >> 1]);
    }
    return true;
  }

  /** Tries a proposal whose inner gates are built first, and taken down again if it is refused. */
  private boolean rescale(int node, Rescaling proposal) {
    double before = graph.cost();
    int products = graph.products;
    boolean taken = proposal.make(node);
    if (taken) {
      int a = proposal.left;
      int b = proposal.right;
      graph.measure(node, a, a, b, b);
      double change =
          graph.cost()
              - before
              - graph.freedCost
              - graph.cost(node)
              + graph.cost(proposal.operation, a, b);
      boolean bilinear = proposal.operation == PRODUCT && graph.kind[a >> 1] != CONSTANT;
      int rank =
          graph.products
              - graph.freedProducts
              + (bilinear ? 1 : 0)
              - (graph.isBilinear(node) ? 1 : 0);
      double allowed = allowance(change);
      taken =
          change <= allowed
              && rank <= Math.max(products, costModel.maxRank())
              && !graph.anyReads(node, a, a, b, b)
              && (!bounded || moveLevel(node, graph.levelAbove(a, b), allowed - change));
    }
    if (taken) {
      graph.redefine(node, proposal.operation, proposal.left, proposal.right);
    }
    proposal.tidy(graph.due[node] - 1);
    return taken;
  }

  /** By how much the cost may rise in this move (Metropolis). */
  private double allowance(double change) {
    if (change <= 0 && !bounded) {
      return 0;
    }
    double chance = random.nextDouble();
    return change >= 1 && chance > uphill && graph.lateness == 0
        ? 0
        : -temperature * StrictMath.log(chance);
  }

  /** Puts a node at a level, unless the depth that this adds costs more than is left. */
  private boolean moveLevel(int node, int level, double left) {
    int old = graph.level[node];
    int lateness = graph.lateness;
    int due = graph.due[node];
    double pull = PULL * penalty * (Math.max(level, due) - Math.max(old, due));
    if (level >= old && pull > left) {
      return false;
    }
    graph.setLevel(node, level);
    if (pull + penalty * (graph.lateness - lateness) > left) {
      graph.setLevel(node, old);
      return false;
    }
    return true;
  }
}
