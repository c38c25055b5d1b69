package org.ccma.curves.internal.notation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Polynomial;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;

/**
 * A point and the places at it: the common zeros of its maximal ideal, in an affine chart that
 * contains it.
 */
final class Points {
  private final ExtensionField extension;
  private final List<Ratio> chart = new ArrayList<>();
  private final List<Element> values = new ArrayList<>();
  private final List<Place> places;

  /**
   * Takes homogeneous coordinates, not all zero, with that of the curve's own chart last.
   *
   * @param weight that of the second coordinate; the others have weight 1
   */
  Points(FunctionField field, List<Element> point, int weight) {
    this.extension = point.get(0).getField();
    List<AlgebraicFunction> homogeneous = new ArrayList<>(field.coordinates().values());
    homogeneous.add(field.constant(1));
    int unit =
        IntStream.range(0, point.size())
            .filter(i -> !point.get(i).isZero() && (i != 1 || weight == 1))
            .max()
            .orElse(-1);
    if (unit < 0 || homogeneous.get(unit).isZero()) {
      this.places = List.of();
      return;
    }
    for (int i = 0; i < point.size(); i++) {
      int power = i == 1 ? weight : 1;
      if (i != unit) {
        chart.add(new Ratio(homogeneous.get(i), homogeneous.get(unit).pow(power)));
        values.add(point.get(i).divide(point.get(unit).pow(power)));
      }
    }
    Tower tower = new Tower(extension);
    List<Ratio> ideal =
        values.stream().map(value -> tower.adjoin(value).evaluate(field, chart::get)).toList();
    this.places =
        unit == point.size() - 1
            ? field.commonZeros(ideal.stream().map(Ratio::top).toList())
            : field.placesAtInfinity().stream()
                .filter(place -> ideal.stream().allMatch(f -> f.valuation(place) > 0))
                .toList();
  }

  /**
   * The weight g + 1 of y on a curve y^2 + h(x) y = f(x) of genus g, if it is smooth; 1 on a cubic
   * and on any other kind of curve.
   */
  static int hyperellipticWeight(FunctionField field) {
    BivariatePolynomial f = field.equation();
    boolean fits =
        field.equations().size() == 1
            && f.degree() > 3
            && f.degreeInY() == 2
            && f.coefficient(2).degree() == 0;
    return fits
        ? Math.max(1, Math.max(f.coefficient(1).degree(), (f.coefficient(0).degree() + 1) / 2))
        : 1;
  }

  /**
   * Whether y/x^d is 1 at a place at infinity, for the weight d of y: by custom that is infinity_+.
   */
  static boolean isPositive(Place place) {
    FunctionField field = place.field();
    Ratio slope = new Ratio(field.y(), field.x().pow(hyperellipticWeight(field)));
    return !field.x().isZero()
        && slope.valuation(place) == 0
        && slope.residue(place).polynomial().isOne();
  }

  /** There is no place at a point off the curve. */
  List<Place> places() {
    return places;
  }

  /**
   * Embeds the residue field in the field of the coordinates, by the one embedding that takes the
   * place to this point. At a singular point there may be none or several.
   *
   * @return the image of the generator of the residue field
   */
  Optional<Element> root(Place place) {
    List<Element> modulus =
        Arrays.stream(place.residueField().modulus().coefficients())
            .mapToObj(c -> extension.element(c))
            .toList();
    List<Polynomial> here = chart.stream().map(f -> f.residue(place).polynomial()).toList();
    List<Element> roots =
        extension.roots(modulus).stream()
            .filter(root -> here.stream().map(root::valueOf).toList().equals(values))
            .toList();
    return roots.size() == 1 ? Optional.of(roots.get(0)) : Optional.empty();
  }

  /** The coordinates in the chart, which is the same for all conjugates. */
  List<Element> values() {
    return values;
  }
}
