package org.ccma.verification;

import static java.util.Comparator.naturalOrder;
import static org.ccma.verification.internal.report.Page.Cell.formula;
import static org.ccma.verification.internal.report.Page.Cell.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.curves.FunctionField;
import org.ccma.verification.Finding.Outcome;
import org.ccma.verification.internal.report.HtmlPage;
import org.ccma.verification.internal.report.LatexPage;
import org.ccma.verification.internal.report.Page;
import org.ccma.verification.internal.report.Page.Cell;
import org.ccma.verification.internal.report.Picture;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm, an embedding or a checked worksheet, as one self-contained HTML page or as LaTeX.
 */
public final class Report {
  private static final String LEGEND =
      "Entries 0 are white, entries 1 blue, and the others, which cost a scalar multiplication,"
          + " amber.";
  private static final int MAX_ROWS = 300;

  private final String title;
  private final Outcome outcome;
  private final Consumer<Page> content;

  private Report(String title, Outcome outcome, Consumer<Page> content) {
    this.title = title;
    this.outcome = outcome;
    this.content = content;
  }

  /** A report on an algorithm, which is verified and recounted for it. */
  public static Report of(BilinearAlgorithm algorithm) {
    return of(List.of(algorithm), List.of(""));
  }

  /** A report on an optimization: two algorithms for fields of one size, side by side. */
  public static Report of(BilinearAlgorithm before, BilinearAlgorithm after) {
    if (before.field().order() != after.field().order() || before.degree() != after.degree()) {
      throw new InvalidInputException(
          "the algorithms are for different fields: "
              + before.extension()
              + " and "
              + after.extension());
    }
    return of(List.of(before, after), List.of("before", "after"));
  }

  private static Report of(List<BilinearAlgorithm> versions, List<String> names) {
    BilinearAlgorithm last = versions.get(versions.size() - 1);
    List<Verdict> verdicts = versions.stream().map(Verifier::verify).toList();
    Optional<Verdict> least =
        verdicts.get(verdicts.size() - 1).holds() ? CountBounds.confirm(last) : Optional.empty();
    List<Verdict> all = Stream.concat(verdicts.stream(), least.stream()).toList();
    return new Report(
        "Multiplication in " + last.extension() + " over " + last.field() + ", rank " + last.rank(),
        all.stream().anyMatch(Verdict::isWrong)
            ? Outcome.FAILS
            : all.stream().allMatch(Verdict::holds) ? Outcome.HOLDS : Outcome.OUT_OF_REACH,
        page -> {
          List<List<Cell>> facts = new ArrayList<>();
          for (int i = 0; i < verdicts.size(); i++) {
            Verdict verdict = verdicts.get(i);
            String word = verdict.holds() ? "verified" : verdict.isWrong() ? "WRONG" : "NOT PROVED";
            facts.add(
                List.of(
                    judged(verdict.holds(), (names.get(i) + " " + word).strip()),
                    text(verdict.message())));
          }
          least.ifPresent(
              bound ->
                  facts.add(
                      List.of(
                          judged(bound.holds(), bound.holds() ? "optimal" : "not confirmed"),
                          text(bound.message()))));
          facts.addAll(constants(last.field()));
          facts.addAll(basis(last));
          page.table(facts);
          counts(page, versions);
          matrices(page, versions, names);
          origin(page, last.origin().entries());
        });
  }

  /** A report on an embedding, which is proved for it. The listener can cancel the proof. */
  public static Report of(Embedding embedding, Progress progress) {
    EmbeddingProof proof = EmbeddingProof.of(embedding, progress);
    return new Report(
        "An embedding with " + embedding,
        proof.holds() ? Outcome.HOLDS : Outcome.FAILS,
        page -> {
          List<List<Cell>> facts = new ArrayList<>();
          facts.add(
              List.of(
                  judged(proof.holds(), proof.holds() ? "verified" : "WRONG"),
                  text(proof.message())));
          facts.addAll(constants(embedding.field()));
          facts.add(List.of(text("extension"), formula(embedding.extension().modulus() + " = 0")));
          facts.add(List.of(text("basis"), text("the powers of t")));
          page.table(facts);
          page.heading("Matrices");
          page.paragraph(
              "The product of x and y, slot by slot, is decode * ((encode * x)(encode * y)). "
                  + LEGEND);
          page.pictures(
              List.of(
                  new Picture("encode", embedding.encodeMatrix()),
                  new Picture("decode", embedding.decodeMatrix())));
          origin(page, embedding.origin().entries());
        });
  }

