package org.ccma.verification.internal.claims;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.Differential;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.PlaceNotation;
import org.ccma.curves.PlaceNotation.Expansion;
import org.ccma.curves.ResidueMap;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** Claims about one place: what it is, and expansions and residues there. */
final class LocalClaims {
  private static final Pattern REMAINDER = Pattern.compile("O}?[\\s\\h]{0,9}(?:\\\\left)?\\(");

  private LocalClaims() {}

  static StatedClaims.Judge place(Table table) {
    Entry where =
        table
            .allowing("place", "degree", "ideal", "extension", "residue_map", "gaps")
            .require("place");
    StatedClaims.requireAny(table, where, "degree", "ideal", "residue_map", "gaps");
    if (table.get("extension").isPresent()) {
      table.require("residue_map");
    }
    return on -> {
      Place place = on.notation().place(where.text());
      Parts parts = new Parts();
      table
          .get("degree")
          .ifPresent(entry -> parts.equal("the degree", place.degree(), entry.smallInteger()));
      table.get("ideal").ifPresent(entry -> ideal(on, place, entry, parts));
      table.get("residue_map").ifPresent(entry -> residueMap(on, table, entry, parts));
      table
          .get("gaps")
          .ifPresent(
              entry ->
                  parts.equal(
                      "the list of gaps",
                      place.gaps(),
                      entry.items().stream().map(Entry::smallInteger).sorted().toList()));
      return parts.judgement();
    };
  }

  private static void ideal(CurveClaims on, Place place, Entry entry, Parts parts) {
    List<AlgebraicFunction> functions =
        entry.items().stream().map(item -> on.notation().function(item.text())).toList();
    Optional<AlgebraicFunction> stray =
        functions.stream().filter(f -> place.valuation(f) <= 0).findFirst();
    if (stray.isPresent()) {
      parts.fails(Labels.brief(stray.get()) + " does not vanish at the place");
    } else if (functions.stream().noneMatch(f -> place.valuation(f) == 1)) {
      parts.fails(
          "no function of the ideal has a simple zero at the place, so they generate a power of it"
              + " at most");
    } else {
      on.curve().commonZeros(functions).stream()
          .filter(other -> !other.equals(place))
          .findFirst()
          .ifPresentOrElse(
              other ->
                  parts.fails(
                      "the functions of the ideal all vanish at " + on.labels().of(other) + " too"),
              () -> parts.holds("the functions generate its ideal"));
    }
  }

  /** Any isomorphism of the residue field will do, so the conjugates of a true map hold too. */
  private static void residueMap(CurveClaims on, Table table, Entry entry, Parts parts) {
    PlaceNotation at = on.notation().at(table.require("place").text());
    ResidueMap own = at.map();
    ExtensionField field =
        table
            .get("extension")
            .map(
                modulus ->
                    modulus.read(
                        text ->
                            ExtensionField.of(
                                Notation.polynomial(on.curve().constantField(), text, "t"))))
            .orElse(own.field());
    Map<AlgebraicFunction, Element> rules = new LinkedHashMap<>();
    boolean consistent = true;
    for (String[] sides : rules(entry)) {
      Element value = at.element(field, sides[1].strip());
      consistent &=
          rules.computeIfAbsent(on.notation().function(sides[0]), f -> value).equals(value);
    }
    if (rules.isEmpty()) {
      throw entry.error("the list is empty, so it claims nothing");
    }
    if (consistent && !own.place().residueMaps(rules).isEmpty()) {
      parts.holds("a residue map follows these rules");
    } else {
      parts.fails(
          "no residue map of the place follows these rules; one has "
              + Labels.brief(
                  own.namedRules().entrySet().stream()
                      .map(rule -> rule.getKey() + " -> " + at.format(rule.getValue()))
                      .collect(Collectors.joining(", ")))
              + modulo(at, own.field()));
    }
  }

