package org.ccma.optimize.internal.scheduling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.Serializable;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Origin;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.optimize.Candidates;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.Criterion;
import org.ccma.optimize.Freedom;
import org.ccma.optimize.Optimizer;
import org.ccma.optimize.Runner;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;

/** When a search says "optimal", of what, and what it takes from a checkpoint. */
class AlgorithmSearchTest {
  /** It has no bound that a count could meet, so only an exact search proves anything of it. */
  private record Nonzero(String name) implements Criterion {
    @Override
    public int cost(int entry) {
      return entry == 0 ? 0 : 1;
    }
  }

  private static final BilinearAlgorithm START =
      Samples.dense(3, 2).withOrigin(Origin.NONE.with("basis", "old").with("optimal", "stale"));
  private static final BilinearAlgorithm TOOM =
      Ccma.over(FiniteField.of(3)).extension(START.extension()).unoptimized().build();

  @TempDir Path folder;
  private final List<String> stages = new ArrayList<>();
  private final AtomicInteger rounds = new AtomicInteger();
  private int cancelledFrom = Integer.MAX_VALUE;

  /** Runs the exact parts and the units of an inherited result, and counts the rounds. */
  private Optimizer optimizer(Freedom... freedoms) {
    return Optimizer.minimizing(new Nonzero("nonzero"))
        .vary(Set.of(freedoms))
        .progress(
            new Progress() {
              @Override
              public void update(String stage, long done, long total) {
                stages.add(stage + " " + done + "/" + total);
              }

              @Override
              public boolean cancelled() {
                return rounds.get() >= cancelledFrom;
              }
            })
        .runner(
            new Runner() {
              @Override
              public <T extends Serializable> List<T> run(
                  List<? extends Work<T>> units, BooleanSupplier stop) {
                List<T> found =
                    units.stream()
                        .filter(unit -> !(unit instanceof Unit.Heuristic own && own.number() > 0))
                        .map(unit -> unit.run(stop))
                        .toList();
                rounds.incrementAndGet();
                return found;
              }
            });
  }

  private static String statement(BilinearAlgorithm result) {
    return Certificate.of(result).map(Certificate::statement).orElse("none");
  }

  private static Map<?, ?> record(BilinearAlgorithm result) {
    return (Map<?, ?>) result.origin().get("optimization").orElseThrow();
  }

  @Test
  void aProofOverBasesEndsTheSearchAndIsRecorded() {
    BilinearAlgorithm best = optimizer(Freedom.BASIS).effort(20).maxRank(4).optimize(START);
    assertEquals("nonzero = 12 is optimal over basis, from this one construction", statement(best));
    assertEquals(
        List.of(
            "nonzero " + START.counts().muS0() + " 0/20",
            "nonzero " + START.counts().muS0() + " 1/20"),
        stages);
    assertEquals(
        "{criterion=nonzero, strategy=joint, freedoms=[basis], max_rank=4, candidates=1, before="
            + AlgorithmFile.counts(START)
            + "}",
        record(best).toString());
    assertEquals(Optional.empty(), best.origin().get("basis"));
    assertEquals(Optional.of("old"), optimizer().optimize(START).origin().get("basis"));
  }

  @Test
  void aProofWithTwistsSpeaksOfSymmetricAlgorithmsAndLeavesRoundsForOthers() {
    assertEquals(
        "nonzero = 12 is optimal over basis, twist among symmetric algorithms, from this one"
            + " construction",
        statement(optimizer(Freedom.BASIS, Freedom.TWIST).effort(20).optimize(TOOM)));
    assertEquals(8, rounds.getAndSet(0));
    assertEquals(
        "nonzero = 12 is optimal over basis, scaling among symmetric algorithms, from this one"
            + " construction",
        statement(optimizer(Freedom.BASIS, Freedom.SCALING).effort(20).optimize(TOOM)));
    assertEquals(8, rounds.getAndSet(0));
    assertEquals(
        "nonzero = 12 is optimal over basis, scaling, from this one construction",
        statement(optimizer(Freedom.BASIS, Freedom.SCALING).optimize(START)));
    assertEquals(
        "none", statement(optimizer(Freedom.BASIS, Freedom.TWIST).effort(9).optimize(START)));
    assertEquals(11, rounds.get());
  }

