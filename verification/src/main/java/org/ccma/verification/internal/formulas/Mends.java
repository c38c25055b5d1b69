package org.ccma.verification.internal.formulas;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Progress;
import org.ccma.algebra.formula.Scalars;
import org.ccma.algebra.formula.internal.ScalarText;
import org.ccma.algebra.internal.exact.RationalFunctions;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.rings.Budget;
import org.ccma.verification.internal.formulas.Misprints.Change;
import org.ccma.verification.internal.formulas.TrialRun.Parsed;

/**
 * Finds the lines of a false formula in which one change makes it right. Runs at random points
 * discard nearly all changes, and one that is reported has been proved. The work has a budget.
 */
final class Mends {
  /** The rationals are tried modulo this prime, 2^61 - 1. */
  private static final BigInteger PRIME = BigInteger.ONE.shiftLeft(61).subtract(BigInteger.ONE);

  private static final int READING_COST = 30_000;
  private static final int MAX_MENDS = 3;

  private final PrintedFormula printed;
  private final Progress progress;
  private final FiniteField notation;
  private final Budget budget = new Budget();
  private final List<Parsed> parsed = new ArrayList<>();
  private final List<TrialRun> runs = new ArrayList<>();
  private final List<Mend> found = new ArrayList<>();

  private record Mend(Misprints.Kind kind, int line, Statement statement) {}

  private Mends(PrintedFormula printed, Progress progress) {
    this.printed = printed;
    this.progress = progress;
    this.notation = printed.notation();
  }

  /** What mends the formula, or that nothing tried does. */
  static String describe(PrintedFormula printed, Progress progress) {
    Mends mends = new Mends(printed, progress);
    String otherwise =
        "no single change of a sign, an index or a small constant was found to mend it";
    try {
      mends.search();
    } catch (LimitExceededException spent) {
      otherwise = "the formula is too long to try every misprint";
    }
    return mends.found.isEmpty() ? otherwise : mends.describe();
  }

  /** What mends a formula that lacks a name: an index where that is read, or should be assigned. */
  static Optional<String> ofMissingName(PrintedFormula printed) {
    Mends mends = new Mends(printed, Progress.NONE);
    try {
      mends.searchNames();
    } catch (LimitExceededException spent) {
      // The error names the line in which the name is missed.
    }
    return Optional.of(mends.describe()).filter(text -> !text.isEmpty());
  }

  private String describe() {
    return found.stream()
        .sorted(Comparator.comparing(Mend::kind))
        .limit(MAX_MENDS)
        .map(
            mend ->
                "one %s in line %s mends it: %s"
                    .formatted(
                        mend.kind.name().toLowerCase(Locale.ROOT), mend.line, mend.statement))
        .collect(Collectors.joining("; or "));
  }

  private void searchNames() {
    List<Statement> statements = printed.statements();
    Set<String> known = initialNames();
    List<String> targets = new ArrayList<>(printed.names().results());
    for (int index = 0; index < statements.size(); index++) {
      Statement statement = statements.get(index);
      if (!passes(() -> Objects.nonNull(statement.parse(notation, known)))) {
        targets.addAll(Misprints.indexedNames(statement.right()));
        for (Change change : new Misprints(known, List.of()).ofName(statement.right())) {
          attempt(
              index,
              new Statement(statement.line(), statement.left(), change.applyTo(statement.right())));
        }
        break;
      }
      known.add(statement.target());
    }
    targets.removeAll(known);
    Misprints missing = new Misprints(targets, List.of());
    for (int index = 0; index < statements.size(); index++) {
      Statement statement = statements.get(index);
      for (Change change : missing.ofName(statement.left())) {
        Statement changed =
            new Statement(statement.line(), change.applyTo(statement.left()), statement.right());
        if (targets.contains(changed.target())) {
          attempt(index, changed);
        }
      }
    }
  }

  private void attempt(int index, Statement changed) {
    if (passes(() -> proves(index, changed))) {
      found.add(new Mend(Misprints.Kind.INDEX, changed.line(), changed));
    }
  }

