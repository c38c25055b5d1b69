package org.ccma.verification;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;
import org.ccma.verification.internal.proof.PlainAlgebra;

/**
 * What the qubits of a register stand for over GF(2^k): qubit k i + j is w^j times basis element i.
 * Elements come as the bits of their coordinates in powers of t, in the same layout.
 */
final class BitBasis {
  private final PlainAlgebra algebra;
  private final int[][] basis;
  private final Matrix inverse;
  private final int digits;

  BitBasis(BilinearAlgorithm algorithm) {
    this.algebra = new PlainAlgebra(algorithm.extension(), 1);
    this.basis = algorithm.basis().toArray();
    this.inverse = algorithm.fromPolynomialBasis();
    this.digits = algorithm.field().degree();
  }

  /** The element of one qubit. */
  BitSet element(int qubit) {
    return pack(times(qubit % digits, basis[qubit / digits]));
  }

  /** The products of one qubit's element with those of all qubits. */
  BitSet[] products(int qubit) {
    int[][] multiples = algebra.multiples(times(qubit % digits, basis[qubit / digits]));
    return Arrays.stream(basis)
        .map(element -> algebra.combine(element, multiples))
        .flatMap(product -> IntStream.range(0, digits).mapToObj(j -> pack(times(j, product))))
        .toArray(BitSet[]::new);
  }

  /** A qubit that is set where a register holds this element, which is not 0. */
  int someQubitOf(BitSet element) {
    int[] codes = new int[basis.length];
    element.stream().forEach(bit -> codes[bit / digits] |= 1 << (bit % digits));
    return pack(algebra.combine(codes, inverse.transpose().toArray())).nextSetBit(0);
  }

  /** An element times a power of w. */
  private int[] times(int exponent, int[] element) {
    return exponent == 0
        ? element
        : Arrays.stream(element).map(c -> algebra.field.multiply(1 << exponent, c)).toArray();
  }

  private BitSet pack(int[] element) {
    long[] words = new long[element.length * digits / Long.SIZE + 1];
    int bit = 0;
    for (int code : element) {
      for (int digit = 0; digit < digits; digit++, bit++) {
        words[bit / Long.SIZE] |= (code >> digit & 1L) << bit;
      }
    }
    return BitSet.valueOf(words);
  }
}
