package org.ccma.verification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CliffordTCircuit;
import org.ccma.algebra.Progress;

/**
 * The proof that a Clifford+T circuit adds a * b to c, up to a global phase.
 *
 * <p>Between Hadamard gates on c, that map is the phase -1 on the states where c has an odd number
 * of ones in common with a * b. The circuit's gates there move the states by an affine map, and
 * turn each by f eighths of a circle, where f is a sum of parities with weights modulo 8. The
 * parity of some bits is their sum, less twice the sum of their pairs, plus four times that of
 * their triples, modulo 8. So f is a polynomial of degree 3, and the circuit is right if and only
 * if the affine map is the identity and each coefficient but the constant is that of 4 c . (a * b).
 */
final class PhaseProof {
  private static final int GATES_PER_CHECK = 4096;

  private final CliffordTCircuit circuit;
  private final int size;
  private final int qubits;

  /** For each qubit the input bits whose sum it holds, and after them a bit for the constant 1. */
  private final BitSet[] wires;

  private final Map<BitSet, Integer> weights = new LinkedHashMap<>();

  private PhaseProof(CliffordTCircuit circuit) {
    this.circuit = circuit;
    this.size = circuit.registerSize();
    this.qubits = 3 * size;
    this.wires = IntStream.range(0, qubits).mapToObj(PhaseProof::only).toArray(BitSet[]::new);
  }

  /** A verdict that holds, extended to the algorithm's Clifford+T circuit if it has one. */
  static Verdict extend(Verdict verdict, BilinearAlgorithm algorithm, Progress progress) {
    CliffordTCircuit circuit = algorithm.cliffordT().orElse(null);
    if (circuit == null || !verdict.holds()) {
      return verdict;
    }
    PhaseProof proof = new PhaseProof(circuit);
    proof.trace(progress);
    return proof
        .movedState()
        .or(() -> proof.wrongQuadraticPart(progress))
        .or(() -> proof.wrongCubicPart(new BitBasis(algorithm), progress))
        .map(
            fault ->
                Verdict.wrong(
                    "the Clifford+T circuit is wrong: between its Hadamard gates, " + fault, null))
        .orElse(Verdict.proved(verdict.message() + ", and so is the Clifford+T circuit"));
  }

  private static BitSet only(int bit) {
    BitSet set = new BitSet();
    set.set(bit);
    return set;
  }

  private void trace(Progress progress) {
    int number = 0;
    for (CliffordTCircuit.Gate gate : circuit.gates()) {
      if (number++ % GATES_PER_CHECK == 0) {
        progress.throwIfCancelled();
      }
      BitSet control = wires[gate.control()];
      BitSet target = wires[gate.target()];
      switch (gate.kind()) {
        case CX -> target.xor(control);
        case X -> target.flip(qubits);
        case T -> turn(target, 1);
        case S -> turn(target, 2);
        case Z -> turn(target, 4);
        case SDG -> turn(target, 6);
        case TDG -> turn(target, 7);
        case CZ -> {
          // For bits, 4 p q = 2 p + 2 q - 2 (p xor q).
          BitSet sum = (BitSet) control.clone();
          sum.xor(target);
          turn(control, 2);
          turn(target, 2);
          turn(sum, 6);
        }
      }
    }
  }

  /** A negated parity is 1 - p, and the constant is a global phase. */
  private void turn(BitSet wire, int eighths) {
    weights.merge(
        wire.get(0, qubits), wire.get(qubits) ? 8 - eighths : eighths, (x, y) -> (x + y) % 8);
  }

  private Optional<String> movedState() {
    for (int qubit = 0; qubit < qubits; qubit++) {
      BitSet change = only(qubit);
      change.xor(wires[qubit]);
      if (!change.isEmpty()) {
        String state = change.get(qubits) ? state() : state(change.nextSetBit(0));
        return Optional.of("it flips " + circuit.name(qubit) + " in " + state);
      }
    }
    return Optional.empty();
  }

  /** The parities whose weight has this binary digit. */
  private List<BitSet> parities(int digit) {
    return weights.entrySet().stream()
        .filter(term -> (term.getValue() & digit) != 0)
        .map(Map.Entry::getKey)
        .toList();
  }

