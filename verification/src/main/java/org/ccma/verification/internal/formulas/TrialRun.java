package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.internal.exact.RationalFunction;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.rings.Budget;
import org.jspecify.annotations.Nullable;

/** A printed formula at one random point, which tells cheaply that a change does not mend it. */
final class TrialRun {
  /** What a name in a statement costs, in the products of constants that a budget counts. */
  private static final int NAME_COST = 1200;

  private final PrintedFormula printed;
  private final List<Parsed> statements;
  private final RationalFunctions<?> ring;
  private final Budget budget;
  private final List<RationalFunction> expected;

  /** The value that each statement gives. */
  private final List<RationalFunction> given = new ArrayList<>();

  /** The values of the names before the statement {@link #position}. */
  private final Map<String, RationalFunction> values = new HashMap<>();

  private final List<RationalFunction> results;
  private int position;

  /** A statement with its tree, and the names that it reads. */
  record Parsed(String target, Syntax syntax, List<String> reads) {}

  TrialRun(
      PrintedFormula printed,
      List<Parsed> statements,
      RationalFunctions<?> ring,
      Random random,
      Budget budget) {
    this.printed = printed;
    this.statements = statements;
    this.ring = ring;
    this.budget = budget;
    int order = ring.field().map(FiniteField::order).orElse(Integer.MAX_VALUE);
    List<String> inputs = printed.names().inputs();
    for (List<String> names : List.of(inputs, printed.product().scalars().parameters())) {
      names.forEach(name -> values.put(name, ring.code(BigInteger.valueOf(random.nextInt(order)))));
    }
    budget.spend((double) NAME_COST * printed.product().leftSize() * printed.product().rightSize());
    expected =
        new Expansion(printed.product(), ring, values, inputs.stream().map(values::get).toList())
            .expected();
    Map<String, RationalFunction> all = new HashMap<>(values);
    for (Parsed statement : statements) {
      budget.spend(NAME_COST * (1.0 + statement.reads.size()));
      given.add(statement.syntax.evaluate(new Substitution(ring, all::get)));
      all.put(statement.target, given.get(given.size() - 1));
    }
    results = printed.names().results().stream().map(all::get).toList();
  }

  boolean isRight() {
    return results.equals(expected);
  }

  List<String> wrongResults() {
    return IntStream.range(0, results.size())
        .filter(k -> !results.get(k).equals(expected.get(k)))
        .mapToObj(printed.names().results()::get)
        .toList();
  }

  /** Moves on to just before a statement. */
  void advanceTo(int index) {
    for (; position < index; position++) {
      values.put(statements.get(position).target, given.get(position));
    }
  }

  /** A test of expressions in place of the next statement's; none if no value of it would do. */
  Optional<Predicate<Syntax>> wanted() {
    Substitution reader = new Substitution(ring, values::get);
    return Optional.ofNullable(wantedValues())
        .map(test -> syntax -> test.test(syntax.evaluate(reader)));
  }

  /**
   * Which values of the next statement make the results right; null if none does. In a bilinear
   * formula the results are affine in that value, so two more runs settle it for all values.
   */
  private @Nullable Predicate<RationalFunction> wantedValues() {
    String target = statements.get(position).target;
    RationalFunction now = given.get(position);
    List<RationalFunction> slope = change(target, ring.add(now, ring.integer(BigInteger.ONE)));
    if (ring.field().filter(field -> field.order() == 2).isEmpty()) {
      RationalFunction two = ring.code(BigInteger.TWO);
      if (!change(target, ring.add(now, two)).equals(times(two, slope))) {
        Map<RationalFunction, Boolean> tried = new HashMap<>();
        return value -> tried.computeIfAbsent(value, v -> rerun(target, v).equals(expected));
      }
    }
    List<RationalFunction> missing = minus(expected, results);
    int moved =
        IntStream.range(0, slope.size()).filter(k -> !slope.get(k).isZero()).findFirst().orElse(-1);
    if (moved < 0) {
      return isRight() ? value -> true : null;
    }
    RationalFunction step = ring.multiply(missing.get(moved), ring.inverse(slope.get(moved)));
    return times(step, slope).equals(missing) ? ring.add(now, step)::equals : null;
  }

  /** Whether the results are right if the next statement assigns another name. */
  boolean isRightWithTarget(String target) {
    return rerun(target, given.get(position)).equals(expected);
  }

  private List<RationalFunction> change(String target, RationalFunction value) {
    return minus(rerun(target, value), results);
  }

  /** The results after another assignment. Only the statements that it reaches run again. */
  private List<RationalFunction> rerun(String target, RationalFunction value) {
    Map<String, RationalFunction> later = new HashMap<>(Map.of(target, value));
    Set<String> changed = new HashSet<>(List.of(target, statements.get(position).target));
    Substitution reader =
        new Substitution(ring, name -> later.getOrDefault(name, values.get(name)));
    budget.spend(NAME_COST / 4.0 * (statements.size() - position + results.size()));
    for (int index = position + 1; index < statements.size(); index++) {
      Parsed statement = statements.get(index);
      RationalFunction next = given.get(index);
      if (statement.reads.stream().anyMatch(changed::contains)) {
        budget.spend((double) NAME_COST * statement.reads.size());
        next = statement.syntax.evaluate(reader);
        changed.add(statement.target);
      } else {
        changed.remove(statement.target);
      }
      later.put(statement.target, next);
    }
    return printed.names().results().stream().map(reader::name).toList();
  }

  private List<RationalFunction> times(RationalFunction c, List<RationalFunction> vector) {
    return vector.stream().map(entry -> ring.multiply(c, entry)).toList();
  }

  private List<RationalFunction> minus(List<RationalFunction> a, List<RationalFunction> b) {
    return IntStream.range(0, a.size()).mapToObj(k -> ring.subtract(a.get(k), b.get(k))).toList();
  }
}
