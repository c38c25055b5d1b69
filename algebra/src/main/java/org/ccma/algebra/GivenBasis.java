package org.ccma.algebra;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccma.algebra.internal.readers.BasisText;
import org.ccma.algebra.internal.readers.SmallNumbers;
import org.ccma.algebra.internal.rings.FieldTower;
import org.jspecify.annotations.Nullable;

/**
 * A basis of GF(q^n) that a standard or a library fixes, with the names in which its user writes
 * elements. An algorithm that has one keeps it when it is optimized, compiled or exported.
 *
 * <pre>{@code
 * GivenBasis qm31 = GivenBasis.parse(FiniteField.of(2147483647), "i^2 + 1; u^2 - 2 - i");
 * GivenBasis ghash = GivenBasis.parse(FiniteField.of(2), "t^128 + t^7 + t^2 + t + 1").reflected();
 * }</pre>
 *
 * <p>Elements are those of {@link #field()}. For a tower of several levels, its t is an element of
 * our choice that generates the whole tower.
 */
public final class GivenBasis {
  /** The elements that {@link #toString} shows in full. */
  private static final int SHOWN = 8;

  private final FieldTower tower;
  private final Matrix rows;
  private final Matrix toPolynomial;
  private final Matrix fromPolynomial;
  private final boolean powersOfT;

  private GivenBasis(FieldTower tower, Matrix rows) {
    this.tower = tower;
    this.rows = rows;
    this.powersOfT = rows.equals(Matrix.identity(rows.field(), rows.rowCount()));
    this.toPolynomial = powersOfT ? rows : rows.transpose();
    this.fromPolynomial = powersOfT ? rows : toPolynomial.inverse();
  }

  /** The basis 1, t, t^2, and so on. */
  public static GivenBasis of(ExtensionField field) {
    return of(List.of("t"), List.of(field.generator()));
  }

  /**
   * The monomials in some elements that generate their field, with the first running fastest: for i
   * and u, each of degree 2 over the field before it, they are 1, i, u and i u.
   *
   * @param names for each generator, an ASCII letter and then letters and digits
   * @param generators the elements
   */
  public static GivenBasis of(List<String> names, List<Element> generators) {
    FieldTower tower = new FieldTower(names, generators);
    return new GivenBasis(tower, tower.monomials());
  }

  /**
   * The monomials of a tower, from polynomials that are parted by semicolons. Each brings one new
   * name, and must be irreducible over the level below. A single polynomial is a tower too.
   */
  public static GivenBasis parse(FiniteField base, String polynomials) {
    return parse(base, polynomials, note -> {});
  }

  /** The same, with a listener that hears which reading was taken of a text that has two. */
  public static GivenBasis parse(FiniteField base, String polynomials, Consumer<String> notes) {
    return BasisText.tower(base, polynomials, notes);
  }

  /** The same elements in the opposite order, in which GCM numbers the bits of a block. */
  public GivenBasis reflected() {
    int n = rows.rowCount();
    return new GivenBasis(
        tower, rows.selectRows(IntStream.range(0, n).map(i -> n - 1 - i).toArray()));
  }

  /** The monomials in the same generators. */
  public GivenBasis monomials() {
    return new GivenBasis(tower, tower.monomials());
  }

  /** These n elements, with the same names. If they are dependent, the failure has a relation. */
  public GivenBasis withElements(List<Element> elements) {
    elements.forEach(element -> field().requireSame(element.getField()));
    return withRows(
        Matrix.of(
            rows.field(), field().degree(), elements.stream().map(Element::coordinates).toList()));
  }

