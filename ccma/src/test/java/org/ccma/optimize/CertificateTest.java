package org.ccma.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Origin;
import org.ccma.program.Samples;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CertificateTest {
  private static final BilinearAlgorithm SCHOOLBOOK = Samples.schoolbook(3, 2);

  private static Certificate certificate(
      String strategy, Certificate.Claim claim, int count, @Nullable String coverage, long parts) {
    return new Certificate(
        "mu_s",
        strategy,
        4,
        7,
        claim,
        BasisKind.NORMAL,
        Set.of(Freedom.TWIST, Freedom.BASIS),
        new Certificate.Constructions(count, Optional.ofNullable(coverage)),
        parts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          joint | OPTIMAL | 1 | | mu_s = 7 is optimal over normal element, twist, from this one construction
          forward | OPTIMAL_AMONG_SYMMETRIC | 2 | | mu_s of the forward matrices is optimal over normal element, twist among symmetric algorithms, for the 2 constructions tried
          bound | AT_OR_BELOW_SYMMETRIC | 2 | every Q | mu_s = 7, with T_D at its bound, is at or below the optimum of the symmetric algorithms over normal element, twist, for every Q
          custom joint | OPTIMAL | 1 | | the first goal of the strategy joint is optimal over normal element, twist, from this one construction
          """)
  void aStatementNamesAllItsLimitsAndReadsBack(
      String strategy, Certificate.Claim claim, int count, String coverage, String statement) {
    Certificate certificate = certificate(strategy, claim, count, coverage, count);
    assertEquals(statement, certificate.statement());
    assertEquals(
        Optional.of(certificate),
        Certificate.of(SCHOOLBOOK.withOrigin(certificate.addTo(Origin.NONE))));
  }

  @Test
  void aCertificateWithoutItsWorkIsNone() {
    assertThrows(
        InvalidInputException.class,
        () -> certificate("joint", Certificate.Claim.OPTIMAL, 0, null, 0));
    assertThrows(
        InvalidInputException.class,
        () -> certificate("joint", Certificate.Claim.OPTIMAL, 2, null, 1));
    Map<?, ?> whole =
        (Map<?, ?>)
            certificate("joint", Certificate.Claim.OPTIMAL, 2, null, 2)
                .addTo(Origin.NONE)
                .get("optimal")
                .orElseThrow();
    List<Map<?, ?>> changes =
        new ArrayList<>(
            List.of(
                Map.of("rank", 3),
                Map.of("candidates", 0),
                Map.of("finished_parts", 1),
                Map.of("claim", "optimal_among_all")));
    whole.keySet().stream()
        .filter(key -> !key.equals("statement"))
        .forEach(key -> changes.add(Map.of(key, true)));
    for (Map<?, ?> change : changes) {
      Map<Object, Object> changed = new HashMap<>(whole);
      changed.putAll(change);
      assertEquals(
          Optional.empty(),
          Certificate.of(SCHOOLBOOK.withOrigin(Origin.NONE.with("optimal", changed))),
          change::toString);
    }
    assertEquals(Optional.empty(), Certificate.of(SCHOOLBOOK));
  }

  /**
   * Over GF(2) the schoolbook has no scalars, and 13 entries that are not 0 against the bound of
   * 12.
   */
  @Test
  void aClaimAmongAllAlgorithmsIsCountedAgain() {
    BilinearAlgorithm bits = Samples.schoolbook(2, 2);
    Certificate met = Certificate.atBound("mu_s", bits).orElseThrow();
    assertEquals(
        "mu_s = 0 is optimal among all algorithms, of any rank and in any basis: it meets the"
            + " bound",
        met.statement());
    assertEquals(Optional.of(met), Certificate.of(bits.withOrigin(met.addTo(Origin.NONE))));
    assertEquals(Optional.empty(), Certificate.atBound("mu_s0", bits));
  }
}
