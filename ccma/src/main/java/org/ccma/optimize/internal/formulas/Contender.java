package org.ccma.optimize.internal.formulas;

import java.io.Serializable;
import java.util.Comparator;
import org.ccma.algebra.formula.Formula;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.verification.FormulaSheet;

/** A formula in a search, not yet proved. It travels to another process as its worksheet. */
final class Contender implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The number of the start from which it stems. */
  final int lineage;

  final transient Formula formula;
  final transient GateCounts counts;

  Contender(int lineage, Formula formula) {
    this.lineage = lineage;
    this.formula = formula;
    this.counts =
        new GateCounts(
            formula.products(),
            formula.additions() + formula.constantMultiplications(),
            formula.depth(),
            formula.squares(),
            formula.constantMultiplications());
  }

  /** The cheaper first; at equal cost, the one that holds in more rings. */
  static Comparator<Contender> order(CostModel costModel) {
    return Comparator.comparingDouble((Contender c) -> costModel.excess(c.counts))
        .thenComparingDouble(c -> costModel.cost(c.counts))
        .thenComparingInt(c -> c.formula.denominators().size())
        .thenComparingInt(c -> c.counts.scalings() - c.counts.squares())
        .thenComparing(c -> c.counts, costModel.prices());
  }

  private Object writeReplace() {
    return new Text(lineage, FormulaSheet.write(formula));
  }

  private record Text(int lineage, String sheet) implements Serializable {
    private Object readResolve() {
      return new Contender(lineage, FormulaSheet.parse(sheet).formula());
    }
  }
}
