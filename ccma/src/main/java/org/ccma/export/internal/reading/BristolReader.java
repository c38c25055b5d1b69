package org.ccma.export.internal.reading;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ccma.export.internal.reading.Wires.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Reads Bristol Fashion, and the older Bristol Format: inputs are the first wires, outputs the
 * last.
 */
final class BristolReader {
  private static final int MAX_WIRES = 2 * Wires.MAX_GATES;

  private final Lines lines;
  private final Wires wires;
  private final @Nullable Wire[] numbered;

  private BristolReader(Lines lines, Widths widths, int count) {
    this.lines = lines;
    this.wires = new Wires(lines, widths.operand());
    this.numbered = new Wire[count];
    for (int i = 0; i < 2 * widths.operand(); i++) {
      numbered[i] = wires.input(i);
    }
  }

  static FileCircuit read(Lines lines, Widths widths) {
    String[] header = lines.nextWords();
    if (header.length != 2 || !header[0].matches("\\d+")) {
      throw lines.error(
          "a Bristol file starts with its numbers of gates and of wires, as in \"7 11\"");
    }
    int gates = lines.count(header[0], Wires.MAX_GATES, "gates");
    int count = lines.count(header[1], MAX_WIRES, "wires");
    int[] second = numbers(lines, lines.nextWords());
    String[] words = lines.nextWords();
    boolean older =
        second.length == 3 && words.length > 0 && !words[words.length - 1].matches("\\d+");
    long inputs = older ? second[0] + second[1] : total(lines, second);
    long outputs = older ? second[2] : total(lines, numbers(lines, words));
    Widths fitted = widths.fitted(inputs, outputs, lines);
    if (count < Math.max(inputs, outputs)) {
      throw lines.error(
          "the circuit has fewer wires than " + (count < inputs ? "inputs" : "outputs"));
    }
    return new BristolReader(lines, fitted, count)
        .circuit(gates, (int) outputs, older ? words : lines.nextWords());
  }

  private FileCircuit circuit(int gates, int outputs, String[] first) {
    int read = 0;
    for (String[] words = first; words.length > 0; words = lines.nextWords()) {
      gate(words);
      read++;
    }
    if (read != gates) {
      throw lines.error("the first line announces " + gates + " gates, but the file has " + read);
    }
    return FileCircuit.of(
        wires,
        IntStream.range(numbered.length - outputs, numbered.length).mapToObj(this::wire).toList());
  }

  private static int[] numbers(Lines lines, String[] words) {
    return Arrays.stream(words).mapToInt(word -> lines.count(word, MAX_WIRES, "wires")).toArray();
  }

  private static long total(Lines lines, int[] values) {
    if (values.length == 0 || values[0] != values.length - 1) {
      throw lines.error(
          "lines 2 and 3 give the number of inputs or outputs, and the width of each, as in \"2 8"
              + " 8\"");
    }
    return Arrays.stream(values).skip(1).asLongStream().sum();
  }

  private void gate(String[] words) {
    int in = words.length < 5 ? 0 : lines.count(words[0], MAX_WIRES, "wires");
    int out = words.length < 5 ? 0 : lines.count(words[1], MAX_WIRES, "wires");
    String name = words[words.length - 1].toUpperCase(Locale.ROOT);
    if (in == 0
        || words.length != in + out + 3
        || (name.equals("MAND") ? in != 2 * out : out != 1)) {
      throw lines.error(
          "expected the numbers of inputs and outputs, their wires and a gate, as in \"2 1 0 4 8"
              + " AND\"");
    }
    if (name.equals("EQ") && in == 1) {
      numbered[index(words[3])] =
          lines.index(words[2], "the constant", 0, 1) == 1 ? Wire.ONE : Wire.ZERO;
      return;
    }
    List<Wire> inputs = IntStream.range(0, in).mapToObj(i -> wire(index(words[2 + i]))).toList();
    for (int i = 0; i < out; i++) {
      numbered[index(words[2 + in + i])] =
          name.equals("MAND")
              ? wires.gate("AND", List.of(inputs.get(i), inputs.get(out + i)))
              : wires.gate(name, inputs);
    }
  }

  private int index(String word) {
    return lines.index(word, "wire", 0, numbered.length - 1);
  }

  private Wire wire(int index) {
    Wire wire = numbered[index];
    if (wire == null) {
      throw lines.error("wire " + index + " is no input, and no earlier gate writes it");
    }
    return wire;
  }
}
