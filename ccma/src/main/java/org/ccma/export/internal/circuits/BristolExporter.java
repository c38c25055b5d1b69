package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.export.internal.Bits;
import org.ccma.export.internal.BuiltInExporter;

/** A circuit in Bristol Fashion, of XOR and AND gates alone. The format has no comments. */
public final class BristolExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "bristol";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    Program program = Bits.gates(algorithm, basis, format());
    int bits = program.results().size();
    int[] wires = wires(program);
    StringBuilder text = new StringBuilder(program.steps().size() + " " + wires.length);
    text.append("\n2 " + bits + " " + bits + "\n1 " + bits + "\n\n");
    int cell = 2 * bits;
    for (Program.Step step : program.steps()) {
      text.append("2 1 " + wires[step.first()] + " " + wires[step.second()] + " " + wires[cell++]);
      text.append(step.operation() == Program.Operation.MUL ? " AND\n" : " XOR\n");
    }
    return Map.of(".txt", text.toString());
  }

  /**
   * The wire of each cell: the format wants the result last. The bits of a product are distinct and
   * none is an operand's, so each has a gate of its own.
   */
  private static int[] wires(Program program) {
    int bits = program.results().size();
    int[] wires = new int[2 * bits + program.steps().size()];
    for (int i = 0; i < bits; i++) {
      wires[program.results().get(i)] = wires.length - bits + i;
    }
    for (int cell = 0, next = 0; cell < wires.length; cell++) {
      wires[cell] = wires[cell] == 0 ? next++ : wires[cell];
    }
    return wires;
  }
}
