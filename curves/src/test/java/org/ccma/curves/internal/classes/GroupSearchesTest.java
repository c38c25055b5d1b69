package org.ccma.curves.internal.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The searches in a group that is given by its operation, against plain enumeration. */
class GroupSearchesTest {
  /** A product of cyclic groups, which counts its additions. */
  private record Cyclic(AtomicLong additions, int... orders)
      implements AbelianGroup<List<Integer>> {
    static Cyclic of(int... orders) {
      return new Cyclic(new AtomicLong(), orders);
    }

    List<Integer> element(IntUnaryOperator entry) {
      return IntStream.range(0, orders.length)
          .mapToObj(i -> Math.floorMod(entry.applyAsInt(i), orders[i]))
          .toList();
    }

    @Override
    public List<Integer> zero() {
      return element(i -> 0);
    }

    @Override
    public List<Integer> add(List<Integer> a, List<Integer> b) {
      additions.incrementAndGet();
      return element(i -> a.get(i) + b.get(i));
    }

    Set<List<Integer>> span(List<List<Integer>> generators) {
      Set<List<Integer>> span = Set.of(zero());
      for (List<Integer> generator : generators) {
        Set<List<Integer>> larger = new HashSet<>(span);
        for (List<Integer> step = generator; !span.contains(step); step = add(step, generator)) {
          for (List<Integer> old : span) {
            larger.add(add(old, step));
          }
        }
        span = larger;
      }
      return span;
    }

    Steps<List<Integer>> steps(double limit) {
      return new Steps<>(this, limit, Progress.NONE);
    }
  }

  private static BigInteger big(long value) {
    return BigInteger.valueOf(value);
  }

  @ParameterizedTest
  @CsvSource({"0, 3", "1, 1", "1, 2", "1, 17", "1, 36", "2, 5", "3, 5", "4, 3"})
  void everyRelationInItsRangeIsFoundInAboutTheRootOfTheirNumber(int r, int range) {
    Cyclic group = Cyclic.of(IntStream.rangeClosed(0, r).map(i -> 101).toArray());
    List<List<Integer>> units =
        IntStream.range(0, r).mapToObj(i -> group.element(j -> i == j ? 1 : 0)).toList();
    Steps<List<Integer>> steps = group.steps(1e3);
    for (int number = 0; number < Math.pow(range, r); number++) {
      int digits = number;
      IntUnaryOperator c = i -> (i < r / 2 ? -1 : 1) * (digits / (int) Math.pow(range, i) % range);
      assertEquals(
          Optional.of(IntStream.range(0, r).mapToObj(i -> big(c.applyAsInt(i))).toList()),
          steps.relation(group.element(i -> -c.applyAsInt(i)), units, big(range)));
    }
    group.additions.set(0);
    assertEquals(Optional.empty(), steps.relation(group.element(i -> 1), units, big(range)));
    assertTrue(
        group.additions.get() <= 2 * Math.sqrt(Math.pow(range, r)) + 6, group.additions::toString);
  }

  @Test
  void aSearchPastItsLimitIsRefused() {
    Cyclic group = Cyclic.of(7);
    List<List<Integer>> one = List.of(List.of(1));
    assertTrue(group.steps(20).relation(List.of(3), one, big(100)).isPresent());
    assertEquals(
        "the class group needs a search of 2.2e+01 steps, past the limit of 2.0e+01 on this curve",
        assertThrows(
                LimitExceededException.class,
                () -> group.steps(20).relation(List.of(3), one, big(121)))
            .getMessage());
  }

  @Test
  void smallOrdersAreFoundAsFarAsTheStepsReach() {
    for (int n = 1; n <= 70; n++) {
      assertEquals(
          Optional.of(big(n)).filter(order -> order.intValue() <= 55),
          Orders.ifSmall(Cyclic.of(n), List.of(1 % n), 20));
    }
  }

  /** Past 1024 the factors are left to Pollard's method, whose first walk fails on some squares. */
  @Test
  void numbersAreFactored() {
    for (int p = 1009; p < 1200; p = Primes.nextPrime(p + 1)) {
      int next = Primes.nextPrime(p + 1);
      assertEquals(Map.of(big(2), 3, big(p), 2), Orders.factor(big(8L * p * p), Progress.NONE));
      assertEquals(
          Map.of(big(p), 1, big(next), 1), Orders.factor(big((long) p * next), Progress.NONE));
    }
    BigInteger mersenne = big(Integer.MAX_VALUE);
    assertEquals(
        Map.of(big(1_000_003), 1, mersenne, 1),
        Orders.factor(mersenne.multiply(big(1_000_003)), Progress.NONE));
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "2, 4, 8", "3, 9, 9", "2, 6, 36", "4, 4, 12", "1, 5, 50", "1, 1, 211"})
  void aSubgroupIsWhatItsElementsSpan(int a, int b, int c) {
    Cyclic group = Cyclic.of(a, b, c);
    int h = a * b * c;
    Random random = new Random(h);
    for (int trial = 0; trial < 12; trial++) {
      int low = h - random.nextInt(1 + h / 3);
      int high = trial % 3 == 0 ? h : Math.min(2 * low - 1, h + random.nextInt(1 + h / 3));
      Subgroup<List<Integer>> subgroup = new Subgroup<>(group.steps(1e3), big(low), big(high));
      List<List<Integer>> inserted = new ArrayList<>();
      for (int size = 0; size < h; ) {
        List<Integer> element = group.element(i -> random.nextInt(h) * (1 + random.nextInt(4)));
        assertEquals(big(group.span(List.of(element)).size()), subgroup.orderOf(element));
        inserted.add(element);
        subgroup.insert(element);
        Set<List<Integer>> span = group.span(inserted);
        size = span.size();
        assertEquals(big(size), subgroup.order());
        assertEquals(size == h, subgroup.isWhole());
        assertEquals(
            high / size - (low - 1) / size == 1 ? Optional.of(big(h)) : Optional.empty(),
            subgroup.groupOrder());
        assertCycles(group, subgroup.cycles(), span);
      }
    }
  }

  private static void assertCycles(
      Cyclic group, List<Subgroup.Cycle<List<Integer>>> cycles, Set<List<Integer>> span) {
    int product = 1;
    int last = 1;
    for (Subgroup.Cycle<List<Integer>> cycle : cycles) {
      int order = group.span(List.of(cycle.generator())).size();
      assertEquals(big(order), cycle.order());
      assertTrue(order > 1 && order % last == 0);
      product *= order;
      last = order;
    }
    assertEquals(span.size(), product);
    assertEquals(span, group.span(cycles.stream().map(Subgroup.Cycle::generator).toList()));
  }

  /** The group has 49 elements, not 20 to 30, and not 28. */
  @Test
  void falseBoundsGiveNoGroup() {
    for (int[] bounds : new int[][] {{20, 30}, {28, 28}}) {
      Subgroup<List<Integer>> subgroup =
          new Subgroup<>(Cyclic.of(49).steps(1e3), big(bounds[0]), big(bounds[1]));
      assertThrows(IllegalStateException.class, () -> subgroup.insert(List.of(1)));
    }
  }
}
