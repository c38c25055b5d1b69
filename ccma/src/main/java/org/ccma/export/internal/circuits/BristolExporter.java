package org.ccma.export.internal.circuits;

import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.export.internal.Bits;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.internal.lowering.Descent;

/** A circuit in Bristol Fashion, of XOR and AND gates alone. The format has no comments. */
public final class BristolExporter implements BuiltInExporter {
  @Override
  public String format() {
    return "bristol";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    Netlist netlist = Netlist.of(BuiltInExporter.overPrimeField(Bits.require(algorithm, format()), basis));
    int bits = netlist.bits();
    StringBuilder text = new StringBuilder();
    text.append(
        netlist.gates().size()
            + " "
            + netlist.wires()
            + "\n2 "
            + bits
            + " "
            + bits
            + "\n1 "
            + bits
            + "\n\n");
    for (Netlist.Gate gate : netlist.gates()) {
      text.append(
          "2 1 "
              + gate.first()
              + " "
              + gate.second()
              + " "
              + gate.output()
              + (gate.and() ? " AND\n" : " XOR\n"));
    }
    return Map.of(".txt", text.toString());
  }
}
