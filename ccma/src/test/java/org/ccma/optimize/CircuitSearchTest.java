package org.ccma.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.optimize.internal.scheduling.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Gates and CNOTs as criteria, with their bounds and bases. */
class CircuitSearchTest {
  private static final Ccma GF4 = Ccma.over(FiniteField.of(2)).degree(2);
  private static final Optimizer GATES = Optimizer.minimizing(Criterion.GATES).effort(1);

  @TempDir Path folder;

  /** Karatsuba's formula takes 3 products and 4 sums. */
  @Test
  void aSearchForGatesKeepsItsBounds() {
    BilinearAlgorithm lowRank = GF4.optimizer(GATES.maxRank(3)).build();
    assertEquals(
        List.of(3, 7), List.of(lowRank.rank(), lowRank.program().orElseThrow().steps().size()));
    assertTrue(lowRank.hasPolynomialBasis());
    assertEquals(Optional.empty(), Certificate.of(lowRank));
    assertThrows(NoConstructionException.class, GF4.optimizer(GATES.maxDepth(1))::build);
    assertThrows(NoConstructionException.class, GF4.optimizer(GATES.maxRank(2))::build);
    assertThrows(InvalidInputException.class, GF4.optimizer(GATES)::derive);
  }

  @Test
  void otherCriteriaKeepTheirRankUnderABound() {
    Optimizer entries = Optimizer.minimizing(Criterion.NONZERO_ENTRIES);
    BilinearAlgorithm shallow = GF4.optimizer(entries.maxDepth(3)).build();
    assertEquals(List.of(3, 3), List.of(shallow.rank(), shallow.program().orElseThrow().depth()));
    assertThrows(NoConstructionException.class, GF4.degree(3).optimizer(entries.maxRank(5))::build);
    assertThrows(InvalidInputException.class, GF4.optimizer(entries.productCost(2))::build);
  }

  @ParameterizedTest
  @EnumSource(
      value = BasisKind.class,
      names = {"POLYNOMIAL", "NORMAL", "FREE"})
  void aSearchForCnotsResumesWithItsCircuit(BasisKind kind) {
    Optimizer cnots = Optimizer.minimizing(Criterion.CNOTS).basis(kind);
    Optimizer saving = cnots.checkpoint(folder.resolve("run"));
    Ccma problem = kind == BasisKind.POLYNOMIAL ? GF4.degree(3) : GF4;
    problem.optimizer(saving.effort(1)).build();
    BilinearAlgorithm resumed = problem.optimizer(saving).build();
    assertEquals(
        AlgorithmFile.toJson(problem.optimizer(cnots.threads(1)).build()),
        AlgorithmFile.toJson(resumed));
    assertTrue(Settings.rule(kind).allows(resumed));
    assertEquals(resumed.rank(), resumed.circuit().orElseThrow().toffolis());
  }

  @Test
  void cnotsNeedCharacteristicTwo() {
    assertThrows(
        InvalidInputException.class,
        Ccma.over(FiniteField.of(3)).degree(2).minimize(Criterion.CNOTS)::build);
  }
}
