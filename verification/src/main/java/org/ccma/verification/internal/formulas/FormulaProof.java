package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.internal.Workers;
import org.ccma.algebra.internal.exact.ExactText;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.curves.Engine;

/** Proves a formula, or refutes it with a counterexample and says in what way it is wrong. */
public final class FormulaProof {
  /**
   * Operations on terms for Symja's engine: some minutes, or a second where arrays can take over.
   */
  private static final long BUDGET = 200_000_000;

  private static final long BUDGET_BEFORE_PACKED = 1_000_000;
  private static final int SAMPLES = 8;
  private static final int SHRINKING_WORK = 2_000_000;
  private static final int SHOWN = 3;

  private final Formula formula;
  private final CoordinateNames names;
  private final Progress progress;
  private final Scalars scalars;

  /**
   * What a proof found.
   *
   * @param holds whether the formula is right; if not, the message has a counterexample
   * @param message in one line
   * @param engine the route that judged it
   */
  public record Outcome(boolean holds, String message, Engine engine) {}

  private FormulaProof(Formula formula, CoordinateNames names, Progress progress) {
    this.formula = formula;
    this.names = names;
    this.progress = progress;
    this.scalars = formula.product().scalars();
  }

  /** Judges a formula. One that can be neither proved nor refuted is past a limit. */
  public static Outcome of(Formula formula, CoordinateNames names, Progress progress) {
    return Workers.heeding(progress, new FormulaProof(formula, names, progress)::judge);
  }

  private Outcome judge() {
    Optional<PackedProof> packed = PackedProof.of(formula);
    boolean large = formula.product().inputs() > 2 * Product.MAX_EXACT_TERMS;
    if (large && packed.isPresent()) {
      return judge(packed.get());
    }
    Identity identity;
    try {
      // A monomial takes a word for each name, so with many names the engine does less.
      long budget = packed.isPresent() || large ? BUDGET_BEFORE_PACKED : BUDGET;
      if (formula.product().inputs() > 4 * Product.MAX_EXACT_TERMS) {
        throw new LimitExceededException(
            "a formula that is not bilinear in its form is past the limit of "
                + 4 * Product.MAX_EXACT_TERMS
                + " coordinates in its operands");
      }
      identity = new Identity(formula, names, budget, progress);
    } catch (LimitExceededException tooLarge) {
      return packed.map(this::judge).or(this::sampled).orElseThrow(() -> tooLarge);
    }
    return judge(identity);
  }

  private Outcome judge(Identity identity) {
    List<Integer> wrong = identity.wrong();
    if (wrong.isEmpty()) {
      String how =
          identity.isExact()
              ? "proved as an identity of polynomials"
              : "proved for all values in the field, but not as an identity of polynomials, so it"
                  + " may fail in a larger one";
      return new Outcome(true, how + conditions(), Engine.SYMJA);
    }
    List<String> parts = new ArrayList<>();
    factors(identity, wrong).ifPresent(parts::add);
    wrong.stream()
        .limit(SHOWN)
        .forEach(k -> parts.add(result(k) + " is wrong by " + identity.difference(k)));
    if (wrong.size() > SHOWN) {
      parts.add(
          Names.list(wrong.stream().skip(SHOWN).map(this::result).toList())
              + (wrong.size() == SHOWN + 1 ? " is" : " are")
              + " wrong too");
    }
    parts.add(confirmed(identity.witness(wrong.get(0))));
    return new Outcome(false, String.join("; ", parts) + characteristics(identity), Engine.SYMJA);
  }

  /** The end of a message, if a false formula is right in some characteristics. */
  static String characteristics(Identity identity) {
    List<BigInteger> primes = identity.characteristics();
    return primes.isEmpty() ? "" : "; it is right only in characteristic " + joined(primes, " or ");
  }

  private Optional<String> factors(Identity identity, List<Integer> wrong) {
    List<String> factors = wrong.stream().flatMap(k -> identity.factor(k).stream()).toList();
    if (factors.size() < wrong.size()) {
      return Optional.empty();
    }
    boolean everywhere =
        IntStream.range(0, names.results().size())
            .allMatch(k -> wrong.contains(k) || identity.vanishes(k));
    return Optional.of(
        everywhere && factors.stream().distinct().count() == 1
            ? "it is right up to the constant factor " + factors.get(0)
            : "it is right up to a constant factor in each coordinate: "
                + IntStream.range(0, wrong.size())
                    .mapToObj(i -> factors.get(i) + " in " + result(wrong.get(i)))
                    .collect(Collectors.joining(", ")));
  }

