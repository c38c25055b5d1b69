package org.ccma.internal.quantum;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.export.Exporters;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.program.Samples;
import org.ccma.verification.Verdict;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;

class CnotSearchTest {
  private static final CnotSearch SEARCH = new CnotSearch(PrimeFieldStep.DESCENT);

  private static final BooleanSupplier NEVER = () -> false;
  private static final FiniteField BITS = FiniteField.of(2);
  private static final BilinearAlgorithm AES =
      Ccma.over(BITS)
          .extension(ExtensionField.of(Polynomial.of(BITS, 1, 1, 0, 1, 1, 0, 0, 0, 1)))
          .build()
          .inPolynomialBasis();

  private static QuantumCircuit proved(BilinearAlgorithm algorithm) {
    Verdict verdict = Verifier.verify(algorithm);
    assertTrue(verdict.holds(), verdict.message());
    return algorithm.circuit().orElseThrow();
  }

  @Test
  void everyUnitGivesAProvedCircuitInTheSameBasis() {
    for (BilinearAlgorithm algorithm :
        List.of(
            Samples.dense(2, 1),
            Samples.dense(2, 2),
            Samples.dense(2, 10),
            Samples.schoolbook(2, 21),
            Samples.dense(4, 2),
            Samples.dense(8, 1))) {
      BilinearAlgorithm explored = SEARCH.explore(algorithm, true, 0, 1, NEVER);
      BilinearAlgorithm refined = SEARCH.refine(explored, true, 0, 2, NEVER);
      assertTrue(proved(refined).cnots() <= proved(explored).cnots());
      assertEquals(algorithm.basis(), refined.basis());
      assertEquals(algorithm.rank(), refined.rank());
    }
  }

  @Test
  void theAesFieldTakesFewerCnotsThanPolytofs137() {
    BilinearAlgorithm found = SEARCH.explore(AES, true, 0, 1, NEVER);
    assertEquals(24, proved(found).toffolis());
    assertTrue(proved(found).cnots() < 137, proved(found).toString());
    assertEquals(found, SEARCH.explore(AES, true, 0, 1, NEVER));
  }

  @Test
  void withoutTwistsTheMatricesStay() {
    BilinearAlgorithm found = SEARCH.explore(AES, false, 0, 1, NEVER);
    assertEquals(AES.withCircuit(proved(found)), found);
  }

  @Test
  void aStoppedUnitStillGivesACircuit() {
    proved(SEARCH.refine(SEARCH.explore(AES, true, 0, 1, () -> true), true, 0, 1, () -> true));
  }

  @Test
  void theExportIsTheCircuitThatIsKept() {
    QuantumCircuit.Gate idle = new QuantumCircuit.Cnot(0, 8);
    List<QuantumCircuit.Gate> gates = new ArrayList<>(List.of(idle, idle));
    gates.addAll(SEARCH.quick(AES).gates());
    BilinearAlgorithm kept = AES.withCircuit(QuantumCircuit.of(8, gates));
    List<String> lines =
        Exporters.load()
            .export(kept, "qasm", "a")
            .get(".qasm")
            .lines()
            .filter(line -> line.startsWith("c"))
            .toList();
    assertEquals(gates.size(), lines.size());
    assertEquals("cx a[0],b[0];", lines.get(0));
    // Gates across registers make no tour, so the search starts afresh.
    assertFalse(Tour.of(proved(kept)).isPresent());
    assertTrue(proved(SEARCH.refine(kept, true, 0, 1, NEVER)).cnots() < proved(kept).cnots());
  }

  @Test
  void otherCharacteristicsAreRefused() {
    String message =
        assertThrows(InvalidInputException.class, () -> SEARCH.start(Samples.schoolbook(3, 2)))
            .getMessage();
    assertTrue(message.contains("characteristic 2"), message);
  }
}
