package org.ccma.verification.internal.formulas;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The texts that differ from a printed one by one slip, the likeliest kinds first. */
final class Misprints {
  private static final int SMALL = 32;
  private static final Pattern SIGN = Pattern.compile("[-+−–]");
  private static final Pattern INDEXED = Pattern.compile("(\\p{L}++)_?\\{?(\\d++)");
  private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_]|_\\{)\\d{1,8}+(?!\\d)");
  private static final Pattern STEM = Pattern.compile("\\\\?\\p{L}++");
  private static final Pattern TERM = Pattern.compile("(?:^|[-+−–(])\\s*+(?=[\\p{L}\\d(\\\\])");
  private static final Pattern LAST_DIGITS = Pattern.compile("\\d+$");

  /**
   * One change of a text.
   *
   * @param kind what is changed, as a message calls it
   * @param from the first character that is replaced
   * @param to the one after the last
   * @param replacement what stands there
   */
  record Change(Kind kind, int from, int to, String replacement) {
    String applyTo(String text) {
      return (text.substring(0, from) + replacement + text.substring(to))
          .replaceAll("(^|\\()\\s*\\+\\s*", "$1");
    }
  }

  enum Kind {
    SIGN,
    INDEX,
    CONSTANT,
    NAME,
    FACTOR
  }

  private final Set<String> indices =
      new TreeSet<>(
          Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()));
  private final Map<String, List<String>> indicesOfStem = new TreeMap<>();
  private final List<String> factors = new ArrayList<>();

  /** Takes the names that may stand in a text, and those of the constants. */
  Misprints(Collection<String> names, Collection<String> constants) {
    new TreeSet<>(names).forEach(this::learn);
    factors.addAll(new TreeSet<>(constants));
    IntStream.rangeClosed(2, 9).forEach(factor -> factors.add(Integer.toString(factor)));
  }

  /** Takes one more name. */
  void learn(String name) {
    String stem = LAST_DIGITS.matcher(name).replaceFirst("");
    List<String> ofStem = indicesOfStem.computeIfAbsent(stem, unused -> new ArrayList<>());
    if (stem.length() < name.length()) {
      ofStem.add(name.substring(stem.length()));
      indices.add(name.substring(stem.length()));
    }
  }

  /** The names with an index in a text. */
  static List<String> indexedNames(String text) {
    return INDEXED.matcher(text).results().map(name -> name.group(1) + name.group(2)).toList();
  }

  /** The changes of a name's index. */
  List<Change> ofName(String text) {
    List<Change> changes = new ArrayList<>();
    for (MatchResult name : INDEXED.matcher(text).results().toList()) {
      List<String> ofStem = indicesOfStem.get(name.group(1));
      (ofStem == null ? indices : ofStem)
          .forEach(index -> changes.add(new Change(Kind.INDEX, name.start(2), name.end(2), index)));
    }
    return changes;
  }

  /** The changes of an expression. Most of them do not even read. */
  List<Change> ofExpression(String text) {
    List<Change> changes = new ArrayList<>();
    for (MatchResult sign : SIGN.matcher(text).results().toList()) {
      replace(changes, Kind.SIGN, sign, List.of(sign.group().equals("+") ? "-" : "+"));
    }
    changes.addAll(ofName(text));
    for (MatchResult number : NUMBER.matcher(text).results().toList()) {
      int c = Integer.parseInt(number.group());
      replace(
          changes,
          Kind.CONSTANT,
          number,
          IntStream.concat(
                  IntStream.rangeClosed(1, SMALL),
                  IntStream.concat(
                      IntStream.rangeClosed(c - 10, c + 10), IntStream.of(2 * c, c / 2)))
              .filter(other -> other > 0)
              .distinct()
              .mapToObj(Integer::toString)
              .toList());
    }
    for (MatchResult stem : STEM.matcher(text).results().toList()) {
      replace(changes, Kind.NAME, stem, indicesOfStem.keySet());
      replace(changes, Kind.FACTOR, stem, List.of("", "1"));
    }
    for (MatchResult term : TERM.matcher(text).results().toList()) {
      if (!SIGN.matcher(term.group()).find()) {
        changes.add(new Change(Kind.SIGN, term.end(), term.end(), "-"));
      }
      factors.forEach(c -> changes.add(new Change(Kind.FACTOR, term.end(), term.end(), c + "*")));
    }
    changes.sort(Comparator.comparing(Change::kind));
    return changes;
  }

  private static void replace(
      List<Change> changes, Kind kind, MatchResult found, Collection<String> others) {
    others.stream()
        .filter(other -> !other.equals(found.group()))
        .forEach(other -> changes.add(new Change(kind, found.start(), found.end(), other)));
  }
}
