package org.ccma.algebra.internal.exact;

import edu.jas.gb.ReductionSeq;
import edu.jas.poly.GenPolynomial;
import edu.jas.structure.GcdRingElem;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.jas.Preemption;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.notation.Syntax;

/**
 * Normal forms modulo a tower, by Symja's engine. Each polynomial is monic in its own generator, so
 * the leading terms are coprime and the tower is a Groebner basis as it stands (Buchberger's first
 * criterion). The basis of the quotient is the monomials, with the first generator running fastest.
 */
public final class NormalForms {
  private static final int MAX_DIMENSION = 1 << 16;

  /** Past this many terms in one normal form, the parameters have made the tower too large. */
  private static final int MAX_TERMS = 20_000;

  private final RationalFunctions<?> ring;
  private final RationalFunctions<?> scalars;
  private final List<RationalFunction> relations = new ArrayList<>();
  private final List<Integer> degrees = new ArrayList<>();
  private final Map<List<Integer>, RationalFunction> monomials = new ConcurrentHashMap<>();

  private NormalForms(RationalFunctions<?> ground, TowerText tower) {
    this.ring = ground.in(tower.names());
    this.scalars = ground.in(tower.parameters());
  }

  /**
   * The quotient by a tower, over the coefficients of any ring.
   *
   * @throws InvalidInputException if a polynomial is not monic, up to its sign
   */
  public static NormalForms of(RationalFunctions<?> ground, TowerText tower) {
    NormalForms forms = new NormalForms(ground, tower);
    BoundedRing reader = new BoundedRing(forms.ring);
    for (Syntax equation : tower.equations()) {
      forms.append(equation.evaluate(reader), equation.source().text());
    }
    return forms;
  }

  private void append(RationalFunction f, String typed) {
    int own = scalars.names().size() + relations.size();
    List<Term> terms = ring.terms(f);
    int degree = terms.isEmpty() ? 0 : terms.get(0).exponents().get(own);
    List<Term> leading = terms.stream().filter(t -> t.exponents().get(own) == degree).toList();
    RationalFunction power = ring.pow(ring.name(ring.names().get(own)), BigInteger.valueOf(degree));
    boolean negated = !ring.sum(leading).equals(power);
    String fault =
        !f.isPolynomial()
            ? "a polynomial"
            : degree == 0
                ? "of positive degree"
                : negated && !ring.negate(ring.sum(leading)).equals(power) ? "monic" : "";
    if (!fault.isEmpty()) {
      throw new InvalidInputException(
          Source.quote(typed) + " is not " + fault + " in " + ring.names().get(own));
    }
    if ((long) dimension() * degree > MAX_DIMENSION) {
      throw new LimitExceededException("the tower is past the limit of degree " + MAX_DIMENSION);
    }
    relations.add(negated ? ring.negate(f) : f);
    degrees.add(degree);
  }

  /** The ring of the parameters and the generators. */
  public RationalFunctions<?> ring() {
    return ring;
  }

  /** The ring of the parameters, in which coordinates lie. */
  public RationalFunctions<?> scalars() {
    return scalars;
  }

  /** The monic polynomials, in {@link #ring()}. */
  public List<RationalFunction> relations() {
    return Collections.unmodifiableList(relations);
  }

  /** The degree of each level over the one below. */
  public List<Integer> degrees() {
    return Collections.unmodifiableList(degrees);
  }

  /** The number of monomials in the basis. */
  public int dimension() {
    return degrees.stream().reduce(1, (a, b) -> a * b);
  }

  /** The coordinates that are not 0 of the product of two members of the basis. */
  public SortedMap<Integer, RationalFunction> times(int i, int j) {
    return split(monomial(exponents(i, j)));
  }

  /** The exponents of the generators in the product of two members of the basis, unreduced. */
  public List<Integer> exponents(int i, int j) {
    List<Integer> exponents = new ArrayList<>();
    int stride = 1;
    for (int degree : degrees) {
      exponents.add(i / stride % degree + j / stride % degree);
      stride *= degree;
    }
    return exponents;
  }

  /** The coordinates that are not 0 of a polynomial of {@link #ring()}. */
  public SortedMap<Integer, RationalFunction> coordinates(RationalFunction polynomial) {
    return split(reduce(polynomial));
  }

  /** The normal form of a polynomial of {@link #ring()}. */
  public RationalFunction reduce(RationalFunction polynomial) {
    return reduce(ring, polynomial);
  }

  private <C extends GcdRingElem<C>> RationalFunction reduce(
      RationalFunctions<C> typed, RationalFunction f) {
    List<GenPolynomial<C>> basis = relations.stream().map(typed::top).toList();
    GenPolynomial<C> form =
        Preemption.cancelling(() -> new ReductionSeq<C>().normalform(basis, typed.top(f)));
    if (form.length() > Math.max(MAX_TERMS, dimension())) {
      throw new LimitExceededException(
          "a product of two members of the basis is past the limit of " + MAX_TERMS + " terms");
    }
    return typed.polynomial(form);
  }

  /** Climbs from 1 by one generator at a time, so that each reduction is short. */
  private RationalFunction monomial(List<Integer> exponents) {
    List<Integer> reached = new ArrayList<>(Collections.nCopies(degrees.size(), 0));
    RationalFunction form = ring.integer(BigInteger.ONE);
    for (int level = degrees.size() - 1; level >= 0; level--) {
      RationalFunction generator = ring.name(ring.names().get(scalars.names().size() + level));
      for (int e = 1; e <= exponents.get(level); e++) {
        reached.set(level, e);
        RationalFunction before = form;
        form =
            monomials.computeIfAbsent(
                List.copyOf(reached), unused -> reduce(ring.multiply(before, generator)));
      }
    }
    return form;
  }

  private SortedMap<Integer, RationalFunction> split(RationalFunction form) {
    int parameters = scalars.names().size();
    SortedMap<Integer, List<Term>> parts = new TreeMap<>();
    for (Term term : ring.terms(form)) {
      int index = 0;
      for (int level = degrees.size() - 1; level >= 0; level--) {
        index = index * degrees.get(level) + term.exponents().get(parameters + level);
      }
      parts
          .computeIfAbsent(index, unused -> new ArrayList<>())
          .add(term.at(term.exponents().subList(0, parameters)));
    }
    SortedMap<Integer, RationalFunction> coordinates = new TreeMap<>();
    parts.forEach((index, terms) -> coordinates.put(index, scalars.sum(terms)));
    return coordinates;
  }
}
