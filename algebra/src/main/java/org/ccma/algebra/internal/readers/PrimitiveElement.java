package org.ccma.algebra.internal.readers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.exact.NormalForms;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.exact.TowerText;
import org.ccma.algebra.internal.notation.Printer;
import org.ccma.algebra.internal.notation.Source;

/**
 * Writes a tower as GF(q)[t] / (modulus), from Symja's normal forms. The minimal polynomial of an
 * element decides each level: a reducible one shows a zero divisor, and an irreducible one of the
 * full degree shows that the level is a field with that element as its t.
 */
final class PrimitiveElement {
  private static final int MAX_DEGREE = 1024;

  private final FiniteField base;
  private final TowerText text;
  private final NormalForms forms;
  private final Random random = new Random(0);

  private PrimitiveElement(FiniteField base, TowerText text) {
    this.base = base;
    this.text = text;
    this.forms = NormalForms.of(RationalFunctions.over(base, List.of()), text);
  }

  /** The generators of a tower with no parameters, as elements of one field. */
  static List<Element> generators(FiniteField base, TowerText text) {
    return new PrimitiveElement(base, text).generators();
  }

  private List<Element> generators() {
    int n = forms.dimension();
    if (n > MAX_DEGREE) {
      throw new LimitExceededException(
          "the tower has degree " + n + ", past the limit of " + MAX_DEGREE);
    }
    Matrix powers = Matrix.of(base, new int[][] {{1, 0}});
    for (int level = 0; level < forms.degrees().size(); level++) {
      powers = forms.degrees().get(level) == 1 ? powers : extend(level, powers.rowCount());
    }
    ExtensionField field = ExtensionField.of(minimalPolynomial(powers));
    Matrix toPowers = powers.columnRange(0, n).inverse();
    return text.generators().stream()
        .map(name -> codes(forms.coordinates(forms.ring().name(name)), n))
        .map(coordinates -> field.element(toPowers.apply(coordinates)))
        .toList();
  }

  /** The powers of a primitive element of a level: its own generator, or that plus a few terms. */
  private Matrix extend(int level, int below) {
    int size = below * forms.degrees().get(level);
    int[][] times = new int[size][size];
    for (int monomial = below, c = 1; ; monomial = random.nextInt(size), c = base.random(random)) {
      for (int j = 0; j < size && c != 0; j++) {
        Progress.NONE.throwIfCancelled();
        int[] column = codes(forms.times(monomial, j), size);
        for (int i = 0; i < size; i++) {
          times[i][j] = base.add(times[i][j], base.multiply(c, column[i]));
        }
      }
      Matrix powers = powers(Matrix.of(base, times));
      Polynomial minimal = minimalPolynomial(powers);
      if (!minimal.isIrreducible()) {
        throw reducible(level);
      }
      if (minimal.degree() == size) {
        return powers;
      }
    }
  }

  /** The coordinates of the powers 0 to n of an element, in columns, from its matrix. */
  private Matrix powers(Matrix times) {
    List<int[]> columns = new ArrayList<>();
    int[] power = Polynomial.of(base, 1).coefficients(times.rowCount());
    for (; columns.size() <= times.rowCount(); power = times.apply(power)) {
      columns.add(power);
    }
    return Matrix.of(base, times.rowCount(), columns).transpose();
  }

  private Polynomial minimalPolynomial(Matrix powers) {
    return Polynomial.of(base, powers.kernel().row(0));
  }

  private int[] codes(SortedMap<Integer, RationalFunction> coordinates, int size) {
    int[] codes = new int[size];
    coordinates.forEach((index, value) -> codes[index] = forms.scalars().codeOf(value));
    return codes;
  }

  private InvalidInputException reducible(int level) {
    String below = String.join(", ", text.generators().subList(0, level));
    return new InvalidInputException(
        "level "
            + (level + 1)
            + " of the tower, "
            + Source.quote(Printer.tree(base, text.equations().get(level).root(), name -> name))
            + ", is reducible over "
            + base
            + (level == 0 ? "" : "(" + below + ")")
            + "; `ccma formula` takes a reducible modulus");
  }
}
