package org.ccma.verification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.verification.internal.proof.PlainAlgebra;

/**
 * The proof that a quantum circuit adds a * b to c and changes nothing else.
 *
 * <p>Where no Toffoli gate reads another's product, every qubit ends as a polynomial of degree at
 * most 2 in the input bits, as does c + a * b. Two such maps are equal if they agree on all inputs
 * with at most two bits set, and that is what is checked.
 */
final class CircuitProof {
  private static final int GATES_PER_CHECK = 4096;

  private final ExtensionField extension;
  private final PlainAlgebra algebra;
  private final QuantumCircuit circuit;
  private final int[][] basis;

  /** The qubits in a register, and the bits in a coordinate. */
  private final int size;

  private final int digits;

  /** For each qubit, the input bits and the Toffoli gates whose sum it holds. */
  private final BitSet[] inputs;

  private final BitSet[] products;

  /** For each input bit, the Toffoli gates in whose first and second factor it is a term. */
  private final long[][] inFirst;

  private final long[][] inSecond;

  private CircuitProof(BilinearAlgorithm algorithm, QuantumCircuit circuit) {
    this.extension = algorithm.extension();
    this.algebra = new PlainAlgebra(extension, 1);
    this.circuit = circuit;
    this.basis = algorithm.basis().toArray();
    this.size = circuit.registerSize();
    this.digits = size / basis.length;
    this.inputs = IntStream.range(0, 3 * size).mapToObj(CircuitProof::bits).toArray(BitSet[]::new);
    this.products = IntStream.range(0, 3 * size).mapToObj(i -> bits()).toArray(BitSet[]::new);
    this.inFirst = new long[3 * size][words(circuit.toffolis())];
    this.inSecond = new long[3 * size][words(circuit.toffolis())];
  }

  /** A verdict that holds, extended to the algorithm's circuit if it has one. */
  static Verdict extend(Verdict verdict, BilinearAlgorithm algorithm, Progress progress) {
    QuantumCircuit circuit = algorithm.circuit().orElse(null);
    if (circuit == null || !verdict.holds()) {
      return verdict;
    }
    if (algorithm.field().order() == 2 && circuit.toffolis() > algorithm.rank()) {
      return new Verdict(
          false,
          "the circuit takes "
              + circuit.toffolis()
              + " Toffoli gates, more than the rank "
              + algorithm.rank(),
          null);
    }
    CircuitProof proof = new CircuitProof(algorithm, circuit);
    return proof
        .trace(progress)
        .or(() -> proof.wrongInput(progress).map(proof::explain))
        .orElse(new Verdict(true, verdict.message() + ", and so is the circuit", null));
  }

  private static BitSet bits(int... indices) {
    BitSet set = new BitSet();
    Arrays.stream(indices).forEach(set::set);
    return set;
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Runs the gates on symbols; refuses a gate that would raise the degree past 2. */
  private Optional<Verdict> trace(Progress progress) {
    int number = 0;
    int count = 0;
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      if (number++ % GATES_PER_CHECK == 0) {
        progress.throwIfCancelled();
      }
      if (gate instanceof QuantumCircuit.Cnot cnot) {
        inputs[cnot.target()].xor(inputs[cnot.control()]);
        products[cnot.target()].xor(products[cnot.control()]);
      } else if (gate instanceof QuantumCircuit.Toffoli toffoli) {
        for (int control : new int[] {toffoli.first(), toffoli.second()}) {
          if (!products[control].isEmpty()) {
            return Optional.of(
                new Verdict(
                    false,
                    "the circuit is not proved: gate "
                        + number
                        + " is a Toffoli gate whose control "
                        + circuit.name(control)
                        + " holds an earlier product",
                    null));
          }
        }
        int product = count++;
        inputs[toffoli.first()].stream().forEach(i -> flip(inFirst[i], product));
        inputs[toffoli.second()].stream().forEach(i -> flip(inSecond[i], product));
        products[toffoli.target()].set(product);
      }
    }
    return Optional.empty();
  }

  private static void flip(long[] vector, int bit) {
    vector[bit / Long.SIZE] ^= 1L << bit;
  }

