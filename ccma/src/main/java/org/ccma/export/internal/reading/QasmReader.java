package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.export.internal.reading.GateLibrary.Macro;
import org.jspecify.annotations.Nullable;

/** Reads the registers, gate definitions and gates of OpenQASM 2 and 3. */
final class QasmReader {
  private static final int MAX_STATEMENT = 10_000;
  private static final String NAME = "[\\p{L}\\p{N}_]++";
  private static final Pattern REGISTER =
      Pattern.compile("qreg (?<name>" + NAME + ")(?: ?\\[ ?(?<size>\\d+) ?])?");
  private static final Pattern QUBITS =
      Pattern.compile("qubit(?: ?\\[ ?(?<size>\\d+) ?] ?| )(?<name>" + NAME + ")");
  private static final Pattern ARGUMENT =
      Pattern.compile(" ?(" + NAME + ") ?(?:\\[ ?(\\d+) ?] ?)?");
  private static final Pattern IGNORED =
      Pattern.compile("(?i)(openqasm|include|creg|bit|barrier|opaque|gphase)\\b[^=]*");
  private static final Pattern MEASURE =
      Pattern.compile("(?i)(?:[^=]*= ?)?measure (.*?)(?: ?->.*)?");
  private static final Pattern DEFINITION =
      Pattern.compile("gate (" + NAME + ") ?(?:\\([^)]*\\))? ?(.*)");
  private static final Pattern CALL = Pattern.compile(" ?(" + NAME + ") ?(?:\\([^)]*\\))? ?(.*)");
  private static final Pattern MODIFIER =
      Pattern.compile(" ?(?:inv|(neg)?ctrl ?(?:\\( ?([12]) ?\\))?) ?");

  /** A comment, or a string, which may hold anything. Some tools write comments as # or %. */
  private static final Pattern OPENING = Pattern.compile("/\\*|\"[^\"]*+\"|'[^']*+'|//|[#%]|```");

  private final Lines lines;
  private final GateLibrary library;
  private final Map<String, int[]> registers = new LinkedHashMap<>();
  private final List<QubitGate> gates = new ArrayList<>();
  private final BitSet used = new BitSet();
  private final BitSet measured = new BitSet();
  private int qubits;
  private boolean inComment;

  /** The head of the definition that is open, and then the statements of its body. */
  private @Nullable List<Lines.Gate> definition;

  private QasmReader(Lines lines) {
    this.lines = lines;
    this.library = new GateLibrary(lines);
  }

  static QubitFile read(Lines lines) {
    QasmReader reader = new QasmReader(lines);
    reader.statements();
    return new QubitFile(lines, List.copyOf(reader.registers.values()), new int[0], reader.gates);
  }

  /** A line without comments and strings. Inside one of those, nothing opens another. */
  private String code(String line) {
    StringBuilder code = new StringBuilder();
    Matcher opening = OPENING.matcher(line);
    for (int at = 0; ; ) {
      if (inComment) {
        at = line.indexOf("*/", at) + 2;
        if (at == 1) {
          return code.toString();
        }
      }
      boolean found = opening.find(at);
      code.append(line, at, found ? opening.start() : line.length()).append(' ');
      inComment = found && opening.group().equals("/*");
      if (!inComment && !(found && opening.group().matches("[\"'].*"))) {
        return code.toString();
      }
      at = opening.end();
    }
  }

  private void statements() {
    StringBuilder statement = new StringBuilder();
    for (String line = lines.next(this::code); !line.isEmpty(); line = lines.next(this::code)) {
      int number = lines.gate().line();
      for (int i = 0; i < line.length(); i++) {
        if (";{}".indexOf(line.charAt(i)) >= 0) {
          lines.at(new Lines.Gate(number, statement.toString().strip()));
          end(line.charAt(i));
          lines.at(new Lines.Gate(number, line));
          statement.setLength(0);
        } else if (statement.append(line.charAt(i)).length() > MAX_STATEMENT) {
          throw lines.limit(MAX_STATEMENT + " characters between two semicolons");
        }
      }
      statement.append(statement.isEmpty() ? "" : " ");
    }
    if (inComment || definition != null || !statement.toString().isBlank()) {
      throw lines.error(
          inComment || definition != null
              ? (inComment ? "a comment" : "the definition of a gate") + " is never closed"
              : "the last statement has no semicolon: is this OpenQASM, and all of it?");
    }
  }

  /** Takes the text that ends with a semicolon or a brace. */
  private void end(char mark) {
    String text = lines.gate().text();
    if (mark == ';' && definition == null) {
      statement(text);
    } else if (mark == ';' && definition != null) {
      definition.add(lines.gate());
    } else if (mark == '{' && definition == null && DEFINITION.matcher(text).matches()) {
      definition = new ArrayList<>(List.of(lines.gate()));
    } else if (mark == '}' && definition != null && text.isEmpty()) {
      define(definition);
      definition = null;
    } else {
      throw lines.error(
          Source.quote(text + mark)
              + " is not read: braces must hold the statements of a gate's definition");
    }
  }

