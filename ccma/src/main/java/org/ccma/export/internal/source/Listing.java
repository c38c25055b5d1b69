package org.ccma.export.internal.source;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.LaneCode;
import org.ccma.internal.lanes.LaneCode.Instruction;
import org.ccma.internal.lanes.LaneCode.Op;
import org.ccma.internal.lanes.Slots;

/**
 * Lane code as statements of C or Java. A compiler needs long for one large function, and the JIT
 * skips it, so the code is cut into parts, between which values pass through an array v. The result
 * is written last, so it may overwrite an operand.
 */
final class Listing {
  /**
   * How a language writes instructions.
   *
   * @param type that of a value
   * @param loadA an entry of the first operand, with %s for its index
   * @param loadB the same for the second
   * @param store what precedes a value to store it, with %s for the index
   * @param expression the value of an instruction, whose operands are named by {@link #name}
   */
  record Spelling(
      String type,
      String loadA,
      String loadB,
      String store,
      Function<Instruction, String> expression) {}

  private final List<Instruction> code;
  private final Spelling spelling;
  private final int partLength;
  private final boolean[] loadedLate;
  private final Slots slots;

  Listing(LaneCode lanes, int partLength, Spelling spelling) {
    this.code = lanes.withStoresLast().instructions;
    this.spelling = spelling;
    this.partLength = partLength;
    // An entry is loaded where it is used, unless a store may have overwritten it by then.
    int[] lastReaders = LaneCode.lastReaders(code);
    this.loadedLate = new boolean[code.size()];
    for (int i = 0; i < loadedLate.length; i++) {
      loadedLate[i] = code.get(i).isLoad() && code.get(lastReaders[i]).op() != Op.STORE;
    }
    this.slots =
        new Slots(
            code,
            (value, reader) -> !loadedLate[value] && reader / partLength > value / partLength);
  }

  static String name(int value) {
    return "t" + value;
  }

  int parts() {
    return (code.size() + partLength - 1) / partLength;
  }

  /** The function of each part, if there are several, from a template with @part@ and @body@. */
  String functions(String template, int indent) {
    return IntStream.range(0, parts() > 1 ? parts() : 0)
        .mapToObj(
            part ->
                Text.fill(template, Map.of("part", part, "body", statements(part).indent(indent))))
        .collect(Collectors.joining());
  }

  /** The only part; or the declaration of v with its @slots@, and the call of each @part@. */
  String body(String declaration, String call) {
    return parts() == 1
        ? statements(0)
        : Text.fill(declaration, Map.of("slots", Math.max(1, slots.count)))
            + IntStream.range(0, parts())
                .mapToObj(part -> "\n" + Text.fill(call, Map.of("part", part)))
                .collect(Collectors.joining());
  }

  private String statements(int part) {
    StringBuilder text = new StringBuilder();
    Set<Integer> local = new HashSet<>();
    for (int value = part * partLength;
        value < Math.min(code.size(), (part + 1) * partLength);
        value++) {
      Instruction step = code.get(value);
      for (int operand : step.operands()) {
        if (local.add(operand)) {
          text.append(
              definition(
                  operand, loadedLate[operand] ? expression(code.get(operand)) : slot(operand)));
        }
      }
      if (step.op() == Op.STORE) {
        text.append(spelling.store.formatted(step.constant()) + name(step.first()) + ";\n");
      } else if (!loadedLate[value]) {
        local.add(value);
        text.append(definition(value, expression(step)));
        text.append(slots.rows[value] < 0 ? "" : slot(value) + " = " + name(value) + ";\n");
      }
    }
    return text.toString();
  }

  private String definition(int value, String expression) {
    return spelling.type + " " + name(value) + " = " + expression + ";\n";
  }

  private String expression(Instruction step) {
    return step.isLoad()
        ? (step.op() == Op.LOAD_A ? spelling.loadA : spelling.loadB).formatted(step.constant())
        : spelling.expression.apply(step);
  }

  private String slot(int value) {
    return "v[" + slots.rows[value] + "]";
  }
}
