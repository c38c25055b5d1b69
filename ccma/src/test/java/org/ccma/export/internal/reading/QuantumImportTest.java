package org.ccma.export.internal.reading;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.QuantumCircuit;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.export.Exporters;
import org.ccma.export.ImportFormat;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Optimizer;
import org.ccma.verification.Verifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuantumImportTest {
  private static final ExtensionField GF4 = ExtensionField.of(FiniteField.of(2), 2);
  private static final String REGISTERS = "qreg a[2]; qreg b[2]; qreg c[2]; ";
  private static final String FIRST = "ccx a[0],b[0],c[0]; ";
  private static final String REST =
      "ccx a[1],b[1],c[0]; ccx a[1],b[1],c[1]; ccx a[0],b[1],c[1]; ccx a[1],b[0],c[1]; ";

  /** In the manner of the published benchmarks: the high part first, reduced in place. */
  private static final String FROM_ZERO =
      """
      # GF(4)
      .v a0 a1 b0 b1 c0 c1
      .i a0 a1 b0 b1

      BEGIN
      H c0
      Z a1 b1 c0
      H c0
      tof c0 c1
      H c0; H c1
      Zd a1 b0 c1
      Zd a0 b1 c1
      Z a0 b0 c0
      H c0
      H c1
      END
      """;

  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  private BilinearAlgorithm read(ExtensionField field, String text) throws IOException {
    List<Path> files = List.of(Files.writeString(folder.resolve("circuit"), text));
    notes.clear();
    return ImportFormat.of(files).read(field, files, notes::add);
  }

  private static String export(BilinearAlgorithm algorithm, String format) {
    return String.join("", Exporters.load().export(algorithm, format, "f").values());
  }

  private static String spelled(String text) {
    return text.replace("REGISTERS", REGISTERS)
        .replace("FIRST", FIRST)
        .replace("REST", REST)
        .replace("~", "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"ancilla-first", "ccz", "comment", "own-gate"})
  void ordinaryFilesAreRead(String name) throws IOException, URISyntaxException {
    BilinearAlgorithm algorithm =
        read(GF4, Files.readString(Path.of(getClass().getResource(name + ".qasm").toURI())));
    assertEquals(5, algorithm.rank());
    assertEquals(5, algorithm.circuit().orElseThrow().toffolis());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "REGISTERS reset c; reset a[0]; FIRST REST creg m[2]; measure c -> m;",
        "qubit[2] a; qubit[2] b; qubit[2] c; ctrl(2) @ x a[0],b[0],c[0]; REST bit[2] m = measure"
            + " c;",
        "REGISTERS ctrl @ inv @ cx a[0],b[0],c[0]; REST",
        "REGISTERS h c[0]; ctrl@ctrl@z c[0],a[0],b[0]; h c[0]; REST",
        "REGISTERS h a[0]; h c[0]; ccx c[0],b[0],a[0]; h c[0]; h a[0]; REST",
        "include \"a//b;#.inc\"; // no /* block~REGISTERS /* it's // ~ 5% */ FIRST /**/ REST",
        "gate ccz p,q,r~{~h r; ccx p,q,r; h r;~}~gate top(θ) p,q,r { h r; barrier p; ccz p,q,r; h"
            + " r; }gate unused p { u3(0,0,pi) p; } REGISTERS top(pi/2) a[0],b[0],c[0]; REST"
      })
  void otherSpellingsGiveTheSameCircuit(String text) throws IOException {
    assertEquals(read(GF4, REGISTERS + FIRST + REST).output(), read(GF4, spelled(text)).output());
    assertEquals(5, read(GF4, spelled(text)).circuit().orElseThrow().gates().size());
  }

  @ParameterizedTest
  @CsvSource({"s a b c", "a s b c", "a b s c", "c a b s", "s c a b"})
  void ancillasMayStandAnywhere(String order) throws IOException {
    // One ancilla holds a copy of an operand for a while, and the other a product.
    String gates =
        "cx a[0],s[0]; ccx s[0],b[0],s[1]; cx s[1],c[0]; ccx s[0],b[0],s[1]; cx a[0],s[0];" + REST;
    List<String> names = List.of(order.split(" "));
    String single =
        Pattern.compile("(\\w)\\[(\\d)]")
            .matcher(gates)
            .replaceAll(
                q -> "q[" + (2 * names.indexOf(q.group(1)) + Integer.parseInt(q.group(2))) + "]");
    for (String text :
        List.of(order.replaceAll("\\w", "qreg $0[2];") + gates, "qreg q[8];" + single)) {
      BilinearAlgorithm algorithm = read(GF4, text);
      assertEquals(5, algorithm.rank(), text);
      assertFalse(algorithm.circuit().isPresent());
    }
  }

  @Test
  void circuitFromZeroIsKeptAndCalledSo() throws IOException {
    BilinearAlgorithm algorithm = read(GF4, FROM_ZERO);
    QuantumCircuit circuit = algorithm.circuit().orElseThrow();
    assertEquals(List.of(4, 1), List.of(circuit.toffolis(), circuit.cnots()));
    assertFalse(circuit.accumulates());
    assertTrue(notes.get(0).contains("must start at 0"));
    for (String format : List.of("qc", "qasm")) {
      assertTrue(export(algorithm, format).contains("must start at 0"));
      assertEquals(algorithm.circuit(), read(GF4, export(algorithm, format)).circuit());
    }
    assertTrue(export(algorithm, "qc").contains(".i a0 a1 b0 b1\n"));
    assertTrue(
        Optimizer.minimizing(Criterion.CNOTS)
            .effort(1)
            .optimize(algorithm)
            .circuit()
            .orElseThrow()
            .accumulates());
  }

  @Test
  void qcHasDefinitionsPowersAndAnyOrderOfQubits() throws IOException {
    String text =
        FROM_ZERO
            .replace(".v a0 a1 b0 b1 c0 c1", ".v c0,a0,b0,c1,a1,b1")
            .replace("BEGIN", "BEGIN add(x y)\ncnot x y\nEND add\nBEGIN")
            .replace("tof c0 c1", "add c0 c1\nH^2 a0");
    assertEquals(read(GF4, FROM_ZERO), read(GF4, text));
  }

  @ParameterizedTest
  @CsvSource({"2, 3", "4, 2"})
  void cliffordTComesBack(int q, int n) throws IOException {
    BilinearAlgorithm algorithm = Ccma.over(FiniteField.of(q)).degree(n).unoptimized().build();
    String text = export(algorithm, "clifford-t");
    BilinearAlgorithm back = read(algorithm.extension(), text);
    assertEquals(algorithm.rank(), back.rank());
    assertEquals(
        text.substring(text.indexOf("qreg")),
        export(back, "clifford-t").replaceFirst("(?s).*?qreg", "qreg"));
    assertEquals(back, read(algorithm.extension(), export(back, "qc")));
    assertThrows(
        WrongAlgorithmException.class,
        () -> read(algorithm.extension(), text.replaceFirst("\nt ", "\ntdg ")));
  }

  @Test
  void toffoliGatesSpelledInTGatesAreCounted() throws IOException {
    String toffoli =
        "gate ccx x,y,z { h z; cx y,z; tdg z; cx x,z; t z; cx y,z; tdg z; cx x,z; t y; t z; h z;"
            + " cx x,y; t x; tdg y; cx x,y; }";
    assertEquals(
        35, read(GF4, toffoli + REGISTERS + FIRST + REST).cliffordT().orElseThrow().tCount());
    String fromZero = toffoli + REGISTERS + "swap c[0],c[1];" + FIRST + REST;
    assertEquals(35, read(GF4, fromZero).cliffordT().orElseThrow().tCount());
    assertTrue(notes.get(0).contains("must start at 0"));
    read(
        GF4,
        toffoli
            + REGISTERS
            + (FIRST + REST).replace("[0]", "[z]").replace("[1]", "[0]").replace("[z]", "[1]"));
    assertTrue(notes.get(0).contains("opposite order"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          REGISTERS FIRST REST~h a[1];                  | line 2: "h a[1]" is a Hadamard gate that no other undoes
          REGISTERS ccz a[0],b[0],c[0]; REST            | "ccz a[0],b[0],c[0]" is not read: with the Hadamard
          REGISTERS FIRST reset c; REST                 | only before its first gate
          REGISTERS h c; measure c -> m; h c; FIRST REST | was measured
          REGISTERS ctrl @ h a[0],b[0];                 | only X and Z take controls
          REGISTERS pow(2) @ x a[0];                    | the modifier "pow(2)"
          gate f p { f p; }~REGISTERS f a;              | line 1: "f p" is not read
          gate f p { x p; ~REGISTERS                    | is never closed
          REGISTERS h c; t c; h c; FIRST REST           | in a circuit with S or T gates
          REGISTERS t a; FIRST REST                     | here they are 0 and 6
          .v a b~BEGIN~tof a c~END                      | line 3: "c" is no declared qubit
          .v a b c d~BEGIN~tof a b c d~END              | "tof a b c d" is not read
          .v a b~BEGIN~tof a b                          | has no END
          .v a b~.c 1~BEGIN~END                         | must start at 0
          """)
  void whatIsNotReadIsNamed(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(GF4, spelled(text))).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void definitionsCannotPassTheLimitOnGates() {
    StringBuilder text = new StringBuilder("qreg q[6]; gate g0 p { x p; }");
    for (int i = 0; i < 64; i++) {
      text.append("gate g" + (i + 1) + " p {" + (" g" + i + " p;").repeat(200) + " }");
    }
    assertThrows(LimitExceededException.class, () -> read(GF4, text.toString()));
  }

  @Test
  void damagedFilesGiveAlgorithmOrMessage() {
    String defining =
        "gate f p,q,r { h r; ctrl @ cz p,q,r; h r; } /* c */"
            + REGISTERS
            + "f a[0],b[0],c[0];"
            + REST;
    Random random = new Random(1);
    for (int round = 0; round < Integer.getInteger("fuzz.rounds", 1000); round++) {
      CircuitImport format = round % 2 == 0 ? CircuitImport.QC : CircuitImport.QASM;
      String text = CircuitImportTest.damage(round % 2 == 0 ? FROM_ZERO : defining, random);
      try {
        assertTrue(Verifier.verify(format.read(GF4, "file", text, notes::add)).holds(), text);
      } catch (CcmaException refusal) {
        assertEquals(1, refusal.getMessage().lines().count(), refusal.getMessage());
      }
    }
  }
}
