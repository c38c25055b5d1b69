package org.ccma.curves.internal.classes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.curves.internal.Fraction;
import org.ccma.curves.internal.FractionalIdeal;
import org.ccma.curves.internal.Model;
import org.ccma.curves.internal.PolynomialMatrices;
import org.ccma.curves.internal.Prime;
import org.ccma.curves.internal.Sections;
import org.ccma.curves.internal.Vector;

/**
 * The divisor classes of degree 0, after Hess (2002, section 8). For a fixed divisor B of degree g,
 * a class c is held as one effective divisor in c + B, which Riemann's theorem provides. Divisors
 * stay ideals, so that nothing is factored. For one thread.
 */
public final class Jacobian implements AbelianGroup<Jacobian.Ideals> {
  /** A divisor, by its ideals on the two charts. */
  public record Ideals(FractionalIdeal finite, FractionalIdeal infinite) {
    Ideals add(Ideals other) {
      return new Ideals(finite.multiply(other.finite), infinite.multiply(other.infinite));
    }

    /** The primes of an effective divisor with their multiplicities, some of which may be 0. */
    public List<Map.Entry<Prime, Integer>> primes() {
      List<Map.Entry<Prime, Integer>> primes = new ArrayList<>(finite.primes());
      primes.addAll(infinite.primes());
      return primes;
    }
  }

  private static final Comparator<Ideals> ORDER =
      Comparator.comparing((Ideals e) -> e.finite.denominator())
          .thenComparing(e -> e.finite.numerator())
          .thenComparing(e -> e.infinite.denominator())
          .thenComparing(e -> e.infinite.numerator());

  private final Model model;
  private final Progress progress;
  private final Ideals empty;
  private final Ideals minusBase;
  private final Ideals minusPlace;
  private final Ideals zero;
  private long additions;

  /** Takes B, and a place of small degree by which a special divisor is singled out. */
  public Jacobian(
      Model model, List<Map.Entry<Prime, Integer>> base, Prime place, Progress progress) {
    this.model = model;
    this.progress = progress;
    empty = ideals(List.of());
    minusBase =
        ideals(base.stream().map(term -> Map.entry(term.getKey(), -term.getValue())).toList());
    minusPlace = ideals(List.of(Map.entry(place, -1)));
    zero = reduce(base);
  }

  private Ideals ideals(List<Map.Entry<Prime, Integer>> divisor) {
    return new Ideals(
        FractionalIdeal.of(model.finite(), divisor), FractionalIdeal.of(model.infinite(), divisor));
  }

  @Override
  public Ideals zero() {
    return zero;
  }

  @Override
  public Ideals add(Ideals a, Ideals b) {
    progress.throwIfCancelled();
    progress.update("adding divisor classes", additions++, 0);
    return a.equals(zero) ? b : b.equals(zero) ? a : reduce(a.add(b).add(minusBase));
  }

  /** The class of D - B, for a divisor D of degree g. */
  public Ideals reduce(List<Map.Entry<Prime, Integer>> divisor) {
    return reduce(ideals(divisor));
  }

  /**
   * The choice among the effective divisors of a class depends on the class alone: those that
   * contain the fixed place most often, and of these the least.
   */
  private Ideals reduce(Ideals divisor) {
    Sections sections = space(divisor);
    for (Ideals less = divisor; sections.dimension() > 1; ) {
      less = less.add(minusPlace);
      Sections fewer = space(less);
      if (fewer.dimension() == 0) {
        break;
      }
      sections = fewer;
    }
    List<Ideals> effective = new ArrayList<>();
    // One function on each line: the coordinates are those of the monic polynomials.
    for (int top = 0; top < sections.dimension(); top++) {
      for (long index = 0; index < Math.pow(model.field().order(), top); index++) {
        effective.add(
            moved(
                divisor,
                sections.function(
                    Polynomial.monic(model.field(), top, index)
                        .coefficients(sections.dimension()))));
      }
    }
    return effective.stream().min(ORDER).orElseThrow();
  }

  private Sections space(Ideals divisor) {
    return Sections.of(model, divisor.finite, divisor.infinite);
  }

  /** D + div(f), for f in L(D). */
  private Ideals moved(Ideals divisor, Fraction f) {
    PolynomialMatrices.Inverse inverse =
        PolynomialMatrices.inverse(model.finite().order().multiples(f.numerator()));
    Fraction reciprocal =
        new Fraction(inverse.rows().get(0).times(f.denominator()), inverse.denominator());
    FractionalIdeal finite = divisor.finite.effectiveMultiple(reciprocal, model.genus());
    int rest = model.genus() - finite.degree();
    if (rest == 0) {
      return new Ideals(finite, empty.infinite);
    }
    Fraction far = model.otherChart(reciprocal);
    int order = 0;
    while (far.denominator().coefficient(order) == 0) {
      order++;
    }
    // The other factors of the denominator are units at infinity.
    Vector numerator = far.numerator();
    return new Ideals(
        finite,
        divisor.infinite.effectiveMultiple(
            new Fraction(numerator, Polynomial.monomial(model.field(), 1, order)), rest));
  }
}
