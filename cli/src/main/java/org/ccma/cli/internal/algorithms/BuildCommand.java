package org.ccma.cli.internal.algorithms;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ccma.Ccma;
import org.ccma.Derivation;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.BasisOptions;
import org.ccma.cli.internal.options.OptimizerOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.options.ProblemOptions;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.optimize.BasisKind;
import org.ccma.optimize.Freedom;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma build}. */
@Command(
    name = "build",
    description = "Construct, optimize and verify an algorithm for GF(q^n).",
    footer = {
      "  ccma build --q 4 --n 4",
      "  ccma build --q 2 --extension \"t^8+t^4+t^3+t+1\" -o aes.json",
      "  ccma build --q 2 --n 8 --minimize gates --max-depth 6",
      "  ccma build --q 16 --n 13 --curve \"y^2 + y = x^5\" --explain",
      "  ccma build worksheets/paper/baum-shokrollahi.toml --vary basis"
    })
public final class BuildCommand extends Subcommand {
  @Mixin private ProblemOptions problemOptions;
  @Mixin private BasisOptions basis;
  @Mixin private OptimizerOptions optimizer;
  @Mixin private SeedOption seed;
  @Mixin private OutputOption output;

  @Option(names = "--explain", description = "Show the plan and the derivation step by step.")
  private boolean explain;

  @Option(
      names = "--worksheet",
      paramLabel = "FILE",
      description =
          "Write the result as a worksheet too, as -o FILE.toml does. Only the basis is then"
              + " optimized.")
  private @Nullable Path worksheet;

  @Override
  protected int run() {
    Ccma problem =
        problemOptions
            .problem(basis)
            .seed(seed.seed())
            .threads(optimizer.threads())
            .progress(progress());
    Path sheet =
        worksheet != null || !output.namesWorksheet() ? worksheet : output.path().orElseThrow();
    if (worksheet != null) {
      TextFiles.requireWritable(worksheet);
      if (output.namesWorksheet()
          || output.path().map(BuildCommand::absolute).equals(Optional.of(absolute(worksheet)))) {
        throw new InvalidInputException(
            "with --worksheet, -o names the algorithm file: give another name, in .json");
      }
    }
    if (sheet != null
        && (optimizer.names(Freedom.TWIST, Freedom.SCALING) || optimizer.namesGeometry())) {
      throw new InvalidInputException(
          "a worksheet can state only a change of basis; use --vary basis");
    }
    if (optimizer.namesGeometry() && !optimizer.isOff()) {
      if (explain) {
        throw new InvalidInputException(
            "--explain follows one construction; vary only basis, twist and scaling");
      }
      AlgorithmSummary.print(this, output.save(() -> SearchCommand.search(problem, optimizer)));
      return Status.DONE;
    }
    if (optimizer.isForCircuit() && !explain && sheet == null) {
      AlgorithmSummary.print(
          this, output.save(() -> optimizer.with(o -> problem.optimizer(o).build())));
      return Status.DONE;
    }
    boolean keep = optimizer.isOff() || (problemOptions.givesBasis() && !optimizer.isAskedFor());
    Set<Freedom> stated =
        (optimizer.isForCircuit() && !basis.isGiven())
                || basis.kind() == BasisKind.POLYNOMIAL
                || basis.kind() == BasisKind.GIVEN_MODULUS
            ? Set.of()
            : Set.of(Freedom.BASIS);
    Derivation derivation =
        keep
            ? problem.unoptimized().derive()
            : optimizer.with(o -> problem.optimizer(sheet == null ? o : o.vary(stated)).derive());
    show(derivation, sheet);
    return Status.DONE;
  }

  private void show(Derivation derivation, @Nullable Path sheet) {
    BilinearAlgorithm algorithm = derivation.algorithm();
    if (!output.namesWorksheet()) {
      output.save(() -> algorithm);
    } else if (algorithm.program().isPresent()) {
      note("a worksheet holds no program; to keep that too, use -o FILE.json with --worksheet");
    }
    if (sheet != null) {
      TextFiles.write(sheet, derivation.worksheet());
      algorithm
          .givenBasis()
          .ifPresent(
              given ->
                  note(
                      "a worksheet is in powers of t; only an algorithm file records a given"
                          + " basis"));
    }
    derivation
        .shortfall()
        .ifPresent(
            cause ->
                note(
                    "the original construction "
                        + cause
                        + ", so this one uses general evaluation"));
    Map<String, Object> extra = new LinkedHashMap<>(derivation.matrices());
    if (explain && json()) {
      extra.put("explanation", derivation.explanation());
    } else if (explain) {
      out().println(derivation.explanation());
    }
    AlgorithmSummary.print(this, algorithm, extra);
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }
}
