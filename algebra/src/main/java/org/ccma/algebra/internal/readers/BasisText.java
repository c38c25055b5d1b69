package org.ccma.algebra.internal.readers;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.exact.TowerText;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.internal.rings.Elements;
import org.ccma.algebra.internal.rings.FieldTower;

/** Reads a given basis, and elements in its names and coordinates. */
public final class BasisText {
  private BasisText() {}

  /** The monomials of a tower, or the powers of the variable of one polynomial. */
  public static GivenBasis tower(FiniteField base, String typed, Consumer<String> notes) {
    Phrase text = Phrase.of(base, typed, note -> {});
    boolean coefficients = text.entries().isPresent() && Variables.in(text).size() < 2;
    if (coefficients || text.equations().size() == 1) {
      Univariate modulus = Univariate.polynomial(base, typed, "t", notes);
      return GivenBasis.of(
          List.of(FieldTower.isName(base, modulus.variable()) ? modulus.variable() : "t"),
          List.of(ExtensionField.of(modulus.polynomial()).generator()));
    }
    TowerText tower = TowerText.read(base, typed, List.of());
    if (!tower.parameters().isEmpty()) {
      throw new InvalidInputException(
          "no polynomial of the tower brings "
              + Names.list(tower.parameters())
              + ": each brings one new name, and the lowest level comes first");
    }
    return GivenBasis.of(tower.generators(), PrimitiveElement.generators(base, tower));
  }

  /** The elements of a list that is parted by commas. */
  public static List<Element> elements(GivenBasis basis, String typed, Consumer<String> notes) {
    return Phrase.of(basis.field().base(), typed, notes).equations().stream()
        .map(part -> element(basis, part, notes))
        .toList();
  }

  /** One element. In the powers of t, the text may be in any form that other systems print. */
  public static Element element(GivenBasis basis, String typed, Consumer<String> notes) {
    return basis.isPolynomial()
        ? Univariate.element(basis.field(), typed, notes)
        : element(basis, Phrase.of(basis.field().base(), typed, notes), notes);
  }

  private static Element element(GivenBasis basis, Phrase text, Consumer<String> notes) {
    ExtensionField field = basis.field();
    Map<String, Element> names = names(basis);
    // A name of the user's must not be taken for another name of w.
    Optional<Polynomial> listed =
        text.words().stream().anyMatch(basis.names()::contains)
            ? Optional.empty()
            : Univariate.coordinates(field, text, notes);
    if (listed.isPresent()) {
      notes.accept("a list was read as coordinates in the basis " + basis);
      return basis.element(listed.get().coefficients(field.degree()));
    }
    Syntax syntax = text.expression(names.keySet(), Set.of());
    Constants.refuseCode(syntax, syntax.root(), field.base(), field.degree() > 1);
    boolean bits = hasBits(syntax);
    return syntax.evaluate(
        new Elements(
            field,
            name -> Objects.requireNonNull(names.get(name)),
            digits ->
                bits ? basis.element(digits.coefficients(field.degree())) : field.element(digits)));
  }

  /** The user's names; those of w; and t and x for the root of a single polynomial. */
  private static Map<String, Element> names(GivenBasis basis) {
    ExtensionField field = basis.field();
    Map<String, Element> names = new HashMap<>();
    if (basis.generators().equals(List.of(field.generator()))) {
      List.of("t", "x").forEach(name -> names.put(name, field.generator()));
    }
    Constants.generatorNames(field.base())
        .forEach(name -> names.put(name, field.element(field.base().characteristic())));
    for (int level = 0; level < basis.names().size(); level++) {
      names.put(basis.names().get(level), basis.generators().get(level));
    }
    return names;
  }

  /** Bits are coordinates, but GAP's Z(q), which the lexer also makes a code, is a constant. */
  private static boolean hasBits(Syntax syntax) {
    List<Boolean> kinds =
        syntax.root().descendants().stream()
            .filter(Node.Code.class::isInstance)
            .map(code -> syntax.source().text().charAt(code.at()) == '0')
            .distinct()
            .toList();
    if (kinds.size() > 1) {
      throw syntax.error(syntax.root(), "in a given basis, write either bits or GAP's constants");
    }
    return kinds.contains(true);
  }
}
