package org.ccma.algebra;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A reversible circuit of CNOT and Toffoli gates for {@code c += a * b}, with no ancilla. For
 * registers of m qubits, qubits 0 to m - 1 hold a, the next m hold b, and the last m hold c. Over
 * GF(2^k), qubit k i + j of a register is the coefficient of w^j in coordinate i. Many published
 * circuits need c to start at 0, and {@link #accumulates()} tells the two kinds apart.
 *
 * <p>Making one checks the qubits only. That it multiplies is for the verifier to prove.
 */
public final class QuantumCircuit {
  private static final int MAX_REGISTER = 1 << 16;
  private static final int FIELD = 21;
  private static final int MASK = (1 << FIELD) - 1;

  /** A gate, which flips its target where all its controls are 1. */
  public sealed interface Gate {
    /** The qubit that it may flip. */
    int target();
  }

  /**
   * A gate with one control.
   *
   * @param control the qubit that is added
   * @param target the qubit that it is added to
   */
  public record Cnot(int control, int target) implements Gate {}

  /**
   * A gate with two controls.
   *
   * @param first one factor
   * @param second the other factor
   * @param target the qubit that their product is added to
   */
  public record Toffoli(int first, int second, int target) implements Gate {}

  private final int registerSize;

  /** Two controls and the target of each gate; a CNOT repeats its control. */
  private final long[] packed;

  private final boolean accumulates;
  private final int toffolis;
  private final int depth;
  private final int toffoliDepth;

  private QuantumCircuit(int registerSize, long[] packed, boolean accumulates) {
    this.accumulates = accumulates;
    this.registerSize = registerSize;
    this.packed = packed;
    this.toffolis = (int) Arrays.stream(packed).filter(QuantumCircuit::isToffoli).count();
    this.depth = longestChain(1);
    this.toffoliDepth = longestChain(0);
  }

  /** The circuit of these gates, in order, on three registers of this many qubits each. */
  public static QuantumCircuit of(int registerSize, List<? extends Gate> gates) {
    requireSize(registerSize);
    long[] packed = new long[gates.size()];
    int index = 0;
    for (Gate gate : gates) {
      int first = gate instanceof Toffoli toffoli ? toffoli.first() : ((Cnot) gate).control();
      int second = gate instanceof Toffoli toffoli ? toffoli.second() : first;
      for (int qubit : new int[] {first, second, gate.target()}) {
        requireQubit(registerSize, index + 1, qubit);
        packed[index] = packed[index] << FIELD | qubit;
      }
      if (first == gate.target()
          || second == gate.target()
          || (first == second && gate instanceof Toffoli)) {
        throw new InvalidInputException("gate " + (index + 1) + " names one qubit twice");
      }
      index++;
    }
    return new QuantumCircuit(registerSize, packed, true);
  }

  /** The same gates, as a circuit that promises {@code c = a * b} only where c starts at 0. */
  public QuantumCircuit fromZero() {
    return new QuantumCircuit(registerSize, packed, false);
  }

  /** Whether it adds the product to any c. If not, c must start at 0. */
  public boolean accumulates() {
    return accumulates;
  }

  static void requireSize(int registerSize) {
    if (registerSize < 1 || registerSize > MAX_REGISTER) {
      throw new InvalidInputException(
          "a register has 1 to " + MAX_REGISTER + " qubits, not " + registerSize);
    }
  }

  static void requireQubit(int registerSize, int gate, int qubit) {
    if (qubit < 0 || qubit >= 3 * registerSize) {
      throw new InvalidInputException(
          "gate "
              + gate
              + " acts on qubit "
              + qubit
              + ", but the qubits are 0 to "
              + (3 * registerSize - 1));
    }
  }

  private static int qubit(long gate, int position) {
    return (int) (gate >>> (FIELD * (2 - position))) & MASK;
  }

  private static boolean isToffoli(long gate) {
    return qubit(gate, 0) != qubit(gate, 1);
  }

  private int longestChain(int cnotLength) {
    int[] reached = new int[3 * registerSize];
    for (long gate : packed) {
      int first = qubit(gate, 0);
      int second = qubit(gate, 1);
      int target = qubit(gate, 2);
      int end =
          Math.max(reached[target], Math.max(reached[first], reached[second]))
              + (isToffoli(gate) ? 1 : cnotLength);
      reached[first] = end;
      reached[second] = end;
      reached[target] = end;
    }
    return Arrays.stream(reached).max().orElse(0);
  }

  /** The number of qubits in each of a, b and c. */
  public int registerSize() {
    return registerSize;
  }

  /** The gates in order, as a list that cannot be changed. */
  public List<Gate> gates() {
    return new AbstractList<>() {
      @Override
      public Gate get(int index) {
        long gate = packed[index];
        return isToffoli(gate)
            ? new Toffoli(qubit(gate, 0), qubit(gate, 1), qubit(gate, 2))
            : new Cnot(qubit(gate, 0), qubit(gate, 2));
      }

      @Override
      public int size() {
        return packed.length;
      }
    };
  }

  /** The number of CNOT gates. */
  public int cnots() {
    return packed.length - toffolis;
  }

  /** The number of Toffoli gates. */
  public int toffolis() {
    return toffolis;
  }

  /** The most gates in a chain, where each gate shares a qubit with the one before it. */
  public int depth() {
    return depth;
  }

  /** The most Toffoli gates in such a chain. */
  public int toffoliDepth() {
    return toffoliDepth;
  }

  /** A qubit's name in OpenQASM, such as {@code b[0]}. */
  public String name(int qubit) {
    return name(registerSize, qubit);
  }

  static String name(int registerSize, int qubit) {
    return "abc".charAt(qubit / registerSize) + "[" + qubit % registerSize + "]";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof QuantumCircuit that
        && registerSize == that.registerSize
        && accumulates == that.accumulates
        && Arrays.equals(packed, that.packed);
  }

  @Override
  public int hashCode() {
    return 31 * registerSize + Arrays.hashCode(packed);
  }

  @Override
  public String toString() {
    return "circuit of " + toffolis + " Toffoli gates and " + cnots() + " CNOTs";
  }
}
