package org.ccma.optimize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A search that is killed and resumed gives what a fresh one gives, or is refused. */
class ResumeTest {
  private static final int[] CHOICES = {2, 2, 2, 2, 2, 3, 3, 3};
  private static final int EFFORT = 7;

  @TempDir Path folder;

  private final Map<List<Integer>, BilinearAlgorithm> fresh = new HashMap<>();

  private static final class Killed extends Error {
    private static final long serialVersionUID = 1L;
  }

  /**
   * Runs the request that has these choices of field, task, genus, seed, criterion, freedoms, basis
   * and effort.
   */
  private static BilinearAlgorithm run(
      List<Integer> choice, UnaryOperator<Optimizer> how, Progress progress) {
    Ccma problem =
        Ccma.over(FiniteField.of(3 + choice.get(0)))
            .degree(2)
            .seed(choice.get(3))
            .progress(progress);
    problem = choice.get(2) == 0 ? problem : problem.genus(1);
    problem = List.of(problem, problem.polynomialBasis(), problem.normalBasis()).get(choice.get(6));
    Optimizer optimizer =
        Optimizer.minimizing(
                choice.get(4) == 0 ? Criterion.SCALAR_MULTIPLICATIONS : Criterion.NONZERO_ENTRIES)
            .vary(
                List.of(
                        EnumSet.allOf(Freedom.class),
                        EnumSet.of(Freedom.BASIS, Freedom.TWIST),
                        EnumSet.of(Freedom.BASIS, Freedom.POINTS))
                    .get(choice.get(5)))
            .effort(2 + choice.get(EFFORT));
    problem = problem.optimizer(how.apply(optimizer));
    return choice.get(1) == 0 ? problem.search() : problem.build();
  }

  /** Dies before the unit of this number. */
  private static Runner dyingAt(int unit) {
    AtomicInteger left = new AtomicInteger(unit);
    return new Runner() {
      @Override
      public <T extends Serializable> List<T> run(
          List<? extends Work<T>> units, BooleanSupplier stop) {
        List<T> results = new ArrayList<>();
        for (Work<T> work : units) {
          if (left.getAndDecrement() == 0) {
            throw new Killed();
          }
          results.add(work.run(stop));
        }
        return results;
      }
    };
  }

  /** Says once, at the poll of this number, that it is cancelled. */
  private static Progress cancellingAt(int poll) {
    AtomicInteger left = new AtomicInteger(poll);
    return Listeners.stoppedBy(() -> left.getAndDecrement() == 0);
  }

  @Test
  void eachResumedSearchGivesTheFreshResultOrIsRefused() throws IOException {
    Random random = new Random(11);
    int refused = 0;
    int resumedToProof = 0;
    for (int trial = 0; trial < 28; trial++) {
      Path file = folder.resolve("run" + trial);
      List<Integer> before =
          IntStream.of(CHOICES)
              .mapToObj(count -> random.nextBoolean() ? 0 : random.nextInt(count))
              .toList();
      try {
        if (trial % 2 == 0) {
          run(
              before,
              o -> o.checkpoint(file).runner(dyingAt(3 + random.nextInt(40))),
              Progress.NONE);
        } else {
          run(before, o -> o.checkpoint(file).threads(1), cancellingAt(random.nextInt(3000)));
        }
      } catch (Killed | CancellationException expected) {
        // The file holds the last round that ended.
      }
      List<Integer> after = new ArrayList<>(before);
      int changed = random.nextInt(2 * CHOICES.length);
      if (changed < CHOICES.length) {
        after.set(changed, (after.get(changed) + 1) % CHOICES[changed]);
      }
      String saved = Files.exists(file) ? Files.readString(file) : "";
      BilinearAlgorithm resumed;
      try {
        resumed = run(after, o -> o.checkpoint(file), Progress.NONE);
      } catch (InvalidInputException e) {
        assertNotEquals(before, after, e.getMessage());
        assertEquals(saved, Files.readString(file));
        refused++;
        continue;
      }
      BilinearAlgorithm expected =
          fresh.computeIfAbsent(after, choice -> run(choice, o -> o, Progress.NONE));
      assertEquals(
          AlgorithmFile.toJson(expected), AlgorithmFile.toJson(resumed), before + " " + after);
      assertEquals(Certificate.of(expected), Certificate.of(resumed));
      resumedToProof += !saved.isEmpty() && Certificate.of(resumed).isPresent() ? 1 : 0;
    }
    assertTrue(
        refused >= 4 && resumedToProof >= 4, refused + " refused, " + resumedToProof + " proved");
  }

  @Test
  void anotherTaskGenusOrFewerRoundsIsRefusedByName() {
    UnaryOperator<Optimizer> saving = o -> o.checkpoint(folder.resolve("run"));
    run(List.of(1, 0, 0, 0, 0, 0, 0, 1), saving, Progress.NONE);
    Map.of(
            "its task is",
            List.of(1, 1, 0, 0, 0, 0, 0, 1),
            "its genus is not given",
            List.of(1, 0, 1, 0, 0, 0, 0, 1),
            "has run 3 rounds",
            List.of(1, 0, 0, 0, 0, 0, 0, 0))
        .forEach(
            (cause, choice) -> {
              String message =
                  assertThrows(
                          InvalidInputException.class, () -> run(choice, saving, Progress.NONE))
                      .getMessage();
              assertTrue(message.contains(cause), message);
            });
  }

  @Test
  void theWorkOfAnotherPlannerIsDoneAgain() {
    Path file = folder.resolve("run");
    List<Integer> request = List.of(2, 0, 0, 0, 0, 0, 0, 2);
    BilinearAlgorithm expected = run(request, o -> o.checkpoint(file), Progress.NONE);
    Checkpoint saved = Checkpoint.read(file).orElseThrow();
    BilinearAlgorithm poor = Ccma.over(FiniteField.of(5)).degree(2).unoptimized().build();
    assertTrue(poor.counts().muS() > Certificate.of(expected).orElseThrow().value());
    new Checkpoint(
            saved.request(),
            saved.rounds(),
            "other work",
            saved.finishedParts(),
            List.of(AlgorithmFile.toJson(poor)),
            null,
            null)
        .write(file);
    assertEquals(
        Certificate.of(expected),
        Certificate.of(run(request, o -> o.checkpoint(file), Progress.NONE)));
  }

  @Test
  void otherCandidatesOfTheCallerAreRefused() {
    Optimizer optimizer =
        Optimizer.minimizing(Criterion.NONZERO_ENTRIES).effort(2).checkpoint(folder.resolve("run"));
    BilinearAlgorithm first = Ccma.over(FiniteField.of(3)).degree(2).unoptimized().build();
    optimizer.search(first, Candidates.of(List.of()));
    assertThrows(
        InvalidInputException.class,
        () -> optimizer.search(first, Candidates.of(List.of(first.inPolynomialBasis()))));
  }
}