  /** The two sides of each rule, from texts with arrows or from a table as in JSON. */
  private static List<String[]> rules(Entry entry) {
    if (entry.isTable()) {
      Table table = entry.table();
      return table.keys().stream()
          .map(key -> new String[] {table.name(key), table.require(key).text()})
          .toList();
    }
    List<String[]> rules = new ArrayList<>();
    for (Entry item : entry.items()) {
      String[] sides = item.text().split("->|→|↦", -1);
      if (sides.length != 2) {
        throw item.error("a rule is a function, an arrow and a value, as in x -> t");
      }
      rules.add(sides);
    }
    return rules;
  }

  private static String modulo(PlaceNotation at, ExtensionField field) {
    return field.degree() == 1 ? "" : ", where " + Labels.brief(at.modulus(field)) + " = 0";
  }

  /** Both values, and what their generator is; empty if they are equal. */
  private static Optional<String> difference(PlaceNotation at, Element actual, Element claimed) {
    if (!claimed.getField().equals(actual.getField())) {
      throw new InvalidInputException(
          "a value in an extension needs the place written as a point over that extension");
    }
    return actual.equals(claimed)
        ? Optional.empty()
        : Optional.of(
            Labels.brief(at.format(actual))
                + ", not "
                + Labels.brief(at.format(claimed))
                + (isConstant(actual) && isConstant(claimed) ? "" : modulo(at, actual.getField())));
  }

  private static String described(PlaceNotation at, Element value) {
    return Labels.brief(at.format(value)) + (isConstant(value) ? "" : modulo(at, value.getField()));
  }

  private static boolean isConstant(Element value) {
    return value.polynomial().degree() < 1;
  }

  static StatedClaims.Judge value(Table table) {
    Entry function = table.allowing("function", "place", "equals").require("function");
    Entry where = table.require("place");
    Entry equals = table.require("equals");
    return on -> {
      AlgebraicFunction f = on.notation().function(function.text());
      PlaceNotation at = on.notation().at(where.text());
      Place place = at.map().place();
      String there = " at " + Labels.brief(on.labels().of(place));
      if (place.valuation(f) < 0) {
        return Judgement.fails(
            Labels.brief(f)
                + " has no value"
                + there
                + ", but a pole of order "
                + -place.valuation(f));
      }
      Element actual = at.embed(place.residue(f));
      Element claimed = at.value(equals.text());
      String fact = "the value of " + Labels.brief(f) + there + " is ";
      return difference(at, actual, claimed)
          .map(both -> Judgement.fails(fact + both + conjugacy(on.curve(), actual, claimed)))
          .orElseGet(() -> Judgement.holds(fact + described(at, actual)));
    };
  }

  private static String conjugacy(FunctionField curve, Element actual, Element claimed) {
    int p = curve.constantField().characteristic();
    String w = curve.generatorName();
    return claimed.pow(p).equals(actual) || actual.pow(p).equals(claimed)
        ? ": the two are conjugate"
            + (curve.constantField().order() == 4 && isConstant(actual)
                ? ", with " + w + " and " + w + "^2 swapped"
                : "")
        : "";
  }

  static StatedClaims.Judge expansion(Table table) {
    Entry function =
        table
            .allowing("function", "place", "uniformizer", "from", "coefficients", "expansion")
            .require("function");
    Entry where = table.require("place");
    StatedClaims.requireAny(table, function, "coefficients", "expansion");
    if (table.get("from").isPresent()) {
      table.require("coefficients");
    }
    if (table.get("coefficients").filter(entry -> entry.items().isEmpty()).isPresent()) {
      throw table.require("coefficients").error("the list is empty, so it claims nothing");
    }
    return on -> {
      AlgebraicFunction f = on.notation().function(function.text());
      PlaceNotation at = on.notation().at(where.text());
      String u = table.get("uniformizer").map(Entry::text).orElse(null);
      Parts parts = new Parts();
      table
          .get("expansion")
          .ifPresent(entry -> series(at, f, at.expansion(entry.text(), u), parts));
      table
          .get("coefficients")
          .ifPresent(entry -> series(at, f, coefficients(on, table, at, f), parts));
      return parts.judgement();
    };
  }

