package org.ccma.internal.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.NoConstructionException;
import org.ccma.algebra.Progress;
import org.ccma.curves.Divisor;
import org.ccma.curves.Evaluation;
import org.ccma.curves.FunctionField;
import org.ccma.curves.Place;
import org.ccma.curves.ResidueMap;
import org.jspecify.annotations.Nullable;

/**
 * Chooses whatever of Q, D and the places is open, and tries again where a hypothesis fails. Both
 * hypotheses ask that a divisor of degree about g - 1 be non-special, as a fair share of them are.
 * For an embedding, Q and the places change roles in them.
 */
public final class Chooser {
  private static final int ATTEMPTS_PER_GENUS = 32;
  private static final int MAX_ATTEMPTS = 256;
  private static final int ATTEMPTS_WITH_A_PLACE = 8;
  private static final int PARTNERS = 4;

  /**
   * Past this dimension a Riemann-Roch space is dear, so each D is tried with several sets of
   * places.
   */
  private static final int DEAR_SPACES = 32;

  private static final int SETS_OF_PLACES = 12;

  /** A rank falls short by k about once in q^(k^2) by chance; past these odds D is at fault. */
  private static final int CHANCE = 100;

  private static final int SPECIAL_ATTEMPTS = 48;

  /** How the first choices are made; later attempts are random in every style. */
  public enum Style {
    /** The first places, and D a multiple of the poles of x: quick, with sparse matrices. */
    PLAIN,
    /** The first places, and D one place, as in the paper. */
    PAPER,
    /** Everything at random. */
    RANDOM;

    /**
     * The work for a search within one construction. A random one is one of many, and gets less.
     */
    public long work() {
      return this == RANDOM ? 30_000_000 : 240_000_000;
    }
  }

  private final FunctionField curve;
  private final ExtensionField field;
  private final int order;
  private final GivenGeometry given;
  private final Style style;
  private final Random random;
  private final Map<Integer, List<Place>> pools = new HashMap<>();
  private @Nullable Divisors divisors;

  /**
   * Places in whole fibres of x add up to a multiple of its poles, which makes every D near those
   * special. Once that shows, D takes this many more moves.
   */
  private int extraMoves;

  private String failure = "no suitable divisor D was found";

  public Chooser(
      FunctionField curve,
      ExtensionField field,
      int order,
      GivenGeometry given,
      Style style,
      Random random) {
    this.curve = curve;
    this.field = field;
    this.order = order;
    this.given = given;
    this.style = style;
    this.random = random;
  }

  /** A geometry with evaluations of this shape, symmetric if one turns up. */
  public Geometry choose(List<Part> shape, Direction direction, Progress progress) {
    int genus = curve.genus();
    int n = field.degree() * order;
    int m = shape.stream().mapToInt(Part::size).sum();
    boolean forward = direction == Direction.MULTIPLY;
    if (!forward && direction.slack(n, genus, m) < 0) {
      return chooseSpecial(shape, progress);
    }
    int spare = Math.max(0, direction.slack(n, genus, m));
    boolean allGiven = given.q() != null && given.d() != null && given.places() != null;
    int attempts = allGiven ? 1 : Math.min(MAX_ATTEMPTS, ATTEMPTS_PER_GENUS * (genus + 1));
    int attemptsPerQ = given.d() != null ? 1 : attempts / 8;
    boolean dear = n > DEAR_SPACES;
    int setsOfPlaces = dear && given.places() == null ? SETS_OF_PLACES : 1;
    // Each partner costs a space, and on a curve of high genus one D nearly always serves.
    int firstPartner =
        forward && given.d() == null && !given.original()
            ? Math.min(genus - 1, attempts / 4)
            : attempts;
    if (dear) {
      progress.update("choosing a divisor", 0, 0);
    }
    ResidueMap q = chooseQ(style != Style.RANDOM);
    Deque<Divisor> partners = new ArrayDeque<>();
    Geometry asymmetric = null;
    for (int attempt = 0;
        attempt < attempts && (asymmetric == null || attempt < attempts / 2);
        attempt++) {
      progress.throwIfCancelled();
      if (dear && attempt > 0) {
        progress.update("choosing a divisor", attempt, 0);
      }
      if (attempt > 0 && attempt % attemptsPerQ == 0 && given.q() == null) {
        q = chooseQ(false);
        partners.clear();
        divisors = null;
      }
      int degree =
          (forward ? n : m)
              + genus
              - 1
              + (attempt % 2 == 1 ? spare / 2 : random.nextInt(spare / 2 + 1));
      Divisor d = given.d() != null ? given.d() : chooseD(q.place(), degree, attempt);
      Divisor d2 = given.d2() != null ? given.d2() : d;
      if (d == null || d2 == null) {
        continue;
      }
      Geometry geometry = new Geometry(q, order, d, d2, List.of());
      if (!holdsAtQ(geometry, direction)) {
        continue;
      }
      Set<List<Evaluation>> tried = new HashSet<>();
      for (int set = 0; set < setsOfPlaces; set++) {
        geometry =
            geometry.withPlaces(
                given.places() != null ? given.places() : choosePlaces(shape, d, attempt + set));
        if (!tried.add(geometry.places())) {
          continue;
        }
        int defect = defectAtPlaces(geometry, direction, progress);
        if (defect == 0) {
          return geometry;
        }
        if (dear && Math.pow(field.base().order(), (double) defect * defect) > CHANCE) {
          extraMoves = genus;
          break;
        }
      }
      if (asymmetric == null && attempt >= firstPartner) {
        asymmetric = withPartner(geometry, partners);
      }
    }
    if (asymmetric == null) {
      throw new NoConstructionException(
          allGiven ? failure : failure + " (in the last of " + attempts + " choices tried)");
    }
    return asymmetric;
  }

