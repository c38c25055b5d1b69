package org.ccma.verification.internal.claims;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.ccma.curves.CurveNotation;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** The table of claims. Its shape is checked at once; its mathematics is read when it is judged. */
public final class StatedClaims {
  /** The matrices, in the order in which they are derived. */
  static final List<String> MATRICES = List.of("T_D", "T_2D", "C", "R");

  static final List<String> COUNTS = List.of("rank", "mu_s0", "mu_s1", "mu_s");

  /** A claim whose shape has been checked. */
  interface Judge extends Function<CurveClaims, Judgement> {}

  private record Claim(String name, Function<CurveClaims, Judgement> judge) {
    void addTo(Findings findings, CurveClaims curve) {
      findings.add(name, () -> judge.apply(curve));
    }
  }

  private final List<Claim> onCurve = new ArrayList<>();
  private final Map<String, String> matrices = new HashMap<>();
  private final Map<String, Long> counts = new HashMap<>();

  public StatedClaims(Table table) {
    table.allowing(
        "genus",
        "places",
        "space",
        "divisor",
        "valuation",
        "value",
        "expansion",
        "residue",
        "place",
        "code",
        "class",
        "l_polynomial",
        "class_number",
        "invariants",
        "generators",
        "holomorphic",
        "T_D",
        "T_2D",
        "C",
        "R",
        "rank",
        "mu_s0",
        "mu_s1",
        "mu_s");
    table
        .get("genus")
        .map(Entry::smallInteger)
        .ifPresent(genus -> add("genus", judge -> judge.genus(genus)));
    table.get("places").ifPresent(this::places);
    numbered(table, "space", GlobalClaims::space);
    numbered(table, "divisor", StatedClaims::divisor);
    numbered(table, "valuation", StatedClaims::valuation);
    numbered(table, "value", LocalClaims::value);
    numbered(table, "expansion", LocalClaims::expansion);
    numbered(table, "residue", LocalClaims::residue);
    numbered(table, "place", LocalClaims::place);
    numbered(table, "code", GlobalClaims::code);
    numbered(table, "class", ClassClaims::divisorClass);
    single(table, "l_polynomial", ZetaClaims::lPolynomial);
    single(table, "class_number", ClassClaims::classNumber);
    single(table, "invariants", ClassClaims::invariants);
    single(table, "generators", ClassClaims::generators);
    single(table, "holomorphic", GlobalClaims::holomorphic);
    MATRICES.forEach(name -> table.get(name).ifPresent(entry -> matrices.put(name, entry.rows())));
    COUNTS.forEach(
        name -> table.get(name).ifPresent(entry -> counts.put(name, (long) entry.smallInteger())));
  }

  private void add(String name, Function<CurveClaims, Judgement> judge) {
    onCurve.add(new Claim(name, judge));
  }

  private void single(Table table, String key, Function<Entry, Judge> reader) {
    table.get(key).ifPresent(entry -> add(key, reader.apply(entry)));
  }

  /** Refuses a table that names its subject and says nothing of it. */
  static void requireAny(Table table, Entry subject, String... keys) {
    if (Arrays.stream(keys).allMatch(key -> table.get(key).isEmpty())) {
      throw subject.error("this table claims nothing: give any of " + String.join(", ", keys));
    }
  }

  private void numbered(
      Table table, String key, Function<Table, Function<CurveClaims, Judgement>> reader) {
    List<Table> tables = table.tables(key);
    for (int i = 0; i < tables.size(); i++) {
      add(key + " " + (i + 1), reader.apply(tables.get(i)));
    }
  }

  private void places(Entry entry) {
    List<BigInteger> claimed = entry.items().stream().map(Entry::integer).toList();
    if (claimed.isEmpty()) {
      throw entry.error("the list is empty, so it claims nothing");
    }
    add("places", judge -> judge.places(claimed));
  }

  private static Function<CurveClaims, Judgement> divisor(Table table) {
    Entry function = table.allowing("function", "equals").require("function");
    Entry equals = table.require("equals");
    return judge -> judge.divisor(function.text(), equals.text());
  }

  private static Function<CurveClaims, Judgement> valuation(Table table) {
    Entry function = table.allowing("function", "place", "equals").require("function");
    Entry place = table.require("place");
    int equals = table.require("equals").smallInteger();
    return judge -> judge.valuation(function.text(), place.text(), equals);
  }

  /** Judges the claims about the curve, then those about the algorithm. */
  public void judge(CurveClaims curve, AlgorithmClaims algorithm, Findings findings) {
    for (Claim claim : onCurve) {
      Map<String, CurveNotation> readings = new TreeMap<>();
      claim.addTo(findings, curve.in(curve.notation().offeringTo(readings::putIfAbsent)));
      readings.forEach(
          (reading, other) ->
              findings.compare(reading, again -> claim.addTo(again, curve.in(other))));
    }
    algorithm.judge(matrices, counts);
  }
}
