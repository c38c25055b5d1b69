package org.ccma.verification;

import static org.ccma.verification.Worksheets.assertSays;
import static org.ccma.verification.Worksheets.check;
import static org.ccma.verification.Worksheets.failing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary input gets the right verdict, and a verdict that depends on a reading says so. */
class VerdictsTest {
  private static final String HERMITIAN = "q = 4; curve = 'y^2 + y = x^3'; ";
  private static final String CUBIC = "place = 'place(x^3 + x^2 + 1, y + x^2 + x)'";
  private static final Map<String, String> SETTINGS =
      Map.ofEntries(
          Map.entry("H", HERMITIAN),
          Map.entry("Ht", HERMITIAN + "modulus = 't^2 + t + 1'; "),
          Map.entry(
              "A",
              "q = 2; curve = 'y^2 + y = x^3'; extensions = {a = 'a^2 + a + 1', b = 'b^4 + b + 1'};"
                  + " names = {P = '(1, a)', Q = '(1, a^2)'}; "),
          Map.entry(
              "E",
              "q = 5; curve = 'y^2 = x^3 + 1'; names = {B = '2*oo + (x + 1, y^2)', C = 'B'}; "),
          Map.entry("J", "q = 37; curve = 'y^2 = x^5 + 12*x^4 + 13*x^3 + 15*x^2 + 33*x'; "),
          Map.entry("R", "q = 7; curve = 'y^2 = x^6 + x + 1'; "),
          Map.entry("G", "q = 11; curve = 'y^2 = x^3 - x'; "),
          Map.entry("K", "q = 2; curve = 'X^3*Y + Y^3*Z + Z^3*X'; "),
          Map.entry("W", "q = 4; curve = 'w^2 + w = x^3'; variables = 'x, w'; "),
          Map.entry("S", "q = 8; curve = 'y^8 + y = x^2*(x^8 + x)'; "),
          Map.entry("L", "q = 81; curve = 'y^9 + y = x^10'; "));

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

