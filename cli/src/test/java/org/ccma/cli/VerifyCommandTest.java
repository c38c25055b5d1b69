package org.ccma.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyCommandTest {
  @TempDir Path directory;

  private Run verifyEdited(String before, String after) throws IOException {
    String text = Files.readString(Checkout.ROOT.resolve("docs/samples/karatsuba.json"));
    assertTrue(text.contains(before));
    return Run.of(
        "verify",
        Files.writeString(directory.resolve("a.json"), text.replace(before, after)),
        "--json");
  }

  @Test
  void storedCountsAreNotBelieved() throws IOException {
    Run run =
        verifyEdited("\"version\": 1,", "\"version\": 1, \"counts\": {\"rank\": 2, \"mu_s0\": 1},");
    assertEquals(0, run.status());
    assertTrue(run.json().get("verified").asBoolean());
    assertEquals(3, run.json().get("rank").asInt());
    assertEquals(12, run.json().get("mu_s0").asInt());
  }

  @Test
  void wrongEntryGivesCounterexample() throws IOException {
    Run run = verifyEdited("[1, 0, 1]]", "[1, 1, 1]]");
    assertEquals(1, run.status());
    assertFalse(run.json().get("verified").asBoolean());
    JsonNode wrong = run.json().get("counterexample");
    assertEquals("t + 1", wrong.get("expected").asText());
    assertNotEquals(wrong.get("expected"), wrong.get("actual"));
  }

  private static final Path IDLE =
      Checkout.ROOT.resolve("cli/src/test/resources/org/ccma/cli/idle-toffolis.json");

  private Path idleWith(String gates) throws IOException {
    return Files.writeString(
        directory.resolve("c.json"),
        Files.readString(IDLE).replace("[\"ccx\", 4, 0, 5]]", gates + "]"));
  }

  @Test
  void aCircuitIsWrongOnlyWithACounterexample() throws IOException {
    assertTrue(Run.of("verify", IDLE).out().startsWith("verified"));
    Run wrong = Run.of("verify", idleWith("[\"ccx\", 4, 0, 5], [\"cx\", 0, 1]"), "--json");
    assertEquals(1, wrong.status());
    assertEquals(
        "{'input':['a[0]'],'expected':['a[0]'],'actual':['a[0]','a[1]']}".replace('\'', '"'),
        wrong.json().get("counterexample").toString());
    Path costly = idleWith(String.join(", ", Collections.nCopies(3, "[\"ccx\", 4, 0, 5]")));
    assertTrue(Run.of("verify", costly).out().startsWith("not proved"));
    assertTrue(Run.of("report", costly).out().contains("NOT PROVED"));
    assertEquals(3, Run.of("verify", costly).status());
    assertEquals(3, Run.of("report", costly).status());
    assertEquals(3, Run.of("export", costly, "--format", "qasm").status());
  }

  /** The embedding of the manual, times t. */
  @Test
  void anEmbeddingNeedNotSendOnesToOne() throws IOException {
    Path file =
        Files.writeString(
            directory.resolve("e.json"),
            """
            { "format": "ccma-rmfe", "version": 1, "field": { "p": 2, "modulus": [0, 1] },
              "extension": [1, 1, 0, 1],
              "encode": [[0, 0], [1, 0], [1, 1]], "decode": [[1, 1, 1], [1, 0, 1]] }
            """);
    Run run = Run.of("verify", file, "--json");
    assertEquals(0, run.status(), run.out());
    assertFalse(run.json().get("unital").asBoolean());
    assertTrue(run.json().get("message").asText().endsWith("(1, ..., 1) does not go to 1"));
    assertEquals(0, Run.of("export", file, "--format", "c").status());
  }

  @Test
  void aReportCountsTheGates() {
    Path file = directory.resolve("g.json");
    Run.of("build", "--q", 2, "--n", 2, "--minimize", "gates", "--effort", 1, "-o", file);
    assertTrue(Run.of("report", file).out().matches("(?s).*>gates</td>[^\n]*>7</td>.*"));
  }

  @Test
  void truncatedFileIsBadInput() throws IOException {
    Run run = verifyEdited("1]] }", "");
    assertEquals(new Run(2, "", run.err()), run);
    assertTrue(run.err().matches("ccma: .*a.json: .*truncated.*\n"), run.err());
  }
}