  @Test
  void anAsymmetricResultIsOnlyComparedWithTheSymmetricOnes() {
    Settings settings = new Settings();
    SearchRecord record = new SearchRecord(settings, settings.rules(TOOM), TOOM, 1);
    for (List<BilinearAlgorithm> pair : List.of(List.of(TOOM, START), List.of(START, TOOM))) {
      assertEquals(
          Certificate.Claim.AT_OR_BELOW_SYMMETRIC,
          record.certificate(pair.get(0), pair.get(1), true, Optional.empty(), 1).claim());
    }
  }

  @Test
  void aCertificateGoesOnlyToAResultOfTheSameRankAndValue() {
    Settings settings = new Settings();
    settings.criterion = Criterion.ENTRIES_NOT_ONE;
    SearchRecord record = new SearchRecord(settings, settings.rules(START), START, 1);
    List<BilinearAlgorithm> all = new ArrayList<>(List.of(TOOM));
    for (int code = 0; code < 81; code++) {
      int digits = code;
      Matrix basis =
          Matrix.of(START.field(), 2, 2, (i, j) -> digits / (int) Math.pow(3, 2 * i + j) % 3);
      if (basis.rank() == 2) {
        all.add(START.inBasis(basis));
      }
    }
    for (BilinearAlgorithm one : all) {
      all.forEach(
          other ->
              assertEquals(
                  one.rank() == other.rank() && one.counts().muS1() == other.counts().muS1(),
                  record.attains(one, other)));
    }
  }

  @Test
  void aRoundThatWasCutShortProvesNothing() {
    cancelledFrom = 2;
    assertEquals("none", statement(optimizer(Freedom.BASIS).optimize(START)));
    assertEquals(
        "none",
        statement(optimizer(Freedom.BASIS).effort(1).progress(Progress.NONE).optimize(START)));
    assertEquals(
        "none",
        statement(
            optimizer(Freedom.BASIS)
                .progress(Progress.NONE)
                .time(Duration.ofNanos(1))
                .optimize(START)));
  }

  @Test
  void aSearchThatHasBeenToldToStopStaysStopped() {
    Settings settings = new Settings();
    AtomicInteger polls = new AtomicInteger();
    settings.progress = Listeners.stoppedBy(() -> polls.incrementAndGet() == 2);
    settings.time = Duration.ofDays(1);
    Halt halt = new Halt(settings, System.nanoTime());
    assertEquals(List.of(false, true, true), Stream.generate(halt::getAsBoolean).limit(3).toList());
    Halt late = new Halt(settings, System.nanoTime() - settings.time.toNanos());
    assertTrue(late.getAsBoolean() && !late.isCancelled());
    settings.progress = (stage, done, total) -> stages.add(done / 3600 + " of " + total / 3600);
    late.report("stage", 0, 0);
    assertEquals(List.of("24 of 24"), stages);
  }

  @Test
  void aCountAtItsBoundNeedsNoExactSearch() {
    BilinearAlgorithm bits = Samples.schoolbook(2, 2);
    Matrix forms = Matrix.of(bits.field(), new int[][] {{1, 0}, {0, 1}, {1, 1}});
    BilinearAlgorithm karatsuba =
        BilinearAlgorithm.of(
            bits.extension(),
            forms,
            forms,
            Matrix.of(bits.field(), new int[][] {{1, 1, 0}, {1, 0, 1}}));
    Optimizer optimizer =
        Optimizer.minimizing(Criterion.NONZERO_ENTRIES)
            .vary(Set.of())
            .effort(20)
            .runner(optimizer().runner().orElseThrow());
    assertTrue(statement(optimizer.optimize(karatsuba)).endsWith("it meets the bound 3n^2"));
    assertEquals(8, rounds.get());
  }

