package org.ccma.export.internal.source;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
import org.ccma.export.internal.BitCircuit;
import org.ccma.export.internal.BuiltInExporter;
import org.ccma.export.internal.Text;
import org.ccma.internal.lanes.Lowering;

/** Bit-sliced C99 that multiplies blocks of 512 elements, in characteristic 2 or 3. */
public final class CBatchExporter implements BuiltInExporter {
  private static final String FILE =
      """
      @header@
      #include <stddef.h>
      #include <stdint.h>
      #include <string.h>

      enum {
        @name@_BLOCK_ELEMENTS = 512,
        // A block has a row of 8 words for each bit of an element.
      @sizes@
      };
      typedef uint@width@_t @name@_limb;

      // Sets each element of z to @result@.
      void @name@_@function@, uint64_t *z, size_t blocks);

      // Packs count elements into (count + 511) / 512 blocks, and fills up the last with zeros.
      @packers@
      // Unpacks the first count results.
      void @name@_unpack(const uint64_t *blocks, size_t count, @name@_limb *elements);

      // The blocks are the same on every path. Compile with -march=native for the widest vectors.
      #if defined(__GNUC__) && !defined(@name@_PLAIN)
      #if defined(__AVX512F__)
      typedef uint64_t @name@_word __attribute__((vector_size(64), aligned(8), may_alias));
      #elif defined(__AVX2__)
      typedef uint64_t @name@_word __attribute__((vector_size(32), aligned(8), may_alias));
      #else
      typedef uint64_t @name@_word __attribute__((vector_size(16), aligned(8), may_alias));
      #endif
      #define @name@_APART __attribute__((noinline))
      #define @name@_ALIGNED __attribute__((aligned(64)))
      #else
      typedef uint64_t @name@_word;
      #define @name@_APART
      #define @name@_ALIGNED
      #endif

      enum { @name@_ROW = 64 / sizeof(@name@_word) };

      @parts@#if defined(__GNUC__) && !defined(__clang__) && defined(__x86_64__)
      // GCC orders instructions before it gives out registers only if asked.
      __attribute__((optimize("schedule-insns", "sched-pressure")))
      #endif
      void @name@_@function@, uint64_t *z, size_t blocks) {
        enum { R = @name@_ROW };
        for (size_t block = 0; block < blocks; block++) {
          for (size_t column = 0; column < R; column++) {
            const @name@_word *a = (const @name@_word *) (x + block * @name@_BLOCK_WORDS) + column;
            const @name@_word *b = (const @name@_word *) (@second@ + block * @y@_BLOCK_WORDS) + column;
            @name@_word *c = (@name@_word *) (z + block * @z@_BLOCK_WORDS) + column;
            (void) b;
      @body@    }
        }
      }

      // Swaps the two blocks off the diagonal, in each square of 2 * half rows and bits.
      static inline void @name@_swap(@name@_word *rows, int half, uint64_t mask) {
        for (int square = 0; square < @width@; square += 2 * half) {
          for (int i = square * @name@_ROW; i < (square + half) * @name@_ROW; i++) {
            @name@_word swap = ((rows[i] >> half) ^ rows[i + half * @name@_ROW]) & mask;
            rows[i + half * @name@_ROW] ^= swap;
            rows[i] ^= swap << half;
          }
        }
      }

      // Turns 512 limbs into a row for each of their bits, or back.
      static void @name@_transpose(@name@_word *rows) {
      @stages@}

      // The bytes in the rows of one limb, in a block of so many words.
      static size_t @name@_bytes(size_t limb, size_t words) {
        size_t rest = 8 * words - limb * 64 * @width@;
        return rest < 64 * @width@ ? rest : 64 * @width@;
      }
      @packing@\
      """;

  private static final String PACK =
      """

      void @kind@_pack(const @name@_limb *elements, size_t count, uint64_t *blocks) {
        union { @name@_limb limbs[512]; @name@_word rows[@width@ * @name@_ROW]; } s @name@_ALIGNED;
        for (size_t first = 0; first < count; first += 512, blocks += @kind@_BLOCK_WORDS) {
          size_t size = count - first < 512 ? count - first : 512;
          for (size_t limb = 0; limb < @kind@_LIMBS; limb++) {
            if (size == 512) {
              for (size_t i = 0; i < 512; i++) s.limbs[i] = elements[(first + i) * @kind@_LIMBS + limb];
            } else {
              memset(&s, 0, sizeof s);
              for (size_t i = 0; i < size; i++) s.limbs[i] = elements[(first + i) * @kind@_LIMBS + limb];
            }
            @name@_transpose(s.rows);
            memcpy(blocks + limb * 8 * @width@, &s, @name@_bytes(limb, @kind@_BLOCK_WORDS));
          }
        }
      }
      """;

  private static final String UNPACK =
      """

      void @name@_unpack(const uint64_t *blocks, size_t count, @name@_limb *elements) {
        union { @name@_limb limbs[512]; @name@_word rows[@width@ * @name@_ROW]; } s @name@_ALIGNED;
        for (size_t first = 0; first < count; first += 512, blocks += @kind@_BLOCK_WORDS) {
          size_t size = count - first < 512 ? count - first : 512;
          for (size_t limb = 0; limb < @kind@_LIMBS; limb++) {
            memcpy(&s, blocks + limb * 8 * @width@, @name@_bytes(limb, @kind@_BLOCK_WORDS));
            memset((char *) &s + @name@_bytes(limb, @kind@_BLOCK_WORDS), 0, sizeof s - @name@_bytes(limb, @kind@_BLOCK_WORDS));
            @name@_transpose(s.rows);
            if (size == 512) {
              for (size_t i = 0; i < 512; i++) elements[(first + i) * @kind@_LIMBS + limb] = s.limbs[i];
            } else {
              for (size_t i = 0; i < size; i++) elements[(first + i) * @kind@_LIMBS + limb] = s.limbs[i];
            }
          }
        }
      }
      """;

