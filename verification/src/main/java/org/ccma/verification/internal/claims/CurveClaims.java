package org.ccma.verification.internal.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Differential;
import org.ccma.curves.Divisor;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.verification.internal.claims.Findings.Judgement;

/**
 * Judges the claims about the curve itself.
 *
 * @param curve the curve
 * @param notation reads the claims' texts
 * @param labels writes the answers
 * @param progress hears of long work, and can cancel it
 */
public record CurveClaims(
    FunctionField curve, CurveNotation notation, Labels labels, Progress progress) {
  private static final int LISTED = 3;

  CurveClaims in(CurveNotation other) {
    return new CurveClaims(curve, other, labels, progress);
  }

  public Judgement genus(long claimed) {
    if (claimed == curve.genus()) {
      return Judgement.holds("the genus is " + claimed);
    }
    long degree = curve.equation().degree();
    boolean smooth = claimed == (degree - 1) * (degree - 2) / 2;
    return Judgement.fails(
        "the genus is "
            + curve.genus()
            + ", not "
            + claimed
            + (smooth
                ? ": that is the genus of a smooth plane curve of degree "
                    + degree
                    + ", and this one is singular"
                : ""));
  }

  public Judgement places(List<BigInteger> claimed) {
    List<BigInteger> counts = curve.placeCounts(claimed.size(), progress);
    List<String> faults = new ArrayList<>();
    List<BigInteger> points = new ArrayList<>();
    for (int d = 1; d <= counts.size(); d++) {
      if (!counts.get(d - 1).equals(claimed.get(d - 1)) && faults.size() < LISTED) {
        faults.add(
            "the number of places of degree "
                + d
                + " is "
                + counts.get(d - 1)
                + ", not "
                + claimed.get(d - 1));
      }
      int r = d;
      points.add(
          IntStream.rangeClosed(1, r)
              .filter(e -> r % e == 0)
              .mapToObj(e -> counts.get(e - 1).multiply(BigInteger.valueOf(e)))
              .reduce(BigInteger.ZERO, BigInteger::add));
    }
    if (!faults.isEmpty() && points.equals(claimed)) {
      faults.add("these are the numbers of points over GF(q^d), not of places of degree d");
    } else if (!faults.isEmpty() && claimed.equals(withoutInfinity(counts))) {
      faults.add("these numbers leave out the places at infinity");
    }
    return Judgement.of(faults, "the numbers of places by degree are " + Labels.brief(counts));
  }

  private List<BigInteger> withoutInfinity(List<BigInteger> counts) {
    List<BigInteger> affine = new ArrayList<>(counts);
    curve.coordinates().values().stream()
        .filter(f -> !f.isZero())
        .flatMap(f -> f.poles().support().stream())
        .distinct()
        .filter(place -> place.degree() <= counts.size())
        .forEach(
            place ->
                affine.set(
                    place.degree() - 1, affine.get(place.degree() - 1).subtract(BigInteger.ONE)));
    return affine;
  }

  public Judgement divisor(String function, String equals) {
    Optional<Differential> form = differential(function);
    Divisor actual =
        form.map(Differential::divisor).orElseGet(() -> notation.function(function).divisor());
    Divisor claimed = notation.divisor(equals);
    List<Place> wrong = actual.subtract(claimed).support();
    List<String> faults = new ArrayList<>();
    wrong.stream()
        .limit(LISTED)
        .forEach(
            place ->
                faults.add(
                    "the multiplicity of "
                        + labels.of(place)
                        + " is "
                        + actual.multiplicity(place)
                        + ", not "
                        + claimed.multiplicity(place)));
    if (wrong.size() > LISTED) {
      faults.add("it differs at " + Labels.count(wrong.size() - LISTED, "more place"));
    }
    if (claimed.degree() != actual.degree()) {
      faults.add(
          (form.isPresent() ? "a canonical" : "a principal")
              + " divisor has degree "
              + actual.degree()
              + ", and this one has "
              + claimed.degree());
    } else if (!wrong.isEmpty() && claimed.negate().equals(actual)) {
      faults.add("zeros and poles are swapped: it holds with the opposite sign");
    }
    return Judgement.of(
        faults,
        "it is the divisor of "
            + Labels.brief(form.isPresent() ? form.get() : notation.function(function)));
  }

  /** Empty for a text that is no differential; reading it as a function then names any fault. */
  private Optional<Differential> differential(String text) {
    try {
      return Optional.of(notation.differential(text));
    } catch (InvalidInputException expected) {
      return Optional.empty();
    }
  }

  public Judgement valuation(String function, String placeText, long claimed) {
    Optional<Differential> form = differential(function);
    Object f = form.isPresent() ? form.get() : notation.function(function);
    ToIntFunction<Place> order =
        at -> f instanceof AlgebraicFunction g ? at.valuation(g) : form.orElseThrow().valuation(at);
    Place place = notation.place(placeText);
    int actual = order.applyAsInt(place);
    if (actual == Integer.MAX_VALUE) {
      return Judgement.fails(
          "it is zero on the curve, so its valuation is not " + claimed + " but infinite");
    }
    String fact =
        "the valuation of "
            + Labels.brief(f)
            + " at "
            + Labels.brief(labels.of(place))
            + " is "
            + actual;
    if (actual == claimed) {
      return Judgement.holds(fact);
    }
    String slip =
        actual == -claimed
            ? ": a zero counts as positive and a pole as negative"
            : place.conjugates().stream()
                .filter(other -> order.applyAsInt(other) == claimed)
                .findFirst()
                .map(
                    other ->
                        ": it holds at "
                            + labels.of(other)
                            + ", another place over the same polynomial")
                .orElse("");
    return Judgement.fails(fact + ", not " + claimed + slip);
  }
}
