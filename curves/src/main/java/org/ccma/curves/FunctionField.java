package org.ccma.curves;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.internal.Coordinates;
import org.ccma.curves.internal.Fraction;
import org.ccma.curves.internal.Model;
import org.ccma.curves.internal.Normalization;
import org.ccma.curves.internal.Vector;
import org.ccma.curves.internal.zeta.PointCounter;
import org.ccma.curves.internal.zeta.Zeta;
import org.jspecify.annotations.Nullable;

/**
 * The field of rational functions on an absolutely irreducible curve over GF(q). The curve may be
 * singular, not monic, wildly ramified or inseparable in y. Two are equal when their plane
 * equations are.
 */
public final class FunctionField {
  private final BivariatePolynomial equation;
  private final Coordinates names;
  private final Engine engine;
  private final Normalization normalization;
  private final PlaceFinder finder;
  private final PointCounter counter;
  private final Lazy<Map<String, AlgebraicFunction>> coordinates =
      new Lazy<>(this::listCoordinates);
  private final Lazy<List<Place>> atInfinity = new Lazy<>(this::listPlacesAtInfinity);
  private final Lazy<Divisor> canonical = new Lazy<>(this::differentialDivisor);

  private FunctionField(BivariatePolynomial equation, Coordinates names, Engine engine) {
    this.engine = engine;
    this.equation = equation;
    this.names = names;
    this.normalization = Normalization.of(equation, engine);
    this.counter = new PointCounter(normalization.model());
    this.finder = new PlaceFinder(this, normalization.model());
  }

  /** The function field of the plane curve f(x, y) = 0; the line is y = 0. */
  public static FunctionField of(BivariatePolynomial equation) {
    return of(equation, Engine.AUTO);
  }

  /** The same, computed by this engine. */
  public static FunctionField of(BivariatePolynomial equation, Engine engine) {
    return of(equation, Coordinates.plane(equation, "x", "y"), engine);
  }

  /** The function field of a plane model, read and written in other coordinates. */
  static FunctionField of(BivariatePolynomial planeModel, Coordinates coordinates, Engine engine) {
    return new FunctionField(planeModel, coordinates, engine);
  }

  /** An equal function field that this engine computes afresh; this one if it has that engine. */
  public FunctionField withEngine(Engine other) {
    return other == engine ? this : new FunctionField(equation, names, other);
  }

  /** The engine that was asked for. */
  public Engine engine() {
    return engine;
  }

  /**
   * Which of {@link Engine#SYMJA} and {@link Engine#PACKED} have computed on this object so far.
   */
  public Set<Engine> enginesUsed() {
    return model().routes().used();
  }

  /** An estimate of the operations on terms that the engine has done on this object so far. */
  public double work() {
    return model().routes().spent();
  }

  /** The function field of a curve in the notation of {@link CurveNotation#curve}. */
  public static FunctionField parse(FiniteField field, String equations) {
    return parse(field, equations, Engine.AUTO);
  }

  /** The same, computed by this engine. */
  public static FunctionField parse(FiniteField field, String equations, Engine engine) {
    return CurveNotation.curve(field, equations, engine);
  }

  /** Reads a place, such as {@code (0, w)}, {@code (0 : 1 : 0)} or {@code place(1/x)}. */
  public Place place(String text) {
    return CurveNotation.of(this).place(text);
  }

  /** Reads a divisor, such as {@code 2*(0, w) - poles(x) + canonical}. */
  public Divisor divisor(String text) {
    return CurveNotation.of(this).divisor(text);
  }

  /** GF(q). */
  public FiniteField constantField() {
    return equation.field();
  }

  /** The polynomial of the plane model. */
  public BivariatePolynomial equation() {
    return equation;
  }

  /**
   * The curve's equations in the user's coordinates. Where they would else be read in other
   * variables, the last one ends with their list, as in {@code in (x : y : z : w)}.
   */
  public List<String> equations() {
    return names.equations();
  }

  /** The genus. */
  public int genus() {
    return model().genus();
  }

  /** The first coordinate of the plane model. */
  public AlgebraicFunction x() {
    return normalization.swapped()
        ? new AlgebraicFunction(this, model().y())
        : separatingVariable();
  }

  /** The second coordinate of the plane model. */
  public AlgebraicFunction y() {
    return normalization.swapped()
        ? separatingVariable()
        : new AlgebraicFunction(this, model().y());
  }

