package org.ccma.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.ccma.algebra.BilinearAlgorithm;
import org.ccma.algebra.Element;
import org.ccma.algebra.ExtensionField;
import org.ccma.algebra.GivenBasis;
import org.ccma.algebra.InvalidInputException;
import org.ccma.algebra.LimitExceededException;
import org.ccma.algebra.Program;
import org.ccma.algebra.Progress;
import org.ccma.algebra.internal.Workers;
import org.ccma.internal.design.CostPlanner;
import org.ccma.kernel.internal.ByteProducts;
import org.ccma.kernel.internal.Layout;
import org.ccma.kernel.internal.Routines;
import org.ccma.kernel.internal.Workspace;
import org.ccma.optimize.internal.candidates.PrimeFieldStep;
import org.ccma.verification.ProgramProof;
import org.ccma.verification.Verifier;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm compiled for multiplying many elements at once. It is safe to share between threads.
 *
 * <p>Its program is proved. The code that is compiled from it is tested, on dense and extreme
 * operands, when the kernel is made.
 *
 * <p>In an array, an element takes {@link #words()} consecutive longs. Over GF(p^k), its
 * coefficient of t^i w^j is digit k i + j; for an algorithm with a given basis, the i-th element of
 * that stands for t^i. A digit takes as many bits as p - 1 does; digits fill a long from its low
 * end, and none straddles two. So in characteristic 2 an element is simply its string of bits.
 */
public final class Kernel {
  /** The digits over GF(p) of a field that is planned here: bit-sliced, and otherwise. */
  private static final int MAX_SLICED_DIGITS = 1024;

  private static final int MAX_DIGITS = 256;

  private final GivenBasis basis;
  private final boolean vectors;
  private final Layout layout;
  private final Routines routines;

  /** The memory of the last call, for the next. A call that finds it taken makes its own. */
  private final AtomicReference<@Nullable Workspace> idle = new AtomicReference<>();

  /** Compiles a program over the prime field, and neither proves nor tests it. */
  Kernel(GivenBasis basis, Program program, boolean vectors) {
    this.basis = basis;
    this.vectors = vectors;
    this.layout = new Layout(basis);
    this.routines = Routines.of(layout, program, vectors);
  }

  private static Kernel compiled(BilinearAlgorithm algorithm, boolean vectors, Progress progress) {
    Verifier.require(algorithm, progress);
    GivenBasis basis = algorithm.givenBasis().orElseGet(() -> GivenBasis.of(algorithm.extension()));
    Program program =
        Workers.heeding(progress, () -> PrimeFieldStep.DESCENT.program(algorithm, basis.rows()));
    return KernelTrial.passed(new Kernel(basis, program, vectors));
  }

  private static Kernel planned(ExtensionField field, boolean vectors, Progress progress) {
    int most = field.base().characteristic() <= 3 ? MAX_SLICED_DIGITS : MAX_DIGITS;
    if (field.degree() * field.base().degree() > most) {
      throw new LimitExceededException(
          "a kernel for "
              + field
              + " is past the limit of degree "
              + most
              + " over the prime field");
    }
    Program program = CostPlanner.quickest(field, progress);
    GivenBasis basis = GivenBasis.of(field);
    Workers.heeding(progress, () -> ProgramProof.require(field, basis.rows(), program));
    return KernelTrial.passed(new Kernel(basis, program, vectors));
  }

  /**
   * Plans a product with few gates, whatever its rank, then proves and compiles it. This gives the
   * fastest kernel for a field. The Vector API is used as by {@link #of(BilinearAlgorithm)}.
   *
   * @throws LimitExceededException past degree 1024 over GF(2) or GF(3), or 256 over another prime
   *     field
   */
  public static Kernel of(ExtensionField field) {
    return of(field, Progress.NONE);
  }

  /** The same, with a listener that can cancel the work. */
  public static Kernel of(ExtensionField field, Progress progress) {
    return planned(field, vectorsAvailable(), progress);
  }

  /**
   * Proves and compiles an algorithm. The Vector API is used if the JVM was started with {@code
   * --add-modules jdk.incubator.vector}.
   */
  public static Kernel of(BilinearAlgorithm algorithm) {
    return of(algorithm, Progress.NONE);
  }

  /** The same, with a listener that hears of the proof and can cancel the work. */
  public static Kernel of(BilinearAlgorithm algorithm, Progress progress) {
    return compiled(algorithm, vectorsAvailable(), progress);
  }

  /** The same on plain longs, which reach their full speed sooner. */
  public static Kernel withoutVectors(BilinearAlgorithm algorithm) {
    return compiled(algorithm, false, Progress.NONE);
  }

  /** A planned kernel on plain longs. */
  public static Kernel withoutVectors(ExtensionField field) {
    return planned(field, false, Progress.NONE);
  }

  private static boolean vectorsAvailable() {
    try {
      Class.forName("jdk.incubator.vector.LongVector");
      return true;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** The field of the elements. */
  public ExtensionField field() {
    return basis.field();
  }

  GivenBasis basis() {
    return basis;
  }

  /** Whether the Vector API is in use. */
  public boolean usesVectors() {
    return vectors;
  }

  /** The longs that one element takes in an array. */
  public int words() {
    return layout.words();
  }

  /** The bytes that one element takes: 1, 2 or 4 where that is enough, else 8 for each long. */
  public int bytes() {
    return layout.bytes();
  }

  /** Elements as an array. */
  public long[] encode(List<Element> elements) {
    long[] array = allocate(elements.size(), words());
    int index = 0;
    for (Element element : elements) {
      layout.encode(element, array, index++);
    }
    return array;
  }

  /** The elements in an array. */
  public List<Element> decode(long[] array) {
    List<Element> elements = new ArrayList<>();
    for (int i = 0; i < layout.count(array); i++) {
      elements.add(layout.decode(array, i));
    }
    return List.copyOf(elements);
  }

  /** One product. It costs as much as a whole block of them. */
  public Element multiply(Element x, Element y) {
    long[] z = encode(List.of(x));
    multiply(z, encode(List.of(y)), z);
    return layout.decode(z, 0);
  }

  /**
   * Sets each element of z to the product of those of x and y. z may be x or y.
   *
   * @throws InvalidInputException if the lengths differ or an entry is no element; z is then
   *     untouched
   */
  public void multiply(long[] x, long[] y, long[] z) {
    requireOneLength(x.length, y.length, z.length);
    work(workspace -> workspace.multiply(x, y, z));
  }

  /**
   * The same on bytes. An element is the {@link #bytes()} lowest bytes of its longs, lowest first.
   * This is faster than on longs for elements of one or two bytes in characteristic 2 or 3, and
   * slower for other elements of up to four.
   */
  public void multiply(byte[] x, byte[] y, byte[] z) {
    requireOneLength(x.length, y.length, z.length);
    work(workspace -> new ByteProducts(workspace).multiply(x, y, z));
  }

  private static void requireOneLength(int x, int y, int z) {
    if (x != y || x != z) {
      throw new InvalidInputException("the arrays' lengths differ: " + x + ", " + y + " and " + z);
    }
  }

  /** Packs the elements of an array, for a chain of operations. */
  public Batch pack(long[] array) {
    int size = layout.count(array);
    long[] packed = allocate(routines.blocks(size), routines.length());
    work(
        workspace -> {
          workspace.check(array);
          workspace.pack(array, packed);
        });
    return new Batch(this, size, packed);
  }

  long[] unpack(long[] packed, int size) {
    long[] array = allocate(size, words());
    work(workspace -> workspace.unpack(packed, array));
    return array;
  }

  Routines routines() {
    return routines;
  }

  /** Runs a job in memory that no other thread is using. */
  void work(Consumer<Workspace> job) {
    Workspace taken = idle.getAndSet(null);
    Workspace workspace = taken != null ? taken : new Workspace(layout, routines);
    job.accept(workspace);
    idle.setRelease(workspace);
  }

  private static long[] allocate(int count, int each) {
    if ((long) count * each > 1 << 30) {
      throw new LimitExceededException("the batch is past the limit of 2^30 longs: split it");
    }
    return new long[count * each];
  }
}
