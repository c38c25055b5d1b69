package org.ccma.optimize.internal.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.internal.checkpoints.Digest;
import org.ccma.optimize.internal.objectives.Objective;
import org.ccma.optimize.internal.objectives.Score;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A claim of optimality needs every part of every candidate. A checkpoint needs the same deal
 * again.
 */
class ScheduleTest {
  private final Settings settings = new Settings();
  private Objective objective;
  private Outcome best;

  private Schedule schedule(
      Set<Freedom> freedoms, BilinearAlgorithm first, List<BilinearAlgorithm> rest) {
    settings.freedoms = freedoms;
    objective = settings.objective(settings.rules(first), first);
    best = Outcome.of(0, first, objective);
    return new Schedule(first, Candidates.of(rest), UnaryOperator.identity(), objective, settings);
  }

  private static BilinearAlgorithm symmetric(int q, int n) {
    Matrix forms = Matrix.identity(FiniteField.of(q), n);
    return BilinearAlgorithm.of(ExtensionField.of(forms.field(), n), forms, forms, forms);
  }

  /** A letter for each heuristic unit: fresh, again or best; and the parts. */
  private String deal(Schedule schedule) {
    StringBuilder letters = new StringBuilder();
    for (Unit unit : schedule.next(best, () -> false)) {
      letters.append(
          Map.of("FRESH", "f", "RESTART", "a", "REFINE", "b")
              .getOrDefault(unit.label(), unit.label().replace("PART", "")));
    }
    return letters.toString();
  }

  @Test
  void everyPartOfEveryCandidateIsDealtOnceAfterTheFirstRound() {
    BilinearAlgorithm first = symmetric(2, 2);
    Schedule schedule =
        schedule(Set.of(Freedom.BASIS, Freedom.TWIST), first, Collections.nCopies(6, first));
    assertEquals("ffaa", deal(schedule));
    assertFalse(schedule.isCoveredBy(6));
    assertEquals("ffffabab" + " 0 1 2".repeat(6), deal(schedule));
    assertFalse(schedule.isCoveredBy(18), "one candidate is left");
    assertEquals("fbababababab 0 1 2", deal(schedule));
    assertEquals(
        List.of(21L), LongStream.range(0, 30).filter(schedule::isCoveredBy).boxed().toList());
    assertEquals(7, schedule.candidates());
    assertTrue(schedule.anySymmetric());
    assertEquals("ab".repeat(8), deal(schedule));
  }

  @Test
  void oneCandidateWithNoExactSearchSpoilsTheProof() {
    Schedule schedule =
        schedule(
            Set.of(Freedom.BASIS, Freedom.TWIST),
            symmetric(2, 2),
            List.of(Samples.schoolbook(2, 2), symmetric(2, 2)));
    assertEquals(List.of("ffaa", "fbababab"), List.of(deal(schedule), deal(schedule)));
    assertTrue(LongStream.range(0, 10).noneMatch(schedule::isCoveredBy));
    assertFalse(schedule(Set.of(), Samples.schoolbook(2, 2), List.of()).anySymmetric());
  }

  @ParameterizedTest
  @CsvSource({"2048, true", "2049, false"})
  void tooManyCandidatesAreNotProved(int count, boolean proved) {
    BilinearAlgorithm first = symmetric(2, 2);
    Schedule schedule =
        schedule(Set.of(Freedom.BASIS), first, Collections.nCopies(count - 1, first));
    IntStream.range(0, 50).forEach(round -> deal(schedule));
    assertEquals(count, schedule.candidates());
    assertEquals(proved, schedule.isCoveredBy(count));
  }

