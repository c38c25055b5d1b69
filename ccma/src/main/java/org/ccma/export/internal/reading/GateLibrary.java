package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.export.internal.reading.QubitGate.Kind;

/** The gates that a file of a quantum circuit may name: the standard ones, and those it defines. */
final class GateLibrary {
  /**
   * What a name stands for.
   *
   * @param arity the qubits that it takes
   * @param gates on the qubits 0, 1, and so on
   */
  record Macro(int arity, List<QubitGate> gates) {}

  private final Lines lines;
  private final Map<String, Supplier<Macro>> defined = new HashMap<>();
  private long written;

  GateLibrary(Lines lines) {
    this.lines = lines;
  }

  /** Reads a definition at once, so none is circular. Its faults show only if it is used. */
  void define(String name, Supplier<Macro> reading) {
    try {
      Macro macro = reading.get();
      defined.put(name, () -> macro);
    } catch (InvalidInputException fault) {
      defined.put(
          name,
          () -> {
            throw fault;
          });
    }
  }

  boolean defines(String name) {
    return defined.containsKey(name);
  }

  /** A file's own gate, or else one of OpenQASM's in any letter case. */
  Macro get(String name) {
    Supplier<Macro> own = defined.get(name);
    if (own != null) {
      return own.get();
    }
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "id", "i" -> new Macro(1, List.of());
      case "x" -> single(Kind.X, 1);
      case "cx", "cnot" -> single(Kind.X, 2);
      case "ccx", "toffoli" -> single(Kind.X, 3);
      case "z" -> single(Kind.Z, 1);
      case "cz" -> single(Kind.Z, 2);
      case "ccz" -> single(Kind.Z, 3);
      case "h", "s", "sdg", "t", "tdg" -> single(Kind.valueOf(name.toUpperCase(Locale.ROOT)), 1);
      case "swap" ->
          new Macro(2, List.of(gate(Kind.X, 0, 1), gate(Kind.X, 1, 0), gate(Kind.X, 0, 1)));
      default ->
          throw lines.error(
              Source.quote(lines.gate().text())
                  + " is not read: a circuit must be of X and Z gates with up to two controls,"
                  + " swaps, and H, S and T gates");
    };
  }

  Macro single(Kind kind, int arity) {
    return new Macro(arity, List.of(gate(kind, IntStream.range(0, arity).toArray())));
  }

  private QubitGate gate(Kind kind, int... qubits) {
    return new QubitGate(kind, qubits, lines.gate());
  }

  /** With one more qubit in front, which must be 1, or 0 if it is negated. */
  Macro controlled(Macro macro, boolean negated) {
    List<QubitGate> gates = new ArrayList<>();
    for (QubitGate gate : macro.gates) {
      if ((gate.kind() != Kind.X && gate.kind() != Kind.Z) || gate.qubits().length > 2) {
        throw lines.error(
            Source.quote(lines.gate().text())
                + " is not read: only X and Z take controls, and two at most");
      }
      gates.add(
          gate(
              gate.kind(),
              IntStream.concat(IntStream.of(0), Arrays.stream(gate.qubits()).map(q -> q + 1))
                  .toArray()));
    }
    if (negated) {
      gates.add(0, gate(Kind.X, 0));
      gates.add(gate(Kind.X, 0));
    }
    count(gates.size());
    return new Macro(macro.arity + 1, gates);
  }

  Macro inverse(Macro macro) {
    count(macro.gates.size());
    List<QubitGate> gates = new ArrayList<>();
    for (int i = macro.gates.size() - 1; i >= 0; i--) {
      gates.add(gate(macro.gates.get(i).kind().inverse(), macro.gates.get(i).qubits()));
    }
    return new Macro(macro.arity, gates);
  }

  /** Appends the gates that a macro has on these qubits. */
  void apply(Macro macro, int[] qubits, List<QubitGate> circuit) {
    if (qubits.length != macro.arity) {
      throw lines.error(
          Source.quote(lines.gate().text())
              + " takes "
              + macro.arity
              + " qubits, not "
              + qubits.length);
    }
    if (Arrays.stream(qubits).distinct().count() < qubits.length) {
      throw lines.error("this gate has one qubit twice");
    }
    count(Math.max(1, macro.gates.size()));
    Lines.Gate source = lines.gate();
    macro.gates.forEach(gate -> circuit.add(gate.moved(index -> qubits[index], source)));
  }

  private void count(int gates) {
    written += gates;
    if (written > Wires.MAX_GATES) {
      throw lines.limit(Wires.MAX_GATES + " gates");
    }
  }
}
