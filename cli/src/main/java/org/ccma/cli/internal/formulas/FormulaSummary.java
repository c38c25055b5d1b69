package org.ccma.cli.internal.formulas;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.verification.FormulaSheet;

/** Prints and saves a formula that has been proved. */
public final class FormulaSummary {
  private static final int MAX_SHOWN = 400;

  private FormulaSummary() {}

  /** Makes a formula and writes its worksheet, after checking that the file's name is one's. */
  public static Formula save(OutputOption output, Supplier<Formula> work) {
    if (output.path().isPresent() && !output.namesWorksheet()) {
      throw new InvalidInputException("a formula is saved as a worksheet, so name the file .toml");
    }
    Formula formula = work.get();
    output.path().ifPresent(file -> TextFiles.write(file, FormulaSheet.write(formula)));
    return formula;
  }

  /** Its counts in a few words. */
  public static String counts(Formula formula) {
    return counted(formula.products(), "product")
        + (formula.squares() == 0 ? "" : " (" + counted(formula.squares(), "square") + ")")
        + ", "
        + counted(formula.additions(), "addition")
        + ", "
        + counted(formula.constantMultiplications(), "multiplication")
        + " by a constant";
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** The summary and the steps, or the JSON document. */
  public static void print(Subcommand command, Formula formula) {
    if (command.json()) {
      command.printJson(document(formula));
      return;
    }
    Map<String, Object> lines = new LinkedHashMap<>();
    lines.put("formula", formula.product());
    lines.put("counts", counts(formula));
    lines.put(
        "gates",
        formula.products()
            + formula.additions()
            + formula.constantMultiplications()
            + ", at depth "
            + formula.depth());
    lines.put("verified", "proved for all operands");
    String divisors =
        formula.parameterDenominators().stream()
            .map(Object::toString)
            .collect(Collectors.joining(", "));
    if (formula.product().scalars().characteristic().signum() == 0) {
      String primes =
          formula.denominators().stream().map(Object::toString).collect(Collectors.joining(", "));
      lines.put(
          "holds",
          "in every commutative ring"
              + (primes.isEmpty() ? "" : " in which these are units: " + primes));
    }
    if (!divisors.isEmpty()) {
      lines.put("divides", "by " + divisors + ", and holds only where that is possible");
    }
    if (formula.steps().size() > MAX_SHOWN) {
      lines.put("steps", "too many to show; -o FILE.toml and --json hold them");
    }
    lines.forEach((label, value) -> command.out().println(Subcommand.labelled(label, value)));
    if (formula.steps().size() <= MAX_SHOWN) {
      command.out().println();
      formula.lines().forEach(command.out()::println);
    }
  }

  private static Map<String, Object> document(Formula formula) {
    Map<String, Object> document = new LinkedHashMap<>();
    List<String> parameters = formula.product().scalars().parameters();
    document.put("formula", formula.product().toString());
    document.put("parameters", parameters);
    document.put("verified", true);
    document.put("products", formula.products());
    document.put("squares", formula.squares());
    document.put("additions", formula.additions());
    document.put("constant_multiplications", formula.constantMultiplications());
    document.put("depth", formula.depth());
    document.put("denominators", formula.denominators());
    document.put("parameter_denominators", formula.parameterDenominators());
    document.put("steps", formula.lines());
    return document;
  }
}