  /**
   * A geometry for an embedding whose D has one degree less than Riemann and Roch ask. With K
   * canonical, H the places but the simple rational ones, and E effective, take D = K + H - E. By
   * the residue theorem, the values of L(D) at the places meet a linear condition that involves
   * only H. There {@link SlotMaps#on} can meet it, since a block does not fill its place. It must
   * be the only condition, and that fixes the degree of E: g less the number of simple places.
   */
  private Geometry chooseSpecial(List<Part> shape, Progress progress) {
    int rest = curve.genus() - (int) shape.stream().filter(part -> part.size() == 1).count();
    ResidueMap q = chooseQ(true);
    Divisors sums = new Divisors(curve, place -> true);
    for (int attempt = 0; attempt < SPECIAL_ATTEMPTS; attempt++) {
      progress.throwIfCancelled();
      if (field.degree() > DEAR_SPACES) {
        progress.update("choosing a divisor", attempt, 0);
      }
      List<Evaluation> places = choosePlaces(shape, curve.zeroDivisor(), attempt);
      Geometry plain = new Geometry(q, order, curve.zeroDivisor(), curve.zeroDivisor(), places);
      Divisor h =
          plain
              .withPlaces(places.stream().filter(e -> e.degree() > 1).toList())
              .evaluationDivisor();
      Divisor e = sums.smallSum(rest, place -> h.multiplicity(place) < 2, random).orElse(null);
      // The number of conditions is dim L(K - D + G), and K - D + G has only degree g.
      if (e == null
          || e.add(plain.evaluationDivisor()).subtract(h).riemannRochSpace().dimension() != 1) {
        continue;
      }
      Divisor d = curve.canonicalDivisor().add(h).subtract(e);
      Geometry geometry = new Geometry(q, order, d, d, places);
      if ((order > 1 || d.multiplicity(q.place()) == 0) && holdsAtQ(geometry, Direction.EMBED)) {
        return geometry;
      }
      // With no E, and all places of their degrees taken, only Q can change.
      q = rest == 0 || attempt % 4 == 3 ? chooseQ(false) : q;
    }
    throw new NoConstructionException("no suitable special divisor D was found");
  }

  private @Nullable Geometry withPartner(Geometry symmetric, Deque<Divisor> partners) {
    for (Divisor other : partners) {
      Geometry pair = new Geometry(symmetric.q(), order, symmetric.d(), other, symmetric.places());
      if (Hypotheses.kernel(pair.sum(), pair.places()) == 0) {
        return pair;
      }
    }
    partners.addFirst(symmetric.d());
    if (partners.size() > PARTNERS) {
      partners.removeLast();
    }
    return null;
  }

  private boolean holdsAtQ(Geometry geometry, Direction direction) {
    ResidueMap q = geometry.q();
    return direction == Direction.MULTIPLY
        ? surjective("D", geometry.d(), q)
            && (geometry.isSymmetric() || surjective("D2", geometry.d2(), q))
        : Hypotheses.kernel(geometry.sum(), List.of(new Evaluation(q.place(), order))) == 0;
  }

