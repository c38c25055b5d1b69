package org.ccma.export.internal;

import java.util.Arrays;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.Matrix;
import org.ccma.algebra.Program.Step;
import org.ccma.algebra.Progress;
import org.ccma.program.LinearProgram;
import org.ccma.program.Programs;

/**
 * An embedding with a straight-line program for each map.
 *
 * @param embedding the matrices
 * @param encode computes the first
 * @param decode computes the second
 */
public record EmbeddingPrograms(Embedding embedding, LinearProgram encode, LinearProgram decode) {
  private static final int EFFORT = 1;

  /** Finds short programs, and proves each on all unit vectors. */
  public static EmbeddingPrograms of(Embedding embedding, Progress progress) {
    return new EmbeddingPrograms(
        embedding,
        program(embedding.encodeMatrix(), progress),
        program(embedding.decodeMatrix(), progress));
  }

  private static LinearProgram program(Matrix matrix, Progress progress) {
    progress.throwIfCancelled();
    LinearProgram program = Programs.minimize(matrix, 0, EFFORT, progress);
    for (int j = 0; j < matrix.columnCount(); j++) {
      progress.throwIfCancelled();
      if (!Arrays.equals(column(matrix.field(), program, j), matrix.column(j))) {
        throw new IllegalStateException("a program differs from its matrix in column " + j);
      }
    }
    return program;
  }

  private static int[] column(FiniteField field, LinearProgram program, int index) {
    int[] cells = new int[program.inputs() + program.steps().size()];
    cells[index] = 1;
    int cell = program.inputs();
    for (Step step : program.steps()) {
      int second = cells[step.second()];
      cells[cell++] =
          switch (step.operation()) {
            case ADD -> field.add(cells[step.first()], second);
            case SUB -> field.subtract(cells[step.first()], second);
            case SCALE -> field.multiply(step.first(), second);
            case MUL -> throw new IllegalStateException("a linear program multiplies");
          };
    }
    return program.outputs().stream().mapToInt(output -> cells[output]).toArray();
  }

  /** Whether (1, ..., 1) goes to 1. */
  public boolean isUnital() {
    int[] ones = new int[embedding.slots()];
    Arrays.fill(ones, 1);
    return embedding.encode(ones).equals(embedding.extension().getOne());
  }

  /** Line comments that say what the maps do and cost, then a note on the format. */
  public String header(String marker, String note) {
    return Text.header(
        "A reverse multiplication-friendly embedding: " + embedding,
        embedding.extension(),
        embedding.origin(),
        marker,
        "decode(encode(x) * encode(y)) is the product of x and y, slot by slot.",
        isUnital()
            ? "encode sends (1, ..., 1) to 1, so decode(encode(x)) is x."
            : "encode does not send (1, ..., 1) to 1, so decode(encode(x)) need not be x.",
        Text.codes(embedding.field()),
        note,
        cost("encode", encode),
        cost("decode", decode));
  }

  private static String cost(String name, LinearProgram program) {
    return "Additions in "
        + name
        + ": "
        + program.additions()
        + ". Products with constants: "
        + program.scalarMultiplications()
        + ".";
  }
}
