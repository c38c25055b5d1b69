package org.ccma.algebra.formula;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.NormalForms;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.TowerText;
import org.ccma.algebra.internal.readers.Univariate;
import org.jspecify.annotations.Nullable;

/**
 * What a formula is stated to compute: a product modulo a polynomial or a tower, or a product of
 * polynomials; or the square in place of either. Coordinates start at the constant term, and in a
 * tower the first generator runs fastest.
 */
public final class Product {
  /** The most coordinates of an operand over a small field, with no parameters and one level. */
  public static final int MAX_TERMS = 1024;

  /** The most in a tower over a small field, with no parameters. */
  public static final int MAX_TOWER_DEGREE = 128;

  /** The most with parameters, with no q or with a large prime. */
  public static final int MAX_EXACT_TERMS = 64;

  private final Scalars scalars;
  private final @Nullable NormalForms tower;
  private final int left;
  private final int right;
  private final boolean square;
  private final Map<List<Integer>, SortedMap<Integer, Constant>> table = new ConcurrentHashMap<>();
  private final Map<RationalFunction, Constant> shared = new ConcurrentHashMap<>();

  private Product(
      Scalars scalars, @Nullable NormalForms tower, int left, int right, boolean square) {
    this.scalars = scalars;
    this.tower = tower;
    this.left = left;
    this.right = right;
    this.square = square;
    boolean small = scalars.field().isPresent() && scalars.parameters().isEmpty();
    int limit = !small ? MAX_EXACT_TERMS : degrees().size() > 1 ? MAX_TOWER_DEGREE : MAX_TERMS;
    if (Math.min(left, right) < 1) {
      throw new InvalidInputException("a polynomial has at least one term");
    }
    if (Math.max(left, right) > limit) {
      throw new LimitExceededException(
          "an operand of "
              + Math.max(left, right)
              + " coordinates is past the limit of "
              + limit
              + (!small
                  ? " for a formula with parameters, a large prime or no q"
                  : limit == MAX_TERMS ? " for a formula" : " for a formula in a tower"));
    }
  }

  /**
   * The product modulo a monic polynomial such as {@code t^3 - beta}, or a tower such as {@code i^2
   * + 1; u^2 - 2 - i}. They may be reducible. Names that no polynomial brings are parameters.
   *
   * @param variables the generators; none if each polynomial has only one new name, or t, or only
   *     one with a power
   */
  public static Product modulo(Scalars scalars, String polynomials, List<String> variables) {
    String text =
        scalars.field().isPresent() && polynomials.matches("\\s*0[xb]\\p{XDigit}+\\s*")
            ? Univariate.polynomial(ScalarText.notation(scalars), polynomials, "t", note -> {})
                .polynomial()
                .toString("t")
            : polynomials;
    TowerText read = TowerText.read(ScalarText.notation(scalars), text, variables);
    for (String parameter : read.parameters()) {
      if (parameter.matches("[xyz]\\d+")) {
        throw new InvalidInputException(
            "a parameter cannot be called " + parameter + ", which is the name of a coordinate");
      }
    }
    NormalForms tower = NormalForms.of(scalars.ring, read);
    int n = tower.dimension();
    return new Product(new Scalars(tower.scalars()), tower, n, n, false);
  }

  /** The product of polynomials with n and m terms, with no modulus. */
  public static Product ofPolynomials(Scalars scalars, int n, int m) {
    return new Product(scalars, null, n, m, false);
  }

  /** The square of one operand in place of the product of two. */
  public Product squared() {
    if (left != right) {
      throw new InvalidInputException(
          "a square has one operand, but there are " + left + " and " + right + " terms");
    }
    return new Product(scalars, tower, left, right, true);
  }

  /** Whether there is one operand. */
  public boolean isSquare() {
    return square;
  }

  /** Where the constants lie, with the parameters. */
  public Scalars scalars() {
    return scalars;
  }

  /** The number of coordinates of the first operand, x. */
  public int leftSize() {
    return left;
  }

  /** The number of coordinates of the second operand, y, which in a square is x again. */
  public int rightSize() {
    return right;
  }

  /** The number of coordinates that a formula reads: those of x, and of y unless it squares. */
  public int inputs() {
    return square ? left : left + right;
  }

  /** The number of coordinates of the result, z. */
  public int resultSize() {
    return tower == null ? left + right - 1 : left;
  }

  /** The polynomials, as a text that {@link #modulo} reads; empty for a product of polynomials. */
  public Optional<String> modulus() {
    return Optional.ofNullable(tower)
        .map(
            forms ->
                forms.relations().stream()
                    .map(relation -> ExactText.of(forms.ring(), relation))
                    .collect(Collectors.joining("; ")));
  }

  /** The name that each polynomial brings. */
  public List<String> generators() {
    List<String> names = tower == null ? scalars.parameters() : tower.ring().names();
    return names.subList(scalars.parameters().size(), names.size());
  }

  /** The degree of each polynomial in its generator. */
  public List<Integer> degrees() {
    return tower == null ? List.of() : tower.degrees();
  }

  /**
   * The structure constants: the coordinates that are not 0 of member i of the basis times member
   * j. They are normal forms, by Symja's engine.
   */
  public SortedMap<Integer, Constant> times(int i, int j) {
    Objects.checkIndex(i, left);
    Objects.checkIndex(j, right);
    return table.computeIfAbsent(
        tower == null ? List.of(i + j) : tower.exponents(i, j),
        unused -> {
          SortedMap<Integer, Constant> coordinates = new TreeMap<>();
          if (tower == null) {
            coordinates.put(i + j, scalars.integer(1));
          } else {
            tower.times(i, j).forEach((k, value) -> coordinates.put(k, constant(value)));
          }
          return Collections.unmodifiableSortedMap(coordinates);
        });
  }

  /** A dense modulus of degree 1024 has a million structure constants, but few different ones. */
  private Constant constant(RationalFunction value) {
    return shared.computeIfAbsent(value, unused -> new Constant(scalars, value));
  }

  @Nullable NormalForms tower() {
    return tower;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Product that
        && scalars.equals(that.scalars)
        && generators().equals(that.generators())
        && toString().equals(that.toString());
  }

  @Override
  public int hashCode() {
    return Objects.hash(scalars, left, right, square);
  }

  /** Such as {@code the square modulo t^3 - beta over GF(7)}. */
  @Override
  public String toString() {
    String sizes =
        left + (left == right ? "" : " and " + right) + (right == 1 ? " term" : " terms");
    return (square ? "the square " : "the product ")
        + modulus()
            .map(text -> "modulo " + text)
            .orElse((square ? "of a polynomial of " : "of polynomials of ") + sizes)
        + (scalars.characteristic().signum() == 0
            ? ""
            : " over " + new Scalars(scalars.ring.in(List.of())));
  }
}