  /** The same for elements that are the rows of a matrix, in powers of t. */
  public GivenBasis withRows(Matrix listed) {
    rows.field().requireSame(listed.field());
    int n = rows.rowCount();
    if (listed.rowCount() != n || listed.columnCount() != n) {
      throw new InvalidInputException(
          "a basis of "
              + field()
              + " has "
              + n
              + " elements, but the list has "
              + listed.rowCount()
              + (listed.columnCount() == n ? "" : " of length " + listed.columnCount()));
    }

    Matrix relations = listed.transpose().kernel();
    if (relations.rowCount() > 0) {
      throw new InvalidInputException(
          "the list is no basis: with its elements numbered from b0, "
              + relation(Polynomial.of(rows.field(), relations.row(0))));
    }
    return new GivenBasis(tower, listed);
  }

  /**
   * The same for a list that is parted by commas, read as by {@link #element(String, Consumer)}.
   */
  public GivenBasis withElements(String list, Consumer<String> notes) {
    return withElements(BasisText.elements(this, list, notes));
  }

  /** A relation whose last coefficient is 1, solved for that element. */
  private static String relation(Polynomial coefficients) {
    FiniteField base = coefficients.field();
    StringJoiner sum = new StringJoiner(" + ").setEmptyValue("0");
    for (int i = 0; i < coefficients.degree(); i++) {
      int c = base.negate(coefficients.coefficient(i));
      if (c != 0) {
        sum.add(Polynomial.monomial(base, c, 1).toString("b" + i));
      }
    }
    return SmallNumbers.in(base, "b" + coefficients.degree() + " = " + sum);
  }

  /** GF(q^n). */
  public ExtensionField field() {
    return tower.field();
  }

  /** Whether this is 1, t, t^2, and so on, under the name t. */
  public boolean isPolynomial() {
    return powersOfT && names().equals(List.of("t"));
  }

  /** An element of the basis in each row, in powers of t. */
  public Matrix rows() {
    return rows;
  }

  /** The name of each level's generator, the lowest first. */
  public List<String> names() {
    return tower.names();
  }

  /** The elements that the names stand for. */
  public List<Element> generators() {
    return tower.generators();
  }

  /** The monic polynomial of each level, as {@link #parse} reads it. */
  public List<String> equations() {
    return tower.equations().stream().map(text -> SmallNumbers.in(rows.field(), text)).toList();
  }

  /**
   * The same polynomials in numbers. Row i of a level holds the coefficient of the i-th power, for
   * i below the degree, in the monomials of the levels before it.
   */
  public List<Matrix> levels() {
    return tower.levels();
  }

  /** The element with these n coordinates. */
  public Element element(int... coordinates) {
    return field()
        .element(
            powersOfT && coordinates.length == rows.rowCount()
                ? coordinates
                : toPolynomial.apply(coordinates));
  }

  /**
   * An element as text: an expression in the names and w, a list of coordinates, or in
   * characteristic 2 a number such as {@code 0x57} that has coordinate 0 in its lowest bits.
   */
  public Element element(String text, Consumer<String> notes) {
    return BasisText.element(this, text, notes);
  }

  /** The n coordinates of an element. */
  public int[] coordinates(Element element) {
    field().requireSame(element.getField());
    return powersOfT ? element.coordinates() : fromPolynomial.apply(element.coordinates());
  }

  /** An element as a polynomial in the names. It reads back. */
  public String format(Element element) {
    field().requireSame(element.getField());
    return tower.format(element);
  }

  /** Equal names, generators and elements. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GivenBasis that
        && names().equals(that.names())
        && generators().equals(that.generators())
        && rows.equals(that.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(names(), generators(), rows);
  }

  /** The elements in order; of many, the first four and the last. */
  @Override
  public String toString() {
    int n = rows.rowCount();
    return IntStream.range(0, n)
        .filter(i -> n <= SHOWN || i <= SHOWN / 2 || i == n - 1)
        .mapToObj(i -> n > SHOWN && i == SHOWN / 2 ? "..." : format(field().element(rows.row(i))))
        .map(text -> SmallNumbers.in(rows.field(), text))
        .collect(Collectors.joining(", "));
  }
}
