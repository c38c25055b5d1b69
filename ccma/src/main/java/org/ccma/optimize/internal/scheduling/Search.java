package org.ccma.optimize.internal.scheduling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.Runner;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.optimize.internal.heuristics.Attempt;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.objectives.FewestGates;
import org.ccma.optimize.internal.objectives.Objective;
import org.ccma.verification.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * One run of an optimizer: rounds of units, merged until the effort, the time or a proof ends it.
 *
 * <p>An algorithm from a checkpoint whose work this release would not have done is inherited. It is
 * refined beside the search, and wins only if it is better. It never bounds an exact search, for it
 * may lie outside the set that the search goes through.
 */
public final class Search {
  /** After a proof, rounds go on up to this many, for tie-breaks and asymmetric results. */
  private static final int ROUNDS_DESPITE_PROOF = 8;

  /**
   * What a search found.
   *
   * @param algorithm the best one, verified, with the search recorded in its origin
   * @param certificate what was proved of it
   */
  public record Result(BilinearAlgorithm algorithm, Optional<Certificate> certificate) {}

  private final Settings settings;
  private SearchRequest commission;
  private final Halt halt;
  private final BilinearAlgorithm first;
  private final Rules rules;
  private final Objective objective;
  private final int rounds;
  private Schedule schedule;
  private int round;
  private long finishedParts;
  private boolean proved;
  private Outcome best;
  private @Nullable Outcome inherited;
  private @Nullable BilinearAlgorithm original;

  public Search(Settings settings, BilinearAlgorithm start, SearchRequest commission) {
    this.settings = settings;
    this.commission = commission;
    this.halt = new Halt(settings);
    this.rules = settings.rules(start);
    this.objective = settings.objective(rules, start);
    this.first = prepare(start);
    if (!commission.mayLowerRank() && !(objective instanceof FewestGates)) {
      settings.requireRank(first);
    }
    this.rounds =
        settings.rounds != null
            ? settings.rounds
            : settings.time != null ? Integer.MAX_VALUE : commission.defaultRounds();
    this.schedule = new Schedule(first, commission, this::prepare, objective, settings.seed);
    this.best = outcome(first);
  }

  private BilinearAlgorithm prepare(BilinearAlgorithm algorithm) {
    return objective.into(
        settings.basis,
        algorithm.withOrigin(algorithm.origin().without("optimal", "optimization")));
  }

  private Outcome outcome(BilinearAlgorithm algorithm) {
    return Outcome.of(
        0,
        objective.equip(algorithm, settings.seed, Attempt.cancelledBy(halt::isCancelled)),
        objective);
  }

  public Result run() {
    Path file = settings.checkpoint;
    Map<String, String> request = file == null ? Map.of() : settings.request(first, commission);
    try (Threads threads = new Threads(settings.threads)) {
      if (file != null) {
        shielded(() -> Checkpoint.read(file, uncancelled()))
            .ifPresent(saved -> resume(file, saved, request));
      }
      while (round < rounds
          && !halt.getAsBoolean()
          && !(proved && round >= (rules.twist() || rules.scaling() ? ROUNDS_DESPITE_PROOF : 0))) {
        if (playRound(settings.runner != null ? settings.runner : threads) && file != null) {
          Checkpoint state =
              new Checkpoint(
                  request,
                  round,
                  schedule.dealt(),
                  finishedParts,
                  best.algorithm().get(),
                  inherited == null ? null : inherited.algorithm().get(),
                  original);
          // An interrupt would close the file under the writer.
          shielded(
              () -> {
                state.write(file);
                return file;
              });
        }
      }
    } catch (CancellationException whileMakingCandidates) {
      halt.cancel();
    }
    return finish();
  }

