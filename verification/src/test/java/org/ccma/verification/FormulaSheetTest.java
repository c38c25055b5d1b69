package org.ccma.verification;

import static org.ccma.verification.Worksheets.assertSays;
import static org.ccma.verification.Worksheets.edit;
import static org.ccma.verification.Worksheets.failing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.curves.Engine;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaSheetTest {
  private static final String MISPRINT = Worksheets.text("formulas/misprint.toml");
  private static final String TOOM = Worksheets.text("formulas/toom3.toml");

  private static Review check(String text) {
    return FormulaSheet.parse(text).check(Progress.NONE);
  }

  /** Keys are parted by an at sign, and so are the lines of the steps. */
  private static String sheet(String keys, String steps) {
    return ("[formula]@" + keys + "@steps = '''@" + steps + "'''@").replace('@', '\n');
  }

  @Test
  void theMisprintedCubicIsDiagnosed() {
    Review review = check(MISPRINT);
    assertEquals(List.of("formula"), failing(review));
    assertSays(review, "formula", "c1 is wrong by -2*beta*a2*b2");
    assertSays(review, "formula", "a2 = 1, b2 = 1, beta = 1 and all else 0, it gives c1 = -1 in");
    assertSays(review, "formula", "one sign in line 9 mends it");
    assertTrue(check(edit(MISPRINT, "- beta v2", "+ beta v2")).holds());
  }

  @Tag("large")
  @Test
  void ofTwoHundredMisprintsNoneHoldsAndNearlyAllAreFound() {
    Random random = new Random(25);
    List<PrintedFormulas> right = PrintedFormulas.all();
    right.forEach(
        formula -> assertTrue(formula.isRightAt(random) && check(formula.worksheet()).holds()));
    int named = 0;
    for (int wrong = 0; wrong < 200; ) {
      PrintedFormulas formula = right.get(wrong % right.size());
      int index = random.nextInt(formula.steps().size());
      PrintedFormulas spoiled = formula.with(index, misprint(formula, index, random));
      Review review = check(spoiled.worksheet());
      assertEquals(spoiled.isRightAt(random), review.holds(), spoiled.worksheet());
      if (!review.holds()) {
        wrong++;
        assertEquals(Finding.Outcome.FAILS, review.claims().get(0).outcome());
        String line = "in line " + (PrintedFormulas.FIRST_LINE + index) + " mends it";
        named += review.claims().get(0).message().contains(line) ? 1 : 0;
      }
    }
    assertEquals(200, named);
  }

  /** One sign, index, constant or factor beta of an expression is changed. */
  private static String misprint(PrintedFormulas formula, int index, Random random) {
    String step = formula.steps().get(index);
    List<String> names = new ArrayList<>();
    formula.steps().subList(0, index).forEach(earlier -> names.add(earlier.split(" ", -1)[0]));
    for (int i = 0; i < formula.n(); i++) {
      names.addAll(List.of("a" + i, "b" + i));
    }
    List<MatchResult> tokens =
        PrintedFormulas.TOKEN
            .matcher(step)
            .results()
            .skip(2)
            .filter(token -> token.group().matches("[-+]|\\w+"))
            .toList();
    MatchResult token = tokens.get(random.nextInt(tokens.size()));
    String old = token.group();
    List<String> others =
        old.matches("[-+]")
            ? List.of(old.equals("+") ? "-" : "+")
            : old.matches("\\d+|beta")
                ? List.of("1", "2", "3", "4", "6", "8").subList(0, old.equals("beta") ? 1 : 6)
                : names.stream().filter(name -> name.charAt(0) == old.charAt(0)).toList();
    return step.substring(0, token.start())
        + others.get(random.nextInt(others.size()))
        + step.substring(token.end());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v_0 = a_0b_0, v_1 = a_1b_1@c_0 = v_0 + \\beta v_1;@c_1 = (a_0+a_1)(b_0+b_1) - v_0 - v_1.",
        "1: v ← a₀·b₀@2: v′ ← a₁b₁ ▷ second@3: c₀ ← v + βv′@4: c₁ ← (a₀ + a₁)(b₀ + b₁) − v − v′",
        "\\State $v_{-1} \\gets a_{0} \\times b_{0}$ \\\\ \\hat{v} &= a_1\\,b_1 & c_0 &= v_{-1} +@"
            + " \\beta\\hat{v} \\\\@c_1 &= \\left(a_0+a_1\\r"
            + "ight)(b_0+b_1) \\\\@ &\\quad - v_{-1} - \\hat{v}",
        "let mut t: Fp = a[0] * b[0]; // low@const Fp u = a[1]*b[1]; /* high@ */ c[0] = t +"
            + " beta*u;@t += u; a[0] += a[1]; b[0] += b[1]; a[0] *= b[0]; c[1] = -t + a[0];@return"
            + " c;",
        "k := beta; v1 := a1 b1; v2 := a2 b2; c1 := v1 + k v2; c2 := (a1 + a2)(b1 + b2) - v1 - v2"
      })
  void karatsubaIsReadAsPapersAndCodePrintIt(String steps) {
    String claims =
        "[claims]\nproducts = 3\nadditions = 5\nconstant_multiplications = 1\nsquares = 0";
    Review review =
        check(sheet("modulo = 't^2 - beta'@operands = 'a, b'@result = 'c'", steps) + claims);
    assertTrue(review.holds(), review.toString());
  }

  @Test
  void countsAndDenominatorsAreJudged() {
    assertTrue(check(TOOM).holds());
    Review review = check(edit(edit(TOOM, "[2, 3]", "[2]"), "products = 5", "products = 6"));
    assertEquals(List.of("denominators", "products"), failing(review));
    assertThrows(CcmaException.class, () -> check(edit(TOOM, "products", "product")));
  }

  @Test
  void theReportShowsTheFaultAndKeepsTextAsText() {
    FormulaSheet sheet = FormulaSheet.parse(edit(MISPRINT, "c0 =", "return <b>\\relax\nc0 ="));
    Report report = Report.of("cubic", sheet, sheet.check(Progress.NONE));
    assertFalse(report.holds());
    assertTrue(report.html().contains("in line 10 mends it") && !report.html().contains("<b>"));
    assertFalse(report.latex().contains("\\relax"));
  }

  @Test
  void aWrittenSheetClaimsItsCounts() {
    FormulaSheet sheet =
        FormulaSheet.parse(sheet("q = 5@terms = [1, 2]", "z0 = x0 y0; z1 = x0 y1"));
    assertEquals(
        """
        [formula]
        q = 5
        terms = [1, 2]
        operands = "x, y"
        result = "z"
        steps = '''
        z0 = x0*y0
        z1 = x0*y1
        '''

        [claims]
        products = 2
        squares = 0
        additions = 0
        constant_multiplications = 0
        depth = 1
        denominators = []
        """,
        FormulaSheet.write(sheet.formula()));
    assertEquals(Set.of(), sheet.enginesUsed());
    assertTrue(sheet.check(Progress.NONE).holds());
    assertEquals(Set.of(Engine.SYMJA), sheet.enginesUsed());
  }

  @Test
  void whatIsWrittenReadsBack() {
    for (String text :
        List.of(
            TOOM,
            edit(TOOM, "terms = 3", "terms = 3\nq = '2^127 - 1'"),
            MISPRINT,
            sheet(
                "q = 8@modulus = 'w^3 + w^2 + 1'@modulo = 't^2 - w'@operands = 'x'",
                "z0 = x0^2 + w x1^2; z1 = 0"),
            sheet(
                "modulo = 'u^2 - v0^2'@variables = 'u'", "z0 = -x0; z1 = z0/(v0 - 1); z0 = z1"))) {
      Formula formula = FormulaSheet.parse(text).formula();
      String written = FormulaSheet.write(formula);
      assertTrue(FormulaSheet.isOne(written));
      assertEquals(formula, FormulaSheet.parse(written).formula());
      assertFalse(check(written).claims().stream().skip(1).anyMatch(claim -> !claim.holds()));
    }
    assertFalse(FormulaSheet.isOne(Worksheets.PAPER));
  }
}
