package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.ccma.Formulas;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.cli.internal.formulas.FormulaSummary;
import org.ccma.cli.internal.options.BasisOptions;
import org.ccma.cli.internal.options.FormulaCosts;
import org.ccma.cli.internal.options.OptimizerOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.optimize.BasisKind;
import org.ccma.verification.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccma optimize}. */
@Command(
    name = "optimize",
    description = "Improve an algorithm file or a formula, whoever made it.",
    footer = {
      "  ccma optimize gf256.json --minimize mu_s0 --time 10 -o better.json",
      "  ccma optimize gf256.json --minimize additions --extension \"t^4 + t^2 + w*t + 1\""
    })
public final class OptimizeCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description = "The algorithm file, or a worksheet with a formula.")
  private Path file;

  @Mixin private BasisOptions basis;

  @Option(
      names = "--keep-basis",
      description = "Work in the file's own basis, which is a given one from then on.")
  private boolean keepBasis;

  @Mixin private OptimizerOptions options;
  @Mixin private FormulaCosts costs;
  @Mixin private SeedOption seed;
  @Mixin private OutputOption output;

  @Override
  protected int run() throws IOException {
    if (!InputFile.isJson(file)) {
      return shorten(InputFile.formula(file));
    }
    if (costs.isGiven()) {
      throw new InvalidInputException("--square-cost and --constant-cost are for formulas");
    }
    if (options.namesGeometry()) {
      throw new InvalidInputException(
          "an algorithm file has no geometry to vary: its freedoms are basis, twist and scaling;"
              + " use `ccma search`");
    }
    if (keepBasis && basis.isGiven()) {
      throw new InvalidInputException("--keep-basis leaves nothing to --basis or --extension");
    }
    BilinearAlgorithm read = Verifier.require(AlgorithmFile.read(file), progress());
    BasisOptions.Stated stated = basis.read(read, text -> note("ccma: note: " + text));
    BilinearAlgorithm start =
        stated.given().isPresent() ? read : stated.field().map(read::inField).orElse(read);
    // A circuit is for the file's own modulus; a program in another basis may stay in one.
    boolean keepsModulus =
        options.isQuantum()
            || ((keepBasis || options.isForCircuit()) && start.hasPolynomialBasis());
    BasisKind byDefault =
        read.givenBasis().isPresent() || (keepBasis && !read.hasPolynomialBasis())
            ? BasisKind.GIVEN
            : keepsModulus ? BasisKind.GIVEN_MODULUS : BasisKind.FREE;
    BasisKind kind = basis.isGiven() ? basis.kind() : byDefault;
    BilinearAlgorithm result =
        output.save(
            () ->
                options.with(
                    optimizer ->
                        stated
                            .given()
                            .map(optimizer::basis)
                            .orElse(optimizer.basis(kind))
                            .seed(seed.seed())
                            .progress(progress())
                            .optimize(start)));
    if (!json()) {
      note(
          "before: "
              + AlgorithmFile.counts(read).entrySet().stream()
                  .map(count -> count.getKey() + " " + count.getValue())
                  .collect(Collectors.joining(", ")));
    }
    AlgorithmSummary.print(this, result, read);
    return Status.DONE;
  }

  private int shorten(Formula read) {
    if (keepBasis || basis.isGiven()) {
      throw new InvalidInputException("a formula states its own product, and keeps its basis");
    }
    Formulas formulas = costs.apply(Formulas.from(read)).seed(seed.seed()).progress(progress());
    Formula result =
        FormulaSummary.save(output, () -> options.forFormula(o -> formulas.optimizer(o).find()));
    if (!json()) {
      note("before: " + FormulaSummary.counts(read));
    }
    FormulaSummary.print(this, result);
    return Status.DONE;
  }
}
