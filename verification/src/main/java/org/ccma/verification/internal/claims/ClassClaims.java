package org.ccma.verification.internal.claims;

import java.math.BigInteger;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.LimitExceededException;
import org.ccma.curves.AlgebraicFunction;
import org.ccma.curves.ClassGroup;
import org.ccma.curves.Divisor;
import org.ccma.curves.Place;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.toml.Entry;
import org.ccma.verification.internal.toml.Table;

/** Claims about divisor classes and their group. */
final class ClassClaims {
  private static final int MAX_FACTORS = 1000;

  /** Z/6, Z/6Z, Z_6 or C6, perhaps in brackets and to a power. */
  private static final Pattern CYCLIC =
      Pattern.compile("\\(?(?:Z/|Z_?|C_?)(\\d{1,2000}+)Z?\\)?(?:\\^(\\d{1,3}+))?");

  private ClassClaims() {}

  static StatedClaims.Judge classNumber(Entry entry) {
    BigInteger claimed = entry.integer();
    return on -> {
      Parts parts = new Parts();
      parts.equal("the class number", ClassGroup.classNumber(on.curve(), on.progress()), claimed);
      return parts.judgement();
    };
  }

  /** Any product of cyclic groups will do: Z/2 x Z/3 is Z/6. */
  static StatedClaims.Judge invariants(Entry entry) {
    List<BigInteger> claimed =
        new ArrayList<>(
            entry.items().stream().flatMap(item -> cyclicOrders(item, entry.isList())).toList());
    if (claimed.size() > MAX_FACTORS) {
      throw new LimitExceededException(
          "invariants: the group is past the limit of " + MAX_FACTORS + " factors");
    }
    if (claimed.stream().anyMatch(order -> order.signum() <= 0)) {
      throw entry.error("the orders of cyclic groups are positive");
    }
    String written =
        claimed.isEmpty()
            ? "0"
            : Labels.brief(
                claimed.stream().map(order -> "Z/" + order).collect(Collectors.joining(" x ")));
    for (int i = 0; i < claimed.size(); i++) {
      for (int j = i + 1; j < claimed.size(); j++) {
        BigInteger gcd = claimed.get(i).gcd(claimed.get(j));
        claimed.set(j, claimed.get(j).divide(gcd).multiply(claimed.set(i, gcd)));
      }
    }
    claimed.removeIf(BigInteger.ONE::equals);
    return on -> {
      ClassGroup group = ClassGroup.of(on.curve(), on.progress());
      String fact = "the group of classes is " + Labels.brief(group);
      return group.invariants().equals(claimed)
          ? Judgement.holds(fact)
          : Judgement.fails(fact + ", not " + written);
    };
  }

  /** A number, or a group as in Z/2 x Z/6. Alone, 0 is the trivial group. */
  private static Stream<BigInteger> cyclicOrders(Entry entry, boolean listed) {
    String text =
        Normalizer.normalize(entry.text().replaceAll("[⁰¹²³⁴-⁹]+", "^$0"), Normalizer.Form.NFKC)
            .replaceAll("\\\\(?:mathbb|mathbf|left|right)|[\\s\\p{Cf}${}]", "");
    if (!text.matches("\\(?[ZC].*")) {
      return text.equals("0") && !listed ? Stream.empty() : Stream.of(entry.integer());
    }
    return Stream.of(text.split("[x×+*⊕]|\\\\times|\\\\oplus", -1))
        .flatMap(
            factor -> {
              Matcher cyclic = CYCLIC.matcher(factor);
              if (!cyclic.matches()) {
                throw entry.error("a group is written as Z/2 x Z/6, or as the list [2, 6]");
              }
              if (factor.matches("Z/\\d+\\^.*")) {
                throw entry.error("a power after Z/ is ambiguous: write (Z/3)^2 or Z/9");
              }
              int copies = cyclic.group(2) == null ? 1 : Integer.parseInt(cyclic.group(2));
              return Collections.nCopies(copies, new BigInteger(cyclic.group(1))).stream();
            });
  }

  static StatedClaims.Judge generators(Entry entry) {
    return on -> {
      List<Divisor> divisors =
          entry.items().stream().map(item -> on.notation().divisor(item.text())).toList();
      Optional<Divisor> stray = divisors.stream().filter(d -> d.degree() != 0).findFirst();
      if (stray.isPresent()) {
        return Judgement.fails(
            Labels.brief(stray.get()) + " has degree " + stray.get().degree() + ", not 0");
      }
      ClassGroup part = ClassGroup.generatedBy(on.curve(), divisors, on.progress());
      BigInteger whole = ClassGroup.classNumber(on.curve(), on.progress());
      return part.order().equals(whole)
          ? Judgement.holds("these classes generate the group, " + Labels.brief(part))
          : Judgement.fails(
              "these classes generate "
                  + Labels.brief(part)
                  + ", which has "
                  + part.order()
                  + " of the "
                  + whole
                  + " classes");
    };
  }

