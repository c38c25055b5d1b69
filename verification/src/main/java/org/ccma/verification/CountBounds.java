package org.ccma.verification;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;

/**
 * Lower bounds on the counts of entries, which hold for every algorithm, of any rank and in any
 * basis.
 *
 * <p>Multiplying by a nonzero element has rank n, so a nonzero combination of the columns of a
 * forward matrix has n nonzero entries or more. A nonzero linear form in the product is a bilinear
 * form of rank n, so the same holds for the rows of the output matrix.
 */
public final class CountBounds {
  private static final Map<String, IntPredicate> COUNTED =
      Map.of(
          "mu_s0", entry -> entry != 0, "mu_s1", entry -> entry != 1, "mu_s", entry -> entry > 1);

  private CountBounds() {}

  /** The bound on {@code mu_s0}, {@code mu_s1} or {@code mu_s}; empty for any other name. */
  public static OptionalLong lower(String count, ExtensionField field) {
    long n = field.degree();
    return switch (count) {
      case "mu_s0" -> OptionalLong.of(3 * n * n);
      // Two columns differ in n rows, and there one of them is not 1. So all but the lightest
      // column have n/2 such entries, rounded up, and any two have n.
      case "mu_s1" -> OptionalLong.of(3 * (n / 2 + (n - 1) * ((n + 1) / 2)));
      // With only 0 and 1, the field is GF(p^n) tensored with GF(p^k), so n and k are coprime.
      case "mu_s" ->
          OptionalLong.of(
              BigInteger.valueOf(n).gcd(BigInteger.valueOf(field.base().degree())).intValue() > 1
                  ? 1
                  : 0);
      default -> OptionalLong.empty();
    };
  }

  /** Counts the entries anew. Whether the algorithm multiplies is for {@link Verifier} to prove. */
  public static boolean isMet(String count, BilinearAlgorithm algorithm) {
    return COUNTED.containsKey(count)
        && lower(count, algorithm.extension()).orElseThrow() == recount(count, algorithm);
  }

  /**
   * Judges by counting whether a verified algorithm is optimal among all: in the count that its
   * certificate names, or else in mu_s0. Empty if it neither claims that nor meets the bound.
   */
  public static Optional<Verdict> confirm(BilinearAlgorithm algorithm) {
    if (!(algorithm.origin().get("optimal").orElse(null) instanceof Map<?, ?> certificate
        && "optimal_among_all".equals(certificate.get("claim")))) {
      return Optional.of("mu_s0")
          .filter(count -> isMet(count, algorithm))
          .map(count -> met(count, algorithm));
    }
    if (!(certificate.get("criterion") instanceof String count && COUNTED.containsKey(count))) {
      return Optional.of(Verdict.notProved("the certificate names no count that has a bound"));
    }
    long value = recount(count, algorithm);
    if (!(certificate.get("value") instanceof Number stated && stated.doubleValue() == value)) {
      return Optional.of(
          Verdict.wrong("the certificate states another " + count + " than " + value, null));
    }
    return Optional.of(
        isMet(count, algorithm)
            ? met(count, algorithm)
            : Verdict.wrong(
                "the certificate says that %s meets its bound, but it is %s and the bound is %s"
                    .formatted(count, value, lower(count, algorithm.extension()).orElseThrow()),
                null));
  }

  private static Verdict met(String count, BilinearAlgorithm algorithm) {
    return Verdict.proved(
        count
            + " = "
            + recount(count, algorithm)
            + " is optimal among all algorithms: counted, it meets the lower bound");
  }

  private static long recount(String count, BilinearAlgorithm algorithm) {
    return Stream.of(algorithm.left(), algorithm.right(), algorithm.output())
        .flatMap(matrix -> Arrays.stream(matrix.toArray()))
        .flatMapToInt(Arrays::stream)
        .filter(COUNTED.get(count))
        .count();
  }
}
