package org.ccma.internal.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.internal.Workers;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Direction;
import org.ccma.internal.construction.EntryWeights;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Hypotheses;
import org.ccma.internal.construction.Part;
import org.jspecify.annotations.Nullable;

/** Answers one request: plans within what the user fixed, and builds the best plan that works. */
public final class Solver {
  private final Request request;
  private final Problem problem;
  private final GivenGeometry given;
  private final Planner planner;
  private final @Nullable EntryWeights weights;

  /** The curves to choose among; empty where any plan will do, towers included. */
  private final List<Site> sites;

  /** For a basis that is fixed later, such as the polynomial one. */
  public Solver(Request request) {
    this(request, null);
  }

  /** With weights, the basis is free: D and the basis are chosen to make the matrices sparse. */
  public Solver(Request request, @Nullable EntryWeights weights) {
    this.weights = weights;
    this.request = request;
    this.problem = request.problem();
    this.given = request.given();
    this.planner =
        new Planner(
            request.field().base(), request.families(), Direction.MULTIPLY, request.progress());
    this.sites = allowedSites();
  }

  private List<Site> allowedSites() {
    FunctionField curve = request.curve();
    Integer genus = request.genus();
    if (curve != null) {
      if (genus != null && genus != curve.genus()) {
        throw new InvalidInputException(
            "genus " + genus + " is asked for, but the curve has genus " + curve.genus());
      }
      Hypotheses.check(given, problem.degree(), curve.genus());
      return List.of(
          Site.of(
              curve,
              given.evaluationsNeeded(problem.degree(), curve.genus()) + 3 * curve.genus() + 2));
    }
    if (genus == null) {
      return given.original() ? planner.sites(problem, problem.degree()) : List.of();
    }
    List<Site> found =
        planner.sites(problem, genus).stream().filter(site -> site.genus() == genus).toList();
    if (found.isEmpty()) {
      throw new NoConstructionException(
          "no family on hand has a curve of genus "
              + genus
              + " over "
              + request.field().base()
              + "; give a curve");
    }
    return found;
  }

  /** The algorithm of least rank that could be built. */
  public BuiltPlan solve() {
    return Workers.heeding(request.progress(), this::buildBest);
  }

  private BuiltPlan buildBest() {
    Builder builder = builder(request.seed(), Style.PLAIN);
    List<Evaluation> places = given.places();
    if (places != null) {
      List<Part> shape = places.stream().map(Part::of).toList();
      return builder.build(
          new Plan.OnCurve(problem, sites.get(0), shape, 0), request.field(), given, true);
    }
    if (given.original() && plans(false).isEmpty()) {
      throw new NoConstructionException(
          "the original construction "
              + shortfall().orElse("finds no curve")
              + ". General evaluation has no such limit");
    }
    return builder.buildBest(() -> plans(false).stream().findFirst(), request.field(), given, true);
  }

  /** Why the paper's construction does not fit the allowed curves, if they lack rational places. */
  public Optional<String> shortfall() {
    return sites.stream()
        .min(Comparator.comparingInt(site -> needed(site) - site.places(1)))
        .filter(site -> site.places(1) < needed(site))
        .map(
            site ->
                "needs "
                    + needed(site)
                    + " rational places; "
                    + (request.curve() != null
                        ? "this curve"
                        : "the nearest curve on hand, " + site.name() + ",")
                    + " has "
                    + site.places(1));
  }

  private int needed(Site site) {
    return given.evaluationsNeeded(problem.degree(), site.genus());
  }

  /** The plans of least rank that are allowed and have not failed. */
  public List<Plan> plans(boolean ties) {
    if (sites.isEmpty() || (problem.size() == 1 && !given.fixesGeometry())) {
      return ties ? planner.plans(problem, true) : List.of(planner.best(problem));
    }
    return planner.cheapest(
        sites.stream()
            .filter(site -> !given.original() || site.places(1) >= needed(site))
            .flatMap(site -> planner.on(problem, site, needed(site)).stream())
            .filter(
                plan ->
                    !given.original()
                        || (plan instanceof Plan.OnCurve onCurve && onCurve.isRational()))
            .toList());
  }

  /** Whether any plan will do, on a curve or not. */
  public boolean isUnrestricted() {
    return sites.isEmpty();
  }

  Builder builder(long seed, Style style) {
    return new Builder(planner, seed, style, weights, request.progress());
  }

  /** A builder that takes no care of the sum of the places, as for a fixed basis. */
  Builder plainBuilder(long seed, Style style) {
    return new Builder(planner, seed, style, request.progress());
  }

  /** The solver for the same field, genus and weights, on any curve. */
  public Solver onAnyCurve() {
    return new Solver(request.onAnyCurve(), weights);
  }

  public Request request() {
    return request;
  }
}