  /** A report on a worksheet's claims, with the wrong entries of its matrices marked. */
  public static Report of(String title, Worksheet worksheet, Review review) {
    return new Report(
        title,
        gravest(review),
        page -> {
          List<List<Cell>> facts =
              new ArrayList<>(
                  List.of(verdict(review), List.of(text("field"), text(worksheet.field()))));
          facts.addAll(constants(worksheet.field()));
          worksheet
              .curve()
              .map(FunctionField::equations)
              .ifPresent(equations -> rows(facts, "curve", equations, true));
          worksheet.q().ifPresent(q -> rows(facts, "Q", q, true));
          worksheet.d().ifPresent(d -> rows(facts, "D", d, true));
          worksheet.basis().ifPresent(basis -> rows(facts, "basis", basis, true));
          page.table(facts);
          claims(page, review);
          comparisons(page, review.matrices());
        });
  }

  /** A report on a printed formula: its claims, and its steps as they were read. */
  public static Report of(String title, FormulaSheet sheet, Review review) {
    return new Report(
        title,
        gravest(review),
        page -> {
          page.table(
              List.of(verdict(review), List.of(text("product"), text(sheet.claims().product()))));
          claims(page, review);
          List<Map.Entry<Integer, String>> steps = sheet.claims().steps();
          page.heading(steps.size() > MAX_ROWS ? "The first " + MAX_ROWS + " steps" : "Steps");
          page.table(
              steps.stream()
                  .limit(MAX_ROWS)
                  .map(step -> List.of(text("line " + step.getKey()), text(step.getValue())))
                  .toList());
        });
  }

  private static Outcome gravest(Review review) {
    return review.claims().stream().map(Finding::outcome).max(naturalOrder()).orElse(Outcome.HOLDS);
  }

  private static void claims(Page page, Review review) {
    page.heading("Claims");
    if (!review.claims().isEmpty()) {
      page.table(
          review.claims().stream()
              .map(
                  claim ->
                      List.of(
                          judged(claim.holds(), claim.outcome().toString()),
                          text(claim.name()),
                          text(claim.message())))
              .toList());
    }
    review.notes().forEach(note -> page.paragraph("Note: " + note + "."));
  }

  /** A claim that could not be judged is not called false. */
  private static List<Cell> verdict(Review review) {
    List<String> refuted = new ArrayList<>();
    List<String> open = new ArrayList<>();
    for (Finding claim : review.claims()) {
      if (!claim.holds()) {
        (claim.outcome() == Outcome.FAILS ? refuted : open).add(claim.name());
      }
    }
    int all = review.claims().size();
    return List.of(
        judged(
            review.holds(), review.holds() ? "holds" : refuted.isEmpty() ? "NOT JUDGED" : "FALSE"),
        text(
            (all - refuted.size() - open.size())
                + " of "
                + all
                + " claims hold."
                + (refuted.isEmpty() ? "" : " False: " + String.join(", ", refuted) + ".")
                + (open.isEmpty() ? "" : " Not judged: " + String.join(", ", open) + ".")));
  }

  private static Cell judged(boolean good, String word) {
    return new Cell(word, good ? Page.Style.GOOD : Page.Style.BAD);
  }

  private static List<List<Cell>> constants(FiniteField field) {
    return field.degree() == 1
        ? List.of()
        : List.of(List.of(text("modulus"), formula(field.modulus().toString("w") + " = 0")));
  }

  private static List<List<Cell>> basis(BilinearAlgorithm algorithm) {
    Optional<GivenBasis> given = algorithm.givenBasis();
    List<List<Cell>> rows = new ArrayList<>();
    for (String equation :
        given
            .map(GivenBasis::equations)
            .orElse(List.of(algorithm.extension().modulus().toString()))) {
      rows.add(List.of(text(rows.isEmpty() ? "extension" : ""), formula(equation + " = 0")));
    }
    String own =
        algorithm.hasPolynomialBasis()
            ? "the powers of t"
            : "free: the rows of the matrix basis, in powers of t";
    rows.add(List.of(text("basis"), text(given.map(basis -> "given: " + basis).orElse(own))));
    return rows;
  }

  private static void counts(Page page, List<BilinearAlgorithm> versions) {
    List<Map<?, ?>> counts = new ArrayList<>(versions.stream().map(Report::counts).toList());
    boolean recalled = false;
    if (versions.size() == 1
        && versions.get(0).origin().get("optimization").orElse(null) instanceof Map<?, ?> search
        && search.get("before") instanceof Map<?, ?> before) {
      counts.add(0, before);
      recalled = true;
    }
    List<List<Cell>> rows = new ArrayList<>();
    if (counts.size() > 1) {
      rows.add(List.of(text(""), text(recalled ? "before, as stated" : "before"), text("after")));
    }
    for (Object name : counts.get(counts.size() - 1).keySet()) {
      List<Cell> row = new ArrayList<>(List.of(text(name)));
      for (Map<?, ?> count : counts) {
        row.add(
            text(
                count.containsKey(name)
                    ? plain(count.get(name))
                    : recalled ? "not stated" : "none"));
      }
      rows.add(row);
    }
    page.heading("Counts");
    page.paragraph(
        "Over all three matrices, mu_s0 counts the entries that are not 0, mu_s1 those that are not"
            + " 1, and mu_s those that are neither.");
    page.table(rows);
    if (recalled) {
      page.paragraph("The counts before the optimization are those that the file states.");
    }
  }

