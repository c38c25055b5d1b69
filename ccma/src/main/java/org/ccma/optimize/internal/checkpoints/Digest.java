package org.ccma.optimize.internal.checkpoints;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Matrix;

/** A running SHA-256 digest. */
public final class Digest {
  private final MessageDigest state;

  public Digest() {
    try {
      state = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  public Digest add(String text) {
    state.update(text.getBytes(StandardCharsets.UTF_8));
    return this;
  }

  /** Adds the numbers of an algorithm, which no change to the layout of its file affects. */
  public Digest add(BilinearAlgorithm algorithm) {
    add(algorithm.extension().modulus().coefficients());
    Stream.of(algorithm.basis(), algorithm.left(), algorithm.right(), algorithm.output())
        .forEach(this::add);
    algorithm
        .program()
        .ifPresent(
            program -> {
              program
                  .steps()
                  .forEach(
                      step ->
                          add(step.operation().name())
                              .add(new int[] {step.first(), step.second()}));
              add(program.results().toString());
            });
    algorithm.circuit().ifPresent(circuit -> circuit.gates().forEach(gate -> add(gate.toString())));
    algorithm
        .cliffordT()
        .ifPresent(circuit -> circuit.gates().forEach(gate -> add(gate.toString())));
    return this;
  }

  public Digest add(Matrix matrix) {
    for (int i = 0; i < matrix.rowCount(); i++) {
      add(matrix.row(i));
    }
    return this;
  }

  public Digest add(int[] numbers) {
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * (numbers.length + 1));
    bytes.asIntBuffer().put(numbers.length).put(numbers);
    state.update(bytes);
    return this;
  }

  /** The digest so far, in hexadecimal. More can be added afterwards. */
  public String text() {
    try {
      return HexFormat.of().formatHex(((MessageDigest) state.clone()).digest());
    } catch (CloneNotSupportedException e) {
      throw new IllegalStateException("this Java cannot copy a digest", e);
    }
  }
}
