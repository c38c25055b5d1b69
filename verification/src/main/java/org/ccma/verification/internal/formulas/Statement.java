package org.ccma.verification.internal.formulas;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.CcmaException;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.internal.notation.Names;
import org.ccma.algebra.internal.notation.Node;
import org.ccma.algebra.internal.notation.Phrase;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.algebra.internal.notation.Syntax;

/**
 * One assignment of a printed formula.
 *
 * @param line where it starts in the file
 * @param left the name that it assigns, as printed
 * @param right the expression, with the line ends that it has in the file
 */
record Statement(int line, String left, String right) {
  private static final Pattern PLAIN = Pattern.compile("(?!omega)[A-Za-z][A-Za-z0-9]*");
  private static final Pattern ONE_STEP = Pattern.compile("(\\w+) ?([-+*]) ?(\\w+)");
  private static final Pattern PLACE = Pattern.compile(" \\(line (\\d+), column \\d+ of (.*)\\)$");

  /** The plain spelling of the name that it assigns. */
  String target() {
    return PLAIN.matcher(left).matches() ? left : located(() -> Names.plain(left));
  }

  /** The expression, in the names that have a value. */
  Syntax parse(FiniteField notation, Set<String> known) {
    // A long formula is nearly all such steps, and the parser would take most of its time.
    Matcher step = ONE_STEP.matcher(right);
    if (step.matches() && known.contains(step.group(1)) && known.contains(step.group(3))) {
      Node a = new Node.Name(0, step.group(1));
      Node b = new Node.Name(step.start(3), step.group(3));
      return new Syntax(
          new Source(right),
          switch (step.group(2)) {
            case "*" -> new Node.Product(0, List.of(a, b));
            case "+" -> new Node.Sum(0, List.of(a, b));
            default -> new Node.Sum(0, List.of(a, new Node.Negation(b.at(), b)));
          });
    }
    return Phrase.of(notation, right, note -> {}).expression(known, Set.of());
  }

  /** Runs a step whose failure is this statement's fault, and gives that the line of the file. */
  <T> T located(Supplier<T> step) {
    try {
      return step.get();
    } catch (CcmaException failure) {
      String cause = String.valueOf(failure.getMessage());
      Matcher place = PLACE.matcher(cause);
      boolean placed = place.find();
      String message =
          (placed ? cause.substring(0, place.start()) : cause)
              + " (line "
              + (placed ? line + Integer.parseInt(place.group(1)) - 1 : line)
              + ", in "
              + Source.quote(toString())
              + ")";
      throw failure instanceof LimitExceededException
          ? new LimitExceededException(message)
          : new InvalidInputException(message);
    }
  }

  @Override
  public String toString() {
    return left + " = " + right.strip().replaceAll("\\s+", " ");
  }
}
