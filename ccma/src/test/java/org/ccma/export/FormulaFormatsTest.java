package org.ccma.export;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.formula.Scalars;
import org.ccma.verification.FormulaSheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Formulas to and from other tools' files. A script of CI runs the exported sources. */
class FormulaFormatsTest {
  private static final String KARATSUBA =
      "z0 = x0 y0; z2 = x1 y1; z1 = (x0 + x1)(y0 + y1) - z0 - z2";

  @TempDir Path folder;

  private static Formula formula(String keys, String steps) {
    return FormulaSheet.parse("[formula]\n" + keys + "\nsteps = '''" + steps + "'''").formula();
  }

  private static String export(Formula formula, String format) {
    return FormulaExporter.export(formula, format, "f", Progress.NONE).values().iterator().next();
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace(';', '\n'));
  }

  /** Evaluation at 0, 1 and -1, which divides by 2. */
  private List<Path> toom(String last) throws IOException {
    Path forms = file("L.sms", "3 2 R;1 1 1;2 1 1;2 2 1;3 1 1;3 2 -1;0 0 0");
    return List.of(
        forms,
        forms,
        file("P.sms", "3 3 R;1 1 1;2 2 1/2;2 3 -1/2;3 1 -1;3 2 1/2;3 3 " + last + ";0 0 0"));
  }

  private static Formula read(ImportFormat format, String q, List<Path> files) {
    return FormulaImporter.read(
        format, q.isEmpty() ? Scalars.rationals() : Scalars.parse(q, null), files, note -> {});
  }

  @Test
  void matricesKeepTheirFractions() throws IOException {
    List<Path> files = toom("1/2");
    Formula formula = read(ImportFormat.SMS, "", files);
    assertEquals(Product.ofPolynomials(Scalars.rationals(), 2, 2), formula.product());
    assertEquals(List.of(BigInteger.TWO), formula.denominators());
    assertEquals(3, read(ImportFormat.SMS, "9", files).products());
    assertEquals(3, read(ImportFormat.SMS, "2^89 - 1", files).products());
    assertThrows(InvalidInputException.class, () -> read(ImportFormat.SMS, "2", files));
    List<Path> wrong = toom("-1/2");
    assertThrows(WrongAlgorithmException.class, () -> read(ImportFormat.SMS, "", wrong));
  }

  @Test
  void circuitsKeepTheirGates() throws IOException {
    String gates =
        "AND h0 f0 g0;AND h2 f1 g1;XOR a f0 f1;XOR b g0 g1;AND c a b;XOR d c h0;XOR h1 d h2";
    List<Path> slp =
        List.of(
            file("k.slp", "Inputs: f0:f1 g0:g1;Outputs: h0:h2;begin SLP;" + gates + ";end SLP"));
    Formula formula = read(ImportFormat.SLP, "", slp);
    assertEquals(List.of(3, 4), List.of(formula.products(), formula.additions()));
    assertThrows(InvalidInputException.class, () -> read(ImportFormat.SLP, "3", slp));
    Formula cyclic =
        formula("q = 2\nmodulo = 't^2 - 1'", "z0 = x0 y0 + x1 y1; z1 = -(x0 + x1)(y0 + y1) - z0");
    List<Path> bristol = List.of(file("c.txt", export(cyclic, "bristol")));
    assertEquals(
        3,
        FormulaImporter.read(ImportFormat.BRISTOL, cyclic.product(), bristol, note -> {})
            .products());
    assertThrows(InvalidInputException.class, () -> read(ImportFormat.BRISTOL, "2", bristol));
  }

  @Test
  void aSquareOfBitsCopiesItsOperand() {
    Formula square = formula("q = 2\nterms = 2\noperands = 'x'", "z0 = x0; z1 = 0; z2 = x1");
    assertEquals(
        "3 5\n1 2\n1 3\n\n2 1 0 0 3 XOR\n1 1 0 2 EQW\n1 1 1 4 EQW\n", export(square, "bristol"));
    assertTrue(
        export(square, "verilog").contains("f_square (input wire [1:0] x, output wire [2:0] z)"));
    assertTrue(
        export(square, "c-batch").contains("f_square_batch(const uint64_t *x, uint64_t *z,"));
  }

  @Test
  void latexReadsBack() {
    String keys = "modulo = 't^2 - xi/3 - nr^2'";
    Formula formula = formula(keys, "z0 = x0 y0 + (xi/3 + nr^2) x1 y1; z1 = x0 y1 + x1 y0");
    String page = export(formula, "latex");
    assertEquals(formula, formula(keys, page.substring(page.indexOf("\\begin{align*}"))));
  }

  @Test
  void onlyARightFormulaInAFittingFormatIsWritten() {
    Formula formula = formula("terms = 2", KARATSUBA);
    assertThrows(InvalidInputException.class, () -> export(formula, "verilog"));
    assertThrows(InvalidInputException.class, () -> export(formula, "qasm"));
    Formula wrong = formula("terms = 2", KARATSUBA.replace("- z2", "+ z2"));
    assertThrows(WrongAlgorithmException.class, () -> export(wrong, "rust"));
  }
}
