package org.ccma.verification;

import static org.ccma.verification.Worksheets.check;
import static org.ccma.verification.Worksheets.edit;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.text.TextFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;

/**
 * Worksheets beside their whole reviews, in {@code src/test/resources/reviews}. A blank line ends a
 * case. In it, {@code use} brings in an earlier {@code define} or one of the project's worksheets,
 * {@code edit A => B} changes the text so far, and the lines after {@code >} are the review.
 */
class ReviewsTest {
  private static final String AGREE =
      "computed by both routes, Symja's and the packed one, which agree";

  static List<Arguments> cases(String file) {
    Map<String, String> defined = new HashMap<>();
    List<Arguments> cases = new ArrayList<>();
    for (String block :
        TextFiles.read(Path.of("src/test/resources/reviews", file)).split("\n\n", -1)) {
      String name = "";
      String text = "";
      List<String> review = new ArrayList<>();
      for (String line : block.lines().filter(line -> !line.startsWith("## ")).toList()) {
        String[] words = line.split(" ", 2);
        switch (words[0]) {
          case "define" -> name = words[1];
          case "use" -> text += defined.computeIfAbsent(words[1], Worksheets::text);
          case "edit" ->
              text =
                  edit(
                      text,
                      line.substring(5, line.indexOf(" =>")),
                      line.substring(line.indexOf(" =>") + 3).strip());
          case ">" -> review.add(words[1]);
          default -> text += line + "\n";
        }
      }
      defined.put(name, text);
      if (name.isEmpty()) {
        cases.add(Arguments.of(text, String.join("\n", review)));
      }
    }
    return cases;
  }

  static String review(String text) {
    try {
      Review review =
          FormulaSheet.isOne(text) ? FormulaSheet.parse(text).check(Progress.NONE) : check(text);
      return Stream.concat(
              review.claims().stream()
                  .map(claim -> claim.outcome() + " " + claim.name() + ": " + claim.message()),
              review.notes().stream()
                  .filter(note -> !note.equals(AGREE))
                  .map(note -> "note: " + note))
          .collect(Collectors.joining("\n"));
    } catch (CcmaException refusal) {
      return (refusal instanceof LimitExceededException ? "past a limit: " : "refused: ")
          + refusal.getMessage();
    }
  }

  static final List<Arguments> CURVES = cases("curves.txt");
  static final List<Arguments> ALGORITHMS = cases("algorithms.txt");
  static final List<Arguments> FORMULAS = cases("formulas.txt");

  @ParameterizedTest
  @FieldSource({"CURVES", "ALGORITHMS", "FORMULAS"})
  void theReviewIsThatOfTheFile(String text, String expected) {
    assertEquals(expected, review(text), text);
  }
}