  @Test
  void boundsAndAGivenBasisAreKept() {
    assertThrows(
        NoConstructionException.class, () -> optimizer(Freedom.BASIS).maxRank(3).optimize(START));
    assertEquals(0, rounds.get());
    assertThrows(
        NoConstructionException.class,
        () -> optimizer().maxRank(3).search(START, Candidates.of(List.of())));
    assertEquals(
        3,
        optimizer(Freedom.BASIS)
            .maxRank(3)
            .effort(2)
            .search(START, Candidates.of(List.of(TOOM)))
            .rank());
    assertTrue(
        optimizer().maxDepth(6).effort(1).optimize(Samples.schoolbook(2, 1)).program().isPresent());
    GivenBasis given = GivenBasis.of(START.extension()).reflected();
    BilinearAlgorithm moved = optimizer(Freedom.BASIS).basis(given).optimize(START);
    assertEquals(
        List.of(given.rows(), Optional.empty()),
        List.of(moved.givenBasis().orElseThrow().rows(), moved.origin().get("basis")));
    BilinearAlgorithm named = moved.withOrigin(START.origin());
    assertEquals(Optional.of("old"), optimizer().optimize(named).origin().get("basis"));
  }

  @Test
  void aCheckpointCountsOnlyIfTheSameWorkIsDealtAgain() {
    Path file = folder.resolve("run");
    Optimizer optimizer = optimizer(Freedom.BASIS).effort(4).checkpoint(file);
    BilinearAlgorithm proved = optimizer.optimize(START);
    stages.clear();
    assertEquals(AlgorithmFile.toJson(proved), AlgorithmFile.toJson(optimizer.optimize(START)));
    assertEquals(List.of("resuming 0/2", "resuming 1/2"), stages);
    assertTrue(refusal(() -> optimizer.optimize(TOOM)).contains("its input is"));

    Checkpoint saved = Checkpoint.read(file).orElseThrow();
    new Checkpoint(saved.request(), 2, saved.work(), 0, saved.results(), null, null).write(file);
    assertEquals("none", statement(optimizer.optimize(START)), "no part was finished");

    new Checkpoint(
            saved.request(), 2, "other work", 1, List.of(AlgorithmFile.toJson(START)), null, null)
        .write(file);
    rounds.set(0);
    assertEquals(statement(proved), statement(optimizer.optimize(START)));
    assertEquals(2, rounds.get());
  }

  @Test
  void aResumedSearchRunsTheRoundsThatAreLeftAmongTheSameCandidates() {
    Optimizer optimizer = optimizer(Freedom.BASIS, Freedom.TWIST).checkpoint(folder.resolve("run"));
    optimizer.effort(2).search(START, Candidates.of(List.of()));
    optimizer.effort(3).search(START, Candidates.of(List.of()));
    assertEquals(3, rounds.get());
    assertTrue(
        refusal(() -> optimizer.effort(3).search(START, Candidates.of(List.of(TOOM))))
            .contains("its candidates differ"));
  }

  @Test
  void aCheckpointThatNamesNoRequestMustHoldAnAnswerToThisOne() {
    Path file = folder.resolve("run");
    Map.of("another field", Samples.schoolbook(2, 2), "another input", TOOM)
        .forEach(
            (cause, stored) -> {
              new Checkpoint(Map.of(), 0, "", 0, List.of(AlgorithmFile.toJson(stored)), null, null)
                  .write(file);
              assertTrue(
                  refusal(() -> optimizer().checkpoint(file).optimize(START)).contains(cause));
            });
  }

  private static String refusal(Executable search) {
    return assertThrows(InvalidInputException.class, search).getMessage();
  }

  /** The proof covers the one construction, and the inherited algorithm lies outside it. */
  @Test
  void aBetterInheritedResultWinsAndGetsNoCertificate() {
    Path file = folder.resolve("run");
    Optimizer optimizer = optimizer(Freedom.BASIS).effort(3).checkpoint(file);
    optimizer.optimize(START);
    Checkpoint saved = Checkpoint.read(file).orElseThrow();
    String better = AlgorithmFile.toJson(TOOM);
    new Checkpoint(saved.request(), 2, "other work", 1, saved.results(), better, "kept")
        .write(file);
    for (int run = 0; run < 2; run++) {
      stages.clear();
      BilinearAlgorithm result = optimizer.optimize(START);
      assertEquals(
          List.of(3, "none", true),
          List.of(result.rank(), statement(result), record(result).get("inherited")));
      Checkpoint next = Checkpoint.read(file).orElseThrow();
      assertEquals(
          List.of(4, 3, "kept"),
          List.of(
              AlgorithmFile.parse(next.results().get(0)).rank(),
              AlgorithmFile.parse(next.inherited()).rank(),
              next.original()));
    }
  }
}
