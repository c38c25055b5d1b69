package org.ccma.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.curves.CurveNotation;
import org.ccma.curves.Engine;
import org.ccma.curves.FunctionField;
import org.ccma.verification.internal.claims.AlgorithmClaims;
import org.ccma.verification.internal.claims.Construction;
import org.ccma.verification.internal.claims.CurveClaims;
import org.ccma.verification.internal.claims.Findings;
import org.ccma.verification.internal.claims.Labels;

/**
 * Judges a hand computation, claim by claim. It compares meaning and not form, gives the reason why
 * a claim is false, and names the correction where one of the usual slips explains it.
 */
public final class Checker {
  private Checker() {}

  /** Judges every claim. A worksheet with nothing to judge throws {@link InvalidInputException}. */
  public static Review check(Worksheet worksheet) {
    return check(worksheet, Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public static Review check(Worksheet worksheet, Progress progress) {
    Review review = byEachRoute(worksheet, progress);
    if (review.claims().isEmpty()) {
      throw new InvalidInputException(
          "there is nothing to check: the worksheet has no claims, and no Q, D or P");
    }
    Optional<Worksheet> meant =
        review.holds() ? Optional.empty() : OtherModuli.find(worksheet, progress, Checker::judge);
    return meant
        .map(
            other ->
                withRemedy(
                    review, "every claim holds with another modulus: " + other.modulusLine()))
        .orElse(review);
  }

  /** What Symja's route did with no step too large for it is quick on the packed one too. */
  private static Review byEachRoute(Worksheet worksheet, Progress progress) {
    Review review = judge(worksheet, new Findings(progress, false));
    FunctionField curve = worksheet.curve().orElseThrow();
    Set<Engine> used = curve.enginesUsed();
    if (used.isEmpty()) {
      return review;
    }
    return curve.engine() == Engine.AUTO && !used.contains(Engine.PACKED)
        ? SecondRoute.merge(
            review, judge(worksheet.withEngine(Engine.PACKED), new Findings(progress, false)))
        : SecondRoute.alone(review, Engine.describe(used));
  }

  private static Review withRemedy(Review review, String remedy) {
    List<String> notes = new ArrayList<>(review.notes());
    notes.add(remedy);
    return new Review(
        review.claims().stream()
            .map(
                claim ->
                    claim.holds()
                        ? claim
                        : new Finding(
                            claim.name(), claim.outcome(), claim.message() + "; " + remedy))
            .toList(),
        notes,
        review.matrices());
  }

  private static Review judge(Worksheet sheet, Findings findings) {
    FunctionField curve =
        sheet
            .curve()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the key curve is missing: claims are about a curve"));
    CurveNotation notation = sheet.notation().orElseThrow();
    Labels labels = new Labels(sheet.placeNames(notation));
    Construction given = sheet.construction();
    AlgorithmClaims algorithm = new AlgorithmClaims(curve, given, labels, findings);
    sheet
        .claims()
        .judge(new CurveClaims(curve, notation, labels, findings.progress()), algorithm, findings);
    return new Review(
        findings.list(),
        Stream.concat(algorithm.notes().stream(), sheet.notes().stream()).distinct().toList(),
        algorithm.comparisons());
  }
}