  private static final int PART_LENGTH = 1000;

  private static final String PART =
      """
      static @name@_APART void @name@_part@part@(
          const @name@_word *a, const @name@_word *b, @name@_word *c, @name@_word *v) {
        enum { R = @name@_ROW };
        (void) a, (void) b, (void) c;
      @body@}

      """;

  @Override
  public String format() {
    return "c-batch";
  }

  @Override
  public Map<String, String> export(BilinearAlgorithm algorithm, String name, Basis basis) {
    int p = algorithm.field().characteristic();
    if (p > 3) {
      throw new InvalidInputException(
          "c-batch is bit-sliced and needs characteristic 2 or 3, but the algorithm is over "
              + algorithm.field()
              + ": export it as c");
    }
    Program program = BuiltInExporter.overPrimeField(algorithm, basis);
    return export(Lowering.of(program), p, name, limbs -> header(algorithm, basis, program, limbs));
  }

  /** The same for any gates. A y or a z of another size than x has constants of its own. */
  public static Map<String, String> export(BitCircuit circuit, String name) {
    return export(
        circuit.gates(),
        2,
        name,
        limbs ->
            circuit.header() + "// Unpacked, x is " + limbs + " (its limbs), lowest bits first.\n");
  }

  private static Map<String, String> export(
      Lowering gates, int p, String name, UnaryOperator<String> header) {
    int n = gates.fromA();
    boolean square = gates.fromB() == 0;
    String y = square || gates.fromB() == n ? name : name + "_y";
    String z = gates.results().size() == n ? name : name + "_z";
    Map<String, Integer> rows = new TreeMap<>(Map.of(name, (p - 1) * n));
    rows.putIfAbsent(y, (p - 1) * gates.fromB());
    rows.putIfAbsent(z, (p - 1) * gates.results().size());
    int width =
        Math.max(
            Byte.SIZE,
            Math.min(Long.SIZE, Integer.highestOneBit(2 * Collections.max(rows.values()) - 1)));
    Listing listing =
        new Listing(
            gates.onLanes(p),
            PART_LENGTH,
            new Listing.Spelling(
                name + "_word",
                "a[%s * R]",
                "b[%s * R]",
                "c[%s * R] = ",
                step ->
                    Listing.name(step.first())
                        + " "
                        + step.op().symbol
                        + " "
                        + Listing.name(step.second())));
    StringBuilder stages = new StringBuilder();
    for (int half = 1; half < width; half *= 2) {
      stages.append(
          String.format(
              "  %s_swap(rows, %s, UINT64_C(0x%016x));\n",
              name, half, Long.divideUnsigned(-1L, (1L << half) + 1)));
    }
    Map<String, Object> values =
        new HashMap<>(Map.of("name", name, "width", width, "y", y, "z", z));
    values.put(
        "header", header.apply(((p - 1) * n + width - 1) / width + " of uint" + width + "_t"));
    values.put(
        "function",
        square
            ? "square_batch(const uint64_t *x"
            : "multiply_batch(const uint64_t *x, const uint64_t *y");
    values.put("second", square ? "x" : "y");
    values.put(
        "result",
        (square ? "the square of that of x" : "the product of those of x and y")
            + (rows.size() > 1 ? "" : square ? ". z may be x" : ". z may be x or y"));
    StringJoiner sizes = new StringJoiner(",\n");
    rows.forEach(
        (kind, count) ->
            sizes.add(
                "  %1$s_BLOCK_WORDS = 8 * %2$s,\n  %1$s_LIMBS = %3$s"
                    .formatted(kind, count, (count + width - 1) / width)));
    values.put("sizes", sizes);
    StringBuilder packers = new StringBuilder();
    StringBuilder packing = new StringBuilder();
    for (String kind : new TreeSet<>(List.of(name, y))) {
      String function = Text.fill(PACK, Map.of("name", name, "width", width, "kind", kind));
      packers.append(function, 1, function.indexOf(" {")).append(";\n");
      packing.append(function);
    }
    values.put("packers", packers);
    values.put(
        "packing", packing + Text.fill(UNPACK, Map.of("name", name, "width", width, "kind", z)));
    values.put("parts", listing.functions(Text.fill(PART, Map.of("name", name)), 2));
    values.put(
        "body",
        listing
            .body(
                name + "_word v[@slots@] " + name + "_ALIGNED;", name + "_part@part@(a, b, c, v);")
            .indent(6));
    values.put("stages", stages);
    return Map.of(".c", Text.fill(FILE, values));
  }

  private static String header(
      BilinearAlgorithm algorithm, Basis basis, Program program, String limbs) {
    int k = algorithm.field().degree();
    boolean binary = algorithm.field().characteristic() == 2;
    return Text.header(
        algorithm,
        "//",
        "Unpacked, an element is "
            + limbs
            + " (its limbs), lowest bits first. A digit takes "
            + (binary ? "one bit." : "two bits."),
        (k == 1
                ? "Digit i is the coefficient of " + Text.element(basis) + "."
                : "Digit " + k + "*i + j is the coefficient of " + Text.element(basis) + " * w^j.")
            + Text.elements(algorithm, basis),
        "Operands are not checked. No branch or index depends on them.",
        "Over GF("
            + (binary ? 2 : 3)
            + "): "
            + program.products()
            + " products and "
            + program.additions()
            + " additions.");
  }
}
