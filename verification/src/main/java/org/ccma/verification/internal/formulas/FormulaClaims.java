package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.internal.notation.Integers;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.curves.Engine;
import org.ccma.verification.Review;
import org.ccma.verification.internal.claims.Findings;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** A worksheet with a formula: that it is right, and what the table [claims] says of its counts. */
public final class FormulaClaims {
  private static final String DENOMINATORS = "denominators";

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Engine> engines = ConcurrentHashMap.newKeySet();
  private final FormulaTable table;
  private final Table claims;
  private final Scalars scalars;
  private final Reading reading;

  /** Why the formula has no meaning in its field; it is then read over the rationals. */
  private final Optional<InvalidInputException> undefined;

  private record Reading(PrintedFormula printed, Formula formula) {
    static Reading of(PrintedFormula printed) {
      try {
        return new Reading(printed, printed.compile());
      } catch (InvalidInputException e) {
        String cause = String.valueOf(e.getMessage());
        throw cause.startsWith("unknown name") || cause.startsWith("no step gives")
            ? Mends.ofMissingName(printed)
                .map(mend -> new InvalidInputException(cause + "; " + mend))
                .orElse(e)
            : e;
      }
    }
  }

  /** Reads the file, and judges nothing. */
  public FormulaClaims(Table file) {
    table = new FormulaTable(file, notes::add);
    scalars = table.scalars();
    Reading read;
    Optional<InvalidInputException> fault = Optional.empty();
    try {
      read = table.read(scalars, Reading::of);
    } catch (InvalidInputException e) {
      read =
          Optional.of(e)
              .filter(
                  cause ->
                      String.valueOf(cause.getMessage())
                          .startsWith("formula.steps: division by zero in"))
              .flatMap(unused -> overRationals())
              .orElseThrow(() -> e);
      fault = Optional.of(e);
    }
    reading = read;
    undefined = fault;
    claims =
        file.table("claims")
            .allowing(
                Stream.concat(counts(reading.formula).keySet().stream(), Stream.of(DENOMINATORS))
                    .toArray(String[]::new));
  }

  private Optional<Reading> overRationals() {
    try {
      // There the generator of GF(q) would be taken for a parameter.
      return Optional.of(table.read(Scalars.rationals(), Reading::of))
          .filter(
              other ->
                  scalars.field().filter(field -> field.degree() > 1).isEmpty()
                      || other.formula.product().scalars().parameters().stream()
                          .noneMatch(name -> name.equals("w")));
    } catch (CcmaException expected) {
      return Optional.empty();
    }
  }

  /** The counts that can be claimed, by their keys. */
  public static Map<String, Integer> counts(Formula formula) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    counts.put("products", formula.products());
    counts.put("squares", formula.squares());
    counts.put("additions", formula.additions());
    counts.put("constant_multiplications", formula.constantMultiplications());
    counts.put("depth", formula.depth());
    return counts;
  }

  /** The formula as it is printed, right or not. */
  public Formula formula() {
    if (undefined.isPresent()) {
      throw undefined.get();
    }
    return reading.formula;
  }

  /** The stated product, in words. */
  public String product() {
    return reading.formula.product() + (undefined.isPresent() ? " over " + scalars : "");
  }

  /** Each step's line in the file, with its text. */
  public List<Map.Entry<Integer, String>> steps() {
    return reading.printed.statements().stream()
        .map(statement -> Map.entry(statement.line(), statement.toString()))
        .toList();
  }

  /** Judges the formula, and then each claim. */
  public Review review(Progress progress) {
    Findings findings = new Findings(progress, false);
    findings.add("formula", () -> judge(progress));
    Map<String, Integer> counts = counts(reading.formula);
    for (String key : claims.keys()) {
      Entry claim = claims.require(key);
      findings.add(
          key,
          () ->
              counts.containsKey(key)
                  ? compare(claim.integer(), BigInteger.valueOf(counts.getOrDefault(key, 0)))
                  : compare(primes(claim), reading.formula.denominators()));
    }
    List<String> all = new ArrayList<>(notes);
    all.add(
        "as written: "
            + String.join(
                ", ",
                counts.entrySet().stream()
                    .map(count -> count.getKey() + " " + count.getValue())
                    .toList()));
    return new Review(findings.list(), all, List.of());
  }

  private Judgement judge(Progress progress) {
    FormulaProof.Outcome proof =
        FormulaProof.of(reading.formula, reading.printed.names(), progress);
    engines.add(proof.engine());
    if (undefined.isPresent()) {
      return new Judgement(
          false,
          String.valueOf(undefined.get().getMessage()).replace("formula.steps: ", "")
              + (proof.holds()
                  ? "; it is right only in other characteristics: " + proof.message()
                  : "; and with no q it is false too: " + proof.message()));
    }
    if (proof.holds()) {
      return new Judgement(true, "it is " + product() + ": " + proof.message());
    }
    return new Judgement(
        false,
        proof.message() + elsewhere(progress) + "; " + Mends.describe(reading.printed, progress));
  }

  /** A formula that is false for its q may be right in another characteristic. */
  private String elsewhere(Progress progress) {
    if (scalars.characteristic().signum() == 0) {
      return "";
    }
    try {
      return overRationals()
          .map(other -> new Identity(other.formula, other.printed.names(), 1_000_000, progress))
          .map(FormulaProof::characteristics)
          .orElse("");
    } catch (LimitExceededException expected) {
      return "";
    }
  }

  /** The routes that have judged the formula. */
  public Set<Engine> enginesUsed() {
    return Set.copyOf(engines);
  }

  private static List<BigInteger> primes(Entry claim) {
    return claim.items().stream()
        .flatMap(
            item ->
                item
                    .read(
                        text ->
                            Stream.of(text.split(",", -1))
                                .filter(part -> !part.isBlank())
                                .map(
                                    part ->
                                        Syntax.expression(part, Set.of()).evaluate(new Integers()))
                                .toList())
                    .stream())
        .distinct()
        .sorted()
        .toList();
  }

  private static Judgement compare(Object claimed, Object actual) {
    return claimed.equals(actual)
        ? new Judgement(true, "it is " + actual)
        : new Judgement(false, "it is " + actual + ", not " + claimed);
  }
}
