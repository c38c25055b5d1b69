package org.ccma.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;

/**
 * Tests a kernel's compiled code against the field's arithmetic. That is no proof: the code need
 * not be bilinear, as its program is. So the operands are not basis elements but dense ones, and
 * those whose digits are extreme, on which a sum is most likely to overflow.
 */
final class KernelTrial {
  /** A prime, so that each lane and each bit of a block meets other pairs than its neighbours. */
  private static final int PAIRS = 67;

  private final Kernel kernel;
  private final List<Element> first = new ArrayList<>();
  private final List<Element> second = new ArrayList<>();

  private KernelTrial(Kernel kernel) {
    this.kernel = kernel;
    ExtensionField field = kernel.field();
    int largest = field.base().order() - 1;
    List<Element> extremes =
        List.of(
            field.getZero(),
            field.getOne(),
            element(i -> largest),
            element(i -> i % 2 * largest),
            element(i -> 2 * i < field.degree() ? largest : 0));
    for (Element x : extremes) {
      extremes.forEach(y -> first.add(x));
      second.addAll(extremes);
    }
    Random random = new Random(0);
    while (first.size() < PAIRS) {
      first.add(field.random(random));
      second.add(field.random(random));
    }
  }

  /** The kernel itself, once one whole block of products, sums and differences is right. */
  static Kernel passed(Kernel kernel) {
    KernelTrial trial = new KernelTrial(kernel);
    long[] x = trial.block((a, b) -> a);
    long[] y = trial.block((a, b) -> b);
    long[] products = trial.block(Element::multiply);
    Batch a = kernel.pack(x);
    Batch b = kernel.pack(y);
    byte[] inBytes = bytes(kernel, x);
    kernel.multiply(inBytes, bytes(kernel, y), inBytes);
    kernel.multiply(x, y, x);
    if (!Arrays.equals(products, x)
        || !Arrays.equals(bytes(kernel, products), inBytes)
        || !Arrays.equals(trial.block(Element::add), a.add(b).unpack())
        || !Arrays.equals(trial.block(Element::subtract), a.subtract(b).unpack())) {
      throw new IllegalStateException(
          "the compiled kernel for " + kernel.field() + " fails its test");
    }
    return kernel;
  }

  private Element element(IntUnaryOperator coordinate) {
    return kernel
        .basis()
        .element(IntStream.range(0, kernel.field().degree()).map(coordinate).toArray());
  }

  /** The results on all pairs, repeated to fill a block. */
  private long[] block(BinaryOperator<Element> operation) {
    long[] once =
        kernel.encode(
            IntStream.range(0, PAIRS)
                .mapToObj(i -> operation.apply(first.get(i), second.get(i)))
                .toList());
    long[] block = new long[Math.max(PAIRS, kernel.routines().elements()) * kernel.words()];
    Arrays.setAll(block, i -> once[i % once.length]);
    return block;
  }

  /** The same elements in bytes. */
  static byte[] bytes(Kernel kernel, long[] array) {
    int each = kernel.bytes() / kernel.words();
    byte[] bytes = new byte[array.length * each];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) (array[i / each] >>> (Byte.SIZE * (i % each)));
    }
    return bytes;
  }
}
