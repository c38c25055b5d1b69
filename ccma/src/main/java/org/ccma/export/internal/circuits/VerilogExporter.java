package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.export.internal.Bits;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lowering.Descent;

/** One combinational Verilog-2001 module. */
public final class VerilogExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "verilog";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    Netlist netlist = Netlist.of(BuiltInExporter.overPrimeField(Bits.require(algorithm, format()), basis));
    int bits = netlist.bits();
    long ands = netlist.gates().stream().filter(Netlist.Gate::and).count();
    String counts =
        "AND gates: "
            + ands
            + ". XOR gates: "
            + (netlist.gates().size() - ands)
            + ". Depth: "
            + netlist.depth()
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
    for (Netlist.Gate gate : netlist.gates()) {
      text.append("  wire " + wire(gate.output(), bits) + " = " + wire(gate.first(), bits));
      text.append((gate.and() ? " & " : " ^ ") + wire(gate.second(), bits) + ";\n");
    }
    for (int i = 0; i < bits; i++) {
      text.append("  assign z[" + i + "] = " + wire(netlist.wires() - bits + i, bits) + ";\n");
    }
    return Map.of(".v", text.append("endmodule\n").toString());
  }

  private static String wire(int wire, int bits) {
    return wire >= 2 * bits ? "s" + wire : (wire < bits ? "x[" : "y[") + wire % bits + "]";
  }
}
