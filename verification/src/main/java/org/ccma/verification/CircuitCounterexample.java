package org.ccma.verification;

import java.util.List;

/**
 * An input on which a quantum circuit fails. A state is the names of its qubits that are 1.
 *
 * @param input the state before the circuit
 * @param expected that state with a * b added to c
 * @param actual the state after the circuit
 */
public record CircuitCounterexample(
    List<String> input, List<String> expected, List<String> actual) {
  /** Copies the lists. */
  public CircuitCounterexample {
    input = List.copyOf(input);
    expected = List.copyOf(expected);
    actual = List.copyOf(actual);
  }
}
