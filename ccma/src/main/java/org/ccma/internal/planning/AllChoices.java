package org.ccma.internal.planning;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.Combinations;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.ccma.algebra.ExtensionField;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.ResidueMap;
import org.ccma.internal.construction.Chooser.Style;
import org.ccma.internal.construction.Divisors;
import org.ccma.internal.construction.Geometry;
import org.ccma.internal.construction.GivenGeometry;
import org.ccma.internal.construction.Interpolation;

/** Every symmetric choice of Q, D and rational places on one curve, where they are few enough. */
public final class AllChoices implements Choices {
  private static final int MAX_CHOICES = 20_000;
  private static final int MAX_FIELD = 4096;
  private static final int MAX_CLASSES = 64;

  private final Plan.OnCurve plan;
  private final Builder builder;
  private final List<ResidueMap> qs;
  private final List<Divisor> divisors;
  private final List<Divisor> doubles;
  private final List<List<Evaluation>> placeSets;
  private final boolean byClass;
  private final String coverage;
  private final long total;
  private final long stride;
  private long done;

  private AllChoices(Solver solver, Plan.OnCurve plan, GivenGeometry kept, boolean byClass) {
    this.plan = plan;
    this.builder = solver.builder(0, Style.PLAIN);
    this.byClass = byClass && kept.d() == null;
    FunctionField curve = plan.site().curve();
    ExtensionField field = solver.request().field();
    int degree = field.degree() + curve.genus() - 1;
    qs =
        (kept.q() != null ? List.of(kept.q()) : curve.places(field.degree()))
            .stream().map(q -> q.residueMap(field)).toList();
    divisors =
        kept.d() != null
            ? List.of(kept.d())
            : byClass
                ? classes(curve, degree)
                : curve.places(degree).stream().map(Place::divisor).toList();
    doubles = divisors.stream().map(d -> d.multiply(2)).toList();
    placeSets =
        kept.places() != null
            ? List.of(kept.places())
            : subsets(curve.places(1), plan.shape().size());
    coverage =
        (kept.q() != null ? "the given Q" : "every Q")
            + ", "
            + (kept.d() != null
                ? "the given D"
                : (byClass ? "every class of divisors D" : "every place D")
                    + " of degree "
                    + degree)
            + ", "
            + (kept.places() != null
                ? "the given places"
                : "every set of " + plan.shape().size() + " rational places")
            + " on "
            + String.join("; ", curve.equations());
    total = (long) qs.size() * divisors.size() * placeSets.size();
    // A stride near the golden section spreads the early choices over all three lists.
    long step = Math.max(1, (long) (total * 0.618));
    while (total > 0 && ArithmeticUtils.gcd(step, total) != 1) {
      step++;
    }
    stride = step;
  }

  /** With byClass, twist and scaling are free, so that one divisor stands for its whole class. */
  public static Optional<Choices> of(
      Solver solver, Plan plan, GivenGeometry kept, boolean byClass) {
    if (!(plan instanceof Plan.OnCurve onCurve) || !onCurve.isRational() || kept.d2() != null) {
      return Optional.empty();
    }
    Problem problem = plan.problem();
    Site site = onCurve.site();
    int degree = problem.degree() + site.genus() - 1;
    double q = problem.q();
    boolean listable =
        (kept.q() != null || Math.pow(q, problem.degree()) <= MAX_FIELD)
            && (kept.d() != null || (degree > 0 && Math.pow(q, degree) <= MAX_FIELD));
    // With spare places the output matrix is one of many, so no list of places is the whole story.
    if (!listable
        || onCurve.degree() != degree + problem.degree()
        || (kept.d() == null
            && byClass
            && site.curve().classNumber().compareTo(BigInteger.valueOf(MAX_CLASSES)) > 0)) {
      return Optional.empty();
    }
    double count =
        (kept.q() != null ? 1.0 : site.places(problem.degree()))
            * (kept.d() != null
                ? 1.0
                : byClass ? site.curve().classNumber().doubleValue() : site.places(degree))
            * (kept.places() != null
                ? 1.0
                : CombinatoricsUtils.binomialCoefficientDouble(
                    site.places(1), onCurve.shape().size()));
    return count <= MAX_CHOICES && q <= MAX_FIELD
        ? Optional.of(new AllChoices(solver, onCurve, kept, byClass))
        : Optional.empty();
  }

  /** One divisor in each class: a place where there is one. Drawing ends at the class number. */
  private static List<Divisor> classes(FunctionField curve, int degree) {
    List<Divisor> found = new ArrayList<>();
    List<Place> places = curve.places(degree);
    Divisors others = new Divisors(curve, place -> true);
    Random random = new Random(0);
    for (int i = 0; found.size() < curve.classNumber().intValue(); i++) {
      Divisor d = i < places.size() ? places.get(i).divisor() : others.anyClass(degree, random);
      if (found.stream().allMatch(other -> d.subtract(other).riemannRochSpace().dimension() == 0)) {
        found.add(d);
      }
    }
    return found;
  }

  private static List<List<Evaluation>> subsets(List<Place> places, int size) {
    List<List<Evaluation>> subsets = new ArrayList<>();
    for (int[] indices : new Combinations(places.size(), size)) {
      subsets.add(Arrays.stream(indices).mapToObj(i -> new Evaluation(places.get(i), 1)).toList());
    }
    return subsets;
  }

  @Override
  public boolean remain() {
    return done < total;
  }

  @Override
  public Optional<BuiltPlan> attempt() {
    int index = (int) (done++ * stride % total);
    int which = index % divisors.size();
    Divisor d = divisors.get(which);
    List<Evaluation> places = placeSets.get(index / divisors.size() % placeSets.size());
    ResidueMap q = qs.get(index / divisors.size() / placeSets.size());
    if (!byClass && d.multiplicity(q.place()) != 0) {
      return Optional.empty();
    }
    return Interpolation.of(new Geometry(q, 1, d, d, doubles.get(which), places, null))
        .map(maps -> builder.assemble(plan, maps, GivenGeometry.NOTHING));
  }

  @Override
  public Optional<String> coverage() {
    return Optional.of(coverage);
  }
}
