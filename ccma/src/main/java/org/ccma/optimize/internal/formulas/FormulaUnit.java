package org.ccma.optimize.internal.formulas;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.internal.Listeners;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.SmallMultiples;
import org.ccma.internal.circuit.Walk;
import org.ccma.optimize.Runner;

/**
 * One walk from a formula. It is a fixed amount of work, so that a seed decides its result.
 *
 * @param start the formula
 * @param costModel its costs and bounds
 * @param heat from 0 to 1, at which the walk starts
 * @param seed of the walk
 */
record FormulaUnit(Contender start, CostModel costModel, double heat, long seed)
    implements Runner.Work<Contender> {
  private static final long MOVES = 4_000_000;

  private static final int MOVES_FOR_EACH_PAIR_OF_GATES = 800;

  /** Up to this many steps, the walk computes with the constants of a small field too. */
  private static final int EXACT_STEPS = 5000;

  @Override
  public Contender run(BooleanSupplier stop) {
    Formula formula = start.formula;
    long gates = start.counts.gates();
    boolean binary = formula.product().scalars().field().filter(k -> k.order() == 2).isPresent();
    FormulaCircuits circuits =
        new FormulaCircuits(formula.product(), !binary && gates <= EXACT_STEPS);
    Circuit circuit = SmallMultiples.cheapest(circuits.circuit(formula), costModel);
    Circuit found =
        Walk.anneal(
            circuit,
            FormulaCircuits.isBilinear(formula)
                ? formula.product().leftSize()
                : formula.product().inputs(),
            costModel,
            Math.min(MOVES / Walk.slowness(circuit), MOVES_FOR_EACH_PAIR_OF_GATES * gates * gates),
            heat,
            new SplittableRandom(seed),
            Listeners.stoppedBy(stop));
    return new Contender(
        start.lineage, circuits.formula(SmallMultiples.cheapest(found, costModel)));
  }
}
