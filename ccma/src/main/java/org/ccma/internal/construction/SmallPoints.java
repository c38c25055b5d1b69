package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.List;
import org.ccma.algebra.FiniteField;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.internal.constants.ConstantRing;

/** The places of a curve, which on the line come in Toom-Cook's order. */
final class SmallPoints {
  private SmallPoints() {}

  /**
   * The first places of a degree. On the line over a prime field, the rational ones are infinity
   * and then the points in the order of {@link ConstantRing#smallPoints}.
   */
  static List<Place> places(FunctionField curve, int degree, int count) {
    FiniteField field = curve.constantField();
    AlgebraicFunction x = curve.x();
    if (degree > 1
        || field.degree() > 1
        || field.order() <= 3
        || curve.genus() > 0
        || x.height() != 1
        || x.poles().degree() != 1) {
      return curve.places(degree, count);
    }
    List<Place> places = new ArrayList<>(x.poles().support());
    for (int point : ConstantRing.of(field).smallPoints(count - 1)) {
      places.addAll(x.subtract(curve.constant(point)).zeros().support());
    }
    return places;
  }
}
