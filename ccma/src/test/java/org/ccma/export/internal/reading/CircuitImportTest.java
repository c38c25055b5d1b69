package org.ccma.export.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Polynomial;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.export.Exporters;
import org.ccma.program.Samples;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CircuitImportTest {
  private static final FiniteField GF2 = FiniteField.of(2);
  private static final ExtensionField GF4 = ExtensionField.of(GF2, 2);

  /** Karatsuba's algorithm for GF(4), in each format. */
  private static final Map<CircuitImport, String> KARATSUBA =
      Map.of(
          CircuitImport.SLP,
          """
          # GF(4)
          begin circuit Karatsuba
          Inputs: A0:A1 B0:B1
          Outputs: C0:C1
          GateSyntax: GateName Output Inputs
          begin SLP
          XOR a A0 A1
          XOR b B0 B1
          AND low A0 B0
          AND high B1 A1
          AND mid a b
          XOR C0 low high
          XOR C1 low mid
          end SLP
          end circuit
          """,
          CircuitImport.BRISTOL,
          """
          7 11
          2 2 2
          1 2

          2 1 0 1 4 XOR
          2 1 2 3 5 XOR
          2 1 0 2 6 AND
          2 1 1 3 7 AND
          2 1 4 5 8 AND
          2 1 6 7 9 XOR
          2 1 6 8 10 XOR
          """,
          CircuitImport.QASM,
          """
          OPENQASM 2.0;
          include "qelib1.inc";
          qreg a[2]; qreg b[2];
          qreg c[2];
          ccx a[1],b[1],c[0];
          cx c[0],c[1]; ccx a[0],b[0],c[0]; cx c[0],c[1]; // into both
          cx a[0],a[1]; cx b[0],b[1];
          ccx a[1], b[1], c[1];
          cx a[0],a[1]; cx b[0],b[1];
          """);

  private final List<String> notes = new ArrayList<>();

  private BilinearAlgorithm read(CircuitImport format, ExtensionField field, String text) {
    notes.clear();
    return format.read(field, "file", text, notes::add);
  }

  private static String edited(CircuitImport format, String before, String after) {
    assertTrue(KARATSUBA.get(format).contains(before), before);
    return KARATSUBA.get(format).replace(before, after.replace("~", "\n"));
  }

  @Test
  void theFilesOwnGatesAreKept() {
    KARATSUBA.forEach(
        (format, text) -> {
          BilinearAlgorithm algorithm = read(format, GF4, text);
          assertEquals(3, algorithm.rank());
          assertEquals(List.of(), notes);
          if (format == CircuitImport.QASM) {
            assertEquals(6, algorithm.circuit().orElseThrow().cnots());
          } else {
            assertEquals(4, algorithm.program().orElseThrow().additions());
          }
        });
  }

  @ParameterizedTest
  @CsvSource({"2, 1", "2, 7", "4, 3", "8, 2", "16, 1"})
  void exportsComeBack(int q, int n) {
    BilinearAlgorithm algorithm = Ccma.over(FiniteField.of(q)).degree(n).unoptimized().build();
    for (CircuitImport format : List.of(CircuitImport.BRISTOL, CircuitImport.QASM)) {
      String text = export(algorithm, format);
      BilinearAlgorithm back = read(format, algorithm.extension(), text);
      assertEquals(algorithm.extension(), back.extension());
      assertEquals(algorithm.rank(), back.rank());
      assertTrue(Verifier.verify(back).holds());
      if (format == CircuitImport.QASM) {
        assertEquals(
            text.lines().filter(line -> line.matches("cc?x .*")).count(),
            back.circuit().orElseThrow().gates().size());
      } else if (q == 2) {
        assertEquals(text, export(back, format));
      }
    }
  }

  private static String export(BilinearAlgorithm algorithm, CircuitImport format) {
    return String.join(
        "",
        Exporters.load().export(algorithm, format.name().toLowerCase(Locale.ROOT), "f").values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLP     | A0:A1 B0:B1        | A0, B0, A1, B1                    |
          SLP     | XOR C0 low high    | xnor n low high % negated~NOT C0 n | 8 gates give 7
          SLP     | AND low A0 B0      | OR o A0 B0~XOR p o A0~XOR low p B0 | 9 gates give 7
          SLP     | end circuit        | end circuit~begin SLP             | several circuits
          BRISTOL | 2 2 2              | 1 4                               |
          QASM    | qreg c[2];         | qubit[2] c; /* and; */ barrier c; |
          QASM    | qreg a[2];         | qreg spare[1]; qreg a[2];         | more qubits
          QASM    | qreg c[2];         | qreg c[2]; swap c[0],c[1];        | start at 0
          QASM    | qreg c[2];         | qreg c[2]; x a; x a;              | x gates
          """)
  void otherSpellingsAreRead(CircuitImport format, String before, String after, String note) {
    assertEquals(3, read(format, GF4, edited(format, before, after)).rank());
    assertTrue(note == null ? notes.isEmpty() : notes.get(0).contains(note), notes.toString());
  }

  @Test
  void otherLayoutsAreRead() {
    String qasm = KARATSUBA.get(CircuitImport.QASM);
    BilinearAlgorithm expected = read(CircuitImport.QASM, GF4, qasm);
    assertEquals(
        expected,
        read(
            CircuitImport.QASM,
            GF4,
            qasm.replace("qreg c[2];", "").replace("qreg a", "qreg c[2]; qreg a")));
    String single =
        qasm.replaceAll("qreg [bc].2.;", "")
            .replace("a[2]", "a[6]")
            .replace("b[0]", "a[2]")
            .replace("b[1]", "a[3]")
            .replace("c[0]", "a[4]")
            .replace("c[1]", "a[5]");
    assertEquals(expected, read(CircuitImport.QASM, GF4, single));
    assertTrue(
        read(
                CircuitImport.QASM,
                GF4,
                qasm.replace("[0]", "[z]").replace("[1]", "[0]").replace("[z]", "[1]"))
            .circuit()
            .isPresent());
    assertTrue(notes.get(0).contains("opposite order"));
    assertEquals(
        3,
        read(CircuitImport.BRISTOL, GF4, edited(CircuitImport.BRISTOL, "2 2 2\n1 2\n", "2 2 2\n"))
            .rank());
  }

  @Test
  void productOfPolynomialsIsReduced() {
    String text =
        edited(CircuitImport.SLP, "C0:C1", "low C1 high")
            .replace("XOR C1 low mid", "XOR C1 C0 mid");
    assertEquals(3, read(CircuitImport.SLP, GF4, text).rank());
    assertTrue(notes.get(0).contains("reduced modulo t^2 + t + 1"), notes.toString());
  }

  @Test
  void wrongModulusIsAnsweredWithTheRightOne() {
    BilinearAlgorithm algorithm = Samples.schoolbook(2, 3);
    ExtensionField other = ExtensionField.of(algorithm.extension().modulus().reverse(3));
    String text = export(algorithm, CircuitImport.BRISTOL);
    String message =
        assertThrows(WrongAlgorithmException.class, () -> read(CircuitImport.BRISTOL, other, text))
            .getMessage();
    assertTrue(
        message.endsWith("right for the extension " + algorithm.extension().modulus()), message);
    ExtensionField tower = ExtensionField.of(Polynomial.of(FiniteField.of(4), 2, 1, 1));
    String flat = export(Samples.schoolbook(2, 4), CircuitImport.QASM);
    assertThrows(WrongAlgorithmException.class, () -> read(CircuitImport.QASM, tower, flat));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          SLP     | mid a b         | mid a A1        | line 11: the circuit is not bilinear: the gate "AND mid a A1" multiplies two terms in the first
          SLP     | mid a b         | mid low b       | "AND mid low b" multiplies a product again
          SLP     | C0 low high     | C0 low a        | line 12: the circuit is not bilinear: the gate "XOR C0 low a" mixes
          SLP     | XOR b           | XNOR b          | line 8: the circuit is not bilinear: the gate "XNOR b B0 B1"
          SLP     | mid a b         | mid a d         | "d" is no input
          SLP     | B0:B1           | B0:B2           | 5 inputs
          SLP     | end SLP         | MUX t a b low   | "MUX" is unknown
          BRISTOL | 4 5 8 AND       | 3 5 8 AND       | line 9: the circuit is not bilinear: the gate "2 1 3 5 8 AND" multiplies two terms in the second
          BRISTOL | 7 11            | 8 11            | announces 8 gates
          BRISTOL | 4 5 8 AND       | 4 11 8 AND      | not between 0 and 10
          QASM    | a[1], b[1], c[1] | a[1], c[0], c[1] | line 8: the circuit is not bilinear: the gate "ccx a[1], c[0], c[1]"
          QASM    | qreg c[2];      | qreg c[2]; h c; | line 5: "ccx a[1],b[1],c[0]" is not read
          QASM    | a[1], b[1]      | a[1], a[1]      | one qubit twice
          QASM    | a[1], b[1]      | a[2], b[1]      | not between 0 and 1
          """)
  void faultIsNamedWithItsGate(CircuitImport format, String before, String after, String cause) {
    String message =
        assertThrows(
                InvalidInputException.class, () -> read(format, GF4, edited(format, before, after)))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource({
    "SLP, B0:B1, B0:B999999999",
    "BRISTOL, 7 11, 7 99999999999",
    "QASM, c[2], c[99999999999]"
  })
  void limitsAreEnforced(CircuitImport format, String before, String after) {
    assertThrows(
        LimitExceededException.class, () -> read(format, GF4, edited(format, before, after)));
  }

  static String damage(String text, Random random) {
    String[] pieces = {
      "",
      "",
      " ",
      "\n",
      "0",
      "1",
      "2",
      "9",
      "-",
      ":",
      ";",
      ",",
      "[",
      "/",
      "/*",
      "#",
      "a",
      "A0",
      "AND",
      "INV",
      " EQ",
      "\0",
      "2147483647"
    };
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int at = random.nextInt(damaged.length() + 1);
      damaged.replace(
          at,
          at + random.nextInt(random.nextInt(8) == 0 ? 20 : 2),
          pieces[random.nextInt(pieces.length)]);
    }
    return damaged.toString();
  }

  @Test
  void damagedCircuitsGiveAlgorithmOrMessage() {
    for (CircuitImport format : KARATSUBA.keySet()) {
      Random random = new Random(1);
      for (int round = 0; round < Integer.getInteger("fuzz.rounds", 2000); round++) {
        String text = damage(KARATSUBA.get(format), random);
        try {
          assertTrue(Verifier.verify(read(format, GF4, text)).holds(), text);
        } catch (CcmaException refusal) {
          assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
        } catch (RuntimeException crash) {
          throw new AssertionError("on the text:\n" + text, crash);
        }
      }
    }
  }
}
