package org.ccma.verification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Progress;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.internal.Workers;

/**
 * The proof that a quantum circuit adds a * b to c and changes nothing else.
 *
 * <p>Where no Toffoli gate reads another's product, every qubit ends as a polynomial of degree at
 * most 2 in the input bits, as does c + a * b. Two such maps are equal if they agree on all inputs
 * with at most two bits set, and that is what is checked. A gate that does read a product makes an
 * unknown, which a later gate with the same controls may cancel. If one is left at the end, the
 * circuit is run instead.
 */
final class CircuitProof {
  private static final int GATES_PER_CHECK = 4096;

  /** Each unknown keeps a copy of its controls, so their number is bounded. */
  private static final int MAX_UNKNOWNS = 4096;

  /** The input bits and the products whose sum a qubit holds. */
  private record Sum(BitSet inputs, BitSet products) {}

  private final BitBasis basis;
  private final QuantumCircuit circuit;

  /** The qubits in a register. */
  private final int size;

  /** The qubits that may be set at the start: all, or those of a and b. */
  private final int free;

  /** For each qubit, the input bits and the Toffoli gates whose sum it holds. */
  private final BitSet[] inputs;

  private final BitSet[] products;

  /** For each input bit, the Toffoli gates in whose first and second factor it is a term. */
  private final long[][] inFirst;

  private final long[][] inSecond;

  private CircuitProof(BilinearAlgorithm algorithm, QuantumCircuit circuit) {

    this.circuit = circuit;
    this.basis = new BitBasis(algorithm);
    this.size = circuit.registerSize();
    this.free = (circuit.accumulates() ? 3 : 2) * size;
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
    CircuitProof proof = new CircuitProof(algorithm, circuit);
    CircuitRuns runs = new CircuitRuns(algorithm, circuit);
    Optional<String> obstacle = proof.trace(progress);
    Optional<BitSet> wrong =
        obstacle.isEmpty() ? proof.wrongInput(progress) : runs.wrongInput(progress);
    if (wrong.isPresent()) {
      return runs.explain(wrong.get());
    }
    if (obstacle.isPresent() && !runs.isExhaustive()) {
      return Verdict.notProved(
          "the circuit is not proved, though no input was found on which it fails: "
              + obstacle.get());
    }
    if (algorithm.field().order() == 2 && circuit.toffolis() > algorithm.rank()) {
      return Verdict.notProved(
          "the rank "
              + algorithm.rank()
              + " is not proved of the circuit: it is right, but takes "
              + circuit.toffolis()
              + " Toffoli gates");
    }
    return Verdict.proved(
        verdict.message()
            + ", and so is the circuit"
            + (circuit.accumulates() ? "" : ", where c starts at 0"));
  }

  private static BitSet bits(int... indices) {
    BitSet set = new BitSet();
    Arrays.stream(indices).forEach(set::set);
    return set;
  }

  private static int words(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  /** Runs the gates on symbols. Names a gate that may leave a degree above 2, if there is one. */
  private Optional<String> trace(Progress progress) {
    Map<Set<Sum>, Integer> known = new HashMap<>();
    Map<Integer, String> unknowns = new LinkedHashMap<>();
    int number = 0;
    for (QuantumCircuit.Gate gate : circuit.gates()) {
      if (number++ % GATES_PER_CHECK == 0) {
        progress.throwIfCancelled();
      }
      if (gate instanceof QuantumCircuit.Cnot cnot) {
        inputs[cnot.target()].xor(inputs[cnot.control()]);
        products[cnot.target()].xor(products[cnot.control()]);
      } else if (gate instanceof QuantumCircuit.Toffoli toffoli) {
        int next = known.size();
        // The gates are invertible, so two qubits never hold one sum.
        int product =
            known.computeIfAbsent(
                Set.of(sum(toffoli.first()), sum(toffoli.second())), same -> next);
        int control = products[toffoli.first()].isEmpty() ? toffoli.second() : toffoli.first();
        if (!products[control].isEmpty()) {
          unknowns.putIfAbsent(
              product,
              "gate "
                  + number
                  + " is a Toffoli gate whose control "
                  + circuit.name(control)
                  + " holds an earlier product");
        } else if (product == next) {
          inputs[toffoli.first()].stream().forEach(i -> flip(inFirst[i], product));
          inputs[toffoli.second()].stream().forEach(i -> flip(inSecond[i], product));
        }
        products[toffoli.target()].flip(product);
        if (unknowns.size() > MAX_UNKNOWNS) {
          return unknowns.values().stream().findFirst();
        }
      }
    }
    return unknowns.entrySet().stream()
        .filter(unknown -> Arrays.stream(products).anyMatch(sum -> sum.get(unknown.getKey())))
        .map(Map.Entry::getValue)
        .findFirst();
  }

  private Sum sum(int qubit) {
    return new Sum((BitSet) inputs[qubit].clone(), (BitSet) products[qubit].clone());
  }

  private static void flip(long[] vector, int bit) {
    vector[bit / Long.SIZE] ^= 1L << bit;
  }

  /** An input with one or two bits set on which the circuit is wrong. */
  private Optional<BitSet> wrongInput(Progress progress) {
    for (int i = 0; i < free; i++) {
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
    int i =
        Workers.first(
            free,
            true,
            first -> {
              progress.throwIfCancelled();
              return wrongPartner(first, effects).isPresent();
            });
    return i == free ? Optional.empty() : wrongPartner(i, effects);
  }

  /** Input bit i and a later one, whose product has a wrong coefficient. */
  private Optional<BitSet> wrongPartner(int i, long[][] effects) {
    BitSet[] expected = i < size ? basis.products(i) : new BitSet[0];
    for (int j = i + 1; j < free; j++) {
      long[] sum =
          i < size && j / size == 1
              ? Arrays.copyOf(expected[j - size].toLongArray(), words(3 * size))
              : new long[words(3 * size)];
      addCrossTerms(sum, i, j, effects);
      for (long word : sum) {
        if (word != 0) {
          return Optional.of(bits(i, j));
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
      BitSet change = qubit < 2 * size ? bits(size + qubit) : basis.element(qubit - 2 * size);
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
}
