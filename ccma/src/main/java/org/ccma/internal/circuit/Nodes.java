package org.ccma.internal.circuit;

import java.util.Arrays;
import org.ccma.internal.constants.ConstantRing;
import org.ccma.internal.constants.Fingerprints;

/**
 * The nodes of a circuit that is being changed, which can be looked up by what they compute.
 *
 * <p>A wire is twice a node, plus 1 if it is negated. Node 0 is zero, and the inputs follow it.
 * Equal {@link Fingerprints} stand for equal polynomials.
 */
class Nodes {
  static final int NONE = -1;
  static final byte LEAF = 0;
  static final byte CONSTANT = 1;
  static final byte SUM = 2;
  static final byte PRODUCT = 3;

  final ConstantRing ring;
  final int inputs;

  /** What negates a wire: 0 in characteristic 2. */
  final int sign;

  int size;
  byte[] kind = new byte[64];

  /** A wire, or a constant's code. A product with a constant has that first. */
  int[] first = new int[64];

  int[] second = new int[64];

  /** Above the levels of a node's operands. */
  int[] level = new int[64];

  private long[] prints = new long[64];
  private int[] next = new int[64];
  private int[] buckets = new int[256];
  private int spare;

  Nodes(ConstantRing ring, int inputs) {
    this.ring = ring;
    this.inputs = inputs;
    this.sign = ring.isBinary() ? 0 : 1;
    size = 1;
    for (int i = 1; i <= inputs; i++) {
      create(LEAF, 0, 0, Fingerprints.unknown(-i));
    }
  }

  /** The wire of a constant other than 0. Its node holds the lesser code of c and -c. */
  int constant(int c) {
    int least = Math.min(c, ring.negate(c));
    int known = find(ring.fingerprint(least));
    int wire = known != NONE ? known : 2 * create(CONSTANT, least, 0, ring.fingerprint(least));
    return least == c ? wire : wire ^ 1;
  }

  /** The constant that a wire carries. */
  final int value(int wire) {
    return (wire & 1) == 0 ? first[wire >> 1] : ring.negate(first[wire >> 1]);
  }

  final long print(int wire) {
    return (wire & 1) == 0 ? prints[wire >> 1] : -prints[wire >> 1];
  }

  /** The fingerprint of a sum or a product of two wires. */
  final long print(byte operation, int a, int b) {
    long x = print(a);
    long y = print(b);
    if (operation == SUM) {
      return sign == 0 ? x ^ y : Fingerprints.sum(x, y);
    }
    return sign == 0 ? Fingerprints.binaryProduct(x, y) : Fingerprints.product(x, y);
  }

  /** The wire with this fingerprint, or NONE. */
  final int find(long print) {
    for (int node = buckets[bucket(print)]; node != 0; node = next[node]) {
      if (prints[node] == print) {
        return 2 * node;
      }
      if (sign != 0 && prints[node] == -print) {
        return 2 * node + 1;
      }
    }
    return print == 0 ? 0 : NONE;
  }

  private int bucket(long print) {
    return (int) ((sign == 0 || print >= 0 ? print : -print) >>> 24) & (buckets.length - 1);
  }

  /** A new node, which takes the number of a dropped one if it can. */
  final int create(byte operation, int a, int b, long print) {
    if (spare == 0 && size == kind.length) {
      grow(2 * size);
    }
    int node = spare == 0 ? size++ : spare;
    spare = spare == 0 ? 0 : next[spare];
    kind[node] = operation;
    first[node] = a;
    second[node] = b;
    level[node] = operation < SUM ? 0 : levelAbove(a, b);
    prints[node] = print;
    enter(node);
    return node;
  }

  final int levelAbove(int a, int b) {
    return 1 + Math.max(level[a >> 1], level[b >> 1]);
  }

  /** Whether a node multiplies two values, of which neither is a constant. */
  final boolean isBilinear(int node) {
    return kind[node] == PRODUCT && kind[first[node] >> 1] != CONSTANT;
  }

  /** Whether a node multiplies a value by a constant. */
  final boolean isScaling(int node) {
    return kind[node] == PRODUCT && kind[first[node] >> 1] == CONSTANT;
  }

  private void enter(int node) {
    int bucket = bucket(prints[node]);
    next[node] = buckets[bucket];
    buckets[bucket] = node;
  }

  final void drop(int node) {
    int bucket = bucket(prints[node]);
    if (buckets[bucket] == node) {
      buckets[bucket] = next[node];
    } else {
      int before = buckets[bucket];
      while (next[before] != node) {
        before = next[before];
      }
      next[before] = next[node];
    }
    kind[node] = LEAF;
    next[node] = spare;
    spare = node;
  }

  private void grow(int length) {
    kind = Arrays.copyOf(kind, length);
    first = Arrays.copyOf(first, length);
    second = Arrays.copyOf(second, length);
    level = Arrays.copyOf(level, length);
    prints = Arrays.copyOf(prints, length);
    next = new int[length];
    buckets = new int[4 * length];
    for (int node = 1; node < size; node++) {
      enter(node);
    }
  }
}
