package org.ccma.algebra.internal.readers;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.internal.Conway;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.internal.rings.Elements;
import org.ccma.algebra.internal.rings.SparseRing;

/**
 * A polynomial in one variable as it was read; also the reader of elements, which are such
 * polynomials.
 *
 * @param polynomial its value
 * @param variable the name that the text gave to the variable
 */
public record Univariate(Polynomial polynomial, String variable) {
  private static final String LIST_NOTE = "a list was read as coefficients, constant term first";

  /** Reads a polynomial, an equation, a list of coefficients or a hexadecimal number. */
  public static Univariate polynomial(
      FiniteField field, String typed, String variable, Consumer<String> notes) {
    Univariate read = polynomial(Phrase.of(field, typed, notes), Names.plain(variable), notes);
    if (read.polynomial().degree() == 1
        && read.variable().matches("[A-Za-z][2-9]\\d*")
        && !read.variable().equals(variable)) {
      notes.accept(
          read.variable()
              + " was read as one name, so the degree is 1; for a power, write "
              + read.variable().replaceFirst("\\d+", "^$0"));
    }
    return read;
  }

  /** Reads the modulus of GF(q). One of degree 1 says nothing, so Singular's a2 + 1 is a square. */
  static Univariate modulus(FiniteField prime, String typed, Consumer<String> notes) {
    return polynomial(
        Variables.withPowers(Phrase.of(prime, typed, notes), word -> true, notes), "w", notes);
  }

  private static Univariate polynomial(Phrase raw, String wanted, Consumer<String> notes) {
    FiniteField field = raw.field();
    Optional<Polynomial> listed = coefficients(raw, notes);
    if (listed.isPresent()) {
      notes.accept(LIST_NOTE);
      return new Univariate(listed.get(), wanted);
    }
    Phrase text =
        Variables.in(raw).size() > 1 ? Variables.withPowers(raw, word -> true, notes) : raw;
    List<String> found = new ArrayList<>(Variables.in(text));
    Set<String> known = new HashSet<>(Constants.generatorNames(field));
    boolean renamable = !known.contains(wanted);
    List<String> spare =
        Stream.concat(found.stream(), text.words().stream().filter(word -> word.contains(".")))
            .toList();
    if (spare.size() == 2) {
      Optional<String> generator =
          Variables.generatorAmong(
              text,
              spare.stream()
                  .filter(name -> !name.equals(wanted) || name.equals(field.generatorName()))
                  .toList());
      generator.ifPresent(
          name -> {
            found.remove(name);
            known.add(name);
            notes.accept(Variables.generatorNote(field, name));
          });
    }
    String name =
        renamable && spare.size() == 1
            ? spare.get(0)
            : renamable && found.size() == 1 ? found.get(0) : wanted;
    known.add(name);
    Syntax syntax = text.equation(known);
    noteGroups(field, syntax, notes);
    return new Univariate(
        syntax.evaluate(new SparseRing(field, List.of(name))).dense().coefficient(0),
        name.contains(".") ? wanted : name);
  }

  /**
   * Reads an element of GF(q^n): an expression in t (or x) and w, a list of coefficients or a
   * hexadecimal number.
   */
  public static Element element(ExtensionField field, String typed, Consumer<String> notes) {
    FiniteField base = field.base();
    Phrase text = Phrase.of(base, typed, notes);
    Optional<Polynomial> listed = coordinates(field, text, notes);
    if (listed.isPresent()) {
      notes.accept(LIST_NOTE);
      return field.element(listed.get());
    }
    Set<String> known = Constants.generatorAnd(base, List.of("t"));
    String variable = "t";
    if (!text.unknown(known).isEmpty()) {
      List<String> strange = text.unknown(Constants.generatorAnd(base, List.of("t", "x")));
      text =
          Variables.withPowers(
              text, word -> strange.contains(word) && !word.startsWith("z"), notes);
      variable = variable(field, text, notes);
      known = Constants.generatorAnd(base, List.of(variable));
      // Alone, another name could as well be the generator of the extension.
      if (text.words().contains(variable)) {
        Optional<String> generator = Variables.generatorAmong(text, text.unknown(known));
        generator.ifPresent(name -> notes.accept(Variables.generatorNote(base, name)));
        generator.ifPresent(known::add);
      }
    }
    Syntax syntax = text.expression(known, Set.of());
    Constants.refuseCode(syntax, syntax.root(), base, field.degree() > 1);
    noteGroups(base, syntax, notes);
    String root = variable;
    return syntax.evaluate(
        new Elements(
            field,
            name -> name.equals(root) ? field.generator() : field.element(base.characteristic())));
  }

  /** Over a prime field there is one generator, so a text may call it what its own system does. */
  private static String variable(ExtensionField field, Phrase text, Consumer<String> notes) {
    List<String> found = Variables.in(text);
    if (found.contains("x") && !found.contains("t")) {
      return "x";
    }
    List<String> words = text.words();
    if (field.base().degree() > 1 || words.size() != 1) {
      return "t";
    }
    String word = words.get(0);
    int p = field.base().order();
    int n = field.degree();
    boolean conway =
        List.of("z" + n, "Z(" + p + "^" + n + ")").contains(word)
            && Math.pow(p, n) <= FiniteField.MAX_TABLE_ORDER
            && Arrays.equals(Conway.polynomial(p, n), field.modulus().coefficients());
    if (!conway && !Variables.isUsualForGenerator(word) && !word.matches("[wzXT]")) {
      return "t";
    }
    notes.accept(word + " was read as t, a root of " + Source.quote(field.modulus().toString()));
    return word;
  }

  /** The entries of a text that is a list for an element, as coefficients. */
  static Optional<Polynomial> coordinates(
      ExtensionField field, Phrase text, Consumer<String> notes) {
    Optional<Polynomial> listed = coefficients(text, notes);
    if (listed.isPresent() && text.entries().orElseThrow().size() > field.degree()) {
      throw new InvalidInputException(
          "the list "
              + text
              + " is too long: an element of "
              + field
              + " has "
              + field.degree()
              + " coefficients");
    }
    return listed;
  }

  private static Optional<Polynomial> coefficients(Phrase text, Consumer<String> notes) {
    return text.entries()
        .map(
            entries -> {
              FiniteField field = text.field();
              Set<String> names =
                  Variables.inConstants(field, text.words(), notes)
                      .map(Set::of)
                      .orElse(Constants.generatorNames(field));
              Constants constants = new Constants(field);
              int[] codes =
                  entries.stream()
                      .mapToInt(entry -> constants.read(entry.expression(names, Set.of())))
                      .toArray();

              return Polynomial.of(field, codes);
            });
  }

  private static void noteGroups(FiniteField field, Syntax syntax, Consumer<String> notes) {
    if (field.degree() > 1
        && syntax.root().descendants().stream()
            .anyMatch(
                node ->
                    node instanceof Node.Code code
                        && code.value().compareTo(BigInteger.valueOf(field.order())) >= 0)) {
      notes.accept(
          "bits were read in groups of "
              + field.degree()
              + ", one for each coefficient in "
              + field
              + ", constant term lowest");
    }
  }
}
