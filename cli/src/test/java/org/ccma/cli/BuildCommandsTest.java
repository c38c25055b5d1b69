package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.ccma.algebra.text.AlgorithmFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BuildCommandsTest {
  private static final Path PAPER = Checkout.ROOT.resolve("worksheets/paper/baum-shokrollahi.toml");

  @TempDir Path directory;

  private static Run run(String arguments, Object... more) {
    return Run.of(Stream.concat(Stream.of(arguments.split(" ", -1)), Stream.of(more)).toArray());
  }

  private static void assertError(int status, String cause, Run run) {
    assertEquals(new Run(status, "", run.err()), run);
    assertTrue(run.err().matches("ccma: [^\n]*\n") && run.err().contains(cause), run.err());
  }

  private Path edited(Path file, String pattern, String replacement) throws IOException {
    return Files.writeString(
        directory.resolve(file.getFileName()),
        Files.readString(file).replaceFirst(pattern, replacement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 | not a prime power           | build --q 6 --n 2
          2 | reducible                   | build --q 4 --modulus w^2+1 --n 2
          2 | reducible                   | build --q 2 --extension t^2+1
          2 | reducible                   | build --q 2 --n 3 --curve y^2+x*y
          2 | not absolutely irreducible  | build --q 3 --n 3 --curve x^2+y^2
          2 | the degree n is missing     | build --q 4
          2 | has degree 3                | build --q 2 --n 4 --extension t^3+t+1
          2 | mu_s0, mu_s1, mu_s          | build --q 4 --n 4 --minimize zeros
          2 | not a number                | build --q 4 --n 4 --time 1s
          2 | must be positive            | build --q 4 --n 4 --time -1
          2 | leaves nothing              | build --q 4 --n 4 --minimize none --time 1
          2 | -o takes a file             | build --q 4 --n 4 -o -
          2 | another name                | build --q 4 --n 4 -o same.json --worksheet ./same.json
          2 | name it .json               | search --q 4 --n 4 -o best.toml
          2 | only when gates             | build --q 2 --n 2 --minimize mu_s --product-cost 2
          2 | characteristic 2            | build --q 3 --n 2 --minimize cnot
          2 | no explanation              | build --q 2 --n 2 --minimize gates --explain
          2 | give --curve too            | build --q 2 --n 2 --variables x,y
          3 | the nearest has rank 6      | build --q 2 --n 3 --max-rank 5
          3 | past the limit              | build --q 4 --n 5000
          3 | needs 10 rational places; this curve has 9 | build --q 4 --n 5 --curve y^2+y=x^3+1 --evaluation rational
          """)
  void badOptionsGetOneLine(int status, String cause, String arguments) {
    assertError(status, cause, run(arguments));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2 | (0, 0) | not on the curve",
        "2 | (a^16, a^174) | D meets Q",
        "3 | 4*P1 | hypothesis (i) fails"
      })
  void badDivisorGetsOneLine(int status, String divisor, String cause) throws IOException {
    assertError(status, cause, run("build", edited(PAPER, "\nD = .*", "\nD = '" + divisor + "'")));
  }

  @Test
  void filesOfTheWrongKindAreTold() {
    assertError(2, "an algorithm file is needed", run("optimize", PAPER));
    assertError(
        2,
        "a worksheet is needed",
        run("build", Checkout.ROOT.resolve("docs/samples/karatsuba.json")));
  }

  @Test
  void jsonOutputIsTheAlgorithmFile() {
    Path file = directory.resolve("a.json");
    Run run = run("build --q 4 --n 4 --json --explain -o", file);
    assertEquals(8, run.json().get("rank").asInt());
    assertTrue(run.json().get("mu_s").asInt() <= 18);
    assertEquals(AlgorithmFile.read(file), AlgorithmFile.parse(run.out()));
    assertEquals(run.json().get("mu_s0"), run("verify --json", file).json().get("mu_s0"));
    assertTrue(run("report", file).out().contains(">before, as stated<"));
  }

  @Test
  void paperIsReproducedAndImproved() {
    JsonNode kept = run("build --json", PAPER).json();
    assertEquals(
        List.of(71, 76, 51),
        Stream.of("mu_s0", "mu_s1", "mu_s").map(key -> kept.get(key).asInt()).toList());
    assertTrue(run("build --explain", PAPER).out().contains("w^2 0   1   0   w   0   w^2 0"));
    JsonNode best = run("build --json --minimize mu_s0 --vary basis", PAPER).json();
    assertEquals(52, best.get("mu_s0").asInt());
    assertTrue(best.get("optimal").asBoolean());
    assertEquals(
        49,
        run("build --json --minimize mu_s0 --effort 16 --vary", "basis, twist", PAPER)
            .json()
            .get("mu_s0")
            .asInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --q 4 --n 4
          --q 3 --n 7 --genus 1 --minimize none
          --q 2 --extension t^6+t+1 --curve y=0 --minimize none
          --q 4 --n 5 --curve y^2+y=x^2/(x+1);z^2+z=y^2/(y+1) --minimize none
          """)
  void writtenWorksheetIsAcceptedAndRebuilds(String options) {
    Path sheet = directory.resolve("a.toml");
    JsonNode built = run("build --json " + options + " -o", sheet).json();
    Run check = run("check", sheet);
    assertEquals(0, check.status(), check.toString());
    assertTrue(check.out().contains("mu_s0 is " + built.get("mu_s0")), check.out());
    assertEquals(built.get("mu_s0"), run("build --json", sheet).json().get("mu_s0"));
  }

  @Test
  void optimizeTrustsNothingInTheFile() throws IOException {
    Path karatsuba = Checkout.ROOT.resolve("docs/samples/karatsuba.json");
    Path result = directory.resolve("result.json");
    assertError(
        1, "is wrong", run("optimize -o", result, edited(karatsuba, "0, 1]] }", "1, 1]] }")));
    assertFalse(Files.exists(result));
    Path forged =
        edited(karatsuba, "\\{", "{\"origin\": {\"optimal\": {\"statement\": \"forged\"}},");
    assertFalse(run("optimize --minimize additions --json", forged).out().contains("forged"));
  }

  @Test
  void searchOutOfTimeGivesItsBest() {
    Path file = directory.resolve("best.json");
    assertEquals(
        8, run("search --q 4 --n 4 --time 0.001 --json -o", file).json().get("rank").asInt());
    assertEquals(0, run("verify", file).status());
  }
}