  /** A list from the exponent {@code from} on, or one text that is a series. */
  private static Expansion coefficients(
      CurveClaims on, Table table, PlaceNotation at, AlgebraicFunction f) {
    List<Entry> items = table.require("coefficients").items();
    Optional<String> u = table.get("uniformizer").map(Entry::text);
    if (items.size() == 1 && REMAINDER.matcher(items.get(0).text()).find()) {
      if (table.get("from").isPresent()) {
        throw table
            .require("from")
            .error("it goes with a list of coefficients; a series has its own exponents");
      }
      return at.expansion(items.get(0).text(), u.orElse(null));
    }
    Place place = at.map().place();
    int from =
        table.get("from").map(Entry::smallInteger).orElse(f.isZero() ? 0 : place.valuation(f));
    if (from > Integer.MAX_VALUE - items.size()) {
      throw new LimitExceededException("the exponents are past the limit of 2^31");
    }
    SortedMap<Integer, Element> terms = new TreeMap<>();
    items.forEach(item -> terms.put(from + terms.size(), at.value(item.text())));
    return new Expansion(
        u.map(on.notation()::function).orElseGet(place::uniformizer), terms, from + items.size());
  }

  private static void series(
      PlaceNotation at, AlgebraicFunction f, Expansion claimed, Parts parts) {
    Place place = at.map().place();
    AlgebraicFunction u = claimed.uniformizer();
    if (place.valuation(u) != 1) {
      parts.fails(
          Labels.brief(u)
              + " is no uniformizer there: "
              + (u.isZero() ? "it is zero" : "its valuation is " + place.valuation(u) + ", not 1"));
      return;
    }
    String power = at.uniformizerName() + "^";
    String with = "with " + at.uniformizerName() + " = " + Labels.brief(u);
    SortedMap<Integer, Element> terms = claimed.coefficients().headMap(claimed.end());
    int from = terms.isEmpty() ? claimed.end() : terms.firstKey();
    int valuation = place.valuation(f);
    if (valuation < from) {
      parts.fails("the expansion starts at " + power + valuation + ", before " + power + from);
      return;
    }
    List<Element> actual = place.expansion(f, u, from, claimed.end() - from);
    Element zero = at.embed(place.residueField().getZero());
    for (int j = 0; j < actual.size(); j++) {
      Optional<String> both =
          difference(at, at.embed(actual.get(j)), terms.getOrDefault(from + j, zero));
      if (both.isPresent()) {
        parts.fails(with + ", the coefficient of " + power + (from + j) + " is " + both.get());
        return;
      }
    }
    parts.holds(
        with
            + ", these are the coefficients from "
            + power
            + from
            + " on, before "
            + power
            + claimed.end());
  }

  static StatedClaims.Judge residue(Table table) {
    Entry differential =
        table.allowing("differential", "place", "equals", "trace").require("differential");
    Entry where = table.require("place");
    StatedClaims.requireAny(table, differential, "equals", "trace");
    return on -> {
      Differential form = on.notation().differential(differential.text());
      PlaceNotation at = on.notation().at(where.text());
      Place place = at.map().place();
      Element actual = at.embed(form.residue(place));
      Element trace = actual.getField().element(form.residueTrace(place));
      String subject = "the residue at " + Labels.brief(on.labels().of(place));
      Parts parts = new Parts();
      table
          .get("equals")
          .map(entry -> at.value(entry.text()))
          .ifPresent(
              claimed -> {
                String slip =
                    claimed.equals(actual.negate())
                        ? ": the sign is wrong"
                        : claimed.equals(trace) ? ": that is its trace" : "";
                difference(at, actual, claimed)
                    .ifPresentOrElse(
                        both -> parts.fails(subject + " is " + both + slip),
                        () -> parts.holds(subject + " is " + described(at, actual)));
              });
      table
          .get("trace")
          .ifPresent(
              entry ->
                  difference(at, trace, at.value(entry.text()))
                      .ifPresentOrElse(
                          both -> parts.fails("the trace of " + subject + " is " + both),
                          () ->
                              parts.holds("the trace of " + subject + " is " + at.format(trace))));
      return parts.judgement();
    };
  }
}