  /** Each of the 127 twists takes up to 4 million nodes, and a round has room for few of them. */
  @Test
  void aLongProofWaitsForTheThirdRoundAndIsSpreadOverMany() {
    Schedule schedule = schedule(Set.of(Freedom.BASIS, Freedom.TWIST), symmetric(2, 7), List.of());
    List<Integer> parts = new ArrayList<>();
    while (!schedule.isCoveredBy(127) && parts.size() < 20) {
      parts.add(deal(schedule).split(" ").length - 1);
    }
    assertEquals(List.of(0, 0, 15, 20, 25, 30, 35, 2), parts);
    Schedule tooLong = schedule(Set.of(Freedom.BASIS, Freedom.TWIST), symmetric(2, 8), List.of());
    assertTrue(IntStream.range(0, 3).allMatch(round -> !deal(tooLong).contains(" ")));
  }

  @Test
  void theDigestKnowsTheCandidatesAndTheUnits() {
    settings.checkpoint = Path.of("unused");
    BilinearAlgorithm first = symmetric(3, 2);
    Schedule alone = schedule(Set.of(), first, List.of());
    deal(alone);
    Digest released = new Digest().add(first);
    Stream.of("FRESH", "RESTART", "RESTART", "RESTART", "no more").forEach(released::add);
    assertEquals(released.text(), alone.dealt());
    Set<String> digests = new HashSet<>();
    for (List<BilinearAlgorithm> rest :
        List.of(List.of(first), List.of(first, first), List.of(Samples.schoolbook(3, 2)))) {
      Schedule schedule = schedule(Set.of(Freedom.BASIS), first, rest);
      deal(schedule);
      assertTrue(digests.add(schedule.dealt()));
    }
    for (Set<Freedom> freedoms :
        List.of(Set.of(Freedom.BASIS), Set.of(Freedom.BASIS, Freedom.TWIST))) {
      Schedule schedule = schedule(freedoms, first, List.of());
      deal(schedule);
      deal(schedule);
      assertTrue(digests.add(schedule.dealt()));
    }
  }

  @Test
  void unitsAreNumberedInOrderAndThoseOfAnInheritedResultBelowZero() {
    BilinearAlgorithm first = symmetric(3, 2);
    BilinearAlgorithm second = Samples.schoolbook(3, 2);
    Schedule schedule = schedule(Set.of(Freedom.BASIS), first, List.of(second));
    List<Unit> units = new ArrayList<>(schedule.next(best, () -> false));
    assertEquals(
        List.of(first, second, first, second),
        units.stream().map(unit -> ((Unit.Heuristic) unit).start().get()).toList());
    units.addAll(schedule.next(best, () -> false));
    units.addAll(schedule.refine(best));
    assertEquals(
        LongStream.concat(LongStream.rangeClosed(1, 14), LongStream.of(-256, -257, -258))
            .boxed()
            .toList(),
        units.stream()
            .map(
                unit ->
                    unit instanceof Unit.Exact exact
                        ? exact.number()
                        : ((Unit.Heuristic) unit).number())
            .toList());
  }

  /** A price is a bound only at the rank at which it was reached. */
  @Test
  void aPartOfALowerRankIsNotBoundedAndOneOfAHigherRankIsSkipped() {
    BilinearAlgorithm dense = Samples.dense(3, 2);
    schedule(Set.of(Freedom.BASIS), dense, List.of());
    long own = best.score().digits()[1];
    for (int rank = 3; rank <= 5; rank++) {
      for (long price : new long[] {0, own}) {
        Outcome found =
            new Unit.Exact(1, objective, best.algorithm(), 0, new Score(rank, price))
                .run(() -> false);
        assertTrue(found.finishedPart());
        assertEquals(rank == 5 || (rank == 4 && price == own), found.score().digits()[1] < own);
      }
    }
  }

  @Test
  void theMergeTakesTheLowerScoreAndThenTheLowerNumber() {
    List<Outcome> ranked =
        Stream.of(new int[] {7, 1}, new int[] {2, 3}, new int[] {5, 3})
            .map(
                pair ->
                    new Outcome(pair[0], new Score(pair[1]), new Portable(symmetric(2, 2)), false))
            .toList();
    for (int i = 0; i < 9; i++) {
      assertSame(ranked.get(Math.min(i / 3, i % 3)), ranked.get(i / 3).better(ranked.get(i % 3)));
    }
  }
}