  private void define(List<Lines.Gate> statements) {
    Matcher head = DEFINITION.matcher(statements.get(0).text());
    Map<String, int[]> formals = new LinkedHashMap<>();
    if (head.matches()) {
      Arrays.stream(head.group(2).split(",", -1))
          .forEach(name -> formals.putIfAbsent(name.strip(), new int[] {formals.size()}));
    }
    library.define(
        head.group(1),
        () -> {
          List<QubitGate> body = new ArrayList<>();
          for (Lines.Gate statement : statements.subList(1, statements.size())) {
            lines.at(statement);
            call(statement.text(), formals, body);
          }
          return new Macro(formals.size(), body);
        });
  }

  private void statement(String text) {
    Matcher declaration = (text.startsWith("qreg") ? REGISTER : QUBITS).matcher(text);
    Matcher measure = MEASURE.matcher(text);
    if (declaration.matches()) {
      declare(
          declaration.group("name"),
          declaration.group("size") == null ? "1" : declaration.group("size"));
    } else if (measure.matches()) {
      Arrays.stream(argument(measure.group(1), registers)).forEach(measured::set);
    } else if (text.startsWith("reset ")) {
      if (Arrays.stream(argument(text.substring("reset".length()), registers))
          .anyMatch(used::get)) {
        throw lines.error(
            Source.quote(text) + " is not read: a qubit is reset only before its first gate");
      }
    } else {
      int from = gates.size();
      call(text, registers, gates);
      for (QubitGate gate : gates.subList(from, gates.size())) {
        Arrays.stream(gate.qubits()).forEach(used::set);
        if (gate.kind() == QubitGate.Kind.H && measured.get(gate.target())) {
          throw lines.error(
              Source.quote(text)
                  + " is not read: it has a Hadamard gate on a qubit that was measured");
        }
      }
    }
  }

  private void declare(String name, String size) {
    int count = lines.count(size, QubitFile.MAX_QUBITS, "qubits");
    if (qubits + count > QubitFile.MAX_QUBITS) {
      throw lines.limit(QubitFile.MAX_QUBITS + " qubits");
    }
    if (count == 0
        || registers.put(name, IntStream.range(qubits, qubits + count).toArray()) != null) {
      throw lines.error("the register " + Source.quote(name) + " is empty, or is declared twice");
    }
    qubits += count;
  }

  /** A gate on whole registers acts on their first qubits, then on their second, and so on. */
  private void call(String text, Map<String, int[]> scope, List<QubitGate> circuit) {
    if (text.isEmpty() || IGNORED.matcher(text).matches()) {
      return;
    }
    String[] parts = text.split("@", -1);
    Matcher call = CALL.matcher(parts[parts.length - 1]);
    Macro macro = library.get(call.matches() ? call.group(1) : "");
    for (int i = parts.length - 2; i >= 0; i--) {
      macro = modified(macro, parts[i]);
    }
    List<int[]> arguments =
        Arrays.stream(call.group(2).split(",", -1)).map(one -> argument(one, scope)).toList();
    int width = arguments.stream().mapToInt(argument -> argument.length).max().orElseThrow();
    if (arguments.stream().anyMatch(argument -> argument.length != 1 && argument.length != width)) {
      throw lines.error("the registers of this gate differ in size");
    }
    for (int i = 0; i < width; i++) {
      int index = i;
      library.apply(
          macro,
          arguments.stream().mapToInt(argument -> argument[index % argument.length]).toArray(),
          circuit);
    }
  }

  private Macro modified(Macro macro, String text) {
    Matcher modifier = MODIFIER.matcher(text);
    if (!modifier.matches()) {
      throw lines.error(
          "the modifier "
              + Source.quote(text.strip())
              + " is not read: inv, and ctrl and negctrl with up to two qubits, are");
    }
    if (text.contains("inv")) {
      return library.inverse(macro);
    }
    Macro once = library.controlled(macro, modifier.group(1) != null);
    return "2".equals(modifier.group(2))
        ? library.controlled(once, modifier.group(1) != null)
        : once;
  }

  private int[] argument(String text, Map<String, int[]> scope) {
    Matcher argument = ARGUMENT.matcher(text);
    int[] register = argument.matches() ? scope.get(argument.group(1)) : null;
    if (register == null) {
      throw lines.error(Source.quote(text) + " is no qubit of a declared register");
    }
    return argument.group(2) == null
        ? register
        : new int[] {register[lines.index(argument.group(2), "the index", 0, register.length - 1)]};
  }
}
