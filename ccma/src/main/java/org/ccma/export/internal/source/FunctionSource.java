package org.ccma.export.internal.source;

import java.util.Locale;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Program;
import org.ccma.export.Exporter.Basis;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.LaneCode;
import org.ccma.internal.lanes.LaneCode.Instruction;
import org.ccma.internal.lanes.LaneCode.Op;
import org.ccma.internal.lanes.Lowering;

/**
 * The source, in C or Java, of a function that runs some steps on the arrays x and y and writes z.
 * In odd characteristic it works on words of 64 bits and reduces lazily, as a kernel does.
 * Otherwise each step is a call.
 *
 * @param arithmetic the helpers that it calls
 * @param parts the functions into which a long one is cut
 * @param body its statements
 */
record FunctionSource(String arithmetic, String parts, String body) {
  /** A step over GF(p^k) takes up to 2 k^2 instructions. Past this many in all, it stays a call. */
  private static final int MAX_EXPANDED = 300_000;

  private static final int C_PART_LENGTH = 1000;

  /** The JIT compiles a method of up to the first length, and one of the second fits a class. */
  private static final int JAVA_PART_LENGTH = 200;

  private static final int MAX_JAVA_PART_LENGTH = 1000;

  /** Each part takes several of the 65535 constants of the outer class. */
  private static final int MAX_JAVA_PARTS = 8000;

  private static final String C_PART =
      """
      static void @name@part@part@(const uint32_t *x, const uint32_t *y, uint32_t *z, @type@ *v) {
        (void) x, (void) y, (void) z, (void) v;
      @body@}

      """;

  // A class for each part, because a large field's constants overflow one constant pool.
  private static final String JAVA_PART =
      """

        private static final class @name@Part@part@ {
          static void run(int[] x, int[] y, int[] z, @type@[] v) {
      @body@    }
        }
      """;

  private static final String C_HIGH =
      """
      // The upper half of a product of 128 bits.
      static inline uint64_t @_@high(uint64_t a, uint64_t b) {
      #ifdef __SIZEOF_INT128__
        return (uint64_t) (__extension__ (unsigned __int128) a * b >> 64);
      #else
        uint64_t first = (a >> 32) * (uint32_t) b + ((a & 0xffffffff) * (uint32_t) b >> 32);
        uint64_t second = (a & 0xffffffff) * (b >> 32) + (uint32_t) first;
        return (a >> 32) * (b >> 32) + (first >> 32) + (second >> 32);
      #endif
      }
      """;

  private static final String JAVA_HIGH =
      """
      // The upper half of an unsigned product of 128 bits.
      private static long high(long a, long b) {
        return java.lang.Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
      }
      """;

  /** Comments on the field, the coordinates and the counts of a product. */
  static String header(BilinearAlgorithm algorithm, Basis basis, Program program) {
    return Text.header(
        algorithm,
        "//",
        "Entry i of an array is the coefficient of "
            + Text.element(basis)
            + ". The result may overwrite an operand."
            + Text.elements(algorithm, basis),
        Text.codes(algorithm.field()),
        "Operands are not checked. No branch or index depends on them, and nothing is divided.",
        "Products: %s. Additions: %s. Products with constants: %s. Depth: %s."
            .formatted(
                program.products(),
                program.additions(),
                program.scalarMultiplications(),
                program.depth()));
  }

  /** The names of the helpers start with the prefix, and those of the parts with the name. */
  static FunctionSource inC(FiniteField field, Lowering steps, String prefix, String name) {
    FieldCode language = FieldCode.inC(prefix);
    boolean lazy = isLazy(field, steps);
    String type = lazy ? language.wide() : language.word();
    Listing listing =
        new Listing(
            lazy ? steps.onWords(field) : steps.stepByStep(),
            C_PART_LENGTH,
            spelling(language, lazy));
    String used = lazy ? "(void) @_@high;" : "(void) @_@add, (void) @_@sub, (void) @_@mul;";
    String body =
        Text.fill(used, Map.of("_", prefix))
            + " // A program need not use every helper.\n"
            + listing.body(type + " v[@slots@];", name + "part@part@" + arguments(steps));
    return new FunctionSource(
        lazy ? Text.fill(C_HIGH, Map.of("_", prefix)) : language.arithmetic(field),
        listing.functions(Text.fill(C_PART, Map.of("name", name, "type", type)), 2),
        body.indent(2));
  }

  /** The names of the parts start with the name. */
  static FunctionSource inJava(FiniteField field, Lowering steps, String name) {
    FieldCode language = FieldCode.inJava();
    boolean lazy = isLazy(field, steps);
    String type = lazy ? language.wide() : language.word();
    LaneCode code = lazy ? steps.onWords(field) : steps.stepByStep();
    int length = Math.max(JAVA_PART_LENGTH, code.instructions.size() / MAX_JAVA_PARTS + 1);
    if (length > MAX_JAVA_PART_LENGTH) {
      throw new LimitExceededException(
          "the program is past the limit of " + MAX_JAVA_PARTS + " Java methods: export it as c");
    }
    Listing listing = new Listing(code, length, spelling(language, lazy));
    return new FunctionSource(
        (lazy ? JAVA_HIGH : language.arithmetic(field)).replaceAll("(?m)^(?=.)", "  "),
        listing.functions(Text.fill(JAVA_PART, Map.of("name", name, "type", type)), 6),
        listing
            .body(
                type + "[] v = new " + type + "[@slots@];",
                name + "Part@part@.run" + arguments(steps))
            .indent(4));
  }

  private static boolean isLazy(FiniteField field, Lowering steps) {
    long k = field.degree();
    return field.characteristic() != 2
        && (k == 1 || 2 * k * k * steps.steps().size() <= MAX_EXPANDED);
  }

  private static String arguments(Lowering steps) {
    return steps.fromB() == 0 ? "(x, x, z, v);" : "(x, y, z, v);";
  }

  private static Listing.Spelling spelling(FieldCode language, boolean lazy) {
    return new Listing.Spelling(
        lazy ? language.wide() : language.word(),
        "x[%s]",
        "y[%s]",
        lazy ? "z[%s] = (" + language.word() + ") " : "z[%s] = ",
        step -> expression(language, lazy, step));
  }

  private static String expression(FieldCode language, boolean lazy, Instruction step) {
    String first = Listing.name(step.first());
    String second =
        !step.hasConstant()
            ? Listing.name(step.second())
            : step.constant() >>> (Integer.SIZE - 1) == 0
                ? Long.toString(step.constant())
                : "0x" + Long.toHexString(step.constant()) + language.suffix();
    if (!lazy || step.op() == Op.HIGH) {
      String helper = language.prefix() + step.op().name().toLowerCase(Locale.ROOT);
      return helper + "(" + first + ", " + second + ")";
    }
    return first
        + " "
        + (step.op() == Op.LSHR ? language.shift() : step.op().symbol)
        + " "
        + second;
  }
}
