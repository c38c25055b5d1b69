package org.ccma.internal.linear;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Arithmetic;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.Walk;
import org.ccma.internal.circuit.Wiring;

/**
 * A random walk over the circuits of one matrix, in which terms may cancel. A move takes a sum v =
 * a + b, writes a as c + d by a relation that the circuit already has (a's own, or that of a sum
 * which reads a), and regroups v as (b + c) + d. It gains when b + c is already there.
 *
 * <p>Unlike {@link Walk} it counts additions alone: it knows each form up to a constant, and works
 * in GF(q) itself, where {@code Walk} takes constants for unknowns.
 */
final class Rewiring {
  /** A move may add a sum, to leave a local minimum, once in this many moves for each sum. */
  private static final int UPHILL = 8;

  /** A linear form whose first nonzero entry is 1. An input has no parts; a sum has two. */
  private static final class Form {
    final int[] entries;
    final List<Form> readers = new ArrayList<>();
    List<Part> parts = List.of();
    boolean needed;
    int position;
    long visit;

    Form(int[] entries) {
      this.entries = entries;
    }

    /** The entries, as a value that can be looked up. */
    IntBuffer key() {
      return IntBuffer.wrap(entries);
    }
  }

  private record Part(Form form, int factor) {}

  private final FiniteField field;
  private final Arithmetic arithmetic;
  private final SplittableRandom random;
  private final Map<IntBuffer, Form> known = new HashMap<>();
  private final List<Form> inputs = new ArrayList<>();
  private final List<Form> sums = new ArrayList<>();
  private final List<Part> outputs = new ArrayList<>();
  private final Part zero;
  private long visit;

  private Rewiring(Circuit start, SplittableRandom random) {
    this.field = start.field();
    this.arithmetic = Arithmetic.of(field.characteristic(), field.modulus().coefficients());
    this.random = random;
    this.zero = new Part(new Form(new int[start.inputs()]), 0);
    List<Part> values = new ArrayList<>();
    for (int i = 0; i < start.inputs(); i++) {
      Form input = new Form(new int[start.inputs()]);
      input.entries[i] = 1;
      input.needed = true;
      inputs.add(input);
      known.put(input.key(), input);
      values.add(new Part(input, 1));
    }
    outputs.addAll(start.write((steps, results) -> read(steps, results, values)));
    outputs.forEach(output -> output.form.needed = true);
    List.copyOf(sums).forEach(this::release);
  }

  /** The circuit with the fewest additions on a walk of some moves. */
  static Circuit of(Circuit start, long moves, SplittableRandom random, Progress progress) {
    Rewiring walk = new Rewiring(start, random);
    Circuit best = walk.circuit();
    int least = walk.sums.size();
    for (long move = 0; move < moves && least > 0; move++) {
      if (move % 4096 == 0 && progress.cancelled()) {
        break;
      }
      walk.move();
      if (walk.sums.size() < least) {
        least = walk.sums.size();
        best = walk.circuit();
      }
    }
    return best;
  }

  private List<Part> read(List<Step> steps, List<Integer> results, List<Part> cells) {
    for (Step step : steps) {
      Part b = cells.get(step.second());
      if (step.operation() == Operation.SCALE) {
        cells.add(times(b, step.first()));
        continue;
      }
      Part a = cells.get(step.first());
      b = step.operation() == Operation.SUB ? times(b, field.negate(1)) : b;
      Part sum = add(a, b);
      if (isNew(sum)) {
        create(sum, a, b);
      }
      cells.add(sum);
    }
    return results.stream().map(cells::get).toList();
  }

