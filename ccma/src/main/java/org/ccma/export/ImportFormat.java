package org.ccma.export;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.Notation;
import org.ccma.algebra.text.TextFiles;
import org.ccma.export.internal.reading.CircuitImport;
import org.ccma.export.internal.reading.SmsImport;

/** The formats in which other tools' algorithms are read. */
public enum ImportFormat {
  /** Three files of sparse matrices, L, R and P, as PLinOpt publishes them. */
  SMS,
  /** A straight-line program of NIST's circuit complexity project. */
  SLP,
  /** A circuit in Bristol Fashion. */
  BRISTOL,
  /** A quantum circuit in OpenQASM. */
  QASM,
  /** A quantum circuit in the .qc format of Feynman's benchmarks. */
  QC;

  /** The format of this name, in any letter case. */
  public static ImportFormat of(String name) {
    return Arrays.stream(values())
        .filter(format -> format.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the format "
                        + Notation.quote(name)
                        + " cannot be imported: choose from sms, slp, bristol, qasm, qc"));
  }

  /** The format that one file shows by its content; {@link #SMS} for several files. */
  public static ImportFormat of(List<Path> files) {
    if (files.size() != 1) {
      return SMS;
    }
    String text = TextFiles.read(files.get(0));
    if (has(text, "(?i)begin\\h++SLP")) {
      return SLP;
    } else if (has(text, "(?m)^\\h*+\\.v\\h")) {
      return QC;
    } else if (has(text, "OPENQASM|qreg\\h|qubit(\\h*+\\[|\\h++\\w++\\h*+;)")) {
      return QASM;
    } else if (has(text, "\\d\\h++M?AND\\b")) {
      return BRISTOL;
    }
    throw new InvalidInputException(
        files.get(0)
            + " shows no circuit in slp, Bristol Fashion, OpenQASM or qc; SMS matrices come as"
            + " three files, L, R and P");
  }

  private static boolean has(String text, String regex) {
    return Pattern.compile(regex).matcher(text).find();
  }

  /**
   * Reads and proves an algorithm in the polynomial basis of a field. A product of polynomials is
   * reduced by the field's modulus. A circuit over GF(2) keeps its gates as the program.
   *
   * @param notes is told each thing that was assumed or left out
   * @throws InvalidInputException if a file is broken, or a circuit is not bilinear
   * @throws org.ccma.algebra.WrongAlgorithmException if it does not multiply in that field
   */
  public BilinearAlgorithm read(
      ExtensionField extension, List<Path> files, Consumer<String> notes) {
    return read(GivenBasis.of(extension), files, notes);
  }

  /**
   * The same in a given basis, which the algorithm keeps. If it is right only in the reflected one,
   * the failure says so.
   */
  public BilinearAlgorithm read(GivenBasis basis, List<Path> files, Consumer<String> notes) {
    if (files.size() != (this == SMS ? 3 : 1)) {
      throw new InvalidInputException(
          "the format "
              + name().toLowerCase(Locale.ROOT)
              + " takes "
              + (this == SMS ? "three files, L, R and P" : "one file")
              + ", not "
              + files.size());
    }
    return this == SMS
        ? SmsImport.read(basis, files, notes)
        : CircuitImport.valueOf(name())
            .read(basis, files.get(0).toString(), TextFiles.read(files.get(0)), notes);
  }
}