  private static Map<String, Object> counts(BilinearAlgorithm algorithm) {
    Map<String, Object> counts = new LinkedHashMap<>(AlgorithmFile.counts(algorithm));
    algorithm.program().ifPresent(program -> counts.put("gates", program.steps().size()));
    return counts;
  }

  private static void matrices(Page page, List<BilinearAlgorithm> versions, List<String> names) {
    page.heading("Matrices");
    page.paragraph("The product of x and y is output * ((left * x) . (right * y)). " + LEGEND);
    for (int i = 0; i < versions.size(); i++) {
      BilinearAlgorithm algorithm = versions.get(i);
      String prefix = names.get(i).isEmpty() ? "" : names.get(i) + ": ";
      List<Picture> pictures =
          new ArrayList<>(
              List.of(
                  new Picture(
                      prefix + (algorithm.isSymmetric() ? "left = right" : "left"),
                      algorithm.left())));
      if (!algorithm.isSymmetric()) {
        pictures.add(new Picture(prefix + "right", algorithm.right()));
      }
      pictures.add(new Picture(prefix + "output", algorithm.output()));
      if (!algorithm.hasPolynomialBasis() && algorithm.givenBasis().isEmpty()) {
        pictures.add(new Picture(prefix + "basis", algorithm.basis()));
      }
      page.pictures(pictures);
    }
  }

  private static void comparisons(Page page, List<Review.Comparison> matrices) {
    if (!matrices.isEmpty()) {
      page.heading("Matrices");
      page.paragraph(LEGEND + " Wrong entries are red.");
    }
    for (Review.Comparison matrix : matrices) {
      List<Picture> pictures =
          new ArrayList<>(
              List.of(
                  new Picture(
                      matrix.name() + " as printed",
                      matrix.printed(),
                      matrix.computed().orElse(matrix.printed()))));
      matrix
          .computed()
          .filter(computed -> !computed.equals(matrix.printed()))
          .ifPresent(
              computed -> pictures.add(new Picture(matrix.name() + " as computed", computed)));
      page.pictures(pictures);
    }
  }

  private static void origin(Page page, Map<String, Object> origin) {
    List<List<Cell>> rows = new ArrayList<>();
    origin.forEach(
        (key, value) ->
            rows(rows, key, value, key.matches("curve|Q|D2?|P|places|basis\\w*|B_\\w+")));
    if (!rows.isEmpty()) {
      page.heading("Origin");
      page.paragraph(
          "What the file says of itself. None of it is checked"
              + (rows.size() > MAX_ROWS
                  ? ", and only the first " + MAX_ROWS + " lines are shown."
                  : "."));
      page.table(rows.subList(0, Math.min(rows.size(), MAX_ROWS)));
    }
  }

  /** A row for each item of a list or a map, with the label on the first. */
  private static void rows(List<List<Cell>> rows, String label, Object value, boolean formulas) {
    Collection<?> items =
        value instanceof Map<?, ?> map
            ? map.entrySet().stream()
                .map(entry -> entry.getKey() + ": " + plain(entry.getValue()))
                .toList()
            : value instanceof List<?> list && formulas ? list : List.of(value);
    int first = rows.size();
    items.forEach(
        item ->
            rows.add(
                List.of(
                    text(rows.size() == first ? label : ""),
                    formulas ? formula(plain(item)) : text(plain(item)))));
  }

  /** A value of an origin in words: a list as "a, b", and a map as "a 1, b 2". */
  private static String plain(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return plain(
          map.entrySet().stream()
              .map(entry -> entry.getKey() + " " + nested(entry.getValue()))
              .toList());
    }
    return value instanceof List<?> list
        ? list.isEmpty()
            ? "none"
            : list.stream().map(Report::nested).collect(Collectors.joining(", "))
        : String.valueOf(value);
  }

  private static String nested(Object value) {
    return value instanceof Map || value instanceof List ? "(" + plain(value) + ")" : plain(value);
  }

  /** Whether the algorithms are right, or all claims hold. */
  public boolean holds() {
    return outcome == Outcome.HOLDS;
  }

  /** The gravest outcome of its claims. An algorithm that is not proved is out of reach. */
  public Outcome outcome() {
    return outcome;
  }

  /** A page that needs no other file, no script and no network. */
  public String html() {
    return render(new HtmlPage());
  }

  /** A whole document for pdfLaTeX. */
  public String latex() {
    return render(new LatexPage());
  }

  private String render(Page page) {
    content.accept(page);
    return page.finish(title);
  }
}