  /** For each input bit, in which of those it occurs. */
  private long[][] occurrences(int digit) {
    List<BitSet> parities = parities(digit);
    long[][] columns = new long[qubits][Math.floorDiv(parities.size() - 1, Long.SIZE) + 1];
    for (int p = 0; p < parities.size(); p++) {
      for (int bit : parities.get(p).stream().toArray()) {
        columns[bit][p / Long.SIZE] |= 1L << p;
      }
    }
    return columns;
  }

  private static int common(long[] first, long[] second) {
    int count = 0;
    for (int word = 0; word < first.length; word++) {
      count += Long.bitCount(first[word] & second[word]);
    }
    return count;
  }

  /** Lower degrees go first, so the bits of the first wrong term are a state with a wrong phase. */
  private Optional<String> wrongQuadraticPart(Progress progress) {
    for (int i = 0; i < qubits; i++) {
      if (phase(i) != 0) {
        return wrongPhase(i);
      }
    }
    long[][] ones = occurrences(1);
    long[][] twos = occurrences(2);
    for (int j = 0; j < qubits; j++) {
      progress.throwIfCancelled();
      for (int i = 0; i < j; i++) {
        if ((common(ones[i], ones[j]) + 2 * common(twos[i], twos[j])) % 4 != 0) {
          return wrongPhase(i, j);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<String> wrongCubicPart(BitBasis basis, Progress progress) {
    long[][] ones = occurrences(1);
    long[][] rows = parities(1).stream().map(BitSet::toLongArray).toArray(long[][]::new);
    BitSet[] elements = IntStream.range(0, size).mapToObj(basis::element).toArray(BitSet[]::new);
    for (int i = 0; i < qubits; i++) {
      BitSet[] products = i < size ? basis.products(i) : new BitSet[0];
      for (int j = i + 1; j < qubits; j++) {
        progress.throwIfCancelled();
        boolean multiplies = i < size && j / size == 1;
        BitSet terms = sumOfCommon(ones[i], ones[j], rows, j / Long.SIZE);
        BitSet product = new BitSet();
        for (int k = terms.nextSetBit(j); k >= 0; k = terms.nextSetBit(k + 1)) {
          if (!multiplies || k < 2 * size) {
            return wrongPhase(i, j, k);
          }
          product.xor(elements[k - 2 * size]);
        }
        if (multiplies && !product.equals(products[j - size])) {
          product.xor(products[j - size]);
          return wrongPhase(i, j, 2 * size + basis.someQubitOf(product));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * The sum of the parities that have two input bits, from some word on. Its bits are those that
   * make a cubic term with the two; they themselves are not among them, once the lower terms are
   * right.
   */
  private BitSet sumOfCommon(long[] first, long[] second, long[][] rows, int from) {
    long[] sum = new long[qubits / Long.SIZE + 1];
    for (int word = 0; word < first.length; word++) {
      for (long rest = first[word] & second[word]; rest != 0; rest &= rest - 1) {
        long[] row = rows[word * Long.SIZE + Long.numberOfTrailingZeros(rest)];
        for (int at = from; at < row.length; at++) {
          sum[at] ^= row[at];
        }
      }
    }
    return BitSet.valueOf(sum);
  }

  /** The eighths of a circle by which the state with these bits is turned against the state 0. */
  private int phase(int... bits) {
    int phase = 0;
    for (Map.Entry<BitSet, Integer> term : weights.entrySet()) {
      boolean parity = false;
      for (int bit : bits) {
        parity ^= term.getKey().get(bit);
      }
      phase = (phase + (parity ? term.getValue() : 0)) % 8;
    }
    return phase;
  }

  private Optional<String> wrongPhase(int... bits) {
    return Optional.of(
        "it turns " + state(bits) + " by " + phase(bits) + "/8 of a circle against " + state());
  }

  private String state(int... bits) {
    return bits.length == 0
        ? "the state 0"
        : Arrays.stream(bits)
            .mapToObj(circuit::name)
            .collect(Collectors.joining(" and ", "the state with only ", " set"));
  }
}
