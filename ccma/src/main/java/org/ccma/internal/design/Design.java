package org.ccma.internal.design;

import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.circuit.Tensors;
import org.ccma.internal.linear.Sharing;
import org.ccma.internal.products.NamedCircuit;

/**
 * A circuit that multiplies in a field. It is an algorithm whose matrices are not written out.
 *
 * @param field the extension
 * @param basis of the operands and the result: an element in each row, in powers of t
 * @param circuit x and y in, the product out
 * @param origin says by which plan
 */
public record Design(ExtensionField field, Matrix basis, Circuit circuit, Origin origin) {
  static Design polynomial(ExtensionField field, NamedCircuit plan) {
    return new Design(
        field,
        identity(field),
        plan.circuit(),
        Origin.NONE.with("method", plan.method()).with("engine", "none"));
  }

  static Matrix identity(ExtensionField field) {
    return Matrix.identity(field.base(), field.degree());
  }

  /** The circuit of an algorithm's program, or a new one if it has none. */
  static Design of(BilinearAlgorithm algorithm) {
    Circuit circuit =
        algorithm
            .program()
            .map(program -> Circuit.of(algorithm.field(), program))
            .orElseGet(() -> Sharing.GREEDY.circuit(algorithm, 0));
    return new Design(algorithm.extension(), algorithm.basis(), circuit, algorithm.origin());
  }

  public GateCounts price() {
    return circuit.price();
  }

  String method() {
    return origin.get("method").map(Object::toString).orElse("a given algorithm");
  }

  /** The routes that ran for this design and another, as an origin names them. */
  String engineWith(Design other) {
    return Stream.of(this, other)
        .flatMap(design -> design.origin.get("engine").map(Object::toString).stream())
        .filter(engine -> !engine.equals("none"))
        .reduce((one, two) -> one.equals(two) ? one : "mixed")
        .orElse("none");
  }

  Design with(Circuit other) {
    return new Design(field, basis, other, origin);
  }

  /** The algorithm with its program. It is not verified yet. */
  public BilinearAlgorithm algorithm() {
    return matrices().withProgram(circuit.program()).withOrigin(origin);
  }

  /** The algorithm with no program. */
  public BilinearAlgorithm matrices() {
    return Tensors.algorithm(field, basis, circuit);
  }

  /** The same gates for another copy of the field. */
  Design inField(ExtensionField other) {
    return other.equals(field)
        ? this
        : new Design(
            other,
            basis.multiply(other.root(field.modulus()).powers(field.degree()).transpose()),
            circuit,
            origin);
  }

  /** The same gates in the basis of the q^k-th powers, which has the same multiplication table. */
  Design conjugate(int k) {
    Element image = field.generator();
    for (int i = 0; i < k; i++) {
      image = image.pow(field.base().order());
    }
    return new Design(
        field, basis.multiply(image.powers(field.degree()).transpose()), circuit, origin);
  }

  /** The circuit between changes of basis. */
  Design inBasis(Matrix other, Sharing sharing) {
    if (other.equals(basis)) {
      return this;
    }
    Matrix in = basis.transpose().inverse().multiply(other.transpose());
    return between(in, in, in.inverse(), other, sharing, 0);
  }

  /** The circuit after a map on each operand and before one on the result. */
  Design between(Matrix x, Matrix y, Matrix out, Matrix other, Sharing sharing, long seed) {
    Circuit first = sharing.circuit(x, seed);
    Circuit second = x.equals(y) ? first : sharing.circuit(y, seed);
    Circuit whole =
        circuit.after(first, second, (wiring, z) -> sharing.apply(wiring, out, z, seed));
    return new Design(field, other, whole.balanced(), origin.without("basis"));
  }
}
