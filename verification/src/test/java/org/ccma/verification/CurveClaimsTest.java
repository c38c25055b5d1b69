package org.ccma.verification;

import static org.ccma.verification.Worksheets.PAPER;
import static org.ccma.verification.Worksheets.assertOnlyFault;
import static org.ccma.verification.Worksheets.check;
import static org.ccma.verification.Worksheets.failing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CurveClaimsTest {
  private static final String NAMES = PAPER.substring(0, PAPER.indexOf("[algorithm]"));

  static List<String> curves() throws IOException {
    try (Stream<Path> files = Files.list(Worksheets.DIRECTORY.resolve("curves"))) {
      return files.map(file -> "curves/" + file.getFileName()).sorted().toList();
    }
  }

  /** The claims were computed with SageMath. Each kind is then made false on its own. */
  @Tag("large")
  @ParameterizedTest
  @MethodSource("curves")
  void failsExactlyWhereItIsFalsified(String file) {
    String text = Worksheets.text(file);
    assertEquals(List.of(), failing(check(text)));
    assertSpoiled(text, "genus = ", "genus = 1", "genus");
    assertSpoiled(text, "places = \\[", "places = [1", "places");
    assertSpoiled(text, "dimension = ", "dimension = 1", "space 1");
    assertSpoiled(text, "basis = \\[", "basis = [\"x^40 + y\", ", "space 1");
    assertSpoiled(text, "equals = \"(.*)\"", "equals = \"$1 + div(x)\"", "divisor 1");
    assertSpoiled(text, "equals = -?\\d", "equals = 99", "valuation 1");
  }

  private static void assertSpoiled(String text, String pattern, String replacement, String claim) {
    String spoiled = text.replaceFirst(pattern, replacement);
    assertNotEquals(text, spoiled);
    assertEquals(List.of(claim), failing(check(spoiled)));
  }

  @Test
  void meaningCountsAndNotForm() {
    String claims =
        """
        [claims]
        space = [{divisor = '3Pinf', basis = ['y^2 + x^3', 'wx + y', 'x + y^2 + y + x^3']}]
        value = [
          {function = 'x^3/y^2', place = 'Pinf', equals = 1},
          {function = 'xy', place = '(a^16 : a^174 : 1)', equals = 'a^190'},
          {function = 'x^2', place = 'place(f)', equals = 'x + w'},
        ]
        """;
    assertEquals(List.of(), failing(check(NAMES + claims)));
  }

  @Test
  void unreadableClaimHidesNoOther() {
    Review review =
        check(
            NAMES
                + "[claims]\n"
                + "genus = 2\n"
                + "space = [{divisor = 'P9', dimension = 1}, {divisor = '10^9*P1', dimension = 1},"
                + " {divisor = 'P1', dimension = 1}]");
    assertEquals(
        List.of(
            Finding.Outcome.FAILS,
            Finding.Outcome.UNREADABLE,
            Finding.Outcome.OUT_OF_REACH,
            Finding.Outcome.HOLDS),
        review.claims().stream().map(Finding::outcome).toList());
  }

  @Test
  void countsMayPassSixtyFourBits() {
    String counts = Worksheet.parse(PAPER).curve().orElseThrow().placeCounts(40).toString();
    assertEquals(List.of(), failing(check(NAMES + "[claims]\nplaces = " + counts)));
  }

  @Test
  void forgottenModulusIsFound() {
    String text =
        "q = 8\n"
            + "curve = 'y = x^3'\n"
            + "[claims]\n"
            + "value = {function = 'y', place = 'place(x + w)', equals = 'w^2 + 1'}";
    assertOnlyFault(text, "value 1", "modulus = \"w^3 + w^2 + 1\"");
  }
}
