package org.ccma.optimize;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Origin;
import org.ccma.optimize.internal.matrices.FreedomNames;
import org.ccma.optimize.internal.scheduling.Settings;
import org.ccma.verification.CountBounds;
import org.jspecify.annotations.Nullable;

/**
 * A proof of optimality: what is least, among which algorithms, and the work that showed it. Every
 * sentence of optimality that a search writes is the {@link #statement} of one. A count that meets
 * its bound in {@link CountBounds} needs no work: that claim holds for any rank and basis, and has
 * no freedoms, candidates or parts.
 *
 * @param criterion the name of the criterion
 * @param strategy {@code forward}, {@code joint}, {@code bound}, or {@code custom} and a name
 * @param rank the claim is about algorithms with this many products
 * @param value the criterion, summed over the matrices that the strategy's first goal counts; for
 *     {@code bound}, over all three
 * @param claim how the value compares with the algorithms that were gone through
 * @param basis the kind of basis that all of them have
 * @param freedoms the changes, of basis, twist and scaling, that were gone through in full
 * @param candidates the constructions to which those changes were made
 * @param finishedParts the parts into which the exact search was cut, all of which ran to their end
 */
public record Certificate(
    String criterion,
    String strategy,
    int rank,
    long value,
    Claim claim,
    BasisKind basis,
    Set<Freedom> freedoms,
    Constructions candidates,
    long finishedParts) {
  private static final String KEY = "optimal";

  /** How a value compares with the algorithms that an exact search went through. */
  public enum Claim {
    /** It is the least. */
    OPTIMAL,
    /** It is the least; twists and scalings were the same on both operands. */
    OPTIMAL_AMONG_SYMMETRIC,
    /** An asymmetric algorithm has it, and no symmetric one has less. */
    AT_OR_BELOW_SYMMETRIC,
    /** It meets a lower bound, so no algorithm for the field has less. */
    OPTIMAL_AMONG_ALL
  }

  /**
   * The set of constructions that a search started from.
   *
   * @param count how many there are, less those that were known to be equivalent
   * @param coverage the whole family that they stand for, in words; empty for a sample
   */
  public record Constructions(int count, Optional<String> coverage) {}

  /** Checks that there is finished work for every candidate. */
  public Certificate {
    freedoms = Set.copyOf(freedoms);
    if (claim != Claim.OPTIMAL_AMONG_ALL
        && (candidates.count() < 1 || finishedParts < candidates.count())) {
      throw new InvalidInputException(
          "a certificate needs finished work for each of its candidates");
    }
  }

  /**
   * The certificate that a search gave to its result; empty if it proved nothing. It is kept in the
   * algorithm's origin. A claim among all algorithms is counted again here. Any other claim of a
   * file is what the file says, and only running the search again can confirm it.
   */
  public static Optional<Certificate> of(BilinearAlgorithm algorithm) {
    if (algorithm.origin().get(KEY).orElse(null) instanceof Map<?, ?> stored
        && key(Claim.OPTIMAL_AMONG_ALL).equals(stored.get("claim"))) {
      return atBound(String.valueOf(stored.get("criterion")), algorithm);
    }
    if (!(algorithm.origin().get(KEY).orElse(null) instanceof Map<?, ?> map
            && map.get("criterion") instanceof String criterion
            && map.get("strategy") instanceof String strategy
            && map.get("rank") instanceof Number rank
            && map.get("value") instanceof Number value
            && map.get("freedoms") instanceof List<?> names
            && map.get("candidates") instanceof Number count
            && map.get("finished_parts") instanceof Number parts)
        || rank.intValue() != algorithm.rank()
        || count.intValue() < 1
        || parts.longValue() < count.intValue()) {
      return Optional.empty();
    }
    Constructions candidates =
        new Constructions(
            count.intValue(), Optional.ofNullable(map.get("coverage")).map(Object::toString));
    return named(Claim.values(), map.get("claim"))
        .flatMap(
            claim ->
                named(BasisKind.values(), map.get("basis"))
                    .map(
                        basis ->
                            new Certificate(
                                criterion,
                                strategy,
                                rank.intValue(),
                                value.longValue(),
                                claim,
                                basis,
                                FreedomNames.parse(Settings.rule(basis), names),
                                candidates,
                                parts.longValue())));
  }

  /** The certificate of an algorithm whose count meets its lower bound. */
  static Optional<Certificate> atBound(String count, BilinearAlgorithm algorithm) {
    return CountBounds.isMet(count, algorithm)
        ? Optional.of(
            new Certificate(
                count,
                "joint",
                algorithm.rank(),
                CountBounds.lower(count, algorithm.extension()).orElseThrow(),
                Claim.OPTIMAL_AMONG_ALL,
                BasisKind.FREE,
                Set.of(),
                new Constructions(0, Optional.empty()),
                0))
        : Optional.empty();
  }

  private static <E extends Enum<E>> Optional<E> named(E[] values, @Nullable Object name) {
    return Stream.of(values).filter(value -> key(value).equals(name)).findFirst();
  }

  private static String key(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** An origin with this certificate in it. */
  Origin addTo(Origin origin) {
    Map<String, Object> map = new LinkedHashMap<>();
    map.put("criterion", criterion);
    map.put("strategy", strategy);
    map.put("rank", rank);
    map.put("value", value);
    map.put("claim", key(claim));
    map.put("basis", key(basis));
    map.put("freedoms", FreedomNames.of(Settings.rule(basis), freedoms));
    map.put("candidates", candidates.count());
    candidates.coverage().ifPresent(text -> map.put("coverage", text));
    map.put("finished_parts", finishedParts);
    map.put("statement", statement());
    return origin.with(KEY, map);
  }

  /** The claim as a sentence. */
  public String statement() {
    String subject =
        switch (strategy) {
          case "joint" -> criterion + " = " + value;
          case "forward" -> criterion + " of the forward matrices";
          case "bound" -> criterion + " = " + value + ", with T_D at its bound,";
          default -> "the first goal of the strategy " + strategy.replaceFirst("^custom ", "");
        };
    String over = " over " + String.join(", ", FreedomNames.of(Settings.rule(basis), freedoms));
    String among =
        candidates
            .coverage()
            .map(text -> ", for " + text)
            .orElse(
                candidates.count() > 1
                    ? ", for the " + candidates.count() + " constructions tried"
                    : ", from this one construction");
    return subject
        + switch (claim) {
          case OPTIMAL -> " is optimal" + over + among;
          case OPTIMAL_AMONG_SYMMETRIC ->
              " is optimal" + over + " among symmetric algorithms" + among;
          case AT_OR_BELOW_SYMMETRIC ->
              " is at or below the optimum of the symmetric algorithms" + over + among;
          case OPTIMAL_AMONG_ALL ->
              " is optimal among all algorithms, of any rank and in any basis: it meets the bound"
                  + (criterion.equals("mu_s0") ? " 3n^2" : "");
        };
  }
}
