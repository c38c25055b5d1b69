package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.export.internal.reading.QubitGate.Kind;
import org.ccma.export.internal.reading.Wires.Wire;
import org.ccma.internal.circuit.Circuit;

/** Finds the operands and the result among the qubits of a circuit, and follows its gates. */
final class ReversibleCircuit {
  /** The registers, of those that may hold an operand, that are tried as such. */
  private static final int MAX_TRIED = 4;

  private final QubitFile file;
  private final Widths widths;
  private final int bits;
  private final List<QubitGate> flips;
  private final BitSet touched;

  /** The qubits that are read before they are written, and those that a product may reach. */
  private final BitSet readFirst = new BitSet();

  private final BitSet reached = new BitSet();

  /** For each qubit, the number of the last gate that writes it. */
  private final int[] lastWritten;

  private ReversibleCircuit(QubitFile file, Widths widths) {
    this.file = file;
    this.widths = widths;
    this.bits = widths.operand();
    this.touched = file.touched();
    this.lastWritten = new int[file.qubits()];
    this.flips =
        file.between(
            new BitSet(),
            gate -> gate.kind() == Kind.X,
            "is not read: with the Hadamard gates before it, it is no X gate with or without"
                + " controls");
    int number = 0;
    for (QubitGate flip : flips) {
      int[] on = flip.qubits();
      Arrays.stream(on, 0, on.length - 1).filter(q -> lastWritten[q] == 0).forEach(readFirst::set);
      if (on.length == 3 || reached.get(on[0])) {
        reached.set(flip.target());
      }
      lastWritten[flip.target()] = ++number;
    }
  }

  /** The circuit, by the first choice of operands for which it is bilinear. */
  static FileCircuit read(QubitFile file, Widths widths) {
    ReversibleCircuit circuit = new ReversibleCircuit(file, widths);
    List<InvalidInputException> failures = new ArrayList<>();
    for (List<Integer> operands : circuit.operands()) {
      try {
        return circuit.follow(operands);
      } catch (InvalidInputException failure) {
        failures.add(failure);
      }
    }
    throw failures.get(0);
  }

  /** The qubits that may be those of x and y, the likeliest first. */
  private Set<List<Integer>> operands() {
    List<int[]> fitting =
        file.registers().stream()
            .filter(register -> register.length == bits && count(register, touched) > 0)
            .sorted(
                Comparator.<int[]>comparingInt(register -> count(register, reached))
                    .thenComparingInt(register -> -count(register, readFirst)))
            .limit(MAX_TRIED)
            .toList();
    if (file.qubits() < 3 * bits
        || (fitting.size() < 2
            && file.registers().stream().filter(r -> r.length > bits).count() > 2)) {
      throw file.lines()
          .error(
              "an element of this field has "
                  + bits
                  + " bits, so three registers of that size are needed, or one of "
                  + 3 * bits
                  + " qubits; the circuit has "
                  + file.qubits()
                  + " qubits in "
                  + file.registers().size());
    }
    List<IntStream> choices = new ArrayList<>(List.of(Arrays.stream(file.inputs()).distinct()));
    for (int second = 1; second < fitting.size(); second++) {
      for (int first = 0; first < second; first++) {
        int[] x = fitting.get(first);
        int[] y = fitting.get(second);
        choices.add(
            IntStream.concat(
                Arrays.stream(x[0] < y[0] ? x : y), Arrays.stream(x[0] < y[0] ? y : x)));
      }
    }
    int[] linear = touched.stream().filter(qubit -> !reached.get(qubit)).toArray();
    choices.add(Arrays.stream(linear).filter(readFirst::get));
    choices.add(Arrays.stream(linear).limit(2L * bits));
    choices.add(Arrays.stream(linear).skip(Math.max(0, linear.length - 2 * bits)));
    choices.add(IntStream.range(0, 2 * bits));
    Set<List<Integer>> operands = new LinkedHashSet<>();
    choices.forEach(choice -> operands.add(choice.boxed().toList()));
    operands.removeIf(choice -> choice.size() != 2 * bits);
    return operands;
  }

  private static int count(int[] register, BitSet among) {
    return (int) Arrays.stream(register).filter(among::get).count();
  }

