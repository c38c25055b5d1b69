package org.ccma.verification.internal.claims;

import static org.ccma.verification.internal.claims.Construction.need;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.Place;
import org.ccma.curves.RiemannRochSpace;
import org.ccma.verification.internal.claims.Construction.Products;

/**
 * The true matrices of a construction. One is empty where a false hypothesis leaves it undefined.
 */
final class PaperMatrices {
  final Construction given;
  private final FiniteField field;
  private final Map<String, Optional<Matrix>> matrices = new HashMap<>();
  private final Map<Divisor, Divisor> spaces;

  PaperMatrices(FiniteField field, Construction given) {
    this(field, given, new HashMap<>());
  }

  private PaperMatrices(FiniteField field, Construction given, Map<Divisor, Divisor> spaces) {
    this.field = field;
    this.given = given;
    this.spaces = spaces;
  }

  /** A derivation from corrected data, which shares the spaces that are already computed. */
  PaperMatrices of(Construction corrected) {
    return new PaperMatrices(field, corrected, spaces);
  }

  /** 2D, always as the same object, since a divisor keeps its space. */
  Divisor sum() {
    return spaces.computeIfAbsent(given.sum(), divisor -> divisor);
  }

  /** T_D, T_2D, C or R. */
  Optional<Matrix> matrix(String name) {
    if (!matrices.containsKey(name)) {
      Optional<Matrix> computed =
          switch (name) {
            case "B_Q" -> atQ(functions("T_D")).filter(values -> values.rank() == given.n());
            case "T_D", "T_2D" -> atPlaces(name);
            case "C" -> atQ(functions(name)).flatMap(this::inBasis);
            default ->
                reduction()
                    .flatMap(c -> onSpace(sum()).transpose().solve(c.transpose()))
                    .map(Matrix::transpose);
          };
      matrices.put(name, computed);
    }
    return matrices.getOrDefault(name, Optional.empty());
  }

  /** With more evaluations than L(2D) has dimensions, every R with R T_2D = C is right. */
  boolean admits(String name, Matrix claimed) {
    Optional<Matrix> truth = matrix(name);
    if (truth.isEmpty()
        || truth.get().rowCount() != claimed.rowCount()
        || truth.get().columnCount() != claimed.columnCount()) {
      return false;
    }
    return truth.get().equals(claimed)
        || (name.equals("T_2D") && isKernelType() && isOtherCompletion(claimed, truth.get()))
        || (name.equals("R") && reduction().equals(Optional.of(claimed.multiply(onSpace(sum())))));
  }

  /** The functions that the columns of a matrix belong to. */
  List<AlgebraicFunction> functions(String name) {
    List<AlgebraicFunction> basis = need(given.basis(), "basis");
    if (name.equals("T_D")) {
      return basis.subList(0, Math.min(given.n(), basis.size()));
    }
    return isKernelType() ? kernelType(basis) : basis;
  }

  /** A basis of L(D) alone stands for its completion by any functions that vanish at Q. */
  private boolean isKernelType() {
    return need(given.basis(), "basis").size() == given.n()
        && (sum().riemannRochSpace().dimension() > given.n() || !isNested());
  }

  private boolean isNested() {
    return sum().subtract(need(given.d(), "D")).isEffective();
  }

  private List<AlgebraicFunction> kernelType(List<AlgebraicFunction> first) {
    RiemannRochSpace space = sum().riemannRochSpace();
    List<AlgebraicFunction> all = new ArrayList<>(first);
    Optional<Matrix> lifts =
        isNested()
            ? Optional.empty()
            : reduction().flatMap(c -> c.solve(Matrix.identity(field, given.n())));
    lifts.ifPresent(
        columns ->
            IntStream.range(0, given.n())
                .forEach(j -> all.set(j, space.function(columns.column(j)))));
    for (int[] row : space.evaluate(need(given.q(), "Q"), 1).kernel().toArray()) {
      all.add(space.function(row));
    }
    return all;
  }

  /**
   * Whether the columns are the values of a basis of L(2D) that has the same C, and the same B_D.
   */
  private boolean isOtherCompletion(Matrix claimed, Matrix truth) {
    Optional<Matrix> functions =
        onSpace(sum()).solve(claimed).filter(columns -> columns.rank() == columns.columnCount());
    return functions.isPresent()
        && reduction().map(c -> c.multiply(functions.get())).equals(matrix("C"))
        && (!isNested()
            || claimed.columnRange(0, given.n()).equals(truth.columnRange(0, given.n())));
  }

