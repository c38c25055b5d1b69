package org.ccma.optimize.internal.objectives;

import java.util.List;
import java.util.SplittableRandom;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.internal.basis.BasisRule;
import org.ccma.internal.circuit.CostModel;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.design.CircuitSearch;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.heuristics.Sparsifier;
import org.ccma.optimize.internal.matrices.Rules;

/**
 * The cheapest program within the bounds, at any rank.
 *
 * @param rules the freedoms, and the prices that make matrices sparse
 * @param costModel the cost of a product, and the bounds
 * @param plans whether the start may be given up for other plans
 */
public record FewestGates(Rules rules, CostModel costModel, boolean plans) implements Objective {
  /** Past this degree a unit can only anneal, so the units do best to follow one another. */
  private static final int EXPLORED = 32;

  @Override
  public Score score(BilinearAlgorithm algorithm) {
    GateCounts price = GateCounts.of(algorithm.program().orElseThrow());
    // Doubles that are not negative are ordered as their bits are.
    return new Score(
        Double.doubleToLongBits(costModel.excess(price)),
        Double.doubleToLongBits(costModel.cost(price)),
        price.depth(),
        price.products());
  }

  @Override
  public List<String> otherFreedoms() {
    return plans ? List.of("circuit", "plan") : List.of("circuit");
  }

  @Override
  public long value(BilinearAlgorithm algorithm) {
    return algorithm.program().orElseThrow().steps().size();
  }

  @Override
  public RoundLayout layout(BilinearAlgorithm first, int round) {
    return first.degree() > EXPLORED
        ? new RoundLayout(2, round == 0 ? 2 : 1, place -> true)
        : RoundLayout.even(RoundLayout.growing(round / 8));
  }

  @Override
  public BilinearAlgorithm into(BasisRule kind, BilinearAlgorithm algorithm) {
    return algorithm.program().isEmpty() || kind.allows(algorithm)
        ? kind.into(algorithm)
        : inBasis(algorithm, kind.standard(algorithm.extension()));
  }

  private static BilinearAlgorithm inBasis(BilinearAlgorithm algorithm, Matrix rows) {
    return CircuitSearch.inBasis(algorithm, rows).withOrigin(algorithm.origin().without("basis"));
  }

  @Override
  public BilinearAlgorithm equip(BilinearAlgorithm algorithm, long seed, Progress progress) {
    return new FewestAdditions(rules, costModel).equip(algorithm, seed, progress);
  }

  @Override
  public BilinearAlgorithm improve(Attempt attempt) {
    SplittableRandom random = attempt.random();
    BilinearAlgorithm start =
        attempt.kind() == Attempt.Kind.RESTART ? moved(attempt) : attempt.start();
    boolean explores = plans && (attempt.kind() != Attempt.Kind.REFINE || random.nextBoolean());
    BilinearAlgorithm found =
        explores
            ? CircuitSearch.explore(
                start,
                costModel,
                rules.basis() ? BasisRule.FREE : BasisRule.GIVEN_MODULUS,
                random.nextLong(),
                attempt.progress())
            : CircuitSearch.refine(start, costModel, random.nextLong(), attempt.progress());
    // The walk changes the products, so that they are no longer those of the places.
    return found.withOrigin(found.origin().without("evaluation", "Q", "D", "D2", "P", "basis"));
  }

  /** A start with the changes that exploring does not make by itself. */
  private BilinearAlgorithm moved(Attempt attempt) {
    boolean normal = rules.normal() && rules.generator();
    if (plans && !normal) {
      return attempt.start();
    }
    BilinearAlgorithm sparse = new Sparsifier(rules, attempt).run(4, Sparsifier.Aim.SCATTERED);
    return normal && attempt.random().nextBoolean()
        ? inBasis(attempt.start(), sparse.basis())
        : equip(sparse, attempt.random().nextLong(), attempt.progress());
  }
}