  private void search() {
    Set<String> known = initialNames();
    for (Statement statement : printed.statements()) {
      Syntax syntax = statement.parse(notation, known);
      parsed.add(new Parsed(statement.target(), syntax, syntax.root().names()));
      known.add(statement.target());
    }
    sample();
    if (runs.isEmpty()) {
      return;
    }
    boolean[] suspects = suspects();
    Misprints targets = new Misprints(known, List.of());
    Set<String> earlier = initialNames();
    Misprints misprints = new Misprints(earlier, printed.constantNames());
    Set<String> assigned = initialNames();
    Set<String> twice = new HashSet<>();
    parsed.stream().map(Parsed::target).filter(name -> !assigned.add(name)).forEach(twice::add);
    for (int index = 0; index < parsed.size(); index++) {
      progress.throwIfCancelled();
      for (TrialRun run : runs) {
        run.advanceTo(index);
      }
      String target = parsed.get(index).target();
      // Where a name is assigned only once, the steps after it would not read with another.
      if (!(suspects[index] && mendExpression(index, misprints, earlier))
          && twice.contains(target)) {
        mendTarget(index, targets, known);
      }
      if (earlier.add(target)) {
        misprints.learn(target);
      }
    }
  }

  /** The statements on which all wrong results depend, or the first 64 of them. */
  private boolean[] suspects() {
    List<String> wrong =
        runs.stream()
            .flatMap(run -> run.wrongResults().stream())
            .distinct()
            .limit(Long.SIZE)
            .toList();
    Map<String, Long> reach = new HashMap<>();
    wrong.forEach(name -> reach.put(name, 1L << reach.size()));
    boolean[] suspects = new boolean[parsed.size()];
    for (int index = parsed.size() - 1; index >= 0; index--) {
      Long results = reach.remove(parsed.get(index).target());
      if (results != null) {
        parsed.get(index).reads().forEach(name -> reach.merge(name, results, (a, b) -> a | b));
      }
      suspects[index] = Long.bitCount(results == null ? 0 : results) == wrong.size();
    }
    return suspects;
  }

  private Set<String> initialNames() {
    Set<String> known = printed.constantNames();
    known.addAll(printed.names().inputs());
    return known;
  }

  /** Enough points that a wrong change seldom passes all; those where the formula errs go first. */
  private void sample() {
    Scalars scalars = printed.product().scalars();
    RationalFunctions<?> ring =
        scalars.characteristic().signum() == 0
            ? RationalFunctions.over(PRIME, List.of())
            : ScalarText.ring(scalars, List.of());
    int count = scalars.field().map(field -> (int) (2 + 20 / Math.log(field.order()))).orElse(2);
    Random random = new Random(0);
    for (int i = 0; i < count; i++) {
      passes(() -> runs.add(new TrialRun(printed, parsed, ring, random, budget)));
    }
    runs.sort(Comparator.comparing(TrialRun::isRight));
  }

  private boolean mendExpression(int index, Misprints misprints, Set<String> known) {
    List<Predicate<Syntax>> tests = new ArrayList<>();
    for (TrialRun run : runs) {
      if (!passes(() -> run.wanted().map(tests::add).isPresent())) {
        return false;
      }
    }
    Statement statement = printed.statements().get(index);
    for (Change change : misprints.ofExpression(statement.right())) {
      budget.spend(READING_COST + 200.0 * statement.right().length());
      Statement changed =
          new Statement(statement.line(), statement.left(), change.applyTo(statement.right()));
      if (passes(
          () -> {
            Syntax syntax = changed.parse(notation, known);
            return tests.stream().allMatch(test -> test.test(syntax)) && proves(index, changed);
          })) {
        long below = statement.right().chars().limit(change.from()).filter(c -> c == '\n').count();
        return found.add(new Mend(change.kind(), statement.line() + (int) below, changed));
      }
    }
    return false;
  }

  private void mendTarget(int index, Misprints misprints, Set<String> names) {
    Statement statement = printed.statements().get(index);
    for (Change change : misprints.ofName(statement.left())) {
      Statement changed =
          new Statement(statement.line(), change.applyTo(statement.left()), statement.right());
      if (passes(
          () ->
              names.contains(changed.target())
                  && runs.stream().allMatch(run -> run.isRightWithTarget(changed.target()))
                  && proves(index, changed))) {
        found.add(new Mend(change.kind(), statement.line(), changed));
        return;
      }
    }
  }

  private boolean proves(int index, Statement changed) {
    budget.spend((double) READING_COST * parsed.size());
    return FormulaProof.of(printed.with(index, changed).compile(), printed.names(), progress)
        .holds();
  }

  /** A change that does not read, or that divides by zero, mends nothing. */
  private static boolean passes(BooleanSupplier test) {
    try {
      return test.getAsBoolean();
    } catch (InvalidInputException expected) {
      return false;
    }
  }
}
