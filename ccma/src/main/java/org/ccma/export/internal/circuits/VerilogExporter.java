package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.export.internal.BitCircuit;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.internal.lanes.Lowering;

/** One combinational Verilog-2001 module. */
public final class VerilogExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "verilog";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    return export(BitCircuit.of(algorithm, basis, format()), name);
  }

  /** The module for a product or a square. */
  public static Map<String, String> export(BitCircuit circuit, String name) {
    Lowering gates = circuit.gates();
    StringBuilder text = new StringBuilder(circuit.header());
    text.append("\nmodule " + name + (gates.fromB() == 0 ? "_square (" : "_multiply ("));
    text.append(port("input", gates.fromA(), "x, "));
    text.append(gates.fromB() == 0 ? "" : port("input", gates.fromB(), "y, "));
    text.append(port("output", gates.results().size(), "z);\n"));
    int cell = gates.fromA() + gates.fromB();
    for (Program.Step step : gates.steps()) {
      text.append("  wire " + wire(cell++, gates) + " = " + wire(step.first(), gates));
      text.append(step.operation() == Program.Operation.MUL ? " & " : " ^ ");
      text.append(wire(step.second(), gates) + ";\n");
    }
    for (int i = 0; i < gates.results().size(); i++) {
      text.append("  assign z[" + i + "] = " + wire(gates.results().get(i), gates) + ";\n");
    }
    return Map.of(".v", text.append("endmodule\n").toString());
  }

  private static String port(String direction, int bits, String rest) {
    return direction + " wire [" + (bits - 1) + ":0] " + rest;
  }

  private static String wire(int wire, Lowering gates) {
    int n = gates.fromA();
    return wire < n
        ? "x[" + wire + "]"
        : wire < n + gates.fromB() ? "y[" + (wire - n) + "]" : "s" + wire;
  }
}
