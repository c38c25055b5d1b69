package org.ccma.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.ccma.algebra.Embedding;
import org.ccma.algebra.Progress;
import org.ccma.algebra.WrongAlgorithmException;
import org.ccma.algebra.internal.Workers;
import org.ccma.verification.internal.proof.PlainAlgebra;
import org.ccma.verification.internal.proof.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * The proof or the refutation of an embedding. Both sides of its equation are bilinear, so it is
 * enough to compare them on all pairs of unit vectors. The proof reads the numbers of an embedding
 * and uses none of the arithmetic that made them.
 */
public final class EmbeddingProof {
  private static final int SHOWN_FROM = 128;

  private final boolean holds;
  private final boolean unital;
  private final String message;
  private final @Nullable Mismatch counterexample;

  /**
   * An input on which an embedding fails. The entries are codes of GF(q).
   *
   * @param operands two unit vectors whose product is decoded wrongly
   * @param expected the product of the two, entry by entry
   * @param actual what the embedding gives
   */
  public record Mismatch(
      List<List<Integer>> operands, List<Integer> expected, List<Integer> actual) {
    /** Copies the lists. */
    public Mismatch {
      operands = operands.stream().map(List::copyOf).toList();
      expected = List.copyOf(expected);
      actual = List.copyOf(actual);
    }
  }

  private EmbeddingProof(
      boolean holds, boolean unital, String message, @Nullable Mismatch counterexample) {
    this.holds = holds;
    this.unital = unital;
    this.message = message;
    this.counterexample = counterexample;
  }

  /** Judges an embedding. */
  public static EmbeddingProof of(Embedding embedding) {
    return of(embedding, Progress.NONE);
  }

  /** The same, with a listener that can cancel the proof. */
  public static EmbeddingProof of(Embedding embedding, Progress progress) {
    return Workers.heeding(progress, () -> judge(embedding, progress));
  }

  private static EmbeddingProof judge(Embedding embedding, Progress progress) {
    PlainAlgebra algebra = new PlainAlgebra(embedding.extension(), 1);
    if (!algebra.isField()) {
      throw new IllegalStateException("the proof finds the modulus of a field reducible");
    }
    int k = embedding.slots();
    int[][] images = embedding.encodeMatrix().transpose().toArray();
    int[] ones = new int[k];
    Arrays.fill(ones, 1);
    boolean unital = Arrays.equals(algebra.combine(ones, images), unit(algebra.size, 0));
    Mismatch wrong = wrongProduct(embedding, algebra, images, progress).orElse(null);
    String message =
        wrong != null
            ? "the embedding is wrong: " + describe(embedding, wrong)
            : "proved on all "
                + k
                + " x "
                + k
                + " pairs of unit vectors"
                + (unital
                    ? ", and (1, ..., 1) goes to 1"
                    : "; note that (1, ..., 1) does not go to 1");
    return new EmbeddingProof(wrong == null, unital, message, wrong);
  }

  /** The embedding itself, once it is proved; else throws {@link WrongAlgorithmException}. */
  public static Embedding require(Embedding embedding, Progress progress) {
    EmbeddingProof proof = of(embedding, progress);
    if (!proof.holds) {
      throw new WrongAlgorithmException(proof.message);
    }
    return embedding;
  }

  private static Optional<Mismatch> wrongProduct(
      Embedding embedding, PlainAlgebra algebra, int[][] images, Progress progress) {
    int k = images.length;
    int[][] decode = embedding.decodeMatrix().transpose().toArray();
    boolean large = algebra.size >= SHOWN_FROM;
    AtomicInteger done = new AtomicInteger();
    Mismatch[] wrong = new Mismatch[k];
    int first =
        Workers.first(
            k,
            large,
            i -> {
              Workers.throwIfCancelled();
              if (large) {
                progress.update("proving", done.getAndIncrement(), k);
              }
              // Both products commute, so the pair (j, i) is the pair (i, j).
              int[][] products =
                  Vectors.product(
                      algebra.field,
                      Arrays.copyOfRange(images, i, k),
                      algebra.multiples(images[i]));
              int[][] actual = Vectors.product(algebra.field, products, decode);
              for (int j = i; j < k; j++) {
                int[] expected = i == j ? unit(k, i) : new int[k];
                if (!Arrays.equals(expected, actual[j - i])) {
                  wrong[i] =
                      new Mismatch(
                          List.of(list(unit(k, i)), list(unit(k, j))),
                          list(expected),
                          list(actual[j - i]));
                  return true;
                }
              }
              return false;
            });
    return first == k ? Optional.empty() : Optional.of(wrong[first]);
  }

  private static String describe(Embedding embedding, Mismatch wrong) {
    int slot = 0;
    while (wrong.expected().get(slot).equals(wrong.actual().get(slot))) {
      slot++;
    }
    return "the product of unit vectors "
        + (wrong.operands().get(0).indexOf(1) + 1)
        + " and "
        + (wrong.operands().get(1).indexOf(1) + 1)
        + " has "
        + wrong.expected().get(slot)
        + " in slot "
        + (slot + 1)
        + ", but it gives "
        + embedding.field().format(wrong.actual().get(slot));
  }

  private static int[] unit(int length, int index) {
    int[] vector = new int[length];
    vector[index] = 1;
    return vector;
  }

  private static List<Integer> list(int[] vector) {
    return Arrays.stream(vector).boxed().toList();
  }

  /**
   * Whether (1, ..., 1) goes to 1. An embedding need not do that, but without it {@code
   * decode(encode(x))} need not be x.
   */
  public boolean isUnital() {
    return unital;
  }

  /** Whether every product is right. */
  public boolean holds() {
    return holds;
  }

  /** What was proved, or what is wrong, in one line. */
  public String message() {
    return message;
  }

  /** An input that shows a wrong embedding to be wrong. */
  public Optional<Mismatch> counterexample() {
    return Optional.ofNullable(counterexample);
  }

  @Override
  public String toString() {
    return message;
  }
}