  /**
   * The register that ends with products and is written last. If there is none, it is the qubits
   * that are written last, with those that hold products before the others.
   */
  private int[] result(Wire[] end, int[] roles) {
    BitSet holders = new BitSet();
    IntStream.range(0, end.length)
        .filter(q -> roles[q] < 0 && end[q].xy() != 0)
        .forEach(holders::set);
    return file.registers().stream()
        .filter(register -> register.length == bits || register.length == widths.unreduced())
        .filter(register -> count(register, holders) == register.length)
        .max(
            Comparator.comparingInt(
                register -> Arrays.stream(register).map(q -> lastWritten[q]).max().orElse(0)))
        .orElseGet(
            () ->
                IntStream.range(0, end.length)
                    .filter(qubit -> roles[qubit] < 0)
                    .boxed()
                    .sorted(
                        Comparator.<Integer, Boolean>comparing(holders::get)
                            .thenComparingInt(q -> lastWritten[q])
                            .reversed())
                    .limit(holders.cardinality() == widths.unreduced() ? widths.unreduced() : bits)
                    .mapToInt(qubit -> qubit)
                    .sorted()
                    .toArray());
  }

  /** Runs the gates with all other qubits at 0. */
  private FileCircuit follow(List<Integer> operands) {
    Wires wires = new Wires(file.lines(), bits);
    // For each qubit its number in the order x, y, result; -1 for an ancilla.
    int[] roles = new int[file.qubits()];
    Arrays.fill(roles, -1);
    IntStream.range(0, 2 * bits).forEach(role -> roles[operands.get(role)] = role);
    Wire[] state = new Wire[roles.length];
    Arrays.setAll(state, qubit -> roles[qubit] < 0 ? Wire.ZERO : wires.input(roles[qubit]));
    for (QubitGate flip : flips) {
      file.lines().at(flip.source());
      int[] on = flip.qubits();
      Wire term = on.length == 1 ? Wire.ONE : state[on[0]];
      term = on.length == 3 ? wires.and(term, state[on[1]], 1 + flip.target()) : term;
      state[flip.target()] = wires.xor(state[flip.target()], term);
    }
    int[] result = result(state, roles);
    boolean restores = operands.stream().allMatch(q -> state[q].matches(wires.input(roles[q])));
    Circuit program = wires.finish(Arrays.stream(result).mapToObj(qubit -> state[qubit]).toList());
    IntStream.range(0, result.length).forEach(bit -> roles[result[bit]] = 2 * bits + bit);
    String obstacle = "";
    if (result.length != bits || touched.stream().anyMatch(qubit -> roles[qubit] < 0)) {
      obstacle = "it has more qubits than three elements have bits";
    } else if (!restores) {
      obstacle = "it does not restore its operands";
    } else if (flips.stream().anyMatch(flip -> flip.qubits().length == 1)) {
      obstacle = "it has x gates";
    } else if (flips.stream().filter(flip -> flip.qubits().length == 3).count()
        > program.price().products()) {
      obstacle = "some of its Toffoli gates have no effect";
    }
    return obstacle.isEmpty()
        ? kept(program, roles)
        : new FileCircuit(
            program,
            Optional.empty(),
            List.of(
                "the products are imported, but not the reversible circuit, since " + obstacle));
  }

  private FileCircuit kept(Circuit program, int[] roles) {
    List<QuantumCircuit.Gate> gates = new ArrayList<>();
    // The fingerprint of what a qubit would also hold if the result did not start at 0.
    long[] addends =
        IntStream.range(0, 3 * bits).mapToLong(q -> q < 2 * bits ? 0 : Wires.scramble(q)).toArray();
    long[] carried = addends.clone();
    boolean accumulates = true;
    for (QubitGate flip : flips) {
      int[] on = Arrays.stream(flip.qubits()).map(qubit -> roles[qubit]).toArray();
      if (on.length == 2) {
        gates.add(new QuantumCircuit.Cnot(on[0], on[1]));
        carried[on[1]] ^= carried[on[0]];
      } else {
        gates.add(new QuantumCircuit.Toffoli(on[0], on[1], on[2]));
        accumulates &= carried[on[0]] == 0 && carried[on[1]] == 0;
      }
    }
    QuantumCircuit circuit = QuantumCircuit.of(bits, gates);
    List<String> notes = new ArrayList<>(file.idleNotes());
    if (!accumulates || !Arrays.equals(addends, carried)) {
      circuit = circuit.fromZero();
      notes.add("the circuit's result must start at 0: it gives c = a * b, and not c += a * b");
    }
    return new FileCircuit(program, Optional.of(circuit), notes);
  }
}
