package org.ccma.curves;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.curves.internal.classes.Jacobian;
import org.ccma.curves.internal.classes.Orders;
import org.ccma.curves.internal.classes.Subgroup;

/**
 * The group of divisor classes of degree 0, as a product of cyclic groups. Every result is exact:
 * random classes are added to a subgroup until its order shows it to be the whole group.
 *
 * <p>The genus is at most 30, but for small orders and for a class number that the zeta function
 * gives. Work that is estimated at more than two minutes for one search throws {@link
 * org.ccma.algebra.LimitExceededException}. {@link Divisor#function} decides linear equivalence
 * with no such limit.
 */
public final class ClassGroup {
  /** The estimated seconds for an order that was not what a caller guessed. */
  private static final double GLANCE = 1;

  private final List<BigInteger> invariants;
  private final List<Divisor> generators;

  private ClassGroup(List<BigInteger> invariants, List<Divisor> generators) {
    this.invariants = invariants;
    this.generators = generators;
  }

  /** The group of a curve, with the same generators on every call. */
  public static ClassGroup of(FunctionField curve) {
    return of(curve, Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public static ClassGroup of(FunctionField curve, Progress progress) {
    DivisorClasses classes = classes(curve, progress);
    classes.requireStructureWithinLimit();
    return of(classes, grown(curve, classes, Subgroup::isWhole));
  }

  private static DivisorClasses classes(FunctionField curve, Progress progress) {
    return new DivisorClasses(curve, DivisorClasses.MAX_SEARCH, progress);
  }

  private static ClassGroup of(DivisorClasses classes, Subgroup<Jacobian.Ideals> group) {
    List<Subgroup.Cycle<Jacobian.Ideals>> cycles = group.cycles();
    return new ClassGroup(
        cycles.stream().map(Subgroup.Cycle::order).toList(),
        cycles.stream().map(cycle -> classes.divisorOf(cycle.generator())).toList());
  }

  private static Subgroup<Jacobian.Ideals> grown(
      FunctionField curve, DivisorClasses classes, Predicate<Subgroup<Jacobian.Ideals>> enough) {
    Subgroup<Jacobian.Ideals> group = classes.subgroup();
    Random random = new Random(0);
    // Places of small degree need not generate the group, so the degrees grow.
    for (int attempt = 0; !enough.test(group); attempt++) {
      curve
          .randomPlace(1 + random.nextInt(1 + attempt / 2), random)
          .ifPresent(place -> group.insert(classes.classOf(classes.balanced(place))));
    }
    return group;
  }

  /** The subgroup that the classes of some divisors of degree 0 generate. */
  public static ClassGroup generatedBy(
      FunctionField curve, List<Divisor> divisors, Progress progress) {
    DivisorClasses classes = classes(curve, progress);
    Subgroup<Jacobian.Ideals> group = classes.subgroup();
    divisors.forEach(divisor -> group.insert(classes.classOf(divisor)));
    return of(classes, group);
  }

  /**
   * The number of classes, also where {@link FunctionField#classNumber} has too many points to
   * count.
   */
  public static BigInteger classNumber(FunctionField curve, Progress progress) {
    DivisorClasses classes = classes(curve, progress);
    return classes
        .countedClassNumber()
        .or(() -> grown(curve, classes, subgroup -> subgroup.groupOrder().isPresent()).groupOrder())
        .orElseThrow();
  }

  /** The least positive k for which k D is principal, for a divisor D of degree 0. */
  public static BigInteger orderOf(Divisor divisor) {
    return orderOf(divisor, Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public static BigInteger orderOf(Divisor divisor, Progress progress) {
    return classes(divisor.field(), progress).orderOf(divisor);
  }

  /**
   * The order by testing a guess and its prime quotients, which needs no class number. If the guess
   * is no multiple of the order, only a short search follows; so where the result is empty, the
   * order is not the guess.
   */
  public static Optional<BigInteger> orderOf(Divisor divisor, BigInteger guess, Progress progress) {
    FunctionField curve = divisor.field();
    DivisorClasses classes = new DivisorClasses(curve, GLANCE, progress);
    Predicate<BigInteger> annihilates = classes.annihilators(divisor);
    // The class number is at most (sqrt(q) + 1)^2g, by Weil's theorem.
    BigInteger most =
        BigInteger.valueOf(curve.constantField().order())
            .sqrt()
            .add(BigInteger.TWO)
            .pow(2 * curve.genus());
    if (guess.signum() > 0 && guess.compareTo(most) <= 0 && annihilates.test(guess)) {
      return Optional.of(Orders.dividing(guess, annihilates, progress));
    }
    try {
      return Optional.of(classes.orderOf(divisor));
    } catch (LimitExceededException e) {
      return Optional.empty();
    }
  }

  /**
   * The one divisor that stands for the class of a divisor of degree 0. With A the first rational
   * place, it is E - r A for an effective E and the least r (Hess 2002, section 8). With no
   * rational place it is an effective divisor of degree g, less a fixed one.
   */
  public static Divisor reduced(Divisor divisor, Progress progress) {
    DivisorClasses classes = classes(divisor.field(), progress);
    return classes.divisorOf(classes.classOf(divisor));
  }

  /** The orders of the cyclic factors: numbers above 1, each dividing the next. */
  public List<BigInteger> invariants() {
    return invariants;
  }

  /** For each cyclic factor, a divisor whose class generates it. */
  public List<Divisor> generators() {
    return generators;
  }

  /** The number of classes. */
  public BigInteger order() {
    return invariants.stream().reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** The group as in {@code Z/2 x Z/52}; the trivial one is {@code 0}. */
  @Override
  public String toString() {
    return invariants.isEmpty()
        ? "0"
        : invariants.stream().map(order -> "Z/" + order).collect(Collectors.joining(" x "));
  }
}
