package org.ccma.export.internal.reading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ccma.algebra.internal.notation.Source;
import org.ccma.export.internal.reading.Wires.Wire;

/** Reads NIST's straight-line programs: lists of names, then lines such as {@code XOR t1 A1 A4}. */
final class SlpReader {
  private static final int MAX_NAMES = 200_000;
  private static final int MAX_NAME = 100;
  private static final Pattern LIST = Pattern.compile("(?i)(inputs|outputs|gatesyntax) ?:(.*)");
  private static final Pattern RANGE = Pattern.compile("([^:]*?)(\\d{1,9}):\\1(\\d{1,9})");
  private static final Pattern SEPARATOR = Pattern.compile("[ ,;]+");

  private final Lines lines;
  private final int bits;
  private final Wires wires;
  private final Map<String, Wire> named = new HashMap<>();
  private final List<String> inputs = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();

  private SlpReader(Lines lines, Widths widths) {
    this.lines = lines;
    header();
    this.bits = widths.fitted(inputs.size(), outputs.size(), lines).operand();
    this.wires = new Wires(lines, bits);
  }

  static FileCircuit read(Lines lines, Widths widths) {
    return new SlpReader(lines, widths).circuit();
  }

  private FileCircuit circuit() {
    for (String name : byOperand()) {
      if (named.put(name, wires.input(named.size())) != null) {
        throw lines.error("the input " + Source.quote(name) + " is listed twice");
      }
    }
    for (String line = lines.next(); !line.equalsIgnoreCase("end SLP"); line = lines.next()) {
      if (line.isEmpty()) {
        throw lines.error("the file ends without \"end SLP\"");
      }
      gate(words(line));
    }
    FileCircuit first = FileCircuit.of(wires, outputs.stream().map(this::wire).toList());
    for (String line = lines.next(); !line.isEmpty(); line = lines.next()) {
      if (line.equalsIgnoreCase("begin SLP")) {
        List<String> notes = new ArrayList<>(first.notes());
        notes.add("the file holds several circuits, of which the first is taken");
        return new FileCircuit(first.gates(), first.reversible(), notes);
      }
    }
    return first;
  }

  private void header() {
    for (String line = lines.next(); !line.equalsIgnoreCase("begin SLP"); line = lines.next()) {
      if (line.isEmpty()) {
        throw lines.error(
            "an slp file has the lines \"Inputs:\", \"Outputs:\" and \"begin SLP\", and then its"
                + " gates");
      }
      Matcher list = LIST.matcher(line);
      String key = list.matches() ? list.group(1).toLowerCase(Locale.ROOT) : "";
      if (key.equals("gatesyntax")) {
        if (!list.group(2).strip().equalsIgnoreCase("GateName Output Inputs")) {
          throw lines.error("the only GateSyntax that is read is \"GateName Output Inputs\"");
        }
      } else if (!key.isEmpty()) {
        words(list.group(2)).forEach(word -> expand(word, key.equals("inputs") ? inputs : outputs));
      }
    }
  }

  private static List<String> words(String line) {
    return Arrays.stream(SEPARATOR.split(line)).filter(word -> !word.isEmpty()).toList();
  }

  /** Adds a name, or those of a range such as A0:A7 or A7:A0. */
  private void expand(String word, List<String> names) {
    if (word.length() > MAX_NAME) {
      throw lines.limit(MAX_NAME + " characters in a name");
    }
    Matcher range = RANGE.matcher(word);
    if (word.contains(":") && !range.matches()) {
      throw lines.error(Source.quote(word) + " is no range such as A0:A7");
    }
    int from = range.matches() ? Integer.parseInt(range.group(2)) : 0;
    int to = range.matches() ? Integer.parseInt(range.group(3)) : 0;
    if (names.size() + Math.abs(to - from) >= MAX_NAMES) {
      throw lines.limit(MAX_NAMES + " inputs or outputs");
    }
    for (int i = 0; i <= Math.abs(to - from); i++) {
      names.add(word.contains(":") ? range.group(1) + (from + (to < from ? -i : i)) : word);
    }
  }

  /** The inputs of x and then of y: by their letters if there are two halves, else as listed. */
  private List<String> byOperand() {
    Map<String, List<String>> groups =
        inputs.stream()
            .collect(
                Collectors.groupingBy(
                    name -> name.replaceAll("\\d", ""), LinkedHashMap::new, Collectors.toList()));
    return groups.values().stream().allMatch(group -> group.size() == bits)
        ? groups.values().stream().flatMap(List::stream).toList()
        : inputs;
  }

  private void gate(List<String> words) {
    if (words.size() < 3) {
      throw lines.error("expected a gate, its output and its inputs, as in \"XOR t1 A0 A1\"");
    }
    String name = words.get(0).toUpperCase(Locale.ROOT);
    named.put(words.get(1), wires.gate(name, words.stream().skip(2).map(this::wire).toList()));
  }

  private Wire wire(String name) {
    Wire wire = named.get(name);
    if (wire == null) {
      throw lines.error(Source.quote(name) + " is no input, and no earlier gate writes it");
    }
    return wire;
  }
}