  /** The user's variables by name, in order. */
  public Map<String, AlgebraicFunction> coordinates() {
    return coordinates.get();
  }

  /**
   * The names of a point's coordinates, in order. A curve that is printed as projective has one
   * more than {@link #coordinates}: the one that is set to 1 there.
   */
  public List<String> variables() {
    return names.variables();
  }

  /**
   * The name of the generator of GF(q) in this curve's printed text: w, unless that is a variable.
   */
  public String generatorName() {
    return names.generator(constantField());
  }

  /** The places at which some affine coordinate has a pole, in order. */
  public List<Place> placesAtInfinity() {
    return atInfinity.get();
  }

  private List<Place> listPlacesAtInfinity() {
    return coordinates().values().stream()
        .flatMap(
            f ->
                finder.overFactorsOrInfinity(f.value().denominator()).stream()
                    .filter(place -> place.valuation(f) < 0))
        .distinct()
        .sorted()
        .toList();
  }

  private Map<String, AlgebraicFunction> listCoordinates() {
    Map<String, AlgebraicFunction> functions = new LinkedHashMap<>();
    names
        .coordinates()
        .forEach(
            c ->
                functions.put(c.name(), function(c.numerator()).divide(function(c.denominator()))));
    return Collections.unmodifiableMap(functions);
  }

  /** The constant function with this code. */
  public AlgebraicFunction constant(int c) {
    return inSeparatingVariable(Polynomial.of(constantField(), c));
  }

  /** A polynomial in the coordinates of the plane model, as a function. */
  public AlgebraicFunction function(BivariatePolynomial f) {
    BivariatePolynomial inner = normalization.swapped() ? f.swap() : f;
    AlgebraicFunction other = new AlgebraicFunction(this, model().y());
    AlgebraicFunction sum = constant(0);
    for (int j = inner.degreeInY(); j >= 0; j--) {
      sum = sum.multiply(other).add(inSeparatingVariable(inner.coefficient(j)));
    }
    return sum;
  }

  /** Reads a function, such as {@code y/(x^2 + x + w)}. */
  public AlgebraicFunction function(String text) {
    return CurveNotation.of(this).function(text);
  }

  /** A basis of the linear relations over GF(q) among functions, a relation in each row. */
  public Matrix linearRelations(List<AlgebraicFunction> functions) {
    Polynomial multiple = Polynomial.of(constantField(), 1);
    for (AlgebraicFunction f : functions) {
      requireSame(f.field());
      multiple =
          multiple.multiply(
              f.value().denominator().quotient(multiple.gcd(f.value().denominator())));
    }
    Polynomial common = multiple;
    List<Vector> numerators =
        functions.stream()
            .map(f -> f.value().numerator().times(common.quotient(f.value().denominator())))
            .toList();
    int length = 1 + numerators.stream().mapToInt(Vector::degree).max().orElse(0);
    return Matrix.of(
            constantField(),
            length * model().finite().order().rank(),
            numerators.stream().map(v -> v.flatten(length)).toList())
        .transpose()
        .kernel();
  }

  /** All places of a degree, in order, for q^degree up to 2^18. */
  public List<Place> places(int degree) {
    return places(degree, Integer.MAX_VALUE);
  }

  /** The first places of a degree, in order; fewer than the limit only if there are no more. */
  public List<Place> places(int degree, int limit) {
    return finder.list(degree, Math.max(0, limit));
  }

