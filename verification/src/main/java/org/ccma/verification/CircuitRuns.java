package org.ccma.verification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.verification.internal.proof.PlainAlgebra;

/**
 * Runs a quantum circuit gate by gate, and compares what comes out with c + a * b. One run takes
 * one a, one b, and a value of c in each bit of a word.
 */
final class CircuitRuns {
  /** Bit l of entry i is bit i of l: all values of the lowest qubits of c. */
  private static final long[] COUNTING = {
    0xAAAAAAAAAAAAAAAAL, 0xCCCCCCCCCCCCCCCCL, 0xF0F0F0F0F0F0F0F0L,
    0xFF00FF00FF00FF00L, 0xFFFF0000FFFF0000L, 0xFFFFFFFF00000000L
  };

  private static final int MAX_EXHAUSTED_REGISTER = 8;
  private static final int MAX_EXHAUSTED_GATES = 4096;
  private static final int SAMPLES = 256;

  private final BilinearAlgorithm algorithm;
  private final PlainAlgebra algebra;
  private final QuantumCircuit circuit;
  private final int[][] basis;
  private final int size;

  CircuitRuns(BilinearAlgorithm algorithm, QuantumCircuit circuit) {
    this.algorithm = algorithm;
    this.algebra = new PlainAlgebra(algorithm.extension(), 1);
    this.circuit = circuit;
    this.basis = algorithm.basis().toArray();
    this.size = circuit.registerSize();
  }

  /** Whether {@link #wrongInput} goes through every input, so that finding none is a proof. */
  boolean isExhaustive() {
    return size <= MAX_EXHAUSTED_REGISTER && circuit.gates().size() <= MAX_EXHAUSTED_GATES;
  }

  /** An input on which the circuit is wrong, among all of them or among seeded samples. */
  Optional<BitSet> wrongInput(Progress progress) {
    int[][] inverse = algebra.inverse(basis);
    Random random = new Random(0);
    int counted = circuit.accumulates() ? Math.max(0, size - COUNTING.length) : 0;
    int runs = isExhaustive() ? 1 << (2 * size + counted) : SAMPLES;
    for (int number = 0; number < runs; number++) {
      progress.throwIfCancelled();
      long[] input = isExhaustive() ? numbered(number) : sampled(random);
      if (!circuit.accumulates()) {
        Arrays.fill(input, 2 * size, 3 * size, 0);
      }
      BitSet product = product(lane(input, 0), inverse);
      long[] output = run(input);
      for (int qubit = 0; qubit < input.length; qubit++) {
        long errors = output[qubit] ^ input[qubit] ^ spread(product.get(qubit));
        if (errors != 0) {
          return Optional.of(lane(input, Long.numberOfTrailingZeros(errors)));
        }
      }
    }
    return Optional.empty();
  }

  private long[] numbered(int number) {
    long[] input = new long[3 * size];
    for (int qubit = 0, rest = number; qubit < input.length; qubit++) {
      int inC = qubit - 2 * size;
      if (inC >= 0 && inC < COUNTING.length) {
        input[qubit] = COUNTING[inC];
      } else {
        input[qubit] = spread(rest % 2 == 1);
        rest /= 2;
      }
    }
    return input;
  }

  private long[] sampled(Random random) {
    return IntStream.range(0, 3 * size)
        .mapToLong(qubit -> qubit < 2 * size ? spread(random.nextBoolean()) : random.nextLong())
        .toArray();
  }

  private static long spread(boolean bit) {
    return bit ? -1 : 0;
  }

  private BitSet lane(long[] state, int lane) {
    return qubits(qubit -> (state[qubit] >>> lane & 1) != 0);
  }

  private BitSet qubits(IntPredicate isSet) {
    BitSet state = new BitSet();
    IntStream.range(0, 3 * size).filter(isSet).forEach(state::set);
    return state;
  }

  private long[] run(long[] input) {
    long[] state = input.clone();
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      state[gate.target()] ^=
          gate instanceof QuantumCircuit.Toffoli toffoli
              ? state[toffoli.first()] & state[toffoli.second()]
              : state[((QuantumCircuit.Cnot) gate).control()];
    }
    return state;
  }

  /** The qubits of c that a * b flips. */
  private BitSet product(BitSet input, int[][] inverse) {
    int[] coordinates =
        algebra.combine(algebra.multiply(register(input, 0), register(input, 1)), inverse);
    int digits = algebra.field.degree;
    return qubits(
        qubit ->
            qubit >= 2 * size && (coordinates[qubit % size / digits] >> qubit % digits & 1) != 0);
  }

  private int[] register(BitSet state, int register) {
    int digits = algebra.field.degree;
    int[] coordinates = new int[basis.length];
    state.get(register * size, (register + 1) * size).stream()
        .forEach(bit -> coordinates[bit / digits] |= 1 << (bit % digits));
    return algebra.combine(coordinates, basis);
  }

  /** Runs the circuit on a wrong input, and says what comes out. */
  Verdict explain(BitSet input) {
    BitSet actual =
        lane(run(IntStream.range(0, 3 * size).mapToLong(i -> spread(input.get(i))).toArray()), 0);
    int[] x = register(input, 0);
    int[] y = register(input, 1);
    int[] product = algebra.multiply(x, y);
    if (input.length() <= 2 * size && !Arrays.equals(product, register(actual, 2))) {
      ExtensionField extension = algorithm.extension();
      Counterexample example =
          new Counterexample(
              extension.element(x),
              extension.element(y),
              extension.element(product),
              extension.element(register(actual, 2)));
      return Verdict.wrongProduct("the circuit", example, algorithm);
    }
    BitSet expected = product(input, algebra.inverse(basis));
    expected.xor(input);
    int qubit = qubits(i -> expected.get(i) != actual.get(i)).nextSetBit(0);
    if (qubit < 0) {
      throw new IllegalStateException("the proof and a run of the circuit disagree");
    }
    return Verdict.wrongRun(
        "the circuit is wrong: with only "
            + String.join(" and ", names(input))
            + " set, it "
            + (expected.get(qubit) == input.get(qubit) ? "does not restore " : "does not flip ")
            + circuit.name(qubit),
        new CircuitCounterexample(names(input), names(expected), names(actual)));
  }

  private List<String> names(BitSet state) {
    return state.stream().mapToObj(circuit::name).toList();
  }
}
