package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.algebra.text.EmbeddingFile;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.FamilyOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.Checker;
import org.ccma.verification.Finding;
import org.ccma.verification.FormulaSheet;
import org.ccma.verification.Report;
import org.ccma.verification.Worksheet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccma report}. */
@Command(
    name = "report",
    description = "Show an algorithm, an embedding or a worksheet as HTML or LaTeX.",
    footer = {
      "  ccma report worksheets/paper/design-a.toml -o design-a.html",
      "  ccma report better.json --before gf256.json -o gain.tex"
    })
public final class ReportCommand extends Subcommand {

  enum Format {
    HTML,
    LATEX
  }

  @Parameters(
      paramLabel = "FILE",
      description = "An algorithm file, an embedding file or a worksheet.")
  private Path file;

  @Option(
      names = "--format",
      paramLabel = "F",
      description = "html or latex. Default: latex for -o NAME.tex, else html.")
  private @Nullable Format format;

  @Option(
      names = "--before",
      paramLabel = "FILE",
      description = "The algorithm before an optimization, to show beside it.")
  private @Nullable Path before;

  @Mixin private OutputOption output;
  @Mixin private FamilyOptions plugins;

  @Override
  protected int run() throws IOException {
    Report report =
        InputFile.isJson(file)
            ? EmbeddingFile.readEither(file, this::ofAlgorithm, this::ofEmbedding)
            : ofWorksheet();
    boolean tex = output.path().filter(path -> path.toString().endsWith(".tex")).isPresent();
    Format chosen = format != null ? format : tex ? Format.LATEX : Format.HTML;
    String text = chosen == Format.LATEX ? report.latex() : report.html();
    output.path().ifPresent(path -> TextFiles.write(path, text));
    if (json()) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("holds", report.holds());
      document.put("format", chosen.name().toLowerCase(Locale.ROOT));
      output
          .path()
          .ifPresentOrElse(
              path -> document.put("file", path.toString()), () -> document.put("text", text));
      printJson(document);
    } else if (output.path().isEmpty()) {
      out().print(text);
    }
    if (!report.holds()) {
      String word = report.outcome() == Finding.Outcome.FAILS ? " holds" : " is judged";
      note("ccma: not everything in " + file + word + "; the report shows where");
    }
    return Status.of(report.outcome());
  }

  private Report ofAlgorithm(BilinearAlgorithm algorithm) {
    return before == null ? Report.of(algorithm) : Report.of(AlgorithmFile.read(before), algorithm);
  }

  private Report ofEmbedding(Embedding embedding) {
    refuseBefore("an embedding");
    return Report.of(embedding, progress());
  }

  private void refuseBefore(String kind) {
    if (before != null) {
      throw new InvalidInputException(
          "--before compares algorithm files, but " + file + " is " + kind);
    }
  }

  private Report ofWorksheet() {
    refuseBefore("a worksheet");
    CurveFamilies families = plugins.families();
    return InputFile.read(file, text -> ofText(String.valueOf(file.getFileName()), text, families));
  }

  private Report ofText(String title, String text, CurveFamilies families) {
    if (FormulaSheet.isOne(text)) {
      FormulaSheet sheet = FormulaSheet.parse(text);
      return Report.of(title, sheet, sheet.check(progress()));
    }
    Worksheet worksheet = Worksheet.parse(text, families);
    return Report.of(title, worksheet, Checker.check(worksheet, progress()));
  }
}
