package org.ccma.export.internal.circuits;

import java.util.List;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.export.internal.BitCircuit;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.internal.lanes.Lowering;

/** A circuit in Bristol Fashion, of XOR and AND gates. The format has no comments. */
public final class BristolExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "bristol";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    return export(BitCircuit.of(algorithm, basis, format()));
  }

  /** The format wants the result last, so a bit with no gate of its own is copied there by EQW. */
  public static Map<String, String> export(BitCircuit circuit) {
    Lowering gates = circuit.gates();
    int inputs = gates.fromA() + gates.fromB();
    List<Integer> results = gates.results();
    int[] wires = new int[inputs + gates.steps().size()];
    int copies =
        results.size() - (int) results.stream().filter(cell -> cell >= inputs).distinct().count();
    int first = wires.length + copies - results.size();
    for (int i = 0; i < results.size(); i++) {
      wires[results.get(i)] = results.get(i) < inputs ? 0 : first + i;
    }
    for (int cell = 0, next = 0; cell < wires.length; cell++) {
      wires[cell] = wires[cell] == 0 ? next++ : wires[cell];
    }
    StringBuilder text = new StringBuilder();
    text.append((gates.steps().size() + copies) + " " + (wires.length + copies) + "\n");
    text.append(gates.fromB() == 0 ? "1 " + inputs : "2 " + gates.fromA() + " " + gates.fromB());
    text.append("\n1 " + results.size() + "\n\n");
    int cell = inputs;
    for (Program.Step step : gates.steps()) {
      text.append("2 1 " + wires[step.first()] + " " + wires[step.second()] + " " + wires[cell++]);
      text.append(step.operation() == Program.Operation.MUL ? " AND\n" : " XOR\n");
    }
    for (int i = 0; i < results.size(); i++) {
      if (wires[results.get(i)] != first + i) {
        text.append("1 1 " + wires[results.get(i)] + " " + (first + i) + " EQW\n");
      }
    }
    return Map.of(".txt", text.toString());
  }
}
