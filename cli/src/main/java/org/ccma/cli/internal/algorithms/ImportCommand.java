package org.ccma.cli.internal.algorithms;

import java.nio.file.Path;
import java.util.List;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.cli.internal.formulas.FormulaSummary;
import org.ccma.cli.internal.options.BasisOptions;
import org.ccma.cli.internal.options.FieldOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.options.ProductOptions;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.export.FormulaImporter;
import org.ccma.export.ImportFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccma import}. */
@Command(
    name = "import",
    description = "Read and prove another tool's algorithm: SMS matrices, or a circuit.",
    footer = {
      "  ccma import --format sms L.sms R.sms P.sms --q 3 --extension \"t^5-t+1\" -o a.json",
      "  ccma import --format slp aes.slp --q 2 --extension \"t^8+t^4+t^3+t+1\" -o aes.json",
      "  ccma import L.sms R.sms P.sms -o toom.toml    (a product of polynomials, as a formula)"
    })
public final class ImportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "One circuit, or the SMS matrices L and R (rank x n) and P (n x rank).")
  private List<Path> files;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "sms, slp, bristol, qasm or qc. Default: the one that the files show.")
  private @Nullable String format;

  @Mixin private FieldOptions field;

  @Mixin private BasisOptions basis;

  @Mixin private ProductOptions product;

  @Mixin private OutputOption output;

  @Override
  protected int run() {
    ImportFormat chosen = format == null ? ImportFormat.of(files) : ImportFormat.of(format);
    if (product.isGiven()
        || (!basis.isGiven() && (output.path().isEmpty() || output.namesWorksheet()))) {
      FormulaSummary.print(this, FormulaSummary.save(output, () -> formula(chosen)));
      return Status.DONE;
    }
    GivenBasis target = basis.stated(field.field(), field.notes());
    AlgorithmSummary.print(this, output.save(() -> chosen.read(target, files, field.notes())));
    return Status.DONE;
  }

  private Formula formula(ImportFormat chosen) {
    if (basis.isGiven()) {
      throw new InvalidInputException(
          "--modulo and --terms give a formula, and --extension and --basis a field: choose one");
    }
    return product.isGiven()
        ? FormulaImporter.read(chosen, product.product(field.scalars()), files, field.notes())
        : FormulaImporter.read(chosen, field.scalars(), files, field.notes());
  }
}
