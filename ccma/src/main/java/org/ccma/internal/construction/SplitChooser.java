package org.ccma.internal.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Progress;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.ResidueMap;
import org.ccma.curves.RiemannRochSpace;

/**
 * Chooses a construction whose three matrices all hold an identity.
 *
 * <p>The evaluations are parted as G = S + S', with deg S = n + g - 1, and D is S. Where L(S - S')
 * = 0, hypothesis (ii) holds and the values on S' are coordinates on L(D). As a member of L(2D), a
 * function of the dual basis vanishes on S, so the output at its place is its own value at Q.
 */
public final class SplitChooser {
  private static final int ATTEMPTS = 48;

  /** A given D is in the class of about one S in the class number, and a test is one rank. */
  private static final long WORK_FOR_A_GIVEN_D = 50_000_000;

  /** Up to this n, S and Q are searched. Past it, their zeros are few beside the entries. */
  private static final int SEARCHED_UP_TO = 40;

  private static final int PLACES_Q = 4;
  private static final int DRAWS_OF_A_FUNCTION = 20_000;

  /**
   * A construction in the basis that is dual to the values on S'.
   *
   * @param maps its maps
   * @param twistedOutput R with its identity. Where D is only equivalent to S, that takes a twist
   */
  public record Choice(Interpolation maps, Matrix twistedOutput) {}

  private final FunctionField curve;
  private final ExtensionField field;
  private final GivenGeometry given;
  private final EntryWeights weights;
  private final Chooser.Style style;
  private final Random random;
  private final Progress progress;
  private final Chooser chooser;
  private final int n;

  public SplitChooser(
      FunctionField curve,
      ExtensionField field,
      GivenGeometry given,
      EntryWeights weights,
      Chooser.Style style,
      Random random,
      Progress progress) {
    this.curve = curve;
    this.field = field;
    this.given = given;
    this.weights = weights;
    this.style = style;
    this.random = random;
    this.progress = progress;
    this.chooser = new Chooser(curve, field, 1, given, style, random);
    this.n = field.degree();
  }

  /** Empty if no split turns up. S takes the evaluations with the fewest products. */
  public Optional<Choice> choose(List<Part> shape, ToIntFunction<Part> products) {
    Divisor fixed = given.d();
    int degree = n + curve.genus() - 1;
    if (fixed != null
        && (fixed.degree() != degree || (given.d2() != null && !fixed.equals(given.d2())))) {
      return Optional.empty();
    }
    long attempts =
        fixed == null ? ATTEMPTS : Math.max(2, Math.min(1000, WORK_FOR_A_GIVEN_D / n / n / n));
    Set<SplitPlaces> tried = new HashSet<>();
    for (int attempt = 0; attempt < attempts; attempt++) {
      progress.throwIfCancelled();
      if (n > SEARCHED_UP_TO) {
        progress.update("choosing a divisor", attempt, 0);
      }
      List<Evaluation> places =
          given.places() != null
              ? given.places()
              : chooser.choosePlaces(shape, fixed != null ? fixed : curve.zeroDivisor(), attempt);
      // The cheapest S may be the only one, so later attempts blur the costs.
      int blur = 1 + attempt * attempt / 16;
      ToIntFunction<Evaluation> cost =
          e -> 16 * products.applyAsInt(Part.of(e)) + random.nextInt(blur);
      Optional<SplitPlaces> split =
          Optional.ofNullable(attempt == 0 ? fixed : null)
              .flatMap(d -> SplitPlaces.of(d, places))
              .or(() -> SplitPlaces.draw(places, degree, cost, random));
      if (split.isEmpty()) {
        break;
      }
      Optional<Choice> choice = split.filter(tried::add).flatMap(this::complete);
      if (choice.isPresent()) {
        return choice;
      }
    }
    return Optional.empty();
  }

  private Optional<Choice> complete(SplitPlaces drawn) {
    Divisor fixed = given.d();
    Divisor d = fixed != null ? fixed : SplitPlaces.sum(curve, drawn.poles());
    // A function of L(D) that vanishes on S shows that S lies in the class of D.
    if (d.riemannRochSpace().dimension() != n
        || (fixed != null && Hypotheses.rank(d, drawn.poles()) == n)
        || Hypotheses.rank(d, drawn.coordinates()) < n) {
      return Optional.empty();
    }
    boolean searched = fixed == null && isWorthSearching(drawn);
    SplitPlaces split =
        searched
            ? new SplitWalk(curve, drawn, spare(drawn)).best(style.work(), random, progress)
            : drawn;
    Divisor s = searched ? SplitPlaces.sum(curve, split.poles()) : d;
    Optional<Divisor> divisor =
        fixed == null && given.original()
            ? memberOfClass(s, split.all(), 1, any -> true)
            : Optional.of(s);
    return divisor.flatMap(chosen -> withBestQ(split, chosen, searched));
  }