  private void move() {
    Form v = sums.get(random.nextInt(sums.size()));
    int side = random.nextInt(2);
    Part a = v.parts.get(side);
    Part b = v.parts.get(1 - side);
    Form via = a.form.readers.get(random.nextInt(a.form.readers.size()));
    List<Part> relation = via == v ? a.form.parts : solve(via, a.form);
    if (relation.isEmpty()) {
      return;
    }
    int pick = random.nextInt(2);
    Part c = times(relation.get(pick), a.factor);
    Part d = times(relation.get(1 - pick), a.factor);
    Part u = add(b, c);
    boolean fresh = isNew(u);
    boolean frees = !a.form.needed && a.form.readers.size() == 1;
    if (u.factor == 0
        || u.form == d.form
        || (fresh && !frees && random.nextInt(UPHILL * sums.size()) != 0)) {
      return;
    }
    visit++;
    if (reads(d.form, v) || reads(fresh ? c.form : u.form, v)) {
      return;
    }
    if (fresh) {
      create(u, b, c);
    }
    connect(v, List.of(u, d));
  }

  /** A form as a combination of a sum that reads it and that sum's other part. */
  private List<Part> solve(Form sum, Form form) {
    int side = sum.parts.get(0).form == form ? 0 : 1;
    int inverse = field.inverse(sum.parts.get(side).factor);
    return List.of(new Part(sum, inverse), times(sum.parts.get(1 - side), field.negate(inverse)));
  }

  private boolean reads(Form form, Form target) {
    if (form == target) {
      return true;
    }
    if (form.visit == visit || form.parts.isEmpty()) {
      return false;
    }
    form.visit = visit;
    return reads(form.parts.get(0).form, target) || reads(form.parts.get(1).form, target);
  }

  private Part times(Part part, int factor) {
    return factor == 1 ? part : new Part(part.form, field.multiply(part.factor, factor));
  }

  /** The sum, as a multiple of a known form if it is one. */
  private Part add(Part a, Part b) {
    int[] entries = arithmetic.scaled(a.factor, a.form.entries);
    arithmetic.addMultiple(entries, b.factor, b.form.entries);
    for (int leading : entries) {
      if (leading != 0) {
        Form form =
            new Form(leading == 1 ? entries : arithmetic.scaled(field.inverse(leading), entries));
        return new Part(known.getOrDefault(form.key(), form), leading);
      }
    }
    return zero;
  }

  private static boolean isNew(Part part) {
    return part.factor != 0 && !part.form.needed && part.form.parts.isEmpty();
  }

  private void create(Part sum, Part a, Part b) {
    int inverse = field.inverse(sum.factor);
    sum.form.position = sums.size();
    sums.add(sum.form);
    known.put(sum.form.key(), sum.form);
    connect(sum.form, List.of(times(a, inverse), times(b, inverse)));
  }

  private void connect(Form form, List<Part> parts) {
    List<Part> old = form.parts;
    form.parts = parts;
    parts.forEach(part -> part.form.readers.add(form));
    for (Part part : old) {
      part.form.readers.remove(form);
      release(part.form);
    }
  }

  /** Drops a sum that nothing reads, and then those that only it read. */
  private void release(Form form) {
    if (form.needed || !form.readers.isEmpty() || form.parts.isEmpty()) {
      return;
    }
    known.remove(form.key());
    Form last = sums.get(sums.size() - 1);
    last.position = form.position;
    sums.set(form.position, last);
    sums.remove(sums.size() - 1);
    connect(form, List.of());
  }

  private Circuit circuit() {
    return Circuit.of(
        field,
        inputs.size(),
        (wiring, arguments) -> {
          Map<Form, Integer> wires = new HashMap<>();
          inputs.forEach(input -> wires.put(input, arguments[wires.size()]));
          return outputs.stream().mapToInt(output -> wire(output, wiring, wires)).toArray();
        });
  }

  private static int wire(Part part, Wiring wiring, Map<Form, Integer> wires) {
    if (part.factor == 0) {
      return 0;
    }
    Integer wire = wires.get(part.form);
    if (wire == null) {
      List<Part> parts = part.form.parts;
      wire = wiring.add(wire(parts.get(0), wiring, wires), wire(parts.get(1), wiring, wires));
      wires.put(part.form, wire);
    }
    return wiring.scale(part.factor, wire);
  }
}
