package org.ccma.export.internal.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Program;
import org.ccma.algebra.Program.Operation;
import org.ccma.algebra.Program.Step;
import org.ccma.export.Exporter.Basis;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lowering.ProgramInBasis;

/**
 * A product as statements that are both C and Java. They work in an array v, which starts with x
 * and y and whose slots are used again, and end by writing z.
 *
 * @param header comments on the field, the coordinates and the counts
 * @param slots the length of v
 * @param parts the statements, in runs short enough for the JIT to compile
 */
record Listing(String header, int slots, List<String> parts) {
  private static final int PART_LENGTH = 300;

  /** The statements call add, sub and mul, each with a prefix. */
  static Listing of(BilinearAlgorithm algorithm, Basis basis, String prefix) {
    Program program = ProgramInBasis.program(algorithm, BuiltInExporter.rows(algorithm, basis));
    String header =
        Text.header(
            algorithm,
            "//",
            "Entry i of an array is the coefficient of "
                + Text.element(basis)
                + ". The result may overwrite an operand."
                + Text.elements(algorithm, basis),
            Text.codes(algorithm.field()),
            "Operands are not checked. No branch or index depends on them, and nothing is divided.",
            "Products: "
                + program.products()
                + ". Additions: "
                + program.additions()
                + ". Products with constants: "
                + program.scalarMultiplications()
                + ". Depth: "
                + program.depth()
                + ".");
    return of(header, 2 * algorithm.degree(), program.steps(), program.results(), prefix);
  }

  /** The same for any steps, whose inputs are the first slots. */
  static Listing of(
      String header, int inputs, List<Step> steps, List<Integer> results, String prefix) {
    int[] lastUse = lastUses(inputs, steps, results);
    int[] slot = IntStream.range(0, lastUse.length).toArray();
    int slots = inputs;
    Deque<Integer> free = new ArrayDeque<>();
    List<String> statements = new ArrayList<>();
    int cell = inputs;
    for (Step step : steps) {
      for (int read : reads(step)) {
        if (lastUse[read] == cell) {
          free.push(slot[read]);
        }
      }
      slot[cell] = free.isEmpty() ? slots++ : free.pop();
      statements.add("v[" + slot[cell++] + "] = " + prefix + call(step, slot) + ";");
    }
    for (int i = 0; i < results.size(); i++) {
      statements.add("z[" + i + "] = v[" + slot[results.get(i)] + "];");
    }
    List<String> parts = new ArrayList<>();
    for (int from = 0; from < statements.size(); from += PART_LENGTH) {
      parts.add(
          String.join(
              "\n", statements.subList(from, Math.min(statements.size(), from + PART_LENGTH))));
    }
    return new Listing(header, slots, parts);
  }

  private static int[] lastUses(int inputs, List<Step> steps, List<Integer> results) {
    int[] lastUse = new int[inputs + steps.size()];
    for (int i = 0; i < steps.size(); i++) {
      for (int read : reads(steps.get(i))) {
        lastUse[read] = inputs + i;
      }
    }
    results.forEach(result -> lastUse[result] = Integer.MAX_VALUE);
    return lastUse;
  }

  private static int[] reads(Step step) {
    return step.operation() == Operation.SCALE || step.first() == step.second()
        ? new int[] {step.second()}
        : new int[] {step.first(), step.second()};
  }

  private static String call(Step step, int[] slot) {
    String second = "v[" + slot[step.second()] + "]";
    return step.operation() == Operation.SCALE
        ? "mul(" + second + ", " + step.first() + ")"
        : step.operation().name().toLowerCase(Locale.ROOT)
            + "(v["
            + slot[step.first()]
            + "], "
            + second
            + ")";
  }
}
