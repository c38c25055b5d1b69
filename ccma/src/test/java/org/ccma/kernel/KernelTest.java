package org.ccma.kernel;

import static org.ccma.kernel.KernelTrial.bytes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ccma.Ccma;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.FiniteField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.program.Programs;
import org.ccma.program.Samples;
import org.junit.jupiter.api.Test;

class KernelTest {
  private static final int[] SIZES = {
    0, 1, 7, 8, 9, 15, 16, 17, 31, 32, 33, 63, 64, 65, 511, 513, 1023, 1024, 1025
  };

  private static List<Kernel> both(BilinearAlgorithm algorithm) {
    Kernel vectors = Kernel.of(algorithm);
    assertTrue(vectors.usesVectors(), "the tests run with the Vector API");
    return List.of(vectors, Kernel.withoutVectors(algorithm));
  }

  /** Seeded elements, after the one whose digits are all largest. */
  private static List<Element> sample(ExtensionField field, int size, int seed) {
    int[] largest = new int[field.degree()];
    Arrays.fill(largest, field.base().order() - 1);
    Random random = new Random(seed);
    return Stream.concat(
            Stream.of(field.element(largest)), Stream.generate(() -> field.random(random)))
        .limit(size)
        .toList();
  }

  private static void compare(Kernel kernel, int... sizes) {
    int most = Arrays.stream(sizes).max().orElseThrow();
    List<Element> x = sample(kernel.field(), most, 1);
    List<Element> y = sample(kernel.field(), most, 2);
    List<Element> products =
        IntStream.range(0, most).mapToObj(i -> x.get(i).multiply(y.get(i))).toList();
    for (int size : sizes) {
      long[] z = kernel.encode(x.subList(0, size));
      long[] factors = kernel.encode(y.subList(0, size));
      byte[] inBytes = bytes(kernel, z);
      kernel.multiply(z, factors, z);
      assertEquals(products.subList(0, size), kernel.decode(z), kernel.field() + ", " + size);
      kernel.multiply(inBytes, bytes(kernel, factors), inBytes);
      assertArrayEquals(bytes(kernel, z), inBytes, kernel.field() + ", " + size);
    }
  }

  @Test
  void everyPairInGf256() {
    for (BilinearAlgorithm algorithm : List.of(Samples.dense(2, 8), Samples.dense(4, 4))) {
      long[] x = LongStream.range(0, 65536).map(i -> i >> 8).toArray();
      long[] y = LongStream.range(0, 65536).map(i -> i & 255).toArray();
      for (Kernel kernel : both(algorithm)) {
        long[] z = new long[x.length];
        kernel.multiply(x, y, z);
        List<Element> all = kernel.decode(Arrays.copyOf(y, 256));
        List<Element> expected = new ArrayList<>();
        all.forEach(a -> all.forEach(b -> expected.add(algorithm.multiply(a, b))));
        assertArrayEquals(kernel.encode(expected), z);
        byte[] inBytes = new byte[z.length];
        kernel.multiply(bytes(kernel, x), bytes(kernel, y), inBytes);
        assertArrayEquals(bytes(kernel, z), inBytes);
      }
    }
  }

  @Test
  void everySizeAroundTheLaneWidths() {
    long[][] fields = {
      {2, 1},
      {2, 3},
      {2, 5},
      {3, 1},
      {7, 2},
      {16, 3},
      {16, 5},
      {3, 9},
      {3, 5},
      {9, 2},
      {5, 4},
      {49, 2},
      {251, 8},
      {65537, 4},
      {Integer.MAX_VALUE, 3}
    };
    for (long[] field : fields) {
      both(Samples.dense(field[0], (int) field[1]))
          .forEach(
              kernel ->
                  compare(
                      kernel,
                      kernel.field().base().characteristic() <= 3
                          ? SIZES
                          : Arrays.copyOf(SIZES, 14)));
    }
  }

  @Test
  void largeProgramsAndLongElements() {
    for (int[] field : new int[][] {{2, 64}, {2, 65}, {3, 33}, {65521, 24}}) {
      BilinearAlgorithm algorithm = Samples.schoolbook(field[0], field[1]);
      both(algorithm.withProgram(Programs.direct(algorithm)))
          .forEach(kernel -> compare(kernel, 1, kernel.field().base().order() == 2 ? 2049 : 33));
    }
  }

  @Test
  void algorithmsFromCurvesOverExtensionFields() {
    for (int[] field : new int[][] {{16, 7}, {27, 5}, {25, 6}}) {
      both(Ccma.over(FiniteField.of(field[0])).degree(field[1]).build())
          .forEach(kernel -> compare(kernel, 65));
    }
  }

