package org.ccma.algebra.internal.readers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Variables;
import org.ccma.algebra.internal.rings.Degrees;

/**
 * Lists the readings of a curve's text: its equations without the words around them, and its names
 * by the rule of {@link Variables}.
 */
public final class CurveText {
  /** The field, as it is printed before or after equations. */
  private static final Pattern FIELD =
      Pattern.compile(
          "over ((?:Finite [Ff]ield (?:in \\w{1,20} )?of size \\d[\\d^]{0,20}+|GF\\([\\d^,"
              + " ]{1,20}+\\)))|\\(?\\\\?\\bp?mod[ {]{1,3}+(\\d{1,10}+)[)}]?");

  private static final Pattern MODULUS =
      Pattern.compile(",?\\s?\\b(?:where|with)\\s([^;,]{1,100}+)$");
  private static final Pattern VARIABLES =
      Pattern.compile("\\bin\\s{0,9}[(\\[]([^()\\[\\]]{1,400})[)\\]](?=[\\s.;]*+$| over )");

  /** The words that systems print before equations. */
  private static final String INTRODUCTION =
      "(?:Affine|Projective|Elliptic|Hyperelliptic|Curve|Function|Algebraic|Closed|Scheme)\\b.{0,300}?\\bby\\b:?";

  /** What gives equations a name: C:, f :=, f(x, y) =, and Singular's poly f = and _[1]=. */
  private static final String LABEL =
      "[\\p{L}\\w\\\\{}/ ]{1,30}+:=?|[A-Za-z]\\((?:\\w{1,3}, ?){1,31}\\w{1,3}\\)"
          + " ?:?=(?!\\s*+0)|(?:poly|ideal) \\w{1,20}+\\s*+=|[_IJij]\\[1]=";

  private static final Pattern PHRASES =
      Pattern.compile(
          "(?s)^[\\s$]*+(?:"
              + INTRODUCTION
              + "|"
              + LABEL
              + ")|"
              + FIELD
              + "|"
              + MODULUS
              + "|"
              + VARIABLES);

  /** Singular prints an ideal as lines such as _[2]=x2-y. */
  private static final Pattern SEPARATOR =
      Pattern.compile("(?<=\\s)(?:[_IJij]\\[(?!1])\\d{1,2}]=|and\\b)");

  private final FiniteField field;
  private final List<String> notes = new ArrayList<>();
  private final Phrase raw;

  private CurveText(FiniteField field, String typed) {
    this.field = field;
    this.raw = Phrase.without(PHRASES, field, SEPARATOR.matcher(typed).replaceAll(";"), notes::add);
  }

  /**
   * The readings, the likeliest first. A later one counts only if those before it define no curve.
   *
   * @param declared the variables; none to find them in the text
   */
  public static List<Equations> readings(FiniteField field, String given, List<String> declared) {
    String typed = Constructors.equations(field, given);
    Matcher list = VARIABLES.matcher(typed);
    List<String> stated = list.find() ? Variables.list(list.group(1)) : declared;
    List<String> variables = Variables.declared(field, declared.isEmpty() ? stated : declared);
    if (!variables.equals(Variables.declared(field, stated))) {
      throw new InvalidInputException(
          "the variables are given twice, and differently: "
              + String.join(", ", stated)
              + "; "
              + String.join(", ", variables));
    }
    CurveText text = new CurveText(namedIn(typed, field), typed);
    return variables.isEmpty() ? text.inferred() : text.declared(variables);
  }

  /** A pasted curve may name its field and its modulus, which must be those that were asked for. */
  private static FiniteField namedIn(String typed, FiniteField field) {
    FiniteField known = field;
    for (Matcher phrase = FIELD.matcher(typed); phrase.find(); ) {
      boolean residues = phrase.group(1) == null;
      FiniteField named = FieldText.parse(phrase.group(residues ? 2 : 1), null, note -> {});
      if (named.order() != (residues ? field.characteristic() : field.order())) {
        throw new InvalidInputException(
            "the curve is said to lie over " + named + ", but the field is " + field);
      }
      known = renamed(known, named);
    }
    Matcher clause = MODULUS.matcher(typed);
    if (!clause.find()) {
      return known;
    }
    FiniteField stated =
        FieldText.parse(Integer.toString(field.order()), clause.group(1), note -> {});
    if (!stated.equals(field)) {
      throw new InvalidInputException(
          "the curve is said to have the modulus "
              + stated.modulus().toString("w")
              + ", but the field has "
              + field.modulus().toString("w")
              + ": give the first as the modulus");
    }
    return renamed(known, stated);
  }

