package org.ccma.cli.internal.algorithms;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.text.TextFiles;
import org.ccma.verification.FormulaSheet;

/** Tells a worksheet from a JSON file, for the commands that take both. */
final class InputFile {
  private static final int SNIFFED = 1 << 16;

  private InputFile() {}

  /** JSON opens a brace before any = or #, and TOML cannot. A pipe can be read only once. */
  static boolean isJson(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      try (BufferedReader in = TextFiles.open(file)) {
        for (int i = 0; i < SNIFFED; i++) {
          int c = in.read();
          if (c == '{' || c == '=' || c == '#') {
            return c == '{';
          }
        }
      }
    }
    return !file.toString().endsWith(".toml");
  }

  /** The formula of a worksheet, not yet proved. */
  static Formula formula(Path file) {
    return read(
        file,
        text -> {
          if (!FormulaSheet.isOne(text)) {
            throw new InvalidInputException(
                "an algorithm file is needed, or a worksheet with the table [formula]");
          }
          return FormulaSheet.parse(text).formula();
        });
  }

  /** Reads the text of a file. A failure's message starts with the file. */
  static <T> T read(Path file, Function<String, T> reader) {
    String text = TextFiles.read(file);
    try {
      return reader.apply(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(file + ": " + e.getMessage());
    } catch (LimitExceededException e) {
      throw new LimitExceededException(file + ": " + e.getMessage());
    }
  }
}