  /** The coordinates of one evaluation; empty if the function has a pole beyond the divisor. */
  Optional<int[]> expand(String name, AlgebraicFunction f, Evaluation at) {
    int shift =
        given.general() && given.d() != null
            ? (name.equals("T_D") ? given.d() : sum()).multiplicity(at.place())
            : 0;
    if (at.place().valuation(f) < -shift) {
      return Optional.empty();
    }
    return Optional.of(
        at.place().expansion(f, -shift, at.multiplicity()).stream()
            .flatMapToInt(c -> Arrays.stream(c.coordinates()))
            .toArray());
  }

  private Optional<Matrix> atPlaces(String name) {
    return values(name, functions(name), need(given.places(), "P"));
  }

  private Optional<Matrix> atQ(List<AlgebraicFunction> functions) {
    Place q = need(given.q(), "Q");
    return given.d() != null && sum().multiplicity(q) != 0
        ? Optional.empty()
        : values("C", functions, List.of(new Evaluation(q, 1)));
  }

  private Optional<Matrix> values(
      String name, List<AlgebraicFunction> functions, List<Evaluation> places) {
    List<int[]> columns = new ArrayList<>();
    for (AlgebraicFunction f : functions) {
      List<Optional<int[]>> parts = places.stream().map(at -> expand(name, f, at)).toList();
      if (parts.stream().anyMatch(Optional::isEmpty)) {
        return Optional.empty();
      }
      columns.add(parts.stream().flatMapToInt(part -> Arrays.stream(part.orElseThrow())).toArray());
    }
    return Optional.of(
        Matrix.of(field, places.stream().mapToInt(Evaluation::degree).sum(), columns).transpose());
  }

  /** B_Q, an element in each column; empty unless the values at Q are a basis of the field. */
  Optional<Matrix> basisAtQ() {
    return matrix("B_Q");
  }

  private Optional<Matrix> inBasis(Matrix values) {
    return basisAtQ().flatMap(basis -> basis.solve(values));
  }

  /** C on the basis that the space comes with: R is the same for every basis of L(2D). */
  private Optional<Matrix> reduction() {
    return inBasis(sum().riemannRochSpace().evaluate(need(given.q(), "Q"), 1));
  }

  private Matrix onSpace(Divisor divisor) {
    List<Matrix> rows =
        new ArrayList<>(
            List.of(Matrix.of(field, divisor.riemannRochSpace().dimension(), List.of())));
    need(given.places(), "P")
        .forEach(
            at -> rows.add(divisor.riemannRochSpace().evaluate(at.place(), at.multiplicity())));
    return Matrix.stack(rows);
  }

  /** The block for each evaluation. */
  List<Products> blocks() {
    Matrix one = Matrix.identity(field, 1);
    return need(given.places(), "P").stream()
        .map(
            at ->
                at.degree() == 1 && !given.blocks().containsKey(at.place())
                    ? new Products(one, one, one)
                    : need(given.blocks().get(at.place()), "a block for " + Labels.brief(at)))
        .toList();
  }

  /** The whole algorithm, from T_D, an R and the blocks. */
  Optional<Products> assemble(Matrix forward, Matrix output) {
    Divisor d2 = given.d2();
    Optional<Matrix> second =
        d2 == null
            ? Optional.of(forward)
            : basisAtQ()
                .flatMap(d2.riemannRochSpace().evaluate(need(given.q(), "Q"), 1)::solve)
                .map(onSpace(d2)::multiply);
    List<Matrix> lefts = new ArrayList<>();
    List<Matrix> rights = new ArrayList<>();
    List<Matrix> outputs = new ArrayList<>();
    List<Products> blocks = blocks();
    int size = blocks.stream().mapToInt(block -> block.left().columnCount()).sum();
    if (second.isEmpty()
        || blocks.isEmpty()
        || forward.rowCount() != size
        || output.columnCount() != size) {
      return Optional.empty();
    }
    int from = 0;
    for (Products block : blocks) {
      int to = from + block.left().columnCount();
      lefts.add(block.left().multiply(forward.rowRange(from, to)));
      rights.add(block.right().multiply(second.get().rowRange(from, to)));
      outputs.add(output.columnRange(from, to).multiply(block.output()).transpose());
      from = to;
    }
    return Optional.of(
        new Products(Matrix.stack(lefts), Matrix.stack(rights), Matrix.stack(outputs).transpose()));
  }
}
