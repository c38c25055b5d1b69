package org.ccma.curves.internal.classes;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A growing subgroup of a group whose order h lies between two bounds. The order of the subgroup
 * divides h, so h is known once a single multiple of it lies between them. For one thread.
 */
public final class Subgroup<T> {
  /** A generator of a cyclic factor, with its order. */
  public record Cycle<T>(T generator, BigInteger order) {}

  private final Steps<T> steps;
  private final AbelianGroup<T> group;
  private final BigInteger low;
  private final BigInteger high;
  private final SortedMap<BigInteger, Sylow<T>> parts = new TreeMap<>();

  /** The upper bound is less than twice the lower. */
  public Subgroup(Steps<T> steps, BigInteger low, BigInteger high) {
    this.steps = steps;
    this.group = steps.group();
    this.low = low;
    this.high = high;
  }

  public BigInteger order() {
    return parts.values().stream().map(Sylow::order).reduce(BigInteger.ONE, BigInteger::multiply);
  }

  /** A proper subgroup has at most half of the elements. */
  public boolean isWhole() {
    return order().compareTo(low) >= 0;
  }

  /** The order h of the whole group, once it is known. */
  public Optional<BigInteger> groupOrder() {
    return candidates().equals(BigInteger.ONE) ? Optional.of(first()) : Optional.empty();
  }

  /** The least candidate for h. */
  private BigInteger first() {
    return low.add(low.negate().mod(order()));
  }

  private BigInteger candidates() {
    return high.subtract(first()).divide(order()).add(BigInteger.ONE);
  }

  /** A positive multiple of the order of an element. */
  private BigInteger annihilator(T element) {
    if (candidates().equals(BigInteger.ONE)) {
      return first();
    }
    BigInteger c =
        steps
            .relation(
                group.times(first(), element), List.of(group.times(order(), element)), candidates())
            .orElseThrow(
                () -> new IllegalStateException("the class number is outside Weil's bounds"))
            .get(0);
    return first().add(c.multiply(order()));
  }

  /** The order of any element of the group. */
  public BigInteger orderOf(T element) {
    return Orders.dividing(
        annihilator(element), k -> group.times(k, element).equals(group.zero()), steps.progress());
  }

  /** Enlarges the subgroup by an element. */
  public void insert(T element) {
    BigInteger multiple = annihilator(element);
    for (Map.Entry<BigInteger, Integer> factor :
        Orders.factor(multiple, steps.progress()).entrySet()) {
      BigInteger p = factor.getKey();
      Sylow<T> part = parts.computeIfAbsent(p, unused -> new Sylow<>(steps, p));
      if (!candidates().equals(BigInteger.ONE)
          || first().divide(part.order()).mod(p).signum() == 0) {
        part.insert(
            group.times(multiple.divide(p.pow(factor.getValue())), element), factor.getValue());
      }
    }
  }

  /** The cyclic factors, the order of each dividing that of the next. */
  public List<Cycle<T>> cycles() {
    List<Cycle<T>> cycles = new ArrayList<>();
    for (Sylow<T> part : parts.values()) {
      int at = cycles.size() - 1;
      for (Cycle<T> cycle : part.cycles()) {
        if (at < 0) {
          cycles.add(0, cycle);
        } else {
          Cycle<T> other = cycles.get(at);
          cycles.set(
              at--,
              new Cycle<>(
                  group.add(other.generator(), cycle.generator()),
                  other.order().multiply(cycle.order())));
        }
      }
    }
    return cycles;
  }
}
