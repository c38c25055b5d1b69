package org.ccma.verification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.ccma.curves.Engine;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.families.CurveFamilies;
import org.junit.jupiter.api.Test;

/** What a worksheet and its review give to a caller, beside the findings. */
class StatedClaimsTest {
  private static final String TEXT =
      """
      q = 2
      curve = 'line'
      [algorithm]
      Q = 'place(x^2 + x + 1)'
      D = 'oo'
      D2 = '(1, 0)'
      P = ['2*(0, 0)', 'oo']
      basis = ['1', 'x']
      block = [{place = '(0, 0)', left = '1 0; 0 1; 1 1', output = '1 0 0; 1 1 1'}]
      [claims]
      T_D = '1 1; 0 1; 0 1'
      C = '1 0 0; 0 1 0'
      """;

  @Test
  void aWorksheetGivesItsParts() {
    Worksheet sheet = Worksheet.parse(TEXT);
    FunctionField line = sheet.curve().orElseThrow();
    Place zero = line.divisor("(0, 0)").support().get(0);
    assertEquals(OptionalInt.of(2), sheet.degree());
    assertEquals(
        List.of(line.divisor("oo"), line.divisor("(1, 0)")),
        List.of(sheet.d().orElseThrow(), sheet.d2().orElseThrow()));
    assertEquals(new Evaluation(zero, 2), sheet.evaluations().orElseThrow().get(0));
    assertEquals("[1, x]", sheet.basis().orElseThrow().toString());
    assertEquals("1 0 0\n1 1 1", sheet.blocks().get(zero).get(2).toString());
  }

  @Test
  void aReviewByOneRouteSaysSo() {
    Review review =
        Checker.check(Worksheet.parse(TEXT, CurveFamilies.builtIn().withEngine(Engine.PACKED)));
    assertTrue(review.notes().contains("computed once, with the engine packed"), review::toString);
  }

  @Test
  void aPrintedMatrixStandsBesideTheTrueOne() {
    assertEquals(
        List.of("1 0\n0 1\n0 1", "1 0 0\n0 1 0"),
        Worksheets.check(TEXT).matrices().stream()
            .map(both -> both.computed().orElseThrow().toString())
            .toList());
  }
}