  /** A finding has a remark after "; but" exactly if the last column has one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          E  | space = {divisor = '2*oo + (x+1)', dimension = 3}    | HOLDS | ; but with (f) as the principal divisor, and not the place at which f vanishes, the claim is false
          E  | space = {divisor = '2*oo + (x+1)', dimension = 2}    | FAILS | ; but with (f) as the principal divisor, and not the place at which f vanishes, the claim holds
          E  | space = {divisor = '2*oo + (x+1)', dimension = 7}    | FAILS | is 3, not 7
          E  | valuation = {function = 'y', place = '(x+1)', equals = 1} | HOLDS | is 1
          E  | space = {divisor = 'C', dimension = 3}               | HOLDS | ; but with (f, g) as the divisor of that ideal
          J  | class = {divisor = '(x - 2, 11)', equivalent = '(2, 11)'} | HOLDS | ; but with (u, v) as (u, y + v)
          J  | class = {divisor = '(x^2 + 33*x + 4, -13*x) - 2*oo', order = 17} | HOLDS | is 17
          J  | class = {divisor = '(x^2 + 33*x + 4, y + 13*x)', order = 17} | FAILS | ; but with multiples of infinity
          J  | class = {divisor = '(2, 11)', equivalent = '(2, 11) - oo'} | FAILS | ; but with multiples of infinity
          J  | class = {divisor = '2*(2, 11) - 2*oo', reduced = '(x^2 + 33*x + 4, y + 13*x) - 2*oo'} | HOLDS | is -2*(0 : 1 : 0) + 2*(2, 11)
          R  | valuation = {function = 'y - x^3', place = '\\infty_+', equals = 2} | HOLDS | ; but with the places infinity_+ and infinity_- exchanged, the claim is false
          R  | divisor = {function = '1/x', equals = 'oo_+ + oo_- - zeros(x)'} | HOLDS | divisor of 1/x
          K  | space = {divisor = 'div(X)', degree = 4}             | FAILS | ; but with the divisor that the polynomial cuts out as a form
          K  | space = {divisor = 'Place (y, z)', degree = 1}       | HOLDS | degree 1
          A  | space = {divisor = 'P + Q', degree = 2}              | HOLDS | degree 2
          A  | space = {divisor = '3*(P + Q) - 2*(1 : a : 1) - 2*(a : 1 : a)', degree = 2} | HOLDS | degree 2
          A  | space = {divisor = 'P + P', degree = 4}              | HOLDS | degree 4
          A  | space = {divisor = 'P - Q', degree = 0}              | UNREADABLE | not defined over GF(2)
          A  | value = {function = 'y', place = 'Q', equals = 'a^2'} | HOLDS | is t + 1
          A  | value = {function = 'y', place = 'Q', equals = 't + 1'} | HOLDS | ; but with t as it is printed for place(...)
          A  | value = {function = 'y', place = 'P', equals = 't'}  | HOLDS | is t
          A  | value = {function = 'y', place = 'place(x + 1)', equals = 'a'} | HOLDS | ; but with the named root as a conjugate
          A  | value = {function = 'y', place = '(1, b^10)', equals = 't'} | HOLDS | where b^4 + b + 1 = 0
          A  | value = {function = 'y', place = 'P', equals = 'b'}  | UNREADABLE | as a point over that extension
          H  | value = {function = 'x', CUBIC, equals = 't'}        | HOLDS | is t, where
          H  | value = {function = 'w', CUBIC, equals = 't'}        | FAILS | is w, not t
          H  | value = {function = 'w*x', CUBIC, equals = '[0, w, 0]'} | HOLDS | is w*t
          H  | value = {function = 'x', place = '(w, w)', equals = 't'} | HOLDS | is w
          Ht | value = {function = 'w*x', CUBIC, equals = 't*r'}    | HOLDS | ; but with t as the generator of the residue field
          Ht | place = {place = '(t, t)', residue_map = ['x -> t']} | HOLDS | follows
          W  | value = {function = 'x', place = '(a, a)', equals = 'a^2'} | FAILS | is a, not a^2: the two are conjugate, with a and a^2 swapped
          H  | expansion = {function = '1/y', place = '(0, 0)', coefficients = 'u^-3 + 1 + O(u^3)'} | HOLDS | before u^3
          H  | expansion = {function = '1/y', place = '(0, 0)', coefficients = 'u^-3 + 1 + O(u^4)'} | FAILS | of u^3 is 1, not 0
          H  | expansion = {function = '1/y', place = '(0, 0)', coefficients = '1 + O(u^3)'} | FAILS | starts at u^-3
          H  | expansion = {function = '1/y', place = '(0, 0)', expansion = '\\frac{1}{x^3} + \\mathcal{O}(1)'} | HOLDS | before u^0
          H  | expansion = {function = 'x', place = '(0, 0)', uniformizer = 't = w*x', expansion = 'w^2*t'} | HOLDS | u = w*x
          H  | expansion = {function = 'y', place = '(0, 1)', expansion = 'O(x)'} | FAILS | of u^0 is 1, not 0
          H  | expansion = {function = 'x', place = '(0, 0)', uniformizer = 'w*x', expansion = 'x + O(x^2)'} | UNREADABLE | another uniformizer
          H  | expansion = {function = 'y', place = '(0, 0)', expansion = 'O(x^3)'} | HOLDS | before u^3
          H  | expansion = {function = 'x', place = '(0, 0)', expansion = 'u + u^2 + O(u^2)'} | UNREADABLE | past its O
          H  | expansion = {function = 'x', place = '(0, 0)', expansion = 'u*(1 + u) + O(u^2)'} | UNREADABLE | times a power of u
          H  | expansion = {function = 'x', place = '(0, 0)', expansion = 'u + O(u^9999999)'} | OUT_OF_REACH | limit
          H  | divisor = {function = '\\omega = d(x + y)', equals = 'zeros(x^2 + 1) - 4*oo'} | HOLDS | divisor of
          H  | code = {divisor = '2*oo', places = '(1, w) + (0, 1) + (0, 0)', generator = [[1, 1, 1], [2, 0, 0]]} | HOLDS | span
          H  | code = {divisor = '4*oo', places = 'zeros(x^4 + x)', length = 8, dual_distance = 4} | HOLDS | dual code is 4
          H  | code = {divisor = '9*oo', dual_distance = 1}         | FAILS | dual code is zero
          H  | l_polynomial = 'L(t) = (1 + 2t)^2'                   | HOLDS | [1, 4, 4]
          H  | l_polynomial = '[1, 4, 4]'                           | HOLDS | [1, 4, 4]
          H  | l_polynomial = [1, 4]                                | FAILS | degree 2 is 4, not 0
          H  | l_polynomial = '1 - 4*T + 4*T^2'                     | FAILS | degree 1 is 4, not -4
          H  | l_polynomial = 'x^2 + 4*x + 4'                       | FAILS | ; but with the coefficients reversed
          H  | l_polynomial = '1 + 4*T + q*T^2'                     | UNREADABLE | unknown name
          H  | l_polynomial = '(1 + 2T)^2/(1 - T)'                  | UNREADABLE | numerator
          H  | invariants = '(\\mathbb{Z}/3\\mathbb{Z})²'           | HOLDS | Z/3 x Z/3
          G  | invariants = 'Z/2 x Z/6'                             | HOLDS | Z/2 x Z/6
          G  | invariants = 'C_2 ⊕ C_2 ⊕ C_3'                       | HOLDS | Z/2 x Z/6
          G  | invariants = 'Z/12'                                  | FAILS | not Z/12
          H  | expansion = {function = 'x', place = '(0, 0)', coefficients = 'u\u00a0+\u00a0O\u00a0(u²)\u200b'} | HOLDS | before u^2
          H  | expansion = {function = 'x', place = '(0, 0)', from = 2, coefficients = 'u + O(u^2)'} | UNREADABLE | its own exponents
          H  | l_polynomial = '(1 + T)^(10^30)'                     | OUT_OF_REACH | limit
          H  | space = {divisor = '-(0, 0)', differentials = ['dx/y']} | FAILS | a pole of order 3 at (0, 0), where the divisor has -1
          H  | space = {divisor = '-2*oo', differentials = ['dx']}  | FAILS | the index of speciality is 2
          G  | invariants = '0'                                     | FAILS | not 0
          E  | class = {divisor = '(2, 2) - oo', order = 12}        | FAILS | is 6, not 12
          E  | class = {divisor = '(2, 2) - oo', order = 3}         | FAILS | is 6, not 3
          E  | class = {divisor = '(2, 2) - oo', order = 0}         | FAILS | is 6, not 0
          E  | class = {divisor = '(0, 1) + (0, 1) - 2*oo', reduced = '(0, 4) - oo'} | HOLDS | reduced divisor is
          E  | class = {divisor = '(0, 1) - oo', reduced = 'oo - (0, 4)'} | HOLDS | along (0, 4)
          E  | class = {divisor = '(0, 1) - oo', reduced = '(0, 4) - oo'} | FAILS | another class
          E  | class = {divisor = '(0, 1) - oo', reduced = '2*(0, 4) - 2*oo'} | FAILS | not reduced
          J  | class = {divisor = '0', reduced = 'div(x - 2)'}      | FAILS | not reduced
          E  | class = {divisor = '(0, 1)', reduced = '(0, 1)'}     | FAILS | has degree 1
          S  | class = {divisor = '(0, 0) - oo', order = 26}        | FAILS | is 13, not 26
          S  | class = {divisor = '(0, 0) - oo', order = 5}         | FAILS | not 5
          L  | class = {divisor = '(0, 0) - oo', order = 10}        | HOLDS | is 10
          L  | class_number = '10^72'                               | HOLDS | the class number
          """)
  void claimsAreJudged(String setting, String claim, Finding.Outcome outcome, String reason) {
    String text =
        SETTINGS.get(setting).replace("; ", "\n") + "[claims]\n" + claim.replace("CUBIC", CUBIC);
    Finding finding = check(text).claims().get(0);
    assertEquals(outcome, finding.outcome(), finding::message);
    assertTrue(finding.message().contains(reason), finding::message);
    assertEquals(reason.contains("; but"), finding.message().contains("; but"), finding::message);
  }

  @Test
  void aGroupWithTwoReadingsIsRefused() {
    String text = HERMITIAN.replace("; ", "\n") + "claims.invariants = 'Z/3^2'";
    assertTrue(
        assertThrows(InvalidInputException.class, () -> check(text))
            .getMessage()
            .contains("ambiguous"));
  }

  @Test
  void theConstructionsFindingsNameTheOtherReadingToo() {
    Review review =
        check("q = 5\ncurve = 'y^2 = x^3 + 1'\n[algorithm]\nn = 3\nD = '2*oo + (x + 1)'");
    assertTrue(review.holds());
    assertSays(
        review,
        "hypotheses",
        "the principal divisor, and not the place at which f vanishes, the claim is false");
  }
}
