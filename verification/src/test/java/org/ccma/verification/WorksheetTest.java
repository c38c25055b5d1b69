package org.ccma.verification;

import static org.ccma.verification.Worksheets.PAPER;
import static org.ccma.verification.Worksheets.check;
import static org.ccma.verification.Worksheets.edit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorksheetTest {
  @Test
  void pastedWorksheetGivesTheCleanResult() {
    String pasted =
        "\uFEFF"
            + PAPER
                .replaceAll("\"([^\"\n]+)\"", "“$1”")
                .replace("^2", "²")
                .replace(" = ", "\u00A0= ")
                .replace("\n", "\r\n");
    pasted = edit(edit(pasted, "q\u00A0= 4", "q = 'GF(2^2)'"), "“x/f”", "\"\\frac{x}{f}\"");
    pasted =
        edit(
            edit(pasted, "\na\u00A0=", "\nα ="), "(a^16 : a^174 : 1)", "(\\alpha^{16} : α¹⁷⁴ : 1)");
    pasted = edit(edit(pasted, "(a^17 : a^14 : 1)", "place(f)"), "“P3”", "\"P_{3}\"");
    assertEquals(check(PAPER), check(pasted));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "1 & 0 \\\\ 0 & 1"
          "1 & 0 \\\\\\\\ 0 & 1"
          "\\begin{pmatrix} 1 & 0 \\\\ 0 & 1 \\end{pmatrix}"
          "\\\\begin{pmatrix} 1 & 0 \\\\\\\\ 0 & 1 \\\\end{pmatrix}"
          "1\\t0\\n0 \\u0031"
          [[1, 0], ["0", "w^3"]]
          ["1 0", "0 1"]
          """)
  void spellingsOfOneMatrix(String matrix) {
    assertEquals(
        "1 0\n0 1",
        check("q = 4\ncurve = 'y'\n[claims]\nC = " + matrix)
            .matrices()
            .get(0)
            .printed()
            .toString());
  }

  @Test
  void curveMayBeListOrName() {
    assertEquals(
        3,
        Worksheet.parse("q = 4\ncurve = ['y^2 + y = x^2/(x + 1)', 'z^2 + z = y^2/(y + 1)']")
            .curve()
            .orElseThrow()
            .genus());
    assertEquals(
        3,
        Worksheet.parse("\n".repeat(300) + "q = 8\ncurve = 'klein'").curve().orElseThrow().genus());
    assertEquals(
        8,
        Worksheet.parse("q = 2\n[algorithm]\nextension = 't^8+t^4+t^3+t+1'")
            .degree()
            .orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          mu_s0 =       | mus0 =        | unknown key "mus0" in claims (line 42): did you mean mu_s0?
          [claims]      | [claim]       | unknown key "claim"
          genus = 1     | genus = 1.5   | claims.genus (line 39)
          genus = 1     | genus = one   | line 39
          genus = 1     | rank = 8      | Duplicate key
          q = 4         | q = 6         | not a prime power
          q = 4         | # q = 4       | the key q is missing
          x^3 + 1"      | x^3 + 1       | never closed (line 6, column 9
          x^3 + 1       | x^3 + ?       | (line 6, column 26
          "y/f",        | "y/g",        | algorithm.basis[3]: unknown name "g"
          "y/f",        | "y/g",        | (line 30, column 6
          (1, 0)        | (0, 0)        | (line 16, column 7
          "x^2 + x + w" | "f + 1"       | refers to itself
          "P7"]         | "P7 + P8"]    | algorithm.P[8] (line 26)
          """)
  void faultIsNamedWithItsPosition(String before, String after, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Worksheet.parse(edit(PAPER, before, after)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void nothingPassesUnchecked() {
    for (String claims :
        List.of(
            "",
            "places = []",
            "[[claims.space]]\ndivisor = '0'",
            "[[claims.space]]\ndivisor = '0'\ndimension = 1\nbases = []")) {
      assertThrows(
          InvalidInputException.class, () -> check("q = 2\ncurve = 'y'\n[claims]\n" + claims));
    }
    assertEquals(
        Finding.Outcome.UNREADABLE,
        check("q = 2\ncurve = 'y'\n[claims]\nmu_s = 0").claims().get(0).outcome());
  }

  @Test
  void limitsAreEnforced() {
    for (String text :
        List.of(
            "q = " + "[".repeat(100_000),
            "a.".repeat(100_000) + "b = 1",
            "\n".repeat(100_000),
            "q = 2\ncurve = '" + "(".repeat(100_000) + "'")) {
      assertThrows(LimitExceededException.class, () -> Worksheet.parse(text));
    }
  }

  @Tag("large")
  @Test
  void damagedWorksheetsGiveReviewOrMessage() {
    String[] pieces = {
      "",
      "",
      "\"",
      "'",
      "\"\"\"",
      "\\",
      "\n",
      "[",
      "]",
      "{",
      "=",
      "#",
      ",",
      ".",
      "0",
      "1",
      "-",
      "w",
      "x",
      "P8",
      "*",
      "\"P8\", ",
      "“",
      "\0"
    };
    Random random = new Random(1);
    int rounds = Integer.getInteger("fuzz.rounds", 300);
    int judged = 0;
    for (int round = 0; round < rounds; round++) {
      int at = PAPER.indexOf("q = 4") + random.nextInt(PAPER.length() - PAPER.indexOf("q = 4"));
      int end = round % 4 == 0 ? PAPER.indexOf('\n', at) : at + random.nextInt(2);
      String text =
          new StringBuilder(PAPER)
              .replace(at, end, pieces[random.nextInt(pieces.length)])
              .toString();
      try {
        judged += check(text).claims().isEmpty() ? 0 : 1;
      } catch (CcmaException refusal) {
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
      } catch (RuntimeException crash) {
        throw new AssertionError("on the text:\n" + text, crash);
      }
    }
    assertTrue(judged > rounds / 10, judged + " texts were judged");
  }
}
