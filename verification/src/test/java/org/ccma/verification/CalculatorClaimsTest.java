package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.TextFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorClaimsTest {
  private static final String SHEET = TextFiles.read(Path.of("../worksheets/calculator.toml"));

  @Test
  void allHoldByBothRoutesAndAreReported() {
    Worksheet sheet = Worksheet.parse(SHEET);
    Review review = Checker.check(sheet);
    assertTrue(review.holds(), review::toString);
    assertTrue(
        review
            .notes()
            .contains("computed by both routes, Symja's and the packed one, which agree"));
    String page = Report.of("sheet", sheet, review).html();
    review.claims().forEach(claim -> assertTrue(page.contains(claim.name()), claim::name));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          class_number = 9     | class_number = 8       | class_number | is 9, not 8
          invariants = [3, 3]  | invariants = [9]       | invariants   | Z/3 x Z/3, not Z/9
          "(1, w) - infinity"  | "(0, 1) - infinity"    | generators   | 3 of the 9
          ["dx"]               | ["dx/x"]               | holomorphic  | a pole of order 1
          ["dx"]               | []                     | holomorphic  | the genus is 1
          speciality = 1       | speciality = 0         | space 1      | speciality is 1, not 0
          function = "dx/y"    | function = "dx/x"      | divisor 1    | the multiplicity of P
          0, 1, 0, 0, 1]       | 0, 1, 0, 1, 1]         | expansion 1  | of u^2 is 0, not 1
          from = -3            | from = -2              | expansion 1  | starts at u^-3
          uniformizer = "x"    | uniformizer = "y"      | expansion 1  | no uniformizer
          equals = "w"         | equals = "1"           | residue 1    | is w, not 1
          degree = 1           | degree = 2             | place 1      | the degree is 1
          ["x", "y"]           | ["x"]                  | place 1      | vanish at (0, 1) too
          ["x", "y"]           | ["x^2", "y"]           | place 1      | a power of it
          gaps = [1]           | gaps = [2]             | place 1      | [1], not [2]
          y -> t^2 + t         | y -> t^2 + t + 1       | place 2      | no residue map
          dimension = 3        | dimension = 2          | code 1       | is 3, not 2
          minimum_distance = 2 | minimum_distance = 3   | code 1       | is 2, not 3
          0 0 1 1 w;           | 0 0 1 1 1;             | code 1       | row 2 of generator
          ; w 1 w 0 1"         | ; w w w w 0"           | code 1       | have rank 1
          "3*infinity"\\nfunc  | "2*infinity + (0, 1)"\\nfunc | class 1 | not equivalent
          function = "y"       | function = "y + 1"     | class 1      | divisor of y, not of y + 1
          order = 3            | order = 9              | class 2      | is 3, not 9
          """)
  void aFalseClaimFailsExactlyThere(String truth, String falsehood, String claim, String reason) {
    String text = SHEET.replace(truth.replace("\\n", "\n"), falsehood.replace("\\n", "\n"));
    List<Finding> wrong =
        Checker.check(Worksheet.parse(text)).claims().stream()
            .filter(finding -> !finding.holds())
            .toList();
    assertEquals(List.of(claim), wrong.stream().map(Finding::name).toList());
    assertEquals(Finding.Outcome.FAILS, wrong.get(0).outcome());
    assertTrue(wrong.get(0).message().contains(reason), wrong.get(0)::message);
  }

  @Test
  void anyProductOfCyclicGroupsWillDo() {
    assertTrue(
        Checker.check(
                Worksheet.parse(
                    "q = 101\ncurve = 'y^2 = x^3 - x'\n[claims]\ninvariants = [13, 4, 1, 2]"))
            .holds());
  }

  @Test
  void aTableThatClaimsNothingIsRefused() {
    assertThrows(
        InvalidInputException.class, () -> Worksheet.parse(SHEET.replace("speciality = 1", "")));
  }

  @Test
  void noClaimPassesOnWhichTheRoutesDiffer() {
    Finding same = new Finding("genus", Finding.Outcome.HOLDS, "the genus is 1");
    Review symja =
        new Review(
            List.of(same, new Finding("space 1", Finding.Outcome.HOLDS, "dimension 2")),
            List.of(),
            List.of());
    Review packed =
        new Review(
            List.of(same, new Finding("space 1", Finding.Outcome.FAILS, "dimension 3")),
            List.of(),
            List.of());
    Review merged = SecondRoute.merge(symja, packed);
    assertEquals(same, merged.claims().get(0));
    assertFalse(merged.claims().get(1).holds());
  }
}