  /** An input with one or two bits set on which the circuit is wrong. */
  private Optional<BitSet> wrongInput(Progress progress) {
    for (int i = 0; i < 3 * size; i++) {
      BitSet squares = BitSet.valueOf(inFirst[i]);
      squares.and(BitSet.valueOf(inSecond[i]));
      for (int qubit = 0; qubit < 3 * size; qubit++) {
        boolean set = inputs[qubit].get(i) ^ (!squares.isEmpty() && odd(squares, products[qubit]));
        if (set != (qubit == i)) {
          return Optional.of(bits(i));
        }
      }
    }
    long[][] effects = effects();
    for (int i = 0; i < 3 * size; i++) {
      progress.throwIfCancelled();
      long[][] expected = i < size ? expected(i) : new long[0][];
      for (int j = i + 1; j < 3 * size; j++) {
        long[] sum = i < size && j / size == 1 ? expected[j - size] : new long[words(3 * size)];
        addCrossTerms(sum, i, j, effects);
        for (long word : sum) {
          if (word != 0) {
            return Optional.of(bits(i, j));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static boolean odd(BitSet first, BitSet second) {
    return first.stream().filter(second::get).count() % 2 == 1;
  }

  /**
   * What each Toffoli gate's product does to the end state: first the change of c, in powers of t,
   * and then those of a and b, so that the usual vector is short.
   */
  private long[][] effects() {
    BitSet[] reached =
        IntStream.range(0, circuit.toffolis()).mapToObj(k -> bits()).toArray(BitSet[]::new);
    for (int qubit = 0; qubit < 3 * size; qubit++) {
      BitSet change =
          qubit < 2 * size ? bits(size + qubit) : BitSet.valueOf(pack(element(qubit - 2 * size)));
      products[qubit].stream().forEach(k -> reached[k].xor(change));
    }
    return Arrays.stream(reached).map(BitSet::toLongArray).toArray(long[][]::new);
  }

  private void addCrossTerms(long[] sum, int i, int j, long[][] effects) {
    for (int word = 0; word < inFirst[i].length; word++) {
      long rest = (inFirst[i][word] & inSecond[j][word]) ^ (inFirst[j][word] & inSecond[i][word]);
      for (; rest != 0; rest &= rest - 1) {
        long[] effect = effects[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        for (int at = 0; at < effect.length; at++) {
          sum[at] ^= effect[at];
        }
      }
    }
  }

  /** The products of one bit's element with those of all bits, in powers of t. */
  private long[][] expected(int bit) {
    int[][] multiples = algebra.multiples(element(bit));
    long[][] rows = new long[size][];
    for (int i = 0; i < basis.length; i++) {
      int[] product = algebra.combine(basis[i], multiples);
      for (int j = 0; j < digits; j++) {
        rows[i * digits + j] = pack(j == 0 ? product : times(j, product));
      }
    }
    return rows;
  }

  private int[] element(int bit) {
    return times(bit % digits, basis[bit / digits]);
  }

  /** An element times a power of w. */
  private int[] times(int exponent, int[] element) {
    return Arrays.stream(element).map(c -> algebra.field.multiply(1 << exponent, c)).toArray();
  }

  private long[] pack(int[] element) {
    long[] packed = new long[words(3 * size)];
    for (int i = 0, bit = 0; i < element.length; i++) {
      for (int j = 0; j < digits; j++, bit++) {
        packed[bit / Long.SIZE] |= (long) (element[i] >> j & 1) << bit;
      }
    }
    return packed;
  }

  /** Runs the circuit on a wrong input, gate by gate, and says what comes out. */
  private Verdict explain(BitSet input) {
    BitSet state = (BitSet) input.clone();
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      if ((gate instanceof QuantumCircuit.Cnot cnot && state.get(cnot.control()))
          || (gate instanceof QuantumCircuit.Toffoli toffoli
              && state.get(toffoli.first())
              && state.get(toffoli.second()))) {
        state.flip(gate.target());
      }
    }
    int[] x = register(input, 0);
    int[] y = register(input, 1);
    int[] product = algebra.multiply(x, y);
    if (input.length() <= 2 * size && !Arrays.equals(product, register(state, 2))) {
      Counterexample example =
          new Counterexample(
              extension.element(x),
              extension.element(y),
              extension.element(product),
              extension.element(register(state, 2)));
      return new Verdict(false, "the circuit is wrong: " + example, example);
    }
    // Either c came out right, or the product is 0: the first qubit that changed is at fault.
    state.xor(input);
    if (state.isEmpty()) {
      throw new IllegalStateException("the proof and a run of the circuit disagree");
    }
    return new Verdict(
        false,
        "the circuit is wrong: with only "
            + String.join(" and ", input.stream().mapToObj(circuit::name).toList())
            + " set, it does not restore "
            + circuit.name(state.nextSetBit(0)),
        null);
  }

  private int[] register(BitSet state, int register) {
    int[] coordinates = new int[basis.length];
    state.get(register * size, (register + 1) * size).stream()
        .forEach(bit -> coordinates[bit / digits] |= 1 << (bit % digits));
    return algebra.combine(coordinates, basis);
  }
}