  /** The numbers of places of degrees 1 to maxDegree. See {@link #lPolynomial} for the limit. */
  public List<BigInteger> placeCounts(int maxDegree) {
    return placeCounts(maxDegree, Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public List<BigInteger> placeCounts(int maxDegree, Progress progress) {
    if (maxDegree < 0) {
      throw new InvalidInputException("the degree of a place is 1 or more, not " + maxDegree);
    }
    Divisor.requireWithin(maxDegree, ExtensionField.MAX_DEGREE, "the count of places");
    return Zeta.places(counter.reportingTo(progress).points(maxDegree));
  }

  /** A random place of any degree, with no enumeration; empty if there is none. Not uniform. */
  public Optional<Place> randomPlace(int degree, RandomGenerator random) {
    return randomResidueMap(ExtensionField.of(constantField(), degree), random)
        .map(ResidueMap::place);
  }

  /** A random place whose residue field is identified with this one; empty if there is none. */
  public Optional<ResidueMap> randomResidueMap(ExtensionField field, RandomGenerator random) {
    return finder.random(field, random);
  }

  /** The places at which the separating variable is this field's t, but for ramified fibres. */
  public List<ResidueMap> residueMapsOver(ExtensionField field) {
    return finder.at(field.generator());
  }

  /** The places at which all of these functions vanish, in order. One must not be zero. */
  public List<Place> commonZeros(List<AlgebraicFunction> functions) {
    Polynomial below = Polynomial.of(constantField());
    for (AlgebraicFunction f : functions) {
      requireSame(f.field());
      // Norms are costly, and once the gcd is irreducible they can narrow nothing down.
      below =
          f.isZero() || below.degree() == 0 || below.isIrreducible()
              ? below
              : below.gcd(f.normSupport());
    }
    if (below.isZero()) {
      throw new InvalidInputException(
          "these functions are zero on the whole curve, so they vanish at every place");
    }
    Divisor.requireWithin(below.degree(), Divisor.MAX_FUNCTION_DEGREE, "the common zero set");
    return finder.overFactorsOrInfinity(below).stream()
        .filter(place -> functions.stream().allMatch(f -> place.valuation(f) > 0))
        .toList();
  }

  /**
   * The numerator of the zeta function, constant term first. It needs q^genus to be at most 2^22,
   * unless the curve is maximal or minimal.
   */
  public List<BigInteger> lPolynomial() {
    return lPolynomial(Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public List<BigInteger> lPolynomial(Progress progress) {
    return counter.reportingTo(progress).lPolynomial();
  }

  /** The number of divisor classes of degree 0, which is L(1). */
  public BigInteger classNumber() {
    return lPolynomial().stream().reduce(BigInteger.ZERO, BigInteger::add);
  }

  /** The divisor 0. */
  public Divisor zeroDivisor() {
    return new Divisor(this, new TreeMap<>());
  }

  /** The divisor of dx, or of dy where the engine takes y as the separating variable. */
  public Divisor canonicalDivisor() {
    return canonical.get();
  }

  private Divisor differentialDivisor() {
    SortedMap<Place, Integer> terms = new TreeMap<>();
    for (Place place : finder.overFactorsOrInfinity(model().discriminant())) {
      terms.put(place, orderOfDifferential(place));
    }
    return new Divisor(this, terms);
  }

  /** The order of dx/du. Under wild ramification it is not e - 1, so read it from a series. */
  private int orderOfDifferential(Place place) {
    int e = place.prime().ramification();
    int p = constantField().characteristic();
    // The polynomial below has the differential of x, up to a unit; at infinity dx = -x^2 d(1/x).
    int shift = place.valuation(separatingVariable()) < 0 ? -2 * e : 0;
    Fraction below = place.function(place.prime().ideal().rows().get(0)).value();
    int exponent = e;
    for (int terms = 2; exponent % p == 0; terms *= 2) {
      List<Element> series = place.series(below, e, terms).terms();
      for (int j = e + terms - 1; j > e; j--) {
        exponent = j % p != 0 && !series.get(j - e).isZero() ? j : exponent;
      }
    }
    return exponent - 1 + shift;
  }

  Model model() {
    return normalization.model();
  }

  PlaceFinder finder() {
    return finder;
  }

  AlgebraicFunction separatingVariable() {
    return inSeparatingVariable(model().variable());
  }

  AlgebraicFunction inSeparatingVariable(Polynomial f) {
    return new AlgebraicFunction(
        this,
        new Fraction(model().finite().order().one().times(f), Polynomial.of(constantField(), 1)));
  }

  /**
   * The polynomial with these coefficients in the separating variable, in the plane model's x and
   * y.
   */
  BivariatePolynomial inPlaneModel(List<Polynomial> coefficients) {
    BivariatePolynomial inner = BivariatePolynomial.of(constantField(), coefficients);
    return normalization.swapped() ? inner.swap() : inner;
  }

  Coordinates names() {
    return names;
  }

  void requireSame(FunctionField other) {
    if (!equals(other)) {
      throw new InvalidInputException(
          "the operands lie on different curves: " + this + ", and " + other);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof FunctionField that && equation.equals(that.equation));
  }

  @Override
  public int hashCode() {
    return equation.hashCode();
  }

  @Override
  public String toString() {
    return String.join("; ", equations()) + " over " + constantField();
  }
}
