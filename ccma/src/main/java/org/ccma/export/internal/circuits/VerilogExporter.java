package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.export.internal.Bits;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;

/** One combinational Verilog-2001 module. */
public final class VerilogExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "verilog";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    Program program = Bits.gates(algorithm, basis, format());
    int bits = program.results().size();
    String counts =
        "AND gates: "
            + program.products()
            + ". XOR gates: "
            + program.additions()
            + ". Depth: "
            + program.depth()
            + ".";
    StringBuilder text =
        new StringBuilder(Text.header(algorithm, "//", Bits.layout(algorithm, basis), counts));
    String range = " wire [" + (bits - 1) + ":0] ";
    text.append(
        "\nmodule "
            + name
            + "_multiply (input"
            + range
            + "x, input"
            + range
            + "y, output"
            + range
            + "z);\n");
    int cell = 2 * bits;
    for (Program.Step step : program.steps()) {
      text.append("  wire " + wire(cell++, bits) + " = " + wire(step.first(), bits));
      text.append(step.operation() == Program.Operation.MUL ? " & " : " ^ ");
      text.append(wire(step.second(), bits) + ";\n");
    }
    for (int i = 0; i < bits; i++) {
      text.append("  assign z[" + i + "] = " + wire(program.results().get(i), bits) + ";\n");
    }
    return Map.of(".v", text.append("endmodule\n").toString());
  }

  private static String wire(int wire, int bits) {
    return wire >= 2 * bits ? "s" + wire : (wire < bits ? "x[" : "y[") + wire % bits + "]";
  }
}
