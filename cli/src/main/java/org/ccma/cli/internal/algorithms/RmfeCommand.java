package org.ccma.cli.internal.algorithms;

import java.util.List;
import java.util.Map;
import org.ccma.RankBounds;
import org.ccma.Rmfe;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.EmbeddingFile;
import org.ccma.algebra.text.Notation;
import org.ccma.cli.internal.options.FamilyOptions;
import org.ccma.cli.internal.options.FieldOptions;
import org.ccma.cli.internal.options.OutputOption;
import org.ccma.cli.internal.options.SeedOption;
import org.ccma.cli.internal.options.ThreadsOption;
import org.ccma.cli.internal.options.VariablesOption;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.families.CurveFamilies;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ccma rmfe}. */
@Command(
    name = "rmfe",
    description = "Embed GF(q)^k into GF(q^n), so that one product gives k.",
    footer = {
      "  ccma rmfe --q 2 --n 64",
      "  ccma rmfe --q 2 --k 16 --explain",
      "  ccma rmfe --q 2 --extension \"t^128+t^7+t^2+t+1\" -o slots.json"
    })
public final class RmfeCommand extends Subcommand {
  /** Past this n, the matrices are of no use to a reader. */
  private static final int MAX_SHOWN = 16;

  @Mixin private FieldOptions fieldOptions;

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "The number of slots. Default: the most that are found in the field.")
  private @Nullable Integer slots;

  @Option(
      names = "--n",
      paramLabel = "N",
      description = "The degree of the extension. Default: the least that is found for K slots.")
  private @Nullable Integer degree;

  @Option(
      names = "--extension",
      paramLabel = "POLY",
      description = "GF(q^n) as a polynomial in t. Default: our choice.")
  private @Nullable String extension;

  @Option(
      names = "--curve",
      paramLabel = "EQ",
      description =
          "An equation, several parted by semicolons, or a name from `ccma families`. Default: the"
              + " planner's choice.")
  private @Nullable String curve;

  @Mixin private VariablesOption variables;

  @Mixin private FamilyOptions familyOptions;

  @Mixin private SeedOption seed;

  @Mixin private ThreadsOption threads;

  @Mixin private OutputOption output;

  @Option(names = "--explain", description = "Show the plan and the construction step by step.")
  private boolean explain;

  @Override
  protected int run() {
    if (output.namesWorksheet()) {
      throw new InvalidInputException("the result is an embedding file, so name it .json");
    }
    Rmfe.Result result = request().derive();
    Embedding embedding = result.embedding();
    output.path().ifPresent(file -> EmbeddingFile.write(file, embedding));
    if (json()) {
      Map<String, Object> document = EmbeddingFile.document(embedding);
      if (explain) {
        document.put("explanation", result.explanation());
      }
      printJson(document);
    } else {
      if (explain) {
        out().println(result.explanation());
      }
      summarize(embedding);
    }
    return Status.DONE;
  }

  private Rmfe request() {
    FiniteField field = fieldOptions.field();
    if (slots == null && degree == null && extension == null) {
      throw new InvalidInputException(
          "give the number of slots with --k, or the field with --n or --extension");
    }
    if (curve == null && variables.isGiven()) {
      throw new InvalidInputException("--variables names those of a curve; give --curve too");
    }
    CurveFamilies families = familyOptions.families();
    Rmfe request =
        curve == null ? Rmfe.over(field) : Rmfe.on(variables.curve(families, fieldOptions, curve));
    request = slots == null ? request : request.slots(slots);
    request = degree == null ? request : request.degree(degree);
    request =
        extension == null
            ? request
            : request.extension(ExtensionField.of(Notation.polynomial(field, extension, "t")));
    return request
        .families(families)
        .seed(seed.seed())
        .threads(threads.threads())
        .progress(progress());
  }

  private void summarize(Embedding embedding) {
    int k = embedding.slots();
    int n = embedding.degree();
    out().println(labelled("embedding", embedding));
    if (embedding.field().degree() > 1) {
      out().println(labelled("modulus", embedding.field().modulus().toString("w")));
    }
    out().println(labelled("extension", embedding.extension().modulus()));
    for (String key : List.of("method", "engine")) {
      embedding.origin().get(key).ifPresent(value -> out().println(labelled(key, value)));
    }
    if (degree == null && extension == null) {
      out()
          .println(
              labelled(
                  "bound",
                  (n == 2 * k - 1 ? "optimal: " : "")
                      + "no embedding with these slots has n below "
                      + (2 * k - 1)));
    } else {
      int most = RankBounds.mostSlots(n);
      out()
          .println(
              labelled(
                  "bound",
                  (k == most ? "optimal: " : "")
                      + "no embedding into this field has k above "
                      + most));
    }
    out().println(labelled("verified", "on all " + k + " x " + k + " pairs of unit vectors"));
    if (n <= MAX_SHOWN) {
      print("encode", embedding.encodeMatrix());
      print("decode", embedding.decodeMatrix());
    } else if (output.path().isEmpty()) {
      out().println(labelled("matrices", "too large to show; use -o FILE or --json"));
    }
  }

  private void print(String name, Matrix matrix) {
    out().println(name);
    matrix.toString().lines().forEach(row -> out().println("  " + row));
  }
}
