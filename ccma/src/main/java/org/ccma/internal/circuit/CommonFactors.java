package org.ccma.internal.circuit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.ccma.algebra.FiniteField;

/**
 * Joins linear circuits so that few steps multiply by a constant. A value is a wire times a pending
 * constant, which is paid for only when it must be, and terms with the same constant are summed
 * before they are scaled. No sum and no product is added or lost.
 */
public final class CommonFactors {
  private final FiniteField field;
  private final Wiring wiring;
  private final boolean defer;

  private CommonFactors(FiniteField field, int inputs, boolean defer) {
    this.field = field;
    this.wiring = Wiring.verbatim(field, inputs);
    this.defer = defer;
  }

  /** One linear circuit. With {@code defer}, any common factor of a sum stays pending. */
  public static Circuit linear(Circuit map, boolean defer) {
    CommonFactors joint = new CommonFactors(map.field(), map.inputs, defer);
    return joint.finish(joint.apply(map, joint.inputs(0, map.inputs)));
  }

  /** The circuit for {@code output(left(x) . right(y))}. */
  public static Circuit bilinear(Circuit left, Circuit right, Circuit output, boolean defer) {
    CommonFactors joint = new CommonFactors(left.field(), left.inputs + right.inputs, defer);
    Summand[] x = joint.apply(left, joint.inputs(0, left.inputs));
    Summand[] y = joint.apply(right, joint.inputs(left.inputs, right.inputs));
    Arrays.setAll(x, i -> joint.multiply(x[i], y[i]));
    return joint.finish(joint.apply(output, x));
  }

  private Summand[] inputs(int from, int count) {
    return Arrays.stream(wiring.inputs(from, count))
        .mapToObj(wire -> new Summand(wire, 1))
        .toArray(Summand[]::new);
  }

  private Circuit finish(Summand[] outputs) {
    return wiring.finish(Arrays.stream(outputs).mapToInt(this::settle).toArray());
  }

  private Summand[] apply(Circuit map, Summand[] arguments) {
    int[] uses = map.uses();
    Summand[] values = new Summand[uses.length];
    values[0] = new Summand(0, 1);
    System.arraycopy(arguments, 0, values, 1, map.inputs);
    IntFunction<Summand> at =
        wire -> times(values[wire >> 1], (wire & 1) == 0 ? 1 : field.negate(1));
    for (int node = map.inputs + 1; node < values.length; node++) {
      if (map.isScaling(node)) {
        values[node] = times(at.apply(map.second[node]), map.factor(node));
      } else if (map.kind[node] == Nodes.SUM && uses[node] > 1) {
        values[node] = sum(map.terms(node, uses).stream().map(at::apply).toList());
      }
    }
    return Arrays.stream(map.outputs).mapToObj(at).toArray(Summand[]::new);
  }

  /** Of a constant and its negative the lesser stays pending, for a sign costs nothing. */
  private Summand times(Summand value, int factor) {
    int c = field.multiply(value.coefficient(), factor);
    return c <= field.negate(c)
        ? new Summand(value.node(), c)
        : new Summand(wiring.negate(value.node()), field.negate(c));
  }

  private int settle(Summand value) {
    return wiring.scale(value.coefficient(), value.node());
  }

  private Summand multiply(Summand a, Summand b) {
    return defer
        ? times(new Summand(wiring.multiply(a.node(), b.node()), a.coefficient()), b.coefficient())
        : new Summand(wiring.multiply(settle(a), settle(b)), 1);
  }

  private Summand sum(List<Summand> terms) {
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (Summand term : terms) {
      boolean paid = wiring.hasMultiple(term.coefficient(), term.node());
      groups
          .computeIfAbsent(paid ? 1 : term.coefficient(), c -> new ArrayList<>())
          .add(paid ? settle(term) : term.node());
    }
    boolean pending = groups.size() == 1 || (defer && !groups.containsKey(1));
    int common = pending ? groups.keySet().iterator().next() : 1;
    List<Integer> parts = new ArrayList<>();
    groups.forEach(
        (c, wires) -> parts.add(wiring.scale(field.divide(c, common), wiring.sum(wires))));
    return new Summand(wiring.sum(parts), common);
  }
}
