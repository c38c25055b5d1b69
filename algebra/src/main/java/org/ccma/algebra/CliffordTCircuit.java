package org.ccma.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A Clifford+T circuit for {@code c += a * b}, with no ancilla: a Hadamard gate on each qubit of c,
 * then the {@link #gates()}, and then those Hadamard gates again. Qubits are numbered as in a
 * {@link QuantumCircuit}.
 *
 * <p>Making one checks the qubits only. That it multiplies is for the verifier to prove.
 */
public final class CliffordTCircuit {
  /** The gates that may stand between the Hadamard gates, as OpenQASM names them. */
  public enum Kind {
    /** Adds the control to the target. */
    CX,
    /** The phase -1 where the control and the target are 1. */
    CZ,
    /** Flips the target. */
    X,
    /** The phase -1 where the target is 1. */
    Z,
    /** The phase i where the target is 1. */
    S,
    /** The inverse of S. */
    SDG,
    /** The phase exp(i pi / 4) where the target is 1. */
    T,
    /** The inverse of T. */
    TDG;

    /** Whether it acts on two qubits. */
    public boolean isControlled() {
      return this == CX || this == CZ;
    }

    /** Its name in OpenQASM and in the algorithm file. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * A gate.
   *
   * @param kind what it does
   * @param control its first qubit, which for a gate on one qubit is the target
   * @param target its last qubit
   */
  public record Gate(Kind kind, int control, int target) {
    /** A gate on one qubit. */
    public Gate(Kind kind, int target) {
      this(kind, target, target);
    }

    private boolean isT() {
      return kind == Kind.T || kind == Kind.TDG;
    }
  }

  private final int registerSize;
  private final List<Gate> gates;

  private CliffordTCircuit(int registerSize, List<Gate> gates) {
    this.registerSize = registerSize;
    this.gates = gates;
  }

  /** The circuit with these gates between the Hadamard gates, on registers of this many qubits. */
  public static CliffordTCircuit of(int registerSize, List<Gate> gates) {
    QuantumCircuit.requireSize(registerSize);
    List<Gate> copy = List.copyOf(gates);
    int number = 0;
    for (Gate gate : copy) {
      number++;
      QuantumCircuit.requireQubit(registerSize, number, gate.control());
      QuantumCircuit.requireQubit(registerSize, number, gate.target());
      if (gate.kind().isControlled() == (gate.control() == gate.target())) {
        throw new InvalidInputException(
            "gate "
                + number
                + (gate.kind().isControlled() ? " names one qubit twice" : " takes one qubit"));
      }
    }
    return new CliffordTCircuit(registerSize, copy);
  }

  /** The number of qubits in each of a, b and c. */
  public int registerSize() {
    return registerSize;
  }

  /** The gates between the Hadamard gates, in order, as a list that cannot be changed. */
  public List<Gate> gates() {
    return gates;
  }

  /** The number of T gates and their inverses. */
  public int tCount() {
    return (int) gates.stream().filter(Gate::isT).count();
  }

  /** The number of gates on two qubits. A CZ counts, as it is a CNOT between Hadamard gates. */
  public int cnots() {
    return (int) gates.stream().filter(gate -> gate.kind().isControlled()).count();
  }

  /** The most T gates in a chain of gates, where each shares a qubit with the one before it. */
  public int tDepth() {
    int[] reached = new int[3 * registerSize];
    for (Gate gate : gates) {
      int end = Math.max(reached[gate.control()], reached[gate.target()]) + (gate.isT() ? 1 : 0);
      reached[gate.control()] = end;
      reached[gate.target()] = end;
    }
    return Arrays.stream(reached).max().orElse(0);
  }

  /** A qubit's name in OpenQASM, such as {@code b[0]}. */
  public String name(int qubit) {
    return QuantumCircuit.name(registerSize, qubit);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CliffordTCircuit that
        && registerSize == that.registerSize
        && gates.equals(that.gates);
  }

  @Override
  public int hashCode() {
    return 31 * registerSize + gates.size();
  }

  @Override
  public String toString() {
    return "circuit of " + tCount() + " T gates and " + cnots() + " CNOTs";
  }
}
