package org.ccma.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ccma.algebra.CliffordTCircuit.Kind;
import org.ccma.algebra.QuantumCircuit.Cnot;
import org.ccma.algebra.QuantumCircuit.Gate;
import org.ccma.algebra.QuantumCircuit.Toffoli;
import org.ccma.algebra.text.AlgorithmFile;
import org.junit.jupiter.api.Test;

class QuantumCircuitTest {
  private static final FiniteField BITS = FiniteField.of(2);
  private static final Matrix FORMS = Matrix.of(BITS, new int[][] {{1, 0}, {0, 1}, {1, 1}});
  private static final BilinearAlgorithm PLAIN =
      BilinearAlgorithm.of(
          ExtensionField.of(BITS, 2),
          FORMS,
          FORMS,
          Matrix.of(BITS, new int[][] {{1, 1, 0}, {1, 0, 1}}));
  private static final List<Gate> GATES =
      List.of(
          new Toffoli(1, 3, 4),
          new Cnot(4, 5),
          new Toffoli(0, 2, 4),
          new Cnot(4, 5),
          new Cnot(0, 1),
          new Cnot(2, 3),
          new Toffoli(1, 3, 5),
          new Cnot(0, 1),
          new Cnot(2, 3));
  private static final BilinearAlgorithm KARATSUBA = PLAIN.withCircuit(QuantumCircuit.of(2, GATES));

  @Test
  void depthsFollowChainsOfSharedQubits() {
    QuantumCircuit circuit = QuantumCircuit.of(2, GATES);
    assertEquals(GATES, circuit.gates());
    assertEquals(
        List.of(3, 6, 6, 3),
        List.of(circuit.toffolis(), circuit.cnots(), circuit.depth(), circuit.toffoliDepth()));
    QuantumCircuit apart =
        QuantumCircuit.of(2, List.of(new Toffoli(0, 2, 4), new Toffoli(1, 3, 5)));
    assertEquals(List.of(1, 1), List.of(apart.depth(), apart.toffoliDepth()));
  }

  @Test
  void theFileKeepsTheCircuitAndCountsIt() {
    assertEquals(KARATSUBA, AlgorithmFile.parse(AlgorithmFile.toJson(KARATSUBA)));
    assertNotEquals(PLAIN, KARATSUBA);
    assertTrue(
        AlgorithmFile.counts(KARATSUBA)
            .entrySet()
            .containsAll(
                Map.of("toffolis", 3, "cnots", 6, "circuit_depth", 6, "toffoli_depth", 3)
                    .entrySet()));
  }

  @Test
  void theOtherKindsOfCircuitHaveKeysOfTheirOwn() {
    List<CliffordTCircuit.Gate> gates =
        List.of(
            new CliffordTCircuit.Gate(Kind.T, 0),
            new CliffordTCircuit.Gate(Kind.T, 2),
            new CliffordTCircuit.Gate(Kind.CZ, 0, 5),
            new CliffordTCircuit.Gate(Kind.S, 5),
            new CliffordTCircuit.Gate(Kind.CX, 5, 1),
            new CliffordTCircuit.Gate(Kind.TDG, 1));
    BilinearAlgorithm fromZero = PLAIN.withCircuit(QuantumCircuit.of(2, GATES).fromZero());
    BilinearAlgorithm both = fromZero.withCliffordT(CliffordTCircuit.of(2, gates));
    String json = AlgorithmFile.toJson(both);
    assertEquals(both, AlgorithmFile.parse(json));
    assertNotEquals(fromZero, both);
    assertNotEquals(KARATSUBA, fromZero);
    assertFalse(json.contains("\"circuit\""));
    assertEquals(
        List.of(3, 2, 2, true),
        Stream.of("t_count", "t_depth", "clifford_t_cnots", "result_starts_at_zero")
            .map(AlgorithmFile.counts(both)::get)
            .toList());
    for (String bad : List.of("\"cz\", 5, 5", "\"cz\", 0, 6", "\"h\", 0", "\"t\", 0, 5")) {
      assertThrows(
          InvalidInputException.class,
          () -> AlgorithmFile.parse(json.replace("\"cz\", 0, 5", bad)));
    }
  }

  @Test
  void onlyAChangeOfBasisDropsIt() {
    assertEquals(KARATSUBA.circuit(), KARATSUBA.withOrigin(Origin.NONE).circuit());
    assertEquals(KARATSUBA.circuit(), KARATSUBA.inField(PLAIN.extension()).circuit());
    assertFalse(KARATSUBA.inBasis(FORMS.selectRows(1, 2)).circuit().isPresent());
  }

  @Test
  void badGatesAreRefusedByName() {
    String json = AlgorithmFile.toJson(KARATSUBA);
    Map.of(
            "\"ccx\", 0, 2, 6", "gate 3 acts on qubit 6",
            "\"ccx\", 2, 2, 4", "gate 3 names one qubit twice",
            "\"cx\", 4, 4", "gate 3 names one qubit twice",
            "\"cx\", 0, 2, 4", "a gate must be a list",
            "\"ccx\", 0, 2", "a qubit of a gate must be an integer",
            "\"h\", 0", "a gate is cx or ccx")
        .forEach(
            (gate, cause) -> {
              String message =
                  assertThrows(
                          InvalidInputException.class,
                          () -> AlgorithmFile.parse(json.replace("\"ccx\", 0, 2, 4", gate)))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  @Test
  void theRegistersMustFitTheField() {
    assertThrows(InvalidInputException.class, () -> PLAIN.withCircuit(QuantumCircuit.of(3, GATES)));
    Matrix one = Matrix.identity(FiniteField.of(3), 1);
    BilinearAlgorithm ternary =
        BilinearAlgorithm.of(ExtensionField.of(one.field(), 1), one, one, one);
    assertThrows(
        InvalidInputException.class, () -> ternary.withCircuit(QuantumCircuit.of(1, List.of())));
  }
}
