package org.ccma.algebra.formula.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.formula.Constant;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Ring;
import org.ccma.algebra.internal.notation.Syntax;

/** The scalars of a formula in the notation. */
public final class ScalarText {
  private ScalarText() {}

  /** The field for the readers of text. In an odd prime field they take every number as it is. */
  public static FiniteField notation(Scalars scalars) {
    return scalars.field().orElseGet(() -> FiniteField.of(3));
  }

  /**
   * The parameters, and the generator of a field that is not prime, in a set of the caller's own.
   */
  public static Set<String> names(Scalars scalars) {
    Set<String> names = new HashSet<>(scalars.parameters());
    scalars
        .field()
        .filter(field -> field.degree() > 1)
        .ifPresent(field -> names.addAll(List.of("w", field.generatorName())));
    return names;
  }

  /** The rational functions in some names, with the numbers of these scalars. */
  public static RationalFunctions<?> ring(Scalars scalars, List<String> names) {
    FiniteField field = scalars.field().orElse(null);
    return field == null
        ? RationalFunctions.over(scalars.characteristic(), names)
        : RationalFunctions.over(field, names);
  }

  /** A constant in any ring, read from its text: what is proved and exported is what is shown. */
  public static <T> T evaluate(Constant constant, Ring<T> ring) {
    return Syntax.expression(constant.toString(), names(constant.scalars())).evaluate(ring);
  }
}