  @Test
  void plannedKernels() {
    for (int[] field : new int[][] {{2, 1}, {2, 65}, {16, 3}, {9, 2}, {7, 4}}) {
      ExtensionField extension = ExtensionField.of(FiniteField.of(field[0]), field[1]);
      compare(field[0] == 16 ? Kernel.of(extension) : Kernel.withoutVectors(extension), 130);
    }
    assertThrows(
        LimitExceededException.class, () -> Kernel.of(ExtensionField.of(FiniteField.of(625), 65)));
  }

  @Test
  void aBatchStaysPackedThroughAChain() {
    for (long q : new long[] {4, 3, 7}) {
      for (Kernel kernel : both(Samples.dense(q, 3))) {
        List<Element> x = sample(kernel.field(), q == 7 ? 33 : 1025, 3);
        Batch a = kernel.pack(kernel.encode(x));
        Batch result = a.pow(11).add(a.multiply(a)).subtract(a.pow(0));
        List<Element> expected =
            x.stream().map(e -> e.pow(11).add(e.pow(2)).subtract(e.pow(0))).toList();
        assertEquals(expected, kernel.decode(result.unpack()));
        assertEquals(x.get(0).pow(2), kernel.multiply(x.get(0), x.get(0)));
      }
    }
  }

  /** In the order t, 1, the number 2 is the element 1. */
  @Test
  void arraysHoldCoordinatesInAGivenBasis() {
    BilinearAlgorithm plain = Samples.schoolbook(2, 2);
    Kernel kernel =
        Kernel.withoutVectors(plain.inBasis(GivenBasis.of(plain.extension()).reflected()));
    long[] z = new long[3];
    kernel.multiply(new long[] {2, 1, 3}, new long[] {1, 1, 1}, z);
    assertArrayEquals(new long[] {1, 3, 2}, z);
    assertEquals(List.of(plain.extension().getOne()), kernel.decode(new long[] {2}));
  }

  @Test
  void threadsShareAKernel() {
    Kernel kernel = Kernel.withoutVectors(Samples.dense(2, 9));
    IntStream.range(0, 8).parallel().forEach(i -> compare(kernel, 600 + i));
  }

  @Test
  void bytesThatAreNoElementAreRefusedBeforeAnythingIsWritten() {
    int[][] cases = {
      {2, 3, 8}, {2, 9, 512}, {3, 4, 0xc0}, {3, 5, 1024}, {5, 2, 5}, {2, 17, 1 << 17}
    };
    for (int[] c : cases) {
      Kernel kernel = Kernel.withoutVectors(Samples.schoolbook(c[0], c[1]));
      for (int index : new int[] {0, 1029, 2499}) {
        long[] array = new long[2500];
        Arrays.fill(array, 1);
        array[index] = c[2];
        byte[] y = bytes(kernel, array);
        byte[] x = new byte[y.length];
        Exception refusal =
            assertThrows(InvalidInputException.class, () -> kernel.multiply(x, y, y));
        assertTrue(refusal.getMessage().startsWith("element " + index + " "));
        assertArrayEquals(bytes(kernel, array), y);
      }
    }
    Kernel kernel = Kernel.withoutVectors(Samples.schoolbook(2, 9));
    assertEquals(2, kernel.bytes());
    assertThrows(
        InvalidInputException.class, () -> kernel.multiply(new byte[3], new byte[3], new byte[3]));
  }

  @Test
  void whatIsNoElementIsRefused() {
    long[][] cases = {
      {2, 8, 256},
      {2, 8, -1},
      {3, 2, 0b1100},
      {3, 2, 16},
      {5, 2, 5},
      {251, 8, 251L << 56},
      {65537, 4, 65537}
    };
    for (long[] c : cases) {
      Kernel kernel = Kernel.withoutVectors(Samples.schoolbook(c[0], (int) c[1]));
      for (int index : new int[] {0, 200, 299}) {
        long[] array = new long[300];
        array[index] = c[2];
        Exception refusal = assertThrows(InvalidInputException.class, () -> kernel.pack(array));
        assertTrue(refusal.getMessage().startsWith("element " + index / kernel.words() + " "));
      }
    }
    BilinearAlgorithm good = Samples.schoolbook(3, 2);
    Kernel kernel = Kernel.withoutVectors(good);
    assertThrows(
        InvalidInputException.class, () -> kernel.multiply(new long[1], new long[2], new long[1]));
    assertThrows(
        InvalidInputException.class, () -> kernel.pack(new long[1]).add(kernel.pack(new long[2])));
    assertThrows(
        WrongAlgorithmException.class,
        () ->
            Kernel.of(
                BilinearAlgorithm.of(good.extension(), good.left(), good.left(), good.output())));
  }
}
