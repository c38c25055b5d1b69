package org.ccma.cli.internal.algorithms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.formula.Formula;
import org.ccma.algebra.text.EmbeddingFile;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.export.EmbeddingExporter;
import org.ccma.export.Exporter;
import org.ccma.export.Exporters;
import org.ccma.export.FormulaExporter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code ccma export}. */
@Command(
    name = "export",
    description = "Write an algorithm as source code, a circuit or another tool's input.",
    footer = {
      "  ccma export gf256.json --format c -o gf256.c",
      "  ccma export gf256.json --format qasm",
      "  ccma export gf256.json --format sms -o gf256    (gf256_L.sms, _R.sms, _P.sms)"
    })
public final class ExportCommand extends Subcommand {
  @Parameters(
      paramLabel = "FILE",
      description =
          "An algorithm file, a formula's worksheet, or an embedding file for c, java and sage.")
  private Path file;

  @Option(
      names = "--format",
      required = true,
      paramLabel = "F",
      description =
          "c, c-batch, java, verilog, bristol, qasm, clifford-t, qc, sms, sage, magma or latex. For"
              + " a formula: rust, cpp, python, latex, verilog, bristol or c-batch.")
  private String format;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Names the function, module or class. Default: gfQ_N, or a .java file's name.")
  private @Nullable String name;

  @Option(
      names = "--keep-basis",
      description = "Take operands and result in the file's own basis, in which its counts hold.")
  private boolean keepBasis;

  @Mixin private OutputOption output;

  @Override
  protected int run() throws IOException {
    return InputFile.isJson(file)
        ? EmbeddingFile.readEither(file, this::export, this::export)
        : export(InputFile.formula(file));
  }

  private int export(Formula formula) {
    String chosen = name(FormulaExporter.defaultName(formula));
    return deliver(chosen, FormulaExporter.export(formula, format, chosen, progress()));
  }

  private int export(Embedding embedding) {
    String chosen = name(EmbeddingExporter.defaultName(embedding));
    return deliver(chosen, EmbeddingExporter.export(embedding, format, chosen, progress()));
  }

  private int export(BilinearAlgorithm algorithm) {
    String chosen = name(Exporters.defaultName(algorithm));
    Map<String, String> texts =
        Exporters.load()
            .export(
                algorithm,
                format,
                chosen,
                keepBasis || algorithm.givenBasis().isPresent()
                    ? Exporter.Basis.OWN
                    : Exporter.Basis.POLYNOMIAL,
                progress());
    return deliver(chosen, texts);
  }

  private int deliver(String chosen, Map<String, String> texts) {
    Map<String, Object> document = new LinkedHashMap<>();
    document.put("format", format);
    if (output.path().isPresent()) {
      requireJavaFile(output.path().get(), chosen, texts);
      document.put("files", write(output.path().get(), texts));
    } else if (json()) {
      Map<String, String> named = new LinkedHashMap<>();
      texts.forEach((suffix, text) -> named.put(chosen + suffix, text));
      document.put("texts", named);
    } else if (texts.size() == 1) {
      texts.values().forEach(out()::print);
    } else {
      throw new InvalidInputException(
          format
              + " is several files: give -o NAME to write NAME"
              + String.join(", NAME", texts.keySet()));
    }
    if (json()) {
      printJson(document);
    }
    return Status.DONE;
  }

  /** A public class compiles only in a file of its own name. */
  private String name(String byDefault) {
    if (name != null) {
      return name;
    }
    return output
        .path()
        .map(path -> String.valueOf(path.getFileName()))
        .filter(target -> target.endsWith(".java"))
        .map(ExportCommand::stem)
        .orElse(byDefault);
  }

  private static void requireJavaFile(Path target, String name, Map<String, String> texts) {
    String file = String.valueOf(target.getFileName());
    if (texts.containsKey(".java") && file.endsWith(".java") && !stem(file).equals(name)) {
      throw new InvalidInputException(
          "the public class "
              + name
              + " compiles only in "
              + name
              + ".java, not in "
              + file
              + ": change -o, or leave out --name");
    }
  }

  private static String stem(String fileName) {
    return fileName.replaceFirst("\\.(java|sms)$", "");
  }

  private List<Path> write(Path target, Map<String, String> texts) {
    Map<Path, String> files = new LinkedHashMap<>();
    String stem = stem(String.valueOf(target.getFileName()));
    texts.forEach(
        (suffix, text) ->
            files.put(texts.size() == 1 ? target : target.resolveSibling(stem + suffix), text));
    files.keySet().forEach(TextFiles::requireWritable);
    files.forEach(TextFiles::write);
    files.keySet().forEach(path -> note("wrote " + path));
    return new ArrayList<>(files.keySet());
  }
}
