package org.ccma.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import org.ccma.Ccma;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.Worksheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which algorithm to construct. */
public final class ProblemOptions {
  /** The values of --evaluation. */
  public enum Kind {
    RATIONAL,
    GENERAL
  }

  @Parameters(
      arity = "0..1",
      paramLabel = "WORKSHEET",
      description = "A worksheet that states the field, the curve and any of Q, D, P and basis.")
  private @Nullable Path worksheet;

  @Mixin private FieldOptions fieldOptions;

  @Option(names = "--n", paramLabel = "N", description = "The degree of the extension.")
  private @Nullable Integer degree;

  @Option(
      names = "--curve",
      paramLabel = "EQ",
      description =
          "An equation, several parted by semicolons, or a name from `ccma families`. Default: the"
              + " planner's choice.")
  private @Nullable String curve;

  @Option(
      names = "--genus",
      paramLabel = "G",
      description = "Take a curve of this genus, even at a higher rank.")
  private @Nullable Integer genus;

  @Option(
      names = "--evaluation",
      paramLabel = "rational|general",
      description =
          "With rational, only the paper's construction: rational places outside D, once each.")
  private @Nullable Kind evaluation;

  @Mixin private VariablesOption variables;
  @Mixin private FamilyOptions familyOptions;

  private boolean givesBasis;

  /** Reads the problem, with the field and the kind of basis that the optimizer's options name. */
  public Ccma problem(BasisOptions basis) {
    CurveFamilies families = familyOptions.families();
    FiniteField field;
    Ccma problem;
    Optional<ExtensionField> extension = Optional.empty();
    if (worksheet != null) {
      if (fieldOptions.isGiven() || curve != null || variables.isGiven()) {
        throw new InvalidInputException(
            "a worksheet states its own field and curve; leave out --q, --modulus, --curve and"
                + " --variables");
      }
      Worksheet sheet = Worksheet.read(worksheet, families);
      sheet.notes().forEach(fieldOptions.notes());
      field = sheet.field();
      problem = Ccma.from(sheet);
      givesBasis = sheet.basis().isPresent();
      extension = sheet.extension();
    } else {
      if (variables.isGiven() && curve == null) {
        throw new InvalidInputException("--variables names those of a curve: give --curve too");
      }
      field = fieldOptions.field();
      problem =
          curve == null
              ? Ccma.over(field)
              : Ccma.on(variables.curve(families, fieldOptions, curve));
    }
    problem = degree == null ? problem : problem.degree(degree);
    problem = genus == null ? problem : problem.genus(genus);
    if (evaluation != null) {
      problem =
          evaluation == Kind.RATIONAL
              ? problem.originalConstruction()
              : problem.generalEvaluation();
    }
    Optional<ExtensionField> stated = extension;
    return basis.apply(
        problem.families(families),
        field,
        () -> stated.orElseGet(() -> ofDegree(field)),
        fieldOptions.notes());
  }

  private ExtensionField ofDegree(FiniteField field) {
    if (degree == null) {
      throw new InvalidInputException("this --basis needs its field: give --extension or --n");
    }
    return ExtensionField.of(field, degree);
  }

  /** Whether the problem that was read fixes the basis of L(D). */
  public boolean givesBasis() {
    return givesBasis;
  }
}
