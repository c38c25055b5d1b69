package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * Follows a circuit on bits, and wires its bilinear part. A wire is held as the sum of a constant
 * and of its terms in x, in y and in both, so that terms may mix and cancel again. In a plain
 * circuit of XOR and AND gates each wire has one such part, and each gate gives one step.
 */
final class Wires {
  static final int MAX_GATES = 2_000_000;

  /**
   * A wire: its three parts are wires of the graph, and 0 where there are no such terms. It comes
   * with the gate that first put terms of different degrees on it, if it has such.
   */
  record Wire(boolean one, int x, int y, int xy, Lines.@Nullable Gate mixer) {
    static final Wire ZERO = new Wire(false, 0, 0, 0, null);
    static final Wire ONE = new Wire(true, 0, 0, 0, null);

    boolean varies() {
      return (x | y | xy) != 0;
    }

    /** Whether both carry the same function of the operands. */
    boolean matches(Wire other) {
      return one == other.one && x == other.x && y == other.y && xy == other.xy;
    }
  }

  private final Lines lines;
  private final int bits;
  private final Wiring wiring;
  private int gates;

  /** For operands of so many bits each. */
  Wires(Lines lines, int bits) {
    this.lines = lines;
    this.bits = bits;
    this.wiring = new Wiring(FiniteField.of(2), 2 * bits);
  }

  /** A bit of x or, from the width of an operand on, of y. */
  Wire input(int index) {
    int part = wiring.inputs(index, 1)[0];
    return index < bits ? new Wire(false, part, 0, 0, null) : new Wire(false, 0, part, 0, null);
  }

  static long scramble(long value) {
    return new SplittableRandom(value).nextLong();
  }

  /** The output of a gate, which is named in capitals. */
  Wire gate(String name, List<Wire> in) {
    if (++gates > MAX_GATES) {
      throw lines.limit(MAX_GATES + " gates");
    }
    boolean unary = List.of("NOT", "INV", "EQW", "BUF", "ID").contains(name);
    if (!unary && !List.of("XOR", "XNOR", "AND", "NAND", "OR", "NOR").contains(name)) {
      throw lines.error(
          "the gate "
              + Source.quote(name)
              + " is unknown: XOR, AND, OR, their negations and NOT are read");
    }
    if (in.size() != (unary ? 1 : 2)) {
      throw lines.error(
          name + " takes " + (unary ? "one input" : "two inputs") + ", not " + in.size());
    }
    Wire a = in.get(0);
    Wire b = in.get(in.size() - 1);
    Wire plain =
        switch (name) {
          case "XOR", "XNOR" -> xor(a, b);
          case "AND", "NAND" -> and(a, b);
          case "OR", "NOR" -> xor(and(xor(a, Wire.ONE), xor(b, Wire.ONE)), Wire.ONE);
          default -> a;
        };
    return List.of("NOT", "INV", "XNOR", "NAND", "NOR").contains(name)
        ? xor(plain, Wire.ONE)
        : plain;
  }

  Wire xor(Wire a, Wire b) {
    return wire(
        a.one ^ b.one, wiring.add(a.x, b.x), wiring.add(a.y, b.y), wiring.add(a.xy, b.xy), a, b);
  }

  Wire and(Wire a, Wire b) {
    return and(a, b, 0);
  }

  /** Equal products with different labels count as two, as Toffoli gates with two targets do. */
  Wire and(Wire a, Wire b, int label) {
    if ((a.xy != 0 && b.varies()) || (b.xy != 0 && a.varies())) {
      throw notBilinear(lines.gate(), "multiplies a product again");
    }
    if ((a.x != 0 && b.x != 0) || (a.y != 0 && b.y != 0)) {
      throw notBilinear(
          lines.gate(),
          "multiplies two terms in the "
              + (a.x != 0 && b.x != 0 ? "first" : "second")
              + " operand");
    }
    Wire first = a.one ? b : Wire.ZERO;
    Wire second = b.one ? a : Wire.ZERO;
    int product = a.x != 0 ? wiring.multiply(a.x, b.y, label) : wiring.multiply(b.x, a.y, label);
    return wire(
        a.one && b.one,
        wiring.add(first.x, second.x),
        wiring.add(first.y, second.y),
        wiring.add(product, wiring.add(first.xy, second.xy)),
        a,
        b);
  }

  private Wire wire(boolean one, int x, int y, int xy, Wire a, Wire b) {
    boolean mixed = IntStream.of(x, y, xy).filter(part -> part != 0).count() + (one ? 1 : 0) > 1;
    Lines.Gate earlier = a.mixer != null ? a.mixer : b.mixer;
    return new Wire(one, x, y, xy, !mixed ? null : earlier != null ? earlier : lines.gate());
  }

  private InvalidInputException notBilinear(Lines.Gate gate, String fault) {
    return lines.error(
        gate.line(),
        "the circuit is not bilinear: the gate " + Source.quote(gate.text()) + " " + fault);
  }

  /** The gates that reach some outputs, each of which must be a sum of products. */
  Circuit finish(List<Wire> outputs) {
    List<Integer> results = new ArrayList<>();
    for (Wire output : outputs) {
      if (output.mixer != null) {
        throw notBilinear(
            output.mixer,
            "mixes terms of different degrees, which reach bit "
                + results.size()
                + " of the result");
      }
      if (output.xy == 0) {
        throw lines.error(
            "the circuit is no multiplier: bit "
                + results.size()
                + " of its result holds no product of the operands");
      }
      results.add(output.xy);
    }
    Circuit circuit = wiring.finish(results.stream().mapToInt(wire -> wire).toArray());
    if ((long) circuit.price().products() * outputs.size() > SmsReader.MAX_ENTRIES) {
      throw lines.limit(SmsReader.MAX_ENTRIES + " entries in a matrix");
    }
    return circuit;
  }

  /** The gates that were read. */
  int gates() {
    return gates;
  }
}
