package org.ccma.curves.internal.notation;

import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.rings.Budget;
import org.ccma.algebra.internal.rings.SparsePolynomial;
import org.ccma.algebra.internal.rings.SparseRing;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;
import org.ccma.curves.FunctionField;
import org.jspecify.annotations.Nullable;

/**
 * The function field, for reading one text. Polynomials stay sparse for as long as they can, which
 * makes a long printed function quick to read back.
 */
final class Functions implements Ring<Value> {
  private static final int MAX_HEIGHT = 20_000;

  /** A product or power with more terms is smaller once it is reduced modulo the curve. */
  private static final int SPARSE_TERMS = 64;

  private final Scope scope;
  private final FunctionField field;
  private final SparseRing sparse;
  private final int sheets;
  private final Budget budget = new Budget();

  private final @Nullable Differential unit;
  private final Function<Node.Call, Optional<Differential>> operators;

  Functions(Scope scope) {
    this(scope, null, call -> Optional.empty());
  }

  /** With a unit, a differential, named or made by an operator, stands for its quotient by that. */
  Functions(
      Scope scope,
      @Nullable Differential unit,
      Function<Node.Call, Optional<Differential>> operators) {
    this.operators = operators;
    this.unit = unit;
    this.scope = scope;
    this.field = scope.field();
    this.sparse = new SparseRing(field.constantField(), List.of("x", "y"));
    this.sheets = Math.max(1, Math.min(field.equation().degreeInX(), field.equation().degreeInY()));
  }

  @Override
  public Value integer(BigInteger value) {
    return new Value.Expanded(sparse.integer(value));
  }

  @Override
  public Value code(BigInteger value) {
    return new Value.Expanded(sparse.code(value));
  }

  @Override
  public Value name(String name) {
    Value defined = scope.lookUp(name);
    if (scope.isDifferential(name)) {
      if (unit == null) {
        throw new InvalidInputException("a function is needed, but " + name + " is a differential");
      }
      Differential form =
          defined instanceof Value.Form named
              ? named.differential()
              : Differential.of(Objects.requireNonNull(field.coordinates().get(name.substring(1))));
      return new Value.Reduced(form.divide(unit));
    }
    if (defined instanceof Value.Whole whole) {
      return integer(whole.integer());
    }
    if (defined instanceof Value.Algebraic) {
      throw new InvalidInputException(
          name + " lies in an extension, so it can stand only in the coordinates of a point");
    }
    if (defined instanceof Value.Places
        || (defined == null && CurveExpression.isBuiltInDivisor(name))) {
      throw new InvalidInputException(
          "a function is needed, but " + name + " is a place or a divisor");
    }
    return defined != null ? defined : builtIn(name);
  }

  @Override
  public Optional<Value> call(Node.Call call) {
    return operators
        .apply(call)
        .map(form -> new Value.Reduced(form.divide(Objects.requireNonNull(unit))));
  }

  private Value builtIn(String name) {
    if (scope.isGenerator(name)) {
      return new Value.Expanded(sparse.name("w"));
    }
    if (scope.isUnit(name)) {
      return integer(BigInteger.ONE);
    }
    AlgebraicFunction coordinate = field.coordinates().get(scope.affineName(name));
    if (coordinate == null) {
      throw new InvalidInputException("unknown name " + Source.quote(name));
    }
    if (coordinate.equals(field.x())) {
      return new Value.Expanded(sparse.name("x"));
    }
    return coordinate.equals(field.y())
        ? new Value.Expanded(sparse.name("y"))
        : new Value.Reduced(coordinate);
  }

  static @Nullable SparsePolynomial polynomial(Value value) {
    return value instanceof Value.Expanded expanded ? expanded.polynomial() : null;
  }

  @Override
  public Value add(Value a, Value b) {
    SparsePolynomial f = polynomial(a);
    SparsePolynomial g = polynomial(b);
    return f != null && g != null
        ? new Value.Expanded(sparse.add(f, g))
        : new Value.Reduced(sum(reduce(a), reduce(b)));
  }

