package org.ccma.cli.internal.algorithms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.text.TextFiles;
import org.ccma.cli.internal.options.FamilyOptions;
import org.ccma.cli.internal.shell.Failure;
import org.ccma.cli.internal.shell.Status;
import org.ccma.cli.internal.shell.Subcommand;
import org.ccma.curves.Engine;
import org.ccma.curves.families.CurveFamilies;
import org.ccma.verification.Checker;
import org.ccma.verification.Finding;
import org.ccma.verification.FormulaSheet;
import org.ccma.verification.Review;
import org.ccma.verification.Worksheet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code ccma check}. */
@Command(
    name = "check",
    description = "Judge a hand computation or a printed formula, and say where it went wrong.",
    footer = {
      "  ccma check worksheets/paper/design-a.toml",
      "  ccma check worksheets/curves/*.toml --json"
    })
public final class CheckCommand extends Subcommand {
  @Parameters(arity = "1..*", paramLabel = "WORKSHEET", description = "The worksheets.")
  private List<Path> files;

  @Mixin private FamilyOptions plugins;

  private final List<Map<String, Object>> claims = new ArrayList<>();
  private final Set<Engine> engines = EnumSet.noneOf(Engine.class);
  private final List<String> notes = new ArrayList<>();

  @Override
  protected int run() {
    CurveFamilies families = plugins.families();
    int status = Status.DONE;
    for (Path file : files) {
      // One broken file does not hide the others. The gravest status is the one returned.
      try {
        Review review = review(TextFiles.read(file), families);
        show(file, review);
        for (Finding claim : review.claims()) {
          status = Math.max(status, status(file, claim));
        }
      } catch (CcmaException e) {
        Failure failure = Failure.of(e);
        note(
            "ccma: "
                + (failure.message().contains(file.toString()) ? "" : file + ": ")
                + failure.message());
        status = Math.max(status, failure.status());
      }
    }
    if (json() && !claims.isEmpty()) {
      Map<String, Object> document = new LinkedHashMap<>();
      document.put("holds", status == Status.DONE);
      document.put("engine", Engine.describe(engines));
      document.put("claims", claims);
      document.put("notes", notes);
      printJson(document);
    }
    return status;
  }

  private Review review(String text, CurveFamilies families) {
    if (FormulaSheet.isOne(text)) {
      FormulaSheet sheet = FormulaSheet.parse(text);
      Review review = sheet.check(progress());
      engines.addAll(sheet.enginesUsed());
      return review;
    }
    Worksheet sheet = Worksheet.parse(text, families);
    Review review = Checker.check(sheet, progress());
    sheet.curve().ifPresent(curve -> engines.addAll(curve.enginesUsed()));
    return review;
  }

  private int status(Path file, Finding claim) {
    int status =
        switch (claim.outcome()) {
          case HOLDS -> Status.DONE;
          case FAILS -> Status.FALSE;
          case UNREADABLE -> Status.BAD_INPUT;
          case OUT_OF_REACH -> Status.OUT_OF_REACH;
        };
    if (status > Status.FALSE) {
      note("ccma: " + file + ": " + claim.name() + " is not judged: " + claim.message());
    }
    return status;
  }

  private void show(Path file, Review review) {
    for (Finding claim : review.claims()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("file", file.toString());
      entry.put("name", claim.name());
      entry.put("holds", claim.holds());
      entry.put("message", claim.message());
      claims.add(entry);
    }
    review.notes().forEach(text -> notes.add(files.size() > 1 ? file + ": " + text : text));
    if (!json()) {
      review
          .claims()
          .forEach(
              claim ->
                  out().println(claim.outcome() + "  " + labelled(claim.name(), claim.message())));
      review.notes().forEach(text -> out().println("note   " + text));
      long right = review.claims().stream().filter(Finding::holds).count();
      out().println(file + ": " + right + " of " + review.claims().size() + " claims hold");
      out().flush();
    }
  }
}