  /** Deals the saved rounds again without running them, and trusts them if they are the same. */
  private void resume(Path file, Checkpoint saved, Map<String, String> request) {
    Optional<String> objection =
        saved.request().isEmpty()
            ? settings.objection(first, saved.best()).or(() -> commission.objection(saved.best()))
            : saved.difference(request);
    if (objection.isPresent()) {
      throw Checkpoint.refusal(file, "is the checkpoint of another problem: " + objection.get());
    }
    if (saved.rounds() > rounds) {
      throw new InvalidInputException(
          file
              + " has run "
              + saved.rounds()
              + " rounds, more than the "
              + rounds
              + " asked for; give an effort of "
              + saved.rounds()
              + " or more");
    }
    Outcome found = outcome(saved.best());
    Outcome earlier = saved.inherited() == null ? null : outcome(saved.inherited());
    original = saved.original();
    inherited = earlier == null ? found : found.better(earlier);
    for (int i = 0; i < saved.rounds() && !halt.getAsBoolean(); i++) {
      halt.report("resuming", i, saved.rounds());
      schedule.next(best, halt);
    }
    if (halt.getAsBoolean() || saved.rounds() == 0) {
      return;
    }
    if (schedule.dealt().equals(saved.work())) {
      round = saved.rounds();
      finishedParts = saved.finishedParts();
      best = found;
      inherited = earlier;
      proved = schedule.isCoveredBy(finishedParts);
    } else {
      commission =
          commission
              .again()
              .orElseThrow(
                  () ->
                      Checkpoint.refusal(
                          file, "is the checkpoint of another problem: its candidates differ"));
      schedule = new Schedule(first, commission, this::prepare, objective, settings.seed);
    }
  }

  /** False if the round was cut short: it then counts for the result, but not as work done. */
  private boolean playRound(Runner runner) {
    Outcome leader = inherited == null ? best : inherited.better(best);
    halt.report(
        settings.criterion.name() + " " + objective.value(leader.algorithm().get()), round, rounds);
    List<Unit> units = new ArrayList<>(schedule.next(best, halt));
    if (inherited != null) {
      units.addAll(schedule.refine(inherited));
    }
    List<Outcome> outcomes = runner.run(units, halt);
    for (Outcome outcome : outcomes) {
      if (outcome.unit() < 0 && inherited != null) {
        inherited = inherited.better(outcome);
      } else {
        best = best.better(outcome);
      }
    }
    if (halt.getAsBoolean()) {
      return false;
    }
    round++;
    finishedParts +=
        outcomes.stream().filter(Outcome::finishedPart).map(Outcome::unit).distinct().count();
    proved = schedule.isCoveredBy(finishedParts);
    return true;
  }

  private Result finish() {
    BilinearAlgorithm own = best.algorithm().get();
    BilinearAlgorithm winner =
        inherited == null ? own : objective.better(own, inherited.algorithm().get());
    BilinearAlgorithm result = polished(winner);
    SearchRecord record = new SearchRecord(settings, rules, first, schedule.candidates());
    Optional<Certificate> certificate =
        proved && record.attains(own, result)
            ? Optional.of(
                record.certificate(
                    own, result, schedule.anySymmetric(), commission.coverage(), finishedParts))
            : Optional.empty();
    settings.requireBounds(result, certificate.isPresent());
    // The best so far is proved even when the search was cancelled.
    return new Result(
        shielded(() -> Verifier.require(record.addTo(result, !winner.equals(own)), uncancelled())),
        certificate);
  }

  private BilinearAlgorithm polished(BilinearAlgorithm winner) {
    try {
      return halt.isCancelled()
          ? winner
          : objective.polish(winner, settings.seed, Attempt.cancelledBy(halt::isCancelled));
    } catch (CancellationException interrupted) {
      return winner;
    }
  }

  private <T> T shielded(Supplier<T> work) {
    return Uninterrupted.call(() -> Workers.limited(settings.threads, work));
  }

  private Progress uncancelled() {
    return (stage, done, total) -> settings.progress.update(stage, done, total);
  }
}