  static StatedClaims.Judge divisorClass(Table table) {
    Entry text =
        table.allowing("divisor", "order", "equivalent", "function", "reduced").require("divisor");
    StatedClaims.requireAny(table, text, "order", "equivalent", "function", "reduced");
    return on -> {
      Divisor divisor = on.notation().divisor(text.text());
      Parts parts = new Parts();
      table.get("order").ifPresent(entry -> order(on, divisor, entry.integer(), parts));
      table
          .get("reduced")
          .ifPresent(entry -> reduced(on, divisor, on.notation().divisor(entry.text()), parts));
      if (table.get("equivalent").isPresent() || table.get("function").isPresent()) {
        Divisor other = on.notation().divisor(table.get("equivalent").map(Entry::text).orElse("0"));
        equivalence(
            divisor.subtract(other),
            table.get("function").map(entry -> on.notation().function(entry.text())),
            parts);
      }
      return parts.judgement();
    };
  }

  private static void order(CurveClaims on, Divisor divisor, BigInteger claimed, Parts parts) {
    if (divisor.degree() != 0) {
      parts.fails(
          "the order is infinite, in degree "
              + divisor.degree()
              + ", not "
              + Labels.brief(claimed)
              + lessInfinity(
                  divisor,
                  rest ->
                      ClassGroup.orderOf(rest, claimed, on.progress())
                          .equals(Optional.of(claimed))));
      return;
    }
    ClassGroup.orderOf(divisor, claimed, on.progress())
        .ifPresentOrElse(
            order -> parts.equal("the order", order, claimed),
            () ->
                parts.fails(
                    "the order is not "
                        + Labels.brief(claimed)
                        + "; the command classes searches for it"));
  }

  /**
   * A point or a Mumford pair often stands for its class of degree 0. The remark, if that is it.
   */
  private static String lessInfinity(Divisor divisor, Predicate<Divisor> holds) {
    List<Place> places = divisor.field().placesAtInfinity();
    try {
      return places.size() == 1
              && places.get(0).degree() == 1
              && holds.test(divisor.subtract(places.get(0).divisor().multiply(divisor.degree())))
          ? "; but with multiples of infinity taken off down to degree 0, as on a Jacobian, the"
              + " claim holds"
          : "";
    } catch (LimitExceededException expected) {
      // The verdict stands without the remark.
      return "";
    }
  }

  /**
   * Along any rational place A, E - r A is reduced exactly if E is alone in its class and lacks A.
   */
  private static void reduced(CurveClaims on, Divisor divisor, Divisor claimed, Parts parts) {
    if (divisor.degree() != 0) {
      parts.fails(
          "only a divisor of degree 0 is reduced, and this one has degree " + divisor.degree());
      return;
    }
    Divisor own = ClassGroup.reduced(divisor, on.progress());
    List<Place> poles =
        claimed.support().stream().filter(place -> claimed.multiplicity(place) < 0).toList();
    String fact = "the reduced divisor is " + Labels.brief(own);
    if (claimed.equals(own)) {
      parts.holds(fact);
    } else if (claimed.degree() != 0 || !ClassGroup.reduced(claimed, on.progress()).equals(own)) {
      parts.fails(fact + ", and " + Labels.brief(claimed) + " lies in another class");
    } else if (poles.size() == 1
        && poles.get(0).degree() == 1
        && -claimed.multiplicity(poles.get(0)) <= on.curve().genus()
        && claimed
                .subtract(poles.get(0).divisor().multiply(claimed.multiplicity(poles.get(0))))
                .riemannRochSpace()
                .dimension()
            == 1) {
      parts.holds("it is the reduced divisor along " + on.labels().of(poles.get(0)));
    } else {
      parts.fails(fact + "; " + Labels.brief(claimed) + " lies in its class, but is not reduced");
    }
  }

  private static void equivalence(
      Divisor difference, Optional<AlgebraicFunction> claimed, Parts parts) {
    Optional<AlgebraicFunction> f = difference.function();
    if (f.isEmpty()) {
      parts.fails(
          "the divisors are not equivalent: "
              + (difference.degree() == 0
                  ? "no function has their difference as its divisor"
                  : "their degrees differ by "
                      + Math.abs(difference.degree())
                      + (claimed.isEmpty()
                          ? lessInfinity(difference, rest -> rest.function().isPresent())
                          : "")));
    } else if (claimed.isPresent()
        && (claimed.get().isZero() || claimed.get().divide(f.get()).height() > 0)) {
      parts.fails(
          "the divisors are equivalent, but their difference is the divisor of "
              + Labels.brief(f.get())
              + ", not of "
              + Labels.brief(claimed.get()));
    } else {
      parts.holds(
          "the divisors are equivalent: their difference is the divisor of "
              + Labels.brief(claimed.orElse(f.get())));
    }
  }
}