  /** The line has no further zeros. Where most evaluations need blocks, their twists decide. */
  private boolean isWorthSearching(SplitPlaces split) {
    return weights.zero() < weights.other()
        && curve.genus() > 0
        && n <= SEARCHED_UP_TO
        && Hypotheses.degree(split.coordinates()) == n
        && 2 * split.all().stream().filter(e -> e.degree() == 1).count()
            > Hypotheses.degree(split.all());
  }

  /** The rational places that may take the place of others. */
  private List<Evaluation> spare(SplitPlaces split) {
    Divisor taken = SplitPlaces.sum(curve, split.all());
    return given.places() != null ? List.of() : outside(taken, 16);
  }

  private List<Evaluation> outside(Divisor taken, int most) {
    return curve.places(1, taken.support().size() + most).stream()
        .filter(place -> taken.multiplicity(place) == 0)
        .limit(most)
        .map(place -> new Evaluation(place, 1))
        .toList();
  }

  private Optional<Choice> withBestQ(SplitPlaces split, Divisor d, boolean searched) {
    Divisor twice = d.multiply(2);
    List<Evaluation> places = given.places() != null ? given.places() : split.all();
    List<ResidueMap> qs = new ArrayList<>();
    if (searched && given.q() == null) {
      trisymmetricQ(split).ifPresent(qs::add);
    }
    int wanted = given.q() == null && searched && qs.isEmpty() ? PLACES_Q : 1;
    List<Choice> found = new ArrayList<>();
    for (int i = 0; i < (given.q() == null ? 3 * PLACES_Q : 1) && found.size() < wanted; i++) {
      progress.throwIfCancelled();
      ResidueMap q =
          i < qs.size() ? qs.get(i) : chooser.chooseQ(i == 0 && style != Chooser.Style.RANDOM);
      if (d.multiplicity(q.place()) == 0
          && Hypotheses.image(d, List.of(new Evaluation(q.place(), 1))) == n) {
        found.add(inDualBasis(split, new Geometry(q, 1, d, d, twice, places, split)));
      }
    }
    return found.stream().min(Comparator.comparingLong(one -> weights.of(one.twistedOutput())));
  }

  /**
   * A place in the class of 2S - S' - K. The output is evaluation on L(K + G + Q - 2D), by the
   * residue theorem. With this Q that is L(D) again, so the output has the zeros of the forward
   * matrix.
   */
  private Optional<ResidueMap> trisymmetricQ(SplitPlaces split) {
    Divisor g = SplitPlaces.sum(curve, split.all());
    Divisor wanted =
        SplitPlaces.sum(curve, split.poles())
            .multiply(3)
            .subtract(g)
            .subtract(curve.canonicalDivisor());
    List<Evaluation> avoided = new ArrayList<>(outside(g, 64));
    g.support().stream()
        .filter(p -> p.degree() < n)
        .forEach(p -> avoided.add(new Evaluation(p, 1)));
    return memberOfClass(wanted, avoided, 2 * n + 8, e -> e.support().get(0).degree() == n)
        .map(member -> member.support().get(0).residueMap(field));
  }

  /** An effective divisor that is equivalent to one, misses some places, and passes a dear test. */
  private Optional<Divisor> memberOfClass(
      Divisor divisor, List<Evaluation> avoided, int tests, Predicate<Divisor> test) {
    RiemannRochSpace space = divisor.riemannRochSpace();
    int q = field.base().order();
    List<Matrix> values = avoided.stream().map(e -> space.evaluate(e.place(), 1)).toList();
    double draws = Math.min(DRAWS_OF_A_FUNCTION, 2 * Math.pow(q, space.dimension()));
    for (int draw = 0, tested = 0; draw < draws && tested < tests; draw++) {
      progress.throwIfCancelled();
      int[] f = random.ints(space.dimension(), 0, q).toArray();
      if (values.stream().allMatch(at -> Arrays.stream(at.apply(f)).anyMatch(c -> c != 0))) {
        Divisor member = space.function(f).divisor().add(divisor);
        if (test.test(member)) {
          return Optional.of(member);
        }
        tested++;
      }
    }
    return Optional.empty();
  }

  private Choice inDualBasis(SplitPlaces split, Geometry geometry) {
    Divisor d = geometry.d();
    Matrix values = Interpolation.atPlaces(split.coordinates(), d);
    Matrix functions = values.selectRows(values.transpose().pivotColumns()).inverse();
    Interpolation maps = Interpolation.of(geometry, functions).orElseThrow();
    if (SplitPlaces.of(d, geometry.places()).isPresent()) {
      return new Choice(maps, maps.output());
    }
    int[] u = Interpolation.atPlaces(split.poles(), d).kernel().row(0);
    Matrix byU = field.element(Interpolation.atQ(geometry, d).apply(u)).multiplicationMatrix();
    return new Choice(
        maps, byU.multiply(maps.basis()).solve(maps.basis().multiply(maps.output())).orElseThrow());
  }
}
