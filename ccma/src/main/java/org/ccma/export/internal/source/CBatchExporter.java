package org.ccma.export.internal.source;

import java.util.HashMap;
import java.util.Map;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.Program;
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
        @name@_BLOCK_WORDS = 8 * @rows@, // A row of 8 words for each bit of an element.
        @name@_LIMBS = @limbs@
      };
      typedef uint@width@_t @name@_limb;

      // Sets each element of z to the product of those of x and y. z may be x or y.
      void @name@_multiply_batch(const uint64_t *x, const uint64_t *y, uint64_t *z, size_t blocks);

      // Packs count elements into (count + 511) / 512 blocks, and fills up the last with zeros.
      void @name@_pack(const @name@_limb *elements, size_t count, uint64_t *blocks);

      // Unpacks the first count elements.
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
      void @name@_multiply_batch(const uint64_t *x, const uint64_t *y, uint64_t *z, size_t blocks) {
        enum { R = @name@_ROW };
        for (size_t block = 0; block < blocks; block++) {
          for (size_t column = 0; column < R; column++) {
            const @name@_word *a = (const @name@_word *) (x + block * @name@_BLOCK_WORDS) + column;
            const @name@_word *b = (const @name@_word *) (y + block * @name@_BLOCK_WORDS) + column;
            @name@_word *c = (@name@_word *) (z + block * @name@_BLOCK_WORDS) + column;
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

      // The bytes in the rows of one limb.
      static size_t @name@_bytes(size_t limb) {
        return limb + 1 < @name@_LIMBS ? 64 * @width@ : 64 * @last@;
      }

      void @name@_pack(const @name@_limb *elements, size_t count, uint64_t *blocks) {
        union { @name@_limb limbs[512]; @name@_word rows[@width@ * @name@_ROW]; } s @name@_ALIGNED;
        for (size_t first = 0; first < count; first += 512, blocks += @name@_BLOCK_WORDS) {
          size_t size = count - first < 512 ? count - first : 512;
          for (size_t limb = 0; limb < @name@_LIMBS; limb++) {
            if (size == 512) {
              for (size_t i = 0; i < 512; i++) s.limbs[i] = elements[(first + i) * @name@_LIMBS + limb];
            } else {
              memset(&s, 0, sizeof s);
              for (size_t i = 0; i < size; i++) s.limbs[i] = elements[(first + i) * @name@_LIMBS + limb];
            }
            @name@_transpose(s.rows);
            memcpy(blocks + limb * 8 * @width@, &s, @name@_bytes(limb));
          }
        }
      }

      void @name@_unpack(const uint64_t *blocks, size_t count, @name@_limb *elements) {
        union { @name@_limb limbs[512]; @name@_word rows[@width@ * @name@_ROW]; } s @name@_ALIGNED;
        for (size_t first = 0; first < count; first += 512, blocks += @name@_BLOCK_WORDS) {
          size_t size = count - first < 512 ? count - first : 512;
          for (size_t limb = 0; limb < @name@_LIMBS; limb++) {
            memcpy(&s, blocks + limb * 8 * @width@, @name@_bytes(limb));
            memset((char *) &s + @name@_bytes(limb), 0, sizeof s - @name@_bytes(limb));
            @name@_transpose(s.rows);
            if (size == 512) {
              for (size_t i = 0; i < 512; i++) elements[(first + i) * @name@_LIMBS + limb] = s.limbs[i];
            } else {
              for (size_t i = 0; i < size; i++) elements[(first + i) * @name@_LIMBS + limb] = s.limbs[i];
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
    int rows = (p - 1) * program.results().size();
    int width = Math.max(Byte.SIZE, Math.min(Long.SIZE, Integer.highestOneBit(2 * rows - 1)));
    int limbs = (rows + width - 1) / width;
    Listing listing =
        new Listing(
            Lowering.of(program, p),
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
        new HashMap<>(
            Map.of(
                "name",
                name,
                "rows",
                rows,
                "width",
                width,
                "limbs",
                limbs,
                "last",
                rows - (limbs - 1) * width));
    values.put("header", header(algorithm, basis, program, limbs + " of uint" + width + "_t"));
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
