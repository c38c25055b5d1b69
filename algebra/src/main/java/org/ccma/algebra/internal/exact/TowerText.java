package org.ccma.algebra.internal.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Constants;
import org.ccma.algebra.internal.notation.Glyphs;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.notation.Syntax;
import org.ccma.algebra.internal.notation.Variables;

/**
 * A tower as it was typed, such as {@code i^2 + 1; u^2 - 2 - i}: each polynomial brings one name.
 *
 * @param generators the name that each polynomial brings
 * @param parameters the names that none brings, sorted
 * @param equations each polynomial, or the left side of its equation minus the right
 */
public record TowerText(List<String> generators, List<String> parameters, List<Syntax> equations) {
  private static final int MAX_NAMES = 64;

  /** A letter with an index. Greek names are never products, though xi looks like one. */
  private static final Pattern SYMBOL =
      Pattern.compile("(?:" + String.join("|", Glyphs.GREEK) + "|[A-Za-z])\\d*");

  /**
   * Reads a tower, or one polynomial.
   *
   * @param field where constants lie; any odd prime field serves for the rationals
   * @param declared the generators in any order, or none if the text must tell
   */
  public static TowerText read(FiniteField field, String text, List<String> declared) {
    List<String> given = declared.stream().map(Names::plain).toList();
    Phrase whole = Phrase.of(field, text, note -> {});
    Set<String> constants = new HashSet<>(Constants.generatorNames(field));
    if (given.contains("w") && constants.contains("w")) {
      throw new InvalidInputException("w is the generator of " + field + ", so it is no variable");
    }
    given.forEach(constants::remove);
    Set<String> known = names(whole.words(), given, constants);
    List<Syntax> equations = whole.equations().stream().map(part -> part.equation(known)).toList();
    Set<String> seen = new LinkedHashSet<>();
    List<String> generators = new ArrayList<>();
    for (Syntax equation : equations) {
      List<String> fresh =
          equation.root().names().stream()
              .filter(name -> !constants.contains(name) && !seen.contains(name))
              .toList();
      generators.add(generator(equation, generators.size() + 1, fresh, given));
      seen.addAll(fresh);
    }
    if (!generators.containsAll(given)) {
      throw new InvalidInputException(
          "the variables are "
              + Names.list(given)
              + ", but the polynomials bring only "
              + Names.list(generators));
    }
    generators.forEach(seen::remove);
    return new TowerText(List.copyOf(generators), Variables.sorted(seen), equations);
  }

  /** The parameters and then the generators: the names of the ring in which the tower is read. */
  public List<String> names() {
    List<String> names = new ArrayList<>(parameters);
    names.addAll(generators);
    return names;
  }

  /** A word is a name, unless it is a run of symbols that ends in a known one: at is a*t. */
  private static Set<String> names(List<String> words, List<String> given, Set<String> constants) {
    if (words.size() > 4 * MAX_NAMES) {
      throw new LimitExceededException("the tower is past the limit of " + MAX_NAMES + " names");
    }
    Set<String> known = new HashSet<>(constants);
    known.addAll(given);
    words.stream().filter(SYMBOL.asMatchPredicate()).forEach(known::add);
    String run = "(?:" + String.join("|", known.stream().map(Pattern::quote).toList()) + "){1,4}";
    Pattern product = Pattern.compile("(" + SYMBOL + ")" + run);
    for (String word : words) {
      Matcher factors = product.matcher(word);
      if (!known.contains(word)) {
        known.add(factors.matches() ? factors.group(1) : word);
      }
    }
    if (known.size() > MAX_NAMES) {
      throw new LimitExceededException("the tower is past the limit of " + MAX_NAMES + " names");
    }
    return known;
  }

  /** Of several new names, the declared one; else t; else the only one that has a power. */
  private static String generator(
      Syntax equation, int level, List<String> fresh, List<String> given) {
    List<String> candidates = fresh;
    if (!given.isEmpty()) {
      candidates = fresh.stream().filter(given::contains).toList();
    } else if (fresh.contains("t")) {
      candidates = List.of("t");
    } else if (fresh.size() > 1) {
      List<String> raised =
          equation.root().descendants().stream()
              .filter(Node.Power.class::isInstance)
              .flatMap(power -> power.names().stream())
              .filter(fresh::contains)
              .distinct()
              .toList();
      candidates = raised.isEmpty() ? fresh : raised;
    }
    if (candidates.size() != 1) {
      throw new InvalidInputException(
          "polynomial "
              + level
              + " of "
              + Source.quote(equation.source().text())
              + (candidates.isEmpty()
                  ? " brings no new " + (given.isEmpty() ? "name" : "variable")
                  : " brings the names " + Names.list(candidates))
              + ", but each must bring one"
              + (candidates.isEmpty() || !given.isEmpty()
                  ? ""
                  : ": name the generators as the variables"));
    }
    return candidates.get(0);
  }
}