  private static FiniteField renamed(FiniteField field, FiniteField named) {
    return named.generatorName().equals("w")
        ? field
        : field.withGeneratorName(named.generatorName());
  }

  private List<Equations> declared(List<String> variables) {
    Set<String> known = new HashSet<>(Variables.generatorNames(field, variables));
    known.addAll(variables);
    Phrase text =
        Variables.withIndices(raw, variables).withOmega(Variables.generatorName(field, variables));
    text =
        text.unknown(known).isEmpty()
            ? text
            : Variables.withPowers(text, word -> !variables.contains(word), notes::add);
    List<String> spare = Variables.in(text).stream().filter(name -> !known.contains(name)).toList();
    return reading(
            text, variables, Variables.generatorAmong(text, variables, withDotted(text, spare)))
        .inEitherSpace(variables);
  }

  private List<Equations> inferred() {
    int count = raw.equations().size();
    Phrase text = Variables.ofCurve(raw, count, notes::add);
    List<String> found = Variables.in(text);
    Optional<String> spare = Variables.generatorAmong(text, withDotted(text, found));
    boolean unnamed = spare.isPresent() && !found.contains(spare.get());
    List<String> others = found.stream().filter(name -> !spare.equals(Optional.of(name))).toList();
    // By Krull's theorem, one more name than this leaves more than an affine curve.
    boolean surplus = spare.isPresent() && found.size() > count + 1;
    if (unnamed
        || (surplus
            && !(Variables.isUsualVariable(field, spare.get())
                && found.size() == count + 2
                && areForms(text, found)))) {
      return inferred(text, others, spare);
    }
    List<Equations> readings = new ArrayList<>(inferred(text, found, Optional.empty()));
    if (count > 1 && spare.isPresent() && others.size() > 1) {
      readings.addAll(inferred(text, others, spare));
    }
    return readings;
  }

  private List<Equations> inferred(Phrase text, List<String> found, Optional<String> generator) {
    int count = text.equations().size();
    boolean plane =
        count == 1
            && !(found.size() == 3
                && (PlaneEquation.isCapitalized(found)
                    || (!Variables.lostExponent(text, found) && areForms(text, found, generator))));
    Equations affine = reading(text, plane ? Variables.ofPlane(text, found) : found, generator);
    for (String name :
        text.words().stream()
            .flatMap(word -> Variables.generatorsIn(field, word, found).stream())
            .distinct()
            .toList()) {
      List<String> more = Variables.sorted(Stream.concat(found.stream(), Stream.of(name)).toList());
      boolean homogeneous =
          more.size() > 2
              && (more.size() <= count + 2 || !Degrees.areForms(affine.trees(), found))
              && (count > 1 || more.size() == 3)
              && Degrees.areForms(affine.trees(), more);
      if (homogeneous || more.size() <= count + 1) {
        affine =
            affine.noting(
                Variables.generatorNote(field, name)
                    + "; if it is a variable, give --variables "
                    + String.join(",", homogeneous ? Variables.inProjectiveOrder(more) : more));
      }
    }
    List<String> order = Variables.inProjectiveOrder(affine.variables());
    return affine.inEitherSpace(order).stream()
        .map(
            reading ->
                reading.projective() && !order.equals(found)
                    ? reading.noting(
                        "the curve was read as projective, in the coordinates ("
                            + String.join(" : ", order)
                            + "); --variables gives another order")
                    : reading)
        .toList();
  }

  private boolean areForms(Phrase text, List<String> variables) {
    return areForms(text, variables, Optional.empty());
  }

  private boolean areForms(Phrase text, List<String> variables, Optional<String> generator) {
    return Degrees.areForms(reading(text, variables, generator).trees(), variables);
  }

  /** Magma's F.1 is never a variable, but may be the generator. */
  private static List<String> withDotted(Phrase text, List<String> names) {
    return Stream.concat(names.stream(), text.words().stream().filter(word -> word.contains(".")))
        .toList();
  }

  private Equations reading(Phrase text, List<String> variables, Optional<String> generator) {
    Set<String> names = new HashSet<>(Variables.generatorNames(field, variables));
    names.addAll(variables);
    generator.ifPresent(names::add);
    List<Phrase> parts = text.equations();
    Equations reading =
        new Equations(
            generator.map(field::withGeneratorName).orElse(field),
            variables,
            false,
            parts.stream().map(part -> part.equation(names)).toList(),
            parts.stream()
                .map(part -> part.plain(names, Variables.spelling(field, variables)))
                .toList(),
            List.copyOf(notes));
    return generator
        .map(name -> reading.noting(Variables.generatorNote(field, name)))
        .orElse(reading);
  }
}
