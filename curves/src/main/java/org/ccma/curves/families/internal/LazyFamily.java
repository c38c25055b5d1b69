package org.ccma.curves.families.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.internal.Lazy;
import org.ccma.curves.families.CurveFamily;
import org.ccma.curves.families.Member;

/**
 * A family that works out a member's claims once, and only if its genus is asked for. The planner
 * asks for every block of a plan, and mostly for a low genus.
 */
public abstract class LazyFamily implements CurveFamily {
  /**
   * A member before its claims are worked out.
   *
   * @param genus its genus
   * @param member gives the member
   */
  public record Entry(int genus, Supplier<Member> member) {}

  private final Map<FiniteField, List<Entry>> listed = new ConcurrentHashMap<>();

  protected LazyFamily() {}

  /** The members that are offered to the planner. */
  protected abstract List<Entry> entries(FiniteField field);

  /** A member that is not listed over this field, but can be named. */
  protected Optional<Entry> unlisted(FiniteField field, List<Long> parameters) {
    return Optional.empty();
  }

  /** No listed member has a lower genus. */
  protected int leastGenus() {
    return 2;
  }

  /** Whether a plug-in may take the name, as it may those that the first release left free. */
  public boolean yieldsItsName() {
    return true;
  }

  @Override
  public List<Member> members(FiniteField field) {
    return members(field, Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  @Override
  public List<Member> members(FiniteField field, int maxGenus, long enoughPlaces) {
    return maxGenus < leastGenus()
        ? List.of()
        : listed.computeIfAbsent(field, this::remembering).stream()
            .filter(entry -> entry.genus() <= maxGenus)
            .map(entry -> entry.member().get())
            .toList();
  }

  @Override
  public Optional<Member> member(FiniteField field, List<Long> parameters) {
    return CurveFamily.super
        .member(field, parameters)
        .or(() -> unlisted(field, parameters).map(LazyFamily::complete));
  }

  private List<Entry> remembering(FiniteField field) {
    return entries(field).stream()
        .map(entry -> new Entry(entry.genus(), new Lazy<>(() -> complete(entry))))
        .toList();
  }

  private static Member complete(Entry entry) {
    return entry.member().get().withGenus(entry.genus());
  }
}
