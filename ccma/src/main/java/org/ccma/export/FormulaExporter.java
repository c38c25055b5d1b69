package org.ccma.export;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.formula.Product;
import org.ccma.algebra.text.Notation;
import org.ccma.export.internal.BitCircuit;
import org.ccma.export.internal.circuits.BristolExporter;
import org.ccma.export.internal.circuits.VerilogExporter;
import org.ccma.export.internal.formulas.FormulaLatex;
import org.ccma.export.internal.formulas.GenericSource;
import org.ccma.export.internal.formulas.Language;
import org.ccma.export.internal.source.CBatchExporter;
import org.ccma.verification.FormulaVerifier;

/** Writes a formula as source for any type of scalars, as LaTeX, or over GF(2) as a circuit. */
public final class FormulaExporter {
  private FormulaExporter() {}

  /** The names of the formats. */
  public static List<String> formats() {
    return List.of("rust", "cpp", "python", "latex", "verilog", "bristol", "c-batch");
  }

  /** A name that tells the sizes: {@code ext3} modulo a cubic, {@code poly4} for four terms. */
  public static String defaultName(Formula formula) {
    Product product = formula.product();
    return (product.modulus().isPresent() ? "ext" : "poly")
        + product.leftSize()
        + (product.leftSize() == product.rightSize() ? "" : "_" + product.rightSize());
  }

  /**
   * Proves a formula, and gives the text under its suffix, as {@link Exporter#export} does.
   *
   * @param formula any formula
   * @param format one of {@link #formats}
   * @param name ASCII letters, digits and underscores, from which to name functions or a module
   * @param progress hears of the proof and can cancel it
   * @throws org.ccma.algebra.WrongAlgorithmException if the formula is wrong
   */
  public static Map<String, String> export(
      Formula formula, String format, String name, Progress progress) {
    String chosen = format.toLowerCase(Locale.ROOT);
    if (!formats().contains(chosen)) {
      throw new InvalidInputException(
          "a formula has no format "
              + Notation.quote(format)
              + ": choose from "
              + String.join(", ", formats()));
    }
    Exporters.requireName(name);
    FormulaVerifier.require(formula, progress);
    return switch (chosen) {
      case "rust" -> Map.of(".rs", GenericSource.of(formula, Language.RUST, name));
      case "cpp" -> Map.of(".hpp", GenericSource.of(formula, Language.CPP, name));
      case "python" -> Map.of(".py", GenericSource.of(formula, Language.PYTHON, name));
      case "latex" -> FormulaLatex.export(formula);
      case "verilog" -> VerilogExporter.export(BitCircuit.of(formula, chosen), name);
      case "bristol" -> BristolExporter.export(BitCircuit.of(formula, chosen));
      default -> CBatchExporter.export(BitCircuit.of(formula, chosen), name);
    };
  }
}
