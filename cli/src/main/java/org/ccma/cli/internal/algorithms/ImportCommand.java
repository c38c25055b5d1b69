package org.ccma.cli.internal.algorithms;

import java.nio.file.Path;
import java.util.List;
import org.ccma.algebra.GivenBasis;
import org.ccma.cli.internal.options.BasisOptions;
import org.ccma.cli.internal.options.FieldOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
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
      "  ccma import --format slp aes.slp --q 2 --extension \"t^8+t^4+t^3+t+1\" -o aes.json"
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

  @Mixin private OutputOption output;

  @Override
  protected int run() {
    ImportFormat chosen = format == null ? ImportFormat.of(files) : ImportFormat.of(format);
    GivenBasis target = basis.stated(field.field(), field.notes());
    AlgorithmSummary.print(this, output.save(() -> chosen.read(target, files, field.notes())));
    return Status.DONE;
  }
}
