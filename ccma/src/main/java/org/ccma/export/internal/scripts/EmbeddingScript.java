package org.ccma.export.internal.scripts;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.FiniteField;
import org.ccma.export.internal.EmbeddingPrograms;
import org.ccma.export.internal.Text;
import org.ccma.program.LinearProgram;

/** An embedding as a SageMath script that is also plain Python, and tests itself. */
public final class EmbeddingScript {
  // The steps are one string: SageMath's preparser is slow on long code, and on many numbers.
  private static final String MAPS =
      """
      encode_matrix = Decode(@encodeMatrix@)
      decode_matrix = Decode(@decodeMatrix@)

      # The same maps with shared sums. The first cells hold the argument, and each step appends one:
      # the sum or the difference of two cells, or a constant times a cell.
      encode_steps = '''
      @encodeSteps@'''
      decode_steps = '''
      @decodeSteps@'''

      def compile_steps(text, outputs):
          steps = [(name, Constant(int(a)) if name == 'scale' else int(a), int(b))
                   for name, a, b in (line.split() for line in text.splitlines() if line)]
          def run(argument):
              v = list(argument)
              for name, a, b in steps:
                  v.append(a * v[b] if name == 'scale' else v[a] + v[b] if name == 'add' else v[a] - v[b])
              return [v[cell] for cell in outputs]
          return run

      run_encode = compile_steps(encode_steps, @encodeOutputs@)
      run_decode = compile_steps(decode_steps, @decodeOutputs@)

      def encode(x):
          return K(ring(run_encode(vector(F, @slots@, x))))

      def decode(z):
          return vector(F, run_decode(K(z).list()))

      assert encode([1] * @slots@) @unital@ 1
      assert all(decode(encode(x) * encode(y)) == x.pairwise_product(y)
                 for x, y in [((F**@slots@).random_element(), (F**@slots@).random_element()) for _ in range(20)])
      """;

  private EmbeddingScript() {}

  /** A script that defines the fields F and K, and the functions encode and decode. */
  public static String inSage(EmbeddingPrograms programs) {
    Embedding embedding = programs.embedding();
    FiniteField field = embedding.field();
    Map<String, Object> values = new HashMap<>();
    values.put(
        "header",
        programs.header(
            "#", "encode takes a list or a vector over F, and decode an element of K."));
    values.put("p", field.characteristic());
    values.put("k", field.degree());
    values.put("modulus", Text.list(field.modulus().coefficients()));
    values.put("extension", Text.list(embedding.extension().modulus().coefficients()));
    values.put("unital", programs.isUnital() ? "==" : "!=");
    values.put("slots", embedding.slots());
    values.put("encodeMatrix", Text.rows(embedding.encodeMatrix()));
    values.put("decodeMatrix", Text.rows(embedding.decodeMatrix()));
    values.put("encodeSteps", steps(programs.encode()));
    values.put("decodeSteps", steps(programs.decode()));
    values.put("encodeOutputs", programs.encode().outputs());
    values.put("decodeOutputs", programs.decode().outputs());
    return Text.fill(SageExporter.preamble(field) + MAPS, values);
  }

  private static String steps(LinearProgram program) {
    return program.steps().stream()
        .map(
            step ->
                step.operation().name().toLowerCase(Locale.ROOT)
                    + " "
                    + step.first()
                    + " "
                    + step.second()
                    + "\n")
        .collect(Collectors.joining());
  }
}
