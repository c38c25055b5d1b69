package org.ccma.verification;

import static org.ccma.verification.Worksheets.assertSays;
import static org.ccma.verification.Worksheets.check;
import static org.ccma.verification.Worksheets.failing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ccma.algebra.text.TextFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary input gets the right verdict, and a verdict that depends on a reading says so. */
class VerdictsTest {
  private static Review input(String name) {
    return check(TextFiles.read(Path.of("src/test/resources/inputs", name + ".toml")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          residue-named-t  | residue 1    | residue 1    | is w, not t, where t^3 + t^2 + 1 = 0
          pasted-expansion |              | expansion 1  | these are the coefficients
          variable-named-t | expansion 1  | expansion 1  | is r, not 1, where r^2 + r + 1 = 0; but with t as the generator of the residue field
          variable-named-t | expansion 1  | value 1      | your own t, the claim is false
          mumford          | class 1      | class 2      | the order is 17
          conjugates       |              | space 1      | degree 2 and dimension 2
          small-order      |              | class 1      | the order is 13
          """)
  void worksheetsAreJudgedRightly(String file, String wrong, String name, String reason) {
    Review review = input(file);
    assertEquals(wrong == null ? List.of() : List.of(wrong), failing(review));
    assertSays(review, name, reason);
  }

  @Tag("large")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          8  | y^8 + y = x^2*(x^8 + x) | class = {divisor = '(0, 0) - oo', order = 26} | FAILS | is 13, not 26
          8  | y^8 + y = x^2*(x^8 + x) | class = {divisor = '(0, 0) - oo', order = 5} | FAILS | not 5
          81 | y^9 + y = x^10 | class = {divisor = '(0, 0) - oo', order = 10} | HOLDS | is 10
          81 | y^9 + y = x^10 | class_number = '10^72' | HOLDS | the class number
          """)
  void classesAreJudgedInAHighGenus(
      int q, String curve, String claim, Finding.Outcome outcome, String reason) {
    Finding finding =
        check("q = " + q + "\ncurve = '" + curve + "'\nclaims." + claim).claims().get(0);
    assertEquals(outcome, finding.outcome(), finding::message);
    assertTrue(finding.message().contains(reason), finding::message);
    assertFalse(finding.message().contains("; but"), finding::message);
  }
}
