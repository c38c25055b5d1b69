package org.ccma.verification.internal.claims;

import static org.ccma.verification.internal.claims.StatedClaims.COUNTS;
import static org.ccma.verification.internal.claims.StatedClaims.MATRICES;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.Counts;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.text.Notation;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.verification.Review.Comparison;
import org.ccma.verification.internal.claims.Construction.Products;
import org.ccma.verification.internal.claims.Findings.Judgement;
import org.ccma.verification.internal.claims.Readings.Reading;
import org.ccma.verification.internal.claims.Slips.Slip;

/**
 * Judges the claims about an algorithm, in the order in which they are derived. A correction that
 * one claim needs is carried on, to see which later claims fail for no reason of their own.
 */
public final class AlgorithmClaims {

  private final FunctionField curve;
  private final FiniteField field;
  private final Labels labels;
  private final Findings findings;
  private final Slips slips;
  private final Map<String, Matrix> printed = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final List<String> corrections = new ArrayList<>();
  private final List<String> blamed = new ArrayList<>();
  private PaperMatrices stated;
  private PaperMatrices corrected;

  public AlgorithmClaims(
      FunctionField curve, Construction given, Labels labels, Findings findings) {
    this.curve = curve;
    this.field = curve.constantField();
    this.labels = labels;
    this.findings = findings;
    this.slips = new Slips(curve, labels);
    this.stated = new PaperMatrices(field, given);
    this.corrected = stated;
  }

  /** Takes the texts of the claimed matrices and the claimed counts, by their keys. */
  public void judge(Map<String, String> matrices, Map<String, Long> counts) {
    Construction given = stated.given;
    for (String name : MATRICES) {
      Optional.ofNullable(matrices.get(name))
          .flatMap(text -> ifDefined(() -> Optional.of(Notation.matrix(field, text))))
          .ifPresent(matrix -> printed.put(name, matrix));
    }
    if (given.places() == null) {
      inferPlaces();
    }
    if (given.kind() == Construction.Kind.UNSTATED && !stated.given.placesInD().isEmpty()) {
      notes.add(
          "D meets the places, at "
              + labels.list(stated.given.placesInD())
              + ", so the evaluation is taken as the general one: where D has multiplicity m, the"
              + " value of f is that of u^m f, for a uniformizer u");
    }
    if (given.q() != null || given.d() != null || given.places() != null) {
      findings.add("hypotheses", () -> HypothesisClaims.ofGeometry(stated, labels));
    }
    if (given.basis() != null) {
      findings.add("basis", () -> HypothesisClaims.ofBasis(stated, labels));
    }
    for (String name : MATRICES) {
      Optional.ofNullable(matrices.get(name))
          .ifPresent(text -> findings.add(name, () -> matrix(name, text)));
    }
    for (String name : COUNTS) {
      Optional.ofNullable(counts.get(name))
          .ifPresent(count -> findings.add(name, () -> count(name, count)));
    }
    if (Stream.concat(Stream.of("hypotheses", "basis"), MATRICES.stream())
        .anyMatch(findings::fails)) {
      ifDefined(this::printedProducts).ifPresent(this::judgeAsPrinted);
    }
    given
        .others()
        .forEach(
            (reading, other) ->
                findings.compare(
                    reading,
                    again ->
                        new AlgorithmClaims(curve, other, labels, again).judge(matrices, counts)));
  }

  /** For what only explains a finding: the finding itself reports the failure. */
  private static <T> Optional<T> ifDefined(Supplier<Optional<T>> computation) {
    try {
      return computation.get();
    } catch (CcmaException expected) {
      return Optional.empty();
    }
  }

  private void inferPlaces() {
    Stream.of("T_2D", "T_D")
        .filter(printed::containsKey)
        .findFirst()
        .flatMap(
            name ->
                ifDefined(
                    () ->
                        slips.otherPlaces(
                            stated,
                            name,
                            new Reading(Construction.need(printed.get(name), name), ""))))
        .ifPresent(
            slip -> {
              stated = slip.derivation();
              corrected = stated;
              notes.add(
                  "P is not given; the printed rows are those of "
                      + labels.list(Construction.need(stated.given.places(), "P")));
            });
  }