  private Outcome judge(PackedProof proof) {
    int[] codes = proof.refute(progress).orElse(null);
    if (codes == null) {
      return new Outcome(
          true, "proved by comparing every coefficient, on packed arrays", Engine.PACKED);
    }
    Map<String, Integer> point = new HashMap<>();
    IntStream.range(0, codes.length).forEach(i -> point.put(names.inputs().get(i), codes[i]));
    return new Outcome(false, confirmed(point), Engine.PACKED);
  }

  /** A formula that is too large to expand is nearly always wrong, and a few values show it. */
  private Optional<Outcome> sampled() {
    Random random = new Random(0);
    int bound = Math.min(10, scalars.field().map(FiniteField::order).orElse(10));
    for (int sample = 0; sample < SAMPLES; sample++) {
      Map<String, Integer> point = new HashMap<>();
      variables().forEach(name -> point.put(name, random.nextInt(bound)));
      if (counterexample(point).isPresent()) {
        int size = formula.steps().size() + names.inputs().size() * names.inputs().size() / 4;
        for (String name : names.inputs().stream().limit(SHRINKING_WORK / (size + 1)).toList()) {
          int before = point.getOrDefault(name, 0);
          point.put(name, 0);
          point.put(name, counterexample(point).isPresent() ? 0 : before);
        }
        return Optional.of(new Outcome(false, confirmed(point), Engine.SYMJA));
      }
    }
    return Optional.empty();
  }

  private Stream<String> variables() {
    return Stream.concat(names.inputs().stream(), scalars.parameters().stream());
  }

  private String confirmed(Map<String, Integer> point) {
    return counterexample(point)
        .orElseThrow(() -> new IllegalStateException("the formula is right at its counterexample"));
  }

  /** Runs the formula on numbers, and describes its first wrong coordinate. */
  private Optional<String> counterexample(Map<String, Integer> point) {
    RationalFunctions<?> ring = ScalarText.ring(scalars, List.of());
    Map<String, RationalFunction> values = new HashMap<>();
    variables()
        .forEach(
            name -> values.put(name, ring.code(BigInteger.valueOf(point.getOrDefault(name, 0)))));
    Expansion expansion =
        new Expansion(
            formula.product(), ring, values, names.inputs().stream().map(values::get).toList());
    List<RationalFunction> actual;
    try {
      actual = expansion.actual(formula, Long.MAX_VALUE, progress);
    } catch (InvalidInputException divisionByZero) {
      return Optional.empty();
    }
    List<RationalFunction> expected = expansion.expected();
    List<String> given =
        variables()
            .filter(name -> point.getOrDefault(name, 0) != 0 || scalars.parameters().contains(name))
            .map(
                name -> name + " = " + ExactText.of(ring, values.getOrDefault(name, actual.get(0))))
            .toList();
    String rest =
        given.size() == values.size() ? "" : given.isEmpty() ? "all operands 0" : " and all else 0";
    return IntStream.range(0, actual.size())
        .filter(k -> !actual.get(k).equals(expected.get(k)))
        .mapToObj(
            k ->
                "with %s%s, it gives %s = %s in place of %s"
                    .formatted(
                        String.join(", ", given),
                        rest,
                        result(k),
                        ExactText.of(ring, actual.get(k)),
                        ExactText.of(ring, expected.get(k))))
        .findFirst();
  }

  private String conditions() {
    List<Object> units = new ArrayList<>();
    if (scalars.characteristic().signum() == 0) {
      units.addAll(formula.denominators());
    }
    units.addAll(formula.parameterDenominators());
    return (scalars.characteristic().signum() == 0 ? ", for every commutative ring" : "")
        + (units.isEmpty()
            ? ""
            : (scalars.characteristic().signum() == 0 ? " in which " : ", where ")
                + joined(units, " and ")
                + (units.size() == 1 ? " is a unit" : " are units"));
  }

  private static String joined(List<?> items, String last) {
    List<String> texts = items.stream().map(Object::toString).toList();
    return texts.size() == 1
        ? texts.get(0)
        : String.join(", ", texts.subList(0, texts.size() - 1))
            + last
            + texts.get(texts.size() - 1);
  }

  private String result(int k) {
    return names.results().get(k);
  }
}
