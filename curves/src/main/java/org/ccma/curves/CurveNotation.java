package org.ccma.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.readers.CurveText;
import org.ccma.algebra.internal.readers.Equations;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.internal.elimination.PlaneModel;
import org.ccma.curves.internal.notation.Scope;

/**
 * Reads curves, and the functions, places and divisors on one, with the user's own names. Names are
 * case-sensitive. Instances are immutable and safe to share between threads.
 */
public final class CurveNotation {
  private final FunctionField field;
  private final Scope scope;

  private CurveNotation(FunctionField field, Scope scope) {
    this.field = field;
    this.scope = scope;
  }

  /**
   * The function field of a curve: an equation or a bare polynomial in two variables, a homogeneous
   * one in three, or several equations in more variables, parted by semicolons. Homogeneous
   * equations that define a projective curve are read as one.
   */
  public static FunctionField curve(FiniteField field, String text) {
    return curve(field, text, Engine.AUTO);
  }

  static FunctionField curve(FiniteField field, String text, Engine engine) {
    return curve(field, text, List.of(), engine, note -> {});
  }

  /**
   * The same, with its names settled and its notes heard.
   *
   * @param variables the curve's variables in the order of a point's coordinates; none to find them
   *     in the text
   * @param notes hears which reading was taken, wherever the text has two
   */
  public static FunctionField curve(
      FiniteField field,
      String text,
      List<String> variables,
      Engine engine,
      Consumer<String> notes) {
    return curve(CurveText.readings(field, text, variables), engine, notes);
  }

  /**
   * The curve of the first reading that defines one. If none does, the failure is that of the
   * first.
   */
  static FunctionField curve(List<Equations> readings, Engine engine, Consumer<String> notes) {
    List<InvalidInputException> failures = new ArrayList<>();
    for (Equations reading : readings) {
      try {
        PlaneModel model = PlaneModel.of(reading);
        FunctionField curve = FunctionField.of(model.equation(), model.coordinates(), engine);
        reading.notes().forEach(notes);
        return curve;
      } catch (InvalidInputException e) {
        if (!reading.projective() || !PlaneModel.NO_CURVE.equals(e.getMessage())) {
          failures.add(reading.explained(e));
        }
      }
    }
    throw failures.get(0);
  }

  /** The notation of a curve, with no names but its variables and w. */
  public static CurveNotation of(FunctionField field) {
    return new CurveNotation(field, Scope.of(field, field.names()));
  }

  /**
   * This notation with a listener that hears which reading was taken, wherever a text has two. It
   * may hear one note several times.
   */
  public CurveNotation reportingTo(Consumer<String> notes) {
    return new CurveNotation(field, scope.reportingTo(notes));
  }

  /**
   * This notation with a listener for the texts that have a second usual reading. It hears a few
   * words for that reading, such as "with (f) as ...", and a notation that takes it.
   */
  public CurveNotation offeringTo(BiConsumer<String, CurveNotation> others) {
    return new CurveNotation(
        field,
        scope.meeting(
            ambiguity ->
                others.accept(
                    ambiguity.otherwise(), new CurveNotation(field, scope.taking(ambiguity)))));
  }

  /** This notation with a name for a root of a monic irreducible polynomial, for use in points. */
  public CurveNotation withExtension(String name, String minimalPolynomial) {
    ExtensionField extension =
        ExtensionField.of(
            Notation.polynomial(field.constantField(), minimalPolynomial, name, scope.notes()));
    return new CurveNotation(field, scope.withExtension(Names.plain(name), extension));
  }

  /**
   * This notation with an abbreviation for a function, a constant, a place or a divisor. Its text
   * is read on first use, so it may refer to names that are added later.
   */
  public CurveNotation withName(String name, String text) {
    return new CurveNotation(field, scope.withName(Names.plain(name), text));
  }

  /** Reads the text of an abbreviation now, and throws if it is faulty or refers to itself. */
  public void checkName(String name) {
    scope.resolve(Names.plain(name));
  }

  /** A quotient of polynomials in the curve's variables. */
  public AlgebraicFunction function(String text) {
    return scope.function(text);
  }

  /**
   * The place at a point {@code (a, b)} or {@code (a : b : c)}, or the one at which all functions
   * of {@code place(f, g, ...)} vanish. Where none or several fit, the message lists candidates.
   */
  public Place place(String text) {
    Divisor divisor = divisor(text);
    List<Place> support = divisor.support();
    if (support.size() != 1 || divisor.multiplicity(support.get(0)) != 1) {
      throw new InvalidInputException(
          "one place is needed, but "
              + Source.quote(text)
              + " is the divisor "
              + Source.quote(divisor.toString()));
    }
    return support.get(0);
  }

  /**
   * The value at a place of a function, or of an expression in a named extension or in the
   * generator of the residue field. Where the place is written as a point over such an extension,
   * the value lies there; else it lies in {@link Place#residueField()}. A pole throws {@link
   * InvalidInputException}.
   */
  public Element value(String expression, String place) {
    return at(place).value(expression);
  }

  /** The notation of the values at a place, which may be written as a point over an extension. */
  public PlaceNotation at(String place) {
    Place read = place(place);
    return new PlaceNotation(scope, read, scope.residues(read, place));
  }

  /** The notation of the values in a place's own residue field. */
  public PlaceNotation at(Place place) {
    field.requireSame(place.field());
    return new PlaceNotation(scope, place, scope.residues(place, null));
  }

  /**
   * An integer combination of places and of {@code zeros(f)}, {@code poles(f)}, {@code div(f)} and
   * {@code canonical}.
   */
  public Divisor divisor(String text) {
    return scope.divisor(text);
  }

  /**
   * Places in order, parted by commas, semicolons or spaces. Magma's set brackets may enclose them.
   * An effective divisor stands for its places, in the order of its terms.
   */
  public List<Place> places(String text) {
    return scope.places(text);
  }

  /**
   * The residue map of a place. Its values lie where those of {@link #value} do, if that field has
   * the degree of the place; else in {@link Place#residueField()}.
   */
  public ResidueMap residueMap(String text) {
    return at(text).map();
  }

  /** A differential, such as {@code dx/y}, {@code x*dy - y*dx} or {@code d(x/y)}. */
  public Differential differential(String text) {
    return scope.differential(text);
  }
}