  private Judgement matrix(String name, String text) {
    Matrix claimed = Notation.matrix(field, text, notes::add);
    Optional<Matrix> truth = stated.matrix(name);
    if (stated.admits(name, claimed)) {
      return Judgement.holds("all " + Differences.shape(claimed) + " entries are right");
    }
    List<Evaluation> rows =
        name.startsWith("T") ? Construction.need(stated.given.places(), "P") : List.of();
    String fault =
        truth
            .map(matrix -> Differences.of(claimed, matrix, rows, labels, curve.generatorName()))
            .orElse("the stated data define no such matrix");
    Optional<Slip> slip = ifDefined(() -> slips.find(corrected, name, Readings.of(field, text)));
    if (slip.isEmpty()) {
      return Judgement.fails(
          fault
              + (name.equals("R") && followsFromPrinted(claimed)
                  ? "; it is C T_2D^-1 for the printed matrices, so it fails only because "
                      + failing("T_2D", "C")
                  : dependence(name)));
    }
    String own = slip.get().describe();
    String remedy =
        own.isEmpty()
            ? inherited()
            : "; it holds "
                + String.join(
                    ", and ", Stream.concat(Stream.of(own), corrections.stream()).toList());
    if (!slip.get().data().isEmpty()) {
      adopt(name, slip.get());
    }
    return Judgement.fails(fault + remedy);
  }

  /** Changed data are a correction of the worksheet only if they break no matrix that was right. */
  private void adopt(String name, Slip slip) {
    if (printed.entrySet().stream()
        .allMatch(entry -> !admits(corrected, entry) || admits(slip.derivation(), entry))) {
      corrected = slip.derivation();
      corrections.add(slip.data());
      blamed.add(name);
    }
  }

  private static boolean admits(PaperMatrices derivation, Map.Entry<String, Matrix> matrix) {
    return ifDefined(() -> Optional.of(derivation.admits(matrix.getKey(), matrix.getValue())))
        .orElse(false);
  }

  private String inherited() {
    return "; it fails only because of the slip in "
        + String.join(" and ", blamed)
        + ", and holds "
        + String.join(", and ", corrections);
  }

  private String dependence(String name) {
    boolean geometry = findings.fails("hypotheses") && !name.startsWith("T");
    return geometry || findings.fails("basis")
        ? "; it is computed from the stated data, and " + failing("hypotheses", "basis")
        : "";
  }

  private String failing(String... names) {
    List<String> failed = Stream.of(names).filter(findings::fails).toList();
    return String.join(" and ", failed)
        + (failed.size() > 1 || failed.contains("hypotheses") ? " fail" : " fails");
  }

  private boolean followsFromPrinted(Matrix output) {
    Matrix t = printed.get("T_2D");
    Optional<Matrix> c =
        Optional.ofNullable(printed.get("C")).or(() -> ifDefined(() -> stated.matrix("C")));
    Optional<Matrix> used = Optional.ofNullable(t).or(() -> ifDefined(() -> stated.matrix("T_2D")));
    return (findings.fails("T_2D") || findings.fails("C"))
        && used.filter(matrix -> matrix.rowCount() == output.columnCount())
            .map(output::multiply)
            .filter(product -> c.equals(Optional.of(product)))
            .isPresent();
  }

  private Judgement count(String name, long claimed) {
    if (name.equals("rank") && stated.given.places() != null) {
      AssumedBlocks assumed = new AssumedBlocks(field, stated.given, labels);
      if (assumed.areNeeded()) {
        return assumed.rank(claimed, notes::add);
      }
    }
    // With no basis there is nothing to derive, but printed matrices can still be counted.
    Optional<Products> asPrinted = ifDefined(this::printedProducts);
    boolean derivable =
        name.equals("rank")
            ? stated.given.places() != null
            : stated.given.basis() != null
                && stated.given.places() != null
                && stated.given.q() != null;
    Optional<Integer> actual =
        derivable || asPrinted.isEmpty()
            ? count(name, stated)
            : asPrinted.map(products -> count(name, products));
    String fact =
        actual
            .map(value -> name + " is " + value + (derivable ? "" : " in the printed matrices"))
            .orElse("the stated data define no algorithm to count");
    if (actual.filter(value -> value == claimed).isPresent()) {
      return Judgement.holds(fact);
    }
    String remedy = dependence(name);
    if (!corrections.isEmpty()
        && count(name, corrected).filter(value -> value == claimed).isPresent()) {
      remedy = inherited();
    } else if (MATRICES.stream().anyMatch(findings::fails)
        && asPrinted.filter(products -> count(name, products) == claimed).isPresent()) {
      remedy =
          "; that is the count in the printed matrices, so it fails only because "
              + failing(MATRICES.toArray(String[]::new));
    }
    return Judgement.fails(fact + (actual.isPresent() ? ", not " + claimed : "") + remedy);
  }

