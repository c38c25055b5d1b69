package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaCommandTest {
  @TempDir Path directory;

  @Test
  void whatItWritesIsCheckedAndShortened() {
    Path file = directory.resolve("quadratic.toml");
    Run run = Run.of("formula", "--modulo", "t^2 - beta", "--effort", 1, "--json", "-o", file);
    assertEquals(0, run.status(), run.err());
    JsonNode found = run.json();
    assertEquals(3, found.get("products").asInt());
    assertEquals(5, found.get("additions").asInt());
    assertEquals(1, found.get("constant_multiplications").asInt());
    assertEquals(0, found.get("denominators").size());
    assertEquals(9, found.get("steps").size());
    assertEquals(0, Run.of("check", file).status());
    assertEquals(
        3, Run.of("optimize", file, "--effort", 1, "--json").json().get("products").asInt());
    // The schoolbook has one product more, and two steps fewer.
    JsonNode shorter =
        Run.of("optimize", file, "--minimize", "gates", "--effort", 1, "--json").json();
    assertEquals(7, shorter.get("steps").size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          formula --q 2                              | 2 | state one product
          formula --terms 3 --modulo t^2             | 2 | state one product
          formula --terms 3,2 --square               | 2 | a square has one operand
          formula --terms three                      | 2 | N or N,M
          formula --terms 2 --q 18446744069414584320 | 2 | is not a prime
          formula --terms 2 --square-cost -1         | 2 | the cost of a square
          formula --terms 1025 --q 2                 | 3 | limit of 1024
          formula --terms 99999999999                | 3 | past the limit
          formula --modulo t^65-beta                 | 3 | limit of 64
          build --q 18446744069414584321 --n 2       | 3 | ccma formula
          build --q 4294967311 --n 2                 | 3 | ccma formula
          build --q 2 --extension t^4-1              | 2 | ccma formula
          build --q 5 --extension i^2+1;u^2-2        | 2 | ccma formula
          """)
  void refusalsNameTheCause(String line, int status, String cause) {
    Run run = Run.of((Object[]) line.split(" "));
    assertEquals(status, run.status(), run.err());
    assertTrue(run.err().contains(cause), run.err());
  }

  @Test
  void aFormulaIsNoAlgorithmFile() {
    Path file = directory.resolve("formula.json");
    assertEquals(2, Run.of("formula", "--terms", 2, "-o", file).status());
    assertFalse(Files.exists(file));
  }
}
