package org.ccma.verification;

import static org.ccma.verification.Worksheets.assertOnlyFault;
import static org.ccma.verification.Worksheets.assertSays;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class OtherModuliTest {
  /**
   * Under each other modulus the curve has a high genus, and its class number takes very many
   * steps.
   */
  @Test
  void explainingAFalseClaimHasABudget() {
    Worksheet sheet = Worksheet.read(Path.of("src/test/resources/inputs/slow-false-claim.toml"));
    AtomicLong steps = new AtomicLong();
    Review review = Checker.check(sheet, (stage, done, total) -> steps.incrementAndGet());
    assertFalse(review.holds());
    assertSays(review, "class_number", "is 36, not 37");
    assertTrue(steps.get() < 12_000, steps::toString);
  }

  /** The product 57 * 83 = c1 is the example in the specification of AES. */
  @Test
  void theBudgetReachesTheModulusOfAes() {
    assertOnlyFault(
        "q = 256\n"
            + "curve = 'y^2 + y = x^3'\n"
            + "[claims]\n"
            + "genus = 1\n"
            + "value = {function = '(w^6+w^4+w^2+w+1)*(w^7+w+1)', place = '(0, 0)', equals ="
            + " 'w^7+w^6+1'}",
        "value 1",
        "w^8 + w^4 + w^3 + w + 1");
  }
}
