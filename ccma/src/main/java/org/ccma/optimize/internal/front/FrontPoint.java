package org.ccma.optimize.internal.front;

import java.io.Serializable;
import java.util.List;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Program;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.internal.circuit.Circuit;
import org.ccma.internal.circuit.GateCounts;
import org.ccma.internal.design.Design;
import org.ccma.internal.design.FittingProducts;

/**
 * A program for a field, whose matrices are written out only when they are wanted. It travels to
 * another process as the text of its file.
 */
final class FrontPoint implements Serializable {
  private static final long serialVersionUID = 1L;

  final int rank;
  final int additions;
  final int scalings;
  final int depth;

  private final transient ExtensionField field;
  private final transient Matrix basis;
  private final transient Program program;
  private final transient Origin origin;

  private FrontPoint(ExtensionField field, Matrix basis, Program program, Origin origin) {
    this.field = field;
    this.basis = basis;
    this.program = program;
    this.origin = origin;
    this.rank = program.products();
    this.additions = program.additions();
    this.scalings = program.scalarMultiplications();
    this.depth = program.depth();
  }

  static FrontPoint of(Design design) {
    return new FrontPoint(
        design.field(), design.basis(), design.circuit().program(), design.origin());
  }

  static FrontPoint of(BilinearAlgorithm stored) {
    return new FrontPoint(
        stored.extension(), stored.basis(), stored.program().orElseThrow(), stored.origin());
  }

  /** It is made from the program, so that a point which was stored gives the same one. */
  Design design() {
    return new Design(field, basis, Circuit.of(field.base(), program), origin);
  }

  BilinearAlgorithm algorithm() {
    return design().matrices().withProgram(program).withOrigin(origin);
  }

  GateCounts counts() {
    return new GateCounts(rank, additions + scalings, depth);
  }

  private boolean covers(FrontPoint other) {
    boolean equal = rank == other.rank && additions == other.additions && depth == other.depth;
    return equal
        ? scalings <= other.scalings
        : rank <= other.rank && additions <= other.additions && depth <= other.depth;
  }

  /** Joins a front and drives out what it beats, unless it is beaten or too large for a file. */
  void join(List<FrontPoint> front) {
    if (FittingProducts.fits(rank, field.degree())
        && front.stream().noneMatch(old -> old.covers(this))) {
      front.removeIf(this::covers);
      front.add(this);
    }
  }

  private Object writeReplace() {
    return new Text(AlgorithmFile.toJson(algorithm()));
  }

  private record Text(String json) implements Serializable {
    private Object readResolve() {
      return of(AlgorithmFile.parse(json));
    }
  }
}
