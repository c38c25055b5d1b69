package org.ccma.curves;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.ccma.algebra.BivariatePolynomial;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.notation.Printer;
import org.ccma.curves.internal.notation.LocalValues;
import org.ccma.curves.internal.notation.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Writes and reads the values at one place. The generator of the residue field is called t; where
 * that is a variable or another name of the user's, it is called r.
 */
public final class PlaceNotation {
  private final Scope scope;
  private final LocalValues residues;
  private final ResidueMap map;

  /**
   * The start of a Laurent series.
   *
   * @param uniformizer the function whose powers it is in
   * @param coefficients by exponent; those left out are 0
   * @param end the first exponent of which it says nothing
   */
  public record Expansion(
      AlgebraicFunction uniformizer, SortedMap<Integer, Element> coefficients, int end) {}

  PlaceNotation(Scope scope, Place place, LocalValues residues) {
    this.scope = scope;
    this.residues = residues;
    this.map =
        new ResidueMap(
            place, residues.fills() ? residues.root() : place.residueField().generator());
  }

  /** See {@link CurveNotation#residueMap}. */
  public ResidueMap map() {
    return map;
  }

  /** See {@link CurveNotation#value}. */
  public Element value(String text) {
    return residues.value(text);
  }

  /** An element of {@link Place#residueField()}, in the field of {@link #value}. */
  public Element embed(Element residue) {
    map.place().requireResidue(residue);
    return residues.root().valueOf(residue.polynomial());
  }

  /** An element of any copy of the residue field. No function can stand in its text. */
  public Element element(ExtensionField field, String text) {
    return residues.element(field, text);
  }

  /**
   * Reads a series such as {@code u^-2 + t*u + O(u^4)}, with coefficients as of {@link #value}.
   *
   * @param uniformizer the text of u; null for the function that the series names, if any, and else
   *     for {@link Place#uniformizer()}
   */
  public Expansion expansion(String series, @Nullable String uniformizer) {
    LocalValues.Terms terms = residues.series(series, uniformizer);
    Optional<AlgebraicFunction> named =
        Optional.of(terms.variable()).filter(scope::hasMeaning).map(scope::function);
    AlgebraicFunction u =
        uniformizer == null
            ? named.orElseGet(map.place()::uniformizer)
            : scope.function(uniformizer);
    if (!named.orElse(u).equals(u)) {
      throw new InvalidInputException(
          "the series is in powers of "
              + terms.variable()
              + ", but another uniformizer is given; its name is "
              + uniformizerName());
    }
    return new Expansion(u, Collections.unmodifiableSortedMap(terms.coefficients()), terms.end());
  }

  /** The name of the uniformizer in a series: u, unless that has another meaning. */
  public String uniformizerName() {
    return residues.uniformizerName();
  }

  /** A value, in a text that reads back. */
  public String format(Element value) {
    return format(value.polynomial(), value.getField());
  }

  /** The modulus of the field in which values lie. */
  public String modulus(ExtensionField field) {
    return format(field.modulus(), field);
  }

  private String format(Polynomial f, ExtensionField field) {
    return Printer.polynomial(
        BivariatePolynomial.of(f.field(), List.of(f)),
        residues.name(field),
        "",
        map.place().field().generatorName());
  }
}
