package org.ccma.optimize.internal.scheduling;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.Origin;
import org.ccma.algebra.internal.Listeners;
import org.ccma.algebra.text.AlgorithmFile;
import org.ccma.internal.design.GivenBasisDesigns;
import org.ccma.optimize.Certificate;
import org.ccma.optimize.internal.checkpoints.Checkpoint;
import org.ccma.optimize.internal.matrices.Rules;
import org.ccma.optimize.internal.objectives.FewestGates;
import org.ccma.optimize.internal.objectives.Objective;
import org.jspecify.annotations.Nullable;

/**
 * The search of an optimizer for one best algorithm, which a proof may end.
 *
 * <p>An algorithm from a checkpoint whose work this release would not have done is inherited. It is
 * refined beside the search, and wins only if it is better. It never bounds an exact search, for it
 * may lie outside the set that the search goes through.
 */
public final class AlgorithmSearch implements Search<Outcome> {
  /** After a proof, rounds go on up to this many, for tie-breaks and asymmetric results. */
  private static final int ROUNDS_DESPITE_PROOF = 8;

  /**
   * What a search found.
   *
   * @param algorithm the best one, verified, with the search recorded in its origin
   * @param certificate what the exact search proved of it
   * @param boundMet the criterion, if the algorithm meets its lower bound
   */
  public record Result(
      BilinearAlgorithm algorithm, Optional<Certificate> certificate, Optional<String> boundMet) {}

  private final Settings settings;
  private SearchRequest task;
  private final Halt halt;
  private final BilinearAlgorithm first;
  private final Rules rules;
  private final Objective objective;
  private final Scheduler scheduler;
  private Schedule schedule;

  private long finishedParts;
  private boolean proved;
  private Outcome best;
  private @Nullable Outcome inherited;
  private @Nullable String original;

  public AlgorithmSearch(Settings asked, BilinearAlgorithm start, SearchRequest task) {
    this.settings = asked.startingFrom(start);
    this.task = task;
    this.scheduler = new Scheduler(settings, task.defaultRounds(), task.started());
    this.halt = scheduler.halt();
    this.rules = settings.rules(start);
    this.objective = settings.objective(rules, start);
    this.first = prepare(start);
    if (!task.mayLowerRank() && !(objective instanceof FewestGates)) {
      settings.requireRank(first);
    }

    this.schedule = new Schedule(first, task, this::prepare, objective, settings);
    this.best = outcome(first);
  }

  private BilinearAlgorithm prepare(BilinearAlgorithm algorithm) {
    Origin origin = algorithm.origin().without("optimal", "optimization");
    GivenBasis given = settings.given;
    if (given == null) {
      return objective.into(settings.basis, algorithm.withoutGivenBasis().withOrigin(origin));
    }
    BilinearAlgorithm moved =
        objective instanceof FewestGates
            ? GivenBasisDesigns.carry(algorithm, given)
            : algorithm.inBasis(given);
    return moved.withOrigin(
        moved.basis().equals(algorithm.basis()) ? origin : origin.without("basis"));
  }

  private Outcome outcome(BilinearAlgorithm algorithm) {
    return Outcome.of(
        0,
        objective.equip(algorithm, settings.seed, Listeners.stoppedBy(halt::isCancelled)),
        objective);
  }

  public Result run() {
    scheduler.run(this);
    return finish();
  }

  @Override
  public Map<String, String> request() {
    return settings.request(first.extension(), task.request());
  }

  @Override
  public Optional<String> objection(Checkpoint saved) {
    BilinearAlgorithm stored = scheduler.proved(saved.results().get(0));
    return settings.objection(first, stored).or(() -> task.objection(stored));
  }

  /** Deals the saved rounds again without running them, and trusts them if they are the same. */
  @Override
  public int resume(Checkpoint saved, Path file) {
    Outcome found = outcome(scheduler.proved(saved.results().get(0)));
    Outcome earlier =
        saved.inherited() == null ? null : outcome(scheduler.proved(saved.inherited()));
    original = saved.original();
    inherited = earlier == null ? found : found.better(earlier);
    for (int i = 0; i < saved.rounds() && !halt.getAsBoolean(); i++) {
      halt.report("resuming", i, saved.rounds());
      schedule.next(best, halt);
    }
    if (halt.getAsBoolean() || saved.rounds() == 0) {
      return 0;
    }
    if (schedule.dealt().equals(saved.work())) {

      finishedParts = saved.finishedParts();
      best = found;
      inherited = earlier;
      proved = schedule.isCoveredBy(finishedParts);
      return saved.rounds();
    }
    task =
        task.again()
            .orElseThrow(
                () ->
                    Checkpoint.refusal(
                        file, "is the checkpoint of another problem: its candidates differ"));
    schedule = new Schedule(first, task, this::prepare, objective, settings);
    return 0;
  }

  @Override
  public String stage() {
    Outcome leader = inherited == null ? best : inherited.better(best);
    return settings.criterion.name() + " " + objective.value(leader.algorithm().get());
  }

  @Override
  public boolean isOver(int rounds) {
    return rounds >= ROUNDS_DESPITE_PROOF
        ? proved || settings.boundMetBy(best.algorithm().get()).isPresent()
        : proved && !rules.twist() && !rules.scaling();
  }

  @Override
  public List<Unit> deal(int round) {
    List<Unit> units = new ArrayList<>(schedule.next(best, halt));
    if (inherited != null) {
      units.addAll(schedule.refine(inherited));
    }
    return units;
  }

  @Override
  public void merge(List<Outcome> outcomes, boolean whole) {
    for (Outcome outcome : outcomes) {
      if (outcome.unit() < 0 && inherited != null) {
        inherited = inherited.better(outcome);
      } else {
        best = best.better(outcome);
      }
    }
    if (whole) {
      finishedParts +=
          outcomes.stream().filter(Outcome::finishedPart).map(Outcome::unit).distinct().count();
      proved = schedule.isCoveredBy(finishedParts);
    }
  }

  @Override
  public Checkpoint state(Map<String, String> request, int rounds) {
    return new Checkpoint(
        request,
        rounds,
        schedule.dealt(),
        finishedParts,
        List.of(AlgorithmFile.toJson(best.algorithm().get())),
        inherited == null ? null : AlgorithmFile.toJson(inherited.algorithm().get()),
        original);
  }

  private Result finish() {
    BilinearAlgorithm own = best.algorithm().get();
    BilinearAlgorithm winner =
        inherited == null ? own : objective.better(own, inherited.algorithm().get());
    BilinearAlgorithm polished = polished(winner);
    BilinearAlgorithm result = settings.given == null ? polished : polished.inBasis(settings.given);
    SearchRecord record = new SearchRecord(settings, rules, first, schedule.candidates());
    Optional<Certificate> certificate =
        proved && record.attains(own, result)
            ? Optional.of(
                record.certificate(
                    own, result, schedule.anySymmetric(), task.coverage(), finishedParts))
            : Optional.empty();
    settings.requireBounds(result, certificate.isPresent());

    return new Result(
        scheduler.proved(record.addTo(result, objective, !winner.equals(own))),
        certificate,
        settings.boundMetBy(result));
  }

  private BilinearAlgorithm polished(BilinearAlgorithm winner) {
    try {
      return halt.isCancelled()
          ? winner
          : objective.polish(winner, settings.seed, Listeners.stoppedBy(halt::isCancelled));
    } catch (CancellationException interrupted) {
      return winner;
    }
  }
}