  @Override
  public Value negate(Value a) {
    SparsePolynomial f = polynomial(a);
    return f != null ? new Value.Expanded(sparse.negate(f)) : new Value.Reduced(reduce(a).negate());
  }

  @Override
  public Value multiply(Value a, Value b) {
    SparsePolynomial f = polynomial(a);
    SparsePolynomial g = polynomial(b);
    if (f != null && g != null && Math.min(f.size(), g.size()) <= SPARSE_TERMS) {
      return new Value.Expanded(sparse.multiply(f, g));
    }
    return new Value.Reduced(product(reduce(a), reduce(b)));
  }

  @Override
  public Value inverse(Value a) {
    SparsePolynomial f = polynomial(a);
    if (f != null && f.degree() == 0) {
      return new Value.Expanded(sparse.inverse(f));
    }
    AlgebraicFunction function = reduce(a);
    boolean oneVariable = f != null && f.dense().degreeInY() == 0;
    budget.spend(Math.pow(function.height(), 2) * (oneVariable ? 1 : Math.pow(sheets, 3)));
    return new Value.Reduced(function.inverse());
  }

  @Override
  public Value pow(Value base, BigInteger exponent) {
    SparsePolynomial f = polynomial(base);
    if (f != null
        && (f.size() <= 1 || Math.pow(exponent.doubleValue() + 1, f.size() - 1) <= SPARSE_TERMS)) {
      return new Value.Expanded(sparse.pow(f, exponent));
    }
    return new Value.Reduced(power(reduce(base), exponent));
  }

  /** The function that a value of this ring stands for. */
  AlgebraicFunction reduce(Value value) {
    if (value instanceof Value.Reduced reduced) {
      return reduced.function();
    }
    BivariatePolynomial f = ((Value.Expanded) value).polynomial().dense();
    requireHeight(
        Math.max(
            (double) f.degreeInX() * field.x().height(),
            (double) f.degreeInY() * field.y().height()));
    return byHalves(f, 0, f.degreeInY() + 1);
  }

  /** The sum of f_j y^(j - from), by halves: Horner's rule would take a step for each power. */
  private AlgebraicFunction byHalves(BivariatePolynomial f, int from, int to) {
    BivariatePolynomial part =
        BivariatePolynomial.of(
            f.field(), IntStream.range(from, to).mapToObj(f::coefficient).toList());
    if (part.degreeInY() <= 2 * sheets) {
      budget.spend(100.0 * sheets * sheets * (part.degreeInX() + 1));
      return field.function(part);
    }
    int middle = (from + to) / 2;
    AlgebraicFunction shift = power(field.y(), BigInteger.valueOf((long) middle - from));
    return sum(byHalves(f, from, middle), product(byHalves(f, middle, to), shift));
  }

  private AlgebraicFunction sum(AlgebraicFunction f, AlgebraicFunction g) {
    charge(f, g);
    return bounded(f.add(g));
  }

  private AlgebraicFunction product(AlgebraicFunction f, AlgebraicFunction g) {
    charge(f, g);
    return bounded(f.multiply(g));
  }

  private AlgebraicFunction power(AlgebraicFunction f, BigInteger exponent) {
    requireHeight(Math.max(1, f.height()) * exponent.doubleValue());
    return Ring.bySquaring(this::product, field.constant(1), f, exponent);
  }

  private void charge(AlgebraicFunction f, AlgebraicFunction g) {
    budget.spend((f.height() + 30.0) * (g.height() + 30.0) * sheets * sheets);
  }

  private static AlgebraicFunction bounded(AlgebraicFunction f) {
    requireHeight(f.height());
    return f;
  }

  private static void requireHeight(double height) {
    if (height > MAX_HEIGHT) {
      throw new LimitExceededException(
          "the degree of the function is past the limit of " + MAX_HEIGHT);
    }
  }
}