  /** By how much the rank of evaluation at the places falls short of its hypothesis. */
  private int defectAtPlaces(Geometry geometry, Direction direction, Progress progress) {
    Divisor evaluated = direction == Direction.MULTIPLY ? geometry.sum() : geometry.d();
    // The space keeps these values. They are the long part, so it is here that work can stop.
    for (Evaluation evaluation : geometry.places()) {
      progress.throwIfCancelled();
      evaluated.riemannRochSpace().evaluate(evaluation.place(), evaluation.multiplicity());
    }
    if (direction == Direction.EMBED) {
      return Hypotheses.degree(geometry.places()) - Hypotheses.image(evaluated, geometry.places());
    }
    int kernel = Hypotheses.kernel(evaluated, geometry.places());
    failure = kernel > 0 ? Hypotheses.notInjective(geometry, kernel) : failure;
    return kernel;
  }

  private boolean surjective(String name, Divisor d, ResidueMap q) {
    int n = field.degree() * order;
    int image =
        d.multiplicity(q.place()) == 0
            ? Hypotheses.image(d, List.of(new Evaluation(q.place(), order)))
            : 0;
    failure = image < n ? Hypotheses.notSurjective(name, image, n) : failure;
    return image == n;
  }

  /** With x = t at Q, polynomials in x keep their coefficients in the polynomial basis. */
  ResidueMap chooseQ(boolean overModulus) {
    if (given.q() != null) {
      return given.q().residueMap(field);
    }
    Optional<ResidueMap> natural =
        overModulus ? curve.residueMapsOver(field).stream().findFirst() : Optional.empty();
    return natural
        .or(() -> curve.randomResidueMap(field, random))
        .orElseThrow(
            () ->
                new NoConstructionException(
                    "needs a place Q of degree " + field.degree() + "; this curve has none"));
  }

  private @Nullable Divisor chooseD(Place q, int degree, int attempt) {
    if (given.original() || (style == Style.PAPER && attempt < ATTEMPTS_WITH_A_PLACE)) {
      List<Place> taken =
          given.places() == null
              ? List.of()
              : given.places().stream().map(Evaluation::place).toList();
      int pieces = attempt < ATTEMPTS_WITH_A_PLACE ? 1 : 1 + attempt % 3;
      boolean rationalToo =
          given.places() != null
              || curve.places(1, 3 * degree + 2).size()
                  > 2 * degree + 1 - curve.genus() + (degree == 1 ? 0 : degree);
      return Divisors.effective(
              curve,
              degree,
              pieces,
              place ->
                  !place.equals(q) && !taken.contains(place) && (rationalToo || place.degree() > 1),
              random)
          .orElse(null);
    }
    if (divisors == null) {
      divisors = new Divisors(curve, place -> !place.equals(q));
    }
    int most = curve.genus() + 1;
    return divisors.near(
        degree,
        style == Style.RANDOM
            ? random.nextInt(most + 1)
            : Math.min(attempt + extraMoves, most + attempt % 2),
        random);
  }

  /** The parts of one degree take the first places of a pool, which later attempts shuffle. */
  List<Evaluation> choosePlaces(List<Part> shape, Divisor d, int attempt) {
    List<Evaluation> places = new ArrayList<>();
    for (int degree : shape.stream().map(Part::degree).distinct().toList()) {
      List<Part> parts = shape.stream().filter(part -> part.degree() == degree).toList();
      int spare =
          (degree == 1 ? d.support().size() + 2 * curve.genus() : 0)
              + (style == Style.RANDOM ? 32 : 4);
      List<Place> pool =
          new ArrayList<>(
              pools.computeIfAbsent(
                  degree, unused -> SmallPoints.places(curve, degree, parts.size() + spare)));
      pool.removeIf(place -> given.original() && d.multiplicity(place) != 0);
      if (pool.size() < parts.size()) {
        throw new NoConstructionException(
            "needs "
                + parts.size()
                + (degree == 1 ? " rational places" : " places of degree " + degree)
                + (given.original() ? " outside D" : "")
                + "; this curve has "
                + pool.size());
      }
      if (attempt > 0 || style == Style.RANDOM) {
        Collections.shuffle(pool, random);
      }
      for (int i = 0; i < parts.size(); i++) {
        places.add(new Evaluation(pool.get(i), parts.get(i).multiplicity()));
      }
    }
    places.sort((a, b) -> a.place().compareTo(b.place()));
    return places;
  }
}
