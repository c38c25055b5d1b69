package org.ccma.verification.internal.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.internal.notation.Source;

/**
 * Cuts a formula into assignments, as papers and code print them. It removes what surrounds them
 * and respells names; the expressions are left to the one grammar of the notation.
 */
final class Statements {
  private static final Pattern BLOCK_COMMENT =
      Pattern.compile("/\\*.{0,5000}?\\*/", Pattern.DOTALL);
  private static final Pattern COMMENT = Pattern.compile("#|//|▷|\\\\Comment\\b");

  /** Python's division by a number, which starts no comment. */
  private static final Pattern FLOOR_DIVISION =
      Pattern.compile("(?<=[\\w)\\]] ?)//(?= ?(?:=|\\d++\\s*+(?:$|[-+*/;)#])))");

  private static final Pattern NUMBERING = Pattern.compile("^\\s*+\\d{1,6}+(?::|[.)](?=\\s))");
  private static final Pattern FRAME =
      Pattern.compile(
          "\\\\(?:begin|end|label|tag)\\{[^{}]*+}(?:\\[\\d]|\\{[lcr| ]++}|\\{\\d})?+"
              + "|\\\\(?:State|STATE|nonumber|notag)\\b|(?<!\\\\)\\\\[\\[\\](),;:!]|\\$");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?i)\\s*+\\\\?(?:(?:inputs?|outputs?|require|ensure)\\b\\s*+(?!:?=)|return\\b).*");
  private static final Pattern ARROW =
      Pattern.compile("←|⟵|≔|:=|<-|\\\\(?:leftarrow|gets|coloneqq)(?![A-Za-z])");
  private static final Pattern ALIGNED = Pattern.compile("&\\s*+=(?:\\s*+&)?|=\\s*+&");
  private static final Pattern SEPARATOR =
      Pattern.compile("[;,&]|\\\\\\\\(?:\\[[\\d.]+[a-z]{2}])?|\\\\q?quad(?![A-Za-z])");

  /** A declaration, the name, a type, and the operator of a compound assignment. */
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?:(?:let|mut|const|var|val|auto|final|int|long|F|T|[A-Z][A-Za-z]\\w*+|\\w+?_t)\\s++(?![-+*:=−]))*+"
              + "([\\p{L}\\\\][^\\s=:+*/−()-]*+)\\s*+(?::\\s*+\\w++\\s*+)?([-+*/−]?)=(.*)");

  private static final Pattern ACCENT =
      Pattern.compile("\\\\(hat|tilde|bar|overline)\\s*+\\{\\s*+([A-Za-z])\\s*+}");
  private static final Pattern INDEX = Pattern.compile("(?<=[A-Za-z\\d\\]])\\[(\\d++)]");
  private static final Pattern MEMBER = Pattern.compile("(?<=[A-Za-z\\d])\\.(?=[A-Za-z]\\d)");
  private static final Pattern SUBSCRIPT = Pattern.compile("_\\{([-−\\w,/ ]++)}");
  private static final Pattern PRIME =
      Pattern.compile("(?<=[\\p{L}\\d])(_\\{\\w++}|)(['′]++)(_\\{\\w++}|_?\\d++|)");
  private static final Pattern PLAIN = Pattern.compile("[A-Za-z0-9 =+*;^()-]*+");
  private static final String OPERATORS = "+-*/−–·×";

  private final List<Statement> statements = new ArrayList<>();
  private int lastLine;
  private boolean ended = true;

  private Statements() {}

  /**
   * The assignments of a text.
   *
   * @param bits whether the field is GF(2), where code writes ^ for a sum and an ampersand for a
   *     product
   */
  static List<Statement> of(String text, boolean bits, Consumer<String> notes) {
    boolean latex = text.indexOf('\\') >= 0;
    boolean gates = bits && !latex && !ALIGNED.matcher(text).find();
    Statements reader = new Statements();
    int number = 0;
    for (String typed :
        BLOCK_COMMENT
            .matcher(text)
            .replaceAll(comment -> comment.group().replaceAll("[^\n]", " "))
            .split("\n", -1)) {
      number++;
      String line = typed;
      if (!PLAIN.matcher(line).matches()) {
        line = FLOOR_DIVISION.matcher(line).replaceAll("/");
        line = COMMENT.split(latex ? line.split("%", -1)[0] : line, -1)[0];
        line = FRAME.matcher(line).replaceAll(" ");
        line = ALIGNED.matcher(ARROW.matcher(line).replaceAll("=")).replaceAll("=");
        line = respelled(bits ? line.replaceAll("⊕|\\\\oplus(?![A-Za-z])", "+") : line);
      }
      line = NUMBERING.matcher(line).replaceFirst("");
      if (PROSE.matcher(line).matches()) {
        notes.accept("line " + number + " was not read: " + Source.quote(typed.strip()));
        reader.ended = true;
      } else {
        reader.cut(
            gates
                ? line.replace('&', '*').replaceAll("\\^(?=[\\s(]*+(?:[A-Za-z=]|1\\b))", "+")
                : line,
            number);
      }
    }
    if (reader.statements.isEmpty()) {
      throw new InvalidInputException("there is no step, such as z0 = x0*y0");
    }
    return reader.statements;
  }

  /** The text with names that the notation reads, for a[0], a.c0, v', v_{-1} and accents. */
  static String respelled(String text) {
    StringBuilder digits = new StringBuilder();
    text.chars().forEach(c -> digits.append((char) (c >= '₀' && c <= '₉' ? c - '₀' + '0' : c)));
    String line = ACCENT.matcher(digits).replaceAll(" $2$1");
    line = MEMBER.matcher(INDEX.matcher(line).replaceAll("_$1")).replaceAll("_");
    line =
        SUBSCRIPT
            .matcher(line)
            .replaceAll(
                found ->
                    found
                        .group()
                        .replace(" ", "")
                        .replaceAll("[-−]", "minus")
                        .replace("/", "over")
                        .replace(",", "and"));
    return PRIME
        .matcher(line)
        .replaceAll(
            found ->
                (found.group(1) + found.group(3)).replaceAll("[{}]", "")
                    + "_prime".repeat(found.group(2).length()));
  }

  private void cut(String line, int number) {
    Matcher separator = SEPARATOR.matcher(line);
    int from = 0;
    while (separator.find()) {
      add(line.substring(from, separator.start()).strip(), number);
      ended |= ";,".contains(separator.group());
      from = separator.end();
    }
    add(line.substring(from).strip(), number);
  }

  private void add(String piece, int number) {
    if (piece.isEmpty() || piece.equals(".")) {
      return;
    }
    Matcher assignment = ASSIGNMENT.matcher(piece);
    if (piece.indexOf('=') != piece.lastIndexOf('=')) {
      throw error("a step has one =, and steps are parted by ; or by a line end", piece, number);
    } else if (assignment.matches()) {
      String left = assignment.group(1);
      String operator = assignment.group(2);
      String right = assignment.group(3).strip();
      statements.add(
          new Statement(
              number,
              left,
              operator.isEmpty() ? right : left + " " + operator + " (" + right + ")"));
      ended = !operator.isEmpty();
    } else if (!ended && piece.indexOf('=') < 0 && continues(piece)) {
      Statement last = statements.remove(statements.size() - 1);
      statements.add(
          new Statement(
              last.line(),
              last.left(),
              last.right() + " " + "\n".repeat(number - lastLine) + piece));
    } else {
      throw error("a step is NAME = EXPRESSION", piece, number);
    }
    lastLine = number;
  }

  /** A step goes on where an operator or an open bracket says so: never as a silent product. */
  private boolean continues(String piece) {
    String before = statements.get(statements.size() - 1).right();
    return before.isEmpty()
        || (OPERATORS + "([").indexOf(before.charAt(before.length() - 1)) >= 0
        || before.endsWith("\\cdot")
        || before.endsWith("\\times")
        || (OPERATORS + ")]").indexOf(piece.charAt(0)) >= 0
        || piece.matches("\\\\(?:cdot|times|right).*");
  }

  private static InvalidInputException error(String cause, String piece, int number) {
    return new InvalidInputException(
        cause + " (line " + number + ", in " + Source.quote(piece) + ")");
  }
}