  private Optional<Integer> count(String name, PaperMatrices derivation) {
    if (name.equals("rank")) {
      return Optional.of(
          derivation.blocks().stream().mapToInt(block -> block.left().rowCount()).sum());
    }
    Optional<Matrix> output =
        Optional.ofNullable(printed.get("R"))
            .filter(matrix -> derivation.admits("R", matrix))
            .or(() -> derivation.matrix("R"));
    return derivation
        .matrix("T_D")
        .flatMap(forward -> output.flatMap(r -> derivation.assemble(forward, r)))
        .map(products -> count(name, products));
  }

  private static int count(String name, Products products) {
    List<Matrix> all = List.of(products.left(), products.right(), products.output());
    Counts counts =
        new Counts(
            products.left().rowCount(),
            all.stream().mapToInt(m -> m.rowCount() * m.columnCount()).sum(),
            all.stream().mapToInt(m -> m.count(0)).sum(),
            all.stream().mapToInt(m -> m.count(1)).sum());
    return switch (name) {
      case "rank" -> counts.rank();
      case "mu_s0" -> counts.muS0();
      case "mu_s1" -> counts.muS1();
      default -> counts.muS();
    };
  }

  /** The algorithm that a reader would take from the page. */
  private Optional<Products> printedProducts() {
    Matrix large = printed.get("T_2D");
    Optional<Matrix> output =
        Optional.ofNullable(printed.get("R"))
            .or(
                () ->
                    Optional.ofNullable(printed.get("C"))
                        .filter(c -> large != null && c.columnCount() == large.columnCount())
                        .flatMap(
                            c -> Construction.need(large, "T_2D").transpose().solve(c.transpose()))
                        .map(Matrix::transpose));
    if (output.isEmpty()) {
      return Optional.empty();
    }
    Matrix r = output.get();
    Optional<Matrix> forward =
        Optional.ofNullable(printed.get("T_D"))
            .or(
                () ->
                    Optional.ofNullable(large)
                        .filter(t -> t.columnCount() >= r.rowCount())
                        .map(t -> t.columnRange(0, r.rowCount())));
    return forward
        .filter(t -> t.rowCount() == r.columnCount() && t.columnCount() == r.rowCount())
        .flatMap(t -> isPlain() ? Optional.of(new Products(t, t, r)) : stated.assemble(t, r));
  }

  private boolean isPlain() {
    List<Evaluation> places = stated.given.places();
    return stated.given.d2() == null
        && (places == null || places.stream().allMatch(at -> at.degree() == 1));
  }

  private void judgeAsPrinted(Products products) {
    Place q = stated.given.q();
    Optional<Matrix> basis =
        ifDefined(stated::basisAtQ)
            .filter(matrix -> matrix.rowCount() == products.left().columnCount())
            .map(Matrix::transpose);
    Optional<ExtensionField> extension = Optional.ofNullable(q).map(Place::residueField);
    notes.add(new PrintedAlgorithm(products).describe(extension, basis));
  }

  /** What concerns the claims together. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Each printed matrix beside the true one. */
  public List<Comparison> comparisons() {
    return printed.entrySet().stream()
        .map(
            entry ->
                new Comparison(
                    entry.getKey(),
                    entry.getValue(),
                    admits(stated, entry)
                        ? Optional.of(entry.getValue())
                        : ifDefined(() -> stated.matrix(entry.getKey()))))
        .toList();
  }
}
