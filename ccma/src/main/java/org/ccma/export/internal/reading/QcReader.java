package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.export.internal.reading.GateLibrary.Macro;
import org.ccma.export.internal.reading.QubitGate.Kind;

/** Reads the .qc format, as Feynman, polytof and FastTODD have it. */
final class QcReader {
  private final Lines lines;
  private final GateLibrary library;
  private final Map<String, Integer> qubits = new HashMap<>();

  /** Names that differ only in their last digits are a register. */
  private final Map<String, List<Integer>> registers = new LinkedHashMap<>();

  private final List<Integer> inputs = new ArrayList<>();

  private QcReader(Lines lines) {
    this.lines = lines;
    this.library = new GateLibrary(lines);
  }

  static QubitFile read(Lines lines) {
    QcReader reader = new QcReader(lines);
    List<QubitGate> gates = reader.main();
    return new QubitFile(
        lines,
        reader.registers.values().stream().map(QcReader::ints).toList(),
        ints(reader.inputs),
        gates);
  }

  private static int[] ints(List<Integer> list) {
    return list.stream().mapToInt(qubit -> qubit).sorted().toArray();
  }

  private static List<String> words(String text) {
    return Arrays.stream(text.split("[ ,()]+", -1)).filter(word -> !word.isEmpty()).toList();
  }

  /** The block that has no name, after the header and the blocks that define gates. */
  private List<QubitGate> main() {
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      List<String> words = words(line.replace(';', ' '));
      String key = words.isEmpty() ? "" : words.get(0).toLowerCase(Locale.ROOT);
      List<String> rest = words.subList(Math.min(1, words.size()), words.size());
      if (!key.equals("begin")) {
        header(key, rest);
      } else if (rest.isEmpty() || rest.get(0).equals("main")) {
        List<QubitGate> gates = gates(block(), qubits);
        if (!lines.next().isEmpty()) {
          throw lines.error("the END of the circuit must be the last line");
        }
        return gates;
      } else {
        Map<String, Integer> formals = new HashMap<>();
        rest.subList(1, rest.size()).forEach(name -> formals.putIfAbsent(name, formals.size()));
        List<Lines.Gate> body = block();
        Lines.Gate end = lines.gate();
        library.define(rest.get(0), () -> new Macro(formals.size(), gates(body, formals)));
        lines.at(end);
      }
    }
    throw lines.error("there is no BEGIN of a circuit: is this a .qc file, and all of it?");
  }

  private void header(String key, List<String> names) {
    switch (key) {
      case ".v" -> names.forEach(this::declare);
      case ".i" -> names.forEach(name -> inputs.add(qubit(name, qubits)));
      case ".o", ".ov", ".ol" -> {}
      case ".c" -> {
        if (!String.join("", names).matches("0*")) {
          throw lines.error("the qubits that are no inputs must start at 0");
        }
      }
      default ->
          throw lines.error(
              Source.quote(lines.gate().text())
                  + " is not read: .v, .i, .o, .c or BEGIN must stand here");
    }
  }

  private void declare(String name) {
    if (qubits.size() == QubitFile.MAX_QUBITS) {
      throw lines.limit(QubitFile.MAX_QUBITS + " qubits");
    }
    registers
        .computeIfAbsent(name.replaceFirst("(?<!\\d)\\d++$", ""), stem -> new ArrayList<>())
        .add(qubits.size());
    if (qubits.put(name, qubits.size()) != null) {
      throw lines.error("the qubit " + Source.quote(name) + " is declared twice");
    }
  }

  private List<Lines.Gate> block() {
    List<Lines.Gate> statements = new ArrayList<>();
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      for (String text : line.split(";", -1)) {
        List<String> words = words(text);
        if (!words.isEmpty() && words.get(0).equalsIgnoreCase("END")) {
          return statements;
        } else if (statements.size() == Wires.MAX_GATES) {
          throw lines.limit(Wires.MAX_GATES + " gates");
        } else if (!words.isEmpty()) {
          statements.add(new Lines.Gate(lines.gate().line(), text.strip()));
        }
      }
    }
    throw lines.error("a BEGIN has no END: is this all of the file?");
  }

  private List<QubitGate> gates(List<Lines.Gate> statements, Map<String, Integer> scope) {
    Lines.Gate end = lines.gate();
    List<QubitGate> gates = new ArrayList<>();
    for (Lines.Gate statement : statements) {
      lines.at(statement);
      List<String> words = words(statement.text());
      String[] power = words.get(0).split("\\^", 2);
      Macro macro = macro(power[0], words.size() - 1);
      int[] on = words.stream().skip(1).mapToInt(name -> qubit(name, scope)).toArray();
      for (int left = power.length == 1 ? 1 : lines.count(power[1], Wires.MAX_GATES, "gates");
          left > 0;
          left--) {
        library.apply(macro, on, gates);
      }
    }
    lines.at(end);
    return gates;
  }

  /** Zd is Z with its T gates inverted, and so the same gate. */
  private Macro macro(String name, int arity) {
    if (library.defines(name)) {
      return library.get(name);
    }
    boolean fits = arity >= 1 && arity <= 3;
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "tof", "x", "not", "t1", "t2", "t3" ->
          fits ? library.single(Kind.X, arity) : library.get("");
      case "z", "zd" -> fits ? library.single(Kind.Z, arity) : library.get("");
      case "p" -> library.get("s");
      case "s*", "p*" -> library.get("sdg");
      case "t*" -> library.get("tdg");
      default -> library.get(name);
    };
  }

  private int qubit(String name, Map<String, Integer> scope) {
    Integer qubit = scope.get(name);
    if (qubit == null) {
      throw lines.error(Source.quote(name) + " is no declared qubit");
    }
    return qubit;
  }
}
